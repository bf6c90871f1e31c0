"""Checks that every template must pass. Each takes the bytes of a workbook."""

import io
import math
import re
import zipfile
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path

import openpyxl
from openpyxl.utils import get_column_letter

from drtcalc import catalog
from drtcalc.messages.text import translations
from drtcalc.recalc import Cell, calculate, read_workbook
from drtcalc.templates.kit.page import lines_needed
from drtcalc.templates.kit.style import INPUT_FILL
from support.excel_rules import audit

WORKBOOKS = Path(__file__).parents[2] / "workbooks"
# Not volatile, and known to both Excel 2016 and LibreOffice 7.4.
ORDINARY = re.compile(
    "ABS|AND|AVERAGE|AVERAGEIF|CEILING|CHAR|CHOOSE|COLUMN|COLUMNS|COUNT|COUNTA|COUNTBLANK|COUNTIF"
    "|COUNTIFS|DATE|DAY|EXACT|EXP|FALSE|FIND|FIXED|FLOOR|HLOOKUP|HYPERLINK|IF|IFERROR|INDEX|INT"
    "|ISBLANK|_xlfn.ISFORMULA|ISERR|ISERROR|ISNA|ISNUMBER|ISTEXT|LARGE|LEFT|LEN|LN|LOOKUP|LOWER|MATCH|MAX|MID|MIN"
    "|MOD|MONTH|N|NA|NOT|OR|PI|REPT|RIGHT|ROUND|ROUNDDOWN|ROUNDUP|ROW|ROWS|SEARCH|SIGN|SMALL|SQRT"
    "|SUBSTITUTE|SUM|SUMIF|SUMIFS|SUMPRODUCT|T|TRIM|TRUE|UPPER|VALUE|VLOOKUP|YEAR"
)
ENGLISH = re.compile(
    r"(?<![\w\"])(the|and|with|without|from|for|this|must|row|sheet|layer|wall|roof|floor|window"
    r"|thickness|width|height|name|value|area|inside|outside)(?![\w\"])",
    re.IGNORECASE,
)


@cache
def built(template, language):
    return import_module(f"drtcalc.templates.{template}").build(language)


@lru_cache(maxsize=16)
def calculated(data):
    return calculate(data)


@lru_cache(maxsize=2)
def _read(data):
    return read_workbook(data)


def ready_copy(template, language):
    return (WORKBOOKS / "templates" / f"{template}-{language}.xlsx").read_bytes()


def check_all(data, language):
    """Every check that needs no LibreOffice."""
    check_calculates(data)
    check_portable(data)
    check_translated(data, language)
    check_fits(data)


def _values(workbook):
    return {
        str(Cell(sheet.name, *position)): value
        for sheet in workbook.sheets
        for position, value in sheet.values.items()
        if value not in (None, "")
    }


def _is_same(one, other):
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
    return one == other


def _assert_same(ours, theirs):
    different = {
        cell: (ours.get(cell), theirs.get(cell))
        for cell in ours.keys() | theirs.keys()
        if not _is_same(ours.get(cell), theirs.get(cell))
    }
    assert not different, sorted(different.items())[:10]


def check_calculates(data):
    """No cell is refused or in error, and the cached values are the calculated ones."""
    calculation = calculated(data)
    assert calculation.complete, (calculation.refusals, calculation.errors, calculation.problems)
    assert not calculation.refusals, calculation.refusals
    assert not calculation.errors, calculation.errors
    _assert_same(_values(calculation.workbook), _values(_read(data)))


def check_same_in_libreoffice(data, libreoffice, folder, calculation=None):
    path = folder / "template.xlsx"
    path.write_bytes(data)
    (saved,) = libreoffice.recalculate([path], folder / "recalculated")
    ours = (calculation or calculated(data)).workbook
    _assert_same(_values(ours), _values(read_workbook(saved)))


def check_portable(data):
    """Nothing that Excel refuses; no macro, link, volatile or recent function; prints on A4."""
    faults = audit(data, _read(data))
    assert not faults, faults[:10]
    parts = zipfile.ZipFile(io.BytesIO(data)).namelist()
    assert not [part for part in parts if re.search("vba|externalLink|connections", part)]
    workbook, ours = _read(data), {entry.name.upper() for entry in catalog.entries()}
    formulas = {formula.shape for _, formula in workbook.formulas()}
    for text in formulas | {name.formula for name in workbook.names}:
        code = re.sub(r"\"[^\"]*\"|'[^']*'", "", text)
        assert "[" not in code, text
        for function in re.findall(r"([\w.]+)\(", code):
            assert function.upper() in ours or ORDINARY.fullmatch(function), function
    assert not {name.name.upper() for name in workbook.names} & ours
    for sheet in styled(data):
        assert str(sheet.page_setup.paperSize) == str(sheet.PAPERSIZE_A4), sheet.title
        assert sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.title


@lru_cache(maxsize=1)
def styled(data):
    """The looks and values. Formulas and unstyled blank results would only slow the reading."""
    light = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(light, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            if name.startswith("xl/worksheets/sheet"):
                part = re.sub(rb"<f>[^<]*</f>", b"", part)
                part = re.sub(rb'<c r="\w+" t="str"><v></v></c>', b"", part)
            target.writestr(name, part)
    return openpyxl.load_workbook(light, data_only=True)


def _shown_cells(data):
    for sheet in styled(data):
        hidden = {key for key, column in sheet.column_dimensions.items() if column.hidden}
        hidden |= {number for number, row in sheet.row_dimensions.items() if row.hidden}
        if sheet.sheet_state == "visible":
            for cell in list(sheet._cells.values()):
                if cell.value not in (None, "") and not hidden & {cell.column_letter, cell.row}:
                    yield sheet, cell


def check_translated(data, language, allowed=()):
    """No label that has a translation, and no common English word, is left."""
    if language == "en":
        return
    foreign = set(translations(language).values())
    texts = {cell.value for _, cell in _shown_cells(data) if isinstance(cell.value, str)}
    texts |= set(styled(data).sheetnames)
    left = [
        text
        for text in texts - foreign - set(allowed)
        if text in translations(language) or ENGLISH.search(text)
    ]
    assert not left, left


def _width(sheet, column):
    dimensions = sheet.column_dimensions.values()
    return next((d.width for d in dimensions if (d.min or 0) <= column <= (d.max or 0)), 8.43)


def _number_length(cell):
    if cell.is_date:
        return 10
    if cell.number_format == "General":
        return len(str(int(cell.value)))
    decimals = len(re.search(r"(?:\.(0+))?[^.]*$", cell.number_format)[1] or "")
    return len(f"{cell.value:.{decimals}f}") + 3 * ("%" in cell.number_format)


def check_fits(data):
    """No number shows as ####, and no text is cut off, going by a count of characters."""
    clipped, merged = [], {}
    for sheet, cell in _shown_cells(data):
        if sheet.title not in merged:
            merged[sheet.title] = {(m.min_row, m.min_col): m for m in sheet.merged_cells.ranges}
        span = merged[sheet.title].get((cell.row, cell.column))
        last, bottom = (span.max_col, span.max_row) if span else (cell.column, cell.row)
        room = sum(_width(sheet, c) for c in range(cell.column, last + 1)) * 11 / cell.font.sz
        if not isinstance(cell.value, str):
            fits = _number_length(cell) <= room
        elif cell.alignment.wrap_text:
            heights = [sheet.row_dimensions[row].height for row in range(cell.row, bottom + 1)]
            needed = lines_needed(cell.value, room * 1.1) * cell.font.sz * 1.2
            fits = (not span and heights == [None]) or needed <= sum(h or 15 for h in heights)
        else:
            while not span and len(cell.value) > room * 1.1 and _is_free(sheet, cell.row, last + 1):
                last += 1
                room += _width(sheet, last) * 11 / cell.font.sz
            fits = len(cell.value) <= room * 1.1
        if not fits:
            clipped.append(f"{sheet.title}!{get_column_letter(cell.column)}{cell.row} {cell.value}")
    assert not clipped, clipped[:20]


def _is_free(sheet, row, column):
    cell = sheet._cells.get((row, column))
    return cell is None or (cell.value is None and cell.fill.fill_type is None)


def edited(data, changes=None, clear=False):
    """The workbook after typing {"Sheet!B7": value}, with every input emptied first if `clear`."""
    book = openpyxl.load_workbook(io.BytesIO(data))
    for sheet in book if clear else ():
        for cell in sheet._cells.values():
            if cell.value is not None and str(cell.fill.fgColor.rgb).endswith(INPUT_FILL):
                cell.value = None
    for place, value in (changes or {}).items():
        sheet, _, address = place.rpartition("!")
        book[sheet.strip("'")][address] = value
    result = io.BytesIO()
    book.save(result)
    return result.getvalue()


def check_clears(data):
    """With every input emptied, nothing is in error and none of our functions is called."""
    calculation = calculate(edited(data, clear=True))
    assert not calculation.errors, calculation.errors
    assert not calculation.problems, calculation.problems
    assert not calculation.calls, calculation.calls[:5]


def _contents(workbook):
    """Every value, formula and name: what two copies of a template must share."""
    contents = _values(workbook) | {f"name {n.scope} {n.name}": n.formula for n in workbook.names}
    return contents | {f"formula {cell}": formula.text for cell, formula in workbook.formulas()}


def check_in_step(copy, workbook):
    """If this fails for a file of the workbooks folder, run workbooks/build.py."""
    _assert_same(_contents(_read(copy)), _contents(workbook))


def check_same_cells(data, other):
    check_in_step(data, _read(other))
