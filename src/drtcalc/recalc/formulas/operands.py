"""What an operand can be, which tells whether the engine needs help with it."""

import re
from collections.abc import Callable

from drtcalc.recalc import syntax
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.syntax import Expression

is_plain_reference = re.compile(r"(?:'(?:[^']|'')*'!)?(\{\d+\})").fullmatch


def is_arithmetic(items: Expression) -> bool:
    """A plus sign in front, as in `=+A1`, leaves a text as it is."""
    return items[:1] == ["-"] or any(item in ("+", "-", "*", "/", "^", "%") for item in items[1:])


def may_be_text(items: Expression) -> bool:
    match items:
        case []:
            return False
        case [syntax.Literal(text)]:
            return '"' in text
        case [syntax.Group([part])]:
            return may_be_text(part)
        case [syntax.Function(name)]:
            gives_number = signatures.plain_name(name) in signatures.GIVE_NUMBERS
            return not gives_number and not signatures.our_function(name)
    if any(item in syntax.COMPARISONS for item in items):
        return False
    return "&" in items or not is_arithmetic(items)


def gives(items: Expression, functions: frozenset[str]) -> bool:
    """Whether the operand is a call of one of these functions."""
    call = items[0] if len(items) == 1 else None
    return isinstance(call, syntax.Function) and signatures.plain_name(call.name) in functions


def as_number(
    items: Expression, text: str, is_array: bool, callback: Callable[..., str], in_cells: bool
) -> str:
    """The engine's `text` for an operand, with a number or date typed as text read our way.

    `in_cells` tells whether any cell of the workbook holds such a text.
    """
    if not may_be_text(items) or (not in_cells and is_plain_reference(text)):
        return text
    read = callback("DRT.NUMBER", "number", text)
    # A callback costs more than a test by the engine.
    is_one_cell = is_plain_reference(text) and not is_array
    return f"IF(ISTEXT({text}),{read},{text})" if is_one_cell else read


def to_fifteen_digits(items: Expression, text: str) -> str:
    """The engine's `text` for an operand that is about to be written as text."""
    return f"DRT.DIGITS({text})" if text and _may_have_noise(items) else text


def _may_have_noise(items: Expression) -> bool:
    """Whether it can be a number that has digits past the fifteenth."""
    if len(items) != 1:
        is_whole = items[:1] != ["-"] and all(map(_keeps_whole, items))  # -0 is written as 0
        return "&" not in items and not is_whole
    match items[0]:
        case syntax.Literal():
            return False
        case syntax.Function(name, arguments):
            name = signatures.plain_name(name)
            if name in ("IF", "CHOOSE", "IFERROR"):
                return any(map(_may_have_noise, arguments[name != "IFERROR" :]))
            return name not in signatures.GIVE_TEXT and name not in signatures.GIVE_WHOLE_NUMBERS
        case syntax.Group([part]):
            return _may_have_noise(part)
    return True


def _keeps_whole(item: syntax.Operand | str) -> bool:
    """A part of a sum of small whole numbers, such as FIND(...)+1."""
    if isinstance(item, syntax.Literal):
        return item.text.isdigit() and len(item.text) < 10
    return item in ("+", "-") or gives([item], signatures.GIVE_WHOLE_NUMBERS)


def last_term(items: Expression) -> int | None:
    """Where the sign of the last term stands, if the expression is a sum or a difference."""
    if any(item in (*syntax.COMPARISONS, "&") for item in items):
        return None
    for index in range(len(items) - 2, 0, -1):
        before = items[index - 1]
        if items[index] in ("+", "-") and (before in ("%", "#") or not isinstance(before, str)):
            return index
    return None
