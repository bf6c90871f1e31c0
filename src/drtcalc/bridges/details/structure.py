"""Which rows of a layer table carry the load, where its column `structural` does not say.

Every threshold is a range. The choice is made twice, with all that lies within a range read one way
and then the other. If the two differ, the user is asked, so no result jumps at a threshold.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from drtcalc.bridges.details.bands import Band, Run

Range = tuple[float, float]

DIFFERENT = 1.025, 1.045  # ratio of two λ
THICKER = 1.025, 1.06  # ratio of two d
STRUCTURE = 72.0, 78.0  # mm from which a layer can bear
MORE_THAN_A_FACING = 116.0, 170.0  # mm
MORE_THAN_A_SCREED = 88.0, 115.0  # mm
MORE_THAN_BALLAST = 105.0, 115.0  # mm
BEARING_BLOCK = 0.062, 0.078  # W/(m·K) from which a wall's layer can bear
NOT_INSULATING = 0.102, 0.106  # W/(m·K)
HEAVY = 0.33, 0.345  # W/(m·K)
MOST_OUTSIDE = 0.45, 0.49  # R of the insulation outside a layer, over that inside it
REINFORCED = 1.62, 2.6  # W/(m·K) between which a layer may be reinforced concrete
TOPPING = 28.0  # mm
BOARD, PLANK = (13.5, 14.5), (36.0, 38.0)  # mm from which a deck may be timber, and anything
PLASTERBOARD, METAL = (0.204, 0.208), (8.0, 9.0)  # W/(m·K)


class Choice(NamedTuple):
    bands: tuple[Band, ...]
    is_plausible: bool = True  # False if nothing in the table looks like a structure


@dataclass(frozen=True)
class _Reading:
    maybe: bool  # the answer to whatever is not clear

    def over(self, value: float, limit: Range) -> bool:
        return value >= limit[1] or (self.maybe and value > limit[0])

    def runs(self, bands: Sequence[Band]) -> list[Run]:
        runs = [[bands[0]]]
        for band in bands[1:]:
            last = runs[-1][-1]
            low, high = sorted(each.solid.conductivity for each in (last, band))
            kinds = {(b.is_air, b.ribs is None, _is_dead(b)) for b in (last, band)}
            if len(kinds) == 1 and not self.over(high / low, DIFFERENT):
                runs[-1].append(band)
            else:
                runs.append([band])
        return [Run(tuple(run)) for run in runs]

    def masses(self, runs: Sequence[Run], lightest: Range) -> list[Run]:
        return [
            run
            for run in runs
            if _is_solid(run)
            and self.over(run.d, STRUCTURE)
            and self.over(run.conductivity, lightest)
        ]

    def frames(self, runs: Sequence[Run]) -> list[Run]:
        return [
            r for r in runs if r.is_framed and not _is_dead(r.main) and self.over(r.d, STRUCTURE)
        ]

    def thickest(self, runs: Sequence[Run]) -> Run:
        """Of two as thick, the first."""
        best = runs[0]
        for run in runs[1:]:
            best = run if self.over(run.d / best.d, THICKER) else best
        return best

    def insulation(self, runs: Sequence[Run], than: Run) -> float:
        """The R of those that insulate, and do so better than `than`."""
        return sum(
            band.R
            for run in runs
            if not run.main.is_air
            and not self.over(run.conductivity, NOT_INSULATING)
            and self.over(than.conductivity / run.conductivity, DIFFERENT)
            for band in run.bands
        )

    def leaf(self, bands: Sequence[Band]) -> Choice:
        runs = self.runs(bands)
        masses, frames = self.masses(runs, BEARING_BLOCK), self.frames(runs)
        if frames:
            frame = self.thickest(frames)
            if not any(m.start < frame.start or self.over(m.d, MORE_THAN_A_FACING) for m in masses):
                return Choice(frame.bands)
        if not masses:
            solid = [run for run in runs if not run.main.is_air] or runs
            return Choice(self.thickest(solid).bands, len(runs) == 1)

        def around(run: Run) -> tuple[float, float]:
            at = runs.index(run)
            return self.insulation(runs[:at], run), self.insulation(runs[at + 1 :], run)

        def is_inner(run: Run) -> bool:
            inside, outside = around(run)
            return outside > 0 and (not inside or self.over(outside / inside, MOST_OUTSIDE))

        inner = list(filter(is_inner, masses))
        leaf = self.thickest(inner or masses)
        is_facing = not inner and around(leaf)[0] > 0 and leaf.d < MORE_THAN_A_FACING[0]
        return Choice(leaf.bands, not is_facing)

    def is_deck(self, run: Run) -> bool:
        """Boards, steel sheet or thin concrete, but no plaster."""
        if not _is_solid(run) or not self.over(run.conductivity, NOT_INSULATING):
            return False
        is_board = self.over(run.d, BOARD) and not self.over(run.conductivity, PLASTERBOARD)
        return is_board or self.over(run.d, PLANK) or self.over(run.conductivity, METAL)

    def slab(self, bands: Sequence[Band], kind: str) -> Choice:
        """Nothing hangs, so the lowest layer that can bear does; but not on the ground."""
        runs = self.runs(bands)[:: 1 if kind == "roof" else -1]  # from below
        masses, frames = self.masses(runs, NOT_INSULATING), self.frames(runs)
        if frames and not any(
            runs.index(mass) < runs.index(frames[0]) or self.over(mass.d, MORE_THAN_BALLAST)
            for mass in masses
        ):
            return Choice(self.thickest(frames).bands)
        if not masses:
            decks = list(filter(self.is_deck, runs))
            lowest = next((run for run in runs if not run.main.is_air), runs[0])
            return Choice((decks or [lowest])[0].bands, bool(decks) or len(runs) == 1)
        slab = masses[0]
        if kind == "ground":
            for mass in masses[1:]:
                ratio = mass.d * mass.conductivity / (slab.d * slab.conductivity)
                is_topping = runs.index(mass) == runs.index(slab) + 1 and _is_concrete(slab)
                slab = mass if self.over(ratio, THICKER) and not is_topping else slab
        elif deck := self._deck_under(runs, slab, kind):
            return Choice(deck.bands)
        return Choice(self._with_neighbours(runs, slab, masses, kind))

    def _deck_under(self, runs: list[Run], mass: Run, kind: str) -> Run | None:
        """A deck that carries insulation, on which the mass is only ballast or a screed."""
        under = runs[: runs.index(mass)]
        decks = [
            run
            for at, run in enumerate(under)
            if self.is_deck(run) and self.insulation(under[at + 1 :], run)
        ]
        if kind == "roof":  # the earth of a green roof is as thick as a slab
            bears = self.maybe and mass.d > MORE_THAN_BALLAST[0]
        else:
            bears = self.over(mass.d, MORE_THAN_A_SCREED)
        return decks[0] if decks and not bears and not mass.main.named else None

    def _with_neighbours(
        self, runs: list[Run], slab: Run, masses: list[Run], kind: str
    ) -> tuple[Band, ...]:
        """A screed on the slab bears nothing; more concrete on it or under it may."""
        at = runs.index(slab)
        upper = runs[at + 1] if at + 1 < len(runs) else None
        is_light = not self.over(slab.conductivity, HEAVY)
        if upper and upper in masses and is_light:  # it may be the permanent formwork of that
            is_thicker = self.over(upper.d / slab.d, THICKER)
            if is_thicker and self.over(upper.conductivity, HEAVY):
                return self._with_neighbours(runs, upper, masses, kind)
        chosen = list(slab.bands)
        lower = runs[at - 1] if at and kind != "ground" else None
        for run in filter(None, (lower, upper)):
            may_bear = _is_concrete(run) and (run is lower or run.conductivity > slab.conductivity)
            if _is_solid(run) and (run.main.named or (self.maybe and may_bear)):
                chosen += run.bands
        return tuple(sorted(chosen, key=lambda band: band.start))


def _is_dead(band: Band) -> bool:
    """Whether the table says that it bears nothing. The name of a frame is that of its filling."""
    return band.structural is False or (band.named is False and band.ribs is None)


def _is_solid(run: Run) -> bool:
    return not (run.main.is_air or run.is_framed or _is_dead(run.main))


def _is_concrete(run: Run) -> bool:
    return REINFORCED[0] < run.conductivity < REINFORCED[1] and run.d > TOPPING


def choices(bands: Sequence[Band], kind: str) -> tuple[Choice, Choice]:
    """Both readings of a "wall", a "roof", a "floor" or a floor on the "ground"."""
    one, other = (
        reading.leaf(bands) if kind == "wall" else reading.slab(bands, kind)
        for reading in (_Reading(False), _Reading(True))
    )
    return one, other
