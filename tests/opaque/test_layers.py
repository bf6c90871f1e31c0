"""The layer table. Expected values are published, or written out from the DRT's equations."""

import itertools
import math

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

import drtcalc as drt
from drtcalc import DRTError
from drtcalc.catalog import explain

BLOCK = {"material": "block", "d": 0.14, "lambda": 0.35}  # R = 0.4
WOOL = {"material": "wool", "d": 0.12, "lambda": 0.03}  # R = 4
BRICK = {"material": "facing", "d": 0.09, "lambda": 0.45}  # R = 0.2


def cavity(**cells):
    return {"material": "air", "d": 0.03, **cells}


def test_timber_frame_wall_of_the_scottish_worked_examples_6B2():
    wall = [
        {"material": "plasterboard", "d": 0.0125, "lambda": 0.21},
        {"d": 0.14, "lambda": 0.04, "fraction": 0.15, "lambda_2": 0.12},
        {"material": "sheathing", "d": 0.009, "lambda": 0.13},
        {"material": "cavity", "R": 0.18},
        {"material": "brick", "d": 0.102, "lambda": 0.77},
    ]
    assert drt.RT_upper(wall) == approx(3.435, abs=5e-4)
    assert drt.RT_lower(wall) == approx(3.304, abs=5e-4)
    assert drt.U_layers(wall) == approx(0.297, abs=5e-4)
    assert drt.U_layers(wall, method="lower") == approx(1 / 3.304, abs=5e-5)
    assert drt.RT_error(wall) == approx((3.435 - 3.304) / (3.435 + 3.304), abs=1e-4)


def test_timber_frame_wall_of_the_scottish_technical_standards_2003():
    """The source prints the totals of both sections: 3.971 and 1.715."""
    wall = [{"R": 0.1}, {"R": 3.333, "fraction": 0.095, "R_2": 1.077}]
    wall += [{"R": 0.146}, {"R": 0.09}, {"R": 0.132}]
    assert drt.RT_upper(wall) == approx(1 / (0.905 / 3.971 + 0.095 / 1.715))


def test_five_layer_wall_of_becalib():
    wall = [[0.3, 1.8], [0.1, 0.034], [0.08, 0.35], [0.12, 0.8], [0.02, 0.9]]
    assert drt.RT_layers(wall) == approx(3.679, abs=5e-4)
    assert drt.U_layers(wall) == approx(0.272, abs=5e-4)


def test_floor_to_an_unheated_space_of_macquette():
    assert drt.U_layers([[0.01, 2]], "down", "inside") == approx(2.8986, abs=5e-5)


@pytest.mark.parametrize(
    ("flow", "R_si"), [("up", 0.10), ("Horizontaal", 0.13), ("DESCENDANT", 0.17)]
)
def test_boundaries(flow, R_si):
    assert drt.RT_layers([WOOL], flow) == approx(R_si + 4 + 0.04)
    assert drt.RT_layers([WOOL], flow, "inside") == approx(R_si + 4 + R_si)
    assert drt.RT_layers([WOOL], flow, "ground") == approx(R_si + 4)
    assert drt.R_layers([WOOL], flow) == approx(4)


@pytest.mark.parametrize(
    ("A_v", "R_T"),
    [
        (None, 4.95),
        ("non ventilée", 4.95),
        (500, 4.95),
        (1000, (4.95 + 4.66) / 2),
        (1250, 0.25 * 4.95 + 0.75 * 4.66),
        (1500, 4.66),
        (1501, 4.66),
        ("sterk geventileerd", 4.66),
        ("slightly ventilated", 0.13 + 4.4 + 0.09 + 0.15 + 0.04),
    ],
)
def test_ventilated_cavity(A_v, R_T):
    assert drt.RT_layers([BLOCK, WOOL, cavity(A_v=A_v), BRICK]) == approx(R_T)


def test_small_openings_with_insulation_outside_take_the_old_method():
    wall = [BLOCK, cavity(A_v=300), WOOL | {"fasteners": "wall ties"}]
    assert drt.U_layers(wall) == approx(1 / (0.13 + 0.4 + 0.09 + 0.15 + 0.04))
    assert "old method" in drt.DRT_message("U_layers", wall)
    assert drt.RT_layers([BLOCK, cavity(), WOOL]) == approx(4.75)


def test_roof_tiles_need_no_lambda_but_their_air_needs_a_class():
    tiles = {"material": "Tuiles en terre cuite"}
    roof = [WOOL, {"material": "Lame d'air fortement ventilée"}, tiles]
    assert drt.RT_layers(roof, "up") == approx(0.10 + 4 + 0.10)
    for outside in ([tiles], [{"material": "panlatten"}, {"material": "dakpannen"}]):
        with pytest.raises(DRTError, match=r"G\.5\.1"):
            drt.RT_layers([WOOL, cavity(), *outside], "up")


def test_reflective_layer_and_small_void_in_the_table():
    h_r = 5.1 / (1 / 0.05 + 1 / 0.9 - 1)
    assert drt.R_layers([cavity(emissivity_1=0.05)]) == approx(1 / (1.25 + h_r))
    h_r = 5.1 / (2 / 0.9 - 2 + 2 / (1 + math.sqrt(1.25) - 0.5))
    assert drt.R_layers([cavity(width=0.06)]) == approx(1 / (1.25 + h_r))
    assert drt.R_layers([cavity(width=0.3, emissivity_1=0.9)]) == approx(0.18)


def test_default_masonry_gets_joints_and_its_exposure():
    wall = [
        {"material": "clay brick", "d": d, "density": rho} for d, rho in ((0.14, 950), (0.09, 1750))
    ]
    inner, outer = 0.84 * 0.32 + 0.16 * 0.93, 0.72 * 1.28 + 0.28 * 1.5
    assert drt.RT_lower(wall) == approx(0.17 + 0.14 / inner + 0.09 / outer)
    glued = [row | {"fraction": 0} for row in wall]
    assert drt.RT_layers(glued) == approx(0.17 + 0.14 / 0.32 + 0.09 / 1.28)
    assert drt.RT_layers(glued, boundary="inside") == approx(0.26 + 0.14 / 0.32 + 0.09 / 0.65)
    assert drt.RT_layers([*glued, cavity(A_v=2000)]) == approx(0.26 + 0.14 / 0.32 + 0.09 / 0.65)
    assert drt.R_layers([["mineral wool", 0.1, None]]) == approx(2)


def test_aligned_and_crossed_studs():
    first = {"d": 0.1, "lambda": 0.04, "fraction": 0.2, "lambda_2": 0.125}  # 2.5 and 0.8
    second = {"d": 0.05, "lambda": 0.04, "fraction": 0.1, "lambda_2": 0.125}  # 1.25 and 0.4
    crossed = 0.72 / 3.92 + 0.18 / 2.22 + 0.08 / 3.07 + 0.02 / 1.37
    assert drt.RT_upper([first, second]) == approx(1 / crossed)
    aligned = 0.8 / 3.92 + 0.1 / 2.22 + 0.1 / 1.37
    assert drt.RT_upper([first | {"group": 1}, second | {"group": "1"}]) == approx(1 / aligned)


def test_fasteners():
    dU = 0.8 * 50 * 1.3e-5 * 5 / 0.12 * (4 / 4.77) ** 2
    assert drt.U_layers([BLOCK, WOOL | {"fasteners": "spouwankers"}, BRICK]) == approx(
        1 / 4.77 + dU
    )
    screws = {"n_f": 4, "A_f": "20 mm²", "lambda_f": 17, "d_1": 0.06}
    dU = 0.8 * 0.5 * 17 * 2e-5 * 4 / 0.06 * (2 / 4.77) ** 2
    assert drt.U_layers([BLOCK, WOOL | screws, BRICK]) == approx(1 / 4.77 + dU)
    assert drt.RT_layers([BLOCK, WOOL | screws, BRICK]) == approx(4.77)
    assert drt.dU_fasteners(0.12, 0.03, 4.77, lambda_f=0.3) == 0


def test_inverted_roof():
    half = {"d": 0.06, "lambda": 0.03, "correction": "inverted rebated"}
    # 2 × 0.03 × (4/1.023 / 4.54)² = 0.0445, whether the XPS is laid in one layer or two
    assert drt.U_layers([BLOCK, half, half], "up") == approx(1 / 4.54 + 0.04)
    assert drt.dU_inverted(4, 4.54, "green") == 0.03  # 0.04 × 0.679
    assert drt.dU_inverted(1.023, 3.9, "straight") == 0.01  # 0.00526 rounds up
    assert drt.dU_inverted(1.023, 4.1, "straight") == 0


def test_sprayed_PUR():
    foam = {"d": 0.1, "lambda": 0.025}
    assert drt.R_layers([foam | {"correction": "sprayed PUR"}]) == approx(3.4)
    assert drt.R_layers([foam | {"correction": "sprayed PUR floor", "R": 3.7}]) == approx(3.7)
    default = [{"material": "Polyuréthane (PUR/PIR), in situ", "d": 0.11}]
    assert drt.R_layers(default) == approx(0.85 * 2)
    assert drt.R_layers(default, "down") == approx(0.925 * 2)


def test_neglected_rows_membranes_and_counts():
    ceiling = {"material": "false ceiling", "d": 0.02, "neglect": True}
    assert drt.R_layers([ceiling, cavity(d=0.5), WOOL, {"sd": 20}]) == approx(4)
    assert drt.R_layers([WOOL | {"Aantal": 2}, BLOCK | {"Aantal": 0}]) == approx(8)
    assert drt.R_layers([WOOL, BLOCK | {"d": 0, "lambda": 0}, {"d": 0, "R": 0.5}]) == approx(4.5)
    assert "G.5" in drt.DRT_message("U_layers", [{"material": "faux plafond", "R": 0.5}, WOOL])


HEADER = ["Matériau", "e (cm)", "λ [W/m.K]", "R"]
BODY = [["bloc", 14, 0.35, 0.4], ["laine", 12, "0,03", None]]


def surface(name, R):
    return [name, None, None, R]


@pytest.mark.parametrize(
    ("rows", "R_T"),
    [
        ([surface("Rsi", 0.1), *BODY, surface("Rse", 0.04)], 4.54),
        ([surface("R_se", 0.04), *BODY[::-1], surface("R si", 0.17)], 4.61),
        ([surface("Overgangsweerstand binnen", 0.13), *BODY, surface("Buiten", 0.04)], 4.57),
        ([surface("Résistance superficielle intérieure", 0.1), *BODY], 4.54),
        ([surface("Rsi", 0.13), *BODY, surface("Rsi", 0.13)], 4.66),
        ([surface("Rsi", 0.125), *BODY, surface("Rse", 0.043)], 4.568),
        ([surface(None, 0.13), *BODY, surface(None, 0.04)], 4.57),
        ([surface("Intérieur", None), *BODY, surface("Extérieur", None)], 4.57),
        ([*BODY, surface("Rsi", 0.1), surface("Rse", 0.04), ["Total", 26, None, 4.54]], 4.54),
        ([*BODY, surface("Résistance totale", 4.57), surface("U [W/m²K]", 0.22)], 4.57),
        ([*BODY, surface("R_T", 4.57), surface("U-waarde", 0.22)], 4.57),
        ([*BODY, [None, 26, None, 4.4]], 4.57),
        ([surface("Rsi", 0.1), *BODY, ["sterk geventileerde spouw"], surface("Rse", 0.04)], 4.6),
    ],
)
def test_surface_and_total_rows_count_once(rows, R_T):
    assert drt.RT_layers([HEADER, *rows]) == approx(R_T)


def test_Rse_first_turns_the_table_round():
    rows = [{"material": "Rse", "R": 0.04}, BRICK, cavity(A_v=2000), WOOL, BLOCK]
    assert drt.RT_layers(rows) == approx(4.66)


@pytest.mark.parametrize(
    "table",
    [
        [[0.14, 0.35], [0.12, 0.03]],
        [["a", 0.14, 0.35], ["b", "120 mm", "0,03"]],
        [["a", 0.14, 0.35, None], ["b", None, None, 4]],
        [[0.14, 0.35, 0.4], [0.12, 0.03, 4]],
        [[1, "a", 0.14, 0.35], [2, "b", 0.12, 0.03]],
        [[None, 0.14, None, 0.35, None], [None] * 5, [None, 0.12, None, 0.03, None]],
        [
            ["Mur nord"],
            [],
            ["N°", "Couche", "Épaisseur\n[mm]", "l"],
            [1, "a", 140, 0.35],
            [2, "b", 120, 0.03],
        ],
        [
            ["Dikte", "lambda-waarde", "Opmerking"],
            ["cm", "W/mK", ""],
            [14, 0.35, "x"],
            [12, 0.03, "-"],
        ],
        [["Épaisseur d", "Conductivité thermique λ"], ["d [m]", "λ"], [0.14, 0.35], [0.12, 0.03]],
        [["d_mm", "k"], ["140", 0.35], ["120\u00a0", 0.03], ["", ""]],
        {"d": [0.14, 0.12], "lambda": [0.35, 0.03]},
    ],
)
def test_layouts(table):
    assert drt.R_layers(table) == approx(4.4)


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ([[140, 0.35]], "mm"),
        ([["foil", 2, 0.17]], "mm"),
        ([[-0.1, 0.35]], "range"),
        ([[0.1, 0]], "lambda"),
        ([[0.1, 0.04], [0.1, None]], "lambda or R"),
        ([[0.1, True]], "not a number"),
        ([[0.1, math.nan]], "not a number"),
        ([[0.1, "#DIV/0!"]], "#DIV/0!"),
        ([[0.52, 0.01]], "swapped"),
        ([["béton armé", 1.7, 0.14]], "swapped"),
        ([["PUR", 0.023, 0.12]], "swapped"),
        ([[1, 0.14, 0.35], [2, 0.12, 0.03]], "header"),
        ([["a", 0.1, 0.04, 3.0]], "disagrees"),
        ([["a", 0.1, None, 0]], "R = 0"),
        ([["mineral wol", 0.1, None]], "mineral wool"),
        ([["air", 0.04, 0.025]], "still air"),
        ([cavity(d=0.35)], "unheated space"),
        ([WOOL | {"fraktion": 0.1}], "fraction"),
        ([WOOL | {"épaisseur": 0.1}], "both mean d"),
        ([WOOL | {"fraction": 1, "lambda_2": 0.13}], "ambiguous"),
        ([WOOL | {"fraction": 0.1}], "bridged layer needs"),
        ([WOOL | {"lambda_2": 0.13}], "bridged layer needs"),
        ([WOOL | {"fraction": 0.1, "lambda_2": 2.0}], "1.5"),
        ([WOOL | {"fraction": 1e-5, "material_2": "steel"}], "Metal"),
        ([WOOL | {"n_f": 4}], "wall ties"),
        ([WOOL | {"A_v": 100}], "air"),
        ([{"material": "EPS", "d": 0.1, "correction": "inverted green"}], "XPS only"),
        ([{"material": "XPS", "d": 0.1, "exposure": "e"}], "exposed"),
        ([{"R": 0.13}, WOOL], "surface resistance"),
        ([WOOL, {"material": "Rsi", "R": 0.13}, BLOCK], "before the first"),
        ([HEADER, *BODY, HEADER, *BODY], "second header"),
        ([["d [inch]", "lambda"], [1, 0.04]], "inch"),
    ],
)
def test_refusals(table, says):
    with pytest.raises(DRTError, match=says):
        drt.U_layers(table)


def test_arguments_that_conflict_with_the_table_or_the_method():
    rows = [HEADER, surface("Rsi", 0.1), *BODY, surface("Rse", 0.04)]
    for args, says in (
        ((rows, "down"), "contradicts"),
        ((rows, None, "inside"), "contradicts"),
        (([WOOL], "down", "ground"), "U_slab"),
        (([WOOL], None, "ground"), "give flow"),
    ):
        with pytest.raises(DRTError, match=says):
            drt.U_layers(*args)


def test_unusual_buildings_are_not_refused():
    assert drt.R_layers([["rubble wall", 1.2, 1.5]]) == approx(0.8)
    assert drt.R_layers([["straw bales", 1.2, 0.06], ["vacuum panel", 0.04, 0.005]]) == approx(28)


def test_limits_of_size():
    with pytest.raises(DRTError, match="limit is 1000"):
        drt.U_layers([[0.001, 1.0]] * 1001)
    studs = [{"R": 1, "fraction": 0.1, "R_2": 0.5 + 2.0**-n} for n in range(2, 32)]
    with pytest.raises(DRTError, match="sections"):
        drt.U_layers(studs)
    binomial = sum(math.comb(40, k) * 0.1**k * 0.9 ** (40 - k) / (40.17 - k / 2) for k in range(41))
    assert drt.RT_upper([{"R": 1, "fraction": 0.1, "R_2": 0.5}] * 40) == approx(1 / binomial)


def test_d_required():
    studs = WOOL | {"fraction": 0.15, "lambda_2": 0.13, "fasteners": "wall ties"}
    d = drt.d_required([BLOCK, studs, BRICK], 0.03, 0.15)
    assert drt.U_layers([{"d": d, "lambda": 0.03}, BLOCK, studs, BRICK]) == approx(0.15)
    d = drt.d_required([BLOCK, studs, BRICK], 0.03, 0.15, like="wool")
    thicker = studs | {"d": 0.12 + d}
    assert drt.U_layers([BLOCK, thicker, BRICK]) == approx(0.15)
    assert drt.d_required([WOOL], 0.03, 0.3) == 0
    with pytest.raises(DRTError, match="does not reach"):
        drt.d_required([BLOCK], 0.04, 0.01)


def test_U_mean_drops_no_half_filled_pair():
    assert drt.U_mean([[30], [None], [10], [0]], [[0.2], [""], [1], [None]]) == approx(0.4)
    with pytest.raises(DRTError, match="not both"):
        drt.U_mean([30, 10], [0.2, None])


bridged_layers = st.lists(
    st.fixed_dictionaries(
        {"R": st.floats(0.2, 6), "fraction": st.floats(0.01, 0.9), "R_2": st.floats(0.2, 6)}
    ),
    min_size=1,
    max_size=5,
)


@given(bridged_layers)
def test_limits_against_every_section_spelt_out(layers):
    choices = [((1 - r["fraction"], r["R"]), (r["fraction"], r["R_2"])) for r in layers]
    conductance = sum(
        math.prod(f for f, _ in section) / (0.17 + sum(R for _, R in section))
        for section in itertools.product(*choices)
    )
    assert drt.RT_upper(layers) == approx(1 / conductance)
    assert drt.RT_lower(layers) <= drt.RT_upper(layers) * (1 + 1e-11)


@given(bridged_layers, st.floats(0.001, 0.3), st.sampled_from([None, 300, 900, 2000]))
def test_more_insulation_never_raises_U(layers, extra, A_v):
    def wall(d):
        return [*layers, WOOL | {"d": d, "fasteners": "wall ties"}, cavity(A_v=A_v), BRICK]

    assume(all(explain("U_layers", [wall(d)]).refusal is None for d in (0.05, 0.05 + extra)))
    assert drt.U_layers(wall(0.05 + extra)) < drt.U_layers(wall(0.05))
