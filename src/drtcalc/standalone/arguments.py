"""Cells as checked values: what a `Kind` does in Python, with that kind's own ranges and words."""

import datetime
import re
from collections.abc import Callable
from functools import cache
from typing import Any

from drtcalc import tables
from drtcalc.catalog.declaration import Parameter
from drtcalc.inputs import Date, Flag, FreeText, Keyword, Kind, Number, units
from drtcalc.inputs.dates import _SERIALS as SERIALS
from drtcalc.messages import DRTError, Text
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import (
    ANY,
    FLAG,
    NUMBER,
    TEXT,
    Term,
    Unmodelled,
    both,
    either,
    has_text,
    is_op,
    negate,
    pick,
    term,
)
from drtcalc.standalone.compiler.tracing import Said
from drtcalc.standalone.compiler.values import Cases, Choice, by_sort, is_known

UNKNOWN = "§§§"  # no keyword resembles it
_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_DAY_ZERO = datetime.date(2000, 1, 1)


def refusal_of(run: Callable[[Any], Any], sample: Any, cell: Any) -> DRTError:
    """Python's own refusal of a sample, with the cell where the sample stands."""
    try:
        run(sample)
    except DRTError as error:
        return DRTError(error.message.template, **with_cell(error.message, sample, cell).values)
    raise Unmodelled(f"{sample!r} is not refused.")


def with_cell(text: Text, sample: Any, cell: Any) -> Text:
    return Text(text.template, **{k: cell if v is sample else v for k, v in text.values.items()})


def _keywords(kind: Kind) -> list[Keyword]:
    """The kind itself, or those that its `convert` names."""
    if isinstance(kind, Keyword):
        return [kind]
    convert = type(kind).convert
    named = (getattr(kind, n, convert.__globals__.get(n)) for n in _names(convert.__code__))
    return [each for each in named if isinstance(each, Keyword)]


def _names(code: Any) -> list[str]:
    inner = (name for each in code.co_consts if hasattr(each, "co_names") for name in _names(each))
    return [*code.co_names, *inner]


def _word_groups(kind: Kind) -> list[list[str]]:
    """The spellings of each word. Some kinds also take two words, joined by a plus."""
    groups: dict[Any, list[str]] = {}
    for keyword in _keywords(kind):
        for key, forms in keyword.spellings.items():
            for form in (key, *forms):
                groups.setdefault((id(keyword), keyword.find(form)), []).append(form)
    found = list(groups.values())
    if "+" in type(kind).convert.__code__.co_consts:
        pairs = [list(zip(a[:4], b[:4], strict=False)) for a in found for b in found]
        found += [[plus.join(p) for p in pair for plus in (" + ", "+")] for pair in pairs]
    return found


def one_of(kind: Kind, text: Term, is_filled: Any) -> Choice:
    """The word in a cell; None if it is blank, or else UNKNOWN."""
    groups = _word_groups(kind)
    found = {word.casefold(): (word, n) for n, group in enumerate(groups, 1) for word in group}
    columns = zip(*(each for word, each in found.items() if not {*word} & {*"*?~"}), strict=True)
    spellings, numbers = (term("constants", ANY, each) for each in columns)
    text = text if is_op(text, "TRIM") else term("TRIM", TEXT, text)
    for wild in "*?":  # MATCH would take these for any letters
        text = term("SUBSTITUTE", TEXT, text, wild, "§")
    group = term("INDEX", NUMBER, numbers, term("MATCH", NUMBER, text, spellings, 0))
    index = term("IFERROR", NUMBER, pick(is_filled, group, len(groups) + 1), len(groups) + 2)
    return Choice(index, [*(group[0] for group in groups), None, UNKNOWN])


def _word(c: Compiler, kind: Kind, cell: Term, name: str, is_text: Any) -> Any:
    text = cell
    if isinstance(kind, Flag):  # as a text, TRUE depends on the language of the program
        text = pick(term("ISLOGICAL", FLAG, cell), term("N", NUMBER, cell), cell)
    word = one_of(kind, text, is_text)
    c.labels.setdefault(word.index, name)
    unknown = refusal_of(
        lambda word: _keywords(kind)[0].read(word, name), UNKNOWN, term("TRIM", TEXT, cell)
    )
    c.refuse_if(word.test(lambda option: option is UNKNOWN), unknown)
    return c.narrowed(word)


@cache
def periods() -> list[datetime.date]:
    """The first day of each stretch of time within which no table changes."""
    cells = (
        cell for name in tables.names() for row in tables.load(name).rows for cell in row.values()
    )
    days = {
        datetime.date.fromisoformat(c) for c in cells if isinstance(c, str) and _DAY.fullmatch(c)
    }
    return sorted({Date().convert(SERIALS[0], "", ""), *days})


def _date(c: Compiler, cell: Term, name: str) -> Any:
    """DATE counts as the workbook does, from 1900 or from 1904."""
    days = term(
        "-", NUMBER, term("N", NUMBER, cell), term("DATE", NUMBER, *_DAY_ZERO.timetuple()[:3])
    )
    starts = tuple((day - _DAY_ZERO).days for day in periods())
    last = (Date().convert(SERIALS[1], "", "") - _DAY_ZERO).days
    is_date = both(
        _is_number(cell), c.operate("LtE", starts[0], days), c.operate("LtE", days, last)
    )
    refusal = DRTError("{name} must be a date, such as 18/01/2019, and no text.", name=name)
    c.refuse_if(both(has_text(cell), negate(is_date)), refusal)
    at = term("MATCH", NUMBER, days, term("constants", ANY, starts), 1)
    index = term(
        "IFERROR", NUMBER, term("IF", NUMBER, is_date, at, len(starts) + 1), len(starts) + 1
    )
    return Choice(index, [*periods(), None])


def _is_number(cell: Term) -> Term:
    return term("ISNUMBER", FLAG, cell)


def _sorted_out(c: Compiler, kind: Kind, cell: Term, name: str) -> Any:
    """None for a blank; else a number, a known word or a text, as the kind takes them."""
    if isinstance(kind, Date):
        return _date(c, cell, name)
    if isinstance(kind, FreeText):
        text = term("TRIM", TEXT, term("SUBSTITUTE", TEXT, cell, "¦", "|"))
        return Cases([(has_text(text), text), (negate(has_text(text)), None)])
    filled = has_text(cell)
    if not isinstance(kind, Number):
        if not _keywords(kind):
            raise Unmodelled(f"{type(kind).__name__} is not modelled.")
        return _word(c, kind, cell, name, filled)
    is_number, rest = _is_number(cell), None
    if _keywords(kind):
        rest = _word(c, kind, cell, name, both(filled, negate(is_number)))
    else:
        refusal = DRTError(
            "{name} = {value!r} is text. Type a number, without its unit and with the decimal sign "
            "of this computer.",
            name=name,
            value=term("TRIM", TEXT, cell),
        )
        c.refuse_if(both(filled, negate(is_number)), refusal)
    return c.merge(is_number, term("N", NUMBER, cell), rest)


@stands_for(Kind.read)
def read(c: Compiler, kind: Kind, value: Any, name: str, unit: str = "") -> Any:
    """As `Kind.read`, for a cell or for what another function hands over."""
    if isinstance(value, Term) and (value.type == ANY or (value.type == TEXT and _keywords(kind))):
        value = _sorted_out(c, kind, value, name)

    def converted(each: Any) -> Any:
        each = c.narrowed(each)
        if is_known(each, or_choice=True):
            return c.tabulate(kind.read, [each, name, unit])
        if isinstance(kind, Flag) and each.type == FLAG:
            return each
        return each if isinstance(kind, FreeText) else c.call(kind.convert, each, name, unit)

    if is_known(value, or_choice=True):
        return converted(value)
    return c.each_case(list(by_sort(value).values()), converted)


def argument(c: Compiler, parameter: Parameter, value: Any) -> Any:
    if not parameter.kind.takes_range:
        value = read(c, parameter.kind, value, parameter.name)
    return c.branch(
        c.operate("Is", value, None),
        lambda: c.tabulate(parameter.read, [None]),
        lambda: c.narrowed(value),
    )


@stands_for(Number.number)
def _number(c: Compiler, kind: Number, cell: Any, name: str, unit: str = "") -> Any:
    scale = units.ratio(unit, kind.unit) if unit else (1, 1)
    if scale is None:
        raise Unmodelled(f"{unit} is no unit of {name}.")
    return c.operate("Div", c.operate("Mult", cell, scale[0]), scale[1])


@stands_for(Number.check)
def _check(c: Compiler, kind: Number, value: Any, name: str) -> Any:
    value = c.plain(value)
    refusals: dict[int, tuple[Any, Any]] = {}
    for bound, side in ((kind.low, -1), (kind.high, 1)):
        near = float(f"{bound:.12g}")
        if near == bound:  # allowed itself, and float noise may pass it
            outside = c.operate("Gt" if side > 0 else "Lt", value, near + side * 1e-12 * abs(near))
        else:
            outside = c.operate("GtE" if side > 0 else "LtE", value, near)
        sample = near + side * (abs(near) / 2 or 1.0)
        words = c.reason(refusal_of(lambda sample: Number.check(kind, sample, name), sample, value))
        refusals[id(words)] = either(refusals.get(id(words), [False])[0], outside), words
    for outside, words in refusals.values():
        c.refuse_if(outside, Said(words))
    return value
