"""Solving a 2-D stencil for half of its nodes.

Colour the grid like a chessboard. A white node has links to black ones only, so its temperature
follows from theirs. Numbered diagonal by diagonal, the black nodes then form a band that is as
wide as that of the whole grid, but half as long.
"""

from collections.abc import Sequence

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.boxes.stencil import Stencil

# The pairs among a white node's four neighbours.
_ONE, _OTHER = np.triu_indices(4)


def shifted_solvers(
    stencil: Stencil, places: Sequence[Indices], shifts: Sequence[Floats]
) -> list[linear.Solver]:
    """For the stencil with each of these added to its diagonal. `places` are lines in x and y."""
    i, j = places
    sweep = min(i + j, i - j + j.max(initial=0), key=lambda k: np.bincount(k).max(initial=0))
    order = sweep.argsort(kind="stable")
    is_white = sweep[order] & 1 == 1
    white, black = order[is_white], order[~is_white]
    row = np.zeros(len(order), dtype=np.intp)
    row[black] = np.arange(len(black))

    links = stencil.links.take(white, axis=1)
    around = row.take(stencil.neighbours.take(white, axis=1))
    # A missing neighbour takes the place of a real one, so that it does not widen the band.
    around *= links > 0
    around += (links == 0) * around.max(axis=0)
    one, other = around[_ONE], around[_OTHER]
    offsets = np.abs(one - other)
    width = int(offsets.max(initial=0)) + 1
    if not linear.suits_band(width, len(black) * len(shifts)):
        return linear.shifted_solvers(stencil.matrix(), shifts)
    entries = (np.minimum(one, other) * width + offsets).ravel()

    def prepare(shift: Floats) -> linear.Solver:
        diagonal = stencil.diagonal + shift
        own = diagonal[white]
        shares = links / own
        through = (-links)[_ONE] * shares[_OTHER]
        summed = np.bincount(entries, through.ravel(), len(black) * width)
        band = np.asarray(summed, dtype=float).reshape(-1, width).T
        band[0] += diagonal[black]
        of_black = linear.banded(band)
        if of_black is None:
            return linear.shifted_solvers(stencil.matrix(), [shift])[0]

        def solve(load: Floats, reduction: float) -> Floats:
            theta, on_white = np.empty_like(load), load[white]
            passed = np.bincount(around.ravel(), (shares * on_white).ravel(), len(black))
            theta[black] = found = of_black(load[black] + passed, reduction)
            theta[white] = on_white / own + np.einsum("kn,kn->n", shares, found.take(around))
            return theta

        return solve

    return [prepare(shift) for shift in shifts]
