"""The temperature factor of a layer table, and the insulation that it needs."""

from drtcalc.catalog import function, step
from drtcalc.inputs.quantities import Conductivity, Flow
from drtcalc.moisture import section
from drtcalc.moisture.limits import R_required_tau, Target
from drtcalc.moisture.surface import R_E_TAU, R_I_TAU, R_SI_MOULD, TAU_MIN
from drtcalc.opaque.reading import Layers


def _factor(clause: str, quantity: str, R_i: float, R: float, R_e: float) -> float:
    value = (R + R_e) / (R_i + R + R_e)
    formula = "({R} + {R_e}) / ({R_i} + {R} + {R_e})"
    return step(clause, quantity, formula, value, "", R=R, R_i=R_i, R_e=R_e)


def _thickness(clause: str, R_min: float, R: float, lambda_ins: float) -> float:
    d = max(0.0, R_min - R) * lambda_ins
    return step(clause, "d", "max(0; {R_min} − {R}) × {λ}", d, "m", R_min=R_min, R=R, λ=lambda_ins)


@function("moisture")
def tau_layers(layers: Layers, flow: Flow | None = None) -> float:
    """Temperature factor of a wall, roof or floor from its layers, to compare with 0.70.

    It takes the note's R_i = 0.2 and R_e = 0.043 m²·K/W, whatever Rsi and Rse rows the table has.
    A bridged layer counts with its coldest section: through the studs.

    Clause: NIT 153 §4.33, §4.35.1

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.

    >>> round(tau_layers([[0.212, 0.5]]), 2)  # §4.35.1: R = 0.424
    0.7
    """
    R = section.coldest_R(section.element(layers, flow))
    return _factor("NIT 153 §4.35.1", "τ", R_I_TAU, R, R_E_TAU)


@function("moisture")
def f_Rsi_layers(layers: Layers, flow: Flow | None = None) -> float:
    """Temperature factor of a wall, roof or floor from its layers, for the monthly mould check.

    It takes R_si = 0.25 m²·K/W, whatever Rsi row the table has. A bridged layer counts with its
    coldest section: through the studs.

    Clause: ISO 13788

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.

    >>> round(f_Rsi_layers([[0.355, 0.5]]), 3)  # 0.75 / (0.25 + 0.71 + 0.04)
    0.75
    """
    element = section.element(layers, flow)
    return _factor("ISO 13788", "f_Rsi", R_SI_MOULD, section.coldest_R(element), element.R_se)


@function("moisture", unit="m")
def d_required_tau(
    layers: Layers, lambda_ins: Conductivity, tau: Target = TAU_MIN, flow: Flow | None = None
) -> float:
    """Thickness of continuous insulation to add so that an element reaches a temperature factor.

    The result is 0 if the element is good enough already.

    Clause: NIT 153 §4.35.1

    Args:
        layers: Layer table, from inside to outside.
        lambda_ins: Conductivity of the insulation to add.
        tau: Temperature factor to reach.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.

    >>> round(d_required_tau([[0.2, 2]], 0.04), 3)  # (0.424 − 0.1) × 0.04
    0.013
    """
    R = section.coldest_R(section.element(layers, flow))
    return _thickness("NIT 153 §4.35.1", R_required_tau(tau), R, lambda_ins)


@function("moisture", unit="m")
def d_required_f_Rsi(
    layers: Layers, lambda_ins: Conductivity, f_Rsi: Target, flow: Flow | None = None
) -> float:
    """Thickness of continuous insulation to add so that an element passes the mould check.

    The result is 0 if the element is good enough already.

    Clause: ISO 13788

    Args:
        layers: Layer table, from inside to outside.
        lambda_ins: Conductivity of the insulation to add.
        f_Rsi: Temperature factor to reach, as f_Rsi_min gives it.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.

    >>> round(d_required_f_Rsi([[0.2, 2]], 0.04, 0.75), 4)  # (0.71 − 0.1) × 0.04
    0.0244
    """
    element = section.element(layers, flow)
    R_min = R_SI_MOULD * f_Rsi / (1 - f_Rsi) - element.R_se
    return _thickness("ISO 13788", R_min, section.coldest_R(element), lambda_ins)
