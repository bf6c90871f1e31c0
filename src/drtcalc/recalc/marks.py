"""Whether a workbook is a frozen copy."""

import re

from drtcalc.recalc.xlsx.workbook import Workbook

MARK = "drtcalc_frozen"  # a defined name, as those outlive saving by Excel and by LibreOffice

# What IFERROR(DRT_message_in(...),"") becomes. Every template of format 1 that calls us has these.
_FROZEN_MESSAGE = re.compile(r'IFERROR\("(?:[^"]|"")*+",""\)', re.IGNORECASE)


def is_frozen(book: Workbook) -> bool:
    """True of a copy made by `freeze`, whose results no longer follow its inputs.

    The first release left no mark, so its copies of templates are known by their formulas.
    """
    if book.find_name(MARK):
        return True
    version = book.find_name("drtcalc_format")
    if version is None or version.formula.strip('=" ') != "1":
        return False
    shapes = {formula.shape for sheet in book.sheets for formula in sheet.formulas.values()}
    return any(map(_FROZEN_MESSAGE.search, shapes))
