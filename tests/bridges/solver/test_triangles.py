import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from drtcalc.bridges.geometry.painting import shape_of
from drtcalc.bridges.model import Adiabatic, Box, Environment, Model, Polygon, Solid
from drtcalc.bridges.solver import refinement, triangles
from drtcalc.bridges.solver.triangles.conduction import slopes
from drtcalc.bridges.solver.triangles.mesh import mesh
from drtcalc.messages import DRTError
from support.frames import turned

AIRS = (Environment("in", 20, 0.13), Environment("out", 0, 0.04))


def wall(*layers, width=1000):
    fills, regions, y = [], [Box("out", (0, -50), (width, 0))], 0
    for number, (d, conductivity) in enumerate(layers):
        fills.append(Solid(f"layer {number}", conductivity))
        regions.append(Box(f"layer {number}", (0, y), (width, y + d)))
        y += d
    return Model((*AIRS, *fills), (*regions, Box("in", (0, y), (width, y + 50))))


def plus(model, *regions, fills=()):
    return Model((*model.fills, *fills), (*model.regions, *regions))


@settings(max_examples=20, deadline=None)
@given(
    st.lists(
        st.tuples(st.sampled_from([0.1, 1, 12.5, 140]), st.sampled_from([0.015, 0.13, 2, 160])),
        min_size=1,
        max_size=4,
    ),
    st.floats(0, 360),
)
def test_plane_layers_are_exact_at_any_angle(layers, angle):
    U = 1 / (0.17 + sum(d / 1000 / conductivity for d, conductivity in layers))
    solution = triangles.solve(turned(wall(*layers), angle, decimals=9), 0)
    assert solution.coupling == pytest.approx(U, rel=1e-5)
    assert solution.lowest(["in"]).theta == pytest.approx(20 - 20 * 0.13 * U, abs=1e-3)


def circle(radius, sides=360):
    angles = np.linspace(0, 2 * np.pi, sides, endpoint=False)
    return tuple(zip(radius * np.cos(angles), radius * np.sin(angles), strict=True))


def test_pipe_follows_the_logarithmic_law():
    regions = (Polygon("out", circle(120)), Polygon("foam", circle(100)), Polygon("in", circle(30)))
    solution = triangles.solve(Model((*AIRS, Solid("foam", 0.04)), regions), 2)
    R = (0.13 / 0.03 + math.log(100 / 30) / 0.04 + 0.04 / 0.1) / (2 * math.pi)
    assert solution.coupling == pytest.approx(1 / R, rel=2e-3)
    outer = (0.04 / 0.1 + math.log(100 / 60) / 0.04) / (2 * math.pi)
    assert solution.theta_at((0, 60)) == pytest.approx(20 * outer / R, abs=0.03)
    assert solution.theta_at((0, 0)) is None


def test_error_falls_fourfold_with_each_level():
    # A square cooled on one side through R_s, and held at 20 °C on an adjacent one: by series.
    fills = (Environment("in", 20, 0), Environment("out", 0, 0.1), Solid("block", 1))
    regions = (
        Box("in", (-10, 0), (0, 100)),
        Box("out", (0, 100), (100, 110)),
        Box("block", (0, 0), (100, 100)),
    )
    k = (np.arange(20000) + 0.5) * np.pi  # the Biot number is 1
    exact = np.sum(2 / k * np.tanh(k) / (k * np.tanh(k) + 1)) + 2 / (np.pi**2 * 20000)
    flows = [triangles.solve(Model(fills, regions), level).coupling for level in range(3)]
    errors = np.abs(np.array(flows) - exact)
    assert errors[2] < 3e-4 * exact
    assert (errors[:-1] / errors[1:] > 3).all()


def test_a_level_halves_every_edge():
    coarse, fine = (mesh(wall((100, 1)), level) for level in (0, 1))
    assert len(fine.triangles) == 4 * len(coarse.triangles)
    assert len(fine.edges) == 2 * len(coarse.edges)


def foundation():
    solids = (Solid("soil", 2), Solid("foam", 0.03), Solid("foil", 160), Solid("concrete", 1.7))
    regions = (
        Box("out", (-20000, 0), (0, 1500)),
        Box("in", (0, 0), (4000, 1500)),
        Box("soil", (-20000, -20000), (4000, 0)),
        Box("concrete", (0, -800), (300, 1500)),
        Box("foam", (-100, -500), (0, 1500)),
        Box("foam", (300, 0), (4000, 100)),
        Box("foil", (-100, 100), (4000, 100.1)),
        Box("concrete", (300, 100.1), (4000, 200)),
    )
    return Model((*AIRS, *solids), regions)


def test_foil_over_twenty_metres_of_soil_agrees_with_the_box_solver():
    boxes = refinement.solve(foundation()).fine
    polygons = refinement.solve(turned(foundation(), 30, decimals=6)).fine
    assert polygons.coupling == pytest.approx(boxes.coupling, abs=0.005)
    assert polygons.lowest(["in"]).theta == pytest.approx(boxes.lowest(["in"]).theta, abs=0.1)
    assert polygons.nodes < 150_000
    assert polygons.imbalance < 1e-6


@settings(max_examples=25, deadline=None)
@given(
    st.lists(
        st.lists(st.tuples(st.integers(0, 30), st.integers(0, 9)), min_size=3, max_size=3),
        min_size=1,
        max_size=5,
    )
)
def test_later_polygons_paint_over_earlier_ones(corners):
    rings = [tuple((10 * x, 10 * y) for x, y in ring) for ring in corners]
    regions = [Polygon(f"s{i}", r) for i, r in enumerate(rings) if shapely.Polygon(r).area]
    model = plus(wall((90, 0.04), width=300), *regions, fills=[Solid(r.fill, 50) for r in regions])
    grid = mesh(model, 0)
    areas = slopes(grid.points[grid.triangles])[1]
    for i, region in enumerate(regions):
        later = shapely.union_all([shape_of(each) for each in regions[i + 1 :]])
        meshed = areas[grid.triangle_fill == model.index(region.fill)].sum()
        assert meshed == pytest.approx(shape_of(region).difference(later).area, abs=0.5)
    solution = triangles.solve(model, 0)
    assert areas.sum() == pytest.approx(300 * 90)
    assert solution.imbalance < 1e-6
    assert solution.coupling > 0.3 / (0.17 + 0.09 / 0.04) - 1e-9


def test_a_hole_shows_what_lies_under_it():
    frame = Polygon(
        "steel", Box("", (0, 0), (1000, 100)).outline, (Box("", (1, 1), (999, 99)).outline,)
    )
    model = plus(wall((100, 0.04)), frame, fills=[Solid("steel", 50)])
    grid = mesh(model, 0)
    areas = slopes(grid.points[grid.triangles])[1]
    assert areas[grid.triangle_fill == model.index("layer 0")].sum() == pytest.approx(998 * 98)


def test_an_adiabatic_region_erases():
    half = Box("nothing", (500, -50), (1000, 150))
    model = plus(wall((100, 0.04)), half, fills=[Adiabatic("nothing")])
    assert triangles.solve(model, 0).coupling == pytest.approx(0.5 / 2.67)


def test_two_fixed_temperatures_that_meet_are_reported():
    fills = (Environment("in", 20, 0), Environment("out", 0, 0), Solid("block", 1))
    regions = (
        Box("in", (-9, 0), (0, 90)),
        Box("out", (0, 90), (90, 99)),
        Box("block", (0, 0), (90, 90)),
    )
    solution = triangles.solve(Model(fills, regions), 0)
    assert solution.clash == (0, 90)
    assert solution.theta_at((45, 45)) == pytest.approx(10, abs=0.05)  # by symmetry


def test_a_hairline_gap_on_a_slope_is_refused():
    model = wall((100, 1), (100, 1))
    regions = (*model.regions[:2], Box("layer 1", (0, 100.2), (1000, 200)), model.regions[3])
    with pytest.raises(DRTError, match="hairline gap"):
        refinement.solve(turned(Model(model.fills, regions), 30))
