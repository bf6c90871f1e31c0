"""The nodes of a project, and the verdict of a detail."""

import pytest

import drtcalc
from drtcalc import check_detail, check_detail_in, detail_nodes
from drtcalc.bridges.functions.kinds import DETAILS
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.boxes import volumes
from drtcalc.inputs import CellError
from drtcalc.report.bridge.sketch import node_figures
from support.details import CAVITY_WALL, FLAT_ROOF, GROUND_FLOOR, PARTY_WALL, UPPER_FLOOR, WALL

HEADER = ["name", "detail", "wall", "other", "size", "options"]


def grid(**tables):
    rows = [[name, "junk", *row] for name, table in tables.items() for row in table[1:]]
    return [["construction", None, *CAVITY_WALL[0]], ["a heading", CellError("#N/A")], *rows]


LAYERS = grid(wall=CAVITY_WALL, floor=UPPER_FLOOR, roof=FLAT_ROOF, party=PARTY_WALL)
GROUND = grid(slab=GROUND_FLOOR)


def solved(*rows, language="en", layers=LAYERS):
    header, *lines = detail_nodes([HEADER, *rows], layers, GROUND, language)
    return [dict(zip(header, line, strict=True)) for line in lines]


def test_a_node_is_its_detail():
    options = "d_break = 120 mm; Lambda_break: 0,12"
    (line,) = solved(
        [None] * 6, ["terrace", "Balcon", "wall", "floor", 1.2, options], language="nl"
    )
    assert line == {
        "name": "terrace",
        "psi": pytest.approx(0.1146, abs=0.001),  # NGSolve
        "tau": pytest.approx(0.9310, abs=0.001),
        "kind": "balcony",
        "chi": "",
        "psi_lim": 0.1,
        "verdict": "Voldoet niet: Ψ = 0,115 > 0,1",
        "refusal": "",
        "doubts": "",
    }


def test_every_kind_can_be_drawn_from_its_constructions_alone():
    others = {"roof": "roof", "floor": "floor", "ground": "slab", "wall": "party", None: None}
    rows = [
        [
            name,
            each.label.render("fr"),
            "party" if name == "psi_party_roof" else "wall",
            others[each.other],
        ]
        for name, each in DETAILS.items()
    ]
    figures = node_figures([HEADER, *rows], LAYERS, GROUND, "fr")
    assert figures.keys() == DETAILS.keys()
    assert "mur 3: PIR · 120 mm · λ 0,022" in figures["psi_corner"]


def test_usual_dimensions_are_doubted():
    (line,) = solved(["", "psi_jamb", "wall", None, None, "U_f = 1.2"])
    assert "a = 0.07; b_f = 0.11; setback = 0.09." in line["doubts"]
    assert line["psi"] == drtcalc.psi_jamb(CAVITY_WALL, 1.2, 0.07, 0.11, 0.09)


@pytest.mark.parametrize(
    ("row", "refusal"),
    [
        (["Balkonn", "wall", "floor"], "Closest: Balkon"),
        (["psi_balcony", "wall"], "other is required"),
        (["psi_balcony", "Wall 2", "floor"], 'no construction "Wall 2"'),
        (["psi_balcony", "wall", "floor", 1500], "Is it in mm"),
        (["psi_balcony", "wall", "floor", 1, "projection = 2"], "projection is given twice"),
        (["psi_balcony", "wall", "floor", 1, "d_brake = 0.1"], "It has: d_break"),
        (["psi_balcony", "wall", "floor", 1, "d_break 0.1"], "is no option"),
        (["psi_balcony", "wall", "floor", 1, "d_break=0.1, lambda_break=0.1"], "is not a number"),
        (["psi_corner", "wall", None, 1], "has no size"),
        (["psi_corner", CellError("#REF!")], "#REF!"),
    ],
)
def test_a_bad_node_spoils_no_other(row, refusal):
    bad, good = solved(["bad", *row], ["good", "psi_corner", "wall"])
    assert (bad["psi"], bad["verdict"]) == ("", "")
    assert refusal in bad["refusal"]
    assert good["psi"] == pytest.approx(-0.0674, abs=0.001)  # NGSolve


def test_an_edit_solves_only_the_nodes_that_it_touches(monkeypatch):
    models, solve = set(), volumes.solve
    monkeypatch.setattr(volumes, "solve", lambda m, level: models.add(m) or solve(m, level))
    rows = ["a", "psi_corner", "wall"], ["b", "psi_parapet", "wall", "roof", 0.3]
    refinement.forget()
    solved(*rows)
    assert len(models) == 4  # Ψ and τ have other surface resistances
    models.clear()
    thicker = [*FLAT_ROOF[:2], ["PIR", 0.2, 0.022]]
    solved(*rows, layers=grid(extra=WALL, wall=CAVITY_WALL, roof=thicker))
    assert len(models) == 2
    assert all("roof 2: PIR" in [fill.name for fill in model.fills] for model in models)


def test_each_kind_has_its_own_limit():
    assert check_detail("psi_corner", WALL) == "Complies"  # −0.13
    assert check_detail("psi_corner", CAVITY_WALL).endswith("> -0.1")  # −0.07
    assert check_detail("psi_inside_corner", WALL) == "Complies"  # 0.08
    assert (
        check_detail("psi_overhang", CAVITY_WALL, FLAT_ROOF, 0.8, 0.12, 0.12) == "Complies"
    )  # 0.06
    assert check_detail("psi_parapet", CAVITY_WALL, FLAT_ROOF, 0.3, 0.15, 0.1).endswith(
        "> 0"
    )  # 0.005
    assert check_detail_in("fr", "chi_bracket", WALL[:2], 0.1, 0.05, 0.05, 2) == "Pas d'exigence"
