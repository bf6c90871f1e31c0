"""The note of workbooks that are no template. Expected values are worked out in support.notes."""

import random
import re

import pytest

import drtcalc
from drtcalc import catalog
from drtcalc.recalc import Cell, calculate
from drtcalc.report.note import glaser, note_page
from drtcalc.report.note.wording import ranges, tone
from drtcalc.templates import self_test
from support.notes import ELEMENTS, WALL, book, house, of_class, parsed, words
from support.raw_workbooks import array, workbook


@pytest.fixture(scope="module")
def page():
    return parsed(note_page(calculate(house()), "house.xlsx", "en"))


def card(page, function):
    cards = of_class(page, "card")
    return next(each for each in cards if words(of_class(each, "function")[0]) == function)


def test_a_K_level_call_gives_a_summary(page):
    summary = words(page.get_element_by_id("summary"))
    for expected in ("K25", "V 600.0", "AT 400.0", "C 1.50", "Hg 22.0", "HT 115.9", "Um 0.29"):
        assert expected in summary
    assert "Complies: K25 ≤ K35" in summary
    assert f"drtcalc {drtcalc.__version__}" in words(page.find("body"))


def test_failures_come_first_among_the_verdicts(page):
    verdicts = of_class(of_class(page, "verdicts")[0], "verdict")
    assert [each.get("class").split()[1] for each in verdicts] == ["bad", "good", "good", "good"]
    assert words(verdicts[0]).startswith("Fails: water condenses")  # asked in Dutch by its cell


def test_the_chart_of_the_losses_is_to_scale(page):
    rows = of_class(page, "losses")[0].findall("tr")
    losses = {"Walls": 180 / 5.65, "Windows": 28, "Floor": 22, "Roof": 20, "Construction nodes": 14}
    assert [words(row[0]) for row in rows] == list(losses)
    lengths = [float(row.find(".//rect").get("width")) for row in rows]
    assert lengths == pytest.approx([100 * H / losses["Walls"] for H in losses.values()], abs=0.01)


def test_no_chart_is_made_of_a_table_that_does_not_give_the_K_level(note):
    rows = [*ELEMENTS[:1], *ELEMENTS[2:], ["=H_T(A1:E5,0)"], ["=K_level(138,400,320)"]]
    done = note(book(S=rows))
    assert "K35" in done.text
    assert of_class(done.page, "losses") == []


def test_several_K_levels_are_variants(note):
    done = note(book(S=[["Before", "=K_level(200,400,320)"], ["After", "=K_level(138,400,320)"]]))
    assert re.search("Before S!B1 .* K50 After S!B2 .* K35", done.text)
    assert of_class(done.page, "level") == []


def test_a_result_has_its_inputs_steps_and_clauses(page):
    text = words(card(page, "U_slab"))
    for expected in (
        "A = 100 m² Area of the floor",
        "Eq. 57 B' A / (0.5 × P) = 100 / (0.5 × 40) 5",
    ):
        assert expected in text
    assert "Windows!D4" in text
    assert "build_up = 4-16-4" in words(card(page, "Ug_EN673"))


def test_notes_are_gathered_by_kind(page):
    def listed(kind):
        return words(page.get_element_by_id(f"notes-{kind}").getnext())

    assert "supplement: from memory" in listed("unverified")
    assert "Table 8 has no factor" in listed("reading")
    assert "90 % of gas" in listed("default")
    assert listed("general").count("Party wall") == 1  # though four calls note it


def test_nothing_is_printed_twice(page):
    text = words(page.find("body"))
    assert text.count("d / λ = 0.11 / 0.022") == 1  # three calls read this layer
    assert text.count("100 × Um / ") == 1
    assert len(of_class(page, "construction")) == 3
    assert len(of_class(page, "card")) < len(calculate(house()).calls)


def test_every_link_leads_to_one_place(page):
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {link[1:] for link in page.xpath("//a/@href")} <= set(ids)


def test_calls_alike_share_a_table(page):
    rows = [words(row) for row in of_class(card(page, "Uw_size"), "series")[0].findall("tr")]
    # A_g = 0.38 × 0.58, A_f = 0.48 − A_g and l_g = 2 × (0.38 + 0.58)
    assert rows[2].startswith("W_01 D3 0.6 0.8 0.2204 0.2596 1.92")


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("=R_layer(0.201,0.2)", "1.01 m²·K/W"),  # 1.005, which floats hold as 1.00499...
        ("=U_mean(10,0.245)", "0.25 W/(m²·K)"),
        ("=U_mean(10,0.2449)", "0.24 W/(m²·K)"),
    ],
)
def test_U_and_R_are_rounded_half_up(note, formula, shown):
    assert words(of_class(note(book(S=[[formula]])).page, "value")[0]) == shown


def test_refused_and_uncalculated_cells_are_all_shown(note):
    rows = [
        ["Thick", "=R_layer(140,0.035)"],
        ["Depends", "=1/B1"],
        ["Caught", '=IFERROR(R_layer(0.1,0),"")'],
        ["Circular", "=R_layer(B4,0.04)"],
        ["After", "=B4+1"],
        ["Division", "=1/0"],
        ["Fed", "=R_layer(B6,0.04)"],
        ["Fine", "=R_layer(0.2,0.04)"],
    ]
    done = note(book(S=rows))
    faults = " ".join(map(words, of_class(done.page, "faults")))
    assert done.code == 1
    assert re.search("S!B1 Thick d = 140 is outside .* because of it: S!B2 S!B3 Caught", faults)
    assert re.search("S!B4:B5 Circular, After it is part of a circular", faults)
    assert "S!B6 Division #DIV/0! Without a result because of it: S!B7" in faults
    assert "Some cells have no result" in words(done.page.get_element_by_id("summary"))
    assert "5.00 m²·K/W" in done.text
    assert "S!B1: d = 140" in done.out


@pytest.mark.parametrize(
    ("formula", "is_listed"), [("=MATCH(9,A1:A1,0)", True), ("=IF(A1>0,NA(),1)", False)]
)
def test_the_note_and_calc_list_the_same_N_A(note, formula, is_listed):
    """One that a formula asks for leaves a gap in a chart; a failed look-up is a fault."""
    done = note(book(S=[[0.2, formula], ["=R_layer(A1,0.04)"]]))
    assert ("S!B1" in " ".join(map(words, of_class(done.page, "faults")))) == is_listed
    assert ("S!B1: #N/A" in done.out) == is_listed


def test_a_call_over_a_range_is_a_result_for_each_cell(note):
    cells = {"A1": 0.1, "A2": 140, "A3": 0.2, "B1": array("=R_layer(A1:A3,0.04)", "B1:B3")}
    done = note(workbook(cells))
    assert [words(v) for v in of_class(done.page, "value")] == [
        "2.50 m²·K/W",
        "5.00 m²·K/W",
        "refused",
    ]
    assert words(of_class(done.page, "faults")[0]).startswith("S!B2")


@pytest.mark.parametrize(("d", "shown"), [(100, "0.1"), ("thick", "thick")])
def test_a_refused_table_is_shown_and_not_drawn(note, d, shown):
    done = note(book(S=[*WALL[:2], ["Unobtainium", d], ["=U_layers(A1:D3)"]]))
    assert done.code == 1
    assert words(of_class(done.page, "grid")[0]).endswith(f"3 Unobtainium {shown}")
    assert done.page.xpath("//svg") == []


def test_a_call_in_DRT_explain_counts_and_one_in_DRT_message_does_not(note):
    done = note(book(S=[['=DRT_explain("R_layer",0.2,0.04)'], ['=DRT_message("R_air",0.02)']]))
    assert [words(each) for each in of_class(done.page, "function")] == ["R_layer"]


def test_a_bridge_has_its_result_and_a_pointer(note):
    regions = [["fill", "x1", "x2", "y1", "y2"], ["in", -10, 0, 0, 1000]]
    regions += [["slab", 0, 200, 0, 1000], ["out", 200, 210, 0, 1000]]
    fills = [["name", "lambda", "theta", "Rs"], ["slab", 0.1], ["in", None, 20, 0.13]]
    fills += [["out", None, 0, 0.04]]
    done = note(book(S=[*regions, *fills, ["Flow", '=bridge_flow(A1:E4,A5:D8,"in")']]))
    text = words(card(done.page, "bridge_flow"))
    assert "9.22" in text  # 20 / (0.13 + 2 + 0.04)
    assert "drtcalc bridge" in text


def test_a_function_that_names_a_detail_is_a_result_too(note):
    done = note(book(S=[*WALL, ['=INDEX(detail_flanks("psi_corner",A1:D5),2,2)']]))
    assert [words(each) for each in of_class(done.page, "function")] == ["detail_flanks"]


def many(count):
    rows = [[f"Layer {n}", n / 10_000 + 0.01, f"=R_layer(B{n},0.04)"] for n in range(1, count + 1)]
    rows[-1][1] = 140
    return book(S=rows)


def test_a_long_list_is_cut_and_says_so_but_loses_no_refusal(note):
    done = note(many(400))
    assert len(of_class(done.page, "series")[0].findall("tr")) == 301
    assert "R_layer × 98: S!C302:C399" in words(done.page.get_element_by_id("left-out"))
    assert words(of_class(done.page, "faults")[0]).startswith("S!C400")
    everything = note(many(400), "--all")
    assert len(of_class(everything.page, "series")[0].findall("tr")) == 399
    assert "left-out" not in everything.html


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("fr", ["Note de calcul", "Conforme : K25 ≤ K35", "U = 0,18", "fin janvier"]),
        ("nl", ["Berekeningsnota", "Voldoet: K25 ≤ K35", "U = 0,18", "eind januari"]),
    ],
)
def test_languages(note, language, expected):
    done = note(house(), "--lang", language)
    assert (done.code, done.page.get("lang")) == (0, language)
    assert [text for text in expected if text not in " ".join(done.text.split())] == []
    assert re.findall(r"\b(?:the|and|with|outside)\b", done.text) == []


def test_every_closed_form_can_be_reported(monkeypatch):
    """The self-test workbook calls each function with its documented examples."""
    monkeypatch.setattr(glaser, "MOST_DIAGRAMS", 0)
    solvers = tuple(entry.name for entry in catalog.entries() if entry.solver)
    checks = [c for c in self_test.all_checks() if not any(s in repr(c) for s in solvers)]
    calculation = calculate(self_test.build(checks))
    page = parsed(note_page(calculation, "self-test.xlsx", "nl"))
    called = {call.function for call in calculation.calls if not call.about_another}
    assert len(called) > 0.9 * (len(catalog.entries()) - len(solvers))
    assert {words(each) for each in of_class(page, "function")} == called


def test_careless_calls_of_every_function_are_shown_as_refused(note):
    rng = random.Random(1)
    slips = [
        "",
        '"x"',
        "0",
        "-1",
        "0.5",
        "TRUE",
        "1/0",
        "Z9",
        "T!A1:D5",
        "T!B2:B3",
        "T!F1:G2",
        "{1,2}",
    ]
    names = [entry.name for entry in catalog.entries() if not entry.solver]
    rows = [[f"={name}({','.join(rng.choices(slips, k=rng.randint(0, 6)))})"] for name in names]
    data = book(S=rows, T=WALL)
    done = note(data, "--lang", "fr")
    listed = " ".join(map(words, of_class(done.page, "faults")))
    refusals = calculate(data).refusals
    assert (done.code, len(refusals) > 100) == (1, True)
    assert [r for r in refusals if " ".join(r.reason("fr").split()) not in listed] == []


def test_many_elements_are_charted_by_kind(note):
    rows = [[f"E{n}", ("wall", "roof")[n % 2], 20, 0.2 + 0.1 * (n % 2)] for n in range(20)]
    rows = [["name", "kind", "A", "U"], *rows, ["=K_level(H_T(A1:D21,-10),400,600)"]]
    bars = [words(row) for row in of_class(note(book(S=rows)).page, "losses")[0]]
    assert [bar.split(" W/K")[0].split()[-1] for bar in bars] == ["60.0", "40.0", "−10.0"]


def test_each_outcome_of_a_verdict_has_its_colour(note):
    humidities = {0.5: "good", 0.75: "bad", 0.95: "bad"}
    done = note(book(S=[[f"=surface_verdict(0.7,20,0,{RH})"] for RH in humidities]))
    found = of_class(of_class(done.page, "verdicts")[0], "verdict")
    assert sorted(each.get("class").split()[1] for each in found) == sorted(humidities.values())
    assert tone(None) == ""


def test_cells_are_listed_as_ranges():
    cells = [Cell("A", row, 2) for row in (2, 3, 4, 9)] + [Cell("B", 1, 1), Cell("B", 3, 1)]
    assert ranges(cells) == "A!B2:B4, B9; B!A1, A3"
    assert ranges(cells, 1) == "A!B2:B4 (+3)"
