"""Which rows of a layer table count, by the numbers of rows where Python takes slices of a list.

Each row is still read by `opaque.reading.row`, and each doubt is that of `omissions`.
"""

from dataclasses import replace
from math import fsum, inf
from typing import Any

from drtcalc.inputs import Row, Table
from drtcalc.messages import DRTError
from drtcalc.opaque import combined, layer_listing
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.reading import element, hints, is_air, omissions, surface_rows, whole_table
from drtcalc.opaque.reading.row import openings, read_layer
from drtcalc.opaque.surfaces import table_1
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.values import Record, Rows
from drtcalc.standalone.restated.names import check_name, is_no_material
from drtcalc.standalone.restated.rows import one_after_other, restates


def with_cell(row: Row, column: str, value: Any) -> Row:
    changed = row.renamed(row.title)
    changed.update({} if value is None else {column: value})
    return changed


stands_for(with_cell)(lambda c, row, column, v: replace(row, cells=row.cells | {column: v}))


def row_of(table: Table, layer: Layer) -> Row:
    return next(row for row in table if row.number == layer.number)


@stands_for(row_of)
def _row_of(c: Compiler, table: Rows, layer: Layer) -> Record:
    """In a loop over the layers, it is the row at hand."""
    found: Record = table.value
    return found


def _check_the_table(table: Table) -> None:
    """Python would refuse these, or leave a row out as a surface or a total."""
    thickness = fsum(row["d"] or 0 for row in table)
    thickest = max(row["d"] or 0 for row in table)
    is_foil = thickest == thickness and any(row["R"] and not row["d"] for row in table)
    if (
        table.units.get("d") == "mm"
        and 0 < 1000 * thickest < whole_table.THINNEST_TYPED
        and not is_foil
    ):
        raise DRTError("The header says {unit!r}, but the thicknesses look like metres.", unit="mm")
    has_names, has_several = any(row.title for row in table), len(table) > 2
    for row in table:
        check_name(row)
        if row["R"] is None or row["lambda"]:
            continue
        if row["d"]:
            is_sum = has_several and abs(2 * row["d"] - thickness) <= 2e-3 * thickness
            is_unclear = is_sum and (not row.title or is_no_material(row.title))
        else:
            is_unclear = surface_rows._is_Rse(row["R"]) or (
                not row.title and (has_names or thickness > 0)
            )
        if is_unclear:
            raise DRTError(
                "This row may be a surface resistance or a total, which the sheet adds itself. "
                "Leave it out; if it is a layer, give its material and its thickness.",
                column="material",
            )


def _first_ventilated(rows: list[Row]) -> float:
    """The row from which on nothing counts (§5.4.2.4)."""
    airs = [(row.number, openings(row)) for row in rows if is_air(row) and not row["neglect"]]
    cut = min((n for n, A_v in airs if ventilation_class(A_v) == "well ventilated"), default=inf)
    solid = [row for row in rows if "battens" not in hints(row.title).words]
    tiles = min((row.number for row in rows if "covering" in hints(row.title).words), default=0)
    under = max((row.number for row in solid if row.number < tiles), default=0)
    first = min(row.number for row in rows)
    is_skin = any(
        hints(row.title).words & element._OUTER_SKIN for row in rows if row.number == first
    )
    starts_outside = is_skin and not any(first < row.number < cut for row in solid)
    for number, A_v in airs:
        if A_v is None and number == under and number < cut:
            raise DRTError(
                'The air under tiles or slates is well ventilated (§G.5.1): set A_v to "well '
                'ventilated", or to its openings.',
                column="A_v",
            )
        if number == cut and (number == first or starts_outside):
            raise DRTError(
                "No element is left inside this well ventilated layer. "
                "List the layers from inside to outside."
            )
    return cut


def _open_to_the_room(rows: list[Row]) -> list[Row]:
    first = min((row.number for row in rows if not row["neglect"]), default=0)
    void = first if any(row.number < first for row in rows) else 0
    return [
        with_cell(row, "neglect", row.get("neglect", (row.number == void and is_air(row)) or None))
        for row in rows
    ]


def _check_fasteners(table: Table, layers: list[Layer]) -> None:
    """As Python, for the first row with ties."""
    tied = [
        layer
        for layer in layers
        if row_of(table, layer).get("n_f", row_of(table, layer)["fasteners"] == "wall ties")
        and not layer.neglect
    ]
    if not tied or any(layer.is_insulation for layer in tied):
        return
    at, solid = min(layer.number for layer in tied), [x for x in layers if not x.is_air]
    inner = max((layer.number for layer in solid if layer.number < at), default=0)
    outer = min((layer.number for layer in solid if layer.number > at), default=0)
    if any(layer.is_insulation for layer in solid if layer.number in (inner, outer)):
        raise DRTError(
            "Fasteners belong on the row of the insulation that they cross.", column="fasteners"
        )


stands_for(element.resolve)(
    lambda c, *args: c.once((_resolve, *args), lambda: c.interpret(_resolve, *args))
)


def _resolve(table: Table, flow: str | None = None, boundary: str | None = None) -> Construction:
    _check_the_table(table)
    given = [row for row in table if not element._is_switched_off(row)]
    if not any((row["d"] or row["R"]) and not row["neglect"] for row in given):
        raise DRTError("The table has no layers.")
    cut = _first_ventilated(given)
    no_surfaces = surface_rows.Surfaces([])
    boundary = element._boundary(boundary, no_surfaces, cut < inf)
    flow = element._flow(flow, None, boundary, [])
    rows = _open_to_the_room([row for row in given if row.number < cut])
    solid = [row for row in rows if (row["d"] or row["R"]) and not row["neglect"]]
    last = max((row.number for row in solid), default=0)
    exposed = last if boundary == "outside" and cut == inf else 0
    layers = [read_layer(row, flow, row.number == exposed) for row in rows]
    _check_fasteners(table, layers)
    if not last:
        raise DRTError("The table has no layers.")
    if (thickness := fsum(layer.d or 0 for layer in layers)) > element.THICKEST_ELEMENT:
        raise DRTError("The layers are {d} m thick together. Are they in mm or cm?", d=thickness)
    R_si, R_se = table_1(flow)
    R_se = R_si if cut < inf or boundary == "inside" else 0.0 if boundary == "ground" else R_se
    return Construction(layers, flow, boundary, R_si, R_se, [r for r in given if r.number >= cut])


@restates(omissions.doubt_resistance)
def _doubt_resistance(table: Table, built: Construction) -> None:
    """Without those that go by the name of a layer further out."""
    for layer in built.layers:
        row = row_of(table, layer)
        if layer.is_air and not layer.neglect:
            omissions._air_layer(row, layer, [], built)
        elif layer.R:
            omissions._sprayed(row, layer, built.flow)
            omissions._framed(row, layer)
            omissions._tapered(row, layer)


@restates(omissions.doubt_corrections)
def _doubt_corrections(table: Table, built: Construction, flow_is_known: bool) -> None:
    """For the outermost insulation that has not answered them."""
    layers = [layer for layer in built.layers if not layer.neglect]
    end = max((layer.number for layer in combined.counted_layers(built)), default=0)
    insulation = [
        (layer, row_of(table, layer))
        for layer in layers[::-1]
        if layer.is_insulation and layer.number <= end and not omissions._is_leaf(layer)
    ]
    is_denied = any(omissions._has_no_fasteners(row) for row in table)
    is_denied = is_denied and not any(layer.fasteners for layer in layers)
    untied = [
        (x, row)
        for x, row in insulation
        if not x.fasteners and not omissions._has_no_fasteners(row)
    ]
    if not is_denied and (found := next(iter(untied), None)):
        layer, row = found
        inside = [each for each in layers if each.number < layer.number]
        outside = [each for each in layers if each.number > layer.number]
        beyond = [omissions._sketch(each) for each in built.beyond]
        omissions._fasteners(row, layer, inside, one_after_other(outside, beyond), built)
    dry = [(layer, row) for layer, row in insulation if "correction" not in row]
    if built.boundary == "outside" and not built.ventilated and (found := next(iter(dry), None)):
        layer, row = found
        inside = [each for each in layers if each.number < layer.number]
        outside = [each for each in layers if each.number > layer.number]
        is_roof = built.flow == "up"
        omissions._inverted(row, layer, inside, outside, is_roof or not flow_is_known, is_roof)


@restates(layer_listing.layers_used.__wrapped__)  # type: ignore[attr-defined]
def _layers_used(table: Table, flow: str | None, boundary: str | None, language: str) -> list[Any]:
    """While a row is refused, none shows its values."""
    built = element.resolve(table, flow, boundary)
    counted = [
        [layer.number, "", *layer_listing._line(row_of(table, layer), layer, language)]
        for layer in built.layers
    ]
    beyond = [[row.number, "", *layer_listing._line(row, None, language)] for row in built.beyond]
    total = [
        "total",
        "",
        fsum(row["d"] or 0 for row in table),
        "",
        combined.totals(built).mean,
        "R_T",
    ]
    return [["row", "material", "d", "lambda", "R", "source"], *counted, *beyond, total]
