"""The regions, fills and flanks tables: reading them into a model, and writing a model out."""

import re
from collections.abc import Sequence
from typing import Annotated, Any

from drtcalc.bridges.model import (
    EDGE_INSULATION,
    FOUNDATION,
    MM,
    WALL,
    Adiabatic,
    Box,
    Environment,
    Fill,
    Flank,
    Model,
    Polygon,
    Region,
    Ribbed,
    Solid,
)
from drtcalc.bridges.reading.rings import Rings, settle
from drtcalc.bridges.rules import SOIL, air_conductivity
from drtcalc.ground.formulas import LAMBDA_GROUND
from drtcalc.inputs import Column, FreeText, Keyword, Number, Row, Share, Table, TableOf, normalise
from drtcalc.inputs.checked import CHECKED, is_checked
from drtcalc.inputs.quantities import AREA, DENSITY, FLOW, TEMPERATURE, THICKNESS, U_VALUE
from drtcalc.materials.defaults import lambda_default
from drtcalc.messages import DRTError, Text, note, note_default
from drtcalc.opaque.air import R_air

Cells = list[list[Any]]

COORDINATE = Number("mm", -1e6, 1e6)
FLANK_LENGTH = Number("m", above=0, high=100)
PSI = Number("W/(m·K)", -5, 10)
# Wider than for a layer: an equivalent block may stand for a vacuum or a short circuit.
_LAMBDA = Number("W/(m·K)", 1e-4, 450)
SPACING = Number("m", 0.1, 3)
PART = Keyword(
    f"{WALL} | mur | muur | paroi | wand | façade | gevel",
    f"{FOUNDATION} | fondation | fundering | fondations | footing",
    f"{EDGE_INSULATION} | isolation périphérique | randisolatie",
    "floor | plancher | vloer | dalle",
    "other | autre | andere | soil | sol | grond",
)
# Names that need no row of their own in the fills, or no value in it.
ADIABATIC = Keyword("adiabatic | adiabatique | adiabatisch")
AIR = Keyword("air | air | lucht | air layer | lame d'air | couche d'air | luchtlaag | luchtspouw")


def _coordinate(axis: str, end: int) -> Column:
    words = "min from start début depart van begin" if end == 1 else "max to end fin tot einde eind"
    names = [f"{axis}{end}"] * 3 + [f"{axis} {word}" for word in words.split()]
    return Column(" | ".join(names), COORDINATE)


def _one_unit(regions: Table) -> None:
    """A unit over x1 alone was meant for all, or for x1 alone: either guess could be wrong."""
    units = {name: unit for name, unit in regions.units.items() if name in _BOX[1:]}
    stated = next(
        (name for name, unit in units.items() if COORDINATE.number(1, name, unit) != 1), ""
    )
    bare = [name for name, unit in units.items() if not unit and any(name in r for r in regions)]
    if stated and bare:
        raise DRTError(
            "Column {name} is in {unit}, but these have no unit: {names}. Give each its unit.",
            name=stated,
            unit=units[stated],
            names=bare,
        )


_BOX = ("fill", "x1", "x2", "y1", "y2", "z1", "z2")
REGIONS = TableOf(
    Column("fill | remplissage | vulling | material | matériau | materiaal", FreeText()),
    *(_coordinate(axis, end) for axis in "xyz" for end in (1, 2)),
    Column("polygon | polygone | veelhoek | polygoon | points | punten", Rings("mm", -1e6, 1e6)),
    Column("part | partie | deel | onderdeel", PART),
    headerless={5: _BOX[:5], 7: _BOX},
    review=_one_unit,
    max_rows=5_000,
)
FILLS = TableOf(
    Column("name | nom | naam | fill | remplissage | vulling", FreeText()),
    Column(
        "lambda | lambda | lambda | conductivity | conductivité | warmtegeleidbaarheid | lambda_U",
        Number(_LAMBDA.unit, 0, _LAMBDA.high),
    ),
    Column("material | matériau | materiaal", FreeText()),
    Column("theta | theta | theta | temperature | temperatuur | T | temp", TEMPERATURE),
    Column(
        "Rs | Rs | Rs | Rsi | Rse | Rsi/Rse | surface resistance | résistance superficielle"
        " | résistance d'échange | overgangsweerstand | warmteovergangsweerstand",
        Number("m²·K/W", 0, 5),
    ),
    Column("density | masse volumique | dichtheid | densité | rho", DENSITY),
    Column("exposure | exposition | blootstelling", FreeText()),
    Column("d | épaisseur | dikte | thickness", THICKNESS),
    Column("flow | flux | warmtestroom", FLOW),
    Column("lambda_2 | lambda_2 | lambda_2", _LAMBDA, zero_is_blank=True),
    Column("fraction | fraction | fractie | houtfractie", Share(below=1), zero_is_blank=True),
    Column("spacing | entraxe | hartafstand | h.o.h.", SPACING, zero_is_blank=True),
    CHECKED,
    headerless={4: ("name", "lambda", "theta", "Rs")},
    max_rows=1_000,
)
FLANKS = TableOf(
    Column("name | nom | naam | flank | paroi | wand | element", FreeText()),
    Column("U | U | U", U_VALUE),
    Column("l | longueur | lengte | length", FLANK_LENGTH),
    Column("A | surface | oppervlakte | area | aire", AREA),
    Column("psi | psi | psi | psi_e", PSI),
    headerless={2: ("U", "l"), 3: ("name", "U", "l")},
    max_rows=100,
)

Regions = Annotated[Table, REGIONS]
Fills = Annotated[Table, FILLS]
Flanks = Annotated[Table, FLANKS]


def match(name: str, names: Sequence[str]) -> str:
    """The one of `names` that is meant, whatever its case and accents; else `name` itself."""

    def key(text: str) -> tuple[str, list[str]]:  # "air -5" is not "air 5", nor "2.5" "25"
        return normalise(text), re.findall(r"-?\d+", text)

    alike = [other for other in names if key(other) == key(name)]
    return alike[0] if len(alike) == 1 else name


def _conductivity_of(material: str, row: Row) -> float:
    if SOIL.find(material):
        note_default("Soil has λ = {value} W/(m·K) (§6.2.1).", value=LAMBDA_GROUND)
        return LAMBDA_GROUND
    if AIR.find(material):
        if row["d"] is None:
            raise DRTError("An air layer needs its thickness in a column d (Eq. 4).")
        return air_conductivity(row["d"], R_air(row["d"], row["flow"]))
    if row["exposure"] is None:
        note_default(
            "{name!r} takes its indoor λ; give the exposure e where it can get wet.", name=material
        )
    return lambda_default(material, row["exposure"], row["density"])


def _fill(row: Row) -> Fill:
    fill = _plain_fill(row)
    if not row.keys() & {"lambda_2", "fraction", "spacing"}:
        return fill
    if not isinstance(fill, Solid):
        raise row.refuse("A fill is a solid (lambda or material) or an environment (theta, Rs).")
    ribs = row.need("lambda_2"), row.need("fraction"), round(row.need("spacing") / MM, 4)
    return Ribbed(fill.name, fill.conductivity, *ribs)


def _plain_fill(row: Row) -> Fill:
    name = row["name"] or row["material"] or row.need("name")
    # Formulas show a blank as 0, and with no column of names the air stands under "material".
    has_air = bool(row["theta"] or row["Rs"])
    is_solid = bool(row["lambda"]) or ("material" in row and ("name" in row or not has_air))
    is_air = has_air or (not is_solid and "lambda" not in row and ("theta" in row or "Rs" in row))
    if is_solid and is_air:
        raise row.refuse("A fill is a solid (lambda or material) or an environment (theta, Rs).")
    if is_air:
        return Environment(name, row.need("theta"), row.need("Rs"))
    if not row["lambda"] and ADIABATIC.find(row["material"] or name):
        return Adiabatic(name)
    if not is_solid and not SOIL.find(name):
        raise row.refuse("Give lambda or material for a solid, or theta and Rs for an environment.")
    try:
        if row["lambda"]:
            return Solid(name, _LAMBDA.check(row["lambda"], "lambda"))
        return Solid(name, _conductivity_of(row["material"] or name, row))
    except DRTError as error:
        raise error.at(row.place) from None


def _region(row: Row, names: Sequence[str]) -> Region:
    fill, label = match(row.need("fill"), names), Text("regions: {row}", row=row.place)
    part = row["part"] or ""
    if "polygon" in row:
        if any(f"{axis}{end}" in row for axis in "xyz" for end in (1, 2)):
            raise row.refuse("A region is a box or a polygon, not both.")
        outline, *holes = row["polygon"].rings
        return Polygon(fill, outline, tuple(holes), label, part)
    axes = "xyz" if "z1" in row or "z2" in row else "xy"
    ends = [(row.need(f"{axis}1"), row.need(f"{axis}2")) for axis in axes]
    if any(first > second for first, second in ends):
        note("{row}: its coordinates run backwards, and were swapped.", row=label)
    return Box(fill, tuple(map(min, ends)), tuple(map(max, ends)), label, part)


def read_fills(fills: Table) -> tuple[Fill, ...]:
    try:
        return tuple(map(_fill, fills))
    except DRTError as error:
        raise error.at("fills") from None


def checked_names(table: Table, fills: Sequence[Fill]) -> frozenset[str]:
    """Of the fills that were read from `table`, those whose doubts it answers."""
    return frozenset(fill.name for row, fill in zip(table, fills, strict=False) if is_checked(row))


def read_regions(regions: Table, names: Sequence[str]) -> tuple[Region, ...]:
    """Each region names its fill as `names` spells it."""
    try:
        ends = (row[name] for row in regions for name in _BOX[1:] if name in row)
        settle([row for row in regions if "polygon" in row], ends)
        return tuple(_region(row, names) for row in regions)
    except DRTError as error:
        raise error.at("regions") from None


def read_model(regions: Table, fills: Table) -> Model:
    defined = read_fills(fills)
    names = [fill.name for fill in defined]
    drawn = read_regions(regions, names)
    erasers = {r.fill: None for r in drawn if r.fill not in names and ADIABATIC.find(r.fill)}
    return Model((*defined, *map(Adiabatic, erasers)), drawn, checked_names(fills, defined))


def read_flanks(flanks: Table) -> tuple[Flank, ...]:
    return tuple(
        Flank(row["name"] or str(row.number), row["U"], row["l"], row["A"], row["psi"])
        for row in flanks
    )


def _table(header: Sequence[str], rows: Sequence[dict[str, Any]]) -> Cells:
    """Only the columns that hold something."""
    used = [name for name in header if any(row.get(name) not in (None, "") for row in rows)]
    return [used, *([("" if row.get(n) is None else row[n]) for n in used] for row in rows)]


def regions_table(model: Model) -> Cells:
    rows = []
    for region in model.regions:
        row: dict[str, Any] = {"fill": region.fill, "part": region.part}
        if isinstance(region, Box):
            for axis, low, high in zip("xyz", region.low, region.high, strict=False):
                row |= {f"{axis}1": low, f"{axis}2": high}
        else:
            rings = (region.outline, *region.holes)
            row["polygon"] = " | ".join(
                "; ".join(f"{x:.4f} {y:.4f}" for x, y in ring) for ring in rings
            )
        rows.append(row)
    return _table(list(REGIONS.columns), rows)


def fills_table(model: Model) -> Cells:
    rows: list[dict[str, Any]] = [{"name": s.name, "lambda": s.conductivity} for s in model.solids]
    for row, solid in zip(rows, model.solids, strict=True):
        if isinstance(solid, Ribbed):
            row["lambda_2"], row["fraction"] = solid.conductivity_2, solid.fraction
            row["spacing"] = solid.spacing * MM
    rows += [{"name": e.name, "theta": e.theta, "Rs": e.Rs} for e in model.environments]
    return _table(list(FILLS.columns), rows)


def flanks_table(flanks: Sequence[Flank]) -> Cells:
    return _table(list(FLANKS.columns), [vars(flank) for flank in flanks])
