"""Finds the inputs and results in format 2 and later, by their defined names alone.

| Name | Range |
|---|---|
| `project_FIELD` | A cell of the general data. |
| `in_TABLE_FIELD`, `out_TABLE_FIELD` | A column, from its header to the closing line. |
| `shown_TABLE_FIELD` | The same for a result that is on view, which a user's formula may read. |
| `rows_TABLE` | On a sheet of blocks, a mark for each row. |
| `in_TABLE_MARK_FIELD`, `out_TABLE_MARK_FIELD` | A column, on the rows that have this mark. |
| `words_` and the rest of an input's name | Its list: the words shown, and last their keys. |
| `drtcalc_sheet_N` | All that the template wrote on one sheet. |

The mark `head` opens a block, the name of a list (`layers`) is one of its rows, `-` is no input,
and any other mark holds more fields of the block. An input in millimetres ends in `_mm`.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from drtcalc.project import layout
from drtcalc.project.entries import Entries, General, Record
from drtcalc.project.fields import lists_of, scalars_of
from drtcalc.project.layout import Input, Layout, Slot, Words, locate
from drtcalc.recalc import Area, Sheet, Workbook

HEAD, NO_INPUT = "head", "-"


@dataclass
class _Columns:
    inputs: dict[str, Input]  # their rows are those of the header
    outputs: dict[str, int]

    def fill(self, slot: Slot, row: int) -> Slot:
        slot.inputs |= {name: each._replace(row=row) for name, each in self.inputs.items()}
        slot.outputs |= {name: (row, at) for name, at in self.outputs.items()}
        return slot


def find(workbook: Workbook) -> Layout:
    general = Slot(locate(workbook, "project_name")[0], range(0))
    general.inputs = _columns(workbook, "project", General, prefix="").inputs
    tables = {
        table: list(
            (_blocks if workbook.find_name(f"rows_{table}") else _rows)(workbook, table, of)
        )
        for table, of in lists_of(Entries).items()
    }
    ours = (each.name for each in workbook.names if each.name.startswith("drtcalc_sheet_"))
    extents = {found[0].name: found[1] for found in map(workbook.locate, ours) if found}
    return Layout(general, tables, extents)


def _words(workbook: Workbook, name: str) -> Words:
    if not workbook.find_name(name):
        return {}
    return layout.words(layout.column(workbook, name), layout.column(workbook, name, -1))


def _columns(workbook: Workbook, part: str, of: type[Record], prefix: str = "in_") -> _Columns:
    inputs = {}
    for field in scalars_of(of):
        for name, per_unit in ((f"{part}_{field}", 1), (f"{part}_{field}_mm", 1000)):
            if workbook.find_name(prefix + name):
                area = locate(workbook, prefix + name)[1]
                inputs[field] = Input(*area[:2], _words(workbook, f"words_{name}"), per_unit)
    outputs = {
        each.name.replace(f"_{part}", "", 1).removeprefix("out_"): locate(workbook, each.name)[
            1
        ].left
        for each in workbook.names
        if each.name.startswith((f"out_{part}_", f"shown_{part}_")) and each.scope is None
    }
    return _Columns(inputs, outputs)


def _rows(workbook: Workbook, table: str, of: type[Record]) -> Iterator[Slot]:
    columns = _columns(workbook, table, of)
    if columns.inputs:  # a later format may have added the table
        field, first = next(iter(columns.inputs.items()))
        sheet, area = locate(workbook, f"in_{table}_{field}{'_mm' * (first.per_unit > 1)}")
        for row in layout.table_rows(sheet, area, {at.column for at in columns.inputs.values()}):
            yield columns.fill(Slot(sheet, range(row, row + 1)), row)


def _blocks(workbook: Workbook, table: str, of: type[Record]) -> Iterator[Slot]:
    sheet, area = locate(workbook, f"rows_{table}")
    lists = lists_of(of)
    marks = _marks(sheet, area, set(lists))
    parts = {
        mark: _columns(workbook, f"{table}_{mark}", lists.get(mark, of))
        for mark in set(marks.values())
    }
    block = None
    for row, mark in marks.items():
        if mark == HEAD:
            block = Slot(sheet, range(row, row + 1), lists={name: [] for name in lists})
            yield block
        if block is None:
            continue
        block.rows = range(block.rows.start, row + 1)
        if mark in lists:
            block.lists[mark].append(parts[mark].fill(Slot(sheet, range(row, row + 1)), row))
        else:
            parts[mark].fill(block, row)


def _marks(sheet: Sheet, area: Area, lists: set[str]) -> dict[int, str]:
    """An inserted row has no mark: it joins the list above it, or else the one below it."""
    rows = range(area.top, min(area.bottom, sheet.last_row) + 1)
    marks = {
        row: mark for row in rows if isinstance(mark := sheet.values.get((row, area.left)), str)
    }
    marked = sorted(marks)
    for above, below in pairwise(marked):
        joined = next((marks[row] for row in (above, below) if marks[row] in lists), NO_INPUT)
        marks |= dict.fromkeys(range(above + 1, below), joined)
    return dict(sorted(marks.items()))
