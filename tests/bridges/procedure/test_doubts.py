"""Doubts about drawn models: each comes when it should, and can be answered."""

import pytest

import drtcalc
from drtcalc import DRTError
from drtcalc.bridges.procedure.slips import doubt_unit
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.validation import iso_10211
from drtcalc.messages import recording
from support.bridges import as_polygons, checked, doubts, extruded, fills, floor_edge, notes, wall

FILLS = fills(concrete=2.0, wool=0.04)
U = 1 / (0.17 + 0.1 + 2.5)
PLANE = wall(("concrete", 200), ("wool", 100), height=3000)


def pier(width, depth=100):
    return [*PLANE, ["concrete", 200, 200 + depth, 1200, 1200 + width]]


@pytest.mark.parametrize("form", [list, as_polygons])
@pytest.mark.parametrize(
    ("width", "depth", "expected"),
    [(400, 100, ""), (401, 100, "over 0.401 m"), (600, 60, "over 0.6 m"), (600, 10, "")],
)
def test_an_interruption_wider_than_40_cm(form, width, depth, expected):
    message = doubts("psi_bridge", form(pier(width, depth)), FILLS, [[U, 3]])
    assert expected in message
    assert bool(message) == bool(expected)
    assert not doubts("psi_bridge", form(pier(width, depth)), checked(FILLS, "wool"), [[U, 3]])


def test_two_narrow_interruptions_are_not_one():
    regions = [*pier(300), ["concrete", 200, 300, 1650, 1950]]
    assert not doubts("psi_bridge", regions, FILLS, [[U, 3]])


@pytest.mark.parametrize(("sides", "is_element"), [((500, 500), True), ((500, 300), False)])
def test_a_patch_in_3_D(sides, is_element):
    patch = ["concrete", 200, 300, 1200, 1200 + sides[0], 1200, 1200 + sides[1]]
    message = doubts("chi_bridge", [*extruded(PLANE, 3000), patch], FILLS, [{"U": U, "A": 9}])
    assert ("over 0.5 m" in message) == is_element


def storey(under, above):
    regions, table = floor_edge()
    films = [["plafond", 300, 1300, 999, 1000], ["above", 300, 1300, 1200, 1201]]
    airs = [
        {"name": "plafond", "theta": 20, "Rs": under},
        {"name": "above", "theta": 20, "Rs": above},
    ]
    return regions + films, table + airs


def test_R_si_must_suit_the_direction():
    assert not doubts("psi_bridge", *storey(0.10, 0.17), [[U, 2.2]])
    assert not doubts("psi_bridge", *storey(0.13, 0.13), [[U, 2.2]])  # allowed by §6.2.2
    regions, table = storey(0.17, 0.10)
    message = doubts("psi_bridge", regions, table, [[U, 2.2]])
    assert '"plafond" has Rs = 0.17, but with y pointing up the heat flows upwards' in message
    assert "asks for 0.17 there" in message
    assert not doubts(
        "psi_bridge", regions, checked(checked(table, "plafond"), "above"), [[U, 2.2]]
    )


def test_a_ceiling_s_air_that_runs_down_the_wall_is_a_note():
    regions, table = storey(0.10, 0.17)
    args = [*regions, ["plafond", 300, 1300, 0, 1000]], table, [[U, 2.2]]
    assert "flows horizontally" in notes("psi_bridge", *args)
    assert not doubts("psi_bridge", *args)


@pytest.mark.parametrize(("Rsi", "words"), [(0.17, "horizontally"), (0.25, "table 1")])
def test_a_wall_with_another_R_si(Rsi, words):
    table = fills(Rsi=Rsi, concrete=2.0, wool=0.04)
    assert words in doubts("psi_bridge", PLANE, table, [[U, 3]])
    assert words in doubts("chi_bridge", extruded(PLANE, 2000), table, [{"U": U, "A": 6}])


def test_a_roof_with_the_R_si_of_a_wall_or_a_floor():
    lying = [[name, y1, y2, x1, x2] for name, x1, x2, y1, y2 in PLANE]
    assert "asks for 0.1 there" in doubts("psi_bridge", lying, FILLS, [["plat dak", U, 3]])
    assert not doubts("psi_bridge", lying, FILLS, [["mur", U, 3]])  # a plan
    table = fills(Rsi=0.17, concrete=2.0, wool=0.04)
    assert "asks for 0.1 there" in doubts("psi_bridge", lying, table, [["toiture", U, 3]])


def test_a_model_in_cm():
    regions, table = floor_edge()
    small = [[name, *(value / 10 for value in box)] for name, *box in regions]
    for call in (["tau_bridge"], ["bridge_flow", "in"], ["bridge_surfaces"]):
        assert "drawn in cm" in doubts(call[0], small, table, *call[1:])
        assert not doubts(call[0], regions, table, *call[1:])
    assert not doubts("tau_bridge", small, checked(table, "in"))
    assert "drawn in cm" in doubts("U_numerical", wall(("wool", 20), height=60), table)
    assert not doubts("U_numerical", wall(("wool", 200), height=300), table)
    with pytest.raises(DRTError, match="drawn in cm"):
        drtcalc.psi_bridge(small, table, [[U, 2.2]])
    long = wall(("concrete", 20), ("wool", 10), height=600)
    assert "drawn in cm" in doubts("psi_bridge", long, table, [[U, 1.2]])


@pytest.mark.parametrize("number", [1, 2, 4])
def test_the_cases_of_ISO_10211_are_not_in_cm(number):
    model = iso_10211.model(number)
    with recording() as trace:
        doubt_unit(model, refinement.solve(model).coarse)
    assert not [note for note in trace.notes if note.kind == "doubt"]


def test_a_facing_brick_in_the_room():
    table = fills(**{"brique de parement": 1.1, "wool": 0.04})
    layers = [("brique de parement", 90), ("wool", 100)]
    assert "swapped" in doubts("psi_bridge", wall(*layers), table, [[0.36, 2]])
    assert not doubts("psi_bridge", wall(*layers[::-1]), table, [[0.36, 2]])


@pytest.mark.parametrize(
    ("name", "x", "is_doubted"),
    [("frame", 215, False), ("frame", 60, True), ("frame", 135, True), ("châssis bois", 60, False)],
)
def test_a_block_needs_the_insulation_to_meet_its_middle(name, x, is_doubted):
    regions = [
        ["in", -10, x + 35, 0, 1300],
        ["out", x + 35, 310, 0, 1300],
        ["concrete", 0, 200, 0, 1200],
        ["wool", 200, 300, 0, 1200],
        [name, x, x + 70, 1200, 1300],
    ]
    table = [*FILLS, {"name": name, "lambda": 0.07 / 0.33}]
    assert ("§7.4.2" in doubts("psi_window_junction", regions, table, U, 1.2, 2, 0.1)) == is_doubted
    assert not doubts("psi_window_junction", regions, checked(table, name), U, 1.2, 2, 0.1)
