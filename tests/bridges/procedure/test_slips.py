"""Slips that would otherwise give a plausible number."""

import pytest

import drtcalc
from drtcalc import DRTError
from support.bridges import as_polygons, extruded, fills, floor_edge, notes, wall

REGIONS, FILLS = floor_edge()
U = 1 / (0.17 + 0.1 + 2.5)


@pytest.mark.parametrize("lengths", [[1, 1], [1.1], [2.2, 2.2]], ids=["internal", "half", "twice"])
def test_flanks_in_line_are_measured(lengths):
    message = notes("psi_bridge", REGIONS, FILLS, [[U, length] for length in lengths])
    assert "but measure 2.2 m" in message


@pytest.mark.parametrize(("near", "far", "external"), [("in", "out", 1.5), ("out", "in", 1.2)])
def test_flanks_round_a_corner_are_measured(near, far, external):
    corner = [[far, 0, 1600, 0, 1600], ["a", 0, 1500, 0, 1500], [near, 0, 1200, 0, 1200]]

    def message(length):
        return notes("psi_bridge", corner, fills(a=0.3), [[1 / 1.17, length]] * 2)

    assert message(external) == ""
    assert f"but measure {2 * external:g} m" in message(2.7 - external)


def test_the_area_of_a_plane_element_is_measured():
    plane = wall(("a", 166), height=2000)
    assert "measures 4 m²" in notes(
        "chi_bridge", extruded(plane, 2000), fills(a=0.2), [{"U": 1, "A": 3.9}]
    )
    with pytest.raises(DRTError, match="the model measures 2 "):
        drtcalc.U_numerical(plane, fills(a=0.2), 1)


@pytest.mark.parametrize("form", [list, as_polygons])
def test_air_round_the_cut_planes(form):
    regions = form([["out", -100, 1400, -100, 2300], *REGIONS[1:]])
    with pytest.raises(DRTError, match=r"x = 300, y = 0 mm.*must be adiabatic"):
        drtcalc.psi_bridge(regions, FILLS, [[U, 2.2]])
    with pytest.raises(DRTError, match="must be adiabatic"):
        drtcalc.tau_bridge(regions, FILLS)


@pytest.mark.parametrize("swapped", [{"theta_i": 0, "theta_e": 20}, {"Rsi": 0.04, "Rse": 0.13}])
def test_tau_of_the_wrong_face(swapped):
    with pytest.raises(DRTError, match="swapped"):
        drtcalc.tau_bridge(REGIONS, fills(**swapped, concrete=2, wool=0.04))


def test_a_heating_pipe_does_not_make_the_room_an_unheated_space():
    table = [*FILLS, {"name": "pipe", "theta": 40, "Rs": 0.01}]
    with pytest.raises(DRTError, match='Is "in" at 20 °C heated'):
        drtcalc.psi_bridge([*REGIONS, ["pipe", 600, 620, 1100, 1120]], table, [[U, 2.2]])


def test_layers_in_the_wrong_order():
    cavity_wall = [["Brique de parement", 0.09, 1.1], ["PUR", 0.1, 0.025], ["bloc", 0.14, 0.5]]
    with pytest.raises(DRTError, match=r"wall: .*from inside to outside"):
        drtcalc.psi_corner(cavity_wall)
    floor = [["beton", 0.15, 2], ["PUR", 0.1, 0.03], ["dekvloer", 0.07, 1]]
    with pytest.raises(DRTError, match=r"floor: .*from top to bottom"):
        drtcalc.psi_ground_floor(cavity_wall[::-1], floor, 0.8)


CAVITY_WALL = [[0.14, 0.28], [0.12, 0.022], [0.09, 1.1]]
PIR, SLAB = ["PIR", 0.14, 0.022], ["béton", 0.2, 1.7]


@pytest.mark.parametrize(
    "roof",
    [
        [["roofing", 0.005, 0.23], PIR, SLAB, ["plafonnage", 0.01, 0.52]],
        [["étanchéité", 0.005, 0.23], PIR, ["OSB", 0.018, 0.13]],
        [["grind", 0.05, 2], ["EPDM", 0.002, 0.25], PIR, ["grindbeton", 0.2, 1.7]],
    ],
)
def test_a_flat_roof_listed_from_the_top(roof):
    with pytest.raises(DRTError, match=r"roof: .*from inside to outside"):
        drtcalc.psi_parapet(CAVITY_WALL, roof, 0.3)
    assert drtcalc.detail_regions("psi_parapet", CAVITY_WALL, roof[::-1], 0.3)


@pytest.mark.parametrize("slab", [["grindbeton", 0.1, 1.7], ["waterproof slab", 0.2, 1.7]])
def test_a_slab_is_not_taken_for_the_top_of_its_roof(slab):
    roof = [slab, PIR, ["Rhepanol", 0.002, 0.25]]
    assert drtcalc.detail_regions("psi_parapet", CAVITY_WALL, roof, 0.3)


@pytest.mark.parametrize("render", ["crépi", "buitenpleister", "render"])
def test_a_rendered_wall_listed_from_outside(render):
    layers = [[render, 0.01, 1], ["EPS", 0.16, 0.032], ["bloc", 0.14, 0.28], ["gips", 0.01, 0.52]]
    assert "from inside to outside" in drtcalc.DRT_doubts("psi_corner", layers)
    assert drtcalc.DRT_doubts("psi_corner", layers[::-1]) == ""


@pytest.mark.parametrize("wool", ["wool between studs", "laine entre montants", "HSB met wol"])
def test_a_timber_frame_without_its_fraction(wool):
    def doubts(fraction):
        head = ["material", "d", "lambda", "fraction"]
        frame = [head, ["OSB", 0.015, 0.13, None], [wool, 0.18, 0.035, fraction]]
        return drtcalc.DRT_doubts("psi_corner", frame)

    assert "15 % by table G.1" in doubts(None)
    assert "table G.1" not in doubts(0)


def test_a_piece_with_a_lambda_but_no_thickness():
    args = "psi_balcony", [[0.3, 0.5]], [[0.2, 2]], 1.5, 0, 0.1
    assert "d_break is 0" in notes("detail_regions", *args)
