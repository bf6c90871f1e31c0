"""What the triangles of a section tell: the way its faces look, and the shapes of its solids."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.model import Model, Solid
from drtcalc.bridges.solver.solution import GridSolution, Section

Shapes = dict[Solid, Any]  # shapely geometries


def outermost(grid: GridSolution) -> Iterator[tuple[int, float, Section]]:
    """The section of a 2-D model, or the six sides of a 3-D one: each after its axis and place."""
    if grid.model.dimension == 2:
        yield 2, 0.0, grid.field.section()
        return
    for corner in grid.model.bounds():
        for axis, at in enumerate(corner):
            yield axis, at, grid.field.section(axis, at)


def behind(section: Section) -> Indices:
    """The triangle of each boundary edge."""

    def key(a: Indices, b: Indices) -> Indices:
        return np.minimum(a, b).astype(np.int64) * len(section.points) + np.maximum(a, b)

    sides = key(section.triangles, np.roll(section.triangles, 1, axis=1)).ravel()
    order = sides.argsort()
    return np.asarray(order[sides.searchsorted(key(*section.edges.T), sorter=order)] // 3)


def normals(section: Section) -> Floats:
    """For each boundary edge, the vector of its length that points into the air."""
    start, end = section.points[section.edges].transpose(1, 0, 2)
    normal = (end - start)[:, ::-1] * [1, -1]
    solid = section.points[section.triangles[behind(section)]].mean(axis=1)
    return np.asarray(normal * np.sign((normal * (start - solid)).sum(axis=1))[:, None])


def shapes(model: Model, section: Section) -> Shapes:
    import shapely

    triangles = shapely.polygons(section.points[section.triangles])
    return {
        solid: shapely.simplify(shapely.coverage_union_all(triangles[its]), 1e-3)
        for solid in model.solids
        if (its := section.triangle_fill == model.index(solid.name)).any()
    }
