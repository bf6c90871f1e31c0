"""The frames of ISO 10077-2:2012 annex D, read in place, and a small frame of our own."""

import cmath
import json
import math

import shapely

from drtcalc.bridges.frames.settings import (
    ADIABATIC,
    INSIDE,
    OUTSIDE,
    PANEL,
    SHUTTER_BOX,
    SLIGHTLY_VENTILATED,
    UNVENTILATED,
    Settings,
)
from drtcalc.bridges.geometry.painting import regions_of
from drtcalc.bridges.model import Box, Environment, Model, Polygon, Solid

CAVITIES = {"cavity_unventilated": UNVENTILATED, "cavity_slightly_ventilated": SLIGHTLY_VENTILATED}


def annex_D(shared, number):
    path = shared / "validation" / "iso10077-2" / f"D{number:02}.json"
    return json.loads(path.read_text(encoding="utf-8"))


def _polygon(region):
    def ring(points):
        return tuple(map(tuple, points))

    name = CAVITIES[region["fill"]].name if region["fill"] in CAVITIES else region["fill"]
    return Polygon(name, ring(region["outline"]), tuple(map(ring, region["holes"])))


def solids_alone(case):
    fills = tuple(Solid(name, value) for name, value in case["materials"].items())
    return Model(fills, tuple(_polygon(r) for r in case["regions"] if r["fill"] not in CAVITIES))


def as_given(case):
    """With the standard's cavities, and each of its boundaries as a thin strip of air."""
    fills, strips = [*solids_alone(case).fills, *CAVITIES.values()], []
    for boundary in case["boundaries"]:
        air = Environment(f"Rs {boundary['Rs_m2K_W']}", boundary["theta_C"], boundary["Rs_m2K_W"])
        fills.append(air)
        for line in boundary["polylines"]:
            strip = shapely.LineString(line).buffer(0.25, cap_style="flat", join_style="mitre")
            strips += regions_of(strip, air.name)
    return Model(tuple(fills), (*strips, *map(_polygon, case["regions"])))


def with_regions(model, *boxes):
    known = {fill.name: fill for fill in (INSIDE, OUTSIDE, ADIABATIC)}
    fills = dict.fromkeys([*model.fills, *(known[box.fill] for box in boxes)])
    return Model(tuple(fills), (*boxes, *model.regions))


def turned(model, degrees, decimals=3):
    """Rounded as a drawing's coordinates would be."""
    turn = cmath.exp(1j * math.radians(degrees))

    def ring(points):
        moved = (complex(*point) * turn for point in points)
        return tuple((round(z.real, decimals), round(z.imag, decimals)) for z in moved)

    regions = (Polygon(r.fill, ring(r.outline), tuple(map(ring, r.holes))) for r in model.regions)
    return Model(model.fills, tuple(regions))


def timber_frame(*cuts):
    """A 70 × 60 mm bar with a 20 mm panel, less the given (x1, y1, x2, y2) rectangles."""
    bar = shapely.box(0, 0, 70, 60)
    for cut in cuts:
        bar = bar.difference(shapely.box(*cut))
    regions = (*regions_of(bar, "wood"), Box("panel", (60, 20), (260, 40)))
    return Model((Solid("wood", 0.13), PANEL), regions)


def drawing(case, number):
    """The solids, with no more than what they cannot tell: where a roof or a wall covers them."""
    solids = solids_alone(case)
    if number == 5:
        return with_regions(solids, Box("adiabatic", (-5, 95), (19, 200))), Settings(inside="top")
    if number == 8:
        airs = Box("outside", (-50, -50), (36, 177)), Box("inside", (96, -50), (250, 177))
        return with_regions(solids, *airs), Settings(SHUTTER_BOX)
    return solids, Settings(inside="top")
