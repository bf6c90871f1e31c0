"""Construction nodes. The 3 and 10 K points are those of the Walloon PEB guide, 06.24."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError

SHELL = [["A", "U"], [400, 0.35]]
NODES = [
    ["Bouwknoop", "Lengte [m]", "Ψ", "Grenswaarde", "χ", "Aantal", "b", "Gedeeld door"],
    ["balkon", 6, 0.5, 0.1, None, 2, None, None],
    ["kelder", 20, 0.25, 0.05, None, None, 0.5, 2],
    ["hoek", 10, -0.15, -0.1, None, None, None, None],
    ["kolom", None, None, None, 0.3, 4, None, None],
]


@pytest.mark.parametrize(
    ("V", "dU_B", "K"),
    [(320, 0.03, 35), (600, 0.035, 30), (1000, 0.045, 70 / 3), (2000, 0.06, 17.5)],
)
def test_options_B_and_C_add_3_and_10_points(V, dU_B, K):
    assert drt.dU_nodes("B", V / 400) == pytest.approx(dU_B)
    for option, points in (("Optie B", 3), ("c", 10)):
        H_T = drt.H_T(SHELL, drt.H_junctions(option, V, SHELL))
        assert drt.K_exact(H_T, 400, V) == pytest.approx(K + points)


def test_listed_nodes():
    assert drt.H_junctions("A", 600, SHELL, NODES) == pytest.approx(6 + 1.25 - 1.5 + 1.2)
    assert drt.H_junctions("B", 600, SHELL, NODES) == pytest.approx(14 + 4.8 + 1 - 0.5 + 1.2)
    assert drt.H_junctions("C", 600, SHELL, NODES) == pytest.approx(140 / 3)
    assert "unverified" in drt.DRT_message("H_junctions", "A", 600, SHELL, NODES)


def test_only_option_A_can_be_negative():
    nodes = [{"l": 200, "psi": -0.1, "psi_lim": 0}]
    assert drt.H_junctions("A", 600, SHELL, nodes) == pytest.approx(-20)
    assert drt.H_junctions("B", 600, SHELL, nodes) == 0


def test_the_kind_of_node_gives_its_limit():
    nodes = [{"type": "seuil + fondation", "l": 2, "psi": 0.4}]
    assert drt.H_junctions("B", 600, SHELL, nodes) == pytest.approx(14 + 2 * 0.25)


def test_the_supplement_follows_b_nodes_then_b_and_skips_party_walls():
    elements = [
        {"A": 200, "U": 0.2},
        {"A": 100, "U": 0.4, "b": 0.5, "faces": "cellar"},
        {"A": 50, "U": 0.2, "b_nodes": 0.6, "faces": "crawl space"},
        {"A": 50, "U": 0.2, "faces": "ground"},
        {"A": 80, "U": 0.6, "faces": "heated"},
    ]
    assert drt.H_junctions("B", 600, elements) == pytest.approx(0.035 * (200 + 50 + 30 + 50))


@pytest.mark.parametrize(
    ("option", "node", "reason"),
    [
        ("A", None, "Option A needs"),
        ("A", {"name": "sill", "l": 2}, r"\(sill\): psi is required"),
        ("A", {"name": "sill", "psi": 0.2}, r"\(sill\): l is required"),
        ("A", {"name": "sill", "l": None}, r"\(sill\)"),
        ("A", {"l": 2, "psi": 0.2, "chi": 0.1}, "own row"),
        ("A", {"l": 2, "psi": 0.2, "b": 0}, "b = 0"),
        ("A", {"l": 2, "psi": 0.2, "shared_by": 0.5}, "shared_by"),
        ("A", {"l": 2, "psi": 0.2, "n": 2}, "ambiguous"),
        ("B", {"l": 2, "psi": 0.2}, "psi_lim"),
        ("B", {"l": 2, "psi": 0.2, "kind": "N7"}, "not known"),
    ],
)
def test_refusals(option, node, reason):
    with pytest.raises(DRTError, match=reason):
        drt.H_junctions(option, 600, SHELL, node and [node])


@settings(max_examples=25)
@given(st.permutations(NODES[1:]))
def test_the_order_of_nodes_changes_no_digit(rows):
    shuffled = drt.H_junctions("B", 600, SHELL, [NODES[0], *rows])
    assert shuffled == drt.H_junctions("B", 600, SHELL, NODES)


def test_limits_and_defaults_of_epb_pedia():
    nodes = ["buitenhoek 2 muren", "dakrand", "angle rentrant", "linteau", "fundering", "auvent"]
    assert drt.psi_limit([*nodes, "tussenvloer", "autre"]) == [
        -0.1,
        0,
        0.15,
        0.1,
        0.05,
        0.1,
        0.05,
        0,
    ]
    assert drt.psi_default("foundation", ["continuous", "point links", "other"]) == [
        0.95,
        0.45,
        0.2,
    ]
    assert drt.psi_default("window + foundation", "other") == 0.45
    assert drt.check_psi([0.15, 0.16], "window+foundation", "nl") == [
        "Voldoet",
        "Voldoet niet: Ψ = 0,16 > 0,15",
    ]


def test_default_chi():
    assert drt.chi_default("béton", 0.3) == pytest.approx(3.8 * 0.09 + 0.1)
    assert "from memory" in drt.DRT_message("chi_default", "metal", 0.1)
    with pytest.raises(DRTError, match="z is required"):
        drt.chi_default("metal", A=0.01)


def test_rule_1():
    assert drt.check_rule_1(0.15 - 0.1, 0.1, 0.2) == "Complies"
    assert drt.check_rule_1(0.02, 0.03, 0.2, thermal_break=True).startswith("Fails: d_contact")


PART = {"lambda_part": 0.07, "R_part": 2, "d_part": 0.14}
SIDES = {"R_1": 6, "d_1": 0.12, "contact_1": 0.06, "R_2": 5, "d_2": 0.2, "contact_2": 0.07}


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "Complies (limit value to be confirmed)"),
        ({"R_part": 1.5, "R_2": 3}, "Complies"),
        ({"R_part": 1.5, "R_2": None, "window": True}, "Complies"),
        ({"R_part": 1.4, "R_2": 0.5, "window": True}, "Fails: R_part = 1.4 < 1.5"),
        ({"R_part": 1.9, "lambda_part": 0.3}, "Fails: lambda_part = 0.3 > 0.2 W/(m·K); R_part"),
        ({"contact_2": 0.06}, "Fails: contact_2 = 0.06 < 0.07 m (limit value to be confirmed)"),
        ({"fixings_cm2": 1.5}, "Fails: fixings"),
    ],
)
def test_rule_2(change, verdict):
    assert drt.check_rule_2(**PART | SIDES | change).startswith(verdict)


def test_rule_3():
    assert drt.check_rule_3([1, 0.9]) == ["Complies", "Fails: path = 0.9 < 1 m"]
    with pytest.raises(DRTError, match="give both"):
        drt.check_rule_3(1, 2)


def test_rule_2_says_where_its_stricter_printed_form_fails():
    def message(contact):
        return drt.DRT_message("check_rule_2", 0.04, 2.5, 0.1, 6, 0.16, contact, 5, 0.1, 0.05)

    assert "contact_1 fails the stricter form" in message(0.079)  # min(0.1; 0.16 / 2)
    assert "stricter" not in message(0.08)
