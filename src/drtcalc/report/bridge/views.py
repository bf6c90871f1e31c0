"""The planes and windows in which a model is shown."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.painting import Painting, paint, segments_of, shape_of
from drtcalc.bridges.model import Box, Model, Point, Region
from drtcalc.bridges.solver.solution import Field, Section, Solution
from drtcalc.report.bridge.study import Study

Window = tuple[float, float, float, float]  # left, bottom, right, top

MANY_NODES = 30_000
NUDGE = 0.01  # mm off a face, to cut the solid beside it
_PLACE = re.compile(r"x = (-?[\d.]+), y = (-?[\d.]+)(?:, z = (-?[\d.]+))? mm")


@dataclass(frozen=True, eq=False)
class View:
    model: Model  # 2-D: what the plane cuts
    section: Section | None  # None if the model could not be solved
    plane: tuple[int, float] | None = None  # the axis across it and its position, in 3-D
    doubts: tuple[Point, ...] = ()  # the places that a refusal or a note names
    coldest: Point | None = None
    close_up: Window | None = None

    @property
    def letters(self) -> str:
        return "xyz".replace("xyz"[self.plane[0] if self.plane else 2], "")

    @cached_property
    def painting(self) -> Painting:
        return paint(self.model)

    @cached_property
    def edges(self) -> Floats:
        """Of every solid."""
        shapes = [self.painting.of([self.model.index(each.name)]) for each in self.model.solids]
        return segments_of(shapely.simplify(shapes, 1e-3)) if shapes else np.empty((0, 2, 2))

    @property
    def window(self) -> Window:
        points = self.edges.reshape(-1, 2)
        return self.close_up or (*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


def places(study: Study) -> list[Point]:
    texts = [each.message for each in study.refusals] + study.notes
    found = (match.groups() for text in texts for match in _PLACE.finditer(str(text)))
    points = (tuple(float(value) for value in groups if value) for groups in found)
    return list(dict.fromkeys(point for point in points if len(point) == study.model.dimension))


def views(study: Study) -> list[View]:
    if not study.model.regions:
        return []
    doubts, grid = places(study), study.solution.fine if study.solution else None
    coldest = grid.lowest(each.name for each in grid.model.inside).at if grid else None
    if study.model.dimension == 2:
        section = _field(study.solution).section() if study.solution else None
        whole = [View(_drawable(study.model), section, None, tuple(doubts), coldest)]
    else:
        low, high = study.model.regions[0].low, study.model.regions[0].high
        focus = coldest or next(iter(doubts), None) or tuple(np.add(low, high) / 2)
        whole = [_cut(study, axis, focus, doubts, coldest) for axis in (2, 1, 0)]
    shown = []
    for view in whole:
        if view.model.regions and len(view.edges):
            window = _close_up(view)
            shown += [view, replace(view, close_up=window)] if window else [view]
    return shown


def _field(solution: Solution) -> Field:
    """Isotherms from a very fine grid look no different, and make a heavy page."""
    is_heavy = solution.model.dimension == 2 and solution.fine.nodes > MANY_NODES
    return (solution.coarse if is_heavy else solution.fine).field


def _drawable(model: Model) -> Model:
    """A broken model is shown too, without the regions that cannot be."""
    names = {fill.name for fill in model.fills}

    def sound(region: Region) -> bool:
        if region.fill not in names or min(map(len, (region.outline, *region.holes))) < 3:
            return False
        return bool(shape_of(region).envelope.area > 1e-4)

    return replace(model, regions=tuple(filter(sound, model.regions)))


def _cut(study: Study, axis: int, focus: Point, doubts: list[Point], coldest: Point | None) -> View:
    def flat(point: Point) -> Point:
        return point[:axis] + point[axis + 1 :]

    def at(position: float) -> View:
        boxes = tuple(
            Box(region.fill, flat(region.low), flat(region.high))
            for region in study.model.regions
            if len(region.low) == 3 and region.low[axis] <= position < region.high[axis]
        )
        return View(_drawable(replace(study.model, regions=boxes)), None, (axis, position))

    def interest(view: View) -> tuple[bool, int]:
        """Of the two sides of a face, the one with a solid and the most fills, air included."""
        seen = set(view.painting.fills.tolist()) if view.model.regions else set()
        return any(view.model.index(each.name) in seen for each in view.model.solids), len(seen)

    view = max((at(focus[axis] + nudge) for nudge in (NUDGE, -NUDGE)), key=interest)
    assert view.plane is not None
    return View(
        view.model,
        _field(study.solution).section(*view.plane) if study.solution else None,
        (axis, round(focus[axis], 2) + 0.0),
        tuple(flat(point) for point in doubts if abs(point[axis] - focus[axis]) < 1),
        coldest and flat(coldest),
    )


def _close_up(view: View) -> Window | None:
    """The node itself, when long flanks or a block of soil make it small."""
    points = view.edges.reshape(-1, 2)
    low, high = points.min(axis=0), points.max(axis=0)
    inner = points[((points > low + 1) & (points < high - 1)).all(axis=1)]
    if not len(inner):
        return None
    margin = max(0.2 * np.ptp(inner, axis=0).max(), 0.02 * (high - low).max())
    start, end = inner.min(axis=0) - margin, inner.max(axis=0) + margin
    # Better the whole thickness than a sliver less of it.
    start = np.where(start - low < 2 * margin, low, start)
    end = np.where(high - end < 2 * margin, high, end)
    return (*start.tolist(), *end.tolist()) if max(end - start) < 0.55 * max(high - low) else None
