"""drtcalc convert. What is expected is the original's own data, or what the test typed."""

import io

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.comments import Comment
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation

from drtcalc import project
from drtcalc.project.inputs import material_labels
from drtcalc.recalc import calculate, freeze
from support.libreoffice import libreoffice  # noqa: F401
from support.projects import BUNGALOW_V1, HOUSE_V1, TERRACED_V1, sample, typed
from support.raw_workbooks import saved, workbook

slow = pytest.mark.slow


@pytest.fixture
def convert(cli, tmp_path):
    """Run the command on a file's bytes; gives its outcome, with the new project."""

    def run(data, *options):
        source, target = tmp_path / "old.xlsx", tmp_path / "new.xlsx"
        source.write_bytes(data)
        done = cli("convert", source, "-o", target, *options)
        assert (done.err, source.read_bytes()) == ("", data)
        done.data = target.read_bytes()
        done.new = project.read(calculate(done.data))
        return done

    return run


def check_same(old, new):
    assert new.entries == old.entries
    assert (new.stamp.version, new.results.K) == (project.NEWEST, old.results.K)
    assert pytest.approx(old.results.H_T, rel=1e-12) == new.results.H_T


def formula(record, field):
    return record.origin.sources[field].formula


def test_a_Dutch_house_of_format_1_becomes_French(convert):
    done = convert(TERRACED_V1.read_bytes(), "--lang", "fr")
    assert (done.code, done.new.stamp.language) == (0, "fr")
    assert done.out.endswith("new.xlsx est enregistré : K27.\n")
    check_same(sample(TERRACED_V1), done.new)


@slow
def test_through_every_language_and_back(convert):
    # Its PIR now has the name that one of its default materials gets in French.
    name = material_labels("fr")["gypsum plaster"]
    data = typed(HOUSE_V1, {"Materials!A5": name, "Constructions!A11": name})
    old = project.read(calculate(data))
    for language in ("nl", "fr", "en"):
        done = convert(data, "--lang", language)
        check_same(old, done.new)
        assert done.code == 0
        data = done.data


@slow
def test_the_users_formulas_sheets_and_remarks(convert):
    book = openpyxl.load_workbook(BUNGALOW_V1)
    own = book.create_sheet("Constructies")  # which the Dutch template has too
    own.append(["Isolant", 0.14, "=B1*1000", "=Parois!B10", "=result_K+1", "=Calculs!A2+7"])
    own.append(["=non", "=SUM(Enveloppe!C5:C9)"])
    own["A2"].data_type = "s"
    own.add_data_validation(DataValidation("list", formula1="$A$1:$A$2", sqref="A5"))
    chart = BarChart()
    chart.add_data(Reference(own, 2, 1, 2, 2))
    own.add_chart(chart)
    book.defined_names["hauteur"] = DefinedName("hauteur", attr_text="3.2")
    walls, envelope = book["Parois"], book["Enveloppe"]
    walls["B11"], walls["B26"] = "=Constructies!B1", "=B11+0.02"
    walls["F21"] = '=IF(1<2,"extérieur","")'
    walls["B11"].comment = Comment("devis", "")
    envelope["C5"], envelope["D5"] = "=2*(C8+D8)", "=hauteur"
    envelope["E9"] = "=Sol!B7+Calculs!H2"
    envelope["CG5"], book["Projet"]["C3"] = "à vérifier", "dossier 12"
    book["Fenêtres"]["H5"] = '=ROUND(Ug_EN673("4-16-4","argon",0.03),1)'
    data = saved(book)
    old, done = project.read(calculate(data)), convert(data, "--lang", "nl")
    check_same(old, done.new)

    entries, sheet = done.new.entries, done.new.calculation.workbook["Constructies (2)"]
    wall_board, roof_board = (entries.constructions[n].layers[m] for n, m in ((0, 2), (1, 1)))
    cell = wall_board.origin.sources["d"].cell
    assert formula(wall_board, "d") == "='Constructies (2)'!B1*1000"
    assert (roof_board.d, cell.name in formula(roof_board, "d")) == (pytest.approx(0.16), True)
    assert formula(entries.envelope[0], "height") == "=hauteur"
    assert formula(entries.envelope[0], "length").startswith("=2*(")
    assert "Ug_EN673" in formula(entries.windows[0], "U_g")
    assert sheet.rows("A1:F1") == [["Isolant", 0.14, 140, 0.14, old.results.K + 1, 7]]
    assert sheet.rows("A2:B2") == [["=non", 46]] and (2, 1) not in sheet.formulas
    assert {(1, 3), (1, 4), (1, 5), (2, 2)} == sheet.formulas.keys()
    copy = openpyxl.load_workbook(io.BytesIO(done.data))
    assert copy[cell.sheet][cell.name].comment.text == "devis"
    assert copy["Constructies (2)"].data_validations.count == 1

    listed = [line.strip() for line in done.out.partition("origineel\n")[2].splitlines()]
    assert done.code == 1
    assert sorted(line.split()[0].rstrip(":") for line in listed) == [
        *("Constructies!F1", "Enveloppe!CG5", "Enveloppe!E9", "Parois!F21", "Projet!C3", "Uw"),
    ]
    assert "à vérifier" in done.out and "=Sol!B7+Calculs!H2" in done.out


@slow
def test_rows_under_the_closing_line_get_room(convert):
    changes = {}
    for n, row in enumerate(range(5, 20)):  # format 1 has 8 rows for spaces
        changes |= {f"Espaces!A{row}": f"Cave {n}", f"Espaces!B{row}": "espace non chauffé"}
    data = typed(BUNGALOW_V1, changes | {"Parois!J5": 0.1})
    done = convert(data)
    assert project.read(calculate(data)).results.K is None
    assert [space.name for space in done.new.entries.spaces] == [f"Cave {n}" for n in range(15)]
    assert (done.code, done.new.results.K) == (1, sample(BUNGALOW_V1).results.K)
    assert "Parois!J5 n'est pas une case de saisie et reste dans l'original : 0,1" in done.out


@slow
def test_a_frozen_copy_comes_to_life_with_what_was_typed_in_it(convert):
    edit = {"Parois!B11": 0.04}
    done = convert(typed(freeze(calculate(BUNGALOW_V1)).data, edit))
    assert (done.code, done.new.calculation.frozen) == (0, False)
    check_same(project.read(calculate(typed(BUNGALOW_V1, edit))), done.new)
    assert done.new.results.K > sample(BUNGALOW_V1).results.K


@slow
def test_rows_and_columns_inserted_in_LibreOffice(convert, libreoffice, tmp_path):  # noqa: F811
    with libreoffice.open(BUNGALOW_V1) as book:
        book.run(
            "walls, envelope = book.Sheets['Parois'], book.Sheets['Enveloppe']\n"
            "walls.Rows.insertByIndex(10, 2)\n"
            "walls.Rows.insertByIndex(3, 1)\n"
            "envelope.Columns.insertByIndex(2, 1)\n"
            "envelope.Rows.insertByIndex(6, 1)\n"
            "envelope.Name = 'Mon enveloppe'"
        )
        book["Mon enveloppe!C4"], book["Mon enveloppe!C5"] = "Orientation", "sud"
        data = book.save(tmp_path / "saved.xlsx").read_bytes()
    done = convert(data, "--lang", "en")
    check_same(sample(BUNGALOW_V1), done.new)
    assert done.out.splitlines()[1:] == [
        "Not as in the original",
        "  Mon enveloppe!C5 is no input, and stays in the original: sud",
    ]


@slow
def test_a_block_pasted_under_the_last_with_more_layers_than_rows(convert, libreoffice, tmp_path):  # noqa: F811
    with libreoffice.open(BUNGALOW_V1) as book:
        book.run(
            "walls = book.Sheets['Parois']\n"
            "source = walls.getCellRangeByPosition(0, 3, 70, 18).RangeAddress\n"
            "walls.copyRange(walls.getCellByPosition(0, 483).CellAddress, source)\n"
            "walls.Rows.insertByIndex(494, 4)"
        )
        book["Parois!A485"] = book["Enveloppe!B5"] = "Mur épais"
        for row in range(494, 503):
            book[f"Parois!A{row}"], book[f"Parois!B{row}"] = "Bardage", 0.01
            book[f"Parois!C{row}"] = 0.2
        data = book.save(tmp_path / "saved.xlsx").read_bytes()
    done = convert(data)
    wall = done.new.entries.constructions[-1]
    assert (wall.name, len(wall.layers), done.code) == ("Mur épais", 14, 0)
    assert done.new.results.envelope[0].U == done.new.results.constructions[-1].U


@slow
def test_format_2_edited_in_LibreOffice(convert, libreoffice, tmp_path):  # noqa: F811
    first = convert(TERRACED_V1.read_bytes())
    (tmp_path / "first.xlsx").write_bytes(first.data)
    sheet, row, _ = first.new.entries.constructions[0].layers[1].origin.sources["d"].cell
    with libreoffice.open(tmp_path / "first.xlsx") as book:
        book.run(f"book.Sheets['{sheet}'].Rows.insertByIndex({row - 1}, 1)")
        for column, value in zip("ABC", ("Kurk", "=2*10", 0.04), strict=True):
            book[f"{sheet}!{column}{row}"] = value
        data = book.save(tmp_path / "saved.xlsx").read_bytes()
    done = convert(data, "--lang", "en")
    cork = done.new.entries.constructions[0].layers[1]
    assert (done.code, cork.material, cork.d, formula(cork, "d")) == (0, "Kurk", 0.02, "=2*10")
    U = 1 / (0.13 + 0.14 / 0.32 + 0.02 / 0.04 + 0.16 / 0.032 + 0.04)
    assert pytest.approx(U) == done.new.results.constructions[0].U


@slow
def test_what_is_half_filled_arrives_as_it_is(convert):
    changes = {"Parois!B5": "muret", "Parois!B9": "?", "Fenêtres!A7": "+32", "Nœuds!C6": True}
    changes |= {"Fenêtres!D7": "=1/0", "Projet!B4": "rue_x000B_haute"}
    old = project.read(calculate(data := typed(BUNGALOW_V1, changes | {"Projet!B7": "bientôt"})))
    done = convert(data, "--lang", "en")
    assert done.new.entries == old.entries
    assert (done.code, done.new.results.K) == (1, None)
    assert "The K-level is withheld" in done.out and "Not as in the original" not in done.out


@pytest.mark.parametrize("output", ["old.xlsx", "other.xlsx", "new.xlsm"])
def test_no_work_is_overwritten(cli, tmp_path, output):
    files = {"old.xlsx": BUNGALOW_V1.read_bytes(), "other.xlsx": workbook({"A1": 1})}
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    done = cli("convert", tmp_path / "old.xlsx", "-o", tmp_path / output)
    assert (done.code, len(done.err.splitlines())) == (2, 1)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == files


def test_another_workbook_is_refused(cli, tmp_path):
    (tmp_path / "a.xlsx").write_bytes(workbook({"A1": "=R_layer(0.1,0.04)"}))
    done = cli("convert", tmp_path / "a.xlsx", "-o", tmp_path / "b.xlsx", "--lang", "nl")
    assert (done.code, (tmp_path / "b.xlsx").exists()) == (2, False)
    assert "is geen projectwerkmap" in done.err
