"""Opaque doors and garage doors (§8.6)."""

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs.quantities import Boolean, Flow
from drtcalc.messages import DRTError, Text, recording
from drtcalc.opaque.layer import Layer
from drtcalc.opaque.layer_functions import U_layers
from drtcalc.opaque.reading import Boundary, Layers, hints, resolve
from drtcalc.windows.quantities import U_UNIT

_MOST_CONTRAST = 5  # between the conductivities of a door's materials


@function("windows", unit=U_UNIT)
def UD_default(metal: Boolean, insulated: Boolean) -> float:
    """Default U-value of an opaque door or garage door.

    Clause: DRT §8.6, table 4

    Args:
        metal: TRUE for a metal door.
        insulated: TRUE if at least 70 % of the door has insulation with R of 0.4 or more.

    >>> UD_default(False, True)
    3.0
    """
    row = tables.load("4").row("insulated" if insulated else "uninsulated")
    U_D: float = row["metal" if metal else "other"]
    return step("§8.6", "U_D", Text("table {name}", name="4"), U_D, U_UNIT)


@function("windows", unit=U_UNIT)
def Up_door(layers: Layers, flow: Flow | None = None, boundary: Boundary | None = None) -> float:
    """U-value of a simple door leaf from its layers, to enter as U_p in Uw.

    The conductivities of its materials may differ by a factor of 5 at most; leave nails and screws
    out. The centre of an infill panel of parallel layers has no such condition: use U_layers.

    Clause: DRT §8.6, §9.3, Eq. 3-4, Eq. 8

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.

    >>> round(Up_door([[0.009, 0.18], [0.04, 0.04], [0.009, 0.18]]), 3)  # 1 / (0.17 + 1.1)
    0.787
    """
    with recording():  # U_layers explains the layers below
        element = resolve(layers, flow, boundary)
    if found := [each for layer in element.layers for each in _conductivities(layer)]:
        low, high = min(found), max(found)
        step("§8.6", "λ_max/λ_min", "{λ_max} / {λ_min}", high / low, "", λ_max=high, λ_min=low)
        if not at_most(high, _MOST_CONTRAST * low):
            raise DRTError(
                "The conductivities run from {low} to {high} W/(m·K), more than 1:5. Use a tested "
                "or numerical value, or UD_default. For the centre of an infill panel of parallel "
                "layers, use U_layers (§9.3).",
                low=low,
                high=high,
            )
    return U_layers(layers, flow, boundary)


def _conductivities(layer: Layer) -> list[float]:
    """Of the layer's solid materials."""
    resistances = [] if layer.is_air or layer.neglect else [layer.R]
    if layer.fraction and not hints(layer.name_2).is_air:
        resistances.append(layer.R_2)
    if not resistances or (layer.sd is not None and not any(resistances)):  # air, or a membrane
        return []
    if not layer.d or not all(resistances):
        raise DRTError("The 1:5 condition needs the d and lambda of every layer.").at(layer.place)
    return [layer.d / R for R in resistances]
