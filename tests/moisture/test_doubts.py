"""A roof that is checked without the 2 K of the clear sky."""

import pytest

import drtcalc as drt

ROOF = [["R", "sd"], [0.03, 5], [3.8, 0.2], [0.03, 50]]
OWN = [["theta_e", "RH_e", "theta_i", "RH_i"], *([5 + k, 0.7, 20, 0.5] for k in range(12))]
CALLS = {
    "glaser_verdict": lambda flow: ("en", flow, None, None),
    "glaser_year": lambda flow: (flow, None),
    "glaser_month": lambda flow: (1, flow, None, None),
    "glaser_peak": lambda flow: (flow, None),
    "glaser_residue": lambda flow: (flow, None),
}


@pytest.mark.parametrize("function", CALLS)
@pytest.mark.parametrize("climate", ["Uccle 2", drt.climate_Uccle(3, 22), OWN], ids=type)
def test_heat_flows_up_in_the_climate_of_a_wall(function, climate):
    up = CALLS[function]("up")
    assert "climate_roof" in drt.DRT_doubts(function, ROOF, climate, *up)
    assert drt.DRT_doubts(function, ROOF, drt.climate_roof(climate), *up) == ""
    assert drt.DRT_doubts(function, ROOF, climate, *up, True) == ""
    assert drt.DRT_doubts(function, ROOF, climate, *CALLS[function]("horizontal")) == ""


def test_the_rows_of_surface_resistances_tell_a_roof_from_a_ceiling():
    def doubts(R_se):
        layers = [["name", "R", "sd"], ["Rsi", 0.1], ["wool", 4, 0.2], ["Rse", R_se]]
        return drt.DRT_doubts_in("fr", "glaser_verdict", layers, "Uccle 2")

    assert "climate_roof" in doubts(0.04)
    assert doubts(0.1) == ""


def test_a_cooled_climate_is_known_after_it_was_pasted_with_15_digits():
    header, *months = drt.climate_roof(OWN)
    pasted = [header, *([float(f"{cell:.15g}") for cell in month] for month in months)]
    assert drt.DRT_doubts("glaser_peak", ROOF, pasted, "up") == ""


def test_uccle_lowered_by_hand_is_the_climate_of_a_roof():
    months = [[row[1] - 2, 0.9, 20, 0.5] for row in drt.climate_Uccle()[1:]]
    table = [["theta_e", "RH_e", "theta_i", "RH_i"], *months]
    assert drt.DRT_doubts("glaser_peak", ROOF, table, "up") == ""
    warmer = [table[0], *([theta + 3, *rest] for theta, *rest in months)]
    assert "climate_roof" in drt.DRT_doubts("glaser_peak", ROOF, warmer, "up")
