"""Where a wall meets a window, with the frame as a block (§7.4.2). y = 0 is the opening's edge."""

from dataclasses import dataclass

from drtcalc.bridges.details.bands import Band, Span, mm
from drtcalc.bridges.details.drawing import (
    AIR,
    FILM,
    OUTSIDE,
    THETA_I,
    Drawing,
    Drawn,
    flank,
    inside,
)
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.parts import JAMB_STUDS, STEEL, Carpentry, Insert, beam, insert, plate
from drtcalc.bridges.details.stack import Stack
from drtcalc.bridges.model import MM, PINCH_CONTRAST, Environment, Flank, Solid
from drtcalc.bridges.rules import frame_conductivity
from drtcalc.inputs import Table
from drtcalc.messages import DRTError, doubt, note, note_default, recording
from drtcalc.opaque.surfaces import table_1

INSIDE_FRAME = Environment("inside, frame", THETA_I, table_1("horizontal")[0])
DRIP = 50.0  # mm by which a sill stands out
BEHIND_A_FACING = 30.0  # mm by which a frame stands out into a ventilated cavity
CONTACT = 1.0  # mm over which a frame touches what it would otherwise meet at a corner only


def _contact(conductivity: float, beside: list[Band]) -> float:
    """Beside insulation, the heat that crosses a mere corner would depend on the grid."""
    if not any(conductivity > PINCH_CONTRAST * band.solid.conductivity for band in beside):
        return 0.0
    note_default(
        "The frame would touch the wall or the sill at a corner only. It was given 1 mm of "
        "contact, which is on the safe side."
    )
    return CONTACT


def frame_in(
    wall: Stack, U_f: float, a: float, b_f: float, setback: float, overlap: float
) -> tuple[Solid, Span]:
    """The block of Eq. 14, and the x of its inner and outer face."""
    outer = round(wall.external - mm(setback), 4)
    inner = round(outer - mm(a), 4)
    if not 0 <= inner < wall.d:
        raise DRTError(
            "With setback = {setback} m and a = {a} m, the frame does not sit in the wall, which "
            "is {d} m thick.",
            setback=setback,
            a=a,
            d=wall.external * MM,
        )
    if mm(overlap) + 2 * FILM >= mm(b_f):
        raise DRTError("The overlap covers the whole frame.")
    if overlap and not setback:
        raise DRTError("No solid layer lies outside the frame, so there can be no overlap.")
    with recording():
        first = frame_conductivity(a, U_f)
    inner -= _contact(first, [band for band in wall.bands[1:] if band.start == inner])
    outer += _contact(first, [b for b in wall.bands[:-1] if b.end == outer and not overlap])
    return Solid("frame", frame_conductivity(round((outer - inner) * MM, 7), U_f)), (inner, outer)


def usual_setback(layers: Table) -> float:
    """Right behind an outer leaf, or else flush with the outside of the insulation."""
    with recording():
        wall = stack("wall", layers, "horizontal", spacing=1)
        face = wall.facing.start if wall.facing else wall.insulation[1]
    return round((wall.external - min(face, wall.d + BEHIND_A_FACING)) * MM, 4)


def check_block(frame: str | None, across: Span, insulation: Span) -> None:
    """§7.4.2: the insulation must meet a thermal break, which is in the frame's middle third."""
    inner, outer = across
    third = (outer - inner) / 3
    if max(inner + third, insulation[0]) < min(outer - third, insulation[1]):
        return
    if frame == "metal":
        raise DRTError(
            "The wall's insulation does not meet the frame's thermal break, so a block may not "
            "stand for the frame (§7.4.2). Move the frame, or use psi_window_detailed."
        )
    if frame is None:
        doubt(
            "The wall's insulation does not meet the middle of the frame. A block may then not "
            'stand for a metal frame (§7.4.2): give frame, such as "timber" or "PVC".'
        )


@dataclass(frozen=True)
class _Opening:
    """Distances are measured from the opening's edge into the wall."""

    wall: Stack
    U_f: float
    frame: Solid
    across: Span  # the frame's inner and outer face
    visible: float
    hidden: float
    sign: int  # of y in the wall

    @classmethod
    def of(
        cls,
        wall: Stack,
        U_f: float,
        a: float,
        b_f: float,
        setback: float,
        overlap: float,
        sign: int,
    ) -> "_Opening":
        block = frame_in(wall, U_f, a, b_f, setback, overlap)
        return cls(wall, U_f, *block, mm(b_f - overlap), mm(overlap), sign)

    def y(self, start: float, end: float) -> Span:
        return self.sign * start, self.sign * end

    def begin(self, extra: float) -> tuple[Drawing, float]:
        """The air and the wall, which is `extra` longer than a flank must be."""
        wall, (inner, outer) = self.wall, self.across
        drawing, length = Drawing(wall), self.hidden + wall.length(extra)
        drawing.box(OUTSIDE, (inner, wall.external + DRIP + AIR), self.y(-self.visible, length))
        drawing.shelter(wall, self.y(0, length))
        drawing.box(inside(wall), (-AIR, inner), self.y(-self.visible, length))
        drawing.wall(wall, self.y(self.hidden, length), end=outer)
        drawing.wall(wall, self.y(0, length), start=outer)
        return drawing, length

    def trim(self, drawing: Drawing, piece: Insert) -> None:
        """A lintel or studs in the bearing leaf, along the opening."""
        leaf, outer, end = self.wall.bearing, self.across[1], self.hidden + piece.d
        if leaf.start < outer:
            drawing.box(piece.solid, (leaf.start, min(leaf.end, outer)), self.y(self.hidden, end))
        if leaf.end > outer:
            drawing.box(piece.solid, (max(leaf.start, outer), leaf.end), self.y(0, end))

    def finish(
        self, drawing: Drawing, length: float, d: float, conductivity: float | None
    ) -> Drawn:
        """The lining of the inside reveal, and the frame."""
        inner, bare = self.across[0], self.hidden
        if lining := insert("reveal lining", "reveal", d, conductivity):
            bare -= lining.d
            if bare - FILM <= -self.visible:
                raise DRTError("The reveal lining covers the whole frame.")
            drawing.box(lining.solid, (0, inner), self.y(bare, self.hidden))
        # τ is the wall's: it takes in the line where the frame begins, but not the frame.
        drawing.box(INSIDE_FRAME, (inner - FILM, inner), self.y(-self.visible, bare - FILM))
        drawing.box(self.frame, self.across, self.y(-self.visible, self.hidden))
        flanks = flank(self.wall, length), Flank("frame", self.U_f, round(self.visible * MM, 7))
        return drawing.done("window", *flanks, clause="Eq. 13", examined=(inside(self.wall).name,))


def jamb(
    layers: Table,
    U_f: float,
    a: float,
    b_f: float,
    setback: float,
    overlap: float,
    d_reveal: float,
    lambda_reveal: float | None,
    frame: str | None,
    studs: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    """In plan."""
    wall = stack("wall", layers, "horizontal", spacing=spacing, cut=True)
    opening = _Opening.of(wall, U_f, a, b_f, setback, overlap, -1)
    check_block(frame, opening.across, wall.insulation)
    pack = Carpentry(b_timber).pack("studs", studs, JAMB_STUDS, wall.is_framed)
    drawing, length = opening.begin(pack)
    drawing.studs(wall, -opening.hidden, -length)
    if pack:
        opening.trim(drawing, Insert(wall.bearing.main.timber, pack))
    return opening.finish(drawing, length, d_reveal, lambda_reveal)


def _angle(drawing: Drawing, opening: _Opening, d: float, height: float, b: float | None) -> None:
    """A loose steel angle: the outer leaf stands on it, in front of its upright leg."""
    wall, outer = opening.wall, opening.across[1]
    if wall.facing is None:
        raise DRTError("The wall has no outer leaf for a steel angle to carry.")
    limit = max(wall.bearing.end, outer if opening.hidden else 0)
    back = wall.external - mm(b) if b else max(wall.facing.start, limit)
    if back < limit or min(wall.external - back, height) <= d:
        raise DRTError("The angle does not fit between the outside face and the frame or lintel.")
    if wall.beyond and back > max(wall.d, outer):
        note("The angle lies beyond the ventilated cavity, and is left out (§6.1.2).")
        return
    steel = Solid("steel angle", STEEL)
    drawing.box(steel, (back, wall.external), (0, d))
    drawing.box(steel, (back, back + d), (0, height))


def lintel(
    layers: Table,
    U_f: float,
    a: float,
    b_f: float,
    setback: float,
    overlap: float,
    d_reveal: float,
    lambda_reveal: float | None,
    h_lintel: float,
    lambda_lintel: float,
    d_angle: float,
    h_angle: float,
    b_angle: float | None,
    frame: str | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", layers, "horizontal", spacing=spacing)
    opening = _Opening.of(wall, U_f, a, b_f, setback, overlap, 1)
    check_block(frame, opening.across, wall.insulation)
    piece = beam("lintel", wall, h_lintel, lambda_lintel)
    drawing, length = opening.begin(max(piece.d, mm(h_angle) * bool(d_angle)))
    opening.trim(drawing, piece)
    if d_angle:
        _angle(drawing, opening, mm(d_angle), mm(h_angle), b_angle)
    return opening.finish(drawing, length, d_reveal, lambda_reveal)


def sill(
    layers: Table,
    U_f: float,
    a: float,
    b_f: float,
    setback: float,
    under: float,
    d_reveal: float,
    lambda_reveal: float | None,
    d_sill: float,
    lambda_sill: float,
    frame: str | None,
    plates: int | None,
    b_timber: float | None,
    spacing: float,
) -> Drawn:
    wall = stack("wall", layers, "horizontal", spacing=spacing)
    opening = _Opening.of(wall, U_f, a, b_f, setback, 0, -1)
    pack = Carpentry(b_timber).plates(wall, plates)
    drawing, length = opening.begin(mm(d_sill) + pack)
    back = opening.across[1] - mm(under)
    if not under:
        behind = [band for band in wall.bands if band.start < back <= band.end]
        back -= _contact(opening.frame.conductivity, behind) if behind else CONTACT
    if back < 0:
        raise DRTError("The sill runs past the inside face of the wall.")
    check_block(frame, opening.across, (wall.insulation[0], min(wall.insulation[1], back)))
    plate(drawing, wall, (-pack, 0))
    drawing.box(Solid("sill", lambda_sill), (back, wall.external + DRIP), (-mm(d_sill), 0))
    return opening.finish(drawing, length, d_reveal, lambda_reveal)
