"""Takes apart the text that `Call.record` leaves in a cell."""

from drtcalc.catalog.record import SEPARATOR
from drtcalc.templates.kit import Binder
from drtcalc.templates.project.formulas.rules import NO_RESULT, Rule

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


def refused(book: Binder, results: str, record: str, cells: str = "") -> Rule:
    """The fault where one of these results, given by their keys, is an error."""
    errors = ",".join(f"ISERROR({{{key}}})" for key in results.split())
    return Rule(f"OR({errors})", reason(book, record), cells, field(record, "input"))


def doubted(record: str, row: str = "", cells: str = "") -> Rule:
    found = has(record, "doubts", row)
    return Rule(found, field(record, "doubts", row), cells, field(record, "input", row))
