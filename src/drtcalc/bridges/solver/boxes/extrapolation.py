"""Richardson extrapolation: take out of the finer grid the error that the doubling revealed."""

from dataclasses import replace

import numpy as np

from drtcalc.bridges.geometry.blocks import lower, upper
from drtcalc.bridges.solver.boxes.field import BoxField
from drtcalc.bridges.solver.solution import GridSolution, Surface

ERROR_PER_CHANGE = 1 / 3  # in a second-order method, a doubling removes three quarters of the error


def extrapolate(coarse: GridSolution, fine: GridSolution) -> GridSolution:
    """The finer of two nested grids, corrected. Its heat balance still closes."""
    before, after, model = coarse.field, fine.field, fine.model
    assert isinstance(before, BoxField) and isinstance(after, BoxField)
    change = after.theta[(slice(None, None, 2),) * model.dimension] - before.theta
    for axis in range(model.dimension):
        between = (lower(change, axis) + upper(change, axis)) / 2
        change = np.insert(change, np.arange(1, change.shape[axis]), between, axis)
    theta = np.clip(after.theta + ERROR_PER_CHANGE * change, model.theta_e, model.theta_i)

    def corrected(surface: Surface) -> Surface:
        nodes = tuple(map(np.searchsorted, after.grid.lines, surface.points.T))
        colder = surface.theta - after.theta[nodes]  # than through a rib
        return Surface(surface.points, theta[nodes] + colder)

    return replace(
        fine,
        flows={n: q + ERROR_PER_CHANGE * (q - coarse.flows[n]) for n, q in fine.flows.items()},
        surfaces={name: corrected(surface) for name, surface in fine.surfaces.items()},
        field=replace(after, theta=theta),
    )
