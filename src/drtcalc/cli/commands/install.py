"""drtcalc install, drtcalc uninstall"""

from enum import StrEnum
from importlib import import_module
from pathlib import Path

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.language import Lang, language_option
from drtcalc.cli.terminal import console
from drtcalc.files import FileError
from drtcalc.messages import Text


class Host(StrEnum):
    excel = "excel"
    libreoffice = "libreoffice"


_SUFFIXES = {Host.excel: ".xlam", Host.libreoffice: ".oxt"}


@app.command()
@argument("host", type=click.Choice(Host), help="The spreadsheet program.")
@click.option("--output", "-o", type=PATH, help="Only write the .xlam or .oxt to this file.")
@language_option("Language of the help and buttons; else the system's.")
def install(host: Host, output: Path | None, lang: Lang) -> None:
    """Install or upgrade the add-in, so that the functions work in any workbook."""
    language = lang.value
    package = import_module(f"drtcalc.hosts.{host}")
    if output is None:
        console.print(package.install(language), soft_wrap=True)
        return
    # Also keeps a slip of the keyboard from replacing a workbook.
    if output.suffix.lower() != _SUFFIXES[host]:
        raise FileError(
            Text(
                "{file} is not a name for this add-in: try drtcalc{suffix}.",
                file=output,
                suffix=_SUFFIXES[host],
            )
        )
    package.build(output, language)
    console.print(Text("Wrote {file}.", file=output).render(language), soft_wrap=True)


@app.command()
@argument("host", type=click.Choice(Host), help="The spreadsheet program.")
@language_option("Language of the answer; else the system's.")
def uninstall(host: Host, lang: Lang) -> None:
    """Remove the add-in. Workbooks are left as they are."""
    console.print(import_module(f"drtcalc.hosts.{host}").uninstall(lang.value), soft_wrap=True)
