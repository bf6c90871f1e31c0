"""Where a wall meets a flat roof, an attic floor or a floor over outside air.

y = 0 is the inside face of that roof or floor.
"""

import cmath
import math

from drtcalc.bridges.details.bands import Band, mm
from drtcalc.bridges.details.drawing import (
    AIR,
    FILM,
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
    RIM_JOISTS,
    Carpentry,
    Platform,
    added_insulation,
    cantilever,
    plate,
    seat,
    thermal_break,
    timber_of,
)
from drtcalc.bridges.details.stack import Stack
from drtcalc.inputs import Table
from drtcalc.messages import DRTError

EDGE = "other outside corner"


def _upper(deck: Stack) -> list[Band]:
    """The layers outside its structure."""
    return [band for band in deck.bands if band.start >= deck.bearing.end]


def _room(drawing: Drawing, wall: Stack, level: Level, left: float, length: float) -> None:
    """The room in the corner, its wall as far as the deck's structure, and the deck over it."""
    drawing.box(inside(wall), (left, 0), level.span(-length, 0))
    drawing.box(inside(level.stack), (left, 0), level.span(-FILM, 0))
    drawing.wall(wall, level.span(-length, level.stack.bearing.start))
    drawing.layers(level, (left, 0))


def _flanks(wall: Stack, deck: Stack, left: float, length: float) -> tuple[Side, Side]:
    return flank(wall, length + deck.external), flank(deck, wall.external - left)


def _edge(wall: Stack, level: Level, margin: float) -> tuple[Drawing, tuple[Side, Side]]:
    """The layers outside both structures turn the corner. The caller draws what bears."""
    deck, leaf = level.stack, wall.bearing
    drawing, left, length = Drawing(wall, deck), -deck.flank, wall.flank + margin
    drawing.box(outside(deck), (left, wall.d), level.span(-length, deck.d + AIR))
    drawing.box(outside(wall), (wall.d, wall.d + AIR), level.span(-length, deck.d + AIR))
    _room(drawing, wall, level, left, length)
    drawing.wall(wall, level.span(deck.bearing.start, deck.d), start=leaf.end)
    drawing.layers(level, (0, leaf.end), _upper(deck))
    return drawing, _flanks(wall, deck, left, length)


def _plain_edge(wall: Stack, level: Level, platform: Platform) -> Drawn:
    drawing, flanks = _edge(wall, level, platform.plates)
    platform.draw(drawing, wall, level, wall.bearing.end, goes_on=False)
    return drawing.done(EDGE, *flanks)


def parapet(
    wall_layers: Table,
    roof_layers: Table,
    height: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    roof = stack("roof", roof_layers, "up", spacing=spacing)
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    leaf, slab, extra = wall.bearing, roof.bearing, cover.d if cover else 0
    platform, level = Platform.of(wall, roof, plates, joists, b_timber), Level(roof)
    left, length = -roof.flank - extra, wall.flank + platform.plates
    top = max(roof.external + mm(height), slab.end + platform.plates)

    drawing = Drawing(wall, roof)
    drawing.box(OUTSIDE, (left, wall.external + AIR), (-length, top + extra + AIR))
    drawing.shelter(wall, (-length, top))
    if outside(roof) != OUTSIDE:
        drawing.box(outside(roof), (left, leaf.start), (roof.d, roof.d + max(roof.beyond, FILM)))
    if cover:
        drawing.box(cover.solid, (leaf.start - cover.d, wall.d), (roof.d, top + cover.d))
    _room(drawing, wall, level, left, length)
    drawing.wall(wall, (slab.start, top), start=leaf.start)
    drawing.layers(level, (0, leaf.start), _upper(roof))
    platform.draw(drawing, wall, level, seat(wall, slab.d))
    plate(drawing, wall, (max(top - platform.plates, slab.end), top))
    if cut:
        start = max(slab.end, roof.insulation[0])
        if start + cut.d > top:
            raise DRTError("The thermal break is higher than the parapet.")
        drawing.box(cut.solid, leaf.span, (start, start + cut.d))
    return drawing.done(EDGE, *_flanks(wall, roof, left, length))


def overhang(
    wall_layers: Table,
    roof_layers: Table,
    projection: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    added: str,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    roof = stack("roof", roof_layers, "up", spacing=spacing)
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    level = Level(roof)
    if not projection:
        if cut or cover:
            raise DRTError("Without a projection there is nothing to break or to cover.")
        return _plain_edge(wall, level, Platform.of(wall, roof, plates, joists, b_timber))
    pack, extra = Carpentry(b_timber).plates(wall, plates), cover.d if cover else 0
    left, length, tip = -roof.flank, wall.flank + max(pack, extra), wall.external + mm(projection)

    drawing, around = Drawing(wall, roof), (-length, roof.d + extra + AIR)
    drawing.box(outside(wall) if roof.is_framed else OUTSIDE, (wall.d, tip + extra + AIR), around)
    drawing.box(outside(roof), (left, wall.d), around)
    drawing.shelter(wall, (-length, roof.bearing.start))
    _room(drawing, wall, level, left, length)
    drawing.layers(level, (0, wall.d), _upper(roof))
    cantilever(drawing, wall, level, pack, tip, cut, cover, added)
    return drawing.done("balcony", *_flanks(wall, roof, left, length))


def exposed_floor(
    wall_layers: Table,
    floor_layers: Table,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = stack("floor", floor_layers, "down", spacing=spacing)
    platform = Platform.of(wall, floor, plates, joists, b_timber)
    return _plain_edge(wall, Level(floor, sign=-1), platform)


def attic_eaves(
    wall_layers: Table,
    ceiling_layers: Table,
    slope: float,
    heel: float,
    plates: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """Joists lie on the wall plate, and a slab under it. The roof cuts off what is too high."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    ceiling = stack("ceiling", ceiling_layers, "up", "inside", spacing)
    leaf, slab, angle = wall.bearing, ceiling.bearing, math.radians(slope)
    pack = Carpentry(b_timber).wall_plates(wall, plates)
    is_under = slab.is_framed or wall.is_framed
    sole = slab.start if slab.is_framed else slab.end + pack * (not is_under)
    eave = complex(leaf.end, sole + mm(heel) / math.cos(angle))
    lowest = eave.imag - (wall.d - leaf.end) * math.tan(angle)

    drawing, flanks = _edge(wall, Level(ceiling), max(pack * is_under, -lowest))
    drawing.layers(Level(ceiling), (0, leaf.end), slab.bands)
    top = slab.start if is_under else sole
    if top > ceiling.d:
        drawing.box(outside(ceiling), (0, wall.d), (ceiling.d, top + AIR))
    drawing.box(timber_of(wall, ceiling), leaf.span, (top - pack, top))
    drawing.trim(eave, 1j * cmath.rect(1, -angle))
    return drawing.done(EDGE, *flanks, clause="Eq. 9")


def roof_wall(
    wall_layers: Table,
    roof_layers: Table,
    d_break: float,
    lambda_break: float | None,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """The bearing leaf goes on down between two rooms; all outside it stands on the roof."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    roof = stack("roof", roof_layers, "up", spacing=spacing)
    cut, timbers = thermal_break(d_break, lambda_break), Carpentry(b_timber)
    leaf, slab, facing, level = wall.bearing, roof.bearing, wall.facing, Level(roof)
    pack = timbers.plates(wall, plates)
    ledger = timbers.pack("joists", joists, RIM_JOISTS, slab.is_framed)
    start = max(slab.end, roof.insulation[0])
    top = max(roof.external, start + (cut.d if cut else 0), slab.end + pack) + wall.flank
    bottom, right = -wall.flank, wall.external + roof.flank

    drawing, skin = Drawing(wall, roof), OUTSIDE if wall.veneer else outside(wall)
    drawing.box(inside(wall), (-AIR, right), (bottom, top))
    drawing.box(inside(roof), (leaf.end, right), (-FILM, 0))
    drawing.box(skin, (wall.d, right), (roof.d, top))
    if outside(roof) != skin:
        drawing.box(outside(roof), (wall.d, right), (roof.d, roof.d + FILM))
    drawing.wall(wall, (bottom, top), end=leaf.end)
    drawing.layers(level, (leaf.end, right))
    drawing.wall(wall, (slab.end, top), start=leaf.end)
    if wall.veneer:
        drawing.box(outside(wall), (wall.d, wall.veneer.start), (roof.d, top))
        drawing.box(wall.veneer.solid, wall.veneer.span, (slab.end, top))
    elif not facing:  # render and boards end on the roofing
        drawing.layers(level, (max(wall.insulation[1], leaf.end), wall.d), _upper(roof))
    if ledger:
        drawing.box(slab.main.timber, (leaf.end, leaf.end + ledger), slab.span)
    if not slab.is_framed:
        drawing.layers(level, (leaf.end, leaf.start + leaf.end - seat(wall, slab.d)), slab.bands)
    plate(drawing, wall, (slab.start - pack, slab.start))
    plate(drawing, wall, (slab.end, slab.end + pack))
    if cut:
        if not facing and leaf.end <= wall.insulation[0]:
            raise DRTError(
                "No masonry crosses the roof's insulation, so there is nothing to break."
            )
        drawing.box(cut.solid, (facing or leaf).span, (start, start + cut.d))
    flanks = flank(wall, top - roof.external), flank(roof, right - wall.external)
    return drawing.done("inside corner", *flanks)
