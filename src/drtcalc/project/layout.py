"""Where the inputs and results of a project stand in its workbook.

Each format has its own way of finding them; all that follows is the same for every format.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from drtcalc.files import FileError
from drtcalc.messages import Text
from drtcalc.recalc import Area, Cell, Sheet, Value, Workbook

Position = tuple[int, int]
Words = Mapping[str, str]  # the key of each word of a list, by that word in lower case

ROWS_BELOW = 500  # under a table's closing line, a typed row is still meant as one of its rows


class Input(NamedTuple):
    row: int
    column: int
    words: Words
    per_unit: int = 1


@dataclass(eq=False)
class Slot:
    """The room for one record, filled or not: a row, or a block with lists of rows."""

    sheet: Sheet
    rows: range
    inputs: dict[str, Input] = field(default_factory=dict)
    outputs: dict[str, Position] = field(default_factory=dict)
    lists: dict[str, list["Slot"]] = field(default_factory=dict)

    def result(self, name: str) -> Value:
        return self.sheet.values.get(self.outputs[name]) if name in self.outputs else None

    def cell(self, name: str) -> Cell:
        return Cell(self.sheet.name, *self.outputs[name])

    def is_typed(self, name: str) -> bool:
        position = self.inputs[name][:2]
        value = self.sheet.values.get(position)
        return position in self.sheet.formulas or not (value is None or value == "")

    def with_members(self) -> Iterator["Slot"]:
        yield self
        for members in self.lists.values():
            yield from members


@dataclass(eq=False)
class Layout:
    """`extents` has what the template wrote on each of its sheets; any other is the user's."""

    general: Slot
    tables: dict[str, list[Slot]]
    extents: dict[str, Area]

    def slots(self) -> Iterator[Slot]:
        yield self.general
        for slots in self.tables.values():
            for slot in slots:
                yield from slot.with_members()

    @cached_property
    def inputs(self) -> dict[Cell, Input]:
        return {
            Cell(slot.sheet.name, each.row, each.column): each
            for slot in self.slots()
            for each in slot.inputs.values()
        }

    def is_users(self, cell: Cell) -> bool:
        extent = self.extents.get(cell.sheet)
        return extent is None or not extent.holds(cell.row, cell.column) or cell in self.inputs


def locate(workbook: Workbook, name: str) -> tuple[Sheet, Area]:
    found = workbook.locate(name)
    if found is None:
        raise FileError(
            Text(
                "This project has lost the cells named {name}: a sheet or column was deleted. "
                "Copy its inputs into a new one (drtcalc new project).",
                name=name,
            )
        )
    return found


def column(workbook: Workbook, name: str, index: int = 0) -> list[Value]:
    sheet, area = locate(workbook, name)
    return [row[index] for row in sheet.rows(area)]


def words(labels: list[Value], keys: list[Value]) -> Words:
    pairs = zip(labels, keys, strict=False)
    return {a.lower(): b for a, b in pairs if isinstance(a, str) and isinstance(b, str)}


def table_rows(sheet: Sheet, area: Area, columns: set[int]) -> list[int]:
    """The rows of a table whose `area` runs from its header to its closing line."""
    below = range(area.bottom, min(area.bottom + ROWS_BELOW, sheet.last_row) + 1)
    strays = [row for row in below if any((row, each) in sheet.values for each in columns)]
    return [*range(area.top + 1, area.bottom), *strays]
