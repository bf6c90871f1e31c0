"""Parametric details of flat and pitched roofs."""

from typing import Annotated

from drtcalc.bridges.details import decks, roofs
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import (
    Count,
    Covered,
    Piece,
    Slope,
    Spacing,
    TimberWidth,
)
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Conductivity
from drtcalc.opaque.reading import Layers


@function("bridges", unit="W/(m·K)", solver=True)
def psi_parapet(
    wall: Layers,
    roof: Layers,
    height: Annotated[float, Number("m", 0.02, 3)],
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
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
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_parapet(wall, [[0.2, 2], [0.12, 0.03]], 0.4), 2)
    0.13
    """
    timbers = plates, joists, b_timber, spacing
    pieces = d_break, lambda_break, d_added, lambda_added
    return transmittance(decks.parapet(wall, roof, height, *pieces, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_overhang(
    wall: Layers,
    roof: Layers,
    projection: Annotated[float, Number("m", 0, 6)],
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    added: Covered = "around",
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the edge of a flat roof without a parapet, whose slab may run out as a canopy.

    With no projection, the insulation turns the corner. Else the roof's insulation ends at the
    wall's outside face, and the rest is as for psi_balcony.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        projection: How far the slab stands out from the wall; 0 for a plain edge.
        d_break: Thickness of the thermal break; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_added: Thickness of the added insulation; 0 for none.
        lambda_added: Conductivity of the added insulation.
        added: Where the added insulation covers the canopy.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_overhang(wall, [[0.2, 2], [0.12, 0.03]], 1), 2)
    0.51
    """
    timbers = plates, joists, b_timber, spacing
    pieces = d_break, lambda_break, d_added, lambda_added, added
    return transmittance(decks.overhang(wall, roof, projection, *pieces, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_roof_wall(
    wall: Layers,
    roof: Layers,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where the flat roof of a heated room meets a higher wall.

    The bearing leaf goes on down. The wall's outer layers stand on the roof's structure, so an
    outer leaf cuts the roof's insulation; the break is a block at its foot. No steel beam is drawn.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Number of joists side by side along the wall. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_roof_wall(wall, [[0.2, 2], [0.12, 0.03]]), 2)
    0.38
    """
    timbers = plates, joists, b_timber, spacing
    return transmittance(decks.roof_wall(wall, roof, d_break, lambda_break, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_eaves(
    wall: Layers,
    roof: Layers,
    slope: Slope,
    penetration: Piece = 0.0,
    spacing: Spacing = 0.6,
    plates: Count | None = None,
    b_timber: TimberWidth | None = None,
) -> float:
    """Ψ_e at the foot of a pitched roof whose insulation passes over the wall.

    A layer with a fraction of timber is solved with its rafters or studs, in 3-D, and its U is then
    numerical. Wall plates are as wide as the bearing leaf, and notched into the rafters.

    Clause: Numerical rules §6.1.3.1, §7.1, §7.5, Eq. 5, Eq. 15

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        slope: Slope of the roof.
        penetration: How far the bearing leaf rises into the roof's insulation, square to the slope.
        spacing: Distance between any studs, joists or rafters, from centre to centre.
        plates: Number of wall plates on top of each other. Blank: 2 on a frame, none on masonry.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_eaves(wall, [[0.2, 0.04]], 45, 0.1), 2)
    -0.01
    """
    return transmittance(roofs.eaves(wall, roof, slope, penetration, spacing, plates, b_timber))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_attic_eaves(
    wall: Layers,
    ceiling: Layers,
    slope: Slope,
    heel: Annotated[float, Number("m", 0.01, 1)] = 0.05,
    plates: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e at the foot of a pitched roof over an unheated attic, whose floor is insulated.

    Joists lie on the wall plate; on a slab, the plate lies on top. The slope of the roof cuts off
    the insulation. The rafters belong to the cold roof, and are not drawn.

    Clause: Numerical rules §7.2, Eq. 9-10

    Args:
        wall: Layer table of the wall, from inside to outside.
        ceiling: Layer table of the attic floor, from the room to the attic.
        slope: Slope of the roof.
        heel: Room for insulation over the wall plate's outer edge, square to the slope.
        plates: Number of wall plates on top of each other. Blank: 2 on a frame, none on masonry.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_attic_eaves(wall, [[0.2, 2], [0.12, 0.03]], 40), 2)
    -0.06
    """
    return transmittance(decks.attic_eaves(wall, ceiling, slope, heel, plates, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_verge(
    wall: Layers,
    roof: Layers,
    cover: Piece = 0.0,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where a gable meets a pitched roof.

    The bearing leaf rises into the roof's insulation, and the layers outside it to the roof's outer
    face. The break is the top course of that leaf.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        roof: Layer table of the roof, from inside to outside.
        cover: Thickness of the roof's insulation that passes over the wall; 0 for none.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Number of rafters side by side against the wall. Blank: 1.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_verge(wall, [[0.2, 0.04]]), 2)
    0.07
    """
    timbers = plates, joists, b_timber, spacing
    return transmittance(roofs.verge(wall, roof, cover, d_break, lambda_break, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_ridge(
    roof: Layers,
    slope: Slope,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the ridge between two like slopes.

    A roof with rafters has a ridge board between them.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        roof: Layer table of the roof, from inside to outside.
        slope: Slope of the roof.
        joists: Number of ridge boards side by side. Blank: 1.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> round(psi_ridge([[0.2, 0.04]], 45), 2)
    -0.06
    """
    return transmittance(roofs.ridge(roof, slope, joists, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_party_roof(
    roof: Layers,
    party: Layers,
    cover: Piece = 0.0,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where a party wall or inner wall rises into a roof, for both sides together.

    The break is the top course of its masonry.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        roof: Layer table of the roof, from inside to outside.
        party: Layer table of the party wall or inner wall, from face to face.
        cover: Thickness of the roof's insulation that passes over the wall; 0 for none.
        d_break: Height of the insulating block; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Number of rafters side by side against the wall. Blank: 1.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> round(psi_party_roof([[0.2, 0.04]], [[0.19, 0.5]]), 2)
    0.28
    """
    timbers = plates, joists, b_timber, spacing
    return transmittance(roofs.party_roof(roof, party, cover, d_break, lambda_break, *timbers))
