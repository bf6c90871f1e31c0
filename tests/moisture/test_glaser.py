"""Glaser's method through the public functions: published cases, cuts, and the layer table."""

from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.catalog import sheet

# github.com/pachi/condensaciones, test/test_cerramiento.py and test/test_comprobaciones.py
CAVITY_WALL = [
    ["R", "sd"],
    [0.01754386, 0.06],
    [0.06741573, 0.3],
    [0.8, 0.6],
    [0.02439024, 0.1],
    [0.16491754, 1.1],
]
WINTER = (20, 5, 55, 96)

# The Passive House Institute's condensation workbook 1.7.5, as github.com/bldgtyp/ph-navigator
# gives it in backend/tests/fixtures/condensation/phi_reference_wall.json
TIMBER_ROOF = [["d", "lambda", "mu"], [0.013, 0.25, 8], [0.18, 0.04, 2], [0.02, 0.18, 20]]
THETA_E = [-5, -3, 2, 8, 14, 19, 23, 22, 17, 10, 4, -2]
DEW_POINTS = [-8, -6, -2, 3, 8, 13, 17, 16, 12, 5, 0, -5]
G_C = [857.14, 697.428, 447.959, -38.146, -769.215, -1456.099, -2243.741, 0, 0, 0, 324.422, 724.854]
M_A = [1906.417, 2603.845, 3051.803, 3013.658, 2244.443, 788.344, 0, 0, 0, 0, 324.422, 1049.276]

# ISO 13788:2012 annex C, as github.com/Cenn0/FirstBlick quotes it in Iso13788BalanceTests.cs
FLAT_ROOF = [["R", "sd"], [0.075, 0.12], [0, 1000], [3, 15], [0.05, 5000]]
ANNEX_C = {
    "theta_e": [-1, 0, 4, 9, 14, 18, 19, 19, 15, 10, 5, 1],
    "RH_e": [85, 84, 78, 72, 68, 69, 73, 75, 79, 83, 88, 88],
    "theta_i": [20, 20, 20, 20, 22, 24, 24.5, 24.5, 22.5, 20, 20, 20],
    "RH_i": [39, 40, 44, 49, 54, 58, 59, 59, 55, 50, 45, 41],
}

COLD_DECK = [
    ["material", "d", "lambda", "mu", "sd"],
    ["lining", 0.0125, 0.25, 10, None],
    ["wool", 0.16, 0.04, 1, None],
    ["deck", 0.018, 0.13, 50, None],
    ["felt", None, None, None, 200],
]


def column(table, name):
    return [row[table[0].index(name)] for row in table[1:]]


def roof_climate():
    air = {"theta_e": THETA_E, "p_e": drt.p_sat(DEW_POINTS), "theta_i": [20] * 12}
    return drt.climate_roof(air | {"RH_i": [0.5] * 12})


def test_the_published_profile():
    profile = drt.glaser_profile(CAVITY_WALL, *WINTER)
    faces = [18.43281272, 18.22131646, 17.4086005, 7.7643711, 7.47033972, 5.48221147]
    assert column(profile, "theta") == pytest.approx(faces, abs=1e-6)
    p = column(profile, "p")
    assert (p[0], p[-1]) == pytest.approx((1285.32312909, 836.98994423), abs=1e-6)
    assert drt.p_sat(20) == pytest.approx(2336.9511438, abs=1e-6)
    U = drt.U_layers(CAVITY_WALL)
    assert (U, drt.f_Rsi_from_U(U)) == pytest.approx((0.80368578, 0.79907855), abs=1e-6)


def test_the_published_month():
    water = drt.glaser_condensate(CAVITY_WALL, *WINTER, 30, split=False)
    assert water == pytest.approx(31.39753, abs=0.001)
    profile = drt.glaser_profile(CAVITY_WALL, *WINTER, split=False)
    assert 30 * sum(column(profile, "g")) == pytest.approx(31.39753, abs=0.001)


def test_the_published_year():
    year = drt.glaser_year(TIMBER_ROOF, roof_climate(), "up", False)
    assert year[0] == ["month", "g_c", "M_a"]
    assert column(year, "month") == list(range(1, 13))
    assert column(year, "g_c") == pytest.approx(G_C, abs=0.001)
    assert column(year, "M_a") == pytest.approx(M_A, abs=0.001)


def test_the_flat_roof_of_iso_13788():
    held = column(drt.glaser_year(FLAT_ROOF, ANNEX_C, "up", False), "M_a")
    assert held[9] == 0 < held[10]  # it starts in November
    assert held[2] == max(held) == pytest.approx(0.55, rel=0.04)
    assert drt.glaser_peak(FLAT_ROOF, ANNEX_C, "up", False) == held[2]
    assert drt.glaser_residue(FLAT_ROOF, ANNEX_C, "up", False) == 0


@settings(max_examples=15)
@given(
    st.lists(
        st.tuples(
            st.floats(0.02, 0.2),
            st.sampled_from([0.035, 0.12, 0.9]),
            st.sampled_from([1, 6, 60, 3000]),
            st.lists(st.floats(0.2, 1), min_size=1, max_size=4),
        ),
        min_size=1,
        max_size=4,
    )
)
def test_the_cut_of_the_layers_does_not_matter(layers):
    whole = [{"d": d, "lambda": k, "mu": mu} for d, k, mu, _ in layers]
    cut = [
        {"d": d * part / sum(parts), "lambda": k, "mu": mu}
        for d, k, mu, parts in layers
        for part in parts
    ]
    for name in "g_c", "M_a":
        expected = column(drt.glaser_year(whole, "Uccle 4"), name)
        assert column(drt.glaser_year(cut, "Uccle 4"), name) == pytest.approx(expected, abs=1e-4)


def test_splitting_finds_the_water_inside_a_single_layer():
    def blocks(count):
        return [["d", "lambda", "mu"], *[[0.3 / count, 0.1, 6]] * count]

    spell = (20, -5, 0.8, 0.9, 30)
    assert drt.glaser_condensate(blocks(1), *spell, split=False) == 0
    by_hand = drt.glaser_condensate(blocks(500), *spell, split=False)
    assert by_hand > 100
    assert drt.glaser_condensate(blocks(1), *spell) == pytest.approx(by_hand, rel=1e-3)


def test_a_default_mu_does_not_depend_on_the_cut_either():
    def wall(*thicknesses):
        blocks = [["cellenbeton", d, 0.1] for d in thicknesses]
        return [["material", "d", "lambda"], *blocks, ["gevelsteen", 0.09, 1.1]]

    assert drt.glaser_peak(wall(0.3), "Uccle 4") > 0
    assert drt.glaser_peak(wall(0.2, 0.1), "Uccle 4") == pytest.approx(
        drt.glaser_peak(wall(0.3), "Uccle 4")
    )


def sd_of_layers(wall):
    depths = column(drt.glaser_profile(wall, *WINTER), "sd")
    return [outer - inner for inner, outer in pairwise(depths)]


def test_defaults_are_low_on_the_warm_side_and_high_on_the_cold():
    wall = [
        ["material", "d", "density"],
        ["OSB", 0.015, None],
        ["laine minérale", 0.2, None],
        ["air", 0.02, None],
        ["OSB", 0.015, None],
        ["timber", 0.02, 500],
    ]
    assert sd_of_layers(wall) == pytest.approx([0.45, 0.2, 0.01, 0.75, 1.0])


def test_defaults_say_how_well_they_are_known():
    assert "from memory" in drt.DRT_message("mu_default", "brique")
    assert drt.DRT_message("mu_default", "OSB") == "OSB: default μ = 30."
    assert drt.mu_default("contreplaqué", 600) == 80
    assert drt.sd_default("Polyethyleenfolie, 0,15 mm") == 50
    assert drt.vapour_barrier_class([1.9, 2, 5, 25.1, 200, 201]) == [
        "–",
        "E1",
        "E1",
        "E3",
        "E3",
        "E4",
    ]


def test_membranes_neglected_layers_and_studs():
    wall = [
        {"material": "lining", "R": 0.3, "sd": 0.1, "neglect": True},
        {"material": "foil", "sd": 20},
        {"material": "wool", "d": 0.14, "lambda": 0.035, "mu": 1, "fraction": 0.15, "R_2": 1},
    ]
    assert sd_of_layers(wall) == pytest.approx([0.1, 20, 0.14])
    inner = 20 - 15 * 0.13 / 4.17
    theta = column(drt.glaser_profile(wall, *WINTER), "theta")
    assert theta == pytest.approx([inner, inner, inner, 5 + 15 * 0.04 / 4.17])
    assert "main material" in drt.DRT_message("glaser_profile", wall, *WINTER)


def test_surface_rows_give_the_order_and_the_flow_but_not_their_own_value():
    def roof(R_si):
        layers = [dict(zip(TIMBER_ROOF[0], row, strict=True)) for row in TIMBER_ROOF[:0:-1]]
        return [{"material": "Rse", "R": 0.04}, *layers, {"material": "Rsi", "R": R_si}]

    for year in (
        drt.glaser_year(roof(0.1), roof_climate(), split=False),
        drt.glaser_year(roof(0.3), roof_climate(), "up", False),
    ):
        assert column(year, "M_a") == pytest.approx(M_A, abs=0.001)


def test_cladding_beyond_a_ventilated_cavity_needs_no_mu():
    wall = [{"R": 4, "sd": 1}, {"material": "air", "A_v": "well ventilated"}, {"material": "zink"}]
    assert column(drt.glaser_profile(wall, *WINTER), "theta")[-1] == pytest.approx(
        5 + 15 * 0.13 / 4.26
    )


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ({"material": "Isoblok", "d": 0.1, "lambda": 0.04}, "Row 3.*no default μ"),
        ({"material": "cork", "d": 0.1}, "no default μ"),
        ({"d": 0.1, "lambda": 0.04}, "Give mu or sd"),
        ({"R": 2, "mu": 60}, "needs a thickness"),
        ({"material": "XPS", "R": 2}, "needs a thickness"),
        ({"R": 2, "sd": 0}, "not possible"),
        ({"d": 0.1, "lambda": 0.04, "mu": 60, "sd": 60}, "disagrees"),
    ],
)
def test_a_layer_without_a_clear_vapour_resistance_is_refused(layer, words):
    with pytest.raises(DRTError, match=words):
        drt.glaser_year([{"R": 0.1, "sd": 1}, layer], "Uccle")


@pytest.mark.parametrize("points", [5, 6, 60])
def test_a_chart_gets_the_rows_it_asks_for_and_every_face(points):
    faces = drt.glaser_month(COLD_DECK, "Uccle", 2)
    chart = drt.glaser_month(COLD_DECK, "Uccle", "février", points=points)
    assert len(chart) == points + 1
    assert set(column(faces, "sd")) <= set(column(chart, "sd"))
    assert sum(column(chart, "M_a")) == pytest.approx(drt.glaser_year(COLD_DECK, "Uccle")[2][2])
    assert all(row[5] <= row[4] for row in chart[1:])


def test_the_diagram_shows_the_month_that_condenses_most():
    assert drt.glaser_month(TIMBER_ROOF, roof_climate(), flow="up")[3][-1] == pytest.approx(
        M_A[0], abs=0.001
    )
    with pytest.raises(DRTError, match="faces"):
        drt.glaser_month(COLD_DECK, "Uccle", points=3)


def test_the_verdicts():
    verdict = drt.glaser_verdict(TIMBER_ROOF, roof_climate(), flow="up")
    assert verdict.startswith(
        'Check: water condenses between "2" and "3", up to 3050 g/m² in March'
    )
    assert drt.glaser_verdict(TIMBER_ROOF, roof_climate(), limit=4000).startswith("Passes: water")
    assert drt.glaser_verdict(COLD_DECK, "Uccle 4").startswith("Fails: water condenses between")
    assert "maart" in drt.glaser_verdict(TIMBER_ROOF, roof_climate(), "nl", "up")


def test_a_wet_inner_surface_never_passes():
    sheet_steel = [["d", "lambda", "sd"], [0.001, 50, 1500]]
    assert "on the inner surface in January" in drt.glaser_verdict(sheet_steel, "Uccle 4")


def test_a_sheet_can_nest_the_climate_and_omit_the_flow():
    climate = sheet.call("climate_roof", [sheet.call("climate_Uccle", [2.0])])
    year = sheet.call("glaser_year", [COLD_DECK, climate, 0.0, 0.0], zero_is_omitted=True)
    assert year == drt.glaser_year(COLD_DECK, drt.climate_roof("Uccle 2"), split=False)


def test_without_condensation_the_pressure_would_fall_in_a_straight_line():
    rows = drt.glaser_profile([["R", "sd"], [3.8, 1], [0.03, 3]], 20, 0, 0.5, 0.8)[1:]
    p_i, p_e = 0.5 * 2337, 0.8 * 610.5
    assert [row[6] for row in rows] == pytest.approx([p_i, (3 * p_i + p_e) / 4, p_e], rel=1e-3)


def test_only_a_bridged_layer_is_said_to_be_bridged():
    wall = [["material", "d", "lambda", "mu"], ["wool", 0.1, 0.04, 1]]
    assert "bridged" not in drt.DRT_message("glaser_peak", wall, "Uccle 2")


def test_a_wet_surface_is_at_100_percent_and_no_more():
    assert drt.mould_year(0.1, "Uccle 4")[1][5] == 1


def test_an_sd_may_be_mu_d_rounded_to_two_decimals():
    def wall(sd):
        return [["d", "lambda", "mu", "sd"], [0.0349, 0.04, 1, sd]]

    assert drt.glaser_peak(wall(0.03), "Uccle 1") == 0
    with pytest.raises(drt.DRTError, match="disagrees"):
        drt.glaser_peak(wall(0.04), "Uccle 1")
