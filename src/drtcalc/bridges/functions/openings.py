"""Parametric details around a window, with the frame as an equivalent block."""

from typing import Annotated

from drtcalc.bridges.details import openings
from drtcalc.bridges.details.parts import H_BEAM, LAMBDA_BEAM
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import (
    Count,
    Frame,
    FrameDepth,
    FrameWidth,
    Piece,
    Setback,
    SillThickness,
    Spacing,
    TimberWidth,
)
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Conductivity, UValue
from drtcalc.opaque.reading import Layers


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
    frame: Frame | None = None,
    studs: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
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
        frame: Material of the frame; a metal one must meet the insulation.
        studs: Timber frame: number of studs along the opening. Blank: 3.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_jamb(wall, 1.6, 0.07, 0.11, 0.2, frame="PVC"), 2)
    0.14
    """
    window = wall, U_f, a, b_f, setback, overlap, d_reveal, lambda_reveal
    return transmittance(openings.jamb(*window, frame, studs, b_timber, spacing))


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
    h_lintel: Annotated[float, Number("m", 0.02, 1.5)] = H_BEAM,
    lambda_lintel: Conductivity = LAMBDA_BEAM,
    d_angle: Annotated[float, Number("m", 0, 0.04)] = 0.0,
    h_angle: Annotated[float, Number("m", 0.03, 0.6)] = 0.1,
    b_angle: Annotated[float, Number("m", 0.03, 0.6)] | None = None,
    frame: Frame | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the top of a window or door, with a lintel in the bearing leaf.

    A loose steel angle may carry the outer leaf. For one that is fixed to the lintel, give b_angle
    up to that lintel.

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
        lambda_lintel: Conductivity of the lintel; 1.7 is concrete. In a frame, a blank is timber.
        d_angle: Thickness of a steel angle under the outer leaf; 0 for none.
        h_angle: Height of the angle's upright leg.
        b_angle: Width of its level leg, from the outside face. Blank: that of the outer leaf.
        frame: Material of the frame; a metal one must meet the insulation.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_lintel(wall, 1.6, 0.07, 0.11, 0.2, frame="PVC"), 2)
    0.27
    """
    window = wall, U_f, a, b_f, setback, overlap, d_reveal, lambda_reveal
    pieces = h_lintel, lambda_lintel, d_angle, h_angle, b_angle, frame, spacing
    return transmittance(openings.lintel(*window + pieces))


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
    d_sill: SillThickness = 0.05,
    lambda_sill: Conductivity = 3.5,
    frame: Frame | None = None,
    plates: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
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
        frame: Material of the frame; a metal one must meet the insulation.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_sill(wall, 1.6, 0.07, 0.11, 0.12, 0.03), 2)
    0.05
    """
    timbers = plates, b_timber, spacing
    pieces = d_reveal, lambda_reveal, d_sill, lambda_sill
    return transmittance(openings.sill(wall, U_f, a, b_f, setback, under, *pieces, frame, *timbers))
