"""The boundary conditions that §6.2 prescribes for Ψ, χ and U."""

from dataclasses import replace

from drtcalc.bridges.checks import check, survey_of
from drtcalc.bridges.model import Model, place
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import GridSolution, Solution
from drtcalc.messages import DRTError, note, step
from drtcalc.vocabulary import mentions

HEATED = 0.75  # of the way from outside to inside: 15 °C between 0 and 20
HEATED_THETA = 15.0  # °C: a room, however much warmer another environment is


def with_difference(model: Model) -> Model:
    """The checked model, provided that something drives heat through it."""
    model = check(model)
    if model.theta_i == model.theta_e:
        raise DRTError(
            "Every environment is at {theta} °C. Give an inside and a colder outside.",
            theta=model.theta_i,
        )
    return model


def with_cut_planes(model: Model) -> Model:
    """As `with_difference`, for a node: the air must leave the ends of its flanks bare."""
    model = with_difference(model)
    if meeting := survey_of(model).meeting:
        raise DRTError(
            "At {place} the inside air meets colder air, so heat short-circuits there. The planes "
            "where a model is cut must be adiabatic (§6.1.1.1): end the air where the solid ends.",
            place=place(meeting),
        )
    return model


def _two_temperatures(model: Model) -> Model:
    """§6.2.3: an unheated space is as cold as the outside."""
    theta_i, theta_e = model.theta_i, model.theta_e
    between = [each for each in model.environments if theta_e < each.theta < theta_i]
    for each in between:
        is_warm = each.theta >= min(HEATED_THETA, theta_e + HEATED * (theta_i - theta_e))
        if is_warm and not mentions(each.name, "unheated room"):
            raise DRTError(
                "Is {name!r} at {theta} °C heated? If so give it {theta_i} °C, else {theta_e} °C: "
                "the procedure knows two temperatures only (§6.2.3).",
                name=each.name,
                theta=each.theta,
                theta_i=theta_i,
                theta_e=theta_e,
            )
        note(
            "{name!r} counts as an unheated space: at {theta_e} °C, not {theta} °C (§7.2, Eq. 9).",
            name=each.name,
            theta=each.theta,
            theta_e=theta_e,
        )
    return model.with_fills(replace(each, theta=theta_e) for each in between)


def finite(grid: GridSolution) -> GridSolution:
    """The same grid, provided that its flows mean something."""
    if grid.clash:
        raise DRTError(
            "Two fixed temperatures meet at {place}, so the flow is infinite. Give one of them a "
            "surface resistance.",
            place=place(grid.clash),
        )
    return grid


def solve(
    model: Model, solver: refinement.Solver | None = None, flanks: float | None = None
) -> Solution:
    """Solve a model as the procedure wants it: between two temperatures.

    `flanks` is what the flanks of a 3-D model lose, in W/K.
    """
    model = _two_temperatures(with_cut_planes(model))
    goal = refinement.Goal(chi=True, flanks=flanks)
    solution = refinement.solve(model, solver=solver, goal=goal)
    finite(solution.fine)
    return solution


def coupling(solution: Solution, clause: str, suffix: str = "") -> float:
    """Φ/(θ_i − θ_e), with Φ the whole flow that leaves the inside."""
    model, L = solution.model, solution.fine.coupling
    return step(
        clause,
        f"L_{model.dimension}D{suffix}",
        "{Φ} / ({θ_i} − {θ_e})",
        L,
        "W/(m·K)" if model.dimension == 2 else "W/K",
        Φ=L * (model.theta_i - model.theta_e),
        θ_i=model.theta_i,
        θ_e=model.theta_e,
    )
