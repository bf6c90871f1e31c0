"""The add-in's VBA, run by an interpreter against xlwings' real code. This is not Excel itself."""

import sys
from datetime import date
from pathlib import Path

import pytest
from pyopenvba.apps.excel import Range
from pyopenvba.interpreter import EMPTY, NOTHING

from support.xlwings_calls import Error

VALUE, NA = Error("#VALUE!"), Error("#N/A")


def test_ranges_reach_python_as_values(excel):
    excel.fill([["d", "lambda"], [0.14, 0.7], [0.1, 0.04]])
    assert excel('R_layer(Range("A3"), Range("B3"))') == 2.5
    assert excel('U_layers(Range("A1:B4"))') == pytest.approx(1 / 2.87)
    assert excel('U_layers(Range("A1:B3"), , "inside")') == pytest.approx(1 / 2.96)
    assert excel('U_layers(Range("A:B"), Range("H9"))') == pytest.approx(1 / 2.87)
    assert excel('DRT_explain("U_layers", Range("A1:B3"), , "inside")')[-1][3] == pytest.approx(
        1 / 2.96
    )
    assert excel('DRT_message("Rsi")') == ""


def test_columns_to_the_foot_of_the_sheet_stop_at_the_last_row_in_use(excel):
    excel.fill([["d"], [0.2], [0.4]])
    assert excel('R_layer(Range("A2:A1048576"), 0.04)') == [[5], [10]]
    assert excel('Rsi(Range("A9:A1048576"))') == 0.13


def test_a_workbook_that_counts_from_1904_keeps_its_dates(excel):
    day = date(2018, 6, 1)
    excel.fill([[(day - date(1904, 1, 1)).days]])
    by_text = excel(f'U_limits("wallonia", "{day}")')
    assert excel('U_limits("wallonia", Range("A1"))') != by_text
    excel.date_1904 = True
    assert excel('U_limits("wallonia", Range("A1"))') == by_text
    steps = excel(f'DRT_explain("U_limits", "wallonia", "{day}")')
    assert excel('DRT_explain("U_limits", "wallonia", Range("A1"))') == steps
    pages = explain(excel, [("C1", 'U_limits("wallonia", Range("A1"))')])
    assert explain(excel, [("C1", f'U_limits("wallonia", "{day}")')])[-1] == pages[0]


def test_other_values_are_read_the_same_from_1904(excel):
    excel.date_1904 = True
    excel.fill([[0.2], [-1]])
    assert excel('R_layer(Range("A1:A2"), 0.04)') == [[5], [VALUE]]
    assert excel("Rsi()") == 0.13
    assert excel("Rsi(CVErr(2042))") == NA


def test_a_range_in_several_pieces_is_refused(excel):
    excel.fill([[0.14, 0.7], [], [0.1, 0.04]])
    assert excel('U_layers(Range("A1:B1,A3:B3"))') == VALUE


def test_refusals_and_errors_are_real_errors_in_every_shape(excel):
    excel.fill([[0.2, -1], [-1, 0.4]])
    assert excel("R_layer(140, 0.04)") == VALUE
    assert excel('R_layer(Range("A1:B1"), 0.04)') == [5, VALUE]
    assert excel('R_layer(Range("A1:A2"), 0.04)') == [[5], [VALUE]]
    assert excel('R_layer(Range("A1:B2"), 0.04)') == [[5, VALUE], [VALUE, 10]]
    for number in (2000, 2007, 2015, 2023, 2029, 2036, 2042):
        assert excel(f"Rsi(CVErr({number}))") == excel(f"CVErr({number})")


def test_every_workbook_is_served_by_the_same_process(excel):
    excel("Rsi()")
    excel.app.add_workbook()
    excel("Rse()")
    command = f'"{sys.executable}" -E -P -m drtcalc.hosts.excel.server $(CLSID)'
    assert excel.outside.commands == [command]


def explain(excel, calls):
    """Press Explain cell on C1, whose recalculation makes these calls from these cells."""

    def calculate(self):
        for address, call in calls:
            excel.caller = excel.book.active_sheet.vba_get("Range", [address])
            excel(call)
        return EMPTY

    excel.supply(Range, "Calculate", calculate)
    excel.book.active_sheet.vba_get("Range", ["C1"]).vba_get("Select")
    excel.run("DrtOnExplain", NOTHING)
    return [Path(page).read_text("utf-8") for page in excel.outside.pages]


def test_explain_shows_the_calls_of_the_selected_cell_alone(excel):
    excel.fill([[0.2, 0.04]])
    own = ("C1", 'R_layer(Range("A1"), Range("B1"))')
    [page] = explain(excel, [own, own, ("C1", 'Rsi("<b>")'), ("D1", "Rse()")])
    assert page.count("0,2 / 0,04") == 1
    assert 'class="refusal"' in page
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    assert "Rse" not in page


def test_explain_says_so_when_the_cell_calls_nothing(excel):
    assert explain(excel, []) == []
    assert "Sheet1!C1" in excel.messages[0]


def test_explain_gives_the_arguments_of_a_function_that_excel_did_not_call(excel):
    formula = '=SOMME(r_layer(0,2); "Rsi(")'
    excel.supply(Range, "FormulaLocal", lambda self: formula, as_method=False)
    assert explain(excel, []) == []
    assert "R_layer(d, lambda_U)" in excel.messages[0]
    assert "Rsi" not in excel.messages[0]


def test_explain_suggests_the_function_that_was_meant(excel):
    excel.supply(Range, "FormulaLocal", lambda self: "=SOMME(U_layer(A1:B3))", as_method=False)
    assert explain(excel, []) == []
    assert "Vouliez-vous dire U_layers" in excel.messages[0]


def test_explain_gives_the_reason_for_a_fault(excel):
    assert explain(excel, [("C1", 'DrtCall("removed_function", Array(1))')]) == []
    [message] = excel.messages
    assert "#N/A" in message and "removed_function" in message
    assert "Traceback" not in message


@pytest.mark.parametrize("macro", ["DrtOnHelp", "DrtOnFunctions"])
def test_help_opens_a_page(excel, macro):
    excel.run(macro, NOTHING)
    page = Path(excel.outside.pages[0]).read_text("utf-8")
    assert 'lang="fr"' in page
    assert "R_layer(d, lambda_U)" in page
