"""The temperature between the nodes of a rectilinear grid."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from drtcalc.bridges.geometry.arrays import ADIABATIC, Floats, Indices, Mask
from drtcalc.bridges.geometry.blocks import DECIMALS, conductivities, is_environment, lower, upper
from drtcalc.bridges.model import Model
from drtcalc.bridges.solver.boxes.grid import Grid
from drtcalc.bridges.solver.solution import Section

REACH = 10.0**-DECIMALS  # mm: a point this near the solid is on it


@dataclass(frozen=True, eq=False)
class BoxField:
    """Temperatures at the nodes, NaN off the solid; multilinear within a cell."""

    model: Model
    grid: Grid
    theta: Floats

    def with_theta(self, theta: Floats) -> "BoxField":
        return replace(self, theta=theta)

    def inherits(self, coarse: "BoxField", nodes: Indices) -> Mask:
        return np.asarray(np.bitwise_or.reduce(np.unravel_index(nodes, self.theta.shape)) % 2 == 0)

    def change_from(self, coarse: "BoxField") -> Floats:
        change = np.empty_like(self.theta)
        old = (slice(None, None, 2),) * change.ndim
        change[old] = self.theta[old] - coarse.theta
        for axis in range(change.ndim):
            done = (slice(None),) * axis
            known = change[done + old[axis:]]
            between = (*done, slice(1, None, 2), *old[axis + 1 :])
            change[between] = (lower(known, axis) + upper(known, axis)) / 2
        return change

    def _in_cells(self, points: Floats, cells: list[Indices]) -> Floats:
        """Interpolate in the given cells, which count as in `Grid.fill`."""
        shares = [
            (points[:, axis] - lines[cell - 1]) / (lines[cell] - lines[cell - 1])
            for axis, (lines, cell) in enumerate(zip(self.grid.lines, cells, strict=True))
        ]
        theta = np.zeros(len(points))
        for corner in product((0, 1), repeat=len(cells)):
            weight = np.prod([s if c else 1 - s for s, c in zip(shares, corner, strict=True)], 0)
            nodes = tuple(cell - 1 + c for cell, c in zip(cells, corner, strict=True))
            theta += weight * self.theta[nodes]
        return theta

    def theta_at(self, points: Floats) -> Floats:
        solid = conductivities(self.model) > 0
        theta = np.full(len(points), np.nan)
        # A point on a face belongs to the cells on both sides, of which one may be air.
        for nudge in product((REACH, -REACH), repeat=self.theta.ndim):
            missing = np.flatnonzero(np.isnan(theta))
            cells = [
                lines.searchsorted(points[missing, axis] + nudge[axis])
                for axis, lines in enumerate(self.grid.lines)
            ]
            found = solid[self.grid.fill[tuple(cells)]]
            theta[missing[found]] = self._in_cells(
                points[missing[found]], [c[found] for c in cells]
            )
        return theta

    def section(self, axis: int = 2, at: float = 0.0) -> Section:
        lines, fill, theta = list(self.grid.lines), self.grid.fill, self.theta
        if theta.ndim == 3:
            across = lines.pop(axis)
            cell = int(np.clip(across.searchsorted(at + REACH), 1, len(across) - 1))
            share = np.clip((at - across[cell - 1]) / (across[cell] - across[cell - 1]), 0, 1)
            fill = np.asarray(fill.take(cell, axis))
            theta = (1 - share) * theta.take(cell - 1, axis) + share * theta.take(cell, axis)
        solid = (conductivities(self.model) > 0)[fill]
        node = np.arange(theta.size).reshape(theta.shape)

        i, j = np.nonzero(solid)
        sw, se, ne, nw = node[i - 1, j - 1], node[i, j - 1], node[i, j], node[i - 1, j]
        triangles = np.vstack([np.column_stack([sw, se, ne]), np.column_stack([sw, ne, nw])])
        triangle_fill = np.tile(fill[i, j], 2).astype(np.intp)

        air = np.where(is_environment(self.model)[fill], fill, ADIABATIC)
        edges, edge_fill = [], []
        for normal, (one, other) in product((0, 1), ((lower, upper), (upper, lower))):
            i, j = np.nonzero(one(solid, normal) & ~other(solid, normal))
            edges.append(np.column_stack([node[i - normal, j - 1 + normal], node[i, j]]))
            edge_fill.append(other(air, normal)[i, j])

        used = np.unique(triangles)
        points = np.stack(np.meshgrid(*lines, indexing="ij"), axis=-1).reshape(-1, 2)
        return Section(
            points[used],
            theta.ravel()[used],
            used.searchsorted(triangles),
            triangle_fill,
            used.searchsorted(np.vstack(edges)),
            np.concatenate(edge_fill).astype(np.intp),
        )
