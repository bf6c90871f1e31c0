"""Follow a fault from the cells where it arises to the formulas that read them."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator

from drtcalc.recalc.addresses import Area, Cell

_BAND = 64  # rows
_Key = tuple[str, int | None, int | None]

Reads = Callable[[Cell], Iterable[tuple[str, Area]]]
Extent = Callable[[Cell], Area]


class Readers:
    """Finds the formulas that read a cell. Each is given once only, which keeps searches linear."""

    def __init__(self, formulas: Iterable[Cell], reads: Reads) -> None:
        self._of_cell: dict[Cell, list[Cell]] = defaultdict(list)
        self._of_range: dict[_Key, dict[Area, list[Cell]]] = defaultdict(dict)
        for formula in formulas:
            for sheet, area in reads(formula):
                if area.size == 1:
                    self._of_cell[Cell(sheet, area.top, area.left)].append(formula)
                    continue
                for key in _keys(sheet, area):
                    self._of_range[key].setdefault(area, []).append(formula)

    def take(self, sheet: str, area: Area) -> Iterator[Cell]:
        for row, column in area.positions():
            yield from self._of_cell.pop(Cell(sheet, row, column), ())
            for key in ((sheet, row // _BAND, None), (sheet, None, column), (sheet, None, None)):
                if ranges := self._of_range.get(key):
                    for read in [read for read in ranges if read.holds(row, column)]:
                        yield from ranges.pop(read)


def _keys(sheet: str, area: Area) -> list[_Key]:
    if area.height <= _BAND:
        return [(sheet, band, None) for band in {area.top // _BAND, area.bottom // _BAND}]
    if area.width <= _BAND:
        return [(sheet, None, column) for column in range(area.left, area.right + 1)]
    return [(sheet, None, None)]


def downstream(origins: Iterable[Cell], readers: Readers, extent: Extent) -> dict[Cell, Cell]:
    """For each origin and each formula that depends on one, the nearest origin."""
    found = {origin: origin for origin in origins}
    waiting = deque(found)
    while waiting:
        cell = waiting.popleft()
        for reader in readers.take(cell.sheet, extent(cell)):
            if reader not in found:
                found[reader] = found[cell]
                waiting.append(reader)
    return found


def origins_of(
    faulty: list[Cell], known: Iterable[Cell], reads: Reads, extent: Extent
) -> dict[Cell, Cell]:
    """Where each fault comes from: a `known` cause, or a cell that reads no faulty one."""
    readers = Readers(faulty, reads)
    passing = {
        reader
        for cell in faulty
        for reader in readers.take(cell.sheet, extent(cell))
        if reader != cell
    }
    causes = [*known, *(cell for cell in faulty if cell not in passing)]
    found = downstream(causes, Readers(faulty, reads), extent)
    return {cell: found.get(cell, cell) for cell in faulty}
