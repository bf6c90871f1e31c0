"""Sorting the rows of a table, as far as a sheet can. Each is given in Python and as formulas."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from math import fsum
from typing import Any, TypeVar

from drtcalc.standalone.compiler.library import in_row, stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import NUMBER, TEXT, concatenate, either, term
from drtcalc.standalone.compiler.values import Rows, column

T = TypeVar("T")
F = TypeVar("F", bound=Callable[..., Any])


def restates(*originals: Any) -> Callable[[F], F]:
    """Compile this function wherever the original is called on cells."""

    def register(function: F) -> F:
        stands_for(*originals)(lambda c, /, *args, **kwargs: c.interpret(function, *args, **kwargs))
        return function

    return register


def one_after_other(upper: list[T], lower: list[T]) -> list[T]:
    """Rows of one table, of which the `upper` all stand above the `lower`."""
    return upper + lower


@stands_for(one_after_other)
def _one_after_other(c: Compiler, upper: Rows, lower: Rows) -> Rows:
    value = c.merge(upper.test, upper.value, lower.value)
    return Rows(upper.table, either(upper.test, lower.test), value)


def numbered(items: Iterable[T]) -> list[tuple[T, int]]:
    """Each item with a number below 1000, that tells it from those around it."""
    return [(item, number % 1000) for number, item in enumerate(items)]


@stands_for(numbered)
def _numbered(c: Compiler, rows: Rows) -> Rows:
    number = term("MOD", NUMBER, term("ROW", NUMBER, table=rows.table), 1000)
    return replace(rows, value=(rows.value, number))


def largest(items: Iterable[T], key: Callable[[T], float], count: int) -> list[T | None]:
    """So many of the first by descending key, filled up with None. No two keys may be equal."""
    return [*sorted(items, key=key, reverse=True), *[None] * count][:count]


@stands_for(largest)
def _largest(c: Compiler, rows: Rows, key: Any, count: int) -> list[Any]:
    negative = c.each_row(rows, lambda each: c.operate("Mult", -1, c.call(key, each)))
    keys = column(rows.table, rows.test, negative)
    found = []
    for n in range(1, count + 1):
        row = term("nth", NUMBER, keys, n)
        found.append(c.merge(c.operate("Gt", row, 0), in_row(c, rows, row), None))
    return found


def with_sum_before(
    items: Sequence[T], key: Callable[[T], float], amount: Callable[[T], float]
) -> list[tuple[T, float]]:
    """Each item, and the amount of all those with a larger key. Keys are whole numbers."""
    return [(one, fsum(amount(x) for x in items if key(x) > key(one))) for one in items]


@stands_for(with_sum_before)
def _with_sum_before(c: Compiler, rows: Rows, key: Any, amount: Any) -> Rows:
    own, amounts = (c.each_row(rows, lambda each: c.plain(c.call(f, each))) for f in (key, amount))  # noqa: B023
    keys, amounts = (column(rows.table, rows.test, each) for each in (own, amounts))
    before = term("beside", NUMBER, "SUMIF", concatenate(">", keys), keys, amounts)
    return replace(rows, value=(rows.value, before))


def with_rank(items: Sequence[T], name: Callable[[T], Any]) -> list[tuple[T, int]]:
    """Each item, and how many come before it in the alphabet."""
    return [(one, sum(name(x) < name(one) for x in items)) for one in items]


@stands_for(with_rank)
def _with_rank(c: Compiler, rows: Rows, name: Any) -> Rows:
    own = c.each_row(rows, lambda each: c.say(c.call(name, each)))
    names = column(rows.table, rows.test, concatenate("x", own))
    rank = term("beside", NUMBER, "COUNTIF", term("&", TEXT, "<", names), names)
    return replace(rows, value=(rows.value, rank))
