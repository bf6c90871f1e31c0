"""Studs and rafters that lie in the plane of a section."""

import pytest

import drtcalc
from drtcalc import DRTError
from support.bridges import as_polygons, extruded, fills, notes, wall

# A timber frame wall that a concrete floor cuts: 60 mm studs, 600 mm apart.
REGIONS = [*wall(("board", 15), ("frame", 140), ("sheath", 20)), ["floor", 0, 120, 900, 1100]]
SOLIDS = {"board": 0.25, "sheath": 0.1, "floor": 0.5}
STUDS = {"name": "frame", "lambda": 0.035, "lambda_2": 0.13, "fraction": 0.1, "spacing": 0.6}
FILLS = [*fills(**SOLIDS), STUDS]

WALL = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
HEADER = ["material", "d", "lambda", "fraction", "lambda_2", "group"]
ROOF = [HEADER, ["board", 0.015, 0.25], ["wool", 0.2, 0.035, 0.1, 0.13, "A"]]


def test_against_the_same_studs_drawn_as_boxes_in_3D():
    boxes = extruded(REGIONS, 300)
    boxes.insert(-1, ["stud", 15, 155, 0, 2000, 0, 30])
    plain = fills(**SOLIDS, frame=0.035, stud=0.13)
    turned = as_polygons(REGIONS, lambda x, y: (0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y))
    flow = drtcalc.bridge_flow(boxes, plain, "in") / 0.3
    assert drtcalc.bridge_flow(turned, FILLS, "in") == pytest.approx(flow, rel=0.005)
    lowest = drtcalc.bridge_theta_min(boxes, plain, "in")
    assert drtcalc.bridge_theta_min(turned, FILLS, "in") == pytest.approx(lowest, abs=0.05)


def test_U_is_that_of_the_section_across_the_studs():
    across = [*wall(("board", 15), ("frame", 140), height=300), ["stud", 15, 155, 0, 30]]
    U = drtcalc.U_numerical(across, fills(**SOLIDS, frame=0.035, stud=0.13))
    along = wall(("board", 15), ("frame", 140))
    assert drtcalc.U_numerical(along, FILLS) == pytest.approx(U, rel=0.003)
    assert "Flank" not in notes("psi_bridge", along, FILLS, [[U, 2]])
    assert "its own U is" in notes("psi_bridge", along, FILLS, [[1 / 4.23, 2]])


@pytest.mark.parametrize("turn", [None, lambda x, y: (0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y)])
def test_between_fixed_temperatures_studs_and_filling_conduct_side_by_side(turn):
    regions = wall(("frame", 140), height=1000)
    regions = as_polygons(regions, turn) if turn else regions
    flow = drtcalc.bridge_flow(regions, [*fills(Rsi=0, Rse=0), STUDS], "in")
    assert flow == pytest.approx(20 * (0.9 * 0.035 + 0.1 * 0.13) / 0.14, rel=1e-5)


def test_the_eaves_of_a_timber_roof():
    args = "psi_eaves", WALL, ROOF, 40
    regions, table, flanks = (
        getattr(drtcalc, f"detail_{name}")(*args) for name in ("regions", "fills", "flanks")
    )
    # ISO 6946's bounds: paths side by side, and isothermal planes.
    assert 0.9 / (0.2 + 0.2 / 0.035) + 0.1 / (0.2 + 0.2 / 0.13) < flanks[2][1]
    assert flanks[2][1] < 1 / (0.2 + 0.2 / 0.0445)
    assert drtcalc.psi_bridge(regions, table, flanks) == drtcalc.psi_eaves(*args[1:])
    assert notes("psi_bridge", regions, table, flanks).startswith("The studs or rafters in roof 2")


def test_battens_are_drawn_in_line_with_the_rafters():
    battens = ["wool", 0.04, 0.035, 0.12, 0.13]
    assert "drawn in line" in notes("detail_fills", "psi_eaves", WALL, [*ROOF, battens], 40)
    aligned = drtcalc.detail_fills("psi_eaves", WALL, [*ROOF, [*battens, "a"]], 40, 0, 0.45)
    assert [row[-2:] for row in aligned if row[-1]][1:] == [[0.1, 0.45], [0.12, 0.45]]


@pytest.mark.parametrize(
    ("regions", "table", "message"),
    [
        (extruded(REGIONS, 300), FILLS, "In 3-D, draw the studs"),
        (REGIONS, [*FILLS[:-1], STUDS | {"spacing": None}], "spacing is required"),
        (REGIONS, [*FILLS[:-2], STUDS, STUDS | {"name": "floor", "spacing": 0.4}], "line up"),
    ],
)
def test_refusals(regions, table, message):
    with pytest.raises(DRTError, match=message):
        drtcalc.bridge_flow(regions, table, "in")
