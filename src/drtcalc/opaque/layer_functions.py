"""R and U of an element from its layer table."""

import math
from typing import Annotated

from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, Row, normalise
from drtcalc.inputs.quantities import Conductivity, Flow, UValue, Words
from drtcalc.messages import DRTError, Text, note, note_unverified, recording
from drtcalc.opaque import combined, corrections
from drtcalc.opaque.layer import Construction, Layer
from drtcalc.opaque.reading import Boundary, Layers, resolve

METHOD = Keyword(
    "mean | moyenne | gemiddelde | combined | combinée | gemiddeld",
    "lower | inférieure | ondergrens | lower limit | limite inférieure | inférieur | onder",
)
Method = Annotated[str, METHOD]

_MOST_ADDED = 2.0  # m


def _checked_totals(element: Construction) -> combined.Totals:
    found = combined.totals(element)
    if refusal := combined.outside_the_method(element, found):
        raise refusal
    return found


def _R_T(found: combined.Totals) -> float:
    if found.ratio == 1:
        return found.mean
    formula = "({R_upper} + {R_lower}) / 2"
    return step(
        "Eq. 4", "R_T", formula, found.mean, "m²·K/W", R_upper=found.upper, R_lower=found.lower
    )


def _limits(element: Construction) -> combined.Totals:
    """The limits themselves may be looked at, to see why the method is refused."""
    found = combined.totals(element)
    if refusal := combined.outside_the_method(element, found):
        note("{message}", message=refusal.message)
    return found


@function("opaque", unit="m²·K/W")
def R_layers(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """Resistance of an element from surface to surface: R_T without R_si and R_se.

    For R_f of a floor on the ground, give boundary "ground": its lowest layer then takes λ_Ui.

    Clause: DRT §6.1, Eq. 3-7

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> round(R_layers([[0.14, 0.35], [0.12, 0.03]]), 3)  # 0.4 + 4
    4.4
    """
    found = _checked_totals(resolve(layers, flow, boundary))
    R_T = _R_T(found)
    R = max(R_T - found.surfaces, 0.0)
    return step("§6.1", "R", "{R_T} − {R_s}", R, "m²·K/W", R_T=R_T, R_s=found.surfaces)


@function("opaque", unit="m²·K/W")
def RT_layers(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """Total resistance R_T of an element, with air layers and bridged layers.

    It holds Eq. 14 for sprayed PUR, but not ΔU for fasteners and inverted roofs. It is refused
    where metal runs through the insulation, or the upper limit exceeds 1.5 times the lower.

    Clause: DRT §5.4.2, §6, §G.5, Eq. 2-7, 91, table 1, 2

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> round(RT_layers([[0.14, 0.35], [0.12, 0.03]], "up"), 3)  # 0.10 + 4.4 + 0.04
    4.54
    """
    return _R_T(_checked_totals(resolve(layers, flow, boundary)))


@function("opaque", unit="m²·K/W")
def RT_upper(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """Upper limit R'_T of the total resistance: heat flows straight through each section.

    Clause: DRT §6.2.3, Eq. 5

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> wall = [["R", "fraction", "R_2"], [3.83, 0.2, 0.83]]
    >>> round(RT_upper(wall), 3)  # 1 / (0.8/4 + 0.2/1)
    2.5
    """
    return _limits(resolve(layers, flow, boundary)).upper


@function("opaque", unit="m²·K/W")
def RT_lower(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """Lower limit R''_T of the total resistance: every plane between layers is isothermal.

    Clause: DRT §6.2.3, Eq. 6, 7

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> wall = [["R", "fraction", "R_2"], [4, 0.2, 1]]
    >>> round(RT_lower(wall), 3)  # 0.13 + 1 / (0.8/4 + 0.2/1) + 0.04
    2.67
    """
    return _limits(resolve(layers, flow, boundary)).lower


@function("opaque")
def RT_error(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """Largest relative error of the combined method, as a fraction of R_T or U.

    Clause: DRT §6.2.4; ISO 6946 §6.2.5

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> wall = [["R", "fraction", "R_2"], [4, 0.2, 1]]
    >>> round(RT_error(wall), 4)  # (2.7565 − 2.67) / (2.7565 + 2.67)
    0.0159
    """
    note_unverified("The formula for the error estimate is from memory, and unverified.")
    found = _limits(resolve(layers, flow, boundary))
    e = max(found.upper - found.lower, 0.0) / (2 * found.mean)
    formula = "({R_upper} − {R_lower}) / (2 × {R_T})"
    numbers = {"R_upper": found.upper, "R_lower": found.lower, "R_T": found.mean}
    return step("ISO 6946 §6.2.5", "e", formula, e, "", **numbers)


@function("opaque", unit="W/(m²·K)")
def U_layers(
    layers: Layers,
    flow: Flow | None = None,
    boundary: Boundary | None = None,
    method: Method = "mean",
) -> float:
    """U-value of a wall, roof or floor from its layers, with the table's corrections.

    Air layers, bridged layers, fasteners, inverted roofs and sprayed PUR are all read from the
    table. The result is not rounded: report it to two decimals. For an element against the ground,
    use the ground functions.

    Clause: DRT §7.1, §7.2, Eq. 8-14

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.
        method: For bridged layers: the mean of both limits, or the lower limit alone.

    >>> wall = [["material", "d", "lambda"], ["block", 0.14, 0.35], ["PIR", 0.11, 0.022]]
    >>> round(U_layers(wall), 4)  # 1 / (0.13 + 0.4 + 5 + 0.04)
    0.1795
    """
    element = _not_on_ground(resolve(layers, flow, boundary))
    return _U(element, _checked_totals(element), method)


def _not_on_ground(element: Construction) -> Construction:
    if element.boundary == "ground":
        raise DRTError(
            "Against the ground, U is not 1/R_T. Give R_layers to U_slab, U_slab_simplified, "
            "U_basement_floor or U_basement_wall."
        )
    return element


def _U(element: Construction, found: combined.Totals, method: str) -> float:
    R_T = found.lower if method == "lower" else _R_T(found)
    U = step("Eq. 8", "U", "1 / {R_T}", 1 / R_T, "W/(m²·K)", R_T=R_T)
    layers = combined.counted_layers(element)
    dU_f = math.fsum(_dU_f(layer, found.homogeneous) for layer in layers if layer.fasteners)
    dU_r = _dU_r([layer for layer in layers if layer.inverted], R_T)
    if not dU_f and not dU_r:
        return U
    formula = "{U} + {ΔU_f} + {ΔU_r}"  # Eq. 11: ΔU_g = 0
    return step("Eq. 9", "U_c", formula, U + dU_f + dU_r, "W/(m²·K)", U=U, ΔU_f=dU_f, ΔU_r=dU_r)


def _dU_f(layer: Layer, RT_h: float) -> float:
    assert layer.d is not None and layer.fasteners is not None
    try:
        return corrections.fastener_correction(
            layer.d, layer.d / layer.R_main, RT_h, *layer.fasteners
        )
    except DRTError as error:
        raise error.at(layer.place) from None


def _dU_r(layers: list[Layer], R_T: float) -> float:
    finishes = {str(layer.inverted) for layer in layers}
    if len(finishes) > 1:
        raise DRTError("The XPS layers of an inverted roof must have one and the same correction.")
    R_XPS = math.fsum(layer.R_main for layer in layers)
    return corrections.rain_correction(R_XPS, R_T, finishes.pop()) if layers else 0.0


@function("opaque", unit="m")
def d_required(
    layers: Layers,
    lambda_ins: Conductivity,
    U_target: UValue,
    flow: Flow | None = None,
    boundary: Boundary | None = None,
    like: Words | None = None,
) -> float:
    """Thickness of insulation to add to an element so that it reaches a U-value.

    The table's bridged layers and corrections keep counting. The new insulation is continuous,
    unless `like` names a layer: it then lies against that layer, with the same studs, fasteners and
    inverted-roof correction. The result is 0 if the element is good enough already.

    Clause: DRT §7.1, §7.2

    Args:
        layers: Layer table, from inside to outside.
        lambda_ins: Conductivity of the insulation to add.
        U_target: U-value to reach, unrounded.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.
        like: Name of the layer whose studs, fasteners and correction the new insulation shares.

    >>> round(d_required([[0.29, 1.0]], 0.025, 0.2), 4)  # (5 − 0.46) × 0.025
    0.1135
    """
    for row in layers:
        is_placeholder = row["d"] == 0 and row["lambda"] == lambda_ins
        if is_placeholder and like is None and _is_crossed(row):
            raise row.refuse(
                "A layer without thickness is skipped, with its studs and corrections. To thicken "
                "it, give it a thickness and name it under like."
            )
    element = _not_on_ground(resolve(layers, flow, boundary))
    model = None if like is None else _layer_named(element, like)

    def meets_target(d: float) -> bool:
        thicker = _with_insulation(element, d, lambda_ins, model)
        with recording():
            return at_most(_U(thicker, combined.totals(thicker), "mean"), U_target)

    too_thin, enough = 0.0, 0.0 if meets_target(0.0) else _MOST_ADDED
    if not meets_target(enough):
        raise DRTError("Even 2 m of this insulation does not reach U = {U}.", U=U_target)
    while enough - too_thin > 1e-10:
        middle = (too_thin + enough) / 2
        too_thin, enough = (too_thin, middle) if meets_target(middle) else (middle, enough)
    thicker = _with_insulation(element, enough, lambda_ins, model)
    _U(thicker, _checked_totals(thicker), "mean")
    return step("§7.1", "d", Text("insulation added, λ = {λ}", λ=lambda_ins), enough, "m")


def _is_crossed(row: Row) -> bool:
    columns = ("fraction", "n_f", "fasteners", "correction")
    return any(row[column] not in (None, 0, "none") for column in columns)


def _layer_named(element: Construction, name: str) -> Layer:
    solid = [layer for layer in element.layers if layer.d and layer.R and not layer.is_air]
    found = [layer for layer in solid if normalise(layer.name) == normalise(name)]
    if len(found) != 1:
        raise DRTError(
            "like = {name!r} must name one layer that has a thickness: {names}.",
            name=name,
            names=[layer.name for layer in solid],
        )
    return found[0]


def _with_insulation(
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
