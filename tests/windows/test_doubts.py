"""Doubts about windows: each can be answered, and ordinary windows raise none."""

import pytest

import drtcalc as drt

HEADER = ["name", "A", "U", "l", "psi", "checked"]
NAMES = [
    ("Glazing", "Frame", "Window W1"),
    ("Double vitrage HR", "Châssis bois", "Fenêtre F1"),
    ("HR++ beglazing", "Raamprofiel", "Raam R1"),
    ("Hoogrendementsglas", "Kader van het glas", "Dakvenster"),
]
BOTH = pytest.mark.parametrize("function", ["Uw_parts", "Ucw"])


def doubts(function, *rows):
    return drt.DRT_doubts(function, [HEADER, *rows])


@BOTH
@pytest.mark.parametrize(("glass", "frame"), [n[:2] for n in NAMES] + [(None, None), ("1", "2")])
def test_glass_and_frame_without_an_edge(function, glass, frame):
    frame = [frame, 0.4, 2.0]
    assert "edge of this glazing" in doubts(function, [glass, 3.6, 1.1], frame)
    assert "edge of this glazing" in doubts(function, [glass, 3.6, 1.1, 0, 0], frame)
    for answer in [7.6, 0.08], [7.6, 0], [None, 0], [None, None, True]:
        assert doubts(function, [glass, 3.6, 1.1, *answer], frame) == ""
    assert doubts(function, [glass, 3.6, 1.1], frame, ["spacer", None, None, 7.6, 0.08]) == ""
    assert doubts(function, [glass, 3.6, 5.8], frame) == ""


@pytest.mark.parametrize(("language", "word"), [("fr", "vitrage"), ("nl", "beglazing")])
def test_in_the_readers_language(language, word):
    table = [["A", "U"], [3.6, 1.1], [0.4, 2.0]]
    assert word in drt.DRT_doubts_in(language, "Ucw", table)


@BOTH
def test_the_edge_of_one_part_does_not_serve_another(function):
    frame, bare = ["Frame", 0.6, 2], ["Top glass", 1, 1.1]
    assert "(Top glass)" in doubts(function, ["Glass", 1, 1.1, 4, 0.08], bare, frame)
    assert "(Top glass)" in doubts(function, ["Panel", 1, 0.5, 4, 0.2], bare, frame)
    assert "(4/16/4)" in doubts(function, ["Panel", 2, 0.5, 6, 0.2], ["4/16/4", 1, 1.1], frame)
    assert doubts(function, ["Glass", 1, 1.1], bare, [*frame, 8, 0.08]) == ""


def test_parts_that_need_no_edge():
    assert doubts("Uw_parts", ["Deurblad", 1.5, 0.9], ["Kader", 0.5, 2]) == ""
    assert doubts("Ucw", ["Vitrage", 3.6, 1.1], ["Joint TJ", 0.4, 4]) == ""
    assert doubts("Uw_parts", ["Glass", 3.6, 1.1]) == ""
    assert doubts("Uw_parts", ["Briques de verre", 3.6, 2.8], ["Cadre", 0.4, 2]) == ""


def test_a_panel_of_a_curtain_wall_has_an_edge_too():
    glass, mullions = ["Glas", 2, 1.1, 6, 0.11], ["Stijlen", 0.4, 2]
    assert "edge of this panel" in doubts("Ucw", glass, mullions, ["Paneel", 1, 0.3])
    assert "edge of this panel" in doubts("Ucw", mullions, ["Paneel", 1, 0.3])
    assert doubts("Ucw", glass, mullions, ["Paneel", 1, 0.3, 4, 0.18]) == ""
    assert doubts("Ucw", mullions, ["Paneel", 1, 0.3, 4, 0]) == ""
    assert doubts("Uw_parts", glass, mullions, ["Paneel", 1, 0.3]) == ""  # §9.5


@pytest.mark.parametrize(("glass", "frame", "window"), NAMES)
def test_a_windows_own_result_among_its_parts(glass, frame, window):
    parts = [glass, 1.2, 1.1, 4.4, 0.08], [frame, 0.6, 2.0]
    assert doubts("Uw_parts", *parts) == ""
    assert "result itself" in doubts("Uw_parts", *parts, [window, 1, 1.6])
    assert "result itself" in doubts("Uw_parts", *parts, [f"{window}, {glass}", 1.8, 1.6])
    for function in "Uw_parts", "Ucw":
        assert "result itself" in doubts(function, ["Type 3", 1.8, 1.6], *parts)
        assert doubts(function, *parts, ["Type 3", 1.8, 1.6, None, None, "oui"]) == ""
    assert doubts("Ucw", *parts, [window, 1, 1.6]) == ""  # an opening light in a module


def test_a_part_as_large_as_the_others_together_is_no_result():
    parts = ["Glass", 1, 1.1, 4, 0.08], ["Frame", 0.5, 2], ["Panel", 0.5, 0.8]
    assert doubts("Uw_parts", *parts) == ""


@BOTH
@pytest.mark.parametrize(
    ("rows", "word"),
    [
        ((["Glass", 1.1, 3.6, 8, 0.11], ["Frame", 2.4, 0.4]), "A = 2.4 m² and U = 0.4"),
        ((["Glass", 1.1, 9, 12, 0.11], ["Frame", 0.8, 2]), "A = 1.1 m² and U = 9"),
        ((["Glass", 3.6, 2.4, 8, 0.11], ["Frame", 0.4, 1.1]), "U_g = 2.4 and U_f = 1.1"),
        ((["Glass", 3.6, 1.1, 3.8, 0.11], ["Frame", 0.4, 2]), "all four sides"),
        ((["Glass", 1, 1.1, 4, 0.11], ["Frame", 2.2, 0.7]), "A_f and U_f swapped"),
    ],
)
def test_slips_in_a_table(function, rows, word):
    assert word in doubts(function, *rows)
    assert doubts(function, *([*[*row, None, None][:5], "x"] for row in rows)) == ""


CALLS = {
    "Uw": lambda U_g, U_f, psi: (1.2, U_g, 0.6, U_f, 4.4, psi, 0, None, 0, None, 0, None),
    "Uw_size": lambda U_g, U_f, psi: (1.2, 1.4, 0.1, U_g, U_f, psi),
    "Uw_divided": lambda U_g, U_f, psi: (1.2, 1.4, 0.1, U_g, U_f, psi, 1, 0, 0.1),
    "Uw_simplified": lambda U_g, U_f, psi: (U_g, U_f, psi, None, 0, None, 0, None),
    "Uw_dutch": lambda U_g, U_f, psi: (U_g, U_f, psi, None),
    "Ag_simplified": lambda U_g, U_f, psi: (U_g, U_f, psi, 10, 0, None, 0, None),
    "psi_g_by_U": lambda U_g, U_f, psi: (U_g, U_f, None, None),
    "Ucw_module": lambda U_g, U_f, psi: (3.6, U_g, 0.4, U_f, 8, psi, *[None] * 10),
}
SWAPPED = [(1.6, 1.1), (1.4, 1.1), (2.36, 1.0), (1.3, 1.0), (1.45, 1.2), (1.0, 0.7), (2.2, 5.8)]
ORDINARY = [(1.1, 1.6), (1.1, 0.72), (1.3, 1.1), (1.6, 1.3), (2.9, 1.8), (2.9, 5.9), (5.8, 5.8)]


@pytest.mark.parametrize("function", CALLS)
def test_U_g_and_U_f_swapped(function):
    for pair in SWAPPED:
        assert "seem swapped" in drt.DRT_doubts(function, *CALLS[function](*pair, 0.08))
        assert drt.DRT_doubts(function, *CALLS[function](*pair, 0.08), True) == ""
    for pair in ORDINARY:
        assert drt.DRT_doubts(function, *CALLS[function](*pair, 0.08)) == ""


@pytest.mark.parametrize("function", list(CALLS)[:5])
def test_multiple_glazing_with_no_loss_at_its_edge(function):
    assert "glazing edge" in drt.DRT_doubts(function, *CALLS[function](4.4, 2, 0))
    assert drt.DRT_doubts(function, *CALLS[function](4.4, 2, 0), True) == ""
    assert drt.DRT_doubts(function, *CALLS[function](4.5, 2, 0)) == ""


def test_areas_and_U_values_of_modules_swapped():
    assert "seem swapped" in drt.DRT_doubts("Ucw_total", [1.4, 2.2], [10, 8])
    assert drt.DRT_doubts("Ucw_total", [1.4, 2.2], [10, 8], True) == ""
    assert drt.DRT_doubts("Ucw_total", [10, 8], [1.4, 2.2]) == ""


def test_the_best_glazing_is_no_area():
    assert doubts("Uw_parts", ["Glass", 1, 0.3, 4, 0.04], ["Frame", 0.4, 0.6]) == ""
    assert "swapped" in doubts("Uw_parts", ["Glass", 1, 0.29, 4, 0.04], ["Frame", 0.4, 0.6])
