"""A new project, with its example and without."""

import re
import subprocess

import pytest
from openpyxl.utils import get_column_letter

from drtcalc import project
from drtcalc.messages import LANGUAGES
from drtcalc.project.entries import Element, Entries, Layer, Typed, Window
from drtcalc.recalc import calculate, read_workbook
from drtcalc.templates.project.examples.bungalow import bungalow
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support import templates
from support.libreoffice import libreoffice  # noqa: F401
from support.project_cells import SMALL, Places, calculated
from support.projects import summary as read


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_example(language):
    calculation = calculated(bungalow(language), language)
    assert calculation.complete and not calculation.errors and not calculation.refusals
    assert not calculation.doubts
    summary = read(calculation)
    assert summary.language == language and not summary.withheld
    assert summary.A_T == pytest.approx(36 * 3.2 + 2 * 80)
    assert all(element.verdict for element in summary.elements)
    assert project.read(calculation).entries == bungalow(language)
    places = Places(calculation.workbook)
    assert places.value(places.block("constructions", 3, "verdict")) == ""  # outside the envelope

    data = calculation.with_values()
    templates.check_portable(data)
    templates.check_translated(data, language)
    templates.check_fits(data)
    assert max(_screen_widths(data).values()) <= 245  # characters, in a window of 1920 pixels
    assert not list(_broken_headers(data))


def _broken_headers(data):
    """Those with a word that is wider than its column, folded ones included."""
    for sheet in templates.styled(data):
        merged = {(area.min_row, area.min_col) for area in sheet.merged_cells.ranges}
        for position, cell in sheet._cells.items():
            column = sheet.column_dimensions.get(get_column_letter(cell.column))
            is_header = cell.font.b and cell.alignment.wrap_text and isinstance(cell.value, str)
            if is_header and column and position not in merged:
                room = column.width * 10.5 / cell.font.sz
                if max(map(len, re.split("[ -]", cell.value))) > room:
                    yield cell.value


def _screen_widths(data):
    widths = {}
    for sheet in templates.styled(data):
        columns = (each for each in sheet.column_dimensions.values() if not each.hidden)
        if sheet.sheet_state == "visible":
            widths[sheet.title] = sum(each.width * (each.max - each.min + 1) for each in columns)
    return widths


@pytest.mark.slow
@pytest.mark.parametrize("language", LANGUAGES)
def test_a_ready_copy(language, libreoffice, tmp_path):  # noqa: F811
    calculation = calculate(assemble(bungalow(language), language).draft())
    copy = templates.ready_copy("project", language)
    templates.check_in_step(copy, calculation.workbook)
    templates.check_same_in_libreoffice(copy, libreoffice, tmp_path, calculation)


@pytest.mark.slow
def test_the_example_prints_a_page_for_each_sheet_that_it_fills(libreoffice, tmp_path):  # noqa: F811
    with libreoffice.open(templates.WORKBOOKS / "templates" / "project-fr.xlsx") as book:
        pdf = book.save(tmp_path / "example.pdf")
    text = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, encoding="utf-8").stdout
    pages = [page for page in text.split("\f")[:-1] if "Matériaux par défaut" not in page]
    assert len(pages) == 12 and len(text.split("\f")) <= 16
    assert all(re.search("K27|Exemple|Mur du garage", page) for page in pages)


def test_a_blank_project_makes_no_call_and_says_what_it_lacks(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("drtcalc.templates.project.workbook.Room", lambda: SMALL)
    assert cli("new", "project", "--blank", "-o", tmp_path / "blank.xlsx").code == 0
    calculation = calculate(tmp_path / "blank.xlsx")
    assert project.read(calculation).entries == Entries()
    assert not calculation.calls and not calculation.errors
    assert read(calculation).withheld == (
        "Project, row 10: Give the protected volume.",
        "Project, row 11: Pick the option for the nodes.",
        "The envelope is empty.",
    )
    assert cli("new", "tables", "--blank", "-o", tmp_path / "tables.xlsx").code == 2


def test_there_is_room_for_every_row_and_none_that_is_filled_is_folded_away():
    example = bungalow("en")
    wall = example.constructions[0]
    entries = Entries(
        constructions=(type(wall)(layers=(Layer(R=1.0),) * 14),) * 7,
        envelope=(Element(area=1.0),) * 120,
        windows=(Window(A_g=1.0),),
    )
    assert SMALL.enlarged_for(entries) == Room(2, 9, 1, 2, 2, 2, 150, 2, layers=16)
    book = assemble(entries, "en", room=SMALL)
    places = Places(book.draft())
    for place in (
        places.row("envelope", 119, "area"),
        places.layer("constructions", 6, 13, "R"),
        places.row("windows", 0, "A_g"),
    ):
        title, address = place.split("!")
        sheet = book.workbook[title]
        cell = sheet[address]
        assert cell.value == 1 and not sheet.row_dimensions[cell.row].hidden
        assert not sheet.column_dimensions[cell.column_letter].hidden


def test_what_was_typed_stays_text():
    entries = Entries(envelope=(Element(name="=1+1", area=Typed("=A1")),))
    workbook = read_workbook(assemble(entries, "en", room=SMALL).draft())
    assert workbook["Envelope"].rows("A5:E5") == [["=1+1", None, None, None, "=A1"]]
    assert (5, 1) not in workbook["Envelope"].formulas


@pytest.mark.slow
def test_a_row_filled_out_of_sight_is_announced(libreoffice, tmp_path):  # noqa: F811
    def printed():
        pdf = book.save(tmp_path / "pasted.pdf")
        return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, encoding="utf-8").stdout

    with libreoffice.open(templates.WORKBOOKS / "example-house.xlsx") as book:
        assert "Filled rows are hidden" not in printed()
        book["Envelope!A60"], book["Envelope!B60"], book["Envelope!E60"] = (
            "Dormer",
            "Cavity wall",
            4,
        )
        assert "Filled rows are hidden" in printed()
        book.run(
            "from com.sun.star.table.TableOrientation import ROWS\n"
            "book.Sheets['Envelope'].showLevel(1, ROWS)"
        )
        text = printed()
        assert "Dormer" in text and "Filled rows are hidden" not in text
