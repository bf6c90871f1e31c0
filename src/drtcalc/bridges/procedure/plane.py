"""The U of plane layers: closed form, but numerical if any has ribs (§7.5)."""

from collections.abc import Sequence

from drtcalc.bridges.model import MM, Box, Environment, Fill, Model, Ribbed, Solid
from drtcalc.bridges.solver import refinement
from drtcalc.messages import recording


def U_plane(layers: Sequence[tuple[Solid, float]], R_si: float, R_se: float) -> float:
    """Each layer comes with its thickness in mm, from inside to outside."""
    ribs = [solid for solid, _ in layers if isinstance(solid, Ribbed)]
    if not ribs:
        return 1 / (R_si + sum(d * MM / solid.conductivity for solid, d in layers) + R_se)
    half, x = ribs[0].spacing / 2, 0.0
    fills: list[Fill] = [Environment("i", 20, R_si), Environment("e", 0, R_se)]
    boxes = [Box("i", (-1, 0), (0, half))]
    for solid, d in layers:
        parts = [(solid.conductivity, half)]
        if isinstance(solid, Ribbed):
            parts.append((solid.conductivity_2, solid.fraction * half))
        start, x = x, round(x + d, 3)
        for conductivity, width in parts:
            fills.append(Solid(str(len(fills)), conductivity))
            boxes.append(Box(fills[-1].name, (start, 0), (x, width)))
    boxes.append(Box("e", (x, 0), (x + 1, half)))
    with recording():  # its steps and notes are not those of the node
        solution = refinement.solve(Model(tuple(fills), tuple(boxes)))
    return solution.fine.coupling / (half * MM)
