"""A layer table as a building element: its layers in order, its flow and its two surfaces."""

from typing import Annotated

from drtcalc.inputs import Keyword, Row, Table
from drtcalc.messages import DRTError, is_recording, note
from drtcalc.opaque import air
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.reading import surface_rows
from drtcalc.opaque.reading.names import hints
from drtcalc.opaque.reading.row import is_air, openings, read_layer
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import mentions

BOUNDARY = Keyword("@outside", "@inside | @unheated", "@ground")
Boundary = Annotated[str, BOUNDARY]

THICKEST_ELEMENT = 5.0
_OUTER_SKIN = {"covering", "facing"}


def resolve(table: Table, flow: str | None = None, boundary: str | None = None) -> Construction:
    """Leave `flow` or `boundary` None to take them from Rsi and Rse rows, or by default."""
    given = table.columns
    rows: list[Row] = table
    if "count" in given or 0 in [row.get("d") for row in table]:
        rows = [row for row in table if not _is_switched_off(row)]
    surfaces = surface_rows.split(rows)
    rows, beyond = _cut_at_ventilation(surfaces.layers)
    boundary = _boundary(boundary, surfaces, bool(beyond))
    flow = _flow(flow, surfaces.flow, boundary, surfaces.layers)
    if "neglect" in given:
        rows = _open_to_the_room(rows)
    last = _last_solid(rows)
    exposed = last if boundary == "outside" and not beyond else None
    layers = [read_layer(row, flow, row is exposed) for row in rows]
    if "fasteners" in given or "n_f" in given:
        _check_fasteners(rows, layers)
    if last is None:
        raise DRTError("The table has no layers.")
    if (thickness := sum([layer.d or 0 for layer in layers])) > THICKEST_ELEMENT:
        raise DRTError("The layers are {d} m thick together. Are they in mm or cm?", d=thickness)
    R_si, R_se = table_1(flow)
    R_se = R_si if beyond or boundary == "inside" else 0.0 if boundary == "ground" else R_se
    if surfaces.R_si is not None:
        R_si = _own("R_si", surfaces.R_si)
    if surfaces.R_se is not None and not beyond:
        R_se = _own("R_se", surfaces.R_se)
    return Construction(layers, flow, boundary, R_si, R_se, beyond)


def _last_solid(rows: list[Row]) -> Row | None:
    for row in reversed(rows):
        if (row.get("d") or row.get("R")) and not row.get("neglect"):
            return row
    return None


def _check_fasteners(rows: list[Row], layers: list[Layer]) -> None:
    """Ties on the row of the cavity or of a leaf would leave the insulation uncorrected."""
    tied = [
        i
        for i, row in enumerate(rows)
        if row.get("n_f", row.get("fasteners") == "wall ties") and not layers[i].neglect
    ]
    if any(layers[i].is_insulation for i in tied):
        return
    for i in tied:
        for side in (reversed(layers[:i]), layers[i + 1 :]):
            neighbour = next((layer for layer in side if not layer.is_air), None)
            if neighbour is not None and neighbour.is_insulation:
                raise rows[i].refuse(
                    "Fasteners belong on the row of the insulation that they cross.",
                    column="fasteners",
                )


def _own(symbol: str, R: float) -> float:
    note("The table's own {symbol} = {R} replaces that of table 1.", symbol=symbol, R=R)
    return R


def _is_switched_off(row: Row) -> bool:
    is_off = row["d"] == 0 and not row["R"] and not row["sd"] and not hints(row.title).is_symbol
    if is_off or row["count"] == 0:
        note("{place} has no thickness, and was skipped.", place=row.place)
        return True
    return False


def _cut_at_ventilation(rows: list[Row]) -> tuple[list[Row], list[Row]]:
    """§5.4.2.4. What lies beyond needs no λ: people have none for their roof tiles."""
    for index, row in enumerate(rows):
        if not ("A_v" in row or hints(row.title).is_air) or not is_air(row) or row.get("neglect"):
            continue
        A_v = openings(row)
        if A_v is None and _is_under_covering(rows[index + 1 :]):
            raise row.refuse(
                'The air under tiles or slates is well ventilated (§G.5.1): set A_v to "well '
                'ventilated", or to its openings.',
                column="A_v",
            )
        if ventilation_class(A_v) != "well ventilated":
            continue
        if index == 0 or _starts_outside(rows[:index], rows[index + 1 :]):
            raise row.refuse(
                "No element is left inside this well ventilated layer. "
                "List the layers from inside to outside."
            )
        note(
            "{place} is well ventilated: it and the layers outside it do not count, "
            "and R_se is R_si (§5.4.2.4).",
            place=row.place,
        )
        if row["d"] and row["d"] > air.THICKEST:
            note("An air layer over 300 mm is an unheated space; this takes it with b = 1 (§5.5).")
        if any("insulation" in hints(other.title).words for other in rows[index:]):
            note("Insulation lies outside the ventilated layer. Check the order: inside first.")
        return rows[:index], rows[index:]
    return rows, []


def _starts_outside(before: list[Row], after: list[Row]) -> bool:
    """Whether what comes before a ventilated layer is the outer skin, and the rest the wall."""
    if hints(before[0].title).words & _OUTER_SKIN and _are_battens(before[1:]):
        return True
    is_wall = len(after) > 1 and hints(after[0].title).family == "insulation"
    is_wall = is_wall and any("mineral" in hints(row.title).words for row in after[1:])
    return is_wall and len(before) == 1 and "mineral" in hints(before[0].title).words


def _are_battens(rows: list[Row]) -> bool:
    return all("battens" in hints(row.title).words for row in rows)


def _is_under_covering(outside: list[Row]) -> bool:
    names = (hints(row.title).words for row in outside)
    first = next((i for i, words in enumerate(names) if "covering" in words), None)
    return first is not None and _are_battens(outside[:first])


def _open_to_the_room(rows: list[Row]) -> list[Row]:
    """The air behind a neglected lining belongs to the room (§5.4.2.1, §G.5.2)."""
    first = next((i for i, row in enumerate(rows) if not row["neglect"]), 0)
    if first == 0 or not is_air(rows[first]) or "neglect" in rows[first]:
        return rows
    void = rows[first].renamed(rows[first].title)
    void["neglect"] = True
    return [*rows[:first], void, *rows[first + 1 :]]


def _boundary(given: str | None, surfaces: surface_rows.Surfaces, ventilated: bool) -> str:
    told = None if ventilated else surfaces.beyond
    if given and told and given != told:
        raise DRTError(
            "boundary = {given!r} contradicts the Rsi and Rse rows, which say {told!r}.",
            given=given,
            told=told,
        )
    if given == "ground" and ventilated:
        raise DRTError("An element with a ventilated layer is not on the ground: see U_crawlspace.")
    return given or told or "outside"


def _flow(given: str | None, told: str | None, boundary: str, rows: list[Row]) -> str:
    if given and told and given != told:
        raise DRTError(
            "flow = {given!r} contradicts the Rsi row of the table, which says {told!r}.",
            given=given,
            told=told,
        )
    if flow := given or told:
        return flow
    if boundary == "ground":
        raise DRTError(
            'Against the ground, give flow: "down" for a floor, "horizontal" for a wall.'
        )
    if is_recording() and _looks_like_a_roof(rows):
        note('Heat flow was taken as horizontal; for a roof under 60°, give flow "up".')
    return "horizontal"


def _looks_like_a_roof(rows: list[Row]) -> bool:
    is_inverted = any((row["correction"] or "").startswith("inverted") for row in rows)
    top = rows[-1].title if rows else ""
    return is_inverted or "covering" in hints(top).words or mentions(top, "waterproofing")
