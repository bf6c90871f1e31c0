"""Send calls through xlwings' real `CallUDF` and converters, as Excel on Windows does.

    with Xlwings() as xlwings:
        xlwings.call("R_layer", Error("#N/A"), 0.035)  # "#N/A"

On Windows a call goes through xlwings' DLL and COM. Elsewhere, pywin32 has stand-ins.
An argument is None (an empty cell), a number, text, a bool, `OMITTED`, an `Error` or a list of
rows. A result is what VBA receives: one value, a flat list for one row, or a list of rows, with
each error as its name.
"""

import os
import pickle
import subprocess
import sys
from contextlib import ExitStack
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from unittest.mock import patch

from drtcalc.hosts.excel import settings
from support.xlwings_dll import Dll

# XlCVError in Excel's object model. COM carries each as the SCODE 0x800A0000 + number.
ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}
PARAMETER_NOT_FOUND = 0x80020004 - 2**32
OMITTED = object()


@dataclass(frozen=True)
class Error:
    """A cell that holds an error."""

    code: str


def as_com(value):
    """The value as pywin32 hands it over."""
    if value is OMITTED:
        return PARAMETER_NOT_FOUND
    if isinstance(value, list | tuple):
        return tuple(as_com(item) for item in value)
    if hasattr(value, "code"):
        return 0x800A0000 + ERROR_NUMBERS[value.code] - 2**32
    return float(value) if type(value) is int else value


class Xlwings(ExitStack):
    """One Python process, like the one that Excel starts."""

    def __init__(self, env=None):
        super().__init__()
        self.env = env or dict(os.environ)

    @cached_property
    def _process(self):
        script = Path(__file__).with_name("xlwings_windows.py")
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        return self.enter_context(
            subprocess.Popen([sys.executable, "-P", script], env=self.env, **pipes)
        )

    @cached_property
    def _server(self):
        tied_to = settings.current("en")
        dll = Dll(Path(tied_to.dll_folder, f"xlwings64-{tied_to.xlwings}.dll"))
        # The DLL keeps one process for each command, hence the last word.
        command = f'"{sys.executable}" -m drtcalc.hosts.excel.server $(CLSID) {os.urandom(4).hex()}'
        self.callback(dll.stop, command)
        with patch.dict(os.environ, self.env):
            return dll.start(command)

    def ask(self, action, *args):
        pickle.dump((action, *args), self._process.stdin)
        self._process.stdin.flush()
        ok, answer = pickle.load(self._process.stdout)
        if not ok:
            raise RuntimeError(answer)
        return answer

    def call(self, name, *args, module="drtcalc.udfs", as_ranges=False):
        """The add-in passes values; xlwings' own wrappers pass Range objects (`as_ranges`)."""
        if sys.platform == "win32" and not as_ranges:
            return self._server.call(module, name, as_com(args))
        ranges = {i for i, arg in enumerate(args) if as_ranges and arg is not OMITTED}
        return self.ask("call", module, name, as_com(args), ranges)
