"""Where the insulation of a drawn model runs: how far it is cut, and whether it meets a frame."""

from collections.abc import Sequence
from itertools import groupby

import numpy as np
import shapely

from drtcalc.bridges.geometry.painting import Shape, polygons_in
from drtcalc.bridges.model import MM, Flank, Model, place
from drtcalc.bridges.procedure import sections
from drtcalc.bridges.procedure.cuts import Cut, cuts, cuts_in
from drtcalc.bridges.procedure.flanks import is_through_frame
from drtcalc.bridges.procedure.slips import doubt_fill
from drtcalc.bridges.procedure.stretches import seen_from
from drtcalc.bridges.rules import WIDEST_NODE
from drtcalc.bridges.solver.solution import GridSolution, Section
from drtcalc.messages import Text
from drtcalc.vocabulary import mentions

INSULATION = 0.08  # W/(m·K), at most
FULL = 0.75  # of a flank's thickness of insulation: less is thinned
TOUCH = 1.0  # mm


def _insulation(shapes: sections.Shapes) -> Shape:
    return shapely.union_all([s for solid, s in shapes.items() if solid.conductivity <= INSULATION])


def _thickness(cut: Cut) -> float:
    """Of its thickest run of insulation, in mm."""
    runs = groupby(cut.built, lambda layer: layer[0].conductivity <= INSULATION)
    return max((sum(d for _, d in run) for insulates, run in runs if insulates), default=0.0)


def _widest_gap(model: Model, section: Section) -> tuple[Shape, str] | None:
    """The longest leap from one flank's full insulation to another's, and that flank's fill."""
    ends = [
        cut
        for cut in cuts_in(model, section)
        if _thickness(cut) and (cut.is_flank_of(model) or cut.is_on_ground)
        if cut.near in model.inside
    ]
    if len(ends) < 2:
        return None
    reach = FULL * min(map(_thickness, ends)) / 2
    core = _insulation(sections.shapes(model, section)).buffer(-reach, join_style="mitre")
    pieces = np.array(polygons_in(core.buffer(reach, join_style="mitre")), dtype=object)
    lines = [shapely.LineString([(p.real, p.imag) for p in (c.inner, c.outer)]) for c in ends]
    at_ends = [shapely.dwithin(pieces, line, TOUCH) for line in lines]
    if not all(each.any() for each in at_ends):
        return None
    apart = shapely.distance(pieces[:, None].copy(), pieces)  # shapely 2.1.0 fails on a view
    reached, widest = at_ends[0].copy(), (pieces[0], pieces[0])
    while not all((each & reached).any() for each in at_ends):
        leaps = np.where(reached[:, None] & ~reached, apart, np.inf)
        start, end = np.unravel_index(leaps.argmin(), leaps.shape)
        reached[end] = True
        widest = max(
            widest, (pieces[start], pieces[end]), key=lambda pair: pair[0].distance(pair[1])
        )
    name = min(ends[0].built, key=lambda layer: layer[0].conductivity)[0].name
    return shapely.shortest_line(*widest), name


def doubt_interruption(given: Model, grid: GridSolution) -> None:
    """In 3-D it must be that wide both ways, in the sections through the coldest point."""
    model = grid.model
    planes = [[(2, 0.0)]]
    if model.dimension == 3:
        spot = grid.lowest(each.name for each in model.inside).at
        planes = [[(axis, at - TOUCH), (axis, at + TOUCH)] for axis, at in enumerate(spot)]
    gaps = []
    for sides in planes:
        found = [
            (*gap, axis, at)
            for axis, at in sides
            if (gap := _widest_gap(model, grid.field.section(axis, at)))
        ]
        gaps += sorted(found, key=lambda each: each[0].length)[-1:]
    if not gaps:
        return
    line, name, axis, at = min(gaps, key=lambda each: each[0].length)
    if round(line.length, 1) > WIDEST_NODE:
        middle = np.insert(line.centroid.coords[0], axis, at)[: model.dimension]
        message = Text(
            "At {place} the insulation is cut or thinned over {width} m. Above 0.40 m that is no "
            "node, but an element with a U of its own, which must meet U_max.",
            place=place(middle.round().tolist()),
            width=round(line.length * MM, 3),
        )
        doubt_fill(given, name, message)


def doubt_block(given: Model, grid: GridSolution, flanks: Sequence[Flank]) -> None:
    """§7.4.2: the insulation must meet a thermal break, which is in the frame's middle third."""
    found = cuts(grid)
    frames = [cut for cut in found if len(cut.layers) == 1 and is_through_frame(cut, flanks)]
    if not any(_thickness(cut) for cut in found if cut not in frames):
        return
    for cut in frames:
        ((solid, a),) = cut.layers
        shapes = sections.shapes(grid.model, grid.field.section())
        block, insulation = seen_from(
            cut.inner, cut.heading, cut.across, [shapes.pop(solid), _insulation(shapes)]
        )
        block = min(polygons_in(block), key=shapely.Point(0, a / 2).distance)
        if block.area < 0.98 * block.envelope.area or mentions(solid.name, "frame without a break"):
            continue
        middle = shapely.box(0, a / 3 + TOUCH, block.bounds[2], 2 * a / 3 - TOUCH)
        if not middle.dwithin(insulation, TOUCH):
            message = Text(
                "The wall's insulation does not meet the middle of the frame. A block may then not "
                "stand for a frame with a thermal break (§7.4.2): draw it in detail, or put timber "
                "or PVC in its name."
            )
            doubt_fill(given, solid.name, message)
