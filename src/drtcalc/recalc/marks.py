"""What tells a template, and a frozen copy, from other workbooks.

The marks are defined names, as those outlive saving by Excel and by LibreOffice.
"""

import re

from drtcalc.recalc.xlsx.workbook import Sheet, Workbook

FROZEN = "drtcalc_frozen"  # the notice, on the sheet that `freeze` adds
EDITED = "drtcalc_edited"  # TRUE once an input of a frozen template has changed

# A template's input cells and titles are known by these colours, in every format.
INPUT_FILL, TITLE_COLOUR = "FFFBE6", "1F3864"

# What IFERROR(DRT_message_in(...),"") becomes. Every template of format 1 that calls us has these.
_FROZEN_MESSAGE = re.compile(r'IFERROR\("(?:[^"]|"")*+",""\)', re.IGNORECASE)


def stamped(book: Workbook, name: str) -> str:
    """The constant that a name such as drtcalc_template holds; else an empty text."""
    found = book.find_name(name)
    return found.formula.strip('=" ') if found else ""


def is_frozen(book: Workbook) -> bool:
    """True of a copy made by `freeze`, whose results no longer follow its inputs.

    The first release left no mark, so its copies of templates are known by their formulas.
    """
    if book.find_name(FROZEN):
        return True
    if stamped(book, "drtcalc_format") != "1":
        return False
    shapes = {formula.shape for sheet in book.sheets for formula in sheet.formulas.values()}
    return any(map(_FROZEN_MESSAGE.search, shapes))


def own_sheet(book: Workbook) -> Sheet | None:
    """The sheet that `freeze` added."""
    place = book.locate(FROZEN)
    return place[0] if place else None
