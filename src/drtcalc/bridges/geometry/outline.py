"""The edges that a mesh must follow: those of the solids, with what lies on each side."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
import shapely

from drtcalc.bridges.geometry.arrays import ADIABATIC, Floats, Indices
from drtcalc.bridges.geometry.painting import Painting, segments_of
from drtcalc.bridges.model import Environment, Model, Solid

INTERNAL = -2
STRAIGHT = 1e-9  # the sine of an angle that is no corner

_Point = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Outline:
    points: Floats
    edges: Indices  # a boundary edge has the solid on its left
    beyond: Indices  # on the right of each edge: an environment, ADIABATIC or INTERNAL

    @property
    def segments(self) -> Floats:
        return self.points[self.edges]


def outline(model: Model, painting: Painting) -> Outline:
    left: dict[tuple[_Point, _Point], int] = {}
    for fill in np.unique(painting.fills[painting.fills >= 0]).tolist():
        for a, b in segments_of(painting.faces[painting.fills == fill]).tolist():
            left[tuple(a), tuple(b)] = fill

    after: dict[_Point, dict[_Point, tuple[int, int]]] = defaultdict(dict)
    before: dict[_Point, list[_Point]] = defaultdict(list)
    for (a, b), fill in left.items():
        other = left.get((b, a), ADIABATIC)
        if other != ADIABATIC and not isinstance(model.fills[other], Solid | Environment):
            other = ADIABATIC
        shared = other != ADIABATIC and isinstance(model.fills[other], Solid)
        if isinstance(model.fills[fill], Solid) and not (shared and other >= fill):
            after[a][b] = (fill, other)
            before[b].append(a)

    # Hidden regions leave points along straight edges, which would only attract triangles.
    for b in list(after):
        if len(after[b]) == len(before[b]) == 1:
            (a,), (c,) = before[b], after[b]
            if after[a][b] == after[b][c] and _straight(a, b, c):
                after[a][c] = after[a].pop(b)
                before[c][before[c].index(b)] = a
                del after[b], before[b]

    solids = {model.fills.index(solid) for solid in model.solids}
    ends = np.array([(a, b) for a in after for b in after[a]]).reshape(-1, 2)
    beyond = [INTERNAL if o in solids else o for a in after for _, o in after[a].values()]
    points, edges = np.unique(ends, axis=0, return_inverse=True)
    return Outline(points, edges.reshape(-1, 2), np.array(beyond, dtype=np.intp))


def _straight(a: _Point, b: _Point, c: _Point) -> bool:
    turn = complex(c[0] - b[0], c[1] - b[1]) / complex(b[0] - a[0], b[1] - a[1])
    return abs(turn.imag) < STRAIGHT * turn.real


def clearance(lines: Outline) -> Floats:
    """For each point, the distance to the nearest edge that does not end at it."""
    segments = shapely.linestrings(lines.segments)
    nearest = np.full(len(lines.points), np.inf)
    np.minimum.at(nearest, lines.edges.ravel(), np.repeat(shapely.length(segments), 2))
    points = shapely.points(lines.points)
    point, edge = shapely.STRtree(segments).query(points, "dwithin", nearest)
    apart = (lines.edges[edge] != point[:, None]).all(axis=1)
    point, edge = point[apart], edge[apart]
    np.minimum.at(nearest, point, shapely.distance(points[point], segments[edge]))
    return nearest
