"""The planes and windows in which a model is shown."""

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.blocks import conductivities
from drtcalc.bridges.geometry.painting import Painting, paint, segments_of, shape_of
from drtcalc.bridges.model import Box, Model, Point, Region
from drtcalc.bridges.procedure.cuts import Cut, cuts_in
from drtcalc.bridges.solver.solution import Field, Section, Solution
from drtcalc.report.bridge.study import Study

Window = tuple[float, float, float, float]  # left, bottom, right, top

MANY_NODES = 30_000
TALLEST = 0.62  # of its width: the height of an enlarged view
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
    is_overview: bool = False  # an enlarged view follows it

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

    @cached_property
    def cuts(self) -> list[Cut]:
        """The elements that the plane shows cut, but for soil and the cavities of a frame."""
        found = cuts_in(self.model, self.section) if self.section else ()
        layered = (c for c in found if c.is_on_ground or (c.far and c.built))
        plain = (c for c in layered if not any(isinstance(s, Air) for s, _ in c.layers))
        return sorted(plain, key=lambda cut: (not cut.is_flank_of(self.model), cut.at[::-1]))

    @property
    def window(self) -> Window:
        points = self.edges.reshape(-1, 2)
        return self.close_up or (*points.min(axis=0).tolist(), *points.max(axis=0).tolist())


def places(study: Study) -> list[Point]:
    texts = [each.message for each in study.refusals] + study.warnings
    found = (match.groups() for text in texts for match in _PLACE.finditer(str(text)))
    points = (tuple(float(value) for value in groups if value) for groups in found)
    return list(dict.fromkeys(point for point in points if len(point) == study.model.dimension))


def views(study: Study) -> list[tuple[View, View | None]]:
    """Each plane as a whole, and its node enlarged if that shows more."""
    if not study.model.regions:
        return []
    doubts, grid = places(study), study.solution.fine if study.solution else None
    coldest = grid.lowest(each.name for each in grid.model.inside).at if grid else None
    if study.model.dimension == 2:
        section = _field(study.solution).section() if study.solution else None
        whole = [View(_drawable(study.model), section, None, tuple(doubts), coldest)]
    else:
        low, high = study.model.regions[0].low, study.model.regions[0].high
        focus = next(iter(doubts), tuple(np.add(low, high) / 2))
        focus = node_of(study.solution) if study.solution else focus
        whole = [_cut(study, axis, focus, doubts, coldest) for axis in (2, 1, 0)]
    shown = ((view, _close_up(view)) for view in whole if view.model.regions and len(view.edges))
    return [(view, window and replace(view, close_up=window)) for view, window in shown]


def node_of(solution: Solution) -> Point:
    """The middle of the best small conductor in line with the coldest point, or else that point."""
    model = solution.model
    coldest = np.array(solution.fine.lowest(each.name for each in model.inside).at)
    solids, size = {solid.name for solid in model.solids}, np.ptp(model.bounds(), axis=0)

    def is_local(region: Region) -> bool:
        """Small both ways within the element, as a bracket or a column is."""
        is_small = np.subtract(region.high, region.low) < size / 2
        is_near = np.abs(np.clip(coldest, region.low, region.high) - coldest) < size / 10
        return region.fill in solids and (is_small & is_near).sum() >= 2

    local = [region for region in model.regions if is_local(region)]
    best = max(local, key=lambda r: conductivities(model)[model.index(r.fill)], default=None)
    return tuple((np.add(best.low, best.high) / 2 if best else coldest).tolist())


def auxiliary(solution: Solution, like: View) -> View:
    """A model of §7.3, in the window of the real one."""
    # The air that touched the wall alone is now adiabatic, and would be hatched like the wall.
    idle = {e.name for e in like.model.environments} - {e.name for e in solution.model.environments}
    regions = tuple(region for region in solution.model.regions if region.fill not in idle)
    model = replace(solution.model, regions=regions)
    return View(model, _field(solution).section(), close_up=like.close_up)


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
        flat(coldest) if coldest and abs(coldest[axis] - focus[axis]) < 1 else None,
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
    is_thin = high - low < 0.4 * max(high - low)
    start = np.where(is_thin | (start - low < 2 * margin), low, start)
    end = np.where(is_thin | (high - end < 2 * margin), high, end)
    if max(end - start) > 0.55 * max(high - low):
        return None
    # A tall node gets more of its surroundings, so that it fills the width of the page.
    width = max(end[0] - start[0], (end[1] - start[1]) / TALLEST)
    centred = (start[0] + end[0] - width) / 2
    left = float(np.clip(centred, *sorted((low[0], high[0] - width))))
    return left, float(start[1]), left + float(width), float(end[1])
