"""What looks like a slip or an omission in the tables of elements and nodes."""

import pytest

import drtcalc as drt
from drtcalc import DRTError

HEADER = ["kind", "A", "U", "faces", "checked"]
NOW = ("Flanders", "2019-01-18")
CALLS = {
    "H_constructions": lambda table: (table,),
    "A_T": lambda table: (table,),
    "H_T": lambda table: (table, 0),
    "H_D": lambda table: (table,),
    "H_T_ue": lambda table: (table,),
    "H_junctions": lambda table: ("B", 300, table),
    "check_envelope": lambda table: (table, *NOW),
}


@pytest.mark.parametrize("function", CALLS)
def test_A_and_U_swapped(function):
    def doubts(*row):
        return drt.DRT_doubts(function, *CALLS[function]([HEADER, ["wall", 200, 0.2], row]))

    for row in ("mur", 0.24, 12), ("dak", 0.5, 2.5), ("raam", 1.4, 9), ("wall", 1.7, 6.5):
        assert "seem swapped" in doubts(*row)
        assert doubts(*row, None, "ja") == ""
    for row in ("window", 0.4, 5.8), ("window", 2, 6.8), ("wall", 0.4, 2.2), ("roof", 3, 5.9):
        assert doubts(*row) == ""


def test_a_column_checked_may_hold_initials():
    assert drt.H_constructions([["A", "U", "Checked", "Vérifié"], [10, 1, "JD", "x"]]) == 10


@pytest.mark.parametrize("column", ["kind", "name"])
@pytest.mark.parametrize(
    "floor",
    [
        "floor on ground",
        "Slab on ground",
        "dalle sur sol",
        "Plancher sur terre-plein",
        "vloer op volle grond",
        "mur enterré",
        "ingegraven muur",
    ],
)
def test_eq_97_leaves_out_what_its_kind_puts_on_the_ground(column, floor):
    outer = [[column, "A", "U"], ["wall", 20, 0.5], [floor, 18, 3]]
    assert drt.H_T_ue(outer) == 10
    assert drt.DRT_doubts("H_T_ue", outer) == ""
    inner = [["A", "U"], [20, 0.5]]
    assert drt.b_unheated_elements(inner, outer, 50, 3) == pytest.approx(27 / 37)
    assert "touch the ground" in drt.DRT_doubts("H_T_iu", outer)


@pytest.mark.parametrize("floor", ["floor", "Vloer garage", "Sol du garage", "floor over cellar"])
def test_eq_97_asks_what_is_under_any_other_floor(floor):
    outer = [["name", "A", "U", "faces"], ["wall", 20, 0.5], [floor, 18, 3]]
    assert drt.H_T_ue(outer) == 64
    assert "Say what it faces" in drt.DRT_doubts("H_T_ue", outer)
    for faces, H in ("ground", 10), ("outside", 64):
        outer[2][3:] = [faces]
        assert (drt.H_T_ue(outer), drt.DRT_doubts("H_T_ue", outer)) == (H, "")


def test_a_floor_on_the_ground_by_its_kind_belongs_to_H_g():
    table = [HEADER, ["wall", 20, 0.5], ["floor on ground", 10, 0.3]]
    assert (drt.H_D(table), drt.H_g(table), drt.H_U(table)) == (10, 3, 0)


@pytest.mark.parametrize("name", ["Window with shutter", "Fenêtre + volets", "Raam met rolluik"])
def test_a_shutter_does_not_count_against_the_limit(name):
    def doubts(name, U_check):
        table = [["name", "kind", "A", "U", "U_check"], [name, "window", 2, 1.4, U_check]]
        return drt.DRT_doubts("check_envelope", table, *NOW)

    assert "U_check" in doubts(name, None)
    assert doubts(name, 1.6) == doubts("Fenêtre sans volet", None) == ""


def test_option_A_always_counts_the_foundation():
    def doubts(faces, *kinds, option="A"):
        nodes = [["kind", "l", "psi"], *([kind, 10, 0.1] for kind in kinds)]
        table = [HEADER, ["wall", 200, 0.2], ["floor", 80, 0.2, faces]]
        return drt.DRT_doubts("H_junctions", option, 400, table, nodes)

    assert "foundation" in doubts("ground", "window", "balcony")
    assert doubts("ground", "window", "seuil + fondation") == doubts("ground", "window", "N2") == ""
    assert doubts("outside", "window") == doubts("ground", "window", option="B") == ""


def test_rule_2_takes_no_R_that_the_part_cannot_have():
    sides = 6, 0.12, 0.06, 5, 0.2, 0.07
    for lambda_part in 0.2, 0.071:
        with pytest.raises(DRTError, match="more than d_part / lambda_part"):
            drt.check_rule_2(lambda_part, 2, 0.14, *sides)
    # Where the verdict stands either way it is given, with a doubt.
    for lambda_part, R_part, verdict in (0.05, 3, "Complies"), (0.2, 1, "Fails"):
        assert drt.check_rule_2(lambda_part, R_part, 0.14, *sides).startswith(verdict)
        assert "R_part" in drt.DRT_doubts("check_rule_2", lambda_part, R_part, 0.14, *sides)
    assert drt.DRT_doubts("check_rule_2", 0.05, 2.9, 0.14, *sides) == ""


def test_the_published_example_of_rule_2():
    """Bouw-energie.be on wall feet: aerated concrete of 25 cm, and cellular glass of 5 or 10."""
    for lambda_part, d, verdict in (0.125, 0.25, "C"), (0.05, 0.05, "F"), (0.05, 0.1, "C"):
        found = drt.check_rule_2(lambda_part, d / lambda_part, d, 5, 0.12, 0.12, 5, 0.12, 0.12)
        assert found[0] == verdict


def test_a_floor_over_outdoor_air_raises_no_doubt_in_eq_97():
    outer = [["name", "kind", "A", "U"], ["Vloer erker", "floor over outside", 2, 1]]
    assert (drt.H_T_ue(outer), drt.DRT_doubts("H_T_ue", outer)) == (2, "")
