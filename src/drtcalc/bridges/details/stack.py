"""A layer table as bands to draw, with the place of its structure and its insulation."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from drtcalc.bridges.details import structure
from drtcalc.bridges.details.bands import Band, Run, Span
from drtcalc.bridges.model import MM, Solid
from drtcalc.bridges.rules import shortest_flank
from drtcalc.messages import DRTError, Text, doubt, note_default, step

# Factors on the R of the layers that compete for being the insulation.
POOR, FURTHER_OUT = 0.25, 0.95
THINNEST_FACING = 52.0  # mm
THICKEST_FINISH = 27.0  # mm
LABELS = {
    "wall": Text("Wall"),
    "party wall": Text("Party wall"),
    "roof": Text("Roof"),
    "ceiling": Text("Attic floor"),
    "floor": Text("Floor"),
}


@dataclass(frozen=True)
class Stack:
    name: str
    kind: str  # "wall", "roof", "floor", or "ground" for a floor on it
    bands: tuple[Band, ...]  # from inside to outside
    R_si: float
    R_se: float
    beyond: float  # mm of ventilated air and cladding: not drawn, but measured (§6.1.2)
    veneer: Band | None  # masonry that stands beyond a ventilated cavity
    smeared: tuple[Text, ...]  # layers with studs that were not drawn, against §6.1.3.1
    simplifications: tuple[Text, ...]
    is_cut: bool  # whether the section cuts its timbers, rather than lying in their plane

    @property
    def label(self) -> Text:
        return LABELS[self.name]

    @property
    def d(self) -> float:
        return self.bands[-1].end

    @property
    def external(self) -> float:
        return self.d + self.beyond

    @cached_property
    def U(self) -> float:
        """Of what is drawn: point fasteners are no part of it (§6.1.3.2)."""
        if not self.ribbed:
            return 1 / (self.R_si + sum(band.R for band in self.bands) + self.R_se)
        from drtcalc.bridges.procedure.plane import U_plane

        U = U_plane([(b.ribs or b.solid, b.d) for b in self.bands], self.R_si, self.R_se)
        return step(
            "Eq. 15", f"U ({self.name})", Text("numerical, with its timbers"), U, "W/(m²·K)"
        )

    @property
    def flank(self) -> float:
        """The first whole decimetre above d_min, in mm."""
        return 100.0 * (math.floor(10 * shortest_flank(self.external * MM) + 1e-6) + 1)

    @property
    def ribbed(self) -> Band | None:
        """The thickest band with timbers."""
        return max((band for band in self.bands if band.ribs), key=lambda b: b.d, default=None)

    def length(self, node: float = 0) -> float:
        """Of a flank of which the node takes up `node` mm. It ends halfway between cut timbers."""
        least = node + self.flank
        if not (self.is_cut and self.ribbed and self.ribbed.ribs):
            return least
        spacing = self.ribbed.ribs.spacing
        return (math.ceil(least / spacing - 0.5) + 0.5) * spacing

    def timbers(self, start: float, end: float) -> Iterator[tuple[Solid, Span, Span]]:
        """Those that are cut, each with its span across and along; none stands at `start`."""
        for band in self.bands:
            if self.is_cut and band.ribs:
                pitch = math.copysign(band.ribs.spacing, end - start)
                half = band.ribs.fraction * pitch / 2
                for bay in range(1, int((end - start - half) / pitch) + 1):
                    centre = start + bay * pitch
                    yield band.timber, band.span, (centre - half, centre + half)

    @cached_property
    def _choices(self) -> Sequence[structure.Choice]:
        marked = tuple(band for band in self.bands if band.structural)
        return [structure.Choice(marked)] if marked else structure.choices(self.bands, self.kind)

    @cached_property
    def bearing(self) -> Run:
        """The leaf or frame of a wall; the slab, deck or joists of a floor or roof."""
        readings = list(dict.fromkeys(choice.bands for choice in self._choices))
        run = Run(readings[0])
        rows = [" + ".join(row for band in each for row in band.rows) for each in readings]
        if len(readings) > 1:
            raise DRTError(
                "It is not clear which rows carry the load: layer {one}, or layer {other}. Put "
                'TRUE in a column "structural" on each row that does.',
                one=rows[0],
                other=rows[1],
            ).at(self.label)
        if not math.isclose(run.d, sum(band.d for band in run.bands)):
            raise DRTError(
                "The structural layers {rows} do not lie next to each other. Mark only those in "
                "which the floors bear.",
                rows=rows[0],
            ).at(self.label)
        chosen = Text("{name}: {row}", name=self.label, row=Text("layer {layers}", layers=rows[0]))
        if not all(choice.is_plausible for choice in self._choices):
            doubt(
                "{place} was taken to carry the load, but does not look like a structure. Mark the "
                'rows that do in a column "structural", and give any studs or joists a fraction.',
                place=chosen,
            )
        elif not run.main.structural and (len(self.bands) > 1 or len(run.main.rows) > 1):
            note_default(
                "{place} was taken to carry the load. If other rows do, mark them in a column "
                '"structural".',
                place=chosen,
            )
        return run

    @property
    def is_framed(self) -> bool:
        """Whether timbers carry the load."""
        return self.ribbed is not None and self.bearing.is_framed

    @cached_property
    def insulation(self) -> Span:
        """Where the most resistant layer, with the insulation next to it, starts and ends."""
        bands = self.bands
        masses = {b for c in self._choices if c.is_plausible for b in c.bands if not b.ribs}
        first_mass = min((band.start for band in masses), default=self.d)

        def rank(band: Band) -> tuple[bool, float]:
            factor = POOR + (1 - POOR) * band.insulates * (band not in masses)
            factor *= FURTHER_OUT if band.insulates and band.start > first_mass else 1
            return not band.is_air, factor * band.R

        def more(neighbours: Sequence[Band]) -> float:
            total, share = 0.0, 1.0
            for band in neighbours:
                share = min(share, 0 if band in masses else band.insulates)
                total += share * band.d
            return total

        core = bands.index(max(bands, key=rank))
        start = bands[core].start - more(bands[:core][::-1])
        return round(start, 4), round(bands[core].end + more(bands[core + 1 :]), 4)

    @property
    def facing(self) -> Band | None:
        """The outer leaf of a wall, with any render in its thickness."""
        behind = max(self.insulation[1], self.bearing.end)
        outer = [b for b in self.bands if b.start >= behind and not (b.is_air or b.ribs)]
        leaf = next((b for b in outer if b.d > THINNEST_FACING and not b.insulates), None)
        return self.veneer or (replace(leaf, end=self.d) if leaf and not self.beyond else None)

    @property
    def core(self) -> Run:
        """An inner wall without the plaster or boards on its faces."""
        thick = [i for i, band in enumerate(self.bands) if band.d > THICKEST_FINISH]
        return Run(self.bands[thick[0] : thick[-1] + 1] if thick else self.bands)
