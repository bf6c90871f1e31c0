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

_ONE, _OTHER = np.triu_indices(4, 1)  # the pairs among a white node's four neighbours


class Chessboard:
    def __init__(self, stencil: Stencil, places: Sequence[Indices]) -> None:
        """`places` are the lines in x and in y that each node lies on."""
        i, j = places
        sweep = min(i + j, i - j + j.max(initial=0), key=lambda k: np.bincount(k).max(initial=0))
        order = sweep.argsort(kind="stable")
        is_white = sweep[order] & 1 == 1
        self._stencil, self._white, self._black = stencil, order[is_white], order[~is_white]
        row = np.zeros(len(order), dtype=np.intp)
        row[self._black] = np.arange(len(self._black))

        self._links = links = stencil.links.take(self._white, axis=1)
        self._around = around = row.take(stencil.neighbours.take(self._white, axis=1))
        # A missing neighbour takes the place of a real one, so that it does not widen the band.
        around *= links > 0
        around += (links == 0) * around.max(axis=0)
        one, other = around[_ONE], around[_OTHER]
        offsets = np.abs(one - other)
        self._width = int(offsets.max(initial=0)) + 1
        self._entries = (np.minimum(one, other) * self._width + offsets).ravel()

    def _to_black(self, values: Floats) -> Floats:
        """The sums of what each white node has for each of its neighbours."""
        return np.bincount(self._around.ravel(), values.ravel(), len(self._black)).astype(float)

    def _solver(self, shift: Floats) -> linear.Solver:
        white, black, diagonal = self._white, self._black, self._stencil.diagonal + shift
        own = diagonal[white]
        shares = self._links / own
        through = (-self._links)[_ONE] * shares[_OTHER]
        summed = np.bincount(self._entries, through.ravel(), len(black) * self._width)
        band = np.asarray(summed, dtype=float).reshape(-1, self._width).T
        band[0] = diagonal[black] - self._to_black(self._links * shares)
        of_black = linear.banded(band)
        if of_black is None:
            return linear.shifted_solvers(self._stencil.matrix(), [shift])[0]

        def solve(load: Floats, reduction: float) -> Floats:
            theta, on_white = np.empty_like(load), load[white]
            found = of_black(load[black] + self._to_black(shares * on_white), reduction)
            theta[black] = found
            theta[white] = on_white / own + np.einsum("kn,kn->n", shares, found.take(self._around))
            return theta

        return solve

    def solvers(self, shifts: Sequence[Floats]) -> list[linear.Solver]:
        """For the stencil with each of these added to its diagonal."""
        if linear.suits_band(self._width, len(self._black) * len(shifts)):
            return [self._solver(shift) for shift in shifts]
        return linear.shifted_solvers(self._stencil.matrix(), shifts)
