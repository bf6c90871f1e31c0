"""Doubts about the sizes of a floor."""

import pytest

import drtcalc as drt

CALLS = {
    "B_prime": lambda A, P: (A, P),
    "U_slab": lambda A, P: (A, P, 0.3, 3, *[None] * 8),
    "U_slab_edge": lambda A, P: (0.4, -0.01, A, P),
    "U_basement_floor": lambda A, P: (A, P, 0.3, 3, 2),
    "H_basement": lambda A, P: (A, P, 0.3, 3, 3, 2),
    "U_over_cellar": lambda A, P: (A, P, 0.3, 3, 0.3, 0.5, 2, 2.2 * A, 0),
    "U_crawlspace": lambda A, P: (A, P, 0.3, 3, 0.3, 0.3, 0.4, 0.0015, 0),
}


@pytest.mark.parametrize("function", CALLS)
def test_an_implausible_perimeter(function):
    for A, P, word in (
        (100, 400, "long"),
        (40, 100, "long"),
        (100, 121, "long"),
        (100, 4.9, "short"),
    ):
        assert f"very {word}" in drt.DRT_doubts(function, *CALLS[function](A, P))
        assert drt.DRT_doubts(function, *CALLS[function](A, P), True) == ""
    # A detached house, a terraced one, a porch, a corridor, a warehouse, and the two limits.
    for A, P in (100, 40), (60, 10), (2, 6), (100, 104), (10_000, 400), (100, 120), (100, 5):
        assert drt.DRT_doubts(function, *CALLS[function](A, P)) == ""


def test_a_cellar_too_small_for_its_height():
    floor = 100, 40, 0.3, 3, 0.3, 0.5, 2
    assert "V = 124" in drt.DRT_doubts("U_over_cellar", *floor, 124)
    assert drt.DRT_doubts("U_over_cellar", *floor, 124, 0, True) == ""
    assert drt.DRT_doubts("U_over_cellar", *floor, 125) == ""
