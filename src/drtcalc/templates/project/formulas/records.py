"""Takes apart the text that `Call.record` leaves in a cell."""

from drtcalc.catalog.record import SEPARATOR
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder
from drtcalc.templates.project.formulas.rules import NO_RESULT, Rule

CHECKED = Text("Checked")
_LONGEST_FIELD = 2000


def field(record: str, name: str, row: str = "") -> str:
    """A field's text, or "". `row` is a formula for the line of a table that it is about."""
    tag = f'"{SEPARATOR}{name} "&{row}&"="' if row else f'"{SEPARATOR}{name}="'
    start = f"FIND({tag},{record})"
    up_to_its_end = f'LEFT({record},FIND("{SEPARATOR}",{record},{start}+1)-1)'
    return f'IFERROR(MID({up_to_its_end},{start}+LEN({tag}),{_LONGEST_FIELD}),"")'


def number(record: str, name: str, row: str = "") -> str:
    return f'IFERROR(VALUE("+"&{field(record, name, row)}),"")'


def has(record: str, name: str, row: str = "") -> str:
    tag = f'"{SEPARATOR}{name} "&{row}&"="' if row else f'"{SEPARATOR}{name}="'
    return f"ISNUMBER(FIND({tag},{record}))"


def reason(book: Binder, record: str) -> str:
    return f"IF({has(record, 'refusal')},{field(record, 'refusal')},{book.quote(NO_RESULT)})"


def inputs(record: str, row: str = "", otherwise: str = "name") -> str:
    """The keys of the cells to colour: those that the message names, if it names any."""
    return f'IF({has(record, "input", row)},{field(record, "input", row)},"{otherwise}")'


def refused(book: Binder, results: str, record: str, otherwise: str = "name") -> Rule:
    """The fault where one of these results, given by their keys, is an error."""
    errors = ",".join(f"ISERROR({{{key}}})" for key in results.split())
    return Rule(f"OR({errors})", reason(book, record), named=inputs(record, "", otherwise))


def doubted(record: str, row: str = "", otherwise: str = "name") -> Rule:
    named = inputs(record, row, otherwise)
    return Rule(has(record, "doubts", row), field(record, "doubts", row), named=named)


def doubted_until_checked(book: Binder, record: str) -> Rule:
    """The argument that answers such a doubt goes by the header of its column."""
    rule = doubted(record)
    return rule._replace(
        words=f'SUBSTITUTE({rule.words}," checked."," "&{book.quote(CHECKED)}&".")'
    )
