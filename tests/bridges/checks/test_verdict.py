"""Every fault is looked for in boxes, in polygons and in 3-D."""

import pytest

from drtcalc import DRTError, bridge_flow
from drtcalc.bridges.checks import check
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.sheets import REGIONS, read_model
from drtcalc.messages import recording
from support.bridges import as_polygons, extruded, fills, notes, wall

FILLS = fills(a=1.0, b=0.04)
TABLE = sheets.FILLS.read(FILLS, "fills")
FORMS = {"boxes": list, "polygons": as_polygons, "3-D": lambda rows: extruded(rows, 1000)}
every_form = pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)

AIRS = [["in", -10, 0, 0, 1000], ["out", 200, 210, 0, 1000]]
RING = [
    ["a", 0, 80, 0, 1000],
    ["a", 120, 200, 0, 1000],
    ["a", 80, 120, 0, 400],
    ["a", 80, 120, 600, 1000],
]
BROKEN = {
    "unknown fill": ([*AIRS, ["aa", 0, 200, 0, 1000]], r"Row \d \(aa\).*not among.*Closest: a"),
    "floating solid": (
        [*wall(("a", 200)), ["b", 500, 600, 0, 100]],
        r'"b" at x = 550, y = 50.*touches no environment',
    ),
    "solid on a corner only": (
        [
            *wall(("a", 200), height=1000),
            ["b", 200, 300, 1000, 1100],
            ["adiabatic", 200, 210, 900, 1000],
        ],
        r'"b" at x = 2.*touches no environment',
    ),
    "distant environment": (
        [["in", -10, 0, 0, 1000], ["a", 0, 200, 0, 1000], ["out", 300, 310, 0, 1000]],
        r'"out", drawn from x = 300.*touches no solid',
    ),
    "unused environment": (
        [["in", -10, 0, 0, 1000], ["a", 0, 200, 0, 1000]],
        r'"out" touches no solid: no region uses it',
    ),
    "gap between solids": (
        [*AIRS, ["a", 0, 200, 0, 500], ["a", 0, 100, 500, 1000], ["b", 100.1, 200, 500, 1000]],
        r"hairline gap of 0\.(1|09\d*) mm at x = 100\.05, y = 750",
    ),
    "gap before the air": (
        [*AIRS, ["a", 0, 200, 0, 500], ["b", 0, 199.5, 500, 1000]],
        r"hairline gap of 0\.(5|49\d*) mm at x = 199\.75",
    ),
    "background in a gap": (
        [["out", 0, 300, 0, 1000], AIRS[0], ["a", 0, 200, 0, 500], ["a", 0, 200, 500.5, 1000]],
        r"hairline gap .* y = 500\.25.* lets an environment in",
    ),
    "void": ([*AIRS, *RING], r"enclosed void at x = 100, y = 500"),
    "missing layer": ([*AIRS, *RING[:2]], r"No heat can flow"),
    "air painted last": (
        [["a", 0, 200, 0, 1000], AIRS[0], ["out", 0, 300, 0, 1000]],
        "cover every",
    ),
    "metres": (
        [[name, *(v / 1000 for v in box)] for name, *box in wall(("a", 200))],
        "millimetres",
    ),
}


@every_form
@pytest.mark.parametrize(("regions", "message"), BROKEN.values(), ids=BROKEN)
def test_refused_with_its_place(form, regions, message):
    if message == "millimetres" and form is FORMS["3-D"]:
        form = lambda rows: extruded(rows, 1)  # noqa: E731
    with pytest.raises(DRTError, match=message):
        bridge_flow(form(regions), FILLS, "in")


def test_a_box_of_no_thickness():
    with pytest.raises(DRTError, match=r"Row 4 \(b\).*no thickness: y runs from 30 to 30"):
        bridge_flow([*wall(("a", 200)), ["b", 0, 10, 30, 30]], FILLS, "in")


def test_a_polygon_that_crosses_itself():
    regions = [*as_polygons(wall(("a", 200))), ["b", "0 0; 100 50; 100 0; 0 50"]]
    with pytest.raises(DRTError, match=r"Row 5 \(b\).*crosses itself.*x = 50, y = 25"):
        bridge_flow(regions, FILLS, "in")


def test_mixed_dimensions():
    regions = [
        ["fill", "x1", "x2", "y1", "y2", "z1", "z2"],
        *wall(("a", 200)),
        ["b", 0, 9, 0, 9, 0, 9],
    ]
    with pytest.raises(DRTError, match="2-D and 3-D regions are mixed"):
        bridge_flow(regions, FILLS, "in")


@every_form
def test_a_void_painted_adiabatic_is_meant(form):
    flow = bridge_flow(form([*AIRS, *RING, ["adiabatic", 80, 120, 400, 600]]), FILLS, "in")
    assert 0.8 * 20 / 0.37 < flow < 20 / 0.37  # between a cut through the wall and no void


@every_form
def test_float_noise_is_no_gap(form):
    regions = [*AIRS, ["a", 0, 100 * (0.1 + 0.2), 0, 1000], ["a", 30 + 1e-10, 200, 0, 1000]]
    assert bridge_flow(form(regions), FILLS, "in") == pytest.approx(20 / 0.37)


def test_a_wedge_of_air_is_no_gap():
    regions = as_polygons([["out", 0, 300, 0, 1000], AIRS[0], ["a", 0, 200, 0, 1000]])
    assert notes("bridge_flow", [*regions, ["out", "200 400; 200 430; 100 400"]], FILLS, "in") == ""


@pytest.mark.parametrize(
    ("regions", "message"),
    [
        ([*AIRS, *RING[:3]], "Nothing is painted in the gap of 40 mm at x = 100"),
        ([["b", 50, 60, 0, 10], *wall(("a", 200))], 'cover all of "b"'),
        ([["out", 0, 300, 0, 1000], AIRS[0], *RING], "x = 100, y = 500 mm an environment shows"),
        (
            [*wall(("b", 200)), ["a", 50, 100, 0, 100], ["a", 100, 150, 100, 200]],
            "x = 100, y = 100 mm two conductors meet at a corner",
        ),
        (
            [*wall(("a", 200)), ["out", 180, 210, 0, 2000]],
            'x = 190, y = 1000 mm, "out" is painted over "a"',
        ),
        (
            [*AIRS, ["a", 0, 200, 0, 1500]],
            "x = 0, y = 1000 mm an environment stops part of the way",
        ),
        (
            [["out", 0, 300, 0, 1010], AIRS[0], ["a", 0, 200, 0, 1000]],
            "x = 0, y = 1000 mm the inside air meets colder air",
        ),
    ],
)
@every_form
def test_doubts_are_noted(form, regions, message):
    with recording() as trace:
        check(read_model(REGIONS.read(form(regions), "regions"), TABLE))
    said = " ".join(str(each.text) for each in trace.notes)
    assert message in said.replace(", z = 500 mm", " mm")


def test_a_spare_environment_is_left_out():
    table = [*FILLS, {"name": "sauna", "theta": 90, "Rs": 0.13}]
    assert "left out: sauna" in notes("bridge_flow", wall(("a", 200)), table, "in")
