"""Run the add-in's VBA, read back from the file, in pyOpenVBA's interpreter.

The interpreter models the language and much of Excel. Stand-ins here fill in the rest: the module
of Windows declarations, COM's conversion of values, and a few members of Excel's objects.
"""

import re

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import Application, ExcelApplication, Workbook
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import (
    EMPTY,
    VBAArray,
    VBAErrorValue,
    VBAObject,
    member,
    method,
)

from support.xlwings_calls import ERROR_NUMBERS, Error

ERROR_NAMES = {number: name for name, number in ERROR_NUMBERS.items()}
WINDOWS = """
Public Const DRT_DLL As String = "xlwings.dll"
Public Outside As Object
Sub Connect(ByVal standIn As Object)
    Set Outside = standIn
End Sub
Function XLPyDLLActivateAuto(ByRef Result As Variant, ByVal Config As String, ByVal mode As Long)
    If mode = -1 Then Outside.Kill Config: XLPyDLLActivateAuto = 0: Exit Function
    If Outside.Start(Config) Then Set Result = Outside Else Result = "no process"
    XLPyDLLActivateAuto = IIf(IsObject(Result), 0, 1)
End Function
Function DrtLoadLibrary(ByVal filePath As String) As Long
    DrtLoadLibrary = IIf(Outside.Load(filePath), 0, 1260)
End Function
Function DrtShellOpen(ByVal filePath As String, ByVal arguments As String) As Boolean
    DrtShellOpen = Outside.Browse(Trim$(filePath & " " & arguments))
End Function
Sub SaveSetting(ByVal program, ByVal section, ByVal key, ByVal text)
    Outside.Save program & "\\" & section & "\\" & key, text
End Sub
Function GetSetting(ByVal program, ByVal section, ByVal key, ByVal otherwise)
    GetSetting = Outside.Saved(program & "\\" & section & "\\" & key)
End Function
Function Timer()
    Timer = Outside.Clock()
End Function
"""


def read_modules(path):
    with ExcelFile(path) as book:
        return book.vba_modules()


def from_vba(value):
    if isinstance(value, VBAArray):
        spans = [range(low, high + 1) for low, high in value.bounds]
        if len(spans) == 1:
            return [from_vba(value.get([i])) for i in spans[0]]
        return [[from_vba(value.get([i, j])) for j in spans[1]] for i in spans[0]]
    if isinstance(value, VBAErrorValue):
        return Error(ERROR_NAMES[value.number])
    if value is EMPTY:
        return None
    assert not isinstance(value, VBAObject), "an object was sent to Python"
    return value if isinstance(value, bool | str) else float(value)


def to_vba(value):
    if not isinstance(value, list):
        return value
    if value and isinstance(value[0], list):
        by_column = [cell for column in zip(*value, strict=True) for cell in column]
        return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=by_column)
    return VBAArray([(0, len(value) - 1)], items=list(value))


class Outside(VBAObject):
    """Windows, xlwings' DLL, and the COM server behind it."""

    def __init__(self, xlwings):
        self.xlwings = xlwings
        self.loads = self.starts = True
        self.libraries, self.commands, self.pages = [], [], []
        self.settings, self.ended = {}, []
        self.clock = self.start_takes = self.crashes = 0
        self.python_says, self.is_dead = "", False

    @method
    def Save(self, key, text):
        self.settings[key] = text

    @method
    def Saved(self, key):
        return self.settings.get(key, "")

    @method
    def Clock(self):
        return self.clock

    @method
    def Kill(self, command):
        self.ended.append(command)

    @method
    def Load(self, path):
        self.libraries.append(path)
        return self.loads

    @method
    def Start(self, command):
        self.commands.append(command)
        self.clock += self.start_takes
        self.settings["drtcalc\\Excel\\python"] = self.python_says
        self.is_dead = False
        return self.starts

    @method
    def Browse(self, path):
        self.pages.append(path)
        return True

    @method
    def CallUDF(self, module, name, args):
        if self.crashes:
            self.crashes, self.is_dead = self.crashes - 1, True
        if self.is_dead:
            raise VBARuntimeError(462, "The remote server machine is unavailable")
        try:
            return to_vba(self.xlwings.call(name, *from_vba(args), module=module))
        except RuntimeError as error:  # COM raises the traceback in VBA
            raise VBARuntimeError(-2147467259, str(error)) from None


class Excel:
    """The add-in, loaded beside one empty workbook."""

    def __init__(self, addin, xlwings, monkeypatch):
        self.app = ExcelApplication()
        self.book = self.app.add_workbook()
        self.sheet = self.app.sheet(1)
        self.outside = Outside(xlwings)
        self.monkeypatch = monkeypatch
        self.caller, self.date_1904 = self.book.active_sheet.vba_get("Range", ["H1"]), False
        self.supply(Application, "Caller", lambda _: self.caller, as_method=False)
        self.supply(Workbook, "Date1904", lambda _: self.date_1904, as_method=False)
        self.supply(Application, "Path", lambda _: self.path, as_method=False)
        self.path = r"C:\Program Files\Microsoft Office\root\Office16"
        self.modules = read_modules(addin) | {"DrtWindows": WINDOWS}
        for name, source in self.modules.items():
            if not re.search("^Attribute VB_Base", source, re.MULTILINE):
                self.app.add_module(source, name=name)
        self.app.interpreter.run("Connect", [self.outside])

    def __call__(self, expression):
        """The value of a VBA expression, such as `R_layer(Range("A1"), 0.035)`."""
        name = f"Expression{len(self.app.interpreter.modules)}"
        source = f"Function {name}()\n{name} = {expression}\nEnd Function"
        self.app.add_module(source, name=f"Module{name}")
        return from_vba(self.app.interpreter.run(name, []))

    def run(self, macro, *args):
        self.app.interpreter.run(macro, list(args))

    def fill(self, rows):
        for number, row in enumerate(rows, 1):
            for column, value in zip("ABCDEFGH", row, strict=False):
                if value is not None:
                    self.sheet.set_value(f"{column}{number}", value)

    def supply(self, kind, name, function, as_method=True):
        """Give one of the model's classes a member for the length of a test."""
        marked = (method if as_method else member)(function, name=name)
        spec = type("StandIn", (VBAObject,), {name: marked})._vba_members[name.lower()]
        self.monkeypatch.setitem(kind._vba_members, name.lower(), spec)

    @property
    def messages(self):
        return [" ".join(map(str, dialog)) for dialog in self.app.dialogs]
