"""The temperature factor, which has surface resistances of its own (NIT 153 §4.35.1)."""

from collections.abc import Sequence
from dataclasses import replace

from drtcalc.bridges.model import Environment, Model, place
from drtcalc.bridges.procedure import conditions, slips
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import Spot
from drtcalc.messages import DRTError, Text, note, note_default, step
from drtcalc.moisture.surface import R_E_TAU, R_I_TAU, R_SI_MOULD
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import means


def _check_sides(model: Model) -> None:
    """Ψ is the same from either side, but τ of the wrong face looks good."""
    R_si, R_se = table_1("up")
    others = [air for air in model.environments if air not in model.inside]
    for air in model.inside:
        has_R_se = R_se <= air.Rs <= R_E_TAU and all(other.Rs >= R_si for other in others)
        if has_R_se or means(air.name, "outside"):
            raise DRTError(
                "{name!r} is the warmest environment, but its name or its Rs = {Rs} is that of the "
                "outside. Are the temperatures or the surface resistances swapped?",
                name=air.name,
                Rs=air.Rs,
            )
    for air in others:
        if not R_se <= air.Rs <= R_SI_MOULD:
            note("{name!r} has the unusual Rs = {Rs}, and it was used.", name=air.name, Rs=air.Rs)


def for_condensation(model: Model, R_i: float | None = None) -> Model:
    """The model with the surface resistances of the temperature factor."""
    model = conditions.with_cut_planes(model)
    _check_sides(model)
    R_se = table_1("horizontal")[1]

    def adjusted(air: Environment) -> Environment:
        if air in model.inside:
            return replace(air, Rs=max(air.Rs, R_I_TAU) if R_i is None else R_i)
        return replace(air, Rs=R_E_TAU) if air.Rs == R_se else air

    changed = model.with_fills(map(adjusted, model.environments))
    if changed != model:
        note_default(
            "τ has surface resistances of its own, not those of Ψ: R_i = {R_i} inside, and "
            "R_e = {R_e} m²·K/W in place of 0.04 (NIT 153 §4.35.1).",
            R_i=sorted({air.Rs for air in changed.inside}),
            R_e=R_E_TAU,
        )
    return changed


def temperature_factor(
    model: Model,
    environments: Sequence[str] = (),
    R_i: float | None = None,
    solver: refinement.Solver | None = None,
) -> tuple[float, Spot]:
    """τ at the coldest point that these environments touch (all the inside, if none is named)."""
    model = for_condensation(model, R_i)
    theta_i, theta_e = model.theta_i, model.theta_e
    for each in model.environments:
        if theta_e < each.theta < theta_i:
            note(
                "{name!r} keeps its {theta} °C, so τ holds for these temperatures only; its own "
                "surface is not examined.",
                name=each.name,
                theta=each.theta,
            )
    grid = refinement.solve(model, solver=solver).fine
    slips.doubt_unit(model, grid)
    spot = grid.lowest(environments or [each.name for each in model.inside])
    step("NIT 153", "θ_oi", Text("lowest, at {place}", place=place(spot.at)), spot.theta, "°C")
    tau = (spot.theta - theta_e) / (theta_i - theta_e)
    numbers = {"θ_oi": spot.theta, "θ_i": theta_i, "θ_e": theta_e}
    return step("NIT 153", "τ", "({θ_oi} − {θ_e}) / ({θ_i} − {θ_e})", tau, "", **numbers), spot
