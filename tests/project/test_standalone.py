"""A standalone project in convert, calc, report and batch."""

import json
import re
from pathlib import Path

import pytest

import drtcalc
from drtcalc import project
from drtcalc.recalc import calculate, read_workbook
from drtcalc.report.batch.rows import DONE, INCOMPLETE, summed_up
from drtcalc.report.note import note_page
from drtcalc.templates.conversion.convert import convert
from drtcalc.templates.conversion.second import read_checked
from support.notes import of_class, parsed, words
from support.projects import BUNGALOW_V1, sample, typed

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def converted():
    """Without wall ties, which only the names of its layers make doubtful."""
    linked = project.read(calculate(typed(BUNGALOW_V1, {"Parois!M11": None})))
    return linked, convert(linked, "en", standalone=True)


@pytest.fixture(scope="module")
def tampered(converted):
    """The roof's U comes from another formula."""
    _, done = converted
    cell = done.project.layout.tables["constructions"][1].cell("U")
    formula = read_workbook(done.data)[cell.sheet].formulas[cell[1:]].text
    return typed(done.data, {str(cell): f"=0.9*({formula[1:]})"})


def test_there_and_back(converted, cli, tmp_path):
    linked, done = converted
    assert (done.remarks, done.project.calculation.calls) == ([], [])
    (tmp_path / "a.xlsx").write_bytes(done.data)
    assert cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx", "--linked").code == 0
    back = project.read(calculate(tmp_path / "b.xlsx"))
    assert (done.project.stamp.standalone, back.stamp.standalone) == (True, False)
    assert back.entries == done.project.entries == linked.entries
    assert [back.results.H_T, done.project.results.H_T] == pytest.approx([linked.results.H_T] * 2)


def test_both_calculations_agree_and_Python_adds_its_steps_and_doubts(converted):
    calculation = converted[1].project.calculation
    checked = read_checked(calculation)
    page = parsed(note_page(calculation, "a.xlsx", "nl", checked))
    assert words(page.get_element_by_id("second")).endswith("beide berekeningen komen overeen.")
    assert "spouwankers" in words(page.get_element_by_id("doubts"))
    assert (len(of_class(page, "layers")), len(of_class(page, "signature"))) == (3, 1)
    assert summed_up(calculation, checked, "en").status == DONE


def test_a_changed_formula_is_refused_by_its_first_difference(tampered, cli, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(tampered)
    done = cli("report", tmp_path / "a.xlsx", "-o", tmp_path / "a.html")
    found = re.search(r"U \(Toiture plate\): (\S+) in the workbook, (\S+) by drtcalc", done.err)
    U = sample(BUNGALOW_V1).results.constructions[1].U
    assert (done.code, (tmp_path / "a.html").exists()) == (2, False)
    assert [float(each) for each in found.groups()] == pytest.approx([0.9 * U, U], rel=1e-3)
    done = cli("calc", tmp_path / "a.xlsx", "--json")
    assert (done.code, json.loads(done.out)["project"]["K"]) == (1, None)


def test_the_differences_of_an_older_version_are_listed(converted, tampered, monkeypatch):
    calculation = calculate(tampered)
    assert summed_up(calculation, read_checked(calculation), "en").status == INCOMPLETE
    monkeypatch.setattr(drtcalc, "__version__", "99.0.0")
    checked = read_checked(calculation)
    listed = parsed(note_page(calculation, "a.xlsx", "en", checked)).get_element_by_id("second")
    assert pytest.approx(converted[0].results.H_T) == checked.results.H_T
    assert words(listed.find(".//li")).startswith("U (Toiture plate): ")
    assert "H_T: " in words(listed)


def test_the_frozen_sample_calculates_and_python_agrees():
    """It stands for users' files, and is never rebuilt. tests/test_guide.py works its K out."""
    calculation = calculate(Path(__file__).with_name("samples") / "standalone-nl-v2.xlsx")
    checked = read_checked(calculation)
    assert (calculation.complete, checked.stamp.standalone) == (True, True)
    assert (checked.results.K, checked.second.refusal) == (27, None)
    assert pytest.approx(checked.results.H_T) == calculation.evaluate("result_H_T")
