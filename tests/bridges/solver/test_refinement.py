import math
import os
import subprocess
import sys

import numpy as np
import pytest

from drtcalc import (
    DRTError,
    bridge_flow,
    bridge_grid,
    bridge_theta,
    bridge_theta_min,
    psi_bridge,
    psi_ridge,
    tau_detail,
)
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.solver import refinement, triangles
from drtcalc.bridges.solver.boxes import volumes
from drtcalc.bridges.solver.triangles import mesh
from drtcalc.catalog import explain
from support.bridges import as_polygons, extruded, fills, floor_edge, model, notes, wall
from support.details import RAFTERS


def steel_stud():
    regions = wall(("board", 12), ("wool", 100), ("board", 12), height=600)
    regions += [["steel", 12, 112, 300, 300.6], ["steel", 12, 12.6, 300, 350]]
    return regions, fills(board=0.25, wool=0.035, steel=50)


@pytest.mark.parametrize("case", [floor_edge, steel_stud])
def test_results_are_as_good_as_promised(case):
    solution = refinement.solve(model(*case()))
    much_finer = volumes.solve(solution.model, solution.fine.level + 1.5)
    assert solution.check.flow_change <= 0.01
    assert solution.fine.coupling == pytest.approx(much_finer.coupling, abs=0.005)
    for surface in much_finer.surfaces.values():
        assert np.abs(solution.fine.field.theta_at(surface.points) - surface.theta).max() <= 0.1


def test_triangles_keep_the_promise_on_every_surface():
    regions, table = floor_edge()
    drawn = sheets.REGIONS.read(as_polygons(regions), "regions")
    fine = refinement.solve(sheets.read_model(drawn, sheets.FILLS.read(table, "fills"))).fine
    exact = volumes.solve(model(regions, table), 4).field
    assert fine.nodes < 20_000
    for surface in fine.surfaces.values():
        assert np.abs(exact.theta_at(surface.points) - surface.theta).max() <= 0.1


def test_multigrid_does_not_stall_on_obtuse_triangles(monkeypatch):
    regions = [*as_polygons(wall(("a", 400))), ["b", "0 50; 400 1900; 380 1990"]]
    table = sheets.FILLS.read(fills(a=0.03, b=160), "fills")
    sliver = sheets.read_model(sheets.REGIONS.read(regions, "regions"), table)
    direct = triangles.solve(sliver, 2)
    monkeypatch.setattr(volumes.linear, "WIDEST_BAND", 0)
    monkeypatch.setattr(volumes.linear, "DIRECT_UP_TO", {2: 0})
    monkeypatch.setattr(volumes.linear, "MAX_ITERATIONS", 20)
    assert triangles.solve(sliver, 2).coupling == pytest.approx(direct.coupling, rel=1e-6)


def test_the_checked_grids_are_doubles_of_each_other():
    regions, table = floor_edge()
    solution = refinement.solve(model(extruded(regions, 400), table))
    lines = zip(solution.coarse.field.grid.lines, solution.fine.field.grid.lines, strict=True)
    for coarse, fine in lines:
        assert fine[::2] == pytest.approx(coarse)


def test_cells_share_one_solve_and_each_is_explained(monkeypatch):
    regions, table = floor_edge()
    levels, real = [], volumes.solve
    monkeypatch.setattr(volumes, "solve", lambda m, level: levels.append(level) or real(m, level))
    first = explain("bridge_flow", (regions, table, "in"))
    paid = list(levels)
    bridge_flow(regions, table, "out")
    bridge_theta_min(regions, table, "in")
    bridge_theta(regions, table, 100, 500)
    psi_bridge(regions, table, [{"U": 0.36, "l": 2.2}])
    again = explain("bridge_flow", (regions, table, "in"))
    assert levels == paid == sorted(set(paid)) != []
    assert again.table() == first.table()
    assert "ΔΦ/Φ" in [step.quantity for step in again.steps]


def test_kept_grids_are_bounded(monkeypatch):
    monkeypatch.setattr(refinement, "KEPT_GRIDS", 3)
    for d in (101, 102):
        bridge_flow(wall(("a", d)), fills(a=1), "in")
    assert len(refinement._grids) == 3


def test_psi_and_tau_share_a_ribbed_mesh_until_it_is_forgotten(monkeypatch):
    """The benchmarks rely on `forget` to time the meshing too."""
    meshed, real = [], mesh.outline
    monkeypatch.setattr(mesh, "outline", lambda *args: meshed.append(1) or real(*args))
    for count in (1, 2):
        refinement.forget()
        psi_ridge(RAFTERS, 45)
        tau_detail("psi_ridge", RAFTERS, 45)
        assert len(meshed) == count


def test_progress_announces_each_grid_with_its_size():
    refinement.forget()
    seen = []
    solution = refinement.solve(model(*floor_edge()), lambda *grid: seen.append(grid))
    assert [level for level, _ in seen] == list(range(len(seen)))
    assert seen[-1][1] == solution.fine.nodes


def test_a_model_too_large_says_how_far_it_got(monkeypatch):
    reached = bridge_grid(*floor_edge())[1]
    monkeypatch.setattr(refinement, "MAX_NODES", reached[1])
    with pytest.raises(DRTError, match=rf"From {reached[0]} to {reached[1]} nodes the flow still"):
        bridge_flow(*floor_edge(), "in")
    monkeypatch.setattr(refinement, "MAX_NODES", 10)
    with pytest.raises(DRTError, match=f"alone needs {reached[1]} nodes"):
        bridge_flow(*floor_edge(), "in")


POINT_CONTACT = """
import resource, drtcalc
resource.setrlimit(resource.RLIMIT_CPU, (15, 15))
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
regions = [["fill", "polygon"], ["in", "-9 0; 0 0; 0 2000; -9 2000"],
    ["out", "400 0; 409 0; 409 2000; 400 2000"], ["a", "0 0; 400 0; 400 2000; 0 2000"],
    ["b", "0 1736; 400 100; 400 1054"]]
fills = [["in", None, 80, 0.25], ["out", None, -30, 0.04], ["a", 0.02], ["b", 160]]
try:
    drtcalc.bridge_flow(regions, fills, "in")
except drtcalc.DRTError as error:
    print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs limits on time and memory")
def test_a_hopeless_model_is_refused_early_with_its_place():
    command = [sys.executable, "-c", POINT_CONTACT]
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    said = subprocess.run(
        command, capture_output=True, text=True, check=True, env=one_thread
    ).stdout
    assert "does not converge" in said
    assert "changes most at x = 0, y = 173" in said


def test_a_bridge_through_a_mere_corner_is_given_up_early():
    regions = [*wall(("wool", 200)), ["steel", 0, 100, 900, 1000], ["steel", 100, 200, 1000, 1100]]
    with pytest.raises(DRTError, match=r"fails at x = 100, y = 1000 mm.* at \d{5,6} nodes"):
        bridge_flow(regions, fills(wool=0.03, steel=50), "in")


def test_an_open_heat_balance_is_refused(monkeypatch):
    def lazy(band):
        return lambda load, _: load / band[0]

    refinement.forget()
    monkeypatch.setattr(volumes.linear, "banded", lazy)
    monkeypatch.setattr(refinement.Goal, "excess", lambda *_: 0)
    with pytest.raises(DRTError, match="heat balance"):
        bridge_flow(*floor_edge(), "in")
    refinement.forget()


def test_where_fixed_temperatures_meet_only_temperatures_are_given():
    regions = [["out", -10, 410, -10, 400], ["in", 0, 400, 400, 410], ["a", 0, 400, 0, 400]]
    table = fills(Rsi=0, Rse=0, a=1)
    series = sum(
        80
        / (n * math.pi)
        * math.sin(n * math.pi / 4)
        * math.sinh(n * math.pi * 0.9)
        / math.sinh(n * math.pi)
        for n in range(1, 200, 2)
    )
    assert bridge_theta(regions, table, 100, 360) == pytest.approx(series, abs=0.05)
    assert "only temperatures" in notes("bridge_theta", regions, table, 100, 360)
    with pytest.raises(DRTError, match=r"meet at x = 0, y = 400 mm, so the flow is infinite"):
        bridge_flow(regions, table, "in")


def test_one_temperature_drives_nothing():
    regions, table = wall(("a", 100)), fills(theta_e=20, a=1)
    assert bridge_flow(regions, table, "in") == 0
    assert bridge_theta(regions, table, 50, 50) == 20
    with pytest.raises(DRTError, match="Every environment is at 20"):
        psi_bridge(regions, table, [{"U": 1, "l": 1}])
