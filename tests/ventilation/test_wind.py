"""Wind speeds, against the examples and tables of NIT 153 §7.21.2 (CSTC, 1984)."""

import pytest

import drtcalc as drt
from drtcalc import DRTError, tables

MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"]
DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]


def test_the_examples_of_formula_17():
    assert round(drt.wind_speed(5, 25, "II"), 2) == 5.88
    assert round(drt.wind_speed(1, 10, "III"), 4) == 0.8065
    assert drt.wind_speed(10, 5, "I") == pytest.approx(1.66 * 6.907755)  # ln 1000


@pytest.mark.parametrize("spelling", [3, 3.0, "3", "iii", "Zone urbaine", "klasse III"])
def test_in_town_the_wind_below_10_m_is_that_at_10_m(spelling):
    assert round(drt.wind_speed(1, 3, spelling), 4) == 0.8065


def test_refusals():
    with pytest.raises(DRTError, match="roughness length"):
        drt.wind_speed(5, 0.05, "II")
    with pytest.raises(DRTError, match="not known"):
        drt.wind_speed(5, 10, "IV")
    with pytest.raises(DRTError, match=r"ends at 13\.8"):
        drt.wind_share_below(12, "coast", True)


def test_table_17():
    assert drt.wind_mean("Saint Hubert", ["janvier", 7, "december"]) == [4.7, 3.8, 4.7]
    assert drt.wind_mean("Kleine Brogel") == pytest.approx(37.7 / 12, abs=0.005)


def test_table_18_accounts_for_every_hour():
    rows = tables.load("NIT153.18").rows
    for station in (row["key"] for row in tables.load("NIT153.17").rows):
        classes = [row for row in rows if row["station"] == station]
        hours = [sum(row[column] for row in classes) for column in (*MONTHS, "season", "year")]
        assert hours == pytest.approx([*(24 * days for days in DAYS), 5808, 8760], abs=0.02)


@pytest.mark.parametrize(
    ("region", "share"), [("littoral", 0.205), ("Kempen", 0.49), ("reste du pays", 0.31)]
)
def test_the_shares_that_the_note_reads_from_figure_17(region, share):
    assert drt.wind_share_below(2.5, region, True) == pytest.approx(share, abs=0.006)


@pytest.mark.parametrize(
    ("region", "open_kmh", "built_kmh"),
    [("coast", 51.12, 41.04), ("Campine", 35.28, 28.44), ("rest", 45.72, 36.72)],
)
def test_tables_19_and_20(region, open_kmh, built_kmh):
    v_open, v_built = drt.wind_design(region, [False, True])
    assert (3.6 * v_open, 3.6 * v_built) == pytest.approx((open_kmh, built_kmh))
    assert drt.wind_speed(v_open, 10, "III") == pytest.approx(v_built, abs=0.06)


def test_the_ends_of_formula_17_and_table_18():
    with pytest.raises(DRTError, match="above the roughness length"):
        drt.wind_speed(5, tables.load("NIT153.16").row("II")["z_0"], "II")
    assert drt.wind_share_below(13.8, "coast") < 1
    with pytest.raises(DRTError, match="Table 18 ends"):
        drt.wind_share_below(13.81, "coast")
