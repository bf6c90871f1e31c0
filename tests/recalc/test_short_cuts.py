"""What makes a large form quick to calculate must not change any result."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc.recalc import calculate
from drtcalc.recalc.addresses import LAST_ROW, copier, shifted
from drtcalc.recalc.engine import Engine
from support.raw_workbooks import F, workbook

LONG = "R_layer(0.2,0.04)+0+0+0+0+0+0+0+0+0+0"  # 5


@pytest.fixture
def passes(monkeypatch):
    """The formulas that the engine gets, for each time that it gets them."""
    found, formulas = [], Engine._formulas

    def noted(engine):
        texts = list(formulas(engine))
        found.append(" ".join(text for *_, text in texts))
        return texts

    monkeypatch.setattr(Engine, "_formulas", noted)
    return found


@pytest.mark.parametrize("test", ["B1", "B1>0", 'AND(B1<>0,C1="")', "OR(ISERROR(B1),B1=1)"])
@pytest.mark.parametrize(("typed", "saved"), [(0, 0), (1, 1), (1, 0), (0, 1)])
def test_a_branch_goes_by_the_fresh_test_whatever_was_saved(passes, test, typed, saved):
    cells = {"A1": typed, "B1": F("=A1*1", saved), "D1": F(f'=IF({test},{LONG},"idle")', "idle")}
    calculation = calculate(workbook(cells | {"E1": F("=R_layer(0.1+N(D1)/50,0.1)", 1)}))
    assert calculation.value("S", "D1") == (5 if typed else "idle")
    assert [call.result for call in calculation.calls] == ([5, 2] if typed else [1])
    assert ["ALARM" in text for text in passes] == (
        [True, False][: 1 + typed] if not saved else [False]
    )


def test_a_circle_through_a_branch_that_seemed_idle_is_found():
    cells = {"A1": 1, "B1": F("=A1*1", 0), "C1": F(f"=IF(B1,D1+{LONG},0)", 0), "D1": F("=C1", 0)}
    assert {problem.cell.name for problem in calculate(workbook(cells)).problems} == {"C1", "D1"}


@pytest.mark.parametrize(
    ("part", "text"),
    [
        ('IF(A1,A1+A2,"")', "0.3"),
        ("IFERROR(1/0,(A1+A2))", "0.3"),
        ("CHOOSE(2,1,A1+A2)", "0.3"),
        ('(FIND("b","ab")-1.7)', "0.3"),
        ('(FIND("b","ab")+LEN("ab")-1)', "3"),
        ("(-COUNT(C9))", "0"),
        ("T(A1+A2)", ""),
        ('SEARCH("É","aé")', "2"),
    ],
)
def test_a_number_is_joined_to_fifteen_digits_wherever_it_may_come_from(part, text):
    calculation = calculate(workbook({"A1": 0.1, "A2": 0.2, "B1": F(f'="x"&{part}')}))
    assert calculation.value("S", "B1") == "x" + text


@settings(derandomize=True, deadline=None)
@given(st.integers(-LAST_ROW, LAST_ROW), st.integers(-40, 40))
def test_a_column_of_copies_is_each_copy(rows, columns):
    references = ["A1", "$B12", "C$12", "$D$1", "A12:$C$345", "A:$B", "12:$14", "$2:13", "a1"]
    assert copier(references, columns)(rows) == [shifted(r, rows, columns) for r in references]
