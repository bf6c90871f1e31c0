"""What each row of a layer table was taken as, for a sheet to show beside it."""

import math
from copy import copy
from typing import Any

from drtcalc.catalog import function
from drtcalc.inputs import Row, Table
from drtcalc.inputs.quantities import Flow, Language
from drtcalc.materials import library
from drtcalc.messages import DRTError, Text, recording
from drtcalc.opaque import combined
from drtcalc.opaque.layer import Construction, Layer
from drtcalc.opaque.reading import Boundary, Layers, hints, resolve
from drtcalc.opaque.reading.row import is_special_air

_MOST_FAULTS = 20


@function("opaque")
def layers_used(
    layers: Layers,
    flow: Flow | None = None,
    boundary: Boundary | None = None,
    language: Language = "en",
) -> list[list[Any]]:
    """The d, λ and R that are used for each row of a layer table, and where they come from.

    λ is that of the main material; R is that of the whole layer, with its joints or studs (Eq. 6)
    and Eq. 14. The last line has the total thickness and R_T. A refused layer has no values,
    and then neither has the last line: U_layers says why.

    Clause: DRT §5, §6

    Args:
        layers: Layer table, from inside to outside.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        boundary: What the outer face touches; outside unless an Rse row says otherwise.
        language: Language of the text.

    >>> layers_used([["material", "d"], ["mineral wool", 0.1]])[1]
    [2, 'mineral wool', 0.1, 0.05, 2.0, 'table A.14a, λ_Ui']
    """
    with recording():  # U_layers has the steps, notes and doubts
        element, refused = _without_faults(layers, flow, boundary)
        R_T = "" if refused else _total_resistance(element)
    found = {layer.number: layer for layer in element.layers}
    listing: list[list[Any]] = [["row", "material", "d", "lambda", "R", "source"]]
    for row in sorted(layers, key=lambda row: row.number):
        if row.number in refused:
            listing.append([row.number, row.title, row.get("d", ""), "", "", ""])
        else:
            listing.append([row.number, row.title, *_line(row, found.get(row.number), language)])
    d = math.fsum(line[2] or 0 for line in listing[1:])
    return [*listing, ["total", "", "" if refused else d, "", R_T, "" if R_T == "" else "R_T"]]


def _without_faults(
    table: Table, flow: str | None, boundary: str | None
) -> tuple[Construction, set[int]]:
    """The element without the rows that are refused, and their numbers."""
    rest, refused = copy(table), set[int]()
    while True:
        try:
            return resolve(rest, flow, boundary), refused
        except DRTError as error:
            place = error.message.values.get("place")
            number = place.values.get("number") if isinstance(place, Text) else None
            if not isinstance(number, int) or len(rest) < 2 or len(refused) == _MOST_FAULTS:
                raise
            refused.add(number)
            rest[:] = [row for row in rest if row.number != number]


def _total_resistance(element: Construction) -> float | str:
    try:
        return combined.checked_totals(element).mean
    except DRTError:
        return ""


def _line(row: Row, layer: Layer | None, language: str) -> list[Any]:
    """d, λ, R and their source."""
    if layer is None and (side := hints(row.title).surface):
        return ["", "", row.get("R", ""), side]
    if layer is None or layer.neglect:
        d = row.get("d", 0.0) * row.get("count", 1)
        return [d or "", "", "", Text("not counted").render(language)]
    source = ", ".join(text.render(language) for text in _sources(row, layer))
    return [layer.d or "", _lambda(row, layer), layer.R_j, source]


def _table_of(layer: Layer) -> str:
    return library.materials()[str(layer.material)].table


def _lambda(row: Row, layer: Layer) -> float | str:
    if layer.exposure:
        return "" if _table_of(layer) == "B.1" else round(layer.conductivity, 12)
    return row["lambda"] if row["lambda"] and row["d"] else ""


def _sources(row: Row, layer: Layer) -> list[Text]:
    if layer.exposure:
        sources = [Text("table {name}", name=_table_of(layer))]
        sources += [] if _table_of(layer) == "B.1" else [Text("λ_U{e}", e=layer.exposure)]
    elif "lambda" in row or "R" in row:
        sources = [Text("given")]
    elif layer.is_air:
        special = Text("{name}", name="ISO 6946")
        sources = [special if is_special_air(row) else Text("table {name}", name="2")]
    else:
        sources = [Text("membrane")]
    if layer.a != 1:
        sources.append(Text("× {a}", a=layer.a))
    if layer.fraction:
        percent = round(100 * layer.fraction, 1)
        is_masonry = layer.material and library.materials()[layer.material].has_joints
        joints = Text("joints {percent} %", percent=percent)
        sources.append(joints if is_masonry else Text("bridged {percent} %", percent=percent))
    return sources
