"""From the lines of a layer, as people draw them, to areas."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

import numpy as np
import shapely

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.painting import SAME_POINT, Shape, groups, polygons_in, weld
from drtcalc.bridges.model import Point
from drtcalc.bridges.reading.entities import Layer
from drtcalc.bridges.reading.symbols import has_crossing, is_symbol

OPEN_ENDS = 0.5  # mm by which the lines of one outline may miss or overshoot each other
GAP = 0.1001  # mm by which neighbouring shapes may
STRAY = 5.0  # mm: a straight line this far from every loose end belongs to no outline


@dataclass(frozen=True)
class Areas:
    shapes: list[Shape]
    open_at: Point | None  # the loose end of an outline that does not close
    strays: list[Point]  # lone straight lines
    symbols: int  # how many drafting symbols were left out


def areas(layer: Layer, others: Sequence[Shape] = ()) -> Areas:
    """A ring within a ring of the same layer is a hole in it, and so on inwards.

    `others` are shapes of other layers in which this one may have drafting symbols.
    """
    hatches = [[part for ring in rings for part in _enclosed(ring)] for rings in layer.hatches]
    is_ring = [_is_closed(line) and not _crosses_itself(line) for line in layer.lines]
    rings = [part for line in compress(layer.lines, is_ring) for part in _enclosed(line)]
    filled = [ring for group in hatches for ring in group]
    loose = [line for line, closed in zip(layer.lines, is_ring, strict=True) if not closed]
    joined, leftovers, symbols = _sorted(_networks(loose), [*rings, *filled, *others])
    rings += joined
    # A hatch has the last word on the outlines that it fills.
    tree = shapely.STRtree(filled)
    rings = [ring for ring in rings if not any(_same(ring, filled[i]) for i in tree.query(ring))]
    shapes = [shape for group in (*hatches, rings) for shape in _nested(group)]

    drawn = shapely.union_all([ring.exterior for ring in rings + filled]).buffer(OPEN_ENDS)
    leftovers = [line for line in leftovers if not drawn.covers(line)]  # doubles and overshoots
    ends = [shapely.MultiPoint([line.coords[0], line.coords[-1]]) for line in leftovers]
    near = shapely.STRtree(ends).query(np.array(ends, dtype=object), "dwithin", STRAY)
    crowded = set(near[0][near[0] != near[1]].tolist())
    for index, line in enumerate(leftovers):
        if index in crowded or len(line.simplify(SAME_POINT).coords) > 2:
            return Areas(shapes, line.coords[0], [], symbols)
    return Areas(shapes, None, [line.coords[0] for line in leftovers], symbols)


def _is_closed(line: Floats) -> bool:
    """Whether the ends meet, as they do not for a short line or a small arc."""
    length = np.linalg.norm(np.diff(line, axis=0), axis=1).sum()
    return len(line) > 3 and bool(np.linalg.norm(line[-1] - line[0]) <= min(OPEN_ENDS, length / 50))


def _enclosed(ring: Floats) -> list[Shape]:
    if len(ring) < 3:
        return []
    return polygons_in(shapely.make_valid(shapely.Polygon(ring), method="structure"))


def _merged(net: Shape) -> list[Shape]:
    return list(shapely.get_parts(shapely.line_merge(net)))


def _crosses_itself(ring: Floats) -> bool:
    """As a cross does that is drawn in one stroke."""
    line = shapely.LineString(ring)
    return not line.is_simple and has_crossing(_merged(shapely.union_all([line])))


def _networks(lines: list[Floats]) -> list[list[Shape]]:
    """Loose lines joined across small gaps, cut where they meet, and grouped by what connects."""
    if not lines:
        return []
    net = shapely.union_all([shapely.LineString(line) for line in weld(lines, SAME_POINT)])
    pieces = [shapely.get_coordinates(part) for part in shapely.get_parts(net) if part.length]
    if not pieces:
        return []
    pieces += _links(pieces)
    net = shapely.union_all([shapely.LineString(line) for line in weld(pieces, SAME_POINT)])
    parts = np.array(_merged(net), dtype=object)
    group = groups(len(parts), shapely.STRtree(parts).query(parts, "intersects").T)
    return [list(parts[group == each]) for each in np.unique(group)]


def _sorted(
    networks: list[list[Shape]], hosts: list[Shape]
) -> tuple[list[Shape], list[Shape], int]:
    """The rings that loose lines make, the lines that are left over, and the count of symbols."""
    cuts = [shapely.polygonize_full(network) for network in networks]
    # Lines within an outline that touch it divide it into faces, which are one shape.
    faces = [[shapely.Polygon(face.exterior) for face in polygons_in(cut[0])] for cut in cuts]
    own = [polygons_in(shapely.union_all(each)) for each in faces]
    owner = [-1] * len(hosts) + [index for index, each in enumerate(own) for _ in each]
    every = hosts + [ring for each in own for ring in each]
    tree = shapely.STRtree(every)
    rings, leftovers, symbols = [], [], 0
    for index, (network, (_, *rest)) in enumerate(zip(networks, cuts, strict=True)):
        near = tree.query(shapely.multilinestrings(network))
        if is_symbol(network, [every[i] for i in near if owner[i] != index]):
            symbols += 1
            continue
        rings += own[index]
        is_divided = len(faces[index]) > len(own[index])
        for line in _merged(shapely.union_all(rest)):
            is_within = is_divided and any(
                ring.buffer(OPEN_ENDS).covers(line) for ring in own[index]
            )
            if line.length <= OPEN_ENDS:
                continue
            if is_within or is_symbol([line], own[index]):
                symbols += 1
            else:
                leftovers.append(line)
    return rings, leftovers, symbols


def _links(pieces: list[Floats]) -> list[Floats]:
    """Short lines from each loose end to the nearest other one, or else to the nearest line."""
    ends = [(tuple(piece[i]), owner) for owner, piece in enumerate(pieces) for i in (0, -1)]
    count = Counter(end for end, _ in ends)
    loose = [(shapely.Point(end), owner) for end, owner in ends if count[end] == 1]
    lines = np.array([shapely.LineString(piece) for piece in pieces], dtype=object)
    tips = np.array([point for point, _ in loose], dtype=object)
    near_tips, near_lines = shapely.STRtree(tips), shapely.STRtree(lines)
    links = []
    for index, (point, owner) in enumerate(loose):
        if (
            lines[owner].length <= OPEN_ENDS
            and count[tuple(pieces[owner][0])] != count[tuple(pieces[owner][-1])]
        ):
            continue  # an overshoot
        targets = [tips[i] for i in near_tips.query(point, "dwithin", OPEN_ENDS) if i != index]
        targets = [tip for tip in targets if point.distance(tip) < lines[owner].length / 2] or [
            lines[i] for i in near_lines.query(point, "dwithin", OPEN_ENDS) if i != owner
        ]
        if targets:
            nearest = min(targets, key=point.distance)
            links.append(shapely.get_coordinates(shapely.shortest_line(point, nearest)))
    return links


def _same(one: Shape, other: Shape) -> bool:
    if np.abs(np.subtract(one.bounds, other.bounds)).max() > GAP:
        return False
    return bool(one.symmetric_difference(other).area < min(GAP * one.length, 0.05 * one.area))


def _nested(rings: list[Shape]) -> list[Shape]:
    rings = sorted(rings, key=lambda ring: -ring.area)
    tree = shapely.STRtree(rings)
    depth: dict[int, int] = {}
    holes: dict[int, list[Shape]] = {}
    for index, ring in enumerate(rings):
        around = [
            other
            for other in sorted(tree.query(ring).tolist())
            if other in depth and ring.difference(rings[other]).area < 0.01 * ring.area
        ]
        if any(_same(ring, rings[other]) for other in around):
            continue
        depth[index] = depth[around[-1]] + 1 if around else 0
        if depth[index] % 2:
            holes[around[-1]].append(ring)
        else:
            holes[index] = []
    return [
        part
        for index, inner in holes.items()
        for part in polygons_in(rings[index].difference(shapely.union_all(inner)))
        if part.area > SAME_POINT * part.length
    ]


def without_gaps(shapes: list[Shape]) -> tuple[list[Shape], Point | None]:
    """The shapes, made to meet where they nearly do; and the place that moved most, if any."""
    # The thinnest come first, and so stay put.
    order = sorted(range(len(shapes)), key=lambda i: shapes[i].area / shapes[i].length)
    rings, owner = shapely.get_rings([shapes[i] for i in order], return_index=True)
    lines = weld([shapely.get_coordinates(ring) for ring in rings], GAP)
    result = list(shapes)
    for position, index in enumerate(order):
        outline, *holes = (lines[i] for i in np.flatnonzero(owner == position))
        welded = shapely.Polygon(outline, holes)
        # A foil would collapse: it stays as drawn, over its neighbours.
        if welded.is_valid and abs(welded.area / shapes[index].area - 1) < 0.3:
            result[index] = shapely.remove_repeated_points(welded)
    before, after = shapely.union_all(shapes), shapely.union_all(result)
    gained = [p for p in polygons_in(after.difference(before)) if p.area > SAME_POINT * p.length]
    largest = max(gained, key=lambda part: part.area, default=None)
    return result, largest.point_on_surface().coords[0] if largest else None
