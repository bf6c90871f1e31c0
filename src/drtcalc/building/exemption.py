"""The 2 % exemption: how much area must be exempted for a mean U to pass."""

from math import ceil, floor, fsum, inf
from typing import NamedTuple

EXEMPT_SHARE = 0.02


class Copies(NamedTuple):
    """The identical windows of one row."""

    U: float
    A_each: float
    A_all: float


def ceiling_of(limit: float) -> float:
    """A mean passes, once rounded to two decimals, while it stays under this."""
    return floor(limit * 100 + 1e-9) / 100 + 0.005 - 1e-9


def area_taken(copies: Copies, ceiling: float, excess: float, room: float) -> float:
    """The whole windows of one row that are needed to remove `excess`, and that fit in `room`."""
    U, A_each, A_all = copies
    if excess <= 1e-12 or U <= ceiling:
        return 0.0
    needed = ceil(excess / (U - ceiling) / A_each - 1e-9) * A_each
    fitting = floor(min(room, A_all + A_each) / A_each + 1e-9) * A_each
    return max(0.0, min(needed, fitting, A_all))


def _worst_first(windows: list[Copies], limit: float, room: float) -> float | None:
    """None where the windows that fit in `room` are not enough."""
    ceiling = ceiling_of(limit)
    excess = fsum((copies.U - ceiling) * copies.A_all for copies in windows)
    exempted = 0.0
    for copies in sorted(windows, reverse=True):
        taken = area_taken(copies, ceiling, excess, room - exempted)
        exempted, excess = exempted + taken, excess - (copies.U - ceiling) * taken
    return exempted if excess <= 1e-12 else None


def area_to_exempt(windows: list[Copies], limit: float, room: float) -> float:
    """Area of the whole windows without which the mean passes; within `room` if that can be."""
    within = _worst_first(windows, limit, room)
    needed = _worst_first(windows, limit, inf) if within is None else within
    return fsum(copies.A_all for copies in windows) if needed is None else needed
