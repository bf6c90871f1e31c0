"""Vertex-centred finite volumes: one heat balance for each grid node that touches the solid."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.geometry.blocks import (
    Blocks,
    conductivities,
    is_environment,
    lower,
    paint,
    quadrants,
    upper,
)
from drtcalc.bridges.model import MM, Environment, Model, Point
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.boxes.field import BoxField
from drtcalc.bridges.solver.boxes.grid import Grid, build, intervals
from drtcalc.bridges.solver.sections import Network, balance
from drtcalc.bridges.solver.slices import zones
from drtcalc.bridges.solver.solution import GridSolution, Surface

UNBALANCED = 5e-5  # of the flow: what the nodes' balances may fail by, all added up
REDUCTIONS = (1e-6, 1e-2, 1e-3, 1e-4)  # of the residual, pass after pass until they do not


@dataclass(frozen=True, eq=False)
class _Contact:
    """The nodes that an environment touches, and the surface that each stands for."""

    environment: Environment
    nodes: Indices  # into the flattened grid
    area: Floats


@lru_cache(maxsize=8)
def blocks_of(model: Model) -> Blocks:
    return paint(model).trimmed()


def most(model: Model, level: float) -> int:
    """A quick upper bound of `size`."""
    lines = (1 + sum(map(len, parts)) for parts in intervals(blocks_of(model), level))
    return math.prod(lines) * _slices(model, level)


def _slices(model: Model, level: float) -> int:
    return len(zones(model, level)[0].weight) if model.ribs else 1


def size(model: Model, level: float) -> int:
    """The number of nodes at a level, without building its grid."""
    blocks = blocks_of(model)
    nodes, weights = blocks.solid, []
    for axis, parts in enumerate(intervals(blocks, level)):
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


def _along(values: Floats, axis: int, dimension: int) -> Floats:
    return values.reshape([-1 if other == axis else 1 for other in range(dimension)])


def _conductances(grid: Grid, conductivity: Floats, axis: int) -> Floats:
    """From each node to the next along an axis: ΣλA/d over the cells around their edge."""
    dimension = grid.fill.ndim
    G: Floats = conductivity[upper(lower(grid.fill, axis), axis)]
    for other, lines in enumerate(grid.lines):
        widths = np.diff(lines) * MM
        if other == axis:
            G /= _along(widths, other, dimension)
        else:
            G *= _along(np.pad(widths / 2, 1), other, dimension)
            G = lower(G, other) + upper(G, other)
    return G


def _contacts(model: Model, grid: Grid) -> list[_Contact]:
    shape = tuple(len(lines) for lines in grid.lines)
    solid, air = (conductivities(model) > 0)[grid.fill], is_environment(model)[grid.fill]
    nodes, areas, fills = [], [], []
    for axis, (one, other) in product(range(len(shape)), ((lower, upper), (upper, lower))):
        faces = np.nonzero(one(solid, axis) & other(air, axis))
        across = [each for each in range(len(shape)) if each != axis]
        share = math.prod(np.diff(grid.lines[a])[faces[a] - 1] * MM / 2 for a in across)
        for corner in product(*((0, 1) if a in across else (0,) for a in range(len(shape)))):
            index = tuple(face - back for face, back in zip(faces, corner, strict=True))
            nodes.append(np.ravel_multi_index(index, shape))
            areas.append(share)
            fills.append(other(grid.fill, axis)[faces])
    node, area, fill = np.concatenate(nodes), np.concatenate(areas), np.concatenate(fills)
    contacts = []
    for environment in model.environments:
        mine = fill == model.index(environment.name)
        touched, position = np.unique(node[mine], return_inverse=True)
        summed = np.bincount(position, area[mine]).astype(float)
        contacts.append(_Contact(environment, touched, summed))
    return contacts


def _conduction(grid: Grid, conductivity: Floats) -> tuple[sparse.csr_matrix, NDArray[np.int32]]:
    """The conductance matrix, and each grid node's row in it (-1 off the solid)."""
    active = (conductivity > 0)[grid.fill]
    for axis in range(active.ndim):
        active = lower(active, axis) | upper(active, axis)
    count = int(active.sum())
    row = np.full(active.shape, -1, dtype=np.int32)
    row[active] = np.arange(count, dtype=np.int32)

    # One slot per neighbour, in ascending order of column, with the node itself in the middle.
    middle = active.ndim
    values = np.zeros((count, 2 * middle + 1))
    columns = np.zeros(values.shape, dtype=np.int32)
    for axis in range(active.ndim):
        G = _conductances(grid, conductivity, axis)
        linked = G > 0
        first, second, G = lower(row, axis)[linked], upper(row, axis)[linked], G[linked]
        values[second, axis], columns[second, axis] = -G, first
        values[first, -1 - axis], columns[first, -1 - axis] = -G, second
    values[:, middle], columns[:, middle] = -values.sum(axis=1), np.arange(count)
    used = values != 0
    starts = np.concatenate([[0], used.sum(axis=1).cumsum()]).astype(np.int32)
    return sparse.csr_matrix((values[used], columns[used], starts), (count, count)), row.ravel()


def _points(grid: Grid, nodes: Indices) -> Floats:
    index = np.unravel_index(nodes, [len(lines) for lines in grid.lines])
    return np.column_stack([lines[i] for lines, i in zip(grid.lines, index, strict=True)])


def _clash(grid: Grid, fixed: list[_Contact]) -> Point | None:
    for one, other in product(fixed, repeat=2):
        if one.environment.theta < other.environment.theta:
            shared = np.intersect1d(one.nodes, other.nodes)
            if shared.size:
                return tuple(_points(grid, shared[:1])[0].tolist())
    return None


def _with_ribs(model: Model, level: float, grid: Grid) -> GridSolution:
    """The field is that through a rib, and a surface has its lowest temperatures."""
    _, row = _conduction(grid, conductivities(model))
    nodes, exposed = np.flatnonzero(row >= 0), {}
    for contact in _contacts(model, grid):
        exposed[contact.environment] = np.zeros(len(nodes))
        exposed[contact.environment][row[contact.nodes]] = contact.area
    quarters = np.outer(*(np.pad(np.diff(lines) * MM / 2, 1) for lines in grid.lines))

    def network(of_fills: Floats) -> Network:
        conductivity = np.append(of_fills, 0.0)
        across = np.sum(quadrants(conductivity[grid.fill] * quarters, 0, 1), axis=0)
        return Network(_conduction(grid, conductivity)[0], across.ravel()[nodes])

    count, theta, flows, surfaces, clash = balance(
        model, level, network, exposed, _points(grid, nodes)
    )
    return GridSolution(
        model, level, count, flows, surfaces, _field(model, grid, theta, row), clash
    )


def _field(model: Model, grid: Grid, theta: Floats, row: NDArray[np.int32]) -> BoxField:
    shape = [len(lines) for lines in grid.lines]
    return BoxField(model, grid, np.append(theta, np.nan)[row].reshape(shape))


def _folded(matrix: sparse.csr_matrix, grid: Grid, row: NDArray[np.int32]) -> linear.Solver:
    """Nodes that mirror each other have one temperature, so a bar in a wall costs a quarter."""
    twin = row.reshape([len(lines) for lines in grid.lines])
    for axis, lines in enumerate(grid.lines):
        is_even = np.allclose(lines + lines[::-1], lines[0] + lines[-1], rtol=0, atol=1e-7)
        if is_even and np.array_equal(grid.fill, np.flip(grid.fill, axis)):
            twin = np.minimum(twin, np.flip(twin, axis))
    kept, unknown, copies = np.unique(
        twin.ravel()[row >= 0], return_inverse=True, return_counts=True
    )
    if len(kept) == len(unknown):
        return linear.solver(matrix, 3)
    rows = sparse.csr_matrix(sparse.diags_array(copies.astype(float)) @ matrix[kept])
    columns = unknown[rows.indices].astype(np.int32)
    small = sparse.csr_matrix((rows.data, columns, rows.indptr), (len(kept), len(kept)))
    small.sum_duplicates()
    solve = linear.solver(small, 3)
    return lambda load, reduction: solve(load[kept] * copies, reduction)[unknown]


def solve(model: Model, level: float) -> GridSolution:
    """Solve a model of boxes on the grid of one level."""
    grid = build(blocks_of(model), level)
    if model.ribs:
        return _with_ribs(model, level, grid)
    matrix, row = _conduction(grid, conductivities(model))
    contacts = _contacts(model, grid)
    fixed = [contact for contact in contacts if contact.environment.Rs == 0]

    # Temperatures count from the coldest environment, so that the load is all driving force.
    count, base = matrix.shape[0], model.theta_e
    exchange, load, fixed_area, rise = np.zeros((4, count))
    for contact in contacts:
        rows, environment = row[contact.nodes], contact.environment
        if environment.Rs:
            exchange[rows] += contact.area / environment.Rs
            load[rows] += contact.area / environment.Rs * (environment.theta - base)
        else:
            fixed_area[rows] += contact.area
            rise[rows] += contact.area * (environment.theta - base)
    matrix.setdiag(matrix.diagonal() + exchange)

    free = fixed_area == 0
    rise[~free] /= fixed_area[~free]
    if model.dimension == 3 and not fixed:
        correct = _folded(matrix, grid, row)
    else:
        correct = linear.solver(matrix[free][:, free] if fixed else matrix, model.dimension)
    surplus = load - matrix @ rise
    for reduction in REDUCTIONS:
        rise[free] += correct(surplus[free], reduction)
        surplus = load - matrix @ rise
        flows = {}
        for contact in contacts:
            rows, environment = row[contact.nodes], contact.environment
            if environment.Rs:
                flow = contact.area / environment.Rs * (environment.theta - base - rise[rows])
            else:
                flow = -surplus[rows] * contact.area / fixed_area[rows]
            flows[environment.name] = float(flow.sum())
        if np.abs(surplus[free]).sum() <= UNBALANCED * max(flows.values()):
            break

    surfaces = {
        each.environment.name: Surface(_points(grid, each.nodes), base + rise[row[each.nodes]])
        for each in contacts
    }
    field = _field(model, grid, base + rise, row)
    return GridSolution(model, level, count, flows, surfaces, field, _clash(grid, fixed))
