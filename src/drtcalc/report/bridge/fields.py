"""Isotherms and heat-flow lines."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, MaxNLocator
from matplotlib.tri import LinearTriInterpolator, Triangulation
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import spsolve

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.blocks import conductivities
from drtcalc.bridges.model import Model
from drtcalc.bridges.solver.solution import Section
from drtcalc.bridges.solver.triangles.conduction import slopes
from drtcalc.messages import Text
from drtcalc.report.bridge import canvas
from drtcalc.report.bridge.canvas import INK
from drtcalc.report.bridge.views import View
from drtcalc.report.page import drawing, inline_svg, number

FLOW = "#b3261e"
ROOM = 0.55  # inches between two labels, beyond which the one nearer the node is better


def has_field(view: View) -> bool:
    section, model = view.section, view.model
    return section is not None and len(section.triangles) > 0 and model.theta_i > model.theta_e


def _axes(figure: Any, view: View, language: str) -> Axes:
    axes = canvas.plot(figure, view)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_plain(language))
    return axes


def _plain(language: str) -> FuncFormatter:
    return FuncFormatter(lambda value, _: number(round(value, 6), None, language))


def _mesh(section: Section) -> Triangulation:
    return Triangulation(section.points[:, 0], section.points[:, 1], section.triangles)


def _line(path: Any) -> Any:
    return shapely.MultiLineString([p for p in path.to_polygons(closed_only=False) if len(p) > 1])


def _label(axes: Axes, view: View, lines: Any, language: str) -> None:
    """Isotherms crowd in insulation, so each label goes where it is clear of the others."""
    inch = 1 / canvas.scale(view)
    window = shapely.box(*view.window).buffer(-0.1 * inch)
    focus = complex(*(view.coldest or shapely.box(*view.window).centroid.coords[0]))
    placed = [focus]
    for level, path in list(zip(lines.levels, lines.get_paths(), strict=True))[::2]:
        seen = _line(path) & window
        if seen.length < 0.3 * inch:
            continue
        steps = np.linspace(0.02, 0.98, 60) * seen.length
        here, ahead = (
            shapely.get_coordinates(shapely.line_interpolate_point(seen, at)) @ np.array([1, 1j])
            for at in (steps, steps + 0.03 * inch)
        )
        room = np.minimum(np.abs(here[:, None] - placed).min(axis=1), ROOM * inch)
        best = int((room - 0.02 * np.abs(here - focus)).argmax())
        if room[best] < 0.15 * inch:
            continue
        placed.append(at := here[best])
        text, turn = f"{number(round(level, 6), None, language)}°", canvas.upright(ahead[best] - at)
        style: dict[str, Any] = {"ha": "center", "va": "center", "bbox": canvas.LABEL, "zorder": 4}
        axes.text(at.real, at.imag, text, size=6.5, color=INK, rotation=turn, **style)


def isotherm_figure(view: View, name: str, language: str) -> Markup:
    section, model = view.section, view.model
    assert section is not None
    levels = MaxNLocator(20, steps=[1, 2, 5, 10]).tick_values(model.theta_e, model.theta_i)
    field = _mesh(section), np.clip(section.theta, levels[0] + 1e-9, levels[-1] - 1e-9)
    with drawing() as figure:
        axes = _axes(figure, view, language)
        bands = axes.tricontourf(*field, levels=levels, cmap="RdYlBu_r")
        lines = axes.tricontour(
            *field, levels=levels, colors=INK, linewidths=[0.55, 0.2], linestyles="solid"
        )
        for solid in model.solids:
            shape = view.painting.of([model.index(solid.name)])
            canvas.fill(axes, shape, fill=False, edgecolor="black", linewidth=0.5, zorder=3)
        canvas.crop(axes, view)
        _label(axes, view, lines, language)
        if view.coldest:
            axes.plot(*view.coldest, "v", ms=7, mfc="white", mec="black", zorder=5)
        width, height = figure.get_size_inches()
        key = figure.add_axes((0.5 - 2 / width, 1 + 0.12 / height, 4 / width, 0.1 / height))
        bar = figure.colorbar(bands, key, location="top", format=_plain(language), label="θ [°C]")
        bar.set_ticks(list(levels[::2]))
        key.tick_params(labelsize=7, length=2)
        return inline_svg(figure, name)


def stream_function(model: Model, section: Section) -> Floats:
    """At each point, the flow in W/m that passes between it and the first point.

    Its gradient is the heat flux turned by a right angle, as nearly as the triangles allow.
    """
    triangles, count = section.triangles, len(section.points)
    gradients, areas = slopes(section.points[triangles])
    slope = (section.theta[triangles][:, :, None] * gradients).sum(axis=1)
    turned = slope[:, ::-1] * [1, -1]
    weight = areas / conductivities(model)[section.triangle_fill]
    local = weight[:, None, None] * (gradients @ gradients.transpose(0, 2, 1))
    rows, columns = np.repeat(triangles, 3), np.tile(triangles, 3).ravel()
    matrix = csc_matrix((local.ravel(), (rows, columns)), shape=(count, count))
    load = areas[:, None] * (gradients * turned[:, None]).sum(axis=2)
    total = np.bincount(triangles.ravel(), load.ravel(), count)
    return np.concatenate([[0.0], spsolve(matrix[1:, 1:], total[1:])])


def _is_plane(view: View, section: Section) -> bool:
    """Whether all the heat stays in the plane, in one piece of solid without a hole."""
    euler = len(section.points) - (len(section.triangles) + len(section.edges)) // 2
    return view.plane is None and not view.model.ribs and euler == 1


def _equal_flows(axes: Axes, view: View, section: Section) -> Text:
    psi = stream_function(view.model, section)
    seen = psi[shapely.intersects_xy(shapely.box(*view.window), *section.points.T)]
    locator = MaxNLocator(30, steps=[1, 2, 2.5, 5, 10])
    step = float(np.diff(locator.tick_values(0, np.ptp(seen) or np.ptp(psi)))[0])
    levels = np.arange(seen.min() - 1.5 * step, seen.max() + 2 * step, step)
    style: dict[str, Any] = {"colors": FLOW, "linewidths": 0.7, "linestyles": "solid"}
    axes.tricontour(_mesh(section), psi, levels=levels, **style)
    return Text("Between two lines flow {flow} W/m.", flow=step)


def _directions(axes: Axes, view: View, section: Section) -> Text:
    left, bottom, right, top = view.window
    x, y = np.linspace(left, right, 150), np.linspace(bottom, top, 150)
    slope = LinearTriInterpolator(_mesh(section), section.theta).gradient(*np.meshgrid(x, y))
    window = shapely.box(*view.window)
    # The lines start at even distances on the isotherm halfway through what is shown.
    seen = section.theta[shapely.intersects_xy(window, *section.points.T)]
    middle = axes.tricontour(_mesh(section), section.theta, [(seen.min() + seen.max()) / 2])
    line = _line(middle.get_paths()[0]) & window.buffer(-0.01)
    middle.remove()
    steps = np.arange(0.05, line.length * canvas.scale(view), 0.15) / canvas.scale(view)
    starts = shapely.get_coordinates(shapely.line_interpolate_point(line, steps))
    style: dict[str, Any] = {"color": FLOW, "linewidth": 0.6, "arrowsize": 0.6, "minlength": 0.01}
    style |= {"start_points": starts, "density": 4, "broken_streamlines": False, "maxlength": 2}
    axes.streamplot(x, y, -slope[0], -slope[1], **style)
    return Text("The lines show the direction in this plane, not the size of the flow.")


def flow_figure(
    view: View, name: str, language: str, colours: Mapping[str, str]
) -> tuple[Markup, Text]:
    """With how to read it."""
    section, model = view.section, view.model
    assert section is not None
    with drawing() as figure:
        axes = _axes(figure, view, language)
        for solid in model.solids:
            shape = view.painting.of([model.index(solid.name)])
            canvas.fill(axes, shape, facecolor=(colours[solid.name], 0.45), edgecolor=INK, lw=0.3)
        key = (_equal_flows if _is_plane(view, section) else _directions)(axes, view, section)
        canvas.crop(axes, view)
        return inline_svg(figure, name), key
