"""Parametric details around a window, with the frame as an equivalent block."""

from typing import Annotated

from drtcalc.bridges.details import openings
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import FrameDepth, FrameWidth, Piece
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Conductivity, UValue
from drtcalc.opaque.reading import Layers

Setback = Annotated[float, Number("m", 0, 2)]


@function("bridges", unit="W/(m·K)", solver=True)
def psi_jamb(
    wall: Layers,
    U_f: UValue,
    a: FrameDepth,
    b_f: FrameWidth,
    setback: Setback,
    overlap: Piece = 0.0,
    d_reveal: Piece = 0.0,
    lambda_reveal: Conductivity | None = None,
) -> float:
    """Ψ_e of the side of a window or door.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Args:
        wall: Layer table of the wall, from inside to outside.
        U_f: U of the frame.
        a: Thickness of the fixed frame, square to the glazing.
        b_f: Whole width of the frame, fixed and opening parts together.
        setback: From the wall's outside face to the frame's.
        overlap: How much of the frame the outer layers hide.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none.
        lambda_reveal: Conductivity of that lining.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_jamb(wall, 1.6, 0.07, 0.11, 0.2), 2)
    0.14
    """
    drawn = openings.jamb(wall, U_f, a, b_f, setback, overlap, d_reveal, lambda_reveal)
    return transmittance(drawn, "Eq. 13")


@function("bridges", unit="W/(m·K)", solver=True)
def psi_lintel(
    wall: Layers,
    U_f: UValue,
    a: FrameDepth,
    b_f: FrameWidth,
    setback: Setback,
    overlap: Piece = 0.0,
    d_reveal: Piece = 0.0,
    lambda_reveal: Conductivity | None = None,
    h_lintel: Annotated[float, Number("m", 0.02, 1.5)] = 0.2,
    lambda_lintel: Conductivity = 1.7,
) -> float:
    """Ψ_e of the top of a window or door, with a lintel in the bearing leaf.

    A steel angle under the outer leaf is not drawn.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Args:
        wall: Layer table of the wall, from inside to outside.
        U_f: U of the frame.
        a: Thickness of the fixed frame, square to the glazing.
        b_f: Whole width of the frame, fixed and opening parts together.
        setback: From the wall's outside face to the frame's.
        overlap: How much of the frame the outer layers hide.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none.
        lambda_reveal: Conductivity of that lining.
        h_lintel: Height of the lintel.
        lambda_lintel: Conductivity of the lintel; 1.7 is dry reinforced concrete.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_lintel(wall, 1.6, 0.07, 0.11, 0.2), 2)
    0.27
    """
    pieces = d_reveal, lambda_reveal, h_lintel, lambda_lintel
    return transmittance(openings.lintel(wall, U_f, a, b_f, setback, overlap, *pieces), "Eq. 13")


@function("bridges", unit="W/(m·K)", solver=True)
def psi_sill(
    wall: Layers,
    U_f: UValue,
    a: FrameDepth,
    b_f: FrameWidth,
    setback: Setback,
    under: Piece = 0.0,
    d_reveal: Piece = 0.0,
    lambda_reveal: Conductivity | None = None,
    d_sill: Annotated[float, Number("m", 0.001, 0.3)] = 0.05,
    lambda_sill: Conductivity = 3.5,
) -> float:
    """Ψ_e of the bottom of a window, with a sill that stands out 50 mm.

    Clause: Numerical rules §7.4.2, Eq. 13-14

    Args:
        wall: Layer table of the wall, from inside to outside.
        U_f: U of the frame.
        a: Thickness of the fixed frame, square to the glazing.
        b_f: Whole width of the frame, fixed and opening parts together.
        setback: From the wall's outside face to the frame's.
        under: How far the sill runs in under the frame.
        d_reveal: Thickness of the lining of the inside reveal; 0 for none.
        lambda_reveal: Conductivity of that lining.
        d_sill: Thickness of the sill.
        lambda_sill: Conductivity of the sill; 3.5 is wet blue stone.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_sill(wall, 1.6, 0.07, 0.11, 0.12, 0.03), 2)
    0.05
    """
    pieces = d_reveal, lambda_reveal, d_sill, lambda_sill
    return transmittance(openings.sill(wall, U_f, a, b_f, setback, under, *pieces), "Eq. 13")
