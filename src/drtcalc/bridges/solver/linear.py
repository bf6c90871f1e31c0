"""Solving the conduction equations: directly while that is cheap, by multigrid beyond."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.compiled import needing

Solver = Callable[[Floats, float], Floats]  # a load, and by how much to cut the residual
Map = Callable[[Floats], Floats]

# Unknowns. The factors grow as n·log n in 2-D, but as n^(4/3) in 3-D; on triangles, faster.
DIRECT_UP_TO = {2: 250_000, 3: 4_000}
WIDEST_BAND, LARGEST_BAND = 260, 12_000_000  # numbers in a row, and in all
MAX_ITERATIONS = 400


def _dot(a: Floats, b: Floats) -> float:
    # Not through BLAS, as scipy's cg goes: its threads spin whenever another program is busy.
    return float(np.einsum("i,i", a.ravel(), b.ravel()))


def _sparse(matrix: sparse.csr_matrix) -> Solver:
    # The transpose of a symmetric CSR matrix is the same matrix as CSC, at no cost.
    factors = splu(matrix.T, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    return lambda load, _: np.asarray(factors.solve(load))


def _banded(band: Floats) -> Solver | None:
    """None where rounding spoils the matrix, which the caller's heat balance is there to tell."""
    factor, fault = lapack.dpbtrf(band, lower=1, overwrite_ab=1)
    return None if fault else lambda load, _: np.asarray(lapack.dpbtrs(factor, load, lower=1)[0])


def shifted_solvers(matrix: sparse.csr_matrix, shifts: Sequence[Floats | float]) -> list[Solver]:
    """For a 2-D matrix with each of these added to its diagonal.

    Flanks are strips, so the nodes can be numbered with every link near the diagonal. Minimum
    degree too needs that numbering: it stalls on that of a doubled mesh.
    """
    count = matrix.shape[0]
    order = reverse_cuthill_mckee(matrix, symmetric_mode=True)
    back = np.empty_like(order)
    back[order] = np.arange(count)
    columns = back[matrix.indices]
    offsets = np.repeat(back, np.diff(matrix.indptr)) - columns
    width, below = int(offsets.max()) + 1, offsets >= 0
    limit = DIRECT_UP_TO[2] // (5 if _has_positive_links(matrix) else 1)

    def prepare(shift: Floats | float) -> Solver:
        solve, diagonal = None, np.broadcast_to(shift, count)[order]
        if width <= WIDEST_BAND and count * width * len(shifts) <= LARGEST_BAND:
            band = np.zeros((width, count), order="F")
            band[offsets[below], columns[below]] = matrix.data[below]
            band[0] += diagonal
            solve = _banded(band)
        if solve is None:
            ordered = sparse.csr_matrix(matrix[order][:, order] + sparse.diags_array(diagonal))
            solve = _sparse(ordered) if count <= limit else _multigrid(ordered)
        return lambda load, reduction: solve(load[order], reduction)[back]

    return [prepare(shift) for shift in shifts]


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


def solver(matrix: sparse.csr_matrix, dimension: int) -> Solver:
    """Prepare a symmetric positive definite matrix. The caller checks the residual."""
    if matrix.shape[0] == 0:
        return lambda load, _: load
    if dimension == 2:
        return shifted_solvers(matrix, [0.0])[0]
    return _sparse(matrix) if matrix.shape[0] <= DIRECT_UP_TO[3] else _multigrid(matrix)
