"""The flanks as the model itself has them, read off where it is cut (§6.1.1.1)."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, groupby

import numpy as np

from drtcalc.bridges.geometry.arrays import ADIABATIC
from drtcalc.bridges.model import MM, Environment, Flank, Model, Point, Solid, place
from drtcalc.bridges.procedure.plane import U_plane
from drtcalc.bridges.rules import shortest_flank
from drtcalc.bridges.solver.solution import GridSolution, Section
from drtcalc.inputs import normalise
from drtcalc.messages import note
from drtcalc.opaque.surfaces import table_1

# A U-value typed with two decimals agrees, and so does one within 1 %.
U_ROUNDING, U_SHARE = 0.0051, 0.01
L_ROUNDING = 0.0101  # m: two lengths, each typed to the centimetre
CLADDING = 0.6  # m that two flanks may gain from layers that are not drawn (§6.1.2)
_FRAME = re.compile("frame|chassis|cadre|dormant|kader|raam|kozijn|profiel|window|fenetre|venster")


@dataclass(frozen=True)
class Cut:
    """A straight adiabatic line from the inside to the outside."""

    at: Point  # on the inside surface
    U: float
    d: float  # m, from face to face
    length: float  # m, of the inside surface up to the node
    fills: frozenset[str]
    outer: complex  # its other end, in the plane of the section
    heading: complex  # a unit vector along the flank, towards the node
    R_se: float


class _Outline:
    """The boundary of a section, to walk along."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.ends: list[list[int]] = section.edges.tolist()
        self.fill: list[int] = section.edge_fill.tolist()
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
        return MM * sum(
            abs(self.points[a] - self.points[b]) for a, b in (self.ends[e] for e in edges)
        )

    def solids(self, edges: Sequence[int]) -> list[int]:
        """The fill behind each edge."""
        triangles = self.section.triangles
        on_line = np.zeros(len(self.points), dtype=bool)
        on_line[self.section.edges[edges]] = True
        near = np.flatnonzero(on_line[triangles].sum(axis=1) >= 2)
        behind = {
            frozenset(side): fill
            for nodes, fill in zip(
                triangles[near].tolist(), self.section.triangle_fill[near].tolist(), strict=True
            )
            for side in combinations(nodes, 2)
        }
        return [behind[frozenset(self.ends[edge])] for edge in edges]


def _cuts_in(model: Model, section: Section) -> Iterator[Cut]:
    outline = _Outline(section)
    inside = {model.index(each.name) for each in model.inside}
    for start, pair in outline.edges_at.items():
        adiabatic, exposed = sorted(pair[:2], key=outline.fill.__getitem__)
        if outline.fill[adiabatic] != ADIABATIC or outline.fill[exposed] not in inside:
            continue
        edges, end, beyond = outline.straight(start, adiabatic)
        if outline.fill[beyond] in (ADIABATIC, *inside):
            continue
        runs = groupby(zip(outline.solids(edges), edges, strict=True), lambda each: each[0])
        layers = [
            (solid, outline.length([edge for _, edge in run]) / MM)
            for index, run in runs
            if isinstance(solid := model.fills[index], Solid)
        ]
        airs = [model.fills[outline.fill[edge]] for edge in (exposed, beyond)]
        R_si, R_se = (air.Rs for air in airs if isinstance(air, Environment))
        surface, far, after = outline.straight(start, exposed)
        along = outline.points[far] - outline.points[start]
        yield Cut(
            at=tuple(section.points[start].tolist()),
            U=U_plane(layers, R_si, R_se),
            d=outline.length(edges),
            # A surface that runs from cut to cut has the node in its middle.
            length=outline.length(surface) / (2 if outline.fill[after] == ADIABATIC else 1),
            fills=frozenset(solid.name for solid, _ in layers),
            outer=outline.points[end],
            heading=along / abs(along),
            R_se=R_se,
        )


def cuts(grid: GridSolution) -> list[Cut]:
    """In 3-D, those on the faces of the box around the model."""
    model = grid.model
    if model.dimension == 2:
        return list(_cuts_in(model, grid.field.section()))
    return [
        replace(cut, at=(*cut.at[:axis], at, *cut.at[axis:]))
        for corner in model.bounds()
        for axis, at in enumerate(corner)
        for cut in _cuts_in(model, grid.field.section(axis, at))
    ]


def _agree(given: float, own: float) -> bool:
    return abs(given - own) <= max(U_ROUNDING, U_SHARE * own)


def note_length(flanks: Sequence[Flank], drawn: float, less: float = 0, more: float = 0) -> None:
    """`drawn` is the external length in metres; `less` and `more` allow for what is not drawn."""
    given = sum(flank.l or 0 for flank in flanks)
    if not drawn - less - L_ROUNDING <= given <= drawn + more + L_ROUNDING:
        note(
            "The flanks add up to {given} m, but measure {drawn} m in the model on external "
            "dimensions, which Ψ_e takes (§6.1.1.1). Check each l.",
            given=round(given, 3),
            drawn=round(drawn, 3),
        )


def _note_external(one: Cut, other: Cut, flanks: Sequence[Flank]) -> None:
    """Two flanks meet where their outer faces do, or would if they went on."""
    apart, turn = (other.outer - one.outer) / one.heading * MM, other.heading / one.heading
    if abs(turn + 1) < 0.01:
        is_step = abs(apart.imag) > one.d + other.d  # with an element between the two
        note_length(flanks, abs(apart.real), more=abs(apart.imag) + CLADDING if is_step else 0)
    elif abs(turn.imag) > 0.01 and len(flanks) <= 2:
        second = -apart.imag / turn.imag
        first = apart.real + second * turn.real
        hidden = CLADDING * (max(one.R_se, other.R_se) > table_1("horizontal")[1])
        is_outer_corner = first + second > one.length + other.length
        if min(first, second) > 0:
            note_length(flanks, first + second, hidden * (not is_outer_corner), hidden)


def note_flanks(grid: GridSolution, flanks: Sequence[Flank], *, lengths: bool = True) -> None:
    """Compare the flanks that were given with those that were drawn."""
    found = cuts(grid)
    given = [(flank.name, flank.U) for flank in flanks if flank.U is not None]
    own = sorted({round(cut.U, 3) for cut in found})
    strangers = [(name, U) for name, U in given if not any(_agree(U, cut.U) for cut in found)]
    for name, U in strangers if found else ():
        note(
            "Flank {name} has U = {U}, but where the model is cut its own U is {own}. Use the U of "
            "what is drawn: without corrections, and numerical if it has studs (§6.1.3, §7.5).",
            name=name,
            U=U,
            own=own,
        )
    for cut in found if not strangers else ():
        if not any(_agree(U, cut.U) for _, U in given):
            note(
                "The element cut at {place} has U = {U}, and no flank has that. Is one missing?",
                place=place(cut.at),
                U=round(cut.U, 3),
            )
            break

    if grid.model.dimension == 2 and len(found) == 2:
        _note_external(found[0], found[1], flanks)

    # A frame is cut where its glazing starts (§7.4), however near that is.
    frames = [U for name, U in given if _FRAME.search(normalise(name))]
    short = [
        cut
        for cut in found
        if cut.length < shortest_flank(cut.d) - MM
        and not any(U > 0.5 and _agree(U, cut.U) for U in frames)
        and not (cut.U > 0.5 and any(_FRAME.search(normalise(name)) for name in cut.fills))
    ]
    if short and lengths:
        cut = min(short, key=lambda each: each.length)
        note(
            "The flank cut at {place} is {length} m long, shorter than d_min = {d_min} m (Eq. 1). "
            "Only a plane of symmetry allows that.",
            place=place(cut.at),
            length=round(cut.length, 3),
            d_min=round(shortest_flank(cut.d), 3),
        )
