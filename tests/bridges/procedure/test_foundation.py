"""Eq. 11 and 12 against auxiliary models drawn out in full."""

import pytest

from drtcalc import DRTError, U_slab, bridge_flow, psi_edge_numerical, psi_foundation
from support.bridges import HEADER, checked, fills, notes

# One R_si serves the floor and the wall.
FILLS = checked(fills(Rsi=0.17, soil=2.0, brick=0.5, concrete=1.7, wool=0.04), "in")
FLANKS = [{"U": 1 / 0.81, "l": 1.2}]
WALL = ["brick", 0, 300, 0, 1200, "wall"]
FOOTING = ["concrete", -150, 450, -800, 0, "foundation"]
EDGE = ["wool", -250, -150, -800, 0, "edge insulation"]


def site(around=20_000, inside=4000):
    return [
        [*HEADER, "part"],
        ["out", -around, 0, 0, 1200],
        ["in", 300, inside, 200, 1200],
        ["soil", -around, inside, -around, 0],
        ["wool", 300, inside, 0, 100],
        ["concrete", 300, inside, 100, 200],
    ]


def coupling(*rows):
    return bridge_flow([*site(), *rows], FILLS, "in") / 20


def test_psi_is_the_real_model_less_the_wall_and_model_a():
    regions = [*site(), WALL, FOOTING, EDGE]
    real, a, b = coupling(WALL, FOOTING, EDGE), coupling(), coupling(FOOTING, EDGE)
    assert psi_foundation(regions, FILLS, FLANKS) == pytest.approx(real - 1.2 / 0.81 - a, abs=0.001)
    assert psi_edge_numerical(regions, FILLS) == pytest.approx(b - a, abs=0.001)
    assert b < a
    without_edge = psi_foundation(regions, FILLS, FLANKS, None, True)
    assert without_edge == pytest.approx(real - 1.2 / 0.81 - b, abs=0.001)
    assert notes("psi_foundation", regions, FILLS, FLANKS, 8, True) == ""


def test_model_a_is_the_floor_of_iso_13370():
    # B' = 7.4 m inside the walls. The closed form of annex F is good to a few per cent.
    assert coupling() / 3.7 == pytest.approx(U_slab(370, 100, 0.3, 2.5 + 0.1 / 1.7), rel=0.04)


def test_a_floor_that_bears_in_the_wall_is_cut_off_at_it():
    bearing = ["concrete", 100, 4000, 100, 200]
    psi = psi_foundation([*site(), WALL, FOOTING, bearing], FILLS, FLANKS)
    assert psi == pytest.approx(
        coupling(WALL, FOOTING, bearing) - 1.2 / 0.81 - coupling(), abs=0.001
    )


def test_the_same_shapes_with_other_parts_are_another_calculation():
    marked = psi_foundation([*site(), WALL, FOOTING, EDGE], FILLS, FLANKS)
    unmarked = psi_foundation([*site(), WALL, FOOTING, EDGE[:5]], FILLS, FLANKS)
    assert unmarked - marked == pytest.approx(coupling() - coupling(EDGE), abs=0.001)


def test_notes_on_the_soil():
    small = [*site(around=5000), WALL, FOOTING]
    assert "Too little soil" in notes("psi_foundation", small, FILLS, FLANKS)
    narrow = [*site(around=10_000, inside=2000), WALL, FOOTING]
    assert notes("psi_foundation", narrow, FILLS, FLANKS, 4) == ""
    assert "up to 4 m wide" in notes("psi_foundation", narrow, FILLS, FLANKS)
    assert "asks for 4, 20 and 20 m" in notes("psi_foundation", narrow, FILLS, FLANKS, 12)
    clay = fills(Rsi=0.17, soil=1.5, brick=0.5, concrete=1.7, wool=0.04)
    assert "asks for 2 W/(m·K)" in notes("psi_foundation", narrow, clay, FLANKS, 4)


def test_psi_bridge_points_to_this_procedure():
    flanks = [*FLANKS, {"U": 0.25, "l": 4}]
    assert "asks for psi_foundation" in notes("psi_bridge", [*site(), WALL], FILLS, flanks)


def test_refusals():
    with pytest.raises(DRTError, match='Add a column "part"'):
        psi_foundation([*site(), WALL[:5]], FILLS, FLANKS)
    with pytest.raises(DRTError, match="Give the wall alone"):
        psi_foundation([*site(), WALL], FILLS, [*FLANKS, {"U": 0.25, "l": 4}])
