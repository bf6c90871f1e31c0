"""How many calls an edit causes, in a project that fills many rows of every sheet."""

from collections import Counter
from dataclasses import replace
from datetime import date

import pytest

from drtcalc.project.entries import (
    Construction,
    Element,
    Entries,
    General,
    Ground,
    Layer,
    Material,
    Node,
    Space,
    SpaceWall,
    Window,
)
from drtcalc.recalc import Area, Cell
from drtcalc.templates.project.examples.bungalow import bungalow
from drtcalc.templates.project.examples.house import HOUSE
from support.dependencies import Dependencies
from support.project_cells import Places, calculated
from support.projects import summary as read

LAYERS = (Layer(material="Block", d=0.14, lambda_=0.9), Layer(material="Board", d=0.1))
WINDOW = Window(opening="window", method="size", width=1.2, height=1.5, frame=0.1, U_g="double")
WINDOW = replace(WINDOW, U_f="PVC 5", psi_g="improved", shutter=3, R_sh=0.1, inside="yes")
SPACES = 6  # each detailed space costs a call at every edit


def full():
    """Every construction fails its limit, and so shows the insulation to add."""
    faces = ["unheated"] * SPACES + ["outside"] * 20
    walls = [
        Construction(name=f"C{n}", kind="wall", faces=f, layers=LAYERS) for n, f in enumerate(faces)
    ]
    slab = Ground(situation="slab F", A=90, P=38, w=0.35, layers=LAYERS)
    floors = [replace(slab, name=f"G{n}") for n in range(3)]
    windows = [replace(WINDOW, name=f"W{n}") for n in range(30)]
    envelope = [
        Element(item=c.name, area=10, space=f"S{n}" * (n < SPACES)) for n, c in enumerate(walls)
    ]
    envelope += [Element(item=g.name, area=10) for g in floors] + [
        Element(item=w.name) for w in windows
    ]
    garage = Space(type="unheated", V=50, airtightness="type 3")
    nodes = [Node(name=f"N{n}", kind="window", l=1, link="other") for n in range(30)]
    nodes += [
        Node(name=f"D{n}", detail="psi_corner", wall=f"C{n + SPACES}", l=3) for n in range(12)
    ]
    return Entries(
        general=General(region="Flanders", date=date(2016, 1, 1), volume=400, option="A"),
        materials=(Material(name="Board", lambda_=0.04),),
        constructions=tuple(walls),
        ground=tuple(floors),
        windows=tuple(windows),
        spaces=tuple(replace(garage, name=f"S{n}") for n in range(SPACES)),
        space_walls=tuple(SpaceWall(space=f"S{n}", item="C25", area=5) for n in range(SPACES)),
        envelope=tuple(envelope),
        nodes=tuple(nodes),
    )


def _most_calls(calculation, edits):
    dependencies, counts = Dependencies(calculation.workbook), {}
    calls = Counter(call.cell for call in calculation.calls)
    for place in edits:
        sheet, address = place.split("!")
        dirty = dependencies.recalculated(Cell(sheet, *Area.parse(address)[:2]))
        counts[place] = sum(calls[cell] for cell in dirty)
    return counts


def _edits(places):
    rows = {
        "windows": ("name", "opening", "width", "U_g", "U_f", "shutter", "state"),
        "envelope": ("item", "area", "host", "state"),
        "nodes": ("l", "kind", "detail"),
        "limits": ("U_max",),
    }
    edits = [places.row(table, 0, field) for table, fields in rows.items() for field in fields]
    edits += [
        places[f"project_{field}"] for field in ("region", "date", "works", "volume", "option")
    ]
    for table, fields in (("constructions", ("kind", "faces")), ("ground", ("situation", "P"))):
        edits += [places.block(table, 0, field) for field in ("name", "state", *fields)]
        edits += [places.layer(table, 0, 0, field) for field in ("material", "d", "lambda")]
    return edits


@pytest.mark.slow
def test_an_edit_of_a_large_project_causes_at_most_25_calls():
    calculation = calculated(full())
    assert calculation.complete and read(calculation).withheld == ()
    counts = _most_calls(calculation, _edits(Places(calculation.workbook)))
    assert {place: n for place, n in counts.items() if not 0 < n <= 25} == {}


@pytest.mark.parametrize("entries", [bungalow("en"), HOUSE], ids=["bungalow", "house"])
def test_so_does_an_edit_of_an_example_and_of_its_own_materials(entries):
    calculation = calculated(entries)
    places = Places(calculation.workbook)
    counts = _most_calls(calculation, [*_edits(places), places.row("materials", 0, "lambda")])
    assert {place: n for place, n in counts.items() if not 0 < n <= 25} == {}
