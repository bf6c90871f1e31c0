"""The note of a project, and its row in a batch."""

import re

import pytest

from drtcalc import catalog, project
from drtcalc.recalc import calculate, freeze
from drtcalc.report.batch.rows import DONE, INCOMPLETE, row_of, summed_up
from drtcalc.report.note import note_page
from support.notes import of_class, parsed, words
from support.projects import BUNGALOW_V1, HOUSE_V1, TERRACED_V1, sample, typed
from support.raw_workbooks import F, workbook

# 10 m by 8 m: façades 2 × 56, gables 2 × 56.8, roof 2 × 50 and floor 80
A_T = 405.6


def page_of(path, language, short=False):
    read = sample(path)
    return parsed(note_page(read.calculation, "a.xlsx", language, read, short=short))


def test_the_example_house_in_another_language():
    house, page = sample(HOUSE_V1), page_of(HOUSE_V1, "fr")
    row = summed_up(house.calculation, house, "nl")
    assert page.findtext(".//h1") == "Example house"
    assert (row.status, row.values["A_T"], row.values["region"]) == (DONE, A_T, "Wallonië")
    assert row.values["K_verdict"].startswith("Voldoet: ")
    K = row.values["K"]
    assert K == round(100 * row.values["H_T"] / A_T / ((568 / A_T + 2) / 3))
    assert f"Conforme : K{K} ≤ K35" in words(page.get_element_by_id("summary"))

    titles = [words(each.find(".//h3")) for each in of_class(page, "construction")]
    assert titles == ["3.1 Cavity wall", "3.2 Pitched roof", "3.3 Slab"]
    elements = of_class(page, "elements")[0].findall("tr")
    assert [words(each[-1]).split()[0] for each in elements] == ["Conforme"] * 12
    assert words(page.find("body")).count("Back bedrooms") == 1  # five calls read the envelope
    assert "Bedroom window" in words(of_class(page, "series")[0])
    shares = [float(words(each[-1]).split()[0]) for each in of_class(page, "losses")[0]]
    assert sum(shares) == pytest.approx(100, abs=len(shares) / 2)


def test_a_default_that_was_not_taken_is_not_reported():
    text = words(page_of(TERRACED_V1, "en").find("body"))
    assert "Garage Detailed method (Eq. 37). 45.0 8.62 28.46 0.84" in text
    assert "Garage Poort 6.00 4.00 24.00" in text
    assert "Default temperature reduction" not in text and "b = 1" not in text


@pytest.mark.parametrize("language", ["fr", "nl"])
@pytest.mark.parametrize("path", [TERRACED_V1, HOUSE_V1], ids=["terraced", "detached"])
def test_no_plumbing_and_no_English(path, language):
    page, entries = page_of(path, language), sample(path).entries
    text = words(page.find("body"))
    named = [*entries.items(), *entries.envelope, *entries.nodes, *entries.materials]
    users = [each.name for each in named] + ["Clay roof tiles", entries.general.address]
    for name in sorted(users, key=len, reverse=True):
        text = text.replace(name, "")
    english = (
        r"flow|boundary|width|height|inside|count|junctions|spacer|upper|kind|the|TRUE|layer|bricks"
    )
    assert re.findall(rf"\b(?:{english})\b", text.replace("_", " ")) == []
    assert [name for name in re.findall(r"\w+_[a-z]{4,}\w*", text) if catalog.lookup(name)] == []
    assert re.findall(r"\w![A-Z]+\d|\w \(\d+\)", text) == []  # cells, and numbers of rows
    assert all(table.findall("tr") for table in page.iter("table"))


def test_the_short_form_has_the_summary_the_elements_and_the_build_ups():
    page = page_of(HOUSE_V1, "en", short=True)
    assert [words(title) for title in page.iter("h2")] == [
        "1 Summary",
        "2 Elements of the envelope",
        "3 Constructions",
        "4 Windows and doors",
    ]
    assert (len(of_class(page, "layers")), of_class(page, "card")) == (3, [])
    assert {a.get("href")[1:] for a in page.iter("a")} <= set(page.xpath("//@id"))


def test_a_refused_layer_withholds_the_K_level(note, tmp_path):
    done = note(typed(HOUSE_V1, {"Constructions!B11": 120}), "--lang", "nl")
    top = words(done.page.get_element_by_id("summary"))
    assert (done.code, done.page.get("lang")) == (1, "nl")
    assert "Geen K-peil" in top and "Cavity wall" in top
    assert " Cavity wall " in words(of_class(done.page, "faults")[0])
    assert "PIR board 120 " in words(of_class(done.page, "grid")[0])
    assert of_class(done.page, "losses") == of_class(done.page, "signature") == []
    row = row_of(tmp_path / "book.xlsx", project.read, "en")
    assert (row.status, row.values["K"], "d = 120" in row.message) == (INCOMPLETE, None, True)


@pytest.mark.slow
def test_doubts_reach_the_first_page_calc_and_the_batch(note, cli, tmp_path):
    changes = {"Projet!B9": 2560, "Parois!M11": None}  # ten times the volume, and no wall ties
    done = note(typed(BUNGALOW_V1, changes), "--lang", "en")
    volume, ties = map(words, done.page.xpath('//*[@id="summary"]//*[@id="doubts"]//li'))
    assert done.code == 0 and volume.startswith("The envelope is too small")
    assert ties.startswith("Mur creux") and "ties" in ties and "Row" not in ties
    printed = cli("calc", tmp_path / "book.xlsx", "--lang", "en")
    row = row_of(tmp_path / "book.xlsx", project.read, "en")
    assert (printed.code, row.status) == (0, DONE)
    for text in (printed.out, done.out, row.message):
        assert (text.count(volume), text.count(ties.partition(" · ")[2])) == (1, 1)


@pytest.mark.slow
def test_a_frozen_copy_offers_nothing_to_sign(note, tmp_path):
    done = note(freeze(calculate(BUNGALOW_V1)).data, "--lang", "en")
    row = row_of(tmp_path / "book.xlsx", project.read, "en")
    assert (done.code, row.status, of_class(done.page, "signature")) == (1, INCOMPLETE, [])
    assert row.values["K"] == sample(BUNGALOW_V1).results.K
    for text in (done.text, done.out, row.message):
        assert text.startswith("This is a frozen copy: its results were not recalculated")


def test_a_saved_value_that_cannot_be_confirmed_offers_nothing_to_sign(note, tmp_path):
    cells = {"A1": "thick", "A2": F("=LEN(UPPER(A1))/100", 0.2), "A3": F("=R_layer(A2,0.04)", 5)}
    done = note(workbook(cells | {"B1": 2, "B2": F("=B1*2", 3)}))
    row = row_of(tmp_path / "book.xlsx", project.read, "en")
    assert (done.code, row.status, of_class(done.page, "signature")) == (1, INCOMPLETE, [])
    for text in (done.text, row.message):
        assert text.startswith("The results rest on saved values that drtcalc could not confirm")
        assert "A2 (saved 0.2, calculated 0.05)" in text and "B2 (saved 3, calculated 4)" in text
    taken = note(workbook(cells), "--ignore-saved")
    assert (taken.code, len(of_class(taken.page, "signature"))) == (0, 1)
