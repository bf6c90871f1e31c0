"""The heat balance of a 2-D section; with ribs, of slices of it that lie behind each other."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix, diags_array

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.model import Environment, Model, Point
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.slices import Zone, zones
from drtcalc.bridges.solver.solution import Surface

REDUCTION = 1e-4  # of the residual, which leaves the temperatures good to about 0.001 K


class Network(NamedTuple):
    """The conductances of a section, for one conductivity of each fill."""

    in_plane: csr_matrix
    across: Floats  # λ·A of each node, square to the section


class Balance(NamedTuple):
    unknowns: int
    theta: Floats  # through a rib
    flows: dict[str, float]
    surfaces: dict[str, Surface]  # with the lowest temperatures of all slices
    clash: Point | None


def _chain(link: Floats) -> Floats:
    return np.asarray(np.diag(np.convolve(link, [1, 1])) - np.diag(link, 1) - np.diag(link, -1))


def _ribbed_solver(
    stretches: Sequence[Zone], networks: Sequence[Network], product: Callable[[Floats], Floats]
) -> Callable[[Floats], Floats]:
    """Conjugate gradients, steered by the same section with its ribs smeared out.

    That falls apart into one 2-D problem for each mode of z, and differs from the real one by no
    more than the ratio of the ribs' λ to their filling's.
    """
    root = np.sqrt(sum(zone.weight for zone in stretches))
    values, vectors = np.linalg.eigh(
        _chain(np.sum([z.link for z in stretches], 0)) / np.outer(root, root)
    )
    modes, shares = vectors / root[:, None], [zone.weight.sum() for zone in stretches]
    in_plane, across = (
        sum(s * n[i] for s, n in zip(shares, networks, strict=True)) for i in (0, 1)
    )
    solvers = linear.shifted_solvers(csr_matrix(in_plane), [max(v, 0) * across for v in values])

    def steer(residual: Floats) -> Floats:
        loads = np.einsum("zm,zn->mn", modes, residual)
        solved = [each(load, 1e-7) for each, load in zip(solvers, loads, strict=True)]
        return np.asarray(np.einsum("zm,mn->zn", modes, solved))

    def solve(load: Floats) -> Floats:
        theta = linear.conjugate_gradients(product, steer, load, REDUCTION)
        # The first mode is even in z. One more step in it closes the balance of the whole bay.
        return theta + solvers[0]((load - product(theta)).sum(axis=0), REDUCTION)

    return solve


def _product(stretches: Sequence[Zone], networks: Sequence[Network], theta: Floats) -> Floats:
    """The heat that leaves each node, for temperatures by slice and node."""
    result = np.zeros_like(theta)
    for zone, (in_plane, across) in zip(stretches, networks, strict=True):
        for at in np.flatnonzero(zone.weight):
            result[at] += zone.weight[at] * (in_plane @ theta[at])
        for at in np.flatnonzero(zone.link):
            flow = zone.link[at] * across * (theta[at] - theta[at + 1])
            result[at] += flow
            result[at + 1] -= flow
    return result


def balance(
    model: Model,
    level: float,
    network: Callable[[Floats], Network],
    exposed: Mapping[Environment, Floats],
    points: Floats,
) -> Balance:
    """`exposed` has the length of surface that each node stands for."""
    # Temperatures count from the coldest air, so that a uniform one is exact.
    h, source, held, held_theta = np.zeros((4, len(points)))
    for each, length in exposed.items():
        if each.Rs:
            h += length / each.Rs
            source += length / each.Rs * (each.theta - model.theta_e)
        else:
            held += length
            held_theta += length * (each.theta - model.theta_e)
    stretches, free = zones(model, level), held == 0
    shares = np.sum([zone.weight for zone in stretches], axis=0)
    whole = [network(zone.conductivity) for zone in stretches]
    whole = [Network(csr_matrix(n.in_plane + diags_array(h)), n.across) for n in whole]
    loose = (
        [Network(n.in_plane[free][:, free], n.across[free]) for n in whole] if held.any() else whole
    )

    rise = np.tile(np.divide(held_theta, held, out=np.zeros_like(h), where=~free), (len(shares), 1))
    load = (np.outer(shares, source) - _product(stretches, whole, rise))[:, free]
    if model.ribs:
        rise[:, free] = _ribbed_solver(stretches, loose, lambda x: _product(stretches, loose, x))(
            load
        )
    else:
        rise[0, free] = linear.solver(loose[0].in_plane, 2)(load[0], 1e-9)
    surplus = _product(stretches, whole, rise).sum(axis=0) - source
    supplied = np.divide(surplus, held, out=np.zeros_like(h), where=~free)
    theta = rise + model.theta_e

    flows, surfaces, clash = {}, {}, None
    mean, lowest = np.einsum("z,zn->n", shares, theta), theta.min(axis=0)
    for each, length in exposed.items():
        flows[each.name] = float(length @ ((each.theta - mean) / each.Rs if each.Rs else supplied))
        touched = length > 0
        if touched.any():
            surfaces[each.name] = Surface(points[touched], lowest[touched])
        if not each.Rs and (off := touched & ~np.isclose(lowest, each.theta)).any():
            clash = tuple(points[off.argmax()].tolist())
    return Balance(theta.size, theta[0], flows, surfaces, clash)
