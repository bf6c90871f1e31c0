"""Doubts about a frame: a thermal break that the air gets round, a wrong side, a wrong unit."""

from collections.abc import Iterable

import shapely

from drtcalc.bridges.frames.axes import Axes
from drtcalc.bridges.frames.cavities import Air, Cavity
from drtcalc.bridges.frames.section import FrameModel
from drtcalc.bridges.frames.settings import OUTSIDE, PANEL
from drtcalc.bridges.geometry.painting import SAME_POINT, Shape, paint, polygons_in
from drtcalc.bridges.model import Fill, Model, Solid, place
from drtcalc.bridges.procedure.slips import IN_CM, doubt_fill
from drtcalc.messages import Text
from drtcalc.vocabulary import means

METAL = 10.0  # W/(m·K): stainless steel has 17, and no stone more than 4
CONTACT = 0.5  # mm of face: less is a corner
CLADDING = 20.0  # mm of exposed metal
SASH = 8.0  # mm by which a sash stands proud of its frame, at least
SMALLEST = 50.0  # mm across a section


class _Painted:
    def __init__(self, model: Model) -> None:
        self.model, self.painting = model, paint(model)
        self.solids = [solid for solid in model.solids if not isinstance(solid, Air)]
        self.metals = [solid for solid in self.solids if solid.conductivity >= METAL]
        colder = [air for air in model.environments if air not in model.inside]
        self.airs = [self.of(side).buffer(SAME_POINT) for side in (model.inside, colder)]

    def of(self, fills: Iterable[Fill]) -> Shape:
        return self.painting.of(self.model.index(fill.name) for fill in fills)

    def largest(self, solids: list[Solid], within: Shape | None = None) -> str:
        def area(solid: Solid) -> tuple[bool, float]:
            shape = self.of([solid]) if within is None else self.of([solid]) & within
            return solid.conductivity != PANEL.conductivity, shape.area

        return max(solids, key=area).name


def _doubt_metal(given: Model, painted: _Painted) -> None:
    for part in polygons_in(painted.of(painted.metals)):
        warm, cold = (part.boundary & air for air in painted.airs)
        if min(warm.length, cold.length) > CONTACT:
            name = painted.largest(painted.metals, part)
            inside, outside = shapely.shortest_line(warm, cold).coords
            message = Text(
                "One piece of {name!r} touches the inside air at {inside} and the outside air at "
                "{outside}, so no thermal break acts. Does air get round it, as behind a flange? "
                'Draw the wall there as "adiabatic".',
                name=name,
                inside=place(round(value, 1) for value in inside),
                outside=place(round(value, 1) for value in outside),
            )
            doubt_fill(given, name, message)


def _stands_proud(body: Shape, axes: Axes, wall_end: int) -> tuple[float, float]:
    """How far the section stands out beyond its end at the wall: to the room, and outwards."""
    local = axes.local(body)
    u1, v1, u2, v2 = local.bounds
    u = u1 if wall_end < 0 else u2
    _, low, _, high = (local & shapely.box(u - 2 * SASH, v1, u + 2 * SASH, v2)).bounds
    return v2 - high, low - v1


def _sign_of_a_swap(painted: _Painted, frame: FrameModel) -> Text | None:
    """The first feature that tells the sides apart decides."""
    model = painted.model
    if any(means(air.name, "outside") or air.Rs == OUTSIDE.Rs for air in model.inside):
        return Text("The warm air has the name or the Rs of the outside.")
    metal = painted.of(painted.metals)
    warm, cold = (0 if metal.is_empty else (metal.boundary & air).length for air in painted.airs)
    if min(warm, cold) < CONTACT and max(warm, cold) > CLADDING:
        return Text("Only the room's face is clad in metal.") if warm > cold else None
    grooves = [painted.of([f]) for f in model.fills if isinstance(f, Cavity) and f.ventilated]
    warm, cold = (sum(g.area for g in grooves if g.intersects(air)) for air in painted.airs)
    if cold and warm < 2 * cold:
        return None
    if warm:
        return Text("Its open joints and grooves face the room, and not the weather.")
    if frame.widths and len(frame.widths.infills) == 1:
        body = painted.of(painted.solids)
        inwards, outwards = _stands_proud(body, frame.axes, -frame.widths.infills[0].end)
        if inwards < CONTACT and outwards > SASH:
            return Text("Its sash seems to open outwards.")
    return None


def review(given: Model, frame: FrameModel) -> None:
    if len({air.theta for air in frame.model.environments}) < 2:
        return  # which is refused
    painted = _Painted(frame.model)
    _doubt_metal(given, painted)
    if frame.widths is None:
        return  # a frame in a wall has the doubts of a node
    name = painted.largest(painted.solids)
    if sign := _sign_of_a_swap(painted, frame):
        message = Text("Are the inside and the outside of the frame swapped? {sign}", sign=sign)
        doubt_fill(given, name, message)
    size = max(high - low for low, high in zip(*given.bounds(), strict=True))
    if size < SMALLEST:
        message = Text("The section measures {size} mm. {hint}", size=round(size, 1), hint=IN_CM)
        doubt_fill(given, name, message)
