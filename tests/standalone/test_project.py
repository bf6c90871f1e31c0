"""The standalone project, in a LibreOffice without our extension and in IronCalc."""

import re
from dataclasses import replace

import pytest

import drtcalc
from drtcalc.catalog import lookup
from drtcalc.project import entries as e
from drtcalc.project import read
from drtcalc.recalc import calculate, read_workbook, syntax
from drtcalc.templates.project.examples.bungalow import bungalow
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support import random_projects
from support.excel_rules import audit
from support.plain_formulas import bare_office
from support.project_cells import Places
from support.templates import WORKBOOKS

pytestmark = pytest.mark.slow
ROOM = Room(2, 2, 2, 2, 2, 2, 4, 2, layers=7)
WALL = e.Construction(
    name="Test",
    kind="wall",
    faces="outside",
    layers=(
        e.Layer(material="Block", d=0.14, lambda_=0.28),
        e.Layer(material="Board", d=0.12, lambda_=0.024, fasteners="none"),
        e.Layer(material="Brick", d=0.09, lambda_=0.9),
    ),
)
R_T = 0.13 + 0.5 + 5 + 0.1 + 0.04


@pytest.fixture(scope="module")
def entries():
    house = bungalow("en")
    corner = e.Node(name="Edge", l=10.0, detail="psi_corner", wall="Test")
    return replace(house, constructions=(WALL, *house.constructions), nodes=(corner, *house.nodes))


@pytest.fixture(scope="module")
def file(entries, tmp_path_factory):
    path = tmp_path_factory.mktemp("standalone") / "project.xlsx"
    path.write_bytes(assemble(entries, "en", standalone=True, room=ROOM).finish())
    return path


@pytest.fixture(scope="module")
def saved(file):
    return read_workbook(file.read_bytes())


@pytest.fixture(scope="module")
def at(saved):
    return Places(saved)


@pytest.fixture
def book(file):
    with bare_office().open(file) as opened:
        yield opened


def U_of(at, row=None):
    """The U that the first block shows, or that of a block in another row."""
    return at._at("shown_constructions_head_U", row or row_of(at.block("constructions", 0, "name")))


def row_of(place):
    return int("".join(filter(str.isdigit, place.rpartition("!")[2])))


def on_rows(book, code):
    book.run(f'sheet = book.Sheets["Constructions"]\n{code}')


def copy_rows(book, first, last, to):
    where = f"sheet.getCellByPosition(0, {to - 1}).CellAddress"
    rows = f"sheet.getCellRangeByPosition(0, {first - 1}, 1023, {last - 1}).RangeAddress"
    on_rows(book, f"sheet.copyRange({where}, {rows})")


def test_it_holds_no_call_and_excel_would_take_it(file, saved):
    shapes = {formula.shape for _, formula in saved.formulas()}
    nodes = (node for shape in shapes for node in syntax.walk(syntax.parse(shape)))
    names = {node.name for node in nodes if isinstance(node, syntax.Function)}
    assert "SUMPRODUCT" in names
    assert not any(map(lookup, names))
    assert max(len(formula.text) for _, formula in saved.formulas()) < 8000
    assert audit(file.read_bytes(), saved) == []


@pytest.mark.parametrize("table", ["windows", "spaces", "envelope", "nodes"])
def test_every_row_of_a_table_has_the_same_formulas_so_it_can_be_sorted(saved, table):
    sheet, area = saved.locate(f"out_{table}_fault")
    rows = [
        {
            column: re.sub(rf"(\$[A-Z]+){row}\b", r"\1#", formula.text)
            for (own, column), formula in sheet.formulas.items()
            if own == row
        }
        for row in range(area.top + 1, area.bottom)
    ]
    assert len(rows) > 1
    assert all(row == rows[0] for row in rows)


def test_it_is_saved_with_the_values_of_the_linked_project(entries, at):
    linked = read(calculate(assemble(entries, "en", room=ROOM).draft())).results
    assert at.value(at["result_H_T"]) == pytest.approx(linked.H_T, rel=1e-9)
    assert at.value(U_of(at)) == pytest.approx(1 / R_T)
    assert drtcalc.__version__ in at.value(at["about_kind"])


def test_a_refusal_withholds_K_and_says_why(book, at):
    assert isinstance(book[at["result_K"]], float)
    book[at.layer("constructions", 1, 0, "emissivity_1")] = 5
    assert not isinstance(book[at["result_K"]], float)
    assert "outside the allowed range" in book[at.block("constructions", 1, "message")]


def test_an_emptied_thickness_is_named_though_later_formulas_fail_on_it(book, at):
    """The share of joints in masonry divides by its resistance."""
    for layer in range(5):
        d = at.layer("constructions", 1, layer, "d")
        typed, book[d] = book[d], None
        assert "d is required" in book[at.block("constructions", 1, "message")]
        book[d] = typed


@pytest.mark.parametrize("name", ["Rsi", "R_se (outside)"])
def test_a_surface_is_no_layer_even_with_a_thickness(book, at, name):
    book[at.layer("constructions", 0, 0, "material")] = name
    assert "named like a surface" in book[at.block("constructions", 0, "message")]


def test_layers_can_be_inserted_copied_and_deleted(book, at):
    U, board = U_of(at), at.layer("constructions", 0, 1, "d")
    row = row_of(board)
    on_rows(book, f"sheet.Rows.insertByIndex({row}, 1)")
    assert book[U] == pytest.approx(1 / R_T)
    book[f"Constructions!A{row + 1}"] = "More"
    assert "lacks its formulas" in book["Constructions!A3"]
    copy_rows(book, row, row, row + 1)
    assert book[U] == pytest.approx(1 / (R_T + 5))
    on_rows(book, f"sheet.Rows.removeByIndex({row - 2}, 2)")
    assert book[U] == pytest.approx(1 / (R_T - 0.5))


def test_a_block_can_be_copied_under_the_last(book, at, saved):
    head, next_head = (row_of(at.block("constructions", n, "name")) for n in (0, 1))
    to = saved["Constructions"].last_row + 3
    copy_rows(book, head - 1, next_head - 2, to - 1)
    book[f"Constructions!A{to}"] = "Copy"
    book[f"Constructions!B{to + row_of(at.layer('constructions', 0, 1, 'd')) - head}"] = 240
    assert book[U_of(at, to)] == pytest.approx(1 / (R_T + 5))
    assert book[U_of(at)] == pytest.approx(1 / R_T)


def test_a_row_of_the_envelope_without_our_formulas_withholds_K(book, at, saved):
    row = row_of(at.row("envelope", 0, "name"))
    first = saved.locate("shown_envelope_message")[1].left + 1
    cells = f'book.Sheets["Envelope"].getCellRangeByPosition({first}, {row - 1}, 1023, {row - 1})'
    book.run(f"{cells}.clearContents(16)")
    assert not isinstance(book[at["result_K"]], float)


@pytest.mark.parametrize(
    ("field", "value"), [("d", 140), ("fraction", 0), ("material", "Other board"), ("options", "x")]
)
def test_a_stored_psi_is_doubted_once_its_source_is_edited(book, at, field, value):
    message = at.row("nodes", 0, "message")
    before = book[at.row("nodes", 0, "value")]
    assert before == pytest.approx(drtcalc.psi_corner([[0.14, 0.28], [0.12, 0.024], [0.09, 0.9]]))
    book[at.row("nodes", 0, "l")] = 12
    book[at.row("nodes", 0, "name")] = "Renamed" if field == "d" else "Edge"
    assert "calculated for other" not in book[message]
    book[
        at.row("nodes", 0, field) if field == "options" else at.layer("constructions", 0, 1, field)
    ] = value
    assert "calculated for other" in book[message]
    assert book[at.row("nodes", 0, "value")] == before


def test_a_detail_that_was_never_solved_withholds_K(book, at):
    book[at.row("nodes", 0, "detail")] = book[at["list_detail"]]
    assert "cannot calculate a detail" in book[at.row("nodes", 0, "message")]
    assert not isinstance(book[at["result_K"]], float)


def test_random_projects_give_the_results_of_the_linked_one(tmp_path):
    path, engines = tmp_path / "empty.xlsx", list(random_projects.ENGINES)
    found = random_projects.compare_projects(
        path, random_projects.write_empty(path, "fr"), engines, 3, "fr"
    )
    assert found.differences == found.vague == []
    assert found.refused < found.cases


def test_the_command_writes_the_ready_copy_which_is_under_2_MB(cli, tmp_path):
    path = tmp_path / "project.xlsx"
    assert cli("new", "project", "--standalone", "--lang", "nl", "-o", path).code == 0
    at = Places(path.read_bytes())
    assert path.stat().st_size < 2e6
    linked = Places((WORKBOOKS / "templates" / "project-nl.xlsx").read_bytes())
    assert at.value(at["verdict_K"]) == linked.value(linked["verdict_K"])
    assert at.value(at["result_H_T"]) == pytest.approx(linked.value(linked["result_H_T"]))
    ready = read_workbook((WORKBOOKS / "standalone" / "project-nl.xlsx").read_bytes())
    texts = [{cell: f.text for cell, f in book.formulas()} for book in (ready, at.workbook)]
    assert (texts[0] == texts[1]) is True, "run workbooks/build.py"
    assert cli("new", "windows", "--standalone", "-o", tmp_path / "w.xlsx").code == 2
