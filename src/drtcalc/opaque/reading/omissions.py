"""Doubts about what the DRT makes compulsory and a table seems to leave out.

Each rests on names or on the order of the layers, proves nothing, and changes no number. Each says
which cell answers it.
"""

from functools import lru_cache

from drtcalc import tables
from drtcalc.inputs import Row, Table
from drtcalc.inputs.checked import is_checked
from drtcalc.materials import library
from drtcalc.messages import Labels, Text, note
from drtcalc.opaque import air, combined
from drtcalc.opaque.layer import METAL_LAMBDA, Construction, Layer
from drtcalc.opaque.reading.columns import CORRECTION
from drtcalc.opaque.reading.names import hints
from drtcalc.opaque.reading.row import is_air, is_special_air
from drtcalc.opaque.single_layers import pur_factor
from drtcalc.vocabulary import mentions, opens_with

_FRAMES = ("rafters", "trusses", "purlins", "joists", "studs")  # the rows of table G.1
_WOOL_ALONE = 0.05  # W/(m·K), table A.14a; above it, a λ may already hold the timber
_TIMBER = (0.1, 0.25)  # W/(m·K), around table A.13
_FOAM = 0.04  # W/(m·K); what is sprayed and does better is PUR
_BACKFILL_LAMBDA = 0.4  # §G.5.3
_BITUMEN = 0.23  # W/(m·K), table A.15
_THIN, _THINNEST_LEAF = 0.03, 0.06  # m
_LIGHTEST_LEAF = 0.2  # W/(m·K): above timber
_PARTY_WALL_FILL = 0.05  # m; between dwellings, leaves this close are not tied
_NO_LEAF = ("timber", "metal", "light insulation", "ballast", "backfill", "screed", "cladding")


def doubt_resistance(table: Table, element: Construction) -> None:
    """What would lower R_T."""
    if not any(layer.is_air or layer.name for layer in element.layers):
        return
    rows = {row.number: row for row in table}
    layers = [layer for layer in element.layers if not layer.neglect]
    for index, layer in enumerate(layers):
        row, outside = rows[layer.number], layers[index + 1 :]
        if layer.is_air:
            _air_layer(row, layer, outside, element)
        elif layer.R and row.title:  # all of these go by the name
            _sprayed(row, layer, element.flow)
            _framed(row, layer)
            _tapered(row, layer)
            _not_counted(row, layer, outside, element)
            _joints(row, layer)


def doubt_frames(table: Table, element: Construction) -> None:
    """Only the timber that a name tells of: a detail draws none without its fraction."""
    rows = {row.number: row for row in table}
    for layer in element.layers:
        if layer.R and layer.name and not (layer.neglect or layer.is_air):
            _framed(rows[layer.number], layer)


def doubt_corrections(table: Table, element: Construction, flow_is_known: bool) -> None:
    """What would add a ΔU."""
    rows = {row.number: row for row in table}
    layers = [layer for layer in element.layers if not layer.neglect]
    beyond = [_sketch(row) for row in element.beyond]
    denied = any(_has_no_fasteners(row) for row in table if "fasteners" in row or "n_f" in row)
    denied = denied and not any(other.fasteners for other in layers)
    counted = combined.counted_layers(element)
    for index, layer in enumerate(layers):
        if not layer.is_insulation or layer not in counted or _is_leaf(layer):
            continue
        row, inside, outside = rows[layer.number], layers[:index], layers[index + 1 :]
        if layer.fasteners:
            _between_sheets(row, inside, outside + beyond)
        elif not denied and not _has_no_fasteners(row):
            _fasteners(row, layer, inside, outside + beyond, element)
        is_open_to_rain = element.boundary == "outside" and not element.ventilated
        if is_open_to_rain and "correction" not in row:
            is_roof = element.flow == "up" or not flow_is_known
            _inverted(row, layer, inside, outside, is_roof, element.flow == "up")


def _sketch(row: Row) -> Layer:
    """A row beyond a ventilated layer, as far as it was filled in."""
    R = row["d"] / row["lambda"] if row["d"] and row["lambda"] else row.get("R", 0.0)
    return Layer(row.title, row["d"], R, is_air=is_air(row))


def _sprayed(row: Row, layer: Layer, flow: str) -> None:
    """§7.3. With a λ and a name that says PUR, Eq. 14 has been applied."""
    if "correction" in row or layer.a != 1 or not layer.is_insulation:
        return
    is_foam = mentions(row.title, "in situ") and layer.conductivity <= _FOAM
    is_other = any(mentions(row.title, c) for c in ("light insulation", "other insulation"))
    is_screed = mentions(row.title, "screed") and not mentions(row.title, "clear of")
    is_screed = is_screed and mentions(row.title, "PUR")  # a "chape PUR" is always sprayed
    if hints(row.title).is_sprayed_PUR or is_screed or (is_foam and not is_other):
        key = "sprayed PUR floor" if flow == "down" else "sprayed PUR"
        row.doubt(
            'The R of PUR made in situ is multiplied by {a} (Eq. 14). Set correction "{word}", or '
            '"none" if that does not apply or is already done.',
            a=pur_factor(floor=flow == "down"),
            word=Labels.by(lambda each: CORRECTION.label(key, each)),
            column="correction",
        )


def _framed(row: Row, layer: Layer) -> None:
    """§6.2.1 and §G.4."""
    is_like_timber = _TIMBER[0] <= layer.conductivity <= _TIMBER[1]
    if "fraction" in row or not (is_like_timber or layer.is_insulation):
        return
    name = row.title
    is_between = mentions(name, "between")
    frame = next((frame for frame in _FRAMES if mentions(name, frame)), None)
    words = hints(name).words
    is_among_battens = "battens" in words and "insulation" in words
    if frame is None and (is_among_battens or (is_between and "timber" in words)):
        frame = "studs"
    if frame is None or (mentions(name, "clear of") and not is_between):
        return
    share = 100 * tables.load("G.1").row(frame)["fraction"]
    if layer.is_insulation and (layer.exposure or layer.conductivity <= _WOOL_ALONE + 1e-9):
        if mentions(name, "metal"):
            row.doubt(
                "Metal through the insulation needs a numerical calculation (§6.2.1). If none "
                "crosses it, give fraction 0.",
                column="fraction",
            )
        else:
            row.doubt(
                "The timber in this layer must be counted (§G.4): give fraction, {percent} % by "
                "table G.1, and lambda_2. Give 0 if there is none, or if λ allows for it.",
                percent=share,
                column="fraction",
            )
    elif is_like_timber and opens_with(name, frame):
        row.doubt(
            "This timber counts as a solid layer. Give it as the fraction of the layer that it "
            "crosses, {percent} % by table G.1, or give 0 if it is solid.",
            percent=share,
            column="fraction",
        )


def _tapered(row: Row, layer: Layer) -> None:
    if layer.is_insulation and "correction" not in row and mentions(row.title, "tapered"):
        row.doubt(
            "The mean thickness flatters tapered insulation (§7.4): use U_tapered. If d is the "
            'smallest thickness, set correction "none".',
            column="correction",
        )


def _not_counted(row: Row, layer: Layer, outside: list[Layer], element: Construction) -> None:
    """§G.5."""
    name = row.title
    if "neglect" in row:
        return
    if mentions(name, "false ceiling") and hints(name).family != "insulation":
        row.doubt(
            "A false ceiling, and the air above it, count only if it is airtight (§G.5.2). Set "
            "neglect to TRUE, or to FALSE if it is.",
            column="neglect",
        )
    elif opens_with(name, "carpet"):
        row.doubt(
            "A loose floor covering does not count (§G.5.3). Set neglect to TRUE, or to FALSE if "
            "it is fixed.",
            column="neglect",
        )
    elif _is_backfill(layer):
        is_buried = element.boundary == "ground" or element.flow == "down"
        if is_buried and all(_is_backfill(other) or not other.R for other in outside):
            row.doubt(
                "Backfill with λ above 0.4 belongs to the ground (§G.5.3). Set neglect to TRUE, or "
                "to FALSE if it is part of the element.",
                column="neglect",
            )
    elif opens_with(name, "battens") and _is_under_tiles(layer, outside):
        row.doubt(
            "Battens under tiles or slates lie in well ventilated air, and do not count "
            "(§G.5.1). Put such an air layer in their place, or set neglect.",
            column="neglect",
        )


def _is_under_tiles(layer: Layer, outside: list[Layer]) -> bool:
    return not layer.is_insulation and any("covering" in hints(o.name).words for o in outside[:2])


def _is_backfill(layer: Layer) -> bool:
    is_named = mentions(layer.name, "backfill") and "mineral" not in hints(layer.name).words
    return is_named and layer.conductivity > _BACKFILL_LAMBDA


def _joints(row: Row, layer: Layer) -> None:
    """A note only: a declared λ often holds the joints, and most sheets leave them out."""
    if "fraction" not in row and row["lambda"] and hints(row.title).family == "masonry unit":
        note(
            "{place} has its own λ and no joints. If that λ is of the unit alone and the joints "
            "exceed 3 mm, give fraction and lambda_2 (§G.3.1).",
            place=row.place,
        )


def _air_layer(row: Row, layer: Layer, outside: list[Layer], element: Construction) -> None:
    skin = next((other for other in outside if not opens_with(other.name, "battens")), None)
    is_clad = skin is not None and mentions(skin.name, "cladding")
    if layer.A_v is None and is_clad and element.boundary == "outside":
        row.doubt(
            'The air behind cladding is usually "well ventilated" (§5.4.2.4). Set A_v to that, to '
            'its openings, or to "unventilated".',
            column="A_v",
        )
    is_own = "lambda" in row or "R" in row
    is_explained = is_checked(row) or (row["d"] and is_special_air(row)) or "emissivity_1" in row
    if is_own and layer.R > air.MOST_RESISTANCE and not is_explained:
        row.doubt(
            "Table 2 gives an air layer at most R = 0.23. Leave lambda and R blank, or give the "
            "emissivity of its reflective face.",
            column="R" if "R" in row else "lambda",
        )


def _has_no_fasteners(row: Row) -> bool:
    return bool(row["fasteners"] == "none" or row["n_f"] == 0)


def _is_leaf(layer: Layer) -> bool:
    """Masonry or concrete: by its name, else by its thickness and λ."""
    name = layer.name
    if layer.is_air or (layer.d and layer.d < _THIN):
        return False
    if layer.material and library.materials()[layer.material].has_joints:
        return True
    if _is_named_otherwise(name):
        return False
    if mentions(name, "masonry") or opens_with(name, "facing"):
        return True
    return (layer.d or 0) >= _THINNEST_LEAF and _LIGHTEST_LEAF <= layer.conductivity < METAL_LAMBDA


@lru_cache(maxsize=4096)
def _is_named_otherwise(name: str) -> bool:
    return any(mentions(name, c) for c in _NO_LEAF) or hints(name).family == "insulation"


def _next_solid(layers: list[Layer]) -> Layer | None:
    """Past air, other insulation, membranes and parging."""

    def is_passed(layer: Layer) -> bool:
        is_thin = layer.d < _THIN if layer.d else not layer.R and not _is_leaf(layer)
        return layer.is_air or is_thin or (layer.is_insulation and not _is_leaf(layer))

    return next((layer for layer in layers if not is_passed(layer)), None)


def _fasteners(
    row: Row, layer: Layer, inside: list[Layer], outside: list[Layer], element: Construction
) -> None:
    """§7.2.3."""
    leaves = (_next_solid(inside[::-1]), _next_solid(outside))
    is_cavity_wall = element.flow == "horizontal" and all(
        each and _is_leaf(each) for each in leaves
    )
    is_party_wall = element.boundary == "inside" and (layer.d or 0) <= _PARTY_WALL_FILL
    if is_cavity_wall and not is_party_wall and not layer.fraction:
        row.doubt(
            "Ties through the insulation of a cavity wall must be counted (§7.2.3). Set fasteners "
            'to "wall ties", or to "none" if there are none, or they are of plastic.',
            column="fasteners",
        )
    elif mentions(row.title, "mechanically fixed"):
        row.doubt(
            "Fasteners through the insulation must be counted (§7.2.3). Give n_f, A_f and "
            'lambda_f, or set fasteners to "none".',
            column="fasteners",
        )


def _between_sheets(row: Row, inside: list[Layer], outside: list[Layer]) -> None:
    def has_sheet(side: list[Layer]) -> bool:
        solid = [
            each for each in side if not each.is_insulation and not mentions(each.name, "foil")
        ]
        return bool(solid) and solid[0].conductivity >= METAL_LAMBDA

    if has_sheet(inside[::-1]) and has_sheet(outside) and not is_checked(row):
        row.doubt(
            "Fasteners that touch a metal sheet at both ends need a numerical calculation "
            "(§7.2.3). If they do not, set checked to TRUE.",
            column="fasteners",
        )


def _is_waterproofing(layer: Layer) -> bool:
    if layer.name:
        return mentions(layer.name, "waterproofing") and not layer.is_insulation
    return (layer.d or 1) <= 0.015 and abs(layer.conductivity - _BITUMEN) < 1e-9


def _lets_rain_through(layer: Layer) -> bool:
    """Any other thin layer may be a waterproofing under a brand's name."""
    if mentions(layer.name, "ballast") or layer.is_insulation or layer.is_air:
        return True
    is_roofing = _is_waterproofing(layer) or hints(layer.name).words & {"covering", "metal"}
    return not is_roofing and (layer.d or 0) >= _THIN


def _inverted(
    row: Row,
    layer: Layer,
    inside: list[Layer],
    outside: list[Layer],
    may_be_roof: bool,
    is_roof: bool,
) -> None:
    """§7.2.4."""
    if inside and mentions(inside[0].name, "ballast"):  # listed from the top down
        inside, outside = outside[::-1], inside[::-1]
    is_ballasted = any(mentions(other.name, "ballast") for other in outside)
    # The waterproofing lies on a deck: as a first row, it is that of a table listed top down.
    is_on_membrane = any(map(_is_waterproofing, inside[1:]))
    is_on_membrane = is_on_membrane or (is_ballasted and mentions(row.title, "XPS"))  # if unlisted
    is_exposed = all(map(_lets_rain_through, outside))
    is_inverted = is_exposed and is_on_membrane and (is_roof or (may_be_roof and is_ballasted))
    if not is_inverted and not mentions(row.title, "inverted roof"):
        return
    is_other = "light insulation" in hints(row.title).words and not mentions(row.title, "XPS")
    row.doubt(
        "Insulation outside the waterproofing makes an inverted roof (§7.2.4). Set correction to "
        '"inverted straight", "inverted rebated" or "inverted green"; or to "none" if it stays '
        "dry.{more}",
        more=Text(" The method holds for XPS only.") if is_other else "",
        column="correction",
    )
