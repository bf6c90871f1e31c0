"""What a workbook holds: values, formulas, defined names and tables."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from drtcalc.files import FileError
from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc import limits, syntax
from drtcalc.recalc.addresses import LAST_COLUMN, LAST_ROW, Area, Cell, Position
from drtcalc.recalc.xlsx.package import Package

Value = float | str | bool | CellError | None
Grid = list[list[Value]]


@dataclass(slots=True)
class Formula:
    """A cell's formula. An array fills a fixed `area`; a spill takes the area that it needs."""

    shape: str
    references: list[str]
    cached: Value = None
    kind: Literal["plain", "array", "spill", "data table"] = "plain"
    area: Area | None = None
    is_shared: bool = False  # the file holds its text once for several cells

    @property
    def text(self) -> str:
        return "=" + syntax.join(self.shape, self.references)

    def extent(self, row: int, column: int) -> Area:
        return self.area or Area(row, column, row, column)


@dataclass(eq=False)
class Sheet:
    """A worksheet. Empty cells are absent from `values`."""

    name: str
    part: str
    hidden: bool = False
    values: dict[Position, Value] = field(default_factory=dict, repr=False)
    formulas: dict[Position, Formula] = field(default_factory=dict, repr=False)
    hidden_rows: set[int] = field(default_factory=set, repr=False)
    last_row: int = 1
    last_column: int = 1

    def __getitem__(self, cell: str) -> Value:
        """The value of a cell, as `sheet["B7"]`."""
        area = Area.parse(cell)
        return self.values.get((area.top, area.left))

    def rows(self, area: Area | str | None = None) -> Grid:
        """The values of a range, or of the whole sheet. `A:C` stops at the sheet's last row."""
        if isinstance(area, str):
            area = Area.parse(area)
        top, left, bottom, right = area or (1, 1, LAST_ROW, LAST_COLUMN)
        rows = range(top, (max(top, self.last_row) if bottom == LAST_ROW else bottom) + 1)
        columns = range(left, (max(left, self.last_column) if right == LAST_COLUMN else right) + 1)
        if len(rows) * len(columns) > limits.RANGE_CELLS:
            raise FileError(
                Text(
                    "The range read from sheet {name!r} has more than {limit} cells: delete stray "
                    "values far below or beside the table.",
                    name=self.name,
                    limit=limits.grouped(limits.RANGE_CELLS),
                )
            )
        return [[self.values.get((row, column)) for column in columns] for row in rows]

    def within(self, area: Area) -> list[Value]:
        """The values of the cells of a range that are not empty, in no fixed order."""
        if area.size > len(self.values):
            return [value for position, value in self.values.items() if area.holds(*position)]
        return [value for value in map(self.values.get, area.positions()) if value is not None]

    @cached_property
    def used_columns(self) -> set[int]:
        return {column for _, column in self.values}

    def cover(self, area: Area) -> None:
        self.last_row = max(self.last_row, area.bottom)
        self.last_column = max(self.last_column, area.right)


@dataclass(frozen=True)
class DefinedName:
    """A name of the whole workbook, or of the one sheet `scope`."""

    name: str
    scope: str | None
    formula: str


@dataclass(frozen=True, eq=False)
class Table:
    """An Excel table; `area` includes its header and totals rows."""

    name: str
    sheet: Sheet
    part: str
    area: Area
    columns: tuple[str, ...]
    header_rows: int
    totals_rows: int

    @property
    def data_rows(self) -> range:
        return range(self.area.top + self.header_rows, self.area.bottom - self.totals_rows + 1)

    def rows(self) -> Grid:
        """The header and the data, without the totals."""
        body = self.sheet.rows(self.area)[self.header_rows : self.area.height - self.totals_rows]
        return [list(self.columns), *body]


@dataclass(eq=False)
class Workbook:
    """A workbook's contents. Sheets, names and tables are found whatever their case."""

    package: Package
    sheets: list[Sheet]
    names: list[DefinedName]
    tables: list[Table]
    date_1904: bool = False
    precision_as_displayed: bool = False
    written_by_library: bool = False  # and not saved by a spreadsheet program since

    def __post_init__(self) -> None:
        self._sheets = {sheet.name.lower(): sheet for sheet in self.sheets}
        self._names = {(name.scope, name.name.lower()): name for name in self.names}
        self._tables = {table.name.lower(): table for table in self.tables}

    def find_sheet(self, name: str) -> Sheet | None:
        return self._sheets.get(name.lower())

    def find_name(self, name: str, sheet: Sheet | None = None) -> DefinedName | None:
        """A sheet's own name hides the workbook's."""
        local = self._names.get((sheet.name, name.lower())) if sheet else None
        return local or self._names.get((None, name.lower()))

    def find_table(self, name: str) -> Table | None:
        return self._tables.get(name.lower())

    def __getitem__(self, name: str) -> Sheet:
        if sheet := self.find_sheet(name):
            return sheet
        raise self.package.error(Text("has no sheet named {name!r}.", name=name))

    def locate(self, text: str, sheet: Sheet | None = None) -> tuple[Sheet, Area] | None:
        """Where `Walls!A1:C5`, a named range or the data of a table lies, seen from `sheet`."""
        for _ in range(limits.NESTING):
            shape, references = syntax.split(text)
            try:
                expression = syntax.parse(shape)
            except syntax.FormulaError:
                return None
            match expression:
                case [syntax.Reference(where)] if references:
                    sheet = self.find_sheet(where) if where else sheet
                    return (sheet, Area.parse(references[0])) if sheet else None
                case [syntax.Name(None, name)] if table := self.find_table(name):
                    rows = table.data_rows
                    return table.sheet, table.area._replace(top=rows.start, bottom=rows.stop - 1)
                case [syntax.Name(where, name)] if defined := self.find_name(
                    name, self.find_sheet(where) if where else sheet
                ):
                    text = defined.formula
                case _:
                    break
        return None

    def formulas(self) -> Iterator[tuple[Cell, Formula]]:
        for sheet in self.sheets:
            for (row, column), formula in sheet.formulas.items():
                yield Cell(sheet.name, row, column), formula
