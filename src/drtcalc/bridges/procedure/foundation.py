"""The foundation of a floor on the ground, with its two auxiliary models (§7.3)."""

from collections.abc import Sequence
from dataclasses import replace

from drtcalc.bridges.checks import survey_of
from drtcalc.bridges.model import (
    EDGE_INSULATION,
    FOUNDATION,
    MM,
    WALL,
    Adiabatic,
    Box,
    Environment,
    Flank,
    Model,
    Solid,
    bounds,
)
from drtcalc.bridges.procedure import conditions
from drtcalc.bridges.procedure.flanks import note_flanks, note_length
from drtcalc.bridges.procedure.soil import note_soil
from drtcalc.bridges.procedure.transmittance import flanking, need_dimension, review_node
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import Solution
from drtcalc.ground.formulas import LAMBDA_GROUND
from drtcalc.messages import DRTError, Text, is_recording, note, recording, step

# A name of the user's cannot start with a space.
_NO_WALL, _SOIL = Adiabatic(" wall"), Solid(" soil", LAMBDA_GROUND)


def wall_of(model: Model) -> Box:
    """The rectangle around the wall, with whatever part of the floor bears in it."""
    walls = [region for region in model.regions if region.part == WALL]
    if not walls:
        raise DRTError(
            'Add a column "part" to the regions, and mark the rows of the wall (down to the '
            'underside of the floor), of the "foundation" and of any "edge insulation" (§7.3).'
        )
    return Box(_NO_WALL.name, *bounds(walls))


def auxiliary(model: Model, *, with_foundation: bool) -> Model:
    """Model b has an adiabatic hole for a wall; model a also has soil for all below it."""
    buried = () if with_foundation else (FOUNDATION, EDGE_INSULATION)
    regions = [replace(r, fill=_SOIL.name) if r.part in buried else r for r in model.regions]
    regions = [r for r in regions if r.part != WALL]
    changed = Model((*model.fills, _NO_WALL, _SOIL), (*regions, wall_of(model)))
    # An environment that touched the wall alone has nothing left to do.
    touched = {name for body in survey_of(changed).bodies for name in body.environments}
    return changed.with_fills(
        Adiabatic(fill.name)
        for fill in changed.fills
        if isinstance(fill, Environment) and fill.name not in touched
    )


def _solved(real: Solution, name: str) -> Solution:
    """Auxiliary model "a" or "b", at the temperatures of the real one."""
    try:
        with recording():  # its notes would only repeat those of the real model
            model = conditions.with_difference(auxiliary(real.model, with_foundation=name == "b"))
            return refinement.solve(model)
    except DRTError as error:
        raise error.at(Text("Auxiliary model {name} (§7.3)", name=name)) from None


def auxiliary_solution(model: Model, name: str) -> Solution:
    with recording():
        return _solved(_real(model, None, review=False), name)


def _coupling(real: Solution, name: str) -> float:
    solution = _solved(real, name)
    change, clause = 100 * solution.check.flow_change, "Eq. 11" if name == "a" else "Eq. 12"
    step("§6.1.5", f"ΔΦ/Φ ({name})", Text("largest change of a flow"), change, "%")
    return conditions.coupling(solution, clause, f",{name}")


def _real(model: Model, b: float | None, review: bool = True) -> Solution:
    wall = wall_of(model)
    if not any(region.part == FOUNDATION for region in model.regions):
        note('No region is marked "foundation": all below the wall stays as drawn in model a.')
    solution = conditions.solve(model)
    if review and is_recording():
        review_node(model, solution.coarse, ())
        note_soil(solution.coarse, b, (wall.high[0] - wall.low[0]) * MM)
    # The kept grids may come from an equal model with other parts.
    marked = replace(solution.model, regions=model.regions)
    return replace(solution, fine=replace(solution.fine, model=marked))


def _edge(real: Solution, L_a: float) -> float:
    L_b = _coupling(real, "b")
    return step("Eq. 12", "Ψ_e,edge", "{L_b} − {L_a}", L_b - L_a, "W/(m·K)", L_b=L_b, L_a=L_a)


def psi_edge(model: Model, b: float | None = None) -> float:
    """Eq. 12."""
    real = _real(need_dimension(model, 2), b)
    return _edge(real, _coupling(real, "a"))


def psi_foundation(
    model: Model,
    flanks: Sequence[Flank],
    b: float | None = None,
    edge_in_U: bool = False,
    *,
    review: bool = True,
) -> float:
    """Eq. 11. The flanks are the wall alone: model a stands for the floor."""
    model = need_dimension(model, 2)
    wall, lost = wall_of(model), flanking(model, flanks)
    height = (wall.high[1] - wall.low[1]) * MM
    if sum(flank.l or 0 for flank in flanks) > 1.5 * height:
        raise DRTError(
            "The flanks are much longer than the wall, which is {height} m high. Give the wall "
            "alone: the floor's loss comes from the auxiliary model (Eq. 11).",
            height=height,
        )
    real = _real(model, b, review)
    if review and is_recording():
        note_flanks(real.coarse, flanks)
        note_length(flanks, height)
    L, L_a = conditions.coupling(real, "Eq. 11"), _coupling(real, "a")
    edge = _edge(real, L_a) if edge_in_U else 0.0
    if not edge_in_U and any(region.part == EDGE_INSULATION for region in model.regions):
        note("This Ψ includes the edge insulation: leave that out of the floor's U (§7.3).")
    formula = "{L_2D} − {ΣUl} − {L_a} − {Ψ_edge}"
    numbers = {"L_2D": L, "ΣUl": lost, "L_a": L_a, "Ψ_edge": edge}
    return step("Eq. 11", "Ψ_e", formula, L - lost - L_a - edge, "W/(m·K)", **numbers)
