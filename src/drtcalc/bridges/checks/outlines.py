"""What a walk along the outline of a polygon model finds."""

from itertools import combinations

import numpy as np
import shapely

from drtcalc.bridges.checks.survey import HAIRLINE, Gap
from drtcalc.bridges.geometry.arrays import ADIABATIC, Floats, Indices
from drtcalc.bridges.geometry.blocks import conductivities
from drtcalc.bridges.geometry.outline import outline
from drtcalc.bridges.geometry.painting import NOTHING, SAME_POINT, Painting, Shape
from drtcalc.bridges.model import PINCH_CONTRAST, Model, Point

BESIDE = 10 * SAME_POINT  # mm off an edge or a corner, to see what lies there
STRAIGHT_ON = np.cos(np.radians(10))


def _xy(points: Indices | Floats) -> Floats:
    return np.column_stack([np.real(points), np.imag(points)])


class Walk:
    """Points are complex numbers here, so that a product turns them."""

    def __init__(self, model: Model, painting: Painting) -> None:
        self.model, self.painting, self.lines = model, painting, outline(model, painting)
        self.points = self.lines.points @ np.array([1, 1j])
        start, end = self.points[self.lines.edges].T
        self.middle, self.heading = (start + end) / 2, (end - start) / np.abs(end - start)
        self.faces = shapely.STRtree(painting.faces)
        self.unpainted = self.lines.beyond == ADIABATIC
        beside = (self.middle - 1j * BESIDE * self.heading)[self.unpainted]
        self.unpainted[self.unpainted] = self._fills(beside) == NOTHING

    def _fills(self, points: Floats) -> Indices:
        point, face = self.faces.query(shapely.points(_xy(points)), "intersects")
        fills = np.full(len(points), NOTHING)
        fills[point] = self.painting.fills[face]
        return fills

    def _place(self, node: int) -> Point:
        return tuple(self.lines.points[node].tolist())

    def gap(self, painted: Shape) -> Gap | None:
        """The shortest way through nothing, square to a face, that is more than a hairline."""
        start, normal = self.middle[self.unpainted], -1j * self.heading[self.unpainted]
        ends = [_xy(start + reach * normal) for reach in (BESIDE, painted.length)]
        hits = shapely.intersection(shapely.linestrings(np.stack(ends, axis=1)), painted)
        widths = shapely.distance(shapely.points(_xy(start)), hits)
        widths[~((widths >= HAIRLINE) & (shapely.length(hits) > BESIDE))] = np.inf
        if np.isinf(widths).all():
            return None
        best = widths.argmin()
        at = start[best] + widths[best] / 2 * normal[best]
        return Gap((float(at.real), float(at.imag)), round(float(widths[best]), 3))

    def meeting(self) -> Point | None:
        model, edges, beyond = self.model, self.lines.edges, self.lines.beyond
        inside = model.inside if model.environments else ()
        warm = np.isin(beyond, [model.index(each.name) for each in inside])
        shared = np.intersect1d(edges[warm], edges[(beyond >= 0) & ~warm])
        return self._place(shared[0]) if shared.size else None

    def bare(self) -> Point | None:
        edges, exposed = self.lines.edges, np.flatnonzero(self.lines.beyond >= 0)
        unpainted = np.flatnonzero(self.unpainted)
        for end in (0, 1):
            nodes, one, other = np.intersect1d(
                edges[exposed, end], edges[unpainted, 1 - end], return_indices=True
            )
            turn = self.heading[exposed[one]] / self.heading[unpainted[other]]
            if (straight := turn.real > STRAIGHT_ON).any():
                return self._place(nodes[straight.argmax()])
        return None

    def pinch(self) -> Point | None:
        edges = self.lines.edges
        for node in np.flatnonzero(np.bincount(edges.ravel()) >= 4).tolist():
            rays = np.r_[self.heading[edges[:, 0] == node], -self.heading[edges[:, 1] == node]]
            angles = np.sort(np.angle(rays))
            between = angles + np.diff(angles, append=angles[0] + 2 * np.pi) / 2
            fills = self._fills(self.points[node] + BESIDE * np.exp(1j * between))
            around = conductivities(self.model)[fills].tolist()
            for i, j in combinations(range(len(around)), 2):
                arcs = around[i + 1 : j], around[j + 1 :] + around[:i]
                if all(arcs) and min(around[i], around[j]) > PINCH_CONTRAST * max(map(max, arcs)):
                    return self._place(node)
        return None
