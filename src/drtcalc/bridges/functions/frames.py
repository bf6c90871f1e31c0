"""U_f, Ψ_g and the cavities of window and door frames."""

from typing import Annotated, Any

from drtcalc.bridges.frames.cavities import Cavity
from drtcalc.bridges.frames.settings import FRAME, INSIDE, OUTSIDE, SHUTTER_BOX, Settings
from drtcalc.bridges.functions.arguments import FrameWidth
from drtcalc.bridges.functions.nodes import FlankLength
from drtcalc.bridges.model import MM, Flank
from drtcalc.bridges.reading.frames import BUILT_IN, SIDE, WIDTH, FrameFills, read_drawing
from drtcalc.bridges.reading.sheets import Regions
from drtcalc.catalog import function, step
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import UValue
from drtcalc.messages import DRTError

Side = Annotated[str, SIDE]
Width = Annotated[float, WIDTH]
BuiltIn = Annotated[float, BUILT_IN]


@function("frames", unit="W/(m·K)", solver=True)
def frame_L2D(
    regions: Regions, fills: FrameFills, inside: Side | None = None, built_in_mm: BuiltIn = 0
) -> float:
    """Thermal conductance L_2D of the section of a frame.

    Draw the solids only. The cavities, the inside corners and the two adiabatic ends are found.

    Clause: ISO 10077-2; DRT §E.6

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The materials that the regions name. The fill "panel" needs no row.
        inside: Side of the drawing on which the room is. Blank if the air is drawn.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there.

    >>> regions = [["wood", 0, 100, 0, 29.05], ["panel", 100, 290, 0, 29.05]]
    >>> fills = [["name", "lambda"], ["wood", 0.0363]]
    >>> round(frame_L2D(regions, fills, "top"), 3)  # 0.1 / (0.17 + 0.8) + 0.19 / (0.17 + 0.83)
    0.293
    """
    from drtcalc.bridges.frames import procedure

    return procedure.conductance(read_drawing(regions, fills), Settings(FRAME, inside, built_in_mm))


@function("frames", unit="W/(m²·K)", solver=True)
def Uf_frame(
    regions: Regions,
    fills: FrameFills,
    inside: Side | None = None,
    b_f_mm: Width | None = None,
    built_in_mm: BuiltIn = 0,
) -> float:
    """U_f of a frame, from its section with an insulating panel in place of the glazing.

    The panel has λ = 0.035 W/(m·K), and at least 190 mm of it is visible. A mullion has two.

    Clause: ISO 10077-2; DRT §E.6

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The materials that the regions name. The fill "panel" needs no row.
        inside: Side of the drawing on which the room is. Blank if the air is drawn.
        b_f_mm: Projected width of the frame. Blank: as drawn.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there.

    >>> regions = [["wood", 0, 100, 0, 29.05], ["panel", 100, 290, 0, 29.05]]
    >>> fills = [["name", "lambda"], ["wood", 0.0363]]
    >>> round(Uf_frame(regions, fills, "top"), 2)  # 1 / (0.17 + 0.8)
    1.03
    """
    from drtcalc.bridges.frames import procedure

    return procedure.U_f(read_drawing(regions, fills), Settings(FRAME, inside, built_in_mm), b_f_mm)


@function("frames", unit="W/(m·K)", solver=True)
def psi_g_frame(
    regions: Regions,
    fills: FrameFills,
    U_f: UValue,
    inside: Side | None = None,
    b_f_mm: Width | None = None,
    built_in_mm: BuiltIn = 0,
) -> float:
    """Ψ_g of a glazing edge, from the frame's section with its glazing and spacer.

    At least 190 mm of glazing is visible. U_g is that of its layers as drawn, so give the gas
    the λ of lambda_glazing_gap.

    Clause: ISO 10077-2

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The materials that the regions name.
        U_f: U_f of the same frame, from Uf_frame and not rounded.
        inside: Side of the drawing on which the room is. Blank if the air is drawn.
        b_f_mm: Projected width of the frame. Blank: as drawn.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there.

    >>> regions = [["bar", 0, 100, 0, 30], ["glass", 100, 290, 0, 30]]
    >>> fills = [["name", "lambda"], ["bar", 1.3], ["glass", 1]]
    >>> round(psi_g_frame(regions, fills, 4.68, "top"), 2)  # 0.1 × (1 / (0.17 + 0.023) − 4.68)
    0.05
    """
    from drtcalc.bridges.frames import procedure

    settings = Settings(FRAME, inside, built_in_mm)
    return procedure.psi_g(read_drawing(regions, fills), settings, U_f, b_f_mm)


@function("frames", unit="W/(m·K)")
def lambda_glazing_gap(
    U_g: UValue,
    gaps_mm: Annotated[float, Number("mm", 0.1, 200)],
    glass_mm: Annotated[float, Number("mm", 2, 200)],
) -> float:
    """Conductivity to give the gas in a drawn glazing, so that it has its declared U_g.

    Clause: ISO 10077-2

    Args:
        U_g: Centre U-value of the glazing.
        gaps_mm: Width of all the gaps together.
        glass_mm: Thickness of all the panes together, which have λ = 1.

    >>> round(lambda_glazing_gap(1, 16.44, 8), 4)  # 0.01644 / (1 − 0.17 − 0.008)
    0.02
    """
    others = INSIDE.Rs + OUTSIDE.Rs + glass_mm * MM
    if 1 / U_g <= others:
        raise DRTError("U_g = {U_g} is more than these panes let through without a gap.", U_g=U_g)
    d, formula = gaps_mm * MM, "{d} / (1 / {U_g} − {R})"
    return step(
        "ISO 10077-2", "λ_eq", formula, d / (1 / U_g - others), "W/(m·K)", d=d, U_g=U_g, R=others
    )


@function("frames", unit="W/(m²·K)", solver=True)
def U_shutter_box(
    regions: Regions, fills: FrameFills, inside: Side | None = None, b_mm: Width | None = None
) -> float:
    """U of a roller shutter box, from its section.

    A slit of up to 35 mm leaves the box slightly ventilated. Draw the inside and outside air
    where they reach round the underside.

    Clause: ISO 10077-2

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The materials that the regions name.
        inside: Side of the drawing on which the room is. Blank if the air is drawn.
        b_mm: Projected height of the box. Blank: as drawn.

    >>> fills = [["name", "lambda"], ["cork", 0.1]]
    >>> round(U_shutter_box([["cork", 0, 183, 0, 200]], fills, "right"), 3)  # 1 / (0.17 + 1.83)
    0.5
    """
    from drtcalc.bridges.frames import procedure

    return procedure.U_whole(read_drawing(regions, fills), Settings(SHUTTER_BOX, inside), b_mm)


@function("frames", solver=True)
def frame_cavities(
    regions: Regions, fills: FrameFills, inside: Side | None = None, built_in_mm: BuiltIn = 0
) -> list[list[Any]]:
    """The cavities of a frame: their place, class, area and equivalent conductivity.

    Clause: ISO 10077-2

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The materials that the regions name. The fill "panel" needs no row.
        inside: Side of the drawing on which the room is. Blank if the air is drawn.
        built_in_mm: Width over which a curtain wall holds the profile; it is adiabatic there.

    >>> regions = [["wood", 0, 60, 0, 10], ["wood", 0, 60, 30, 40],
    ...            ["wood", 0, 10, 10, 30], ["wood", 50, 60, 10, 30]]
    >>> round(frame_cavities(regions, [["name", "lambda"], ["wood", 0.13]], "top")[1][4], 1)
    800.0
    """
    from drtcalc.bridges.frames import procedure

    _, solution = procedure.solve(
        read_drawing(regions, fills), Settings(FRAME, inside, built_in_mm)
    )
    rows: list[list[Any]] = [["name", "class", "x [mm]", "y [mm]", "A [mm²]", "lambda [W/(m·K)]"]]
    for fill in solution.model.fills:
        if isinstance(fill, Cavity):
            kind = "slightly ventilated" if fill.ventilated else "unventilated"
            rows.append([fill.name, kind, *fill.at, fill.area, fill.conductivity])
    return rows


@function("frames", unit="W/(m·K)", solver=True)
def psi_window_detailed(
    regions: Regions,
    fills: FrameFills,
    U_wall: UValue,
    l_wall: FlankLength,
    U_f: UValue,
    b_f: FrameWidth,
) -> float:
    """Ψ_e of the junction of a wall and a frame that is drawn with its cavities.

    As psi_window_junction, but every void is a cavity of ISO 10077-2. Draw the glazing with the
    fill "adiabatic".

    Clause: Numerical rules §7.4.1, Eq. 13; ISO 10077-2

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        U_wall: U of the wall as drawn.
        l_wall: Length of the wall in the model, up to the opening as seen from outside.
        U_f: U of the frame.
        b_f: Width of the frame as seen from outside.

    >>> regions = [["inside", -9, 0, 0, 1100], ["wall", 0, 166, 0, 1100],
    ...            ["outside", 166, 175, 0, 1100]]
    >>> fills = [["name", "lambda"], ["wall", 0.2]]
    >>> round(psi_window_detailed(regions, fills, 1, 1, 0.8, 0.1), 3)  # 1.1 − 1 − 0.08
    0.02
    """
    from drtcalc.bridges.frames import procedure

    flanks = Flank("wall", U_wall, l_wall), Flank("frame", U_f, b_f)
    return procedure.psi_junction(read_drawing(regions, fills), flanks)
