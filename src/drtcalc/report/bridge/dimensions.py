"""What is written on a section: its dimensions, the layers of each element, and the flanks."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise, permutations
from typing import Any

import numpy as np
import shapely
from matplotlib.axes import Axes
from matplotlib.transforms import offset_copy

from drtcalc.bridges.model import MM, Flank
from drtcalc.bridges.procedure.cuts import Cut
from drtcalc.messages import Text
from drtcalc.report.bridge.canvas import INK, LABEL, scale, upright
from drtcalc.report.bridge.names import shown
from drtcalc.report.bridge.views import View
from drtcalc.report.page import number

APART = 0.13  # inches between two dimensions
LINE = 0.105  # inches between two numbers that stand side by side
BLUE = "#1f4e79"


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
        if all(abs(position - each) * scale(view) >= APART for each in chosen):
            chosen.append(position)
    return sorted(chosen)


def chain(axes: Axes, view: View, axis: int, language: str) -> None:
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
            fits = (b - a) * scale(view) > 0.07 * len(label) + 0.04
            x, y = ((a + b) / 2, 1)[:: -1 if axis else 1]
            ha, va = ("left", "center") if axis else ("center", "bottom")
            turn = 90 if fits == bool(axis) else 0
            axes.text(x, y, label, size=7, ha=ha, va=va, rotation=turn, transform=beside)


def _xy(*points: complex) -> Any:
    return np.array([[point.real for point in points], [point.imag for point in points]])


def _seen(
    view: View, start: complex, heading: complex, length: float
) -> tuple[float, float] | None:
    """From and up to how many mm a line lies in the window."""
    line = shapely.LineString(_xy(start, start + heading * length).T)
    inside = line & shapely.box(*view.window).buffer(0.01, join_style="mitre")
    if not inside.length:
        return None
    distances = np.abs(shapely.get_coordinates(inside) @ np.array([1, 1j]) - start)
    return float(distances.min()), float(distances.max())


def is_legible(view: View, cut: Cut) -> bool:
    return sum(d for _, d in cut.built) * scale(view) > APART


def layers(axes: Axes, view: View, cut: Cut, letter: str, language: str) -> None:
    """The thickness of every layer, just beyond the cut or the edge of the window."""
    inch = 1 / scale(view)
    faces = np.cumsum([0, *(d for _, d in cut.built)])
    edges = (cut.inner, cut.inner + cut.across * faces[-1])
    spans = [span for edge in edges if (span := _seen(view, edge, cut.heading, cut.length / MM))]
    if len(spans) < 2:
        return
    base = cut.inner + cut.heading * (min(start for start, _ in spans) - 0.09 * inch)
    back = -cut.heading * inch
    axes.plot(*_xy(base, base + cut.across * faces[-1]), lw=0.5, color=INK, clip_on=False)
    for face in base + cut.across * faces:
        axes.plot(*_xy(face - 0.06 * back, face + 0.02 * back), lw=0.5, color=INK, clip_on=False)
    # The numbers of thin layers make room for each other, and a line leads to each.
    middles = (faces[:-1] + faces[1:]) / 2
    steps = np.arange(len(middles)) * LINE * inch
    slack = middles - steps
    places = steps + (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
    turn = upright(back)
    reads_outwards = (back / np.exp(1j * math.radians(turn))).real > 0
    style: dict[str, Any] = {"size": 6.5, "va": "center", "color": INK, "rotation_mode": "anchor"}
    style |= {"rotation": turn, "ha": "left" if reads_outwards else "right"}
    for (_, d), middle, place in zip(cut.built, middles, places, strict=True):
        end = base + cut.across * place + 0.08 * back
        axes.plot(*_xy(base + cut.across * middle, end), lw=0.3, color=INK, clip_on=False)
        end += 0.015 * back
        axes.text(end.real, end.imag, number(round(d, 1), None, language), **style)
    at = base + cut.across * (min(places[0], 0) - 0.17 * inch) + 0.05 * back
    ring = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "linewidth": 0.5}
    axes.text(at.real, at.imag, letter, size=7, weight="bold", ha="center", va="center", bbox=ring)


def _paired(view: View, flanks: Sequence[Flank]) -> list[tuple[Flank, Cut]]:
    """Each flank with the cut that has its U; among equals, the one that suits its length."""
    cuts = [cut for cut in view.cuts if cut.is_flank_of(view.model)][:4]
    linear = [flank for flank in flanks if flank.U and flank.l][:4]

    def misfit(flank: Flank, cut: Cut) -> float:
        return abs(math.log((flank.U or 1) / cut.U))

    def cost(pairs: list[tuple[Flank, Cut]]) -> float:
        return sum(10 * misfit(f, c) + ((f.l or 0) - c.length) ** 2 / 10 for f, c in pairs)

    count = min(len(cuts), len(linear))
    options = (
        list(zip(some, others, strict=True))
        for some in permutations(linear, count)
        for others in permutations(cuts, count)
    )
    return [pair for pair in min(options, key=cost) if misfit(*pair) < 0.4]


def flank_name(flank: Flank, language: str) -> str:
    if flank.name.isdigit():
        return Text("flank {name}", name=flank.name).render(language)
    return shown(flank.name, language)


def describe(flank: Flank, language: str) -> str:
    values = (("U", flank.U, 3, ""), ("Ψ", flank.psi, 3, ""))
    sizes = (("A", flank.A, 3, " m²"), ("l", flank.l, 3, " m"))
    terms = (
        f"{symbol} = {number(value, decimals, language)}{unit}"
        for symbol, value, decimals, unit in (*values, *sizes)
        if value is not None
    )
    return f"{flank_name(flank, language)[:30]}: {' · '.join(terms)}"


def _flanks(axes: Axes, view: View, flanks: Sequence[Flank], language: str) -> Iterator[Any]:
    """Draw each flank along its outer face. Yields it, with the room that it takes."""
    inch = 1 / scale(view)
    for flank, cut in _paired(view, flanks):
        length = (flank.l or 0) / MM
        seen = _seen(view, cut.outer, cut.heading, length)
        if not seen or not is_legible(view, cut):
            continue
        off = cut.outer + cut.across * 0.13 * inch
        start, end = (off + cut.heading * distance for distance in seen)
        axes.plot(*_xy(start, end), lw=1, color=BLUE, clip_on=False)
        for tip in (off + cut.heading * at for at in (0, length) if seen[0] - 1 < at < seen[1] + 1):
            tick = cut.across * 0.05 * inch
            axes.plot(*_xy(tip - 2 * tick, tip + tick), lw=1, color=BLUE, clip_on=False)
        text = describe(flank, language)
        is_short = (seen[1] - seen[0]) < 0.058 * inch * len(text)
        at = (start + end) / 2 + cut.across * (0.17 if is_short else 0.1) * inch
        axes.text(
            at.real,
            at.imag,
            "\n".join(text.rsplit(" · ", 1)) if is_short else text,
            size=7,
            color=BLUE,
            rotation=upright(cut.heading),
            ha="center",
            va="center",
            bbox=LABEL,
        )
        yield flank, shapely.LineString(_xy(start, end).T).buffer(0.35 * inch)


def results(
    axes: Axes, view: View, flanks: Sequence[Flank], headlines: Sequence[str], language: str
) -> None:
    """The flanks; then Ψ, with any flank that has no place, where the figure is emptiest."""
    drawn = dict(_flanks(axes, view, flanks, language))
    lines = [*headlines, *(describe(flank, language) for flank in flanks if flank not in drawn)]
    if not lines:
        return
    solid = view.painting.of(view.model.index(each.name) for each in view.model.solids)
    free = shapely.box(*view.window) - shapely.union_all([solid, *drawn.values()])
    box = {"boxstyle": "round,pad=0.4", "facecolor": "white", "edgecolor": BLUE, "linewidth": 0.8}
    style: dict[str, Any] = {"size": 8, "color": BLUE, "ha": "center", "bbox": box}
    half = np.array([0.036 * max(map(len, lines)), 0.08 * len(lines)]) + 0.1
    squeezed = shapely.transform(free, lambda points: points * scale(view) / half)
    radius = shapely.maximum_inscribed_circle(squeezed) if free.area else None
    if radius is not None and radius.length > 1:
        x, y = radius.coords[0] * half / scale(view)
        axes.text(x, y, "\n".join(lines), va="center", **style)
    else:
        style |= {"xycoords": axes.xaxis.label, "xytext": (0, -8), "textcoords": "offset points"}
        axes.annotate("\n".join(lines), (0.5, 0), va="top", **style)
