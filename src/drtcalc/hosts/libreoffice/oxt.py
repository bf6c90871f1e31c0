"""Builds the .oxt file: wrappers and help from the catalogue, and a copy of drtcalc."""

import hashlib
import io
import json
import sys
import zipfile
from itertools import groupby
from pathlib import Path
from string import Template
from xml.sax.saxutils import escape

import drtcalc
from drtcalc.catalog import TOPICS, entries
from drtcalc.files import write_atomic
from drtcalc.hosts.libreoffice.extension import STATUS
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


def build(output: Path, language: str = "en") -> None:
    """Write the extension, tied to this interpreter for the functions that need the solver."""
    texts = _texts(language)
    fields = {name: escape(text) for name, text in texts.items()} | {"version": drtcalc.__version__}
    members: dict[str, bytes | str] = {
        "loader.py": _LOADER,
        "wrappers.bas": wrappers(),
        "help.txt": _help(language),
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
        "explain": Text("Explain the selected cell"),
        "help": Text("List of functions"),
        "no call": Text(
            "This cell made no call to drtcalc. Either its formula has no drtcalc function, or "
            "one of its inputs shows an error: mend that cell first."
        ),
        "protected": Text(
            "This sheet is read-only or has a password. Unlock it, or ask DRT_message elsewhere."
        ),
        "fault": Text("drtcalc could not answer: {error}", error="{error}"),
        "no solver": Text(
            "This function needs the solver in {interpreter}, which does not answer. "
            "Run `drtcalc install libreoffice` on this computer.",
            interpreter="{interpreter}",
        ),
        "old python": Text(
            "LibreOffice's own Python {version} is older than 3.11, and {interpreter} does not "
            "answer. Update LibreOffice, or run `drtcalc install libreoffice` on this computer.",
            version="{version}",
            interpreter="{interpreter}",
        ),
    }
    return {name: text.render(language) for name, text in texts.items()}


def _help(language: str) -> str:
    """Calc's function wizard does not list Basic functions, so the menu shows this page."""
    lines = []
    for topic, members in groupby(entries(), key=lambda entry: entry.topic):
        lines += [TOPICS[topic].render(language).upper(), ""]
        for entry in members:
            lines += [entry.signature.replace(",", ";"), translate(entry.summary, language)]
            lines += [f"    {p.name}: {p.help_text(language)}" for p in entry.parameters]
            lines.append("")
    return "\n".join(lines)
