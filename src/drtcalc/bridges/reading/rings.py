"""A polygon in one cell: `0 0; 100 0; 100 50`, with each hole after a `|`."""

import re
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from drtcalc.bridges.model import Ring
from drtcalc.inputs import Number, Row
from drtcalc.inputs.numbers import parse_number
from drtcalc.messages import DRTError, note

FAR = 5  # times the largest other coordinate: no part of the same drawing
_IN_BRACKETS = re.compile(r"\(([^()]*)\)")
_DECIMAL = re.compile(r"[-+−]?\d*([.,])\d+")


class Doubt(NamedTuple):
    """A coordinate such as "6.125", which could also be 6125."""

    word: str
    large: float  # mm
    refusal: DRTError


class Shape(NamedTuple):
    rings: tuple[Ring, ...]  # with every doubt read as a decimal
    doubts: tuple[Doubt, ...]
    decimal_marks: frozenset[str]  # those of its other coordinates
    reach: float  # mm: the largest of those


def _points(text: str, name: str) -> list[list[str]]:
    """The two words of each point. Commas part them only if they do so throughout."""
    if _IN_BRACKETS.search(text) and not _IN_BRACKETS.sub("", text).strip(" ,;\n"):
        pairs = [pair.replace(";", " ").strip() for pair in _IN_BRACKETS.findall(text)]
    else:
        pairs = [pair.strip() for pair in re.split(r"[;\n]", text) if pair.strip()]
    is_tight = all(pair.count(",") == 1 and " " not in pair for pair in pairs)
    points = [re.split("," if is_tight else r",?\s+", pair.strip("() ")) for pair in pairs]
    for pair, words in zip(pairs, points, strict=True):
        if len(words) != 2:
            raise DRTError(
                '{name}: {text!r} is not a point. Write x and y, as in "0 0; 100 0; 100 50".',
                name=name,
                text=pair,
            )
    return points


class Rings(Number):
    """As a Number it takes a unit."""

    def convert(self, cell: Any, name: str, unit: str) -> Shape:
        doubts, marks, reach = [], set(), 0.0

        def coordinate(word: str) -> float:
            nonlocal reach
            try:
                value = self.check(self.number(word, name, unit), name)
            except DRTError as error:
                written = parse_number(word)
                if not written or not written.as_thousands:
                    raise
                value = self.check(self.number(written.value, name, written.unit or unit), name)
                doubts.append(Doubt(word, abs(1000 * value), error))
                return value
            if decimal := _DECIMAL.fullmatch(word):
                marks.add(decimal[1])
            reach = max(reach, abs(value))
            return value

        rings = []
        for text in str(cell).split("|"):
            points = [(coordinate(x), coordinate(y)) for x, y in _points(text, name)]
            if len(points) > 1 and points[0] == points[-1]:
                points.pop()
            if len(points) < 3:
                raise DRTError("{name} needs at least three points.", name=name)
            rings.append(tuple(points))
        return Shape(tuple(rings), tuple(doubts), frozenset(marks), reach)


def settle(rows: Sequence[Row], others: Iterable[float]) -> None:
    """Refuse a doubt, unless the rest of the drawing, with `others`, shows it to be a decimal."""
    shapes: list[Shape] = [row["polygon"] for row in rows]
    marks = {mark for shape in shapes for mark in shape.decimal_marks}
    reach = max([*(shape.reach for shape in shapes), *map(abs, others)], default=0.0)
    doubts = [
        (row, doubt)
        for row, shape in zip(rows, shapes, strict=True)
        for doubt in shape.doubts
        if marks.isdisjoint(doubt.word)
    ]
    for row, doubt in doubts:
        # Whoever drops the zeros of "5.000" elsewhere does not mean 1.2 by "1.200".
        if doubt.word.endswith("0") or not 0 < FAR * reach < doubt.large:
            raise doubt.refusal.at(row.place)
    if doubts:
        note(
            "{text!r} was read as a decimal number: as thousands it would lie far from the rest.",
            text=doubts[0][1].word,
        )
