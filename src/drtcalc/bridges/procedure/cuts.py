"""The elements as the model itself has them, read off where it is cut (§6.1.1.1)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

import numpy as np

from drtcalc.bridges.geometry.arrays import ADIABATIC
from drtcalc.bridges.model import MM, Environment, Model, Point, Solid
from drtcalc.bridges.procedure import sections
from drtcalc.bridges.procedure.plane import U_plane
from drtcalc.bridges.rules import SOIL
from drtcalc.bridges.solver.solution import GridSolution, Section

Layers = tuple[tuple[Solid, float], ...]  # each with its thickness in mm


@dataclass(frozen=True)
class Cut:
    """A straight adiabatic line across an element, from its warmer face."""

    at: Point  # on that face
    layers: Layers
    near: Environment
    far: Environment | None  # None where the boundary goes on adiabatic, as under soil
    length: float  # m, of the near face up to the node
    inner: complex  # `at`, in the plane of the section
    outer: complex  # the other end
    heading: complex  # a unit vector along the element, towards the node

    @cached_property
    def U(self) -> float:
        return U_plane(self.layers, self.near.Rs, self.far.Rs if self.far else 0.0)

    @property
    def d(self) -> float:
        return abs(self.outer - self.inner) * MM

    @property
    def across(self) -> complex:
        return (self.outer - self.inner) / abs(self.outer - self.inner)

    @property
    def names(self) -> list[str]:
        return [solid.name for solid, _ in self.layers]

    @property
    def built(self) -> Layers:
        """The layers above any soil."""
        soil = (i for i, name in enumerate(self.names) if SOIL.find(name))
        return self.layers[: next(soil, None)]

    @property
    def is_on_ground(self) -> bool:
        return self.far is None and 0 < len(self.built) < len(self.layers)

    def is_flank_of(self, model: Model) -> bool:
        """Whether it runs from the inside to colder air."""
        return self.far is not None and self.far.theta < self.near.theta == model.theta_i


class _Outline:
    """The boundary of a section, to walk along."""

    def __init__(self, section: Section) -> None:
        self.ends: list[list[int]] = section.edges.tolist()
        self.fill: list[int] = section.edge_fill.tolist()
        self.solid: list[int] = section.triangle_fill[sections.behind(section)].tolist()
        self.points: list[complex] = (section.points @ np.array([1, 1j])).tolist()
        self.edges_at: dict[int, list[int]] = defaultdict(list)
        for edge, nodes in enumerate(self.ends):
            for node in nodes:
                self.edges_at[node].append(edge)

    def across(self, edge: int, node: int) -> int:
        return sum(self.ends[edge]) - node

    def straight(self, node: int, edge: int) -> tuple[list[int], int, int]:
        """The edges that run straight on with one fill, their last node, and the edge after."""
        heading, edges = self.points[self.across(edge, node)] - self.points[node], []
        while True:
            edges.append(edge)
            node = self.across(edge, node)
            following = next(each for each in self.edges_at[node] if each != edge)
            turn = (self.points[self.across(following, node)] - self.points[node]) / heading
            if self.fill[following] != self.fill[edge] or abs(turn.imag) > 0.01 * turn.real:
                return edges, node, following
            edge = following

    def length(self, edges: Sequence[int]) -> float:
        """In mm."""
        return sum(abs(self.points[a] - self.points[b]) for a, b in (self.ends[e] for e in edges))


def cuts_in(model: Model, section: Section) -> Iterator[Cut]:
    """Every element that is cut: inner walls and floors on the ground too."""
    outline = _Outline(section)

    def air(edge: int) -> Environment | None:
        fill = None if outline.fill[edge] == ADIABATIC else model.fills[outline.fill[edge]]
        return fill if isinstance(fill, Environment) else None

    for start, pair in outline.edges_at.items():
        adiabatic, exposed = sorted(pair[:2], key=outline.fill.__getitem__)
        if air(adiabatic) or not (near := air(exposed)):
            continue
        edges, end, beyond = outline.straight(start, adiabatic)
        if (far := air(beyond)) and (far.theta, end) > (near.theta, start):
            continue  # it is found from its other face
        layers = tuple(
            (solid, round(outline.length(list(run)), 6))
            for index, run in groupby(edges, outline.solid.__getitem__)
            if isinstance(solid := model.fills[index], Solid)
        )
        surface, last, after = outline.straight(start, exposed)
        along = outline.points[last] - outline.points[start]
        yield Cut(
            at=tuple(section.points[start].tolist()),
            layers=layers,
            near=near,
            far=far,
            # A surface that runs from cut to cut has the node in its middle.
            length=MM * outline.length(surface) / (1 if air(after) else 2),
            inner=outline.points[start],
            outer=outline.points[end],
            heading=along / abs(along),
        )


def cuts(grid: GridSolution) -> list[Cut]:
    """Those of the flanks; in 3-D, on the faces of the box around the model."""
    model = grid.model
    return [
        replace(cut, at=(*cut.at[:axis], at, *cut.at[axis:])[: model.dimension])
        for axis, at, section in sections.outermost(grid)
        for cut in cuts_in(model, section)
        if cut.is_flank_of(model)
    ]
