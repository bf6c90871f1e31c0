"""Follows the steps of the guide in an open workbook."""

import re
from contextlib import contextmanager

from docs.guide.steps import address, say


def typed_in(step, places, language):
    return {address(places, cell): say(value, language) for cell, value in step.types.items()}


@contextmanager
def typing(book, places, step, language):
    cells = typed_in(step, places, language)
    before = {cell: book[cell] for cell in cells if step.undone}
    for cell, value in cells.items():
        book[cell] = value
    try:
        yield
    finally:
        for cell, value in before.items():
            book[cell] = value


def decimals(expected):
    """Of a number as the guide prints it; None for words."""
    found = re.fullmatch(r"-?\d+\.?(\d*)", expected)
    return len(found[1]) if found else None


def check_shown(shown, expected, where):
    """`shown` is a cell's value or its text. A cell may show more digits than the guide."""
    digits = decimals(expected)
    if digits is not None and re.match(r"-?\d", str(shown)):
        shown = f"{float(str(shown).replace(',', '.')):.{digits}f}"
    else:
        shown = re.split(r" ?[:(·]", shown or "")[0]  # a verdict goes on with its figures
    assert shown == expected, f"{where} shows {shown!r}, where the guide says {expected!r}"
