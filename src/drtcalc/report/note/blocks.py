"""Results laid out to read: one in full as a card, many alike as a series, nothing twice."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby, takewhile
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from drtcalc.building.elements import Element
from drtcalc.inputs.cells import flatten
from drtcalc.messages import Step, Text, cite, show
from drtcalc.recalc import Cell
from drtcalc.report.note import inputs
from drtcalc.report.note.envelope import Envelope
from drtcalc.report.note.inputs import Grid, Input
from drtcalc.report.note.results import Result
from drtcalc.report.note.wording import (
    indices,
    ranges,
    reported,
    rounded,
    some,
    symbols,
    written,
)

# For each function, unless everything is asked for.
MOST_CARDS, MOST_ROWS = 120, 300
_SMALLEST_SERIES = 3
_WIDEST_SERIES = 13  # columns of inputs and steps that fit on a page
_SHORTEST_REPEAT = 3  # steps
_LONGEST_RUN = 6  # of steps for the rows of the envelope, which has a chapter of its own
_MEANS = ("U_w,m",)
_TITLES = {"check_K": Text("Limit on K"), "check_envelope": Text("Limits on U and R")}
_UNNUMBERED_TABLE = re.compile(r"table [^\W\d]{4,}")  # it goes by the name of our file


class Line(NamedTuple):
    """A step; or, with `same_as` or without a value, a remark that stands for several."""

    clause: str
    quantity: Markup
    formula: Markup
    value: str = ""
    unit: str = ""
    same_as: Any = None


class TableInput(NamedTuple):
    meaning: str
    grid: Grid | None
    shown_in: Any  # the part of the note that holds it already


@dataclass(eq=False)
class Series:
    """Further calls that take the steps of a card: what varies, in columns."""

    columns: list[tuple[Markup, str]]
    rows: list[tuple[Result, list[str]]]


@dataclass(eq=False)
class Card:
    result: Result
    number: str
    title: str
    value: str
    inputs: list[Input]
    tables: list[TableInput] = field(default_factory=list)
    steps: list[Line] = field(default_factory=list)
    table: Grid | None = None  # the result, where that is a table
    remark: Text | None = None  # stands for a table that is not printed
    series: Series | None = None


class Layout:
    """Remembers what the note has printed so far, and where."""

    def __init__(self, language: str, everything: bool, envelope: Envelope | None) -> None:
        self.language, self.everything = language, everything
        self.tables: dict[str, Any] = {}
        self.listed: dict[str, Any] = {}  # the chapter that has a project's table, by argument
        self.drawn: set[Result] = set()
        self.home: dict[Result, Card] = {}
        self.within: dict[Result, Any] = {}  # the construction of each
        self.left_out: dict[str, list[Cell]] = defaultdict(list)
        self.envelope = envelope
        self._steps: dict[tuple[str, Line], Card] = {}
        self._cards: Counter[str] = Counter()
        self._rows: Counter[str] = Counter()

    def cards(self, results: Iterable[Result], prefix: str) -> list[Card]:
        shapes = {result: _shape(result) for result in results}
        counts, alike = Counter(shapes.values()), defaultdict(list)
        for result, shape in shapes.items():
            # In a project, the steps of one window stay together unless there are many alike.
            is_alone = result.is_templates and counts[shape] < _SMALLEST_SERIES
            alike[result if is_alone else shape].append(result)
        cards: list[Card] = []
        for members in alike.values():
            is_series = len(members) >= _SMALLEST_SERIES
            for result in self._within(
                self._cards, MOST_CARDS, members[: 1 if is_series else None]
            ):
                cards.append(self._card(result, f"{prefix}.{len(cards) + 1}"))
                if is_series:
                    rows = self._within(self._rows, MOST_ROWS, members[1:])
                    cards[-1].series = self._series([result, *rows]) if rows else None
                    self.home |= dict.fromkeys(rows, cards[-1])
            if is_series and members[0] not in self.home:
                self.leave_out(members[1:])
        return cards

    def leave_out(self, results: Iterable[Result]) -> None:
        for result in results:
            self.left_out[result.entry.name] += result.cells

    def _within(self, used: Counter[str], most: int, members: list[Result]) -> list[Result]:
        name = members[0].entry.name
        room = len(members) if self.everything else max(most - used[name], 0)
        used[name] += min(room, len(members))
        self.leave_out(members[room:])
        return members[:room]

    def _card(self, result: Result, number: str) -> Card:
        entry, language, is_table = result.entry, self.language, isinstance(result.value, list)
        value = "" if is_table else reported(entry, result.value, language)
        card = Card(result, number, some(result.labels, 6), value, inputs.scalars(result, language))
        if result.is_templates and entry.name in _TITLES:
            card.title = _TITLES[entry.name].render(language)
        self.home[result] = card
        rows = self.envelope.rows_of(result) if self.envelope else []
        if not entry.solver:
            card.tables = list(self._tables(card, rows))
            card.steps = self._unseen(card, self._lines(result, rows))
        if result in self.drawn and is_table:
            card.remark = Text("This table is drawn in the diagram of its construction.")
        elif is_table and (entry.name.startswith("DRT_") or entry.name == "U_limits"):
            card.remark = Text("A published table of {count} rows.", count=len(result.value) - 1)
        elif is_table and rows:  # whose verdicts the envelope's chapter has
            card.remark = Text("Its rows are in the table of the elements.")
            overall = result.value[len(rows) + 1 :]
            card.table = inputs.result_table([result.value[0], *overall], language)
        elif is_table:
            card.table = inputs.result_table(result.value, language)
        return card

    def _tables(self, card: Card, rows: list[Element]) -> Iterator[TableInput]:
        result = card.result
        for parameter, cell in result.given:
            if (key := result.tables.get(parameter.name)) is None:
                continue
            meaning = inputs.meaning(parameter, self.language).split(", ")[0]
            if parameter.name == "elements" and rows:
                is_about_nodes = result.entry.topic == "nodes"
                own = inputs.node_factors(rows, self.language) if is_about_nodes else None
                yield TableInput(meaning, own, self.envelope)
            elif key in self.tables:
                yield TableInput(meaning, None, self.tables[key])
            elif result.is_templates and parameter.name in self.listed:
                yield TableInput(meaning, None, self.listed[parameter.name])
            elif key != "[]" and (
                grid := inputs.table(parameter, cell, self.language, not result.is_templates)
            ):
                self.tables[key] = card
                yield TableInput(meaning, grid, None)

    def _lines(self, result: Result, rows: list[Element]) -> list[Line]:
        typed = {cell.strip() for cell in flatten(result.arguments) if isinstance(cell, str)}
        steps = _steps(result)
        lines = [self._line(step, typed) for step in steps]
        if result in self.drawn and not self.everything:
            # The yearly balance has all twelve months; the first shows how they follow.
            months = [i for i, step in enumerate(steps) if str(step.quantity).startswith("M_a (")]
            return [line for i, line in enumerate(lines) if i not in months[1:]]
        names = {written(each.label, self.language) for each in rows}
        of_rows = [i for i, step in enumerate(steps) if show(step.quantity, self.language) in names]
        if len(of_rows) <= _LONGEST_RUN or self.everything:
            return lines
        # The steps for the first element stand for those of the others.
        rest = Text("And so for each of the {count} elements.", count=len(of_rows))
        remark = Line("", Markup(), escape(rest.render(self.language)), same_as=self.envelope)
        after = of_rows[-1] + 1
        if result.entry.topic == "requirements":
            after += sum(1 for _ in takewhile(_compares_an_element, steps[after:]))
        return [*lines[: of_rows[1]], remark, *lines[after:]]

    def _line(self, step: Step, typed: set[str]) -> Line:
        worked = step.worked(self.language)
        if isinstance(step.formula, Text) and _UNNUMBERED_TABLE.fullmatch(step.formula.render()):
            worked = Text("tabulated value").render(self.language)
        formula = (
            escape(worked) if isinstance(step.formula, Text) else symbols(worked, self.language)
        )
        if step.quantity in _MEANS:  # no name of the user's is in their words
            formula = indices(worked)
        value = rounded(step.value, self.language)
        return Line(
            cite(step.clause, self.language),
            self._quantity(step, typed),
            formula,
            value,
            step.unit,
        )

    def _quantity(self, step: Step, typed: set[str]) -> Markup:
        """A symbol of ours is typeset; the name of a user's row, alone or in brackets, is not."""
        text = show(step.quantity, self.language)
        if text in typed or isinstance(step.quantity, Text):
            return escape(text)
        symbol, bracket, name = text.partition(" (")
        return symbols(symbol, self.language) + bracket + name

    def _unseen(self, card: Card, lines: list[Line]) -> list[Line]:
        """Steps that an earlier card took with the same input become a reference to it."""
        result = card.result
        scope = next(iter(result.tables.values()), None) or repr(result.arguments)
        kept: list[Line] = []
        for earlier, group in groupby(lines, lambda line: self._steps.get((scope, line))):
            run = list(group)
            if earlier is None or len(run) < _SHORTEST_REPEAT:
                kept += run
            else:
                same = Text("{count} steps as before.", count=len(run)).render(self.language)
                kept.append(Line("", Markup(), escape(same), same_as=earlier))
        for line in lines:
            self._steps.setdefault((scope, line), card)
        return kept

    def _series(self, members: list[Result]) -> Series:
        language, first = self.language, members[0]
        columns: list[tuple[Markup, str]] = []
        values: list[list[str]] = []
        given = [{each.name: each for each in inputs.scalars(m, language)} for m in members]
        for parameter, _ in first.given:
            column = [row[parameter.name].value if parameter.name in row else "" for row in given]
            if len(set(column)) > 1:
                name = inputs.label(parameter.name, language, first.is_templates) or escape(
                    inputs.meaning(parameter, language)
                )
                columns.append((name, parameter.kind.unit))
                values.append(column)
        for steps in zip(*map(_steps, members), strict=True):
            column = [rounded(step.value, language) for step in steps]
            is_result = steps[0].value == first.value and steps[-1].value == members[-1].value
            if len(set(column)) > 1 and not is_result and len(columns) < _WIDEST_SERIES:
                columns.append((self._quantity(steps[0], set()), steps[0].unit))
                values.append(column)
        values.append([reported(m.entry, m.value, language) for m in members])
        rows = [list(row) for row in zip(*values, strict=True)]
        return Series(columns, list(zip(members, rows, strict=True)))

    def places(self, results: list[Result]) -> list[tuple[Any, str]]:
        """Where a note applies: each construction or card once, with its name."""
        names: dict[Any, list[str]] = defaultdict(list)
        for result in results:
            if chapter := self.within.get(result):
                names[chapter].append(chapter.title)
            else:
                nameless = result.entry.name if result in self.home else str(result.cells[0])
                names[self.home.get(result)] += [*filter(None, result.labels)] or [
                    "" if result.is_templates else nameless
                ]
        return [(place, some(each, 2)) for place, each in names.items()]

    def remaining(self) -> list[tuple[str, int, str]]:
        """For each function: how many cells are not listed, and which."""
        return [(name, len(cells), ranges(cells, 12)) for name, cells in self.left_out.items()]


def _compares_an_element(step: Step) -> bool:
    return step.unit != "m²" and step.quantity != "U_w,m"


def _steps(result: Result) -> list[Step]:
    """Without a last step that only repeats the result."""
    return [step for step in result.steps if step.formula or step.quantity != result.entry.name]


def _shape(result: Result) -> object:
    """Equal for the calls that differ in their numbers alone."""
    if result.tables or result.entry.variadic or isinstance(result.value, list):
        return result
    steps = tuple(
        (step.clause, str(step.quantity), getattr(step.formula, "template", step.formula))
        for step in _steps(result)
    )
    return result.entry.name, steps, result.refusal is None
