"""The model, with its dimensions."""

from collections.abc import Mapping, Sequence
from typing import Any

import shapely
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection

from drtcalc.bridges.frames.cavities import Cavity
from drtcalc.bridges.geometry.arrays import ADIABATIC
from drtcalc.bridges.geometry.painting import NOTHING, Shape
from drtcalc.bridges.model import Environment, Flank, Solid
from drtcalc.bridges.procedure.cuts import Layers
from drtcalc.bridges.solver.solution import Section
from drtcalc.report.bridge import canvas, dimensions, palette
from drtcalc.report.bridge.canvas import INK
from drtcalc.report.bridge.views import View
from drtcalc.report.page import drawing, inline_svg

MARGIN = 0.5  # inches, for the thicknesses and the flanks


def _boundary(section: Section, fill: int) -> list[Any]:
    edges = shapely.multilinestrings(section.points[section.edges[section.edge_fill == fill]])
    lines = shapely.get_parts(shapely.simplify(shapely.line_merge(edges), 1e-3))
    return [shapely.get_coordinates(line) for line in lines]


def model_figure(
    view: View,
    name: str,
    language: str,
    colours: Mapping[str, str],
    letters: Mapping[Layers, str],
    flanks: Sequence[Flank] = (),
    headlines: Sequence[str] = (),
) -> Markup:
    """`letters` name the build-ups whose layers are dimensioned."""
    cuts = [cut for cut in view.cuts if cut.built in letters and dimensions.is_legible(view, cut)]
    with drawing() as figure:
        axes = canvas.plot(figure, view, MARGIN if cuts else 0.12)
        for index, fill in enumerate(view.model.fills):
            shape = view.painting.of([index])
            if isinstance(fill, Solid):
                canvas.fill(axes, shape, facecolor=colours[fill.name], edgecolor=INK, linewidth=0.3)
                if isinstance(fill, Cavity):
                    _number_cavity(axes, view, fill, shape)
            elif not isinstance(fill, Environment):
                canvas.fill(axes, shape, fill=False, hatch="////", edgecolor="#8893a0", linewidth=0)
            elif view.section is None:
                canvas.fill(axes, shape, facecolor=colours[fill.name], alpha=0.2, linewidth=0)
            elif (view.section.edge_fill == index).any():
                lines = _boundary(view.section, index)
                axes.add_collection(LineCollection(lines, colors=colours[fill.name], linewidths=2))
        if view.section is None:
            canvas.fill(axes, view.painting.of([NOTHING]), color=palette.VOID, linewidth=1)
        elif (view.section.edge_fill == ADIABATIC).any():
            lines = _boundary(view.section, ADIABATIC)
            style = {"colors": palette.ADIABATIC, "linewidths": 1.5, "linestyles": [(0, (2, 1.5))]}
            axes.add_collection(LineCollection(lines, **style))  # type: ignore[arg-type]
        canvas.crop(axes, view)
        for point in view.doubts:
            axes.plot(*point, "o", ms=15, mfc="none", mec=palette.VOID, mew=1.5, zorder=5)
        for axis in (0, 1):
            dimensions.chain(axes, view, axis, language)
        for cut in cuts:
            dimensions.layers(axes, view, cut, letters[cut.built], language)
        dimensions.results(axes, view, flanks, headlines, language)
        return inline_svg(figure, name)


def _number_cavity(axes: Axes, view: View, cavity: Cavity, shape: Shape) -> None:
    if shape.is_empty:
        return
    radius = shapely.maximum_inscribed_circle(shape)
    if radius.length * canvas.scale(view) > 0.035:
        x, y = radius.coords[0]
        label = cavity.name.lstrip("#")
        axes.text(x, y, label, size=6, ha="center", va="center", color=INK, clip_on=True)
