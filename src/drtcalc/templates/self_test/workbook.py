"""Lays the checks out. No value is stored, so the workbook can pass only by being calculated."""

import io
import math
from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import Any

from openpyxl import Workbook
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import absolute_coordinate
from openpyxl.workbook.defined_name import DefinedName

from drtcalc import __version__
from drtcalc.messages import Text
from drtcalc.templates.self_test.checks import Check, all_checks
from drtcalc.templates.self_test.inputs import Inputs, put

VERDICT, COUNT = "A2", "A3"
_HEADER_ROW = 5
_COLUMNS = {"Check": 38, "Formula": 66, "Expected": 27, "Result": 27, "Verdict": 10}
_NAVY, _PALE, _GREY, _GREEN, _RED = "1F3864", "DDE5F2", "595959", "2E7D32", "C62828"
_LINE = Border(bottom=Side(style="thin", color="E3E3E3"))
_ADVICE = (
    "PASS: every function works here. Empty or FAIL: enable editing, "
    "or use Check the installation.\n"
    "PASS : toutes les fonctions marchent ici. Vide ou FAIL : activez la modification, "
    "ou utilisez Vérifier l'installation.\n"
    "PASS: alle functies werken hier. Leeg of FAIL: schakel bewerken in, "
    "of gebruik Installatie controleren."
)


def build(checks: Sequence[Check] | None = None) -> bytes:
    """The self-test as an .xlsx file; of all checks unless some are given."""
    checks = all_checks() if checks is None else checks
    book = Workbook()
    book.properties.creator, book.properties.title = "drtcalc", "drtcalc self-test"
    sheet, inputs = book.active, Inputs(book.create_sheet("Inputs"))
    sheet.title = "Self-test"
    row = _HEADER_ROW
    for section, members in groupby(checks, key=lambda check: check.section):
        _band(sheet, row := row + 1, [section], _NAVY, _PALE)
        for check in members:
            _check(sheet, row := row + 1, check, inputs)
    _top(sheet, f"E{_HEADER_ROW + 1}:E{row}", len(checks))
    for page in book:
        page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
        page.page_setup.paperSize = page.PAPERSIZE_A4
        page.sheet_properties.pageSetUpPr.fitToPage = True
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def failures(values: Mapping[str, object]) -> list[Text]:
    """One line for each check that did not pass, from the first sheet's values by address."""
    rows = sorted(int(address[1:]) for address in values if address[0] == "B")
    return [
        Text(
            "{formula} gives {result}, not {expected}",
            formula=values[f"B{row}"],
            result=values.get(f"D{row}"),
            expected=values.get(f"C{row}"),
        )
        for row in rows
        if row > _HEADER_ROW and values[f"B{row}"] and values.get(f"E{row}") != "ok"
    ]


def _check(sheet: Any, row: int, check: Check, inputs: Inputs) -> None:
    formula = check.formula.format(*(inputs.argument(value, check.what) for value in check.inputs))
    what, shown, expected, result, verdict = cells = [sheet.cell(row, c) for c in range(1, 6)]
    put(what, check.what)
    put(shown, formula)
    put(expected, check.expected)
    result.value = f"={formula}"
    verdict.value = f'=IF(IFERROR({_agreement(check, f"D{row}", f"C{row}")},FALSE),"ok","FAIL")'
    for cell in cells:
        cell.border, cell.alignment = _LINE, Alignment("left", "top", wrap_text=True)
    shown.font = _font(_GREY, size=9)
    if check.digits is not None:
        expected.number_format = result.number_format = f"{0:.{max(check.digits, 0)}f}"
    lines = max(
        math.ceil(len(str(text)) / per_line)
        for text, per_line in ((formula, 80), (check.expected, 25), (check.what, 42))
    )
    sheet.row_dimensions[row].height = 15 * lines + 1


def _agreement(check: Check, result: str, expected: str) -> str:
    if isinstance(check.expected, str):
        return f"EXACT({result},{expected})"
    if isinstance(check.expected, bool):
        return f"{result}={expected}"
    half_a_digit = "" if check.digits is None else f"+5E{-check.digits - 1:+}"
    tolerance = f"1E-12*MAX(1,ABS({expected})){half_a_digit}"
    return f"AND(ISNUMBER({result}),ABS({result}-{expected})<={tolerance})"


def _top(sheet: Any, verdicts: str, count: int) -> None:
    passed = f'COUNTIF({verdicts},"ok")'
    sheet["A1"] = f"drtcalc {__version__} self-test"
    sheet["A1"].font = _font(_NAVY, size=18, bold=True)
    sheet[VERDICT] = f'=IF({passed}={count},"PASS","FAIL")'
    sheet.parent.defined_names["drtcalc_self_test"] = DefinedName(
        "drtcalc_self_test", attr_text=f"'{sheet.title}'!{absolute_coordinate(VERDICT)}"
    )
    sheet[VERDICT].font = _font(_GREY, size=28, bold=True)
    sheet[VERDICT].alignment = Alignment("center", "center")
    sheet[COUNT] = f'={passed}&" of {count} checks pass"'
    sheet[COUNT].alignment = Alignment("center")
    sheet.merge_cells("B2:E2")
    sheet["B2"] = _ADVICE
    sheet["B2"].font = _font(_GREY, size=10)
    sheet["B2"].alignment = Alignment("left", "center", wrap_text=True, indent=1)
    sheet.row_dimensions[1].height, sheet.row_dimensions[2].height = 30, 50
    _band(sheet, _HEADER_ROW, list(_COLUMNS), "FFFFFF", _NAVY)
    for letter, width in zip("ABCDE", _COLUMNS.values(), strict=True):
        sheet.column_dimensions[letter].width = width
    for cells, word, colour in (
        (VERDICT, "PASS", _GREEN),
        (VERDICT, "FAIL", _RED),
        (verdicts, "FAIL", _RED),
    ):
        style = {"font": Font(color="FFFFFF"), "fill": PatternFill("solid", bgColor=colour)}
        sheet.conditional_formatting.add(cells, CellIsRule("equal", [f'"{word}"'], **style))
    sheet.sheet_view.showGridLines = False
    sheet.freeze_panes = f"A{_HEADER_ROW + 1}"
    sheet.print_title_rows = f"{_HEADER_ROW}:{_HEADER_ROW}"


def _band(sheet: Any, row: int, texts: list[str], colour: str, background: str) -> None:
    for column in range(len(_COLUMNS)):
        cell = sheet.cell(row, column + 1, texts[column] if column < len(texts) else None)
        cell.font, cell.fill = _font(colour, bold=True), PatternFill("solid", fgColor=background)


def _font(colour: str, size: int = 11, bold: bool = False) -> Any:
    return Font(name="Calibri", size=size, bold=bold, color=colour)
