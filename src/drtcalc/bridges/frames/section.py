"""From a drawing to the model that ISO 10077-2 solves: with its cavities and its boundaries."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import shapely

from drtcalc.bridges.frames import cavities
from drtcalc.bridges.frames.air import SPECK, SortedAir, sort_air
from drtcalc.bridges.frames.axes import Axes, square_axes
from drtcalc.bridges.frames.cavities import Air, Cavity
from drtcalc.bridges.frames.corners import sheltered
from drtcalc.bridges.frames.infill import Widths, measure
from drtcalc.bridges.frames.settings import (
    ADIABATIC,
    CORNER,
    FRAME,
    INSIDE,
    JUNCTION,
    RS_CORNER,
    SHUTTER_BOX,
    SLIGHTLY_VENTILATED,
    UNVENTILATED,
    Settings,
)
from drtcalc.bridges.frames.surroundings import MARGIN, surroundings
from drtcalc.bridges.geometry.painting import (
    SAME_POINT,
    Painting,
    Shape,
    paint,
    polygons_in,
    regions_of,
    segments_of,
)
from drtcalc.bridges.model import MM, Adiabatic, Environment, Fill, Model, place
from drtcalc.messages import DRTError, Text

HAIRLINE = 0.2  # mm

Layers = list[tuple[Fill, Shape]]  # in painting order


@dataclass(frozen=True)
class FrameModel:
    model: Model
    widths: Widths | None  # None for a frame in a wall
    axes: Axes
    notes: tuple[Text, ...]


def prepare(drawing: Model, settings: Settings) -> FrameModel:
    painting = paint(drawing)
    solids, drawn = _solids_and_cavities(drawing, painting)
    if all(shape.is_empty for _, shape in solids):
        raise DRTError("Later regions cover every solid. Paint the environments first.")
    around = surroundings(drawing, painting, settings)
    widest = cavities.SHUTTER_SLIT if settings.kind == SHUTTER_BOX else cavities.SLIT
    barrier = shapely.union(around.body, around.blocks)
    air = sort_air(around.space, barrier, around.planes, list(around.paints.values()), widest)
    found = [(SLIGHTLY_VENTILATED if p.ventilated else UNVENTILATED, p.shape) for p in air.pockets]
    airs = _environments(air, around.paints, settings.kind)
    notes = tuple(_odd_cavities([shape for _, shape in found], airs))

    axes = around.axes or _axes_near([shape for _, shape in drawn + found], solids)
    # Solids come last, so that no rounding of the others takes anything off them.
    rest = _sized(drawn + found, axes, drawing) + solids
    erased: Layers = [(_eraser(drawing), around.blocks)]
    if settings.kind == JUNCTION:
        return FrameModel(_assembled(erased + airs + rest), None, axes, notes)
    # All the air is accounted for: what is left bare is rounding, or lies on a cut plane.
    erased.append((_eraser(drawing), shapely.union(around.space, around.body).convex_hull))
    if settings.kind == FRAME:
        body = shapely.union_all([around.body, *(shape for _, shape in found)])
        airs += _corners(airs, body, axes)
    model = _assembled(erased + airs + rest)
    if settings.built_in_mm:
        clamp = _clamp(around.space, axes, measure(model, axes), settings.built_in_mm)
        model = _assembled([*erased, *airs, (_eraser(drawing), clamp), *rest])
    return FrameModel(model, measure(model, axes), axes, notes)


def _eraser(drawing: Model) -> Fill:
    return next((fill for fill in drawing.fills if isinstance(fill, Adiabatic)), ADIABATIC)


def _axes_near(pockets: list[Shape], solids: Layers) -> Axes:
    """A wall may be much larger than the frame in it, and need not be parallel to it."""
    near = shapely.union_all(pockets).envelope.buffer(MARGIN)
    edges = segments_of(shape for _, shape in solids)
    close = shapely.contains(near, shapely.linestrings(edges))
    return square_axes(edges[close] if close.any() else edges)[0]


def _odd_cavities(pockets: list[Shape], airs: Layers) -> Iterator[Text]:
    """Cavities that a slip of the pen may have made."""
    for shape in pockets:
        where, width = place(shape.point_on_surface().coords[0]), 2 * shape.area / shape.length
        if width < HAIRLINE and shape.length > 20 * HAIRLINE:
            yield Text(
                "A hairline gap of {width} mm at {place} was taken as air. Should the parts touch?",
                width=round(width, 3),
                place=where,
            )
        reached = {
            fill.theta
            for fill, air in airs
            if isinstance(fill, Environment) and air.dwithin(shape, SAME_POINT)
        }
        if len(reached) > 1:
            yield Text(
                "The cavity at {place} is open to both the inside and the outside. Is a gasket "
                "missing?",
                place=where,
            )


def with_drawn_cavities(drawing: Model) -> Model:
    """The drawing as it stands, with nothing found or added."""
    painting = paint(drawing)
    solids, drawn = _solids_and_cavities(drawing, painting)
    airs: Layers = [(e, painting.of([drawing.index(e.name)])) for e in drawing.environments]
    axes = square_axes(segments_of(shape for _, shape in solids))[0]
    return _assembled(airs + _sized(drawn, axes, drawing) + solids)


def _solids_and_cavities(
    drawing: Model, painting: Painting
) -> tuple[Layers, list[tuple[Air, Shape]]]:
    solids: Layers = [
        (solid, painting.of([drawing.index(solid.name)]))
        for solid in drawing.solids
        if not isinstance(solid, Air)
    ]
    drawn = [
        (fill, part)
        for index, region in enumerate(drawing.regions)
        if isinstance(fill := drawing.fill(region.fill), Air)
        for part in polygons_in(shapely.union_all(painting.faces[painting.regions == index]))
    ]
    return solids, drawn


def _environments(air: SortedAir, paints: dict[Environment, Shape], kind: str) -> Layers:
    """Open air takes the environment that is drawn in it, and spreads it to every surface."""
    layers: Layers = []
    for body in air.open:
        within = {each: body.intersection(shape) for each, shape in paints.items()}
        within = {each: shape for each, shape in within.items() if shape.area > SPECK}
        if len({each.theta for each in within}) == 1:
            layers.append((max(within, key=lambda each: within[each].area), body))
        elif kind == FRAME and within:
            raise DRTError(
                "The inside air reaches the outside air: the section has an opening wider than "
                "10 mm. Draw the panel or the glazing, and check the side of the room."
            )
        layers += [
            (each, shape)
            for each, shape in within.items()
            if len(within) > 1 and (each, body) not in layers
        ]
    return layers


def _corners(airs: Layers, body: Shape, axes: Axes) -> Layers:
    environments = {fill for fill, _ in airs if isinstance(fill, Environment)}
    warmest = max((each.theta for each in environments), default=0.0)
    rooms = [each for each in environments if each.theta == warmest]
    if len(rooms) != 1 or rooms[0].Rs != INSIDE.Rs:
        return []  # the user has laid out surface resistances of their own
    room = shapely.union_all([shape for fill, shape in airs if fill == rooms[0]])
    corner = replace(rooms[0], name=rooms[0].name + CORNER, Rs=RS_CORNER)
    return [(corner, sheltered(body, room, axes))]


def _clamp(space: Shape, axes: Axes, widths: Widths, depth: float) -> Shape:
    """The strip in which the curtain wall holds the profile (DRT §E.6)."""
    if len(widths.infills) != 1 or depth >= widths.frame_mm:
        raise DRTError(
            "built_in_mm = {depth} needs a frame that is wider than that, with a panel or "
            "glazing at one end only (DRT §E.6).",
            depth=depth,
        )
    u1, v1, u2, v2 = axes.local(space).bounds
    end = u1 if widths.infills[0].end > 0 else u2
    return axes.drawn(shapely.box(end - depth, v1 - 1, end + depth, v2 + 1))


def _sized(pockets: list[tuple[Air, Shape]], axes: Axes, drawing: Model) -> Layers:
    """One numbered fill for each cavity."""
    layers: Layers = []
    taken = {fill.name for fill in drawing.fills}
    names = (name for n in range(1, 10**6) if (name := f"#{n}") not in taken)
    for air, shape in pockets:
        u1, v1, u2, v2 = axes.local(shape).bounds
        side = shape.area**0.5 * MM
        start = cavities.lambda_eq(side, side, air.emissivity, 10, 10)
        sides = cavities.equivalent_sides(shape.area, u2 - u1, v2 - v1)
        at = shape.point_on_surface().coords[0]
        cavity = Cavity(next(names), start, air.ventilated, air.emissivity, sides, axes.u, at)
        layers.append((cavity, shape))
    return layers


def _assembled(layers: Layers) -> Model:
    fills: dict[str, Fill] = {}
    regions = []
    for fill, shape in layers:
        for part in polygons_in(shape):
            if part.area > SAME_POINT * part.length:
                if fills.setdefault(fill.name, fill) != fill:
                    raise DRTError("The fill {name!r} is defined twice.", name=fill.name)
                regions += regions_of(part, fill.name, fill.name)
    return Model(tuple(fills.values()), tuple(regions))
