"""Reads a project from a calculated workbook of any released format."""

from dataclasses import dataclass, field
from functools import cached_property

from drtcalc.project import calls, format_1, format_2, inputs, outputs
from drtcalc.project.calls import Made
from drtcalc.project.comparison import SecondCalculation
from drtcalc.project.entries import Entries, Record
from drtcalc.project.layout import Layout
from drtcalc.project.results import Results
from drtcalc.project.stamp import Stamp, read_stamp
from drtcalc.recalc import Area, Calculation, Call, Cell, Workbook
from drtcalc.recalc.marks import own_sheet

NEWEST = 2


@dataclass(frozen=True)
class Project:
    stamp: Stamp
    entries: Entries
    results: Results
    calls: tuple[Made, ...] = field(repr=False)  # those that the results rest on
    users_calls: tuple[Call, ...] = field(repr=False)  # on their own sheets, or in input cells
    layout: Layout = field(repr=False)  # a slot for each record of `entries`
    calculation: Calculation = field(repr=False)
    second: SecondCalculation | None = None

    def record_at(self, cell: Cell) -> Record | None:
        return self._owners.get(cell[:2])

    @cached_property
    def _owners(self) -> dict[tuple[str, int], Record]:
        return calls.owners(self.entries)


def find(workbook: Workbook, stamp: Stamp) -> Layout:
    """Every slot, the empty ones too."""
    layout = format_1.find(workbook) if stamp.version == 1 else format_2.find(workbook)
    if sheet := own_sheet(workbook):  # of a frozen copy
        layout.extents[sheet.name] = Area(1, 1, sheet.last_row, sheet.last_column)
    return layout


def read(calculation: Calculation) -> Project | None:
    """None if the workbook is no project. One that is damaged or too new raises FileError."""
    workbook = calculation.workbook
    stamp = read_stamp(workbook, "project", NEWEST)
    if stamp is None:
        return None
    layout = inputs.filled(find(workbook, stamp))
    entries = inputs.read(layout, workbook.date_1904)
    made = calls.made(calculation, layout, entries)
    spaces = zip(entries.spaces, layout.tables["spaces"], strict=True)
    counting = tuple(calls.counting(made, entries, {id(e): slot.result("b") for e, slot in spaces}))
    results = outputs.read(calculation, stamp, layout, entries, made, counting)
    own = tuple(call for call in calculation.calls if layout.is_users(call.cell))
    return Project(stamp, entries, results, counting, own, layout, calculation)
