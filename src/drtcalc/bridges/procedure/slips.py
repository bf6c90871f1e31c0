"""Doubts about a model that someone drew. Each names the fill whose `checked` answers it."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.model import Environment, Flank, Model, place
from drtcalc.bridges.procedure import sections
from drtcalc.bridges.procedure.cuts import Cut, cuts, cuts_in
from drtcalc.bridges.procedure.flanks import agree
from drtcalc.bridges.rules import SOIL
from drtcalc.bridges.solver.solution import GridSolution
from drtcalc.messages import Text, doubt, is_recording, note
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import mentions

FLOWS = ("up", "horizontal", "down")
LEVEL = 0.5  # sin 30°: a flow is horizontal up to that angle (DRT table 1)
SMALL_FACE = 400.0  # mm of face, such as the side of a beam, that may share a neighbour's R_si
# A model in cm: a wall of 0.60 m and a floor of 4.50 m, read as mm.
THIN, SHORT = 60.0, 450.0

IN_CM = Text(
    'Is it drawn in cm? Then give that unit: "x1 [cm]" in a table, unit = "cm" or --unit cm for '
    "a file."
)
_WAYS = {"up": Text("upwards"), "horizontal": Text("horizontally"), "down": Text("downwards")}


def doubt_fill(given: Model, name: str, message: Text) -> None:
    """`given` is the model as it was read: one that was kept from a solve has others' marks."""
    if name not in given.checked:
        doubt(
            '{message} If all is as it should be, give the fill {name!r} "yes" in a column '
            '"checked" (DXF: --checked).',
            message=message,
            name=name,
        )


def flows_at(rise: Floats) -> Floats:
    """Indices into FLOWS, for inside faces whose unit normals into the room rise by this much."""
    return np.asarray(1 + (rise > LEVEL).astype(int) - (rise < -LEVEL))


def shows_up(names: Iterable[str]) -> bool:
    """Whether any of them belongs in a vertical section, and not in a plan."""
    return any(mentions(name, "lying element") or SOIL.find(name) for name in names)


def doubt_unit(given: Model, grid: GridSolution, flanks: Sequence[Flank] = ()) -> None:
    model = grid.model
    if not is_recording() or model.theta_i == model.theta_e or grid.clash:
        return
    warm, cold = (
        np.vstack([grid.surfaces[e.name].points for e in model.environments if e.theta == theta])
        for theta in (model.theta_i, model.theta_e)
    )
    size = float(np.ptp(warm, axis=0).max())
    if size < SHORT:
        sample = warm[:: len(warm) // 50 + 1]
        is_small = any(np.linalg.norm(cold - point, axis=1).min() < THIN for point in sample)
    else:
        is_small = bool(flanks) and any(_is_a_tenth(cut, flanks) for cut in cuts(grid))
    if is_small:
        message = Text(
            "The inside face measures {size} mm, and lies within {d} mm of the outside. {hint}",
            size=round(size, 1),
            d=THIN,
            hint=IN_CM,
        )
        doubt_fill(given, model.inside[0].name, message)


def _is_a_tenth(cut: Cut, flanks: Sequence[Flank]) -> bool:
    """Whether a flank has the U that this element would have if it were ten times as thick."""
    R_s = cut.near.Rs + (cut.far.Rs if cut.far else 0)
    U = 1 / (R_s + 10 * (1 / cut.U - R_s))
    return abs(cut.outer - cut.inner) < THIN and any(agree(f.U or 0, U) for f in flanks)


def doubt_resistances(given: Model) -> None:
    R_si, R_se = [table_1(flow)[0] for flow in FLOWS], table_1("horizontal")[1]
    for each in given.environments:
        is_outside = each.theta == given.theta_e and not mentions(each.name, "unheated room")
        allowed = [R_se, *R_si] if is_outside else R_si
        if round(each.Rs, 6) not in allowed:
            message = Text(
                "{name!r} has Rs = {Rs}, and it was used. For Ψ, χ and U, §6.2.2 asks for table 1 "
                "of the DRT: {allowed}.",
                name=each.name,
                Rs=each.Rs,
                allowed=allowed,
            )
            doubt_fill(given, each.name, message)


def _unsuited(air: Environment, flow: str, at: Sequence[float], up: int = 1) -> Text:
    return Text(
        "{name!r} has Rs = {Rs}, but with {axis} pointing up the heat flows {way} at {place}: "
        "§6.2.2 asks for {R_si} there.",
        name=air.name,
        Rs=air.Rs,
        axis="xyz"[up],
        way=_WAYS[flow],
        place=place(at),
        R_si=table_1(flow)[0],
    )


class _Misfit(NamedTuple):
    air: Environment
    message: Text
    spills: bool  # each direction has its air, and this one runs on past its own face


def _against_the_flow(grid: GridSolution, up: int, sign: int) -> Iterator[_Misfit]:
    """The R_si of a ceiling or a floor on other faces. That of a wall is allowed anywhere."""
    model = grid.model
    own = {table_1(FLOWS[index])[0]: index for index in (0, 2)}
    airs = [air for air in model.inside if air.Rs in own]
    has_wall_air = any(air.Rs == table_1("horizontal")[0] for air in model.inside)
    for axis, at, section in sections.outermost(grid) if airs else ():
        normal = np.insert(sections.normals(section), axis, 0, axis=1)
        middle = np.insert(section.points[section.edges].mean(axis=1), axis, at, axis=1)
        length = np.linalg.norm(normal, axis=1)
        flows = flows_at(sign * normal[:, up] / length)
        for air in airs:
            its = section.edge_fill == model.index(air.name)
            wrong = length * (its & (flows != own[air.Rs]))
            if wrong.sum() > min(SMALL_FACE, length[its].sum() / 2):
                edge = int(wrong.argmax())
                where = middle[edge, : model.dimension].round().tolist()
                spills = has_wall_air and length[its].sum() - wrong.sum() > SMALL_FACE
                yield _Misfit(air, _unsuited(air, FLOWS[int(flows[edge])], where, up), spills)


def _as_for_a_wall(grid: GridSolution, flanks: Sequence[Flank]) -> Iterator[tuple[Cut, str]]:
    """Roofs and floors with the R_si of a wall, which is for where the direction is uncertain."""
    model = grid.model
    for cut in cuts_in(model, grid.field.section()) if model.dimension == 2 else ():
        flow = FLOWS[int(flows_at(np.array(-cut.across.imag)))]
        if flow == "horizontal" or cut.near.Rs != table_1("horizontal")[0]:
            continue
        if cut.is_flank_of(model):
            # Its U may have been worked out with the right R_si.
            its = [
                f.name for f in flanks if abs(1 / (f.U or 1e9) - 1 / cut.U) < 0.05 + 0.03 / cut.U
            ]
            if any(mentions(n, "roof" if flow == "up" else "floor") for n in its + cut.names):
                yield cut, flow
        elif cut.is_on_ground and cut.near in model.inside:
            yield cut, flow


def doubt_directions(given: Model, grid: GridSolution, flanks: Sequence[Flank]) -> None:
    """y points up; in 3-D, z may. Some programs draw downwards: that passes if no name tells."""
    axes = range(1, grid.model.dimension)

    def misfits(sign: int) -> list[_Misfit]:
        options = ({m.air: m for m in _against_the_flow(grid, up, sign)}.values() for up in axes)
        return list(min(options, key=lambda option: sum(not each.spills for each in option)))

    found = misfits(1)
    names = [each.name for each in (*grid.model.fills, *flanks)]
    is_wrong = not all(each.spills for each in found)
    if is_wrong and not shows_up(names) and all(each.spills for each in misfits(-1)):
        found = []
    for air, message, spills in found:
        if spills:
            note("{doubt}", doubt=message)
        else:
            doubt_fill(given, air.name, message)
    for cut, flow in _as_for_a_wall(grid, flanks):
        doubt_fill(given, cut.near.name, _unsuited(cut.near, flow, cut.at))


def doubt_sides(given: Model, grid: GridSolution) -> None:
    for cut in cuts(grid):
        first, last = cut.names[0], cut.names[-1]
        if mentions(first, "outside face") and not mentions(last, "outside face"):
            message = Text("{name!r} faces the room. Are inside and outside swapped?", name=first)
            doubt_fill(given, first, message)
            return
