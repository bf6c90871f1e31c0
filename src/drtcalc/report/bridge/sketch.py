"""A parametric detail as a small dimensioned picture. Nothing is solved."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import shapely
from markupsafe import Markup

from drtcalc.bridges.details.drawing import Drawn
from drtcalc.bridges.functions.project import listed
from drtcalc.bridges.geometry.painting import Shape, paint, polygons_in, segments_of
from drtcalc.bridges.model import Box, Model, Ribbed, Solid
from drtcalc.inputs.cells import as_grid
from drtcalc.messages import DRTError, Text, recording
from drtcalc.report.bridge import palette
from drtcalc.report.bridge.names import shown
from drtcalc.report.page import number, render

WIDTH, HEIGHT = 400.0, 330.0  # px, at most, of the section itself
APART = 6.0  # px between two dimension marks
AROUND, RIM = 300.0, 120.0  # mm that are shown of each flank, and of the air
CONCRETE = 1.62  # W/(m·K)
WARM, COLD = "#fdf0ee", "#e9f2fc"
OWN = {
    "timber": "#b9813f",
    "soil": "#d8cbb0",
    "foundation": "#8f8f8f",
    "thermal break": "#7fbf9b",
    "frame": "#9b8ec4",
    "sill": "#7c8ea3",
    "outer leaf": "#c9806c",
}


class _Patch(NamedTuple):
    path: str
    colour: str
    is_ribbed: bool
    label: str


def _section(model: Model) -> Model:
    """A 3-D detail is cut through its middle."""
    if model.dimension == 2:
        return model
    cut = (r for r in model.regions if r.low[2] <= 0 < r.high[2])
    return replace(model, regions=tuple(Box(r.fill, r.low[:2], r.high[:2]) for r in cut))


def _extent(solids: list[Shape], air: Shape, reach: float) -> tuple[Shape, Shape]:
    """The corners of the node, which are all but those where the model is cut; and a window."""
    body = shapely.union_all(solids)
    ends = body.boundary.difference(air.buffer(0.1))
    corners = shapely.points(shapely.get_coordinates(shapely.simplify(solids, 0.01)))
    is_near = shapely.dwithin(corners, shapely.Point(0, 0), reach)
    node = shapely.multipoints(corners[is_near & ~shapely.dwithin(corners, ends, 1)])
    return node, node.buffer(AROUND).envelope.intersection(body.buffer(RIM).envelope)


def _reach(drawn: Drawn) -> float:
    """Of the regular studs or rafters that the section cuts, the first is enough."""
    cut = [s.ribbed.ribs.spacing for s in drawn.stacks if s.is_cut and s.ribbed and s.ribbed.ribs]
    return cut[0] + max(stack.d for stack in drawn.stacks) + RIM * 2 if cut else 1e6


def _colour(solid: Solid, usual: str) -> str:
    """Concrete is grey and masonry red, whatever else is in the drawing."""
    if own := OWN.get(solid.name.partition(",")[0]):
        return own
    is_wall = solid.name.partition(" ")[0] in ("wall", "party")
    if not 0.24 < solid.conductivity < 5:
        return usual
    if is_wall and solid.conductivity < CONCRETE:
        return "#c9806c" if solid.conductivity > 0.7 else "#e8b5a2"
    return "#b4b4b4" if solid.conductivity > CONCRETE else "#dedad2"


def _stations(solids: list[Shape], node: Shape, axis: int, scale: float) -> list[float]:
    """The positions of the node's longest faces across an axis, as many as can be read."""
    low, high = node.buffer(RIM).bounds[axis::2]
    weight: Counter[float] = Counter()
    for start, end in segments_of(shapely.simplify(solids, 0.01)).tolist():
        if abs(start[axis] - end[axis]) < 0.01 and low < start[axis] < high:
            weight[round(start[axis], 1)] += abs(start[1 - axis] - end[1 - axis])
    chosen: list[float] = []
    for position, _ in weight.most_common():
        if all(abs(position - each) * scale >= APART for each in chosen):
            chosen.append(position)
    return sorted(chosen)


def _label(solid: Solid, drawn: Drawn, language: str) -> str:
    bands = (band for stack in drawn.stacks for band in stack.bands)
    d = next((band.d for band in bands if band.solid.name == solid.name), None)
    parts = [shown(solid.name, language)[:44]]
    parts += [f"{number(round(d, 1), None, language)} mm"] if d else []
    parts.append(f"λ {number(float(f'{solid.conductivity:.3g}'), None, language)}")
    if isinstance(solid, Ribbed):
        parts.append(Text("{share} % timber", share=100 * solid.fraction).render(language))
    return " · ".join(parts)


def sketch(drawn: Drawn, name: str, language: str) -> Markup:
    """An SVG picture. `name`, one of ours, keeps its ids apart from others'."""
    model = _section(drawn.model)
    painting, colours = paint(model), palette.colours(model)
    shapes = {fill: painting.of([index]) for index, fill in enumerate(model.fills)}
    air = shapely.union_all([shapes[each] for each in model.environments])
    solids = [shapes[each] for each in model.solids]
    node, window = _extent(solids, air, _reach(drawn))
    left, bottom, right, top = window.bounds
    scale = min(WIDTH / (right - left), HEIGHT / (top - bottom))
    seen = {fill: polygons_in(shape.intersection(window)) for fill, shape in shapes.items()}

    def path(polygons: Any) -> str:
        rings = map(shapely.get_coordinates, shapely.get_rings(shapely.simplify(polygons, 0.01)))
        return "".join(
            "M"
            + " ".join(f"{(x - left) * scale:.1f},{(top - y) * scale:.1f}" for x, y in ring[1:])
            + "z"
            for ring in rings
        )

    def chain(axis: int) -> Iterator[tuple[float, float, str]]:
        for a, b in pairwise(_stations(solids, node, axis, scale)):
            start, end = (round(scale * (top - at if axis else at - left), 1) for at in (a, b))
            yield start, end, number(round(b - a), None, language)

    patches = [
        _Patch(
            path(seen[each]),
            _colour(each, colours[each.name]),
            isinstance(each, Ribbed),
            _label(each, drawn, language),
        )
        for each in model.solids
        if len(seen[each])
    ]
    airs = []
    for theta, colour, label in ((model.theta_i, WARM, "inside"), (model.theta_e, COLD, "outside")):
        parts = [part for each in model.environments if each.theta == theta for part in seen[each]]
        airs.append(_Patch(path(parts), colour, False, shown(label, language)))
    size = round((right - left) * scale), round((top - bottom) * scale)
    context = {"across": list(chain(0)), "upwards": list(chain(1)), "size": size, "name": name}
    return Markup(render("sketch.svg", language, patches=patches, airs=airs, **context))


def node_figures(nodes: Any, layers: Any, ground_layers: Any, language: str) -> dict[Any, Markup]:
    """By name, the picture of each node that `detail_nodes` can draw from these arguments."""
    figures = {}
    grids = as_grid(nodes), as_grid(layers), as_grid(ground_layers) if ground_layers else None
    for position, node in enumerate(listed(*grids)):
        try:
            with recording():
                figures[node.name] = sketch(node.draw(), f"node-{position}", language)
        except DRTError:
            continue  # its row shows the refusal
    return figures
