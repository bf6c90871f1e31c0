"""Whether a model has the soil that §6.1.1.2 and §6.2.1 ask for."""

import numpy as np

from drtcalc.bridges.model import MM, Model, Solid
from drtcalc.bridges.rules import SOIL, SOIL_INSIDE, soil_extents
from drtcalc.bridges.solver.solution import GridSolution
from drtcalc.ground.formulas import LAMBDA_GROUND
from drtcalc.messages import note

SLACK = 0.005  # m


def named_soils(model: Model) -> list[Solid]:
    painted = {region.fill for region in model.regions}
    return [solid for solid in model.solids if SOIL.find(solid.name) and solid.name in painted]


def note_soil(grid: GridSolution, b: float | None = None, w: float = 0.0) -> None:
    """For a 2-D section with y upwards. `w` is the thickness of the wall, which is part of b."""
    model = grid.model
    for soil in named_soils(model):
        if soil.conductivity != LAMBDA_GROUND:
            note(
                "{name!r} has λ = {value}, and it was used; §6.2.1 asks for 2 W/(m·K).",
                name=soil.name,
                value=soil.conductivity,
            )
    room = np.vstack([grid.surfaces[each.name].points for each in model.inside])
    (left, floor), right = room.min(axis=0), room[:, 0].max()
    low, high = model.bounds()
    inside = float(right - left) * MM
    outside = float(max(left - low[0], high[0] - right)) * MM
    depth = float(floor - low[1]) * MM
    if b is None:
        b = 2 * inside
        if inside + w < SOIL_INSIDE - SLACK:
            note(
                "The floor is modelled over {inside} m, which suits a building up to {b} m wide "
                "(§6.1.1.2).",
                inside=round(inside + w, 2),
                b=round(2 * (inside + w), 2),
            )
    under, around = soil_extents(b)
    if inside + w < under - SLACK or min(outside, depth) < around - SLACK:
        note(
            "Too little soil: {inside} m inside, {outside} m outside and {depth} m deep, where "
            "§6.1.1.2 asks for {under}, {around} and {around} m.",
            inside=round(inside + w, 2),
            outside=round(outside, 2),
            depth=round(depth, 2),
            under=round(under, 2),
            around=round(around, 2),
        )
