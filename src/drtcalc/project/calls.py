"""The calls of our functions that a project's result rests on, each with its record.

A template makes more calls than that: to fill lists, to show a message, or for a value that it
then does not take.
"""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from drtcalc import catalog
from drtcalc.catalog.sheet import single
from drtcalc.inputs import is_blank
from drtcalc.inputs.quantities import LANGUAGE
from drtcalc.messages import LANGUAGES, Labels, Text
from drtcalc.project.entries import Construction, Entries, Ground, Node, Record, Space, Window
from drtcalc.project.fields import lists_of
from drtcalc.project.inputs import name_key
from drtcalc.project.layout import Layout
from drtcalc.recalc import Calculation, Cell

_RECORD = "DRT_record_in"  # (language, function, its arguments): a verdict comes through it alone
DETAILS = "detail_nodes"  # one call solves all nodes, and gives a line for each
_FOR_DISPLAY = {"U_limits", "layers_used", "K_exact", "check_envelope_table", "check_psi"}
_FOR_DISPLAY |= {"dU_inverted"}  # for the insulation that would meet a limit
_ROW_NUMBER = re.compile(r" \((?:\w+ )?\d+\)$")


def in_language(entry: catalog.Entry, cells: list[Any], language: str) -> list[Any]:
    """The arguments of a call, asking for its text in another language. A wrong one stays."""
    asked = [
        language if p.name == "language" and (is_blank(cell) or LANGUAGE.find(cell)) else cell
        for p, cell in zip(entry.parameters, cells, strict=False)
    ]
    return asked + cells[len(asked) :]


class Made(NamedTuple):
    function: str
    arguments: list[Any]
    cell: Cell
    record: Record | None  # None for the totals
    numbered: list[Any]  # the arguments as the sheet gave them, with a row's number in its name

    def explained(self, language: str = "en") -> catalog.Explanation:
        entry = catalog.find(self.function)
        return catalog.explain(entry.name, in_language(entry, self.arguments, language))

    def lines(self) -> list[dict[str, Text]]:
        """The texts in each line of the table that it returns, by their English headers."""
        tables = [self.explained(language).value or [[]] for language in LANGUAGES]
        return [
            {
                header: Labels(dict(zip(LANGUAGES, cells, strict=True)))
                for header, *cells in zip(tables[0][0], *lines, strict=True)
                if cells[0] and isinstance(cells[0], str)
            }
            for lines in list(zip(*tables, strict=True))[1:]
        ]

    def verdict(self) -> Text:
        """What a check says, in every language."""

        def said(language: str) -> str:
            explained = self.explained(language)
            return str(explained.value or explained.message(language))

        return Labels.by(said)


def owners(entries: Entries) -> dict[tuple[str, int], Record]:
    """The record on each row of each sheet."""
    return {
        (record.origin.sheet, row): record
        for table in lists_of(Entries)
        for record in getattr(entries, table)
        for row in record.origin.rows
    }


def made(calculation: Calculation, layout: Layout, entries: Entries) -> list[Made]:
    """The template's calls; each different one of each record once."""
    records, found = owners(entries), dict[object, Made]()
    for call in sorted(calculation.calls, key=lambda call: call.about_another):
        function, arguments = call.function, [single(each) for each in call.arguments]
        if layout.is_users(call.cell) or (call.about_another and function != _RECORD):
            continue
        if function == _RECORD:
            _, function, *arguments = arguments
        entry, record = catalog.find(function), records.get(call.cell[:2])
        arguments += [None] * (len(entry.parameters) - len(arguments))
        plain = [_plain(entry, at, each) for at, each in enumerate(arguments)]
        key = function, repr(arguments), id(record)
        found.setdefault(key, Made(function, plain, call.cell, record, arguments))
    return list(found.values())


def _plain(entry: catalog.Entry, position: int, argument: Any) -> Any:
    """A template numbers the names of its elements and nodes, to tell its rows apart."""
    name = entry.parameters[position].name if position < len(entry.parameters) else ""
    if name not in ("elements", "nodes") or not isinstance(argument, list):
        return argument
    if "name" not in argument[0]:
        return argument
    at = argument[0].index("name")
    return [
        [*row[:at], _ROW_NUMBER.sub("", row[at]), *row[at + 1 :]] if type(row[at]) is str else row
        for row in argument
    ]


def used(entries: Entries) -> set[int]:
    """The `id` of each construction, window and space that the envelope rests on."""
    spaces = {name_key(e.space) for e in entries.envelope} | {
        name_key(n.space) for n in entries.nodes
    }
    items = {name_key(each.item) for each in entries.envelope}
    items |= {name_key(each.item) for each in entries.space_walls if name_key(each.space) in spaces}
    items |= {name_key(each.outer) for each in entries.windows if name_key(each.name) in items}
    items |= {name_key(name) for each in entries.nodes for name in (each.wall, each.other)}
    return {id(each) for each in entries.items() if each.name and name_key(each.name) in items} | {
        id(each) for each in entries.spaces if each.name and name_key(each.name) in spaces
    }


def counting(calls: Sequence[Made], entries: Entries, b: dict[int, Any]) -> Iterator[Made]:
    """`b` has the factor that each space was given, by its `id`."""
    in_use, general = used(entries), entries.general
    with_U = {id(call.record) for call in calls if call.function == "U_layers"}
    for call in calls:
        record, function = call.record, call.function
        is_idle = (
            function in _FOR_DISPLAY
            or (
                isinstance(record, Construction | Ground | Window | Space)
                and id(record) not in in_use
            )
            or (general.option == "C" and (isinstance(record, Node) or function == DETAILS))
            or (function == "psi_limit" and general.option != "B")
            or (function == "R_layers" and id(record) in with_U)
            or (function == "b_default" and _is_superseded(call, calls, b.get(id(record))))
            or (function == "check_K" and general.K_max is not None)
            or (function == "H_junctions" and call.arguments[0] != general.option)
        )
        if not is_idle:
            yield call


def _is_superseded(default: Made, calls: Sequence[Made], b: object) -> bool:
    others = (call for call in calls if call.record is default.record and call is not default)
    return default.explained().value != b or any(c.function == "b_unheated" for c in others)


def by_name(value: Any) -> Any:
    """A message that names a row by its name alone: the template's own tables are never seen."""
    if type(value) is not Text:
        return value
    if value.template == "Row {number} ({title})":
        return Text("{name}", name=value.values["title"])
    return Text(value.template, **{key: by_name(each) for key, each in value.values.items()})
