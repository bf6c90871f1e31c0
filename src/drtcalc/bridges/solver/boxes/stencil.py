"""The nodes of a rectilinear grid that touch the solid: their links, and their surfaces."""

import math
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from drtcalc.bridges.geometry.arrays import Floats, Indices, Mask
from drtcalc.bridges.geometry.blocks import EMPTY, conductivities, is_environment, lower, upper
from drtcalc.bridges.model import MM, Environment, Model
from drtcalc.bridges.solver.boxes.grid import Grid


class Stencil(NamedTuple):
    """A conductance matrix, as each node's two links along each axis. A missing link is 0."""

    neighbours: NDArray[np.int32]  # (2 × dimension, nodes), in ascending order
    links: Floats
    diagonal: Floats

    def outflow(self, theta: Floats) -> Floats:
        inflow = np.einsum("kn,kn->n", self.links, theta.take(self.neighbours))
        return np.asarray(self.diagonal * theta - inflow)

    def among(self, free: Mask) -> "Stencil":
        """Without the other nodes, as if they were held at 0."""
        if free.all():
            return self
        row, neighbours = free.cumsum(dtype=np.int32) - 1, self.neighbours[:, free]
        return Stencil(row[neighbours], self.links[:, free] * free[neighbours], self.diagonal[free])

    def matrix(self) -> sparse.csr_matrix:
        middle, count = len(self.links) // 2, len(self.diagonal)
        values = np.insert(-self.links.T, middle, self.diagonal, axis=1)
        columns = np.insert(self.neighbours.T, middle, np.arange(count), axis=1)
        used = values != 0
        starts = np.concatenate([[0], used.sum(axis=1).cumsum()]).astype(np.int32)
        return sparse.csr_matrix((values[used], columns[used], starts), (count, count))


class Contact(NamedTuple):
    """The nodes that an environment touches, and the surface that each stands for."""

    rows: Indices
    points: Floats
    area: Floats


class Nodes:
    """Those of a grid that have a heat balance, each with a row."""

    def __init__(self, model: Model, grid: Grid) -> None:
        self.model, self.grid = model, grid
        self.solid = active = (conductivities(model) > 0).take(grid.fill)
        for axis in range(active.ndim):
            active = lower(active, axis) | upper(active, axis)
        self.active, self.flat = active, np.flatnonzero(active)
        self.row = np.full(active.size, -1, dtype=np.int32)
        self.row[self.flat] = np.arange(len(self.flat))
        self.strides = [math.prod(active.shape[axis + 1 :]) for axis in range(active.ndim)]
        # Half the width of each cell in metres, with 0 for the rim.
        self.halves = [np.concatenate([[0], (x[1:] - x[:-1]) * MM / 2, [0]]) for x in grid.lines]

    def places(self, rows: Indices | Mask) -> tuple[Indices, ...]:
        """For each axis, the line that these nodes lie on."""
        return np.unravel_index(self.flat[rows], self.active.shape)

    def points(self, rows: Indices | Mask) -> Floats:
        return np.array([x[i] for x, i in zip(self.grid.lines, self.places(rows), strict=True)]).T

    def spread(self, theta: Floats) -> Floats:
        """Temperatures by row, laid out on the grid with NaN off the solid."""
        whole = np.full(self.active.shape, np.nan)
        whole[self.active] = theta
        return whole

    def _conductances(self, conductivity: Floats, axis: int) -> Floats:
        """Through each cell's length along an axis: ΣλA/d over the cells around their edge."""
        G = conductivity
        for other, halves in enumerate(self.halves):
            widths = halves.reshape(-1, *[1] * (G.ndim - 1 - other))
            if other == axis:
                G = G / np.where(widths, 2 * widths, np.inf)
            else:
                G = G * widths
                G = lower(G, other) + upper(G, other)
        return G

    def stencil(self, of_fills: Floats) -> Stencil:
        conductivity = of_fills.take(self.grid.fill)
        links = np.empty((2 * conductivity.ndim, len(self.flat)))
        neighbours = np.empty(links.shape, dtype=np.int32)
        for axis, stride in enumerate(self.strides):
            G = self._conductances(conductivity, axis)
            links[axis], links[-1 - axis] = lower(G, axis)[self.active], upper(G, axis)[self.active]
            self.row.take(self.flat - stride, mode="clip", out=neighbours[axis])
            self.row.take(self.flat + stride, mode="clip", out=neighbours[-1 - axis])
        return Stencil(neighbours, links, links.sum(axis=0))

    @cached_property
    def contacts(self) -> dict[str, Contact]:
        """By environment."""
        model, solid, count = self.model, self.solid, len(self.flat)
        air = np.where(is_environment(model).take(self.grid.fill), self.grid.fill, EMPTY)
        keys, areas = [], []
        for axis in range(solid.ndim):
            beyond = np.where(lower(solid, axis), upper(air, axis), lower(air, axis))
            is_face = (lower(solid, axis) | upper(solid, axis)) & (beyond != EMPTY)
            faces = np.unravel_index(np.flatnonzero(is_face), is_face.shape)
            across = [other for other in range(solid.ndim) if other != axis]
            area = math.prod(self.halves[other][faces[other]] for other in across)
            last = np.ravel_multi_index(faces, self.active.shape)
            first_key = beyond[faces].astype(np.intp) * count
            for steps in product(*((0, self.strides[other]) for other in across)):
                keys.append(first_key + self.row[last - sum(steps)])
                areas.append(area)
        key, position = np.unique(np.concatenate(keys), return_inverse=True)
        summed = np.bincount(position, np.concatenate(areas)).astype(float)
        ends = key.searchsorted(np.arange(len(model.fills) + 1) * count).tolist()
        rows = key % count
        points = self.points(rows)
        return {
            fill.name: Contact(rows[start:end], points[start:end], summed[start:end])
            for fill, (start, end) in zip(model.fills, pairwise(ends), strict=True)
            if isinstance(fill, Environment)
        }

    @cached_property
    def free(self) -> Mask:
        """The nodes whose temperature no environment fixes."""
        free = np.ones(len(self.flat), dtype=bool)
        for each in self.model.environments:
            if not each.Rs:
                free[self.contacts[each.name].rows] = False
        return free
