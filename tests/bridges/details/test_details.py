import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc
from drtcalc import DRT_doubts, DRTError, detail_fills, detail_flanks, detail_regions, tau_detail
from drtcalc.bridges import checks
from drtcalc.bridges.functions.kinds import draw
from drtcalc.bridges.procedure.cuts import cuts
from drtcalc.bridges.solver import triangles
from drtcalc.bridges.solver.boxes import volumes
from drtcalc.catalog import find, sheet
from support.bridges import notes
from support.details import CASES, CAVITY_WALL, FLOOR, FRAME, GROUND_FLOOR, ROOF, SLAB, WALL

# Each detail was drawn a second time from its description, with longer flanks, and solved with
# NGSolve 6.2 (order 4 and refined corners; order 3 in 3-D). The docstring examples are these too.
NGSOLVE = [
    ("psi_corner", (WALL,), -0.1314),
    ("psi_floor_edge", (WALL, SLAB, 0.2), 0.1065),
    ("psi_balcony", (WALL, SLAB, 1.5), 0.7807),
    ("psi_balcony", (WALL, SLAB, 1.5, 0.08, 0.12), 0.1562),
    ("psi_parapet", (WALL, ROOF, 0.4), 0.1300),
    ("psi_eaves", (WALL, [[0.2, 0.04]], 45, 0.1), -0.0087),
    ("psi_ground_floor", (WALL, FLOOR, 0.8), 0.0674),
    ("psi_crawl_space", (WALL, FLOOR, 0.6), 0.0622),
    ("psi_jamb", (WALL, *FRAME, 0.2), 0.1395),
    ("psi_lintel", (WALL, *FRAME, 0.2), 0.2668),
    ("psi_sill", (WALL, *FRAME, 0.12, 0.03), 0.0513),
    ("chi_bracket", (WALL[:2], 0.1, 0.05, 0.05, 2), 0.0151),
    ("chi_bracket", (WALL[:2], 0.1, 0.1, 0.005), 0.0129),
]
every_detail = pytest.mark.parametrize(("name", "args", "expected"), NGSOLVE)


def tables(name, *args):
    return [table(name, *args) for table in (detail_regions, detail_fills, detail_flanks)]


@every_detail
def test_against_another_solver(name, args, expected):
    tolerance = 0.0005 if name == "chi_bracket" else 0.002
    assert getattr(drtcalc, name)(*args) == pytest.approx(expected, abs=tolerance)


@every_detail
def test_its_tables_give_the_same_and_meet_the_rules(name, args, expected):
    general = {"chi_bracket": "chi_bridge", "psi_ground_floor": "psi_foundation"}.get(
        name, "psi_bridge"
    )
    given = tables(name, *args)
    assert getattr(drtcalc, general)(*given) == pytest.approx(
        getattr(drtcalc, name)(*args), abs=1e-9
    )
    said = notes(general, *given)
    is_doubted = "§7.4.2" in drtcalc.DRT_doubts(name, *args)  # a frame beside the insulation
    assert "§7.4.2" in said if is_doubted else said == ""


def test_tau_against_another_solver():
    assert tau_detail("psi_corner", WALL) == pytest.approx(0.8659, abs=0.001)  # NGSolve


def test_tau_beside_a_window_is_the_wall_s():
    args = "psi_jamb", WALL, 3.0, 0.07, 0.11, 0.12
    regions, fills, _ = tables(*args)
    assert tau_detail(*args) == drtcalc.tau_bridge(regions, fills, "inside")
    assert tau_detail(*args) > drtcalc.tau_bridge(regions, fills) + 0.05


BREAK, ADDED = {"d_break": 0.1, "lambda_break": 0.08}, {"d_added": 0.06, "lambda_added": 0.035}
RENDERED = [[0.14, 1.0], [0.1, 0.04]]


@pytest.mark.parametrize(
    ("name", "args", "remedy"),
    [
        ("psi_balcony", (RENDERED, SLAB, 1.5), BREAK),
        ("psi_balcony", (RENDERED, SLAB, 1.5), ADDED),
        ("psi_parapet", (RENDERED, ROOF, 0.4), BREAK),
        ("psi_parapet", (RENDERED, ROOF, 0.4), ADDED),
        ("psi_ground_floor", (RENDERED, FLOOR, 0.8), BREAK),
        ("psi_ground_floor", (RENDERED, FLOOR, 0.8), ADDED),
        ("psi_crawl_space", (RENDERED, FLOOR, 0.6), BREAK),
        ("psi_crawl_space", (RENDERED, FLOOR[::-1], 0.6), BREAK),
        ("psi_crawl_space", (RENDERED, FLOOR[::-1], 0.6), {**ADDED, "added": "intérieur"}),
    ],
)
def test_each_remedy_lowers_psi_and_raises_tau(name, args, remedy):
    psi = getattr(drtcalc, name)
    assert psi(*args, **remedy) < psi(*args) - 0.01
    assert tau_detail(name, *args, **remedy) > tau_detail(name, *args)


def test_a_balcony_covered_on_one_side_is_the_mirror_of_the_other():
    above, below, around = (
        drtcalc.psi_balcony(RENDERED, SLAB, 1.5, added=side, **ADDED)
        for side in ("above", "below", "around")
    )
    assert around < above == pytest.approx(below)


def test_an_overlap_and_a_lining_lower_psi():
    plain = drtcalc.psi_jamb(WALL, *FRAME, 0.2)
    assert drtcalc.psi_jamb(WALL, *FRAME, 0.2, 0, 0.02, 0.035) < plain - 0.01
    assert detail_flanks("psi_jamb", WALL, *FRAME, 0.09, 0.03)[2] == ["frame", 1.6, 0.08]


@pytest.mark.parametrize(
    ("name", "flush", "apart", "deeper"),
    [
        ("psi_jamb", (0.12,), (0.118,), (0.125,)),  # with the bearing leaf
        ("psi_jamb", (0.09,), (0.092,), (0.085,)),  # with the outer leaf
        ("psi_sill", (0.1, 0), None, (0.1, 0.005)),
    ],
)
def test_a_metal_frame_that_is_flush_with_a_layer(name, flush, apart, deeper):
    def psi(place):
        return getattr(drtcalc, name)([[0.14, 1.7], [0.1, 0.023], WALL[2]], 3, 0.07, 0.11, *place)

    assert (psi(apart) if apart else 0) < psi(flush) < psi(deeper)


def test_an_overlap_behind_a_ventilated_cavity():
    wall = [*CLAD[:4], ["brick", 0.09, 1.1, None]]
    flush, hidden = (drtcalc.psi_jamb(wall, *FRAME, 0.09, overlap) for overlap in (0, 0.001))
    assert hidden == pytest.approx(flush, abs=0.005)
    assert detail_flanks("psi_jamb", wall, *FRAME, 0.09, 0.03)[2] == ["frame", 1.6, 0.08]


def test_the_block_is_doubted_only_where_the_insulation_misses_the_frame():
    assert "§7.4.2" not in notes("psi_jamb", WALL, *FRAME, 0.1)
    assert "§7.4.2" in DRT_doubts("psi_jamb", WALL, *FRAME, 0.2)
    assert DRT_doubts("psi_jamb", WALL, *FRAME, 0.2, frame="bois") == ""
    assert "§7.4.2" in DRT_doubts("psi_sill", WALL, *FRAME, 0.1, 0.06)


def test_the_further_a_slab_passes_under_the_wall_the_more_it_loses():
    args = CAVITY_WALL, GROUND_FLOOR, 0.8
    beside, leaf, wall = (
        drtcalc.psi_ground_floor(*args, slab=end) for end in ("beside", "under leaf", "under wall")
    )
    assert drtcalc.psi_ground_floor(*args) == beside < leaf - 0.01 < wall - 0.02
    assert "slab is blank" in DRT_doubts("psi_ground_floor", *args)
    assert DRT_doubts("psi_ground_floor", *args, slab="beside") == ""


@pytest.mark.parametrize(
    "case", ["timber-corner", "timber-floor-edge", "timber-jamb", "timber-sill"]
)
def test_blank_carpentry_is_on_the_safe_side_and_doubted(case):
    name, args, options = CASES[case]
    bare = args[: sum(not each.optional for each in find(name).parameters)]
    other = {key: value for key, value in options.items() if key == "d_sill"}
    other |= {"under": 0.01} if other else {}
    function = getattr(drtcalc, name)
    assert function(*bare, **other) > function(*args, **options)
    assert "b_timber is blank" in DRT_doubts(name, *bare)
    assert DRT_doubts(name, *args, **options) == ""


def test_a_gable_under_all_the_insulation_is_a_plain_roof_edge():
    covered = drtcalc.psi_verge(WALL, ROOF, 0.12)
    assert covered == pytest.approx(drtcalc.psi_overhang(WALL, ROOF, 0), abs=1e-4)


def test_more_than_400_mm_is_an_element():
    assert "no node" in DRT_doubts("psi_balcony", WALL, [[0.45, 2]], 1)
    assert DRT_doubts("psi_balcony", WALL, [[0.4, 2]], 1) == ""


def test_a_pad_lowers_chi():
    args = RENDERED, 0.09, 0.1, 0.02
    assert drtcalc.chi_bracket(*args, d_pad=0.01, lambda_pad=0.1) < 0.8 * drtcalc.chi_bracket(*args)


CLAD = [
    ["material", "d", "lambda", "A_v"],
    ["block", 0.14, 0.5, None],
    ["wool", 0.1, 0.04, None],
    ["air", 0.03, None, "well ventilated"],
    ["boards", 0.02, None, None],
]


def test_cladding_is_not_drawn_but_is_measured():
    # §6.1.2: the same model with R_si outside, and 50 mm more of each flank.
    U = 1 / (0.26 + 0.28 + 2.5)
    regions, fills, flanks = tables("psi_corner", CLAD)
    assert [row[1:] for row in flanks[1:]] == [[pytest.approx(U), pytest.approx(1.1 + 0.29)]] * 2
    assert max(row[2] for row in regions[1:] if row[0].startswith("wall")) == 240
    assert [row[3] for row in fills if row[0] == "outside, wall"] == [0.13]


@pytest.mark.parametrize("name", sorted({name for name, *_ in NGSOLVE} - {"chi_bracket"}))
@settings(max_examples=6)
@given(
    wall=st.sampled_from(
        [
            CLAD,
            [[0.3, 0.09]],
            [[0.012, 0.25], [0.08, 0.035], [0.3, 1.1]],
            [[0.01, 0.52], [0.19, 1.7], [0.16, 0.032], [0.008, 0.8]],
            [
                ["plaster", 0.01, 0.5],
                ["block", 0.14, 0.3],
                ["PIR", 0.1, 0.023],
                ["air", 0.03, None],
                ["brick", 0.09, 1.1],
            ],
        ]
    ),
    deck=st.sampled_from([SLAB, ROOF, FLOOR, [[0.01, 0.5], [0.16, 2], [0.1, 0.03], [0.005, 0.2]]]),
    remedies=st.sampled_from([{}, BREAK, ADDED, BREAK | ADDED]),
    size=st.integers(2, 12),
)
def test_any_build_up_draws_a_sound_model_with_its_own_flanks(name, wall, deck, remedies, size):
    if name in ("psi_jamb", "psi_lintel", "psi_sill"):
        drawn = draw(name, wall, *FRAME, 0.05 + size / 100, 0.02, 0.02 * bool(remedies), 0.2)
    elif name in ("psi_corner", "psi_floor_edge", "psi_eaves"):
        drawn = draw(
            name,
            wall,
            *{"psi_corner": (), "psi_floor_edge": (deck,), "psi_eaves": (deck, 5.5 * size, 0.03)}[
                name
            ],
        )
    else:
        drawn = draw(name, wall, deck, size / 10, **remedies)
    model = checks.check(drawn.model)
    found = cuts((triangles if model.has_polygons else volumes).solve(model, 0))
    assert {round(flank.U, 3) for flank in drawn.flanks} == {round(cut.U, 3) for cut in found}


def test_steel_studs_are_not_averaged_but_masonry_joints_are():
    header = ["material", "d", "lambda", "fraction", "material_2", "lambda_2"]
    studs = [header, ["wool", 0.14, 0.035, 0.002, "steel", 50]]
    with pytest.raises(DRTError, match=r"wall: Row 2 \(wool\): Studs .* must be drawn"):
        drtcalc.psi_corner(studs)
    assert "add its studs" in notes("detail_regions", "psi_corner", studs)
    masonry = [header, ["block", 0.3, 0.09, 0.1, "mortar", 0.93]]
    assert drtcalc.psi_corner(masonry) == pytest.approx(drtcalc.psi_corner([[0.3, 0.174]]))


@pytest.mark.parametrize(
    ("name", "args", "message"),
    [
        ("psi_corner", ([{"R": 2.5}],), "wall: Row 2.*needs its thickness"),
        ("psi_floor_edge", (WALL, SLAB, 0.4), "use psi_balcony"),
        ("psi_balcony", (WALL, SLAB, 1.5, 0.08), "lambda_break is required"),
        ("psi_parapet", (WALL, ROOF, 0.1, 0.5, 0.1), "higher than the parapet"),
        ("psi_eaves", (WALL, ROOF, 30, 0.2), "more than the thickness"),
        ("psi_jamb", (WALL, *FRAME, 0.3), "does not sit in the wall"),
        ("psi_jamb", (WALL, *FRAME, 0.1, 0.11), "covers the whole frame"),
        ("psi_jamb", (WALL, 7, 0.07, 0.11, 0.1), "Model the frame in detail"),
        ("chi_bracket", (WALL[1:], 0.1, 0.1, 0.005), "outside its bearing layer"),
        ("psi_jamb", (WALL, *FRAME, 0, 0.02), "there can be no overlap"),
        ("psi_jamb", (WALL, *FRAME, 0.2, 0, 0, None, "aluminium"), "does not meet the frame's"),
        ("psi_floor_edge", (WALL, SLAB, 0, 2), "LibreOffice hands over as 0"),
        ("psi_verge", (WALL, ROOF, 0.2), "cover is more than"),
        ("psi_masonry_support", (WALL[:2],), "no outer leaf"),
        ("psi_overhang", (WALL, ROOF, 0, 0.1, 0.1), "Without a projection"),
        ("psi_roof_wall", (WALL[:2], ROOF, 0.1, 0.1), "nothing to break"),
        ("tau_detail", ("psi_balkony", WALL), "Closest: psi_balcony"),
    ],
)
def test_refusals(name, args, message):
    with pytest.raises(DRTError, match=message):
        getattr(drtcalc, name)(*args)


def test_from_a_sheet_that_sends_omitted_arguments_as_zero():
    cells = ["PSI_BALCONY", WALL, SLAB, 1.5, 0.0, 0.0, 0.06, 0.035]
    expected = tau_detail("psi_balcony", WALL, SLAB, 1.5, **ADDED)
    assert sheet.call("tau_detail", cells, zero_is_omitted=True) == expected
