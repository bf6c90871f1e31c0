"""Layers as they are drawn: each between two depths."""

from dataclasses import dataclass

from drtcalc.bridges.model import MM, Ribbed, Solid

Span = tuple[float, float]

SURE_INSULATION, NO_INSULATION = 0.065, 0.1  # W/(m·K)


def mm(metres: float) -> float:
    return round(metres / MM, 4)


@dataclass(frozen=True)
class Band:
    """One layer, from `start` to `end` mm behind the inside face."""

    solid: Solid
    start: float
    end: float
    rows: tuple[str, ...] = ()  # number and name of its layers; equal rows are one band
    is_air: bool = False
    ribs: Ribbed | None = None  # its studs, joists or rafters
    structural: bool | None = None  # as the column says
    named: bool | None = None  # whether its name says that it bears

    @property
    def d(self) -> float:
        return self.end - self.start

    @property
    def span(self) -> Span:
        return self.start, self.end

    @property
    def R(self) -> float:
        return self.d * MM / self.solid.conductivity

    @property
    def insulates(self) -> float:
        """From 1 for insulation to 0 for none, without a step at which a drawing would jump."""
        share = (NO_INSULATION - self.solid.conductivity) / (NO_INSULATION - SURE_INSULATION)
        return 0.0 if self.is_air else min(1.0, max(0.0, share))

    @property
    def timber(self) -> Solid:
        assert self.ribs is not None
        return Solid(f"timber, {self.solid.name}", self.ribs.conductivity_2)


@dataclass(frozen=True)
class Run:
    """Adjacent bands that act as one: a leaf, a slab, a frame."""

    bands: tuple[Band, ...]

    @property
    def start(self) -> float:
        return self.bands[0].start

    @property
    def end(self) -> float:
        return self.bands[-1].end

    @property
    def span(self) -> Span:
        return self.start, self.end

    @property
    def d(self) -> float:
        return abs(self.end - self.start)

    @property
    def main(self) -> Band:
        return max(self.bands, key=lambda band: (band.ribs is not None, band.d))

    @property
    def conductivity(self) -> float:
        return self.main.solid.conductivity

    @property
    def is_framed(self) -> bool:
        return self.main.ribs is not None
