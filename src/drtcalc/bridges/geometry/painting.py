"""From overlapping regions to faces that tile the plane, each with one fill."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components
from scipy.spatial import KDTree

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import Model, Polygon, Region, Ring
from drtcalc.messages import DRTError

Shape = Any  # a shapely geometry

NOTHING = -1
MAX_CORNERS = 40_000
SAME_POINT = 2e-3  # mm: coordinates rounded to a micrometre still meet on a slope


def shape_of(region: Region) -> Shape:
    return shapely.Polygon(region.outline, region.holes)


def polygons_in(shape: Shape) -> list[Shape]:
    """The polygons of any geometry, without its stray lines and points."""
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if part.geom_type == "Polygon" and not part.is_empty]


def regions_of(shape: Shape, fill: str, label: str = "") -> list[Polygon]:
    def ring(line: Shape) -> Ring:
        return tuple(line.coords[:-1])

    return [
        Polygon(fill, ring(part.exterior), tuple(map(ring, part.interiors)), label)
        for part in polygons_in(shape)
    ]


def segments_of(shapes: Iterable[Shape]) -> Floats:
    """The (n, 2, 2) edges of polygons, each with its polygon on the left."""
    polygons = [polygon for shape in shapes for polygon in polygons_in(shape)]
    if not polygons:
        return np.empty((0, 2, 2))
    rings = shapely.get_rings(shapely.orient_polygons(polygons))
    points, ring = shapely.get_coordinates(rings, return_index=True)
    segments: Floats = np.stack([points[:-1], points[1:]], axis=1)[ring[:-1] == ring[1:]]
    return np.asarray(segments[(segments[:, 0] != segments[:, 1]).any(axis=1)])


def groups(count: int, pairs: Indices) -> Indices:
    """A label for each of `count` items, equal for those that a chain of pairs links."""
    links = coo_array((np.ones(len(pairs)), (pairs[:, 0], pairs[:, 1])), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1], dtype=np.intp)


def weld(lines: Sequence[Floats], tolerance: float) -> list[Floats]:
    """Make polylines meet exactly wherever they come within `tolerance` of each other.

    Near points become the earliest of them; a point near an edge becomes a point of that edge.
    """
    points = np.concatenate(lines)
    unique, first, inverse = np.unique(points, axis=0, return_index=True, return_inverse=True)
    leader = np.arange(len(unique))
    pairs = KDTree(unique).query_pairs(tolerance, output_type="ndarray")
    swap = first[pairs[:, 0]] > first[pairs[:, 1]]
    pairs[swap] = pairs[swap, ::-1]
    for early, late in pairs[np.argsort(first[pairs[:, 0]], kind="stable")].tolist():
        # Only a point that stays put attracts others, or a finely drawn arc would collapse.
        if leader[early] == early and leader[late] == late:
            leader[late] = early
    node = leader[inverse.ravel()]

    line_of = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    starts = np.flatnonzero((line_of[:-1] == line_of[1:]) & (node[:-1] != node[1:]))
    a, b = unique[node[starts]], unique[node[starts + 1]]
    kept = np.unique(node)
    edge, near = shapely.STRtree(shapely.points(unique[kept])).query(
        shapely.linestrings(np.stack([a, b], axis=1)), "dwithin", tolerance
    )
    near, run = kept[near], (b - a)[edge]
    along = ((unique[near] - a[edge]) * run).sum(axis=1) / (run * run).sum(axis=1)
    between = (along > 0) & (along < 1) & (near != node[starts + 1][edge])

    position = np.concatenate([np.arange(len(node)), starts[edge[between]] + along[between]])
    order = np.argsort(position, kind="stable")
    welded = unique[np.concatenate([node, near[between]])[order]]
    owner = np.concatenate([line_of, line_of[starts[edge[between]]]])[order]
    return np.split(welded, np.flatnonzero(np.diff(owner)) + 1)


def welded_shapes(shapes: Sequence[Shape], tolerance: float) -> list[Shape]:
    """Polygons after `weld`. One thinner than the tolerance comes back empty."""
    rings, owner = shapely.get_rings(shapes, return_index=True)
    lines = weld([shapely.get_coordinates(ring) for ring in rings], tolerance)
    by_shape: list[list[Floats]] = [[] for _ in shapes]
    for index, line in zip(owner, lines, strict=True):
        by_shape[index].append(line)
    polygons = [shapely.Polygon(outline, holes) for outline, *holes in by_shape]
    return list(shapely.make_valid(polygons, method="structure", keep_collapsed=False))


def cut(lines: Iterable[Shape]) -> Any:
    """The array of faces that these lines enclose."""
    return shapely.get_parts(shapely.polygonize([shapely.union_all(list(lines))]))


@dataclass(frozen=True, eq=False)
class Painting:
    """Faces that meet edge to edge."""

    faces: Any  # array of polygons
    fills: Indices  # into Model.fills, or NOTHING in a hole that no region covers
    regions: Indices  # into Model.regions, or NOTHING

    def of(self, fills: Iterable[int]) -> Shape:
        """All that these fills cover."""
        return shapely.union_all(self.faces[np.isin(self.fills, list(fills))])


@kept(4)
def paint(model: Model) -> Painting:
    count = sum(len(ring) for each in model.regions for ring in (each.outline, *each.holes))
    if count > MAX_CORNERS:
        raise DRTError(
            "The shapes have {count} corners; the limit is {limit}. Simplify the model (§6.1.2).",
            count=count,
            limit=MAX_CORNERS,
        )
    shapes = welded_shapes([shape_of(region) for region in model.regions], SAME_POINT)
    faces = cut(shape.boundary for shape in shapes if not shape.is_empty)
    region, face = shapely.STRtree(shapely.point_on_surface(faces)).query(shapes, "intersects")
    top = np.full(len(faces), NOTHING)
    np.maximum.at(top, face, region)
    index = {fill.name: position for position, fill in enumerate(model.fills)}
    fill_of_region = np.array([*(index[each.fill] for each in model.regions), NOTHING])
    return Painting(faces, fill_of_region[top], top)
