"""Sorting the air of a section into open air and cavities (ISO 10077-2:2012, §6.3 and §6.4).

The air is cut at every slit. What the room or the weather reaches without crossing one is open,
and that includes the well ventilated cavities. What they reach through slits wider than 2 mm is
slightly ventilated, and the rest is unventilated.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from drtcalc.bridges.frames.cavities import CLOSED_SLIT
from drtcalc.bridges.frames.throats import ROUNDING, throats, widths
from drtcalc.bridges.geometry.arrays import Floats, Indices
from drtcalc.bridges.geometry.painting import (
    SAME_POINT,
    Shape,
    cut,
    groups,
    polygons_in,
    weld,
    welded_shapes,
)

SPECK = 1e-3  # mm²: an area that only rounding can have made


@dataclass(frozen=True)
class Pocket:
    shape: Shape
    ventilated: bool


@dataclass(frozen=True)
class SortedAir:
    open: list[Shape]  # connected bodies of open air
    pockets: list[Pocket]


def sort_air(
    space: Shape, barrier: Shape, planes: list[Shape], paints: list[Shape], widest: float
) -> SortedAir:
    """Sort what `barrier` leaves of `space`.

    `planes` are slabs beyond the cut planes, `paints` are where the user drew each environment,
    and `widest` is the limit of a slit.
    """
    hull = barrier.convex_hull
    walls, spaces = [*polygons_in(barrier), *planes], polygons_in(space)
    welded = welded_shapes(walls + spaces, 2 * SAME_POINT)
    barrier = shapely.union_all(welded[: len(walls)])
    air = shapely.union_all(welded[len(walls) :]).difference(barrier)
    if air.is_empty:
        return SortedAir([], [])

    chords = throats(barrier, widest)
    # A cut plane is a plane of symmetry: beside it, the drawing holds half of a slit.
    halves = shapely.dwithin(shapely.MultiPolygon(planes), shapely.linestrings(chords), ROUNDING)
    width = widths(chords) * np.where(halves, 2, 1)
    chords, width = chords[width <= widest + ROUNDING], width[width <= widest + ROUNDING]

    rings = map(shapely.get_coordinates, shapely.get_rings(polygons_in(air)))
    faces = cut(map(shapely.LineString, weld([*rings, *chords], 2 * SAME_POINT)))
    shapely.prepare(air)
    faces = faces[shapely.contains(air, shapely.point_on_surface(faces))]
    pairs, slit, lines = _neighbours(faces, chords, width)
    is_open = _sources(faces, hull, paints)

    wide = slit > CLOSED_SLIT + ROUNDING
    while True:
        shut = ~is_open[pairs]
        group = groups(len(faces), pairs[wide & shut.all(axis=1)])
        mouths = np.flatnonzero(wide & (shut.sum(axis=1) == 1))
        behind = group[pairs[mouths][shut[mouths]]]
        shallow = [
            each
            for each in np.unique(behind)
            if _shallow(faces[group == each], lines[mouths[behind == each]])
        ]
        if not shallow:
            break
        is_open |= np.isin(group, shallow)

    ventilated = np.isin(group, behind)
    pockets = [
        Pocket(shape, kind)
        for kind, which in ((False, ~is_open & ~ventilated), (True, ventilated))
        for shape in polygons_in(shapely.union_all(faces[which]))
        if shape.area > SPECK
    ]
    return SortedAir(polygons_in(shapely.union_all(faces[is_open])), pockets)


def _neighbours(faces: Any, chords: Floats, width: Floats) -> tuple[Indices, Floats, Any]:
    """Pairs of faces that share a line, the width of the slit there, and that line."""
    pairs = shapely.STRtree(faces).query(faces, "intersects").T
    pairs = pairs[pairs[:, 0] < pairs[:, 1]]
    lines = shapely.intersection(faces[pairs[:, 0]], faces[pairs[:, 1]])
    shared = shapely.length(lines) > SAME_POINT
    pairs, lines = pairs[shared], lines[shared]
    slit = np.zeros(len(pairs))
    parts, owner = shapely.get_parts(lines, return_index=True)
    real = shapely.length(parts) > 0
    middles = shapely.line_interpolate_point(parts[real], 0.5, normalized=True)
    part, chord = shapely.STRtree(shapely.linestrings(chords)).query_nearest(middles)
    np.maximum.at(slit, owner[real][part], width[chord])
    return pairs, slit, lines


def _sources(faces: Any, hull: Shape, paints: list[Shape]) -> Indices:
    """The faces that are open air for certain: painted, and not in the hollow of a profile."""
    outlying = shapely.area(shapely.difference(faces, hull)) > 1.0
    sources = np.zeros(len(faces), dtype=bool)
    for paint in paints:
        painted = shapely.area(shapely.intersection(faces, paint))
        if (outlying & (painted > SPECK)).any():
            sources |= outlying & (painted > SPECK)
        elif (painted > SPECK).any():
            sources[painted.argmax()] = True
    return np.asarray(sources)


def _shallow(faces: Any, mouths: Any) -> bool:
    """Whether a groove is less deep than its mouth is wide, and so is mere surface."""
    mouth = shapely.union_all(mouths)
    walls = shapely.get_coordinates(shapely.segmentize(faces, CLOSED_SLIT))
    depth = shapely.distance(shapely.points(walls), mouth).max()
    joined = shapely.line_merge(shapely.multilinestrings(_lines_in(mouth)))
    return bool(depth < shapely.length(shapely.get_parts(joined)).max() - ROUNDING)


def _lines_in(shape: Shape) -> list[Shape]:
    return [part for part in shapely.get_parts(shape) if part.length]
