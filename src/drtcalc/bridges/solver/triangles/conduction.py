"""Linear finite elements on a mesh; with ribs, on slices of that mesh behind each other."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_array, csr_matrix, diags_array, kron
from scipy.sparse.csgraph import reverse_cuthill_mckee

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.painting import SAME_POINT
from drtcalc.bridges.model import MM, Model
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.solution import GridSolution, Section, Surface
from drtcalc.bridges.solver.triangles.mesh import Mesh, mesh
from drtcalc.bridges.solver.triangles.slices import Zone, zones


def slopes(points: Floats) -> tuple[Floats, Floats]:
    """For (m, 3, 2) corners: the gradients of the three shape functions, and the areas."""
    opposite = np.roll(points, 1, axis=1) - np.roll(points, -1, axis=1)
    twice = opposite[:, 0, 0] * opposite[:, 1, 1] - opposite[:, 0, 1] * opposite[:, 1, 0]
    return opposite[:, :, ::-1] * [-1, 1] / twice[:, None, None], np.abs(twice) / 2


@dataclass(frozen=True, eq=False)
class TriangleField:
    mesh: Mesh
    theta: Floats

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


def _conduction(grid: Mesh, zone: Zone) -> csr_matrix:
    n = len(grid.points)
    gradients, areas = slopes(grid.points[grid.triangles])
    weight = zone.conductivity[grid.triangle_fill] * areas
    local = weight[:, None, None] * gradients @ gradients.transpose(0, 2, 1)
    rows, columns = np.repeat(grid.triangles, 3), np.tile(grid.triangles, 3).ravel()
    in_plane = csr_matrix(coo_array((local.ravel(), (rows, columns)), shape=(n, n)))
    if not zone.link.size:
        return in_plane
    across = np.bincount(grid.triangles.ravel(), np.repeat(weight * MM**2 / 3, 3), n)
    chain = diags_array(
        [-zone.link, np.convolve(zone.link, [1, 1]), -zone.link], offsets=[-1, 0, 1]
    )
    return csr_matrix(kron(diags_array(zone.weight), in_plane) + kron(chain, diags_array(across)))


def solve_on(grid: Mesh, model: Model, level: int) -> GridSolution:
    """With ribs, the field is that through a rib, and a surface has its lowest temperatures."""
    first, *others = stretches = zones(model, level)
    conduction = sum((_conduction(grid, zone) for zone in others), _conduction(grid, first))
    shares = np.sum([zone.weight for zone in stretches], axis=0)
    points = len(grid.points)
    n = points * len(shares)

    # Each node takes half of the edges that end at it, so that no surface overshoots its air.
    lengths = MM * np.linalg.norm(np.diff(grid.points[grid.edges], axis=1)[:, 0], axis=1)
    exposed = {}
    for each in model.environments:
        its = grid.edge_fill == model.index(each.name)
        length = np.bincount(grid.edges[its].ravel(), np.repeat(lengths[its] / 2, 2), points)
        exposed[each] = np.kron(shares, length)

    # Temperatures count from the coldest air, so that a uniform one is exact.
    h, source, held, held_theta = np.zeros((4, n))
    for each, length in exposed.items():
        if each.Rs:
            h += length / each.Rs
            source += length / each.Rs * (each.theta - model.theta_e)
        else:
            held += length
            held_theta += length * (each.theta - model.theta_e)
    free = held == 0
    rise = np.divide(held_theta, held, out=np.zeros(n), where=~free)
    system = (conduction + diags_array(h)).tocsr()
    # Minimum degree stalls on the numbering of a doubled mesh, but not on a banded one.
    order = reverse_cuthill_mckee(system, symmetric_mode=True)
    order = order[free[order]]
    solver = linear.solver(csr_matrix(system[order][:, order]), 3 if model.ribs else 2)
    rise[order] = solver((source - system @ rise)[order], 1e-9)
    supplied = np.divide(system @ rise - source, held, out=np.zeros(n), where=~free)
    theta = rise + model.theta_e

    flows, surfaces, clash = {}, {}, None
    lowest = theta.reshape(-1, points).min(axis=0)
    for each, length in exposed.items():
        density = (each.theta - theta) / each.Rs if each.Rs else supplied
        flows[each.name] = float(length @ density)
        touched = length[:points] > 0
        if touched.any():
            surfaces[each.name] = Surface(grid.points[touched], lowest[touched])
        if not each.Rs and (off := touched & ~np.isclose(lowest, each.theta)).any():
            clash = tuple(grid.points[off.argmax()].tolist())
    field = TriangleField(grid, theta[:points])
    return GridSolution(model, level, n, flows, surfaces, field, clash)
