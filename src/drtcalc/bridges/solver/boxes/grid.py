"""The lines of a grid of boxes, graded by the size of the features at its corners."""

from dataclasses import dataclass
from itertools import chain, combinations, pairwise

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.blocks import (
    EMPTY,
    Blocks,
    Fills,
    conductivities,
    is_environment,
    lower,
    quadrants,
    upper,
)
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import MM, Environment
from drtcalc.bridges.solver.grading import interval

CONTRAST, SKIN_CONTRAST = 10, 3  # of λ; a section can afford to heed the lesser one


@dataclass(frozen=True, eq=False)
class Grid:
    """Lines in mm, and the fill of the cells between them, with a rim as in `Blocks`."""

    lines: tuple[Floats, ...]
    fill: Fills


def _skin_depth(blocks: Blocks, around: list[Fills]) -> Floats:
    """λ·R_s in mm, where an insulant meets a good conductor at a surface; inf elsewhere.

    Over that distance the insulant's surface goes from its neighbour's temperature to its own.
    """
    fills = blocks.model.fills
    Rs = np.array([f.Rs if isinstance(f, Environment) and f.Rs else np.inf for f in fills])
    conductivity = conductivities(blocks.model)[np.array(around)]
    best, worst = conductivity.max(axis=0), np.where(conductivity, conductivity, np.inf).min(axis=0)
    depth = worst * np.append(Rs, np.inf)[np.array(around)].min(axis=0) / MM
    contrast = SKIN_CONTRAST if blocks.fill.ndim == 2 else CONTRAST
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


@kept(8)
def _feature_sizes(blocks: Blocks) -> list[Floats]:
    """For each plane, the size of the smallest feature with a corner on it; inf with no corner.

    A plane on which only a surface resistance changes is no feature: it takes the size around it.
    """
    fill, beside, counts = _materials(blocks), [], []
    for axis, planes in enumerate(blocks.planes):
        changes = lower(fill, axis) != upper(fill, axis)
        changes &= (
            lower(blocks.solid, axis)
            | upper(blocks.solid, axis)
            | ((lower(fill, axis) != EMPTY) & (upper(fill, axis) != EMPTY))
        )
        counts.append(changes.any(axis=tuple(a for a in range(fill.ndim) if a != axis)))
        widths = np.pad(np.diff(planes[counts[-1]]), 1, constant_values=np.inf)
        beside.append(np.full(len(planes), np.inf))
        beside[-1][counts[-1]] = np.minimum(widths[:-1], widths[1:])
    sizes = [np.full(len(planes), np.inf) for planes in blocks.planes]
    for a, b in combinations(range(fill.ndim), 2):
        sw, nw, se, ne = quadrants(fill, a, b)
        corner = np.logical_or.reduce(quadrants(blocks.solid, a, b))
        # Layers that run straight on, or end on an adiabatic plane, have no corner.
        corner &= ((sw != nw) | (se != ne)) & ((sw != se) | (nw != ne))
        for one, other in ((sw, nw), (nw, ne), (ne, se), (se, sw)):
            corner &= (one != EMPTY) | (other != EMPTY)
        others = tuple(axis for axis in range(fill.ndim) if axis not in (a, b))
        size = np.minimum.outer(beside[a], beside[b])
        size = np.minimum(size, _skin_depth(blocks, quadrants(blocks.fill, a, b)).min(axis=others))
        size[~corner.any(axis=others)] = np.inf
        sizes[a] = np.minimum(sizes[a], size.min(axis=1))
        sizes[b] = np.minimum(sizes[b], size.min(axis=0))
    return [
        np.where(count, size, np.ptp(planes))
        for count, size, planes in zip(counts, sizes, blocks.planes, strict=True)
    ]


@kept(8)
def intervals(blocks: Blocks, level: float) -> list[list[list[float]]]:
    """For each axis and each pair of planes, the lines from the first up to the second."""
    axes = []
    for planes, sizes in zip(blocks.planes, _feature_sizes(blocks), strict=True):
        # A small feature also refines the planes near it.
        from_below = np.minimum.accumulate(sizes - planes) + planes
        from_above = np.minimum.accumulate((sizes + planes)[::-1])[::-1] - planes
        near = np.minimum(from_below, from_above)
        sizes = np.where(np.isinf(sizes), sizes, near)
        axes.append(
            [
                interval(start, end, s_1, s_2, level)
                for (start, end), (s_1, s_2) in zip(
                    pairwise(planes.tolist()), pairwise(sizes.tolist()), strict=True
                )
            ]
        )
    return axes


def build(blocks: Blocks, level: float) -> Grid:
    """The grid of one level, whole or not. It holds every line of the grid of `level - 1`."""
    lines, fill = [], blocks.fill
    for axis, parts in enumerate(intervals(blocks, level)):
        lines.append(np.array([*chain(*parts), blocks.planes[axis][-1]]))
        fill = fill.repeat([1, *map(len, parts), 1], axis)
    return Grid(tuple(lines), fill)
