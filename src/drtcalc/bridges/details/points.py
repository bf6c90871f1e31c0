"""Point nodes, in 3-D."""

from drtcalc.bridges.details.bands import mm
from drtcalc.bridges.details.drawing import AIR, Drawing, Drawn, inside, outside
from drtcalc.bridges.details.layers import stack
from drtcalc.bridges.details.parts import added_insulation, check_width, insert, thermal_break
from drtcalc.bridges.model import MM, Flank, Solid
from drtcalc.inputs import Table
from drtcalc.messages import DRTError

FREE_LENGTH = 1000.0  # mm of a column below all that covers it (Eq. 1)


def bracket(
    wall_layers: Table,
    length: float,
    height: float,
    thickness: float,
    lambda_bracket: float,
    plate: float,
    d_pad: float,
    lambda_pad: float | None,
) -> Drawn:
    """A blade on the x axis, upright, with an optional square foot and a pad under that."""
    wall = stack("wall", wall_layers, "horizontal")
    pad, metal = insert("pad", "pad", d_pad, lambda_pad), Solid("bracket", lambda_bracket)
    if wall.bearing.end > wall.insulation[0]:
        raise DRTError("A bracket needs a wall whose insulation lies outside its bearing layer.")
    base = wall.insulation[0]
    root, tip = base + (pad.d if pad else 0), base + mm(length)
    if tip <= root + mm(thickness):
        raise DRTError("The bracket is no longer than its foot and its pad.")
    blade = [(-mm(size) / 2, mm(size) / 2) for size in (height, thickness)]
    foot = [(-mm(max(plate, size)) / 2, mm(max(plate, size)) / 2) for size in (height, thickness)]
    half = wall.flank + max(high for _, high in foot)
    face = [(-half, half)] * 2

    drawing = Drawing(wall)
    drawing.box(inside(wall), (-AIR, 0), *face)
    drawing.box(outside(wall), (wall.d, max(tip, wall.d) + AIR), *face)
    drawing.wall(wall, *face)
    if pad:
        drawing.box(pad.solid, (base, root), *foot)
    if plate:
        drawing.box(metal, (root, root + mm(thickness)), *foot)
    drawing.box(metal, (root, tip), *blade)
    return drawing.done("", Flank("wall", wall.U, A=round((2 * half * MM) ** 2, 9)))


def column(
    layers: Table,
    width: float,
    depth: float | None,
    lambda_column: float,
    d_break: float,
    lambda_break: float | None,
    d_added: float,
    lambda_added: float | None,
    h_added: float,
    boundary: str,
) -> Drawn:
    """A column on the y axis, under a floor whose top is y = 0."""
    floor = stack("floor", layers, "down", "outside" if boundary == "outside" else "inside")
    cut, cover = thermal_break(d_break, lambda_break), added_insulation(d_added, lambda_added)
    x, z = mm(width) / 2, mm(depth or width) / 2
    check_width(2 * min(x, z))
    head, extra = -floor.bearing.end, cover.d if cover else 0
    sleeve = -floor.d - mm(h_added) * bool(cover)
    foot = min(sleeve, head - (cut.d if cut else 0)) - FREE_LENGTH
    half = floor.flank + max(x, z) + extra
    face = -half, half

    drawing = Drawing(floor)
    drawing.box(inside(floor), face, (0, AIR), face)
    drawing.box(outside(floor), face, (foot, -floor.d), face)
    for band in floor.bands:
        drawing.box(band.solid, face, (-band.end, -band.start), face)
    if cover:
        drawing.box(
            cover.solid, (-x - extra, x + extra), (sleeve, -floor.d), (-z - extra, z + extra)
        )
    drawing.box(Solid("column", lambda_column), (-x, x), (foot, head), (-z, z))
    if cut:
        drawing.box(cut.solid, (-x, x), (head - cut.d, head), (-z, z))
    return drawing.done("", Flank("floor", floor.U, A=round((2 * half * MM) ** 2, 9)))
