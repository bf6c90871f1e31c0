"""Projects of format 1 as data. The expected entries are what was typed into the samples."""

from datetime import date

import pytest
from lxml import etree

from drtcalc import project
from drtcalc.inputs import Date
from drtcalc.project.entries import (
    AIR,
    Element,
    General,
    Layer,
    Limit,
    Listed,
    Node,
    Space,
    Typed,
    Window,
)
from drtcalc.recalc import Cell, calculate, read_workbook
from support.projects import BUNGALOW_V1, TERRACED_V1, sample, typed


def test_words_become_keys_and_sizes_metres():
    entries = sample(TERRACED_V1).entries
    assert entries.general == General(
        name="Rijwoning", region="Brussels", date=date(2016, 5, 1), volume=420, option="A"
    )
    facade, _, garage, party = entries.constructions
    assert facade.layers == (
        Layer(material="Snelbouw", d=0.14, lambda_=0.32),
        Layer(material="EPS 032", d=0.16),  # typed as "160 mm"
    )
    assert (garage.kind, garage.faces, party.U, party.layers) == ("wall", "unheated", 0.55, ())
    floor = entries.ground[0]
    assert (floor.situation, floor.A, floor.z, floor.R_w, floor.V) == (
        *("over cellar F", 60, 1.8, 0.2, 130),
    )
    assert entries.windows[1] == Window(name="120x150", opening="door", method="insulated door")
    assert entries.windows[0].psi_g == "normal"
    assert entries.spaces[0] == Space(name="Garage", type="unheated", V=45, airtightness="type 3")
    assert entries.envelope[-1] == Element(
        name="Keldertrap", item="Trapmuur", area=1.5, space="Kelder"
    )
    assert entries.nodes[-1] == Node(name="Kolom", chi=0.2, count=2, space="Kelder")
    assert entries.limits == ()


def test_each_record_knows_its_place():
    entries = sample(TERRACED_V1).entries
    stairs, insulation = entries.envelope[-1].origin, entries.constructions[0].layers[1].origin
    assert (stairs.sheet, list(stairs.rows)) == ("Schil", [304])
    assert insulation.sources["d"].cell == Cell("Constructies", 10, 2)


def test_only_what_reached_the_result_is_kept():
    house = sample(TERRACED_V1)
    functions = {(call.function, getattr(call.record, "name", "")) for call in house.calls}
    assert {("b_unheated", "Garage"), ("b_detailed", "Vloer"), ("R_layers", "Vloer")} <= functions
    assert ("R_layers", "Gevel") not in functions
    assert not {"b_default", "U_limits", "check_envelope_table"} & {name for name, _ in functions}


def test_verdicts_come_in_every_language():
    results = sample(BUNGALOW_V1).results
    assert results.K_verdict.render("nl") == f"Voldoet: K{results.K} ≤ K35"
    assert results.envelope[0].verdict.render("en") == "Complies: U = 0.17 ≤ 0.24"


@pytest.fixture(scope="module")
def untidy():
    changes = {
        "Projet!B6": " wallonië",
        "Projet!B11": 20,
        "Parois!B9": "1,5 cm",
        "Parois!B10": "=0.1+0.04",
        "Parois!F10": "Intérieur",
        "Parois!M11": "spouwankers",
        "Parois!O13": False,
        "Parois!A37": "Reste",
        "Parois!B37": "MUR",
        "Parois!F37": "extérieur",
        "Parois!I37": 0.3,
        "Fenêtres!I5": "Bois type 2, 70 mm",
        "Exigences!B5": 0.2,
        "Nœuds!A5": 12,
    }
    return project.read(calculate(typed(BUNGALOW_V1, changes)))


def test_an_untidy_project(untidy):
    entries = untidy.entries
    plaster, block, board, air, facing = entries.constructions[0].layers
    assert (plaster.material, plaster.d, air.material) == (Listed("gypsum plaster"), 0.015, AIR)
    assert (block.d, block.origin.sources["d"].formula) == (pytest.approx(0.14), "=0.1+0.04")
    assert (block.exposure, board.fasteners, facing.neglect) == ("i", "wall ties", "no")
    assert (entries.general.region, entries.windows[0].U_f) == ("Wallonia", "wood 2 70")
    assert (entries.limits, entries.nodes[0].name) == ((Limit(kind="wall", U_max=0.2),), "12")


def test_an_own_limit_and_what_is_not_used(untidy):
    results = untidy.results
    assert results.K_verdict.render() == f"Fails: K{results.K} > K20 (your own limit)"
    assert [text.render() for text in results.warnings] == ["Not used in the envelope: Reste."]
    assert "check_K" not in {call.function for call in untidy.calls}


@pytest.mark.slow
def test_what_is_not_understood_is_kept_as_typed():
    changes = {"Projet!B7": "bientôt", "Projet!B9": None, "Parois!B5": "muret", "Parois!B9": "?"}
    faulty = project.read(calculate(typed(BUNGALOW_V1, changes | {"Enveloppe!A307": "Annexe"})))
    entries, wall = faulty.entries, faulty.entries.constructions[0]
    assert (entries.general.date, wall.kind) == (Typed("bientôt"), Typed("muret"))
    assert (wall.layers[0].d, entries.envelope[-1]) == (Typed("?"), Element(name="Annexe"))
    assert (faulty.results.K, faulty.results.H_T) == (None, None)
    assert faulty.results.withheld[0].render() == "Project: give the protected volume, as a number."


@pytest.mark.slow
def test_dates_counted_from_1904():
    book = read_workbook(
        typed(BUNGALOW_V1, {"Projet!B7": (date(2016, 6, 1) - date(1904, 1, 1)).days})
    )
    main = book.package.xml(book.package.main)
    main.find("{*}workbookPr").set("date1904", "1")
    read = project.read(
        calculate(book.package.rewritten({book.package.main: etree.tostring(main)}))
    )
    assert read.entries.general.date == date(2016, 6, 1)
    assert read.results.K_verdict.render().startswith(f"Complies: K{read.results.K} ≤ K35")
    (check,) = (call for call in read.calls if call.function == "check_K")
    assert Date().read(check.arguments[2], "date") == date(2016, 6, 1)
