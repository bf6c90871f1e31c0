"""Reading a table as people lay it out into checked rows."""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from drtcalc.inputs.cells import as_grid, is_blank, is_error, pass_error
from drtcalc.inputs.headers import (
    Cells,
    Column,
    Headers,
    Heading,
    both_mean,
    has_number,
    holds_counts,
    is_number,
)
from drtcalc.inputs.kinds import Kind
from drtcalc.inputs.plan import Plan
from drtcalc.inputs.row_reader import RowReader, Rules
from drtcalc.inputs.rows import Table
from drtcalc.messages import DRTError, Text

# Names for the columns of a table without a header (None: skip it), by width or by a rule.
Headerless = Mapping[int, Sequence[str]] | Callable[[list[Cells]], Sequence[str | None]]


class TableOf(Kind):
    """A table with these columns. Its first text column names the rows.

    `results` is a grammar (see `vocabulary.matches`) of the titles of further rows to skip like
    totals. With `sections`, a row that holds only a name is a heading. `review` sees the table
    once it is read, to refuse or to rearrange it. A table without rows counts as a blank argument.
    """

    takes_range = True

    def __init__(
        self,
        *columns: Column,
        headerless: Headerless | None = None,
        results: str = "",
        sections: bool = False,
        review: Callable[[Table], None] | None = None,
        max_rows: int = 100_000,
    ) -> None:
        self.columns = {column.name: column for column in columns}
        self.headers = Headers(columns)
        self.headerless, self.review, self.max_rows = headerless or {}, review, max_rows
        self.label = self.headers.label.name if self.headers.label else ""
        adds_up = next((name for name in ("d", "A", "l") if name in self.columns), "")
        self._rules = Rules(self.headers, self.label, adds_up, results, sections)
        self._under_header = lru_cache(maxsize=256)(self._plan_under_header)
        self._of_names = lru_cache(maxsize=256)(self._plan_of_names)

    def describe(self, language: str = "en") -> str:
        names = [column.label(language) for column in self.columns.values()]
        return Text("columns: {names}", names=names).render(language)

    def read(self, cell: Any, name: str, unit: str = "") -> Any:
        return self.convert(cell, name, unit) if type(cell) is list else super().read(cell, name)

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        if isinstance(cell, Table) and cell.kind is self:
            return cell
        try:
            return self._read(as_grid(cell)) or None
        except DRTError as error:
            raise error.at(name) from None

    def _read(self, grid: list[Cells]) -> Table:
        has_float = [float in map(type, cells) for cells in grid]
        numbers = [n + 1 for n, cells in enumerate(grid) if has_float[n] or not _is_empty(cells)]
        if len(numbers) > self.max_rows:
            raise DRTError(
                "The table has {count} rows; the limit is {limit}.",
                count=len(numbers),
                limit=self.max_rows,
            )
        if not numbers:
            return Table()
        rows = grid if len(numbers) == len(grid) else [grid[n - 1] for n in numbers]
        if len(widths := set(map(len, rows))) > 1:
            rows = [[*cells, *[None] * (max(widths) - len(cells))] for cells in rows]
        plan, start = self._layout(rows, None if all(has_float) else self.headers.find(rows))
        table = RowReader(self._rules, plan, rows[start:]).read(numbers[start:])
        table.kind = self
        if self.review and table:
            self.review(table)
        return table

    def _layout(self, rows: list[Cells], index: int | None) -> tuple[Plan, int]:
        """What each column holds, and where the data start. `index` is that of the header."""
        if index is None:
            try:
                return self._of_names(tuple(self._without_header(rows))), 0
            except DRTError:
                for cell in (cell for cells in rows for cell in cells if is_error(cell)):
                    pass_error(cell, Text("A cell"))
                raise
        start = self.headers.end(rows, index)
        try:
            plan = self._under_header(tuple(map(tuple, rows[:start])), index)
        except TypeError:  # a cell that cannot be hashed
            plan = self._plan_under_header(rows[:start], index)
        if plan.others or plan.twins:
            _check_columns(plan, rows[start:])
        return plan, start

    def _plan_under_header(self, lines: Sequence[Cells], index: int) -> Plan:
        header, headings = self.headers.read(lines, index)
        for cells in lines[:index]:
            if sum(is_number(c) for c, h in zip(cells, headings, strict=True) if h) > 1:
                raise DRTError("There are rows of numbers above the header; select one table.")
        for cell in header:
            pass_error(cell, Text("The header"))
        return Plan(list(lines), header, headings, self.label)

    def _plan_of_names(self, names: tuple[str | None, ...]) -> Plan:
        headings = [Heading(self.columns[name]) if name else None for name in names]
        return Plan([], [""] * len(names), headings, self.label)

    def _without_header(self, rows: list[Cells]) -> Sequence[str | None]:
        for cell in () if has_number(rows[0]) else rows[0]:
            self.headers.refuse_near_miss(cell)
        if callable(self.headerless):
            return self.headerless(rows)
        filled = [not _is_empty(column) for column in zip(*rows, strict=True)]
        if len(filled) in self.headerless:
            return self.headerless[len(filled)]
        if sum(filled) not in self.headerless:
            raise DRTError(
                "No header row was found. Select the table with its header; columns: {names}.",
                names=list(self.columns),
            )
        names = iter(self.headerless[sum(filled)])
        return [next(names) if is_filled else None for is_filled in filled]


def _check_columns(plan: Plan, rows: list[Cells]) -> None:
    """What only the cells under the header can show."""
    for i, j in plan.twins:
        if any(not is_blank(cells[i]) and not is_blank(cells[j]) for cells in rows):
            raise both_mean(plan.header[i], plan.header[j], dict(plan.known)[i].column)
    for i in plan.others:
        if not is_blank(plan.header[i]) and holds_counts(plan.header[i], [c[i] for c in rows]):
            raise DRTError(
                "Column {header!r} gives counts, which this table cannot take under that name.",
                header=plan.header[i],
            )


def _is_empty(cells: Cells) -> bool:
    return all(map(is_blank, cells))
