"""Working with a template by its defined names, in LibreOffice as a user would."""

import io
from collections import Counter
from contextlib import contextmanager

import openpyxl

from drtcalc.project.stamp import read_stamp
from drtcalc.recalc import Cell, calculate
from drtcalc.templates.kit.style import INPUT_FILL
from support.dependencies import Dependencies
from support.templates import calculated


class Desk:
    """An open workbook whose cells go by address, or by defined name."""

    def __init__(self, book, workbook):
        self._book, self._workbook = book, workbook

    def _address(self, place):
        if "!" in place:
            return place
        sheet, area = self._workbook.locate(place)
        return str(Cell(sheet.name, *tuple(area)[:2])).replace("'", "")

    def __getitem__(self, place):
        return self._book[self._address(place)]

    def __setitem__(self, place, value):
        self._book[self._address(place)] = value

    def type_row(self, sheet, row, values):
        for letter, value in zip("ABCDEFGHIJ", values, strict=False):
            self[f"{sheet}!{letter}{row}"] = value

    def insert_row(self, sheet, row, copy_of=None):
        """`copy_of` counts rows as they are after the insertion."""
        self._book.run(f"book.Sheets[{sheet!r}].Rows.insertByIndex({row - 1}, 1)")
        if copy_of:
            self._book.run(
                f"sheet = book.Sheets[{sheet!r}]\n"
                f"cells = sheet.getCellRangeByName('A{copy_of}:Z{copy_of}').RangeAddress\n"
                f"sheet.copyRange(sheet.getCellRangeByName('A{row}').CellAddress, cells)"
            )

    def sort(self, sheet, cells):
        """By the first column, from A to Z."""
        self._book.run(
            "import uno\n"
            "field = uno.createUnoStruct('com.sun.star.table.TableSortField')\n"
            "field.IsAscending = True\n"
            "fields = uno.createUnoStruct('com.sun.star.beans.PropertyValue')\n"
            "fields.Name = 'SortFields'\n"
            "fields.Value = uno.Any('[]com.sun.star.table.TableSortField', (field,))\n"
            "options = uno.Any('[]com.sun.star.beans.PropertyValue', (fields,))\n"
            f"uno.invoke(book.Sheets[{sheet!r}].getCellRangeByName({cells!r}), 'sort', (options,))"
        )

    def stale_sheets(self):
        """The sheets that a full recalculation still changes."""
        read = (
            "result = {}\n"
            "for sheet in book.Sheets:\n"
            "    used = sheet.createCursor()\n"
            "    used.gotoEndOfUsedArea(True)\n"
            "    result[sheet.Name] = repr(used.DataArray)"
        )
        before = self._book.run(read)
        self._book.recalculate()
        return [name for name, cells in self._book.run(read).items() if cells != before[name]]

    def undo(self):
        self._book.run("while book.UndoManager.isUndoPossible(): book.UndoManager.undo()")

    def save(self, path):
        self._book.save(path)


@contextmanager
def opened(data, libreoffice, folder):
    path = folder / "template.xlsx"
    path.write_bytes(data)
    with libreoffice.open(path) as book:
        yield Desk(book, calculated(data).workbook)


def most_calls_for_an_edit(data):
    """The example's calls that depend on one input, at worst. A column's top cell stands for it."""
    calculation = calculated(data)
    calls = Counter(call.cell for call in calculation.calls)
    book, dependencies = (
        openpyxl.load_workbook(io.BytesIO(data)),
        Dependencies(calculation.workbook),
    )
    inputs = {
        Cell(sheet.title, *position): cell.value
        for sheet in book
        for position, cell in sheet._cells.items()
        if str(cell.fill.fgColor.rgb).endswith(INPUT_FILL)
    }
    named = {name.formula.replace("$", "").replace("'", "") for name in calculation.workbook.names}
    return max(
        sum(calls[dirty] for dirty in dependencies.recalculated(cell))
        for cell, value in inputs.items()
        if cell._replace(row=cell.row - 1) not in inputs
        or (value is not None and str(cell).replace("'", "") in named)
    )


def frozen(path, template, language):
    """A sample of format 1 that LibreOffice filled and saved, calculated by today's code."""
    calculation = calculate(path)
    assert read_stamp(calculation.workbook, template, 1)[:3] == (template, language, 1)
    assert calculation.complete
    return calculation
