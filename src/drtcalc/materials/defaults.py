"""Default conductivities (annex A) and resistances (table B.1)."""

import re
from typing import Annotated, Any

from drtcalc import tables, vocabulary
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, normalise
from drtcalc.inputs.quantities import Density, Language, Thickness, Words
from drtcalc.materials.library import Material, band_holding, find, in_band, materials
from drtcalc.messages import (
    DRTError,
    Labels,
    Text,
    doubt,
    is_recording,
    note,
    note_default,
    note_reading,
)

EXPOSURE = Keyword("i | i | i | Ui | @inside", "e | e | e | Ue | @outside")
Exposure = Annotated[str, EXPOSURE]

# The first band of a table has no lower end; below this the density is in kN/m³ or the like.
_LIGHTEST_SOLID = 100
_LIGHTEST = {"lightweight concrete": 50, "fibreboard": 50}  # polystyrene screeds, soft boards
_THICKEST_PLASTERBOARD = 0.1
_THICKEST_HOLLOW_UNIT = 0.6


def band_of(material: Material, density: float | None) -> dict[str, Any]:
    """The row of the material's table that holds for this density."""
    rows = material.rows
    condition = rows[0].get("density")  # table B.1 has it in the label
    if condition and density is not None and not in_band(condition, density):
        raise _outside_the_table(material, density, condition)
    if rows[0].get("band") is None:
        return rows[0]
    if density is None and len(rows) == 1 and not material.trade:
        band = rows[0]["band"]
        note("The default for {name} holds only if {band} kg/m³.", name=material.name, band=band)
        return rows[0]
    if density is None:
        density = _assumed_density(material)
    row = band_holding(material.key, density)
    lightest = _LIGHTEST.get(material.key, _LIGHTEST_SOLID)
    if row is not None and (material.is_insulation or density >= lightest):
        return row
    if material.table == "A.7" and in_band("500 < ρ ≤ 600", density):
        note_reading("Table A.7 has no row for 500 < ρ ≤ 600; the next, safer row was taken.")
        return rows[1]
    dense = materials()["dense natural fibre insulation"].rows[0]
    if material.is_insulation and in_band(dense["band"], density):
        if material.trade:
            raise DRTError(
                "From 150 kg/m³, tables A.13 and A.15 give wood fibre two different λ. Give its "
                "declared λ.",
                column="lambda",
            )
        note_reading("From 150 kg/m³, {name} takes the λ of table A.15.", name=material.name)
        return dense
    raise _outside_the_table(material, density, _span(material))


def _span(material: Material) -> str:
    return " … ".join(dict.fromkeys((material.rows[0]["band"], material.rows[-1]["band"])))


def _assumed_density(material: Material) -> float:
    """Only a trade name may imply one."""
    if material.trade and material.trade["rho"]:
        note_default("ρ = {rho} kg/m³ was taken, on the safe side.", rho=material.trade["rho"])
        return float(material.trade["rho"])
    traded = [material.trade] if material.trade else tables.load("trade-names").rows
    usual = [
        Text("{usual} ({name})", usual=row["usual"], name=_trade_label(row["key"]))
        for row in traded
        if row["usual"] and row["material"] == material.key
    ]
    raise DRTError(
        "The λ of {name} depends on its density (table {table}): give density, in kg/m³.{usual}",
        name=material.name,
        table=material.table,
        usual=Text(" Usual: {usual}.", usual=usual) if usual else f" {_span(material)}.",
        column="density",
    )


def _trade_label(key: str) -> Text:
    return Labels.by(lambda language: vocabulary.label(key, language))


def _outside_the_table(material: Material, density: float, bands: str) -> DRTError:
    return DRTError(
        "density = {density} kg/m³ is outside table {table} for {name} ({bands}); give its own λ.",
        density=density,
        table=material.table,
        name=material.name,
        bands=bands,
        column="density",
    )


def conductivity(material: Material, row: dict[str, Any], exposure: str) -> float:
    value: float | None = row[f"lambda_U{exposure}"]
    if value is None:
        raise refuse_exposed(material)
    if not is_recording():
        return value
    if material.key == "stainless steel":
        note_reading("λ = 17 holds for austenitic and austenitic-ferritic steel, not for ferritic.")
    elif material.key == "wood-wool board":
        note_reading("λ = 0.20 holds for wood-wool boards only, as the Dutch text has it.")
    elif material.key == "calcareous sandstone":
        note("This is the natural stone of table A.2; calcium-silicate blocks are in table A.4.")
    source = Text("table {table}: {name}", table=material.table, name=material.name)
    return step("§A.2", f"λ_U{exposure}", source, value, "W/(m·K)")


def refuse_exposed(material: Material) -> DRTError:
    return DRTError(
        "Table {table} gives no value for {name} when it is exposed to the weather (exposure e).",
        table=material.table,
        name=material.name,
    )


@function("materials", unit="W/(m·K)")
def lambda_default(
    material: Words, exposure: Exposure = "i", density: Density | None = None
) -> float:
    """Default design conductivity of a material.

    A table with density bands goes by its title. The λ of a brick or block is without joints.

    Clause: DRT §A.2, table A.1-A.13, A.14a, A.14b, A.15

    Args:
        material: Key or label of the material; see DRT_materials.
        exposure: "i" for dry conditions (λ_Ui), "e" where the material can get wet (λ_Ue).
        density: Density, where the table has bands.

    >>> lambda_default("clay brick", "e", 1750)
    1.28
    """
    found = find(material, density)
    if found.table == "B.1":
        raise DRTError("Table B.1 gives {name} an R, not a λ: use R_default.", name=found.name)
    if exposure == "i" and found.trade and vocabulary.mentions(material, "facing"):
        doubt('A facing gets wet: give exposure "e". Indoors, name it {name}.', name=found.name)
    return conductivity(found, band_of(found, density), exposure)


@function("materials", unit="m²·K/W")
def R_default(material: Words, d: Thickness) -> float:
    """Default resistance of hollow blocks, hollow floors and plasterboard, for dry conditions.

    A thickness between two rows takes the thinner one.

    Clause: DRT annex B, table B.1

    Args:
        material: Key or label of the material; see DRT_materials.
        d: Thickness of the layer.

    >>> R_default("plasterboard", 0.0125)
    0.05
    """
    found = find(material)
    if found.table != "B.1":
        raise DRTError("{name} is not in table B.1: use lambda_default.", name=found.name)
    is_board = found.key == "plasterboard"
    thickest = _THICKEST_PLASTERBOARD if is_board else _THICKEST_HOLLOW_UNIT
    rows = [row for row in found.rows if at_most(row["d"], d)]
    if not rows or d > thickest:
        raise DRTError(
            "d = {d} m is outside table B.1 for {name}: from {low} to {high} m.",
            d=d,
            name=found.name,
            low=found.rows[0]["d"],
            high=thickest,
        )
    if not is_board and not at_most(d, rows[-1]["d"]):
        note_reading(
            "Table B.1 has no row for {d} m; that for {row} m was taken.", d=d, row=rows[-1]["d"]
        )
    source = Text("table {table}: {name}", table="B.1", name=found.name)
    return step("B.1", "R_Ui", source, float(rows[-1]["R_Ui"]), "m²·K/W")


def note_value(material: Material, symbol: str, value: float) -> None:
    note_default(
        "{name}: default {symbol} = {value} from table {table}.",
        name=material.name,
        symbol=symbol,
        value=value,
        table=material.table,
    )


@function("materials")
def DRT_materials(search: Words = "", language: Language = "en") -> list[list[Any]]:
    """The default materials, with their keys, labels, density bands and values.

    Clause: DRT §A.2, annex B

    Args:
        search: Words that the name must contain, in any of the three languages.
        language: Language of the text.

    >>> DRT_materials("XPS")[1][4]
    0.045
    """
    words = [normalise(word) for word in re.split(r"[\s,]+", search)]
    header = (Text("key"), Text("material"), Text("table"), Text("condition"))
    listing: list[list[Any]] = [
        [*(text.render(language) for text in header), "lambda_Ui", "lambda_Ue", "R_Ui"]
    ]
    traded, spelt = tables.load("trade-names").rows, vocabulary.spellings
    for material in materials().values():
        known_as = (
            s for row in traded if row["material"] == material.key for s in spelt(row["key"])
        )
        names = " ".join(map(normalise, (*material.spellings, *known_as, material.table)))
        for row in material.rows if all(word in names for word in words) else ():
            condition = row.get("band") or ""
            if "d" in row:
                condition = Text("d ≥ {d} m", d=row["d"]).render(language)
            values = [row.get(column) or "" for column in listing[0][4:]]
            label = material.labels[language]
            listing.append([material.key, label, material.table, condition, *values])
    return listing
