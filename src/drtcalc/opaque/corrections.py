"""Corrections to U: mechanical fasteners (§7.2.3) and inverted roofs (§7.2.4)."""

from typing import Annotated

from drtcalc.catalog import at_most, function, round_half_up, step
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Conductivity, Resistance, Thickness
from drtcalc.messages import DRTError, Text, is_recording, note, note_default, note_reading

# Wall ties by default: number per m², section in m² and conductivity (§7.2.3).
TIES_PER_M2, TIE_SECTION, TIE_CONDUCTIVITY = 5.0, 1.3e-5, 50.0
SECTION = Number("m²", 1e-7, 5e-3, hint=Text("Is it in mm²? A 4 mm tie has 0.000013 m²."))
MOST_FASTENERS = 200

_RAIN = 2.0  # p, mm/day
# f·x in W·day/(m²·K·mm), and the divisor of R_XPS.
_FINISHES = {"straight": (0.04, 1.023), "rebated": (0.03, 1.023), "green": (0.02, 1.069)}
Finish = Annotated[
    str,
    Keyword(
        "straight | bords droits | rechte randen | droit | droits | recht | inverted straight",
        "rebated | rainures | sponning | rainuré | feuillure | sponningen | inverted rebated",
        "green | toiture verte | groendak | vert | toit vert | groen | daktuin | inverted green",
    ),
]
TotalResistance = Annotated[float, Number("m²·K/W", above=0, high=1000)]


@function("opaque", unit="W/(m²·K)")
def dU_fasteners(
    d_ins: Thickness,
    lambda_ins: Conductivity,
    RT_h: TotalResistance,
    n_f: Annotated[float, Number("1/m²", above=0, high=MOST_FASTENERS)] = TIES_PER_M2,
    A_f: Annotated[float, SECTION] = TIE_SECTION,
    lambda_f: Conductivity = TIE_CONDUCTIVITY,
    d_1: Thickness | None = None,
) -> float:
    """Correction to U for wall ties or other fasteners through the insulation.

    The defaults are those for ties in a masonry cavity wall. A small correction is never waived.
    The method does not hold where both ends of the fastener touch metal sheets.

    Clause: DRT §7.2.3, Eq. 12

    Args:
        d_ins: Thickness of the insulation.
        lambda_ins: Conductivity of the insulation.
        RT_h: Total resistance of the element without any thermal bridge.
        n_f: Number of fasteners per m².
        A_f: Section of one fastener.
        lambda_f: Conductivity of the fastener.
        d_1: Length of a recessed fastener within the insulation.

    >>> round(dU_fasteners(0.1, 0.025, 5), 5)  # 0.8 × 0.0325 × 0.64
    0.01664
    """
    _check_within(d_ins / lambda_ins, RT_h)
    return fastener_correction(d_ins, lambda_ins, RT_h, n_f, A_f, lambda_f, d_1 or d_ins)


def fastener_correction(
    d_ins: float,
    lambda_ins: float,
    RT_h: float,
    n_f: float,
    A_f: float,
    lambda_f: float,
    d_1: float,
) -> float:
    if not at_most(d_1, d_ins):
        raise DRTError(
            "d_1 = {d_1} m is longer than the insulation is thick, {d} m. Give the length within "
            "the insulation, or leave it blank.",
            d_1=d_1,
            d=d_ins,
        )
    if (n_f, A_f, lambda_f) == (TIES_PER_M2, TIE_SECTION, TIE_CONDUCTIVITY):
        note_default("Default wall ties: 5 per m², of steel, 4 mm thick (§7.2.3).")
    if lambda_f < 1:
        note("Ties with λ below 1 W/(m·K) need no correction (§7.2.3).")
        return 0.0
    alpha, R_1 = 0.8 * d_1 / d_ins, d_1 / lambda_ins
    dU_f = alpha * lambda_f * A_f * n_f / d_1 * (R_1 / RT_h) ** 2
    if not is_recording():
        return dU_f
    step("§7.2.3", "α", "0.8 × {d_1} / {d_ins}", alpha, "", d_1=d_1, d_ins=d_ins)
    step("§7.2.3", "R_1", "{d_1} / {λ}", R_1, "m²·K/W", d_1=d_1, λ=lambda_ins)
    formula = "{α} × {λ_f} × {A_f} × {n_f} / {d_1} × ({R_1} / {R_Th})²"
    numbers = dict(α=alpha, λ_f=lambda_f, A_f=A_f, n_f=n_f, d_1=d_1, R_1=R_1, R_Th=RT_h)  # noqa: C408
    return step("Eq. 12", "ΔU_f", formula, dU_f, "W/(m²·K)", **numbers)


@function("opaque", unit="W/(m²·K)")
def dU_inverted(R_XPS: Resistance, RT: TotalResistance, finish: Finish) -> float:
    """Correction to U for rain that runs under the XPS of an inverted roof.

    It is rounded to two decimals, so that less than 0.005 is neglected.

    Clause: DRT §7.2.4, Eq. 13

    Args:
        R_XPS: Resistance of the XPS above the membrane.
        RT: Total resistance of the roof, without corrections.
        finish: Boards with straight or rebated edges under open ballast, or a green roof.

    >>> dU_inverted(4, 4.5, "straight")  # 0.08 × (3.910 / 4.5)² = 0.0604
    0.06
    """
    _check_within(R_XPS, RT)
    return rain_correction(R_XPS, RT, finish)


def rain_correction(R_XPS: float, RT: float, finish: str) -> float:
    fx, divisor = _FINISHES[finish]
    R_1 = step(
        "§7.2.4.2", "R_1", "{R_XPS} / {k}", R_XPS / divisor, "m²·K/W", R_XPS=R_XPS, k=divisor
    )
    exact = _RAIN * fx * (R_1 / RT) ** 2
    formula = "{p} × {fx} × ({R_1} / {R_T})²"
    step("Eq. 13", "ΔU_r", formula, exact, "W/(m²·K)", p=_RAIN, fx=fx, R_1=R_1, R_T=RT)
    rounded = round_half_up(exact, 2)
    if exact < 0.01 <= rounded:
        note_reading("ΔU_r was rounded before it was compared with 0.01, so it still counts.")
    return step("§7.2.4.2", "ΔU_r", Text("rounded to two decimals"), rounded, "W/(m²·K)")


def _check_within(R: float, RT: float) -> None:
    if not at_most(R, RT):
        raise DRTError(
            "The total resistance, {RT}, is less than that of the insulation alone, {R} m²·K/W.",
            RT=RT,
            R=R,
        )
