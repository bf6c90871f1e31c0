"""Parametric point nodes."""

from typing import Annotated

from drtcalc.bridges.details import points
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import (
    Pad,
    Piece,
)
from drtcalc.catalog import function
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Conductivity
from drtcalc.opaque.reading import Layers

Space = Annotated[str, Keyword("@outside", "@unheated | @cellar | @crawl space")]


@function("bridges", unit="W/K", solver=True)
def chi_bracket(
    wall: Layers,
    length: Annotated[float, Number("m", 0.02, 2)],
    height: Annotated[float, Number("m", 0.002, 0.6)],
    thickness: Annotated[float, Number("m", 0.0005, 0.2)],
    lambda_bracket: Conductivity = 50.0,
    plate: Piece = 0.0,
    d_pad: Pad = 0.0,
    lambda_pad: Conductivity | None = None,
) -> float:
    """χ_e of a metal bracket that is fixed to the structure and crosses the insulation, in 3-D.

    Clause: Numerical rules §7.1, Eq. 7

    Args:
        wall: Layer table of the wall, from inside to outside.
        length: From the structure to the tip of the bracket.
        height: Height of the bracket's section.
        thickness: Thickness of the bracket's section, and of its foot plate.
        lambda_bracket: Conductivity of the bracket; 50 is steel.
        plate: Side of a square foot plate; 0 for none.
        d_pad: Thickness of an insulating pad under the bracket; 0 for none.
        lambda_pad: Conductivity of the pad.

    >>> round(chi_bracket([[0.14, 0.5], [0.1, 0.04]], 0.1, 0.05, 0.05, 2), 3)
    0.015
    """
    pieces = d_pad, lambda_pad
    drawn = points.bracket(wall, length, height, thickness, lambda_bracket, plate, *pieces)
    return transmittance(drawn)


@function("bridges", unit="W/K", solver=True)
def chi_column(
    floor: Layers,
    width: Annotated[float, Number("m", 0.03, 1.5)],
    depth: Annotated[float, Number("m", 0.03, 1.5)] | None = None,
    lambda_column: Conductivity = 2.2,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    h_added: Annotated[float, Number("m", 0.05, 5)] = 0.5,
    boundary: Space = "outside",
) -> float:
    """χ_e of a solid column that carries a floor and crosses the insulation under it, in 3-D.

    The break is the column's head, under the slab. Added insulation is a sleeve, from the floor's
    underside down.

    Clause: Numerical rules §7.1, Eq. 7

    Args:
        floor: Layer table of the floor, from top to bottom.
        width: Width of the column.
        depth: Its other side. Blank: the column is square.
        lambda_column: Conductivity of the column; 2.2 is wet reinforced concrete.
        d_break: Thickness of the thermal break; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.
        h_added: Height of the added insulation.
        boundary: What lies under the floor.

    >>> round(chi_column([[0.2, 2], [0.12, 0.03]], 0.3), 2)
    0.5
    """
    pieces = d_break, lambda_break, d_added, lambda_added, h_added
    return transmittance(points.column(floor, width, depth, lambda_column, *pieces, boundary))
