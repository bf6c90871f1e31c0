"""The edges of a pitched roof. y = 0 is where its inside face meets the wall, or itself."""

import cmath
import math

from drtcalc.bridges.details import parts
from drtcalc.bridges.details.bands import Span, mm
from drtcalc.bridges.details.decks import EDGE
from drtcalc.bridges.details.drawing import AIR, FILM, Drawing, Drawn, Level, flank, inside, outside
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.parts import (
    EDGE_RAFTERS,
    PLATES,
    Carpentry,
    check_width,
    plate,
    thermal_break,
    timber_of,
)
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import Fill
from drtcalc.inputs import Table
from drtcalc.messages import DRTError

STEEP = 60  # degrees: from here the heat flow counts as horizontal (DRT table 1)
BIRDSMOUTH = 1 / 3  # of a rafter's depth that is cut away, at most, to sit on the plate


def _pitched(layers: Table, slope: float, spacing: float) -> Stack:
    flow = "up" if slope < STEEP else "horizontal"
    return stack("roof", layers, flow, spacing=spacing, any_ribs=True)


def eaves(
    wall_layers: Table,
    roof_layers: Table,
    slope: float,
    penetration: float,
    spacing: float,
    plates: int | None,
    b_timber: float | None,
) -> Drawn:
    """The wall rises to the roof's insulation, which passes over it."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    roof, angle = _pitched(roof_layers, slope, spacing), math.radians(slope)
    up_slope, outwards = -cmath.rect(1, -angle), 1j * cmath.rect(1, -angle)
    seat, rise = roof.insulation[0], roof.insulation[0] + mm(penetration)
    if rise > roof.insulation[1]:
        raise DRTError("penetration is more than the thickness of the roof's insulation.")
    pack = Carpentry(b_timber).wall_plates(wall, plates)

    def at(x: float, depth: float) -> complex:
        """The point at x that lies `depth` behind the ceiling."""
        return complex(x, (depth - x * math.sin(angle)) / math.cos(angle))

    def along(point: complex) -> float:
        return (point / up_slope).real

    edge = at(wall.external, roof.external)  # where the outer faces meet
    bottom = min(0, at(wall.d, seat).imag - pack, edge.imag) - wall.flank
    cut = max(0, along(at(0, roof.d)), along(edge)) + roof.flank

    def sloping(inner: float, outer: float, x: float) -> list[complex]:
        ends = [cut * up_slope + depth * outwards for depth in (outer, inner)]
        return [at(x, inner), at(x, outer), *ends]

    def upright(left: float, right: float, depth: float) -> list[complex]:
        return [complex(left, bottom), complex(right, bottom), at(right, depth), at(left, depth)]

    drawing, mitre = Drawing(wall, roof), at(-AIR, -AIR)
    drawing.polygon(inside(wall), [0, mitre, complex(-AIR, bottom), complex(0, bottom)])
    drawing.polygon(inside(roof), [0, cut * up_slope, cut * up_slope - AIR * outwards, mitre])
    drawing.polygon(outside(wall), upright(wall.d, wall.d + AIR, roof.d))
    drawing.polygon(outside(roof), sloping(roof.d, roof.d + AIR, wall.d))
    for band in roof.bands:
        drawing.polygon(band.solid, sloping(band.start, band.end, wall.d * (band.end > seat)))
    for band in wall.bands:
        rises = penetration and band in wall.bearing.bands
        drawing.polygon(band.solid, upright(band.start, band.end, rise if rises else seat))
    if pack:
        # The plate lies level and is notched into the rafters. Their insulation fills the wedge.
        leaf = wall.bearing
        notch = BIRDSMOUTH * (roof.insulation[1] - rise) / math.sin(angle)
        heel = at(leaf.end - min(notch, leaf.d / 2), rise)
        filling = next(band for band in roof.bands if band.end > seat).solid
        drawing.polygon(filling, [complex(leaf.start, heel.imag), heel, at(leaf.start, rise)])
        drawing.box(timber_of(wall, roof), leaf.span, (heel.imag - pack, heel.imag))
    return drawing.done(EDGE, flank(wall, edge.imag - bottom), flank(roof, cut - along(edge)))


def ridge(
    layers: Table, slope: float, joists: int | None, b_timber: float | None, spacing: float
) -> Drawn:
    """Two like slopes, mitred, with a ridge board between their rafters."""
    roof, angle = _pitched(layers, slope, spacing), math.radians(slope)
    rafters = roof.ribbed
    pack = Carpentry(b_timber).pack("joists", joists, EDGE_RAFTERS, rafters is not None)
    down_slope = cmath.rect(1, -angle)

    def apex(depth: float) -> complex:
        return 1j * depth / math.cos(angle)

    def chevron(inner: float, outer: float, ends: list[complex]) -> list[complex]:
        return [apex(inner), *ends, apex(outer), *(-end.conjugate() for end in ends[::-1])]

    drawing = Drawing(roof)
    fills: list[tuple[Fill, Span]] = [(band.solid, band.span) for band in roof.bands]
    airs = (inside(roof), (-AIR, 0.0)), (outside(roof), (roof.d, roof.d + AIR))
    for fill, (inner, outer) in (*airs, *fills):
        ends = [(roof.flank + 1j * depth) * down_slope for depth in (inner, outer)]
        drawing.polygon(fill, chevron(inner, outer, ends))
    if rafters:
        ends = [apex(depth) + pack / 2 / math.cos(angle) * down_slope for depth in rafters.span]
        drawing.polygon(rafters.timber, chevron(*rafters.span, ends))
    return drawing.done(EDGE, *[flank(roof, roof.flank + roof.external * math.tan(angle))] * 2)


def _top(roof: Stack, cover: float) -> float:
    """Of a wall that has `cover` m of the roof's insulation over it."""
    start, end = roof.insulation
    if mm(cover) > end - start:
        raise DRTError("cover is more than the thickness of the roof's insulation.")
    return end - mm(cover)


def _rafters(drawing: Drawing, roof: Stack, along: Span, pack: float) -> None:
    """From the wall on: the edge rafters against it, then the regular ones."""
    if roof.ribbed:
        start, end = along
        edge = start, start + math.copysign(pack, end - start)
        drawing.box(roof.ribbed.timber, edge, roof.ribbed.span)
        drawing.joists(Level(roof), start, end)


def verge(
    wall_layers: Table,
    roof_layers: Table,
    cover: float,
    d_break: float,
    lambda_break: float | None,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """The top of a gable, cut square to the slope."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    roof = stack("roof", roof_layers, "up", spacing=spacing, cut=True)
    cut, timbers = thermal_break(d_break, lambda_break), Carpentry(b_timber)
    leaf, seat, top = wall.bearing, roof.insulation[0], _top(roof, cover)
    pack = timbers.plates(wall, plates)
    edge = timbers.pack("joists", joists, EDGE_RAFTERS, roof.ribbed is not None)
    left = leaf.start - roof.length(max(leaf.start, edge))
    block = cut.d if cut else 0
    bottom = min(0, top - block - pack) - wall.flank

    drawing, level = Drawing(wall, roof), Level(roof)
    drawing.box(outside(roof), (left, wall.d), (roof.d, roof.d + AIR))
    drawing.box(outside(wall), (wall.d, wall.d + AIR), (bottom, roof.d))
    drawing.box(inside(wall), (left, 0), (bottom, 0))
    drawing.box(inside(roof), (left, 0), (-FILM, 0))
    drawing.layers(level, (left, leaf.end))
    drawing.wall(wall, (bottom, seat), end=leaf.start)
    drawing.wall(wall, (bottom, top), start=leaf.start, end=leaf.end)
    drawing.wall(wall, (bottom, roof.d), start=leaf.end)
    for band in roof.bands:  # a slab under the insulation bears in the leaf
        if band.end <= seat and not (band.is_air or band.ribs) and band.d > parts.BOARDS[0]:
            drawing.layers(level, (0, parts.seat(wall, band.d)), [band])
    _rafters(drawing, roof, (leaf.start, left), edge)
    plate(drawing, wall, (top - block - pack, top - block))
    if cut:
        drawing.box(cut.solid, leaf.span, (top - block, top))
    return drawing.done(
        EDGE, flank(wall, roof.external - bottom), flank(roof, wall.external - left)
    )


def party_roof(
    roof_layers: Table,
    party_layers: Table,
    cover: float,
    d_break: float,
    lambda_break: float | None,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """A party wall that rises into the roof, cut square to the slope."""
    roof = stack("roof", roof_layers, "up", spacing=spacing, cut=True)
    party = stack("party wall", party_layers, "horizontal", "inside", spacing)
    cut, timbers = thermal_break(d_break, lambda_break), Carpentry(b_timber)
    core, top = party.core, _top(roof, cover)
    pack = timbers.pack("plates", plates, PLATES, any(band.ribs for band in core.bands))
    edge = timbers.pack("joists", joists, EDGE_RAFTERS, roof.ribbed is not None)
    length = roof.length(edge + party.d - core.d)
    along = core.start - length, core.end + length
    bottom = min(0, top - (cut.d if cut else 0)) - party.flank
    if top > roof.insulation[0] and not cut:
        check_width(core.d)

    drawing = Drawing(roof, party)
    drawing.box(outside(roof), along, (roof.d, roof.d + AIR))
    drawing.box(inside(party), along, (bottom, 0))
    drawing.box(inside(roof), along, (-FILM, 0))
    drawing.layers(Level(roof), along)
    drawing.wall(party, (bottom, 0))
    drawing.wall(party, (0, top), start=core.start, end=core.end)
    for face, end in zip(core.span, along, strict=True):
        _rafters(drawing, roof, (face, end), edge)
    for band in core.bands:
        if band.ribs:
            drawing.box(band.timber, band.span, (top - pack, top))
        elif cut and not band.is_air and band.solid.conductivity > cut.solid.conductivity:
            drawing.box(cut.solid, band.span, (top - cut.d, top))
    return drawing.done("partition", flank(roof, along[1] - along[0]))
