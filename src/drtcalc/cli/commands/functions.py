"""drtcalc functions"""

from itertools import groupby

from rich.table import Table

from drtcalc import catalog
from drtcalc.cli.app import app, argument
from drtcalc.cli.language import Lang, language_option
from drtcalc.cli.terminal import console
from drtcalc.messages import translate


@app.command()
@argument("name", required=False, help="A function whose help to show.")
@language_option("Language of the answer; else the system's.")
def functions(name: str | None, lang: Lang) -> None:
    """List the functions, or show the help of one."""
    if name is not None:
        entry = catalog.find(name)
        console.print(f"={entry.signature}\n", style="bold")
        console.print(entry.help_text(lang))
        return
    entries = catalog.entries()
    width = max(len(entry.name) for entry in entries)
    for topic, members in groupby(entries, key=lambda entry: entry.topic):
        console.print(catalog.TOPICS[topic].render(lang), style="bold")
        table = Table(box=None, show_header=False)
        table.add_column(min_width=width, no_wrap=True)
        for entry in members:
            table.add_row(entry.name, translate(entry.summary, lang))
        console.print(table, "")
