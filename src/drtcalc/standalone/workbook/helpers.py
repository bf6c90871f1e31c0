"""Where compiled formulas stand: beside the rows that call, or on sheets of their own."""

from collections.abc import Iterator, Sequence
from copy import copy
from typing import Any, NamedTuple

from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.messages import Text
from drtcalc.standalone.compiler.terms import Unmodelled
from drtcalc.standalone.workbook.formulas import in_row, is_one_operand, row_at

_LAST_ROW = 5000  # down to which blocks may be pasted
_LABEL = Font(size=8, color="595959")
_STEP = Font(size=8, bold=True)


class Range(NamedTuple):
    """A table with its header. In a block, `top` and `bottom` count from the row of the call."""

    sheet: str
    top: int
    bottom: int
    left: int
    right: int
    in_block: bool

    @property
    def is_short(self) -> bool:
        return self.bottom - self.top < 40


class Helper(NamedTuple):
    table: Range | None
    place: str  # a column's letter; on the sheet of formulas, an address


class _Shared(ArrayFormula):  # type: ignore[misc]
    """A formula that is stored once for its whole column, which keeps the file small."""

    t = "shared"

    def __init__(self, number: int, ref: str | None = None, text: str | None = None) -> None:
        self.ref, self.text, self.si = ref, text, str(number)

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return ((key, value) for key in ("t", "ref", "si") if (value := getattr(self, key)))


class Store:
    """The sheets that all calls share: the formulas that occur once, and the data."""

    def __init__(self, workbook: Any, language: str) -> None:
        self.workbook = workbook
        self.formulas = workbook.create_sheet(Text("Formulas").render(language))
        self.data = workbook.create_sheet(Text("Data").render(language))
        self.formulas.sheet_state = self.data.sheet_state = "hidden"
        self.formulas.column_dimensions["A"].width = self.formulas.column_dimensions["B"].width = 44
        self.data.column_dimensions["A"].width = 80
        self.data.cell(1, 1, Text("Messages").render(language)).font = _STEP
        self._texts: dict[str, str] = {}
        self._lists: dict[Any, str] = {}
        self._columns: dict[str, list[str]] = {}
        self.rows = 0

    def _put(self, row: int, column: int, value: Any) -> None:
        if value != "":
            cell = self.data.cell(row, column, value)
            cell.data_type = "s" if isinstance(value, str) else cell.data_type

    def text(self, text: str) -> str:
        if text not in self._texts:
            self._put(row := len(self._texts) + 2, 1, text)
            self._texts[text] = f"{quote_sheetname(self.data.title)}!$A${row}"
        return self._texts[text]

    def constants(self, values: Sequence[Any], label: str) -> str:
        key = tuple((type(value) is str, value) for value in values)
        if key not in self._lists:
            column = len(self._lists) + 2
            for row, value in enumerate((label, *values), 1):
                self._put(row, column, value)
            letter = get_column_letter(column)
            sheet = quote_sheetname(self.data.title)
            self._lists[key] = f"{sheet}!${letter}$2:${letter}${len(values) + 1}"
        return self._lists[key]

    def new_column(
        self, title: str, label: str, is_step: bool, formula: str, rows: list[int]
    ) -> str:
        sheet, added = self.workbook[title], self._columns.setdefault(title, [])
        first = max(sheet.max_column, *(d.max or 0 for d in sheet.column_dimensions.values()), 1)
        number = sheet[f"{added[-1]}1"].column + 1 if added else first + 2
        added.append(letter := str(get_column_letter(number)))
        head = sheet.cell(1, number, label or "·")
        head.font, head.alignment = copy(_STEP if is_step else _LABEL), Alignment(wrap_text=True)
        cells = f"{letter}{rows[0]}:{letter}{rows[-1]}"
        sheet.cell(rows[0], number).value = _Shared(number, cells, "=" + in_row(formula, rows[0]))
        for row in rows[1:]:
            sheet.cell(row, number).value = _Shared(number)
        return letter

    def fold(self) -> None:
        for title, letters in self._columns.items():
            sheet = self.workbook[title]
            columns = sheet.column_dimensions
            for letter in letters:
                columns[letter].hidden, columns[letter].outlineLevel = True, 1
                columns[letter].width = 16
            columns[get_column_letter(sheet[f"{letters[-1]}1"].column + 1)].collapsed = True
            columns.max_outline = 1


class Place:
    """The cells of some calls: in each of the `rows` of a sheet, or else on the sheet of formulas.

    A formula in a row of a block finds its block by position, so either can be copied.
    """

    def __init__(self, store: Store, sheet: str | None = None, rows: Sequence[int] = ()) -> None:
        self._store, self._sheet, self._rows = store, sheet, list(rows)
        self._made: dict[Any, Any] = {}
        self._known: dict[Range, list[int]] = {}
        self.function = ""

    def height(self, table: Range) -> int:
        return table.bottom - table.top + 1

    def first_row(self, table: Range) -> int:
        return table.top + (self._rows[0] if table.in_block else 0)

    def offer(self, table: Range, columns: list[int]) -> None:
        self._known[table] = columns

    def _once(self, key: Any, table: Range | None, label: str, formula: str) -> Helper:
        if key not in self._made:
            self._made[key] = self.add(table, label, formula, False)
        helper: Helper = self._made[key]
        return helper

    def _rows_of(self, table: Range) -> list[int]:
        homes = self._rows if table.in_block else [0]
        sheet = self._store.workbook[table.sheet]
        last = [sheet.cell(homes[0] + table.bottom, column).value for column in self._known[table]]
        end = table.bottom + any(value is not None for value in last)  # else it is a closing line
        return [home + row for home in homes for row in range(table.top + 1, end)]

    def _used(self, table: Range) -> Helper:
        if ("used", table) not in self._made:
            cells = "&".join(f"${get_column_letter(c)}{row_at(0)}" for c in self._known[table])
            formula = f'IFERROR({cells}<>"",TRUE)'
            letter = self._store.new_column(
                table.sheet, "filled", False, formula, self._rows_of(table)
            )
            self._made["used", table] = Helper(table, letter)
        helper: Helper = self._made["used", table]
        return helper

    def add(self, table: Range | None, label: str, formula: str, is_step: bool) -> Helper:
        store, label = self._store, f"{self.function}: {label}" if label else self.function
        if table is not None:
            formula = f'IF({self.cell(self._used(table), table)},{formula},"")'
            return Helper(
                table, store.new_column(table.sheet, label, is_step, formula, self._rows_of(table))
            )
        if self._sheet is not None:
            return Helper(None, store.new_column(self._sheet, label, is_step, formula, self._rows))
        store.rows += 1
        store.formulas.cell(store.rows, 1, label).font = copy(_STEP if is_step else _LABEL)
        store.formulas.cell(store.rows, 2, "=" + formula)
        return Helper(None, f"{quote_sheetname(store.formulas.title)}!$B${store.rows}")

    def cell(self, added: Helper, seen_from: Range | None) -> str:
        if added.table is None and self._sheet is None:
            return added.place
        if added.table is None and seen_from is not None:
            head = self._once("head", None, "row", "ROW()").place
            above = self._once(
                ("head", seen_from), seen_from, "block", f"MAX(${head}$1:${head}{row_at(0)})"
            )
            found = f"INDEX(${added.place}$1:${added.place}${_LAST_ROW},${above.place}{row_at(0)})"
            label = self._store.workbook[self._sheet][f"{added.place}1"].value.partition(": ")[2]
            added = self._once((added, seen_from), seen_from, label, found)
        return f"${added.place}{row_at(0)}"

    def _area(
        self, table: Range, left: str, right: str, skip: int = 0, last: int | None = None
    ) -> str:
        ends = (table.top + skip, table.bottom if last is None else last)
        top, bottom = (row_at(end) if table.in_block else f"${end}" for end in ends)
        sheet = "" if table.in_block else quote_sheetname(table.sheet) + "!"
        return f"{sheet}${left}{top}:${right}{bottom}"

    def column(self, added: Helper) -> str:
        assert added.table is not None
        return self._area(added.table, added.place, added.place)

    def input(self, key: Any, seen_from: Range | None) -> str:
        match key:
            case ("column", Range(), int(column)):
                return f"${get_column_letter(column)}{row_at(0)}"
            case ("top", Range() as table):
                letter = get_column_letter(table.left)
                formula = f"ROW({self._area(table, letter, letter).partition(':')[0]})"
            case ("lacking", Range() as table):
                sides = get_column_letter(table.left), get_column_letter(table.right)
                whole, header = self._area(table, *sides), self._area(table, *sides, last=table.top)
                bare = f'SUMPRODUCT(({whole}<>"")*({self.column(self._used(table))}=""))'
                formula = f'IFERROR({bare}>SUMPRODUCT(--({header}<>"")),FALSE)'
            case str(formula) if "ROW()" not in formula:
                if is_one_operand(formula) and (seen_from is None or self._sheet is None):
                    return formula
                formula = (
                    f'IFERROR({formula},"?")'  # the call's own formula may not have asked for it
                )
            case _:
                raise Unmodelled(f"The argument {key} cannot be moved to another cell.")
        label = key[0] if isinstance(key, tuple) else "input"
        return self.cell(self._once(key, None, label, formula), seen_from)

    def constants(self, values: Sequence[Any]) -> str:
        return self._store.constants(values, self.function)

    def text(self, text: str) -> str:
        return self._store.text(text)
