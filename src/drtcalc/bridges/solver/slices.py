"""The third dimension of a section with ribs: from the middle of one rib to halfway to the next."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.model import MM, Model, Ribbed, Solid
from drtcalc.bridges.solver.grading import interval


@dataclass(frozen=True, eq=False)
class Zone:
    """A stretch of z in which every fill has one conductivity. Both arrays are per metre of z."""

    conductivity: Floats  # by fill
    weight: Floats  # the share of z that each slice stands for here
    link: Floats  # 1/Δz from each slice to the next


def _conductivities(model: Model, share: float) -> Floats:
    """By fill, at this share of the way from the middle of a rib."""

    def of(solid: Solid) -> float:
        if isinstance(solid, Ribbed) and share < solid.fraction:
            return solid.conductivity_2
        return solid.conductivity

    return np.array([of(fill) if isinstance(fill, Solid) else 0.0 for fill in model.fills])


def zones(model: Model, level: float) -> list[Zone]:
    """A model without ribs has one zone of one slice."""
    if not model.ribs:
        return [Zone(_conductivities(model, 1), np.ones(1), np.empty(0))]
    half = model.ribs[0].spacing * MM / 2
    planes = sorted({0.0, 1.0, *(each.fraction for each in model.ribs)})
    sizes = [np.inf, *[float(np.diff(planes).min())] * (len(planes) - 2), np.inf]
    lines = [
        interval(start, end, s_1, s_2, level)
        for (start, end), (s_1, s_2) in zip(pairwise(planes), pairwise(sizes), strict=True)
    ]
    widths = np.diff(np.concatenate([*lines, [1.0]]))
    owner = np.repeat(np.arange(len(lines)), [len(each) for each in lines])
    return [
        Zone(
            _conductivities(model, start),
            np.convolve(widths * (owner == index), [0.5, 0.5]),
            (owner == index) / (widths * half**2),
        )
        for index, start in enumerate(planes[:-1])
    ]
