"""The commands behind the buttons of Excel's ribbon and LibreOffice's menu."""

import subprocess
import sys
from pathlib import Path
from typing import Literal, NamedTuple

from drtcalc.files import FileError
from drtcalc.hosts.installed import PYTHON_OPTIONS
from drtcalc.messages import Text

_TIME_LIMIT = 900  # s; the spreadsheet program waits meanwhile
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Task(NamedTuple):
    label: Text  # also the name that is offered for the file
    tip: Text
    command: tuple[str, ...]
    source: Literal["", "workbook", "drawing", "folder"] = ""
    suffix: str = ".xlsx"  # "" keeps the workbook's own
    translates: bool = True  # else the result keeps the workbook's language


def _new(template: str, label: Text, tip: Text) -> Task:
    return Task(label, tip, ("new", template, "--force"))  # the user has agreed to replace


TASKS = {
    "NewProject": _new(
        "project", Text("New project"), Text("Start a workbook for a whole building.")
    ),
    "NewBlank": Task(
        Text("Empty project"),
        Text("Start a project without the example."),
        ("new", "project", "--force", "--blank"),
    ),
    "NewWindows": _new(
        "windows", Text("New window schedule"), Text("Start a workbook for windows and doors.")
    ),
    "NewBridge": _new(
        "bridge", Text("New thermal bridge"), Text("Start a workbook for a construction node.")
    ),
    "NewMoisture": _new(
        "moisture", Text("New moisture study"), Text("Start a workbook for condensation and mould.")
    ),
    "Note": Task(
        Text("Calculation note"),
        Text("Write the note for this workbook, with every step and clause."),
        ("report",),
        "workbook",
        ".html",
    ),
    "ShortNote": Task(
        Text("Short note"),
        Text("Write the note for the client: summary, elements and build-ups."),
        ("report", "--short"),
        "workbook",
        ".html",
    ),
    "Standalone": Task(
        Text("Standalone copy"),
        Text("Write a copy of this project that calculates with nothing installed."),
        ("convert", "--force", "--standalone"),
        "workbook",
        translates=False,
    ),
    "Update": Task(
        Text("Update the project"),
        Text(
            "Write this project anew, linked to drtcalc: in the newest format, with room for more "
            "rows, and no longer frozen."
        ),
        ("convert", "--force", "--linked"),
        "workbook",
        translates=False,
    ),
    "Freeze": Task(
        Text("Frozen copy"),
        Text("Write a copy with fixed results, for someone without drtcalc."),
        ("freeze",),
        "workbook",
        "",
    ),
    "Batch": Task(
        Text("Summary of a folder"),
        Text("Recalculate every project in a folder, and list their results."),
        ("batch",),
        "folder",
    ),
    "Bridge": Task(
        Text("Bridge report"),
        Text("Write the report on the thermal bridges of this workbook."),
        ("bridge",),
        "workbook",
        ".html",
    ),
    "Drawing": Task(
        Text("Report on a drawing"),
        Text("Solve a thermal bridge or a frame from a DXF or TOML file, and write its report."),
        ("bridge",),
        "drawing",
        ".html",
    ),
}
# Excel runs all of `doctor` instead, which needs LibreOffice to be closed.
SELF_TEST = Task(
    Text("Check the installation"),
    Text("Find what stops the functions from working, and how to mend it."),
    ("doctor",),
)


def run(task: Task, language: str, source: str, target: str) -> str:
    """Write `target`. Gives what the user must read besides: the faults that a page would show."""
    before = _identity(target)
    python = [sys.executable, *PYTHON_OPTIONS, "-X", "utf8"]
    arguments = [*task.command, *filter(None, [source]), *["--lang", language] * task.translates]
    done = subprocess.run(
        [*python, "-m", "drtcalc", *arguments, "-o", target],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=_TIME_LIMIT,
        creationflags=_NO_CONSOLE,
    )
    # Python itself also exits with 1, after a crash.
    if done.returncode not in (0, 1) or _identity(target) == before:
        raise FileError((done.stderr.strip() or done.stdout.strip()).rpartition("\n")[2])
    return done.stdout.strip() if done.returncode and task.suffix != ".html" else ""


def _identity(path: str) -> tuple[int, int] | None:
    try:
        status = Path(path).stat()
    except OSError:
        return None
    return status.st_ino, status.st_mtime_ns
