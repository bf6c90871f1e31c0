"""How the layers of an element change along it: a cap, a stud, the start of the node."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

import numpy as np
import shapely

from drtcalc.bridges.geometry.painting import Shape
from drtcalc.bridges.model import MM, Ribbed, Solid
from drtcalc.bridges.procedure.cuts import Cut, Layers
from drtcalc.bridges.procedure.sections import Shapes

WIDEST_STUD = 120.0  # mm
IN_STEP = 5.0  # mm by which the spacing of studs may vary


class Stretch(NamedTuple):
    """From `start` to `end` mm along the element, the layers are the same."""

    start: float
    end: float
    layers: Layers

    @property
    def length(self) -> float:
        return self.end - self.start


def seen_from(origin: complex, along: complex, across: complex, shape: Shape) -> Shape:
    """A shape, or an array of them, with x along an element and y across it."""
    matrix = np.array([[along.real, across.real], [along.imag, across.imag]])
    return shapely.transform(shape, lambda points: (points - [origin.real, origin.imag]) @ matrix)


def stretches(
    shapes: Shapes, one: complex, other: complex, heading: complex, length: float
) -> list[Stretch]:
    """Of the element that is cut from `one` face to the `other`."""
    solids, d = list(shapes), abs(other - one)
    local = seen_from(one, heading, (other - one) / d, list(shapes.values()))
    local = shapely.intersection(shapely.make_valid(local), shapely.box(0, 0, length, d))

    def layers(x: float) -> Layers:
        lines = shapely.intersection(local, shapely.LineString([(x, 0), (x, d)]))
        parts, owner = shapely.get_parts(lines, return_index=True)
        found = sorted(
            (part.bounds[1], index, round(part.length, 1))
            for part, index in zip(parts, owner.tolist(), strict=True)
            if part.length > 0.05
        )
        return tuple((solids[index], thickness) for _, index, thickness in found)

    stops = np.unique(shapely.get_coordinates(local)[:, 0].round(1)).tolist()
    pieces = (Stretch(a, b, layers((a + b) / 2)) for a, b in pairwise(stops) if b - a > 0.5)
    runs = (list(run) for _, run in groupby(pieces, lambda piece: piece.layers))
    return [run[0]._replace(end=run[-1].end) for run in runs]


def along(shapes: Shapes, cut: Cut, length: float | None = None) -> list[Stretch]:
    return stretches(shapes, cut.inner, cut.outer, cut.heading, (length or cut.length) / MM)


def plain(found: Sequence[Stretch]) -> Layers:
    """The layers between any studs."""
    return next((each.layers for each in found if each.length > WIDEST_STUD), ())


def with_studs(shapes: Shapes, cut: Cut) -> Cut | None:
    """The cut with any studs as ribs, for a numerical U (§7.5). None if they show no spacing."""
    found = along(shapes, cut)
    between = plain(found)
    studs = [
        each
        for each, following in pairwise(found)
        if each.length <= WIDEST_STUD and following.layers == between
    ]
    if not studs:
        return cut
    steps = np.diff([each.end for each in studs])
    if not len(steps) or np.ptp(steps) > IN_STEP or len({each.layers for each in studs}) > 1:
        return None
    spacing = round(float(steps.mean()), 1)

    def solid_at(layers: Layers, depth: float) -> Solid:
        ends = accumulate(d for _, d in layers)
        return layers[min(sum(end < depth for end in ends), len(layers) - 1)][0]

    faces = {
        round(depth, 1)
        for layers in (between, studs[0].layers)
        for depth in accumulate((d for _, d in layers), initial=0.0)
    }
    ribbed = []
    for a, b in pairwise(sorted(faces)):
        solid, rib = solid_at(between, (a + b) / 2), solid_at(studs[0].layers, (a + b) / 2)
        if rib != solid:
            share = studs[-1].length / spacing
            solid = Ribbed(solid.name, solid.conductivity, rib.conductivity, share, spacing)
        ribbed.append((solid, b - a))
    return replace(cut, layers=tuple(ribbed))
