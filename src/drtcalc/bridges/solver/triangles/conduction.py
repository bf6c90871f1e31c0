"""Linear finite elements on a mesh; with ribs, on slices of that mesh behind each other."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import csr_matrix

from drtcalc.bridges.geometry.arrays import Floats, Indices, Mask
from drtcalc.bridges.geometry.painting import SAME_POINT
from drtcalc.bridges.model import MM, Model
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.sections import Network, balance
from drtcalc.bridges.solver.solution import GridSolution, Section
from drtcalc.bridges.solver.triangles.mesh import Mesh, mesh


def slopes(points: Floats) -> tuple[Floats, Floats]:
    """For (m, 3, 2) corners: the gradients of the three shape functions, and the areas."""
    opposite = np.roll(points, 1, axis=1) - np.roll(points, -1, axis=1)
    twice = opposite[:, 0, 0] * opposite[:, 1, 1] - opposite[:, 0, 1] * opposite[:, 1, 0]
    return opposite[:, :, ::-1] * [-1, 1] / twice[:, None, None], np.abs(twice) / 2


@dataclass(frozen=True, eq=False)
class TriangleField:
    mesh: Mesh
    theta: Floats

    def with_theta(self, theta: Floats) -> "TriangleField":
        return replace(self, theta=theta)

    def inherits(self, coarse: "TriangleField", nodes: Indices) -> Mask:
        return nodes < len(coarse.theta)

    def change_from(self, coarse: "TriangleField") -> Floats:
        return coarse.mesh.on_doubled(self.theta[: len(coarse.theta)] - coarse.theta)

    def theta_at(self, points: Floats) -> Floats:
        corners = self.mesh.points[self.mesh.triangles]
        low, high = corners.min(axis=1) - SAME_POINT, corners.max(axis=1) + SAME_POINT
        result = np.full(len(points), np.nan)
        for index, point in enumerate(points):
            near = np.flatnonzero(((low <= point) & (point <= high)).all(axis=1))
            gradients, _ = slopes(corners[near])
            weights = 1 + (gradients * (point - corners[near])).sum(axis=2)
            depth = (weights / np.linalg.norm(gradients, axis=2)).min(axis=1)
            if len(near) and depth.max() >= -SAME_POINT:
                best = depth.argmax()
                result[index] = weights[best] @ self.theta[self.mesh.triangles[near[best]]]
        return result

    def section(self, axis: int = 2, at: float = 0.0) -> Section:
        grid = self.mesh
        return Section(
            grid.points, self.theta, grid.triangles, grid.triangle_fill, grid.edges, grid.edge_fill
        )


def solve(model: Model, level: int) -> GridSolution:
    """Solve a checked 2-D model on one grid. Each level doubles the subdivisions."""
    return solve_on(mesh(model, level), model, level)


def solve_on(grid: Mesh, model: Model, level: int) -> GridSolution:
    """With ribs, the field is that through a rib, and a surface has its lowest temperatures."""
    n = len(grid.points)
    gradients, areas = slopes(grid.points[grid.triangles])
    links = gradients @ gradients.transpose(0, 2, 1)
    rows, columns = np.repeat(grid.triangles, 3), np.tile(grid.triangles, 3).ravel()

    def network(conductivity: Floats) -> Network:
        weight = conductivity[grid.triangle_fill] * areas
        local = (weight[:, None, None] * links).ravel()
        across = np.bincount(grid.triangles.ravel(), np.repeat(weight * MM**2 / 3, 3), n)
        matrix = csr_matrix((local, (rows, columns)), shape=(n, n))

        def solvers(free: Mask, shifts: Sequence[Floats]) -> list[linear.Solver]:
            return linear.shifted_solvers(matrix if free.all() else matrix[free][:, free], shifts)

        return Network(matrix, across.astype(float), solvers)

    # Each node takes half of the edges that end at it, so that no surface overshoots its air.
    lengths = MM * np.linalg.norm(np.diff(grid.points[grid.edges], axis=1)[:, 0], axis=1)
    exposed = {}
    for each in model.environments:
        its = grid.edge_fill == model.index(each.name)
        halves = np.repeat(lengths[its] / 2, 2)
        exposed[each] = np.bincount(grid.edges[its].ravel(), halves, n).astype(float)

    unknowns, theta, flows, surfaces, clash = balance(model, level, network, exposed, grid.points)
    return GridSolution(model, level, unknowns, flows, surfaces, TriangleField(grid, theta), clash)
