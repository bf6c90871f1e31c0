"""The cells that array formulas fill.

The engine can spill, but learns of those dependencies late and gives up on a chain of five. So an
array's result is kept here, and each of its cells is a small formula that fetches its part. A
spill starts from the range that the file states; if it needs another, the workbook is calculated
again.
"""

from collections.abc import Iterator
from typing import Any

from drtcalc.messages import Text
from drtcalc.recalc import limits
from drtcalc.recalc.addresses import WHOLE_SHEET, Area, Cell, Position, column_letters
from drtcalc.recalc.callbacks.corrections import UNSUPPORTED, element
from drtcalc.recalc.xlsx.workbook import Sheet, Workbook

_BLOCKED = {"type": "Error", "kind": "Spill"}


class Arrays:
    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.areas = {
            Cell(sheet.name, *position): formula.area
            for sheet in book.sheets
            for position, formula in sheet.formulas.items()
            if formula.area and formula.kind != "data table"
        }
        self._anchors = list(self.areas)
        self._results: dict[Cell, list[list[Any]]] = {}
        self._wanted: dict[Cell, Area] = {}
        self.owners: dict[Sheet, dict[Position, Cell]] = {sheet: {} for sheet in book.sheets}
        for anchor, area in self.areas.items():
            self.owners[book[anchor.sheet]].update(dict.fromkeys(area.positions(), anchor))

    def empty(self) -> None:
        """Take the old results out of the sheets, since a spill may come to fill fewer cells."""
        self._results.clear()
        self._wanted.clear()
        for sheet, owners in self.owners.items():
            for position in owners:
                sheet.values.pop(position, None)

    def part_formulas(self) -> Iterator[tuple[str, int, int, str]]:
        for number, anchor in enumerate(self._anchors):
            after = f"${column_letters(anchor.column)}${anchor.row}"
            formulas = self.book[anchor.sheet].formulas
            for position in self.areas[anchor].positions():
                if position not in formulas:
                    yield anchor.sheet, *position, f"=DRT.PART({number},ROW(),COLUMN(),{after})"

    def keep(self, anchor: Cell, value: Any) -> Any:
        """Remember an array formula's result, and give its first element."""
        rows = value if isinstance(value, list) else [[value]]
        if not rows or not rows[0]:
            rows = [[UNSUPPORTED]]
        sheet = self.book[anchor.sheet]
        if sheet.formulas[anchor[1:]].kind == "spill":
            _, top, left = anchor
            area = Area(top, left, top + len(rows) - 1, left + len(rows[0]) - 1)
            if area.size > limits.FORMULAS:
                area, rows = Area(top, left, top, left), [[UNSUPPORTED]]
            elif not self._is_free(sheet, area, anchor):
                area, rows = Area(top, left, top, left), [[_BLOCKED]]
            self._wanted[anchor] = area
        self._results[anchor] = rows
        return rows[0][0]

    def part(self, number: float, row: int, column: int, first: Any) -> Any:
        anchor = self._anchors[int(number)]
        if anchor not in self._results:
            return first
        return element(self._results[anchor], row - anchor.row, column - anchor.column)

    def _is_free(self, sheet: Sheet, area: Area, anchor: Cell) -> bool:
        owners = self.owners[sheet]
        return WHOLE_SHEET.holds(area.bottom, area.right) and all(
            owners[at] == anchor
            if at in owners
            else not (at in sheet.values or at in sheet.formulas)
            for at in area.positions()
        )

    def resize(self) -> list[Cell]:
        """Give the spills the ranges that they asked for; these are the ones that changed."""
        changed = [anchor for anchor, area in self._wanted.items() if area != self.areas[anchor]]
        for anchor in changed:
            sheet, area = self.book[anchor.sheet], self._wanted[anchor]
            if self._is_free(sheet, area, anchor):  # else another spill was first
                for position in self.areas[anchor].positions():
                    self.owners[sheet].pop(position, None)
                self.owners[sheet].update(dict.fromkeys(area.positions(), anchor))
                self.areas[anchor] = area
                sheet.cover(area)
        if sum(area.size for area in self.areas.values()) > limits.FORMULAS:
            raise self.book.package.too_large(limits.FORMULAS, Text("formulas and cells of arrays"))
        if changed:
            self._results.clear()
        self._wanted.clear()
        return changed
