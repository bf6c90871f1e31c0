"""Every method of the sheets, against the equations written out."""

from dataclasses import replace
from datetime import date
from math import log, pi

import pytest

import drtcalc as drt
from drtcalc import project
from drtcalc.project.entries import (
    AIR,
    Construction,
    Element,
    Entries,
    General,
    Ground,
    Layer,
    Listed,
    Node,
    Space,
    SpaceWall,
    Window,
)
from support.project_cells import Places, calculated
from support.written_out import floor_on_soil, window

GENERAL = General(region="Flanders", date=date(2022, 1, 1), volume=300, option="B")
BOARD = (Layer(material="Board", d=0.1, lambda_=0.04),)  # R = 2.5
EDGE = {"edge": "vertical", "D": 0.8, "d_n": 0.08, "lambda_ins": 0.035}
SIZES = {"A": 90, "P": 38, "w": 0.35, "z": 1.2, "h": 0.3, "R_w": 0.6, "R_f": 0.4, "V": 150}
# What each situation must hand to which function, whose own tests check its value.
SITUATIONS = {
    "over cellar F": drt.U_over_cellar(
        A=90, P=38, w=0.35, R_p=2.5, R_w=0.6, h=0.3, z=1.2, V=150, R_f=0.4
    ),
    "slab": drt.U_slab_simplified(R_f=2.5),
    "slab F": drt.U_slab(90, 38, 0.35, 2.5, edge="vertical", D=0.8, d_n=0.08, lambda_ins=0.035),
    "over crawl space": 1 / (0.17 + 2.5 + 0.17),
    "over crawl space F": drt.U_crawlspace(
        90, 38, 0.35, R_f=2.5, R_w=0.6, h=0.3, z=1.2, vents=0.002, R_g=0.4
    ),
    "over cellar": 1 / (0.17 + 2.5 + 0.17),
    "basement floor F": drt.U_basement_floor(A=90, P=38, w=0.35, R_f=2.5, z=1.2),
    "buried wall": drt.U_basement_wall_simplified(w=0.35, R_w=2.5, z=1.2),
    "buried wall F": drt.U_basement_wall(w=0.35, R_f=0.4, R_w=2.5, z=1.2),
    "wall to crawl space": 1 / (0.13 + 2.5 + 0.13),
}
SLAB = Ground(situation="slab F", A=90, P=38, w=0.35, layers=BOARD, **EDGE)
SLABS = (
    replace(SLAB, name="Two edges", edge_2="vertical", D_2=1.2, d_n_2=0.08, lambda_ins_2=0.035),
    replace(SLAB, name="Interrupted", missing=0.1, interruptions=2),
    replace(SLAB, name="Too many gaps", missing=0.1, interruptions=16),
)

DECK = Layer(material="Deck", d=0.2, lambda_=2.0)
PIR = Layer(material="PIR", d=0.1, lambda_=0.025)
ROOF = Construction(kind="roof", faces="outside")
PARTS = (
    replace(PIR, d_max=0.2, part_area=30),
    Layer(d_max=0.2, shape="thick apex", part_area=10),
    Layer(d_min=0.2, d_max=0.25, part_area=20),
    Layer(d_mid=0.15, d_max=0.3, shape="three thicknesses", part_area=5),
)
TAPERED = (
    replace(ROOF, name="One fall", layers=(DECK, replace(PIR, d_max=0.2))),
    replace(ROOF, name="From nothing", layers=(DECK, PIR, replace(PIR, d=0, d_max=0.1))),
    replace(ROOF, name="Four parts", layers=(DECK, *PARTS)),
)

LEAF = Layer(material="Block", d=0.14, lambda_=0.9)
WALL = Construction(kind="wall", faces="outside")
THIN = replace(PIR, d=0.03)
XPS = Layer(material="XPS", d=0.04, lambda_=0.034, correction="inverted straight")
STUDS = Layer(material="Wool", d=0.09, lambda_=0.035, fraction=0.15, lambda_2=0.13)
# Each with the layer that is to be thickened.
FAILING = {
    1: replace(WALL, name="Ties", layers=(LEAF, replace(THIN, fasteners="wall ties"), LEAF)),
    2: replace(ROOF, name="Inverted", layers=(DECK, Layer(material=Listed("epdm"), d=0.002), XPS)),
    0: replace(WALL, name="Studs", layers=(STUDS, Layer(material=AIR, d=0.02), LEAF)),
}
BARE = replace(WALL, name="Bare", layers=(LEAF,))
OTHERS = (
    replace(BARE, name="Kept", state="kept"),
    Construction(name="Waiting", kind="boundary wall", faces="outside", U=0.55),
)

PANE = Window(opening="window", method="size", frame=0.1, U_g=1.0, U_f=1.5, psi_g=0.05)
MODULE = {"A_g": 3, "A_m": 0.5, "U_m": 2.2, "l_mg": 5, "psi_mg": 0.11, "A_p": 1, "U_p": 0.4}
MODULE |= {"l_p": 4, "psi_p": 0.14, "A_f": 0.3, "l_g": 3, "l_mf": 3.5, "psi_mf": 0.05}
AREAS = {"A_g": 1.2, "A_f": 0.5, "l_g": 4.5, "A_p": 0.4, "U_p": 0.8, "l_p": 2.6, "psi_p": 0.02}
SHUTTER = {"shutter": 3, "R_sh": 0.1, "inside": "yes"}
WINDOWS = (
    replace(PANE, name="Cross", width=2.4, height=1.8, mullions=2, transoms=1, bar=0.15),
    replace(PANE, name="Curtain", opening="curtain wall", method="module", frame=None, **MODULE),
    replace(PANE, name="Areas", method="areas", frame=None, A_r=0.1, U_r=3, **AREAS),
    Window(name="Old", opening="window", method="declared", declared=5.0, U_g=5.8),
    replace(PANE, name="Double", width=1.2, height=1.5, outer="old", gap=0.05, **SHUTTER),
    Window(name="Gate", opening="door", method="metal door", width=1, height=2),
    replace(
        PANE,
        name="Sky",
        opening="roof window",
        width=1,
        height=1,
        U_g="triple",
        U_f="wood 3 70",
        psi_g="normal",
    ),
)


@pytest.fixture(scope="module")
def calculation():
    grounds = tuple(
        Ground(name=key, situation=key, vents=0.002, layers=BOARD, **SIZES, **EDGE)
        for key in SITUATIONS
    )
    spaces = {key: word for key in SITUATIONS for word in ("cellar", "crawl space") if word in key}
    constructions = (*FAILING.values(), BARE, *TAPERED, *OTHERS)
    opaque = (*constructions, *grounds, *SLABS)
    envelope = [Element(item=e.name, area=10, space=spaces.get(e.name, "")) for e in opaque]
    envelope += [Element(item=each.name) for each in WINDOWS if each.name != "Old"]
    entries = Entries(
        general=replace(GENERAL, works="renovation"),
        constructions=constructions,
        ground=grounds + SLABS,
        windows=WINDOWS,
        spaces=(
            Space(name="cellar", type="cellar with openings"),
            Space(name="crawl space", type="unventilated crawl space"),
        ),
        envelope=tuple(envelope),
        nodes=(Node(name="Sill", kind="window", l=10, link="other"),),
    )
    return calculated(entries)


@pytest.fixture(scope="module")
def results(calculation):
    results = project.read(calculation).results
    assert calculation.complete and results.withheld == ()
    return results


@pytest.fixture(scope="module")
def U(results):
    return {element.name: element.U for element in results.envelope}


def test_each_situation_gets_the_right_cells(U):
    assert {key: U[key] for key in SITUATIONS} == pytest.approx(SITUATIONS)


def test_the_supplement_for_nodes_takes_each_b_once(results):
    """Table 8: a detailed floor has b = 1 itself, and U / U_eq for nodes and for its space."""
    b, U_eq = {element.name: element.b for element in results.envelope}, 1 / 2.84
    b_cellar, b_crawl = SITUATIONS["over cellar F"] / U_eq, SITUATIONS["over crawl space F"] / U_eq
    assert (b["over cellar F"], b["slab"]) == (1, 1)
    assert (b["over cellar"], b["wall to crawl space"]) == pytest.approx((b_cellar, b_crawl))
    area = sum(e.b * e.net for e in results.envelope) - 10 * (2 - b_cellar - b_crawl)
    U_ref = (300 / results.A_T + 2) / 3
    assert results.H_junctions == pytest.approx(0.03 * U_ref * area + 10 * 0.15)


def test_double_and_interrupted_edge_insulation(U):
    B, d_t, extra = 90 / 19, 0.35 + 2 * (0.17 + 2.5 + 0.04), 2 * (0.08 / 0.035 - 0.08 / 2)
    U_0 = floor_on_soil(B, d_t)

    def with_edge(D):  # Eq. 61, 64
        return U_0 - 4 / (pi * B) * (log(2 * D / d_t + 1) - log(2 * D / (d_t + extra) + 1))

    assert U["Two edges"] == pytest.approx(with_edge(1.2))
    assert U["Interrupted"] == pytest.approx(0.88 * with_edge(0.8) + 0.12 * U_0)  # Eq. 100
    assert U["Too many gaps"] == pytest.approx(U_0)


def test_tapered_roofs(U):
    R_0 = 0.10 + 0.1 + 4 + 0.04
    rectangle = log(1 + 4 / R_0) / 4  # Eq. 15
    triangle = 2 / 4 * ((1 + R_0 / 4) * log(1 + 4 / R_0) - 1)  # Eq. 16
    raised = log(1 + 2 / (R_0 + 4)) / 2
    three = R_0 * 2 * log(1 + 8 / R_0) - R_0 * 8 * log(1 + 2 / R_0)  # Eq. 18
    three = 2 * (three + 2 * 8 * log((R_0 + 8) / (R_0 + 2))) / (2 * 8 * 6)
    assert (U["One fall"], U["From nothing"]) == pytest.approx((rectangle, rectangle))
    mean = (30 * rectangle + 10 * triangle + 20 * raised + 5 * three) / 65
    assert U["Four parts"] == pytest.approx(mean)


def test_windows_and_curtain_walls(U, results):
    b, h = (2.4 - 0.2 - 0.3) / 3, (1.8 - 0.2 - 0.15) / 2  # six panes
    cross = 6 * b * h * 1.0 + (4.32 - 6 * b * h) * 1.5 + 12 * (b + h) * 0.05
    assert U["Cross"] == pytest.approx(cross / 4.32)
    curtain = 3 + 1.1 + 0.4 + 0.45 + 0.55 + 0.56 + 0.15 + 0.175  # Eq. 30
    assert U["Curtain"] == pytest.approx(curtain / 4.8)
    assert U["Areas"] == pytest.approx((1.2 + 0.75 + 0.225 + 0.32 + 0.052 + 0.3) / 2.2)
    assert U["Gate"] == 6.0  # table 4
    sky = window(1, 1, 0.1, 2.3, 1 / (1 / 1.78 - 0.03), 0.06)  # §9.1, D.1, Eq. 25, E.2
    assert U["Sky"] == pytest.approx(sky)
    assert not results.warnings  # the outer window counts as used


def test_a_double_window_with_a_shutter(U):
    R_s = 0.179  # ISO 10077-1 table C.1, for 50 mm
    double = 1 / (1 / window(1.2, 1.5, 0.1, 1, 1.5, 0.05) - 0.04 + R_s - 0.13 + 1 / 5)  # Eq. 20
    closed = 1 / (1 / double + 0.55 * 0.1 + 0.11)  # table 3
    assert U["Double"] == pytest.approx(2 / 3 * double + closed / 3, rel=5e-4)


def _table(layers):
    columns = ("d", "lambda_", "fraction", "lambda_2", "fasteners", "correction")
    header = ["material", *(column.rstrip("_") for column in columns)]
    names = (getattr(layer.material, "key", layer.material) for layer in layers)
    return [
        header,
        *([n, *(getattr(x, c) for c in columns)] for n, x in zip(names, layers, strict=True)),
    ]


@pytest.mark.parametrize("block", range(3))
def test_the_insulation_to_add_meets_the_limit_and_little_less_would(calculation, block):
    places, (at, construction) = Places(calculation.workbook), list(FAILING.items())[block]
    mm = places.value(places.block("constructions", block, "mm"))

    def U_with(mm):
        layers = list(construction.layers)
        layers[at] = replace(layers[at], d=layers[at].d + mm / 1000)
        return drt.U_layers(_table(layers), "up" if construction.kind == "roof" else "horizontal")

    margin = 3 if construction.name == "Studs" else 1  # the limits of R_T are not linear in d
    assert U_with(mm) < 0.245 <= U_with(mm - margin)


def test_a_construction_without_insulation_is_told_how_much(calculation):
    places = Places(calculation.workbook)
    assert places.value(places.block("constructions", 3, "mm")) == 132  # 35 × (1/0.245 − 0.326)
    message = places.value(places.block("constructions", 3, "message"))
    assert "add about 132 mm of insulation with λ = 0.035" in message


def test_a_kept_wall_has_no_limit_and_a_boundary_wall_that_of_a_party_wall(calculation, results):
    places, found = Places(calculation.workbook), {e.name: e for e in results.envelope}
    assert found["Kept"].verdict.render().startswith("No limit")
    assert places.value(places.block("constructions", 7, "verdict")).startswith("No limit")
    assert places.value(places.block("constructions", 7, "mm")) == ""
    assert (found["Waiting"].U_max, found["Waiting"].loss) == (0.6, pytest.approx(5.5))


def test_an_unheated_space_leaves_out_its_floor_and_lends_its_b_to_doors_and_nodes():
    entries = Entries(
        general=replace(GENERAL, option="A"),
        constructions=(Construction(name="Wall", kind="wall", faces="unheated", U=0.5),),
        ground=(Ground(name="Slab", situation="slab", layers=BOARD),),
        windows=(Window(name="Door", opening="door", method="declared", declared=2.0),),
        spaces=(Space(name="Garage", type="unheated", V=50, airtightness="type 3"),),
        space_walls=(
            SpaceWall(space="Garage", known=1.0, area=13),
            SpaceWall(space="Garage", item="Slab", area=18),
        ),
        envelope=(
            Element(name="Side", item="Wall", area=14, space="Garage"),
            Element(item="Door", area=2, host="Side"),
        ),
        nodes=(
            Node(name="Shared", l=10, psi=0.3, shared=2),
            Node(name="Posts", chi=0.2, count=3, space="Garage"),
        ),
    )
    results = project.read(calculated(entries)).results
    b = (13 + 17) / (10 + 13 + 17)  # Eq. 37, with H_V,ue = 0.34 × 1 × 50
    assert (results.H_U, results.H_junctions) == pytest.approx((10 * b, 1.5 + 0.6 * b))
    assert [node.loss for node in results.nodes] == pytest.approx([1.5, 0.6 * b])


def test_a_taper_that_would_flatter_is_refused():
    vented = Layer(material=AIR, d=0.05, A_v="well ventilated")
    wedge = replace(PIR, d_max=0.2)
    cases = {
        (PIR, vented, wedge): "in a layer that counts",
        (PIR, vented, replace(wedge, d=0)): "in a layer that counts",
        (PIR, replace(wedge, d=0, fraction=0.2, lambda_2=0.13)): "in a layer that counts",
        (wedge, wedge): "Only one layer can be tapered",
        (wedge, Layer(d_max=0.3)): "Give the area of each part",
        (replace(PIR, d_max=0.05),): "must rise from d to d_max",
    }
    roofs = tuple(replace(ROOF, name=f"R{n}", layers=each) for n, each in enumerate(cases))
    places = Places(calculated(Entries(constructions=roofs)).workbook)
    for block, words in enumerate(cases.values()):
        assert words in places.value(places.block("constructions", block, "message"))
        assert places.value(f"Constructions!M{5 + 12 * block}") == ""
