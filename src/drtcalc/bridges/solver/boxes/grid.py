"""The lines of a grid of boxes, graded by the size of the features at its corners."""

from dataclasses import dataclass
from itertools import chain, combinations, pairwise
from typing import NamedTuple

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats, Mask
from drtcalc.bridges.geometry.blocks import (
    EMPTY,
    Blocks,
    Fills,
    conductivities,
    is_environment,
    lower,
    paint,
    quadrants,
    upper,
)
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import MM, Environment, Model
from drtcalc.bridges.solver.grading import interval

CONTRAST, SKIN_CONTRAST = 10, 3  # of λ; a section can afford to heed the lesser one


@dataclass(frozen=True, eq=False)
class Grid:
    """Lines in mm, and the fill of the cells between them, with a rim as in `Blocks`."""

    lines: tuple[Floats, ...]
    fill: Fills


class Layout(NamedTuple):
    """All that decides the grids of a model. The models of Ψ and of τ often have the same."""

    blocks: Blocks  # of the model's drawing
    sizes: tuple[tuple[float, ...], ...]  # for each plane, of the features on or near it


def _skin_depth(model: Model, around: list[Fills]) -> Floats:
    """λ·R_s in mm, where an insulant meets a good conductor at a surface; inf elsewhere.

    Over that distance the insulant's surface goes from its neighbour's temperature to its own.
    """
    fills = model.fills
    Rs = np.array([f.Rs if isinstance(f, Environment) and f.Rs else np.inf for f in fills])
    conductivity = conductivities(model)[np.array(around)]
    best, worst = conductivity.max(axis=0), np.where(conductivity, conductivity, np.inf).min(axis=0)
    depth = worst * np.append(Rs, np.inf)[np.array(around)].min(axis=0) / MM
    contrast = SKIN_CONTRAST if model.dimension == 2 else CONTRAST
    return np.where(best > contrast * worst, depth, np.inf)


def _materials(blocks: Blocks) -> Fills:
    """The fills, with airs that differ in their surface resistance alone as one."""
    model, airs = blocks.model, is_environment(blocks.model)
    first: dict[float, int] = {}
    same = [
        first.setdefault(fill.theta, index) if isinstance(fill, Environment) and fill.Rs else index
        for index, fill in enumerate(model.fills)
    ]
    merged = np.array([*same, EMPTY], dtype=np.int16)[blocks.fill]
    return np.where(blocks.solid | airs[blocks.fill], merged, EMPTY)


class _Features(NamedTuple):
    blocks: Blocks
    counts: list[Mask]  # for each axis: the planes on which more changes than a surface resistance
    # For two axes and each crossing of planes: whether it is a corner, and the gap beside it.
    corners: dict[tuple[int, int], tuple[Mask, Floats]]


@kept(8)
def _features(drawing: Model) -> _Features:
    blocks = paint(drawing).trimmed()
    fill, beside, counts, corners = _materials(blocks), [], [], {}
    for axis, planes in enumerate(blocks.planes):
        changes = lower(fill, axis) != upper(fill, axis)
        changes &= (
            lower(blocks.solid, axis)
            | upper(blocks.solid, axis)
            | ((lower(fill, axis) != EMPTY) & (upper(fill, axis) != EMPTY))
        )
        counts.append(changes.any(axis=tuple(a for a in range(fill.ndim) if a != axis)))
        widths = np.diff([-np.inf, *planes[counts[-1]], np.inf])
        beside.append(np.full(len(planes), np.inf))
        beside[-1][counts[-1]] = np.minimum(widths[:-1], widths[1:])
    for a, b in combinations(range(fill.ndim), 2):
        sw, nw, se, ne = quadrants(fill, a, b)
        corner = np.logical_or.reduce(quadrants(blocks.solid, a, b))
        # Layers that run straight on, or end on an adiabatic plane, have no corner.
        corner &= ((sw != nw) | (se != ne)) & ((sw != se) | (nw != ne))
        for one, other in ((sw, nw), (nw, ne), (ne, se), (se, sw)):
            corner &= (one != EMPTY) | (other != EMPTY)
        others = tuple(axis for axis in range(fill.ndim) if axis not in (a, b))
        corners[a, b] = corner.any(axis=others), np.minimum.outer(beside[a], beside[b])
    return _Features(blocks, counts, corners)


def _spread(sizes: Floats, planes: Floats) -> tuple[float, ...]:
    """A small feature also refines the planes near it."""
    from_below = np.minimum.accumulate(sizes - planes) + planes
    from_above = np.minimum.accumulate((sizes + planes)[::-1])[::-1] - planes
    return tuple(np.where(np.isinf(sizes), sizes, np.minimum(from_below, from_above)).tolist())


@kept(8)
def layout_of(model: Model) -> Layout:
    """A plane has the size of the smallest feature with a corner on it; inf with no corner.

    A plane on which only a surface resistance changes is no feature: it takes the size around it.
    """
    blocks, counts, corners = _features(model.drawing)
    sizes = [np.full(len(planes), np.inf) for planes in blocks.planes]
    for (a, b), (is_corner, beside) in corners.items():
        others = tuple(axis for axis in range(model.dimension) if axis not in (a, b))
        skin = _skin_depth(model, quadrants(blocks.fill, a, b)).min(axis=others)
        size = np.where(is_corner, np.minimum(beside, skin), np.inf)
        sizes[a] = np.minimum(sizes[a], size.min(axis=1))
        sizes[b] = np.minimum(sizes[b], size.min(axis=0))
    spread = (
        _spread(np.where(count, size, planes[-1] - planes[0]), planes)
        for count, size, planes in zip(counts, sizes, blocks.planes, strict=True)
    )
    return Layout(blocks, tuple(spread))


@kept(8)
def intervals(layout: Layout, level: float) -> list[list[list[float]]]:
    """For each axis and each pair of planes, the lines from the first up to the second."""
    return [
        [
            interval(start, end, s_1, s_2, level)
            for (start, s_1), (end, s_2) in pairwise(zip(planes.tolist(), sizes, strict=True))
        ]
        for planes, sizes in zip(layout.blocks.planes, layout.sizes, strict=True)
    ]


def build(layout: Layout, level: float) -> Grid:
    """The grid of one level, whole or not. It holds every line of the grid of `level - 1`."""
    lines, fill = [], layout.blocks.fill
    for axis, parts in enumerate(intervals(layout, level)):
        lines.append(np.array([*chain(*parts), layout.blocks.planes[axis][-1]]))
        fill = fill.repeat([1, *map(len, parts), 1], axis)
    return Grid(tuple(lines), fill)
