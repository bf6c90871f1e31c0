"""The cells that are added to a workbook: folded columns, a sheet of formulas and one of data."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import Any, NamedTuple

from openpyxl.styles import Alignment, Font
from openpyxl.utils import column_index_from_string, get_column_letter, quote_sheetname
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.messages import Text
from drtcalc.standalone.workbook.formulas import in_row, row_at

_LABEL, _STEP = Font("Calibri", 8, color="595959"), Font("Calibri", 9, bold=True)
_STEP_FORMAT = "0.0000;-0.0000;"  # a step that does not apply holds 0
_COLUMN = re.compile("⟪(\\d+)⟫")


class _Shared(ArrayFormula):  # type: ignore[misc]
    """A formula that is stored once for its whole column, which keeps the file small."""

    t = "shared"

    def __init__(self, number: int, ref: str | None = None, text: str | None = None) -> None:
        self.ref, self.text, self.si = ref, text, str(number)

    def __iter__(self) -> Iterator[tuple[str, str]]:
        return ((key, value) for key in ("t", "ref", "si") if (value := getattr(self, key)))


class _Column(NamedTuple):
    sheet: str
    label: str
    is_step: bool
    formula: str
    rows: list[int]
    others: Mapping[int, str]  # the formulas of further rows


class Store:
    """A column goes by a mark until `finish`, which puts the steps of the equations first."""

    def __init__(self, workbook: Any, language: str) -> None:
        self.workbook = workbook
        self._formulas = workbook.create_sheet(Text("Formulas").render(language))
        self._data = workbook.create_sheet(Text("Data").render(language))
        self._formulas.sheet_state = self._data.sheet_state = "hidden"
        self._data.cell(1, 1, Text("Messages").render(language)).font = _STEP
        for sheet in (self._formulas, self._data):
            sheet.column_dimensions["A"].width = 80
        self._formulas.column_dimensions["B"].width = 40
        self._texts: dict[str, str] = {}
        self._lists: dict[Any, str] = {}
        self._cells: list[tuple[str, bool, str]] = []
        self._columns: list[_Column] = []
        self._letters: dict[int, str] = {}

    def _put(self, row: int, column: int, value: Any) -> None:
        if value != "":
            cell = self._data.cell(row, column, value)
            cell.data_type = "s" if isinstance(value, str) else cell.data_type

    def text(self, text: str) -> str:
        if text not in self._texts:
            self._put(row := len(self._texts) + 2, 1, text)
            self._texts[text] = f"{quote_sheetname(self._data.title)}!$A${row}"
        return self._texts[text]

    def constants(self, values: Sequence[Any], label: str) -> str:
        key = tuple((type(value) is str, value) for value in values)
        if key not in self._lists:
            column = len(self._lists) + 2
            for row, value in enumerate((label, *values), 1):
                self._put(row, column, value)
            letter, sheet = get_column_letter(column), quote_sheetname(self._data.title)
            self._lists[key] = f"{sheet}!${letter}$2:${letter}${len(values) + 1}"
        return self._lists[key]

    def new_cell(self, label: str, is_step: bool, formula: str) -> str:
        self._cells.append((label, is_step, formula))
        return f"{quote_sheetname(self._formulas.title)}!$B${len(self._cells)}"

    def next_column(self) -> str:
        return f"⟪{len(self._columns)}⟫"

    def new_column(
        self,
        sheet: str,
        label: str,
        is_step: bool,
        formula: str,
        rows: list[int],
        others: Mapping[int, str] | None = None,
    ) -> str:
        mark = self.next_column()
        self._columns.append(_Column(sheet, label, is_step, formula, rows, others or {}))
        return mark

    def lettered(self, formula: str) -> str:
        return _COLUMN.sub(lambda mark: self._letters[int(mark[1])], formula)

    def finish(self) -> None:
        groups: dict[str, dict[bool, list[int]]] = defaultdict(lambda: {True: [], False: []})
        for number, column in enumerate(self._columns):
            groups[column.sheet][column.is_step].append(number)
        for title, both in groups.items():
            sheet = self.workbook[title]
            if both[True] and sheet.sheet_state != "hidden":  # the names lie far to the left
                rows = sorted({row for n in both[True] for row in self._columns[n].rows})
                both[True].insert(0, len(self._columns))
                self.new_column(title, "", False, f'IFERROR($A{row_at(0)}&"","")', rows)
            last = max(sheet.max_column, *(d.max or 0 for d in sheet.column_dimensions.values()), 1)
            # At each edit, LibreOffice searches to the right until it meets a centred cell.
            gap = sheet.column_dimensions[get_column_letter(last + 1)]
            gap.alignment, gap.width = Alignment(horizontal="center"), 3
            for numbers in filter(None, both.values()):
                self._fold(sheet, numbers, last + 2)
                last += len(numbers) + 1
        for number, column in enumerate(self._columns):
            self._write(number, column)
        for row, (label, is_step, formula) in enumerate(self._cells, 1):
            self._label(self._formulas.cell(row, 1), label, is_step)
            self._formulas.cell(row, 2, "=" + self.lettered(formula))

    def _fold(self, sheet: Any, numbers: list[int], first: int) -> None:
        columns = sheet.column_dimensions
        for position, number in enumerate(numbers, first):
            letter = self._letters[number] = get_column_letter(position)
            columns[letter].hidden, columns[letter].outlineLevel = True, 1
            columns[letter].width = 26
        after = columns[get_column_letter(first + len(numbers))]
        after.collapsed, after.width, columns.max_outline = True, 3, 1

    def _label(self, cell: Any, label: str, is_step: bool) -> None:
        cell.value, cell.data_type = label, "s"
        cell.font = copy(_STEP if is_step else _LABEL)

    def _write(self, number: int, column: _Column) -> None:
        sheet, letter, rows = self.workbook[column.sheet], self._letters[number], column.rows
        position = column_index_from_string(letter)
        function, _, label = column.label.partition(": ")
        # Above a table's header, which its sums take in.
        for row, text in enumerate(
            [label or function, label and function][: max(rows[0] - 2, 0)], 1
        ):
            head = sheet.cell(row, position)
            self._label(head, text, column.is_step and row == 1)
            head.alignment = Alignment("center", "bottom", wrap_text=True)
        formula = "=" + in_row(self.lettered(column.formula), rows[0])
        first = sheet.cell(rows[0], position)
        first.value = _Shared(number, f"{letter}{rows[0]}:{letter}{rows[-1]}", formula)
        if column.is_step:
            first.number_format = _STEP_FORMAT
        for row in rows[1:]:
            cell = sheet.cell(row, position)
            cell.value, cell._style = _Shared(number), copy(first._style)
        for row, other in column.others.items():
            sheet.cell(row, position).value = "=" + self.lettered(other)
