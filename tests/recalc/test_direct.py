"""A call that skips the engine gives what the engine would have given."""

from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc.recalc import calculate
from drtcalc.recalc.direct import DirectCalls
from support.raw_workbooks import F, spill, workbook

CELLS = [f"{column}{row}" for column in "ABC" for row in (1, 2, 3)]
VALUES = st.sampled_from([0.1, 0.04, 2, 0, "0,035", "up", "", True, "#N/A", "#DIV/0!", F("=1/8")])
ARGUMENTS = st.sampled_from(
    [*CELLS, "$A$1", "T!A1", "A1:B3", "A1:A1", "A:B", "", "0.2", "1E-1", '"1"', "TRUE"]
)
CALLS = st.builds(
    lambda name, arguments: F(f"={name}({','.join(arguments)})", 99),
    st.sampled_from(["R_layer", "[1]!R_layer", "Rsi", "U_layers", "DRT_table"]),
    st.lists(ARGUMENTS, min_size=1, max_size=2),
)


def outcome(data):
    calculation = calculate(data)
    calls = [(call.cell, call.arguments, call.result) for call in calculation.calls]
    values = sorted(calculation.workbook["S"].values.items())
    return repr((values, calls, calculation.errors, calculation.problems))


@settings(max_examples=200, deadline=None)
@given(st.dictionaries(st.sampled_from(CELLS), VALUES), st.lists(CALLS, min_size=1, max_size=3))
def test_values_calls_and_faults_are_the_engines(cells, calls):
    formulas = dict(zip(("E1", "B2", "C3"), calls, strict=False))
    data = workbook(cells | formulas, sheets={"T": {"A1": 0.3}})
    with patch.object(DirectCalls, "ready", return_value=()):
        expected = outcome(data)
    assert outcome(data) == expected


def test_a_call_waits_for_a_later_formula_and_for_a_spill():
    cells = {"A1": "=R_layer(A2,0.5)", "A2": F("=R_layer(0.1,0.5)", 99)}
    cells |= {"B1": "=R_layer(C2,0.5)", "C1": spill("={0.1;0.3}", "C1")}
    assert calculate(workbook(cells)).evaluate("A1:B1") == [[0.4, 0.6]]


def test_a_formula_can_be_evaluated_where_the_engine_was_never_needed():
    assert calculate(workbook({"A1": "=R_layer(0.1,0.05)"})).evaluate("A1*3") == 6
