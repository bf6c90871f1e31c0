"""Where a wall or a door meets the lowest floor. y = 0 is the floor's underside."""

from dataclasses import dataclass

from drtcalc.bridges.details.bands import mm
from drtcalc.bridges.details.drawing import (
    FILM,
    OUTSIDE,
    THETA_E,
    Drawing,
    Drawn,
    Level,
    Side,
    flank,
    inside,
)
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.openings import CONTACT, check_block, frame_in
from drtcalc.bridges.details.parts import (
    Carpentry,
    Insert,
    Platform,
    added_insulation,
    plate,
    thermal_break,
)
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import EDGE_INSULATION, FOUNDATION, MM, WALL, Environment, Flank, Solid
from drtcalc.bridges.rules import SOIL_AROUND, SOIL_INSIDE
from drtcalc.ground.formulas import LAMBDA_GROUND
from drtcalc.inputs import Table
from drtcalc.messages import DRTError, doubt, note_default

SOIL = Solid("soil", LAMBDA_GROUND)
LEFT = -mm(SOIL_INSIDE)
FOOTING = 200.0  # mm by which the foundation goes below a crawl space
BESIDE, UNDER_LEAF, UNDER_WALL, CRAWL_SPACE = "beside", "under leaf", "under wall", "crawl space"


@dataclass(frozen=True)
class _Foot:
    """The soil, the foundation and the floor. Sizes are in metres, as they were given."""

    wall: Stack
    floor: Stack
    depth: float
    lambda_foundation: float
    ground: float
    below: float
    cover: Insert | None = None
    side: str = "outside"

    @property
    def level(self) -> Level:
        return Level(self.floor, self.floor.d, -1)

    @property
    def slab_top(self) -> float:
        return self.floor.d - self.floor.bearing.start

    @property
    def foundation(self) -> Solid:
        return Solid("foundation", self.lambda_foundation)

    def begin(self, top: float, wall_top: float) -> Drawing:
        """The air as far up as `top`, and the wall's layers as far as `wall_top`."""
        wall, floor, ground = self.wall, self.floor, mm(self.ground)
        if not -mm(self.depth) < ground <= floor.d:
            raise DRTError(
                "The ground must lie above the foundation's foot, and not above the floor."
            )
        drawing, right = Drawing(wall, floor), wall.external + mm(SOIL_AROUND)
        drawing.box(OUTSIDE, (wall.d, right), (ground, top))
        drawing.shelter(wall, (max(ground, 0), top))
        drawing.box(inside(wall), (LEFT, 0), (floor.d, top))
        drawing.box(inside(floor), (LEFT, 0), (floor.d, floor.d + FILM))
        drawing.box(SOIL, (LEFT, wall.d if ground else right), (-mm(SOIL_AROUND), 0))
        if ground:
            drawing.box(SOIL, (wall.d, right), (-mm(SOIL_AROUND), ground))
        self._underground(drawing)
        drawing.wall(wall, (0, wall_top), part=WALL)
        # The floor passes under the wall's plaster, but not under its insulation.
        start = wall.bearing.start
        drawing.layers(self.level, (LEFT, start if start <= wall.insulation[0] else 0))
        return drawing

    def _underground(self, drawing: Drawing) -> None:
        wall, depth = self.wall, mm(self.depth)
        if self.floor.kind != "ground":
            drawing.box(Environment("crawl space", THETA_E, wall.R_si), (LEFT, 0), (-depth, 0))
            under = Environment("crawl space, floor", THETA_E, self.floor.R_se)
            drawing.box(under, (LEFT, 0), (-FILM, 0))
            depth += FOOTING
        drawing.box(self.foundation, (0, wall.d), (-depth, 0), part=FOUNDATION)
        if cover := self.cover:
            span = (wall.d, wall.d + cover.d) if self.side == "outside" else (-cover.d, 0)
            drawing.box(cover.solid, span, (-depth, 0), part=EDGE_INSULATION)
        if self.below:
            start, end = max(wall.insulation[0], wall.bearing.end), wall.insulation[1]
            if start >= end:
                raise DRTError("The wall has no insulation outside its bearing leaf to carry down.")
            if mm(self.below) > depth:
                raise DRTError("below is more than the depth of the foundation.")
            drawing.wall(wall, (-mm(self.below), 0), start=start, end=end, part=EDGE_INSULATION)

    def lay_slab(self, drawing: Drawing, slab: str) -> None:
        """On the ground. Under the slab, and under a frame, the foundation comes up."""
        wall = self.wall
        if slab == UNDER_WALL and self.below:
            raise DRTError("Insulation cannot be carried down past a slab under the whole wall.")
        if slab != BESIDE or wall.is_framed:
            leaf = wall.bearing
            end = wall.d if slab == UNDER_WALL else leaf.end
            drawing.box(self.foundation, (leaf.start, end), (0, self.slab_top))
            if slab != BESIDE:
                drawing.layers(self.level, (0, end), self.floor.bearing.bands)

    def done(self, drawing: Drawing, node: str, height: float, *frame: Flank) -> Drawn:
        """`height` is that of the wall above the floor's underside."""
        wall, floor = self.wall, self.floor
        examined = (inside(floor).name,) if frame else ()
        flanks: list[Side | Flank] = [flank(wall, height + floor.beyond), *frame]
        if floor.kind != "ground":
            drawing.without_parts()  # they would ask for the procedure of a floor on the ground
            flanks.append(flank(floor, wall.external - LEFT))
        return drawing.done(node, *flanks, clause="Eq. 9", examined=examined)


def _lowest_floor(layers: Table, on_ground: bool, spacing: float) -> Stack:
    return stack("floor", layers, "down", "ground" if on_ground else "inside", spacing)


def _unsaid(slab: str) -> str:
    doubt(
        "slab is blank, so {slab!r} was drawn. A slab that passes further under the wall mostly "
        'loses more: give "beside", "under leaf" or "under wall".',
        slab=slab,
    )
    return slab


def ground_floor(
    wall_layers: Table,
    floor_layers: Table,
    depth: float,
    lambda_foundation: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    added: str,
    slab: str | None,
    ground: float,
    below: float,
    plates: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = _lowest_floor(floor_layers, True, spacing)
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    foot = _Foot(wall, floor, depth, lambda_foundation, ground, below, cover, added)
    slab = slab or _unsaid(UNDER_LEAF if wall.is_framed else BESIDE)
    pack, block = Carpentry(b_timber).plates(wall, plates), cut.d if cut else 0
    top = floor.d + wall.flank + block + pack
    drawing = foot.begin(top, top)
    foot.lay_slab(drawing, slab)
    start = floor.d - floor.insulation[1]
    if wall.is_framed or slab != BESIDE:
        start = foot.slab_top if wall.is_framed else max(start, foot.slab_top)
    if cut:
        drawing.box(cut.solid, wall.bearing.span, (start, start + block), part=WALL)
    plate(drawing, wall, (start + block, start + block + pack))
    return foot.done(drawing, "foundation", top)


def crawl_space(
    wall_layers: Table,
    floor_layers: Table,
    depth: float,
    lambda_foundation: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    added: str,
    ground: float,
    below: float,
    plates: int | None,
    joists: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = _lowest_floor(floor_layers, False, spacing)
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    foot = _Foot(wall, floor, depth, lambda_foundation, ground, below, cover, added)
    leaf, slab, block = wall.bearing, floor.bearing, cut.d if cut else 0
    platform = Platform.of(wall, floor, plates, joists, b_timber)
    top = floor.d + wall.flank + block + platform.plates
    drawing = foot.begin(top, top)
    if leaf.is_framed:
        drawing.box(foot.foundation, leaf.span, (0, foot.slab_top))
    platform.draw(drawing, wall, foot.level, leaf.end, goes_on=slab.is_framed)
    if cut:
        # On the slab or under it, on the side of the floor's insulation; but under any joists.
        is_above = floor.insulation[0] <= slab.start and not slab.is_framed
        under = floor.d - slab.end - platform.plates * slab.is_framed
        start = foot.slab_top if is_above else under - block
        drawing.box(cut.solid, (leaf.start * is_above, leaf.end), (start, start + block))
        plate(drawing, wall, (start + block, start + block + platform.plates * is_above))
    return foot.done(drawing, "foundation", top)


def threshold(
    wall_layers: Table,
    floor_layers: Table,
    U_f: float,
    a: float,
    b_f: float,
    setback: float,
    under: float | None,
    d_break: float,
    lambda_break: float | None,
    d_sill: float,
    lambda_sill: float,
    depth: float,
    lambda_foundation: float,
    slab: str | None,
    ground: float,
    below: float,
    frame: str | None,
    spacing: float,
) -> Drawn:
    """A door on a sill, level with the floor, whose layers run on through the opening."""
    wall = stack("wall", wall_layers, "horizontal", spacing=spacing)
    floor = _lowest_floor(floor_layers, slab != CRAWL_SPACE, spacing)
    foot = _Foot(wall, floor, depth, lambda_foundation, ground, below)
    cut = thermal_break(d_break, lambda_break)
    block, (inner, outer) = frame_in(wall, U_f, a, b_f, setback, 0)
    back = inner if under is None else outer - mm(under)
    if under is None and not cut:
        note_default(
            "The sill runs on to the screed, which is on the safe side. If insulation lies between "
            "them, give under, or d_break and lambda_break."
        )
    behind = back - (cut.d if cut else 0)
    if cut and inner <= behind < inner + CONTACT:  # or the screed would meet the door in a point
        behind = inner + CONTACT
    if behind < 0:
        raise DRTError("The sill runs past the inside face of the wall.")
    if mm(d_sill) >= floor.d:
        raise DRTError("The sill is thicker than the floor.")
    slab, top = slab or _unsaid(UNDER_LEAF), floor.d + mm(b_f)

    drawing = foot.begin(top, floor.d)
    drawing.box(OUTSIDE, (outer, wall.external), (floor.d, top))
    drawing.box(inside(wall), (0, inner), (floor.d, top))
    drawing.box(inside(floor), (0, inner), (floor.d, floor.d + FILM))
    foot.lay_slab(drawing, UNDER_LEAF if slab == CRAWL_SPACE else slab)
    # The screed reaches the door; what lies between it and the slab, the end of the leaf.
    for band in floor.bands:
        if band.end <= floor.insulation[0]:
            drawing.layers(foot.level, (0, inner + CONTACT), [band])
        elif band.end <= floor.bearing.start:
            reach = wall.bearing.end if wall.is_framed else min(wall.bearing.end, inner)
            drawing.layers(foot.level, (0, reach), [band])
    stone = (floor.d - mm(d_sill), floor.d)
    drawing.box(Solid("sill", lambda_sill), (back, max(wall.d, outer)), stone, part=WALL)
    if cut:
        strip = min(stone[0], floor.d - floor.insulation[0]), floor.d
        drawing.box(cut.solid, (behind, back), strip)
    drawing.box(block, (inner, outer), (floor.d, top), part=WALL)
    check_block(frame, (inner, outer), (behind, back) if cut else (wall.insulation[0], back))
    return foot.done(drawing, "window", floor.d, Flank("frame", U_f, round(mm(b_f) * MM, 7)))
