"""What the drawing of a junction may leave out: its air, its flanks, the parts of a foundation."""

from dataclasses import replace

from drtcalc.bridges.frames.settings import SIDES
from drtcalc.bridges.procedure import conditions
from drtcalc.bridges.procedure.cuts import cuts
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.junction.air import with_air
from drtcalc.bridges.reading.junction.measuring import measured, with_parts
from drtcalc.bridges.solver import triangles
from drtcalc.messages import doubt, recording


def completed(detail: Detail) -> Detail:
    """Whatever is added is named in a note."""
    model = detail.model
    has_air = bool({e.name for e in model.environments} & {r.fill for r in model.regions})
    if not has_air:
        model = with_air(detail)
    if detail.kind != BRIDGE or (detail.flanks and has_air and not detail.inside):
        return replace(detail, model=model)
    with recording():  # the solve repeats these notes
        grid = triangles.solve(conditions.with_difference(model), 0)
    if has_air and detail.inside:
        towards = [-(cut.across / SIDES[detail.inside]).real for cut in cuts(grid)]
        if towards and max(towards) < 0.2:
            doubt(
                "inside = {inside} disagrees with the side on which the inside air is drawn.",
                inside=detail.inside,
            )
    if detail.flanks:
        return replace(detail, model=model)
    model = with_parts(model, grid)
    return replace(detail, model=model, flanks=measured(model, grid))
