"""The values that a file holds for its formulas, and whether fresh ones agree with them."""

import re
from math import isclose

from drtcalc.inputs import CellError
from drtcalc.recalc.addresses import Area, Cell, Position
from drtcalc.recalc.xlsx.workbook import Grid, Sheet, Value, Workbook
from drtcalc.recalc.xlsx.writing import stored_error

TOLERANCE = 1e-9
_PLACEHOLDERS = (0.0, "")
_NO_ANSWERS = (None, CellError("#NAME?"))  # the program that saved it lacked a function
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")


class Saved:
    """Make it before the workbook is calculated."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.values = {sheet: dict(sheet.values) for sheet in book.sheets}
        # A library that cannot calculate writes one value for all, or for all that it was not told.
        found = {f.cached for sheet in book.sheets for f in sheet.formulas.values()} - {None}
        is_uniform = len(found) == 1 and all(map(_is_placeholder, found))
        self.has_keys = bool(found) and not is_uniform
        self._has_placeholders = is_uniform or book.written_by_library

    def key(self, cell: Cell) -> Value:
        """The saved value of a formula's cell, if it is an answer. Else None."""
        value = self.values[self.book[cell.sheet]].get(cell[1:])
        if self._has_placeholders and _is_placeholder(value):
            return None
        return None if value in _NO_ANSWERS else value

    def is_good(self, cell: Cell) -> bool:
        return not isinstance(self.key(cell), CellError | None)

    def rows(self, sheet: Sheet, area: Area) -> Grid:
        """The saved values of a range, and fresh ones where the file has none."""
        saved, columns = self.values[sheet], range(area.left, area.right + 1)
        return [
            [saved.get((row, column), sheet.values.get((row, column))) for column in columns]
            for row in range(area.top, area.bottom + 1)
        ]

    def differing(self, sheet: Sheet, area: Area) -> list[Position]:
        saved, fresh = self.values[sheet], sheet.values
        return [at for at in area.positions() if not agree(saved.get(at), fresh.get(at))]


def agree(saved: Value, fresh: Value) -> bool:
    """Whether two programs that calculate alike could have these two values."""
    if type(saved) is float and type(fresh) is float:
        return isclose(saved, fresh, rel_tol=TOLERANCE)
    if type(saved) is str and type(fresh) is str:  # "U = "&A1 has a comma in Belgium
        return saved == fresh or _with_points(saved) == _with_points(fresh)
    if isinstance(saved, CellError) and isinstance(fresh, CellError):
        return saved.code == stored_error(fresh)
    return saved == fresh  # to LibreOffice too, TRUE is 1


def _is_placeholder(value: Value) -> bool:
    return type(value) is not bool and value in _PLACEHOLDERS


def _with_points(text: str) -> str:
    return _DECIMAL_COMMA.sub(".", text)
