"""The add-in's VBA: the modules in vba/, and those generated from the catalogue.

All of it is ASCII, so it reads the same in every Windows code page.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from importlib import resources
from inspect import Parameter

from drtcalc.catalog import Entry
from drtcalc.hosts.excel import faults, windows
from drtcalc.hosts.excel.functions import signature
from drtcalc.hosts.excel.settings import Settings
from drtcalc.hosts.installed import PYTHON_OPTIONS, install_again
from drtcalc.hosts.tasks import TASKS
from drtcalc.messages import Text

_TEXTS = {
    "no_python": Text(
        "drtcalc cannot start Python, so its functions show #N/A. On the drtcalc tab, press "
        "Check the installation to learn how to mend it. The reason:"
    ),
    "stopped": Text("Python stopped twice during one call."),
    "store": faults.STORE,
    "no_library": Text("Windows does not load this file, with error"),
    "try_again": Text("Try again now? Excel may have to wait for up to two minutes."),
    "fault": Text(
        "This cell shows #N/A because the call did not get through; its input was not refused. "
        "On the drtcalc tab, press Check the installation. The reason:"
    ),
    "not_synchronised": Text(
        "That folder of OneDrive or SharePoint is not on this PC. Choose one under This PC, or "
        "synchronise it first."
    ),
    "no_workbook": Text("Open a workbook and select a cell first."),
    "replace": Text("This file exists. Replace it?"),
    **{name: task.label for name, task in TASKS.items()},
}
_LINE = 800  # VBA allows 1,023 characters


def modules(entries: Sequence[Entry], settings: Settings) -> dict[str, str]:
    sources = {
        file.name.removesuffix(".bas"): file.read_text("ascii")
        for file in resources.files(__package__).joinpath("vba").iterdir()
        if file.name.endswith(".bas")
    }
    sources["DrtWindows"] = sources["DrtWindows"].replace("{xlwings}", settings.xlwings)
    sources["DrtSettings"] = _settings(settings, entries)
    sources["DrtTasks"] = _tasks()
    topics = defaultdict(list)
    for entry in entries:
        topics["Topic" + entry.topic.title().replace(" ", "")].append(_wrapper(entry))
    for name, wrappers in topics.items():
        sources[name] = "\n".join(["Option Explicit\n", *wrappers])
    return dict(sorted(sources.items()))


def returning(function: str, text: str) -> list[str]:
    """Statements that make `function` return `text`, whatever its characters and its length."""
    lines = [f'{function} = ""']
    for plain, other in re.findall(r"([ -~]{1,200})|(.)", text, re.DOTALL):
        if plain:
            terms = ['"' + plain.replace('"', '""') + '"']
        else:
            units = memoryview(other.encode("utf-16-le", "surrogatepass")).cast("H")
            terms = [f"ChrW({unit})" for unit in units]
        for term in terms:
            if len(lines[-1]) + len(term) > _LINE:
                lines.append(f"{function} = {function}")
            lines[-1] += f" & {term}"
    return [lines[0].replace(' = "" & ', " = ", 1), *lines[1:]]


def _settings(settings: Settings, entries: Sequence[Entry]) -> str:
    options = " ".join(PYTHON_OPTIONS)
    # No shell stands between: the DLL fills in $(CLSID) and hands this to CreateProcess.
    command = (
        f'"{windows.startable(settings.python)}" {options} -m drtcalc.hosts.excel.server $(CLSID)'
    )
    lines = ["Option Explicit", "Option Private Module"]
    for name, text in (
        ("DrtCommand", command),
        ("DrtInterpreter", settings.python),
        ("DrtCheckArguments", f"{options} -m drtcalc doctor --lang {settings.language} --wait"),
        ("DrtFunctionNames", "".join(f"|{entry.name.lower()}" for entry in entries) + "|"),
        ("DrtDllFolder", settings.dll_folder),
        ("DrtLanguage", settings.language),
    ):
        lines += ["", f"Public Function {name}() As String"]
        lines += [f"    {line}" for line in returning(name, text)]
        lines += ["End Function"]
    lines += ["", "Public Function DrtText(ByVal key As String) As String", "    Select Case key"]
    gone = Text("drtcalc's Python is gone. {advice}", advice=install_again("excel"))
    for key, message in (_TEXTS | {"python_gone": gone}).items():
        lines += [f'        Case "{key}"']
        text = message.render(settings.language)
        lines += [f"            {line}" for line in returning("DrtText", text)]
    return "\n".join([*lines, "    End Select", "End Function", ""])


def _tasks() -> str:
    lines = ["Option Explicit", "Option Private Module"]
    for name, task in TASKS.items():
        lines += ["", f"Public Sub DrtOn{name}(control As IRibbonControl)"]
        lines += [f'    DrtRunTask "{name}", "{task.source}", "{task.suffix}"', "End Sub"]
    return "\n".join([*lines, ""])


def _wrapper(entry: Entry) -> str:
    declared, passed, body, rest = [], [], [], ""
    for name, parameter in signature(entry).parameters.items():
        if parameter.kind is Parameter.VAR_POSITIONAL:
            declared.append(f"ParamArray {name}() As Variant")
            # VBA passes on only a copy of a ParamArray.
            body = ["Dim drtRest As Variant", f"drtRest = {name}"]
            rest = ", drtRest"
        else:
            optional = "" if parameter.default is Parameter.empty else "Optional "
            declared.append(f"{optional}{name} As Variant")
            passed.append(name)
    body.append(f'{entry.name} = DrtCall("{entry.name}", Array({", ".join(passed)}){rest})')
    head = f"Public Function {entry.name}({', '.join(declared)}) As Variant"
    return "\n".join([head, *(f"    {line}" for line in body), "End Function", ""])
