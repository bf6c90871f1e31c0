"""The note of the project template, and its row in a batch."""

from dataclasses import replace
from pathlib import Path

import pytest

from drtcalc.recalc import calculate
from drtcalc.report.batch.rows import DONE, INCOMPLETE, row_of, summed_up
from drtcalc.report.note import note_page
from drtcalc.templates.project import summary
from drtcalc.templates.project.house import HOUSE
from drtcalc.templates.project.workbook import assemble
from support.notes import of_class, parsed, words

EXAMPLE = Path(__file__).parents[3] / "workbooks" / "example-house.xlsx"
# 10 m by 8 m: façades 2 × 56, gables 2 × 56.8, roof 2 × 50 and floor 80
A_T = 405.6


def test_the_example_house_in_another_language():
    calculation = calculate(EXAMPLE)
    project = summary.read(calculation)
    page = parsed(note_page(calculation, EXAMPLE.name, "fr", project))
    row = summed_up(calculation, project, "nl")
    assert page.findtext(".//h1") == "Example house"
    assert (row.status, row.values["A_T"], row.values["region"]) == (DONE, A_T, "Wallonië")
    assert row.values["K_verdict"].startswith("Voldoet: ")
    K = row.values["K"]
    assert K == round(100 * row.values["H_T"] / A_T / ((568 / A_T + 2) / 3))
    assert f"Conforme : K{K} ≤ K35" in words(page.get_element_by_id("summary"))

    titles = [words(each.find(".//h3")) for each in of_class(page, "construction")]
    assert titles == ["3.1 Cavity wall", "3.2 Pitched roof", "3.3 Slab"]
    elements = of_class(page, "elements")[0].findall("tr")
    assert [words(each[-1]).split()[0] for each in elements] == ["Conforme"] * len(HOUSE.envelope)
    assert (
        words(page.find("body")).count("Back bedrooms") == 1
    )  # though five calls read the envelope
    assert "Bedroom window" in words(of_class(page, "series")[0])
    shares = [float(words(each[-1]).split()[0]) for each in of_class(page, "losses")[0]]
    assert sum(shares) == pytest.approx(100, abs=len(shares) / 2)


def test_a_refused_layer_withholds_the_K_level(note, tmp_path):
    wall, *others = HOUSE.constructions
    thick = replace(wall, layers=[{"material": "PIR board", "d": 120}])
    done = note(assemble(replace(HOUSE, constructions=[thick, *others]), "nl").draft())
    top = words(done.page.get_element_by_id("summary"))
    assert (done.code, done.page.get("lang")) == (1, "nl")
    assert "Geen K-peil" in top
    assert "Cavity wall" in top
    assert " Cavity wall layers: " in words(of_class(done.page, "faults")[0])
    assert "2 PIR board 120 " in words(of_class(done.page, "grid")[0])
    assert of_class(done.page, "losses") == []
    row = row_of(tmp_path / "book.xlsx", summary.read, "en")
    assert (row.status, row.values["K"], "d = 120" in row.message) == (INCOMPLETE, None, True)


def test_the_projects_warnings_reach_the_note_and_the_batch():
    calculation = calculate(EXAMPLE)
    project = replace(summary.read(calculation), warnings=("Is the volume right?",))
    page = parsed(note_page(calculation, EXAMPLE.name, "en", project))
    assert "Is the volume right?" in words(page.get_element_by_id("summary"))
    row = summed_up(calculation, project, "en")
    assert (row.status, row.message) == (DONE, "Is the volume right?")
