"""Which cells a spreadsheet program recalculates after an edit: all that depend on it at all."""

import re
from collections import defaultdict
from functools import cache

from drtcalc.recalc.syntax import CELL, RANGE

_OPERAND = re.compile(
    rf'"[^"]*"|((?:\'[^\']*\'!|\w+!)?)([{CELL}{RANGE}])|\b([A-Za-z_]\w*)\b(?![(!.])'
)


@cache
def _operands(shape):
    """The sheet before each reference of a formula, and the names that it uses."""
    found = _OPERAND.findall(shape)
    names = {name for _, _, name in found} - {"", "TRUE", "FALSE"}
    return [sheet for sheet, slot, _ in found if slot], names


class Dependencies:
    """Every reference in a formula counts, whichever branch it is in and whatever its value."""

    def __init__(self, workbook):
        self._readers = defaultdict(list)  # (sheet, area) -> formulas
        self._areas = defaultdict(list)  # (sheet, column) -> areas of more than one cell
        self._extents = {}
        locate = cache(workbook.locate)
        for cell, formula in workbook.formulas():
            sheet = workbook[cell.sheet]
            self._extents[cell] = formula.extent(cell.row, cell.column)
            sheets, names = _operands(formula.shape)
            for operand in names | set(map("".join, zip(sheets, formula.references, strict=True))):
                source, area = locate(operand, sheet)
                self._readers[source.name, tuple(area)].append(cell)
        for name, (top, left, bottom, right) in self._readers:
            for column in range(left, right + 1) if (top, left) != (bottom, right) else ():
                self._areas[name, column].append((top, left, bottom, right))

    def _areas_with(self, cell):
        area = self._extents.get(cell)
        positions = area.positions() if area else [cell[1:]]
        areas = set()
        for row, column in positions:
            areas.add((row, column, row, column))
            areas.update(a for a in self._areas[cell.sheet, column] if a[0] <= row <= a[2])
        return [(cell.sheet, area) for area in areas]

    def recalculated(self, cell):
        dirty, seen, waiting = set(), set(), [cell]
        while waiting:
            for area in self._areas_with(waiting.pop()):
                if area not in seen:
                    seen.add(area)
                    fresh = set(self._readers.get(area, ())) - dirty
                    dirty |= fresh
                    waiting += fresh
        return dirty
