"""A construction ready for Glaser's method, and its profile as a table."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from typing import Any, NamedTuple

from drtcalc.inputs import Table
from drtcalc.messages import DRTError, Text, note
from drtcalc.moisture import saturation, section
from drtcalc.moisture.diffusion import DAY, Grid, Line, Weather, make_grid
from drtcalc.moisture.section import Stratum

_SAME_PLANE = 1e-10  # relative, in s_d


class Point(NamedTuple):
    layer: str
    d: float
    R: float
    sd: float


class Wall(NamedTuple):
    strata: list[Stratum]
    grid: Grid
    split: bool
    faces_the_sky: bool

    def wet_inside(self, weather: Weather) -> bool:
        """Whether the room's air condenses on the inner surface."""
        return weather.p_i > saturation.pressure(self.grid.theta(self.grid.R[0], weather))

    def place_of(self, water: Mapping[int, float]) -> Text:
        """The face or the layer that holds the most of this water."""
        faces = list(accumulate(stratum.sd for stratum in self.strata))
        held: dict[tuple[int, bool], float] = {}
        for plane, mass in water.items():
            sd = self.grid.sd[plane]
            k = bisect_left(faces, sd * (1 - _SAME_PLANE))
            place = k, k + 1 < len(faces) and sd >= faces[k] * (1 - _SAME_PLANE)
            held[place] = held.get(place, 0.0) + mass
        k, is_face = max(held, key=held.__getitem__)
        if is_face:
            inner, outer = self.strata[k].name, self.strata[k + 1].name
            return Text("between {inner!r} and {outer!r}", inner=inner, outer=outer)
        return Text("in {layer!r}", layer=self.strata[k].name)

    def points(self, count: int | None) -> Iterator[Point]:
        """Every face, and as many points between them as make `count`, even in temperature."""
        faces = len(self.strata) + 1
        if count is not None and count < faces:
            raise DRTError(
                "points = {count} is less than the {faces} faces of the layers.",
                count=count,
                faces=faces,
            )
        parts = Counter(range(faces - 1))
        for _ in range((count or faces) - faces):
            parts[max(parts, key=lambda k: self.strata[k].R / parts[k])] += 1
        point = Point("", 0.0, self.grid.R[0], 0.0)
        yield point
        for k, (name, d, R, sd) in enumerate(self.strata):
            start = point
            for share in (n / parts[k] for n in range(1, parts[k] + 1)):
                point = Point(name, start.d + share * d, start.R + share * R, start.sd + share * sd)
                yield point

    def table(
        self, weather: Weather, line: Line, count: int | None, water: Mapping[int, float] | None
    ) -> list[list[Any]]:
        """The profile. Each row takes the planes since the row before it."""
        points = list(self.points(count))
        amounts = {"g": {plane: g * DAY for plane, g in line.rates().items()}}
        if water is not None:
            amounts["M_a"] = dict(water)
        columns = [self._gathered(points, each) for each in amounts.values()]
        rows: list[list[Any]] = [["layer", "d", "sd", "theta", "p_sat", "p", "p_dry", *amounts]]
        for point, *gathered in zip(points, *columns, strict=True):
            theta = self.grid.theta(point.R, weather)
            p_sat, p = saturation.pressure(theta), line.at(point.sd)
            p_dry = line.p[0] + (line.p[-1] - line.p[0]) * point.sd / line.sd[-1]
            # Between two wet planes of the grid, the chord lies a hair above the curve.
            p = min(p, p_sat) if self.split else p
            rows.append([point.layer, point.d, point.sd, theta, p_sat, p, p_dry, *gathered])
        return rows

    def _gathered(self, points: Sequence[Point], by_plane: Mapping[int, float]) -> list[float]:
        depths, sums = [point.sd for point in points], [0.0] * len(points)
        for plane, amount in by_plane.items():
            sums[bisect_left(depths, self.grid.sd[plane] * (1 - _SAME_PLANE))] += amount
        return sums


def build(table: Table, flow: str | None, split: bool, climate: Sequence[Weather]) -> Wall:
    element = section.element(table, flow)
    strata = section.vapour_path(element, table)
    grid = make_grid([(s.R, s.sd) for s in strata], element.R_si, element.R_se, split)
    wall = Wall(strata, grid, split, element.flow == "up" and element.boundary == "outside")
    note("Glaser's method ignores capillary suction, air leaks, rain, sun and built-in moisture.")
    if any(map(wall.wet_inside, climate)):
        note("Water also condenses on the inner surface; that water is not counted here.")
    return wall
