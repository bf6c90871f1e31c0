"""The example house against an independent calculation, with λ from tables A.3 to B.1."""

import json
from collections import Counter

import pytest

from drtcalc.recalc import calculate
from drtcalc.templates.project.examples.house import HOUSE
from drtcalc.templates.project.workbook import assemble
from support.project_cells import SMALL, Places, calculated
from support.projects import summary as read
from support.projects import typed
from support.templates import WORKBOOKS, check_in_step
from support.written_out import R_T, U_m_ref, floor_on_soil, window

FILE = WORKBOOKS / "example-house.xlsx"

# Both leaves have default joints (§G.3.1), and five ties a square metre cross the PIR (Eq. 12).
_PLAIN = 0.13 + 0.01 / 0.52 + 0.12 / 0.022 + 0.18 + 0.04
_LEAVES = (0.14 / 0.28, 0.16, 0.14 / 0.93), (0.09 / 1.19, 0.28, 0.09 / 1.5)
_TIES = 0.8 * 50 * 1.3e-5 * 5 / 0.12 * (0.12 / 0.022 / (_PLAIN + 0.14 / 0.28 + 0.09 / 1.19)) ** 2
WALL = 1 / R_T(_PLAIN, *_LEAVES) + _TIES
# The tiles and the air under them do not count, and R_se is R_si (§5.4.2.4).
ROOF = 1 / R_T(0.10 + 0.05 + 0.022 / 0.048 + 0.10, (0.22 / 0.035, 0.12, 0.22 / 0.13))
_R_F = 0.01 / 1.2 + 0.07 / 1.3 + 0.925 * 0.10 / 0.027 + 0.15 / 1.7
SLAB = floor_on_soil(80 / 18, 0.39 + 2 * (0.17 + _R_F + 0.04))
LIVING, BARE, GARDEN = (window(*s, 0.11, 1, 1.4, 0.06) for s in ((1.8, 1.4), (1.2, 1.3), (3, 2.2)))
BEDROOM = 2 / 3 * BARE + 1 / 3 / (1 / BARE + 0.8 * 0.1 + 0.14)  # table 3, class 4

ELEMENTS = {
    "Front wall": (56 - 2.2 - 5.04 - 4.68, WALL),
    "Front door": (2.2, 1.6),
    "Front windows": (5.04, LIVING),
    "Front bedrooms": (4.68, BEDROOM),
    "Back wall": (56 - 13.2 - 4.68, WALL),
    "Garden windows": (13.2, GARDEN),
    "Back bedrooms": (4.68, BEDROOM),
    "Gables": (2 * (8 * 5.6 + 8 * 3 / 2) - 5.04, WALL),
    "Gable windows": (5.04, LIVING),
    "Roof": (100 - 1.92, ROOF),
    "Roof windows": (1.92, 1.3),
    "Ground floor": (80, SLAB),
}
A_T = sum(A for A, _ in ELEMENTS.values())
U_REF = U_m_ref(568 / A_T)
NODES = 0.03 * U_REF * A_T + 7 * (0.25 - 0.10) + 2 * 0.40 + 6 * 0.04
H_T = sum(A * U for A, U in ELEMENTS.values()) + NODES
K = round(100 * H_T / A_T / U_REF)


@pytest.fixture(scope="module")
def calculation():
    return calculated(HOUSE)


@pytest.mark.slow
def test_the_file_is_what_the_code_builds():
    check_in_step(FILE.read_bytes(), calculate(assemble(HOUSE, "en").draft()).workbook)


def test_each_U_and_the_K_level(calculation):
    summary = read(calculation)
    found = {element.name: (element.A, element.U) for element in summary.elements}
    assert found == {name: pytest.approx(values) for name, values in ELEMENTS.items()}
    assert (summary.A_T, summary.H_g, summary.H_U) == pytest.approx((A_T, 80 * SLAB, 0))
    assert (summary.H_junctions, summary.H_T) == pytest.approx((NODES, H_T))
    assert (summary.K, summary.K_verdict) == (K, f"Complies: K{K} ≤ K35")
    assert summary.date == "2022-03-01"


def test_a_window_is_checked_without_its_shutter(calculation):
    bedroom = next(e for e in read(calculation).elements if e.name == "Back bedrooms")
    assert (bedroom.U_tested, bedroom.U_max) == (round(BARE, 2), 1.5)


def test_each_type_costs_its_share_of_K(calculation):
    book = calculation.workbook
    names, points = (book["Summary"].rows(book.locate(f"types_{n}")[1]) for n in ("name", "points"))
    losses = Counter()
    for element in HOUSE.envelope:
        A, U = ELEMENTS[element.name]
        losses[element.item] += A * U
    expected = [(name, pytest.approx(100 * H / A_T / U_REF)) for name, H in losses.most_common()]
    assert [(n, p) for (n,), (p,) in zip(names, points, strict=True) if n] == expected


def test_the_options_for_the_nodes_stand_side_by_side(calculation):
    places, point = Places(calculation.workbook), 0.01 * U_REF * A_T
    nodes = {"A": 7 * 0.25 + 2 * 0.50 + 6 * 0.04, "B": NODES, "C": 10 * point}
    for option, H in nodes.items():
        assert places.value(places[f"option_{option}_points"]) == pytest.approx(H / point)
        assert places.value(places[f"option_{option}_K"]) == round((H_T - NODES + H) / point)


def test_each_layer_shows_what_was_used(calculation):
    places = Places(calculation.workbook)

    def shown(layer):
        columns = ("lambda_used", "R_used", "source")
        return [places.value(places.layer("constructions", 0, layer, key)) for key in columns]

    joints = 0.84 * 0.28 + 0.16 * 0.93
    assert shown(1) == [0.28, pytest.approx(0.14 / joints), "table A.3, λ_Ui, joints 16 %"]
    assert shown(2) == [0.022, pytest.approx(0.12 / 0.022), "your material"]
    assert shown(3) == ["", pytest.approx(0.18), "table 2"]
    head = {"thickness": 390, "R_T": R_T(_PLAIN, *_LEAVES), "dU": _TIES, "U_max": 0.24}
    found = {key: places.value(places.block("constructions", 0, key)) for key in head}
    assert found == pytest.approx(head)
    assert places.value(places.block("constructions", 0, "verdict")).startswith("Complies")


@pytest.mark.parametrize(("edits", "code"), [({}, 0), ({"Constructions!M5": 0.1}, 1)])
def test_json_is_complete_only_while_K_is_given(cli, tmp_path, edits, code):
    (tmp_path / "house.xlsx").write_bytes(typed(assemble(HOUSE, "en", room=SMALL).draft(), edits))
    result = cli("calc", str(tmp_path / "house.xlsx"), "--json")
    assert (result.code, json.loads(result.out)["complete"]) == (code, code == 0)
    assert ("Constructions, row 5 (Cavity wall): A formula was overwritten" in result.out) == code


def test_calc_prints_the_summary(calculation, cli, tmp_path):
    (tmp_path / "house.xlsx").write_bytes(calculation.with_values())
    result = cli("calc", str(tmp_path / "house.xlsx"))
    lines = [" ".join(line.split()) for line in result.out.splitlines()]
    assert result.code == 0 and len(lines) < 40
    assert f"K-level K{K}" in lines and f"H_T, in all {H_T:.1f} W/K" in lines
