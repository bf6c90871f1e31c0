"""What the sheets add up by themselves: openings, spaces, nodes and totals, all written out."""

from dataclasses import replace
from datetime import date
from math import log, pi

import pytest
from pytest import approx

from drtcalc import project
from drtcalc.project.entries import (
    Construction,
    Element,
    Entries,
    General,
    Ground,
    Layer,
    Limit,
    Node,
    Space,
    SpaceWall,
    Window,
)
from support.project_cells import calculated


def over_cellar(R):
    """Eq. 76 to 84 for A = 50, P = 30, w = 0.3, z = 2, h = 0.5, R_w = 0.5 and V = 110."""
    B, d_t, d_w = 50 / 15, 0.3 + 2 * 0.21, 2 * (0.13 + 0.5 + 0.04)
    U_bf = 4 / (pi * B + d_t + 1) * log(pi * B / (d_t + 1) + 1)
    U_bw = 4 / (pi * 2) * (1 + 0.5 * d_t / (d_t + 2)) * log(2 / d_w + 1)
    H = 50 * U_bf + 60 * U_bw + 15 / 0.67 + 0.33 * 0.3 * 110
    return 1 / (0.34 + R + 50 / H)


def board(R):
    return (Layer(material="Board", d=0.04 * R, lambda_=0.04),)


CELLAR = Ground(situation="over cellar F", A=50, P=30, w=0.3, z=2, h=0.5, R_w=0.5, V=110)
OPENING = Window(method="declared", width=1, height=2)
SHUTTER = {"shutter": 3, "R_sh": 0.1, "inside": "yes"}
HOUSE = Entries(
    constructions=(
        Construction(name="Brick", kind="wall", faces="outside", U=0.2),
        Construction(name="Inner", kind="wall", faces="unheated", U=0.4, state="kept"),
        Construction(name="Shared", kind="wall", faces="heated", U=0.5),
        Construction(name="Shed", kind="wall", faces="outside", U=2),
    ),
    ground=(
        Ground(name="Slab", situation="slab", layers=board(2.83)),
        replace(CELLAR, name="Thick", layers=board(5)),
        replace(CELLAR, name="Thin", layers=board(4)),
        Ground(name="Stairs", situation="wall to cellar", layers=board(2.5)),
    ),
    windows=(
        replace(OPENING, name="Sash", opening="window", declared=1.4, U_g=1.1, **SHUTTER),
        replace(OPENING, name="Leaf", opening="door", declared=1.8),
    ),
    spaces=(
        Space(name="Garage", type="unheated", V=50, airtightness="type 3"),
        Space(name="Porch", type="unheated", V=10, airtightness="type 4"),
        Space(name="Cellar", type="cellar with openings"),
    ),
    space_walls=(
        SpaceWall(name="Sides", space="Garage", item="Shed", area=20),
        SpaceWall(name="Gate", space="Garage", known=3, area=5),
        SpaceWall(name="Light", space="Garage", item="Sash", area=2),
        SpaceWall(name="Floor", space="Garage", item="Slab", area=18),
        SpaceWall(name="Glass", space="Porch", known=3, area=4),
    ),
    envelope=(
        Element(name="Front", item="Brick", length=10, height=6, count=2),
        Element(name="Windows", item="Sash", count=3, host="Front"),
        Element(name="To garage", item="Inner", area=15, space="Garage"),
        Element(name="Door", item="Leaf", host="To garage"),
        Element(name="To porch", item="Inner", area=5, space="Porch", state="new"),
        Element(name="Neighbour", item="Shared", area=60),
        Element(name="Floor", item="Slab", area=40, state="kept"),
        Element(name="Living", item="Thick", area=30, space="Cellar"),
        Element(name="Hall", item="Thin", area=20, space="Cellar"),
        Element(name="Stairwell", item="Stairs", area=6, space="Cellar", state="kept"),
    ),
    nodes=(
        Node(name="Balcony", kind="balcony", l=4, psi=0.5, shared=2),
        Node(name="Sills", kind="window", l=1.5, psi=0.04, count=3),
        Node(name="Lintel", kind="other", l=5, psi=0.25, space="Garage"),
        Node(name="Footing", kind="foundation", l=30, link="other"),
        Node(name="Columns", chi=0.3, count=4, shared=3, space="Cellar"),
    ),
    limits=(Limit(kind="door", U_max=1.5),),
)

B_GARAGE = (57.8 + 17) / (8.8 + 57.8 + 17)  # Eq. 37; 17 = 0.34 × 1 × 50
B_PORCH = (12 + 10.2) / (2 + 12 + 10.2)
B_THICK, B_THIN = over_cellar(5) * 5.34, over_cellar(4) * 4.34  # table 8
B_CELLAR = (30 * B_THICK + 20 * B_THIN) / 50
U_SASH = (2 * 1.4 + 1 / (1 / 1.4 + 0.165)) / 3
H_D, H_U = 114 * 0.2 + 6 * U_SASH, 8.8 * B_GARAGE + 2 * B_PORCH
H_G = 40 * 0.25 + 30 * over_cellar(5) + 20 * over_cellar(4) + 6 / 2.76 * B_CELLAR
A_T, V = 236, 400
U_REF = (V / A_T + 2) / 3
SUPPLEMENT = 0.03 * U_REF * (160 + 15 * B_GARAGE + 5 * B_PORCH + 56 * B_CELLAR)
NODES = {
    "A": [4 * 0.5 / 2, 4.5 * 0.04, 1.25 * B_GARAGE, 30 * 0.2, 0.4 * B_CELLAR],
    "B": [4 * 0.4 / 2, 4.5 * -0.06, 1.25 * B_GARAGE, 30 * 0.15, 0.4 * B_CELLAR],
}
JUNCTIONS = {"A": sum(NODES["A"]), "B": SUPPLEMENT + sum(NODES["B"])}
K = {key: round(100 * (H_D + H_U + H_G + H) / A_T / U_REF) for key, H in JUNCTIONS.items()}


@pytest.fixture(scope="module", params=["A", "B"])
def option(request):
    return request.param


@pytest.fixture(scope="module")
def results(option):
    general = General(
        region="Flanders",
        date=date(2016, 6, 1),
        works="renovation",
        volume=V,
        option=option,
        K_max=K[option] if option == "A" else None,
    )
    found = project.read(calculated(replace(HOUSE, general=general))).results
    assert found.withheld == ()
    return found


def test_openings_leave_their_wall_and_face_what_it_faces(results):
    assert [e.net for e in results.envelope] == [114, 6, 13, 2, 5, 60, 40, 30, 20, 6]
    b = [1, 1, B_GARAGE, B_GARAGE, B_PORCH, 1, 1, 1, 1, B_CELLAR]
    assert [e.b for e in results.envelope] == approx(b)
    assert [e.faces for e in results.envelope[1:4]] == ["outside", "unheated", "unheated"]
    assert results.envelope[5].loss == 0


def test_a_space_loses_nothing_through_the_ground_and_gains_nothing_by_a_shutter(results):
    assert [wall.loss for wall in results.space_walls] == approx([40, 15, 2.8, 0, 12])
    garage, porch, cellar = results.spaces
    assert (garage.H_iu, garage.H_ue, porch.H_iu, porch.H_ue) == approx((8.8, 57.8, 2, 12))
    assert (garage.b, porch.b, cellar.b) == approx((B_GARAGE, B_PORCH, B_CELLAR))


def test_nodes_are_counted_shared_and_reduced(results, option):
    assert [node.loss for node in results.nodes] == approx(NODES[option])
    assert results.H_junctions == approx(JUNCTIONS[option])


def test_the_totals(results, option):
    H_T = H_D + H_U + H_G + JUNCTIONS[option]
    assert (results.H_D, results.H_U, results.H_g, results.H_T) == approx((H_D, H_U, H_G, H_T))
    assert (results.A_T, results.compactness, results.U_m) == approx((A_T, V / A_T, H_T / A_T))
    assert K[option] == results.K


def test_the_checks_take_the_works_the_states_and_the_own_limits(results, option):
    assert str(results.K_verdict).startswith("Complies" if option == "A" else "No limit")
    assert [e.U_max for e in results.envelope[:6]] == [0.24, 1.5, None, 1.5, 0.24, 0.6]
    assert [str(e.verdict) for e in results.envelope[1:5]] == [
        "Complies: U_w,m = 1.40 ≤ 1.50; U_g = 1.1 ≤ 1.1",
        "No limit",
        "Fails: b·U = 1.61 > 1.50",
        "Fails: b·U = 0.37 > 0.24",
    ]
