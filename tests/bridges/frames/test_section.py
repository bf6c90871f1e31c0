"""Finding cavities, corners and adiabatic faces."""

import math

import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc.bridges.frames import procedure
from drtcalc.bridges.frames.cavities import Cavity, lambda_eq
from drtcalc.bridges.frames.settings import SHUTTER_BOX, Settings
from drtcalc.bridges.geometry.painting import regions_of, shape_of
from drtcalc.bridges.model import Box, Model
from drtcalc.bridges.solver.triangles.mesh import mesh
from drtcalc.messages import DRTError, recording
from support.frames import timber_frame, turned, with_regions

TOP = Settings(inside="top")
CHAMBER = (10, 12, 40, 32)


def cavities(model, settings=TOP):
    fills = procedure.section(model, settings).model.fills
    return sorted((f.ventilated, round(f.area)) for f in fills if isinstance(f, Cavity))


def surfaces(model, settings=TOP):
    """Millimetres of surface for each Rs."""
    found = procedure.section(model, settings).model
    grid, lengths = mesh(found, 0), {}
    for (a, b), fill in zip(grid.points[grid.edges], grid.edge_fill, strict=True):
        if fill >= 0:
            Rs = found.fills[fill].Rs
            lengths[Rs] = lengths.get(Rs, 0) + math.dist(a, b)
    return pytest.approx(lengths, abs=0.02)


@pytest.mark.parametrize(("d", "b"), [(0.034, 0.005), (0.010, 0.030), (0.054, 0.004)])
def test_conductivity_matches_the_standards_default_constants(d, b):
    h_a = 0.025 / d if b < 0.005 else max(0.025 / d, 1.57)
    h_r = 2.11 * (1 + math.sqrt(1 + (d / b) ** 2) - d / b)
    assert lambda_eq(d, b, 0.9, 10, 10) == pytest.approx(d * (h_a + h_r), rel=0.003)


@pytest.mark.parametrize("angle", [0, 30, -41.3])
@pytest.mark.parametrize(
    ("slit", "expected"),
    [
        (1, [(False, 612)]),
        (2, [(False, 624)]),
        (2.5, [(True, 630)]),
        (10, [(True, 720)]),
        (10.5, []),
    ],
)
def test_the_slit_decides_the_class(slit, expected, angle):
    assert cavities(turned(timber_frame(CHAMBER, (15, 0, 15 + slit, 12)), angle)) == expected


def test_a_narrow_throat_shelters_what_lies_behind_it():
    frame = timber_frame(CHAMBER, (15, 0, 21, 8), (17, 8, 18, 12))
    assert cavities(frame) == [(False, 604), (True, 48)]


def test_a_shallow_groove_and_a_staircase_are_surface():
    assert cavities(timber_frame((15, 0, 23, 3), (62, 56, 70, 60), (66, 52, 70, 56))) == []


def test_a_shutter_box_allows_a_wider_slit():
    box = timber_frame((5, 12, 55, 55), (15, 0, 35, 12))
    assert cavities(box) == []
    assert cavities(box, Settings(SHUTTER_BOX, "top")) == [(True, 50 * 43 + 20 * 12)]


def test_the_cut_plane_closes_a_channel_and_mirrors_a_slit():
    channel = (0, 10, 20, 50)
    assert cavities(timber_frame(channel)) == [(False, 800)]
    assert cavities(timber_frame(channel, (0, 0, 0.5, 10))) == [(False, 805)]
    assert cavities(timber_frame(channel, (0, 0, 4, 10))) == [(True, 840)]
    assert cavities(timber_frame(channel, (0, 0, 6, 10))) == []


@pytest.mark.parametrize("angle", [0, 30])
def test_a_corner_reaches_as_far_as_the_step_is_deep(angle):
    assert {0.04: 280, 0.2: 20 + 20, 0.13: 240} == surfaces(turned(timber_frame(), angle))


def test_a_corner_reaches_30_mm_at_most():
    frame = timber_frame()
    deep = Model(frame.fills, (*frame.regions, Box("wood", (0, 60), (70, 90))))
    assert {0.04: 280, 0.2: 50 + 30, 0.13: 230} == surfaces(deep)


def test_the_room_may_be_on_any_side():
    frame = timber_frame(CHAMBER)
    upright = procedure.U_f(frame, TOP)
    for angle, side in ((90, "left"), (180, "bottom"), (270, "right")):
        U_f = procedure.U_f(turned(frame, angle), Settings(inside=side))
        assert U_f == pytest.approx(upright, rel=0.002)


@pytest.mark.parametrize(
    "airs",
    [
        (Box("inside", (-99, 30), (400, 200)), Box("outside", (-99, -99), (400, 30))),  # too wide
        (Box("inside", (200, 45), (205, 50)), Box("outside", (10, -30), (15, -25))),  # two dots
    ],
)
def test_air_drawn_carelessly_gives_the_same_frame(airs):
    frame = timber_frame(CHAMBER)
    drawn = with_regions(frame, *airs)
    assert cavities(drawn, Settings()) == [(False, 600)]
    assert {0.04: 280, 0.2: 40, 0.13: 240} == surfaces(drawn, Settings())
    with pytest.raises(DRTError, match="disagrees"):
        procedure.section(drawn, Settings(inside="bottom"))


@pytest.mark.parametrize("angle", [0, 30])
def test_a_profile_in_a_curtain_wall_is_adiabatic_where_it_is_held(angle):
    frame, held = turned(timber_frame(), angle), Settings(inside="top", built_in_mm=15)
    assert {0.04: 265, 0.2: 40, 0.13: 225} == surfaces(frame, held)
    assert procedure.section(frame, held).widths.frame_mm == 55


@pytest.mark.parametrize("short", [0.003, 0.008, 0.03, 0.1, 0.3])
def test_no_air_slips_in_where_a_part_stops_short(short):
    beside_the_plane = timber_frame((0, 10, 20, 50), (0, 0, short, 10))
    behind_a_crack = timber_frame((10, 10, 30, 50), (15, 0, 15 + short, 10))
    for frame in (beside_the_plane, behind_a_crack):
        ((ventilated, area),) = cavities(frame)
        assert not ventilated
        assert area == pytest.approx(800, abs=5)
        assert procedure.conductance(frame, TOP) > 0


def notes(model):
    with recording() as trace:
        procedure.section(model, TOP)
    return " ".join(str(note.text) for note in trace.notes)


def test_slips_of_the_pen_are_pointed_out():
    assert "hairline gap of 0.05 mm at x = 25, y = 30.025" in notes(
        timber_frame((5, 30, 45, 30.05))
    )
    assert "gasket missing" in notes(timber_frame((20, 0, 24, 60)))
    assert "?" not in notes(timber_frame(CHAMBER))
    with pytest.raises(DRTError, match="inside air reaches the outside"):
        notes(timber_frame((20, 0, 35, 60)))


@settings(max_examples=12, deadline=None)
@given(
    st.lists(
        st.tuples(st.integers(8, 50), st.integers(0, 60), st.integers(1, 7), st.integers(1, 6)),
        min_size=1,
        max_size=4,
    ),
    st.integers(-44, 44),
)
def test_any_grooves_and_bores_give_one_result_however_they_are_turned(cuts, angle):
    frame = timber_frame()
    holes = [shapely.Point(x, y).buffer(r + 0.3, quad_segs=sides) for x, y, r, sides in cuts]
    bar = shape_of(frame.regions[0]).difference(shapely.union_all(holes))
    bar = max(shapely.get_parts(bar), key=lambda part: part.area)
    model = Model(frame.fills, (*regions_of(bar, "wood"), frame.regions[-1]))
    upright = procedure.conductance(model, TOP)
    assert procedure.conductance(turned(model, angle, 6), TOP) == pytest.approx(upright, rel=0.004)
