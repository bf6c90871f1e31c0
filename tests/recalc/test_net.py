"""The safety net. A saved value that no program would give stands for a fault of the engine."""

import json

import openpyxl
import pytest
from openpyxl.chart import LineChart, Reference

from drtcalc.inputs import CellError
from drtcalc.recalc import calculate, freeze, read_workbook
from support.raw_workbooks import F, array, saved, sheet_xml, spill, unzipped, workbook

TABLE = {"A1": 2, "A2": 3, "B1": "béton", "B2": "wool 32", "C1": "23", "C2": True}


def listed(calculation):
    return [(d.cell.name, d.saved, d.ours, d.kept) for d in calculation.disagreements]


def written(calculation, *cells):
    sheet = read_workbook(calculation.with_values())["S"]
    return [sheet[cell] for cell in cells]


@pytest.mark.parametrize(
    ("formula", "ours"),
    [
        ("=A1*A2-1", 5),
        ('=IF(AND(C2,A1<A2),"yes","no")', "yes"),
        ("=ROUND(SUM(A1:A2)/3,1)", 1.7),
        ('=SUMIF(A1:A2,">"&A1)+COUNTIFS(B1:B2,"b*",A1:A2,"2")', 4),
        ('=INDEX(A1:A2,MATCH("WOOL 32",B1:B2,FALSE))', 3),
        ("=VLOOKUP(9,A1:B2,2,0)", CellError("#N/A")),
    ],
)
def test_a_trusted_formula_that_disagrees_was_out_of_date(formula, ours):
    calculation = calculate(workbook(TABLE | {"E1": F(formula, 77), "E2": F("=ISTEXT(E1)", False)}))
    assert listed(calculation) == [("E1", 77, ours, False)]
    assert written(calculation, "E1", "E2") == [ours, isinstance(ours, str)]
    assert calculation.complete


@pytest.mark.parametrize(
    ("formula", "ours"),
    [
        (F("=LEN(B1)", 77), 5),
        (F("=A1&A2", 77), "23"),
        (F("=YEAR(45000)", 77), 2023),
        (F("=C1*2", 77), 46),
        (F('=SUM("5")', 77), 5),
        (F("=SUM(A1,C2)", 77), 2),
        (F("=SUMPRODUCT((A1:A2>2)*A1:A2)", 77), 3),
        (F("=MATCH(2,H1:H3)", 77), 2),
        (F("=COUNTIF(H4:H5,0.3)", 77), 0),
        (F('=COUNTIF(A1:A2,">2020-01-01")', 77), 0),
        (F("=MATCH(H9,H6:H7,0)", 77), 1),
        (F('="5 €"*1', 77), CellError("#VALUE!")),
        (array("=SUM(A1:A2*2)", "E1", 77), 10),
    ],
)
def test_another_formula_that_disagrees_keeps_its_saved_value_and_feeds_it_on(formula, ours):
    cells = {
        "H1": 5,
        "H2": 1,
        "H3": 3,
        "H6": 0,
        "H4": 0.1 + 0.2,
        "E1": formula,
        "E2": F("=E1+1", 78),
    }
    data = workbook(TABLE | cells | {"E3": F("=R_layer(E1/1000,0.077)", 9)})
    calculation = calculate(data)
    assert listed(calculation) == [("E1", 77, ours, True)]
    assert written(calculation, "E1", "E2", "E3") == [77, 78, pytest.approx(1)]
    assert not calculation.complete
    assert read_workbook(freeze(calculation).data)["S"]["E3"] == pytest.approx(1)
    assert listed(calculate(calculation.with_values())) == listed(calculation)

    calculation = calculate(data, ignore_saved=True)
    assert listed(calculation) == [("E1", 77, ours, False)]
    assert written(calculation, "E1") == [ours]


@pytest.mark.parametrize(
    "first", [F("=TODAY()*0", 5), F("=RAND()*0", 5), F("=R_layer(1,1)-1", 5), "=A1-2"]
)
def test_what_follows_a_clock_a_call_or_a_new_value_is_calculated(first):
    calculation = calculate(workbook({"A1": 2, "B1": first, "C1": F('=B1&"x"', "5x")}))
    assert (listed(calculation), written(calculation, "C1")) == ([], ["0x"])


@pytest.mark.parametrize("length", [3, 40])
def test_each_link_of_a_chain_is_checked_on_the_saved_value_before_it(length):
    cells = {f"A{row}": F(f"=LEN(A{row - 1})", 100 + row) for row in range(2, length + 2)}
    calculation = calculate(workbook(cells | {"A1": "x", "B1": F(f"=A{length + 1}*2", 1)}))
    assert written(calculation, *cells) == [formula.cached for formula in cells.values()]
    assert [d.kept for d in calculation.disagreements] == [False] + [True] * length
    assert written(calculation, "B1") == [2 * (101 + length)]


def test_an_offset_answers_for_the_cells_that_it_reads_and_no_others():
    cells = {"A1": 1, "A2": 2, "B1": F("=NOW()", 1), "C1": F("=OFFSET(A1,1,0)", 9)}
    cells |= {"C2": F("=OFFSET(A1,0,1)*0", 9)}
    assert listed(calculate(workbook(cells))) == [("C1", 9, 2, True)]


def test_an_array_keeps_all_its_saved_cells_and_their_range():
    cells = {"A1": spill("={1;2;3}", "A1:A2", 1), "A2": 5, "B1": F("=SUM(A1:A3)", 6)}
    calculation = calculate(data := workbook(cells))
    assert listed(calculation) == [("A2", 5, 2, True), ("A3", None, 3, True)]
    assert unzipped(calculation.with_values()) == unzipped(data)


def test_a_spill_that_outgrows_its_saved_range_disagrees():
    calculation = calculate(workbook({"A1": spill("={1;2}", "A1", 1)}))
    assert listed(calculation) == [("A2", None, 2, True)]
    assert written(calculation, "A1", "A2") == [1, None]


def test_a_tiny_value_that_is_out_of_date_is_no_noise():
    data = workbook({"A1": 2e-10, "A2": 100_000, "B1": F("=A1/A2", 4e-15)})
    assert [(d.cell.name, d.kept) for d in calculate(data).disagreements] == [("B1", False)]


@pytest.mark.parametrize("placeholder", [0, "", "#NAME?"])
def test_placeholders_are_no_answer_key(placeholder):
    calculation = calculate(workbook({"A1": F("=LEN(1)", placeholder), "A2": F("=2", placeholder)}))
    assert (listed(calculation), written(calculation, "A1", "A2")) == ([], [1, 2])


def test_a_zero_among_answers_is_one_unless_a_library_wrote_the_file():
    cells = {"A1": F("=LEN(1)", 0), "A2": F("=2", 2)}
    assert listed(calculate(workbook(cells))) == [("A1", 0, 1, True)]
    by_library = '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
    assert listed(calculate(workbook(cells, after=by_library))) == []
    assert listed(calculate(workbook(cells, after='<calcPr calcMode="manual"/>'))) != []


def test_no_alarm_for_what_another_program_writes_its_own_way():
    cells = {"A1": 0.1, "A2": 0.2, "A3": -0.3, "B1": F('="U = "&A1', "U = 0,1")}
    cells |= {
        "B2": F("=ISNONTEXT(2)", 1),
        "B3": F("=SINH(A1+A2+A3)", 0),
        "B4": F("=1/3", 0.33333333333),
    }
    cells |= {"B5": F("=SUBTOTAL(9,A1:A2)", 0.3), "B6": F('=TEXT(5,"?")', "5")}
    calculation = calculate(workbook(sheet_xml(cells, hidden_rows=[2])))
    assert (listed(calculation), calculation.complete) == ([], True)
    assert written(calculation, "B1", "B3", "B4") == ["U = 0,1", 0, 0.33333333333]


def test_nothing_is_trusted_under_precision_as_displayed():
    data = workbook({"A1": F("=1/3", 0.33)}, after='<calcPr fullPrecision="0"/>')
    assert listed(calculate(data)) == [("A1", 0.33, 1 / 3, True)]


def test_a_chart_is_touched_only_if_its_cells_change():
    book = openpyxl.Workbook()
    for row in ([1, "=A1*2"], [2, "=A2*2"]):
        book.active.append(row)
    for column in (1, 2):
        chart = LineChart()
        chart.add_data(Reference(book.active, column, 1, column, 2))
        book.active.add_chart(chart)
    before, after = unzipped(data := saved(book)), unzipped(calculate(data).with_values())
    assert after["xl/charts/chart1.xml"] == before["xl/charts/chart1.xml"]
    assert b"<v>4</v>" in after["xl/charts/chart2.xml"]


def test_the_commands_list_both_values(cli, tmp_path):
    path, output = tmp_path / "book.xlsx", tmp_path / "out.xlsx"
    path.write_bytes(workbook({"A1": F('=UPPER("a")', "b"), "A2": F("=1.5*3", 4.25)}))
    for command in ("calc", "freeze"):
        run = cli(command, path, "-o", output)
        assert (run.code, read_workbook(output)["S"].rows("A1:A2")) == (1, [["b"], [4.5]])
        assert 'S!A1: saved "b", calculated "A"' in run.out
        assert "S!A2: saved 4.25, calculated 4.5" in run.out
        assert cli(command, path, "-o", output, "--ignore-saved").code == 0
        assert read_workbook(output)["S"]["A1"] == "A"
    assert json.loads(cli("calc", path, "--json").out)["disagreements"] == [
        {"sheet": "S", "cell": "A1", "saved": "b", "calculated": "A", "kept": True},
        {"sheet": "S", "cell": "A2", "saved": 4.25, "calculated": 4.5, "kept": False},
    ]


@pytest.mark.parametrize("formula", [F("=IF(RAND()<2,NA())", 5), "=MATCH(1,B1:B2,0)"])
def test_a_new_error_is_listed(cli, tmp_path, formula):
    (path := tmp_path / "book.xlsx").write_bytes(workbook({"A1": formula}))
    assert "S!A1: #N/A" in cli("calc", path).out
