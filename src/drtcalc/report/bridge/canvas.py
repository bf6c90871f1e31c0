"""The axes on which a view is drawn, to scale."""

from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.patches import PathPatch, Rectangle
from matplotlib.path import Path

from drtcalc.bridges.geometry.painting import Shape, polygons_in
from drtcalc.report.bridge.views import View

WIDTH, TALLEST = 5.7, 3.6  # inches, of the model itself
OVERVIEW = 2.3  # inches of height, where an enlarged view follows
INK = "#1c2530"
LABEL = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 0.6}


def scale(view: View) -> float:
    """Inches on the page for a millimetre of the model."""
    left, bottom, right, top = view.window
    height = np.inf if view.close_up else OVERVIEW if view.is_overview else TALLEST
    return min(WIDTH / (right - left), height / (top - bottom))


def plot(figure: Any, view: View, margin: float = 0.08) -> Axes:
    """`margin` is in inches."""
    left, bottom, right, top = view.window
    margin /= scale(view)
    size = np.array([right - left + 2 * margin, top - bottom + 2 * margin]) * scale(view)
    figure.set_layout_engine("none")
    figure.set_size_inches(size)
    axes: Axes = figure.add_axes((0, 0, 1, 1))
    axes.set(xlim=(left - margin, right + margin), ylim=(bottom - margin, top + margin))
    axes.set(xlabel=f"{view.letters[0]} [mm]", ylabel=f"{view.letters[1]} [mm]")
    axes.tick_params(labelsize=7, length=2.5, width=0.5)
    for spine in axes.spines.values():
        spine.set_color("#b5bdc6")
    return axes


def crop(axes: Axes, view: View) -> None:
    """Keep what is drawn so far out of the margin."""
    left, bottom, right, top = view.window
    rim = 0.02 / scale(view)
    size = right - left + 2 * rim, top - bottom + 2 * rim
    window = Rectangle((left - rim, bottom - rim), *size, transform=axes.transData)
    for artist in (*axes.patches, *axes.collections, *axes.texts):
        artist.set_clip_path(window)


def fill(axes: Axes, shape: Shape, **style: Any) -> None:
    rings = shapely.get_rings(shapely.orient_polygons(polygons_in(shape)))
    if len(rings):
        paths = (Path(shapely.get_coordinates(ring), closed=True) for ring in rings)
        axes.add_artist(PathPatch(Path.make_compound_path(*paths), **style))


def upright(direction: complex) -> float:
    """The angle in degrees of a text that runs along a direction."""
    return float(90 - (90 - np.degrees(np.angle(direction)) + 0.01) % 180 + 0.01)
