"""The dimensioned model and its isotherms."""

from collections import Counter
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.transforms import offset_copy
from matplotlib.tri import Triangulation

from drtcalc.bridges.frames.cavities import Cavity
from drtcalc.bridges.geometry.arrays import ADIABATIC
from drtcalc.bridges.geometry.painting import NOTHING, Shape, polygons_in
from drtcalc.bridges.model import Environment, Solid
from drtcalc.bridges.solver.solution import Section
from drtcalc.report.bridge import palette
from drtcalc.report.bridge.views import View
from drtcalc.report.page import drawing, inline_svg, number

WIDTH, TALLEST = 6.0, 3.5  # inches, of the model itself
APART = 0.13  # inches between two dimensions
INK = "#1c2530"


def _scale(view: View) -> float:
    """Inches on the page for a millimetre of the model."""
    left, bottom, right, top = view.window
    return min(WIDTH / (right - left), TALLEST / (top - bottom))


def _plot(figure: Any, view: View) -> Axes:
    left, bottom, right, top = view.window
    margin = (0.04 if view.close_up else 0.12) / _scale(view)
    size = np.array([right - left + 2 * margin, top - bottom + 2 * margin]) * _scale(view)
    figure.set_layout_engine("none")
    figure.set_size_inches(size)
    axes: Axes = figure.add_axes((0, 0, 1, 1))
    axes.set(xlim=(left - margin, right + margin), ylim=(bottom - margin, top + margin))
    axes.set(xlabel=f"{view.letters[0]} [mm]", ylabel=f"{view.letters[1]} [mm]")
    axes.tick_params(labelsize=7, length=2.5, width=0.5)
    for spine in axes.spines.values():
        spine.set_color("#b5bdc6")
    return axes


def _fill(axes: Axes, shape: Shape, **style: Any) -> None:
    rings = shapely.get_rings(shapely.orient_polygons(polygons_in(shape)))
    if len(rings):
        paths = (Path(shapely.get_coordinates(ring), closed=True) for ring in rings)
        axes.add_artist(PathPatch(Path.make_compound_path(*paths), **style))


def _boundary(section: Section, fill: int) -> list[Any]:
    edges = shapely.multilinestrings(section.points[section.edges[section.edge_fill == fill]])
    lines = shapely.get_parts(shapely.simplify(shapely.line_merge(edges), 1e-3))
    return [shapely.get_coordinates(line) for line in lines]


def model_figure(view: View, name: str, language: str) -> Markup:
    colours = palette.colours(view.model)
    with drawing() as figure:
        axes = _plot(figure, view)
        for index, fill in enumerate(view.model.fills):
            shape = view.painting.of([index])
            if isinstance(fill, Solid):
                _fill(axes, shape, facecolor=colours[fill.name], edgecolor=INK, linewidth=0.3)
                if isinstance(fill, Cavity):
                    _number_cavity(axes, view, fill, shape)
            elif not isinstance(fill, Environment):
                _fill(axes, shape, fill=False, hatch="////", edgecolor="#8893a0", linewidth=0)
            elif view.section is None:
                _fill(axes, shape, facecolor=colours[fill.name], alpha=0.2, linewidth=0)
            elif (view.section.edge_fill == index).any():
                lines = _boundary(view.section, index)
                axes.add_collection(LineCollection(lines, colors=colours[fill.name], linewidths=2))
        if view.section is None:
            _fill(axes, view.painting.of([NOTHING]), color=palette.VOID, linewidth=1)
        elif (view.section.edge_fill == ADIABATIC).any():
            lines = _boundary(view.section, ADIABATIC)
            style = {"colors": palette.ADIABATIC, "linewidths": 1.5, "linestyles": [(0, (2, 1.5))]}
            axes.add_collection(LineCollection(lines, **style))  # type: ignore[arg-type]
        for point in view.doubts:
            axes.plot(*point, "o", ms=15, mfc="none", mec=palette.VOID, mew=1.5, zorder=5)
        for axis in (0, 1):
            _dimension(axes, view, axis, language)
        return inline_svg(figure, name)


def _number_cavity(axes: Axes, view: View, cavity: Cavity, shape: Shape) -> None:
    if shape.is_empty:
        return
    radius = shapely.maximum_inscribed_circle(shape)
    if radius.length * _scale(view) > 0.035:
        x, y = radius.coords[0]
        label = cavity.name.lstrip("#")
        axes.text(x, y, label, size=6, ha="center", va="center", color=INK, clip_on=True)


def _stations(view: View, axis: int) -> list[float]:
    """The positions of the longest faces across an axis, as many as can be read."""
    start, end = view.window[axis], view.window[axis + 2]
    other = np.clip(view.edges[:, :, 1 - axis], view.window[1 - axis], view.window[3 - axis])
    weight: Counter[float] = Counter()
    for (a, b), (c, d) in zip(view.edges[:, :, axis].tolist(), other.tolist(), strict=True):
        if abs(a - b) < 1e-3 and start <= a <= end and c != d:
            weight[round(a, 2)] += abs(d - c)
    chosen = [] if view.close_up else [start, end]
    for position, _ in weight.most_common():
        if all(abs(position - each) * _scale(view) >= APART for each in chosen):
            chosen.append(position)
    return sorted(chosen)


def _dimension(axes: Axes, view: View, axis: int, language: str) -> None:
    """Coordinates on one side; on the other, a chain of dimensions and the overall size."""
    stations = _stations(view, axis)
    ticks = axes.yaxis if axis else axes.xaxis
    ticks.set_ticks(stations, [number(round(each, 2), None, language) for each in stations])
    axes.tick_params(axis="x", labelrotation=90)
    ticks.grid(color="#c5ccd3", linewidth=0.3)
    axes.set_axisbelow(True)
    chains = [stations, [stations[0], stations[-1]]] if len(stations) > 2 else [stations]
    base = axes.get_yaxis_transform() if axis else axes.get_xaxis_transform()
    for chain, distance in zip(chains[: 1 if view.close_up else 2], (0.1, 0.48), strict=False):
        line, beside = (
            offset_copy(base, axes.get_figure(root=True), gap * axis, gap * (1 - axis))
            for gap in (distance, distance + 0.04)
        )
        along = (chain, [1] * len(chain))[:: -1 if axis else 1]
        marker = "_" if axis else "|"
        axes.plot(*along, marker=marker, ms=5, lw=0.5, color=INK, transform=line, clip_on=False)
        for a, b in pairwise(chain):
            label = number(round(b - a, 2), None, language)
            fits = (b - a) * _scale(view) > 0.07 * len(label) + 0.04
            x, y = ((a + b) / 2, 1)[:: -1 if axis else 1]
            ha, va = ("left", "center") if axis else ("center", "bottom")
            turn = 90 if fits == bool(axis) else 0
            axes.text(x, y, label, size=7, ha=ha, va=va, rotation=turn, transform=beside)


def isotherm_figure(view: View, name: str, language: str) -> Markup | None:
    section, model = view.section, view.model
    if section is None or not len(section.triangles) or model.theta_i == model.theta_e:
        return None
    levels = MaxNLocator(20, steps=[1, 2, 5, 10]).tick_values(model.theta_e, model.theta_i)
    theta = np.clip(section.theta, levels[0] + 1e-9, levels[-1] - 1e-9)
    field = Triangulation(section.points[:, 0], section.points[:, 1], section.triangles), theta
    plain = FuncFormatter(lambda value, _: number(round(value, 6), None, language))
    with drawing() as figure:
        axes = _plot(figure, view)
        bands = axes.tricontourf(*field, levels=levels, cmap="RdYlBu_r")
        axes.tricontour(*field, levels=levels, colors=INK, linewidths=0.25, linestyles="solid")
        for solid in model.solids:
            shape = view.painting.of([model.index(solid.name)])
            _fill(axes, shape, fill=False, edgecolor="black", linewidth=0.5, zorder=3)
        if view.coldest:
            axes.plot(*view.coldest, "v", ms=7, mfc="white", mec="black", zorder=5)
        axes.xaxis.set_major_formatter(plain)
        axes.yaxis.set_major_formatter(plain)
        width, height = figure.get_size_inches()
        key = figure.add_axes((0.5 - 2 / width, 1 + 0.12 / height, 4 / width, 0.1 / height))
        bar = figure.colorbar(bands, key, location="top", format=plain, label="θ [°C]")
        bar.set_ticks(list(levels[::2]))
        key.tick_params(labelsize=7, length=2)
        return inline_svg(figure, name)
