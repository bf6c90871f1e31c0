"""Floors over a crawl space: §F.2.3."""

from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.ground import formulas
from drtcalc.ground.formulas import R_SE, R_SI_FLOOR, R_SI_WALL, U_UNIT
from drtcalc.ground.quantities import Depth, Height, Perimeter
from drtcalc.ground.slips import doubt_perimeter
from drtcalc.inputs import Number
from drtcalc.inputs.checked import Checked
from drtcalc.inputs.quantities import Area, Resistance, Thickness
from drtcalc.messages import Text, note_reading

Vents = Annotated[
    float,
    Number("m²/m", 0, 1, hint=Text("Give m² of openings per metre of perimeter: 0.0015, say.")),
]

_WIND_SPEED, _WIND_SHIELDING = 4.0, 0.05  # Eq. 73


@function("ground", unit=U_UNIT)
def U_crawlspace(
    A: Area,
    P: Perimeter,
    w: Thickness,
    R_f: Resistance,
    R_w: Resistance,
    h: Height,
    z: Depth,
    vents: Vents,
    R_g: Resistance = 0.0,
    checked: Checked = False,
) -> float:
    """U of a floor over a crawl space, by the detailed method.

    The result holds the effect of the crawl space: use it with b = 1. It jumps at z = 0.5 m, as
    Eq. 70 does.

    Clause: DRT §F.2.3, Eq. 57, 66-74; ISO 13370

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        w: Thickness of the wall at ground level.
        R_f: Resistance of the floor, from surface to surface.
        R_w: Resistance of the crawl space's wall.
        h: Mean height of the floor above the ground outside.
        z: Mean depth of the wall in the ground.
        vents: Area of the vents per metre of perimeter; 0 if unventilated.
        R_g: Resistance of the crawl space's own floor.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(U_crawlspace(100, 40, 0.3, 2.79, 0.3, 0, 0.5, 0), 2)  # 1 / (3 + 1/0.76)
    0.23
    """
    doubt_perimeter(A, P, checked)
    B = formulas.characteristic_dimension(A, P)
    note_reading(
        "Eq. 66 is taken as printed, with R_se under the floor; R_si there would give a slightly "
        "lower U."
    )
    U_f = formulas.plain_U("Eq. 66", "U_f", R_SI_FLOOR, R_f, R_SE)
    U_w = formulas.plain_U("Eq. 67", "U_w", R_SI_WALL, R_w, R_SE)
    d_g = formulas.floor_thickness(w, R_g, clause="Eq. 68", symbol="d_g")
    d_w = formulas.wall_thickness(R_w, clause="Eq. 69")
    U_g = formulas.crawlspace_ground_U(B, d_g, d_w, z)

    U_x = 2 * h * U_w / B + 1450 * vents * _WIND_SPEED * _WIND_SHIELDING / B
    formula = "2 × {h} × {U_w} / {B} + 1450 × {vents} × {v} × {f_w} / {B}"
    numbers = {"h": h, "U_w": U_w, "B": B, "vents": vents, "v": _WIND_SPEED, "f_w": _WIND_SHIELDING}
    step("Eq. 73", "U_x", formula, U_x, U_UNIT, **numbers)

    U = 1 / (1 / U_f + 1 / (U_g + U_x))
    formula = "1 / (1 / {U_f} + 1 / ({U_g} + {U_x}))"
    return step("Eq. 74", "U", formula, U, U_UNIT, U_f=U_f, U_g=U_g, U_x=U_x)
