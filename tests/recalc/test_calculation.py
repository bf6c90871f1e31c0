"""Expected values are d / λ (DRT Eq. 1), DRT table 1, or plain arithmetic."""

import gc
import weakref

import pytest

from drtcalc import catalog
from drtcalc.inputs import CellError
from drtcalc.recalc import NotCalculated, calculate
from drtcalc.recalc.callbacks.elementwise import engine_knows
from support.raw_workbooks import MAIN, F, array, links_xml, sheet_xml, spill, workbook

LAYERS = {"A1": 0.1, "B1": 0.05, "A2": 0.2, "B2": 0.04, "A3": 0.3, "B3": 0.03}  # R: 2, 5, 10
VALUE, NA = CellError("#VALUE!"), CellError("#N/A")


def about(expected):
    return expected if isinstance(expected, CellError) else pytest.approx(expected)


def value(formula, at="D2", **more):
    calculation = calculate(workbook(LAYERS | {at: formula}, **more))
    assert not calculation.problems
    return calculation.value("S", at)


@pytest.mark.parametrize(
    "name",
    [
        "R_layer",
        "R_LAYER",
        "r_layer",
        "[1]!R_layer",
        "drtcalc.xlam!R_layer",
        r"'C:\Users\Zoë O''Neil\AppData\drtcalc.xlam'!R_layer",
        "_xll.R_layer",
        "_xludf.R_layer",
        "_xldudf_DRTCALC_R_LAYER",
        "_xll.XLWINGS.R_LAYER",
    ],
)
def test_every_spelling_of_an_add_in_function(name):
    assert value(f"=1+{name}(A2,B2)") == pytest.approx(6)


def test_no_function_of_ours_hides_an_ordinary_one():
    assert [entry.name for entry in catalog.entries() if engine_knows(entry.name.upper())] == []


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=SUMPRODUCT(R_layer(A1:A3,B1:B3),{1;10;100})", 1052),
        ('=IFERROR(R_layer(140,B1),"no")', "no"),
        ('="R = "&R_layer(A2,B2)&" {x}"', "R = 5 {x}"),
        ('=R_layer("200 mm","0,04")', 5),
        ("=R_layer(R_layer(A1,B1)/10, B2 )", 5),
        ("=+R_layer(\n A2,\n B2)", 5),
        ("=R_layer(B2:B2,B2)", 1),
        ("=INDEX(R_layer(A:A,B:B),3)", 10),
        ("=SUM(R_layer(INDEX(A:A,2):INDEX(A:A,3),B1))", 10),
        ("=SUM((A1,A3))", 0.4),
        ("=ROW(D2)&COLUMN(D2)&ROWS(D$1:D2)&COLUMNS(A:D)", "2424"),
        ('=INDEX(DRT_table("1"),2,3)', 0.10),
        ("=_xlfn.LET(_xlpm.d,A2,R_layer(_xlpm.d,B2))", 5),
        ('="A1:B2 Uw("&A1', "A1:B2 Uw(0.1"),
    ],
)
def test_mixed_with_ordinary_functions(formula, expected):
    assert value(formula) == about(expected)


def test_an_omitted_argument_is_blank_not_zero():
    calculation = calculate(workbook({"A1": "=R_layer(,0.04)", "A2": "=R_PUR(0.1,0.025,)"}))
    assert [call.arguments for call in calculation.calls] == [[None, 0.04], [0.1, 0.025, None]]
    assert "blank" in calculation.refusals[0].reason()
    assert calculation.value("S", "A2") == pytest.approx(0.85 * 4)


def test_sheet_names_with_accents_spaces_and_quotes():
    sheets = {"Mur d'été {1}": {"A1": 0.2}, "Façade": {"A1": 0.04}}
    assert value("=R_layer('MUR D''ÉTÉ {1}'!A1,Façade!$A$1)", sheets=sheets) == pytest.approx(5)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=A1:A3", 0.2),
        ("=A:A*10", 2),
        ("=SUM(A1:A3*10)", 2),
        ("=R_layer(A1:A3*1,B1:B3*1)", 5),
        ("=R_layer(_xlfn.SINGLE(A1:A3),B1)", 4),
        ("=R_layer(A1:A3,B1:B3)", 2),  # the first of its results
        ("=IF(TRUE,A1:A3)", 0.2),
        ("=A5:A9", VALUE),
    ],
)
def test_a_plain_formula_intersects_and_never_spills(formula, expected):
    calculation = calculate(workbook(LAYERS | {"D2": formula, "E1": "=COUNT(D3:D9)"}))
    assert calculation.value("S", "D2") == about(expected)
    assert calculation.value("S", "E1") == 0


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=R_layer(épaisseur,LAMBDA_1)", 5),
        ("=R_mur*2", 10),
        ("=2*total", 12),
        ("=R_layer(left_3,left_2)", 5),
        ("=column_d", 0.2),
        ("=SUM(column_d)", 0.6),
        ("=local+T!local", 30),
        ("=SUM(growing)", 0.6),
        ("=twice(A2)", 10),
        ('=SUM(INDIRECT("column_d"))', 0.6),
        ("=missing", CellError("#NAME?")),
        ("=lost", CellError("#REF!")),
    ],
)
def test_defined_names(formula, expected):
    names = {
        "épaisseur": "S!$A$2",
        "lambda_1": "0.04",
        "R_mur": "[1]!R_layer(épaisseur,lambda_1)",
        "total": "R_mur+1",
        "left_3": "S!XFB1",
        "left_2": "S!XFC1",
        "column_d": "S!$A$1:$A$3",
        "local": "1",
        "0:local": "10",
        "1:local": "20",
        "growing": "OFFSET(S!$A$1,0,0,COUNT(S!$A:$A),1)",
        "twice": "_xlfn.LAMBDA(_xlpm.d,2*R_layer(_xlpm.d,0.04))",
        "lost": "#REF!$A$1",
    }
    assert value(formula, names=names, sheets={"T": {}}) == about(expected)


def test_evaluate_gives_names_ranges_and_formulas():
    names = {"d": "S!$A$1:$A$2", "R_1": "R_layer(S!$A$1,S!$B$1)", "stale": "S!$C$1+1"}
    calculation = calculate(workbook(LAYERS | {"C1": "=MACRO()"}, names=names))
    assert calculation.evaluate("d") == [[0.1], [0.2]]
    assert calculation.evaluate("R_1") == pytest.approx(2)
    assert calculation.evaluate("R_1") == pytest.approx(2)
    assert calculation.evaluate("=d*10") == [[1], [2]]
    assert calculation.evaluate("S!B3") == 0.03
    assert isinstance(calculation.evaluate("stale"), NotCalculated)
    assert calculation.calls == []


@pytest.mark.parametrize(
    ("at", "formula", "expected"),
    [
        ("C3", "=R_layer(Murs[[#This Row],[d '[m']]],Murs[[#This Row],[λ]])", 5),
        ("C3", "=R_layer([@[d '[m']]],[@λ])", 5),
        ("E9", "=SUM(R_layer(Murs[d '[m']],murs[Λ]))", 7),
        ("E9", "=ROWS(Murs)&COLUMNS(Murs[])&ROWS(Murs[#All])", "234"),
        ("E9", "=ROWS(Murs[[#Headers],[#Data],[λ]:[R]])&COLUMNS(Murs[[λ]:[R]])", "32"),
        ("E9", "=Murs[[#Totals],[λ]]", 99),
        ("E9", "=Murs[[#This Row],[λ]]", VALUE),
        ("E9", "=SUM(Murs[nothing])", CellError("#REF!")),
    ],
)
def test_table_references(at, formula, expected):
    cells = {"A1": "d [m]", "B1": "λ", "C1": "R", "A2": 0.1, "B2": 0.05, "A3": 0.2, "B3": 0.04}
    columns = "".join(f'<tableColumn name="{name}"/>' for name in ("d [m]", "λ", "R"))
    parts = {
        "xl/worksheets/_rels/sheet1.xml.rels": links_xml(("table", "../tables/table1.xml")),
        "xl/tables/table1.xml": f'<table xmlns="{MAIN}" displayName="Murs" ref="A1:C4" '
        f'totalsRowCount="1"><tableColumns>{columns}</tableColumns></table>',
    }
    calculation = calculate(workbook(cells | {"B4": 99, at: formula}, parts=parts))
    assert calculation.value("S", at) == about(expected)
    assert calculation.workbook.tables[0].rows()[0] == ["d [m]", "λ", "R"]


def test_shared_formulas():
    first = F('=R_layer(A1,B1)+$A$1+LEN("A1")', f='t="shared" si="0" ref="C1:C3"')
    copy = F("=", f='t="shared" si="0"')
    calculation = calculate(workbook(LAYERS | {"C1": first, "C2": copy, "C3": copy}))
    assert calculation.evaluate("C1:C3") == [[pytest.approx(r + 2.1)] for r in (2, 5, 10)]


def test_an_array_formula_is_fitted_to_its_range_over_old_values():
    cells = {"C1": array("=R_layer(A1:A3,B1:B3)", "C1:D4", 9), "C2": 9, "D3": 9, "A9": "=D3+1"}
    cells |= {"F1": array("=R_layer(A1:A3,B1:B3)", "F1:F2"), "G1": array("=SUM(A1:A3*10)", "G1")}
    calculation = calculate(workbook(LAYERS | cells | {"H1": array("=ROW()", "H1:H2")}))
    expected = [[2, 2], [5, 5], [10, 10], [NA, NA]]
    assert calculation.evaluate("C1:D4") == expected
    assert calculation.evaluate("F1:H3") == [[2, 6, 1], [5, None, 2], [None, None, None]]
    assert calculation.value("S", "A9") == pytest.approx(11)
    assert calculation.complete
    assert not calculation.errors


def test_a_spill_takes_the_cells_that_it_needs():
    cells = {
        "C1": spill("=R_layer(A1:A3,B1:B3)", "C1:C2"),
        "D1": spill("=R_layer(A1,B1)", "D1:D3", 9),
        "D3": 9,
        "E1": spill("=R_layer(A1:A3,B1:B3)", "E1"),
        "E2": "in the way",
        "A9": "=SUM(_xlfn.ANCHORARRAY(C1))+SUM(_xlfn.ANCHORARRAY(D1))",
    }
    calculation = calculate(workbook(LAYERS | cells))
    assert calculation.value("S", "A9") == pytest.approx(19)
    assert calculation.value("S", "D3") is None
    assert calculation.evaluate("E1:E2") == [[CellError("#SPILL!")], ["in the way"]]
    assert not calculation.complete


def test_calls_on_record_saw_the_final_values_of_a_spill():
    cells = {"A5": "=IF(C9=0,R_layer(140,1),R_layer(C9,1))", "C8": spill("=A1:A2", "C8")}
    calculation = calculate(workbook(LAYERS | cells))
    assert [call.arguments for call in calculation.calls] == [[0.2, 1]]


def test_a_branch_that_is_not_taken_makes_no_call_and_no_problem():
    calculation = calculate(workbook({"B1": '=IF(A1="","",R_layer(A1,MACRO()))'}))
    assert (calculation.calls, calculation.problems) == ([], [])


def test_a_call_can_be_explained_again():
    cells = {"A1": "Isolant :", "B1": 0.2, "C1": "=ROUND(R_layer(B1,0.04),2)", "C2": "=2*Rsi(A2)"}
    first, second = calculate(workbook(cells | {"A2": "up"})).calls
    assert (str(first.cell), first.label, first.unit) == ("S!C1", "Isolant", "m²·K/W")
    assert (first.shown, second.shown) == (True, False)
    assert catalog.explain(first.function, first.arguments).value == pytest.approx(5)


def test_a_label_opens_the_row_of_its_own_table():
    cells = {"A2": "other table", "C1": "Name", "D1": "Remark", "E1": "Flow", "F1": "R_si"}
    cells |= {"C2": "Roof", "E2": "up", "F2": "=Rsi(E2)", "F3": '=Rsi("up")'}
    assert [call.label for call in calculate(workbook(cells)).calls] == ["Roof", "R_si"]


def test_a_refusal_is_told_from_the_cells_that_pass_it_on():
    cells = {
        "A1": "=R_layer(140,0.04)",
        "A2": "=A1*2",
        "A3": "=R_layer(A2,1)",
        "A4": '=SUMIF(C1:C2,"x",A1:A2)',
        "C1": "x",
        "B1": "=1/0",
        "B2": "=R_layer(B1,1)",
        "B3": "=R_layer(0.2,0.04)",
    }
    calculation = calculate(workbook(cells))
    assert [str(refusal.cell) for refusal in calculation.refusals] == ["S!A1"]
    assert {e.cell.name: (e.code, e.origin.name) for e in calculation.errors} == {
        "A2": ("#VALUE!", "A1"),
        "A3": ("#VALUE!", "A1"),
        "A4": ("#VALUE!", "A1"),
        "B1": ("#DIV/0!", "B1"),
        "B2": ("#DIV/0!", "B1"),
    }
    assert "140" in calculation.value("S", "A1").reason
    assert calculation.value("S", "B3") == pytest.approx(5)


def test_a_bad_element_spoils_only_its_own_cell():
    cells = LAYERS | {"A2": 200, "C1": array("=R_layer(A1:A3,B1:B3)", "C1:C3")}
    calculation = calculate(workbook(cells))
    assert [str(refusal.cell) for refusal in calculation.refusals] == ["S!C2"]
    assert calculation.evaluate("C1:C3") == [[2], [VALUE], [10]]
    assert not calculation.errors


@pytest.mark.parametrize(
    ("formula", "why"),
    [
        ("=MyMacro(1)", "MyMacro is unknown"),
        ("=R_layr(1,2)", "did you mean R_layer"),
        ("=IFERROR(MyMacro(),0)", "unknown"),
        ("=IFERROR([1]Prices!A1,0)", "another workbook"),
        (r"='C:\x\[other.xlsx]S'!A1", "another workbook"),
        ("=[1]!price", "another workbook"),
        ('=IFERROR(INDIRECT("[other.xlsx]S!A1"),0)', "INDIRECT"),
        ('=WEBSERVICE("x")', "unknown"),
        ("=A1+1", "circular"),
        ("=IFERROR(A2,0)", "circular"),
        ("=SUM(F1:G2 G1:G9)", "intersect"),
        ("=1+", "engine"),
        ("=SUM(1", "cannot be read"),
        ('=TEXT(1.5,"0,00")', "language"),
        ('=COUNTIF(F1:F9,">0,5")', "language"),
        ('=DATEVALUE("01/02/2019")', "language"),
        ('="5 €"*1+RAND()', "found a value"),
        (F("=SUBTOTAL(109,F1:F9)"), "hidden rows"),
        ("=SUM(F9:XFD1048576)", "cells"),
        ("=SUM(INDEX(F1:F9,{1,2}))", "each element"),
        ("=" + "ABS(" * 65 + "1" + ")" * 65, "nested"),
        ("=itself", "itself"),
        (F("=", 7, 't="dataTable" ref="A1"'), "data tables"),
    ],
)
def test_what_the_engine_cannot_do_is_named_and_spoils_all_that_follows(formula, why):
    cells = {
        "A1": formula if isinstance(formula, F) else F(formula, 7),
        "A2": F("=A1+1", 8),
        "A3": F("=IFERROR(R_layer(A2/100,0.04),0)", 2),
        "A4": F("=COUNT(A2:A3)", 2),
        "A5": F('=ISNUMBER(INDIRECT("A"&4))', True),
        "B1": "=R_layer(0.2,0.04)",
        "F7": 1,
    }
    book = workbook(sheet_xml(cells, hidden_rows=[7]), names={"itself": "itself+1"})
    calculation = calculate(book)
    assert [problem.cell.name for problem in calculation.problems] == ["A1", "A2", "A3", "A4", "A5"]
    assert why in calculation.problems[0].reason
    assert isinstance(calculation.value("S", "A3"), NotCalculated)
    assert [call.cell.name for call in calculation.calls] == ["B1"]
    assert not calculation.complete


def test_nesting_as_deep_as_excel_allows():
    assert value("=" + "IF(A1>1,0," * 63 + "R_layer(A2,B2)" + ")" * 63) == pytest.approx(5)


@pytest.mark.parametrize(("setting", "serial"), [("0", 41640), ("1", 40178)])  # 1 January 2014
def test_dates_of_either_system_reach_our_functions_as_the_same_day(setting, serial):
    cells = {
        "A1": serial,
        "B1": '=U_max("wall","Flanders",A1)',
        "B2": '=U_max("wall","Flanders",DATE(2014,1,1))',
        "B3": '=DRT_message("U_max","wall","Flanders",A1)',
        "B4": '=wind_mean("Uccle",A1)',
        "B5": '=wind_mean("Uccle",1)',
        "C1": "=YEAR(A1)",
    }
    calculation = calculate(workbook(cells, before=f'<workbookPr date1904="{setting}"/>'))
    assert [call.arguments[-1] for call in calculation.calls] == [41640] * 4 + [1]
    assert calculation.value("S", "B1") == 0.24  # Flanders, from 2014
    assert calculation.value("S", "C1") == 2014


def test_a_finished_calculation_frees_its_memory():
    book = weakref.ref(calculate(workbook({"A1": array("=R_layer(1,1)", "A1:A2")})).workbook)
    gc.collect()
    assert book() is None


def test_ctrl_c_inside_a_function_stops_the_calculation(monkeypatch):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("drtcalc.recalc.callbacks.sited.call", interrupted)
    with pytest.raises(KeyboardInterrupt):
        calculate(workbook({"A1": "=R_layer(1,1)"}))


@pytest.mark.parametrize(
    "step",
    [
        lambda row: f"=OFFSET(A{row},1,0)+1",
        lambda row: f'=INDIRECT("A"&{row + 1})+1',
        lambda row: array(f"=B{row + 1}+{{1,1}}", f"A{row}:B{row}"),
        lambda row: spill(f"=B{row + 1}+{{1,1}}", f"A{row}"),
    ],
)
def test_long_chains_of_references_that_are_known_late(step):
    cells = {f"A{row}": step(row) for row in range(1, 20)} | {"A20": 1, "B20": 1}
    calculation = calculate(workbook(cells | {"D1": "=R_layer(A1/100,0.04)"}))
    assert calculation.problems == []
    assert [call.result for call in calculation.calls] == [5]


def test_an_array_that_reads_its_own_cells_is_circular():
    (problem,) = calculate(workbook({"C1": array("=C2+{1;2}", "C1:C2")})).problems
    assert "circular" in problem.reason


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=_xlfn.XLOOKUP(0.25,A:A,B:B,,-1)", 0.04),
        ('=_xlfn.XLOOKUP(0.05,A:A,B:B,"none",-1)', "none"),
        ("=_xlfn.XLOOKUP(0.035,B1:B9,A1:A9,,1)", 0.2),
        ("=_xlfn.XMATCH(0.045,B1:B9,-1)", 2),
        ("=_xlfn.XMATCH(0.01,B1:B9,-1)", NA),
        ("=VLOOKUP(0.25,{0.1,1;0.2,2;0.4,3;0.3,4},2)", 2),
        ("=HLOOKUP(0.25,{0.1,0.2,0.4,0.3;1,2,3,4},2)", 2),
    ],
)
def test_a_search_for_the_nearest_value_takes_gaps_and_disorder(formula, expected):
    assert value(formula) == about(expected)


def test_a_formula_between_two_values_may_mention_its_own_cell():
    def between(formula):
        return calculate(workbook({"A1": 0.1, "A2": F(formula, 9), "A3": 0.3}))

    assert between("=INDEX(A:A,3)").value("S", "A2") == 0.3
    for formula in ("=SUM(A1:A3)", "=R_layer(A1,A2)"):
        (problem,) = between(formula).problems
        assert "circular" in problem.reason
    assert between("=1+*2").problems


def test_a_name_whose_sheet_and_cell_were_deleted():
    assert value("=gone", names={"gone": "#REF!#REF!"}) == CellError("#REF!")


@pytest.mark.parametrize(
    "formula", ["_xlfn.FORMULATEXT(A1)", "_xlfn.SHEET()", "_xlfn.SHEETS()", 'CELL("format",A1)']
)
def test_what_the_engine_would_tell_of_its_own_copy_is_not_calculated(formula):
    calculation = calculate(workbook({"A1": "=1+1", "B1": f'=IFERROR({formula},"")'}))
    assert [str(problem.cell) for problem in calculation.problems] == ["S!B1"]
