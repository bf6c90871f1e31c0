"""Why the add-in does not work on this PC, and how to mend it."""

import subprocess
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from drtcalc.hosts import installed
from drtcalc.hosts.excel import addin, faults, policies, settings, windows
from drtcalc.hosts.findings import Finding
from drtcalc.messages import Text

# os._exit, because xlwings ends every windowless Excel when Python exits normally.
_START_UP = "import os, drtcalc.udfs, xlwings.com_server; os._exit(0)"


def diagnose() -> list[Finding]:
    """What stops the functions from working in Excel for Windows; empty where it is absent."""
    if windows.is_office_from_store():
        return [Finding(False, Text("The add-in cannot work in this Excel."), faults.STORE)]
    if not windows.has_excel():
        return []
    findings = list(_addin(windows.addin_path()))
    findings += list(policies.blocks()) or [
        Finding(True, Text("No setting blocks the add-in's macros."))
    ]
    if reason := faults.last():
        # It may be over: the self-test, which follows, tells.
        findings.append(Finding(True, Text("Excel's last #N/A came from: {reason}", reason=reason)))
    return findings


def why_it_failed(values: Mapping[str, object]) -> Finding | None:
    """The cause of a failed self-test, where that lies between Excel and Python."""
    if reason := faults.last():
        return Finding(False, Text("Excel's call failed: {reason}", reason=reason), _mend(reason))
    if list(values.values()).count("#NAME?") > len(values) / 10:
        return Finding(
            False, Text("Excel did not run the add-in's macros."), policies.trust_center()
        )
    return None


def _mend(reason: str) -> Text:
    if "Could not activate" in reason:
        return Text(
            "Python starts, but Excel cannot reach it. Start Excel without 'Run as "
            "administrator', and restart the PC. If that does not help, show this line to your IT "
            "department: security software may stand between them."
        )
    return Text(
        "Python works outside Excel, so installing again will not help. Ask your IT department to "
        "let Excel load and start the programs in {folder}.",
        folder=sys.prefix,
    )


def _addin(path: Path) -> Iterator[Finding]:
    mend = installed.install_again("excel")
    if not path.exists():
        what = Text("The Excel add-in is not installed: {path} is missing.", path=path)
        yield Finding(False, what, mend)
        return
    record = addin.read_record(path)
    if record is None:
        yield Finding(
            False, Text("{path} is damaged, or was not built by drtcalc.", path=path), mend
        )
        return
    yield Finding(True, Text("The Excel add-in is installed: {path}", path=path))
    built, digest = record
    if mismatch := _mismatch(built, digest):
        yield Finding(False, mismatch, installed.install_again("excel", built.language))
    else:
        yield Finding(True, Text("It matches {versions}.", versions=_versions(built)))
        yield _python(built)


def _mismatch(built: settings.Settings, digest: str) -> Text | None:
    here = settings.current(built.language)
    if not Path(built.python).exists():
        return Text("The add-in's Python has moved or is gone: {path}", path=built.python)
    # Not the files themselves: two environments may link to one interpreter.
    if not Path(built.python).parent.samefile(Path(here.python).parent):
        return Text(
            "The add-in uses {built}, not this {here}.", built=built.python, here=here.python
        )
    if _versions(built) != _versions(here):
        return Text(
            "The add-in was built for {built}, but {here} are installed.",
            built=_versions(built),
            here=_versions(here),
        )
    if digest != addin.contents(built).digest:
        return Text("The add-in is stale: its functions or their help have changed.")
    return None


def _versions(tied_to: settings.Settings) -> list[str]:
    return [f"drtcalc {tied_to.drtcalc}", f"xlwings {tied_to.xlwings}"]


def _python(built: settings.Settings) -> Finding:
    mend = installed.restore_libraries(f"xlwings=={built.xlwings}")
    for bits in (32, 64):
        dll = Path(built.dll_folder, f"xlwings{bits}-{built.xlwings}.dll")
        if not dll.exists():
            return Finding(False, Text("xlwings' library is missing: {path}", path=dll), mend)
    if failure := start_failure():
        return Finding(False, Text("Python cannot serve Excel: {reason}", reason=failure), mend)
    return Finding(True, Text("Python starts, and loads the functions and xlwings."))


def start_failure() -> str:
    """Load what the server loads, with its options. The last line of the error, if any."""
    command = [sys.executable, *installed.PYTHON_OPTIONS, "-X", "utf8", "-c", _START_UP]
    try:
        done = subprocess.run(
            command,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=120,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    if done.returncode == 0:
        return ""
    return done.stderr.strip().rpartition("\n")[2] or f"exit status {done.returncode}"
