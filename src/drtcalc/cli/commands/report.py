"""drtcalc report"""

from pathlib import Path

import click

from drtcalc.cli.app import PATH, Lang, app
from drtcalc.cli.commands.calc import print_lines
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import LANGUAGES, Text


@app.command()
@click.argument("book", type=PATH, help="An .xlsx or .xlsm workbook.")
@click.option("--output", "-o", type=PATH, required=True, help="The .html file to write.")
@click.option(
    "--lang", type=click.Choice(Lang), help="Language of the note; else the template's, or English."
)
@click.option(
    "--all", "everything", is_flag=True, help="List every result of a very large workbook."
)
def report(book: Path, output: Path, lang: Lang | None, everything: bool) -> None:
    """Write the calculation note of a workbook: one page, which prints to PDF."""
    from drtcalc.recalc import calculate, summary
    from drtcalc.report.note import note_page
    from drtcalc.templates.kit.stamp import NAMES
    from drtcalc.templates.project.summary import read

    if output.exists() and book.exists() and output.samefile(book):
        raise FileError(f"{output} is the workbook itself; name an .html file for the note.")
    if output.suffix.lower() not in (".html", ".htm"):
        raise FileError(f"{output} must end in .html. For a PDF, print that page from a browser.")
    calculation = calculate(book)
    project = read(calculation)
    stamp = calculation.workbook.find_name(NAMES[1])
    stamped = stamp.formula.strip('=" ') if stamp else ""
    if not (calculation.calls or calculation.problems or stamp):
        raise FileError(f"{book} calls no drtcalc function, so there is nothing to report.")
    language = lang.value if lang else stamped if stamped in LANGUAGES else "en"
    page = note_page(calculation, book.name, language, project, everything)
    write_atomic(output, page.encode())

    print_lines(summary.faults(calculation, language))
    withheld = project.withheld if project else ()
    if withheld:
        title = Text("The K-level is withheld until these are mended:").render(language)
        print_lines([(title, "bold red"), *((f"  {' '.join(r.split())}", "") for r in withheld)])
    print(Text("Calculation note: {path}", path=output).render(language))
    # A template hides its refusals behind a message; in other workbooks, catching one is a choice.
    is_refused = withheld or (stamp and calculation.refusals)
    raise SystemExit(0 if calculation.complete and not is_refused else 1)
