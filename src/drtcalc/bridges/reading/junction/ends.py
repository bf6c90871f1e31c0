"""Where a drawing of solids is cut, and which two cuts part the inside from the outside."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np
import shapely

from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.geometry.painting import Shape, paint, polygons_in
from drtcalc.bridges.model import MM, Adiabatic, Model, Solid, place
from drtcalc.bridges.procedure.stretches import stretches
from drtcalc.bridges.rules import SOIL, shortest_flank
from drtcalc.messages import DRTError, Text, doubt
from drtcalc.vocabulary import mentions

NOISE = 0.2  # mm
SHORTEST_ARM, THICKEST = 200.0, 1200.0  # mm
CAP = 250.0  # mm: the layers of a coping or of insulation round a tip reach no further
WIDEST_CAVITY = 150.0  # mm
WEAKER = 0.5  # of a flank's R: an element with less is an inner wall, a floor or a balcony


def untold(reason: Text) -> DRTError:
    return DRTError(
        '{reason} Draw the air as areas on layers "inside" and "outside", or cut each flank '
        "square, 1 m or more from the node.",
        reason=reason,
    )


def where(point: complex) -> str:
    return place((round(point.real, 1), round(point.imag, 1)))


@dataclass(frozen=True)
class End:
    """A stretch of the outline, anticlockwise, where an element may have been cut."""

    first: int
    last: int
    middle: complex
    faces: tuple[str, str]  # the solids at `first` and at `last`
    R: float  # across it; infinite for what must be a cut, 0 for what cannot be a flank
    length: float = math.inf  # mm, of the element's shorter face
    is_soil: bool = False

    @property
    def is_short(self) -> bool:
        return self.length < shortest_flank(0) / MM - 1


class Body:
    """All the solids of a drawing, as one piece."""

    def __init__(self, model: Model) -> None:
        painting = paint(model)
        # An adiabatic block stands for glazing, and takes no air.
        self.blocks = {Solid(f.name, 1e-9) for f in model.fills if isinstance(f, Adiabatic)}
        every = {s: painting.of([model.index(s.name)]) for s in (*model.solids, *self.blocks)}
        self.shapes = {solid: shape for solid, shape in every.items() if not shape.is_empty}
        pieces = polygons_in(shapely.union_all(list(self.shapes.values())))
        whole = max(pieces, key=lambda piece: piece.area)
        self.shape: Shape = shapely.orient_polygons(shapely.Polygon(whole.exterior))
        for piece in (each for each in pieces if not self.shape.covers(each)):
            gap = shapely.shortest_line(whole, piece).centroid
            raise DRTError(
                "The solids do not touch at {place}. Close the gap, or fill it: an air layer is a "
                "solid (Eq. 4).",
                place=where(complex(gap.x, gap.y)),
            )
        points = shapely.get_coordinates(self.shape.simplify(NOISE))[:-1] @ np.array([1, 1j])
        turns = np.angle((np.roll(points, -1) - points) / (points - np.roll(points, 1)))
        self.corners: list[complex] = points[np.abs(turns) > 1e-3].tolist()

    def __getitem__(self, index: int) -> complex:
        return self.corners[index % len(self.corners)]

    def path(self, start: int, end: int) -> Shape:
        """Along the outline from one corner to another."""
        points = (self[start + i] for i in range((end - start) % len(self.corners) + 1))
        return shapely.LineString([(point.real, point.imag) for point in points])

    def solid_at(self, index: int) -> str:
        point = shapely.Point(self[index].real, self[index].imag)
        return min(self.shapes, key=lambda solid: self.shapes[solid].distance(point)).name

    def _is_tip(self, edge: int) -> bool:
        """Whether the outline turns square to the left at both ends of an edge."""
        runs = [self[i + 1] - self[i] for i in (edge - 1, edge, edge + 1)]
        turns = np.angle([runs[1] / runs[0], runs[2] / runs[1]])
        return bool((np.abs(turns - math.pi / 2) < 0.01).all())

    def _arm(self, edge: int) -> End | None:
        a, b = self[edge], self[edge + 1]
        short, long = sorted((abs(a - self[edge - 1]), abs(self[edge + 2] - b)))
        if not self._is_tip(edge) or abs(b - a) > THICKEST:
            return None
        found = stretches(self.shapes, a, b, 1j * (b - a) / abs(b - a), short)
        if not found or not (layers := found[0].layers):
            return None
        ends = edge, edge + 1, (a + b) / 2, (layers[0][0].name, layers[-1][0].name)
        if all(
            solid in self.blocks or mentions(solid.name, "frame or window") for solid, _ in layers
        ) and (short < SHORTEST_ARM * 2 or layers[0][0] in self.blocks):
            return End(*ends, math.inf)
        goes_on = any(each.layers == layers and each.end > min(CAP, short - 1) for each in found)
        if short < SHORTEST_ARM or long < abs(b - a) or not goes_on:
            return None
        usual = max(found, key=lambda each: each.length).layers
        solid_layers = ((s, d) for s, d in usual if not isinstance(s, Air))
        return End(*ends, sum(d * MM / s.conductivity for s, d in solid_layers), short)

    def _ground(self, arms: Sequence[End]) -> Iterator[End]:
        """The two sides and the bottom of a block of soil."""
        count = len(self.corners)
        if not any(SOIL.find(solid.name) for solid in self.shapes):
            return
        bottom = min(range(count), key=lambda i: self[i].imag + self[i + 1].imag)
        if not self._is_tip(bottom) or not SOIL.find(self.solid_at(bottom)):
            raise untold(Text("The soil is no rectangular block under the node."))
        first, last = (bottom - 1) % count, (bottom + 2) % count
        faces = self.solid_at(first), self.solid_at(last)
        R = math.inf
        for top, face in zip((first, last), faces, strict=True):
            if any(abs(arm.middle.real - self[top].real) < 1 for arm in arms):
                if not SOIL.find(face):
                    raise untold(Text("The drawing does not say whether the cellar is heated."))
                R = 0.0  # it lies under a crawl space
        yield End(first, last, (self[bottom] + self[bottom + 1]) / 2, faces, R, is_soil=True)

    def ends(self) -> list[End]:
        """In the order of the outline."""
        count = len(self.corners)
        arms = [arm for edge in range(count) if (arm := self._arm(edge))]
        arms = [arm for arm in arms if not all(map(SOIL.find, arm.faces))]
        widths = {arm.first: abs(self[arm.last] - self[arm.first]) for arm in arms}
        # The long face between two ends is no end itself.
        arms = [
            arm
            for arm in arms
            if all(
                widths.get((arm.first + i) % count, math.inf) >= widths[arm.first] for i in (-1, 1)
            )
        ]
        for one, other in combinations(arms, 2):
            along = self[one.last] - self[one.first]
            apart = (other.middle - one.middle) / along * abs(along)
            gap = abs(apart.real) - (widths[one.first] + widths[other.first]) / 2
            if abs(apart.imag) < 1 and gap < WIDEST_CAVITY:
                raise DRTError(
                    "The element that is cut at {place} has an empty layer. Fill it: an air layer "
                    "is a solid (Eq. 4). Leave out what lies beyond a ventilated one (§6.1.2).",
                    place=where(one.middle),
                )
        return sorted([*arms, *self._ground(arms)], key=lambda end: end.first)


def envelope(ends: Sequence[End], allowed: set[tuple[int, int]]) -> tuple[int, int]:
    """Of the allowed pairs of ends, the two that insulate far better than all others."""

    def rivals(pair: tuple[int, int]) -> list[End]:
        R = min(ends[index].R for index in pair)
        return [end for i, end in enumerate(ends) if i not in pair and end.R >= WEAKER * R]

    if len(allowed) == 1:
        return next(iter(allowed))
    clear = [pair for pair in allowed if not rivals(pair)]
    likely = [
        pair
        for pair in allowed
        if all(end.is_short for end in rivals(pair)) and not any(ends[i].is_short for i in pair)
    ]
    if len(clear or likely) != 1:
        raise DRTError(
            "It is not clear which of the elements that end at {places} part the inside from the "
            'outside. Write "inside" or "outside" in each space between them, or draw the air.',
            places=[f"({where(end.middle)})" for end in ends],
        )
    for end in () if clear else rivals(likely[0]):
        doubt(
            "The short element that ends at {place} was taken to have the same air on both faces. "
            'To confirm it, write "inside" or "outside" on each side of it.',
            place=where(end.middle),
        )
    return (clear or likely)[0]
