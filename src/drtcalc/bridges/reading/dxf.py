"""A DXF drawing whose layers name the materials."""

import re
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

import shapely

from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.frames.settings import FRAME, JUNCTION, PANEL
from drtcalc.bridges.geometry.painting import Shape, polygons_in, regions_of
from drtcalc.bridges.model import Adiabatic, Environment, Fill, Model, Solid, place
from drtcalc.bridges.procedure.slips import IN_CM
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.entities import SAGITTA, Layer, read_contents
from drtcalc.bridges.reading.frames import FILLS, read_fills, standard_fill
from drtcalc.bridges.reading.outlines import OPEN_ENDS, areas, without_gaps
from drtcalc.inputs import Row, Table, closest
from drtcalc.messages import DRTError, Text, doubt, note, note_default, recording, replay
from drtcalc.vocabulary import mentions

MAX_SHAPES = 2_000
FRAME_SIZE = 900.0  # mm: the flanks of a thermal bridge are longer than this
FRAME_DEPTH = 300.0  # mm
LARGEST = 100_000.0  # mm

_NUMBER = r"(?:(?<=[ _=])-)?\d+(?:[.,]\d+)?"
_KEYS = "|".join(
    [
        "lambda|λ|theta|θ|Rs",
        *FILLS.columns["emissivity"].spellings,
        *FILLS.columns["density"].spellings,
    ]
)
_VALUE = re.compile(rf"(?<![^\W_])({_KEYS})[ _=-]*?({_NUMBER})(?![^ _-])", re.I)
# "PVC 0.17". A whole number is more likely to count the layers.
_BARE = re.compile(r"(?<=[^\d.,][ _-])\d+[.,]\d+$")


def read_dxf(
    path: str | Path, given: Detail | None = None, kind: str | None = None, unit: str | None = None
) -> Detail:
    """`given` has the fills, flanks and settings; without a `kind`, the drawing's size tells it."""
    given = given or Detail(Model((), ()))
    try:
        contents = read_contents(Path(path), unit)
        drawn = _shapes(contents.layers, given.model.fills)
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
    fills = tuple(dict.fromkeys([*(fill for fill, _ in drawn), *unused]))
    model = Model(fills, tuple(regions), _checked(given.model, fills))

    size = max(high - low for low, high in zip(*model.bounds(), strict=True))
    if not 5 <= size <= LARGEST:
        raise DRTError(
            "The drawing measures {size} mm, so the unit that it states is wrong: give --unit.",
            size=size,
        )
    has_cavities = any(isinstance(fill, Air) for fill in model.fills)
    if kind is None:
        kind = FRAME if _is_frame(drawn, given, size) else JUNCTION if has_cavities else BRIDGE
        note_default(
            "The drawing measures {size} mm, and was taken as kind = {kind!r}.",
            size=round(size, 1),
            kind=kind,
        )
    if kind == BRIDGE and has_cavities:
        raise DRTError('Cavities belong to a frame: give kind = "window junction".')
    chords = Text("Curves are replaced by chords, within {sagitta} mm.", sagitta=SAGITTA)
    ours = (chords,) if contents.has_curves else ()
    return replace(given, model=model, kind=kind, labels=contents.labels, ours=ours)


def _checked(given: Model, fills: Iterable[Fill]) -> frozenset[str]:
    """The layers that are named as checked, each with or without its part."""
    layers = {fill.name: fill.name for fill in fills}
    layers = {_material(name): name for name in layers} | layers
    meant = {sheets.match(name, list(layers)) for name in given.checked}
    for name in meant - layers.keys() - {fill.name for fill in given.fills}:
        raise DRTError(
            "The fill {name!r} is not among the fills. Closest: {closest}.",
            name=name,
            closest=closest(name, layers, cutoff=0),
        )
    return frozenset(name for name in layers.values() if {name, _material(name)} & meant)


def _has_panel(solids: list[tuple[Solid, Shape]]) -> bool:
    """Unlike the insulation of a wall, the panel of a frame is bare on both faces."""
    for fill, shape in solids:
        if fill.conductivity == PANEL.conductivity:
            others = shapely.union_all([other for _, other in solids if other is not shape])
            if (shape.boundary - others.buffer(1)).length > 0.75 * shape.length:
                return True
    return False


def _is_frame(drawn: list[tuple[Fill, Shape]], given: Detail, size: float) -> bool:
    if given.flanks or given.node:
        return False
    if size > FRAME_SIZE and not given.inside:
        return False
    solids = [(fill, shape) for fill, shape in drawn if isinstance(fill, Solid)]
    body = shapely.union_all([shape for fill, shape in solids if not isinstance(fill, Air)])
    is_hollow = any(part.interiors for part in polygons_in(body))
    is_slender = body.oriented_envelope.area < FRAME_DEPTH * size
    if given.U_f or _has_panel(solids) or (is_hollow and is_slender):
        return True
    if size <= FRAME_SIZE and not any(mentions(f.name, "frame or window") for f, _ in solids):
        doubt(
            "The drawing was taken as a frame for its size alone, {size} mm: give --kind. {hint}",
            size=round(size, 1),
            hint=IN_CM,
        )
    return size <= FRAME_SIZE


def _material(layer: str) -> str:
    return (layer.rpartition("+")[0] if _part(layer) else layer).strip()


def _part(layer: str) -> str:
    """The role in a foundation, after a "+": "concrete 1.7 + foundation"."""
    return sheets.PART.find(layer.rpartition("+")[2]) or "" if "+" in layer else ""


def _fill(layer: str, listed: tuple[Fill, ...]) -> Fill | None:
    """From the list of fills, from the values in the layer's name, or from annex A."""
    text = _material(layer)
    names = [fill.name for fill in listed]
    if (name := sheets.match(text, names)) in names:
        return replace(listed[names.index(name)], name=layer if _part(layer) else name)
    cells = _VALUE.findall(text)
    text = _VALUE.sub("", text).strip(" _-")
    if not cells and (bare := _BARE.search(text)):
        cells = [("lambda", bare[0])]

    row = Row(1, layer)
    row["name"] = layer
    for key, number in cells:
        if heading := FILLS.headers.heading(key):
            column = heading.column
            try:
                row[column.name] = column.kind.read(float(number.replace(",", ".")), column.name)
            except DRTError as error:
                raise error.at(Text("layer {name!r}", name=layer)) from None
    if "lambda" not in row and isinstance(standard := standard_fill(text), Environment):
        row |= {"theta": row.get("theta", standard.theta), "Rs": row.get("Rs", standard.Rs)}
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
    with_symbols: list[str] = []
    fills = {name: _fill(name, listed) for name in layers}
    for name, layer in sorted(layers.items(), key=lambda item: fills[item[0]] is None):
        fill = fills[name]
        found = areas(layer, () if fill else [shape for _, shape in drawn])
        if fill is None:
            # An outline that nobody named may be a gasket: leaving it out must be a choice.
            (unknown if found.shapes or layer.unreadable else unused).append(name)
            continue
        if found.symbols:
            with_symbols.append(name)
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
    if with_symbols:
        note(
            "Crosses, zigzags and hatching within closed outlines were taken as drafting symbols, "
            "and left out: {names}.",
            names=with_symbols,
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
