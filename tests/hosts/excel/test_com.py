"""The add-in's own VBA, in an interpreter, with xlwings' real DLL, real COM and a real Python.

DRTCALC_ADDIN names an installed add-in to test; else one is built. The installer's tests run
this file, the slow tests included.
"""

import faulthandler
import io
import os
import signal
import sys
import time
from pathlib import Path

import openpyxl
import pytest
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, VBAErrorValue, method

from drtcalc import recalc
from drtcalc.catalog import sheet
from drtcalc.hosts.excel import faults, windows
from drtcalc.hosts.excel.addin import read_record
from drtcalc.inputs import CellError
from drtcalc.templates import self_test
from support import xlwings_vba
from support.xlwings_calls import ERROR_NUMBERS, Error, as_com
from support.xlwings_dll import Dll
from support.xlwings_vba import from_vba, to_vba

pytestmark = pytest.mark.win32
WORKBOOKS = Path(__file__).resolve().parents[3] / "workbooks"


class Real(xlwings_vba.Outside):
    """What the VBA declares, answered by Windows."""

    dll_name = ""
    edit_command = staticmethod(str)

    @method
    def Load(self, path):
        self.dll = Dll(Path(path).with_name(self.dll_name))
        return True

    @method
    def Start(self, command):
        self.commands.append(command)
        try:
            self.server = self.dll.start(self.edit_command(command))
        except RuntimeError:
            return False
        return True

    @method
    def Kill(self, command):
        self.dll.stop(command)

    @method
    def Saved(self, key):
        if key.endswith("\\python"):  # Python's to write
            return windows.registry(rf"HKEY_CURRENT_USER\{faults.KEY}").get("python", "")
        return self.settings.get(key, "")

    @method
    def CallUDF(self, module, name, args):
        try:
            return to_vba(self.server.call(module, name, as_com(from_vba(args))))
        except RuntimeError as error:
            raise VBARuntimeError(-2147467259, str(error)) from None

    def ask(self, expression):
        found = self.server.invoke("Eval", expression.replace("os.", "__import__('os')."))
        return self.server.invoke("Var", found)


@pytest.fixture(scope="module")
def under_test(request):
    installed = os.environ.get("DRTCALC_ADDIN")
    return Path(installed) if installed else request.getfixturevalue("addin")


@pytest.fixture(scope="module")
def started():
    """The DLL keeps Python for the next test, as it does for the next workbook."""
    outsides = []
    yield outsides
    for outside in outsides:
        for command in outside.commands:
            outside.dll.stop(command)


@pytest.fixture
def excel(under_test, started, monkeypatch):
    monkeypatch.setattr(Real, "dll_name", f"xlwings64-{read_record(under_test)[0].xlwings}.dll")
    assert Real.dll_name in xlwings_vba.read_modules(under_test)["DrtWindows"]
    monkeypatch.setattr(xlwings_vba, "Outside", Real)
    excel = xlwings_vba.Excel(under_test, None, monkeypatch)
    started.append(excel.outside)
    return excel


def as_argument(value):
    if isinstance(value, list | tuple):
        return to_vba([[as_argument(cell) for cell in row] for row in value])
    if isinstance(value, CellError):
        return VBAErrorValue(ERROR_NUMBERS[value.code])
    return EMPTY if value is None else value


def as_cell(value):
    if isinstance(value, list):
        rows = value if isinstance(value[0], list) else [value]
        return [[as_cell(item) for item in row] for row in rows]
    code = value.code if isinstance(value, Error) else value
    return CellError(code) if code in ERROR_NUMBERS else value


def calculated(book, send):
    """The recalculator stands in for Excel's grid, and sends every call on."""
    sent = []

    def call(name, arguments):
        sent.append(name)
        return as_cell(send(name, arguments))

    with pytest.MonkeyPatch.context() as patch:
        for name, module in list(sys.modules.items()):
            if name.startswith("drtcalc.recalc.") and getattr(module, "call", None) is sheet.call:
                patch.setattr(module, "call", call)
        calculation = recalc.calculate(book)
    assert len(sent) > 20
    return calculation


@pytest.mark.slow
def test_the_self_test_passes(excel):
    def through_vba(name, arguments):
        try:
            return from_vba(excel.app.interpreter.run(name, [*map(as_argument, arguments)]))
        except VBARuntimeError as error:
            assert error.number in (449, 450), error
            return Error("#VALUE!")  # what Excel shows for too few or too many arguments

    done = io.BytesIO(calculated(self_test.build(), through_vba).with_values())
    first = openpyxl.load_workbook(done, data_only=True).worksheets[0]
    values = {c.coordinate: c.value for row in first for c in row if c.value is not None}
    assert self_test.failures(values) == []
    assert values[self_test.VERDICT] == "PASS"


@pytest.mark.slow
def test_the_example_house_gives_what_it_gives_without_excel(excel):
    def past_vba(name, arguments):  # whose interpreter is too slow for long tables
        return excel.outside.server.call("drtcalc.udfs", name, as_com(arguments))

    excel("Rsi()")
    house = WORKBOOKS / "example-house.xlsx"
    alone, through_com = recalc.calculate(house), calculated(house, past_vba)
    for name in ("result_K", "result_H_T", "result_U_m"):
        assert through_com.evaluate(name) == alone.evaluate(name) > 0


def test_python_has_left_the_workbooks_folder(excel):
    assert excel("Rsi()") == 0.13  # DRT table 1
    assert Path(excel.outside.ask("os.getcwd()")).samefile(sys.prefix)


@pytest.mark.slow
def test_the_next_call_starts_a_killed_python_again(excel):
    assert excel("R_layer(0.2, 0.04)") == 5
    processes = [excel.outside.ask("os.getpid()")]
    faulthandler.disable()  # it would print a crash report for the error that COM handles
    for pause in (0, 1):  # while it dies, and when it is long dead
        os.kill(processes[-1], signal.SIGTERM)
        time.sleep(pause)
        assert excel("R_layer(0.2, 0.04)") == 5
        processes.append(excel.outside.ask("os.getpid()"))
    assert len(excel.outside.commands) == 3
    assert excel.messages == []


def test_the_reason_for_a_failed_start_reaches_the_user(excel, monkeypatch):
    broken = "import runpy, sys; sys.modules['xlwings'] = None; runpy.run_module(sys.argv.pop(1), run_name='__main__')"  # noqa: E501
    excel.outside.edit_command = lambda command: command.replace(" -m ", f' -c "{broken}" ')
    try:
        assert [excel("Rsi()"), excel("Rse()")] == [Error("#N/A")] * 2
        assert len(excel.outside.commands) == 1
        assert "xlwings halted" in excel("DrtWhyPythonIsDown()")
    finally:
        faults.forget()


def test_a_fault_is_read_from_the_real_registry_and_forgotten_there():
    programs = r"HKEY_CURRENT_USER\Software\VB and VBA Program Settings"
    windows.write_own_key(faults.KEY, {"fault": "arrêté"})
    assert (faults.last(), "drtcalc" in windows.subkeys(programs)) == ("arrêté", True)
    faults.forget()
    assert (faults.last(), "drtcalc" in windows.subkeys(programs)) == ("", False)
