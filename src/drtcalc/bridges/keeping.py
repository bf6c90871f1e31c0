"""What is worked out once for a model, and kept for the next cell that asks about it."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., object])

_clearers: list[Callable[[], None]] = []


def kept(count: int) -> Callable[[Function], Function]:
    """Keep so many results of a function, until `forget`. Callers must not change them."""

    def keep(function: Function) -> Function:
        cached = lru_cache(maxsize=count)(function)
        _clearers.append(cached.cache_clear)
        return cast(Function, cached)

    return keep


def forget() -> None:
    for clear in _clearers:
        clear()
