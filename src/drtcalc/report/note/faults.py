"""The cells without a result, and the notes of all the others."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.recalc import Calculation, Cell
from drtcalc.recalc.causes import causes
from drtcalc.report.note.results import Result

MOST_ALIKE = 100  # notes that differ in their values alone, unless everything is asked for

KINDS = {
    "doubt": Text("Doubts"),
    "unverified": Text("Values not checked against their source text"),
    "reading": Text("Readings of the text that were chosen"),
    "default": Text("Default values used"),
    "general": Text("Other notes"),
}


class Fault(NamedTuple):
    reason: str
    cells: list[Cell]
    labels: list[str]
    followers: list[Cell]  # have no result because of these cells


def faults(
    calculation: Calculation, language: str, name_of: Callable[[Cell], str]
) -> dict[Text, list[Fault]]:
    """Every faulty cell, under its kind of fault. Cells with one reason share a row."""
    found = causes(calculation, language)
    kinds = {
        # A project catches its refusals to show a message, so those count too.
        Text("Refused"): [*found.refused, *found.caught],
        Text("Not calculated"): found.not_calculated,
        Text("Other errors"): found.errors,
    }
    rows: dict[Text, dict[str, Fault]] = defaultdict(dict)
    for kind, listed in kinds.items():
        for cell, reason, followers in listed:
            fault = rows[kind].setdefault(reason, Fault(reason, [], [], []))
            fault.cells.append(cell)
            fault.labels.append(name_of(cell))
            fault.followers.extend(followers)
    return {kind: list(reasons.values()) for kind, reasons in rows.items()}


class Notes(NamedTuple):
    title: Text
    listed: dict[str, list[Result]]  # each text, and the results that it concerns
    more: int


def notes(results: Iterable[Result], language: str, everything: bool) -> dict[str, Notes]:
    """By kind, those that most need the reader's eye first."""
    texts: dict[str, dict[str, list[Result]]] = {kind: {} for kind in KINDS}
    more: dict[str, set[str]] = defaultdict(set)
    alike: Counter[str] = Counter()
    for result in results:
        for kind, note in result.notes:
            text = note.render(language)
            if text in texts[kind]:
                texts[kind][text].append(result)
            elif everything or alike[note.template] < MOST_ALIKE:
                alike[note.template] += 1
                texts[kind][text] = [result]
            else:
                more[kind].add(text)
    return {kind: Notes(title, texts[kind], len(more[kind])) for kind, title in KINDS.items()}
