"""Builds the .oxt file: wrappers and help from the catalogue, and a copy of drtcalc."""

import hashlib
import io
import json
import sys
import zipfile
from pathlib import Path
from string import Template
from xml.sax.saxutils import escape

import drtcalc
from drtcalc.catalog import TOPICS, entries, find
from drtcalc.files import write_atomic
from drtcalc.hosts import installed, no_call
from drtcalc.hosts.libreoffice.dispatch import MENU_TASKS
from drtcalc.hosts.libreoffice.extension import SERVICE, STATUS
from drtcalc.inputs import Date, Kind, TableOf
from drtcalc.messages import Text, translate
from drtcalc.moisture.months import Month

_HERE = Path(__file__).parent
_PACKAGE = Path(drtcalc.__file__).parent
_NOT_NEEDED = ("cli/", "report/", "templates/", "hosts/excel/", "recalc/")

_LOADER = """\
from drtcalc_extension.component import implementations

g_ImplementationHelper = implementations()
"""

# Every wrapper takes any number of arguments: the catalogue refuses too few or too many, where
# Basic would open an error box or drop them.
_WRAPPER = """
Function {name}(ParamArray drtcalc_cells())
    {name} = drtcalc_call("{name}", drtcalc_cells)
End Function
"""
_MENU_ITEM = """\
          <node oor:name="m{number:02}" oor:op="replace">
            <prop oor:name="URL"><value>{url}</value></prop>
            <prop oor:name="Title"><value>{title}</value></prop>
            <prop oor:name="Target"><value>_self</value></prop>
          </node>"""
# What most users come for heads the list of functions.
_COMMON = (
    "U_layers R_layer R_layers lambda_default Uw U_slab H_T K_level check_element "
    "DRT_message DRT_doubts DRT_explain"
)


def build(output: Path, language: str = "en") -> None:
    """Write the extension, tied to this interpreter for the functions that need the solver."""
    texts = _texts(language)
    fields = {
        "version": drtcalc.__version__,
        "menu": _menu(texts, bool(installed.manual(language))),
    }
    members: dict[str, bytes | str] = {
        "loader.py": _LOADER,
        "wrappers.bas": wrappers(),
        "help.json": json.dumps(_help(language)),
        "settings.json": json.dumps(settings(language), indent=1),
    }
    for name, content in _files(_HERE / "package").items():
        members[name] = Template(content.decode()).substitute(fields)
    for name, content in _files(_HERE / "extension").items():
        members[f"pythonpath/drtcalc_extension/{name}"] = content
    for name, content in _library().items():
        members[f"library/drtcalc/{name}"] = content

    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    write_atomic(output, data.getvalue())


def wrappers() -> str:
    """The Basic module that gives each function its plain name."""
    names = [STATUS, *(entry.name for entry in entries())]
    runtime = (_HERE / "runtime.bas").read_text(encoding="utf-8")
    return runtime + "".join(_WRAPPER.format(name=name) for name in names)


def settings(language: str) -> dict[str, object]:
    """What the extension must know before it has loaded the catalogue, or where it cannot."""
    return {
        "build": {
            "version": drtcalc.__version__,
            "fingerprint": fingerprint(),
            "interpreter": sys.executable,
        },
        "language": language,
        "functions": [entry.name for entry in entries()],
        "solvers": [entry.name for entry in entries() if entry.solver],
        "dated": [e.name for e in entries() if any(_takes_dates(p.kind) for p in e.parameters)],
        "variadic": [entry.name for entry in entries() if entry.variadic],
        "manual": str(installed.manual(language) or ""),
        "tasks": {name: [task.source, task.suffix] for name, task in MENU_TASKS.items()},
        "texts": _texts(language),
    }


def _takes_dates(kind: Kind) -> bool:
    return "month" in kind.columns if isinstance(kind, TableOf) else isinstance(kind, Date | Month)


def fingerprint() -> str:
    """Changes whenever the code or the tables in the extension would."""
    digest = hashlib.sha256()
    for name, content in _library().items():
        digest.update(name.encode() + content)
    return digest.hexdigest()


def _library() -> dict[str, bytes]:
    files = _files(_PACKAGE)
    return {name: content for name, content in files.items() if not name.startswith(_NOT_NEEDED)}


def _files(folder: Path) -> dict[str, bytes]:
    paths = sorted(p for p in folder.rglob("*") if p.is_file() and "__pycache__" not in p.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _texts(language: str) -> dict[str, str]:
    """The extension's own texts. It fills in the fields that are left open here."""
    texts = {
        "explain": Text("Explain cell"),
        "help": Text("List of functions"),
        "manual": Text("Help"),
        **{name: task.label for name, task in MENU_TASKS.items()},
        "search": Text("Search"),
        "arguments": Text("Arguments, as in a formula"),
        "insert": Text("Insert"),
        "close": Text("Close"),
        "replace cell": Text("The selected cell is not empty. Replace what it holds?"),
        "no room": Text(
            "The result fills {range}, which is not empty. Select a cell with room to its right "
            "and below it.",
            range="{range}",
        ),
        "own file": Text("That is the workbook itself. Choose another name for the copy."),
        "in a project": no_call.IN_A_PROJECT,
        "no call": Text(
            "This cell made no call to drtcalc. Either its formula has no drtcalc function, or "
            "one of its inputs shows an error: mend that cell first."
        ),
        "protected": Text(
            "This sheet is read-only or has a password. Unlock it, or ask DRT_message elsewhere."
        ),
        "fault": Text("drtcalc could not answer: {error}", error="{error}"),
        "no solver": Text(
            "This needs the Python in {interpreter}, which does not answer. Install drtcalc on "
            "this computer, or install it again.",
            interpreter="{interpreter}",
        ),
        "old python": Text(
            "LibreOffice's own Python {version} is older than 3.11, and {interpreter} does not "
            "answer. Update LibreOffice, or install drtcalc on this computer.",
            version="{version}",
            interpreter="{interpreter}",
        ),
    }
    return {name: text.render(language) for name, text in texts.items()}


def _menu(texts: dict[str, str], has_manual: bool) -> str:
    new = [name for name, task in MENU_TASKS.items() if task.command[0] == "new"]
    others = [name for name in MENU_TASKS if name not in (*new, "Check")]
    manual = ["manual"] if has_manual else []
    return "\n".join(
        _MENU_ITEM.format(
            number=number,
            url=f"service:{SERVICE}?{name}" if name else "private:separator",
            title=escape(texts.get(name, "")),
        )
        for number, name in enumerate(
            ["explain", "help", "", *new, "", *others, "", *manual, "Check"]
        )
    )


def _help(language: str) -> list[dict[str, str]]:
    """Calc's function wizard does not list Basic functions, so the menu has a list of its own."""
    common = [find(name) for name in _COMMON.split()]
    return [
        {
            "name": entry.name,
            "signature": entry.signature.replace(",", ";"),
            "summary": translate(entry.summary, language),
            "topic": TOPICS[entry.topic].render(language),
            "help": entry.help_text(language, examples=False),
        }
        for entry in dict.fromkeys([*common, *entries()])
    ]
