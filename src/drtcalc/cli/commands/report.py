"""drtcalc report"""

from pathlib import Path

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.commands.calc import ignore_saved_option, print_lines
from drtcalc.cli.language import Lang, follow, language_option
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import Text


@app.command()
@argument("book", type=PATH, help="An .xlsx or .xlsm workbook.")
@click.option("--output", "-o", type=PATH, required=True, help="The .html file to write.")
@language_option("Language of the report; else the workbook's, or the system's.")
@click.option(
    "--all", "everything", is_flag=True, help="List every result of a very large workbook."
)
@click.option("--short", is_flag=True, help="For the client: summary, elements and build-ups.")
@ignore_saved_option
def report(
    book: Path, output: Path, lang: Lang, everything: bool, short: bool, ignore_saved: bool
) -> None:
    """Write the calculation note of a workbook: one page, which prints to PDF."""
    from drtcalc.project.stamp import stamped_language
    from drtcalc.recalc import calculate
    from drtcalc.report import printout
    from drtcalc.report.note import note_page
    from drtcalc.report.summary import reservations
    from drtcalc.templates.conversion.second import read_checked

    if output.exists() and book.exists() and output.samefile(book):
        raise FileError(
            Text("{path} is the workbook itself; name an .html file for the note.", path=output)
        )
    if output.suffix.lower() not in (".html", ".htm"):
        raise FileError(
            Text(
                "{path} must end in .html. For a PDF, print that page from a browser.", path=output
            )
        )
    calculation = calculate(book, ignore_saved)
    language = follow(calculation.workbook).value
    project = read_checked(calculation)
    stamped = stamped_language(calculation.workbook)
    if not (calculation.calls or calculation.problems or stamped or calculation.frozen):
        raise FileError(
            Text("{path} calls no drtcalc function, so there is nothing to report.", path=book)
        )
    if project and project.second and project.second.refusal:
        raise FileError(" ".join(text.render(language) for text in project.results.withheld[:2]))
    page = note_page(calculation, book.name, language, project, everything, short)
    write_atomic(output, page.encode())

    print_lines(printout.after_note(calculation, project, language))
    print(Text("Calculation note: {path}", path=output).render(language))
    # A template hides its refusals behind a message; in other workbooks, catching one is a choice.
    is_refused = (project and project.results.withheld) or (stamped and calculation.refusals)
    is_whole = calculation.complete and not is_refused and not reservations(calculation)
    raise SystemExit(0 if is_whole else 1)
