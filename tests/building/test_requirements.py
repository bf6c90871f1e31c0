"""Limits and verdicts. The limits are those of the public guides named in docs/building.md."""

import datetime
from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError, tables
from drtcalc.building.keywords import BETWEEN_UNITS, FACES, KIND, REGION, STATE, USE, WORKS
from drtcalc.building.node_values import NODE_TYPE
from drtcalc.ground.reduction import SPACE
from drtcalc.inputs import normalise

NOW = ("Flanders", "2019-01-18")
UNVERIFIED = " (limit value to be confirmed)"
HEADER = ["kind", "A", "U", "count", "U_g", "faces"]


def envelope(*rows, where=NOW):
    return drt.check_envelope([HEADER, *rows], *where)


@pytest.mark.parametrize("keyword", [KIND, FACES, NODE_TYPE, SPACE, REGION, USE, WORKS, STATE])
def test_no_spelling_has_two_meanings(keyword):
    meanings = Counter(
        form
        for key, forms in keyword.spellings.items()
        if key != BETWEEN_UNITS[0]  # it also lists the words of the two narrower kinds
        for form in {*map(normalise, [key, *forms])}
    )
    assert [form for form, count in meanings.items() if count > 1] == []


def test_every_period_has_every_kind_and_every_limit_a_tag():
    rows = tables.load("U_max").rows
    for period in {(row["region"], row["from"]) for row in rows}:
        kinds = {row["kind"] for row in rows if (row["region"], row["from"]) == period}
        assert len(kinds - {"rooflight", "floor between units"}) == 12
        assert kinds <= set(KIND.spellings)
    tags = {row["tag"] for row in rows + tables.load("K_max").rows}
    assert tags == {"two sources", "one source", "from memory"}


@pytest.mark.parametrize(
    ("kind", "region", "date", "faces", "limit"),
    [
        ("mur", "Bruxelles", "31/12/2013", None, 0.4),
        ("mur", "Bruxelles", 41640, None, 0.24),  # 1 January 2014
        ("raam", "Vlaanderen", datetime.date(2015, 12, 31), None, 1.8),
        ("raam", "Vlaanderen", "2016-01-01", None, 1.5),
        ("muur", "Vlaanderen", "2014-12-31", "AVR", 1.0),
        ("muur", "Vlaanderen", "2015-01-01", "AVR", 0.6),
        ("between units", "Flanders", "2017-12-31", None, 1.0),
        ("between units", "Flanders", "2018-01-01", None, 0.6),
        ("woningscheidende wand", "Flanders", "2018-01-01", None, 0.6),
        ("woningscheidende vloer", "Flanders", "2018-01-01", None, 1.0),
        ("mur entre unités", "Wallonia", "2022-01-01", None, 1.0),
        ("party wall", "Flanders", "2013-12-31", "outside", 0.32),
        ("party wall", "Flanders", "2014-01-01", "outside", 1.0),
        ("party wall", "Flanders", "2015-01-01", "outside", 0.6),
        ("party wall", "Flanders", "2015-01-01", "ground", 0.6),
        ("party wall", "Flanders", "2015-01-01", "unheated", 0.24),
        ("party wall", "Wallonia", "2015-01-01", "outside", 0.24),
        ("floor", "Wallonia", "2011-01-01", "unheated", 0.6),
        ("floor", "Flanders", "2011-01-01", "unheated", 0.4),
        ("toiture", "Wallonie", "31/05/2012", None, 0.3),
        ("toiture", "Wallonie", "01/06/2012", None, 0.27),
        ("vitrage", "Wallonie", "2015-01-01", None, 1.1),
        ("floor", "Flanders", "2008-01-01", None, 0.6),
        ("floor", "Flanders", "2008-01-01", "cellar", 0.4),
        ("coupole", "Flanders", "2016-01-01", None, 2.0),
        ("coupole", "Wallonia", "2015-01-01", None, 1.8),
    ],
)
def test_U_max(kind, region, date, faces, limit):
    assert drt.U_max(kind, region, date, faces) == limit


@pytest.mark.parametrize(
    ("name", "arguments", "reason"),
    [
        ("U_max", ("wall", "Brussels", "2008-07-01"), "before 2008-07-02"),
        ("U_max", ("wall", "Brussels", 2016), "not a date"),
        ("U_max", ("wall", "Brussels", "2015-01-01", "ground"), "There is: R_min"),
        ("R_min", ("floor", *NOW, "ground"), "no R_min"),
        ("K_max", NOW, "S-level"),
        ("K_max", ("Brussels", "2010-01-01", "industrial"), "No K limit"),
        ("check_element", ("wall", None, 0.2, "Flanders"), "region and the date"),
        ("check_envelope", ([["A", "U"], [10, 0.2]], *NOW), "Row 2.*kind"),
        ("check_envelope", ([["kind", "A", "U"], ["M1", 10, 0.2]], *NOW), "not known"),
    ],
)
def test_refusals(name, arguments, reason):
    with pytest.raises(DRTError, match=reason):
        getattr(drt, name)(*arguments)


def test_K_limits():
    assert drt.K_max("Brussels", "2010-01-01", ["logement", "école"]) == [40, 45]
    assert drt.K_max("Flanders", ["2011-12-31", "2012-01-01"]) == [45, 40]
    assert drt.K_max("Wallonia", "2021-01-01", ["woning", "industrie"]) == [35, 55]
    assert drt.check_K(35.4, "Wallonia", "2021-01-01") == "Complies: K35 ≤ K35"
    assert drt.check_K(50, *NOW) == "No limit"
    assert drt.check_K(50, "Brussels", "2015-01-01", "school") == "No limit (to be confirmed)"
    shops = ["commerce", "hôpital", "winkel", "hotel", "sporthal"]
    assert drt.K_max("Wallonia", "2014-01-01", shops) == [35] * 5


@pytest.mark.parametrize(
    ("arguments", "more", "verdict"),
    [
        (("wall", None, 0.245, *NOW), {}, "Fails: U = 0.25 > 0.24"),
        (("wall", "unheated", 0.35, *NOW), {"b": 0.7}, "Fails: b·U = 0.25 > 0.24"),
        (("wall", "ground", 0.2, *NOW), {}, "Complies: U = 0.20 ≤ 0.24"),
        (("glass blocks", None, 2, *NOW), {}, "Complies: U = 2.00 ≤ 2.00" + UNVERIFIED),
        (("window", None, 1.4, *NOW), {"U_g": 1.149}, "Complies: U = 1.40 ≤ 1.50; U_g = 1.1 ≤ 1.1"),
        (("glazing", None, 1.12, *NOW), {}, "Complies: U_g = 1.1 ≤ 1.1"),
        (("glazing", None, 1.15, *NOW), {}, "Fails: U_g = 1.2 > 1.1" + UNVERIFIED),
        (("between units", None, 0.6, *NOW), {}, "Complies: U = 0.60 ≤ 0.60"),
        (
            ("between units", None, 0.8, *NOW),
            {},
            "Undecided: U = 0.80 > 0.60 for a wall; U = 0.80 ≤ 1.00 for a floor" + UNVERIFIED,
        ),
        (("between units", None, 1.1, *NOW), {}, "Fails: U = 1.10 > 1.00" + UNVERIFIED),
        (("wall between units", None, 0.8, *NOW), {}, "Fails: U = 0.80 > 0.60"),
        (("floor between units", None, 0.8, *NOW), {}, "Complies: U = 0.80 ≤ 1.00" + UNVERIFIED),
        (("door", "heated", 3, *NOW), {}, "No limit"),
        (("floor", "ground", 0.3, "Flanders", "2015-06-01"), {}, "Complies: U = 0.30 ≤ 0.30"),
        (
            ("floor", "ground", 0.35, "Flanders", "2015-06-01"),
            {"R": 1.745},
            "Complies: R = 1.75 ≥ 1.75" + UNVERIFIED,
        ),
        (
            ("floor", "ground", 0.35, "Flanders", "2015-06-01"),
            {},
            "Fails: U = 0.35 > 0.30; R is not given",
        ),
        (("wall", "cellar", 0.1, "Flanders", "2015-06-01"), {}, "Undecided: R is not given"),
        (("window", None, 1.4, *NOW), {}, "Complies: U = 1.40 ≤ 1.50; U_g not checked"),
        (("window", None, 1.4, *NOW), {"U_g": 1.3}, "Fails: U_g = 1.3 > 1.1" + UNVERIFIED),
        (
            ("window", None, 1.6, *NOW),
            {"U_g": 1},
            "Undecided: U = 1.60 > 1.50; the mean of all windows decides; U_g = 1.0 ≤ 1.1",
        ),
    ],
)
def test_one_element(arguments, more, verdict):
    assert drt.check_element(*arguments, **more) == verdict


def test_an_unverified_verdict_says_so_in_every_language():
    found = drt.check_element("mur", None, 0.2, "Bruxelles", "2022-01-01", ["fr", "nl"])
    assert found == [
        "Conforme : U = 0,20 ≤ 0,24 (valeur limite à confirmer)",
        "Voldoet: U = 0,20 ≤ 0,24 (grenswaarde nog te bevestigen)",
    ]


def test_windows_are_judged_by_their_weighted_mean_without_shutters():
    assert envelope(["window", 1, 1.9, 2, 1], ["window", 8, 1.4, 1, 1]) == "Complies"
    assert envelope(["window", 1, 1.9, 3, 1], ["window", 8, 1.4, 1, 1]).startswith("Fails: Mean")
    shuttered = [{"kind": "window", "A": 10, "U": 1.4, "U sans volet": 1.6}]
    assert drt.check_envelope(shuttered, *NOW).startswith("Fails")


def test_the_2_percent_exemption():
    wall, door = ["wall", 98, 0.2], ["door", 2, 3]
    assert envelope(wall, door) == "Complies: by the 2 % exemption"
    assert envelope(wall, door, where=("Wallonia", "2015-01-01")).endswith("exemption" + UNVERIFIED)
    assert envelope(wall, ["door", 1.01, 3, 2]) == "Fails: door"
    assert envelope(wall, ["door", 2.1, 3], ["party wall", 500, 0.5]) == "Fails: door"
    assert envelope(wall, ["party wall", 1, 0.7]) == "Fails: party wall"


def test_a_failure_is_unverified_only_if_it_needs_an_unverified_limit():
    blocks = ["glass blocks", 20, 2.5]
    assert envelope(["roof", 80, 0.2], blocks) == "Fails: glass blocks" + UNVERIFIED
    assert envelope(["roof", 80, 0.5], blocks) == "Fails: roof; glass blocks"


def test_whole_windows_are_exempted_until_their_mean_passes():
    # With n of the poor ones the mean is (14 + 2.5 n) / (10 + n): 1.50 for one, 1.58 for two.
    good = ["window", 10, 1.4, 1, 1]
    assert "exemption" in envelope(["wall", 87, 0.2], good, ["window", 1, 2.5, 3, 1])
    assert envelope(["wall", 86, 0.2], good, ["window", 1, 2.5, 4, 1]).startswith("Fails")
    assert envelope(["wall", 87, 0.2], good, ["window", 3, 2.5, 1, 1]).startswith("Fails")


def test_an_element_that_cannot_be_judged_leaves_the_envelope_undecided():
    rows = ["wall", 100, 0.2], ["wall", 1, 0.2, 1, None, "ground"]
    assert envelope(*rows, where=("Brussels", "2015-01-01")) == "Undecided: wall"


def test_the_table():
    elements = [
        {"name": "Façade", "kind": "mur", "A": 96, "U": 0.3, "b": 0.8, "faces": "EANC"},
        {"name": "Fenêtre", "A": 2, "U": 1.3, "U_g": 1.0},
        {"name": "Entrée", "kind": "porte", "A": 2, "U": 2.2},
    ]
    table = drt.check_envelope_table(elements, *NOW)
    assert [row[:1] + row[2:5] for row in table[1:]] == [
        ["Façade", 96, 0.24, 0.24],
        ["Fenêtre", 2, 1.3, 1.5],
        ["Entrée", 2, 2.2, 2],
        ["Mean of the windows", 2, 1.3, 1.5],
        ["Failing area", 2, "", ""],
        ["Envelope", "", "", ""],
    ]
    assert table[-1][-1] == "Complies: by the 2 % exemption"


def test_own_limits_replace_ours_and_are_not_doubted():
    own = [["Type", "U max"], ["mur", 0.15], ["vitrage", 0.8]]
    assert drt.check_element("wall", None, 0.2, limits=own) == "Fails: U = 0.20 > 0.15"
    assert drt.check_element("roof", None, 0.2, *NOW, limits=own).startswith("Complies")
    assert drt.check_element("window", None, 1, *NOW, U_g=1, limits=own) == "Fails: U_g = 1.0 > 0.8"
    with pytest.raises(DRTError, match='no row for "roof"'):
        drt.check_element("roof", None, 0.2, limits=own)


@pytest.mark.parametrize("language", ["en", "fr", "nl"])
def test_a_copy_of_our_limits_reads_back_with_its_doubts(language):
    copy = drt.U_limits(*NOW, language)
    found = drt.check_element(["wall", "glass blocks"], None, 0.2, limits=copy)
    assert found == ["Complies: U = 0.20 ≤ 0.24", "Complies: U = 0.20 ≤ 2.00" + UNVERIFIED]
    assert drt.check_element("between units", None, 0.8, limits=copy).startswith("Undecided")


ROWS = st.tuples(
    st.sampled_from(["wall", "window", "door"]),
    st.sampled_from([0.5, 1, 2, 40, 300]),
    st.sampled_from([0.2, 1.3, 1.6, 2.6]),
    st.integers(1, 3),
)


@settings(max_examples=60)
@given(st.lists(ROWS, min_size=1, max_size=7), st.randoms())
def test_the_verdict_does_not_depend_on_the_order_of_rows(rows, random):
    assert envelope(*rows) == envelope(*random.sample(rows, len(rows)))


@pytest.mark.parametrize("name", ["Dalle sur sol", "Dalle de sol", "Vloer op volle grond"])
def test_a_floor_whose_name_puts_it_on_the_ground_is_not_judged_as_over_outdoor_air(name):
    house = [["name", "A", "U", "R"], ["wall", 100, 0.3, None], [name, 80, 0.55, 0.8]]
    row = drt.check_envelope_table(house, "Flanders", "2010-06-01")[2]
    assert row[4:6] == [0.40, 1.0]
    assert row[6].startswith("Fails")


def test_a_floor_without_faces_says_which_limit_it_took():
    assert "over outdoor air" in drt.DRT_message("U_max", "floor", *NOW)


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("Scheidingsmuur", None),
        ("Gemene wand", None),
        ("Woningscheidende wand links", None),
        ("Mur voisin", None),
        ("M2", "mur mitoyen gauche"),
    ],
)
def test_a_likely_party_wall_does_not_slip_into_the_loss_area(name, kind):
    with pytest.raises(DRTError, match="named like a party wall"):
        drt.A_T([["name", "kind", "A"], ["Gevel", None, 100], [name, kind, 80]])


def test_check_K_takes_a_label():
    assert drt.check_K("K36", "Wallonia", "2019-01-18") == "Fails: K36 > K35"


def test_the_tables_of_limits_speak_three_languages():
    assert drt.DRT_table("U_max", "fr")[1][:3] == ["Bruxelles", "2008-07-02", "Fenêtre"]
    assert drt.DRT_table("K_max", "nl")[2][:3] == ["Brussel", "2008-07-02", "kantoor of school"]


@pytest.mark.parametrize("language", ["en", "fr", "nl"])
@pytest.mark.parametrize(("name", "keyword"), [("U_max", KIND), ("K_max", USE)])
def test_the_tables_of_limits_show_the_labels_that_the_functions_take(name, keyword, language):
    for shown, row in zip(drt.DRT_table(name, language)[1:], tables.load(name).rows, strict=True):
        assert shown[0] == REGION.label(row["region"], language)
        assert (keyword.find(shown[2]) or WORKS.find(shown[2])) == (row.get("kind") or row["use"])


def test_the_released_words_for_between_units_name_a_wall_or_a_floor():
    words = ["entre unités", "mur entre unités", "plancher entre unités"]
    assert tuple(map(KIND.find, words)) == BETWEEN_UNITS
    own = [["kind", "U_max"], ["wall between units", 0.5]]
    assert drt.check_element("between units", None, 0.5, limits=own) == "Complies: U = 0.50 ≤ 0.50"


def test_the_limits_fit_the_15_rows_that_released_projects_give_them():
    for row in tables.load("U_max").rows:
        assert len(drt.U_limits(row["region"], row["from"])) <= 15
    before, after = (drt.U_limits("Flanders", date) for date in ("2017-12-31", "2018-01-01"))
    assert [row[0] for row in after[:-1]] == [row[0] for row in before]


def test_a_boundary_wall_loses_heat_but_has_no_part_in_the_exemption():
    def wall(A, U):
        return ["party wall", A, U, 1, None, "outside"]

    assert drt.A_T([HEADER, ["roof", 98, 0.2], wall(60, 0.5)]) == 158
    assert envelope(["roof", 98, 0.2], wall(60, 0.6)) == "Complies"
    assert envelope(["roof", 98, 0.2], wall(1, 0.7)) == "Fails: party wall"
    assert envelope(["roof", 97, 0.2], ["door", 3, 3], wall(60, 0.5)) == "Fails: door"


def test_flemish_rooflights_go_by_a_mean_of_their_own():
    poor, window = ["rooflight", 1, 2.4, 1, 1.4], ["window", 20, 1.0, 1, 1.0]
    assert envelope(poor, ["rooflight", 2, 1.8, 1, 1.4]) == "Complies" + UNVERIFIED
    rows = [poor, ["rooflight", 1, 1.8, 1, 1.4], window]
    assert envelope(*rows) == "Fails: Mean of the rooflights" + UNVERIFIED
    assert "exemption" in envelope(*rows, ["wall", 28, 0.2])
    assert [row[:1] + row[2:5] for row in drt.check_envelope_table([HEADER, *rows], *NOW)[4:6]] == [
        ["Mean of the windows", 20, 1.0, 1.5],
        ["Mean of the rooflights", 2, 2.1, 2.0],
    ]
    assert drt.check_element("rooflight", None, 2.4, *NOW).startswith("Undecided")
    assert drt.check_element("rooflight", None, 2.4, "Flanders", "2013-12-31").startswith("Fails")


@pytest.mark.parametrize(
    ("kind", "faces", "where", "stands_in"),
    [
        ("rooflight", None, ("Wallonia", "2021-06-01"), True),  # the window's
        ("window", None, ("Wallonia", "2021-06-01"), False),
        ("floor", "heated", NOW, True),  # the party wall's 0.6, where a floor may have 1.0
        ("wall", "heated", NOW, False),
        ("floor", "unheated", ("Brussels", "2010-01-01"), True),  # 0.40, where it may be 0.60
        ("floor", "cellar", ("Brussels", "2010-01-01"), False),
        ("floor", "unheated", NOW, False),  # 0.24 either way
    ],
)
def test_a_limit_that_stands_in_for_another_is_flagged(kind, faces, where, stands_in):
    assert drt.check_element(kind, faces, 0.2, *where).endswith(UNVERIFIED) == stands_in
    assert ("stands in" in drt.DRT_message("U_max", kind, *where, faces)) == stands_in


def test_an_own_limit_on_U_g_with_two_decimals_is_tested_at_two():
    own = [["kind", "U_max"], ["glazing", 0.85]]
    found = drt.check_element("glazing", None, [0.85, 0.86], limits=own)
    assert found == ["Complies: U_g = 0.85 ≤ 0.85", "Fails: U_g = 0.86 > 0.85"]


@pytest.mark.parametrize(
    ("poor", "wall", "area"),
    [
        # Beside 10 m² at 1.4, the mean passes while the poor windows add under 1.05 W/K to 1.505·A.
        ([["window", 0.5, 2.5, 6]], 200, 2),  # two may stay: 2 × 0.5 × 0.995
        ([["window", 2, 2.5, 3]], 400, 6),
        # The worst is too large for the 2.5 m² allowed, so four of the small ones go instead.
        ([["window", 3, 1.8, 1], ["window", 0.5, 1.7, 5]], 109.5, 2),
        ([["window", 3, 1.8, 1], ["window", 0.5, 1.7, 5]], 200, 3),
    ],
)
def test_the_area_of_windows_to_exempt(poor, wall, area):
    table = [HEADER, ["wall", wall, 0.2], ["window", 10, 1.4], *poor]
    failing, verdict = drt.check_envelope_table(table, *NOW)[-2:]
    assert failing[2] == area
    assert verdict[-1] == "Complies: by the 2 % exemption; U_g not checked"


def test_the_reason_that_decides_comes_first():
    floor = "floor", "ground", None, "Flanders", "2015-06-01"
    assert drt.check_element(*floor, R=1).startswith("Fails: R = 1.00 < 1.75; U is not given")
    assert drt.check_element(*floor) == "Undecided: U is not given; R is not given"
    both = drt.check_element("floor", "ground", 0.4, "Flanders", "2015-06-01", R=1)
    assert both.startswith("Fails: U = 0.40 > 0.30; R = 1.00 < 1.75")


def test_a_limit_is_explained_with_its_unit():
    for quantity, unit in ("U_max", "W/(m²·K)"), ("R_min", "m²·K/W"):
        steps = drt.DRT_explain("element_limit", quantity, "floor", "ground", "Flanders", 42005)
        assert any(quantity in row and unit in row for row in steps)
