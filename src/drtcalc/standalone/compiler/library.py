"""Python's own functions, and our arithmetic and messages, as formulas."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from typing import Any, TypeVar

from drtcalc.catalog import maths
from drtcalc.messages import DRTError, Text, doubt, is_explaining, is_recording
from drtcalc.standalone.compiler.objects import Compiler, Model
from drtcalc.standalone.compiler.terms import (
    FLAG,
    NUMBER,
    TEXT,
    UNSET,
    Term,
    Unmodelled,
    both,
    either,
    negate,
    pick,
    same,
    term,
)
from drtcalc.standalone.compiler.tracing import NOT_COVERED
from drtcalc.standalone.compiler.values import (
    Choice,
    Guarded,
    Items,
    Record,
    Rows,
    by_sort,
    is_known,
    listed,
    over_rows,
    taken_apart,
    truth,
)
from drtcalc.standalone.compiler.words import joined

M = TypeVar("M", bound=Model)
MODELS: dict[Any, Model] = {}


def stands_for(*functions: Any, always: bool = False) -> Callable[[M], M]:
    """Use a model where a cell has a say in the arguments; with `always`, also where none has."""

    def register(model: M) -> M:
        if always:
            model.always = True  # type: ignore[attr-defined]
        MODELS.update(dict.fromkeys(functions, model))
        return model

    return register


def _formula(name: str) -> Model:
    return lambda c, *args: term(name, NUMBER, *map(c.plain, args))


def _members(c: Compiler, values: Any) -> Guarded:
    if isinstance(items := c.items(values), Rows):
        raise Unmodelled("This is not modelled for the rows of a table.")
    return items


def _number(c: Compiler, value: Any) -> Any:
    return c.operate("Mult", 1, value)


for _function, _name in (
    (abs, "ABS"), (math.sqrt, "SQRT"), (math.exp, "EXP"), (math.log, "LN"), (maths.log, "LN"),
    (math.floor, "INT"), (int, "TRUNC"),
):  # fmt: skip
    MODELS[_function] = _formula(_name)

MODELS |= {
    float: _number,
    bool: lambda c, value: truth(value),
    maths.anywhere: lambda c, value: truth(value),
    maths.where: lambda c, test, a, b: c.merge(truth(test), a, b),
    math.ceil: lambda c, x: c.operate("Sub", 0, c.call(math.floor, c.operate("Sub", 0, x))),
    math.hypot: lambda c, *xs: c.call(math.sqrt, c.call(sum, [c.operate("Pow", x, 2) for x in xs])),
    math.isfinite: lambda c, x: True,
    list: lambda c, values: values if isinstance(values, Rows) else listed(_members(c, values)),
    reversed: lambda c, values: c.operate("Index", values, slice(None, None, -1)),
    str: lambda c, value: c.say(value),
    format: lambda c, value, spec: c.say(value, spec),
    (TEXT, "render"): lambda c, text, language: c.say(text),
    (dict, "items"): lambda c, mapping: list(taken_apart(mapping).items()),
    (dict, "values"): lambda c, mapping: list(taken_apart(mapping).values()),
    (Record, "keys"): lambda c, row: listed(_members(c, row)),
    (frozenset, "intersection"): lambda c, a, b: c.operate("BitAnd", c.call(list, b), a),
    (frozenset, "isdisjoint"): lambda c, a, b: negate(
        truth(c.operate("BitAnd", c.call(list, b), a))
    ),
    (frozenset, "issuperset"): lambda c, a, b: negate(truth(c.operate("Sub", c.call(list, b), a))),
}
MODELS[tuple] = MODELS[iter] = MODELS[frozenset] = MODELS[list]
stands_for(is_recording, always=True)(lambda c: True)
stands_for(is_explaining, always=True)(lambda c: True)
stands_for(doubt, always=True)(lambda c, text, /, **values: c.doubt(Text(text, **values)))
# The row at fault is the sheet's own, so a refusal does not name its place.
stands_for((DRTError, "at"), always=True)(lambda c, error, place: error)


@stands_for(math.log1p)
def _log1p(c: Compiler, x: Any) -> Any:
    """LN(1+x) alone would lose the digits of a small x."""
    x = c.plain(x)
    whole = term("+", NUMBER, 1, x)
    kept = term("-", NUMBER, whole, 1)
    exact = term("/", NUMBER, term("*", NUMBER, term("LN", NUMBER, whole), x), kept)
    return pick(term("<", FLAG, term("ABS", NUMBER, x), 1e-12), x, exact)


@stands_for(math.isclose)
def _isclose(c: Compiler, a: Any, b: Any, rel_tol: float = 1e-9, abs_tol: float = 0.0) -> Any:
    margin = c.call(
        max, c.operate("Mult", rel_tol, c.call(max, c.call(abs, a), c.call(abs, b))), abs_tol
    )
    return c.operate("LtE", c.call(abs, c.operate("Sub", a, b)), margin)


@stands_for(round)
def _round(c: Compiler, x: Any, digits: Any = 0) -> Any:
    """Python takes a half to the even side; results are rounded by `round_half_up` instead."""
    return term("ROUND", NUMBER, c.plain(x), c.plain(digits))


@stands_for(math.copysign)
def _copysign(c: Compiler, size: Any, sign: Any) -> Any:
    signed = pick(c.operate("Lt", sign, 0), -1, 1)
    return c.operate("Mult", signed, c.call(abs, size))


@stands_for(sum, math.fsum)
def _sum(c: Compiler, values: Any, start: Any = 0) -> Any:
    items = c.items(values)
    if isinstance(items, Rows):
        value = c.each_row(items, lambda each: c.plain(_number(c, each)))
        return c.operate("Add", start, over_rows("sum", items.table, items.test, value))
    terms = [c.branch(test, lambda: c.narrowed(each), lambda: 0) for test, each in items]  # noqa: B023
    return reduce(lambda total, each: c.operate("Add", total, each), terms, start)


@stands_for(len)
def _length(c: Compiler, values: Any) -> Any:
    items = c.items(values)
    if isinstance(items, Rows):
        return over_rows("count", items.table, items.test, 1)
    return _sum(c, [test for test, _ in items])


def _some(c: Compiler, values: Any, wanted: Callable[[Any], Any]) -> Any:
    items = c.items(values)
    if isinstance(items, Rows):
        return truth(Rows(items.table, both(items.test, wanted(truth(items.value))), 1))
    return either(*(both(test, wanted(truth(each))) for test, each in items))


MODELS[any] = lambda c, values: _some(c, values, lambda flag: flag)
MODELS[all] = lambda c, values: negate(_some(c, values, negate))


def _extreme(name: str) -> Model:
    def model(c: Compiler, *values: Any, default: Any = UNSET) -> Any:
        items = c.items(values[0] if len(values) == 1 else values)
        if isinstance(items, Rows):
            value = c.each_row(items, c.plain)
            found = over_rows(name.lower(), items.table, items.test, value)
            if same(default, 0):  # as a sheet has it
                return found
            there = c.operate("Gt", over_rows("filled", items.table, items.test, value), 0)
        else:
            there, some = either(*(test for test, _ in items)), c.first(items, UNSET)
            each = [c.merge(test, v, some) if test is not True else v for test, v in items]
            found = c.where(there, lambda: term(name, NUMBER, *map(c.plain, each)))
        if default is UNSET:
            c.refuse_if(negate(there), NOT_COVERED)
        return found if there is True else c.merge(there, found, default)

    return model


stands_for(min, maths.minimum)(_extreme("MIN"))
stands_for(max, maths.maximum)(_extreme("MAX"))


@stands_for(sorted)
def _sorted(c: Compiler, values: Any) -> Any:
    items = _members(c, values)
    if is_known([each for _, each in items]):
        return listed(sorted(items, key=lambda item: item[1]))
    if len(items) != 2 or not isinstance(values, list | tuple):
        raise Unmodelled("Sorting more than two cells is not modelled.")
    return [c.call(min, values), c.call(max, values)]


@stands_for(next, always=True)
def _next(c: Compiler, values: Any, *default: Any) -> Any:
    items = c.items(values)
    if not isinstance(items, Rows):
        return c.first(items, *default)
    row = c.first_row(items)
    there = c.operate("Gt", row, 0)
    if not default:
        c.refuse_if(negate(there), NOT_COVERED)
    return c.merge(there, in_row(c, items, row), default[0] if default else UNSET)


def in_row(c: Compiler, rows: Rows, row: Term) -> Any:
    """The member in one row of the sheet."""

    def fetch(value: Any) -> Any:
        if isinstance(value, Term) and value.table is not None:
            return term("at", value.type, value, row)
        if isinstance(value, Choice):
            return Choice(fetch(value.index), value.options)
        if isinstance(value, Record):
            return Record(value.cls, fetch(value.cells), fetch(value.attributes))
        if isinstance(value, Term) or is_known(value):
            return value
        if isinstance(value, dict):
            return {key: fetch(each) for key, each in value.items()}
        if isinstance(value, Text):
            return Text(value.template, **fetch(value.values))
        if isinstance(value, list | tuple):
            return getattr(value, "_make", type(value))(map(fetch, value))
        guarded = value.items if isinstance(value, Items) else value.cases
        return type(value)([(fetch(test), fetch(each)) for test, each in guarded])

    return fetch(rows.value)


@stands_for(map)
def _map(c: Compiler, function: Any, values: Any) -> Any:
    items = c.items(values)
    if isinstance(items, Rows):
        return replace(items, value=c.each_row(items, lambda each: c.call(function, each)))
    return listed([(test, c.where(test, lambda: c.call(function, v))) for test, v in items])  # noqa: B023


@stands_for(dict)
def _dict(c: Compiler, pairs: Any = (), **values: Any) -> Any:
    if not isinstance(pairs, list | tuple) or not is_known([key for key, _ in pairs]):
        raise Unmodelled("A dict whose keys depend on cells is not modelled.")
    return dict(pairs, **values)


@stands_for(zip)
def _zip(c: Compiler, *lists: Any, strict: bool = False) -> Any:
    if not all(isinstance(each, list | tuple) for each in lists):
        raise Unmodelled("Pairing lists of unknown length is not modelled.")
    return list(zip(*lists, strict=strict))


@stands_for(isinstance)
def _isinstance(c: Compiler, value: Any, types: Any) -> Any:
    def has_type(each: Any) -> Any:
        if isinstance(each, Term):
            return isinstance({NUMBER: 0.0, FLAG: True, TEXT: ""}[each.type], types)
        return (
            each.test(lambda o: isinstance(o, types))
            if isinstance(each, Choice)
            else isinstance(each, types)
        )

    return either(*(both(test, has_type(each)) for test, each in by_sort(value).values()))


@stands_for((Record, "get"))
def _get(c: Compiler, row: Record, name: str, default: Any = None) -> Any:
    value = c.operate("Index", row, name)
    return c.branch(c.operate("Is", value, None), lambda: default, lambda: c.narrowed(value))


@stands_for((dict, "get"))
def _get_of_dict(c: Compiler, mapping: Any, key: Any, default: Any = None) -> Any:
    def entry(each: Any) -> Any:
        found = taken_apart(each)
        return c.first([(truth(c.operate("Eq", key, k)), v) for k, v in found.items()], default)

    return c.each_case(list(by_sort(mapping).values()), entry)


@stands_for((TEXT, "join"))
def _join(c: Compiler, separator: str, texts: Any) -> Any:
    return joined(separator, [(test, c.say(text)) for test, text in _members(c, texts)])
