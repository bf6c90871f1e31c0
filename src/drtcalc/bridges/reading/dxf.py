"""A DXF drawing whose layers name the materials."""

import re
from dataclasses import replace
from pathlib import Path

import shapely

from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.frames.settings import FRAME, JUNCTION
from drtcalc.bridges.geometry.painting import Shape, polygons_in, regions_of
from drtcalc.bridges.model import Adiabatic, Environment, Fill, Model, Solid, place
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.entities import Layer, read_layers
from drtcalc.bridges.reading.frames import FILLS, read_fills, standard_fill
from drtcalc.bridges.reading.outlines import OPEN_ENDS, areas, without_gaps
from drtcalc.inputs import Row, Table
from drtcalc.messages import DRTError, Text, note, note_default, recording, replay

MAX_SHAPES = 2_000
FRAME_SIZE = 900.0  # mm: the flanks of a thermal bridge are longer than this
LARGEST = 100_000.0  # mm

_NUMBER = r"(?:(?<=[ _=])-)?\d+(?:[.,]\d+)?"
_VALUE = re.compile(
    rf"(?<![^\W_])(lambda|λ|theta|θ|Rs|emissivity|density)[ _=-]*?({_NUMBER})(?![^ _-])", re.I
)
# "PVC 0.17". A whole number is more likely to count the layers.
_BARE = re.compile(r"(?<=[^\d.,][ _-])\d+[.,]\d+$")


def read_dxf(
    path: str | Path, given: Detail | None = None, kind: str | None = None, unit: str | None = None
) -> Detail:
    """`given` has the fills, flanks and settings; without a `kind`, the drawing's size tells it."""
    given = given or Detail(Model((), ()))
    try:
        drawn = _shapes(read_layers(Path(path), unit), given.model.fills)
        shapes, moved = without_gaps([shape for _, shape in drawn])
        drawn = _in_painting_order([(f, s) for (f, _), s in zip(drawn, shapes, strict=True)])
    except shapely.errors.GEOSException:
        raise DRTError("The outlines of the drawing are too tangled to be read.") from None
    if moved:
        note("Gaps of up to 0.1 mm were closed; the largest is at {place}.", place=place(moved))
    regions = [
        replace(region, label=Text("layer {name!r}", name=fill.name), part=_part(fill.name))
        for fill, shape in drawn
        for region in regions_of(shape, fill.name)
    ]
    unused = [fill for fill in given.model.fills if isinstance(fill, Environment)]
    model = Model(tuple(dict.fromkeys([*(fill for fill, _ in drawn), *unused])), tuple(regions))

    size = max(high - low for low, high in zip(*model.bounds(), strict=True))
    if not 5 <= size <= LARGEST:
        raise DRTError(
            "The drawing measures {size} mm, so the unit that it states is wrong: give --unit.",
            size=size,
        )
    has_cavities = any(isinstance(fill, Air) for fill in model.fills)
    if kind is None:
        is_wall = size > FRAME_SIZE or given.flanks
        kind = (JUNCTION if has_cavities else BRIDGE) if is_wall else FRAME
        note_default(
            "The drawing measures {size} mm, and was taken as kind = {kind!r}.",
            size=round(size, 1),
            kind=kind,
        )
    if kind == BRIDGE and has_cavities:
        raise DRTError('Cavities belong to a frame: give kind = "window junction".')
    return replace(given, model=model, kind=kind)


def _part(layer: str) -> str:
    """The role in a foundation, after a "+": "concrete 1.7 + foundation"."""
    return sheets.PART.find(layer.rpartition("+")[2]) or "" if "+" in layer else ""


def _fill(layer: str, listed: tuple[Fill, ...]) -> Fill | None:
    """From the list of fills, from the values in the layer's name, or from annex A."""
    text = layer.rpartition("+")[0].strip() if _part(layer) else layer.strip()
    names = [fill.name for fill in listed]
    if (name := sheets.match(text, names)) in names:
        return replace(listed[names.index(name)], name=layer if _part(layer) else name)
    cells = _VALUE.findall(text)
    text = _VALUE.sub("", text).strip(" _-")
    if not cells and (bare := _BARE.search(text)):
        cells = [("lambda", bare[0])]

    row = Row(1, layer)
    row["name"] = layer
    if isinstance(standard := standard_fill(text), Environment):
        row |= {"theta": standard.theta, "Rs": standard.Rs}
    for key, number in cells:
        if heading := FILLS.headers.heading(key):
            column = heading.column
            try:
                row[column.name] = column.kind.read(float(number.replace(",", ".")), column.name)
            except DRTError as error:
                raise error.at(Text("layer {name!r}", name=layer)) from None
    if not any(column in row for column in ("lambda", "theta", "Rs")):
        row["material"] = text
    try:
        with recording() as trace:
            fill = read_fills(Table([row]))[0]
    except DRTError:
        if cells:
            raise
        return None
    replay(trace)
    return fill


def _shapes(layers: dict[str, Layer], listed: tuple[Fill, ...]) -> list[tuple[Fill, Shape]]:
    drawn: list[tuple[Fill, Shape]] = []
    unknown: list[str] = []
    unused: list[str] = []
    for name, layer in layers.items():
        fill, found = _fill(name, listed), areas(layer)
        if fill is None:
            # An outline that nobody named may be a gasket: leaving it out must be a choice.
            (unknown if found.shapes or layer.unreadable else unused).append(name)
            continue
        if layer.unreadable:
            raise DRTError(
                "Layer {name!r} holds {kinds}, which cannot be read. Explode them into lines.",
                name=name,
                kinds=sorted(layer.unreadable),
            )
        if found.open_at:
            raise DRTError(
                "An outline on layer {name!r} is open by more than {gap} mm at {place}.",
                name=name,
                gap=OPEN_ENDS,
                place=place(found.open_at),
            )
        if found.strays:
            note(
                "Layer {name!r} has lone lines, which were left out; one starts at {place}.",
                name=name,
                place=place(found.strays[0]),
            )
        drawn += [(fill, shape) for shape in found.shapes]
    if unknown:
        raise DRTError(
            "These layers hold shapes but name no material: {names}. Add the conductivity to the "
            'name ("EPDM 0.25", "aluminium lambda 160"), list them in a --data file, or switch '
            "them off.",
            names=unknown,
        )
    if unused:
        note("Layers without a material or a closed shape were left out: {names}.", names=unused)
    if not any(isinstance(fill, Solid) for fill, _ in drawn):
        raise DRTError("The drawing has no closed shape on a layer that names a material.")
    if len(drawn) > MAX_SHAPES:
        raise DRTError(
            "The drawing has {count} shapes; the limit is {limit}.",
            count=len(drawn),
            limit=MAX_SHAPES,
        )
    return drawn


def _in_painting_order(drawn: list[tuple[Fill, Shape]]) -> list[tuple[Fill, Shape]]:
    """A drawing has no order to rely on: air goes below, and small shapes over large ones."""
    solids = [(fill, shape) for fill, shape in drawn if isinstance(fill, Solid)]
    tree = shapely.STRtree([shape for _, shape in solids])

    def rank(item: tuple[Fill, Shape]) -> tuple[int, float, str]:
        fill, shape = item
        if isinstance(fill, Environment):
            return 0, -shape.area, fill.name
        behind = isinstance(fill, Adiabatic) and not len(tree.query(shape, "within"))
        return 1 if behind else 2, -shape.area, fill.name

    for fill, shape in solids:
        for other, under in (solids[index] for index in tree.query(shape, "intersects")):
            if other == fill or rank((other, under)) > rank((fill, shape)):
                continue
            common = max(polygons_in(shape & under), key=lambda part: part.area, default=None)
            if common is None or common.area < 0.1 * common.length:
                continue
            values = {"top": fill.name, "under": other.name}
            where = place(common.point_on_surface().coords[0])
            if common.area > 0.99 * under.area:
                raise DRTError(
                    "{top!r} and {under!r} have the same shape at {place}: keep one.",
                    place=where,
                    **values,
                )
            if common.area < 0.99 * shape.area:
                note(
                    "{top!r} overlaps {under!r} at {place}; being smaller, it lies on top.",
                    place=where,
                    **values,
                )
    return sorted(drawn, key=rank)
