"""What each column under one header holds. A workbook repeats its headers, so this is kept."""

import math
from typing import NamedTuple

from drtcalc.inputs import units
from drtcalc.inputs.headers import Cells, Column, Heading
from drtcalc.inputs.kinds import Number


class Reader(NamedTuple):
    """How to read the cells of one column. A number from `low` to `high` needs no further look."""

    position: int
    name: str
    low: float
    high: float
    times: int  # this and `by` convert from the header's unit
    by: int
    column: Column
    unit: str


def _reader(position: int, heading: Heading) -> Reader:
    column, unit, kind = heading.column, heading.unit, heading.column.kind
    times, by = units.ratio(unit, kind.unit) or (1, 1) if unit else (1, 1)
    low, high = kind.lowest * by / times, kind.highest * by / times
    if unit and type(kind).convert is not Number.convert:
        low = math.inf  # a share reads its unit itself
    if column.zero_is_blank:
        low = max(low, math.ulp(0.0))
    return Reader(position, column.name, low, high, times, by, column, unit)


class Plan:
    """`lines` are the rows in and above the header; `label` is the column that names the rows."""

    def __init__(
        self, lines: list[Cells], header: Cells, headings: list[Heading | None], label: str
    ) -> None:
        self.header = header
        self.known = [(i, heading) for i, heading in enumerate(headings) if heading]
        self.numeric = [i for i, heading in self.known if isinstance(heading.column.kind, Number)]
        self.others = [i for i, heading in enumerate(headings) if heading is None]
        self.leading = [i for i in self.others if i < min(self.numeric, default=0)]
        self.label = next((i for i, h in self.known if h.column.name == label), None)
        self.readers = [_reader(i, heading) for i, heading in self.known]
        self.values = [reader for reader in self.readers if reader.position != self.label]
        # A row is data only if one of these is filled.
        self.telling = [reader.position for reader in self.values if not reader.column.lenient]
        self.units = {heading.column.name: heading.unit for _, heading in self.known}
        self.columns = frozenset(self.units)
        self.captions = tuple(cell for cells in lines for cell in cells if isinstance(cell, str))
        # λ_Ui and λ_Ue are two columns of one quantity.
        self.twins = [
            (j, i) for i, a in self.known for j, b in self.known if j < i and a.column is b.column
        ]
