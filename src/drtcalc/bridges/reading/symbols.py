"""Drafting symbols: the cross in a timber, the zigzag or the loops in insulation.

A symbol is known by its own form. Any other loose line within an outline may be a chamber that
does not close, and leaving that out would fill the chamber.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from drtcalc.bridges.geometry.painting import SAME_POINT, Shape

TOUCH = 0.5  # mm
SHORTEST_ARM = 0.1  # of the longest at a crossing: less is an overshoot


def has_crossing(lines: Sequence[Shape]) -> bool:
    """Of lines that end wherever they meet."""
    arms: dict[tuple[float, ...], list[float]] = defaultdict(list)
    for line in lines:
        for end in (0, -1):
            arms[line.coords[end]].append(line.length)
    return any(len(each) > 3 and min(each) > SHORTEST_ARM * max(each) for each in arms.values())


def _is_zigzag(line: Shape) -> bool:
    """Whether it gets from one end of its band to the other, from side to side all the way."""
    band = shapely.oriented_envelope(line)
    if band.geom_type != "Polygon":
        return False
    points = shapely.get_coordinates(line) @ np.array([1, 1j])
    corners = shapely.get_coordinates(band)[:4] @ np.array([1, 1j])
    for side, width in ((corners[1], corners[3]), (corners[3], corners[1])):
        local = (points - corners[0]) / (side - corners[0])
        across = local.imag / ((width - corners[0]) / (side - corners[0])).imag - 0.5
        turns = np.count_nonzero(np.diff(np.sign(across[np.abs(across) > 0.3])))
        if turns >= 3 and abs(local[-1].real - local[0].real) > 0.6:
            return True
    return False


def _spans(line: Shape, outlines: Shape) -> bool:
    """A diagonal, a V, or a line of an exploded hatch."""
    ends = shapely.points([line.coords[0], line.coords[-1]])
    is_simple = len(line.simplify(SAME_POINT).coords) <= 3
    return is_simple and bool(shapely.dwithin(outlines, ends, TOUCH).all())


def is_symbol(lines: Sequence[Shape], rings: Sequence[Shape]) -> bool:
    """Whether these connected lines are a symbol within some of the rings."""
    whole = shapely.multilinestrings(list(lines))
    if not rings or (whole & shapely.union_all(rings).buffer(TOUCH)).length < 0.9 * whole.length:
        return False
    if shapely.area(shapely.polygonize(list(lines))) > 0.9 * whole.convex_hull.area > 0:
        return False  # an outline of its own
    outlines = shapely.multilinestrings(shapely.get_exterior_ring(rings))
    return (
        has_crossing(lines)
        or any(map(_is_zigzag, lines))
        or all(_spans(line, outlines) for line in lines)
    )
