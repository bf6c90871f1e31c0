"""drtcalc convert"""

from pathlib import Path
from zipfile import is_zipfile

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.commands.calc import print_lines
from drtcalc.cli.language import Lang, follow
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import Text


@app.command()
@argument("project", type=PATH, help="A project workbook of any format, frozen or not.")
@click.option("--output", "-o", type=PATH, required=True, help="The .xlsx to write.")
@click.option("--lang", type=click.Choice(Lang), help="Its language; else that of the project.")
@click.option(
    "--standalone/--linked",
    default=None,
    help="With ordinary formulas only, or with drtcalc's functions; else as the project is.",
)
@click.option("--force", is_flag=True, help="Replace a workbook that someone has worked in.")
def convert(
    project: Path, output: Path, lang: Lang | None, standalone: bool | None, force: bool
) -> None:
    """Write a project anew: in the newest format, in any language, with room for all its rows."""
    from drtcalc.project import read
    from drtcalc.recalc import calculate
    from drtcalc.report import printout
    from drtcalc.templates.conversion import convert as conversion

    _check_output(project, output, force)
    calculation = calculate(project)
    follow(calculation.workbook)
    old = read(calculation)
    if old is None:
        raise FileError(
            Text("{path} is no project workbook; drtcalc new project writes one.", path=project)
        )
    language = lang.value if lang else old.stamp.language
    done = conversion.convert(
        old, language, old.stamp.standalone if standalone is None else standalone
    )
    write_atomic(output, done.data)

    results = done.project.results
    level = Text("K withheld") if results.K is None else f"K{results.K}"
    lines = [Text("{file} is written: {level}.", file=output, level=level)]
    if done.sheets:
        lines.append(Text("Your sheets came along: {names}.", names=done.sheets))
    if done.formulas:
        lines.append(Text("Your formulas that came along: {count}.", count=done.formulas))
    print_lines(printout.listed(None, lines, language))
    print_lines(printout.listed(Text("Not as in the original"), done.remarks, language, "yellow"))
    print_lines(printout.withheld(done.project, language))
    raise SystemExit(1 if done.remarks or results.withheld else 0)


def _check_output(project: Path, output: Path, force: bool) -> None:
    """Repeating the command must not wipe the work that was done in its output since."""
    from drtcalc.templates.conversion.convert import is_as_written

    if output.exists() and project.exists() and output.samefile(project):
        raise FileError(
            Text("{path} is the original, which stays as it is; name a new file.", path=output)
        )
    if output.suffix.lower() != ".xlsx":
        raise FileError(Text("{path} must end in .xlsx.", path=output))
    if not force and output.is_file() and is_zipfile(output) and not is_as_written(output):
        raise FileError(
            Text("{path} is a workbook already; choose another name, or add --force.", path=output)
        )
