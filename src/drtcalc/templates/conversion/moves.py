"""Where each input and result of the old workbook went in the new one."""

from collections.abc import Iterator
from typing import NamedTuple

from drtcalc.project import inputs
from drtcalc.project.layout import Layout, Slot
from drtcalc.recalc import Cell, Workbook

KEPT_NAMES = ("project_", "result_", "verdict_")  # they mean the same in every format


class Move(NamedTuple):
    cell: Cell
    factor: float = 1.0  # the new cell's number over the old one's: 1000 from m to mm


def moves(old: Workbook, filled: Layout, new: Workbook, room: Layout) -> dict[Cell, Move]:
    """`filled` has the old workbook's records, `room` all the slots of the new one."""
    found = {}
    for name in old.names:
        before, after = old.locate(name.name), new.locate(name.name)
        if name.name.startswith(KEPT_NAMES) and before and after:
            found[Cell(before[0].name, *before[1][:2])] = Move(Cell(after[0].name, *after[1][:2]))
    for one, other in _pairs(filled, room):
        for field in one.outputs.keys() & other.outputs.keys():
            found[one.cell(field)] = Move(other.cell(field))
        for field in one.inputs.keys() & other.inputs.keys():
            source, target = one.inputs[field], other.inputs[field]
            cell = Cell(other.sheet.name, target.row, target.column)
            found[Cell(one.sheet.name, source.row, source.column)] = Move(
                cell, target.per_unit / source.per_unit
            )
    return found


def _pairs(filled: Layout, room: Layout) -> Iterator[tuple[Slot, Slot]]:
    """Records fill the slots in their order; only a limit has the row of its kind."""
    yield filled.general, room.general
    for table, slots in filled.tables.items():
        if table == "limits":
            by_kind = {_kind(slot): slot for slot in inputs.filled(room).tables[table]}
            yield from ((slot, by_kind[_kind(slot)]) for slot in slots if _kind(slot) in by_kind)
            continue
        for one, other in zip(slots, room.tables[table], strict=False):
            yield one, other
            for name, members in one.lists.items():
                yield from zip(members, other.lists[name], strict=False)


def _kind(limit: Slot) -> str:
    place = limit.inputs["kind"]
    label = str(limit.sheet.values.get(place[:2])).lower()
    return place.words.get(label, label)
