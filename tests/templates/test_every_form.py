"""What the tables, windows, moisture and bridge templates all promise."""

import pytest

from drtcalc import tables
from drtcalc.materials import library
from drtcalc.messages import LANGUAGES
from drtcalc.messages.text import translations
from drtcalc.recalc import read_workbook
from drtcalc.templates.kit.layers import material_names
from support.forms import most_calls_for_an_edit, opened
from support.libreoffice import libreoffice  # noqa: F401
from support.templates import built, check_all, check_clears, check_same_in_libreoffice

FORMS = ("tables", "windows", "moisture", "bridge")


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("template", FORMS)
def test_it_calculates_alike_and_reads_well(template, language, libreoffice, tmp_path):  # noqa: F811
    data = built(template, language)
    check_all(data, language)
    if template != "tables":
        check_same_in_libreoffice(data, libreoffice, tmp_path)
        return
    # Only its look-up has formulas, and saving seventy sheets is slow.
    with opened(data, libreoffice, tmp_path) as desk:
        assert desk.stale_sheets() == []
        assert (desk["wood_class"], desk["wood_lambda"]) == (1, 0.18)  # oak in table D.4


@pytest.mark.parametrize("template", FORMS[1:])
def test_clearing_the_example_leaves_blanks(template):
    check_clears(built(template, "nl"))


@pytest.mark.parametrize("template", FORMS[1:])
def test_an_edit_makes_few_calls(template):
    assert 2 <= most_calls_for_an_edit(built(template, "en")) <= 25


@pytest.mark.parametrize(
    ("template", "place", "value"),
    [
        ("moisture", "Construction!G5", 1),
        ("moisture", "room_class", 4),
        ("moisture", "diagram_choice", "July"),
        ("bridge", "Fills and flanks!B10", 1.7),
        ("bridge", "detail_kind", "Parapet"),
    ],
)
def test_the_first_edit_reaches_every_cell(template, place, value, libreoffice, tmp_path):  # noqa: F811
    with opened(built(template, "en"), libreoffice, tmp_path) as desk:
        desk[place] = value
        assert desk.stale_sheets() == []


@pytest.mark.parametrize(("language", "tab"), [("fr", "Listes"), ("nl", "Lijsten")])
@pytest.mark.parametrize("template", FORMS[1:])
def test_no_list_offers_an_english_word(template, language, tab):
    def offered(language, tab):
        values = read_workbook(built(template, language))[tab].values
        return {value for value in values.values() if isinstance(value, str)}

    alike = {"PVC", "Air", "Argon", "Krypton", "Xenon", "SF6", "normal", "horizontal", "toilet"}
    alike |= {"aluminium/aluminium", "April", "September", "November", "December", "i", "e"}
    names = {
        *material_names(language),
        *translations(language).values(),
    }
    woods = {row[f"label_{language}"] for row in tables.load("D.4").rows}
    assert offered(language, tab) & offered("en", "Lists") <= alike | names | woods


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_list_of_materials_finds_each_once(language):
    found = [library.find(name).key for name in material_names(language)]
    assert sorted(found) == sorted(library.materials())
