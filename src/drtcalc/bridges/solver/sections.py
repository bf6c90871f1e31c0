"""The heat balance of a 2-D section; with ribs, of slices of it that lie behind each other."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_matrix

from drtcalc.bridges.geometry.arrays import Floats, Mask
from drtcalc.bridges.model import Environment, Model, Point
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.slices import Zone, zones
from drtcalc.bridges.solver.solution import Surface

REDUCTION = 1e-4  # of the residual, which leaves the temperatures good to about 0.002 K
SIMILAR = 3  # modes of z whose eigenvalues lie within this factor share one factorisation


class Network(NamedTuple):
    """The conductances of a section, for one conductivity of each fill."""

    in_plane: csr_matrix
    across: Floats  # λ·A of each node, square to the section
    # For `in_plane` among some nodes, with each of several additions to its diagonal.
    solvers: Callable[[Mask, Sequence[Floats]], list[linear.Solver]]


class Balance(NamedTuple):
    unknowns: int
    theta: Floats  # through a rib
    flows: dict[str, float]
    surfaces: dict[str, Surface]  # with the lowest temperatures of all slices
    clash: Point | None


def _chain(link: Floats) -> Floats:
    """The conductance matrix of slices in a row."""
    differences = np.diff(np.eye(len(link) + 1))
    return np.asarray(differences * link @ differences.T)


def _outflow(stretches: Sequence[Zone], networks: Sequence[Network], h: Floats) -> linear.Map:
    """The heat that leaves each node, for temperatures by node and slice."""
    to_air = np.outer(h, sum(zone.weight for zone in stretches))
    chains = [_chain(zone.link) for zone in stretches]

    def outflow(theta: Floats) -> Floats:
        result = to_air * theta
        for zone, chain, network in zip(stretches, chains, networks, strict=True):
            result += network.in_plane @ theta * zone.weight
            result += network.across[:, None] * (theta @ chain)
        return np.asarray(result)

    return outflow


def _ribbed_rise(
    stretches: Sequence[Zone],
    smeared: Network,
    h: Floats,
    free: Mask,
    outflow: linear.Map,
    load: Floats,
) -> Floats:
    """Conjugate gradients, steered by the same section with its ribs smeared out.

    That falls apart into one 2-D problem for each mode of z, and differs from the real one by no
    more than the ratio of the ribs' λ to their filling's.
    """
    root = np.sqrt(sum(zone.weight for zone in stretches))
    values, vectors = np.linalg.eigh(
        _chain(np.sum([z.link for z in stretches], 0)) / np.outer(root, root)
    )
    modes = vectors / root[:, None]
    groups = [[0.0]]
    for value in values[1:]:
        if value > SIMILAR * groups[-1][0]:
            groups.append([])
        groups[-1].append(value)
    shifts = [(h + math.sqrt(group[0] * group[-1]) * smeared.across)[free] for group in groups]
    shared = zip(smeared.solvers(free, shifts), groups, strict=True)
    solvers = [solver for solver, group in shared for _ in group]

    def product(theta: Floats) -> Floats:
        if free.all():
            return outflow(theta)
        whole = np.zeros((len(free), len(root)))
        whole[free] = theta
        return outflow(whole)[free]

    def steer(residual: Floats) -> Floats:
        loads = modes.T @ residual.T
        solved = [each(load, 1e-7) for each, load in zip(solvers, loads, strict=True)]
        return np.asarray(np.transpose(solved) @ modes.T)

    theta = linear.conjugate_gradients(product, steer, load, REDUCTION)
    # The first mode is even in z. One more step in it closes the balance of the whole bay.
    return theta + solvers[0]((load - product(theta)).sum(axis=1), REDUCTION)[:, None]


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
    networks = [network(zone.conductivity) for zone in stretches]
    outflow = _outflow(stretches, networks, h)

    rise, load = np.zeros((len(h), len(shares))), np.outer(source, shares)
    if held.any():
        rise[~free] = (held_theta[~free] / held[~free])[:, None]
        load = (load - outflow(rise))[free]
    if model.ribs:
        smeared = network(np.sum([z.weight.sum() * z.conductivity for z in stretches], axis=0))
        rise[free] = _ribbed_rise(stretches, smeared, h, free, outflow, load)
    else:
        (solve,) = networks[0].solvers(free, [h[free]])
        rise[free, 0] = solve(load[:, 0], 1e-9)
    supplied = np.zeros_like(h)
    if held.any():
        supplied[~free] = (outflow(rise).sum(axis=1) - source)[~free] / held[~free]
    theta = rise + model.theta_e

    flows, surfaces, clash = {}, {}, None
    for each, length in exposed.items():
        at = np.flatnonzero(length)
        mean, lowest = theta[at] @ shares, theta[at].min(axis=1)
        density = (each.theta - mean) / each.Rs if each.Rs else supplied[at]
        flows[each.name] = float(length[at] @ density)
        if len(at):
            surfaces[each.name] = Surface(at, points[at], lowest)
        if not each.Rs and (off := at[~np.isclose(lowest, each.theta)]).size:
            clash = tuple(points[off[0]].tolist())
    return Balance(theta.size, theta[:, 0].copy(), flows, surfaces, clash)
