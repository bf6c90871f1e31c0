"""R and U of an element from its layer table."""

from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.inputs import Keyword, Row, Table, normalise
from drtcalc.inputs.quantities import Conductivity, Flow, UValue, Words
from drtcalc.messages import DRTError, Text, is_recording, note, note_unverified
from drtcalc.opaque import combined
from drtcalc.opaque.layer import Construction, Layer
from drtcalc.opaque.reading import Boundary, Layers, omissions, resolve
from drtcalc.opaque.transmittance import U_value, thickness_to_add, with_insulation

METHOD = Keyword(
    "mean | moyenne | gemiddelde | combined | combinée | gemiddeld",
    "lower | inférieure | ondergrens | lower limit | limite inférieure | inférieur | onder",
)
Method = Annotated[str, METHOD]


def _read(layers: Table, flow: str | None, boundary: str | None) -> Construction:
    element = resolve(layers, flow, boundary)
    if is_recording():
        omissions.doubt_resistance(layers, element)
    return element


def _read_for_U(layers: Table, flow: str | None, boundary: str | None) -> Construction:
    element = resolve(layers, flow, boundary)
    if element.boundary == "ground":
        raise DRTError(
            "Against the ground, U is not 1/R_T. Give R_layers to U_slab, U_slab_simplified, "
            "U_basement_floor or U_basement_wall."
        )
    if is_recording():
        omissions.doubt_resistance(layers, element)
        omissions.doubt_corrections(layers, element, flow_is_known=flow is not None)
    return element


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
    found = combined.checked_totals(_read(layers, flow, boundary))
    R_T = combined.R_T(found)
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
    return combined.R_T(combined.checked_totals(_read(layers, flow, boundary)))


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
    return _limits(_read(layers, flow, boundary)).upper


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
    return _limits(_read(layers, flow, boundary)).lower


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
    found = _limits(_read(layers, flow, boundary))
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
    element = _read_for_U(layers, flow, boundary)
    return U_value(element, combined.checked_totals(element), method)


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
    element = _read_for_U(layers, flow, boundary)
    model = None if like is None else _layer_named(element, like)
    enough = thickness_to_add(element, lambda_ins, U_target, model)
    thicker = with_insulation(element, enough, lambda_ins, model)
    U_value(thicker, combined.checked_totals(thicker))  # for its steps, and its refusals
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
