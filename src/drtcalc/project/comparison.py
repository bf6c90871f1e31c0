"""Two calculations of the same entries, value by value."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.project.entries import Entries, Record
from drtcalc.project.fields import lists_of
from drtcalc.project.results import Results, outcome
from drtcalc.recalc import Cell

_TOLERANCE = 1e-9
# In the order of the calculation, so that the first difference is the cause of the others.
_FIGURES = {
    "constructions": {"U": "U", "R": "R"},
    "ground": {"R": "R", "U": "U"},
    "windows": {"U_w": "U_w", "U_K": "U"},
    "space_walls": {"U": "U", "loss": "U·A"},
    "spaces": {"b": "b"},
    "envelope": {"net": "A", "U": "U", "b": "b", "loss": "b·U·A"},
    "nodes": {"psi": "Ψ", "chi": "χ", "loss": "H"},
}
_TOTALS = ("A_T", "H_D", "H_g", "H_U", "H_junctions", "H_T", "K")

Figure = float | Text | None


class Difference(NamedTuple):
    what: Text
    before: Figure
    after: Figure

    def text(self, sentence: Text) -> Text:
        """`sentence` has {what}, {before} and {after}."""
        before, after = self.before, self.after
        if isinstance(before, float) and isinstance(after, float):
            digits = next(n for n in range(4, 18) if f"{before:.{n}g}" != f"{after:.{n}g}")
            before, after = (_Digits(value, digits) for value in (before, after))
        values = {"before": before, "after": after}
        shown = {key: "–" if value is None else value for key, value in values.items()}
        return Text(sentence.template, what=self.what, **shown)


class _Digits(Text):
    def __init__(self, value: float, digits: int) -> None:
        super().__init__(f"{{value:.{digits}g}}", value=value)


class SecondCalculation(NamedTuple):
    """How a standalone workbook's own results compare with those of our functions."""

    written_by: str
    is_older: bool  # an older version wrote it, so its formulas may have been corrected since
    differences: tuple[Difference, ...]

    @property
    def refusal(self) -> Text | None:
        if self.is_older or not self.differences:
            return None
        sentence = Text(
            "The workbook's formulas and drtcalc disagree. {what}: {before} in the workbook, "
            "{after} by drtcalc. drtcalc convert writes its formulas and stored values anew."
        )
        return self.differences[0].text(sentence)

    def lines(self) -> list[Text]:
        """What a reader of the results should know, unless they are refused."""
        if self.refusal:
            return []
        if not self.differences:
            return [
                Text(
                    "This workbook calculates with its own formulas. drtcalc calculated its "
                    "inputs again, and both calculations agree."
                )
            ]
        opening = Text(
            "drtcalc {version} wrote this workbook. These are today's results, which differ from "
            "those of its own formulas:",
            version=self.written_by,
        )
        sentence = Text("{what}: {before} in the workbook, {after} today")
        return [opening, *(each.text(sentence) for each in self.differences)]


def differences(entries: Entries, before: Results, after: Results) -> Iterator[Difference]:
    """Numbers first; then the verdicts, of which only the outcome counts."""
    for table, figures in _FIGURES.items():
        pairs = zip(getattr(before, table), getattr(after, table), strict=False)
        for entry, (one, other) in zip(getattr(entries, table), pairs, strict=False):
            for field, symbol in figures.items():
                if not _same(getattr(one, field), getattr(other, field)):
                    name = entry.name or getattr(entry, "item", "")
                    what = Text("{symbol} ({name})", symbol=symbol, name=name)
                    yield Difference(what, getattr(one, field), getattr(other, field))
    for field in _TOTALS:
        if not _same(getattr(before, field), getattr(after, field)):
            is_nodes = field == "H_junctions"
            what = Text("Construction nodes") if is_nodes else Text("{symbol}", symbol=field)
            yield Difference(what, getattr(before, field), getattr(after, field))
    for old, new in zip(before.envelope, after.envelope, strict=False):
        what = Text("{symbol} ({name})", symbol=Text("Verdict"), name=old.name)
        yield from _other_outcome(what, old.verdict, new.verdict)
    yield from _other_outcome(Text("Verdict on K"), before.K_verdict, after.K_verdict)
    what = Text("Verdict on the envelope")
    yield from _other_outcome(what, before.envelope_verdict, after.envelope_verdict)


def changed_inputs(before: Record, after: Record | None) -> Iterator[Cell]:
    """The cells of `before` whose input is missing from `after`, or is another."""
    for attribute, source in before.origin.sources.items() if before.origin else ():
        one, other = getattr(before, attribute), getattr(after, attribute, None)
        if isinstance(one, float) and isinstance(other, float):
            is_same = _same(one, other)
        else:
            is_same = one == other or (one in (None, "") and other in (None, ""))
        if not is_same:
            yield source.cell
    for name in lists_of(type(before)):
        old, new = getattr(before, name), getattr(after, name, ())
        if name == "limits":  # each has the row of its kind
            new = [next((each for each in new if each.kind == own.kind), None) for own in old]
        for member, twin in zip(old, [*new, *[None] * len(old)], strict=False):
            yield from changed_inputs(member, twin)
    if isinstance(before, Entries) and isinstance(after, Entries):
        yield from changed_inputs(before.general, after.general)


def _same(one: float | None, other: float | None) -> bool:
    if one is None or other is None:
        return one is other
    return math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE)


def _other_outcome(what: Text, before: Text | None, after: Text | None) -> Iterator[Difference]:
    if outcome(before) != outcome(after):
        yield Difference(what, before, after)
