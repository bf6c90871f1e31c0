"""Read a workbook's XML into a `Workbook`, with the values that the file has cached."""

import re
from datetime import datetime, timedelta
from functools import cache
from math import isfinite
from operator import itemgetter

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc import limits, syntax
from drtcalc.recalc.addresses import (
    LAST_COLUMN,
    LAST_ROW,
    Area,
    column_letters,
    column_number,
    copier,
)
from drtcalc.recalc.xlsx.package import Element, Package, Source, namespace
from drtcalc.recalc.xlsx.workbook import DefinedName, Formula, Sheet, Table, Value, Workbook

STORED_ERRORS = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A")

_TRUE = ("1", "true")
_LIBRARIES_CALC_ID = "124519"  # XlsxWriter's and openpyxl's
_DIGITS = "0123456789"
_COLUMNS = {column_letters(number): number for number in range(1, 257)}
_ESCAPE = re.compile(r"_x((?![dD][89a-fA-F])[0-9A-Fa-f]{4})_")


def read_workbook(source: Source) -> Workbook:
    """Read a file, or its bytes. Formula cells hold their cached value, which may be stale."""
    package = Package(source)
    try:
        return _Reader(package).workbook()
    except (ValueError, LookupError, TypeError, OverflowError):
        raise package.damaged(Text("a sheet, cell or table in it makes no sense")) from None


def column_of(cell: Element, previous: int) -> int:
    """A file may leave a cell's column, like a row's number, implicit."""
    address = cell.get("r")
    return column_number(address.rstrip(_DIGITS)[:4]) if address else previous + 1


def row_number(row: Element, previous: int) -> int:
    return int(row.get("r") or previous + 1)


def relation_id(element: Element) -> str | None:
    return next((value for key, value in element.items() if key.endswith("}id")), None)


class _Reader:
    def __init__(self, package: Package) -> None:
        self.package = package
        self.root = package.xml(package.main)
        self.date_1904 = self._setting("workbookPr", "date1904") in _TRUE
        self.texts: list[str] = []
        self.cells = self.formulas = 0
        self.splitter = syntax.Splitter()

    def _setting(self, tag: str, attribute: str) -> str | None:
        element = self.root.find(f"{{*}}{tag}")
        return None if element is None else element.get(attribute)

    def workbook(self) -> Workbook:
        relations = {
            relation.id: relation for relation in self.package.relations(self.package.main)
        }
        for part in {r.part for r in relations.values() if r.kind == "sharedStrings"}:
            self.texts = [
                _rich_text(item) for item in self.package.children(part) if item.tag.endswith("}si")
            ]
        tabs = self.root.findall("{*}sheets/{*}sheet")
        sheets = [
            Sheet(tab.attrib["name"], link.part, tab.get("state", "visible") != "visible")
            for tab in tabs
            if (link := relations[relation_id(tab) or ""]).kind == "worksheet"
        ]
        distinct = min(len({s.name.lower() for s in sheets}), len({s.part for s in sheets}))
        if not sheets or distinct < len(sheets):
            raise self.package.damaged(Text("it has no sheets, or the same one twice"))
        for sheet in sheets:
            self._fill(sheet)
        names = [
            DefinedName(
                name.attrib["name"],
                tabs[int(scope)].get("name") if (scope := name.get("localSheetId")) else None,
                (name.text or "").removeprefix("="),
            )
            for name in self.root.iterfind("{*}definedNames/{*}definedName")
        ]
        tables = [
            self._table(sheet, relation.part)
            for sheet in sheets
            for relation in self.package.relations(sheet.part)
            if relation.kind == "table"
        ]
        as_displayed = self._setting("calcPr", "fullPrecision") in ("0", "false")
        by_library = self._setting("calcPr", "fullCalcOnLoad") in _TRUE and (
            self._setting("calcPr", "calcId") == _LIBRARIES_CALC_ID
        )
        return Workbook(
            self.package, sheets, names, tables, self.date_1904, as_displayed, by_library
        )

    def _table(self, sheet: Sheet, part: str) -> Table:
        root = self.package.xml(part)
        columns = root.iterfind("{*}tableColumns/{*}tableColumn")
        return Table(
            root.attrib["displayName"],
            sheet,
            part,
            Area.parse(root.attrib["ref"]),
            tuple(_unescaped(column.attrib["name"]) for column in columns),
            int(root.get("headerRowCount", 1)),
            int(root.get("totalsRowCount", 0)),
        )

    def _fill(self, sheet: Sheet) -> None:
        values, split = sheet.values, self.splitter.split
        shared: dict[str, tuple[int, int, Formula]] = {}
        copies: list[tuple[int, int, str, Formula]] = []
        number = 0
        for row in self.package.children(sheet.part, "sheetData"):
            if not number:
                c_tag, v_tag, f_tag, is_tag = (namespace(row) + n for n in ("c", "v", "f", "is"))
            number = row_number(row, number)
            if row.get("hidden") in _TRUE:
                sheet.hidden_rows.add(number)
            column, digits = 0, str(number)
            for cell in row.findall(c_tag):
                column = _COLUMNS.get(cell.get("r", "").removesuffix(digits)) or column_of(
                    cell, column
                )
                if not len(cell):  # most cells of a form have nothing but a style
                    continue
                value: Value = None
                if text := cell.findtext(v_tag):
                    kind = cell.get("t", "n")
                    if kind != "n":
                        value = self._value(kind, text)
                    elif not isfinite(value := float(text)):
                        value = CellError("#NUM!")
                    values[number, column] = value
                elif text is not None and cell.get("t") == "str":
                    value = values[number, column] = ""
                elif (inline := cell.find(is_tag)) is not None:
                    value = values[number, column] = _rich_text(inline)
                source = cell.find(f_tag)
                if source is None or not (source.text or source.get("t")):
                    continue
                text = source.text
                shape, references = split(text.removeprefix("="), digits) if text else ("", [])
                formula = sheet.formulas[number, column] = Formula(shape, references, value)
                if not source.keys():
                    continue
                _read_kind(formula, cell, source)
                if formula.area:
                    self._claim(sheet, formula.area, number, column)
                elif (group := source.get("si")) is not None and source.text:
                    shared[group], formula.is_shared = (number, column, formula), True
                elif group is not None:
                    copies.append((number, column, group, formula))
            if self.formulas + len(sheet.formulas) > limits.FORMULAS:
                raise self.package.too_large(limits.FORMULAS, Text("formulas"))
            if self.cells + len(values) > limits.CELLS:
                raise self.package.too_large(limits.CELLS, Text("cells"))
        copy = cache(lambda group, columns: copier(shared[group][2].references, columns))
        for number, column, group, formula in copies:
            if group in shared:  # else it stays empty, and is reported as unreadable
                top, left, first = shared[group]
                formula.shape, formula.is_shared = first.shape, True
                formula.references = copy(group, column - left)(number - top)
        self.cells += len(values)
        self.formulas += len(sheet.formulas)
        _measure(sheet)

    def _claim(self, sheet: Sheet, area: Area, row: int, column: int) -> None:
        if (area.top, area.left) != (row, column):
            raise ValueError("an array formula stands outside its range")
        self.formulas += area.size - 1
        sheet.cover(area)

    def _value(self, kind: str, text: str) -> Value:
        if kind == "s":
            return self.texts[int(text)]
        if kind == "b":
            return text.strip() in _TRUE
        if kind == "e":
            return CellError(text if text in STORED_ERRORS else "#VALUE!")
        return self._serial(text) if kind == "d" else _unescaped(text)

    def _serial(self, iso: str) -> float:
        epoch = datetime(1904, 1, 1) if self.date_1904 else datetime(1899, 12, 30)
        if "-" not in iso:  # a time of day
            iso = f"{epoch.date()}T{iso.removeprefix('T')}"
        return (datetime.fromisoformat(iso).replace(tzinfo=None) - epoch) / timedelta(days=1)


def _read_kind(formula: Formula, cell: Element, source: Element) -> None:
    if (kind := source.get("t")) == "array":
        formula.kind = "spill" if cell.get("cm") else "array"
    elif kind == "dataTable":
        formula.kind = "data table"
    else:
        return
    formula.area = Area.parse(source.get("ref") or cell.attrib["r"])


def _measure(sheet: Sheet) -> None:
    for positions in (sheet.values, sheet.formulas):
        if positions:
            rows, columns = (set(map(itemgetter(i), positions)) for i in (0, 1))
            area = Area(min(rows), min(columns), max(rows), max(columns))
            if min(area) < 1 or area.bottom > LAST_ROW or area.right > LAST_COLUMN:
                raise ValueError("a cell lies outside the sheet")
            sheet.cover(area)


def _rich_text(item: Element) -> str:
    """The runs of a text, without its phonetic hints."""
    prefix = namespace(item)
    runs = [item, *item.findall(prefix + "r")]
    return _unescaped("".join([run.findtext(prefix + "t", "") for run in runs]))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text
