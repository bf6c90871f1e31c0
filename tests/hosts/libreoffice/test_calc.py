"""The functions in real LibreOffice. Expected values are Eq. 1 and table 1 of the DRT."""

import datetime
import re
from pathlib import Path

import openpyxl
import pytest
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.workbook.external_link.external import ExternalBook, ExternalLink
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.hosts.tasks import TASKS
from support.libreoffice import LibreOffice, with_cached_value
from support.libreoffice import libreoffice as libreoffice

HOUSE = Path(__file__).parents[3] / "workbooks/example-house.xlsx"
MENU = """
from com.sun.star.beans import NamedValue
book.CurrentController.select(book.Sheets[0].getCellRangeByName({address!r}))
request = NamedValue({command!r}, (book, *{arguments!r}))
result = driver.create("org.drtcalc.Calc").execute((request,))
"""


def menu(book, command, *arguments, at="A1"):
    return book.run(MENU.format(address=at, command=command, arguments=arguments))


@pytest.fixture
def book(libreoffice):
    with libreoffice.open() as book:
        yield book


def workbook(**cells):
    made = openpyxl.Workbook()
    for address, value in cells.items():
        made.active[address] = value
    return made


def test_open_edit_save_and_reopen(libreoffice, tmp_path):
    workbook(A1=0.14, B1="=R_layer(A1,0.035)").save(tmp_path / "in.xlsx")
    with libreoffice.open(with_cached_value(tmp_path / "in.xlsx", 4)) as book:
        assert book["B1"] == pytest.approx(4)
        book["A1"] = 0.21
        assert book["B1"] == pytest.approx(6)
        saved = book.save(tmp_path / "out.xlsx")

    assert openpyxl.load_workbook(saved).active["B1"].value == "=R_LAYER(A1,0.035)"
    assert openpyxl.load_workbook(saved, data_only=True).active["B1"].value == pytest.approx(6)
    with libreoffice.open(saved) as book:
        book["A1"] = 0.07
        assert book["B1"] == pytest.approx(2)


def test_a_workbook_saved_by_excel_gets_its_plain_names_back(libreoffice, tmp_path):
    made = workbook(
        A1=0.14,
        B1="=1+[1]!R_layer(A1,0.035)",
        B2='=[1]!Rsi()&" [1]!Rsi()"',
        B3="=_xludf.Rse()+_xldudf_DRT_RSI()",
        B4="=named",
        B5="=[1]!Someone_elses(1)",
        C1=ArrayFormula("C1:D1", "=[1]!R_layer(A1,{0.035,0.07})"),
    )
    made.defined_names["named"] = DefinedName("named", attr_text="[1]!R_layer(Sheet!$A$1,0.07)")
    link = ExternalLink(externalBook=ExternalBook(id="rId1"))
    target = r"file:///C:\Users\An\AppData\Roaming\Microsoft\Excel\XLSTART\drtcalc.xlam"
    link.file_link = Relationship(type="externalLinkPath", Target=target, TargetMode="External")
    made._external_links.append(link)
    made.active.protection.sheet = True
    made.active["A1"].protection = openpyxl.styles.Protection(locked=False)
    made.save(tmp_path / "excel.xlsx")

    with libreoffice.open(tmp_path / "excel.xlsx") as book:
        assert book.run("result = book.Sheets[0].isProtected()")
        book["A1"] = 0.07
        assert [row[0] for row in book["B1:B4"]] == [
            pytest.approx(3),
            "0.13 [1]!Rsi()",
            pytest.approx(0.17),
            pytest.approx(1),
        ]
        assert "[1]!someone_elses" in book.run('result = book.Sheets[0]["B5"].Formula')
        assert book["C1:D1"] == [pytest.approx([2, 1])]


@pytest.mark.parametrize(("formula", "error"), [("=NA()", "#N/A"), ("=1/0", "#DIV/0!")])
def test_an_error_never_becomes_a_blank_or_zero(book, formula, error):
    book["A1"], book["A2"], book["B1"], book["B2"] = 0.1, formula, 0.05, 0.05
    book["D1"] = "=Rsi(A2)"
    book["D2"] = "=R_layers(A1:B2)"
    book["D3"] = f"=Rsi({formula[1:]})"
    book["D4"] = '=DRT_message("Rsi";A2)'
    book["D5:D5"] = "{=R_layers(A1:B2*1)}"
    book["E1:E2"] = "{=R_layer(A1:A2*1;0.05)}"
    assert book["D1:D5"] == [[error]] * 5
    assert book["E2"] == error


def test_an_array_formula_keeps_a_refusal_to_its_own_cell(book):
    book["A1"], book["A2"], book["A3"] = 0.1, -0.1, 0.3
    book["B1:B3"] = "{=R_layer(A1:A3;0.05)}"
    assert book["B1:B3"] == [[pytest.approx(2)], ["#VALUE!"], [pytest.approx(6)]]
    book["A2"] = 0.2
    assert book["B2"] == pytest.approx(4)


def test_a_table_result_fills_an_array_formula(book):
    book["A1:E2"] = '{=DRT_explain("R_layer";0.2;0.04)}'
    header, row = book["A1:E2"]
    assert header == ["clause", "quantity", "formula", "value", "unit"]
    assert row[3:] == [5, "m²·K/W"]


def test_a_wrong_count_of_arguments_is_refused(book):
    book["A1"], book["A2"] = "=R_layer()", "=R_layer(0;14;0.035)"
    assert book["A1:A2"] == [["#VALUE!"], ["#VALUE!"]]


def test_dates_money_and_truth_values_arrive_as_numbers(libreoffice, tmp_path):
    made = workbook(A1=datetime.date(2020, 1, 2), A2=1234.567891, A3=True)
    made.active["A2"].number_format = "#,##0.00 [$€-80C]"
    for row in (1, 2, 3):
        made.active[f"B{row}"] = f'=DRT_message("Rsi",A{row})'
    made.save(tmp_path / "formats.xlsx")
    values = libreoffice.values(tmp_path / "formats.xlsx")["Sheet"]
    assert [values[f"B{row}"].split()[2] for row in (1, 2, 3)] == ["43832", "1234.57", "1"]


def test_whole_columns(book):
    book["A1"], book["B1"], book["A3"], book["B3"] = 0.1, 0.05, 0.2, 0.04
    book["D1"] = "=R_layers(A:B)"
    assert book["D1"] == pytest.approx(7)


def test_a_long_chain_of_calls(libreoffice, tmp_path):
    # Each cell waits for the one below, deeper than Calc follows in one go.
    chain = {f"A{row}": f"=R_layer(A{row + 1},1)+0.001" for row in range(1, 451)}
    workbook(**chain, A451=0.1).save(tmp_path / "chain.xlsx")
    with libreoffice.open(tmp_path / "chain.xlsx") as book:
        assert book["A1"] == pytest.approx(0.55)


def test_the_menu_explains_the_selected_cell_alone_and_changes_nothing(book):
    book["A1"], book["A2"], book["A3"] = 140, "=R_layer(A1;0.035)", "=IFERROR(A2;Rse())"
    book["B1:C1"] = "{=R_layer({0.2;0.4};0.04)}"
    book["B2"] = "=Rsi()+R_layer(0.2;0.04)"
    book.run('book.Sheets[0].protect(""); book.setModified(False)')

    refused = menu(book, "Explain", at="A2")
    assert "d = 140 is outside the allowed range" in refused
    assert "Rse" not in refused
    assert "0.4 / 0.04 = 10 m²·K/W" in menu(book, "Explain", at="C1")
    assert re.search(r"R_si = .*0\.13.*0\.2 / 0\.04 = 5", menu(book, "Explain", at="B2"), re.S)
    assert "made no call" in menu(book, "Explain", at="A1")

    assert book.run("result = [book.isModified(), book.Sheets[0].isProtected()]") == [False, True]
    assert book["B1:C2"] == [[5, 10], [pytest.approx(5.13), None]]
    book.run('book.Sheets[0].unprotect(""); book.Sheets[0].protect("secret")')
    assert "password" in menu(book, "Explain", at="A2")


def test_the_menu_is_there(book):
    entries = """
from com.sun.star.beans import PropertyValue
provider = driver.create("com.sun.star.configuration.ConfigurationProvider")
path = "/org.openoffice.Office.Addons/AddonUI/OfficeMenuBar/org.drtcalc.Menu/Submenu"
items = provider.createInstanceWithArguments(
    "com.sun.star.configuration.ConfigurationAccess", (PropertyValue("nodepath", 0, path, 0),)
)
result = sorted(items.getByName(name).Title for name in items.ElementNames)
"""
    wanted = {"Explain cell", "List of functions", "Check the installation"}
    assert wanted | {str(task.label) for task in TASKS.values()} <= set(book.run(entries))


def test_explain_leaves_out_the_cells_that_depend_on_the_selected_one(book):
    book["A1"], book["A2"], book["A3"] = "=R_layer(0.2;0.04)", "=A1/25", "=R_air(A2)"
    assert "R_air" not in menu(book, "Explain")
    assert "made no call" in menu(book, "Explain", at="A2")


def test_explain_suggests_the_function_that_was_meant(book):
    book["A1"] = "=U_layer(B1:C2)"
    assert "Did you mean U_layers" in menu(book, "Explain")


def test_a_function_is_inserted_as_an_array_where_it_gives_a_table(book):
    assert menu(book, "Insert", "R_layer", "0.2;0.04", at="G1") == ""
    assert book.run('result = book.Sheets[0]["G1"].Formula') == "=R_LAYER(0.2;0.04)"
    assert menu(book, "Insert", "DRT_explain", '"R_layer";0.2;0.04') == ""
    assert book["D1:E2"] == [["value", "unit"], [5, "m²·K/W"]]

    book["B6"] = "mine"
    assert "A5:E6" in menu(book, "Insert", "DRT_explain", '"R_layer";0.2;0.04', at="A5")
    assert book["A5:B6"] == [[None, None], [None, "mine"]]


def test_the_menu_freezes_the_workbook_with_its_unsaved_changes(libreoffice, tmp_path):
    workbook(A1=0.14, B1="=R_layer(A1,0.035)").save(tmp_path / "in.xlsx")
    with libreoffice.open(tmp_path / "in.xlsx") as book:
        book["A1"] = 0.21
        assert menu(book, "Task", "Freeze", "", str(tmp_path / "out.xlsx")) == [True, ""]
        own = book.run("import uno; result = uno.fileUrlToSystemPath(book.URL)")
        assert menu(book, "Task", "Freeze", "", own)[0] is False
    assert openpyxl.load_workbook(tmp_path / "out.xlsx")["Sheet"]["B1"].value == pytest.approx(6)


@pytest.mark.parametrize("formula", ["=R_layer(0.14,0.035)", "=named"])
def test_a_result_saved_by_another_version_is_recalculated(libreoffice, tmp_path, formula):
    made = workbook(A1=formula, A2="=A1*2")
    if formula == "=named":
        made.defined_names["named"] = DefinedName("named", attr_text="R_layer(0.14,0.035)")
    made.save(tmp_path / "old.xlsx")
    with libreoffice.open(with_cached_value(tmp_path / "old.xlsx", 99)) as book:
        assert book["A1:A2"] == [[pytest.approx(4)], [pytest.approx(8)]]
        assert not book.run("result = book.isModified()")


def test_other_workbooks_keep_their_saved_values(libreoffice, tmp_path):
    workbook(A1="=SUM(1,2)").save(tmp_path / "other.xlsx")
    with libreoffice.open(with_cached_value(tmp_path / "other.xlsx", 99)) as book:
        assert book["A1"] == 99


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_project_back_from_a_colleague_without_the_extension(libreoffice, tmp_path, suffix):
    read_K = 'result = book.NamedRanges["result_K"].ReferredCells.getDataArray()[0][0]'
    with LibreOffice(tmp_path) as colleague, colleague.open(HOUSE) as book:
        K = book.run(read_K)
        book.recalculate()
        assert isinstance(K, float) and book.run(read_K) != K
        returned = book.save(tmp_path / f"returned.{suffix}")
    with libreoffice.open(returned) as book:
        assert book.run(read_K) == K
