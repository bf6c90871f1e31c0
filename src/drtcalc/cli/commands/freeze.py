"""drtcalc freeze"""

from pathlib import Path

import click

from drtcalc.cli.app import PATH, app, argument
from drtcalc.cli.commands.calc import check_extension, ignore_saved_option, print_lines
from drtcalc.cli.language import Lang, follow, language_option
from drtcalc.files import write_atomic
from drtcalc.messages import Text


@app.command()
@argument("book", type=PATH, help="An .xlsx or .xlsm workbook.")
@click.option("--output", "-o", type=PATH, required=True, help="Where to write the copy.")
@language_option("Language of the answer; else the workbook's, or the system's.")
@ignore_saved_option
def freeze(book: Path, output: Path, lang: Lang, ignore_saved: bool) -> None:
    """Write a copy for someone without the add-in: our functions become values."""
    from drtcalc import recalc
    from drtcalc.recalc import summary

    calculation = recalc.calculate(book, ignore_saved)
    lang = follow(calculation.workbook)
    check_extension(book, output)
    frozen = recalc.freeze(calculation, lang.value)
    write_atomic(output, frozen.data)
    print_lines(summary.frozen(calculation, lang))
    print_lines(summary.faults(calculation, lang))
    if frozen.remaining:
        title = Text("These still need the add-in").render(lang)
        print_lines([(title, "bold yellow"), *((f"  {place}", "") for place in frozen.remaining)])
    done = Text("{file}: formulas frozen: {count}.", file=output, count=frozen.changed)
    print(done.render(lang))
    raise SystemExit(0 if calculation.complete and not frozen.remaining else 1)
