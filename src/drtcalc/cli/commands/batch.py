"""drtcalc batch"""

import os
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.language import Lang, asked, language_option
from drtcalc.cli.terminal import errors
from drtcalc.files import FileError, write_atomic
from drtcalc.messages import Text

if TYPE_CHECKING:
    from drtcalc.report.batch.rows import Row


@app.command()
@argument(
    "paths", type=PATH, nargs=-1, required=True, help="Workbooks, and folders to search for them."
)
@click.option("--output", "-o", type=PATH, required=True, help="The .xlsx or .csv to write.")
@language_option("Language of the summary; else the system's, but English for a .csv.")
@click.option(
    "--jobs", type=click.IntRange(min=1), help="Files to calculate at once; else one for each core."
)
def batch(paths: tuple[Path, ...], output: Path, lang: Lang, jobs: int | None) -> None:
    """Recalculate many project workbooks into one summary, a row for each."""
    from drtcalc.report.batch import search, table
    from drtcalc.report.batch.rows import DONE

    writers = {".xlsx": table.as_xlsx, ".csv": table.as_csv}
    if output.suffix.lower() not in writers:
        raise FileError(Text("{path} must end in .xlsx or .csv.", path=output))
    if output.suffix.lower() == ".csv":  # a program may read it by its headings
        lang = asked() or Lang.en
    _check_output(output)
    if not any(map(os.path.exists, paths)):
        raise FileError(Text("{path} does not exist; check its name and folder.", path=paths[0]))
    rows = _calculate(search.workbooks(list(paths), output), lang.value, jobs)
    if not rows:
        raise FileError(Text("No workbook was found in {paths}.", paths=paths))
    summary = table.frame(rows, lang.value)
    write_atomic(output, writers[output.suffix.lower()](summary, lang.value))

    faulty = summary[[row.status != DONE for row in rows.values()]]
    for file, message in zip(faulty["file"], faulty["message"], strict=True):
        print(message if message.startswith(file) else f"{file}: {message}")
    done = Text(
        "{file}: workbooks: {count}, of which with a fault: {faulty}.",
        file=output,
        count=len(rows),
        faulty=len(faulty),
    )
    print(done.render(lang))
    raise SystemExit(1 if len(faulty) else 0)


def _check_output(output: Path) -> None:
    """Before the work, which may be long. A summary has no formulas, and someone's project has."""
    from drtcalc.recalc import read_workbook

    if not output.parent.is_dir():
        raise FileError(Text("{path} cannot be written: its folder does not exist.", path=output))
    try:
        is_in_use = output.is_file() and any(read_workbook(output).formulas())
    except FileError:
        return
    if is_in_use:
        raise FileError(
            Text(
                "{path} is a workbook with formulas; name another file for the summary.",
                path=output,
            )
        )


def _calculate(files: list[Path], language: str, jobs: int | None) -> "dict[Path, Row]":
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    from drtcalc.report.batch import workers
    from drtcalc.report.batch.rows import lost_row, row_of
    from drtcalc.templates.conversion.second import read_checked as read

    found: dict[int, Row] = {}
    columns = BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()
    with Progress(*columns, console=errors, transient=True, disable=not errors.is_terminal) as bar:
        task = bar.add_task("", total=len(files))
        for index, row in workers.run(partial(row_of, read=read, language=language), files, jobs):
            if row is not None:
                found[index] = lost_row(row, language) if isinstance(row, workers.Lost) else row
            bar.advance(task)
    return {files[index]: found[index] for index in sorted(found)}
