"""What many details share: inserted pieces, the timbers at a node, a floor that bears in a wall."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from drtcalc.bridges.details.bands import Span, mm
from drtcalc.bridges.details.drawing import Drawing, Level
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import MM, Ribbed, Solid
from drtcalc.bridges.rules import WIDEST_NODE
from drtcalc.messages import DRTError, doubt, note

# Where they are left blank: the most that is usual, and the widest.
PLATES, RIM_JOISTS, EDGE_RAFTERS, CORNER_STUDS, JAMB_STUDS, END_STUDS = 2, 2, 1, 4, 3, 2
TIMBER_WIDTH = 0.045  # m
SOFTWOOD, STEEL = 0.13, 50.0  # W/(m·K): tables A.13 and A.1
BOARDS = 30.0, 50.0  # mm: the thickest boards and the thinnest slab, with no jump between


class Unsaid(float):
    """The default of an argument, which can be told from the same number given outright."""


H_BEAM, LAMBDA_BEAM = Unsaid(0.2), Unsaid(1.7)  # a lintel or ring beam of concrete (table A.9)


class Insert(NamedTuple):
    """An optional piece: a thermal break, or added insulation."""

    solid: Solid
    d: float  # mm


def insert(name: str, suffix: str, d: float, conductivity: float | None) -> Insert | None:
    """From the arguments d_SUFFIX and lambda_SUFFIX. No thickness is no piece."""
    if d and conductivity is None:
        raise DRTError("{name} is required, but is blank.", name=f"lambda_{suffix}")
    if conductivity and not d:
        note("{name} is 0, so that piece is not drawn.", name=f"d_{suffix}")
    return Insert(Solid(name, conductivity), mm(d)) if d and conductivity else None


def thermal_break(d: float, conductivity: float | None) -> Insert | None:
    return insert("thermal break", "break", d, conductivity)


def added_insulation(d: float, conductivity: float | None) -> Insert | None:
    return insert("added insulation", "added", d, conductivity)


def blank(name: str, value: float) -> float:
    """A size of the carpentry that was not given."""
    doubt(
        "{name} is blank, so {value} was drawn: the most that is usual. Give the real value.",
        name=name,
        value=value,
    )
    return value


@dataclass(frozen=True)
class Carpentry:
    """The plates, studs and joists that a node has on top of the regular ones."""

    b_timber: float | None

    def pack(self, name: str, count: int | None, usual: int, is_drawn: bool = True) -> float:
        """The thickness in mm of `count` timbers side by side; 0 where there is no such frame."""
        if not is_drawn:
            if count:
                doubt("{name} is not used: no layer with a fraction of timber has them.", name=name)
            return 0.0
        number = count or blank(name, usual)
        return number * mm(self.b_timber or blank("b_timber", TIMBER_WIDTH))

    def plates(self, wall: Stack, count: int | None) -> float:
        return self.pack("plates", count, PLATES, wall.is_framed)

    def wall_plates(self, wall: Stack, count: int | None) -> float:
        """Under a pitched roof masonry may have plates too, if they are asked for."""
        return self.pack("plates", count, PLATES, wall.is_framed or bool(count))


def timber_of(*stacks: Stack) -> Solid:
    """That of the first which has any."""
    ribbed = (stack.ribbed for stack in stacks)
    return next((band.timber for band in ribbed if band), Solid("timber", SOFTWOOD))


def plate(drawing: Drawing, wall: Stack, along: Span) -> None:
    """Timber through the whole depth of a frame: plates in a section, studs in plan."""
    if along[0] != along[1]:
        drawing.box(wall.bearing.main.timber, wall.bearing.span, along)


def beam(name: str, wall: Stack, height: float, conductivity: float) -> Insert:
    """A beam in the bearing leaf. In a frame it is of timber, unless another λ is given."""
    if isinstance(conductivity, Unsaid) and wall.is_framed:
        conductivity = wall.bearing.main.timber.conductivity
    if isinstance(height, Unsaid) and wall.is_framed:
        blank(f"h_{name}", height)
    return Insert(Solid(name, float(conductivity)), mm(height))


def seat(wall: Stack, d: float) -> float:
    """The x up to which a deck d thick bears in a leaf that goes on. Boards butt against it."""
    share = (d - BOARDS[0]) / (BOARDS[1] - BOARDS[0])
    return wall.bearing.start + wall.bearing.d * min(1.0, max(0.0, share))


def bear(drawing: Drawing, wall: Stack, level: Level, depth: float) -> None:
    """Run a slab `depth` mm into a wall. Between the ends of joists, the wall goes on."""
    for band in level.stack.bearing.bands:
        height = level.span(*band.span)
        drawing.box(band.solid, (0, depth), height)
        if not isinstance(band.solid, Ribbed):
            continue
        for each in wall.bands:
            if wall.bearing.start <= each.start < depth:
                name = f"joist ends, {each.solid.name}"
                ends = replace(band.solid, name=name, conductivity=each.solid.conductivity)
                drawing.box(ends, (each.start, min(each.end, depth)), height)


class Platform(NamedTuple):
    """The timbers where a floor or roof bears in a frame, in mm. Masonry has none."""

    plates: float  # on each side of the floor
    rim: float

    @classmethod
    def of(
        cls, wall: Stack, floor: Stack, plates: int | None, joists: int | None, b: float | None
    ) -> "Platform":
        timbers, has_rim = Carpentry(b), wall.is_framed and floor.is_framed
        return cls(
            timbers.plates(wall, plates), timbers.pack("joists", joists, RIM_JOISTS, has_rim)
        )

    def draw(
        self, drawing: Drawing, wall: Stack, level: Level, depth: float, *, goes_on: bool = True
    ) -> None:
        """The floor in the wall; `goes_on` is False where the wall ends at it."""
        slab = level.stack.bearing
        bear(drawing, wall, level, depth)
        if self.rim:
            face = min(depth, wall.bearing.end)
            across = max(face - self.rim, 0), face
            drawing.box(slab.main.timber, across, level.span(*slab.span))
        plate(drawing, wall, level.span(slab.start - self.plates, slab.start))
        plate(drawing, wall, level.span(slab.end, slab.end + self.plates * goes_on))


def cantilever(
    drawing: Drawing,
    wall: Stack,
    level: Level,
    plates: float,
    tip: float,
    cut: Insert | None,
    cover: Insert | None,
    added: str,
) -> None:
    """A slab that runs out through the wall as far as x = `tip`."""
    slab = level.stack.bearing
    bottom, top = sorted(level.span(*slab.span))
    if cover:
        end = tip + cover.d * (added == "around")
        thickness = (bottom - cover.d * (added != "above"), top + cover.d * (added != "below"))
        drawing.box(cover.solid, (wall.d, end), thickness)
    if slab.is_framed and (cut or cover):
        raise DRTError("Joists that run through take no thermal break or added insulation.")
    # Outside the wall, joists are left out (§6.1.2).
    bear(drawing, wall, level, wall.d if slab.is_framed else tip)
    plate(drawing, wall, level.span(slab.start - plates, slab.start))
    if cut:
        start = wall.insulation[0]
        if start + cut.d >= tip:
            raise DRTError("The thermal break is longer than the balcony.")
        drawing.box(cut.solid, (start, start + cut.d), (bottom, top))
    else:
        check_width(slab.d)


def check_width(width: float) -> None:
    """Of what crosses the insulation, in mm."""
    if width > WIDEST_NODE:
        doubt(
            "The insulation is cut over {width} m. Above 0.40 m that is no node, but an element "
            "with a U of its own, which must meet U_max.",
            width=round(width * MM, 3),
        )
