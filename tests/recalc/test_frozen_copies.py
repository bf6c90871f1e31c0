"""A frozen copy says that it is frozen, and a template withholds its results after an edit."""

import io
import json
from functools import cache
from pathlib import Path

import openpyxl
import pytest
from openpyxl.chart import LineChart, Reference
from openpyxl.styles import PatternFill
from openpyxl.workbook.defined_name import DefinedName

from drtcalc.recalc import Cell, calculate, freeze, is_frozen, marks, read_workbook
from drtcalc.templates.kit import style
from support.libreoffice import libreoffice  # noqa: F401
from support.projects import BUNGALOW_V1, typed
from support.raw_workbooks import saved, unzipped, workbook

TEMPLATES = Path(__file__).parents[1] / "templates"
SAMPLES = [TEMPLATES / name / "format-1.xlsx" for name in ("windows", "moisture")]
SAMPLES += [
    pytest.param(path, marks=pytest.mark.slow)
    for path in (
        TEMPLATES / "bridge/format-1.xlsx",
        TEMPLATES / "tables/format-1.xlsx",
        BUNGALOW_V1,
    )
]
NOTICES = ("FROZEN COPY", "COPIE FIGÉE", "BEVROREN KOPIE")


@cache
def frozen(path):
    return freeze(calculate(path)).data


def opened(source):
    return openpyxl.load_workbook(io.BytesIO(source) if isinstance(source, bytes) else source)


def yellow(book):
    cells = (cell for sheet in book for row in sheet.iter_rows() for cell in row)
    return [cell for cell in cells if str(cell.fill.fgColor.rgb).endswith(style.INPUT_FILL)]


def small_template():
    book = openpyxl.Workbook()
    book.defined_names["drtcalc_template"] = DefinedName("drtcalc_template", attr_text='"windows"')
    sheet = book.active
    sheet.title = "S"
    inputs = {"B2": 0.2, "B3": "=2/50", "B4": None, "B5": "wool", "B6": "=D2", "B7": "=TODAY()"}
    for address, value in inputs.items():
        sheet[address] = value
        sheet[address].fill = PatternFill("solid", fgColor=style.INPUT_FILL)
    sheet["B8"] = 1  # pasted in, without the yellow
    sheet["D2"], sheet["D3"], sheet["D4"] = "=R_layer(B2,B3)", "=1/D2", '=IF(D3<1,"Complies","")'
    return saved(book)


def test_the_colours_that_freeze_looks_for_are_the_templates():
    assert (style.INPUT_FILL, style.LOOKS["title"].font.color.rgb[-6:]) == (
        marks.INPUT_FILL,
        marks.TITLE_COLOUR,
    )


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.parent.name)
def test_a_template_is_marked_locked_and_white_and_keeps_its_results(path):
    live, copy = calculate(path), calculate(frozen(path))
    assert (live.frozen, copy.frozen, copy.edited) == (False, True, False)
    assert (copy.calls, copy.problems, copy.disagreements) == ([], [], [])
    parts = unzipped(frozen(path))
    assert style.INPUT_FILL.encode() not in parts["xl/styles.xml"].upper()
    for sheet in [sheet for sheet in live.workbook.sheets if not sheet.hidden]:
        values = dict(copy.workbook[sheet.name].values)
        assert values.pop((1, 1)).startswith(NOTICES)
        others = {at: value for at, value in sheet.values.items() if at != (1, 1)}
        assert values == others or values == pytest.approx(others)
        assert b'<sheetProtection sheet="1"' in parts[sheet.part]


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.parent.name)
def test_an_edit_withholds_every_result(path):
    cell = next(cell for cell in reversed(yellow(opened(path))) if cell.value is not None)
    edited = calculate(typed(frozen(path), {f"{cell.parent.title}!{cell.coordinate}": 40}))
    assert (edited.edited, edited.complete) == (True, False)
    for call in calculate(path).calls:
        assert edited.workbook[call.cell.sheet].values[call.cell[1:]] == ""


@pytest.mark.slow
def test_a_new_project_is_frozen_and_the_note_offers_nothing_to_sign(cli, tmp_path):
    live, copy = tmp_path / "live.xlsx", tmp_path / "copy.xlsx"
    assert cli("new", "project", "-o", live).code == cli("freeze", live, "-o", copy).code == 0
    before, after = calculate(live), calculate(copy)
    assert after.evaluate("result_H_T") == pytest.approx(before.evaluate("result_H_T"))
    assert (after.calls, after.disagreements, after.complete) == ([], [], True)

    sheet, area = after.workbook.locate("in_constructions_layers_d_mm")
    at = next(at for at in area.positions() if type(sheet.values.get(at)) is float)
    copy.write_bytes(typed(copy, {str(Cell(sheet.name, *at)): 40}))
    assert calculate(copy).evaluate("result_K&verdict_K&verdict_envelope") == ""
    run = cli("report", copy, "-o", tmp_path / "note.html")
    assert (run.code, run.out.startswith("This is a frozen copy")) == (1, True)


@pytest.mark.parametrize(
    "edit",
    [{"B2": 0.04}, {"B2": None}, {"B2": "=1/0"}, {"B3": 1}, {"B4": 0}, {"B5": "PIR"}, {"B8": 2}],
)
def test_every_kind_of_edit_counts(edit):
    data = freeze(calculate(small_template())).data
    assert calculate(data).evaluate("D2:D4") == [[5], [0.2], ["Complies"]]
    edited = calculate(typed(data, {f"S!{cell}": value for cell, value in edit.items()}))
    assert edited.evaluate("D2:D4") == [[""], [""], [""]]


def test_a_formula_among_the_inputs_stays_unless_it_follows_a_result_or_the_clock():
    data = freeze(calculate(small_template())).data
    assert {at[0] for at in read_workbook(data)["S"].formulas if at[1] == 2} == {3}
    again = calculate(freeze(calculate(data)).data)
    assert (len(again.workbook.sheets), again.edited, again.value("S", "D2")) == (2, False, 5)


def test_in_libreoffice_an_edit_withholds_and_undoing_it_restores(libreoffice, tmp_path):  # noqa: F811
    (path := tmp_path / "copy.xlsx").write_bytes(freeze(calculate(small_template())).data)
    with libreoffice.open(path) as book:
        book.recalculate()
        assert book["D4"] == "Complies"
        assert is_frozen(read_workbook(book.save(tmp_path / "saved.xlsx")))
        assert book.run("result = book.Sheets[0].isProtected()")
        book.run("book.Sheets[0].unprotect('')")
        book["B2"] = 0.04
        assert (book["D2"], book["D4"]) == ("", "")
        book["B2"] = 0.2
        assert book["D4"] == "Complies"
        book.run("book.Sheets[0].Rows.removeByIndex(4, 1)")
        assert book["D4"] == ""


def test_a_copy_frozen_by_the_first_release_is_known(cli):
    run = cli("calc", Path(__file__).with_name("frozen-by-first-release.xlsx"), "--lang", "en")
    assert run.out.startswith("This is a frozen copy")


def test_another_workbook_gets_a_notice_and_none_of_its_cells_changes(cli, tmp_path):
    book = openpyxl.Workbook()
    book.active.append([0.2, "=R_layer(A1,0.04)", "=B1*2"])
    book.create_sheet("Copie figée").append(["=Sheet!C1"])
    book.create_sheet("Data").append([1])
    chart = LineChart()
    chart.add_data(Reference(book.active, 1, 1, 1, 1))
    book.active.add_chart(chart)
    book.save(path := tmp_path / "own.xlsx")
    copy = tmp_path / "copy.xlsx"
    assert cli("freeze", path, "-o", copy, "--lang", "fr").code == 0
    after = opened(copy)
    assert after.sheetnames == ["Sheet", "Copie figée", "Data", "Copie figée 2"]
    assert after["Copie figée 2"]["A1"].value.startswith("Copie figée : ")
    assert list(after.active.values) == [(0.2, 5, "=B1*2")]
    assert (len(after.active._charts), after.active.protection.sheet) == (1, False)
    drawings = [data for name, data in unzipped(copy.read_bytes()).items() if "drawings/d" in name]
    assert ["Copie figée".encode() in data for data in drawings] == [True, True]
    assert json.loads(cli("calc", copy, "--json").out)["frozen"]


def test_a_workbook_with_nothing_to_freeze_is_not_marked():
    assert not is_frozen(read_workbook(freeze(calculate(workbook({"A1": "=1+1"}))).data))
