"""The arguments of a call as the note shows them: as they were read, or else as they were typed."""

import datetime
import re
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from drtcalc import catalog
from drtcalc.building.elements import Element
from drtcalc.building.node_values import NODE_TYPE, NodeTypes
from drtcalc.catalog import Parameter
from drtcalc.inputs import Keyword, Kind, ListOf, Table, TableOf, is_blank
from drtcalc.inputs.cells import flatten
from drtcalc.inputs.headers import is_number
from drtcalc.messages import DRTError, Text, translate
from drtcalc.moisture.climate_table import CLIMATE, as_table
from drtcalc.report.note import terms
from drtcalc.report.note.results import Result
from drtcalc.report.note.wording import indices, rounded, symbols, written
from drtcalc.report.page import number

_MOST_IN_A_LIST = 60
_PLAIN_DEFAULTS = ("method", "split")  # the standard procedure, which needs no mention
_RESULT_UNITS = {"d": "m", "sd": "m", "theta": "°C", "p": "Pa", "g": "g/m²", "M": "g/m²"}


class Input(NamedTuple):
    name: str
    label: Markup  # empty where the reader's language has no word for it
    meaning: str
    value: str
    unit: str
    is_default: bool


class Grid(NamedTuple):
    """A table, ready to print."""

    header: list[Markup]
    rows: list[list[str]]
    numeric: list[bool]  # for each column


def meaning(parameter: Parameter, language: str) -> str:
    """The help of an argument, without the advice on what to type."""
    if parameter.kind is CLIMATE:
        return Text("Climate").render(language)
    return re.split(r"\s*[;:]\s|\.$|\.\s(?=[A-Z])", translate(parameter.help, language))[0]


def label(name: str, language: str, as_words: bool) -> Markup:
    """Who typed a formula knows an argument by its name; for others, it is put `as_words`."""
    if language == "en" and as_words and not terms.is_symbol(name):
        name = name.removesuffix("_mm").replace("_", " ")
    return symbols(name, language) if language == "en" or terms.is_known(name) else Markup()


def _is_about_typing(parameter: Parameter) -> bool:
    """Such help tells what to put in a formula, and names other functions."""
    words = re.findall(r"\w+_[a-z]{3,}\w*|TRUE", meaning(parameter, "en"))
    return any(word == "TRUE" or catalog.lookup(word) for word in words)


def scalars(result: Result, language: str) -> list[Input]:
    """Every argument but the tables, with the defaults that say something."""
    found = []
    for parameter, cell in result.given:
        if parameter.name in result.tables or parameter.name in ("language", "points"):
            continue
        kind, is_default = parameter.kind, is_blank(cell) and parameter.optional
        if is_default and (not parameter.default or parameter.name in _PLAIN_DEFAULTS):
            continue
        try:
            value = parameter.read(cell)
            is_plain = isinstance(value, int | float | datetime.date) or isinstance(
                kind, Keyword | NodeTypes
            )
            text = shown(
                kind,
                value if is_plain or is_default or isinstance(kind, ListOf) else cell,
                language,
            )
            unit = "" if isinstance(value, str) else kind.unit
        except DRTError:
            text, unit = shown(Kind(), cell, language) or "–", ""
        name, said = (
            label(parameter.name, language, result.is_templates),
            meaning(parameter, language),
        )
        if said.lower() == name or (name and result.is_templates and _is_about_typing(parameter)):
            said = ""
        found.append(Input(parameter.name, name, said, text, unit, is_default))
    return found


def shown(kind: Kind, value: Any, language: str) -> str:
    if isinstance(value, list):
        items = [written(item, language) for item in flatten(value) if not is_blank(item)]
        left = len(items) - _MOST_IN_A_LIST
        return "; ".join(items[:_MOST_IN_A_LIST]) + (f" (+{left})" if left > 0 else "")
    if isinstance(value, datetime.date):
        return f"{value:%d/%m/%Y}"
    if isinstance(kind, Keyword) and value in kind.spellings:
        return kind.label(value, language)
    if isinstance(kind, NodeTypes) and isinstance(value, str):
        return " + ".join(shown(NODE_TYPE, each, language) for each in value.split(" + "))
    return written(value, language)


def table(
    parameter: Parameter, cell: list[list[Any]], language: str, numbered: bool
) -> Grid | None:
    """The columns that the calculation reads; `numbered`, with the rows as its messages count."""
    kind = parameter.kind
    try:
        rows = kind.read(cell, parameter.name)
    except DRTError:
        rows = None
    if rows and kind is CLIMATE:
        return result_table(as_table(rows), language)
    if not isinstance(rows, Table) or not isinstance(kind, TableOf):
        if numbered or not isinstance(kind, TableOf):
            return _as_typed(cell, language)
        if all(map(is_blank, flatten(cell[1:]))):
            return None
        # A template's hidden header is in English.
        known = (kind.columns.get(str(title).partition(" [")[0]) for title in cell[0])
        return _as_typed([[each and each.label(language) for each in known], *cell[1:]], language)
    columns = [c for c in kind.columns.values() if any(c.name in row for row in rows)]
    header = [heading(column.label(language), column.kind.unit) for column in columns]
    body = [
        [str(row.number), *(shown(c.kind, row[c.name], language) for c in columns)] for row in rows
    ]
    numeric = [any(type(row[c.name]) in (int, float) for row in rows) for c in columns]
    if not rows:
        return None
    if not numbered:
        return Grid(header, [row[1:] for row in body], numeric)
    return Grid([escape(Text("Row").render(language)), *header], body, [True, *numeric])


def node_factors(elements: list[Element], language: str) -> Grid | None:
    """The elements whose nodes have a reduction factor of their own."""
    rows = [
        [written(each.label, language), rounded(each.b_nodes, language)]
        for each in elements
        if each.b_nodes != each.b
    ]
    header = [escape(Text("Element").render(language)), symbols("b_nodes", language)]
    return Grid(header, rows, [False, True]) if rows else None


def heading(name: Text | str, unit: str, language: str = "en") -> Markup:
    title = indices(name.render(language)) if isinstance(name, Text) else symbols(name, language)
    return title + (Markup(" <small>{}</small>").format(unit) if unit else "")


def _as_typed(cell: list[list[Any]], language: str) -> Grid:
    rows = [(n, row) for n, row in enumerate(cell, 1) if not all(map(is_blank, row))]
    # A form has many columns with nothing under their header.
    has_header = len(rows) > 1 and not any(map(is_number, rows[0][1]))
    data = [row for _, row in rows[has_header:]]
    used = [i for i in range(len(cell[0])) if not all(is_blank(row[i]) for row in data)]
    body = [[str(n), *(written(row[i], language) for i in used)] for n, row in rows]
    return Grid([], body, [True, *[False] * len(used)])


def result_table(rows: list[list[Any]], language: str) -> Grid:
    """A table that a function returns; its first row is its header."""
    header, *body = rows
    names = [written(name, language) for name in header]
    return Grid(
        [
            heading(n, "" if "[" in n else _RESULT_UNITS.get(n.split("_")[0], ""), language)
            for n in names
        ],
        [[_cell(n, value, language) for n, value in zip(names, row, strict=False)] for row in body],
        [any(type(row[i]) in (int, float) for row in body if row[i:]) for i in range(len(names))],
    )


def _cell(column: str, value: Any, language: str) -> str:
    is_U_or_R = re.fullmatch(r"(b·)?[UR](_\w+)?", column) and isinstance(value, int | float)
    return number(value, 2, language) if is_U_or_R else rounded(_without_noise(value), language)


def _without_noise(value: Any) -> Any:
    return round(value, 5) if isinstance(value, float) else value
