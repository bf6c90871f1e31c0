"""Solving the conduction equations: sparse LU while it is cheap, multigrid beyond."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.compiled import needing

Solver = Callable[[Floats, float], Floats]  # a load, and by how much to cut the residual

# Unknowns. The factors grow as n·log n in 2-D, but as n^(4/3) in 3-D; on triangles, faster.
DIRECT_UP_TO = {2: 250_000, 3: 4_000}
MAX_ITERATIONS = 200


def _dot(a: Floats, b: Floats) -> float:
    # Not through BLAS, as scipy's cg goes: its threads spin whenever another program is busy.
    return float(np.einsum("i,i", a, b))


def _direct(matrix: sparse.csr_matrix) -> Solver:
    # The transpose of a symmetric CSR matrix is the same matrix as CSC, at no cost.
    factors = splu(matrix.T, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return lambda load, _: np.asarray(factors.solve(load))


def _has_positive_links(matrix: sparse.csr_matrix) -> bool:
    return bool(np.count_nonzero(matrix.data > 0) > matrix.shape[0])


def _multigrid(matrix: sparse.csr_matrix) -> Solver:
    with needing("pyamg"):
        import pyamg

    # One sweep each way keeps the cycle symmetric, at half the cost of pyamg's default.
    levels = pyamg.ruge_stuben_solver(
        matrix,
        # Obtuse triangles couple nodes positively. Taken as strong, such links stall the cycle.
        strength=("classical", {"theta": 0.25, "norm": "min"}),
        CF=("RS", {"second_pass": _has_positive_links(matrix)}),
        presmoother=("gauss_seidel", {"sweep": "forward"}),
        postsmoother=("gauss_seidel", {"sweep": "backward"}),
        max_coarse=500,
    ).levels
    *finer, coarsest = levels
    exact = _direct(coarsest.A.tocsr())

    def cycle(residual: Floats) -> Floats:
        """A V-cycle. pyamg's own also takes two norms, which conjugate gradients never read."""
        descent = []
        for level in finer:
            x = np.zeros_like(residual)
            level.presmoother(level.A, x, residual)
            descent.append((level, x, residual))
            residual = level.R @ (residual - level.A @ x)
        correction = exact(residual, 0)
        for level, x, residual in reversed(descent):
            x += level.P @ correction
            level.postsmoother(level.A, x, residual)
            correction = x
        return correction

    def conjugate_gradients(load: Floats, reduction: float) -> Floats:
        x, residual, direction = np.zeros_like(load), load.copy(), np.zeros_like(load)
        enough, previous = reduction**2 * _dot(load, load), 1.0
        for _ in range(MAX_ITERATIONS):
            if _dot(residual, residual) <= enough:
                break
            smoothed = cycle(residual)
            energy = _dot(residual, smoothed)
            direction = smoothed + energy / previous * direction
            response, previous = matrix @ direction, energy
            length = energy / _dot(direction, response)
            x += length * direction
            residual -= length * response
        return x

    return conjugate_gradients


def solver(matrix: sparse.csr_matrix, dimension: int) -> Solver:
    """Prepare a symmetric positive definite matrix. The caller checks the residual."""
    if matrix.shape[0] == 0:
        return lambda load, _: load
    limit = DIRECT_UP_TO[dimension] // (5 if _has_positive_links(matrix) else 1)
    return _direct(matrix) if matrix.shape[0] <= limit else _multigrid(matrix)
