"""U of a single window or door of known size (§8.3)."""

from typing import Annotated

from drtcalc.catalog import anywhere, function, step
from drtcalc.inputs.checked import Checked, slip
from drtcalc.messages import DRTError, is_recording, note_default
from drtcalc.windows import slips
from drtcalc.windows.geometry import Af_size, Ag_size, FrameWidth, Side, lg_size
from drtcalc.windows.quantities import (
    EDGE_PSI,
    U_F_LOWEST,
    U_G_LOWEST,
    U_R_DEFAULT,
    U_UNIT,
    EdgeLength,
    EdgePsi,
    FrameU,
    FrameUOrZero,
    GlassU,
    GlassUOrZero,
    GrilleU,
    PanelU,
    PartArea,
    require_U,
)

_NARROWEST_PANE = 0.02  # m
_LARGEST_DOOR = 50  # m² that could be all frame

_WINDOW = "({A_g} × {U_g} + {A_f} × {U_f} + {l_g} × {Ψ_g}) / ({A_g} + {A_f})"
_WITH_PANEL_OR_GRILLE = (
    "({A_g} × {U_g} + {A_f} × {U_f} + {A_p} × {U_p} + {A_r} × {U_r} + {l_g} × {Ψ_g}"
    " + {l_p} × {Ψ_p}) / ({A_g} + {A_f} + {A_p} + {A_r})"
)


@function("windows", unit=U_UNIT, vectorized=True)
def Uw(
    A_g: PartArea,
    U_g: GlassUOrZero,
    A_f: PartArea,
    U_f: FrameUOrZero,
    l_g: EdgeLength,
    psi_g: EdgePsi,
    A_p: PartArea = 0,
    U_p: PanelU = None,
    l_p: EdgeLength = 0,
    psi_p: Annotated[float | None, EDGE_PSI] = None,
    A_r: PartArea = 0,
    U_r: GrilleU = 6,
    checked: Checked = False,
) -> float:
    """U-value of a window or door, from the areas and edges of its components.

    For single glazing, give 0 for psi_g. For a door without glass, give 0 for A_g, U_g, l_g and
    psi_g. For several kinds of glazing, frame or panel in one window, use Uw_parts.

    Clause: DRT §8.3, §9.4, Eq. 19; ISO 10077-1

    Args:
        A_g: Visible area of the glazing.
        U_g: Centre U-value of the glazing.
        A_f: Projected area of frame and sash.
        U_f: U-value of the frame.
        l_g: Visible perimeter of all the panes.
        psi_g: Linear transmittance of the glazing edge.
        A_p: Visible area of opaque panels.
        U_p: U-value of the panels; required with A_p.
        l_p: Visible perimeter of the panels.
        psi_p: Linear transmittance of the panel edge; required with l_p.
        A_r: Area of ventilation grilles.
        U_r: U-value of the closed grilles.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Uw(1.0674, 1.4, 0.6126, 2.18, 4.152, 0.07), 2)
    1.86
    """
    require_U("A_g", A_g, "U_g", U_g, U_G_LOWEST)
    require_U("A_f", A_f, "U_f", U_f, U_F_LOWEST)
    U_p = require_U("A_p", A_p, "U_p", U_p)
    psi_p = _panel_edge(A_p, l_p, psi_p)
    _check_glazing_edge(A_g, l_g, psi_g)

    A_w = A_g + A_f + (A_p + A_r)
    _check_areas(A_w, A_f, A_r)
    U_w = (A_g * U_g + A_f * U_f + l_g * psi_g + (A_p * U_p + A_r * U_r + l_p * psi_p)) / A_w

    if is_recording():
        if A_g > 0 and not checked:
            _doubt_the_unusual(A_g, U_g, A_f, U_f, l_g, psi_g, A_p)
        if A_p > 0 and l_p * psi_p == 0:
            note_default("No loss is counted at the panel edge: Ψ_p = 0 (§9.5).")
        note_grille(A_r, U_r)
        numbers = {"A_g": A_g, "U_g": U_g, "A_f": A_f, "U_f": U_f, "l_g": l_g, "Ψ_g": psi_g}
        numbers |= {"A_p": A_p, "U_p": U_p, "l_p": l_p, "Ψ_p": psi_p, "A_r": A_r, "U_r": U_r}
        formula = _WITH_PANEL_OR_GRILLE if A_p or A_r else _WINDOW
        step("Eq. 19", "U_w", formula, U_w, U_UNIT, **numbers)
    return U_w


@function("windows", unit=U_UNIT, vectorized=True)
def Uw_size(
    width: Side,
    height: Side,
    frame_width: FrameWidth,
    U_g: GlassU,
    U_f: FrameU,
    psi_g: EdgePsi,
    checked: Checked = False,
) -> float:
    """U-value of a rectangular window with one pane, from its size.

    Products are compared at 1.23 × 1.48 m, but the DRT asks for the real size.

    Clause: DRT §8.1, §8.3, Eq. 19

    Args:
        width: Outer width of the window.
        height: Outer height of the window.
        frame_width: Projected width of frame and sash together, on the side where it is larger.
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        psi_g: Linear transmittance of the glazing edge.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Uw_size(1.2, 1.4, 0.131, 1.4, 2.36, 0.08), 2)
    1.95
    """
    size = width, height, frame_width
    return Uw(Ag_size(*size), U_g, Af_size(*size), U_f, lg_size(*size), psi_g, checked=checked)


@function("windows", unit=U_UNIT)
def Ur_default() -> float:
    """Default U-value of a ventilation grille.

    Clause: DRT §9.4

    >>> Ur_default()
    6.0
    """
    return U_R_DEFAULT


def note_grille(A_r: float, U_r: float) -> None:
    if A_r > 0 and U_r == U_R_DEFAULT:
        note_default("The grilles take the default U_r = 6.0 W/(m²·K) (§9.4).")


def _panel_edge(A_p: float, l_p: float, psi_p: float | None) -> float:
    if anywhere((l_p > 0) & (A_p == 0)):
        raise DRTError("{given} is given, so {name} is required.", given="l_p", name="A_p")
    if psi_p is None:
        if anywhere(l_p > 0):
            raise DRTError(
                "l_p is given, so psi_p is required. Give 0 if the panel has no spacer that "
                "insulates less than its core (§9.5)."
            )
        return 0.0
    if anywhere((psi_p > 0) & (A_p > 0) & (l_p == 0)):
        raise DRTError("{given} is given, so {name} is required.", given="psi_p", name="l_p")
    return psi_p


def _check_areas(A_w: float, A_f: float, A_r: float) -> None:
    if anywhere(A_w == 0):
        raise DRTError("The areas add up to 0 m².")
    if anywhere(A_w > _LARGEST_DOOR) and anywhere((A_w > _LARGEST_DOOR) & (A_f + A_r > 0.9 * A_w)):
        raise DRTError(
            "Frame and grilles make up {A} of the {A_w} m². Are they in cm²?", A=A_f + A_r, A_w=A_w
        )


def _check_glazing_edge(A_g: float, l_g: float, psi_g: float) -> None:
    """Glass may abut a grille or other glass, but at least one side of it meets the frame."""
    impossible = (l_g * l_g < A_g) | (l_g * _NARROWEST_PANE > 2 * A_g)
    if anywhere(impossible) and anywhere(impossible & (l_g > 0) & (psi_g > 0)):
        raise DRTError(
            "l_g = {l_g} m cannot be the perimeter of A_g = {A_g} m² of glass. Check the units "
            "and the order of the arguments.",
            l_g=l_g,
            A_g=A_g,
        )


def _doubt_the_unusual(
    A_g: float, U_g: float, A_f: float, U_f: float, l_g: float, psi_g: float, A_p: float
) -> None:
    slip(slips.missing_edge(U_g, l_g * psi_g > 0))
    if A_f > 0:
        slip(slips.swapped_U(U_g, U_f))
    if psi_g > 0:
        slip(slips.short_edge(A_g, l_g))
    if A_p == 0:
        slip(slips.wide_frame(A_f, l_g))
