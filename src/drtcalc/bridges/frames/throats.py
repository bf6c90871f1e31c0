"""Slits: the places where air is narrowest between two solid faces."""

from dataclasses import dataclass

import numpy as np
import shapely

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.geometry.painting import SAME_POINT, Shape, polygons_in

TAPER = np.sin(np.radians(20))  # walls that close in by less than this still make a slit
ROUNDING = 0.049  # mm: a slit is measured to a tenth


@dataclass(frozen=True, eq=False)
class Corners:
    """The vertices of a shape, each with the edge that leaves it. The shape is on the left."""

    at: Floats
    following: Indices
    ahead: Floats  # unit vectors to the next vertex
    behind: Floats  # and to the previous one

    @classmethod
    def of(cls, shape: Shape) -> "Corners":
        plain = shapely.orient_polygons(polygons_in(shapely.simplify(shape, SAME_POINT)))
        rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(plain)]
        starts = np.cumsum([0, *map(len, rings)])
        following = np.arange(starts[-1]) + 1
        following[starts[1:] - 1] = starts[:-1]
        at = np.concatenate(rings)
        ahead = at[following] - at
        ahead /= np.linalg.norm(ahead, axis=1, keepdims=True)
        behind = np.empty_like(ahead)
        behind[following] = -ahead
        return cls(at, following, ahead, behind)

    @property
    def convex(self) -> Indices:
        left_turn = self.ahead[:, 0] * self.behind[:, 1] - self.ahead[:, 1] * self.behind[:, 0]
        return np.asarray(left_turn > 0)

    def recede(self, vertex: Indices, direction: Floats) -> Indices:
        """Whether both edges at each vertex lead away from what lies in `direction`."""
        edges = np.array([self.ahead[vertex], self.behind[vertex]])
        return np.asarray(((edges * direction).sum(axis=2) < TAPER).all(axis=0))


def throats(barrier: Shape, widest: float) -> Floats:
    """The (n, 2, 2) chords across air, at most `widest` long, that no sliding would shorten.

    A chord that only cuts off a corner is thus none.
    """
    corners = Corners.of(barrier)
    a, b = corners.at, corners.at[corners.following]
    tips = np.flatnonzero(corners.convex)
    tip, edge = shapely.STRtree(shapely.linestrings(np.stack([a, b], axis=1))).query(
        shapely.points(a[tips]), "dwithin", widest + ROUNDING
    )
    tip, run = tips[tip], (b - a)[edge]
    along = np.clip(((a[tip] - a[edge]) * run).sum(axis=1) / (run * run).sum(axis=1), 0, 1)
    foot = a[edge] + along[:, None] * run
    length = np.linalg.norm(foot - a[tip], axis=1)
    direction = (foot - a[tip]) / np.maximum(length, SAME_POINT)[:, None]
    at_vertex = np.where(along == 1, corners.following[edge], edge)
    narrowest = (
        (length > SAME_POINT)
        & corners.recede(tip, direction)
        & (((along > 0) & (along < 1)) | corners.recede(at_vertex, -direction))
    )
    chords = np.stack([a[tip], foot], axis=1)[narrowest]
    shapely.prepare(barrier)
    share = np.minimum(2 * SAME_POINT / widths(chords), 0.49)
    inset = share[:, None, None] * (chords[:, ::-1] - chords)
    return np.asarray(chords[~shapely.intersects(barrier, shapely.linestrings(chords + inset))])


def widths(chords: Floats) -> Floats:
    return np.asarray(np.linalg.norm(chords[:, 1] - chords[:, 0], axis=1))
