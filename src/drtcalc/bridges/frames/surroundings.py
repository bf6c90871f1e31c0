"""The space around the solids of a drawing, and the side on which the room lies."""

from dataclasses import dataclass

import shapely

from drtcalc.bridges.frames.axes import Axes, square_axes
from drtcalc.bridges.frames.settings import INSIDE, JUNCTION, OUTSIDE, SHUTTER_BOX, SIDES, Settings
from drtcalc.bridges.geometry.painting import Painting, Shape, segments_of
from drtcalc.bridges.model import Adiabatic, Environment, Model
from drtcalc.messages import DRTError

MARGIN = 50.0  # mm of air on both sides of a frame: more than any slit
RAGGED = 0.11  # mm


@dataclass(frozen=True)
class Surroundings:
    body: Shape  # all that is solid
    blocks: Shape  # all that is drawn as adiabatic
    paints: dict[Environment, Shape]
    space: Shape  # whatever of it is neither body nor block is air
    planes: list[Shape]  # slabs beyond the cut planes
    axes: Axes | None  # None for a frame in a wall


def surroundings(drawing: Model, painting: Painting, settings: Settings) -> Surroundings:
    body = painting.of(drawing.index(solid.name) for solid in drawing.solids)
    blocks = painting.of(i for i, fill in enumerate(drawing.fills) if isinstance(fill, Adiabatic))
    paints = {each: painting.of([drawing.index(each.name)]) for each in drawing.environments}
    paints = {each: shape for each, shape in paints.items() if not shape.is_empty}
    if settings.kind == JUNCTION:
        if not paints:
            raise DRTError("Draw the inside and the outside air along the wall and the frame.")
        return Surroundings(body, blocks, paints, shapely.union_all(painting.faces), [], None)

    axes = _facing(body, paints, settings.inside)
    u, v = shapely.get_coordinates(axes.local(body)).T
    # Parts that stop a hair short of each other all end on the same cut plane.
    u1, u2 = u[u < u.min() + RAGGED].max(), u[u > u.max() - RAGGED].min()
    v1, v2 = v.min(), v.max()

    def band(low: float, high: float) -> Shape:
        return axes.drawn(shapely.box(u1, low, u2, high))

    if not paints:
        listed = sorted(drawing.environments, key=lambda each: each.theta)
        if len(listed) not in (0, 2):
            raise DRTError("The fills list environments that no region uses: draw or remove them.")
        outside, inside = listed or (OUTSIDE, INSIDE)
        paints[inside] = band(v2 + MARGIN / 2, v2 + MARGIN)
        paints[outside] = band(v1 - MARGIN, v1 - MARGIN / 2)
    drawn = shapely.union_all([band(v1 - MARGIN, v2 + MARGIN), *paints.values()])
    if settings.kind == SHUTTER_BOX:
        return Surroundings(body, blocks, paints, drawn, [], axes)
    # A frame ends on two cut planes, which also close the channels that open on them.
    _, low, _, high = axes.local(drawn).bounds
    planes = axes.drawn(shapely.box([u1 - 1, u2], low, [u1, u2 + 1], high))
    return Surroundings(body, blocks, paints, band(low, high), list(planes), axes)


def _facing(body: Shape, paints: dict[Environment, Shape], inside: str | None) -> Axes:
    """The frame's axes, with `v` towards the room."""
    choices = square_axes(segments_of([body]))
    if not paints:
        if inside is None:
            raise DRTError(
                "Say on which side of the drawing the room is (inside = top, bottom, left or "
                "right), or draw the inside and the outside air."
            )
        return max(choices, key=lambda axes: (axes.v / SIDES[inside]).real)
    warmest = max(each.theta for each in paints)
    warm = shapely.union_all([shape for each, shape in paints.items() if each.theta == warmest])
    cold = shapely.union_all([shape for each, shape in paints.items() if each.theta < warmest])
    if cold.is_empty:
        raise DRTError("Draw both the inside and the outside air, or neither.")

    def merit(axes: Axes) -> tuple[float, float, float]:
        room, weather = axes.local(warm), axes.local(cold)
        facing = min(room.bounds[2], weather.bounds[2]) - max(room.bounds[0], weather.bounds[0])
        u1, _, u2, _ = axes.local(body).bounds
        return round(max(facing, 0), 3), round(u2 - u1, 3), room.centroid.y - weather.centroid.y

    best = max(choices, key=merit)
    if inside is not None and (best.v / SIDES[inside]).real < 0.5:
        raise DRTError(
            "inside = {inside} disagrees with the side on which the inside air is drawn.",
            inside=inside,
        )
    return best
