"""From the input cells of a workbook to `Entries`."""

import datetime
from collections.abc import Iterable
from dataclasses import replace
from functools import cache
from typing import Any, TypeVar

from drtcalc import catalog
from drtcalc.inputs import Date, Flag, Keyword, units
from drtcalc.inputs.numbers import parse_number
from drtcalc.materials import library
from drtcalc.messages import LANGUAGES, DRTError, Text, show
from drtcalc.opaque.reading import LAYERS, VENTILATION
from drtcalc.project import entries
from drtcalc.project.entries import AIR, Entries, Listed, Origin, Record, Source, Typed
from drtcalc.project.fields import lists_of, scalars_of
from drtcalc.project.layout import Input, Layout, Slot
from drtcalc.recalc import Cell, NotCalculated, Value

R = TypeVar("R", bound=Record)

_DAYS_FROM_1900_TO_1904 = 1462
_THIN = {"d", "d_1", "d_max", "d_mid", "d_min", "d_n", "d_n_2", "frame", "bar", "gap", "w"}
_LENGTHS = _THIN | {"width", "height", "length", "l", "P", "z", "h", "D", "D_2", "sd"}

# Cells that go straight to one of our functions, which takes more spellings than their list has.
_ARGUMENTS: dict[type[Record], dict[str, str]] = {
    entries.General: {"region": "check_K region", "use": "check_K use", "works": "check_K works"},
    entries.Ground: {"edge": "U_slab edge", "edge_2": "U_slab edge"},
    entries.Window: {"inside": "Uw_shutter from_inside"},
    entries.Space: {"airtightness": "b_unheated airtightness"},
    entries.Node: {"kind": "psi_default node", "link": "psi_default link"},
}


def name_key(name: str) -> str:
    """Equal for two names that the workbook's formulas take for the same."""
    return " ".join(name.replace("’", "'").split()).lower()


def filled(layout: Layout) -> Layout:
    """Without the empty rows and blocks. The table of limits comes with its kinds filled in."""

    def kept(slots: Iterable[Slot], given: str = "") -> list[Slot]:
        pruned = (replace(s, lists={k: kept(v) for k, v in s.lists.items()}) for s in slots)
        return [
            slot
            for slot in pruned
            if any(slot.lists.values()) or any(slot.is_typed(n) for n in slot.inputs if n != given)
        ]

    tables = layout.tables.items()
    return replace(layout, tables={t: kept(s, "kind" * (t == "limits")) for t, s in tables})


def read(layout: Layout, from_1904: bool) -> Entries:
    reader = _Reader(from_1904)
    materials = [reader.record(entries.Material, slot) for slot in layout.tables["materials"]]
    reader.own_materials = {name_key(each.name) for each in materials}
    tables: dict[str, Any] = {
        table: tuple(reader.record(of, slot) for slot in layout.tables.get(table, ()))
        for table, of in lists_of(Entries).items()
    }
    return Entries(general=reader.record(entries.General, layout.general), **tables)


class _Reader:
    def __init__(self, from_1904: bool) -> None:
        self.from_1904 = from_1904
        self.own_materials: set[str] = set()

    def record(self, of: type[R], slot: Slot) -> R:
        sheet, scalars, values, sources = slot.sheet, scalars_of(of), dict[str, Any](), {}
        for name, place in slot.inputs.items():
            formula = sheet.formulas.get(place[:2])
            cell = Cell(sheet.name, place.row, place.column)
            attribute = scalars[name].attribute
            sources[attribute] = Source(cell, formula.text if formula else "", place.per_unit)
            value = sheet.values.get(place[:2])
            if formula and isinstance(value, NotCalculated):
                value = formula.cached
            if value is not None and value != "":
                values[attribute] = self._value(of, name, value, place)
        for name, member in lists_of(of).items():
            values[name] = tuple(self.record(member, each) for each in slot.lists.get(name, ()))
        return of(origin=Origin(sheet.name, slot.rows, sources), **values)

    def _value(self, of: type[Record], name: str, value: Value, place: Input) -> object:
        types = scalars_of(of)[name].types
        key = place.words.get(value.lower()) if isinstance(value, str) else None
        if Typed not in types:
            text = value if isinstance(value, str) else show(value, spec=".15g")
            if Listed not in types or name_key(text) in self.own_materials:
                return text
            return Listed(key) if (key := key or _listed_materials().get(name_key(text))) else text
        if datetime.date in types:
            return self._date(value)
        if float in types and (amount := _amount(name, value, place.per_unit)) is not None:
            return amount
        if str in types and (key := key or _spelt_otherwise(of, name, value)):
            return key
        return Typed(value)

    def _date(self, value: Value) -> datetime.date | Typed | None:
        is_shifted = isinstance(value, float) and self.from_1904
        days = value + _DAYS_FROM_1900_TO_1904 if isinstance(value, float) and is_shifted else value
        try:
            date: datetime.date | None = Date().read(days, "date")
        except DRTError:
            return Typed(value)
        return date


def material_labels(language: str) -> dict[str, str]:
    """The name of each `Listed` material, by its key."""
    labels = {key: forms[language] for key, forms in library.menu()}
    return labels | {AIR.key: Text("Air layer").render(language)}


@cache
def _listed_materials() -> dict[str, str]:
    """Our functions know each one in every language, whatever list the workbook has."""
    return {name_key(name): key for x in LANGUAGES for key, name in material_labels(x).items()}


def _amount(name: str, value: Value, per_unit: int) -> float | None:
    """Also from a text that leaves no doubt: "0,035", "15 %", or a length with its unit."""
    written = parse_number(value) if isinstance(value, str) else None
    if written is None:
        return value / per_unit if isinstance(value, float) else None
    if written.as_thousands is not None and not (name in _THIN and per_unit == 1):
        return None  # "1,200"; but no layer is 1200 m thick
    if not written.unit:
        return written.value / per_unit
    wanted = "m" if name in _LENGTHS else "" if name == "fraction" else None
    scale = None if wanted is None else units.ratio(written.unit, wanted)
    return written.value * scale[0] / scale[1] if scale else None


def _spelt_otherwise(of: type[Record], name: str, value: Value) -> str | None:
    keyword = _keyword(of, name)
    return keyword.find(show(value) if isinstance(value, bool) else value) if keyword else None


def _keyword(of: type[Record], name: str) -> Keyword | None:
    kind: object = None
    if of is entries.Layer:
        column = LAYERS.columns.get(name)
        kind = VENTILATION if name == "A_v" else column and column.kind
    elif argument := _ARGUMENTS.get(of, {}).get(name):
        function, parameter = argument.split()
        kind = next(
            (p.kind for p in catalog.find(function).parameters if p.name == parameter), None
        )
    return Flag.WORDS if isinstance(kind, Flag) else kind if isinstance(kind, Keyword) else None
