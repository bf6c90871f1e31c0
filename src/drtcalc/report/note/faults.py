"""The cells without a result, and the notes of all the others."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.recalc import Calculation, Cell
from drtcalc.recalc.findings import followers_by_origin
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
    found: dict[Text, dict[str, Fault]] = defaultdict(dict)

    def add(kind: Text, reason: str, cell: Cell, followers: list[Cell]) -> None:
        fault = found[kind].setdefault(reason, Fault(reason, [], [], []))
        fault.cells.append(cell)
        fault.labels.append(name_of(cell))
        fault.followers.extend(followers)

    passed = followers_by_origin(calculation.errors)
    anchors = {
        Cell(call.cell.sheet, *position): call.cell
        for call in calculation.calls
        if isinstance(call.result, list) and call.refusals
        for position in calculation.extent(call.cell).positions()
    }
    for refusal in calculation.refusals:
        followers = passed.pop(anchors.get(refusal.cell, refusal.cell), [])
        add(Text("Refused"), refusal.reason(language), refusal.cell, followers)

    depending = followers_by_origin(calculation.problems)
    for problem in calculation.problems:
        if problem.cell == problem.origin:
            add(
                Text("Not calculated"),
                problem.why.render(language),
                problem.cell,
                depending[problem.cell],
            )

    ours = {call.cell for call in calculation.calls}
    codes = {e.origin: e.code for e in calculation.errors if e.origin in passed}
    codes |= {e.cell: e.code for e in calculation.errors if e.cell == e.origin}
    for cell, code in codes.items():
        # An #N/A that reaches no function of ours is usually meant: it leaves a gap in a chart.
        if code != "#N/A" or ours.intersection([cell, *passed[cell]]):
            add(Text("Other errors"), code, cell, passed[cell])
    return {kind: list(reasons.values()) for kind, reasons in found.items()}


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
