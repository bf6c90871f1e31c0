"""Parametric details of the lowest floor."""

from typing import Annotated

from drtcalc.bridges.details import foundations
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import Piece
from drtcalc.catalog import function
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Conductivity
from drtcalc.opaque.reading import Layers

Depth = Annotated[float, Number("m", 0.1, 5)]
Face = Annotated[str, Keyword("outside | extérieur | buiten", "inside | intérieur | binnen")]


@function("bridges", unit="W/(m·K)", solver=True)
def psi_ground_floor(
    wall: Layers,
    floor: Layers,
    depth: Depth,
    lambda_foundation: Conductivity = 2.2,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    added: Face = "outside",
) -> float:
    """Ψ_e of the foundation of a floor on the ground, with any edge insulation included.

    The wall stands on a foundation of its own width, level with the floor's underside and the
    ground. The break is a block in the bearing leaf, level with the floor's insulation.

    Clause: Numerical rules §7.3, Eq. 11

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        depth: Depth of the foundation below the floor.
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.
        added: The face of the foundation that the added insulation covers.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_ground_floor(wall, [[0.1, 0.03], [0.15, 2]], 0.8), 2)
    0.07
    """
    pieces = d_break, lambda_break, d_added, lambda_added, added
    return transmittance(foundations.ground_floor(wall, floor, depth, lambda_foundation, *pieces))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_crawl_space(
    wall: Layers,
    floor: Layers,
    depth: Depth,
    lambda_foundation: Conductivity = 2.2,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    added: Face = "outside",
) -> float:
    """Ψ_e of the foundation of a floor over a crawl space or an unheated cellar.

    The slab bears in the wall, and its underside is level with the ground. The break is a block in
    the bearing leaf, on the side of the slab that is insulated.

    Clause: Numerical rules §7.2, Eq. 9-10

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        depth: Height of the crawl space or cellar.
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.
        added: The face of the foundation that the added insulation covers.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_crawl_space(wall, [[0.1, 0.03], [0.15, 2]], 0.6), 2)
    0.06
    """
    pieces = d_break, lambda_break, d_added, lambda_added, added
    drawn = foundations.crawl_space(wall, floor, depth, lambda_foundation, *pieces)
    return transmittance(drawn, "Eq. 9")
