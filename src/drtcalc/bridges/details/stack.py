"""A layer table as bands to draw."""

import math
import re
from dataclasses import dataclass
from itertools import accumulate

from drtcalc.bridges.model import MM, Ribbed, Solid
from drtcalc.bridges.rules import shortest_flank
from drtcalc.inputs import Table, normalise
from drtcalc.messages import DRTError, Text, note, note_default, recording, replay, step
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.reading import hints, resolve

THINNEST_STRUCTURE = 80.0  # mm
ALIKE = 1.25  # two materials side by side whose R differ by less are as good as one
_FLOORING = re.compile("carrel|chape|parquet|screed|tile|tegel|dekvloer|parket")
_JOINT = re.compile("mort|joint|voeg|glue|colle|lijm")


def mm(metres: float) -> float:
    return round(metres / MM, 4)


@dataclass(frozen=True)
class Band:
    """One layer, from `start` to `end` mm behind the inside face."""

    solid: Solid
    start: float
    end: float
    is_insulation: bool
    is_air: bool

    @property
    def d(self) -> float:
        return self.end - self.start

    @property
    def R(self) -> float:
        return self.d * MM / self.solid.conductivity


@dataclass(frozen=True)
class Stack:
    name: str
    bands: tuple[Band, ...]  # from inside to outside
    R_si: float
    R_se: float
    beyond: float  # mm of ventilated air and cladding: not drawn, but measured (§6.1.2)
    smeared: tuple[Text, ...]  # layers with studs, which §6.1.3.1 wants drawn

    @property
    def d(self) -> float:
        return self.bands[-1].end

    @property
    def external(self) -> float:
        return self.d + self.beyond

    @property
    def U(self) -> float:
        """Of what is drawn: point fasteners are no part of it (§6.1.3.2)."""
        if not any(isinstance(band.solid, Ribbed) for band in self.bands):
            return 1 / (self.R_si + sum(band.R for band in self.bands) + self.R_se)
        from drtcalc.bridges.procedure.plane import U_plane

        U = U_plane([(band.solid, band.d) for band in self.bands], self.R_si, self.R_se)
        return step(
            "Eq. 15", f"U ({self.name})", Text("numerical, with its rafters"), U, "W/(m²·K)"
        )

    @property
    def flank(self) -> float:
        """The first whole decimetre above d_min, in mm."""
        return 100.0 * (math.floor(10 * shortest_flank(self.external * MM) + 1e-6) + 1)

    @property
    def insulation(self) -> tuple[float, float]:
        """Where the most resistant layer, with the insulation next to it, starts and ends."""
        bands = self.bands
        first = last = max(range(len(bands)), key=lambda i: (not bands[i].is_air, bands[i].R))
        while first > 0 and bands[first - 1].is_insulation:
            first -= 1
        while last + 1 < len(bands) and bands[last + 1].is_insulation:
            last += 1
        return bands[first].start, bands[last].end

    @property
    def leaf(self) -> Band:
        """The bearing layer of a wall: the thickest solid one, inside the insulation if any is."""

        def rank(band: Band) -> tuple[bool, bool, float]:
            bears = band.d >= THINNEST_STRUCTURE and not (band.is_insulation or band.is_air)
            return bears, bears and band.end <= self.insulation[0], band.d

        return max(self.bands, key=rank)

    @property
    def slab(self) -> Band:
        """The bearing layer of a floor or roof: the one that conducts most along itself."""
        return max(
            self.bands,
            key=lambda b: (
                not b.is_air,
                b.d >= THINNEST_STRUCTURE and not b.is_insulation,
                b.d * b.solid.conductivity,
            ),
        )


def _has_studs(layer: Layer) -> bool:
    if not layer.fraction or _JOINT.search(normalise(layer.name_2)):
        return False
    low, high = sorted((layer.R, layer.R_2))
    is_masonry = not (layer.is_insulation or layer.is_air) and high < 15 * low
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


def _check_order(name: str, construction: Construction) -> None:
    """U is the same either way round, so many tables start outside. A detail is not the same."""

    def is_outer(title: str) -> bool:
        return bool(hints(title).words & {"facing", "covering" if name == "roof" else "facing"})

    titles = [layer.name for layer in construction.layers]
    titles += [row.title for row in construction.beyond]
    first, last = titles[0], titles[-1]
    if name == "floor":
        if _FLOORING.search(normalise(last)) and not _FLOORING.search(normalise(first)):
            raise DRTError(
                "The table ends with {name!r}, which lies on top. List the layers from top to "
                "bottom; if they are, rename that row.",
                name=last,
            )
    elif is_outer(first) and not is_outer(last):
        raise DRTError(
            "The table starts with {name!r}, which lies outside. List the layers from inside to "
            "outside; if they are, rename that row.",
            name=first,
        )


def _rafters(layers: list[Layer]) -> list[Layer]:
    """The thickest layer with timbers, and those of its group: all others cross them."""
    bridged = [layer for layer in layers if _has_studs(layer)]
    main = max(bridged, key=lambda layer: layer.d or 0, default=None)
    return [x for x in bridged if main and (x is main or (main.group and x.group == main.group))]


def _solid(title: str, layer: Layer, spacing: float | None) -> Solid:
    def conductivity(R: float) -> float:
        return float(f"{(layer.d or 0) / R:.12g}")

    if spacing is None:
        value = conductivity(layer.R_j)
        if layer.is_air or layer.fraction:  # an equivalent one, which the report must list (§8.1)
            clause = "Eq. 4" if layer.is_air else "§6.1.3.1"
            step(clause, f"λ ({title})", "{d} / {R}", value, "W/(m·K)", d=layer.d, R=layer.R_j)
        return Solid(title, value)
    (share, R_2), (_, R) = sorted([(layer.fraction, layer.R_2), (1 - layer.fraction, layer.R)])
    return Ribbed(title, conductivity(R), conductivity(R_2), round(share, 12), mm(spacing))


def stack(
    name: str,
    table: Table,
    flow: str | None,
    boundary: str = "outside",
    spacing: float | None = None,
) -> Stack:
    """`spacing` is that of any rafters, for a section in whose plane they lie."""
    try:
        with recording() as trace:
            construction = resolve(table, flow, boundary)
            layers = _drawable(construction)
            _check_order(name, construction)
    except DRTError as error:
        raise error.at(name) from None
    replay(trace, steps=False)
    faces = [mm(depth) for depth in accumulate((layer.d or 0 for layer in layers), initial=0.0)]
    bands, rafters = [], _rafters(layers) if spacing else []
    smeared = [layer for layer in layers if _has_studs(layer) and layer not in rafters]
    for number, (layer, start, end) in enumerate(zip(layers, faces, faces[1:], strict=False), 1):
        title = f"{name} {number}: {layer.name}".removesuffix(": ")
        solid = _solid(title, layer, spacing if layer in rafters else None)
        bands.append(Band(solid, start, end, layer.is_insulation, layer.is_air))
    return Stack(
        name,
        tuple(bands),
        construction.R_si,
        construction.R_se,
        mm(sum(row["d"] or 0 for row in construction.beyond)),
        tuple(Text("{name}: {row}", name=name, row=x.place) for x in smeared),
    )
