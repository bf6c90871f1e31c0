"""Nature of the works and state of the elements, after the guides named in docs/building.md."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc as drt
from drtcalc import DRTError, tables
from drtcalc.building.keywords import KIND, REGION, STATE, USE, WORKS
from drtcalc.building.verdicts import split_suffix

FLANDERS, WALLONIA, BRUSSELS = ((r, "2019-06-01") for r in ("Flanders", "Wallonia", "Brussels"))
IN_2014, IN_2015, IN_2016 = (("Flanders", d) for d in ("2014-12-31", "2015-01-01", "2016-01-01"))
HEADER = ["kind", "A", "U", "state", "faces"]
SURE, FLAGGED = False, True


def envelope(*rows, where=FLANDERS, works="renovation"):
    return drt.check_envelope([HEADER, *rows], *where, works=works)


def doubts(*rows, where=FLANDERS, works="renovation", language="en"):
    arguments = [HEADER, *rows], *where, "en", None, works
    return drt.DRT_doubts_in(language, "check_envelope", *arguments)


@pytest.mark.parametrize(
    ("where", "works", "kind", "faces", "state", "limit", "flagged"),
    [
        (FLANDERS, "renovation", "wall", None, "kept", "", SURE),
        (FLANDERS, "renovation", "window", None, "kept", "", SURE),
        (FLANDERS, "renovation", "party wall", None, "kept", "", SURE),
        (FLANDERS, "renovation", "wall", None, "renewed", 0.24, SURE),
        (FLANDERS, "renovation", "wall", None, None, 0.24, SURE),
        (FLANDERS, "renovation", "wall", None, "insulated outside", 0.24, SURE),
        (FLANDERS, "renovation", "wall", None, "insulated inside", "", SURE),
        (FLANDERS, "renovation", "wall", None, "insulated between", 0.24, FLAGGED),
        (FLANDERS, "renovation", "wall", "ground", "insulated outside", 0.24, FLAGGED),
        (FLANDERS, "renovation", "wall", None, "filled cavity", "", SURE),
        (FLANDERS, "IER", "wall", None, "filled cavity", 0.55, SURE),
        (IN_2015, "IER", "wall", None, "filled cavity", 0.55, SURE),
        (IN_2014, "IER", "wall", None, "filled cavity", "", SURE),
        (IN_2014, "renovation", "wall", None, "insulated outside", "", SURE),
        (IN_2014, "renovation", "roof", None, "insulated between", "", SURE),
        (IN_2015, "renovation", "roof", None, "insulated between", 0.24, SURE),
        (IN_2015, "renovation", "wall", None, "insulated outside", 0.24, SURE),
        (FLANDERS, "renovation", "roof", None, "insulated outside", 0.24, SURE),
        (FLANDERS, "renovation", "roof", None, "filled cavity", 0.24, SURE),
        (FLANDERS, "renovation", "roof", None, "insulated inside", "", FLAGGED),
        (FLANDERS, "renovation", "roof", None, "insulated under rafters", "", FLAGGED),
        (IN_2015, "renovation", "floor", "outside", "insulated outside", 0.30, FLAGGED),
        (IN_2016, "renovation", "floor", "outside", "insulated outside", 0.24, FLAGGED),
        (FLANDERS, "renovation", "floor", "outside", "insulated inside", "", FLAGGED),
        (FLANDERS, "renovation", "floor", "cellar", "insulated outside", "", FLAGGED),
        (("Flanders", "2017-03-01"), "change of use", "wall", None, "filled cavity", 0.55, SURE),
        (("Flanders", "2017-02-28"), "change of use", "wall", None, "filled cavity", "", FLAGGED),
        (FLANDERS, "new", "wall", None, "filled cavity", 0.24, SURE),
        (WALLONIA, "renovation", "wall", None, "kept", "", FLAGGED),
        (WALLONIA, "renovation", "wall", None, "filled cavity", 0.24, SURE),
        (WALLONIA, "rénovation importante", "wall", None, "insulated inside", 0.24, SURE),
        (WALLONIA, "renovation", "roof", None, "new", 0.24, FLAGGED),
        (WALLONIA, "change of use", "roof", None, "insulated inside", 0.24, SURE),
        (WALLONIA, "change of use", "roof", None, "kept", "", SURE),
        (BRUSSELS, "URS", "wall", None, "kept", "", SURE),
        (BRUSSELS, "URL", "wall", None, "new", 0.24, SURE),
        (BRUSSELS, "URL", "wall", None, "filled cavity", 0.24, FLAGGED),
    ],
)
def test_the_limit_of_an_element(where, works, kind, faces, state, limit, flagged):
    assert drt.element_limit("U_max", kind, faces, *where, None, works, state) == limit
    verdict = drt.check_element(kind, faces, 1.9, *where, works=works, state=state)
    expected = f"Fails: U = 1.90 > {limit:.2f}" if limit else "No limit"
    assert split_suffix(verdict, "en") == (expected, flagged)


def test_the_limit_for_a_filled_cavity_is_for_dwellings():
    def check(use):
        more = {"works": "deep renovation", "state": "filled cavity", "use": use}
        return drt.check_element("wall", None, 0.6, *FLANDERS, **more)

    assert (check("woning"), check("kantoor")) == ("Fails: U = 0.60 > 0.55", "No limit")


def test_kept_elements_lose_heat_but_have_no_limit():
    rows = ["wall", 100, 1.7, "existant"], ["roof", 50, 0.2, ""]
    assert drt.H_constructions([HEADER, *rows]) == 180
    assert envelope(*rows) == "Complies"
    assert envelope(rows[0]) == "No limit"
    assert envelope(rows[1], [None, 100, 1.7, "bestaand"]) == "Complies"
    assert envelope(*rows, works="UAN") == envelope(*rows, works=None) == "Undecided: wall"


def test_kept_windows_stay_out_of_the_mean():
    assert envelope(["window", 10, 1.4], ["window", 10, 5, "kept"]).startswith("Complies")
    assert envelope(["window", 10, 1.6], ["window", 90, 1, "kept"]) == "Fails: Mean of the windows"


@pytest.mark.parametrize("state", ["kept", "insulated outside"])
def test_only_new_elements_earn_the_exemption(state):
    door, wall = ["door", 2, 3], ["wall", 500, 0.2, state]
    assert envelope(door, wall, ["roof", 97, 0.2]) == "Fails: door"
    assert envelope(door, wall, ["roof", 98, 0.2]) == "Complies: by the 2 % exemption"


def test_an_element_insulated_afterwards_does_not_enjoy_the_exemption():
    assert envelope(["roof", 500, 0.2], ["wall", 1, 0.3, "insulated outside"]) == "Fails: wall"


@pytest.mark.parametrize(
    ("language", "advice"),
    [("en", "insulated between"), ("fr", "isolé dans la structure"), ("nl", "tussen de kepers")],
)
def test_a_roof_insulated_inside_raises_a_doubt_that_can_be_answered(language, advice):
    assert advice in doubts(["roof", 80, 0.4, "insulated inside"], language=language)
    for answer in ("insulated between", "insulated under rafters"):
        assert doubts(["roof", 80, 0.4, STATE.label(answer, language)]) == ""


def test_no_doubt_where_the_word_changes_nothing():
    assert doubts(["wall", 80, 0.4, "insulated inside"]) == ""
    assert doubts(["roof", 80, 0.4, "insulated inside"], where=WALLONIA) == ""
    assert doubts(["roof", 80, 0.4, "insulated inside"], where=IN_2014) == ""


@pytest.mark.parametrize(
    ("kind", "state"), [("wall", "good"), ("door", "insulated inside"), ("wall", "under rafters")]
)
def test_a_state_that_is_unknown_or_does_not_fit_counts_as_new(kind, state):
    assert envelope([kind, 80, 3, state]) == f"Fails: {kind}"
    assert doubts([kind, 80, 3, state]).startswith(f"Row 2 ({kind})")
    assert drt.DRT_doubts("H_constructions", [HEADER, [kind, 80, 3, state]]) == ""


def test_columns_that_resemble_state_are_not_refused():
    table = [["A", "U", "Stage", "Straat", "Bestand", "État", "Status"], [10, 1, *"abcde"]]
    assert drt.H_constructions(table) == 10


def test_own_limits_without_a_region():
    own, rows = [["kind", "U_max"], ["wall", 0.3]], [HEADER, ["roof", 9, 2, "kept"]]
    assert drt.check_envelope(rows, limits=own, works="renovation") == "No limit"
    rows.append(["wall", 9, 0.4, "insulated inside"])
    assert drt.check_envelope(rows, limits=own, works="renovation") == "Fails: wall"


@pytest.mark.parametrize(
    ("where", "use", "works", "verdict"),
    [
        (IN_2016, "residential", "new", "Fails: K70 > K40"),
        (IN_2016, "residential", "renovation", "No limit"),
        (IN_2016, "industrial", "IER", "No limit"),
        (("Flanders", "2017-02-28"), "residential", "change of use", "Fails: K70 > K65"),
        (("Flanders", "2017-03-01"), "change of use", None, "No limit"),
        (WALLONIA, "residential", "assimilé à du neuf", "Fails: K70 > K35"),
        (WALLONIA, "residential", "rénovation simple", "No limit (to be confirmed)"),
        (WALLONIA, "bureau", "changement d'affectation", "Fails: K70 > K65"),
        (WALLONIA, "change of use", "new", "Fails: K70 > K65"),
        (BRUSSELS, "residential", "change of use", "No limit"),
    ],
)
def test_the_K_level(where, use, works, verdict):
    assert drt.check_K(70, *where, use, "en", works) == verdict


def test_K65_comes_with_its_condition():
    assert "not heated before" in drt.DRT_message("K_max", *WALLONIA, "change of use")
    assert "800 m³" in drt.DRT_message("K_max", *IN_2016, "residential", "change of use")
    with pytest.raises(DRTError, match=r'no K limit for "renovation" from 2006-01-01\. \['):
        drt.K_max(*FLANDERS, "residential", "renovation")


def test_the_use_change_of_use_implies_those_works():
    rows = [HEADER, ["wall", 100, 1.7, "kept"]]
    assert drt.check_envelope(rows, *WALLONIA, use="change of use") == "No limit"


@pytest.mark.parametrize("language", ["en", "fr", "nl"])
def test_the_table_of_renovation_shows_the_labels_that_the_functions_take(language):
    keywords = {"region": REGION, "works": WORKS, "use": USE, "state": STATE, "kind": KIND}
    table = tables.load("renovation")
    for shown, row in zip(table.display(language)[1:], table.rows, strict=True):
        for name, keyword in keywords.items():
            assert keyword.find(shown[table.columns.index(name)]) == row[name]


@settings(max_examples=150)
@given(
    st.sampled_from(list(KIND.spellings)),
    st.sampled_from(sorted({(row["region"], row["from"]) for row in tables.load("U_max").rows})),
    st.sampled_from(list(WORKS.spellings)),
    st.sampled_from(list(STATE.spellings)),
    st.sampled_from(list(USE.spellings)),
)
def test_no_renovation_asks_more_than_a_new_building(kind, where, works, state, use):
    as_new = drt.element_limit("U_max", kind, None, *where)
    limit = drt.element_limit("U_max", kind, None, *where, None, works, state, use)
    assert limit == "" or limit >= as_new
