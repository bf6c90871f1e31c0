"""Eq. 19, against the BCCA course on timber joinery and the Dutch knowledge sheet A 7210."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.catalog import explain, sheet
from drtcalc.inputs import CellError
from support.windows import notes, numbers

# BCCA, table K 10: a 1.20 × 1.40 m window with a frame 131 mm wide.
BCCA = {"A_g": 1.0674, "U_g": 1.4, "A_f": 0.6126, "U_f": 2.18, "l_g": 4.152, "psi_g": 0.07}

# Sheet A 7210, table 4: U_f, then U_w for U_g = 0.5 to 1.2.
A_7210_4 = numbers("""
0.6 0.68 0.76 0.84 0.92 1.00 1.08 1.16 1.24
0.7 0.70 0.78 0.86 0.94 1.02 1.10 1.18 1.26
0.8 0.72 0.80 0.88 0.96 1.04 1.12 1.20 1.28
0.9 0.74 0.82 0.90 0.98 1.06 1.14 1.22 1.30
1.0 0.76 0.84 0.92 1.00 1.08 1.16 1.24 1.32
1.1 0.78 0.86 0.94 1.02 1.10 1.18 1.26 1.34
1.2 0.80 0.88 0.96 1.04 1.12 1.20 1.28 1.36
1.3 0.82 0.90 0.98 1.06 1.14 1.22 1.30 1.38
""")

sides = st.floats(0.5, 4)
glass, frames, edges = st.floats(0.4, 5.8), st.floats(0.7, 9), st.floats(0, 0.2)


def test_bcca_detailed_method():
    psi = drt.psi_g_from_L2D(0.6216, 2.18, 0.131, 1.4, 0.19)
    assert psi == approx(0.070, abs=0.0005)
    assert drt.Uw(**BCCA | {"psi_g": psi}) == approx(1.86, abs=0.005)


def test_bcca_intermediate_method_from_the_tables():
    U_g, U_f = drt.Ug_table("4-16-4", "air", 0.05), drt.Uf_wood(55, "feuillus")
    psi = drt.psi_g("bois", True)
    assert (U_g, U_f, psi) == (1.4, 2.36, 0.08)
    assert drt.Uw_size(1.2, 1.4, 0.131, U_g, U_f, psi) == approx(1.95, abs=0.005)


def test_bcca_geometry():
    size = 1.2, 1.4, 0.131
    found = drt.Ag_size(*size), drt.Af_size(*size), drt.lg_size(*size)
    assert found == approx((1.0674, 0.6126, 4.152), abs=0.00005)


def test_bcca_heat_flows_and_grille():
    assert drt.heat_flow_area(2, 1, 25) == 50
    assert drt.heat_flow_edge(0.08, 4, 25) == approx(8)
    assert drt.Ur_default() == 6


def test_sheet_A_7210_table_4():
    """The frame width is not printed; 20 % of 1.23 × 1.48 m makes it 70.9 mm."""
    for U_f, *printed in A_7210_4:
        found = [drt.Uw_size(1.23, 1.48, 0.0709, n / 10, U_f, 0.06) for n in range(5, 13)]
        assert found == approx(printed, abs=0.005)


def test_every_term_of_eq_19():
    # 1.1 + 1.0 + 0.32 + 0.27 + 0.6 + 0.286 W/K over 1.9 m²
    assert drt.Uw(1, 1.1, 0.5, 2, 4, 0.08, 0.3, 0.9, 2.2, 0.13, 0.1) == approx(3.576 / 1.9)
    assert drt.Uw(1, 1.1, 0.5, 2, 4, 0.08, A_r=0.1, U_r=3) == approx(2.72 / 1.6)


def test_a_door_without_glass_and_glass_without_a_frame():
    assert drt.Uw(0, 0, 0.5, 2, 0, 0, 1.5, 0.8) == approx(2.2 / 2)
    assert drt.Uw(0, 0, 0.5, 2, 0, 0, 1.5, 0.8, 5, 0) == approx(2.2 / 2)
    assert drt.Uw(2, 5.8, 0, 0, 0, 0) == approx(5.8)


def test_units_written_out():
    assert drt.Uw_size("120 cm", "1400 mm", "131 mm", "1,4", 2.36, 0.08) == approx(1.948, abs=5e-4)


@pytest.mark.parametrize(
    ("slip", "says"),
    [
        ({"A_g": 1_067_400}, "square metres"),
        ({"A_f": 612}, "cm²"),
        ({"A_r": 900}, "cm²"),
        ({"l_g": 4152}, "mm or cm"),
        ({"l_g": 415.2}, "cannot be the perimeter"),
        ({"l_g": 0.4}, "cannot be the perimeter"),
        ({"A_g": 0}, "cannot be the perimeter"),
        ({"l_g": 0.07, "psi_g": 4.152}, "right order"),
        ({"psi_g": 0.7}, "psi_g"),
        ({"U_g": 0}, "U_g = 0"),
        ({"U_f": 0.07}, "U_f = 0.07"),
        ({"U_f": None}, "U_f is required"),
        ({"A_f": -0.6}, "A_f"),
        ({"A_p": 0.4}, "U_p is required"),
        ({"A_p": 0.4, "U_p": 0.9, "l_p": 2.6}, "psi_p is required"),
        ({"A_p": 0.4, "U_p": 0.9, "psi_p": 0.13}, "l_p is required"),
        ({"U_p": 0.9, "l_p": 2.6, "psi_p": 0.13}, "A_p is required"),
        ({"A_g": 0, "A_f": 0, "l_g": 0}, "add up to 0"),
    ],
)
def test_slips_are_refused(slip, says):
    with pytest.raises(DRTError, match=says):
        drt.Uw(**BCCA | slip)


@pytest.mark.parametrize(
    ("args", "says"),
    [
        ((1200, 1400, 131, 1.4, 2.2, 0.08), "mm or cm"),
        ((120, 140, 0.131, 1.4, 2.2, 0.08), "mm or cm"),
        ((1.2, 1.4, 13, 1.4, 2.2, 0.08), "mm or cm"),
        ((0.6, 1.4, 0.3, 1.4, 2.2, 0.08), "leaves no glass"),
        (
            (0.4, 0.4, 0.45, 1.4, 2.2, 0.08),
            "leaves no glass",
        ),  # two negative sides: a positive area
        ((1.2, 1.4, 0.131, 1.4, 0.08, 2.2), "right order"),
        ((1.2, 1.4, 1.4, 2.2, 0.08, 0.131), "frame_width"),
    ],
)
def test_slips_of_size_are_refused(args, says):
    with pytest.raises(DRTError, match=says):
        drt.Uw_size(*args)


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({"l_g": 2.076}, "all four sides"),
        ({"A_f": 2.18, "U_f": 0.6126}, "swapped"),
        ({"psi_g": 0}, "single glazing only"),
        ({"U_g": 5.8}, "may be taken as 0"),
        ({"A_r": 0.1}, "default U_r"),
        ({"A_p": 0.4, "U_p": 0.9}, "Ψ_p = 0"),
        ({"A_p": 0.4, "U_p": 0.9, "l_p": 2.6, "psi_p": 0}, "Ψ_p = 0"),
    ],
)
def test_what_is_possible_but_odd_gets_a_note(change, says):
    assert says in notes("Uw", **BCCA | change)


def test_ordinary_and_round_windows_get_no_note():
    assert notes("Uw", **BCCA) == ""
    assert notes("Uw", math.pi / 4, 1.1, 0.3, 1.6, math.pi, 0.08) == ""


def test_the_explanation_shows_the_numbers():
    *_, last = explain("Uw", list(BCCA.values())).table()
    assert last[0] == "Eq. 19"
    assert last[2].endswith("(1.0674 × 1.4 + 0.6126 × 2.18 + 4.152 × 0.07) / (1.0674 + 0.6126)")


def test_columns_of_a_dataframe():
    side = np.linspace(0.4, 2, 40_000)
    frame = pd.DataFrame({"A_g": side**2, "l_g": 4 * side, "A_p": side / 4})
    found = drt.Uw(frame.A_g, 1.1, 0.5, 2, frame.l_g, 0.08, frame.A_p, 0.8)
    expected = (1.1 * side**2 + 1 + 0.32 * side + 0.2 * side) / (side**2 + 0.5 + side / 4)
    np.testing.assert_allclose(found, expected, rtol=1e-13)
    np.testing.assert_allclose(
        drt.Uw_size(side + 0.2, side + 0.2, 0.1, 1.1, 2, 0.08),
        (1.1 * side**2 + 2 * (0.4 * side + 0.04) + 0.32 * side) / (side + 0.2) ** 2,
        rtol=1e-13,
    )


def test_one_bad_row_is_named():
    frame = pd.DataFrame({"A_g": [1.0, 1.0], "A_p": [0.0, 0.4]}, index=["kitchen", "door"])
    with pytest.raises(DRTError, match=r"door.*U_p is required"):
        drt.Uw(frame.A_g, 1.1, 0.5, 2, 4, 0.08, frame.A_p)


def test_in_a_sheet_a_bad_row_spoils_only_its_cell():
    found = sheet.call("Uw_size", [[[1.2], [1200.0]], 1.4, 0.131, 1.4, 2.36, 0.08])
    assert found == [[approx(1.948, abs=5e-4)], [CellError("#VALUE!")]]


def test_frame_areas():
    assert drt.Af_projected(0.61, 0.52) == 0.61
    assert drt.frame_ratio(0.6, [0.5, None, 0.25]) == approx(0.8)
    with pytest.raises(DRTError, match="developed area"):
        drt.frame_ratio(1.0, 0.6)


@given(sides, sides, st.floats(0, 0.2), glass, frames)
def test_without_an_edge_U_lies_between_glass_and_frame(width, height, frame, U_g, U_f):
    U_w = drt.Uw_size(width, height, frame, U_g, U_f, 0)
    assert min(U_g, U_f) - 1e-12 <= U_w <= max(U_g, U_f) + 1e-12


@given(sides, sides, st.floats(0.02, 0.2), glass, frames, edges)
def test_a_worse_component_never_helps(width, height, frame, U_g, U_f, psi):
    U_w = drt.Uw_size(width, height, frame, U_g, U_f, psi)
    assert drt.Uw_size(height, width, frame, U_g, U_f, psi) == approx(U_w)
    for worse in ((U_g + 0.1, U_f, psi), (U_g, U_f + 0.1, psi), (U_g, U_f, psi + 0.01)):
        assert drt.Uw_size(width, height, frame, *worse) > U_w


def test_an_edge_of_no_length_is_doubted_but_not_refused():
    assert drt.Uw(1, 1, 1, 2, 0, 0.08) == 1.5
    assert "glazing edge" in drt.DRT_doubts("Uw", 1, 1, 1, 2, 0, 0.08)


@pytest.mark.parametrize("bars", [(1, 0), (0, 1), (1, 1)])
def test_mullions_and_transoms_need_their_width(bars):
    with pytest.raises(DRTError, match="bar_width"):
        drt.Uw_divided(2, 1.2, 0.1, 1, 2, 0.05, *bars)
