"""A 3-D model as a whole, and cut open at its node. y points up."""

import math
from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any

import numpy as np
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.blocks import EMPTY, Fills, paint
from drtcalc.bridges.model import Model, Point
from drtcalc.report.bridge.canvas import INK
from drtcalc.report.page import drawing, inline_svg, number

TURN, TILT = math.radians(52), math.radians(22)
SHADES = (0.84, 1.0, 0.68)  # of the faces across x, y and z
MOST_BLOCKS = 30_000

Planes = list[Floats]


def _projection(signs: list[int]) -> Floats:
    """From space to the page, for a viewer on these sides of x, y and z."""
    level = math.cos(TILT)
    eye = np.multiply(signs, [level * math.sin(TURN), math.sin(TILT), level * math.cos(TURN)])
    right = np.cross([0, 1, 0], eye) / level
    return np.column_stack([right, np.cross(eye, right)])


def _outlines(planes: Planes, fill: Fills, signs: list[int]) -> Iterator[tuple[Floats, int, int]]:
    """From back to front: each face with its fill and axis, then its edges, with EMPTY."""
    blocks = np.argwhere(fill != EMPTY)
    step = np.eye(3, dtype=int)

    def is_bare(block: Any, axis: int) -> bool:
        return bool(fill[tuple(block + signs[axis] * step[axis])] == EMPTY)

    for block in blocks[np.lexsort((blocks * signs).T)]:
        own = fill[tuple(block)]
        spans = [planes[axis][block[axis] - 1 : block[axis] + 1] for axis in range(3)]
        for axis in (each for each in range(3) if is_bare(block, each)):
            sides = [
                span[[int(signs[axis] > 0)]] if i == axis else span for i, span in enumerate(spans)
            ]
            corners = np.array(list(product(*sides)))
            yield corners[[0, 1, 3, 2]], int(own), axis
            for other, end in product({0, 1, 2} - {axis}, (0, 1)):
                beside = block + (2 * end - 1) * step[other]
                if fill[tuple(beside)] != own or not is_bare(beside, axis):
                    yield corners[corners[:, other] == spans[other][end]], EMPTY, axis


def _draw(axes: Axes, planes: Planes, fill: Fills, signs: list[int], colours: list[str]) -> None:
    page, shapes, faces, edges = _projection(signs), [], [], []
    for points, index, axis in _outlines(planes, fill, signs):
        shade = tuple(np.multiply(to_rgb(colours[index]), SHADES[axis]))
        shapes.append(points @ page)
        faces.append(shade)
        edges.append(to_rgb(INK) if index == EMPTY else shade)
    widths = [0.7 if len(shape) == 2 else 0.45 for shape in shapes]
    axes.add_collection(PolyCollection(shapes, facecolors=faces, edgecolors=edges, lw=widths))
    axes.autoscale()
    axes.set_aspect("equal")
    axes.set_axis_off()
    for letter, tip in zip("xyz", 20 * page, strict=True):
        where: dict[str, Any] = {"xycoords": "axes fraction", "textcoords": "offset points"}
        arrow = {"arrowstyle": "<-", "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0}
        text: dict[str, Any] = {"size": 7, "ha": "center", "va": "center", "arrowprops": arrow}
        axes.annotate(
            letter, (-0.02, 0.0), tuple(1.2 * tip), annotation_clip=False, **where, **text
        )


def _cut_open(planes: Planes, fill: Fills, focus: Point) -> tuple[Planes, Fills, list[int]]:
    """Without the smallest quarter that reaches the focus, and seen from that side."""
    planes, signs, gone = list(planes), [1, 1, 1], [slice(None)] * 3
    solid = np.argwhere(fill != EMPTY)
    ends = [
        p[[low - 1, high]] for p, low, high in zip(planes, solid.min(0), solid.max(0), strict=True)
    ]
    for axis in np.argsort([np.ptp(each) for each in ends], kind="stable")[1:].tolist():
        at = int(planes[axis].searchsorted(focus[axis]))
        if 0 < at < len(planes[axis]) and planes[axis][at] != focus[axis]:
            planes[axis] = np.insert(planes[axis], at, focus[axis])
            fill = np.insert(fill, at, fill.take(at, axis), axis)
        signs[axis] = 1 if focus[axis] >= ends[axis].mean() - 1 else -1
        gone[axis] = slice(at + 1, None) if signs[axis] > 0 else slice(None, at + 1)
    fill = fill.copy()
    fill[tuple(gone)] = EMPTY
    return planes, fill, signs


def spatial_figure(
    model: Model, focus: Point, name: str, language: str, colours: Mapping[str, str]
) -> Markup | None:
    """None for a model of so many blocks that the page would be too heavy."""
    blocks = paint(model)
    if blocks.solid.sum() > MOST_BLOCKS:
        return None
    planes, fill = list(blocks.planes), np.where(blocks.solid, blocks.fill, EMPTY).astype(np.int16)
    by_index = [colours.get(each.name, INK) for each in model.fills] + [INK]
    more_planes, opened, signs = _cut_open(planes, fill, focus)
    size = " × ".join(number(b - a, None, language) for a, b in zip(*model.bounds(), strict=True))
    with drawing(7.0, 3.9) as figure:
        whole, cut = figure.subplots(1, 2)
        _draw(whole, planes, fill, [-signs[0], 1, signs[2]], by_index)
        _draw(cut, more_planes, opened, signs, by_index)
        figure.supxlabel(f"x × y × z = {size} mm", size=8)
        return inline_svg(figure, name)
