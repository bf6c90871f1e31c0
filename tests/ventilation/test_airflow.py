"""Infiltration, air changes and the rules of thumb of NIT 153 (CSTC, 1984)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError


# The note prints "a = 1" beside n = 0.47, for a = 2.
@pytest.mark.parametrize(
    ("a", "airflow", "n"), [(6, 35.28, 1.4), (3, 17.64, 0.7), (2, 11.76, 0.47)]
)
def test_the_example_of_formula_22(a, airflow, n):
    leak = drt.infiltration(8, a, 63)
    assert leak == pytest.approx(airflow, abs=0.005)
    assert round(drt.air_change_rate(25.2, 0, leak), 2) == n


def test_the_window_at_the_coast_of_section_7_21_32():
    assert drt.infiltration(8, 1, drt.dp_building("coast")) < drt.infiltration(8, 1, 100) == 8


def test_openings_and_leaks_add_up():
    assert drt.air_change_rate(50, 20, 5) == 0.5


@given(st.floats(20, 300), st.floats(8, 60), st.floats(10, 80))
def test_the_leakiest_joint_just_passes(V, length, dp):
    leak = drt.infiltration(length, drt.permeability_max(V, length, dp), dp)
    n = drt.air_change_rate(V, 0, leak)
    assert n == pytest.approx(0.5)
    assert drt.infiltration_verdict(n).startswith("Passes")
    assert drt.infiltration_verdict(1.01 * n).startswith("Fails")


def test_the_vapour_load_per_person_of_section_4_11():
    loads = [0.05 / airflow for airflow in drt.airflow_persons(1, ["CO2", "hygiène", "comfort"])]
    assert loads == pytest.approx([0.01, 0.005, 0.0025])


def test_the_verdict_on_fresh_air():
    verdicts = drt.airflow_verdict([19, 20, 40], 2)
    assert [text.split(":")[0] for text in verdicts] == ["Fails", "Marginal", "Passes"]


@pytest.mark.parametrize(
    ("room", "grille", "duct", "words"),
    [
        ("chambre", 100, 0, "Passes"),
        ("woonkamer", "0,005 m²", 200, "needs a grille of 100 cm² in the façade; it has 50"),
        ("WC", 0, 100, "Passes"),
        ("cuisine", 0, 80, "needs a vertical duct"),
        ("badkamer", 100, 100, "Fails. A grille in its façade"),
    ],
)
def test_grilles_and_ducts(room, grille, duct, words):
    assert words in drt.opening_verdict(room, grille, duct)


def test_an_opening_in_square_metres_is_refused():
    with pytest.raises(DRTError, match="m²"):
        drt.opening_verdict("bedroom", 0.01, 0)


def test_the_rules_say_that_they_are_guidance():
    assert "not today's" in drt.DRT_message("opening_min_cm2")
    assert "not today's" in drt.opening_verdict.__doc__


def test_warmed_air_follows_the_gas_law():
    assert drt.airflow_warmed(100, 27, -23) == pytest.approx(120)  # 300 K / 250 K
