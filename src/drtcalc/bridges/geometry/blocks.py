"""A model of boxes, cut along every face into blocks of one fill each."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from drtcalc.bridges.geometry.arrays import Floats, Mask
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import Environment, Model, Point, Solid
from drtcalc.messages import DRTError

EMPTY = -1  # as an index it picks the extra last entry of the look-up arrays below
_ANY = -2  # a block that touches no solid, so that its fill does not matter
DECIMALS = 6  # of a millimetre: 0.1 + 0.2 and 0.3 are one plane
MAX_BLOCKS = 4_000_000

Fills = NDArray[np.int16]


def lower(array: NDArray[Any], axis: int) -> NDArray[Any]:
    """All but the last slice along an axis."""
    return array[(slice(None),) * axis + (slice(None, -1),)]


def upper(array: NDArray[Any], axis: int) -> NDArray[Any]:
    """All but the first slice along an axis."""
    return array[(slice(None),) * axis + (slice(1, None),)]


def quadrants(array: NDArray[Any], a: int, b: int) -> list[NDArray[Any]]:
    """The four blocks around each crossing of two planes: south-west, NW, SE and NE."""
    return [second(first(array, a), b) for first in (lower, upper) for second in (lower, upper)]


def conductivities(model: Model) -> Floats:
    """λ by fill index; 0 for all that is not solid."""
    return np.array([f.conductivity if isinstance(f, Solid) else 0.0 for f in model.fills] + [0.0])


def is_environment(model: Model) -> Mask:
    """By fill index."""
    return np.array([isinstance(fill, Environment) for fill in model.fills] + [False])


@dataclass(frozen=True, eq=False)
class Blocks:
    """The planes along each axis, and the fills between them.

    `fill` has a rim of one block on every side, so block `i` lies between planes `i - 1` and `i`.
    """

    model: Model
    planes: tuple[Floats, ...]
    fill: Fills

    @cached_property
    def solid(self) -> Mask:
        return np.asarray(conductivities(self.model) > 0)[self.fill]

    def centre(self, block: NDArray[np.intp]) -> Point:
        """The middle of a block that is not in the rim."""
        return tuple(float(p[i - 1] + p[i]) / 2 for p, i in zip(self.planes, block, strict=True))

    def trimmed(self) -> "Blocks":
        """Only the planes that matter to the solid.

        The grid then depends neither on how a shape was split into boxes nor on how far the air
        was drawn.
        """
        fill = np.where(ndimage.binary_dilation(self.solid), self.fill, _ANY).astype(np.int16)
        planes = []
        for axis, all_planes in enumerate(self.planes):
            first, *others = np.moveaxis(fill, axis, 0)
            slices, kept = [first], []
            for plane, following in zip(all_planes, others, strict=True):
                last = slices[-1]
                if ((last != following) & (last != _ANY) & (following != _ANY)).any():
                    slices.append(following)
                    kept.append(plane)
                else:
                    slices[-1] = np.maximum(last, following)
            fill = np.stack(slices, axis)
            planes.append(np.array(kept))
        return Blocks(self.model, tuple(planes), np.maximum(fill, EMPTY))


@kept(2)
def paint(model: Model) -> Blocks:
    """Paint the boxes in order."""
    low = np.array([region.low for region in model.regions], dtype=float).round(DECIMALS)
    high = np.array([region.high for region in model.regions], dtype=float).round(DECIMALS)
    planes = tuple(np.unique(axis) for axis in np.vstack([low, high]).T)
    shape = tuple(len(axis) + 1 for axis in planes)
    if math.prod(shape) > MAX_BLOCKS:
        raise DRTError(
            "The faces of the boxes cut the model into {count} blocks, too many to solve: "
            "simplify it (§6.1.2) or cut it at a plane of symmetry.",
            count=math.prod(shape),
        )
    fill = np.full(shape, EMPTY, dtype=np.int16)
    index = {each.name: position for position, each in enumerate(model.fills)}
    starts, ends = (
        np.array(list(map(np.searchsorted, planes, corners.T))).T + 1 for corners in (low, high)
    )
    for region, start, end in zip(model.regions, starts.tolist(), ends.tolist(), strict=True):
        fill[tuple(map(slice, start, end))] = index[region.fill]
    return Blocks(model, planes, fill)
