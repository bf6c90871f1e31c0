"""What a solver returns on one grid, and what refinement makes of several grids.

Points are in millimetres. Flows go into the solid, in W/m for a 2-D model and in W for a 3-D one.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Protocol, Self

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats, Indices, Mask
from drtcalc.bridges.model import Model, Point

SAME_THETA = 1e-8  # K


@dataclass(frozen=True, eq=False)
class Section:
    """The solid in one plane, as triangles to draw."""

    points: Floats  # (n, 2)
    theta: Floats  # (n,)
    triangles: Indices  # (m, 3), into points
    triangle_fill: Indices  # (m,), into Model.fills
    edges: Indices  # (k, 2), into points: the boundary of the solid
    edge_fill: Indices  # (k,), the environment in Model.fills, or ADIABATIC


class Field(Protocol):
    """The temperature throughout the solid."""

    @property
    def theta(self) -> Floats:
        """At the nodes."""

    def with_theta(self, theta: Floats) -> Self:
        """The same grid, with these temperatures."""

    def inherits(self, coarse: Self, nodes: Indices) -> Mask:
        """Whether these nodes are also those of `coarse`, whose grid was doubled into this one."""

    def change_from(self, coarse: Self) -> Floats:
        """What that doubling did to the temperatures, interpolated to the new nodes."""

    def theta_at(self, points: Floats) -> Floats:
        """Temperatures at (n, dimension) points; NaN off the solid, whose surface is on it."""

    def section(self, axis: int = 2, at: float = 0.0) -> Section:
        """The cut across `axis` (0 is x) at `at` mm. A 2-D field ignores both."""


@dataclass(frozen=True)
class Spot:
    """A temperature and its place."""

    theta: float
    at: Point


@dataclass(frozen=True, eq=False)
class Surface:
    """The nodes on the faces that one environment touches."""

    nodes: Indices  # (n,), into the flattened temperatures of the field
    points: Floats  # (n, dimension)
    theta: Floats  # (n,)

    def _spot(self, theta: float) -> Spot:
        """Of nodes that tie, as in a symmetric model, the last: rounding must not choose."""
        differs = np.abs(self.theta - theta) > SAME_THETA  # not NaN, which is refused elsewhere
        node = np.flatnonzero(~differs)[-1]
        return Spot(theta, tuple(self.points[node].tolist()))

    @property
    def lowest(self) -> Spot:
        return self._spot(float(self.theta.min()))

    @property
    def highest(self) -> Spot:
        return self._spot(float(self.theta.max()))


@dataclass(frozen=True, eq=False)
class GridSolution:
    """A model solved on one grid. Level 0 is the coarsest; each level doubles the subdivisions."""

    model: Model
    level: float
    nodes: int
    flows: Mapping[str, float]  # by environment
    surfaces: Mapping[str, Surface]  # by environment
    field: Field
    clash: Point | None = None  # where two fixed temperatures meet: the flow there is infinite

    @property
    def total_flow(self) -> float:
        """All the heat that passes through the solid."""
        return sum(abs(flow) for flow in self.flows.values()) / 2

    @property
    def imbalance(self) -> float:
        """What the heat balance fails to close by, as a share of the total flow."""
        return abs(sum(self.flows.values())) / self.total_flow if self.total_flow else 0.0

    @property
    def coupling(self) -> float:
        """The flow from the warmest environments per kelvin: L_2D or L_3D."""
        flow = sum(self.flows[environment.name] for environment in self.model.inside)
        return flow / (self.model.theta_i - self.model.theta_e)

    def theta_at(self, point: Point) -> float | None:
        """The temperature at a point, or None off the solid."""
        theta = float(self.field.theta_at(np.array([point], dtype=float))[0])
        return None if np.isnan(theta) else theta

    def lowest(self, environments: Iterable[str]) -> Spot:
        """The coldest point of the surfaces that these environments touch."""
        surfaces = [self.surfaces[name] for name in environments]
        return Surface(
            np.concatenate([each.nodes for each in surfaces]),
            np.concatenate([each.points for each in surfaces]),
            np.concatenate([each.theta for each in surfaces]),
        ).lowest


@dataclass(frozen=True)
class GridCheck:
    """What doubling the subdivisions changed (numerical rules §6.1.5)."""

    coarse_nodes: int
    fine_nodes: int
    coarse_flow: float
    fine_flow: float
    flow_change: float  # share of the total flow
    coupling_change: float  # W/(m·K) in 2-D, W/K in 3-D: the change of Ψ or χ
    theta_change: float  # K, the largest on any surface


@dataclass(frozen=True, eq=False)
class Solution:
    """The last two grids of a refinement, and the check of every doubling on the way."""

    coarse: GridSolution
    fine: GridSolution  # every result is read from this one; extrapolated for boxes and ribs
    checks: tuple[GridCheck, ...]

    @property
    def model(self) -> Model:
        return self.fine.model

    @property
    def check(self) -> GridCheck:
        return self.checks[-1]
