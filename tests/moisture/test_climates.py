"""Climate tables as people lay them out, the classes, and the monthly mould check."""

import math
from datetime import date

import pandas as pd
import pytest

import drtcalc as drt
from drtcalc import DRTError

THETA_E = [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1]
HEADER = ["month", "theta_e", "RH_e", "theta_i", "RH_i"]
ROWS = [[month, theta, 0.8, 20, 0.5] for month, theta in enumerate(THETA_E, 1)]
FRENCH = "janv. févr. mars avril mai juin juil. août sept. oct. nov. déc."


def magnus(theta):
    a, b = (17.269, 237.3) if theta >= 0 else (21.875, 265.5)
    return 610.5 * math.exp(a * theta / (b + theta))


def named(months):
    return [HEADER, *([month, *row[1:]] for month, row in zip(months, ROWS, strict=True))]


def changed(row, column, value):
    table = [list(cells) for cells in (HEADER, *ROWS)]
    table[row][column] = value
    return table


LAYOUTS = {
    "plain": [HEADER, *ROWS],
    "no month": [row[1:] for row in (HEADER, *ROWS)],
    "from October": [HEADER, *ROWS[9:], *ROWS[:9]],
    "months across": [list(column) for column in zip(HEADER, *ROWS, strict=True)],
    "French names": named(FRENCH.split()),
    "initials": named("JFMAMJJASOND"),
    "dates": named([date(2020, month, 15) for month in range(1, 13)]),
    "serial dates": named([43845.0 + 30 * month for month in range(12)]),
    "Dutch, in per cent, with a mean": [
        ["Klimaat", None, None, None, None],
        ["Maand", "Buitentemperatuur [°C]", "RV buiten (%)", "θi", "φ_i [%]"],
        *([month, theta, 80, 20, "50 %"] for month, theta in enumerate(THETA_E, 1)),
        ["Gemiddelde", 9.4, 80, 20, 50],
    ],
    "hPa": [
        ["Te", "p_e [hPa]", "Ti", "p_i [hPa]"],
        *([theta, 0.008 * magnus(theta), 20, 0.005 * magnus(20)] for theta in THETA_E),
    ],
    "DataFrame": pd.DataFrame(ROWS, columns=HEADER),
    "dicts": [dict(zip(HEADER, row, strict=True)) for row in ROWS],
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_climate(layout):
    rows = drt.climate_roof(LAYOUTS[layout], 0)[1:]
    for month, (row, theta) in enumerate(zip(rows, THETA_E, strict=True), 1):
        expected = [month, theta, 0.8, 0.8 * magnus(theta), 20, 0.5, 0.5 * magnus(20)]
        assert row == pytest.approx(expected)


@pytest.mark.parametrize(
    ("climate", "words"),
    [
        ([HEADER, *ROWS[:11]], "12 months"),
        (changed(2, 0, 1), "twice"),
        (changed(2, 0, "Brumaire"), "not a month"),
        (changed(3, 1, None), "theta_e is required"),
        (changed(3, 4, None), "Give RH_i or p_i"),
        (changed(0, 2, "p_e"), "not possible"),
        ([[*HEADER, "p_i"], *([*row, 1800] for row in ROWS)], "disagree"),
        ([row[1:] for row in ROWS], "header"),
        ("Ostend", "no climate"),
        ("Uccle 6", "not known"),
    ],
)
def test_a_faulty_climate_is_refused(climate, words):
    with pytest.raises(DRTError, match=words):
        drt.f_Rsi_min(climate)


def test_a_roof_is_colder_but_keeps_the_vapour_pressure():
    air, roof = drt.climate_Uccle(2), drt.climate_roof("Uccle 2")
    assert [row[1] for row in roof[1:]] == pytest.approx([row[1] - 2 for row in air[1:]])
    assert [row[3] for row in drt.climate_roof(roof, 0)] == [row[3] for row in air]


def test_uccle_by_name_is_the_ready_table():
    assert drt.f_Rsi_min("Ukkel, klasse 2") == drt.f_Rsi_min(drt.climate_Uccle(2))
    assert drt.f_Rsi_min("Uccle") == drt.f_Rsi_min(drt.climate_Uccle(3))
    assert "not an official normal" in drt.DRT_message("climate_Uccle")
    with pytest.raises(DRTError, match="warmer room"):
        drt.climate_Uccle(5, 12)


@pytest.mark.parametrize(
    ("number", "cold", "warm"),
    [(1, 270, 100), (2, 640, 100), (3, 810, 100), (4, 1080, 100), (5, 1360, 200)],
)
def test_the_humidity_classes_of_iso_13788(number, cold, warm):
    excess = [p - 500 for p in drt.p_indoor([-5, 0, 10, 20, 25], 500, number)]
    assert excess == [cold, cold, (cold + warm) / 2, warm, warm]


def test_the_continental_climate():
    # The room temperatures of ISO 13788:2012 annex C.
    expected = [20, 20, 20, 20, 22, 24, 24.5, 24.5, 22.5, 20, 20, 20]
    assert drt.theta_i_continental(THETA_E) == expected
    assert drt.RH_i_continental([-20, 0, 30], False) == pytest.approx([0.35, 0.45, 0.65])


def test_the_belgian_classes():
    classes = drt.climate_class([1000, 1164, 1165, 1369, 1370, 1500, 3000])
    assert classes == ["I", "I", "II", "II", "III", "IV", "IV"]
    assert drt.p_indoor_mean([HEADER, *ROWS]) == pytest.approx(0.5 * magnus(20))


def test_the_critical_month_is_not_always_the_coldest():
    # April is the 5 °C, 75 % case of github.com/pachi/condensaciones, test_comprobaciones.py.
    climate = [HEADER, *ROWS[:3], [4, 5, 0.8, 20, 0.75], *ROWS[4:]]
    assert drt.critical_month(climate) == 4
    assert drt.f_Rsi_min(climate) == pytest.approx(0.930793648, abs=1e-4)
    april = drt.mould_year(0.9, climate)[4]
    assert april[4:] == pytest.approx([18.5, 0.75 * magnus(20) / magnus(18.5)])
    assert drt.mould_verdict(0.9, climate).startswith("Fails: risk of mould in April. f_Rsi")
    assert drt.mould_verdict(0.94, climate).startswith("Passes")
    assert "avril" in drt.mould_verdict(0.9, climate, "fr")


def test_a_month_without_heating_has_no_factor_but_is_still_checked():
    summer = changed(7, 1, 20)
    assert drt.mould_year(0.9, summer)[7][2] == ""
    assert drt.mould_verdict(0.9, summer).startswith("Passes")
    summer[7][4] = 0.85
    assert "July. The room's air is too damp" in drt.mould_verdict(0.9, summer)


def test_swapped_sides_are_refused():
    with pytest.raises(DRTError, match="swapped"):
        drt.f_Rsi_min([["month", "theta_i", "RH_i", "theta_e", "RH_e"], *ROWS])


def test_the_room_of_the_typical_year_is_at_20_degrees():
    assert drt.climate_Uccle(2)[1][4] == drt.climate_roof("Uccle 2")[1][4] == 20


def test_french_headers_may_be_shortened():
    table = [["T_ext", "HR_ext", "T_int", "HR_int"], *[[0, 0.8, 20, 0.5]] * 12]
    assert drt.p_indoor_mean(table) == pytest.approx(0.5 * 2337, rel=1e-3)
