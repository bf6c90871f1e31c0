"""Parametric details of façades and roofs."""

from typing import Annotated

from drtcalc.bridges.details import facades, roofs
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import Piece
from drtcalc.bridges.reading.sheets import SPACING
from drtcalc.catalog import function
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Conductivity
from drtcalc.opaque.reading import Layers

COVERED = Keyword(
    "around | autour | rondom | both | les deux | beide",
    "above | dessus | boven | au-dessus | bovenaan",
    "below | dessous | onder | en dessous | onderaan",
)


@function("bridges", unit="W/(m·K)", solver=True)
def psi_corner(wall: Layers) -> float:
    """Ψ_e of the outside corner of two like walls, whose layers all turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_corner(wall), 2)
    -0.13
    """
    return transmittance(facades.corner(wall))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_floor_edge(
    wall: Layers, floor: Layers, bearing: Annotated[float, Number("m", 0, 3)] | None = None
) -> float:
    """Ψ_e where a floor between two heated storeys bears in the wall, for both storeys together.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        bearing: How far the slab goes past the wall's inside face. Blank: through the bearing leaf.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_floor_edge(wall, [[0.2, 2]], 0.2), 2)
    0.11
    """
    return transmittance(facades.floor_edge(wall, floor, bearing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_balcony(
    wall: Layers,
    floor: Layers,
    projection: Annotated[float, Number("m", 0.02, 6)],
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    added: Annotated[str, COVERED] = "around",
) -> float:
    """Ψ_e of a balcony that continues the floor slab, for both storeys together.

    The break starts where the wall's insulation does. Added insulation starts at the wall's
    outside face: it does not cut an outer leaf.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        projection: How far the balcony stands out from the wall.
        d_break: Thickness of the thermal break; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.
        added: Where the added insulation covers the balcony.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_balcony(wall, [[0.2, 2]], 1.5), 2)
    0.78
    """
    pieces = d_break, lambda_break, d_added, lambda_added
    return transmittance(facades.balcony(wall, floor, projection, *pieces, added))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_parapet(
    wall: Layers,
    roof: Layers,
    height: Annotated[float, Number("m", 0.02, 3)],
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
) -> float:
    """Ψ_e where the wall rises past a flat roof as a parapet.

    The break is a block in the bearing leaf, level with the roof's insulation. Added insulation
    covers the back and the top of the parapet.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        height: Height of the parapet above the roof.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_parapet(wall, [[0.2, 2], [0.12, 0.03]], 0.4), 2)
    0.13
    """
    pieces = d_break, lambda_break, d_added, lambda_added
    return transmittance(roofs.parapet(wall, roof, height, *pieces))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_eaves(
    wall: Layers,
    roof: Layers,
    slope: Annotated[float, Number("°", 5, 70)],
    penetration: Piece = 0.0,
    spacing: Annotated[float, SPACING] = 0.6,
) -> float:
    """Ψ_e at the foot of a pitched roof whose insulation passes over the wall.

    A roof layer with a fraction of timber is solved with its rafters, in 3-D, and the roof's U is
    then numerical. No wall plate is drawn.

    Clause: Numerical rules §6.1.3.1, §7.1, §7.5, Eq. 5, Eq. 15

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        slope: Slope of the roof.
        penetration: How far the bearing leaf rises into the roof's insulation, square to the slope.
        spacing: Distance between any rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_eaves(wall, [[0.2, 0.04]], 45, 0.1), 2)
    -0.01
    """
    return transmittance(roofs.eaves(wall, roof, slope, penetration, spacing))


@function("bridges", unit="W/K", solver=True)
def chi_bracket(
    wall: Layers,
    length: Annotated[float, Number("m", 0.02, 2)],
    height: Annotated[float, Number("m", 0.002, 0.6)],
    thickness: Annotated[float, Number("m", 0.0005, 0.2)],
    lambda_bracket: Conductivity = 50.0,
    plate: Piece = 0.0,
    d_pad: Annotated[float, Number("m", 0, 0.1)] = 0.0,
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
    foot = plate, d_pad, lambda_pad
    return transmittance(facades.bracket(wall, length, height, thickness, lambda_bracket, *foot))
