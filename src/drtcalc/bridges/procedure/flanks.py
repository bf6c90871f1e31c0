"""The flanks of a model: comparing those that were typed with those that are drawn (§6.1.1.1)."""

from collections.abc import Sequence

from drtcalc.bridges.model import MM, Flank, place
from drtcalc.bridges.procedure import sections
from drtcalc.bridges.procedure.cuts import Cut, cuts
from drtcalc.bridges.rules import shortest_flank
from drtcalc.bridges.solver.solution import GridSolution
from drtcalc.messages import note
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import mentions

# A U-value typed with two decimals agrees, and so does one within 1 %.
U_ROUNDING, U_SHARE = 0.0051, 0.01
L_ROUNDING = 0.0101  # m: two lengths, each typed to the centimetre
CLADDING = 0.6  # m that two flanks may gain from layers that are not drawn (§6.1.2)
BEST_FRAME = 0.5  # W/(m²·K): a "frame" with a lower U is a timber-frame wall


def agree(given: float, own: float) -> bool:
    return abs(given - own) <= max(U_ROUNDING, U_SHARE * own)


def is_frame(flank: Flank) -> bool:
    return (flank.U or 0) > BEST_FRAME and mentions(flank.name, "frame or window")


def is_through_frame(cut: Cut, flanks: Sequence[Flank] = ()) -> bool:
    if any(is_frame(flank) and agree(flank.U or 0, cut.U) for flank in flanks):
        return True
    return cut.U > BEST_FRAME and any(mentions(name, "frame or window") for name in cut.names)


def in_line(one: Cut, other: Cut) -> complex | None:
    """Of two flanks that face each other, in metres: their length + 1j × the step between them."""
    apart = (other.outer - one.outer) / one.heading * MM
    is_in_line = abs(other.heading / one.heading + 1) < 0.01
    return complex(abs(apart.real), abs(apart.imag)) if is_in_line else None


def round_corner(one: Cut, other: Cut) -> tuple[float, float] | None:
    """The lengths of two flanks, which meet where their outer faces do or would."""
    apart, turn = (other.outer - one.outer) / one.heading * MM, other.heading / one.heading
    if abs(turn.imag) <= 0.01:
        return None
    second = -apart.imag / turn.imag
    first = apart.real + second * turn.real
    return (first, second) if min(first, second) > 0 else None


def note_length(flanks: Sequence[Flank], drawn: float, less: float = 0, more: float = 0) -> None:
    """`drawn` is the external length in metres; `less` and `more` allow for what is not drawn."""
    given = sum(flank.l or 0 for flank in flanks)
    if not drawn - less - L_ROUNDING <= given <= drawn + more + L_ROUNDING:
        note(
            "The flanks add up to {given} m, but measure {drawn} m in the model on external "
            "dimensions, which Ψ_e takes (§6.1.1.1). Check each l.",
            given=round(given, 3),
            drawn=round(drawn, 3),
        )


def _note_external(one: Cut, other: Cut, flanks: Sequence[Flank]) -> None:
    if line := in_line(one, other):
        is_step = line.imag > one.d + other.d  # with an element between the two
        note_length(flanks, line.real, more=line.imag + CLADDING if is_step else 0)
    elif (lengths := round_corner(one, other)) and len(flanks) <= 2:
        R_se = table_1("horizontal")[1]
        hidden = CLADDING * any(cut.far and cut.far.Rs > R_se for cut in (one, other))
        is_outer_corner = sum(lengths) > one.length + other.length
        note_length(flanks, sum(lengths), hidden * (not is_outer_corner), hidden)


def _with_studs(grid: GridSolution, found: list[Cut], given: list[float]) -> list[Cut]:
    """A cut that no given U agrees with may lie between studs."""
    strange = [cut for cut in found if not any(agree(U, cut.U) for U in given)]
    if not strange or grid.model.dimension == 3 or grid.model.ribs:
        return found
    from drtcalc.bridges.procedure.stretches import with_studs

    shapes = sections.shapes(grid.model, grid.field.section())
    return [(cut in strange and with_studs(shapes, cut)) or cut for cut in found]


def note_flanks(grid: GridSolution, flanks: Sequence[Flank], *, lengths: bool = True) -> None:
    """Compare the flanks that were given with those that were drawn."""
    given = [(flank.name, flank.U) for flank in flanks if flank.U is not None]
    found = _with_studs(grid, cuts(grid), [U for _, U in given])
    own = sorted({round(cut.U, 3) for cut in found})
    strangers = [(name, U) for name, U in given if not any(agree(U, cut.U) for cut in found)]
    for name, U in strangers if found else ():
        note(
            "Flank {name} has U = {U}, but where the model is cut its own U is {own}. Use the U of "
            "what is drawn: without corrections, and numerical if it has studs (§6.1.3, §7.5).",
            name=name,
            U=U,
            own=own,
        )
    for cut in found if not strangers else ():
        if not any(agree(U, cut.U) for _, U in given):
            note(
                "The element cut at {place} has U = {U}, and no flank has that. Is one missing?",
                place=place(cut.at),
                U=round(cut.U, 3),
            )
            break

    if grid.model.dimension == 2 and len(found) == 2:
        _note_external(found[0], found[1], flanks)

    # A frame is cut where its glazing starts (§7.4), however near that is.
    short = [
        cut
        for cut in found
        if cut.length < shortest_flank(cut.d) - MM and not is_through_frame(cut, flanks)
    ]
    if short and lengths:
        cut = min(short, key=lambda each: each.length)
        note(
            "The flank cut at {place} is {length} m long, shorter than d_min = {d_min} m (Eq. 1). "
            "Only a plane of symmetry allows that.",
            place=place(cut.at),
            length=round(cut.length, 3),
            d_min=round(shortest_flank(cut.d), 3),
        )
