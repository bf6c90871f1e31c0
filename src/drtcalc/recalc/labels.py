"""Guess from its neighbours what a cell's result is called, and its unit."""

import re

from drtcalc.recalc.xlsx.workbook import Sheet

_COLUMNS, _ROWS = 60, 12  # how far to look
_FUNCTION = re.compile(r"(\w+)\(")
_COPIES = frozenset({"IF", "IFERROR", "INDEX", "MATCH", "VLOOKUP"})
_UNIT = re.compile(r"[\[(]?(k?[WJ]h?|[mc]?m[²³23]?|°C|K|k?Pa|k?g|%)([/·.* ].{0,10})?[\])]?")
_WORDS = re.compile(r"[^\W\d_]")


def label(sheet: Sheet, row: int, column: int) -> str:
    """The text that opens the cell's row in its table, else the heading of its column."""
    found = ""
    for left in range(column - 1, max(column - 1 - _COLUMNS, 0), -1):
        if found and left not in sheet.used_columns:  # an empty column parts two tables
            break
        found = _text(sheet, row, left) or found
    above = (_text(sheet, up, column) for up in range(row - 1, max(row - 1 - _ROWS, 0), -1))
    return " ".join((found or next(filter(None, above), "")).split()).rstrip(" :=")


def unit(sheet: Sheet, row: int, column: int) -> str:
    """The unit written to the right of the cell."""
    value = sheet.values.get((row, column + 1))
    text = value.strip() if isinstance(value, str) else ""
    return text.strip("[]") if _UNIT.fullmatch(text) else ""


def _text(sheet: Sheet, row: int, column: int) -> str:
    """The cell's text, if it can be a label: no unit, and no function's verdict or message."""
    value, formula = sheet.values.get((row, column)), sheet.formulas.get((row, column))
    if not isinstance(value, str) or not _WORDS.search(value):
        return ""
    is_unit = "/" in value and _UNIT.fullmatch(value.strip())  # "K" alone is a quantity too
    is_result = formula and not _COPIES.issuperset(_FUNCTION.findall(formula.shape.upper()))
    return "" if is_unit or is_result else value
