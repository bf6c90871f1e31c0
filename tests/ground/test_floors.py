"""Annex F and §15 against the equations written out afresh, and their properties."""

from fractions import Fraction
from itertools import product
from math import log, pi

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.ground import formulas

quick = settings(max_examples=60)
areas, perimeters = st.floats(30, 2000), st.floats(8, 60)
resistances, depths = st.floats(0, 10), st.floats(0, 4)


def thin(B, d):
    return 4 / (pi * B + d) * log(pi * B / d + 1)


def buried(z, d, d_w):
    return 4 / (pi * z) * (1 + 0.5 * d / (d + z)) * log(z / d_w + 1)


def test_d_t_equal_to_B_takes_the_well_insulated_branch_whatever_the_float_noise():
    misled = 0
    for centimetres, hundredths in product(range(20, 50, 3), range(10, 600, 13)):
        w, R_f = Fraction(centimetres, 100), Fraction(hundredths, 100)
        d_t = w + 2 * (R_f + Fraction(21, 100))
        A = d_t * Fraction(37, 2)
        exact = 2 / (Fraction(457, 1000) * d_t + d_t)
        assert drt.U_slab(float(A), 37, float(w), float(R_f)) == pytest.approx(exact, rel=1e-12)
        misled += formulas.floor_thickness(float(w), float(R_f)) < float(A) / 18.5
    assert misled > 20


def test_just_below_B_takes_the_logarithm():
    assert drt.U_slab(100, 50, 0.5, 1.539999) == pytest.approx(thin(4, 3.999998), rel=1e-12)


def test_of_two_edge_insulations_the_better_counts():
    slab = (100, 40, 0.3, 0.5)
    horizontal, vertical = ("horizontale", 1, 0.06, 0.03), ("verticaal", 0.8, 0.06, 0.03)
    psi = -2 / pi * (log(1.6 / 1.72 + 1) - log(1.6 / (1.72 + 3.94) + 1))
    expected = pytest.approx(thin(5, 1.72) + 2 * psi / 5)
    assert drt.U_slab(*slab, *horizontal, *vertical) == expected
    assert drt.U_slab(*slab, *vertical, *horizontal) == expected
    assert drt.U_slab(*slab, None, None, None, None, *vertical) == expected
    assert drt.U_slab(*slab, "geen", 1, 0.06, 0.03) == pytest.approx(thin(5, 1.72))


def test_slabs_in_a_dataframe_with_and_without_edge_insulation():
    frame = pd.DataFrame({"A": [100, 200, 100], "R_f": [0.1, 0.1, 1.54]}, index=list("abc"))
    U = drt.U_slab(frame.A, 50, 0.5, frame.R_f)
    assert U.to_dict() == pytest.approx({"a": 0.7316, "b": 0.4806, "c": 0.3432}, abs=5e-5)
    U = drt.U_slab(100, 50, 0.5, 0.1, "vertical", 1, np.array([1, 0.5]), np.array([0.25, 2]))
    assert U.tolist() == pytest.approx([0.4755, 0.7316], abs=5e-5)
    with pytest.raises(DRTError, match=r"Element b.*P = 0"):
        drt.U_slab(frame.A, pd.Series([50, 0, 50], index=frame.index), 0.5, frame.R_f)


@pytest.mark.parametrize("z", [0.3, 0.5, 1.0])
def test_crawl_space(z):
    d_g, d_w = 0.3 + 2 * (0.17 + 3 + 0.04), 2 * (0.13 + 0.3 + 0.04)
    U_g = thin(5, d_g) if z <= 0.5 else thin(5, d_g + z / 2) + z * 40 * buried(z, d_g, d_w) / 100
    U_x = 2 * 0.4 / 0.47 / 5 + 1450 * 0.002 * 4 * 0.05 / 5
    expected = 1 / (0.17 + 2 + 0.04 + 1 / (U_g + U_x))
    assert drt.U_crawlspace(100, 40, 0.3, 2, 0.3, 0.4, z, 0.002, 3) == pytest.approx(expected)


def test_eq_70_jumps_at_half_a_metre_as_the_regulation_prints_it():
    at, beyond = (formulas.crawlspace_ground_U(5, 0.72, 0.94, z) for z in (0.5, 0.5001))
    assert (at, beyond) == pytest.approx((0.76, 0.96), abs=0.005)
    assert formulas.crawlspace_ground_U(5, 0.72, 0.94, 1.1 - 0.6) == at


@pytest.mark.parametrize(("R_w", "z"), [(0.2, 2), (3, 2), (3, 0)])
def test_cellars(R_w, z):
    d_t, d_w = 0.3 + 2 * 0.71, 2 * (0.17 + R_w)
    U_bf = thin(5, d_t + z / 2)
    U_bw = buried(z, d_t if d_w >= d_t else d_w, d_w) if z else 0
    H = 100 * U_bf + z * 40 * U_bw
    U = 1 / (2.34 + 100 / (H + 0.5 * 40 / (0.17 + R_w) + 0.33 * 0.3 * 250))
    assert drt.U_basement_floor(100, 40, 0.3, 0.5, z) == pytest.approx(U_bf)
    assert drt.H_basement(100, 40, 0.3, 0.5, R_w, z) == pytest.approx(H)
    assert drt.U_over_cellar(100, 40, 0.3, 2, R_w, 0.5, z, 250, 0.5) == pytest.approx(U)
    if z:
        assert drt.U_basement_wall(0.3, 0.5, R_w, z) == pytest.approx(U_bw)


def test_the_simplified_buried_wall_keeps_its_own_resistance():
    assert drt.U_basement_wall_simplified(0.3, 3, 2) == pytest.approx(buried(2, 2.72, 6.34))


@pytest.mark.parametrize(
    ("p", "N", "U"), [(0, 0, 0.3), (0.15, 15, 0.33), (15, 15, 0.33), (0.16, 1, 0.4), (0.1, 16, 0.4)]
)
def test_interrupted_edge_insulation(p, N, U):
    assert drt.U_slab_interrupted(0.3, 0.4, p, N) == pytest.approx(U)


@pytest.mark.parametrize(
    ("space", "b"),
    [
        ("Cave sans fenêtre ou porte extérieure", 0.5),
        ("kelder met buitenvenster of buitendeur", 0.8),
        ("vide sanitaire très ventilé", 1),
        ("niet of zwak geventileerde kruipruimte", 0.8),
        ("EANC", 1),
    ],
)
def test_table_7(space, b):
    assert drt.b_default(space) == b


def test_the_detailed_b_is_capped_at_1():
    U = drt.U_crawlspace(10, 20, 0.3, 0.15, 0, 1, 0, 0.01)
    assert U * 0.49 > 1
    assert drt.b_detailed(U, 0.15) == 1
    assert "capped" in drt.DRT_message("b_detailed", U, 0.15)


def test_readings_are_noted():
    assert "Eq. 66" in drt.DRT_message("U_crawlspace", 100, 40, 0.3, 2, 0.3, 0.4, 0.3, 0)
    assert "Eq. 82" in drt.DRT_message("U_over_cellar", 100, 40, 0.3, 2, 0.3, 0.4, 2, 250)


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("B_prime", (100, 0), "§15.2"),
        ("B_prime", (100, 4000), "metres"),
        ("U_slab", (100, 40, 300, 2), "mm"),
        ("U_slab", (100, 40, 0.3, 2, "vertical", 1), "lacks d_n, lambda_ins"),
        ("U_slab", (100, 40, 0.3, 2, None, 1, 0.1, 0.03), "lacks edge"),
        ("U_slab", (100, 40, 0.3, 2, "vertical", 1, 0.1, 35), "soil"),
        ("U_slab", (4, 8, 0.3, 0, "vertical", 2, 0.3, 0.025), "no positive U"),
        ("U_slab_edge", (0.2, -0.5, 100, 40), "no positive U"),
        ("U_slab_edge", (0.4, 0.1, 100, 40), "negative"),
        ("U_slab_interrupted", (0.4, 0.3, 0.1, 2), "swapped"),
        ("U_basement_wall", (0.3, 1, 1, 0), "z = 0"),
        ("U_basement_floor", (100, 40, 0.3, 1, -1), "z = -1"),
        ("U_crawlspace", (100, 40, 0.3, 2, 0.3, 0.4, 0.3, 1500), "per metre"),
        ("b_default", ("cellar",), "cellar without openings"),
        ("b_detailed", (0.6, 3), "same floor"),
    ],
)
def test_refusals(name, arguments, reason):
    with pytest.raises(DRTError, match=reason):
        getattr(drt, name)(*arguments)


def test_unusual_floors_are_ordinary():
    assert drt.B_prime(60, 122) == pytest.approx(120 / 122)
    assert drt.U_slab(120, 4, 1.2, 0) == pytest.approx(thin(60, 1.62))


@quick
@given(areas, perimeters, resistances, st.floats(0.01, 5), depths)
def test_more_insulation_never_raises_U(A, P, R, more, z):
    for U in (
        lambda R: drt.U_slab(A, P, 0.3, R),
        lambda R: drt.U_slab_simplified(R),
        lambda R: drt.U_basement_floor(A, P, 0.3, R, z),
        lambda R: drt.U_basement_wall(0.3, 1, R, z + 0.1),
        lambda R: drt.U_crawlspace(A, P, 0.3, R, 0.3, 0.3, z, 0.002),
        lambda R: drt.U_over_cellar(A, P, 0.3, R, 0.3, 0.3, z, 2 * A),
    ):
        assert 0 < U(R + more) < U(R)


@quick
@given(resistances, st.floats(0.1, 2), st.floats(0.01, 0.3), st.floats(0.02, 1))
def test_vertical_edge_insulation_equals_twice_the_horizontal_width(R_f, D, d_n, lambda_ins):
    psi = drt.psi_edge(0.3, R_f, "vertical", D, d_n, lambda_ins)
    assert psi < 0
    assert psi == pytest.approx(drt.psi_edge(0.3, R_f, "horizontal", 2 * D, d_n, lambda_ins))


@quick
@given(areas, perimeters, resistances)
def test_a_basement_of_no_depth_is_a_slab(A, P, R_f):
    assert drt.U_basement_floor(A, P, 0.3, R_f, 0) == pytest.approx(drt.U_slab(A, P, 0.3, R_f))


@pytest.mark.parametrize("R_f", [0, 0.83, 5])
def test_eq_43_and_44(R_f):
    assert drt.U_slab_simplified(R_f) == pytest.approx(1 / (0.17 + R_f + 1))


def test_b_detailed_takes_a_floor_that_loses_as_much_as_over_outdoor_air():
    assert drt.b_detailed(0.5, 1.79) == 1  # 1 / (0.17 + 1.79 + 0.04)
    with pytest.raises(DRTError, match="same floor"):
        drt.b_detailed(0.501, 1.79)
