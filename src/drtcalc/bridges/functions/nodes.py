"""Ψ, χ and U of a model, by the Belgian procedure."""

from typing import Annotated

from drtcalc.bridges.functions.arguments import FrameWidth
from drtcalc.bridges.model import Flank
from drtcalc.bridges.reading.sheets import (
    FLANK_LENGTH,
    PSI,
    Fills,
    Flanks,
    Regions,
    read_flanks,
    read_model,
)
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Boolean, UValue

FlankLength = Annotated[float, FLANK_LENGTH]
BuildingWidth = Annotated[float, Number("m", 1, 500)]


@function("bridges", unit="W/(m·K)", solver=True)
def psi_bridge(regions: Regions, fills: Fills, flanks: Flanks) -> float:
    """Ψ_e of a linear node, from a 2-D model.

    An unheated space, cellar or crawl space is taken at the outside temperature; its flank has
    U_flank_unheated. For a floor on the ground, use psi_foundation.

    Clause: Numerical rules §7.1, §7.2, Eq. 5-6, Eq. 9

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        flanks: U and l of each element in the model, on external dimensions.

    >>> regions = [["in", -9, 0, 0, 2000], ["wall", 0, 166, 0, 2000], ["out", 166, 175, 0, 2000]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(psi_bridge(regions, fills, [["U", "l"], [1, 1.9]]), 3)  # 2 m at U = 1, less 1.9
    0.1
    """
    from drtcalc.bridges import procedure

    return procedure.psi(read_model(regions, fills), read_flanks(flanks))


@function("bridges", unit="W/K", solver=True)
def chi_bridge(regions: Regions, fills: Fills, flanks: Flanks) -> float:
    """χ_e of a point node, from a 3-D model.

    Clause: Numerical rules §7.1, Eq. 7-8

    Args:
        regions: Boxes in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        flanks: U and A of each element, psi and l of each linear node, on external dimensions.

    >>> regions = [["in", -9, 0, 0, 2000, 0, 2000], ["wall", 0, 166, 0, 2000, 0, 2000],
    ...            ["out", 166, 175, 0, 2000, 0, 2000]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(chi_bridge(regions, fills, [["U", "A"], [1, 3.9]]), 3)  # 4 m² at U = 1, less 3.9
    0.1
    """
    from drtcalc.bridges import procedure

    return procedure.chi(read_model(regions, fills), read_flanks(flanks))


@function("bridges", unit="W/K", solver=True)
def chi_on_linear(
    regions: Regions,
    fills: Fills,
    flanks: Flanks,
    psi_e: Annotated[float, PSI],
    n: Annotated[float, Number("", 0.05, 50)],
) -> float:
    """χ of a point node that repeats along a linear node, from a 3-D model 1/n long.

    The flanks' own loss is subtracted too, which the printed Eq. 3 forgets.

    Clause: Numerical rules §6.1.4.2, Eq. 3

    Args:
        regions: Boxes in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        flanks: U and A of each element in the model, on external dimensions.
        psi_e: Ψ_e of the linear node without the point node.
        n: Number of point nodes per metre.

    >>> regions = [["in", -9, 0, 0, 2000, 0, 500], ["wall", 0, 166, 0, 2000, 0, 500],
    ...            ["out", 166, 175, 0, 2000, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(chi_on_linear(regions, fills, [["U", "A"], [1, 0.9]], 0.1, 2), 3)  # 1 − 0.9 − 0.05
    0.05
    """
    from drtcalc.bridges import procedure

    return procedure.chi_on_linear(read_model(regions, fills), read_flanks(flanks), psi_e, n)


@function("bridges", unit="W/(m·K)", solver=True)
def psi_foundation(
    regions: Regions,
    fills: Fills,
    flanks: Flanks,
    b: BuildingWidth | None = None,
    edge_in_U: Boolean = False,
) -> float:
    """Ψ_e of the foundation of a floor on the ground, from a 2-D model with its soil.

    y points up. The auxiliary models are made from the regions' column part: the rectangle
    around the "wall" rows becomes adiabatic, and "foundation" and "edge insulation" become soil.

    Clause: Numerical rules §7.3, Eq. 11-12

    Args:
        regions: Boxes or polygons in mm, with a column part: wall, foundation or edge insulation.
        fills: The solids and environments that the regions name.
        flanks: U and l of the wall alone, down to the underside of the floor.
        b: Width of the building, or B', to check the size of the soil block.
        edge_in_U: TRUE if the floor's U already counts the edge insulation.

    The example's wall stands clear of the ground, so that it adds just its own U × l:

    >>> regions = [["fill", "x1", "x2", "y1", "y2", "part"], ["out", -900, 0, 0, 1100, None],
    ...            ["in", 166, 900, 0, 1100, None], ["soil", -900, 900, -900, 0, None],
    ...            ["wall", 0, 166, 0, 1100, "wall"], ["adiabatic", 0, 166, 0, 100, None]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["soil", 2, None, None], ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(psi_foundation(regions, fills, [["U", "l"], [1, 0.9]]), 2)  # 1 m at U = 1, less 0.9
    0.1
    """
    from drtcalc.bridges import procedure

    return procedure.psi_foundation(read_model(regions, fills), read_flanks(flanks), b, edge_in_U)


@function("bridges", unit="W/(m·K)", solver=True)
def psi_edge_numerical(regions: Regions, fills: Fills, b: BuildingWidth | None = None) -> float:
    """Ψ_e,edge of the edge insulation and foundation, from the model of psi_foundation.

    Clause: Numerical rules §7.3, Eq. 12

    Args:
        regions: Boxes or polygons in mm, with a column part: wall, foundation or edge insulation.
        fills: The solids and environments that the regions name.
        b: Width of the building, or B', to check the size of the soil block.

    A foundation that conducts like the soil changes nothing:

    >>> regions = [["fill", "x1", "x2", "y1", "y2", "part"], ["out", -900, 0, 0, 1000, None],
    ...            ["in", 200, 900, 0, 1000, None], ["soil", -900, 900, -900, 0, None],
    ...            ["soil", 0, 200, 0, 1000, "wall"], ["soil", 0, 200, -900, 0, "foundation"]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["soil", 2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(psi_edge_numerical(regions, fills), 2)
    0.0
    """
    from drtcalc.bridges import procedure

    return procedure.psi_edge(read_model(regions, fills), b)


@function("bridges", unit="W/(m·K)", solver=True)
def psi_window_junction(
    regions: Regions,
    fills: Fills,
    U_wall: UValue,
    l_wall: FlankLength,
    U_f: UValue,
    b_f: FrameWidth,
) -> float:
    """Ψ_e of the junction of a wall and a window or door frame, from a 2-D model.

    The frame is drawn in detail, or as a block of lambda_frame. The glazing is left out, so that
    the frame ends on an adiabatic face.

    Clause: Numerical rules §7.4, Eq. 13

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        U_wall: U of the wall as drawn.
        l_wall: Length of the wall in the model, up to the opening as seen from outside.
        U_f: U of the frame.
        b_f: Width of the frame as seen from outside.

    >>> regions = [["in", -9, 0, 0, 1100], ["wall", 0, 166, 0, 1100], ["out", 166, 175, 0, 1100]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(psi_window_junction(regions, fills, 1, 1, 0.8, 0.1), 3)  # 1.1 − 1 − 0.08
    0.02
    """
    from drtcalc.bridges import procedure

    flanks = Flank("wall", U_wall, l_wall), Flank("frame", U_f, b_f)
    return procedure.psi(read_model(regions, fills), flanks, "Eq. 13")


@function("bridges", unit="W/(m²·K)", solver=True)
def U_numerical(
    regions: Regions, fills: Fills, A: Annotated[float, Number("", 0.001, 100)] | None = None
) -> float:
    """U of a timber or metal frame construction, from a model of one repeating part.

    Clause: Numerical rules §7.5, Eq. 15

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        A: Area of the model in m², or in 2-D its width in m. Blank: as drawn.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(U_numerical(regions, fills), 3)  # 1 / (0.13 + 0.83 + 0.04)
    1.0
    """
    from drtcalc.bridges import procedure

    return procedure.U_value(read_model(regions, fills), A)
