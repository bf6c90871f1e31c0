"""From the layers of an element to its U-value (§7.1, §7.2), and the insulation that it lacks."""

import math
from typing import NamedTuple

from drtcalc.catalog import at_most, step
from drtcalc.messages import DRTError, recording
from drtcalc.opaque import combined, corrections
from drtcalc.opaque.layer import Construction, Layer

_MOST_ADDED = 2.0  # m


class Corrections(NamedTuple):
    dU_f: float
    dU_r: float


def U_value(element: Construction, found: combined.Totals, method: str = "mean") -> float:
    R_T = found.lower if method == "lower" else combined.R_T(found)
    U = step("Eq. 8", "U", "1 / {R_T}", 1 / R_T, "W/(m²·K)", R_T=R_T)
    if not [layer for layer in element.layers if layer.fasteners or layer.inverted]:
        return U
    return corrected(U, *corrections_of(element, R_T, found.homogeneous))


def corrected(U: float, dU_f: float, dU_r: float) -> float:
    """Eq. 9 and 10. By Eq. 11, ΔU_g = 0."""
    if not dU_f and not dU_r:
        return U
    formula = "{U} + {ΔU_f} + {ΔU_r}"
    return step("Eq. 9", "U_c", formula, U + dU_f + dU_r, "W/(m²·K)", U=U, ΔU_f=dU_f, ΔU_r=dU_r)


def corrections_of(element: Construction, R_T: float, RT_h: float) -> Corrections:
    layers = combined.counted_layers(element)
    return Corrections(
        math.fsum([dU_f_of(layer, RT_h) for layer in layers if layer.fasteners]),
        _dU_r([layer for layer in layers if layer.inverted], R_T),
    )


def dU_f_of(layer: Layer, RT_h: float) -> float:
    assert layer.d is not None and layer.fasteners is not None
    try:
        return corrections.fastener_correction(
            layer.d, layer.d / layer.R_main, RT_h, *layer.fasteners
        )
    except DRTError as error:
        raise error.at(layer.place) from None


def _dU_r(layers: list[Layer], R_T: float) -> float:
    if not layers:
        return 0.0
    finishes = {str(layer.inverted) for layer in layers}
    if len(finishes) > 1:
        raise DRTError("The XPS layers of an inverted roof must have one and the same correction.")
    R_XPS = math.fsum(layer.R_main for layer in layers)
    return corrections.rain_correction(R_XPS, R_T, finishes.pop())


def thickness_to_add(
    element: Construction, lambda_ins: float, U_target: float, model: Layer | None
) -> float:
    """Of insulation that is continuous, or has the studs and corrections of `model`."""

    def meets_target(d: float) -> bool:
        thicker = with_insulation(element, d, lambda_ins, model)
        with recording():
            return at_most(U_value(thicker, combined.totals(thicker)), U_target)

    too_thin, enough = 0.0, 0.0 if meets_target(0.0) else _MOST_ADDED
    if not meets_target(enough):
        raise DRTError("Even 2 m of this insulation does not reach U = {U}.", U=U_target)
    while enough - too_thin > 1e-10:
        middle = (too_thin + enough) / 2
        too_thin, enough = (too_thin, middle) if meets_target(middle) else (middle, enough)
    return enough


def with_insulation(
    element: Construction, d: float, lambda_ins: float, model: Layer | None
) -> Construction:
    if d == 0:
        return element
    if model is None:
        return element._replace(layers=[Layer("+", d, d / lambda_ins), *element.layers])
    assert model.d is not None
    group, ties = model.group or f"row {model.number}", model.fasteners
    is_swapped = model.fraction > 0.5  # the insulation is the second material
    R, R_bridge = d / lambda_ins, (model.R if is_swapped else model.R_2) * d / model.d
    added = model._replace(
        name="+",
        d=d,
        R=R_bridge if is_swapped else R,
        R_2=R if is_swapped else R_bridge,
        group=group,
        fasteners=ties and ties._replace(d_1=d),
    )
    index = element.layers.index(model)
    before, after = element.layers[:index], element.layers[index + 1 :]
    return element._replace(layers=[*before, model._replace(group=group), added, *after])
