"""A construction drawn to scale, with its temperature line. Lengths are millimetres on paper."""

from itertools import accumulate, pairwise
from typing import NamedTuple

from drtcalc.moisture import vapour_resistance
from drtcalc.opaque.layer import METAL_LAMBDA, Construction, Layer
from drtcalc.opaque.reading import hints, is_air
from drtcalc.vocabulary import mentions

THETA_I, THETA_E = 20.0, 0.0  # °C; the line's shape is the same for any other pair

LEFT, WIDTH, TOP, HEIGHT = 12.0, 52.0, 8.0, 36.0
_MARGIN = 3.0  # between the drawing's edge and the two air temperatures
_AIR = 5.0  # of the line that runs in the air on each side
_UNKNOWN_SHARE = 0.1  # of the width, for a layer that has an R but no thickness
_TAG = 3.9  # between the numbers of the layers
_STUDS, _JOINTS = 2, 5

COLOURS = {
    "air": "#eaf4fb",
    "insulation": "#f7df86",
    "timber": "#d7ad78",
    "masonry": "#dba08a",
    "mineral": "#c4c8cc",
    "light": "#e9e4da",
    "metal": "#66727f",
    "membrane": "#33404d",
}


class Band(NamedTuple):
    """A layer in the drawing."""

    x: float
    width: float
    colour: str
    counts: bool  # False where the calculation leaves it out
    to_scale: bool
    bridges: list[tuple[float, float]]  # top and height of each stud or joint
    bridge_colour: str
    tag: float = 0.0  # where its number stands


class Section(NamedTuple):
    bands: list[Band]
    line: list[tuple[float, float]]
    thickness: float | None  # m; None unless every layer is to scale


def temperatures(element: Construction) -> list[float]:
    """At each face, from the inside surface on, with every plane isothermal as in Eq. 6 and 7."""
    R = list(accumulate((layer.R_j for layer in element.layers), initial=element.R_si))
    return [THETA_I - (THETA_I - THETA_E) * each / (R[-1] + element.R_se) for each in R]


def y_of(theta: float) -> float:
    return TOP + _MARGIN + (HEIGHT - 2 * _MARGIN) * (THETA_I - theta) / (THETA_I - THETA_E)


def all_layers(element: Construction) -> list[Layer]:
    """With those beyond a well ventilated air layer, which are drawn but do not count."""
    beyond = [
        Layer(row.title, row["d"], 0.0, is_air=is_air(row), neglect=True, number=row.number)
        for row in element.beyond
    ]
    return [*element.layers, *beyond]


def draw(element: Construction) -> Section:
    layers = all_layers(element)
    known = sum(layer.d or 0.0 for layer in layers)
    unknown = [not layer.d and layer.R > 0 for layer in layers]
    sizes = [
        layer.d or (is_unknown and (_UNKNOWN_SHARE * known or 1.0))
        for layer, is_unknown in zip(layers, unknown, strict=True)
    ]
    scale = WIDTH / (sum(sizes) or 1.0)
    faces = list(accumulate((size * scale for size in sizes), initial=LEFT))
    tags = _spread([(a + b) / 2 for a, b in pairwise(faces)])
    groups = list(dict.fromkeys(layer.group or layer.number for layer in layers if layer.fraction))
    bands = [
        Band(
            faces[i],
            faces[i + 1] - faces[i],
            colour(layer),
            not layer.neglect,
            not unknown[i],
            _bridges(layer, groups),
            _second_colour(layer),
            tags[i],
        )
        for i, layer in enumerate(layers)
    ]
    points = [(x, y_of(theta)) for x, theta in zip(faces, temperatures(element), strict=False)]
    outer = points[-1][0]
    line = [(LEFT - _AIR, y_of(THETA_I)), (LEFT - _AIR / 3, y_of(THETA_I)), *points]
    line += [(outer + _AIR / 3, y_of(THETA_E)), (LEFT + WIDTH + _AIR, y_of(THETA_E))]
    return Section(bands, line, None if any(unknown) else known)


def _spread(centres: list[float]) -> list[float]:
    """As near to their layers as the numbers can stand without touching."""
    low, high = LEFT - _AIR, LEFT + WIDTH + _AIR
    gap = min(_TAG, (high - low) / len(centres))
    tags = list(accumulate(centres, lambda before, x: max(x, before + gap)))
    tags[-1] = min(tags[-1], high)
    return list(accumulate(reversed(tags), lambda after, x: min(x, after - gap)))[::-1]


def _bridges(layer: Layer, groups: list[str | int]) -> list[tuple[float, float]]:
    """Together they take the layer's `fraction` of the height. Those of one group line up."""
    if not layer.fraction:
        return []
    count = _JOINTS if vapour_resistance.lookup(layer.name_2) == "mortar" else _STUDS
    pitch = HEIGHT / count
    height = layer.fraction * pitch
    shift = (0.0, 0.3, -0.3)[groups.index(layer.group or layer.number) % 3] * (pitch - height)
    return [(TOP + (k + 0.5) * pitch - height / 2 + shift, height) for k in range(count)]


def colour(layer: Layer) -> str:
    if layer.is_air:
        return COLOURS["air"]
    if not layer.d and not layer.R:
        return COLOURS["membrane"]
    if layer.is_insulation and layer.R >= layer.R_2:
        return COLOURS["insulation"]
    return _solid(f"{layer.name} {layer.material or ''}", layer.d, layer.R)


def _second_colour(layer: Layer) -> str:
    if hints(layer.name_2).is_air:
        return COLOURS["air"]
    if layer.is_insulation and layer.R_2 > layer.R:
        return COLOURS["insulation"]
    return _solid(layer.name_2, layer.d, layer.R_2)


def _solid(name: str, d: float | None, R: float) -> str:
    conductivity = d / R if d and R else 0.0
    if conductivity >= METAL_LAMBDA:
        return COLOURS["metal"]
    if mentions(name, "masonry unit"):
        return COLOURS["masonry"]
    if not mentions(name, "mineral") and (mentions(name, "timber") or 0.1 <= conductivity <= 0.2):
        return COLOURS["timber"]
    return COLOURS["mineral" if conductivity >= 0.8 else "light"]
