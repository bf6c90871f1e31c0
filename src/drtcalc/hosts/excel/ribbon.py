"""What the ribbon's buttons do. Each answers VBA with (True, result) or (False, reason)."""

import shutil
import tempfile
from collections.abc import Callable, Sequence
from functools import wraps
from inspect import signature
from itertools import groupby
from pathlib import Path
from typing import Any

import xlwings

import drtcalc
from drtcalc import catalog
from drtcalc.files import FileError, write_atomic
from drtcalc.hosts import installed, no_call, tasks
from drtcalc.hosts.excel import dates, layout, onedrive
from drtcalc.messages import Text

_COPY_PREFIX = "copy-"
_LONGEST_MESSAGE = 800  # VBA's message box drops what passes about 1,000 characters


def _action(work: Callable[..., object]) -> Any:
    @wraps(work)
    def answer(*args: object) -> list[object]:
        try:
            return [True, work(*args)]
        except Exception as error:  # whatever it is, the user gets one line and no traceback
            return [False, str(error) or type(error).__name__]

    declared = signature(work)
    answer.__annotations__ = {}  # xlwings would take them for converters
    for name in declared.parameters:
        answer = xlwings.arg(name, "raw")(answer)
    return xlwings.func(answer)


@_action
def explain(language: str, address: str, formula: str, calls: Sequence[Sequence[Any]]) -> str:
    """A page with the steps of each (name, arguments, from_1904) that the cell's formula called."""
    # Excel may calculate a cell more than once.
    distinct = {repr(call): call for call in calls or ()}.values()
    if not distinct:
        raise FileError(_why_no_call(address, formula).render(language))
    explained = [catalog.explain(call[0], dates.arguments(*call)) for call in distinct]
    return _page("explanation.html", language, title=address, formula=formula, calls=explained)


def _why_no_call(address: str, formula: str) -> Text:
    """With too few or too many arguments, Excel shows #VALUE! without calling the function."""
    if advice := no_call.advice(formula):
        return advice
    names = no_call.called_names(formula)
    named = dict.fromkeys(entry.signature for entry in map(catalog.lookup, names) if entry)
    if not named:
        return Text(
            "{address} makes no call to drtcalc. Select the cell that holds the function. "
            "{project}",
            address=address,
            project=no_call.IN_A_PROJECT,
        )
    return Text(
        "Excel did not call the function in {address}: an argument is missing or one too many, "
        "or an IF skips it. It takes: {signatures}",
        address=address,
        signatures=", ".join(named),
    )


@_action
def manual(language: str) -> str:
    return str(installed.manual(language) or _list_of_functions(language))


@_action
def help_page(language: str) -> str:
    return _list_of_functions(language)


def _list_of_functions(language: str) -> str:
    by_topic = groupby(catalog.entries(), key=lambda entry: entry.topic)
    topics = [(catalog.TOPICS[topic], list(members)) for topic, members in by_topic]
    advice = Text(
        "Type a function in any cell, or pick it in the function wizard under DRT. "
        "#VALUE! is a refusal: select the cell and press Explain cell to read why."
    )
    return _page("help.html", language, title=Text("Functions"), advice=advice, topics=topics)


@_action
def exists(path: str) -> bool:
    return Path(path).exists()


@_action
def local_path(address: str) -> str:
    """Empty for a folder of OneDrive or SharePoint that is not synchronised to this PC."""
    return str(onedrive.local_path(address) or "")


@_action
def place_for_copy(book_name: str) -> str:
    """Where Excel may save a copy of a workbook, under its own name."""
    name = Path(book_name).name
    folder = tempfile.mkdtemp(prefix=_COPY_PREFIX, dir=_scratch())
    return str(Path(folder, name if Path(name).suffix else f"{name}.xlsx"))


@_action
def run_task(language: str, task: str, source: str, target: str) -> str:
    """Write `target`, and give what the user must read beside it."""
    remarks = _run(language, task, source, target)
    if len(remarks) <= _LONGEST_MESSAGE:
        return remarks
    whole = _scratch() / "remarks.txt"
    write_atomic(whole, remarks.encode("utf-8-sig"))
    return f"{remarks[: _LONGEST_MESSAGE - len(str(whole))]}…\n\n{whole}"


# The add-ins that are installed already ask for these two by name.


@_action
def new_project(language: str, target: str) -> str:
    _run(language, "NewProject", "", target)
    return target


@_action
def calculation_note(language: str, copy: str, target: str) -> str:
    _run(language, "Note", copy, target)
    return target


def _run(language: str, task: str, source: str, target: str) -> str:
    """A source that `place_for_copy` named is removed afterwards."""
    folder = Path(source).parent
    try:
        return tasks.run(tasks.TASKS[task], language, source, target)
    finally:
        if folder.parent == _scratch() and folder.name.startswith(_COPY_PREFIX):
            shutil.rmtree(folder, ignore_errors=True)


def _page(name: str, language: str, **values: object) -> str:
    path = _scratch() / name
    page = layout.render(name, language, version=drtcalc.__version__, **values)
    write_atomic(path, page.encode(errors="replace"))
    return str(path)


def _scratch() -> Path:
    """In Windows' temporary folder, which belongs to one user."""
    folder = Path(tempfile.gettempdir(), "drtcalc")
    folder.mkdir(exist_ok=True)
    return folder
