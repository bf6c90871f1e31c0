"""Asks the real LibreOffice what it has loaded, and has it calculate a workbook."""

import json
import re
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from drtcalc import __version__
from drtcalc.files import FileError
from drtcalc.hosts.findings import Finding
from drtcalc.hosts.installed import install_again
from drtcalc.hosts.libreoffice import office, oxt
from drtcalc.hosts.libreoffice.extension import OLDEST_PYTHON, STATUS
from drtcalc.hosts.libreoffice.installation import is_listed
from drtcalc.messages import Text

_CACHED_RESULT = re.compile(rb"(</f>|<f\b[^>]*/>)\s*<v>[^<]*</v>")


def run_workbook(path: Path) -> dict[str, object] | None:
    """The first sheet's values after a full recalculation; None where LibreOffice is absent."""
    import openpyxl

    soffice = office.find("soffice")
    if soffice is None:
        return None
    with tempfile.TemporaryDirectory() as folder:
        copy, done = Path(folder, "book.xlsx"), Path(folder, "done")
        _copy_without_results(path, copy)
        options = ("--headless", "--norestore", "--convert-to", "xlsx", "--outdir", done)
        _, output = office.run(soffice, *options, copy)
        if not (done / copy.name).is_file():  # soffice reports success even so
            raise FileError(
                Text(
                    "LibreOffice did not calculate the workbook. Close it and try again. {output}",
                    output=output,
                )
            )
        sheet = openpyxl.load_workbook(done / copy.name, data_only=True).worksheets[0]
    return {cell.coordinate: cell.value for row in sheet for cell in row if cell.value is not None}


def _copy_without_results(path: Path, copy: Path) -> None:
    """LibreOffice shows cached values as they are, but calculates a formula that has none."""
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            is_sheet = name.startswith("xl/worksheets/")
            target.writestr(name, _CACHED_RESULT.sub(rb"\1", data) if is_sheet else data)


def diagnose() -> list[Finding]:
    """What stops the functions from working in LibreOffice; empty where it is absent."""
    unopkg = office.find("unopkg")
    if unopkg is None:
        return []
    try:
        status = _status()
        if status is None:
            return [_why_not_loaded(unopkg)]
    except FileError as error:
        return [
            Finding(
                False, error.args[0], Text("Close LibreOffice, and check the installation again.")
            )
        ]
    return [_version(status), _python(status), _interpreter(status)]


def _status() -> dict[str, Any] | None:
    import openpyxl

    book = openpyxl.Workbook()
    book.active["A1"] = f"={STATUS}()"
    with tempfile.TemporaryDirectory() as folder:
        book.save(probe := Path(folder, "status.xlsx"))
        answer = str((run_workbook(probe) or {}).get("A1"))
    return dict(json.loads(answer)) if answer.startswith("{") else None


def _why_not_loaded(unopkg: Path) -> Finding:
    if not (is_listed(unopkg, shared=False) or is_listed(unopkg, shared=True)):
        return _reinstall(Text("The extension is not installed."))
    return Finding(
        False,
        Text("The extension is installed, but its functions do not answer."),
        Text(
            "Restart LibreOffice and see that drtcalc is enabled in Tools > Extensions. In Tools > "
            "Options > Advanced > Expert Configuration, DisableMacrosExecution must be false. "
            "On Linux, install LibreOffice's Python support (python3-uno)."
        ),
    )


def _version(status: dict[str, Any]) -> Finding:
    if status["version"] != __version__:
        return _reinstall(
            Text(
                "The extension is version {built}, but drtcalc is {here}.",
                built=status["version"],
                here=__version__,
            )
        )
    if status["fingerprint"] != oxt.fingerprint():
        return _reinstall(Text("The extension was built from other code than this."))
    return Finding(
        True, Text("The extension is loaded and up to date (version {here}).", here=__version__)
    )


def _python(status: dict[str, Any]) -> Finding:
    version = "{}.{}".format(*status["python"])
    if tuple(status["python"]) >= OLDEST_PYTHON:
        what = Text("LibreOffice's own Python {version} runs the closed forms.", version=version)
    else:
        what = Text(
            "LibreOffice's own Python {version} is older than 3.11, so every function runs in "
            "{path}.",
            version=version,
            path=status["interpreter"],
        )
    return Finding(True, what)


def _interpreter(status: dict[str, Any]) -> Finding:
    path = Path(status["interpreter"])
    if path.is_file():
        return Finding(True, Text("Thermal bridges and frames are solved in {path}.", path=path))
    return _reinstall(Text("The extension calls {path}, which has moved.", path=path))


def _reinstall(what: Text) -> Finding:
    return Finding(False, what, install_again("libreoffice"))
