"""The survey of a 2-D model with polygons."""

import shapely

from drtcalc.bridges.checks.outlines import Walk
from drtcalc.bridges.checks.survey import HAIRLINE, Body, Gap, Overlap, Survey
from drtcalc.bridges.geometry.painting import (
    NOTHING,
    SAME_POINT,
    Shape,
    paint,
    polygons_in,
    shape_of,
)
from drtcalc.bridges.model import Model, Point, Polygon


def flaw(polygon: Polygon) -> Point | None:
    """Where a polygon crosses itself, or its first point if it has no area."""
    if min(map(len, (polygon.outline, *polygon.holes))) < 3:
        return polygon.outline[0]
    shape = shape_of(polygon)
    if shape.is_valid:
        return None if shape.area > SAME_POINT**2 else polygon.outline[0]
    # GEOS words it as "Self-intersection[50 25]".
    where = shapely.is_valid_reason(shape).partition("[")[2].rstrip("]")
    return tuple(map(float, where.split())) or polygon.outline[0]


def _within(shape: Shape) -> Point:
    return tuple(shape.point_on_surface().coords[0])


def _shared(one: Shape, other: Shape) -> float:
    """The length along which two shapes touch."""
    return float(one.boundary.intersection(other.buffer(SAME_POINT / 10)).length)


def _hairline(walls: Shape, space: Shape, solid: Shape) -> Gap | None:
    """A long piece of `space`, beside a solid, that closes when `walls` swell and shrink back."""
    swollen = walls.buffer(HAIRLINE / 2, join_style="mitre", mitre_limit=50)
    closed = swollen.buffer(-HAIRLINE / 2, join_style="mitre", mitre_limit=50)
    for sliver in polygons_in(closed.intersection(space)):
        width = 2 * sliver.area / sliver.length
        # The tip of a wedge closes too, but it is short.
        if width > SAME_POINT and _shared(sliver, solid) > 10 * HAIRLINE:
            return Gap(_within(sliver), width)
    return None


def _pocket(solid: Shape, airs: list[Shape]) -> Point | None:
    """A piece of an environment with solid all round it, when the environment also lies open."""
    holes = [shapely.Polygon(ring) for body in polygons_in(solid) for ring in body.interiors]
    walled = shapely.union_all(holes)
    for air in airs:
        pieces = polygons_in(air)
        shut = [piece for piece in pieces if walled.contains(piece.point_on_surface())]
        if 0 < len(shut) < len(pieces):
            return _within(shut[0])
    return None


def _overlap(model: Model, airs: dict[str, Shape]) -> Overlap | None:
    """A notch is how a room is drawn; a shape that was merely cut short is likely a slip."""
    solids, regions = {solid.name for solid in model.solids}, model.regions
    shapes = [shape_of(region) for region in regions]
    tree = shapely.STRtree(shapes)
    for index, region in enumerate(regions):
        for other in sorted(tree.query(shapes[index])) if region.fill in airs else ():
            if other > index or regions[other].fill not in solids:
                continue
            lost, left = shapes[other] & shapes[index], shapes[other] - shapes[index]
            is_lost = lost.area > SAME_POINT * lost.length and not left.is_empty
            if is_lost and all(
                more.area - less.area < SAME_POINT * more.length
                for more, less in ((left.convex_hull, left), (lost, lost & airs[region.fill]))
            ):
                return Overlap(region.fill, regions[other].fill, _within(lost))
    return None


def survey(model: Model) -> Survey:
    painting = paint(model)
    present = sorted(set(painting.fills.tolist()) - {NOTHING})
    shapes = {model.fills[index].name: painting.of([index]) for index in present}
    solids = [each.name for each in model.solids if each.name in shapes]
    airs = [each.name for each in model.environments if each.name in shapes]
    solid, air = (shapely.union_all([shapes[name] for name in names]) for names in (solids, airs))
    if not solids:
        return Survey((), frozenset(shapes), None, None, None)

    bodies = []
    for body in polygons_in(solid):
        at = _within(body)
        name = min(solids, key=lambda each: shapes[each].distance(shapely.Point(at)))
        touched = frozenset(each for each in airs if _shared(body, shapes[each]) > SAME_POINT)
        bodies.append(Body(name, at, touched))

    painted = painting.of(present)
    voids = (
        _within(hole)
        for hole in polygons_in(painting.of([NOTHING]))
        if hole.area > SAME_POINT * hole.length and _shared(hole, solid) > SAME_POINT
    )
    walk = Walk(model, painting)
    return Survey(
        bodies=tuple(bodies),
        visible=frozenset(shapes),
        void=next(voids, None),
        gap=_hairline(painted, painted.envelope.difference(painted), solid) or walk.gap(painted),
        slit=_hairline(solid, air, solid),
        pocket=_pocket(solid, [shapes[name] for name in airs]),
        pinch=walk.pinch(),
        meeting=walk.meeting(),
        bare=walk.bare(),
        overlap=_overlap(model, {name: shapes[name] for name in airs}),
    )
