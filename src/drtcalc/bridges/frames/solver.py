"""Solving a model whose cavities conduct according to their own temperatures."""

from dataclasses import replace

import numpy as np

from drtcalc.bridges.frames.cavities import Cavity
from drtcalc.bridges.model import Model
from drtcalc.bridges.solver.solution import GridSolution, Section
from drtcalc.bridges.solver.triangles.conduction import slopes, solve_on
from drtcalc.bridges.solver.triangles.mesh import mesh
from drtcalc.messages import DRTError

SETTLED = 2e-3  # the change of any conductivity, as a share
FREE_ROUNDS = 5  # after these a cavity keeps its direction, which could otherwise flip for ever
ROUNDS = 40


def solve(model: Model, level: int) -> GridSolution:
    """Like `triangles.solve`. The model in the result has the cavities' final conductivities."""
    sides: dict[str, int] = {}
    # The coarsest grid does most of the iterating, cheaply.
    for each in sorted({0, level}):
        grid = mesh(model, each)
        for done in range(ROUNDS):
            solution = solve_on(grid, model, each)
            updated = _updated(model, solution.field.section(), sides, done < FREE_ROUNDS)
            if all(
                abs(new.conductivity / old.conductivity - 1) < SETTLED
                for new, old in zip(updated.solids, model.solids, strict=True)
            ):
                break
            model = updated
        else:
            raise DRTError(
                "The conductivities of the cavities do not settle in {rounds} rounds.",
                rounds=ROUNDS,
            )
    return solution


def _updated(model: Model, section: Section, sides: dict[str, int], may_turn: bool) -> Model:
    gradients, areas = slopes(section.points[section.triangles])
    theta = section.theta[section.triangles]
    gradient = (theta[:, :, None] * gradients).sum(axis=1) @ np.array([1, 1j])
    cavities = []
    for index, fill in enumerate(model.fills):
        if isinstance(fill, Cavity) and (its := section.triangle_fill == index).any():
            if may_turn:
                mean = areas[its] @ gradient[its] / fill.axis
                sides[fill.name] = int(abs(mean.imag) > abs(mean.real))
            conductivity = fill.conductivity_along(
                sides[fill.name],
                dT=float(np.ptp(theta[its])),
                theta_m=float(np.average(theta[its].mean(axis=1), weights=areas[its])),
            )
            cavities.append(replace(fill, conductivity=conductivity))
    return model.with_fills(cavities)
