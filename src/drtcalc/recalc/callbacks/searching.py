"""Searches for the nearest value. The engine wants them sorted, and sorts texts its own way."""

from collections.abc import Callable
from itertools import pairwise
from typing import Any

from drtcalc.recalc.callbacks.corrections import (
    NOT_AVAILABLE,
    UNSUPPORTED,
    VALUE_ERROR,
    as_rows,
    sort_key,
)

_ORDER = {float: 0, str: 1, bool: 2}


def last_not_above(wanted: Any, candidates: Any) -> tuple[Any, bool]:
    """MATCH of type 1, a binary search among the values of one type; and were those sorted?"""
    if isinstance(wanted, dict):
        return wanted, True
    wanted = 0.0 if wanted is None else _key(wanted)
    flat = (_key(value) for row in as_rows(candidates) for value in row)
    alike = [(value, rank) for rank, value in enumerate(flat, 1) if type(value) is type(wanted)]
    low, high, found = 0, len(alike) - 1, None
    while low <= high:
        middle = (low + high) // 2
        if alike[middle][0] <= wanted:
            found, low = alike[middle][1], middle + 1
        else:
            high = middle - 1
    return found or NOT_AVAILABLE, all(a <= b for a, b in pairwise(alike))


def lookup(match: Callable[[Any, Any], Any], *arguments: Any) -> Any:
    """LOOKUP, in its two forms."""
    if len(arguments) < 2:
        return VALUE_ERROR
    wanted, rows, results = arguments[0], as_rows(arguments[1]), arguments[2:]
    lines = rows if len(rows[0]) > len(rows) else [list(line) for line in zip(*rows, strict=True)]
    rank = match(wanted, lines[:1])
    values = [value for row in as_rows(results[0]) for value in row] if results else lines[-1]
    if isinstance(rank, dict):
        return rank
    return values[rank - 1] if rank <= len(values) else UNSUPPORTED


def nearest(wanted: Any, candidates: Any, side: float) -> Any:
    """What XLOOKUP settles for: the next value below (side -1) or above (1), in any order."""
    if isinstance(wanted, dict | None):
        return wanted
    values = [v for row in as_rows(candidates) for v in row if not isinstance(v, dict | None)]
    limit = _rank(wanted)
    if side < 0:
        return max((v for v in values if _rank(v) <= limit), key=_rank, default=wanted)
    return min((v for v in values if _rank(v) >= limit), key=_rank, default=wanted)


def _rank(value: Any) -> tuple[int, Any]:
    key = _key(value)
    return _ORDER[type(key)], key


def _key(value: Any) -> Any:
    if isinstance(value, str):
        return sort_key(value)
    return float(value) if type(value) is int else value
