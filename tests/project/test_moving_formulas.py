"""A user's formula, when the cells that it reads move."""

import pytest

from drtcalc.recalc import Cell, read_workbook
from drtcalc.templates.conversion.formulas import CannotMoveError, Mover
from drtcalc.templates.conversion.moves import Move
from support.raw_workbooks import workbook

MOVES = {
    Cell("Old", 1, 1): Move(Cell("New", 5, 3)),
    Cell("Old", 2, 1): Move(Cell("New", 6, 3)),
    Cell("Old", 1, 2): Move(Cell("New", 5, 9), 1000),
}
NAMES = {"mine": "Own!$A$1", "lost": "Old!$C$1", "result_K": "Old!$C$1", "list_x": "Own!$A$1"}


@pytest.fixture
def mover():
    sheets = {"Old": {"A1": 1, "A2": 2, "B1": 0.1, "C1": 9}, "Own": {"A1": 5}}
    old = read_workbook(workbook(sheets=sheets, names=NAMES))
    return Mover(old, MOVES, {"Own": "L'autre"}, ["result_K", "list_x"], standalone=False)


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("=A1+$A$2*A$1", "C5+$C$6*C$5"),
        ("=B1^2", "(I5/1000)^2"),
        ('=SUM(A1:A4)&"A1"&Own!A1:B7', "SUM(C5:C8)&\"A1\"&'L''autre'!A1:B7"),
        ("=mine+result_K", "mine+result_K"),
        ("=[1]!R_layer('Old'!A1,_xll.R_layer(A2,1))", "R_layer(C5,R_layer(C6,1))"),
    ],
)
def test_it_follows_them(mover, before, after):
    assert mover.moved(before, mover.old["Old"], "New") == after


@pytest.mark.parametrize(
    "formula",
    [
        *("=C1", "=D7", "=SUM(A1:B1)", "=SUM(B1:B2)", "=SUM(A:A)", "=lost", "=list_x"),
        *("=[2]Prices!A1", "=[2]!price(A1)", '=INDIRECT("A1")', "=OFFSET(A1,1,0)", "=1+("),
    ],
)
def test_it_cannot(mover, formula):
    with pytest.raises(CannotMoveError):
        mover.moved(formula, mover.old["Old"], "New")


def test_a_name_comes_along_and_a_standalone_project_has_none_of_our_functions(mover):
    mover.moved("=mine", mover.old["Old"])
    assert mover.names == {(None, "mine"): "'L''autre'!$A$1"}
    mover.standalone = True
    with pytest.raises(CannotMoveError):
        mover.moved("=R_layer(1,1)", mover.old["Old"])
