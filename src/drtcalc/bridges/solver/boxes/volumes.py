"""Vertex-centred finite volumes: one heat balance for each grid node that touches the solid."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np
from scipy import sparse

from drtcalc.bridges.geometry.arrays import Floats, Mask
from drtcalc.bridges.geometry.blocks import conductivities, lower, quadrants, upper
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import Environment, Model, Point
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.boxes.chessboard import Chessboard
from drtcalc.bridges.solver.boxes.field import BoxField
from drtcalc.bridges.solver.boxes.grid import Layout, build, intervals, layout_of
from drtcalc.bridges.solver.boxes.stencil import Contact, Nodes, Stencil
from drtcalc.bridges.solver.sections import Network, balance
from drtcalc.bridges.solver.slices import zones
from drtcalc.bridges.solver.solution import GridSolution, Surface

UNBALANCED = 5e-5  # of the flow: what the nodes' balances may fail by, all added up
REDUCTIONS = (1e-6, 1e-2, 1e-3, 1e-4)  # of the residual, pass after pass until they do not


def most(model: Model, level: float) -> int:
    """A quick upper bound of `size`."""
    lines = (1 + sum(map(len, parts)) for parts in intervals(layout_of(model), level))
    return math.prod(lines) * _slices(model, level)


def _slices(model: Model, level: float) -> int:
    return len(zones(model, level)[0].weight) if model.ribs else 1


def size(model: Model, level: float) -> int:
    """The number of nodes at a level, without building its grid."""
    layout = layout_of(model)
    nodes, weights = layout.blocks.solid, []
    for axis, parts in enumerate(intervals(layout, level)):
        on_planes = lower(nodes, axis) | upper(nodes, axis)
        between = upper(lower(nodes, axis), axis)
        nodes = np.concatenate([on_planes, between], axis)
        weights.append(np.array([1] * (len(parts) + 1) + [len(part) - 1 for part in parts]))
    counts = nodes
    for weight in reversed(weights):
        counts = counts @ weight
    # The arrays of the whole grid count too when little of it is solid.
    count = max(int(counts), math.prod(int(weight.sum()) for weight in weights) // 10)
    return count * _slices(model, level)


def _clash(nodes: Nodes, fixed: dict[Environment, Contact]) -> Point | None:
    for one, other in product(fixed, repeat=2):
        if one.theta < other.theta:
            shared = np.intersect1d(fixed[one].rows, fixed[other].rows)
            if shared.size:
                return tuple(nodes.points(shared[:1])[0].tolist())
    return None


def _with_ribs(
    model: Model, level: float, nodes: Nodes, contacts: dict[Environment, Contact]
) -> GridSolution:
    """The field is that through a rib, and a surface has its lowest temperatures."""
    rows, quarters = np.arange(len(nodes.flat)), np.outer(*nodes.halves)
    exposed = {
        environment: np.bincount(contact.rows, contact.area, len(rows)).astype(float)
        for environment, contact in contacts.items()
    }

    def network(of_fills: Floats) -> Network:
        conductivity = np.append(of_fills, 0.0)
        stencil = nodes.stencil(conductivity)
        across = np.sum(quadrants(conductivity[nodes.grid.fill] * quarters, 0, 1), axis=0)

        def solvers(free: Mask, shifts: Sequence[Floats]) -> list[linear.Solver]:
            return Chessboard(stencil.among(free), nodes.places(free)).solvers(shifts)

        return Network(stencil.matrix(), across[nodes.active], solvers)

    count, theta, flows, surfaces, clash = balance(
        model, level, network, exposed, nodes.points(rows)
    )
    surfaces = {name: replace(s, nodes=nodes.flat[s.nodes]) for name, s in surfaces.items()}
    field = BoxField(model, nodes.grid, nodes.spread(theta))
    return GridSolution(model, level, count, flows, surfaces, field, clash)


def _folded(matrix: sparse.csr_matrix, nodes: Nodes) -> linear.Solver:
    """Nodes that mirror each other have one temperature, so a bar in a wall costs a quarter."""
    grid, twin = nodes.grid, nodes.row.reshape(nodes.active.shape)
    for axis, lines in enumerate(grid.lines):
        is_even = np.allclose(lines + lines[::-1], lines[0] + lines[-1], rtol=0, atol=1e-7)
        if is_even and np.array_equal(grid.fill, np.flip(grid.fill, axis)):
            twin = np.minimum(twin, np.flip(twin, axis))
    first, unknown, copies = np.unique(twin[nodes.active], return_inverse=True, return_counts=True)
    if len(first) == len(unknown):
        return linear.solver(matrix)
    rows = sparse.csr_matrix(sparse.diags_array(copies.astype(float)) @ matrix[first])
    columns = unknown[rows.indices].astype(np.int32)
    small = sparse.csr_matrix((rows.data, columns, rows.indptr), (len(first), len(first)))
    small.sum_duplicates()
    solve = linear.solver(small)
    return lambda load, reduction: solve(load[first] * copies, reduction)[unknown]


def _nodes(layout: Layout, level: float) -> Nodes:
    return Nodes(layout.blocks.model, build(layout, level))


_plane_nodes = kept(4)(_nodes)  # for τ, after Ψ and its auxiliary model; in 3-D they are too large


@kept(4)
def _plane(nodes: Nodes) -> tuple[Stencil, Chessboard]:
    stencil = nodes.stencil(conductivities(nodes.model))
    return stencil, Chessboard(stencil.among(nodes.free), nodes.places(nodes.free))


def _equations(nodes: Nodes, exchange: Floats) -> tuple[linear.Map, linear.Solver]:
    """The heat that leaves each node at given temperatures, and a solver for the free nodes."""
    free = nodes.free
    if nodes.model.dimension == 2:
        stencil, board = _plane(nodes)
        exposed = stencil._replace(diagonal=stencil.diagonal + exchange)
        return exposed.outflow, board.solvers([exchange[free]])[0]
    matrix = nodes.stencil(conductivities(nodes.model)).matrix()
    matrix.setdiag(matrix.diagonal() + exchange)
    solver = _folded(matrix, nodes) if free.all() else linear.solver(matrix[free][:, free])
    return matrix.dot, solver


def solve(model: Model, level: float) -> GridSolution:
    """Solve a model of boxes on the grid of one level."""
    nodes = (_plane_nodes if model.dimension == 2 else _nodes)(layout_of(model), level)
    contacts = {each: nodes.contacts[each.name] for each in model.environments}
    if model.ribs:
        return _with_ribs(model, level, nodes, contacts)
    fixed = {each: contact for each, contact in contacts.items() if each.Rs == 0}

    # Temperatures count from the coldest environment, so that the load is all driving force.
    count, base, free = len(nodes.flat), model.theta_e, nodes.free
    exchange, load, fixed_area, rise = np.zeros((4, count))
    for environment, (rows, _, area) in contacts.items():
        if environment.Rs:
            exchange[rows] += area / environment.Rs
            load[rows] += area / environment.Rs * (environment.theta - base)
        else:
            fixed_area[rows] += area
            rise[rows] += area * (environment.theta - base)

    rise[~free] /= fixed_area[~free]
    outflow, correct = _equations(nodes, exchange)
    surplus = load - outflow(rise) if fixed else load
    for reduction in REDUCTIONS:
        rise[free] += correct(surplus[free], reduction)
        surplus = load - outflow(rise)
        flows = {}
        for environment, (rows, _, area) in contacts.items():
            if environment.Rs:
                flow = area / environment.Rs * (environment.theta - base - rise[rows])
            else:
                flow = -surplus[rows] * area / fixed_area[rows]
            flows[environment.name] = float(flow.sum())
        if np.abs(surplus[free]).sum() <= UNBALANCED * max(flows.values()):
            break

    surfaces = {
        environment.name: Surface(nodes.flat[rows], points, base + rise[rows])
        for environment, (rows, points, _) in contacts.items()
    }
    field = BoxField(model, nodes.grid, nodes.spread(base + rise))
    return GridSolution(model, level, count, flows, surfaces, field, _clash(nodes, fixed))
