"""Richardson extrapolation: take out of the finer grid the error that the doubling revealed."""

from dataclasses import replace

import numpy as np

from drtcalc.bridges.solver.solution import GridSolution, Surface

ERROR_PER_CHANGE = 1 / 3  # in a second-order method, a doubling removes three quarters of the error


def extrapolate(coarse: GridSolution, fine: GridSolution) -> GridSolution:
    """The finer of two nested grids, corrected. Its heat balance still closes."""
    model, found = fine.model, fine.field.theta
    change = fine.field.change_from(coarse.field)
    theta = np.clip(found + ERROR_PER_CHANGE * change, model.theta_e, model.theta_i)

    def corrected(surface: Surface) -> Surface:
        colder = surface.theta - found.take(surface.nodes)  # than through a rib
        return replace(surface, theta=theta.take(surface.nodes) + colder)

    return replace(
        fine,
        flows={n: q + ERROR_PER_CHANGE * (q - coarse.flows[n]) for n, q in fine.flows.items()},
        surfaces={name: corrected(surface) for name, surface in fine.surfaces.items()},
        field=fine.field.with_theta(theta),
    )
