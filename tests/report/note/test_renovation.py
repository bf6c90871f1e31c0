"""The note of a project of format 2: states, a tapered roof, defaults and calculated nodes."""

import re
from math import log

import pytest

from drtcalc import catalog, project
from drtcalc.report.note import note_page
from drtcalc.report.page import number
from support.notes import of_class, parsed, words
from support.project_cells import calculated
from support.renovation import RENOVATION

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def pages():
    """In each language, of the workbook in English."""
    read = project.read(calculated(RENOVATION))
    assert read.entries == RENOVATION
    return {x: parsed(note_page(read.calculation, "a.xlsx", x, read)) for x in ("en", "fr", "nl")}


def test_the_nature_of_works_and_each_state(pages):
    page = pages["fr"]
    kept, new, *_ = map(words, of_class(page, "elements")[0].findall("tr"))
    assert "Nature des travaux rénovation" in words(of_class(page, "facts")[0])
    assert kept.startswith("A1 · M1 conservé") and "Pas d'exigence" in kept
    assert "Conforme" in new
    assert "Non conforme : T2; F2" in words(of_class(page, "verdicts")[0])


def test_a_tapered_roof_shows_its_mean_and_its_parts(pages):
    roof = next(c for c in of_class(pages["en"], "construction") if "T1" in words(c.find(".//h3")))
    R_0, R_1, R_2 = (
        0.10 + 0.18 / 1.7 + 0.1 / 0.022 + 0.008 / 0.23 + 0.04,
        0.06 / 0.022,
        0.08 / 0.022,
    )
    rectangle = log(1 + R_1 / R_0) / R_1  # Eq. 15
    triangle = 2 / R_2 * ((1 + R_0 / R_2) * log(1 + R_2 / R_0) - 1)  # Eq. 16
    assert f"U = {number(0.8 * rectangle + 0.2 * triangle, 2)} " in words(
        of_class(roof, "heading")[0]
    )
    assert f"rectangle 16.00 100 160 {number(rectangle, 3)}" in words(roof)
    assert f"At its thinnest {number(1 / R_0, 2)}" in words(roof)


def test_what_is_not_used_is_named_and_not_worked_out(pages):
    assert words(pages["en"].find("body")).count("M9") == 1
    assert "M9" in words(pages["en"].get_element_by_id("doubts"))


def test_each_calculated_node_is_drawn(pages):
    nodes = of_class(pages["nl"], "node")
    assert [words(node.find(".//h3")).split()[-1] for node in nodes] == ["N1", "N2"]
    assert all(node.find(".//svg") is not None and "Ψlim" in words(node) for node in nodes)


@pytest.mark.parametrize("language", ["fr", "nl"])
def test_no_plumbing_and_no_English(pages, language):
    text = words(pages[language].find("body"))
    english = "flow|boundary|width|inside|edge|shape|the|wall|roof|row|kept|Mean|Fails|concrete"
    assert re.findall(rf"\b(?:{english})\b", text.replace("_", " ")) == []
    assert [name for name in re.findall(r"\w+_[a-z]{3,}\w*", text) if catalog.lookup(name)] == []
