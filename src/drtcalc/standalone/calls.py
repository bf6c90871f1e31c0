"""A call of the catalogue on cells: its value, and its refusal and doubts in words."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from drtcalc.catalog import record
from drtcalc.catalog.entry import Entry
from drtcalc.catalog.registry import entries, find
from drtcalc.inputs import Row, TableOf
from drtcalc.messages import DRTError, Text
from drtcalc.standalone import arguments, restated  # noqa: F401 (it registers its models)
from drtcalc.standalone.compiler.facts import Facts
from drtcalc.standalone.compiler.library import MODELS
from drtcalc.standalone.compiler.objects import Compiler, Model
from drtcalc.standalone.compiler.terms import (
    ANY,
    FLAG,
    NUMBER,
    UNSET,
    Term,
    Unmodelled,
    concatenate,
    has_text,
    pick,
    term,
)
from drtcalc.standalone.compiler.tracing import END, Doubt, Refused, reasons
from drtcalc.standalone.compiler.values import Record, Rows, is_known, truth

LACKS_FORMULAS = Text("A row lacks its formulas: copy a whole empty row over it, then fill it in.")


class TableArgument(NamedTuple):
    """A range under a header. `lacking` holds where a filled row has no formulas of ours."""

    key: Any
    header: Sequence[Any]
    cells: Sequence[Term]
    lacking: Term


class Outcome(NamedTuple):
    value: Any  # without meaning where there is a refusal
    refusal: Any  # "" where there is none
    row: Any  # of the sheet, that the refusal is about; else 0
    doubts: list[Doubt]


def cell(key: Any, kind: str = ANY, table: Any = None) -> Term:
    """A cell or formula of the caller's, which `key` stands for."""
    return term("input", kind, key, table=table)


def _catalogue_call(entry: Entry, c: Compiler, /, *args: Any, **kwargs: Any) -> Any:
    pairs = zip(entry.parameters, entry.bind(args, kwargs), strict=True)
    values = [
        arguments.argument(c, parameter, _rows(c, parameter.kind, v)) for parameter, v in pairs
    ]
    return c.call(entry.formula, *values)


def _rows(c: Compiler, kind: Any, table: Any) -> Any:
    if isinstance(table, TableArgument):
        return c.once((table.key, kind), lambda: _read_table(c, kind, table))
    if kind.takes_range and not (table is None or isinstance(kind, TableOf)):
        raise Unmodelled("A list as an argument is not modelled.")
    return table


def _read_table(c: Compiler, kind: TableOf, table: TableArgument) -> Any:
    def row(_: None) -> Record:
        cells = {}
        for header, each in zip(table.header, table.cells, strict=True):
            if header is None:
                continue
            if (heading := kind.headers.heading(header)) is None:
                raise Unmodelled(f"The column {header!r} is not known.")
            column = heading.column
            if column.zero_is_blank:
                each = term("IF", ANY, term("=", FLAG, each, 0), "", each)
            cells[column.name] = arguments.read(c, column.kind, each, column.name, heading.unit)
        title = cells.get(kind.label)
        title = c.branch(truth(title), lambda: c.narrowed(title), lambda: "")
        return a_row(c, term("ROW", NUMBER, table=table.key), title, cells)

    c.refuse_if(table.lacking, LACKS_FORMULAS)
    headings = [kind.headers.heading(header) for header in table.header if header is not None]
    units = {heading.column.name: heading.unit for heading in headings if heading}
    value = c.each_row(Rows(table.key, True, None), row)
    rows = Rows(table.key, True, value, attributes={"units": units, "columns": frozenset(units)})
    return c.merge(truth(rows), rows, None)


def a_row(c: Compiler, number: Any = 0, title: Any = "", cells: Any = None) -> Record:
    """A doubt stands beside its row, so it names the row by its title alone."""
    place = Text("{name}", name=c.merge(truth(title), title, Text("This row")), row=number)
    return Record(
        Row, cells or {}, {"number": number, "title": title, "section": "", "place": place}
    )


def _about(text: Text, entry: Entry | None) -> str:
    """The inputs that a message is about, as far as no cell has a say in that."""
    if entry is None or not is_known(text.template):
        return ""
    if isinstance(inner := text.values.get("message"), Text):
        return _about(inner, entry)
    known = {key: value if is_known(value) else None for key, value in text.values.items()}
    return " ".join(record.inputs_named(Text(text.template, **known), entry))


@cache
def _models() -> dict[Any, Model]:
    catalogue = {entry.function: partial(_catalogue_call, entry) for entry in entries()}
    return MODELS | catalogue | {Row: a_row, (Record, "renamed"): lambda c, row, title: row}


class Calls(Compiler):
    """Calls whose formulas share what they have in common."""

    def __init__(self, language: str) -> None:
        super().__init__(language, _models())
        self._entry: Entry | None = None

    def reason(self, refusal: Any) -> Any:
        """With the tag by which a record names the input at fault."""
        about = _about(refusal.message, self._entry) if isinstance(refusal, DRTError) else ""
        return concatenate(self.say(refusal), about and f"{record.SEPARATOR}input={about}", END)

    def doubt(self, text: Any, test: Any = True, row: Any = None, about: Any = "") -> None:
        """As a record has it: without its place, but with its row and its input."""
        if isinstance(text, Text):
            if isinstance(place := text.values.get("place"), Text):
                row = place.values.get("row")
                text = (
                    text.values["message"] if text.values.keys() == {"place", "message"} else text
                )
            about = _about(text, self._entry) if isinstance(text, Text) else ""
        super().doubt(text, test, row, about)

    def outcome(self, name: str, args: Sequence[Any]) -> Outcome:
        self.facts, self.path, self.refusals, self.doubts = Facts(), True, [], []
        self._entry = find(name)
        try:
            value = _catalogue_call(self._entry, self, *args)
        except Refused:
            value = UNSET
        row: Any = 0
        for test, _, at in reversed(self.refusals):
            row = pick(test, 0 if at is None else at, row)
        return Outcome(value, reasons(self.refusals), row, self.doubts)

    def result(self, outcome: Outcome) -> Any:
        """The number or text, or "" where it is refused."""
        if outcome.value is UNSET:
            return ""
        value = self.plain(outcome.value)
        return pick(has_text(outcome.refusal), "", value)
