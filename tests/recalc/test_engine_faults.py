"""Where formualizer alone is wrong. The expected values are Excel's."""

import pytest

from drtcalc.inputs import CellError
from drtcalc.recalc import calculate, read_workbook
from support.raw_workbooks import array, workbook

DATA = {"A1": 1, "A2": 2, "A3": 3, "B1": 3, "B2": 5, "B3": 7, "C1": 23, "C2": "23", "C3": True}
DATA |= {"E1": "block", "E2": "épicéa", "E3": "PIR", "F1": 0.28, "F2": 0.13, "F3": 0.022}
NA = CellError("#N/A")


@pytest.mark.parametrize(
    "formula",
    [
        "=VLOOKUP(H{0},$A$1:$C$1,{1},0)",
        "=HLOOKUP(H{0},$A$1:$A$3,{1},0)",
        "=INDEX($A$1:$C$1,MATCH(H{0},$A$1:$A$3,0),{1})",
    ],
)
def test_look_ups_down_a_column_that_differ_by_their_index_alone(formula):
    indexes = [2, 3, 3, 2, 1, 2]
    cells = {"A1": 1, "A2": 20, "A3": 30, "B1": 20, "C1": 30}
    for row, index in enumerate(indexes, 1):
        cells |= {f"H{row}": 1, f"I{row}": formula.format(row, index)}
    assert calculate(workbook(cells)).evaluate("I1:I6") == [[20], [30], [30], [20], [1], [20]]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('=INDEX(F1:F3,MATCH("cork",E1:E3,FALSE))', NA),
        ("=MATCH(1.5,A1:A3,FALSE())", NA),
        ("=MATCH(1.5,A1:A3,D1)", NA),
        ("=MATCH(1.5,A1:A3,C3)", 1),
        ('=VLOOKUP("steel",E1:F3,2)', 0.022),
        ('="é"<"f"', True),
        ('=IF(ISNA(INDIRECT("A"&MATCH("z",A1:B1,0))),"none","found")', "none"),
        ('=ERROR.TYPE(INDIRECT("nothing"))', 4),
        ("=LINEST(B1:B3,A1:A3,,FALSE)", 2),
        ("=TREND(B1:B3,A1:A3,4,)", 9),
        ("=SUMPRODUCT(C1:C3,A1:A3)", 23),
        ("=SUMPRODUCT(A1:A3>1,B1:B3)", 0),
        ('=SUMIFS(A1:A2,B1:B3,">0")', CellError("#VALUE!")),
        ('=COUNTIF(E1:E3,">"&D1)', 0),
        ('=FIXED(1.005)&" "&FIXED(1.2499999999999998,1,TRUE)', "1.01 1.3"),
        ('=_xlfn.SWITCH(E2,"ÉPICÉA",1,2)', 1),
        ("=COUNT(1/0,A1)", 1),
        ("=LOG(10,A1)", CellError("#DIV/0!")),
        ("=SUM(B2:$A1)", 11),
    ],
)
def test_what_is_corrected(formula, expected):
    calculation = calculate(workbook(DATA | {"J1": formula}))
    assert calculation.problems == []
    found = calculation.value("S", "J1")
    assert found == (pytest.approx(expected) if type(found) is float else expected)


@pytest.mark.parametrize(
    "formula",
    [
        '=CONVERT(1,"kWh","MJ")',
        '=IFERROR(CONVERT(1,"kWh","MJ"),0)',
        array("=SUM(IFERROR(A1:A2*B1:B3,0))", "J1"),
        "=SUMPRODUCT(--ISNUMBER(A1:A2*B1:B3))",
        "=_xlfn.BINOM.DIST(0,10,0,FALSE)",
        "=IF(_xlfn.BINOM.DIST(0,10,0,FALSE)>0,1,2)",
        "=SINH(1000)",
        '=COUNTIF(C1:C3,"<>23")',
        '=SUMIF(C1:C3,"<>"&C1,A1:A3)',
        "=COUNTIF(A1:A3,NA())",
        '=TEXT(12345.6789,"0.00E+0")',
        '=TEXT(0.5,"# ?"&"/?")',
        "=_xlfn.XLOOKUP(2,A1:A3,B1:B3,,0,2)",
    ],
)
def test_what_is_known_to_be_wrong_is_not_calculated(formula):
    calculation = calculate(workbook(DATA | {"J1": formula, "J2": "=IFERROR(J1,0)"}))
    assert [problem.cell.name for problem in calculation.problems] == ["J1", "J2"]
    assert read_workbook(calculation.with_values())["S"]["J1"] is None


def test_a_decimal_comma_that_a_formula_makes_is_read_too():
    assert calculate(workbook({"A1": '="0,"&5', "A2": "=A1*4"})).value("S", "A2") == 2
