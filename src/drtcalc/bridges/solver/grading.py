"""Points along an interval that crowd towards its corners, where the temperature bends most.

At distance d from a corner whose smallest feature is s, they are evenly spaced in
t = 2·asinh(√(d/s)). Close by d grows with t², which keeps second-order convergence beside a
singular corner. Far away it grows exponentially, which spans a foil and 20 m of soil in few lines.
"""

import math

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats

STEP = 1.2  # of t, at level 0
SOIL = 3500.0  # mm: only soil is so wide, and its heat spreads out, which takes a finer step


def _stretch(d: float, s: float) -> float:
    return 2 * math.asinh(math.sqrt(d / s))


def interval(length: float, s_1: float, s_2: float, level: float) -> Floats:
    """The lines of one interval, from 0 up to but without `length`."""
    if math.isinf(s_1) and math.isinf(s_2):
        return np.linspace(0, length, 2 ** int(level), endpoint=False)
    if math.isinf(s_1) or math.isinf(s_2):
        meet = 0.0 if math.isinf(s_1) else length
        s_1 = s_2 = min(s_1, s_2)
    else:  # where both ends ask for the same spacing
        meet = length * (length + s_2) / (2 * length + s_1 + s_2)
    t_1, t_2 = _stretch(meet, s_1), _stretch(length - meet, s_2)
    doublings, part = divmod(level, 1)
    step = STEP / 2.5 if length > SOIL else STEP
    count = math.ceil((t_1 + t_2) / step * 2**part - 1e-9) * 2 ** int(doublings)
    t = np.arange(count) * ((t_1 + t_2) / count)
    from_start = s_1 * np.sinh(t / 2) ** 2
    from_end = length - s_2 * np.sinh((t_1 + t_2 - t) / 2) ** 2
    return np.asarray(np.where(t <= t_1, from_start, from_end))
