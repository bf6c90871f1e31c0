"""The flanks of a drawn junction, on its outer faces (§6.1.1.1); and the parts of a foundation."""

from dataclasses import replace

import shapely

from drtcalc.bridges.frames.infill import GLASS
from drtcalc.bridges.geometry.painting import SAME_POINT, polygons_in, regions_of, shape_of
from drtcalc.bridges.model import FOUNDATION, MM, WALL, Flank, Model, Region, Solid
from drtcalc.bridges.procedure import sections
from drtcalc.bridges.procedure.cuts import Cut, cuts, cuts_in
from drtcalc.bridges.procedure.flanks import agree, in_line, is_through_frame, round_corner
from drtcalc.bridges.procedure.foundation import wall_of
from drtcalc.bridges.procedure.stretches import along, plain, seen_from, with_studs
from drtcalc.bridges.rules import SOIL
from drtcalc.bridges.solver.solution import GridSolution
from drtcalc.messages import Text, note, note_default
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import mentions

WIDEST_FRAME = 0.4  # m


def with_parts(model: Model, grid: GridSolution) -> Model:
    """§7.3: the wall runs down to the underside of the floor, and all below is foundation."""
    walls = cuts(grid)
    every = cuts_in(grid.model, grid.field.section())
    floors = [cut for cut in every if cut.is_on_ground and cut.near in grid.model.inside]
    is_marked = any(region.part for region in model.regions)
    if is_marked or len(walls) != 1 or len(floors) != 1 or abs(walls[0].heading + 1j) > 1e-6:
        return model
    (wall,), (floor,) = walls, floors
    level = round(floor.inner.imag - sum(d for _, d in floor.built), 4)
    (left, bottom), (right, _) = model.bounds()
    x1, x2 = sorted((wall.inner.real, wall.outer.real))
    zones = {
        WALL: shapely.box(x1, level, x2, wall.inner.imag),
        FOUNDATION: shapely.box(left, bottom, right, level),
    }
    regions: list[Region] = []
    for region in model.regions:
        if not isinstance(model.fill(region.fill), Solid) or SOIL.find(region.fill):
            regions.append(region)
            continue
        shape = shape_of(region)
        pieces = {part: shape & zone for part, zone in zones.items()}
        pieces[""] = shape - zones[WALL] - zones[FOUNDATION]
        regions += [
            replace(each, label=region.label, part=part)
            for part, piece in pieces.items()
            for polygon in polygons_in(piece)
            if polygon.area > SAME_POINT * polygon.length
            for each in regions_of(polygon, region.fill)
        ]
    note_default(
        "The wall was taken down to the underside of the floor, y = {y} mm, and all that is built "
        "below it as foundation (§7.3).",
        y=level,
    )
    return replace(model, regions=tuple(regions))


def _visible(shapes: sections.Shapes, frame: Cut) -> float:
    """The width of a frame as seen from outside, in metres (Eq. 13)."""
    own = {solid for solid, _ in frame.layers}
    parts = [[s for solid, s in shapes.items() if (solid in own) == is_own] for is_own in (1, 0)]
    block, wall = seen_from(
        frame.outer, frame.heading, frame.across, [shapely.union_all(each) for each in parts]
    )
    block = min(polygons_in(block), key=shapely.Point(0, 0).distance)
    in_front = wall & shapely.box(0, -0.5, block.bounds[2], 1e4)
    return float(MM * (in_front.bounds[0] if in_front.area else block.bounds[2]))


def _lengths(shapes: sections.Shapes, one: Cut, other: Cut) -> tuple[float, ...] | None:
    """In metres. A frame is the `other`."""
    line = in_line(one, other)
    if line is None:
        return None if _is_frame(other) else round_corner(one, other)
    total = line.real
    if _is_frame(other):
        return total - _visible(shapes, other), _visible(shapes, other)
    if line.imag > max(one.d, other.d):
        return None  # a third element lies between them
    if agree(one.U, other.U):
        return total / 2, total / 2

    def reach(cut: Cut) -> float:
        found = along(shapes, cut, total)
        return MM * max((each.end for each in found if each.layers == plain(found)), default=0)

    first = (reach(one) + total - reach(other)) / 2  # up to the middle of the node
    return first, total - first


def _is_frame(cut: Cut) -> bool:
    return is_through_frame(cut) and cut.length < WIDEST_FRAME


def _is_glazing(cut: Cut) -> bool:
    solid = cut.layers[0][0]
    return GLASS[0] <= solid.conductivity <= GLASS[1] and mentions(solid.name, "glass pane")


def _name(cut: Cut, number: int) -> str:
    if _is_frame(cut):
        return "frame"
    return {table_1("up")[0]: "roof", table_1("down")[0]: "floor"}.get(cut.near.Rs, str(number))


def _unmeasured(reason: Text) -> tuple[()]:
    note("{reason} So the flanks were not measured: give them in a --data file.", reason=reason)
    return ()


def measured(model: Model, grid: GridSolution) -> tuple[Flank, ...]:
    """Nothing where the drawing leaves room for another reading."""
    shapes = sections.shapes(grid.model, grid.field.section())
    drawn = sorted(cuts(grid), key=lambda cut: (_is_frame(cut), cut.at[::-1]))
    found = [each for cut in drawn if (each := with_studs(shapes, cut))]
    if len(found) < len(drawn):
        return _unmeasured(Text("The studs of a flank show no regular spacing (§7.5)."))
    if any(map(_is_glazing, found)):
        return _unmeasured(Text("The glazing is drawn, which §7.4 leaves out."))
    lengths: tuple[float, ...] | None = None
    if len(found) == 1 and any(region.part == WALL for region in model.regions):
        wall = wall_of(model)
        lengths = ((wall.high[1] - wall.low[1]) * MM,)
    elif len(found) == 2 and not _is_frame(found[0]):
        lengths = _lengths(shapes, *found)
    if lengths is None:
        return _unmeasured(Text("The model is not two flanks in line or round one corner."))
    flanks = tuple(
        Flank(_name(cut, number), cut.U, round(length, 6))
        for number, (cut, length) in enumerate(zip(found, lengths, strict=True), 1)
    )
    note_default(
        "The flanks were measured on the outer faces as drawn: {flanks}. Layers that are left out "
        "beyond a ventilated cavity count too (§6.1.2): then give the flanks in a --data file.",
        flanks=[
            Text("U = {U} over {l} m", U=round(f.U or 0, 4), l=round(f.l or 0, 3)) for f in flanks
        ],
    )
    return flanks
