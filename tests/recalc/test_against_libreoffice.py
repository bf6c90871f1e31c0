"""Ordinary formulas give what real LibreOffice gives, and its files are read."""

from pathlib import Path

import pytest

from drtcalc.recalc import calculate, freeze, read_workbook
from support.libreoffice import libreoffice  # noqa: F401
from support.raw_workbooks import array, workbook

FORMULAS = Path(__file__).with_name("ordinary_formulas.txt").read_text("utf-8").splitlines()
DATA = {
    "A1": 1,
    "A2": 2,
    "A3": 3,
    "B1": "mur",
    "B2": "toit",
    "B3": "Mur",
    "B4": '=""',
    "C1": 0.1,
    "C2": 0.35,
    "C3": 0.2,
    "C4": 4,
    "C5": 8,
    "D1": "=NA()",
    "D2": "12",
    "D3": "épais",
    "D4": True,
}


def disagreements(office, folder):
    sheet = DATA | {f"F{row}": "=" + text for row, text in enumerate(FORMULAS, 11)}
    path = folder / "ordinary.xlsx"
    path.write_bytes(workbook(sheet, sheets={"T": {"A1": 10, "A2": 20}}))
    theirs = read_workbook(office.recalculate([path], folder / "out")[0])["S"]
    ours = calculate(path).workbook["S"]
    for row, text in enumerate(FORMULAS, 11):
        mine, expected = ours[f"F{row}"], theirs[f"F{row}"]
        if isinstance(expected, float) and isinstance(mine, float):
            expected = pytest.approx(expected, rel=1e-13)
        if mine != expected:
            yield text, mine, expected


def test_ordinary_formulas(libreoffice, tmp_path):  # noqa: F811
    assert list(disagreements(libreoffice, tmp_path)) == []


def test_a_workbook_goes_through_libreoffice_and_back(libreoffice, tmp_path):  # noqa: F811
    cells = {"A1": 0.1, "A2": 0.2, "B1": array("=R_layer(A1:A2,λ)", "B1:B2"), "C1": "=Rsi(7)"}
    cells |= {"C2": "=A1+R_layer(A2,λ)", "C3": "=SUM(B1:B2)", "C4": '=Rsi("up")&" é"'}
    (path := tmp_path / "book.xlsx").write_bytes(workbook(cells, names={"λ": "0.04"}))
    calculation = calculate(libreoffice.recalculate([path], tmp_path / "out")[0])
    assert calculation.evaluate("C2:C4") == [[5.1], [7.5], ["0.1 é"]]
    assert [str(refusal.cell) for refusal in calculation.refusals] == ["S!C1"]
    assert not calculation.problems

    path.write_bytes(freeze(calculation).data)
    with libreoffice.open(path) as book:
        book["A1"] = 1
        book.recalculate()
        assert book["C1:C4"] == [["#VALUE!"], [6], [7.5], ["0.1 é"]]
