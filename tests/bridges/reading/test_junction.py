"""A DXF of solids alone gives what the same junction gives with its air and flanks typed.

The typed models are boxes, which another solver takes; their U and l are worked out here.
"""

import cmath
import math

import pytest

import drtcalc
from drtcalc.report.bridge.sources import Options, solve_file
from support.bridges import fills
from support.dxf import Sketch, corners

LAMBDAS = {"block": 0.5, "wool": 0.04, "brick": 1.1, "concrete": 2.0, "PIR": 0.025, "stud": 0.13}
LAMBDAS |= {"frame": 0.15, "soil": 2.0, "plaster": 0.5, "XPS": 0.035}
FILLS = [
    *fills(**LAMBDAS),
    {"name": "ceiling", "theta": 20, "Rs": 0.10},
    {"name": "floor", "theta": 20, "Rs": 0.17},
    {"name": "crawl space", "theta": 0, "Rs": 0.17},
]
U_WALL = 1 / (0.17 + 0.14 / 0.5 + 0.1 / 0.04 + 0.09 / 1.1)


def wall(low, high):
    return [
        ["block", 0, 140, low, high],
        ["wool", 140, 240, low, high],
        ["brick", 240, 330, low, high],
    ]


def solve(tmp_path, boxes, turn=0, texts=(), **options):
    sketch = Sketch(tmp_path / "node.dxf")

    def moved(point):
        z = complex(*point) * cmath.exp(1j * math.radians(turn))
        return z.real, z.imag

    for name, x1, x2, y1, y2 in boxes:
        layer = name if name in ("soil", "inside", "outside") else f"{name} {LAMBDAS[name]}"
        ring = map(moved, corners(x1, y1, x2, y2))
        sketch.space.add_lwpolyline(ring, close=True, dxfattribs={"layer": layer})
    for text, *at in texts:
        sketch.space.add_mtext(text, dxfattribs={"insert": moved(at)})
    sketch.document.saveas(sketch.path)
    (study,) = solve_file(sketch.path, Options(**options)).studies
    return study


def psi(study):
    assert not study.refusals
    assert study.answers[0].result.quantity == "Ψ_e", study.notes
    return pytest.approx(study.answers[0].value, abs=0.003)


def said(texts):
    return " ".join(map(str, texts))


BALCONY = [*wall(-1200, 0), *wall(200, 1300), ["concrete", -1200, 1500, 0, 200]]


@pytest.mark.parametrize(("turn", "side"), [(0, "left"), (90, "bottom"), (205, "right")])
def test_a_balcony_however_it_is_turned(tmp_path, turn, side):
    airs = [["in", -1200, 0, -1200, 1300], ["out", 330, 1600, -1200, 1300]]
    study = solve(tmp_path, BALCONY, turn, inside=side)
    assert psi(study) == drtcalc.psi_bridge(airs + BALCONY, FILLS, [[U_WALL, 2.5]])
    assert "No air is drawn" in said(study.notes)
    assert "were measured" in said(study.notes)
    assert not study.doubts


CORNER = [
    ["brick", -1300, 330, -1100, 330],
    ["wool", -1300, 240, -1100, 240],
    ["block", -1300, 140, -1100, 140],
]
CORNER_DRAWN = [
    box
    for name, low, high in (("block", 0, 140), ("wool", 140, 240), ("brick", 240, 330))
    for box in ([name, low, high, -1100, high], [name, -1300, low, low, high])
]


@pytest.mark.parametrize(
    ("near", "far", "length", "how"),
    [
        ("in", "out", 1.43 + 1.63, {"inside": "left"}),
        ("in", "out", 1.43 + 1.63, {"texts": [("Binnen", -500, -500)]}),
        ("out", "in", 1.1 + 1.3, {"texts": [("EXTÉRIEUR", -500, -500)]}),
    ],
)
def test_a_corner_from_either_side(tmp_path, near, far, length, how):
    typed = [[far, -1300, 400, -1100, 400], *CORNER, [near, -1300, 0, -1100, 0]]
    expected = drtcalc.psi_bridge(typed, FILLS, [[U_WALL, length]])
    assert psi(solve(tmp_path, CORNER_DRAWN, **how)) == expected


def test_drawn_air_needs_no_flanks_and_no_side(tmp_path):
    solids = [*wall(-1200, 0), *wall(200, 1300), ["concrete", -1200, 330, 0, 200]]
    airs = [["in", -1200, 0, -1200, 1300], ["out", 330, 400, -1200, 1300]]
    drawn = [["inside", *airs[0][1:]], ["outside", *airs[1][1:]], *solids]
    assert psi(solve(tmp_path, drawn)) == drtcalc.psi_bridge(airs + solids, FILLS, [[U_WALL, 2.5]])
    assert "disagrees" in said(solve(tmp_path, drawn, inside="right").doubts)


def test_the_plaster_tells_the_room_and_nothing_else_is_guessed(tmp_path):
    assert "which side" in said(solve(tmp_path, BALCONY).refusals)
    assert "does not fit" in said(solve(tmp_path, BALCONY, inside="top").refusals)
    plastered = [*BALCONY, ["plaster", -10, 0, -1200, 0], ["plaster", -10, 0, 200, 1300]]
    study = solve(tmp_path, plastered)
    assert study.solution.fine.lowest(["inside"]).at[0] < 0
    assert "names of the layers" in said(study.notes)


def parapet(height):
    roof = [["concrete", -1200, 0, 0, 200], ["PIR", -1200, 0, 200, 320]]
    return [*wall(-1200, 320 + height), *roof]


@pytest.mark.slow
def test_a_parapet_is_a_doubt_or_a_question_until_texts_settle_it(tmp_path):
    airs = [
        ["out", -1200, 400, -1200, 900],
        ["in", -1200, 0, -1200, 0],
        ["ceiling", -1200, 0, -1, 0],
    ]
    flanks = [[U_WALL, 1.52], [1 / (0.14 + 0.1 + 4.8), 1.53]]
    expected = drtcalc.psi_bridge(airs + parapet(500), FILLS, flanks)
    study = solve(tmp_path, parapet(500), inside="left", node="other outside corner")
    assert psi(study) == expected
    assert "same air on both faces" in said(study.doubts)

    texts = [("inside", -600, -600), ("outside", -600, 600), ("outside", 700, 0)]
    study = solve(tmp_path, parapet(500), texts=texts, node="other outside corner")
    assert (psi(study), study.doubts) == (expected, [])
    assert "not clear which" in said(solve(tmp_path, parapet(1100), inside="left").refusals)


def test_a_frame_counts_as_far_as_it_is_seen_from_outside(tmp_path):
    solids = [*wall(-1200, -30)[:2], wall(-1200, 0)[2], ["frame", 170, 240, -30, 80]]
    airs = [["in", -50, 200, -1200, 80], ["out", 200, 400, -1200, 80]]
    expected = drtcalc.psi_window_junction(
        airs + solids, FILLS, U_WALL, 1.2, 1 / (0.17 + 0.07 / 0.15), 0.08
    )
    study = solve(tmp_path, solids, inside="left")
    assert psi(study) == expected
    assert not study.doubts


def timber_frame(*centres):
    studs = [["stud", 0, 140, y - 22.5, y + 22.5] for y in centres]
    return [["wool", 0, 140, 0, 2400], ["block", 140, 160, 0, 2400], *studs]


@pytest.mark.slow
def test_studs_give_a_numerical_U_or_no_flanks(tmp_path):
    study = solve(tmp_path, timber_frame(300, 900, 1500, 2100), inside="left")
    assert psi(study) == 0  # the wall is its own flank
    assert "Flank" not in said(study.notes)
    study = solve(tmp_path, timber_frame(300, 1500, 2100), inside="left")
    assert "no regular spacing" in said(study.notes)
    assert [answer.question.function for answer in study.answers] == ["tau_bridge"]


FOOT = [["concrete", 0, 330, -800, 0], ["concrete", -2000, 0, 100, 250], ["XPS", -2000, 0, 0, 100]]


@pytest.mark.slow
def test_a_floor_on_the_ground(tmp_path):
    soil = ["soil", -2000, 6000, -6000, 0]
    airs = [["in", -2000, 0, 250, 1400], ["floor", -2000, 0, 250, 251], ["out", 330, 6000, 0, 1400]]
    typed = [
        ["fill", "x1", "x2", "y1", "y2", "part"],
        *([*box, None] for box in (*airs, soil, *FOOT[1:])),
    ]
    typed += [[*FOOT[0], "foundation"], *([*box, "wall"] for box in wall(0, 1400))]
    study = solve(tmp_path, [soil, *FOOT, *wall(0, 1400)])
    assert study.answers[0].question.function == "psi_foundation"
    assert psi(study) == drtcalc.psi_foundation(typed, FILLS, [[U_WALL, 1.4]])
    assert not study.doubts


@pytest.mark.slow
def test_a_floor_over_a_crawl_space(tmp_path):
    soils = [["soil", -2000, 6000, -6000, -600], ["soil", 330, 6000, -600, 0]]
    airs = [["in", -2000, 0, 250, 1400], ["floor", -2000, 0, 250, 251], ["out", 330, 6000, 0, 1400]]
    airs.append(["crawl space", -2000, 0, -600, 0])
    solids = [*soils, *FOOT, *wall(0, 1400)]
    flanks = [[U_WALL, 1.4], [1 / (0.34 + 0.075 + 0.1 / 0.035), 2.33]]
    assert psi(solve(tmp_path, solids)) == drtcalc.psi_bridge(airs + solids, FILLS, flanks)


@pytest.mark.parametrize(
    ("boxes", "message"),
    [
        ([["block", 0, 140, 0, 2000], ["brick", 180, 270, 0, 2000]], "do not touch"),
        (
            [
                ["block", 0, 140, 0, 2000],
                ["brick", 180, 270, 0, 2000],
                ["wool", 140, 180, 900, 1100],
            ],
            "empty layer",
        ),
        ([["block", 0, 1500, 0, 1500]], "were not found"),
    ],
)
def test_what_cannot_be_told_is_refused(tmp_path, boxes, message):
    assert message in said(solve(tmp_path, boxes, inside="left").refusals)


def test_a_junction_in_cm_is_not_silently_a_frame(tmp_path):
    small = [[name, *(value / 10 for value in box)] for name, *box in BALCONY]
    assert "drawn in cm" in said(solve(tmp_path, small, inside="left").doubts)
    assert not solve(tmp_path, small, inside="left", unit="cm").doubts


def test_a_layer_can_be_marked_as_checked(tmp_path):
    solids = [*wall(-1200, 0), *wall(600, 1800), ["concrete", 0, 330, 0, 600]]
    assert "over 0.6 m" in said(solve(tmp_path, solids, inside="left").doubts)
    assert not solve(tmp_path, solids, inside="left", checked=("Wool 0.04",)).doubts
    with pytest.raises(drtcalc.DRTError, match="Closest"):
        solve(tmp_path, solids, inside="left", checked=("wol",))


def test_an_oblique_cut_is_not_guessed(tmp_path):
    sketch = Sketch(tmp_path / "node.dxf")
    ring = [(0, 0), (300, 0), (300, 2200), (0, 2000)]
    sketch.space.add_lwpolyline(ring, close=True, dxfattribs={"layer": "block 0.5"})
    sketch.document.saveas(sketch.path)
    (study,) = solve_file(sketch.path, Options(inside="left")).studies
    assert "were not found" in said(study.refusals)


def test_a_roof_without_a_wall_has_one_R_si(tmp_path):
    roof = [["concrete", 0, 2400, 0, 200], ["PIR", 0, 2400, 200, 320]]
    study = solve(tmp_path, roof, 20, inside="bottom", node="other outside corner")
    assert psi(study) == 0
    assert study.detail.flanks[0].U == pytest.approx(1 / (0.14 + 0.1 + 4.8))
