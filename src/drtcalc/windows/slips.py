"""Values that are possible in a window, but more often a slip."""

from math import pi

from drtcalc.catalog import at_most
from drtcalc.messages import Text, note

# No multiple glazing reaches this U_g, and no single pane without a coating stays under it.
SINGLE_PANE = 4.5
_WIDEST_FRAME = 0.35  # m


def swapped_U(U_g: float, U_f: float) -> Text | None:
    """A frame with the U of a glazing, around glass with the U of a frame."""
    # Glass of 1.1 in a frame of 0.8, or of 2.9 in one of 1.8, is ordinary.
    like_low_e = U_f <= 1.2 and at_most(U_f + 0.25, U_g) and (U_g > 1.2 or U_f <= 0.7)
    # Annex D has no frame between 4.6 and 5.9.
    like_single = 5.5 <= U_f < 5.85 and U_g < SINGLE_PANE
    if like_low_e or like_single:
        return Text("U_g = {U_g} and U_f = {U_f} W/(m²·K) seem swapped.", U_g=U_g, U_f=U_f)
    return None


def missing_edge(U_g: float, has_edge_loss: bool) -> Text | None:
    note_single_pane(U_g, has_edge_loss)
    if U_g < SINGLE_PANE and not has_edge_loss:
        return Text(
            "No loss is counted at the glazing edge; that is right for single glazing only."
        )
    return None


def note_single_pane(U_g: float, has_edge_loss: bool) -> None:
    if U_g >= SINGLE_PANE and has_edge_loss:
        note("U_g = {U_g} is that of single glazing, whose Ψ_g may be taken as 0 (§8.3).", U_g=U_g)


def short_edge(A_g: float, l_g: float) -> Text | None:
    if 0 < l_g**2 < 0.99 * 4 * pi * A_g:  # a circle has the shortest perimeter
        return Text(
            "l_g = {l_g} m is shorter than any perimeter of {A_g} m² of glass. Are all four sides "
            "of each pane counted (§8.1.2)?",
            l_g=l_g,
            A_g=A_g,
        )
    return None


def wide_frame(A_f: float, l_g: float) -> Text | None:
    if l_g > 0 and A_f / l_g > _WIDEST_FRAME:
        return Text(
            "A_f = {A_f} m² makes the frame about {width:.2f} m wide. Are A_f and U_f swapped?",
            A_f=A_f,
            width=A_f / l_g,
        )
    return None
