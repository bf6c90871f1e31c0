"""The resistance of one solid layer."""

from drtcalc.catalog import function, step
from drtcalc.inputs.quantities import RESISTANCE, Boolean, Conductivity, Thickness
from drtcalc.messages import DRTError

# Only vacuum panels and aerogel conduct less than 0.018 W/(m·K), and neither comes this thick.
SUPER_INSULATION, THICKEST_SUPER_INSULATION = 0.018, 0.15
# Only masonry, concrete and earth come 2 m thick.
MASSIVE, THICKEST_LIGHT_LAYER = 0.5, 2.0


def check_layer(d: float, lambda_U: float) -> None:
    """Refuse a pair that can only be a slip, though each value is plausible on its own."""
    if lambda_U < SUPER_INSULATION and d > THICKEST_SUPER_INSULATION:
        raise DRTError(
            "No layer of {d} m has λ = {lambda_U} W/(m·K). Are d and λ swapped?",
            d=d,
            lambda_U=lambda_U,
        )
    if (d >= THICKEST_LIGHT_LAYER and lambda_U < MASSIVE) or d / lambda_U > RESISTANCE.high:
        raise DRTError(
            "A layer of {d} m with λ = {lambda_U} W/(m·K) is not plausible. "
            "Is d in mm or cm, has λ a zero too many, or are they swapped?",
            d=d,
            lambda_U=lambda_U,
        )


def pur_factor(floor: bool) -> float:
    """a of Eq. 14."""
    return 0.925 if floor else 0.85


@function("opaque", unit="m²·K/W")
def R_layer(d: Thickness, lambda_U: Conductivity) -> float:
    """Thermal resistance of a homogeneous layer.

    Clause: DRT §5.2, Eq. 1

    Args:
        d: Thickness of the layer.
        lambda_U: Design conductivity.

    >>> round(R_layer(0.14, 0.035), 3)
    4.0
    """
    check_layer(d, lambda_U)
    return step("Eq. 1", "R", "{d} / {lambda_U}", d / lambda_U, "m²·K/W", d=d, lambda_U=lambda_U)


@function("opaque", unit="m²·K/W")
def R_PUR(d: Thickness, lambda_Ui: Conductivity, floor: Boolean = False) -> float:
    """Thermal resistance of PUR sprayed or injected in situ.

    Clause: DRT §7.3, Eq. 14

    Args:
        d: Thickness of the layer.
        lambda_Ui: Design conductivity for indoor conditions.
        floor: TRUE in a floor (a = 0.925); elsewhere a = 0.85.

    >>> round(R_PUR(0.1, 0.025, True), 3)  # 0.925 × 4
    3.7
    """
    check_layer(d, lambda_Ui)
    a = pur_factor(floor)
    R = a * d / lambda_Ui
    return step("Eq. 14", "R_PUR", "{a} × {d} / {λ}", R, "m²·K/W", a=a, d=d, λ=lambda_Ui)
