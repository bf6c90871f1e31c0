"""What the entries of the DRT menu do."""

from __future__ import annotations

import tempfile
from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.beans import PropertyValue

from . import dialog, selection
from .function_list import FunctionList
from .session import SETTINGS, TEXTS, create, router

_FILTERS = {".xlsx": "Calc MS Excel 2007 XML", ".xlsm": "Calc MS Excel 2007 VBA XML"}


def choose(command: str, document: Any) -> None:
    try:
        said = _do(command, document)
    except Exception as error:  # LibreOffice would drop it without a word
        said = TEXTS["fault"].format(error=getattr(error, "Message", None) or repr(error))
    if said:
        dialog.show(document, TEXTS[command], said)


def _do(command: str, document: Any) -> str:
    if command == "explain":
        return selection.explain(document)
    if command == "help":
        return _insert_function(document)
    if command == "manual":
        _open(SETTINGS["manual"])
        return ""
    return _task(command, document)


def _insert_function(document: Any) -> str:
    chosen = FunctionList().ask(document)
    if chosen is None:
        return ""
    cell = selection.selected_cell(document)
    if cell is not None and cell.Formula and not dialog.agrees(document, TEXTS["replace cell"]):
        return ""
    return selection.insert(document, *chosen)


def _task(name: str, document: Any) -> str:
    needs, suffix = SETTINGS["tasks"][name]
    source = ""
    if needs in ("drawing", "folder"):
        source = dialog.choose_source(needs, TEXTS[name])
        if not source:
            return ""
    if name == "Check":
        target = str(Path(tempfile.mkdtemp(prefix="drtcalc-"), "self-test.xlsx"))
    else:
        offered = (
            f"{_own_name(document).stem} - {TEXTS[name]}" if needs == "workbook" else TEXTS[name]
        )
        target = dialog.choose_target(document, offered, suffix or _own_name(document).suffix)
    if not target:
        return ""
    progress = document.CurrentController.StatusIndicator
    progress.start(f"{TEXTS[name]}…", 1)
    try:
        written, said = run_task(document, name, source, target)
    finally:
        progress.end()
    if written:
        _open(target)
    return said


def run_task(document: Any, name: str, source: str, target: str) -> tuple[bool, str]:
    """A workbook is read from a copy, which holds its unsaved changes."""
    is_local = document.URL.startswith("file:")
    if (
        is_local
        and Path(unohelper.fileUrlToSystemPath(document.URL)).resolve() == Path(target).resolve()
    ):
        return False, TEXTS["own file"]
    if SETTINGS["tasks"][name][0] != "workbook":
        return router.run_task(name, source, target)
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder, _own_name(document))
        kind = PropertyValue(Name="FilterName", Value=_FILTERS[copy.suffix])
        document.storeToURL(copy.as_uri(), (kind,))
        return router.run_task(name, str(copy), target)


def _own_name(document: Any) -> Path:
    """The document's name as an Excel workbook."""
    name = Path(document.Title.replace("/", " ").replace("\\", " "))
    suffix = name.suffix.lower()
    return name.with_suffix(suffix if suffix in _FILTERS else ".xlsx")


def _open(path: str) -> None:
    url = Path(path).as_uri()
    if path.lower().endswith(".html"):
        create("com.sun.star.system.SystemShellExecute").execute(url, "", 0)
    else:
        create("com.sun.star.frame.Desktop").loadComponentFromURL(url, "_default", 0, ())


# For a script: what the entries do, without their windows.
WITHOUT_WINDOWS: dict[str, Any] = {
    "Explain": selection.explain,
    "Insert": selection.insert,
    "Task": run_task,
}
