"""A thermal model: what fills the space, and where.

Coordinates are millimetres. Later regions paint over earlier ones. A face between a solid and an
environment has that environment's surface resistance; every other face is adiabatic. A model is
immutable and hashable, so that equal models share one solve.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from drtcalc.messages import Text

Point = tuple[float, ...]
Ring = tuple[tuple[float, float], ...]

MM = 1e-3  # metres
PINCH_CONTRAST = 10  # of λ: beyond it, two conductors that meet at a corner make a bridge there

WALL, FOUNDATION, EDGE_INSULATION = "wall", "foundation", "edge insulation"


@dataclass(frozen=True)
class Solid:
    """A material, with its conductivity in W/(m·K)."""

    name: str
    conductivity: float


@dataclass(frozen=True)
class Ribbed(Solid):
    """A material between studs or rafters that lie in the plane of a 2-D section (§6.1.3.1)."""

    conductivity_2: float  # of the ribs
    fraction: float
    spacing: float  # mm, from centre to centre


@dataclass(frozen=True)
class Environment:
    """Air at `theta` °C behind a surface resistance; `Rs` = 0 fixes the surface temperature."""

    name: str
    theta: float
    Rs: float


@dataclass(frozen=True)
class Adiabatic:
    """Nothing: painting with it erases, and the faces that it lays bare pass no heat."""

    name: str


Fill = Solid | Environment | Adiabatic


@dataclass(frozen=True)
class Box:
    """A rectangle or cuboid from corner `low` to corner `high`."""

    fill: str
    low: Point
    high: Point
    label: Text | str = field(default="", compare=False)  # where the user wrote it, for refusals
    part: str = field(default="", compare=False)  # its role in a foundation (§7.3)

    @property
    def outline(self) -> Ring:
        """The corners in the x-y plane, anticlockwise."""
        (x1, y1), (x2, y2) = self.low[:2], self.high[:2]
        return ((x1, y1), (x2, y1), (x2, y2), (x1, y2))

    @property
    def holes(self) -> tuple[Ring, ...]:
        return ()


@dataclass(frozen=True)
class Polygon:
    """A 2-D shape. Rings do not repeat their first point; holes leave what lies under them."""

    fill: str
    outline: Ring
    holes: tuple[Ring, ...] = ()
    label: Text | str = field(default="", compare=False)
    part: str = field(default="", compare=False)

    @property
    def low(self) -> Point:
        return tuple(min(axis) for axis in zip(*self.outline, strict=True))

    @property
    def high(self) -> Point:
        return tuple(max(axis) for axis in zip(*self.outline, strict=True))


Region = Box | Polygon


@dataclass(frozen=True)
class Model:
    """Regions in painting order, and the fills that they name."""

    fills: tuple[Fill, ...]
    regions: tuple[Region, ...]
    checked: frozenset[str] = field(default=frozenset(), compare=False)  # fills above doubt

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.fills, self.regions))

    @cached_property
    def dimension(self) -> int:
        return len(self.regions[0].low)

    @property
    def flow_unit(self) -> str:
        return "W/m" if self.dimension == 2 else "W"

    @cached_property
    def has_polygons(self) -> bool:
        return any(isinstance(region, Polygon) for region in self.regions)

    @cached_property
    def ribs(self) -> tuple[Ribbed, ...]:
        """The fills with ribs that some region uses."""
        ribbed = [fill for fill in self.fills if isinstance(fill, Ribbed)]
        return tuple(each for each in ribbed if any(r.fill == each.name for r in self.regions))

    @cached_property
    def solids(self) -> tuple[Solid, ...]:
        return tuple(fill for fill in self.fills if isinstance(fill, Solid))

    @cached_property
    def environments(self) -> tuple[Environment, ...]:
        return tuple(fill for fill in self.fills if isinstance(fill, Environment))

    @cached_property
    def theta_i(self) -> float:
        """The temperature of the warmest environment."""
        return max(environment.theta for environment in self.environments)

    @cached_property
    def theta_e(self) -> float:
        """The temperature of the coldest environment."""
        return min(environment.theta for environment in self.environments)

    @cached_property
    def inside(self) -> tuple[Environment, ...]:
        """The warmest environments: walls, floors and ceilings each have their own R_si."""
        return tuple(each for each in self.environments if each.theta == self.theta_i)

    @cached_property
    def drawing(self) -> "Model":
        """What the models of Ψ and of τ have in common: all but the size of each Rs."""
        airs = (Environment(each.name, each.theta, 1.0) for each in self.environments if each.Rs)
        return self.with_fills(airs)

    def index(self, name: str) -> int:
        """The position in `fills` of the fill with exactly this name."""
        return [fill.name for fill in self.fills].index(name)

    def fill(self, name: str) -> Fill:
        return self.fills[self.index(name)]

    def bounds(self) -> tuple[Point, Point]:
        """The lowest and the highest corner of all that is drawn as solid."""
        names = {solid.name for solid in self.solids}
        return bounds([region for region in self.regions if region.fill in names])

    def with_fills(self, changed: Iterable[Fill]) -> "Model":
        """The same geometry, with the fills of these names replaced."""
        by_name = {fill.name: fill for fill in changed}
        fills = tuple(by_name.get(fill.name, fill) for fill in self.fills)
        return self if fills == self.fills else replace(self, fills=fills)


@dataclass(frozen=True)
class Flank:
    """An element or linear node whose own loss is subtracted, on external dimensions."""

    name: str = ""
    U: float | None = None
    l: float | None = None
    A: float | None = None
    psi: float | None = None


def bounds(regions: Sequence[Region]) -> tuple[Point, Point]:
    """The lowest and the highest corner of the box around these regions."""
    lows = zip(*(region.low for region in regions), strict=True)
    highs = zip(*(region.high for region in regions), strict=True)
    return tuple(map(min, lows)), tuple(map(max, highs))


def place(point: Iterable[float]) -> str:
    """A point as messages show it: `x = 100, y = 12.5 mm`."""
    pairs = zip("xyz", point, strict=False)
    return ", ".join(f"{axis} = {round(value, 3) + 0.0:.10g}" for axis, value in pairs) + " mm"
