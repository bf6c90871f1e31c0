"""When Python or COM fails under the add-in's VBA, in an interpreter. This is not Excel itself."""

import sys

import pytest
from pyopenvba.apps.excel import Application
from pyopenvba.interpreter import NOTHING

from drtcalc.hosts.excel import faults
from support.xlwings_calls import Error
from support.xlwings_vba import Excel

NA = Error("#N/A")
YES, NO = 6, 7


@pytest.fixture(autouse=True)
def on_screen(excel):
    excel.supply(Application, "Visible", lambda self: True, as_method=False)


def kept_for_doctor(excel):
    return excel.outside.settings[faults.KEY.partition("Settings\\")[2] + "\\fault"]


def test_a_fault_of_one_call_is_no_refusal_and_spares_the_others(excel):
    assert excel('DrtCall("removed_function", Array(1))') == NA
    assert excel("Rsi()") == 0.13
    assert (excel.messages, len(excel.outside.commands)) == ([], 1)
    assert "removed_function" in kept_for_doctor(excel)
    assert "\n" not in kept_for_doctor(excel)


def test_a_python_that_was_killed_is_started_again_each_time(excel):
    for _ in range(3):
        assert excel("Rsi()") == 0.13
        excel.outside.is_dead = True
    first, *later = excel.outside.commands
    assert later == [f"{first} 1", f"{first} 2"]
    assert excel.outside.ended == [first, f"{first} 1"]
    assert excel.messages == []


def test_a_python_that_dies_again_is_not_started_for_every_cell(excel):
    excel.outside.crashes = 99
    assert [excel("Rsi()") for _ in range(3)] == [NA] * 3
    assert (len(excel.outside.commands), len(excel.messages)) == (2, 1)


@pytest.mark.parametrize(
    ("cause", "reason", "starts"),
    [
        ({"loads": False}, "1260", 0),
        ({"starts": False}, "no process", 1),
        ({"starts": False, "python_says": "ImportError: DLL load failed"}, "DLL load failed", 1),
    ],
)
def test_without_python_the_user_gets_the_real_reason_once(excel, cause, reason, starts):
    vars(excel.outside).update(cause)
    assert [excel("Rsi()"), excel("Rse()")] == [NA, NA]
    [message] = excel.messages
    assert "Vérifier l'installation" in message
    assert reason in message and reason in kept_for_doctor(excel)

    excel.outside.loads = excel.outside.starts = True
    excel.app.answer_dialogs(NO)
    excel.run("DrtOnHelp", NOTHING)
    assert (len(excel.outside.commands), excel("Rsi()")) == (starts, NA)
    excel.app.answer_dialogs(YES)
    recalculated = []
    excel.supply(Application, "CalculateFull", lambda self: recalculated.append(True))
    excel.run("DrtOnHelp", NOTHING)
    assert (excel("Rsi()"), recalculated) == (0.13, [True])


def test_office_from_the_store_is_told_without_waiting(excel):
    excel.path = r"C:\Program Files\WindowsApps\Microsoft.Office.Desktop.Excel_16\Office16"
    assert excel("Rsi()") == NA
    assert (excel.outside.commands, "Microsoft Store" in excel.messages[0]) == ([], True)


@pytest.mark.parametrize(("seconds", "tries_next_day"), [(2, 1), (120, 0)])
def test_a_long_wait_is_not_repeated_the_next_day(
    excel, addin, xlwings, monkeypatch, seconds, tries_next_day
):
    excel.outside.starts, excel.outside.start_takes = False, seconds
    excel("Rsi()")
    later = Excel(addin, xlwings, monkeypatch)
    later.outside.starts, later.outside.settings = False, excel.outside.settings
    assert later("Rsi()") == NA
    assert len(later.outside.commands) == tries_next_day
    assert "no process" in later.messages[0]


def test_the_check_needs_no_working_connection(excel):
    excel.outside.starts = False
    excel.run("DrtOnCheck", NOTHING)
    assert excel.outside.pages == [f"{sys.executable} -E -P -m drtcalc doctor --lang fr --wait"]
    assert excel.outside.commands == []
