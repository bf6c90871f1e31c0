"""The finite volumes against closed forms and invariants."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc import bridge_flow, bridge_theta, bridge_theta_min
from drtcalc.bridges.geometry.arrays import ADIABATIC
from drtcalc.bridges.solver import linear
from drtcalc.bridges.solver.boxes import volumes
from support.bridges import as_polygons, extruded, fills, floor_edge, model, wall

LAYER = st.tuples(st.floats(0.1, 500), st.floats(0.004, 230))


@settings(max_examples=30)
@given(st.lists(LAYER, min_size=1, max_size=6), st.sampled_from([0, 0.13]), st.booleans())
def test_layers_in_series(layers, Rsi, in_3d):
    layers = [(round(d, 3), conductivity) for d, conductivity in layers]
    regions = wall(*((f"m{i}", d) for i, (d, _) in enumerate(layers)), height=1000)
    table = fills(Rsi=Rsi, **{f"m{i}": value for i, (_, value) in enumerate(layers)})
    q = 20 / (Rsi + sum(d / 1000 / value for d, value in layers) + 0.04)
    if in_3d:
        regions = extruded(regions, 1000)
    assert bridge_flow(regions, table, "in") == pytest.approx(q, rel=1e-6)
    assert bridge_theta_min(regions, table, "out") == pytest.approx(0.04 * q, rel=1e-6)


def test_strips_in_parallel_between_fixed_temperatures():
    regions = [*wall(("aerogel", 100), height=1000), ["aluminium", 0, 100, 500, 500.1]]
    table = fills(Rsi=0, Rse=0, aerogel=0.013, aluminium=230)
    expected = 20 * (0.013 * 999.9 + 230 * 0.1) / 100
    assert bridge_flow(regions, table, "in") == pytest.approx(expected, rel=1e-7)


def square_corner(leg=600):
    regions = [
        ["out", -10, leg, -10, leg],
        ["solid", 0, leg, 0, leg],
        ["in", 100, leg, 100, leg],
    ]
    return regions, fills(Rsi=0, Rse=0, solid=1.0)


# Langmuir, Adams and Meikle (1913): the square of a right-angled corner adds 1 − (2/π)·ln 2.
CORNER_FLOW = 20 * (2 * 5 + 1 - 2 / math.pi * math.log(2))


def test_shape_factor_of_a_corner():
    assert bridge_flow(*square_corner(), "in") == pytest.approx(CORNER_FLOW, abs=0.01)


def test_second_order_even_beside_a_singular_corner():
    errors = [
        volumes.solve(model(*square_corner()), n).flows["in"] - CORNER_FLOW for n in (2, 3, 4)
    ]
    assert np.log2(np.divide(errors[:-1], errors[1:])) == pytest.approx(2, abs=0.15)


def test_fin_against_its_closed_form():
    regions = [["out", 0, 300, -10, 12], ["fin", 0, 200, 0, 2], ["in", -10, 0, 0, 2]]
    m, h = math.sqrt(2 * 25 / (160 * 0.002)), 25
    tip, tanh = h / (m * 160), math.tanh(m * 0.2)
    expected = 20 * 160 * 0.002 * m * (tanh + tip) / (1 + tip * tanh)
    assert bridge_flow(regions, fills(Rsi=0, fin=160), "in") == pytest.approx(expected, rel=1e-3)


def test_foil_on_twenty_metres_of_soil():
    regions = [
        ["out", -20_000, 0, 0, 10],
        ["in", 300, 4000, 0, 10],
        ["soil", -20_000, 4000, -20_000, 0],
    ]
    table = fills(soil=2.0, foil=230, same=2.0)
    bare = bridge_flow(regions, table, "in")
    # A foil that conducts like the soil changes the grid, but must not change the answer.
    unseen = [*regions, ["same", -500, 4000, -200.1, -200]]
    assert bridge_flow(unseen, table, "in") == pytest.approx(bare, abs=20 * 0.005)
    foil = [*regions, ["foil", -500, 4000, -200.1, -200]]
    flow = bridge_flow(foil, table, "in")
    assert bare < flow < 1.05 * bare
    assert bridge_flow(foil, table, "out") == pytest.approx(-flow, rel=1e-4)


def test_half_of_a_symmetric_model_carries_half():
    regions, table = floor_edge()
    half = [[name, x1, x2, y1, min(y2, 1100)] for name, x1, x2, y1, y2 in regions]
    assert 2 * bridge_flow(half, table, "in") == pytest.approx(
        bridge_flow(regions, table, "in"), 5e-4
    )
    above, below = (bridge_theta(regions, table, 250, 1100 + side * 130) for side in (1, -1))
    assert above == pytest.approx(below, abs=1e-8)


def test_rounding_does_not_choose_between_two_equally_cold_corners():
    regions, table = floor_edge()
    grids = [volumes.solve(model(regions, table), level / 4) for level in range(10)]
    assert len({grid.lowest(["in"]).at for grid in grids}) == 1


@pytest.mark.parametrize("order", [(0, 1, 2), (2, 0, 1), (1, 2, 0)])
def test_an_extruded_model_gives_its_section(order):
    regions, table = floor_edge()
    solid = [
        [name, *(value for axis in order for value in box[2 * axis : 2 * axis + 2])]
        for name, *box in extruded(regions, 400)
    ]
    flow = 0.4 * bridge_flow(regions, table, "in")
    assert bridge_flow(solid, table, "in") == pytest.approx(flow, rel=1e-3)
    theta = bridge_theta_min(regions, table, "in")
    assert bridge_theta_min(solid, table, "in") == pytest.approx(theta, abs=0.02)


@pytest.mark.parametrize("degrees", [0, 30])
def test_boxes_against_triangles(degrees):
    regions, table = floor_edge()
    c, s = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    turned = as_polygons(regions, lambda x, y: (c * x - s * y, s * x + c * y))
    flow = bridge_flow(regions, table, "in")
    assert bridge_flow(turned, table, "in") == pytest.approx(flow, abs=20 * 0.005)
    theta = bridge_theta_min(regions, table, "in")
    assert bridge_theta_min(turned, table, "in") == pytest.approx(theta, abs=0.1)


def test_the_grid_ignores_how_shapes_were_split_and_how_far_the_air_was_drawn():
    regions, table = floor_edge()
    other = [["out", -5000, 0, -300, 2900], *regions[1:], ["concrete", 30, 77, 123, 456]]
    one, two = (volumes.solve(model(each, table), 1) for each in (regions, other))
    assert (one.nodes, one.flows) == (two.nodes, two.flows)


@pytest.mark.parametrize("level", [0, 0.5, 1.25])
def test_the_size_is_known_beforehand(level):
    solid = model(extruded(floor_edge()[0], 400), floor_edge()[1])
    assert volumes.size(solid, level) == volumes.solve(solid, level).nodes


@pytest.mark.parametrize("Rs", [0, 0.1])
def test_multigrid_against_sparse_lu(monkeypatch, Rs):
    regions = [*extruded(wall(("wool", 100), height=500), 500), ["alu", 0, 90, 0, 2, 0, 40]]
    solid = model(regions, fills(Rsi=Rs, Rse=Rs, wool=0.013, alu=230))
    flows = []
    for limit in (0, 10**9):
        monkeypatch.setitem(linear.DIRECT_UP_TO, 3, limit)
        flows.append(volumes.solve(solid, 0.5).flows)
    assert flows[0] == pytest.approx(flows[1], rel=5e-5)


@settings(max_examples=25)
@given(
    st.lists(
        st.tuples(
            st.sampled_from(["steel", "wood", "wool"]),
            st.integers(0, 19),
            st.integers(1, 20),
            st.integers(0, 49),
            st.integers(1, 20),
        ),
        max_size=4,
    ),
    st.floats(-20, 10),
)
def test_any_model_balances_and_stays_between_its_temperatures(boxes, theta_e):
    regions = wall(("brick", 200), height=500)
    regions += [
        [n, 10 * x, min(200, 10 * (x + w)), 10 * y, min(500, 10 * (y + h))]
        for n, x, w, y, h in boxes
    ]
    table = fills(theta_e=theta_e, brick=0.8, steel=50, wood=0.13, wool=0.03)
    grid = volumes.solve(model(regions, table), 1)
    assert grid.imbalance < 1e-8
    assert theta_e < grid.field.theta.min() <= grid.field.theta.max() < 20
    mirrored = [[name, y1, y2, -x2, -x1] for name, x1, x2, y1, y2 in regions]
    assert volumes.solve(model(mirrored, table), 1).flows == pytest.approx(grid.flows, rel=1e-8)


def test_a_section_has_the_area_and_the_boundaries_of_the_solid():
    regions, table = floor_edge()
    solid = model(extruded(regions, 400), table)
    section = volumes.solve(solid, 0).field.section(2, 100)
    a, b, c = (section.points[section.triangles[:, i]] for i in range(3))
    area = ((b - a)[:, 0] * (c - a)[:, 1] - (b - a)[:, 1] * (c - a)[:, 0]) / 2
    assert area[section.triangle_fill == solid.index("wool")].sum() == pytest.approx(100 * 2000)
    length = np.linalg.norm(np.diff(section.points[section.edges], axis=1)[:, 0], axis=1)
    lengths = [length[section.edge_fill == i].sum() for i in (0, 1, ADIABATIC)]
    assert lengths == pytest.approx([4000, 2200, 800])
