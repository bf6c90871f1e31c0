"""Reading a table as people lay it out into checked rows."""

import re
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from drtcalc.inputs.cells import as_grid, is_blank, is_error, pass_error
from drtcalc.inputs.headers import Cells, Column, Headers, Heading, holds_counts, is_number
from drtcalc.inputs.kinds import FreeText, Kind
from drtcalc.inputs.row_reader import RowReader
from drtcalc.inputs.rows import Table
from drtcalc.messages import DRTError, Text, note
from drtcalc.vocabulary import normalise

# Names for the columns of a table without a header (None: skip it), by width or by a rule.
Headerless = Mapping[int, Sequence[str]] | Callable[[list[Cells]], Sequence[str | None]]


class TableOf(Kind):
    """A table with these columns. Its first text column names the rows.

    `results` matches the (normalised) titles of further rows to skip like totals. With `sections`,
    a row that holds only a name is a heading. `review` sees the whole table once it is read, to
    refuse or to rearrange it. A table without rows counts as a blank argument.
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
        self.headerless, self.results, self.max_rows = headerless or {}, results, max_rows
        self.sections, self.review = sections, review
        self.label = next((c.name for c in columns if isinstance(c.kind, FreeText)), "")
        self.adds_up = next((name for name in ("d", "A", "l") if name in self.columns), "")

    def describe(self, language: str = "en") -> str:
        names = [column.label(language) for column in self.columns.values()]
        return Text("columns: {names}", names=names).render(language)

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        if isinstance(cell, Table) and cell.kind is self:
            return cell
        try:
            return self._read(as_grid(cell)) or None
        except DRTError as error:
            raise error.at(name) from None

    def names_a_result(self, title: str) -> bool:
        """`U`, `U = 1/R_T`, `U [W/m²K]`."""
        return bool(self.results) and _matches(self.results, title)

    def _read(self, grid: list[Cells]) -> Table:
        numbers = [n for n, cells in enumerate(grid, 1) if not _is_empty(cells)]
        if len(numbers) > self.max_rows:
            raise DRTError(
                "The table has {count} rows; the limit is {limit}.",
                count=len(numbers),
                limit=self.max_rows,
            )
        if not numbers:
            return Table()
        width = max(len(grid[n - 1]) for n in numbers)
        rows: list[Cells] = [[*grid[n - 1], *[None] * (width - len(grid[n - 1]))] for n in numbers]
        header, headings, start = self._layout(rows)
        table = RowReader(self, header, headings, rows[start:]).read(numbers[start:])
        table.captions = [cell for cells in rows[:start] for cell in cells if isinstance(cell, str)]
        if self.review and table:
            self.review(table)
        return table

    def _layout(self, rows: list[Cells]) -> tuple[Cells, list[Heading | None], int]:
        """The header, what each column holds, and the index of the first row of data."""
        index = self.headers.find(rows)
        if index is None:
            names = self._without_header(rows)
            return [""] * len(names), [Heading(self.columns[n]) if n else None for n in names], 0
        header, headings, start = self.headers.read(rows, index)
        for cells in rows[:index]:
            if sum(is_number(c) for c, h in zip(cells, headings, strict=True) if h) > 1:
                raise DRTError("There are rows of numbers above the header; select one table.")
        for position, (cell, heading) in enumerate(zip(header, headings, strict=True)):
            if heading is not None or is_blank(cell):
                continue
            pass_error(cell, Text("The header"))
            if holds_counts(cell, [cells[position] for cells in rows[start:]]):
                raise DRTError(
                    "Column {header!r} gives counts, which this table cannot take under that name.",
                    header=cell,
                )
            note("Column {header!r} is not used in the calculation.", header=cell)
        return header, headings, start

    def _without_header(self, rows: list[Cells]) -> Sequence[str | None]:
        for cell in (cell for cells in rows for cell in cells if is_error(cell)):
            pass_error(cell, Text("A cell"))
        for cell in rows[0] if not any(is_number(cell) for cell in rows[0]) else ():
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


@lru_cache(maxsize=4096)
def _matches(pattern: str, title: str) -> bool:
    bare = re.split(r"(?<=.)[=\[(]", title)[0]
    return any(re.fullmatch(pattern, normalise(text)) for text in (title, bare))


def _is_empty(cells: Cells) -> bool:
    return all(map(is_blank, cells))
