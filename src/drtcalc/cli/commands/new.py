"""drtcalc new"""

import os
from enum import StrEnum
from importlib import import_module
from pathlib import Path
from zipfile import is_zipfile

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.language import Lang, language_option
from drtcalc.files import FileError, read_bytes, write_atomic
from drtcalc.messages import Text


class Template(StrEnum):
    project = "project"
    tables = "tables"
    windows = "windows"
    bridge = "bridge"
    moisture = "moisture"


@app.command()
@argument("template", type=click.Choice(Template), help="The workbook to start from.")
@language_option("Language of the workbook; else the system's.")
@click.option("--output", "-o", type=PATH, help="Where to write it; else TEMPLATE.xlsx.")
@click.option("--force", is_flag=True, help="Replace a workbook of that name.")
@click.option("--blank", is_flag=True, help="A project without the example.")
@click.option(
    "--standalone", is_flag=True, help="A project that calculates with nothing installed."
)
def new(
    template: Template, lang: Lang, output: Path | None, force: bool, blank: bool, standalone: bool
) -> None:
    """Write a template workbook, with a small worked example in it."""
    how = {name: True for name, given in (("blank", blank), ("standalone", standalone)) if given}
    if how and template != Template.project:
        raise click.UsageError(
            Text("--{flag} is for a project.", flag=next(iter(how))).render(lang)
        )
    if output is None:
        output = Path(f"{template}.xlsx")
        if os.path.lexists(output) and not force:
            raise FileError(
                Text("{path} already exists; name the new workbook with -o.", path=output)
            )
    if output.suffix.lower() != ".xlsx":
        raise FileError(Text("{path} must end in .xlsx.", path=output))
    data = import_module(f"drtcalc.templates.{template}").build(lang.value, **how)
    # Repeating the command that began a project must not wipe that project.
    if not force and output.is_file() and is_zipfile(output) and read_bytes(output) != data:
        raise FileError(
            Text("{path} is a workbook already; choose another name, or add --force.", path=output)
        )
    write_atomic(output, data)
    print(Text("{file} is written. Fill in its yellow cells.", file=output).render(lang))
