"""Python values that depend on cells: one of some known values, of several types, or a list."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any

from drtcalc.messages import DRTError, Text
from drtcalc.standalone.compiler.terms import (
    FLAG,
    NUMBER,
    TEXT,
    UNSET,
    Symbolic,
    Term,
    both,
    either,
    has_text,
    lookup,
    negate,
    term,
    type_of,
)

Guarded = list[tuple[Any, Any]]  # a test, and the value that there is where it holds


@dataclass(eq=False)
class Choice(Symbolic):
    """The option at `index`, from 1. Whatever Python does to it can be tabulated."""

    index: Term
    options: Sequence[Any]

    def test(self, holds: Callable[[Any], Any]) -> Any:
        return lookup(self.index, [o if o is UNSET else bool(holds(o)) for o in self.options])

    def map(self, function: Callable[[Any], Any]) -> Any:
        return choice(self.index, [o if o is UNSET else function(o) for o in self.options])


@dataclass(eq=False)
class Cases(Symbolic):
    """Values of different sorts, such as a number or None. Just one of the tests holds."""

    cases: Guarded


@dataclass(eq=False)
class Items(Symbolic):
    """A list whose members may be absent."""

    items: Guarded


@dataclass(eq=False)
class Rows(Symbolic):
    """A list with `value` for each row of a table in which `test` holds."""

    table: Any
    test: Any
    value: Any
    order: Any = 1  # -1 from the bottom up
    attributes: dict[str, Any] = field(default_factory=dict)


@dataclass(eq=False)
class Spread(Symbolic):
    """`*rows` in a list. Only a function's result may hold it."""

    rows: Rows


@dataclass(eq=False)
class Record(Symbolic):
    """A mapping of class `cls` whose blank `cells` are absent, with attributes of its own."""

    cls: type
    cells: dict[str, Any]
    attributes: dict[str, Any]


_PLAIN = {int, float, bool, str, type(None), frozenset}
# Nothing is changed once it is made, so what was found out about an object is kept with it.
_known: dict[int, Any] = {}
_identities: dict[int, tuple[Any, Any]] = {}
_numbers: dict[Any, int] = {}


def forget() -> None:
    for memory in (_known, _identities, _numbers):
        memory.clear()


def is_known(value: Any, or_choice: bool = False) -> bool:
    """Whether no cell has a say in it; with `or_choice`, whether it can be tabulated."""
    if type(value) in _PLAIN or id(value) in _known:
        return True
    if isinstance(value, Symbolic):
        return or_choice and isinstance(value, Choice)
    if isinstance(value, DRTError):
        return is_known(value.message, or_choice)
    if isinstance(value, Text):
        parts: Any = (value.template, *value.values.values())
    else:
        parts = value.values() if isinstance(value, dict) else value
    if not isinstance(value, list | tuple | dict | Text):
        return True
    if all(map(is_known, parts)):
        _known[id(value)] = value
        return True
    return or_choice and all(is_known(part, True) for part in parts)


def identity(value: Any) -> Any:
    """Equal for known values that no Python can tell apart."""
    if type(value) in _PLAIN:
        return type(value), value
    if id(value) not in _identities:
        if isinstance(value, list | tuple):
            parts = tuple(map(identity, value))
        elif isinstance(value, dict):
            parts = (*map(identity, value), *map(identity, value.values()))
        elif type(value) is Text:
            parts = (identity(value.template), identity(value.values))
        elif isinstance(value, Choice):
            parts = (id(value.index), identity(value.options))
        else:
            parts = (id(value),)
        _identities[id(value)] = value, _numbers.setdefault((type(value), parts), len(_numbers))
    return _identities[id(value)][1]


def distinct(options: Sequence[Any]) -> tuple[list[Any], list[Any]]:
    """The options without repeats, and the new position of each old one."""
    found: dict[Any, tuple[int, Any]] = {}
    keys = {id(option): option for option in options if option is not UNSET}
    at = {i: found.setdefault(identity(o), (len(found) + 1, o))[0] for i, o in keys.items()}
    return [option for _, option in found.values()], [at.get(id(o), UNSET) for o in options]


def choice(index: Any, options: Sequence[Any]) -> Any:
    if not isinstance(index, Term):
        return index if index is UNSET else options[index - 1]
    different, _ = distinct(options)
    if len(different) < 2:
        return different[0] if different else UNSET
    if all(isinstance(option, bool) for option in different):
        return lookup(index, options)
    return Choice(index, options)


def sort_of(value: Any) -> Any:
    """Values of one sort fit in one formula, or part by part."""
    if isinstance(value, Term):
        return value.type
    for sort, types in ((FLAG, bool), (NUMBER, int | float), (TEXT, str | Text)):
        if isinstance(value, types):
            return sort
    if isinstance(value, Items) or type(value) in (list, tuple):
        return list
    if isinstance(value, dict):
        return type(value), *value
    return DRTError if isinstance(value, DRTError) else type(value)


def by_sort(value: Any) -> dict[Any, tuple[Any, Any]]:
    """For each sort that a value can have: when it has it, and what it then is."""
    if isinstance(value, Cases):
        found: dict[Any, tuple[Any, Any]] = {}
        for test, each in value.cases:
            found |= {sort: (both(test, t), v) for sort, (t, v) in by_sort(each).items()}
        return found
    if not isinstance(value, Choice):
        return {sort_of(value): (True, value)}
    sorts = [UNSET if option is UNSET else sort_of(option) for option in value.options]
    return {
        sort: (
            lookup(value.index, [each if each is UNSET else each == sort for each in sorts]),
            choice(
                value.index,
                [
                    o if each == sort else UNSET
                    for o, each in zip(value.options, sorts, strict=True)
                ],
            ),
        )
        for sort in dict.fromkeys(sorts)
        if sort is not UNSET
    }


def taken_apart(value: Any) -> Any:
    """A choice among tuples or dicts of one sort, as one tuple or dict of choices."""
    if not isinstance(value, Choice):
        return value
    options = [option for option in value.options if option is not UNSET]
    first = options[0]
    if isinstance(first, dict):
        return {key: value.map(lambda o, key=key: o[key]) for key in first}  # type: ignore[misc]
    if not isinstance(first, list | tuple):
        return value
    longest, parts = max(map(len, options)), []
    for i in range(longest):
        part = value.map(lambda o, i=i: o[i] if i < len(o) else UNSET)  # type: ignore[misc]
        parts.append((value.test(lambda o, i=i: i < len(o)), part))  # type: ignore[misc]
    return rebuilt(first, [part for _, part in parts]) if is_named(first) else listed(parts)


def is_named(value: Any) -> bool:
    return isinstance(value, tuple) and hasattr(value, "_fields")


def rebuilt(like: Any, parts: Sequence[Any]) -> Any:
    return like._make(parts) if is_named(like) else type(like)(parts)


def listed(items: Guarded) -> Any:
    items = [(test, value) for test, value in items if test is not False and value is not UNSET]
    return [v for _, v in items] if all(test is True for test, _ in items) else Items(items)


def truth(value: Any) -> Any:
    """What `bool` would give."""
    if isinstance(value, Term):
        if value.type == NUMBER:
            return negate(term("=", FLAG, value, 0))
        return value if value.type == FLAG else has_text(value)
    if isinstance(value, Choice):
        return value.test(bool)
    if isinstance(value, Cases):
        return either(*(both(test, truth(each)) for test, each in value.cases))
    if isinstance(value, Items):
        return either(*(test for test, _ in value.items))
    if isinstance(value, Rows):
        return negate(term("=", FLAG, over_rows("count", value.table, value.test, 1), 0))
    return isinstance(value, Record) or bool(value)


def column(table: Any, test: Any, value: Any) -> Term:
    """A cell in each row, that is blank where the test fails."""
    return term("column", type_of(value), test, value, table=table)


def over_rows(op: str, table: Any, test: Any, value: Any) -> Any:
    return 0 if test is False else term(op, NUMBER, column(table, test, value))
