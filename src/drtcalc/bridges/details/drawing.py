"""Painting a detail, region after region."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from drtcalc.bridges.details.bands import Band, Span
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import MM, Box, Environment, Fill, Flank, Model, Polygon, Region, Solid
from drtcalc.messages import Text
from drtcalc.opaque.surfaces import table_1

THETA_I, THETA_E = 20.0, 0.0
AIR = 100.0  # mm of an environment that is drawn around the solid
FILM = 1.0  # mm of an environment that gives one face its own surface resistance
OUTSIDE = Environment("outside", THETA_E, table_1("horizontal")[1])


class Side(NamedTuple):
    """A flank whose U is still to be found, which may take a solve of its own (§7.5)."""

    stack: Stack
    length: float  # m


class Drawn(NamedTuple):
    model: Model
    sides: tuple[Side | Flank, ...]
    node: str  # its row in the table of limits; "" for a point node
    stacks: tuple[Stack, ...]
    clause: str
    examined: tuple[str, ...]  # the environments for τ, if not all the inside

    @property
    def smeared(self) -> list[Text]:
        """The layers with studs that were drawn as if even."""
        return [place for stack in self.stacks for place in stack.smeared]

    @property
    def simplifications(self) -> list[Text]:
        """What the report must declare (§8.1)."""
        texts = [text for stack in self.stacks for text in stack.simplifications]
        if any(fill.name == "frame" for fill in self.model.fills):
            texts.append(
                Text(
                    "The frame is a block of equivalent conductivity, without its glazing (§7.4.2)."
                )
            )
        texts.append(
            Text("Seals, flashings, gutters and small fixings are not drawn (§6.1.2, §6.1.4.3).")
        )
        return texts

    @property
    def flanks(self) -> tuple[Flank, ...]:
        return tuple(
            Flank(each.stack.name, each.stack.U, each.length) if isinstance(each, Side) else each
            for each in self.sides
        )


class Level(NamedTuple):
    """A floor or roof in a section: the y of its inside face, and which way its layers follow."""

    stack: Stack
    y: float = 0.0
    sign: int = 1

    def span(self, start: float, end: float) -> Span:
        return self.y + self.sign * start, self.y + self.sign * end


def inside(stack: Stack) -> Environment:
    return Environment(
        "inside" if stack.name == "wall" else f"inside, {stack.name}", THETA_I, stack.R_si
    )


def outside(stack: Stack) -> Environment:
    """The air on the outer face, which is sheltered behind a ventilated layer."""
    is_usual = stack.R_se == OUTSIDE.Rs
    return OUTSIDE if is_usual else Environment(f"outside, {stack.name}", THETA_E, stack.R_se)


def flank(stack: Stack, length: float) -> Side:
    return Side(stack, round(length * MM, 7))


def _ring(points: Iterable[complex]) -> tuple[tuple[float, float], ...]:
    return tuple(dict.fromkeys((round(p.real, 4) + 0.0, round(p.imag, 4) + 0.0) for p in points))


class Drawing:
    def __init__(self, *stacks: Stack) -> None:
        self._stacks = stacks
        self._fills: dict[str, Fill] = {}
        self._regions: list[Region] = []

    def box(self, fill: Fill, *spans: Span, part: str = "") -> None:
        """Paint a box, unless it is empty. A span may run either way."""
        low = tuple(round(min(span), 4) + 0.0 for span in spans)
        high = tuple(round(max(span), 4) + 0.0 for span in spans)
        if all(a < b for a, b in zip(low, high, strict=True)):
            self._fills[fill.name] = fill
            self._regions.append(Box(fill.name, low, high, part=part))

    def polygon(self, fill: Fill, points: Iterable[complex]) -> None:
        if len(ring := _ring(points)) > 2:
            self._fills[fill.name] = fill
            self._regions.append(Polygon(fill.name, ring))

    def wall(
        self, wall: Stack, *spans: Span, start: float = 0, end: float = 1e9, part: str = ""
    ) -> None:
        """The layers of a wall, as far as they lie between x = `start` and `end`."""
        for band in wall.bands:
            if band.end > start and band.start < end:
                across = max(band.start, start), min(band.end, end)
                self.box(band.solid, across, *spans, part=part)

    def layers(self, level: Level, along: Span, bands: Sequence[Band] | None = None) -> None:
        """The layers of a floor or roof, or some of them."""
        for band in level.stack.bands if bands is None else bands:
            self.box(band.solid, along, level.span(*band.span))

    def studs(self, wall: Stack, start: float, end: float) -> None:
        """The regular studs of a wall in plan, from y = `start` on."""
        for timber, across, along in wall.timbers(start, end):
            self.box(timber, across, along)

    def joists(self, level: Level, start: float, end: float) -> None:
        """The regular timbers that the section cuts in a level, from x = `start` on."""
        for timber, across, along in level.stack.timbers(start, end):
            self.box(timber, along, level.span(*across))

    def shelter(self, wall: Stack, *spans: Span) -> None:
        """The ventilated layer in front of a wall, if it has one."""
        if outside(wall) != OUTSIDE:
            self.box(outside(wall), (wall.d, wall.d + max(wall.beyond, FILM)), *spans)

    def trim(self, point: complex, normal: complex) -> None:
        """Take away the solid beyond the line through `point`."""
        regions, self._regions = self._regions, []
        for region in regions:
            corners = [complex(*corner) for corner in region.outline]
            heights = [((corner - point) / normal).real for corner in corners]
            if not isinstance(self._fills[region.fill], Solid) or max(heights) <= 0:
                self._regions.append(region)
                continue
            kept = []
            for i, (corner, height) in enumerate(zip(corners, heights, strict=True)):
                before, was = corners[i - 1], heights[i - 1]
                if (was > 0) != (height > 0):
                    kept.append(before + (corner - before) * was / (was - height))
                if height <= 0:
                    kept.append(corner)
            if min(heights) < -0.01:
                self.polygon(self._fills[region.fill], kept)

    def without_parts(self) -> None:
        self._regions = [replace(region, part="") for region in self._regions]

    def done(
        self,
        node: str,
        *flanks: Side | Flank,
        clause: str = "Eq. 5",
        examined: tuple[str, ...] = (),
    ) -> Drawn:
        used = {region.fill for region in self._regions}
        fills = tuple(fill for fill in self._fills.values() if fill.name in used)
        model = Model(fills, tuple(self._regions))
        return Drawn(model, flanks, node, self._stacks, clause, examined)
