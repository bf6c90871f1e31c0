"""Wind and stack pressures, against NIT 153 §7.2 (CSTC, 1984) and the gas law."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError, tables

sizes = st.floats(1, 1000)


@pytest.mark.parametrize(("name", "function"), [("21", "dp_building"), ("22", "dp_facade")])
def test_tables_21_and_22(name, function):
    for row in tables.load(f"NIT153.{name}").rows:
        pressures = getattr(drt, function)(row["key"], [False, True])
        assert pressures == pytest.approx([row["open"], row["sheltered"]], abs=0.05)


@pytest.mark.parametrize("theta", range(-35, 46, 5))
def test_table_23_follows_the_gas_law(theta):
    T, p = 273 + theta, drt.p_sat(theta)
    assert drt.rho_air(theta) == pytest.approx(101_396 / (287.1 * T), abs=0.002)
    saturated = (101_396 - p) / (287.1 * T) + p / (462 * T)
    assert drt.rho_air(theta, 1) == pytest.approx(saturated, abs=0.002)


def test_the_example_of_formula_20():
    assert drt.dp_stack([1, 5, 50], 15, 0) == pytest.approx([0.66, 3.29, 32.96], abs=0.006)


def test_formula_20_is_formula_19():
    weight = 10 * (drt.rho_air(-10) - drt.rho_air(20)) * 9.81
    assert drt.dp_stack(10, 20, -10) == pytest.approx(weight, rel=0.005)


def test_a_cold_room_reverses_the_draught():
    assert drt.dp_stack(5, 20, 30) < 0
    assert "reversed" in drt.DRT_message("dp_stack", 5, 20, 30)
    assert "reversed" not in drt.DRT_message("dp_stack", 5, 20, 20)


@given(sizes, sizes)
def test_the_same_air_passes_both_openings(A_low, A_high):
    z = drt.neutral_plane(6, A_low, A_high)
    low, high = drt.dp_stack_at([0, 6], 20, 0, z)
    assert high - low == pytest.approx(drt.dp_stack(6, 20, 0))
    assert A_low * (-low) ** 0.5 == pytest.approx(A_high * high**0.5)


def test_the_neutral_plane_of_figures_21_and_22():
    assert drt.neutral_plane(4, [1, 1, 0], [1, 0, 1]) == [2, 0, 4]
    with pytest.raises(DRTError, match="above zero"):
        drt.neutral_plane(4, 0, 0)


@given(sizes, sizes)
def test_the_same_air_passes_both_facades(front, back):
    dp = drt.dp_facade_unequal(63, front, back)
    assert drt.infiltration(front, 1, dp) == pytest.approx(drt.infiltration(back, 1, 63 - dp))


def test_wind_and_stack_add_up():
    assert drt.dp_total(10, 50, 15, 0, 0.5, 1.2) == pytest.approx(30 + 32.96, abs=0.006)
