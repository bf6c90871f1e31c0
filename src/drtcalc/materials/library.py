"""The default materials of tables A.1 to B.1, found by key, label or trade name."""

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeVar

from drtcalc import tables, vocabulary
from drtcalc.messages import LANGUAGES, DRTError, Labels, Text, is_recording, note, note_reading
from drtcalc.vocabulary import normalise

T = TypeVar("T")

TABLES = (*(f"A.{number}" for number in range(1, 14)), "A.14a", "A.14b", "A.15", "B.1")
_BRICKS_AND_BLOCKS = ("A.3", "A.4", "A.5", "A.6", "A.7", "A.8")
_BAND = re.compile(r"(?:(\d+) ([<≤]) )?ρ(?: ([<≤]) (\d+))?")
# A footnote's mark, or a thickness: "Gyproc 12,5 mm".
_ASIDE = re.compile(r"\([1-4]\)|\(?[0-9]{1,3}([.,][0-9]{1,2})? ?[mc]m\)?\s*$")
# The Dutch label of these is also the everyday name of a banded table; a density tells which.
_NAMESAKES = {"calcareous sandstone": "calcium silicate block", "gypsum plaster": "gypsum"}
_COMMON_INSULATION = ("mineral wool", "PUR", "EPS")


class Material(NamedTuple):
    key: str
    table: str
    labels: dict[str, str]
    spellings: list[str]
    rows: list[dict[str, Any]]  # one for each density band or thickness
    trade: dict[str, Any] | None = None  # the row of the trade name by which it was found

    @property
    def name(self) -> Text:
        """For messages: the key, which is English, or else the label."""
        return Labels(self.labels | {"en": self.key})

    @property
    def has_joints(self) -> bool:
        return self.table in _BRICKS_AND_BLOCKS or (self.table == "B.1" and "block" in self.key)

    @property
    def is_insulation(self) -> bool:
        return self.table.startswith("A.14")


@cache
def _bounds(band: str) -> tuple[float, float]:
    """The lowest and highest density of a band. A calculated one may miss a bound by noise."""
    match = _BAND.fullmatch(band)
    assert match is not None
    low, from_sign, to_sign, high = match.groups()
    noise = {"≤": 5e-7, "<": -5e-7}
    return (
        int(low) - noise[from_sign] if low else -math.inf,
        int(high) + noise[to_sign] if high else math.inf,
    )


def in_band(band: str, density: float) -> bool:
    """`band` as the tables print it: "700 < ρ ≤ 800"."""
    low, high = _bounds(band)
    return low <= density <= high


@lru_cache(maxsize=4096)
def band_holding(key: str, density: float) -> dict[str, Any] | None:
    return next((row for row in materials()[key].rows if in_band(row["band"], density)), None)


def _short_forms(label: str) -> list[str]:
    """ "Mineral wool (MW) - boards or rolls" is also "Mineral wool (MW)" and "Mineral wool"."""
    forms = [label, label.partition(" - ")[0]]
    return forms + [re.sub(r" \(.*?\)", "", form) for form in forms]


@cache
def materials() -> dict[str, Material]:
    found: dict[str, Material] = {}
    for table in map(tables.load, TABLES):
        # A banded table is one material, which goes by the table's title.
        titled = {f"label_{language}": table.title(language) for language in LANGUAGES}
        for row in table.rows:
            names = row if "key" in row else table.about | titled
            if names["key"] not in found:
                labels = {language: names[f"label_{language}"] for language in LANGUAGES}
                spellings = [form for label in labels.values() for form in _short_forms(label)]
                spellings += filter(None, (names["aliases"] or "").split("|"))
                key = names["key"]
                found[key] = Material(key, table.name, labels, [key, *spellings], [])
            found[names["key"]].rows.append(row)
    return found


@cache
def _by_name() -> dict[str, Material]:
    return {normalise(name): m for m in materials().values() for name in m.spellings}


@cache
def _trade_rows() -> dict[str, dict[str, Any]]:
    rows = tables.load("trade-names").rows
    return {normalise(name): row for row in rows for name in vocabulary.spellings(row["key"])}


def _named(known: dict[str, T], name: str) -> T | None:
    return known.get(normalise(name)) or known.get(normalise(_ASIDE.sub("", name[:400])))


@lru_cache(maxsize=4096)
def trade_row(name: str) -> dict[str, Any] | None:
    """What the table of trade names says of `chape` or `EPDM`."""
    return _named(_trade_rows(), name)


@lru_cache(maxsize=4096)
def lookup(name: str, density: float | None = None) -> Material | None:
    if trade := trade_row(name):
        key = (density and trade["with_density"]) or trade["material"]
        return materials()[key]._replace(trade=trade) if key else None
    material = _named(_by_name(), name)
    if material and density and material.key in _NAMESAKES:
        banded = materials()[_NAMESAKES[material.key]]
        is_label = normalise(name) == normalise(material.labels["nl"])
        if is_label and band_holding(banded.key, density):
            return banded
    return material


def find(name: str, density: float | None = None) -> Material:
    material = lookup(name, density)
    if material is None:
        raise _unknown(name)
    if not is_recording():
        return material
    if material.trade:
        note_reading(
            "{word!r} was read as {material} (table {table}).",
            word=name,
            material=material.name,
            table=material.table,
        )
    elif density and material is not lookup(name):
        note("With this density, {name!r} goes by table {table}.", name=name, table=material.table)
    return material


def _unknown(name: str) -> DRTError:
    if trade := trade_row(name):
        return DRTError(
            "{word!r} has no default λ. As a membrane of at most {mm} mm it has R = 0; for a "
            "board, give its λ.",
            word=name,
            mm=1000 * trade["thickest"],
            column="material",
        )
    near = _near(name)
    return DRTError(
        "{name!r} is not a default material.{near} Give its λ or R, or see DRT_materials().",
        name=name,
        near=Text(" Closest: {names}.", names=near) if near else "",
        column="material",
    )


def _near(name: str) -> list[str | Text]:
    """At most three materials that are close in spelling or in meaning."""
    if vocabulary.means(name, "hollow clay floor"):
        return [m.name for key, m in materials().items() if key.startswith("hollow clay floor")]
    every = [spelling for known in materials().values() for spelling in known.spellings]
    every += [
        s for row in tables.load("trade-names").rows for s in vocabulary.spellings(row["key"])
    ]
    if vocabulary.means(name, "any insulation"):
        return [materials()[key].name for key in _COMMON_INSULATION]
    one_each: dict[str, str | Text] = {}
    for spelling in vocabulary.suggestions(name, every):
        material = lookup(spelling)
        if vocabulary.mentions(name, "insulated") and not _insulates(spelling, material):
            continue
        one_each.setdefault(material.key if material else "membrane", spelling)
    return list(one_each.values())[:3]


def _insulates(spelling: str, material: Material | None) -> bool:
    return vocabulary.mentions(spelling, "insulated") or bool(material and material.is_insulation)


@cache
def menu() -> list[tuple[str, dict[str, str]]]:
    """Key and labels of every material, for a list to pick from: those of a house come first."""
    columns = (vocabulary.spellings("house materials", language) for language in LANGUAGES)
    listed: dict[str, dict[str, str]] = {}
    for names in zip(*columns, strict=True):
        material = None if trade_row(names[0]) else lookup(names[0])
        key = material.key if material else vocabulary.spaced(names[0])
        listed[key] = dict(zip(LANGUAGES, names, strict=True))
    for key, material in materials().items():
        listed.setdefault(key, {each: _shortest(material, each) for each in LANGUAGES})
    return list(listed.items())


def _shortest(material: Material, language: str) -> str:
    """The label without what follows a dash, if that still finds it."""
    label = material.labels[language]
    short = label.partition(" - ")[0]
    return short if lookup(short) is material else label
