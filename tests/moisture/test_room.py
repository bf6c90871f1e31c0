"""The balance of a room: NIT 153 §4.1 and its annex."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

import drtcalc as drt
from drtcalc import DRTError

BEDROOM = (-10, 0.9, 0.05, 10)  # §4.12


def test_the_example_of_section_4_12():
    # The note takes x_se = 1.60 from table 1, where the saturation formula gives 1.592.
    assert drt.x_indoor(*BEDROOM) == pytest.approx(5.565, abs=0.01)
    assert drt.x_indoor("-10 °C", "90 %", "50 g/h", "10 m³/h") == drt.x_indoor(*BEDROOM)


@pytest.mark.parametrize("n", [0.25, 1, 3])
def test_the_curve_of_figure_V(n):
    assert drt.x_indoor(0, 0, 0.1, n * 32.5) == pytest.approx(2.538 / n, rel=2e-4)


def test_the_range_of_the_factor_825():
    # Annex (m) prints it as 802.82 and 848.68, for saturated air at both ends of its domain.
    for theta_e, theta_i, factor in (-10, 10, 802.82), (20, 20, 848.68):
        gain = drt.x_indoor_exact(theta_e, 1, 0.01, 10, theta_i) - drt.x_sat(theta_e)
        assert gain / 0.001 == pytest.approx(factor, abs=0.1)


def test_formula_3_against_the_unsimplified_balance():
    x_e, x_sA, T, A, nV, D = drt.x_from_RH(0.9, -10), drt.x_sat(3.2), 285, 2, 10, 0.05

    def annex_q(x_i):
        lost = 22.738 * T * A / nV * (x_i - x_sA) * (x_e + 621) / ((x_i + 621) * (x_sA + 621))
        return x_e + T / 219.47 * D / nV * (x_e + 621) - lost - x_i

    assert drt.x_indoor_condensing(*BEDROOM, 12, 3.2, 2) == pytest.approx(
        brentq(annex_q, 0, 20), rel=0.01
    )


def test_the_condensate_is_what_the_surface_takes_up():
    x_i = drt.x_indoor_condensing(*BEDROOM, 12, 3.2, 2)
    annex_K = 3600 * 2 * 22e-9 * (drt.p_from_x(x_i) - drt.p_sat(3.2))
    assert drt.condensate(*BEDROOM, 12, 3.2, 2) == pytest.approx(annex_K, rel=0.005)


@given(
    st.floats(-10, 8), st.floats(0, 0.3), st.floats(5, 100), st.floats(0, 15), st.floats(0.1, 20)
)
def test_the_water_produced_is_ventilated_or_condensed(theta_e, D, nV, theta_surface, area):
    args = (theta_e, 0.9, D, nV, 15, theta_surface, area)
    x_i = drt.x_indoor_condensing(*args)
    ventilated = (x_i - 0.9 * drt.x_sat(theta_e)) * nV / 825
    assert ventilated + drt.condensate(*args) == pytest.approx(D, abs=1e-12)
    dry = drt.x_indoor(*args[:4])
    assert min(dry, drt.x_sat(theta_surface)) - 1e-12 <= x_i <= dry + 1e-12


def test_a_dry_surface_changes_nothing():
    assert drt.x_indoor_condensing(*BEDROOM, 12, 10, 2) == drt.x_indoor(*BEDROOM)
    assert drt.condensate(*BEDROOM, 12, 10, 2) == 0


def test_formula_3_says_when_it_leaves_its_domain():
    assert drt.DRT_message("x_indoor_condensing", *BEDROOM, 12, 3.2, 2) == ""
    for theta_i, theta_surface in (22, 3.2), (12, -6):
        message = drt.DRT_message("x_indoor_condensing", *BEDROOM, theta_i, theta_surface, 2)
        assert "outside its stated domain" in message


def test_a_room_cannot_be_more_than_saturated():
    assert drt.RH_indoor(5, 0.9, 0.2, 5, 12) == 1


def test_slips_are_refused():
    with pytest.raises(DRTError, match="g/h"):
        drt.x_indoor(0, 0.9, 50, 20)
    with pytest.raises(DRTError, match="airflow"):
        drt.x_indoor(0, 0.9, 0.05, 0)
    with pytest.raises(DRTError, match="swapped"):
        drt.condensate(*BEDROOM, 3.2, 12, 2)


@pytest.mark.parametrize(
    ("theta_i", "theta_surface", "inside"),
    # x_sA is 11.8 g/kg at 16.6 °C, and 12.3 at 17.2 °C.
    [(10, 5, True), (9.9, 5, False), (20, 16.6, True), (20, 17.2, False), (20.1, 5, False)],
)
def test_the_stated_domain_of_formula_3(theta_i, theta_surface, inside):
    room = 0, 0.8, 0.2, 10, theta_i, theta_surface, 2
    assert ("stated domain" not in drt.DRT_message("x_indoor_condensing", *room)) == inside


def test_formula_2_was_fitted_from_minus_10_to_20_degrees():
    notes = [drt.DRT_message("x_indoor", theta, 0.8, 0.05, 10) for theta in (-10.1, -10, 20, 20.1)]
    assert ["fitted" in note for note in notes] == [True, False, False, True]


def test_the_airflow_required_is_against_condensation_unless_told_otherwise():
    # Table 4: the room may hold 6.43 g/kg, and the outdoor air brings 1.44.
    assert drt.airflow_required(0.7, 15, -10, 0.9, 0.05) == pytest.approx(41.25 / 4.99, rel=0.01)
