"""Where compiled formulas stand: beside the rows that call, or on a sheet of their own."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter, quote_sheetname

from drtcalc.standalone.compiler.terms import Unmodelled
from drtcalc.standalone.workbook.formulas import is_one_operand, row_at
from drtcalc.standalone.workbook.store import Store

# A row looks this far up for the one before it, so that four rows may be deleted or left blank.
_REACH = 5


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
    place: str  # a column; on the sheet of formulas, an address
    label: str = ""


class Place:
    """The cells of some calls: in each of the `rows` of a sheet, or else on the sheet of formulas.

    What the rows of a block need from its head is handed down from row to row. So rows and blocks
    can be copied anywhere, and an edit recalculates no other block.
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
        store, title = self._store, f"{self.function}: {label}" if label else self.function
        if table is not None:
            formula = f'IF({self.cell(self._used(table), table)},{formula},"")'
            place = store.new_column(table.sheet, title, is_step, formula, self._rows_of(table))
        elif self._sheet is not None:
            place = store.new_column(self._sheet, title, is_step, formula, self._rows)
        else:
            place = store.new_cell(title, is_step, formula)
        return Helper(table, place, title)

    def cell(self, added: Helper, seen_from: Range | None) -> str:
        if added.table is None and self._sheet is None:
            return added.place
        if added.table is None and seen_from is not None:
            added = self._handed_down(added, seen_from)
        return f"${added.place}{row_at(0)}"

    def _handed_down(self, added: Helper, table: Range) -> Helper:
        if not table.in_block:
            raise Unmodelled("Calls that recur cannot share a table elsewhere.")
        store, rows = self._store, self._rows_of(table)

        def above(column: str) -> str:
            return f"${column}{row_at(-min(_REACH, rows[0] - 2))}:${column}{row_at(-1)}"

        def new(label: str, formula: str, in_header: str = "") -> Helper:
            heads = {h + table.top: in_header.format(head=h) for h in self._rows if in_header}
            return Helper(table, store.new_column(table.sheet, label, False, formula, rows, heads))

        if ("before", table) not in self._made:
            numbers = above(new("row", "ROW()", "ROW()").place)
            self._made["before", table] = new("row before", f"MATCH(MAX({numbers}),{numbers},0)")
        if (added, table) not in self._made:
            before = self.cell(self._made["before", table], table)
            formula = f"INDEX({above(store.next_column())},{before})"
            self._made[added, table] = new(added.label, formula, f"${added.place}{{head}}")
        helper: Helper = self._made[added, table]
        return helper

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
