"""The tables of a frame: those of a thermal bridge, with cavities and a few ready-made fills."""

from dataclasses import replace
from typing import Annotated

from drtcalc.bridges.frames import settings
from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.model import Fill, Model
from drtcalc.bridges.reading import sheets
from drtcalc.inputs import Column, Keyword, Number, Row, Table, TableOf
from drtcalc.inputs.quantities import EMISSIVITY

WIDTH = Number("mm", 5, 1000)
BUILT_IN = Number("mm", 0, 200)
SIDE = Keyword(
    "top | haut | boven | up | above | en haut | dessus | bovenaan",
    "bottom | bas | onder | down | below | en bas | dessous | onderaan | beneden",
    "left | gauche | links | à gauche",
    "right | droite | rechts | à droite",
)
_STANDARD = Keyword(
    "@inside",
    "@outside",
    "panel | panneau | paneel | insulation panel | panneau isolant | isolatiepaneel",
    "unventilated cavity | cavité non ventilée | niet-geventileerde holte | cavity | cavité | holte"
    " | ongeventileerde holte | cavity unventilated",
    "slightly ventilated cavity | cavité peu ventilée | licht geventileerde holte"
    " | cavité légèrement ventilée | matig geventileerde holte | cavity slightly ventilated",
)
_FILLS: dict[str | None, Fill] = {
    fill.name: fill
    for fill in (
        settings.INSIDE,
        settings.OUTSIDE,
        settings.PANEL,
        settings.UNVENTILATED,
        settings.SLIGHTLY_VENTILATED,
    )
}

FILLS = TableOf(
    *sheets.FILLS.columns.values(),
    Column("emissivity | émissivité | emissiviteit | epsilon", EMISSIVITY),
    max_rows=sheets.FILLS.max_rows,
)
FrameFills = Annotated[Table, FILLS]


def standard_fill(word: str, name: str = "") -> Fill | None:
    """The fill that needs no row of its own, if `word` names one."""
    fill = settings.ADIABATIC if sheets.ADIABATIC.find(word) else _FILLS.get(_STANDARD.find(word))
    return fill and replace(fill, name=name or word)


def _fill(row: Row) -> Fill:
    has_values = any(column in row for column in ("lambda", "theta", "Rs"))
    fill = None if has_values else standard_fill(row["material"] or row["name"] or "", row["name"])
    if "emissivity" not in row:
        return fill or sheets.read_fills(Table([row]))[0]
    if not isinstance(fill, Air):
        raise row.refuse(
            'An emissivity belongs to a cavity: draw it, with a fill whose material is "cavity".'
        )
    return replace(fill, emissivity=row["emissivity"])


def read_fills(fills: Table) -> tuple[Fill, ...]:
    return tuple(map(_fill, fills))


def read_drawing(regions: Table, fills: Table) -> Model:
    defined = list(read_fills(fills))
    for row in regions:
        name, known = row["fill"] or "", [fill.name for fill in defined]
        if sheets.match(name, known) not in known and (fill := standard_fill(name)):
            defined.append(fill)
    drawn = sheets.read_regions(regions, [fill.name for fill in defined])
    return Model(tuple(defined), drawn, sheets.checked_names(fills, defined))
