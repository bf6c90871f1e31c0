"""Heated basements, buried walls, and floors over unheated cellars: §15.2.3 and §F.2.4."""

from drtcalc.catalog import function, step
from drtcalc.ground import formulas
from drtcalc.ground.formulas import R_SE, R_SI_FLOOR, R_SI_WALL, U_UNIT
from drtcalc.ground.quantities import Depth, Height, Perimeter
from drtcalc.ground.slips import doubt_cellar_volume, doubt_perimeter
from drtcalc.inputs.checked import Checked
from drtcalc.inputs.quantities import Area, Resistance, Thickness, Volume
from drtcalc.messages import note_default, note_reading

_CONVENTIONAL_R_F = 1.0  # m²·K/W, §15.2.3
_AIR_CHANGES = 0.3  # 1/h, Eq. 84
_RHO_C = 0.33  # Wh/(m³·K) in Eq. 84, where Eq. 39 has 0.34


@function("ground", unit=U_UNIT)
def U_basement_floor(
    A: Area, P: Perimeter, w: Thickness, R_f: Resistance, z: Depth, checked: Checked = False
) -> float:
    """U of the floor of a heated basement.

    The result holds the effect of the ground: use it with b = 1.

    Clause: DRT §F.2.4, Eq. 57, 76, 77; ISO 13370

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        w: Thickness of the wall at ground level.
        R_f: Resistance of the cellar's own floor.
        z: Mean depth of the wall in the ground.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(U_basement_floor(100, 40, 0.3, 2.14, 2), 4)  # 2 / (0.457 × 5 + 5 + 1)
    0.2414
    """
    doubt_perimeter(A, P, checked)
    B = formulas.characteristic_dimension(A, P)
    return formulas.basement_floor_U(B, formulas.floor_thickness(w, R_f, clause="Eq. 76"), z)


@function("ground", unit=U_UNIT)
def U_basement_wall(w: Thickness, R_f: Resistance, R_w: Resistance, z: Depth) -> float:
    """U of the buried part of the wall of a heated basement.

    It applies to the area z × P, with b = 1. The part above the ground is an ordinary wall.

    Clause: DRT §F.2.4, Eq. 76, 78, 79; ISO 13370

    Args:
        w: Thickness of the wall at ground level.
        R_f: Resistance of the cellar's own floor.
        R_w: Resistance of the wall, from surface to surface.
        z: Mean depth of the wall in the ground.

    >>> round(U_basement_wall(0.3, 2.14, 0.83, 2), 4)  # (2/π) × 1.25 × ln 2
    0.5516
    """
    d_t = formulas.floor_thickness(w, R_f, clause="Eq. 76")
    return formulas.basement_wall_U(d_t, formulas.wall_thickness(R_w), z)


@function("ground", unit=U_UNIT)
def U_basement_wall_simplified(w: Thickness, R_w: Resistance, z: Depth) -> float:
    """U of a buried wall, by the simplified method.

    Clause: DRT §15.2.3, Eq. 76, 78, 79

    Args:
        w: Thickness of the wall at ground level.
        R_w: Resistance of the wall, from surface to surface.
        z: Mean depth of the wall in the ground.

    >>> round(U_basement_wall_simplified(0.3, 0.83, 2), 4)  # (2/π) × 1.25 × ln 2
    0.5516
    """
    note_default("The floor is taken as R_f = 1 m²·K/W; the wall keeps its own R_w (§15.2.3).")
    return U_basement_wall(w, _CONVENTIONAL_R_F, R_w, z)


def _buried_loss(A: float, P: float, w: float, R_f: float, R_w: float, z: float) -> float:
    B = formulas.characteristic_dimension(A, P)
    d_t = formulas.floor_thickness(w, R_f, clause="Eq. 76")
    U_bf = formulas.basement_floor_U(B, d_t, z)
    U_bw = formulas.basement_wall_U(d_t, formulas.wall_thickness(R_w), z) if z else 0.0
    H = A * U_bf + z * P * U_bw
    formula = "{A} × {U_bf} + {z} × {P} × {U_bw}"
    return step("§F.2.4", "H_g", formula, H, "W/K", A=A, U_bf=U_bf, z=z, P=P, U_bw=U_bw)


@function("ground", unit="W/K")
def H_basement(
    A: Area,
    P: Perimeter,
    w: Thickness,
    R_f: Resistance,
    R_w: Resistance,
    z: Depth,
    checked: Checked = False,
) -> float:
    """Heat transfer through the floor and the buried walls of a heated basement.

    Clause: DRT §F.2.4, Eq. 57, 76-79; ISO 13370

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        w: Thickness of the wall at ground level.
        R_f: Resistance of the cellar's own floor.
        R_w: Resistance of the wall, from surface to surface.
        z: Mean depth of the wall in the ground.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(H_basement(100, 40, 0.3, 2.14, 0.83, 2), 1)  # 100 × 0.2414 + 80 × 0.5516
    68.3
    """
    doubt_perimeter(A, P, checked)
    note_reading(
        "Annex F gives no formula for H_g: it is taken as the sum of A × U of the floor and the "
        "buried walls, without nodes."
    )
    return _buried_loss(A, P, w, R_f, R_w, z)


@function("ground", unit=U_UNIT)
def U_over_cellar(
    A: Area,
    P: Perimeter,
    w: Thickness,
    R_p: Resistance,
    R_w: Resistance,
    h: Height,
    z: Depth,
    V: Volume,
    R_f: Resistance = 0.0,
    checked: Checked = False,
) -> float:
    """U of a floor over an unheated cellar, by the detailed method.

    The result holds the effect of the cellar: use it with b = 1.

    Clause: DRT §F.2.4, Eq. 57, 76-79, 82-84; ISO 13370

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        w: Thickness of the wall at ground level.
        R_p: Resistance of the floor above the cellar, from surface to surface.
        R_w: Resistance of the wall, from surface to surface.
        h: Mean height of the floor above the ground outside.
        z: Mean depth of the wall in the ground.
        V: Volume of the cellar.
        R_f: Resistance of the cellar's own floor.
        checked: TRUE once you have checked what looks like a slip.

    >>> # 1 / (3 + 100 / (68.27 + 0.33 × 0.3 × 200))
    >>> round(U_over_cellar(100, 40, 0.3, 2.66, 0.83, 0, 2, 200, 2.14), 3)
    0.242
    """
    doubt_perimeter(A, P, checked)
    doubt_cellar_volume(V, A, h + z, checked)
    H_g = _buried_loss(A, P, w, R_f, R_w, z)
    note_reading("Eq. 82 follows the French text, with R_si on both faces; the Dutch has R_se.")
    U_f = formulas.plain_U("Eq. 82", "U_f", R_SI_FLOOR, R_p, R_SI_FLOOR)
    U_w = formulas.plain_U("Eq. 83", "U_w", R_SI_WALL, R_w, R_SE)
    U = 1 / (1 / U_f + A / (H_g + h * P * U_w + _RHO_C * _AIR_CHANGES * V))
    formula = "1 / (1 / {U_f} + {A} / ({H_g} + {h} × {P} × {U_w} + 0.33 × {n} × {V}))"
    numbers = {
        "U_f": U_f,
        "A": A,
        "H_g": H_g,
        "h": h,
        "P": P,
        "U_w": U_w,
        "n": _AIR_CHANGES,
        "V": V,
    }
    return step("Eq. 84", "U", formula, U, U_UNIT, **numbers)
