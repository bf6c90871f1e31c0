"""Which rows bear."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import drtcalc
from drtcalc import DRT_doubts, DRTError
from drtcalc.bridges.details.layers import stack
from drtcalc.opaque.reading import LAYERS
from support.bridges import notes
from support.details import JOISTS, TIMBER_ROOF, TIMBER_WALL, table

W = [[0.14, 0.28], [0.12, 0.022], [0.09, 1.1]]
PIR, BRICK, OSB = [0.12, 0.022], [0.09, 1.1], [0.018, 0.13]
STUDS = ["wool", 0.14, 0.035, 0.15, 0.13]


def bearing(kind, layers):
    name, boundary = ("floor", "ground") if kind == "ground" else (kind, "outside")
    run = stack(name, LAYERS.read(layers, name), "down", boundary, 0.6).bearing
    return [int(row.split()[0]) for band in run.bands for row in band.rows]


@pytest.mark.parametrize(
    ("name", "args", "by_ngsolve"),
    [
        ("psi_floor_edge", ([[0.15, 0.099], [0.1, 0.022], BRICK], [[0.2, 1.7]]), 0.015),
        ("psi_parapet", (W, [OSB, [0.16, 0.022]], 0.3), 0.041),
        ("psi_parapet", (W, [[0.13, 1.18], [0.14, 0.022], [0.08, 2]], 0.3, 0.2, 0.12), -0.008),
        ("psi_balcony", (W, [[0.15, 1.7], [0.05, 1.7]], 1.5), 0.678),
    ],
)
def test_build_ups_that_were_misread(name, args, by_ngsolve):
    assert getattr(drtcalc, name)(*args) == pytest.approx(by_ngsolve, abs=0.002)


@pytest.mark.parametrize(
    ("kind", "layers", "rows"),
    [
        ("wall", [[0.3, 0.08], [0.06, 0.022], BRICK], [1]),
        ("wall", [[0.07, 0.28], [0.07, 0.28], PIR, [0.19, 1.1]], [1, 2]),
        ("wall", [[0.0125, 0.25], PIR, [0.3, 1.1]], [3]),
        ("wall", [[0.14, 0.3], [0.05, 0.04], BRICK, [0.12, 0.032]], [1]),
        ("wall", [[0.01, 0.5], [0.365, 0.07], [0.02, 0.8]], [2]),
        ("wall", TIMBER_WALL, [2]),
        ("wall", table(["OSB", *OSB], STUDS, ["brick", *BRICK]), [2]),
        ("wall", table(STUDS, ["brick", 0.3, 1.1]), [2]),
        ("wall", table(["block", 0.14, 0.3], STUDS), [1]),
        ("floor", [[0.05, 1.3], [0.15, 1.7]], [2]),
        ("floor", [[0.07, 1.3], [0.13, 1.18]], [2]),
        ("floor", [[0.2, 1.3], [0.08, 0.03], [0.13, 1.18]], [3]),
        ("floor", [[0.2, 1.7], [0.1, 0.04], [0.02, 0.13]], [1]),
        ("floor", [[0.2, 1.7], [0.1, 0.12]], [1]),
        ("floor", table(["chape", 0.05, 1.7], ["dalle", 0.15, 1.7]), [2]),
        ("floor", table(["druklaag", 0.05, 1.7], ["welfsels", 0.13, 1.18]), [1, 2]),
        ("floor", JOISTS, [2]),
        ("ground", [[0.07, 1.3], [0.15, 1.7], [0.1, 0.03], [0.08, 1.3]], [2]),
        ("ground", table(["concrete", 0.15, 1.7], ["sand", 0.2, 2]), [1]),
        ("roof", [[0.13, 1.18], [0.15, 1.3], PIR], [1]),
        ("roof", [[0.13, 1.18], PIR, [0.2, 2]], [1]),
        ("roof", [[0.0125, 0.25], OSB, PIR, [0.08, 2]], [2]),
        ("roof", [[0.001, 50], PIR, [0.05, 2]], [1]),
        ("roof", [[0.0125, 0.25], PIR, [0.2, 1.7]], [3]),
        ("roof", TIMBER_ROOF, [1]),
    ],
)
def test_a_clear_choice(kind, layers, rows):
    assert bearing(kind, layers) == rows


@pytest.mark.parametrize(
    ("kind", "layers"),
    [
        ("wall", [[0.15, 0.07], PIR, BRICK]),
        ("floor", [[0.05, 1.7], [0.13, 1.18]]),  # a topping, or a screed
        ("roof", [OSB, PIR, [0.15, 1.5]]),  # a green roof, or a slab over a wooden ceiling
    ],
)
def test_an_unclear_choice_is_asked_and_the_column_answers(kind, layers):
    with pytest.raises(DRTError, match=r'not clear which rows.*"structural"'):
        bearing(kind, layers)
    for chosen in ([1], [2], [1, 2]):
        marked = [[*row, n in chosen] for n, row in enumerate(layers, 1)]
        assert bearing(kind, [["d", "lambda", "structural"], *marked]) == chosen


def test_rows_that_bear_lie_together():
    with pytest.raises(DRTError, match="do not lie next to each other"):
        bearing("wall", [["d", "lambda", "porteur"], [*W[0], "oui"], [*PIR, None], [*BRICK, "x"]])


def test_the_choice_is_named_and_an_odd_one_is_doubted():
    assert "Wall: layer 1 was taken to carry the load" in notes("psi_floor_edge", W, [[0.2, 1.7]])
    assert DRT_doubts("psi_floor_edge", W, [[0.2, 1.7]]) == ""
    panel = [OSB, [0.14, 0.04], BRICK]
    assert "Wall: layer 3 was taken" in DRT_doubts("psi_floor_edge", panel, [[0.2, 1.7]])
    marked = [["d", "lambda", "structural"], *([*row, row is panel[1]] for row in panel)]
    assert DRT_doubts("psi_floor_edge", marked, [[0.2, 1.7]]) == ""


@settings(max_examples=150)
@given(
    kind=st.sampled_from(["wall", "floor", "ground", "roof"]),
    layers=st.lists(
        st.tuples(
            st.integers(10, 250).map(lambda d: d / 1000),
            st.sampled_from([0.022, 0.04, 0.07, 0.08, 0.1, 0.13, 0.2, 0.3, 1.1, 1.3, 1.65, 1.7, 2]),
        ).map(list),
        min_size=2,
        max_size=4,
    ),
    at=st.tuples(st.integers(0, 3), st.integers(0, 1)),
    factor=st.sampled_from([0.99, 1.01]),
)
def test_one_per_cent_never_changes_the_answer(kind, layers, at, factor):
    """It may turn an answer into a question, but not into another answer."""
    nudged = [list(row) for row in layers]
    nudged[at[0] % len(layers)][at[1]] *= factor
    try:
        assert bearing(kind, layers) == bearing(kind, nudged)
    except DRTError as error:
        assert "not clear which rows" in str(error)


def test_studs_that_no_layer_has_are_doubted():
    wall = [[0.015, 0.13], [0.18, 0.035], [0.04, 0.045]]  # a timber frame without its fraction
    assert "studs is not used" in DRT_doubts("psi_corner", wall, 3)
    assert "studs is not used" not in DRT_doubts("psi_corner", wall)
