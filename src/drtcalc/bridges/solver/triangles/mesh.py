"""Triangles that are small at corners and grow away from them.

A foil is not filled with tiny equilateral triangles: its two faces get points opposite each
other, so that its triangles are long but right-angled, which costs no accuracy.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray
from scipy.spatial import KDTree

from drtcalc.bridges.geometry.arrays import ADIABATIC, Floats, Indices
from drtcalc.bridges.geometry.outline import INTERNAL, Outline, clearance, outline
from drtcalc.bridges.geometry.painting import NOTHING, SAME_POINT, Painting, Shape, paint
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import MM, Environment, Model, Ribbed, Solid
from drtcalc.bridges.solver.boxes.grid import CONTRAST, SKIN_CONTRAST
from drtcalc.compiled import needing
from drtcalc.messages import DRTError

GROWTH = 0.55  # of the size of a triangle, per unit of distance from a corner
AT_CORNER = 0.4  # size at a corner, as a share of its distance to the next edge
AT_SURFACE = 2.0  # mm: at a corner of the surface, temperatures change within λ·Rs
AT_SKIN = 0.02  # of λ·Rs, where an insulant meets a good conductor at a surface
CAVITY = 0.04  # W/(m·K): about the lowest that the air in a frame has
AT_MOST = 1 / 12  # of the size of the model
# With ribs the mesh is repeated in many slices. It is coarser, and the results are extrapolated.
RIBBED_GROWTH, RIBBED_CORNERS = 0.8, 3  # the second multiplies the sizes at corners
RIBBED_RS = 0.1  # m²·K/W: sizes the mesh at every surface, so that Ψ and τ share it
GENTLE = np.cos(np.radians(25))  # an outline that turns less than this is a curve, not a corner
OBTUSE = np.cos(np.radians(125))
ALIGNING_PASSES = 12
MAX_NODES = 200_000


@dataclass(frozen=True, eq=False)
class Mesh:
    points: Floats
    triangles: Indices
    triangle_fill: Indices
    edges: Indices  # the boundary of the solid
    edge_fill: Indices  # an environment, or ADIABATIC

    @cached_property
    def _sides(self) -> tuple[Indices, Indices]:
        """The keys of all edges, and which of them each triangle has."""
        sides = np.stack([self.triangles, np.roll(self.triangles, -1, axis=1)], axis=2)
        return np.unique(_key(sides, len(self.points)), return_inverse=True)

    def on_doubled(self, values: Floats) -> Floats:
        """Values at the nodes, followed by those in the middle of each edge."""
        first, second = np.divmod(self._sides[0], len(self.points))
        return np.concatenate([values, (values[first] + values[second]) / 2])

    def doubled(self) -> "Mesh":
        """Every edge cut in two, and so every triangle in four."""
        n, (keys, inverse) = len(self.points), self._sides
        a, b, c = self.triangles.T
        ab, bc, ca = n + inverse.reshape(-1, 3).T
        triangles = np.array([[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]])
        middle = n + np.searchsorted(keys, _key(self.edges, n))
        return Mesh(
            self.on_doubled(self.points),
            triangles.transpose(0, 2, 1).reshape(-1, 3),
            np.tile(self.triangle_fill, 4),
            np.concatenate([np.c_[self.edges[:, 0], middle], np.c_[middle, self.edges[:, 1]]]),
            np.tile(self.edge_fill, 2),
        )


def _key(edges: Indices, n: int) -> Indices:
    """One number for an edge, whichever way it runs."""
    a, b = edges[..., 0], edges[..., 1]
    return np.asarray(np.minimum(a, b) * n + np.maximum(a, b))


def mesh(model: Model, level: int) -> Mesh:
    """The nodes of each level are the first nodes of the next."""
    # A cavity's conductivity changes from round to round, and its mesh must not.
    varying = (solid for solid in model.solids if type(solid) not in (Solid, Ribbed))
    model = model.with_fills(Solid(solid.name, CAVITY) for solid in varying)
    if model.ribs:
        model = model.with_fills(replace(air, Rs=RIBBED_RS) for air in model.environments if air.Rs)
    result = _coarsest(model)
    for _ in range(level):
        result = result.doubled()
    return result


@kept(4)
def _coarsest(model: Model) -> Mesh:
    painting = paint(model.drawing)
    solids = [model.index(solid.name) for solid in model.solids]
    body = painting.of(solids)
    shapely.prepare(body)
    lines = outline(model, painting)
    size = _Size(lines, _at_contrasts(model, painting, lines), ribbed=bool(model.ribs))
    inner = _inner_points(lines, body, size)
    lines = _divided(lines, size)

    for remaining in reversed(range(ALIGNING_PASSES)):
        points = np.concatenate([lines.points, inner])
        triangles = _triangulate(points, lines.edges)
        triangles = triangles[shapely.contains_xy(body, *points[triangles].mean(axis=1).T)]
        edges, feet = _feet_of_obtuse(points, triangles, lines.edges)
        if not len(edges) or not remaining:
            break
        lines = _split(lines, edges, feet)

    fill = _fill_at(painting, points[triangles].mean(axis=1))
    used, triangles = np.unique(triangles, return_inverse=True)
    boundary = lines.beyond != INTERNAL
    edges = np.searchsorted(used, lines.edges[boundary])
    return Mesh(points[used], triangles.reshape(-1, 3), fill, edges, lines.beyond[boundary])


def _at_contrasts(model: Model, painting: Painting, lines: Outline) -> Floats:
    """The size wanted at each point where an insulant meets a good conductor; inf elsewhere."""
    point, face = shapely.STRtree(painting.faces).query(
        shapely.points(lines.points), "dwithin", SAME_POINT
    )
    worst, Rs = np.full((2, len(lines.points)), np.inf)
    best = np.zeros(len(lines.points))
    for index, fill in enumerate(model.fills):
        at = point[painting.fills[face] == index]
        if isinstance(fill, Solid):
            worst[at] = np.minimum(worst[at], fill.conductivity)
            best[at] = np.maximum(best[at], fill.conductivity)
        elif isinstance(fill, Environment) and fill.Rs:
            Rs[at] = np.minimum(Rs[at], fill.Rs)
    skin = np.where(best > SKIN_CONTRAST * worst, AT_SKIN * worst * Rs / MM, np.inf)
    return np.where(best > CONTRAST * worst, np.minimum(skin, AT_SURFACE), skin)


class _Size:
    """The wanted length of an edge, anywhere in the plane."""

    def __init__(self, lines: Outline, at_contrasts: Floats, *, ribbed: bool) -> None:
        self.growth = RIBBED_GROWTH if ribbed else GROWTH
        self.largest = AT_MOST * float(np.ptp(lines.points, axis=0).max())
        self.tree = KDTree(lines.points)
        on_curve = _on_curve(lines)
        wanted = np.where(on_curve, 1.5, AT_CORNER) * clearance(lines)
        exposed = np.isin(np.arange(len(wanted)), lines.edges[lines.beyond >= 0]) & ~on_curve
        wanted[exposed] = np.minimum(wanted[exposed], AT_SURFACE)
        wanted[~on_curve] = np.minimum(wanted, at_contrasts)[~on_curve]
        if ribbed:
            wanted *= RIBBED_CORNERS
            wanted[lines.edges[lines.beyond == ADIABATIC]] = self.largest  # at the cut ends
        self.at_points = np.maximum(wanted, 5 * SAME_POINT)
        for _ in range(3):  # so that the nearest few points speak for those behind them
            self.at_points = self(lines.points)

    def __call__(self, points: Floats) -> Floats:
        distance, nearest = self.tree.query(points, k=min(8, self.tree.n))
        wanted = (self.at_points[nearest] + self.growth * distance).min(axis=1)
        return np.asarray(np.minimum(wanted, self.largest))


def _on_curve(lines: Outline) -> NDArray[np.bool_]:
    """Whether each point merely continues an outline, with the same thing beyond it."""
    run = lines.segments[:, 1] - lines.segments[:, 0]
    run /= np.linalg.norm(run, axis=1, keepdims=True)
    arriving, leaving = np.zeros((2, len(lines.points)), dtype=np.intp)
    leaving[lines.edges[:, 0]] = arriving[lines.edges[:, 1]] = np.arange(len(run))
    return np.asarray(
        (np.bincount(lines.edges.ravel()) == 2)
        & (lines.beyond[arriving] == lines.beyond[leaving])
        & ((run[arriving] * run[leaving]).sum(axis=1) > GENTLE)
    )


def _split(lines: Outline, edges: Indices, at: Floats) -> Outline:
    new = len(lines.points) + np.arange(len(edges))
    shortened = lines.edges.copy()
    shortened[edges, 1] = new
    return Outline(
        np.concatenate([lines.points, at]),
        np.concatenate([shortened, np.c_[new, lines.edges[edges, 1]]]),
        np.concatenate([lines.beyond, lines.beyond[edges]]),
    )


def _divided(lines: Outline, size: _Size) -> Outline:
    while True:
        a, b = lines.segments.transpose(1, 0, 2)
        middle = (a + b) / 2
        long = np.flatnonzero(np.linalg.norm(b - a, axis=1) > size(middle))
        if not len(long):
            return lines
        lines = _split(lines, long, middle[long])


def _inner_points(lines: Outline, body: Shape, size: _Size) -> Floats:
    """The centres of a quadtree's cells, where they are in the solid and clear of its edges."""
    low, high = lines.points.min(axis=0), lines.points.max(axis=0)
    centres, width = ((low + high) / 2)[None], float((high - low).max())
    quarters = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]]) / 4
    edges = shapely.STRtree(shapely.linestrings(lines.segments))
    found = []
    while len(centres):
        fine = width <= 1.2 * size(centres)
        leaves = centres[fine][shapely.contains_xy(body, *centres[fine].T)]
        crowded = edges.query(shapely.points(leaves), "dwithin", 0.45 * width)[0]
        found.append(np.delete(leaves, crowded, axis=0))
        centres = (centres[~fine, None] + width * quarters).reshape(-1, 2)
        width /= 2
        if len(centres) + sum(map(len, found)) > MAX_NODES:
            raise DRTError(
                "The coarsest grid alone needs more than {limit} nodes. Simplify the model "
                "(§6.1.2).",
                limit=MAX_NODES,
            )
    return np.concatenate(found)


def _triangulate(points: Floats, edges: Indices) -> Indices:
    with needing("pythoncdt"):
        import pythoncdt as cdt

    # A frame of far points keeps flat triangles from forming along the convex hull.
    reach = np.ptp(points, axis=0).max()
    frame = points.mean(axis=0) + 2 * reach * np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    triangulation = cdt.Triangulation(
        cdt.VertexInsertionOrder.AUTO, cdt.IntersectingConstraintEdges.NOT_ALLOWED, 0.0
    )
    triangulation.insert_vertices(np.concatenate([points, frame]))
    # C's unsigned int. On Windows np.uint32 is an unsigned long, which pythoncdt refuses.
    triangulation.insert_edges(np.ascontiguousarray(edges, dtype=np.uintc))
    triangulation.erase_super_triangle()
    triangles: Indices = triangulation.triangles_array()["vertices"].astype(np.intp)
    return triangles[(triangles < len(points)).all(axis=1)]


def _feet_of_obtuse(points: Floats, triangles: Indices, edges: Indices) -> tuple[Indices, Floats]:
    """The edges of the outline that face a very obtuse angle, and the feet of those angles."""
    apex, a, b = (np.roll(triangles, shift, axis=1).ravel() for shift in range(3))
    u, v = points[a] - points[apex], points[b] - points[apex]
    lengths = np.linalg.norm([u, v], axis=2)
    obtuse = (u * v).sum(axis=1) < OBTUSE * lengths.prod(axis=0)
    obtuse &= lengths.min(axis=0) > 5 * SAME_POINT
    facing = _key(np.c_[a, b][obtuse], len(points))
    _, edge, which = np.intersect1d(_key(edges, len(points)), facing, return_indices=True)
    start = points[edges[edge, 0]]
    run = points[edges[edge, 1]] - start
    along = ((points[apex[obtuse][which]] - start) * run).sum(axis=1) / (run * run).sum(axis=1)
    return edge, start + along[:, None] * run


def _fill_at(painting: Painting, points: Floats) -> Indices:
    face, point = shapely.STRtree(shapely.points(points)).query(painting.faces, "intersects")
    fill = np.full(len(points), NOTHING)
    fill[point] = painting.fills[face]
    return fill
