"""drtcalc calc"""

import os
import sys
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.language import Lang, asked, follow, language_option
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import Text

ignore_saved_option = click.option(
    "--ignore-saved", is_flag=True, help="Take our value wherever the file's own disagrees with it."
)


@app.command()
@argument("book", type=PATH, help="An .xlsx or .xlsm workbook.")
@click.option("--output", "-o", type=PATH, help="Save it here with its fresh values.")
@click.option("--json", "as_json", is_flag=True, help="Print JSON, for a program.")
@language_option("Language of the answer; else the workbook's, or the system's.")
@click.option(
    "--all", "everything", is_flag=True, help="List every result of a long sheet or a project."
)
@ignore_saved_option
def calc(
    book: Path, output: Path | None, as_json: bool, lang: Lang, everything: bool, ignore_saved: bool
) -> None:
    """Recalculate a workbook without a spreadsheet program, and print its results."""
    from drtcalc.recalc import calculate, summary

    calculation = calculate(book, ignore_saved)
    lang = follow(calculation.workbook)
    project = None
    if calculation.workbook.find_name("drtcalc_template"):
        from drtcalc.report import printout
        from drtcalc.templates.conversion.second import read_checked

        project = read_checked(calculation)
    complete = calculation.complete and not (project and project.results.withheld)
    if output is not None:
        check_extension(book, output)
        write_atomic(output, calculation.with_values())
    if as_json:
        import json

        lang = asked() or Lang.en
        data = summary.as_data(calculation, lang) | {"complete": complete}
        if project:
            data["doubts"] = printout.doubts_as_data(project, lang)
            data["project"] = printout.as_data(project)
        print(json.dumps(data))
    else:
        print_lines(summary.frozen(calculation, lang))
        if project is None or everything:
            print_lines(summary.lines(calculation, lang, everything))
        else:
            print_lines(summary.faults(calculation, lang, doubts=False))
        if project:
            print_lines(printout.lines(project, lang))
        if calculation.workbook.find_name("drtcalc_self_test"):
            verdict = calculation.evaluate("drtcalc_self_test")
            print(Text("Self-test: {verdict}", verdict=verdict).render(lang))
    raise SystemExit(0 if complete else 1)


def check_extension(book: Path, output: Path) -> None:
    """Excel refuses a file whose extension does not fit its contents."""
    suffix = book.suffix.lower()
    if suffix in (".xlsx", ".xlsm") and output.suffix.lower() != suffix:
        raise FileError(
            Text(
                "{path} must end in {suffix}, like the workbook that it is a copy of.",
                path=output,
                suffix=suffix,
            )
        )


def print_lines(lines: Iterable[tuple[str, str]]) -> None:
    """Print (text, style) pairs. Nothing is wrapped, so a cell and its reason share one line."""
    for style, run in groupby(lines, lambda line: line[1]):
        words = [] if os.environ.get("NO_COLOR") else style.split()
        text = "\n".join(text for text, _ in run)
        if words and sys.stdout.isatty():
            colour = next((word for word in words if word not in ("bold", "dim")), None)
            click.secho(text, fg=colour, bold="bold" in words, dim="dim" in words)
        else:
            print(text)
