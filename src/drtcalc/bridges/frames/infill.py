"""The panel or glazing at the ends of a section, and the width of the frame between them."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from drtcalc.bridges.frames.axes import Axes
from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.frames.settings import PANEL
from drtcalc.bridges.geometry.outline import outline
from drtcalc.bridges.geometry.painting import Painting, Shape, paint
from drtcalc.bridges.model import MM, Environment, Model, Solid
from drtcalc.messages import DRTError

VISIBLE = 189.5  # mm: the 190 of panel or glazing that ISO 10077-2 asks for, as rounded
TOLERANCE = 0.05  # mm
GLASS = (0.8, 1.2)  # W/(m·K)


@dataclass(frozen=True)
class Infill:
    """Plane layers that run to one end of the section."""

    end: int  # -1 or 1, along u
    visible_mm: float
    layers: tuple[tuple[Solid, float], ...]  # each with its thickness in mm
    Rs: float  # both surface resistances

    @property
    def U(self) -> float:
        return 1 / (self.Rs + sum(d * MM / solid.conductivity for solid, d in self.layers))

    @property
    def is_panel(self) -> bool:
        """Whether it is the insulation panel that stands in for the glazing in U_f."""
        return all(abs(solid.conductivity - PANEL.conductivity) < 5e-4 for solid, _ in self.layers)

    @property
    def is_glazing(self) -> bool:
        """Whether it is glass, or a sandwich panel long enough not to be part of the frame."""
        if self.is_panel:
            return False
        faces = (self.layers[0][0], self.layers[-1][0])
        return all(GLASS[0] <= face.conductivity <= GLASS[1] for face in faces) or (
            len(self.layers) > 1 and self.visible_mm > VISIBLE
        )

    @property
    def is_hollow(self) -> bool:
        return any(isinstance(solid, Air) for solid, _ in self.layers)


@dataclass(frozen=True)
class Widths:
    exposed_mm: float  # the projection of all that touches an environment
    infills: tuple[Infill, ...]

    @property
    def frame_mm(self) -> float:
        return self.exposed_mm - sum(infill.visible_mm for infill in self.infills)


def measure(model: Model, axes: Axes) -> Widths:
    painting = paint(model)
    lines = outline(model, painting)
    segments = shapely.get_coordinates(axes.local(shapely.multipoints(lines.points)))[lines.edges]
    exposed = segments[lines.beyond >= 0][:, :, 0]
    if not len(exposed):
        raise DRTError("No surface of the section meets the air. Draw the inside and outside air.")
    local = Painting(axes.local(painting.faces), painting.fills, painting.regions)
    solids = [local.of([model.index(solid.name)]) for solid in model.solids]
    found = (_infill(model, local, solids, end) for end in (-1, 1))
    infills = tuple(each for each in found if each and (each.is_panel or each.is_glazing))
    return Widths(round(float(np.ptp(exposed)), 2), infills)


def _infill(model: Model, painting: Painting, solids: list[Shape], end: int) -> Infill | None:
    points = shapely.get_coordinates(shapely.simplify(solids, TOLERANCE / 5))
    inwards = (end * points[:, 0]).max() - end * points[:, 0]
    u = end * ((end * points[:, 0]).max() - 1.0)
    levels = np.sort(points[inwards < TOLERANCE, 1])
    levels = levels[np.diff(levels, prepend=-np.inf) > TOLERANCE]
    heights = [levels[0] - 0.1, *((a + b) / 2 for a, b in pairwise(levels)), levels[-1] + 0.1]
    hits = [painting.fills[shapely.intersects_xy(painting.faces, u, v)] for v in heights]
    if len(levels) < 2 or not all(len(hit) and hit[0] >= 0 for hit in hits):
        return None
    below, *between, above = (model.fills[hit[0]] for hit in hits)
    layers = [fill for fill in between if isinstance(fill, Solid)]
    if not (isinstance(below, Environment) and isinstance(above, Environment)) or layers != between:
        return None
    # The sight line is where either face first meets something else.
    on_faces = (points[:, 1] < levels[0] + TOLERANCE) | (points[:, 1] > levels[-1] - TOLERANCE)
    visible = inwards[on_faces & (inwards >= TOLERANCE)].min()
    thicknesses = np.diff(levels).tolist()
    return Infill(
        end,
        round(float(visible), 2),
        tuple(zip(layers, thicknesses, strict=True)),
        below.Rs + above.Rs,
    )
