"""Parametric details of walls: corners, party walls, floor edges and what is fixed to them."""

from typing import Annotated

from drtcalc.bridges.details import corners, decks, facades
from drtcalc.bridges.details.parts import H_BEAM, LAMBDA_BEAM
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import (
    Count,
    Covered,
    Pad,
    Piece,
    Spacing,
    TimberWidth,
)
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Conductivity
from drtcalc.opaque.reading import Layers


@function("bridges", unit="W/(m·K)", solver=True)
def psi_corner(
    wall: Layers,
    studs: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the outside corner of two like walls, whose layers all turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        studs: Timber frame: number of studs in the corner. Blank: 4.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_corner(wall), 2)
    -0.13
    """
    return transmittance(corners.corner(wall, studs, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_inside_corner(
    wall: Layers,
    studs: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the inside corner of two like walls, whose layers all turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        studs: Timber frame: number of studs in the corner. Blank: 4.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_inside_corner(wall), 2)
    0.08
    """
    return transmittance(corners.inside_corner(wall, studs, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_party_wall(
    wall: Layers,
    party: Layers,
    penetration: Piece = 0.0,
    studs: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where a party wall or inner wall meets the façade, for both sides together.

    It is bonded into an inner leaf, runs through a timber frame, and cuts any inside insulation.
    Under a roof, use psi_party_roof.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        party: Layer table of the party wall or inner wall, from face to face.
        penetration: How much further the party wall goes into the façade.
        studs: Timber frame: number of studs at the end of each frame. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_party_wall(wall, [[0.19, 1.7]], 0.05), 2)
    0.07
    """
    return transmittance(corners.party_wall(wall, party, penetration, studs, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_floor_edge(
    wall: Layers,
    floor: Layers,
    bearing: Annotated[float, Number("m", 0, 3)] | None = None,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where a floor between two heated storeys bears in the wall, for both storeys together.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        bearing: How far the slab goes past the wall's inside face. Blank: through the bearing leaf.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_floor_edge(wall, [[0.2, 2]], 0.2), 2)
    0.11
    """
    timbers = plates, joists, b_timber, spacing
    return transmittance(facades.floor_edge(wall, floor, bearing, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_balcony(
    wall: Layers,
    floor: Layers,
    projection: Annotated[float, Number("m", 0.02, 6)],
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_added: Piece = 0.0,
    lambda_added: Conductivity | None = None,
    added: Covered = "around",
    plates: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of a balcony that continues the floor slab, for both storeys together.

    The break starts where the wall's insulation does. Added insulation starts at the wall's outside
    face: it does not cut an outer leaf.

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
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_balcony(wall, [[0.2, 2]], 1.5), 2)
    0.78
    """
    timbers = plates, b_timber, spacing
    pieces = d_break, lambda_break, d_added, lambda_added, added
    return transmittance(facades.balcony(wall, floor, projection, *pieces, *timbers))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_exposed_floor(
    wall: Layers,
    floor: Layers,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e where a wall stands on the edge of a floor over outside air.

    The layers outside the slab and the bearing leaf turn the corner.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_exposed_floor(wall, [[0.2, 2], [0.12, 0.03]]), 2)
    -0.07
    """
    return transmittance(decks.exposed_floor(wall, floor, plates, joists, b_timber, spacing))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_masonry_support(
    wall: Layers,
    thickness: Annotated[float, Number("m", 0.002, 0.04)] = 0.01,
    height: Annotated[float, Number("m", 0.03, 0.6)] = 0.15,
    lambda_steel: Conductivity = 50.0,
    d_pad: Pad = 0.0,
    lambda_pad: Conductivity | None = None,
    h_beam: Annotated[float, Number("m", 0.02, 1.5)] = H_BEAM,
    lambda_beam: Conductivity = LAMBDA_BEAM,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of an unbroken steel angle that crosses the insulation to carry the outer leaf.

    It is fixed to a beam in the bearing leaf. For an angle on separate brackets, use chi_bracket.

    Clause: Numerical rules §7.1, Eq. 5

    Args:
        wall: Layer table of the wall, from inside to outside.
        thickness: Thickness of the steel.
        height: Height of the angle's upright leg.
        lambda_steel: Conductivity of the angle; 50 is steel, 17 stainless steel.
        d_pad: Thickness of an insulating pad behind the angle; 0 for none.
        lambda_pad: Conductivity of the pad.
        h_beam: Height of the beam.
        lambda_beam: Conductivity of the beam; 1.7 is concrete. In a frame, a blank is timber.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_masonry_support(wall), 2)
    0.59
    """
    pieces = d_pad, lambda_pad, h_beam, lambda_beam
    drawn = facades.masonry_support(wall, thickness, height, lambda_steel, *pieces, spacing)
    return transmittance(drawn)
