"""drtcalc validate"""

from typing import TYPE_CHECKING

from rich import box
from rich.table import Table

import drtcalc
from drtcalc.cli.app import app
from drtcalc.cli.language import Lang, language_option, spoken
from drtcalc.cli.terminal import console, errors
from drtcalc.messages import Text, show

if TYPE_CHECKING:
    from drtcalc.bridges.validation.iso_10211 import Outcome


def _show(number: int, outcome: "Outcome") -> None:
    language = spoken()
    _say(Text("Case {number}: {title}", number=number, title=outcome.title), "bold")
    table = Table("", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for heading in (
        Text("published"),
        "drtcalc",
        Text("deviation"),
        Text("tolerance"),
        Text("unit"),
        "",
    ):
        table.add_column(show(heading, language), justify="right", no_wrap=True)
    for each in outcome.comparisons:
        digits = 3 if each.tolerance >= 0.1 else 4
        table.add_row(
            show(each.quantity, language),
            show(each.published, language, "g"),
            show(each.found, language, f".{digits}f"),
            show(each.deviation, language, f"+.{digits}f"),
            "±" + show(each.tolerance, language, f".{digits}f"),
            each.unit,
            (Text("ok") if each.passed else Text("FAILS")).render(language),
        )
    console.print(table)
    check = outcome.solution.check
    if outcome.solution.fine.clash:
        _say(Text("No grid check of the flow: it is infinite where the two temperatures meet."))
    else:
        _say(
            Text(
                "From {coarse} to {fine} nodes the flow changes by {change:.2f} % (at most 1 %).",
                coarse=check.coarse_nodes,
                fine=check.fine_nodes,
                change=100 * check.flow_change,
            )
        )
    if outcome.remark:
        _say(outcome.remark)
    console.print()


def _say(text: Text, style: str = "") -> None:
    console.print(text.render(spoken()), style=style)


@app.command()
@language_option("Language of the answer; else the system's.")
def validate(lang: Lang) -> None:
    """Run the ISO 10211 cases and print each deviation beside its tolerance."""
    from drtcalc.bridges.validation import iso_10211

    _say(
        Text(
            "drtcalc {version} against ISO 10211, at default settings", version=drtcalc.__version__
        )
    )
    console.print()
    comparisons: list[iso_10211.Comparison] = []
    for number in iso_10211.CASES:
        with errors.status(Text("Solving case {number}", number=number).render(lang)):
            outcome = iso_10211.run(number)
        _show(number, outcome)
        comparisons += outcome.comparisons
    count = len(comparisons)
    if failed := sum(not each.passed for each in comparisons):
        _say(Text("{failed} of {count} results are out of tolerance.", failed=failed, count=count))
        raise SystemExit(1)
    _say(Text("All {count} results are within tolerance.", count=count))
