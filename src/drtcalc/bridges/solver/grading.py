"""Points along an interval that crowd towards its corners, where the temperature bends most.

At distance d from a corner whose smallest feature is s, they are evenly spaced in
t = 2·asinh(√(d/s)). Close by d grows with t², which keeps second-order convergence beside a
singular corner. Far away it grows exponentially, which spans a foil and 20 m of soil in few lines.
"""

import math

STEP = 1.2  # of t, at level 0
SOIL = 3500.0  # mm: only soil is so wide, and its heat spreads out, which takes a finer step


def _stretch(d: float, s: float) -> float:
    return 2 * math.asinh(math.sqrt(d / s))


def interval(start: float, end: float, s_1: float, s_2: float, level: float) -> list[float]:
    """The lines of one interval, up to but without its end."""
    length = end - start
    if math.isinf(s_1) and math.isinf(s_2):
        return [start + length * i / 2 ** int(level) for i in range(2 ** int(level))]
    if math.isinf(s_1) or math.isinf(s_2):
        meet = 0.0 if math.isinf(s_1) else length
        s_1 = s_2 = min(s_1, s_2)
    else:  # where both ends ask for the same spacing
        meet = length * (length + s_2) / (2 * length + s_1 + s_2)
    t_1, t_2 = _stretch(meet, s_1), _stretch(length - meet, s_2)
    doublings, part = divmod(level, 1)
    step = STEP / 2.5 if length > SOIL else STEP
    count = math.ceil((t_1 + t_2) / step * 2**part - 1e-9) * 2 ** int(doublings)
    return [
        start + s_1 * math.sinh(t / 2) ** 2
        if (t := i * ((t_1 + t_2) / count)) <= t_1
        else end - s_2 * math.sinh((t_1 + t_2 - t) / 2) ** 2
        for i in range(count)
    ]
