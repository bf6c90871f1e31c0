"""The closed formulas of the numerical rules."""

from drtcalc.inputs import Keyword
from drtcalc.messages import DRTError, step
from drtcalc.opaque.surfaces import table_1

SOIL = Keyword("soil | sol | grond | @ground")
WIDEST_NODE = 400.0  # mm: a wider interruption of the insulation is an element (annex NC)
SOIL_INSIDE, SOIL_AROUND = 4.0, 20.0  # m: always enough (§6.1.1.2)


def shortest_flank(d: float) -> float:
    """Eq. 1: d_min beside an element d thick."""
    return max(1.0, 3 * d)


def soil_extents(b: float) -> tuple[float, float]:
    """§6.1.1.2: how far the soil goes under a building b wide, and how far outside and down."""
    return min(0.5 * b, SOIL_INSIDE), min(2.5 * b, SOIL_AROUND)


def air_conductivity(d_g: float, R_g: float) -> float:
    return step("Eq. 4", "λ_g", "{d_g} / {R_g}", d_g / R_g, "W/(m·K)", d_g=d_g, R_g=R_g)


def frame_conductivity(a: float, U_f: float, flow: str = "horizontal") -> float:
    R_si, R_se = table_1(flow)
    R = 1 / U_f - R_si - R_se
    if R <= 1e-9:
        raise DRTError(
            "No block has U_f = {U_f} W/(m²·K): the surface resistances alone give {limit}. Model "
            "the frame in detail (§7.4.1).",
            U_f=U_f,
            limit=round(1 / (R_si + R_se), 2),
        )
    formula, numbers = "{a} / (1/{U_f} − {R_si} − {R_se})", {"R_si": R_si, "R_se": R_se}
    return step("Eq. 14", "λ'_f", formula, a / R, "W/(m·K)", a=a, U_f=U_f, **numbers)
