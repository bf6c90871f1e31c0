"""Parametric details of the lowest floor."""

from typing import Annotated

from drtcalc.bridges.details import foundations
from drtcalc.bridges.details.results import transmittance
from drtcalc.bridges.functions.arguments import (
    Below,
    Count,
    Depth,
    DoorSlab,
    Face,
    Frame,
    FrameDepth,
    FrameWidth,
    GroundLevel,
    Piece,
    Setback,
    SillThickness,
    Slab,
    Spacing,
    TimberWidth,
)
from drtcalc.catalog import function
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Conductivity, UValue
from drtcalc.opaque.reading import Layers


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
    slab: Slab | None = None,
    ground: GroundLevel = 0.0,
    below: Below = 0.0,
    plates: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the foundation of a floor on the ground, with any edge insulation included.

    The wall stands on a foundation of its own width. The break is a block in the bearing leaf,
    level with the floor's insulation but not under the slab. A timber frame stands on that block,
    or level with the top of the slab.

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
        slab: Where the slab ends. Blank: beside masonry, under a timber frame.
        ground: Height of the ground outside above the floor's underside.
        below: How far the wall's insulation goes on below the floor's underside.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_ground_floor(wall, [[0.1, 0.03], [0.15, 2]], 0.8, slab="beside"), 2)
    0.07
    """
    foot = wall, floor, depth, lambda_foundation, d_break, lambda_break, d_added, lambda_added
    rest = added, slab, ground, below, plates, b_timber, spacing
    return transmittance(foundations.ground_floor(*foot + rest))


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
    ground: GroundLevel = 0.0,
    below: Below = 0.0,
    plates: Count | None = None,
    joists: Count | None = None,
    b_timber: TimberWidth | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e of the foundation of a floor over a crawl space or an unheated cellar.

    The slab bears in the wall. The break is a block in the bearing leaf, on the side of the slab
    that is insulated, or under any joists.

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
        ground: Height of the ground outside above the floor's underside.
        below: How far the wall's insulation goes on below the floor's underside.
        plates: Timber frame: number of plates on top of each other. Blank: 2.
        joists: Timber frame and joists: number of rim joists side by side. Blank: 2.
        b_timber: Thickness of one such plate, stud or joist. Blank: 0.045.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(psi_crawl_space(wall, [[0.1, 0.03], [0.15, 2]], 0.6), 2)
    0.06
    """
    foot = wall, floor, depth, lambda_foundation, d_break, lambda_break, d_added, lambda_added
    rest = added, ground, below, plates, joists, b_timber, spacing
    return transmittance(foundations.crawl_space(*foot + rest))


@function("bridges", unit="W/(m·K)", solver=True)
def psi_threshold(
    wall: Layers,
    floor: Layers,
    U_f: UValue,
    a: FrameDepth,
    b_f: FrameWidth,
    setback: Setback,
    under: Annotated[float, Number("m", 0.001, 0.6)] | None = None,
    d_break: Piece = 0.0,
    lambda_break: Conductivity | None = None,
    d_sill: SillThickness = 0.05,
    lambda_sill: Conductivity = 3.5,
    depth: Depth = 0.8,
    lambda_foundation: Conductivity = 2.2,
    slab: DoorSlab | None = None,
    ground: GroundLevel = 0.0,
    below: Below = 0.0,
    frame: Frame | None = None,
    spacing: Spacing = 0.6,
) -> float:
    """Ψ_e under an outside door of the lowest floor: its sill and the foundation together.

    The sill is level with the floor, whose screed runs on to the door. The break is an upright
    strip behind the sill. Deduct the door's width from the length of the wall's foundation.

    Clause: Numerical rules §7.3, §7.4.2, Eq. 11, Eq. 13-14

    Args:
        wall: Layer table of the wall, from inside to outside.
        floor: Layer table of the floor, from top to bottom.
        U_f: U of the frame.
        a: Thickness of the fixed frame, square to the glazing.
        b_f: Whole width of the frame, fixed and opening parts together.
        setback: From the wall's outside face to the frame's.
        under: How far the sill runs in under the frame. Blank: all the way.
        d_break: Thickness of the thermal break; 0 for none.
        lambda_break: Conductivity of the thermal break, with any steel in it.
        d_sill: Thickness of the sill.
        lambda_sill: Conductivity of the sill; 3.5 is wet blue stone.
        depth: Depth of the foundation below the floor.
        lambda_foundation: Conductivity of the foundation; 2.2 is wet reinforced concrete.
        slab: Where the slab ends, or that it spans a crawl space. Blank: under the leaf.
        ground: Height of the ground outside above the floor's underside.
        below: How far the wall's insulation goes on below the floor's underside.
        frame: Material of the frame; a metal one must meet the insulation.
        spacing: Distance between any studs, joists or rafters, from centre to centre.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> floor = [[0.1, 0.03], [0.15, 2]]
    >>> round(psi_threshold(wall, floor, 1.6, 0.07, 0.11, 0.1, 0.02, slab="under leaf"), 2)
    -0.01
    """
    door = wall, floor, U_f, a, b_f, setback, under, d_break, lambda_break, d_sill, lambda_sill
    foot = depth, lambda_foundation, slab, ground, below, frame, spacing
    return transmittance(foundations.threshold(*door + foot))
