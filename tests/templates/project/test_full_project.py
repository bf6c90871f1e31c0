"""A project with every row filled, and one with none."""

from collections import Counter

import pytest

import drtcalc as drt
from drtcalc.recalc import Cell, calculate
from drtcalc.templates.project import menus
from drtcalc.templates.project.contents import Block, Contents
from drtcalc.templates.project.workbook import assemble
from support.dependencies import Dependencies
from support.projects import summary as read

LAYERS = [{"material": "Board", "d": 0.01}] * 10  # R = 2.5
EDGE = {"edge": menus.EDGES["vertical"], "D": 0.8, "d_n": 0.08, "lambda_ins": 0.035}
SIZES = {"A": 90, "P": 38, "w": 0.35, "z": 1.2, "h": 0.3, "R_w": 0.6, "R_f": 0.4, "V": 150}
# What each situation must hand to which function, whose own tests check its value.
GROUND = {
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
PANE = {"U_g": 1.0, "U_f": 1.5, "psi_g": menus.SPACERS["improved"]}
DEFAULTS = {"U_g": menus.GLAZINGS["double"], "U_f": "Metal, break 20 mm"}
SHUTTER = {"shutter": 3, "R_sh": 0.1, "inside": menus.YES_NO["yes"]}
PARTS = {"A_g": 1.2, "A_f": 0.5, "l_g": 4.5, "A_p": 0.4, "U_p": 0.8, "l_p": 2.6, "psi_p": 0.02}
BY_AREAS = {"U_g": 1.0, "U_f": 1.5, "psi_g": 0.05, "A_r": 0.1, "U_r": 3} | PARTS


def window(n, kind, method, values):
    return {
        "name": f"W{n}",
        "opening": menus.OPENINGS[kind],
        "method": menus.METHODS[method],
    } | values


def full():
    """Of its eight spaces, all that the ground does not need are the costly kind."""
    faces = [menus.SURROUNDINGS["unheated" if n < 6 else "outside"] for n in range(30)]
    garage = {"type": menus.SPACES["unheated"], "V": 50, "airtightness": 3}
    spaces = {f"C{n}": f"S{n}" for n in range(6)}
    spaces |= {key: word for key in GROUND for word in ("cellar", "crawl space") if word in key}
    sized = {"width": 1.2, "height": 1.5, "frame": 0.1} | PANE | SHUTTER
    envelope = [{"item": f"C{n % 30}", "area": 10} for n in range(190)]
    envelope += [{"item": key, "area": 10} for key in GROUND]
    envelope += [{"item": f"W{n}"} for n in range(100)]
    return Contents(
        project={
            "region": menus.REGIONS["Flanders"],
            "date": "2016-01-01",
            "volume": 6000,
            "option": menus.OPTIONS["B"],
        },
        materials=[{"name": "Board", "lambda": 0.04}],
        constructions=[
            Block({"name": f"C{n}", "kind": menus.OPAQUE["wall"], "faces": faces[n]}, LAYERS)
            for n in range(30)
        ],
        ground=[
            Block(
                {"name": key, "situation": menus.SITUATIONS[key], "vents": 0.002} | SIZES | EDGE,
                LAYERS,
            )
            for key in GROUND
        ],
        windows=[
            window(0, "roof window", "size", sized | DEFAULTS),
            *(window(n, "window", "size", sized) for n in range(1, 98)),
            window(98, "window", "areas", BY_AREAS),
            window(99, "door", "metal door", {"width": 1, "height": 2}),
        ],
        spaces=[
            *({"name": f"S{n}"} | garage for n in range(6)),
            {"name": "cellar", "type": menus.SPACES["cellar with openings"]},
            {"name": "crawl space", "type": menus.SPACES["unventilated crawl space"]},
        ],
        space_walls=[{"space": f"S{n % 6}", "item": "C29", "area": 5} for n in range(40)],
        envelope=[row | {"space": spaces.get(row["item"])} for row in envelope],
        nodes=[
            {
                "name": f"N{n}",
                "kind": menus.NODE_TYPES["window"],
                "l": 1,
                "link": menus.LINKS["other"],
            }
            for n in range(100)
        ],
    )


@pytest.fixture(scope="module")
def calculation():
    return calculate(assemble(full(), "en").draft())


def test_every_row_counts(calculation):
    summary = read(calculation)
    assert calculation.complete and summary.withheld == ()
    assert len(summary.elements) == 300 and all(e.verdict for e in summary.elements)
    assert summary.A_T == pytest.approx(200 * 10 + 98 * 1.8 + 2.2 + 2)


def test_each_method_gets_the_right_cells(calculation):
    found = {element.name: element.U for element in read(calculation).elements}
    assert {key: found[key] for key in GROUND} == pytest.approx(GROUND)
    assert found["W98"] == pytest.approx((1.2 + 0.75 + 0.225 + 0.32 + 0.052 + 0.3) / 2.2)
    assert found["W99"] == 6.0  # table 4


def test_the_supplement_for_nodes_takes_each_b_once(calculation):
    """Table 8: a detailed floor has b = 1 itself, and U / U_eq for nodes and for its space."""
    summary, U_eq = read(calculation), 1 / 2.84
    b = {element.name: element.b for element in summary.elements}
    b_cellar, b_crawl = GROUND["over cellar F"] / U_eq, GROUND["over crawl space F"] / U_eq
    assert (b["over cellar F"], b["slab"]) == (1, 1)
    assert (b["over cellar"], b["wall to crawl space"]) == pytest.approx((b_cellar, b_crawl))
    area = sum(e.b * e.A for e in summary.elements) - 10 * (2 - b_cellar - b_crawl)
    U_ref = (6000 / summary.A_T + 2) / 3
    assert summary.H_junctions == pytest.approx(0.03 * U_ref * area + 100 * 0.15)


def test_an_edit_causes_at_most_25_calls(calculation):
    dependencies = Dependencies(calculation.workbook)
    calls = Counter(call.cell for call in calculation.calls)
    edits = [("Constructions", 9, 2), ("Ground", 11, 2), ("Windows", 5, 8), ("Envelope", 5, 5)]
    edits += [("Constructions", 9, 1), ("Windows", 5, 1), ("Envelope", 5, 2), ("Nodes", 5, 3)]
    edits += [("Windows", 5, 2), ("Windows", 5, 9), ("Limits", 5, 2)]
    for edit in edits:
        dirty = dependencies.recalculated(Cell(*edit))
        assert Cell("Summary", 5, 1) in dirty
        # Two more, for a project whose cellar and crawl space are garages too.
        assert 10 < sum(calls[cell] for cell in dirty) + 2 <= 25, edit


def test_an_empty_project_makes_no_call_and_says_what_it_lacks(cli, tmp_path):
    (tmp_path / "empty.xlsx").write_bytes(assemble(Contents(), "en").draft())
    result = cli("calc", str(tmp_path / "empty.xlsx"), "--all")
    assert result.code == 1
    assert result.out.startswith("No cell has a result of a drtcalc function.")
    assert "errors" not in result.out and "Not calculated" not in result.out
    assert "K withheld" in result.out and "The envelope is empty." in result.out
