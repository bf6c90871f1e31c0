"""Solving the conduction equations: directly while that is cheap, by multigrid beyond."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.compiled import needing

Solver = Callable[[Floats, float], Floats]  # a load, and by how much to cut the residual
Map = Callable[[Floats], Floats]

# Unknowns. The factors grow as n·log n in 2-D, but as n^(4/3) in 3-D; on triangles, faster.
DIRECT_UP_TO = {2: 250_000, 3: 4_000}
WIDEST_BAND, LARGEST_BAND = 260, 12_000_000  # numbers in a row, and in all
# Sparse factors beat a band that is wider than this, and so many times that of a square grid.
NARROW, CROWDED = 80, 2.5
MAX_ITERATIONS = 400


def _dot(a: Floats, b: Floats) -> float:
    # Not through BLAS, as scipy's cg goes: its threads spin whenever another program is busy.
    return float(np.einsum("i,i", a.ravel(), b.ravel()))


def _nothing(load: Floats, _: float) -> Floats:
    return load


def _factors(matrix: sparse.csr_matrix, ordering: str) -> Any:
    # The transpose of a symmetric CSR matrix is the same matrix as CSC, at no cost.
    symmetric = {"SymmetricMode": True}
    return splu(matrix.T, ordering, diag_pivot_thresh=0, relax=1, panel_size=4, options=symmetric)


def _sparse(matrix: sparse.csr_matrix) -> Solver:
    return _solver_of(_factors(matrix, "MMD_AT_PLUS_A"))


def _solver_of(factors: Any) -> Solver:
    return lambda load, _: np.asarray(factors.solve(load))


def _renumbered(solve: Solver, order: Indices) -> Solver:
    def renumbered(load: Floats, reduction: float) -> Floats:
        theta = np.empty_like(load)
        theta[order] = solve(load[order], reduction)
        return theta

    return renumbered


def suits_band(width: int, rows: int) -> bool:
    return 0 < rows * width <= LARGEST_BAND and width <= WIDEST_BAND


def banded(band: Floats) -> Solver | None:
    """None where rounding spoils the matrix, which the caller's heat balance is there to tell."""
    factor, fault = lapack.dpbtrf(band, lower=1, overwrite_ab=1)
    return None if fault else lambda load, _: np.asarray(lapack.dpbtrs(factor, load, lower=1)[0])


def _shifted(matrix: sparse.csr_matrix, shift: Floats) -> sparse.csr_matrix:
    shifted = matrix.copy()
    shifted.setdiag(matrix.diagonal() + shift)
    return shifted


def _wide_solvers(matrix: sparse.csr_matrix, shifts: Sequence[Floats]) -> list[Solver]:
    if matrix.shape[0] > DIRECT_UP_TO[2] // (5 if _has_positive_links(matrix) else 1):
        return [_multigrid(_shifted(matrix, shift)) for shift in shifts]
    first = _factors(_shifted(matrix, shifts[0]), "MMD_AT_PLUS_A")
    solvers = [_solver_of(first)]
    if len(shifts) > 1:  # the numbering that was found for the first serves all
        order = first.perm_c.argsort()
        ordered = matrix[order][:, order].sorted_indices()
        for shift in shifts[1:]:
            factors = _factors(_shifted(ordered, shift[order]), "NATURAL")
            solvers.append(_renumbered(_solver_of(factors), order))
    return solvers


def shifted_solvers(matrix: sparse.csr_matrix, shifts: Sequence[Floats]) -> list[Solver]:
    """For a 2-D matrix with each of these added to its diagonal.

    Flanks are strips, so the nodes can be numbered with every link near the diagonal, unless they
    crowd in a few corners. Minimum degree too needs that numbering: it stalls on that of a doubled
    mesh.
    """
    count = matrix.shape[0]
    if count == 0:
        return [_nothing] * len(shifts)
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True).astype(np.intp)
    back = np.empty_like(order)
    back[order] = np.arange(count)
    columns = back[matrix.indices]
    offsets = np.repeat(back, np.diff(matrix.indptr)) - columns
    width, below = int(offsets.max()) + 1, offsets >= 0
    shifts = [shift[order] for shift in shifts]

    def in_band(shift: Floats) -> Solver | None:
        band = np.zeros((width, count), order="F")
        band[offsets[below], columns[below]] = matrix.data[below]
        band[0] += shift
        return banded(band)

    solvers: list[Solver] = []
    if suits_band(width, count * len(shifts)) and width <= max(NARROW, CROWDED * count**0.5):
        solvers = list(filter(None, map(in_band, shifts)))
    if len(solvers) < len(shifts):
        solvers = _wide_solvers(matrix[order][:, order], shifts)
    return [_renumbered(solve, order) for solve in solvers]


def conjugate_gradients(product: Map, steer: Map, load: Floats, reduction: float) -> Floats:
    """`product` applies the matrix, and `steer` something like its inverse."""
    x, residual, direction = np.zeros_like(load), load.copy(), np.zeros_like(load)
    enough, previous = reduction**2 * _dot(load, load), 1.0
    for _ in range(MAX_ITERATIONS):
        if _dot(residual, residual) <= enough:
            break
        smoothed = steer(residual)
        energy = _dot(residual, smoothed)
        direction = smoothed + energy / previous * direction
        response, previous = product(direction), energy
        length = energy / _dot(direction, response)
        x += length * direction
        residual -= length * response
    return x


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
    exact = _sparse(coarsest.A.tocsr())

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

    return lambda load, reduction: conjugate_gradients(matrix.dot, cycle, load, reduction)


def solver(matrix: sparse.csr_matrix) -> Solver:
    """Prepare the symmetric positive definite matrix of a 3-D grid. Callers check the residual."""
    if matrix.shape[0] == 0:
        return _nothing
    return _sparse(matrix) if matrix.shape[0] <= DIRECT_UP_TO[3] else _multigrid(matrix)
