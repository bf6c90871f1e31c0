"""Every way of solving a section, against dense elimination of a matrix written out here."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc.bridges.geometry.blocks import EMPTY, conductivities
from drtcalc.bridges.model import Model, Solid
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.boxes.chessboard import Chessboard
from drtcalc.bridges.solver.boxes.grid import Grid
from drtcalc.bridges.solver.boxes.stencil import Nodes

MODEL = Model((Solid("wool", 0.03), Solid("brick", 0.8), Solid("steel", 50)), ())
ROUTES = {
    "chessboard": {},
    "sparse factors": {"WIDEST_BAND": 0},
    "multigrid": {"WIDEST_BAND": 0, "DIRECT_UP_TO": {2: 0}},
    "spoilt band": {"banded": lambda band: None},
}


def random_grid(random, shape):
    """With holes, islands, and cells that meet at a corner only."""
    lines = tuple(np.cumsum(10 ** random.uniform(0, 2, count + 1)) for count in shape)
    fill = random.integers(EMPTY, len(MODEL.fills), shape)
    fill[0, 0] = 0
    return Grid(lines, np.pad(fill, 1, constant_values=EMPTY).astype(np.int16))


def cell_by_cell(grid):
    """Each cell joins its corners by four conductances λ·(w/2)/l."""
    x, y = grid.lines
    matrix = np.zeros((len(x), len(y)) * 2)
    for i, j in product(range(len(x) - 1), range(len(y) - 1)):
        if (fill := grid.fill[i + 1, j + 1]) == EMPTY:
            continue
        half, ratio = MODEL.fills[fill].conductivity / 2, (y[j + 1] - y[j]) / (x[i + 1] - x[i])
        for k in (0, 1):
            along_x = (i, j + k), (i + 1, j + k), half * ratio
            along_y = (i + k, j), (i + k, j + 1), half / ratio
            for a, b, G in along_x, along_y:
                matrix[a + a] += G
                matrix[b + b] += G
                matrix[a + b] -= G
                matrix[b + a] -= G
    matrix = matrix.reshape(len(x) * len(y), -1)
    used = matrix.diagonal() > 0
    return matrix[used][:, used]


@pytest.mark.parametrize("route", [*ROUTES, "band"])
@settings(max_examples=25)
@given(st.integers(0, 2**32), st.tuples(st.integers(1, 9), st.integers(1, 9)), st.floats(0, 1))
def test_against_dense_elimination(route, seed, shape, held):
    random = np.random.default_rng(seed)
    nodes = Nodes(MODEL, grid := random_grid(random, shape))
    free = random.random(len(nodes.flat)) >= held
    dense = cell_by_cell(grid)[free][:, free]
    stencil = nodes.stencil(conductivities(MODEL)).among(free)
    load, *shifts = 10 ** random.uniform(-2, 1, (4, free.sum()))
    assert stencil.outflow(load) == pytest.approx(dense @ load, abs=1e-9)

    with pytest.MonkeyPatch.context() as patch:
        for name, value in ROUTES.get(route, {}).items():
            patch.setattr(linear, name, value)
        if route == "band":
            solvers = linear.shifted_solvers(stencil.matrix(), shifts)
        else:
            solvers = Chessboard(stencil, nodes.places(free)).solvers(shifts)
    for solve, shift in zip(solvers, shifts, strict=True):
        expected = np.linalg.solve(dense + np.diag(shift), load)
        assert solve(load, 1e-12) == pytest.approx(expected, rel=1e-8)
