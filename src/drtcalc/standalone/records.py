"""The text of `DRT_record_in`, as a formula."""

from typing import Any

from drtcalc.catalog.record import SEPARATOR
from drtcalc.standalone.calls import Calls, Outcome, cell
from drtcalc.standalone.compiler.terms import (
    NUMBER,
    TEXT,
    UNSET,
    Term,
    both,
    concatenate,
    either,
    has_text,
    pick,
    same,
    term,
)
from drtcalc.standalone.compiler.tracing import END, Doubt
from drtcalc.standalone.compiler.values import Spread, by_sort, column
from drtcalc.standalone.compiler.words import joined

_MOST_DOUBTS = 8  # rows of a long table


def record(c: Calls, outcome: Outcome, table: Any) -> Any:
    """`table` is the call's first table, whose rows the record counts from its header."""
    end = term("FIND", NUMBER, END, concatenate(outcome.refusal, END))
    refused = _field("refusal", term("LEFT", TEXT, outcome.refusal, c.operate("Sub", end, 1)))
    if isinstance(outcome.row, Term):
        row = _field("row", _counted(c, outcome.row, table))
        refused = concatenate(refused, pick(c.operate("Gt", outcome.row, 0), row, ""))
    if outcome.value is UNSET:
        return concatenate(SEPARATOR, refused)
    said = concatenate(_doubts(c, outcome.doubts), _value(c, outcome.value))
    return concatenate(SEPARATOR, pick(has_text(outcome.refusal), refused, said))


def _field(tag: Any, text: Any) -> Any:
    return concatenate(tag, "=", text, SEPARATOR)


def _counted(c: Calls, row: Any, table: Any) -> Any:
    return c.operate("Add", c.operate("Sub", row, cell(("top", table), NUMBER)), 1)


def _doubts(c: Calls, doubts: list[Doubt]) -> Any:
    fields = []
    for row in dict.fromkeys(doubt.row for doubt in doubts):
        tests: dict[Any, Any] = {}
        about: Any = ""
        for doubt in (each for each in doubts if each.row is row):
            tests[doubt.words] = either(tests.get(doubt.words, False), doubt.test)
        for doubt in (each for each in reversed(doubts) if each.row is row):
            about = pick(doubt.test, doubt.about, about)
        words = joined(" ", [(test, words) for words, test in tests.items()])
        number = "" if row is None else concatenate(" ", _counted(c, row, _table_of(row)))
        field = _field(concatenate("doubts", number), words)
        if row is not None and not same(about, ""):
            field = concatenate(field, _field(concatenate("input", number), about))
        there = either(*tests.values())
        if row is not None and row.table is not None:
            fields.append(_first_texts(column(row.table, there, field)))
        else:
            fields.append(pick(there, field, ""))
    return concatenate(*fields)


def _first_texts(texts: Term) -> Any:
    """Excel 2016 cannot join a range, so those of a long table are picked one by one."""
    if texts.table.is_short:
        return term("joined", TEXT, texts)
    rows = column(texts.table, has_text(texts), term("ROW", NUMBER, table=texts.table))
    found = (term("nth", NUMBER, rows, n) for n in range(1, _MOST_DOUBTS + 1))
    return concatenate(*(term("at", TEXT, texts, row) for row in found))


def _table_of(row: Term) -> Any:
    """Of the number of each row, or of one row that was singled out."""
    return row.table or next(_table_of(arg) for arg in row.args if isinstance(arg, Term))


def _value(c: Calls, value: Any) -> Any:
    sorts = by_sort(value)
    if set(sorts) == {TEXT}:
        return _field("value", c.say(value))
    if list not in sorts:
        return ""
    (header, *lines), fields = value, []
    for line in lines:
        if isinstance(line, Spread):  # these open with the number of their row
            line = line.rows
            first, *cells = line.value
            text = _cells(c, header[1:], _counted(c, first, line.table), cells)
            fields.append(term("joined", TEXT, column(line.table, line.test, text)))
        else:
            fields.append(_cells(c, header[1:], line[0], line[1:]))
    return concatenate(*fields)


def _cells(c: Calls, header: list[str], first: Any, cells: list[Any]) -> Any:
    fields = []
    for name, value in zip(header, cells, strict=False):
        tag = concatenate(f"{name} ", first)
        for sort, (test, each) in by_sort(value).items():
            if sort == NUMBER:
                fields.append(pick(test, _field(tag, _written(c, c.plain(each))), ""))
            elif sort == TEXT:
                fields.append(pick(both(test, has_text(c.say(each))), _field(tag, c.say(each)), ""))
    return concatenate(*fields)


def _written(c: Calls, number: Any) -> Any:
    """Whole digits and an exponent, which VALUE reads whatever the decimal sign."""

    def scaled(digits: int) -> Any:
        whole = term("ROUND", NUMBER, c.operate("Mult", number, 10.0**digits), 0)
        return concatenate(whole, f"E-{digits}")

    return pick(c.operate("Lt", c.call(abs, number), 100), scaled(12), scaled(6))
