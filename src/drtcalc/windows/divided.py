"""Windows and curtain walls with mullions and transoms, from single values (§8.3, §10.4.2)."""

from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.inputs import Number
from drtcalc.inputs.checked import Checked, slip
from drtcalc.messages import DRTError, doubt
from drtcalc.windows import slips
from drtcalc.windows.geometry import FrameWidth, Side
from drtcalc.windows.quantities import (
    EDGE_PSI,
    U_FRAME,
    U_G_LOWEST,
    U_UNIT,
    Area,
    EdgeLength,
    EdgePsi,
    FrameU,
    GlassU,
    GlassUOrZero,
    PanelU,
    PartArea,
    require_U,
)
from drtcalc.windows.single_windows import Uw

Bars = Annotated[int, Number("", 0, 50, whole=True)]
OptionalPsi = Annotated[float | None, EDGE_PSI]
_NARROWEST_PANE = 0.045  # m


@function("windows", unit=U_UNIT)
def Uw_divided(
    width: Side,
    height: Side,
    frame_width: FrameWidth,
    U_g: GlassU,
    U_f: FrameU,
    psi_g: EdgePsi,
    mullions: Bars = 0,
    transoms: Bars = 0,
    bar_width: Annotated[float | None, Number("m", above=0, high=0.5)] = None,
    checked: Checked = False,
) -> float:
    """U-value of a rectangular window that mullions and transoms divide into panes.

    Each mullion and transom runs right across the window, and has the U-value of the frame.

    Clause: DRT §8.1, §8.3, Eq. 19

    Args:
        width: Outer width of the window.
        height: Outer height of the window.
        frame_width: Projected width of frame and sash together, on the side where it is larger.
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        psi_g: Linear transmittance of the glazing edge.
        mullions: Number of vertical members between the panes.
        transoms: Number of horizontal members between the panes.
        bar_width: Width of a mullion or transom from glass to glass, with its sashes.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Uw_divided(2.0, 1.2, 0.1, 1.0, 2.0, 0.05, 1, 0, 0.2), 3)  # (1.6 + 1.6 + 0.36) / 2.4
    1.483
    """
    if bar_width is None and mullions + transoms > 0:
        raise DRTError("{name} is required, but is blank.", name="bar_width")
    bar = bar_width or 0.0
    b_g = width - 2 * frame_width - mullions * bar
    h_g = height - 2 * frame_width - transoms * bar
    if min(b_g / (mullions + 1), h_g / (transoms + 1)) < _NARROWEST_PANE:
        raise DRTError(
            "The frame, mullions and transoms leave no glass in a window of {width} × {height} m.",
            width=width,
            height=height,
        )
    A_g = step("§8.1.1", "A_g", "{Σb_g} × {Σh_g}", b_g * h_g, "m²", Σb_g=b_g, Σh_g=h_g)
    A_w = width * height
    A_f = step("§8.1.4", "A_f", "{A_w} − {A_g}", A_w - A_g, "m²", A_w=A_w, A_g=A_g)
    rows, columns = transoms + 1, mullions + 1
    l_g = 2 * (rows * b_g + columns * h_g)
    formula = "2 × ({n_h} × {Σb_g} + {n_b} × {Σh_g})"
    step("§8.1.2", "l_g", formula, l_g, "m", n_h=rows, Σb_g=b_g, n_b=columns, Σh_g=h_g)
    return Uw(A_g, U_g, A_f, U_f, l_g, psi_g, checked=checked)


@function("curtain walls", unit=U_UNIT)
def Ucw_module(
    A_g: PartArea,
    U_g: GlassUOrZero,
    A_m: Area,
    U_m: FrameU,
    l_mg: EdgeLength = 0,
    psi_mg: OptionalPsi = None,
    A_p: PartArea = 0,
    U_p: PanelU = None,
    l_p: EdgeLength = 0,
    psi_p: OptionalPsi = None,
    A_f: PartArea = 0,
    U_f: Annotated[float | None, U_FRAME] = None,
    l_g: EdgeLength = 0,
    psi_g: OptionalPsi = None,
    l_mf: EdgeLength = 0,
    psi_mf: OptionalPsi = None,
    checked: Checked = False,
) -> float:
    """U-value of a curtain wall module with one kind of glazing, panel, frame and mullion.

    For several kinds of each, use Ucw.

    Clause: DRT §10.4.2, Eq. 30

    Args:
        A_g: Visible area of the glazing.
        U_g: Centre U-value of the glazing.
        A_m: Projected area of the mullions and transoms.
        U_m: U-value of the mullions and transoms, with their screws.
        l_mg: Perimeter of the glazing that is set in mullions and transoms.
        psi_mg: Linear transmittance of that glazing edge.
        A_p: Visible area of opaque panels.
        U_p: U-value of the panels; required with A_p.
        l_p: Visible perimeter of the panels.
        psi_p: Linear transmittance of the panel edge; required with l_p.
        A_f: Projected area of frame and sash.
        U_f: U-value of the frame.
        l_g: Perimeter of the glazing that is set in frames.
        psi_g: Linear transmittance of the glazing edge.
        l_mf: Length of the joints between frames and mullions or transoms.
        psi_mf: Linear transmittance of those joints.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Ucw_module(3.6, 1.1, 0.4, 2.4, 8, 0.11), 3)  # (3.96 + 0.96 + 0.88) / 4
    1.45
    """
    if A_g > 0 and not checked:
        slip(slips.swapped_U(U_g, U_m))
    areas = (
        A_g * require_U("A_g", A_g, "U_g", U_g, U_G_LOWEST)
        + A_p * require_U("A_p", A_p, "U_p", U_p)
        + A_f * require_U("A_f", A_f, "U_f", U_f)
        + A_m * U_m
    )
    glazing = _edge("l_mg", l_mg, "psi_mg", psi_mg) + _edge("l_g", l_g, "psi_g", psi_g)
    panels, frames = _edge("l_p", l_p, "psi_p", psi_p), _edge("l_mf", l_mf, "psi_mf", psi_mf)
    if A_g > 0 and psi_mg is None and psi_g is None:
        doubt("The edge of the glazing is not counted: give l_mg and Ψ_mg, or 0 for single glass.")
    if A_p > 0 and psi_p is None:
        doubt("The edge of the panels is not counted: give l_p and Ψ_p, or 0 if there is none.")
    if A_f > 0 and psi_mf is None:
        doubt("The joint of frames and mullions is not counted: give l_mf and Ψ_mf, or 0.")
    AU = step("Eq. 30", "Σ A·U", "Σ A × U", areas, "W/K")
    edges = step("Eq. 30", "Σ l·Ψ", "Σ l × Ψ", glazing + panels + frames, "W/K")
    A_cw = step("Eq. 30", "A_cw", "Σ A", A_g + A_p + A_f + A_m, "m²")
    formula = "({ΣAU} + {ΣlΨ}) / {A_cw}"
    return step(
        "Eq. 30", "U_cw", formula, (AU + edges) / A_cw, U_UNIT, ΣAU=AU, ΣlΨ=edges, A_cw=A_cw
    )


def _edge(l_name: str, l: float, psi_name: str, psi: float | None) -> float:
    """l·Ψ. Half of the pair is never taken for nothing."""
    if psi is None:
        if l > 0:
            raise DRTError("{given} is given, so {name} is required.", given=l_name, name=psi_name)
        return 0.0
    if psi > 0 and l == 0:
        raise DRTError("{given} is given, so {name} is required.", given=psi_name, name=l_name)
    return l * psi
