"""A frame's own axes, so that nothing depends on how its drawing is turned."""

from dataclasses import dataclass

import numpy as np
import shapely

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.bridges.geometry.painting import Shape

PARALLEL = np.radians(0.25)


@dataclass(frozen=True)
class Axes:
    """`v` points to the room, and `u` runs along the plane of the window."""

    v: complex

    @property
    def u(self) -> complex:
        return self.v * -1j

    @property
    def _matrix(self) -> Floats:
        return np.array([[self.u.real, self.v.real], [self.u.imag, self.v.imag]])

    def local(self, shape: Shape) -> Shape:
        return shapely.transform(shape, lambda points: points @ self._matrix)

    def drawn(self, shape: Shape) -> Shape:
        return shapely.transform(shape, lambda points: points @ self._matrix.T)


def square_axes(segments: Floats) -> list[Axes]:
    """The four ways to lay axes along the direction that most of these edges follow or cross."""
    run = (segments[:, 1] - segments[:, 0]) @ np.array([1, 1j])
    length = np.abs(run)
    turn = (run / length) ** 4  # equal for edges that are parallel or square to each other
    longest = turn[np.argsort(-length, kind="stable")[:200]]
    alike = np.abs(longest[:, None] - turn) < 4 * PARALLEL
    best = alike[(alike @ length).argmax()]
    angle = round(float(np.angle(turn[best] @ length[best] ** 2)) / 4, 9)
    direction = complex(np.cos(angle), np.sin(angle))
    return [Axes(direction * quarter) for quarter in (1j, -1j, 1, -1)]
