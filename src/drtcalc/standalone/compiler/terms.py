"""Formulas as a graph. Equal formulas are one object, so each is calculated once in a sheet."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NoReturn
from weakref import WeakValueDictionary

NUMBER, FLAG, TEXT, ANY = "number", "flag", "text", "any"
UNSET: Any = type("Unset", (), {"__repr__": lambda _: "UNSET"})()  # where no case can arrive
SUMS = (
    "sum",
    "min",
    "max",
    "count",
    "filled",
    "first",
    "nth",
    "at",
    "joined",
)  # over a table's rows
_MAY_FAIL = {"/", "^", "LN", "SQRT", "EXP", "SUMPRODUCT"}
HUGE = 1e300  # stands for infinity
_SPELT_OUT = 3  # levels of IF


class Unmodelled(Exception):
    """Python that has no plain formula. The compiler stops rather than guess."""


class Symbolic:
    """A value that is only known in the sheet. It may not slip into ordinary Python."""

    def _stop(self, *_: object) -> NoReturn:
        raise Unmodelled("A cell's value reached Python that is not modelled.")

    __bool__ = __str__ = __format__ = __eq__ = __iter__ = __float__ = __index__ = _stop
    __hash__ = object.__hash__


class Term(Symbolic):
    """`table` is set where the term has a value for each row of that table."""

    op: str
    args: tuple[Any, ...]
    type: str
    table: Any
    may_fail: bool
    may_be_error: bool  # also by a sum over rows of which one fails
    opposite: Any = None
    is_list: bool  # of constants, inside a look-up or a SUMPRODUCT


_terms: WeakValueDictionary[tuple[Any, ...], Term] = WeakValueDictionary()


def _key(arg: Any) -> Any:
    if isinstance(arg, tuple):  # of constants
        return arg, tuple(map(type, arg)).count(bool)
    return (id(arg),) if isinstance(arg, Term) else (arg, isinstance(arg, bool))


def term(op: str, kind: str, *args: Any, table: Any = None) -> Term:
    key = (op, kind, table, *map(_key, args))
    if (found := _terms.get(key)) is None:
        parts = [arg for arg in args if isinstance(arg, Term)]
        tables = {table, *(part.table for part in parts)} - {None}
        if len(tables) > 1 and op not in SUMS:
            raise Unmodelled("A formula mixes the rows of two tables.")
        found = _terms[key] = Term()
        found.op, found.args, found.type = op, args, kind
        found.table = None if op in SUMS else next(iter(tables), None)
        is_safe = op in ("/", "^") and not isinstance(args[1], Term) and args[1] >= 1
        catches = op in ("reason", "IFERROR", "COUNT")
        stops_it = catches or (op in SUMS and op != "at")
        inherits = not stops_it and any(part.may_fail for part in parts)
        found.may_fail = (op in _MAY_FAIL and not is_safe) or inherits
        found.may_be_error = found.may_fail or (not catches and any(p.may_be_error for p in parts))
        takes_lists = op in ("SUMPRODUCT", "MATCH", "INDEX")
        found.is_list = op == "constants" or (not takes_lists and any(p.is_list for p in parts))
    return found


def is_op(value: Any, *ops: str) -> bool:
    return isinstance(value, Term) and value.op in ops


def type_of(value: Any) -> str:
    if isinstance(value, Term):
        return value.type
    return FLAG if isinstance(value, bool) else TEXT if isinstance(value, str) else NUMBER


def same(a: Any, b: Any) -> bool:
    return a is b or bool(_key(a) == _key(b))


def negate(a: Any) -> Any:
    if isinstance(a, bool):
        return not a
    if a.opposite is None:
        if a.op == "lookup":
            a.opposite = term("lookup", FLAG, a.args[0], tuple(not flag for flag in a.args[1]))
        else:
            a.opposite = term("NOT", FLAG, a)
        a.opposite.opposite = a
    return a.opposite


def _connect(op: str, neutral: bool, flags: Iterable[Any]) -> Any:
    parts: dict[int, Any] = {}
    for flag in flags:
        for part in flag.args if is_op(flag, op) else [flag]:
            key = id(part)
            if is_op(part, "lookup"):  # tests of one keyword become one test
                key = -id(part.args[0])
                if key in parts:
                    pairs = zip(parts[key].args[1], part.args[1], strict=True)
                    part = lookup(part.args[0], [(all if neutral else any)(p) for p in pairs])
            if part is (not neutral) or (isinstance(part, Term) and id(negate(part)) in parts):
                return not neutral
            if part is not neutral:
                parts[key] = part
    if len(parts) < 2:
        return next(iter(parts.values()), neutral)
    return term(op, FLAG, *parts.values())


def both(*flags: Any) -> Any:
    return _connect("AND", True, flags)


def either(*flags: Any) -> Any:
    return _connect("OR", False, flags)


def pick(test: Any, a: Any, b: Any) -> Any:
    if isinstance(test, bool):
        return a if test else b
    if a is UNSET or b is UNSET or same(a, b):
        return b if a is UNSET else a
    if test.op == "NOT":
        return pick(test.args[0], b, a)
    if is_op(a, "IF") and a.args[0] is test:
        return pick(test, a.args[1], b)
    if is_op(b, "IF") and b.args[0] is test:
        return pick(test, a, b.args[2])
    if type_of(a) == type_of(b) == FLAG:
        if isinstance(a, bool) or a is test:
            return both(negate(test), b) if a is False else either(test, b)
        if isinstance(b, bool) or b is test:
            return either(negate(test), a) if b is True else both(test, a)
    return term("IF", type_of(a) if type_of(a) == type_of(b) else ANY, test, a, b)


def is_spelt_out(index: Any, depth: int = _SPELT_OUT) -> bool:
    """Whether it picks among a few constants, so that a look-up by it is written as IFs."""
    if not isinstance(index, Term):
        return True
    return (
        depth > 0 and index.op == "IF" and all(is_spelt_out(x, depth - 1) for x in index.args[1:])
    )


def lookup(index: Any, values: Sequence[Any]) -> Any:
    """The value at a position, from 1."""
    if not isinstance(index, Term):
        return values[index - 1]
    known = [value for value in values if value is not UNSET]
    if all(same(value, known[0]) for value in known):
        return known[0] if known else UNSET
    if index.op == "lookup":
        return lookup(index.args[0], [values[i - 1] for i in index.args[1]])
    if is_spelt_out(index):
        test, a, b = index.args
        return pick(test, lookup(a, values), lookup(b, values))
    kinds = {type_of(each) for each in dict(zip(map(type, known), known, strict=True)).values()}
    kind = kinds.pop() if len(kinds) == 1 else ANY
    filler = {FLAG: False, NUMBER: known[0]}.get(kind, "")  # a position must stay in range
    filled = tuple(filler if value is UNSET else value for value in values)
    if kind == NUMBER and math.inf in map(abs, filled):
        filled = tuple(max(-HUGE, min(value, HUGE)) for value in filled)
    if kind == NUMBER and filled == tuple(range(1, len(filled) + 1)):
        return index
    return term("lookup", kind, index, filled)


def concatenate(*texts: Any) -> Any:
    parts: list[Any] = []
    for text in texts:
        if isinstance(text, str) and parts and isinstance(parts[-1], str):
            parts[-1] += text
        elif not same(text, ""):
            parts.append(text)
    return term("&", TEXT, *parts) if len(parts) > 1 else next(iter(parts), "")


def has_text(text: Any) -> Any:
    if isinstance(text, str):
        return text != ""
    if text.op == "lookup":
        return lookup(text.args[0], [value != "" for value in text.args[1]])
    if text.op == "&" and any(isinstance(part, str) for part in text.args):
        return True
    return negate(term("=", FLAG, text, ""))
