"""Ψ, χ and U: the model's flow, less what its flanks would lose on their own (§7)."""

import math
from collections.abc import Sequence

import numpy as np

from drtcalc.bridges.model import MM, Flank, Model
from drtcalc.bridges.procedure import conditions, slips
from drtcalc.bridges.procedure.cuts import cuts
from drtcalc.bridges.procedure.flanks import note_flanks
from drtcalc.bridges.procedure.soil import named_soils, note_soil
from drtcalc.bridges.solver.refinement import Solver
from drtcalc.bridges.solver.solution import GridSolution
from drtcalc.messages import DRTError, Text, is_recording, note, note_reading, step

SAME_LENGTH = 0.01  # share
SAME_AREA = 0.001  # share: χ is a small difference between large flows


def sizes(model: Model) -> list[float]:
    """Of the box around the solid, in metres."""
    return [(high - low) * MM for low, high in zip(*model.bounds(), strict=True)]


def need_dimension(model: Model, dimension: int) -> Model:
    model = conditions.with_difference(model)
    if model.dimension == dimension:
        return model
    if dimension == 2:
        raise DRTError("Ψ needs a 2-D model, without z1 and z2. For a 3-D one, use chi_bridge.")
    raise DRTError("χ needs a 3-D model, with z1 and z2. For a 2-D one, use psi_bridge.")


def _term(flank: Flank, model: Model) -> tuple[str, float, str, float]:
    """The coefficient and the size of a flank, each after its symbol."""
    given = {name for name in ("U", "l", "A", "psi") if getattr(flank, name) is not None}
    if model.dimension == 2 and given != {"U", "l"}:
        raise DRTError("Flank {name}: in 2-D, give U and l only.", name=flank.name)
    if model.dimension == 3 and given not in ({"U", "A"}, {"psi", "l"}):
        raise DRTError(
            "Flank {name}: in 3-D, a row gives either U and A, or psi and l.", name=flank.name
        )
    coefficient, size = "U" if "U" in given else "psi", "A" if "A" in given else "l"
    x, y, *z = sizes(model)
    if getattr(flank, size) > (
        2 * (x + y + sum(z)) if size == "l" else 2 * (x * y + (x + y) * z[0])
    ):
        raise DRTError(
            "Flank {name} has {size} = {value}, more than all the way round the model. Give its "
            "size in the model, in m or m².{hint}",
            hint=Text(" {hint}", hint=slips.IN_CM) if max(x, y) < slips.SHORT * MM else "",
            name=flank.name,
            size=size,
            value=getattr(flank, size),
        )
    return coefficient.replace("psi", "Ψ"), getattr(flank, coefficient), size, getattr(flank, size)


def flanking(model: Model, flanks: Sequence[Flank]) -> float:
    """Eq. 6 and Eq. 8, per kelvin."""
    clause, unit = ("Eq. 6", "W/(m·K)") if model.dimension == 2 else ("Eq. 8", "W/K")
    total = 0.0
    for flank in flanks:
        symbol, coefficient, measure, size = _term(flank, model)
        quantity, formula = Text("flank {name}", name=flank.name), f"{{{symbol}}} × {{{measure}}}"
        numbers = {symbol: coefficient, measure: size}
        total += step(clause, quantity, formula, coefficient * size, unit, **numbers)
    return total


def review_node(model: Model, grid: GridSolution, flanks: Sequence[Flank]) -> None:
    """The doubts about a node that someone drew."""
    from drtcalc.bridges.procedure.insulation import doubt_interruption

    slips.doubt_unit(model, grid, flanks)
    slips.doubt_resistances(model)
    slips.doubt_directions(model, grid, flanks)
    slips.doubt_sides(model, grid)
    doubt_interruption(model, grid)


def psi(
    model: Model,
    flanks: Sequence[Flank],
    clause: str = "Eq. 5",
    solver: Solver | None = None,
    *,
    review: bool = True,
) -> float:
    """Eq. 5, which with other flanks is Eq. 9 and Eq. 13. `review` compares flanks and model."""
    model = need_dimension(model, 2)
    lost = flanking(model, flanks)
    solution = conditions.solve(model, solver)
    if review and is_recording():
        from drtcalc.bridges.procedure.insulation import doubt_block

        review_node(model, solution.coarse, flanks)
        if solver is None:  # else the frame is drawn in detail
            doubt_block(model, solution.coarse, flanks)
        note_flanks(solution.coarse, flanks)
        if named_soils(model):
            note_soil(solution.coarse)
            if len(cuts(solution.coarse)) < 2:  # the floor has no air under it
                note("Soil is drawn. For a floor on the ground, §7.3 asks for psi_foundation.")
    L = conditions.coupling(solution, clause)
    return step(clause, "Ψ_e", "{L_2D} − {ΣUl}", L - lost, "W/(m·K)", L_2D=L, ΣUl=lost)


def chi(
    model: Model, flanks: Sequence[Flank], *, lengths: bool = True, review: bool = True
) -> float:
    """Eq. 7. `lengths` is False for a model that is known to be cut on planes of symmetry."""
    model = need_dimension(model, 3)
    lost = flanking(model, flanks)
    solution = conditions.solve(model, flanks=lost)
    if review and is_recording():
        review_node(model, solution.coarse, flanks)
        note_flanks(solution.coarse, flanks, lengths=lengths)
        given, drawn = sum(flank.A or 0 for flank in flanks), plane_area(solution.coarse)
        if drawn and len(flanks) == 1 and not math.isclose(given, drawn, rel_tol=SAME_AREA):
            note(
                "The flank has A = {given} m², but measures {drawn} m² in the model.",
                given=given,
                drawn=round(drawn, 4),
            )
    L = conditions.coupling(solution, "Eq. 7")
    return step("Eq. 7", "χ_e", "{L_3D} − {L_flanks}", L - lost, "W/K", L_3D=L, L_flanks=lost)


def chi_on_linear(model: Model, flanks: Sequence[Flank], psi_e: float, n: float) -> float:
    """Eq. 3, with the flanks' own loss, which the printed equation forgets."""
    model = need_dimension(model, 3)
    if not any(math.isclose(size, 1 / n, rel_tol=SAME_LENGTH) for size in sizes(model)):
        raise DRTError(
            "With n = {n} per metre the model must be {length} m long along the linear node "
            "(§6.1.4.2), but it measures {sizes} m.",
            n=n,
            length=1 / n,
            sizes=sizes(model),
        )
    if any(flank.psi is not None for flank in flanks):
        raise DRTError("The linear node is given as psi_e: keep only U and A in the flanks.")
    note_reading(
        "Eq. 3 as printed leaves the loss of the plain elements in χ; it is subtracted here, as "
        "in Eq. 7 and 8."
    )
    both = chi(model, flanks, lengths=False)
    return step(
        "Eq. 3", "χ", "{χ_e} − {Ψ_e} / {n}", both - psi_e / n, "W/K", χ_e=both, Ψ_e=psi_e, n=n
    )


def plane_area(grid: GridSolution) -> float | None:
    """Of a plane element parallel to the axes, whose faces span all of them but one."""
    model = grid.model
    spans = np.ones(model.dimension, dtype=bool)
    for theta in (model.theta_i, model.theta_e):
        side = [
            grid.surfaces[each.name].points for each in model.environments if each.theta == theta
        ]
        spans &= np.isclose(np.ptp(np.vstack(side), axis=0) * MM, sizes(model))
    return float(np.prod(sizes(model), where=spans)) if spans.sum() == model.dimension - 1 else None


def U_value(model: Model, A: float | None = None) -> float:
    """Eq. 15. In 2-D, A is the width of the model."""
    model = conditions.with_difference(model)
    solution = conditions.solve(model)
    slips.doubt_unit(model, solution.coarse)
    slips.doubt_resistances(model)
    drawn = plane_area(solution.coarse)
    if A and drawn and not math.isclose(A, drawn, rel_tol=SAME_LENGTH):
        raise DRTError(
            "A = {A}, but the model measures {drawn} (m² in 3-D, m in 2-D). Eq. 15 takes the size "
            "of the model: leave A blank.",
            A=A,
            drawn=round(drawn, 4),
        )
    if (A := A or drawn) is None:
        raise DRTError("The model is not a plane element parallel to the axes. Give its size A.")
    L = conditions.coupling(solution, "Eq. 15")
    return step("Eq. 15", "U", "{L} / {A}", L / A, "W/(m²·K)", L=L, A=A)
