"""`drtcalc doctor`."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import click

from drtcalc.cli.app import PATH, app
from drtcalc.cli.language import Lang, language_option, spoken
from drtcalc.cli.terminal import console
from drtcalc.files import FileError, write_atomic
from drtcalc.hosts.findings import Finding
from drtcalc.messages import Text

_FAILURES_SHOWN = 5
_MARGIN = 13  # where a finding's text starts


class Host(NamedTuple):
    name: Text
    diagnose: Callable[[], list[Finding]]
    run_workbook: Callable[[Path], dict[str, object] | None]
    why_it_failed: Callable[[Mapping[str, object]], Finding | None] = lambda values: None


@app.command()
@language_option("Language of the answer; else the system's.")
@click.option("--wait", is_flag=True, help="Keep the window open until Enter is pressed.")
@click.option("--output", "-o", type=PATH, help="Only write the self-test, to a new .xlsx file.")
def doctor(lang: Lang, wait: bool, output: Path | None) -> None:
    """Find what stops the functions from working, and say how to mend it.

    Runs the self-test in Excel and in LibreOffice, where they are present. Exit status 1 means
    that something needs mending.
    """
    if output is not None:
        _write_self_test(output)
        print(Text("Wrote {file}.", file=output).render(lang))
        return
    try:
        in_order = all([finding.ok for finding in _visit()])  # noqa: C419 (every one is shown)
    except Exception as error:
        if not wait:
            raise
        console.print(f"{type(error).__name__}: {error}")  # or the window would close on it
        in_order = False
    if wait:
        with suppress(EOFError):
            input("\n" + Text("Press Enter to close this window.").render(lang))
    raise SystemExit(0 if in_order else 1)


def _visit() -> Iterator[Finding]:
    from drtcalc.hosts import excel, libreoffice

    is_any = False
    for host in (
        Host(Text("Excel for Windows"), excel.diagnose, excel.run_workbook, excel.why_it_failed),
        Host(Text("LibreOffice"), libreoffice.diagnose, libreoffice.run_workbook),
    ):
        console.print(host.name.render(spoken()), style="bold")
        findings = host.diagnose()
        yield from map(_shown, findings)
        if not findings:
            console.print("  " + Text("Not on this computer.").render(spoken()))
        elif all(finding.ok for finding in findings):
            yield _shown(_self_test(host))
        is_any = is_any or bool(findings)
    if not is_any:
        alone = Text("Without either, `drtcalc calc BOOK` still calculates a workbook.")
        console.print(alone.render(spoken()), style="bold")
        yield _shown(_self_test(Host(alone, list, _calculated)))


def _write_self_test(path: Path) -> None:
    from drtcalc.templates import self_test

    if path.exists() or path.suffix.lower() != ".xlsx":
        raise FileError(Text("{file} must be a new file that ends in .xlsx.", file=path))
    write_atomic(path, self_test.build())


def _calculated(path: Path) -> dict[str, object]:
    from openpyxl import load_workbook

    from drtcalc.recalc import calculate

    write_atomic(path, calculate(path).with_values())
    sheet = load_workbook(path, data_only=True).worksheets[0]
    return {cell.coordinate: cell.value for row in sheet for cell in row if cell.value is not None}


def _self_test(host: Host) -> Finding:
    from drtcalc.templates import self_test

    busy = console.status(Text("Running the self-test").render(spoken()))
    with busy, tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        _write_self_test(path := Path(folder, "self-test.xlsx"))
        try:
            values = host.run_workbook(path) or {}
        except FileError as error:
            return Finding(False, Text("The self-test did not run: {reason}", reason=error.args[0]))
    passed, failures = list(values.values()).count("ok"), self_test.failures(values)
    count = Text("{passed} of {count} checks pass", passed=passed, count=passed + len(failures))
    if values.get(self_test.VERDICT) == "PASS":
        return Finding(True, Text("Self-test: PASS ({count}).", count=count))
    what = Text("Self-test: FAIL ({count}).", count=count if values else Text("not calculated"))
    for failure in failures[:_FAILURES_SHOWN]:
        what = Text("{lines}\n{line}", lines=what, line=failure)
    mend = Text("Do not rely on the functions in this program, and report these lines.")
    return host.why_it_failed(values) or Finding(False, what, mend)


def _shown(finding: Finding) -> Finding:
    if finding.ok:
        _print(Text("ok"), "green", finding.what)
    else:
        _print(Text("PROBLEM"), "bold red", finding.what)
    if finding.mend:
        _print(Text("to mend"), "", finding.mend)
    return finding


def _print(label: Text, style: str, text: Text) -> None:
    console.print(f"  {label.render(spoken())}".ljust(_MARGIN), style=style, end="")
    console.print(text.render(spoken()).replace("\n", "\n" + " " * _MARGIN), soft_wrap=True)
