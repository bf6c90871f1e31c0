"""Reading a layer table into a `Stack`."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate

from drtcalc.bridges.details.bands import Band, mm
from drtcalc.bridges.details.stack import LABELS, THINNEST_FACING, Stack
from drtcalc.bridges.model import Ribbed, Solid
from drtcalc.inputs import Table
from drtcalc.messages import DRTError, Text, doubt, note, note_default, recording, replay, step
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.reading import omissions, resolve
from drtcalc.vocabulary import mentions, opens_with

ALIKE = 1.25  # two materials side by side whose R differ by less are as good as one
MASONRY = 15  # ratio of R up to which the second material of a solid layer is its joints
DENSEST_TIMBER = 0.35  # W/(m·K)
THICKEST_ROOFING = 0.1  # m; "grindbeton" or "waterproof concrete" that is thicker is a slab
WET_BRICK = 1.61  # W/(m·K): the last band of table A.3


def _has_studs(layer: Layer) -> bool:
    if not layer.fraction or mentions(layer.name_2, "masonry joint"):
        return False
    low, high = sorted((layer.R, layer.R_2))
    is_masonry = not (layer.is_insulation or layer.is_air) and high < MASONRY * low
    return high > ALIKE * low and not is_masonry


def _drawable(construction: Construction) -> list[Layer]:
    layers = [layer for layer in construction.layers if layer.R_j and not layer.neglect]
    for layer in layers:
        if not layer.d:
            raise DRTError("A layer needs its thickness d to be drawn.").at(layer.place)
        if ventilation_class(layer.A_v) == "slightly ventilated":
            note_default("{place} is drawn as an unventilated air layer.", place=layer.place)
    if not layers:
        raise DRTError("The table has no layers.")
    for row in construction.beyond:
        if not row["d"]:
            note("{place} has no d, so the external dimensions leave it out.", place=row.place)
    return layers


def _tops_a_flat_roof(layer: Layer) -> bool:
    is_named = mentions(layer.name, "waterproofing") or mentions(layer.name, "ballast")
    is_thin = (layer.d or 0) <= THICKEST_ROOFING
    return is_named and is_thin and not layer.is_insulation and not mentions(layer.name, "masonry")


def _starts_with_rendered_insulation(construction: Construction) -> bool:
    """No proof of the wrong order: a cellar or a garage may be rendered inside."""
    first, *others = construction.layers
    if not others or not others[0].is_insulation:
        return False
    return mentions(first.name, "rendering") and not mentions(others[-1].name, "rendering")


def _check_order(name: str, construction: Construction) -> None:
    """U is the same either way round, so many tables start outside. A detail is not the same."""

    def is_outer(title: str) -> bool:
        return mentions(title, "facing") or (name == "roof" and mentions(title, "covering"))

    titles = [layer.name for layer in construction.layers]
    titles += [row.title for row in construction.beyond]
    first, last = titles[0], titles[-1]
    starts_outside, ends_outside = is_outer(first), is_outer(last)
    if name == "roof" and _tops_a_flat_roof(construction.layers[0]):
        end = construction.layers[-1]  # else the first is a vapour barrier, on a deck left out
        starts_outside |= not (_tops_a_flat_roof(end) or end.is_insulation)
    if name == "floor":
        if mentions(last, "top of a floor") and not mentions(first, "top of a floor"):
            raise DRTError(
                "The table ends with {name!r}, which lies on top. List the layers from top to "
                "bottom; if they are, rename that row.",
                name=last,
            )
    elif starts_outside and not ends_outside:
        raise DRTError(
            "The table starts with {name!r}, which lies outside. List the layers from inside to "
            "outside; if they are, rename that row.",
            name=first,
        )
    elif name == "wall" and _starts_with_rendered_insulation(construction) and not ends_outside:
        doubt(
            "The table starts with {name!r}, which lies outside. List the layers from inside to "
            "outside; if they are, rename that row.",
            name=first,
        )


def _conductivity(layer: Layer, R: float) -> float:
    return float(f"{(layer.d or 0) / R:.12g}")


def _even(title: str, layer: Layer) -> Solid:
    value = _conductivity(layer, layer.R_j)
    if layer.is_air or layer.fraction:  # an equivalent one, which the report must list (§8.1)
        clause = "Eq. 4" if layer.is_air else "§6.1.3.1"
        step(clause, f"λ ({title})", "{d} / {R}", value, "W/(m·K)", d=layer.d, R=layer.R_j)
    return Solid(title, value)


def _ribs(title: str, layer: Layer, spacing: float) -> Ribbed:
    (share, R_2), (_, R) = sorted([(layer.fraction, layer.R_2), (1 - layer.fraction, layer.R)])
    conductivities = _conductivity(layer, R), _conductivity(layer, R_2)
    return Ribbed(title, *conductivities, round(share, 12), mm(spacing))


def _named(layer: Layer, kind: str) -> bool | None:
    """Whether the name says that the layer bears."""
    if kind == "wall":
        is_dead = mentions(layer.name, "facing") or opens_with(layer.name, "light insulation")
        return False if is_dead else None
    if opens_with(layer.name, "dead load") or opens_with(layer.name, "insulation"):
        return False
    return True if opens_with(layer.name, "bearing layer") else None


def _merged(bands: list[Band]) -> tuple[Band, ...]:
    """Adjacent rows that differ in nothing but their name are one layer."""

    def essence(band: Band) -> object:
        solid = replace(band.ribs or band.solid, name="")
        return solid, band.is_air, bool(band.structural), False in (band.named, band.structural)

    merged = bands[:1]
    for band in bands[1:]:
        if essence(band) == essence(last := merged[-1]):
            merged[-1] = replace(last, end=band.end, rows=last.rows + band.rows)
        else:
            merged.append(band)
    return tuple(merged)


def _veneer(name: str, construction: Construction, end: float) -> Band | None:
    row = construction.beyond[-1] if len(construction.beyond) > 1 else None
    if row is None or mm(row["d"] or 0) <= THINNEST_FACING:
        return None
    solid = Solid(f"outer leaf, {name}", row["lambda"] or WET_BRICK)
    return Band(solid, round(end - mm(row["d"]), 4), end)


def _simplifications(name: str, construction: Construction) -> Iterator[Text]:
    """What the report must declare (§8.1)."""
    for layer in construction.layers:
        place = Text("{name}: {row}", name=LABELS[name], row=layer.name or layer.place)
        if layer.neglect or not layer.R_j:
            yield Text("{place} has no resistance, and is left out (§6.1.2).", place=place)
        elif layer.is_air:
            yield Text("{place} is a solid of equivalent conductivity (Eq. 4).", place=place)
        elif layer.fraction and not _has_studs(layer):
            yield Text("{place} is even, with its joints averaged (§6.1.3.1).", place=place)
        if layer.fasteners:
            yield Text("{place} is drawn without its fasteners (§6.1.3.2).", place=place)
    if construction.beyond:
        yield Text(
            "{name}: the well ventilated layer and all outside it have R_si in their place, but "
            "count in the external dimensions (§6.1.2).",
            name=LABELS[name],
        )


def stack(
    name: str,
    table: Table,
    flow: str | None,
    boundary: str = "outside",
    spacing: float | None = None,
    *,
    cut: bool = False,
    any_ribs: bool = False,
) -> Stack:
    """Timbers are drawn if they have a `spacing`; with `any_ribs`, steel and concrete ribs too."""
    try:
        with recording() as trace:
            construction = resolve(table, flow, boundary)
            layers = _drawable(construction)
            _check_order(name, construction)
            omissions.doubt_frames(table, construction)
    except DRTError as error:
        raise error.at(name) from None
    replay(trace, steps=False)
    faces = [mm(depth) for depth in accumulate((layer.d or 0 for layer in layers), initial=0.0)]
    kind = "wall" if name.endswith("wall") else "floor" if name == "floor" else "roof"
    bands, smeared, groups = [], [], set()
    for number, (layer, start, end) in enumerate(zip(layers, faces, faces[1:], strict=False), 1):
        title = f"{name} {number}: {layer.name}".removesuffix(": ")
        ribs = _ribs(title, layer, spacing) if spacing and _has_studs(layer) else None
        if ribs and ribs.conductivity_2 > DENSEST_TIMBER and not any_ribs:
            ribs = None
        if ribs:
            groups.add(layer.group or number)
        elif _has_studs(layer):
            smeared.append(Text("{name}: {row}", name=name, row=layer.place))
        solid = Solid(title, ribs.conductivity) if ribs and cut else ribs or _even(title, layer)
        said = layer.structural, _named(layer, kind)
        row = f"{number} ({layer.name})".removesuffix(" ()")
        bands.append(Band(solid, start, end, (row,), layer.is_air, ribs, *said))
    simplifications = list(_simplifications(name, construction))
    if len(groups) > 1:
        text = Text(
            "{name}: the timbers of all layers are drawn in line, in the node and in its U.",
            name=LABELS[name],
        )
        simplifications.append(text)
        note_default(text.template, **text.values)
    beyond = mm(sum(row["d"] or 0 for row in construction.beyond))
    return Stack(
        name,
        "ground" if boundary == "ground" else kind,
        _merged(bands),
        construction.R_si,
        construction.R_se,
        beyond,
        _veneer(name, construction, faces[-1] + beyond),
        tuple(smeared),
        tuple(simplifications),
        cut,
    )
