"""A thermal break that the air gets round, a wrong side, a wrong unit."""

from dataclasses import replace

import pytest

from drtcalc.bridges.frames import procedure
from drtcalc.bridges.frames.settings import Settings
from drtcalc.messages import recording
from support.bridges import checked, doubts
from support.frames import annex_D, drawing

FILLS = [{"name": "aluminium", "lambda": 160}, {"name": "polyamide", "lambda": 0.3}]
SHELLS = [
    ["aluminium", 0, 60, 0, 15],
    ["polyamide", 0, 60, 15, 45],
    ["aluminium", 0, 60, 45, 60],
    ["panel", 60, 260, 18, 42],
]
FLANGE = ["aluminium", -25, 0, 0, 3]


def test_room_air_that_passes_the_break_behind_a_flange():
    assert not doubts("Uf_frame", SHELLS, FILLS, "top")
    for side in ("top", "bottom"):
        assert "no thermal break acts" in doubts("Uf_frame", [*SHELLS, FLANGE], FILLS, side)
    assert not doubts("Uf_frame", [["adiabatic", -25, 0, 3, 200], *SHELLS, FLANGE], FILLS, "top")


def test_a_frame_without_a_break_can_be_marked_as_checked():
    solid = [["aluminium", 0, 60, 0, 60], SHELLS[-1]]
    assert "no thermal break acts" in doubts("Uf_frame", solid, FILLS, "top")
    assert not doubts("Uf_frame", solid, checked(FILLS, "aluminium"), "top")


def test_a_frame_in_cm():
    small = [[name, *(value / 10 for value in box)] for name, *box in SHELLS]
    assert "drawn in cm" in doubts("frame_L2D", small, FILLS, "top")


def of_section(model, settings):
    with recording() as trace:
        procedure.section(model, settings)
    return " ".join(str(note.text) for note in trace.notes if note.kind == "doubt")


@pytest.mark.parametrize("number", range(1, 11))
def test_the_published_frames_raise_none(shared, number):
    assert not of_section(*drawing(annex_D(shared, number), number))


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 7, 10])
def test_the_published_frames_the_wrong_way_round(shared, number):
    model, _ = drawing(annex_D(shared, number), number)
    assert "swapped" in of_section(model, Settings(inside="bottom"))
    marked = replace(model, checked=frozenset(solid.name for solid in model.solids))
    assert not of_section(marked, Settings(inside="bottom"))
