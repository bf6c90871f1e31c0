"""Inside corners, where the surface resistance is higher (ISO 10077-2:2012, annex B)."""

import numpy as np
import shapely

from drtcalc.bridges.frames.axes import Axes
from drtcalc.bridges.frames.throats import Corners
from drtcalc.bridges.geometry.painting import SAME_POINT, Shape, polygons_in

REACH = 30.0  # mm


def sheltered(body: Shape, room: Shape, axes: Axes) -> Shape:
    """The air of the room along the surfaces that lie in a corner.

    A step shelters its own side, and the surface at its foot as far as the step is deep, but at
    most 30 mm: that is a shadow cast at 45°. It also covers the walls of a deep, open groove.
    """
    body, room = axes.local(body), axes.local(room)
    corners = Corners.of(body)
    a, b = corners.at, corners.at[corners.following]
    air_side = corners.ahead[:, ::-1] * [1, -1]
    exposed = shapely.contains_xy(room, *((a + b) / 2 + 5 * SAME_POINT * air_side).T)
    steep = exposed & (air_side[:, 1] < np.sqrt(0.5) - 1e-3)
    depth = np.ptp(a[:, 1]) + 2 * REACH
    shadow = np.array(
        [[0, 0], [-REACH, -REACH], [REACH, -REACH], [-REACH, -depth], [REACH, -depth]]
    )
    cast = np.concatenate([a[steep, None] + shadow, b[steep, None] + shadow], axis=1)
    shaded = shapely.union_all(shapely.convex_hull(shapely.multipoints(cast))).intersection(room)
    hollows = shapely.multipoints(a[exposed & ~corners.convex])
    zones = [zone for zone in polygons_in(shaded) if zone.dwithin(hollows, 5 * SAME_POINT)]
    return axes.drawn(shapely.MultiPolygon(zones))
