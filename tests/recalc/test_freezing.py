import io

import openpyxl
import pytest
from openpyxl.formatting.rule import FormulaRule
from openpyxl.worksheet.table import Table, TableFormula

from drtcalc.recalc import calculate, freeze, read_workbook
from support.raw_workbooks import F, array, links_xml, saved, spill, unzipped, workbook

LAYERS = {"A1": 0.1, "B1": 0.05, "A2": 0.2, "B2": 0.04}  # R: 2 and 5


def frozen(cells, **more):
    """The copy, once it is shown to hold the same values and to need no function of ours."""
    before = calculate(workbook(LAYERS | cells, **more))
    result = freeze(before)
    after = calculate(result.data)
    assert (after.calls, after.problems, result.remaining) == ([], [], [])
    assert after.workbook["S"].values == before.workbook["S"].values
    assert read_workbook(result.data)["S"].values == before.workbook["S"].values
    return result.data


def formulas(data):
    return {cell.name: formula.text for cell, formula in read_workbook(data).formulas()}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=R_layer(A2,B2)", None),
        ("=+[1]!R_layer(R_layer(A1,B1)/10,B2)", None),
        ("=R_layer(140,1)", None),
        ("=A1 + R_layer(A2,B2)*$B$1-_xll.R_layer(A1,B1)/B2", "=A1 + 5*$B$1-2/B2"),
        ('="R_layer(A1) "&R_layer(A1,B1)', '="R_layer(A1) "&2'),
        ("=SUMPRODUCT(R_layer(A1:A2,B1:B2),A1:A2)", "=SUMPRODUCT({2;5},A1:A2)"),
        ("=IFERROR(R_layer(140,1),A1)", "=IFERROR(#VALUE!,A1)"),
        ("=IF(A1>0,R_layer(A1,B1),R_layer(A2,B2))", "=IF(A1>0,2,5)"),
        ("=IF(A1>0,1,R_layer(MyMacro(),B2))", "=IF(A1>0,1,#N/A)"),
        ("=_xlfn.LET(_xlpm.d,A2,R_layer(_xlpm.d,B2)+A1)", "=_xlfn.LET(_xlpm.d,A2,5+A1)"),
        ("=SUM(A1:A2)", "=SUM(A1:A2)"),
    ],
)
def test_calls_become_values_and_the_rest_stays_live(formula, expected):
    assert formulas(frozen({"D1": formula})).get("D1") == expected


def test_arrays_spills_and_shared_formulas():
    cells = {
        "C1": array("=R_layer(A1:A2,B1:B2)", "C1:C2"),
        "D1": array("=R_layer(A1:A2,B1:B2)*A1", "D1:D2"),
        "E1": spill('=DRT_table("1")', "E1"),
        "J1": F("=R_layer(A1,B1)+A1", f='t="shared" si="0" ref="J1:J2"'),
        "J2": F("=", f='t="shared" si="0"'),
    }
    data = frozen(cells)
    assert formulas(data) == {"D1": "={2;5}*A1", "J1": "=2+A1", "J2": "=5+A2"}
    assert b"shared" not in unzipped(data)["xl/worksheets/sheet1.xml"]
    assert b"cm=" not in unzipped(data)["xl/worksheets/sheet1.xml"]


def test_a_spill_that_another_formula_names_stays_a_spill():
    cells = {"C1": spill("=R_layer(A1:A2,B1:B2)", "C1"), "D1": "=SUM(_xlfn.ANCHORARRAY(C1))"}
    assert formulas(frozen(cells))["C1"] == "={2;5}"


def test_defined_names():
    names = {
        "R_wall": "R_layer(S!$A$2,S!$B$2)+S!$A$1",
        "unused": "R_layer(S!$A$1,S!$B$1)",
        "per_row": "R_layer(S!$A1,S!$B1)",
        "twice": "_xlfn.LAMBDA(_xlpm.d,2*R_layer(_xlpm.d,0.04))",
    }
    cells = {"C1": "=R_wall*2", "D1": "=per_row+1", "D2": "=per_row+1", "E1": "=twice(A1)"}
    data = frozen(cells, names=names)
    assert [name.formula for name in read_workbook(data).names[:4]] == [
        "5+S!$A$1",
        "2",
        "#N/A",
        "#N/A",
    ]
    assert formulas(data) == {"C1": "=R_wall*2"}


def test_texts_stay_texts_within_excels_limits():
    cells = {
        "C1": '=DRT_message("Rsi",G1)',
        "C2": '=DRT_message("Rsi",G1)&A1',
        "G1": ' =1+1 "' + "x" * 280,
    }
    data = frozen(cells)
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert sheet["C1"].data_type == "s"
    tokens = openpyxl.formula.Tokenizer(sheet["C2"].value).items
    assert max(len(token.value.replace('""', '"')) - 2 for token in tokens) == 255


def test_the_link_to_the_add_in_and_the_calculation_chain_go():
    def parts_after(path):
        data = frozen(
            {"C1": "=[1]!R_layer(A1,B1)"},
            after='<externalReferences><externalReference r:id="rId2"/></externalReferences>',
            links=[("externalLink", "externalLinks/e.xml"), ("calcChain", "calcChain.xml")],
            parts={
                "xl/calcChain.xml": "<calcChain/>",
                "xl/externalLinks/e.xml": "<externalLink/>",
                "xl/externalLinks/_rels/e.xml.rels": links_xml(("externalLinkPath", path)),
            },
        )
        return repr(unzipped(data))

    assert "external" not in parts_after("file:///C:/Users/An/drtcalc.xlam")
    assert "calcChain" not in parts_after("file:///C:/prices.xlsx")
    assert "externalReference " in parts_after("file:///C:/prices.xlsx")


def test_what_cannot_be_frozen_is_listed():
    book = openpyxl.Workbook()
    sheet = book.active
    for row in (["d", "R"], [0.2, "=R_layer(T[[#This Row],[d]],0.04)"], ["=Rsi(MyMacro())"]):
        sheet.append(row)
    table = Table(displayName="T", ref="A1:B2")
    table._initialise_columns()
    table.tableColumns[0].name, table.tableColumns[1].name = "d", "R"
    table.tableColumns[1].calculatedColumnFormula = TableFormula(attr_text=sheet["B2"].value[1:])
    sheet.add_table(table)
    sheet.conditional_formatting.add("A2", FormulaRule(["R_layer(A2,0.04)>3"]))
    result = freeze(calculate(saved(book)))
    assert [place.split(":")[0] for place in result.remaining] == ["Sheet!A3", "Sheet!A2"]
    assert formulas(result.data) == {"A3": "=Rsi(MyMacro())"}
    assert b"R_layer" not in unzipped(result.data)["xl/tables/table1.xml"]


def test_a_call_on_a_variable_in_a_branch_that_is_not_taken_leaves_no_broken_formula():
    formula = "=_xlfn.LET(_xlpm.d,A1,IF(_xlpm.d>1,R_layer(_xlpm.d,0.04),3))"
    sheet = read_workbook(freeze(calculate(workbook({"A1": 0.1, "B1": formula}))).data)["S"]
    assert (sheet["B1"], sheet.formulas) == (3, {})
