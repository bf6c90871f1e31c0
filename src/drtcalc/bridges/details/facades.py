"""Floor edges, balconies and masonry supports."""

from drtcalc.bridges.details.bands import mm
from drtcalc.bridges.details.drawing import (
    AIR,
    OUTSIDE,
    Drawing,
    Drawn,
    Level,
    Side,
    flank,
    inside,
    outside,
)
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.parts import (
    Carpentry,
    Platform,
    added_insulation,
    beam,
    cantilever,
    check_width,
    insert,
    plate,
    thermal_break,
)
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import MM, Solid
from drtcalc.inputs import Table
from drtcalc.messages import DRTError

USUAL_SPACING = 0.6  # m
SEAT = 2 / 3  # of the outer leaf's thickness that rests on its support


def _storeys(wall: Stack, floor: Level, reach: float, margin: float) -> tuple[Drawing, Side]:
    """A floor, its top at y = 0, against a wall; the outside air goes as far as x = `reach`."""
    drawing, left = Drawing(wall, floor.stack), -floor.stack.flank
    height = (-floor.stack.d - wall.flank - margin, wall.flank + margin)
    drawing.box(inside(wall), (left, 0), height)
    has_own_air = reach == wall.d
    drawing.box(outside(wall) if has_own_air else OUTSIDE, (wall.d, reach + AIR), height)
    if not has_own_air:
        drawing.shelter(wall, height)
    drawing.wall(wall, height)
    drawing.layers(floor, (left, 0))
    return drawing, flank(wall, height[1] - height[0])


def floor_edge(
    wall_layers: Table,
    floor_layers: Table,
    bearing: float | None,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = Level(stack("floor", floor_layers, None, "inside", spacing), sign=-1)
    if bearing == 0 and (plates or joists or b_timber or spacing != USUAL_SPACING):
        raise DRTError(
            "bearing = 0 may be an argument that was left out, which LibreOffice hands over as 0. "
            'Give "" for the default, or 0.001 for a floor that does not enter the wall.'
        )
    depth = wall.bearing.end if bearing is None else mm(bearing)
    if depth > wall.d:
        raise DRTError(
            "bearing = {bearing} m is more than the wall's {d} m. For a floor that sticks out, "
            "use psi_balcony.",
            bearing=bearing,
            d=wall.d * MM,
        )
    platform = Platform.of(wall, floor.stack, plates, joists, b_timber)
    drawing, wall_flank = _storeys(wall, floor, wall.d, platform.plates)
    platform.draw(drawing, wall, floor, depth)
    if depth > wall.insulation[0]:
        check_width(floor.stack.bearing.d)
    return drawing.done("partition", wall_flank)


def balcony(
    wall_layers: Table,
    floor_layers: Table,
    projection: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    added: str,
    plates: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = Level(stack("floor", floor_layers, None, "inside", spacing), sign=-1)
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    pack = Carpentry(b_timber).plates(wall, plates)
    tip, extra = wall.external + mm(projection), cover.d if cover else 0
    reach = wall.d if floor.stack.is_framed else tip + extra
    drawing, wall_flank = _storeys(wall, floor, reach, max(extra, pack))
    cantilever(drawing, wall, floor, pack, tip, cut, cover, added)
    top = -floor.stack.bearing.start
    plate(drawing, wall, (top, top + pack))
    return drawing.done("balcony", wall_flank)


def masonry_support(
    layers: Table,
    thickness: float,
    height: float,
    lambda_steel: float,
    d_pad: float,
    lambda_pad: float | None,
    h_beam: float,
    lambda_beam: float,
    spacing: float,
) -> Drawn:
    """An unbroken angle, its underside at y = 0, that is bolted to a beam in the bearing leaf."""
    wall = stack("wall", layers, "horizontal", spacing=spacing)
    leaf, facing, pad = wall.bearing, wall.facing, insert("pad", "pad", d_pad, lambda_pad)
    if facing is None:
        raise DRTError("The wall has no outer leaf for a steel angle to carry.")
    ring, steel = beam("beam", wall, h_beam, lambda_beam), Solid("steel angle", lambda_steel)
    back, top = leaf.end + (pad.d if pad else 0), mm(height)
    if back + mm(thickness) > facing.start or thickness >= height:
        raise DRTError("The angle and its pad do not fit behind the outer leaf.")
    half = max(top, ring.d) / 2 + wall.flank
    along = top / 2 - half, top / 2 + half

    drawing = Drawing(wall)
    drawing.box(inside(wall), (-AIR, 0), along)
    drawing.box(OUTSIDE if wall.veneer else outside(wall), (wall.d, wall.external + AIR), along)
    drawing.wall(wall, along)
    if wall.veneer:
        drawing.box(outside(wall), (wall.d, facing.start), along)
        drawing.box(facing.solid, facing.span, along)
    drawing.box(ring.solid, leaf.span, ((top - ring.d) / 2, (top + ring.d) / 2))
    if pad:
        drawing.box(pad.solid, (leaf.end, back), (0, top))
    drawing.box(steel, (back, back + mm(thickness)), (0, top))
    drawing.box(steel, (back, facing.start + SEAT * facing.d), (0, mm(thickness)))
    return drawing.done("other", flank(wall, 2 * half))
