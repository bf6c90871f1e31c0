"""The far side of `xlwings_calls`: xlwings' real Windows code, without COM.

Where pywin32 is absent it has stand-ins. Run as a script, because that changes
`sys.modules` and xlwings for good.
"""

import ctypes
import datetime
import os
import pickle
import sys
import traceback
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import DEFAULT, MagicMock, patch

RANGE = "{00020846-0000-0000-C000-000000000046}"
PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone "
    "win32com win32com.client win32com.server win32com.server.dispatcher "
    "win32com.server.policy win32com.server.util"
)


def import_xlwings_as_on_windows():
    if sys.platform == "win32":
        from xlwings import com_server, udfs

        return com_server.XLPython(), udfs
    for name in PYWIN32.split():
        sys.modules[name] = MagicMock(name=name)
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    types = sys.modules["pywintypes"]
    types.TimeType = datetime.datetime
    types.com_error = type("com_error", (Exception,), {})
    types.IID = str
    client = sys.modules["win32com.client"]
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(client, name, type(name, (), {}))
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError("not a Python COM object")
    sys.modules["pythoncom"].__file__ = "pythoncom.dll"

    import xlwings

    with patch.multiple(ctypes, create=True, windll=DEFAULT, oledll=DEFAULT, PyDLL=DEFAULT):
        from xlwings import _xlwindows, com_server, udfs

    # What xlwings' own __init__ does on Windows.
    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return com_server.XLPython(), udfs


def com_range(value):
    """As much of Excel's Range as xlwings touches to read it."""
    rows = value if isinstance(value, tuple) else ((value,),)
    attributes = SimpleNamespace(iid=sys.modules["pywintypes"].IID(RANGE))
    info = SimpleNamespace(GetTypeAttr=lambda: attributes)
    return SimpleNamespace(
        _oleobj_=SimpleNamespace(GetTypeInfo=lambda: info),
        Value=value,
        Worksheet=MagicMock(),
        Row=1,
        Column=1,
        Rows=SimpleNamespace(Count=len(rows)),
        Columns=SimpleNamespace(Count=len(rows[0])),
    )


def import_functions(udfs, module):
    """Press xlwings' Import Functions button: the VBA that it writes and the help that it sets."""
    written = []
    book = MagicMock()
    book.Name = "Book1.xlsm"
    book.Application.Version = "16.0"
    book.VBProject.VBComponents.Import = lambda path: written.append(Path(path).read_text("utf-8"))
    udfs.get_udf_module(module, None)
    udfs.import_udfs(module, book)
    calls = book.Application.MacroOptions.call_args_list
    return written[0], {call.args[0].split("!")[1]: dict(call.kwargs) for call in calls}


def main():
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    server, udfs = import_xlwings_as_on_windows()

    def call(module, name, args, as_ranges):
        args = tuple(com_range(arg) if i in as_ranges else arg for i, arg in enumerate(args))
        return server.CallUDF(module, name, args)

    actions = {
        "call": call,
        "import_functions": lambda module: import_functions(udfs, module),
    }
    while True:
        try:
            action, *args = pickle.load(sys.stdin.buffer)
        except EOFError:
            os._exit(0)  # xlwings' exit handler would look for Excel processes to end
        try:
            answer = True, actions[action](*args)
        except Exception:
            answer = False, traceback.format_exc()
        pickle.dump(answer, answers)
        answers.flush()


if __name__ == "__main__":
    main()
