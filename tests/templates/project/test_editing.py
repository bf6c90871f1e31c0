"""The example house in real LibreOffice, edited as people do."""

import re

import pytest

from drtcalc.templates.kit.style import TONES
from drtcalc.templates.project.examples.house import HOUSE
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.workbook import assemble
from support.libreoffice import libreoffice  # noqa: F401

K, REMARKS = "Summary!A5", "Summary!A7"
H_T, A_T = "Summary!B14", "Summary!B16"
ROOM = Room(6, 3, 1, 7, 2, 2, 16, 5)  # the envelope ends at row 20, the constructions at 51


@pytest.fixture(scope="module")
def opened(libreoffice, tmp_path_factory):  # noqa: F811
    file = tmp_path_factory.mktemp("editing") / "house.xlsx"
    file.write_bytes(assemble(HOUSE, "en", room=ROOM).finish())
    with libreoffice.open(file) as book:
        yield book, book[H_T]


@pytest.fixture
def book(opened):
    """The house, with every edit undone afterwards."""
    book, before = opened
    yield book
    book.run("while book.UndoManager.isUndoPossible(): book.UndoManager.undo()")
    assert book[H_T] == pytest.approx(before)


def insert(book, sheet, row, count=1):
    book.run(f"book.Sheets[{sheet!r}].Rows.insertByIndex({row - 1}, {count})")


def copy_rows(book, sheet, first, last, to):
    book.run(
        f"sheet = book.Sheets[{sheet!r}]\n"
        f"rows = sheet.getCellRangeByName('A{first}:FZ{last}').RangeAddress\n"
        f"sheet.copyRange(sheet.getCellRangeByName('A{to}').CellAddress, rows)"
    )


def sort(book, sheet, last_row):
    """By name, under the header."""
    book.run(
        f"""
import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.table import TableSortField
fields = uno.Any("[]com.sun.star.table.TableSortField", (TableSortField(IsAscending=True),))
header = PropertyValue(Name="ContainsHeader", Value=True)
how = PropertyValue(Name="SortFields", Value=fields), header
book.Sheets[{sheet!r}].getCellRangeByName("A4:FZ{last_row}").sort(how)
"""
    )


def shown(book, name, row):
    """The cell in a row of a named column."""
    cell = f"book.NamedRanges[{name!r}].ReferredCells"
    return book.run(
        f"cells = {cell}\n"
        f"cell = cells.Spreadsheet.getCellByPosition(cells.RangeAddress.StartColumn, {row - 1})\n"
        "result = cell.getDataArray()[0][0]"
    )


def coloured(book, tone, folder):
    """What the cells of that colour show, as LibreOffice draws them."""
    book.run(
        "from com.sun.star.beans import PropertyValue\n"
        "html = PropertyValue(Name='FilterName', Value='HTML (StarCalc)')\n"
        f"book.storeToURL({(folder / 'book.html').as_uri()!r}, (html,))"
    )
    page = (folder / "book.html").read_text(encoding="utf-8")
    cells = re.findall(rf'<td[^>]*bgcolor="#{TONES[tone][1]}"[^>]*>(.*?)</td>', page, re.DOTALL)
    return [re.sub("<.*?>", "", cell) for cell in cells]


def test_the_first_edit_reaches_the_verdicts(book):
    """Calc opens a file with its arrays still to be calculated. This test must come first."""
    book["Project!B7"] = "2012-06-01"
    assert shown(book, "out_envelope_U_max", 5) == book["Constructions!O5"] == 0.32


@pytest.mark.parametrize(
    ("cell", "value", "named"),
    [
        ("Envelope!D5", None, "Envelope, row 5 (Front wall): Give either length and height"),
        (
            "Envelope!C5",
            "10,5",
            '(Front wall): "10,5" is not a number. The decimal sign here is "."',
        ),
        ("Envelope!C5", -1, "Envelope, row 5 (Front wall): Give a number above 0."),
        ("Envelope!C5", "=1/0", "Envelope, row 5 (Front wall): No result"),
        ("Envelope!B16", "Sl*", "Envelope, row 16 (Ground floor): No construction or window"),
        ("Envelope!A16", "gables ", "Envelope, row 12 (Gables): This name is used twice."),
        ("Envelope!A16", "Total floor", "row 16 (Total floor): This row is named like a total"),
        ("Envelope!F7", 40, "Envelope, row 5 (Front wall): Its openings are larger"),
        ("Envelope!G7", "Porch", "row 7 (Front windows): No row of the envelope"),
        ("Envelope!E7", 5, "row 7 (Front windows): This window has its own size"),
        ("Envelope!E19", 5, "Envelope, row 19: Pick a construction"),
        ("Envelope!E30", 5, "Envelope, row 30: This row lies under the closing line"),
        ("Constructions!B11", 12000, "Constructions, row 11 (Cavity wall): Give d in millimetres"),
        ("Constructions!H10", None, "Constructions, row 10 (Cavity wall): "),
        ("Constructions!A11", "PIR boad", "Constructions, row 11 (Cavity wall): "),
        ("Constructions!E21", None, "Constructions, row 21 (Pitched roof): Pick what it faces."),
        ("Constructions!B41", 100, "Constructions, row 37: Give it a name."),
        ("Constructions!M5", 0.1, "Constructions, row 5 (Cavity wall): A formula was overwritten"),
        ("Constructions!O8", 5, "Constructions, row 5 (Cavity wall): A formula was overwritten"),
        ("Ground!D7", None, "Ground, row 7 (Slab): P is required"),
        ("Ground!B5", "Floor over a cellar, simplified", "(Ground floor): Pick the cellar"),
        ("Ground!B7", 8, "(Ground floor): This area is larger than the A of the whole floor"),
        ("Windows!A8", "Slab", "Ground, row 5 (Slab): This name is used twice."),
        ("Windows!E5", 1800, "Windows, row 5 (Living room window): Give lengths in metres"),
        ("Windows!N5", 60, 'The decimal sign here is "."'),  # as after typing 0,060
        ("Windows!I5", 1, "Windows, row 5 (Living room window): Give the width of"),
        ("Windows!AF6", None, "Windows, row 6 (Bedroom window): Say if the shutter"),
        ("Materials!B5", None, "Materials, row 5 (PIR board): Give either λ or R"),
        ("Spaces!A5", "Garage", "Spaces, row 5 (Garage): Pick its kind"),
        ("Nodes!J5", None, "Nodes, row 5 (Stone thresholds): Give one of these"),
        ("Nodes!J5", 250, "Nodes, row 5 (Stone thresholds): psi = 250"),
        ("Nodes!L7", "Metal", "Nodes, row 7 (Brick supports): Give z"),
        ("Project!B10", None, "Project, row 10: Give the protected volume."),
    ],
)
def test_a_bad_row_withholds_K_and_is_named(book, cell, value, named):
    book[cell] = value
    assert book[K] == "K withheld"
    assert named in book[REMARKS]
    assert not re.search(r"Row \d|\(\d+\)", book[REMARKS])


def test_the_faulty_cell_turns_red_and_a_doubted_one_amber(book, tmp_path):
    book["Constructions!B11"], book["Envelope!D5"], book["Ground!D7"] = 12000, "5,6", -36
    book["Constructions!H26"], book["Constructions!K26"] = None, None
    book["Constructions!L26"], book["Constructions!N26"] = None, None
    book["Constructions!A26"], book["Constructions!C26"] = "Wool between rafters", 0.035
    assert coloured(book, "bad_input", tmp_path) == ["12000", "-36", "5,6"]
    assert len(coloured(book, "doubt_input", tmp_path)) == 1
    assert book["Constructions!A6"].startswith("Row 11 (PIR board): Give d in millimetres")


def test_a_doubt_leaves_K_and_goes_once_it_is_answered(book):
    book["Constructions!O11"] = None
    assert book[K] != "K withheld"
    assert book[REMARKS].startswith("Constructions, row 11 (Cavity wall): ")
    assert book["Constructions!A6"].startswith("Row 11 (PIR board): ")
    book["Constructions!O11"] = "none"
    assert book[REMARKS] == "No row to mend, and no doubt."


def test_a_doubt_about_a_floor_names_the_row_of_its_sizes(book):
    book["Ground!D7"] = 300
    assert book[REMARKS].startswith("Ground, row 7 (Slab): ") and book[K] != "K withheld"
    book["Ground!P7"] = "yes"
    assert book[REMARKS] == "No row to mend, and no doubt."


def test_option_A_doubts_a_house_without_a_foundation(book):
    book["Project!B11"] = "A: detailed method"
    assert "no node is a foundation junction" in book[REMARKS] and book[K] != "K withheld"


def test_a_layer_reads_either_decimal_sign_and_a_unit(book):
    before = book[H_T]
    book["Constructions!B25"], book["Constructions!B11"] = "12,5", "12 cm"
    assert book[H_T] == pytest.approx(before)


@pytest.mark.parametrize(
    ("cell", "value", "warning"),
    [
        ("Envelope!D5", 560, "The envelope is very large"),
        ("Project!B10", 5680, "The envelope is too small"),
        ("Nodes!B5", 7000, "The nodes make up over half"),
        ("Envelope!B10", "Bedroom window", "Not used in the envelope: Garden window"),
    ],
)
def test_what_is_unlikely_gives_a_warning(book, cell, value, warning):
    book[cell] = value
    assert book[K] != "K withheld" and book[REMARKS].startswith(warning)


def test_a_row_pasted_as_values_is_named(book):
    book.run(
        "row = book.Sheets['Envelope'].getCellRangeByName('A9:FZ9')\nrow.DataArray = row.DataArray"
    )
    assert "Envelope, row 9: A formula was overwritten" in book[REMARKS]


def test_a_name_is_found_whatever_its_case_and_spaces(book):
    before = book[H_T]
    book["Materials!A5"], book["Constructions!A11"] = "PIR", "pir\N{NO-BREAK SPACE}"
    assert book[H_T] == pytest.approx(before)  # and not the default λ of PIR
    book["Envelope!A12"], book["Envelope!G13"] = "Pignon d'ouest", "Pignon d’ouest"
    assert book[H_T] == pytest.approx(before)


def test_K_needs_no_region_and_a_verdict_says_why_it_is_undecided(book):
    before = book[K]
    book["Project!B7"] = "1990-01-01"
    assert book[K] == before and book["Summary!E6"].startswith("Undecided: No limit is on record")
    book["Project!B6"] = None
    assert book[K] == before and book["Summary!E6"] == "Undecided: give region and date"


def test_the_simplified_method_is_for_all_windows_or_none(book):
    book["Windows!D5"] = "Simplified (§8.5)"
    assert "has no use for that value" in book[REMARKS]
    book["Windows!H5"] = None
    assert "for all windows of a building" in book[REMARKS]
    for row in (6, 7):
        book[f"Windows!D{row}"], book[f"Windows!H{row}"] = "Simplified (§8.5)", None
    # Eq. 92: 0.7·U_g + 0.3·U_f + 3·Ψ_g
    assert shown(book, "out_envelope_U", 7) == pytest.approx(0.7 * 1.0 + 0.3 * 1.4 + 3 * 0.06)


def test_a_failing_floor_is_named_and_told_what_to_add(book):
    book["Ground!B15"] = 20
    assert book["Summary!E6"].startswith("Fails: Ground floor (row 16)")
    assert book["Ground!M10"].startswith("Fails")
    book["Ground!B15"] = 20 + book["Ground!P5"]
    assert book["Ground!M10"].startswith("Complies") and book["Ground!P5"] == ""


def test_the_users_own_limits_replace_ours(book):
    book["Limits!B5"], book["Project!B12"] = 0.15, 10
    assert book["Limits!A5"] == "Wall" and book["Constructions!O5"] == 0.15
    assert book["Constructions!M6"].startswith("Fails")
    assert book["Summary!E5"] == f"Fails: {book[K]} > K10 (your own limit)"


def test_a_row_of_the_envelope_can_have_a_state_of_its_own(book):
    book["Project!B9"], book["Constructions!G5"] = "renovation", "kept"
    book["Envelope!I9"] = "new"
    assert shown(book, "out_envelope_verdict", 5).startswith("No limit")
    assert shown(book, "out_envelope_verdict", 9).startswith("Complies")
    book["Project!B6"], book["Envelope!I14"] = "Flanders", "insulated inside"
    assert book[REMARKS].startswith("Envelope, row 14 (Roof): ") and book[K] != "K withheld"


def test_sorting_changes_no_result(book):
    before = book[H_T]
    for sheet, last_row in (("Envelope", 20), ("Windows", 11), ("Nodes", 9), ("Materials", 10)):
        first = book[f"{sheet}!A5"]
        sort(book, sheet, last_row)
        assert book[f"{sheet}!A5"] != first
        assert book[H_T] == pytest.approx(before)


def test_an_inserted_row_is_named_until_it_has_its_formulas(book):
    H, A = book[H_T], book[A_T]
    insert(book, "Envelope", 21)
    insert(book, "Envelope", 5)
    assert book[H_T] == pytest.approx(H)
    book["Envelope!B22"] = "Cavity wall"
    assert "Envelope, row 22: This row lacks its formulas" in book[REMARKS]
    copy_rows(book, "Envelope", 20, 20, 22)
    book["Envelope!B22"], book["Envelope!E22"] = "Cavity wall", 10
    assert book[A_T] == pytest.approx(A + 10)


def test_an_inserted_layer_is_named_until_it_has_its_formulas(book):
    R = book["Ground!H5"]
    insert(book, "Ground", 14)
    book["Ground!A14"] = "Mat"
    assert "Ground, row 5 (Slab): An inserted layer lacks" in book[REMARKS]
    copy_rows(book, "Ground", 20, 20, 14)
    book["Ground!A14"], book["Ground!B14"], book["Ground!C14"] = "Mat", 20, 0.04
    assert (book["Ground!H5"], book["Ground!F14"]) == pytest.approx((R + 0.5, 0.5))
    assert book[K] != "K withheld"


def test_a_copied_block_is_a_new_construction(book):
    H = book[H_T]
    copy_rows(book, "Constructions", 4, 19, 53)
    book["Constructions!A54"], book["Constructions!B60"] = "Thin wall", 60
    book["Envelope!B12"] = "Thin wall"
    extra = 108.56 * (book["Constructions!M54"] - book["Constructions!M5"])
    assert extra > 10 and book[H_T] == pytest.approx(H + extra)
    assert book["Constructions!M55"].startswith("Fails")


def test_a_node_is_calculated_from_the_constructions_and_follows_them(book):
    H = book[H_T]
    for column, value in zip(
        "ABDE", ("Corners", 22.4, "Outside corner", "cavity wall"), strict=True
    ):
        book[f"Nodes!{column}8"] = value
    psi, limit = (shown(book, f"out_nodes_{key}", 8) for key in ("psi", "psi_lim"))
    # By outside dimensions, a corner counts the wall twice over about its own thickness.
    assert -2 * 0.39 * book["Constructions!M5"] < psi < 0 and limit == -0.10
    assert 0.7 < shown(book, "out_nodes_tau", 8) < 1
    assert shown(book, "shown_nodes_message", 8).startswith("Complies" if psi <= limit else "Fails")
    assert book[H_T] == pytest.approx(H + 22.4 * (psi - limit))
    book["Constructions!B11"] = 60
    assert shown(book, "out_nodes_psi", 8) < psi
    book["Nodes!E8"] = "Shed wall"
    assert "Nodes, row 8 (Corners): No construction has this name." in book[REMARKS]


def test_the_lists_offer_the_users_own_names(book):
    def offered(cell):
        sheet, address = cell.split("!")
        formula = book.run(
            f"result = book.Sheets[{sheet!r}].getCellRangeByName({address!r}).Validation.Formula1"
        )
        book["Project!E1"] = f'=TEXTJOIN("|";0;{formula})'
        return book["Project!E1"].split("|")

    items = offered("Envelope!B20")
    assert items[:3] == ["Cavity wall", "Pitched roof", "Slab"] and items[-1] == "Front door"
    assert offered("Envelope!G20") == ["Front wall", "Back wall", "Gables", "Roof", "Ground floor"]
    materials = offered("Constructions!A45")
    assert materials[3:5] == ["Sprayed PUR", "Air layer"] and materials.index("Lead") > 25
