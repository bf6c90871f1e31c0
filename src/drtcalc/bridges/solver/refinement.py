"""Refine the grid until doubling it no longer matters (numerical rules §6.1.5).

Only the bare grids are kept between calls. The checks, notes and steps are made anew each time, so
a cell that shares a solve is explained as fully as the one that paid for it.
"""

import math
import threading
from collections import OrderedDict
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from itertools import product
from typing import Any

import numpy as np
from threadpoolctl import ThreadpoolController

from drtcalc.bridges import keeping
from drtcalc.bridges.checks import check, survey_of
from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.model import Model, Point, place
from drtcalc.bridges.solver.boxes import volumes
from drtcalc.bridges.solver.boxes.field import BoxField
from drtcalc.bridges.solver.extrapolation import ERROR_PER_CHANGE, extrapolate
from drtcalc.bridges.solver.solution import GridCheck, GridSolution, Solution, Spot
from drtcalc.catalog import step
from drtcalc.messages import DRTError, Text, note

Solver = Callable[[Model, Any], GridSolution]  # a model and a level
Progress = Callable[[float, int], None]  # the level about to be solved, and its nodes if known

# What one doubling may change. The finer grid's own error is about a third of it.
FLOW_CHANGE = 0.01
PSI_CHANGE = 0.005  # W/(m·K); also W/K for χ
CHI_SHARE = 0.04  # of a χ so large that this is more
THETA_CHANGE = 0.1  # K
TAU_CHANGE = 0.005  # of θ_i − θ_e, for the coldest and warmest point of each surface
IMBALANCE = 1e-4  # of the flow, as in ISO 10211

MAX_NODES = 2_000_000
MAX_TRIANGLE_NODES = 800_000  # these need more memory and time
FORECAST_NODES = 30_000  # from here on, a refinement that cannot succeed is given up
FEW_NODES = 300
PINCH_NODES = 50_000  # beyond this, a flow that converges slowly is given up
KEPT_NODES = 6_000_000
KEPT_GRIDS = 256
GAIN = 3.0  # by which a doubling cuts the change: 4 in theory, less beside sharp corners
BEST_GAIN, RECOVERY = 4.5, 1.5  # what a forecast grants: at most, and times the gain last seen

_grids: OrderedDict[tuple[Solver, Model, float], GridSolution] = OrderedDict()
_lock = threading.RLock()


def forget() -> None:
    """Drop all that is kept of earlier models."""
    with _lock:
        _grids.clear()
    keeping.forget()


@cache
def _libraries() -> Any:
    return ThreadpoolController()


def _grid(solver: Solver, model: Model, level: float, announce: Callable[[], None]) -> GridSolution:
    key = (solver, model, level)
    with _lock:
        if key not in _grids:
            announce()
            # The matrices are too small for threads, which spin as soon as another program is busy.
            with _libraries().limit(limits=1, user_api="blas"):
                _grids[key] = solver(model, level)
        _grids.move_to_end(key)
        while len(_grids) > KEPT_GRIDS or sum(g.nodes for g in _grids.values()) > KEPT_NODES:
            _grids.popitem(last=False)
        return _grids[key]


def _is_spatial(model: Model) -> bool:
    return model.dimension == 3 or bool(model.ribs)


def _exposed(grid: GridSolution) -> list[str]:
    """The environments whose surface temperature is not fixed."""
    return [each.name for each in grid.model.environments if each.Rs and each.name in grid.surfaces]


def _extremes_change(coarse: GridSolution, fine: GridSolution) -> float:
    pairs = [(coarse.surfaces[name].theta, fine.surfaces[name].theta) for name in _exposed(fine)]
    changes = (max(abs(a.min() - b.min()), abs(a.max() - b.max())) for a, b in pairs)
    return float(max(changes, default=0))


def _change_at(coarse: GridSolution, fine: GridSolution, points: Floats) -> float:
    change = np.abs(fine.field.theta_at(points) - coarse.field.theta_at(points))
    return float(np.nanmax(change, initial=0))


def _surface_change(coarse: GridSolution, fine: GridSolution) -> Spot:
    """The largest change at any node of the coarser grid's surfaces, and its place."""
    spots = [Spot(0.0, ())]
    for name in _exposed(fine):
        before, after = coarse.surfaces[name], fine.surfaces[name]
        change = after.theta[fine.field.inherits(coarse.field, after.nodes)] - before.theta
        spots.append(replace(before, theta=np.abs(change)).highest)
    return max(spots, key=lambda spot: spot.theta)


def _around(grid: GridSolution, point: Point) -> Floats:
    """A point and the nodes next to it, since at one point two grids may agree by chance."""
    if isinstance(grid.field, BoxField):
        ends = [
            np.clip(x.searchsorted(at), 1, len(x) - 1)
            for x, at in zip(grid.field.grid.lines, point, strict=True)
        ]
        spans = [x[end - 1 : end + 1] for x, end in zip(grid.field.grid.lines, ends, strict=True)]
        return np.array([point, *product(*spans)])
    nodes = grid.field.section().points
    return np.vstack([point, nodes[np.linalg.norm(nodes - point, axis=1).argsort()[:3]]])


def compare(coarse: GridSolution, fine: GridSolution) -> GridCheck:
    """What changed from one grid to its double."""
    change = max(abs(flow - coarse.flows[name]) for name, flow in fine.flows.items())
    theta_change = max(_extremes_change(coarse, fine), _surface_change(coarse, fine).theta)
    return GridCheck(
        coarse_nodes=coarse.nodes,
        fine_nodes=fine.nodes,
        coarse_flow=coarse.total_flow,
        fine_flow=fine.total_flow,
        flow_change=change / fine.total_flow if change else 0.0,
        coupling_change=abs(fine.coupling - coarse.coupling) if change else 0.0,
        theta_change=theta_change,
    )


@dataclass(frozen=True)
class Goal:
    """What a caller needs beyond the criteria that every result meets."""

    chi: bool = False  # a 3-D coupling good to PSI_CHANGE
    flanks: float | None = None  # W/K of that coupling which are no part of χ
    points: tuple[Point, ...] = ()  # temperatures here good to THETA_CHANGE

    def excess(self, coarse: GridSolution, fine: GridSolution, changes: GridCheck) -> float:
        """The worst change as a multiple of what is allowed."""
        model = fine.model
        allowed = min(THETA_CHANGE, TAU_CHANGE * (model.theta_i - model.theta_e)) or THETA_CHANGE
        thetas = [changes.theta_change / THETA_CHANGE, _extremes_change(coarse, fine) / allowed]
        thetas += [
            _change_at(coarse, fine, _around(fine, point)) / allowed
            for point in self.points
            if fine.theta_at(point) is not None
        ]
        # A 3-D doubling is dear, so there the finer grid's error is judged, not the whole change.
        ratios = [max(thetas) * (ERROR_PER_CHANGE if _is_spatial(model) else 1)]
        if not fine.clash:
            ratios.append(changes.flow_change / FLOW_CHANGE)
            if self.chi or model.dimension == 2:
                chi = 0 if self.flanks is None else fine.coupling - self.flanks
                change = changes.coupling_change * (ERROR_PER_CHANGE if model.ribs else 1)
                ratios.append(change / max(PSI_CHANGE, CHI_SHARE * chi))
        return max(ratios)


def _next_box_level(model: Model, level: float, excess: float) -> float | None:
    """A whole doubling multiplies a 3-D grid by eight, so take half of one if that should do."""
    quarters = 2 if _is_spatial(model) and excess < math.sqrt(GAIN) else 4
    levels = (level + part / 4 for part in range(quarters, 0, -1))
    return next((each for each in levels if volumes.size(model, each) <= MAX_NODES), None)


def _is_hopeless(excesses: list[tuple[float, float]], doublings: float) -> bool:
    """Whether so many more doublings cannot cure the last of the excesses, given by level."""
    gain, (level, excess) = BEST_GAIN, excesses[-1]
    if len(excesses) > 1:
        earlier, before = excesses[-2]
        gain = min(gain, RECOVERY * max(before / max(excess, 1e-9), 1) ** (1 / (level - earlier)))
    return bool(excess > gain**doublings)


def _too_large(last: GridCheck, slowest: Spot, limit: int) -> DRTError:
    hint = Text(
        " The temperature changes most at {place}: does a conductor end in a point there?",
        place=place(slowest.at),
    )
    return DRTError(
        "The model does not converge within {limit} nodes. From {coarse} to {fine} nodes the "
        "flow still changed by {flow} % ({coupling} per kelvin) and a surface temperature by "
        "{theta} K (§6.1.5). Simplify it (§6.1.2) or cut it at a plane of symmetry.{hint}",
        hint=hint if slowest.theta > THETA_CHANGE else "",
        limit=limit,
        coarse=last.coarse_nodes,
        fine=last.fine_nodes,
        flow=round(100 * last.flow_change, 2),
        coupling=round(last.coupling_change, 4),
        theta=round(last.theta_change, 3),
    )


def _check_first(nodes: int, limit: int) -> None:
    if nodes > limit:
        raise DRTError(
            "The first grid check alone needs {nodes} nodes, over the limit of {limit}. Simplify "
            "the model (§6.1.2) or cut it at a plane of symmetry.",
            nodes=nodes,
            limit=limit,
        )


def _allow_for_pinch(pinch: Point, checks: list[GridCheck], excess: float) -> float:
    """Across a mere corner the flow converges so slowly that most of its error is still to come."""
    before, last = checks[-2:]
    if before.flow_change >= 2 * last.flow_change:
        return excess
    excess /= max(before.flow_change / last.flow_change - 1, 0.1)
    if excess > 1 and last.fine_nodes > PINCH_NODES:
        raise DRTError(
            "The grid check fails at {place}, where two conductors meet at a corner only: at "
            "{nodes} nodes the flow still changed by {flow} %. Draw the real overlap or gap.",
            place=place(pinch),
            nodes=last.fine_nodes,
            flow=round(100 * last.flow_change, 2),
        )
    return excess


def _record(solution: Solution) -> None:
    fine, last = solution.fine, solution.check
    if ribs := fine.model.ribs:
        note(
            "The studs or rafters in {names}, {spacing} mm apart, were solved in 3-D (§6.1.3.1). "
            "Temperatures in the section are those through one of them.",
            names=[each.name for each in ribs],
            spacing=ribs[0].spacing,
        )
    if fine.clash:
        note(
            "Two fixed temperatures meet at {place}, where the flow is infinite. The 1 % rule "
            "cannot apply: only temperatures were checked.",
            place=place(fine.clash),
        )
        return
    unit = fine.model.flow_unit
    step("§6.1.5", "Φ_1", Text("{nodes} nodes", nodes=last.coarse_nodes), last.coarse_flow, unit)
    step("§6.1.5", "Φ_2", Text("{nodes} nodes", nodes=last.fine_nodes), last.fine_flow, unit)
    step("§6.1.5", "ΔΦ/Φ", Text("largest change of a flow"), 100 * last.flow_change, "%")
    step("§6.1.5", "Δθ_s", Text("largest change on a surface"), last.theta_change, "K")
    if fine.total_flow != last.fine_flow:
        flows = {"Φ_1": last.coarse_flow, "Φ_2": last.fine_flow}
        step("Richardson", "Φ", "{Φ_2} + ({Φ_2} − {Φ_1}) / 3", fine.total_flow, unit, **flows)


def solve(
    model: Model,
    progress: Progress | None = None,
    solver: Solver | None = None,
    goal: Goal | None = None,
) -> Solution:
    """Check a model and solve it on ever finer grids, until the results stand still.

    `solver` replaces the method that the model's shapes call for; it is given whole levels.
    """
    model, goal = check(model), goal or Goal()
    if solver is None and model.has_polygons:
        from drtcalc.bridges.solver import triangles

        solver = triangles.solve
    of_boxes, method = solver is None, solver or volumes.solve

    def grid(level: float, expected: int) -> GridSolution:
        def announce() -> None:
            if progress:
                progress(level, volumes.size(model, level) if of_boxes else expected)

        return _grid(method, model, level, announce)

    level: float | None = 1
    if of_boxes and volumes.most(model, 1) > MAX_NODES:
        _check_first(volumes.size(model, 1), MAX_NODES)
    limit = MAX_NODES if of_boxes else MAX_TRIANGLE_NODES
    growth = 8 if _is_spatial(model) else 4
    checks: list[GridCheck] = []
    excesses: list[tuple[float, float]] = []
    while level is not None:
        coarse = grid(level - 1, 0)
        if not of_boxes and not checks:
            _check_first(growth * coarse.nodes, limit)
        fine = grid(level, growth * coarse.nodes)
        checks.append(compare(coarse, fine))
        excess = goal.excess(coarse, fine, checks[-1])
        if len(checks) > 1 and (pinch := survey_of(model).pinch) and not fine.clash:
            excess = _allow_for_pinch(pinch, checks, excess)
        # Two very coarse grids may agree by chance; in 2-D a third costs nothing.
        if excess <= 1 and (
            level > 1 or coarse.nodes >= FEW_NODES or model.dimension == 3 or not of_boxes
        ):
            break
        excesses.append((level, excess))
        left = math.log(limit / fine.nodes, growth)
        if fine.nodes > FORECAST_NODES and _is_hopeless(excesses, left if of_boxes else int(left)):
            break
        if of_boxes:
            level = _next_box_level(model, level, excess)
        else:
            level = level + 1 if growth * fine.nodes <= limit else None
    if not excess <= 1:
        raise _too_large(checks[-1], _surface_change(coarse, fine), limit)
    if not fine.imbalance <= IMBALANCE:
        raise DRTError(
            "The heat balance fails to close by {share} % of the flow. The model's contrasts of "
            "size and conductivity are too great: leave out its thinnest layers (§6.1.2).",
            share=round(100 * fine.imbalance, 3),
        )
    best = extrapolate(coarse, fine) if of_boxes or model.ribs else fine
    solution = Solution(coarse, best, tuple(checks))
    _record(solution)
    return solution
