"""Where two walls meet, in plan."""

from drtcalc.bridges.details.bands import Band, mm
from drtcalc.bridges.details.drawing import AIR, Drawing, Drawn, Level, flank, inside, outside
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.parts import (
    CORNER_STUDS,
    END_STUDS,
    Carpentry,
    check_width,
    plate,
    timber_of,
)
from drtcalc.bridges.details.stack import Stack
from drtcalc.inputs import Table
from drtcalc.messages import DRTError


def _post(drawing: Drawing, wall: Stack, studs: int | None, b: float | None, sign: int) -> None:
    """One frame runs through and the other butts against it; `sign` points along their flanks.

    Each ends in a stud. The others stand behind the joint, where the lining is nailed.
    """
    pack = Carpentry(b).pack("studs", studs, CORNER_STUDS, wall.is_framed)
    if not pack:
        return
    count = studs or CORNER_STUDS
    frame, width = wall.bearing, pack / count
    tip, joint = frame.span[::sign]
    plate(drawing, wall, (tip, tip + sign * width))
    if count > 1:
        drawing.box(timber_of(wall), (joint, joint + sign * width), frame.span)
    if count > 2:
        first = joint - sign * width
        plate(drawing, wall, (first, first + sign * (count - 2) * width))


def corner(layers: Table, studs: int | None, b_timber: float | None, spacing: float) -> Drawn:
    """Every layer turns the corner."""
    wall = stack("wall", layers, "horizontal", spacing=spacing, cut=True)
    drawing, start = Drawing(wall), -wall.length()
    drawing.box(outside(wall), (start, wall.d + AIR), (start, wall.d + AIR))
    for band in reversed(wall.bands):
        drawing.box(band.solid, (start, band.end), (start, band.end))
    drawing.box(inside(wall), (start, 0), (start, 0))
    drawing.studs(wall, 0, start)
    drawing.joists(Level(wall), 0, start)
    _post(drawing, wall, studs, b_timber, -1)
    return drawing.done("wall corner", *[flank(wall, wall.external - start)] * 2)


def inside_corner(
    layers: Table, studs: int | None, b_timber: float | None, spacing: float
) -> Drawn:
    wall = stack("wall", layers, "horizontal", spacing=spacing, cut=True)
    drawing, end = Drawing(wall), wall.d + wall.length(wall.beyond)
    drawing.box(inside(wall), (-AIR, end), (-AIR, end))
    for band in wall.bands:
        drawing.box(band.solid, (band.start, end), (band.start, end))
    drawing.box(outside(wall), (wall.d, end), (wall.d, end))
    drawing.studs(wall, wall.d, end)
    drawing.joists(Level(wall), wall.d, end)
    _post(drawing, wall, studs, b_timber, 1)
    return drawing.done("inside corner", *[flank(wall, end - wall.external)] * 2)


def party_wall(
    wall_layers: Table,
    party_layers: Table,
    penetration: float,
    studs: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """It is bonded into an inner leaf or runs through a frame; else it stops at the leaf."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing, cut=True)
    party = stack("party wall", party_layers, "horizontal", "inside", spacing, cut=True)
    leaf, core, timbers = wall.bearing, party.core, Carpentry(b_timber)
    reach = leaf.end if leaf.is_framed else min(max(leaf.start, wall.insulation[0]), leaf.end)
    reach += mm(penetration)
    if reach > wall.d:
        raise DRTError("With this penetration, the party wall sticks out of the wall.")
    if reach > wall.insulation[0]:
        check_width(core.d)
    framed: list[Band] = [band for band in core.bands if band.ribs]
    pack = timbers.pack("studs", studs, END_STUDS, leaf.is_framed or bool(framed))
    length, left = wall.length(pack + party.d - core.d), -party.length()
    height = core.start - length, core.end + length

    drawing, level = Drawing(wall, party), Level(party)
    drawing.box(inside(wall), (left, 0), height)
    drawing.box(outside(wall), (wall.d, wall.d + AIR), height)
    drawing.wall(wall, height)
    drawing.layers(level, (left, 0))
    drawing.layers(level, (0, reach), core.bands)
    drawing.joists(level, 0, left)
    for band in framed:
        drawing.box(band.timber, (reach - pack, reach), band.span)
    for face, end, sign in zip(core.span, height, (-1, 1), strict=True):
        drawing.studs(wall, face, end)
        plate(drawing, wall, (face, face + sign * pack * leaf.is_framed))
    return drawing.done("partition", flank(wall, height[1] - height[0]))
