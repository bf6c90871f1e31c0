"""The survey of a model of boxes."""

from collections.abc import Callable
from itertools import combinations, product

import numpy as np
from scipy import ndimage

from drtcalc.bridges.checks.survey import Body, Gap, Overlap, Survey
from drtcalc.bridges.geometry.arrays import Mask
from drtcalc.bridges.geometry.blocks import (
    DECIMALS,
    EMPTY,
    Blocks,
    Fills,
    conductivities,
    is_environment,
    lower,
    paint,
    quadrants,
    upper,
)
from drtcalc.bridges.model import PINCH_CONTRAST, Environment, Model, Point, Solid


def _bodies(blocks: Blocks) -> tuple[Body, ...]:
    model, fill = blocks.model, blocks.fill
    label, count = ndimage.label(blocks.solid)
    air = is_environment(model)[fill]
    touches = np.zeros((count + 1, len(model.fills)), dtype=bool)
    for axis, (one, other) in product(range(fill.ndim), ((lower, upper), (upper, lower))):
        faces = one(blocks.solid, axis) & other(air, axis)
        touches[one(label, axis)[faces], other(fill, axis)[faces]] = True
    solid = np.argwhere(blocks.solid)
    firsts = solid[np.unique(label[blocks.solid], return_index=True)[1]]
    return tuple(
        Body(
            model.fills[fill[tuple(first)]].name,
            blocks.centre(first),
            frozenset(model.fills[index].name for index in np.flatnonzero(touched)),
        )
        for first, touched in zip(firsts, touches[1:], strict=True)
    )


def _enclosed(space: Mask, wall: Mask) -> Mask:
    """The parts of `space` that do not reach the rim and that touch `wall`.

    A 3-D model is looked at section by section, since a channel may run through it.
    """
    found = np.zeros_like(space)
    for plane in combinations(range(space.ndim), 2):
        cross = ndimage.generate_binary_structure(space.ndim, 1)
        for axis in set(range(space.ndim)) - set(plane):
            cross[(slice(None),) * axis + ([0, 2],)] = False
        label, count = ndimage.label(space, cross)
        closed = np.zeros(count + 1, dtype=bool)
        closed[label[ndimage.binary_dilation(wall, cross)]] = True
        closed[0] = False
        for axis in plane:
            closed[label.take([0, -1], axis)] = False
        found |= closed[label]
    return found


def _first(blocks: Blocks, mask: Mask) -> Point | None:
    return blocks.centre(np.argwhere(mask)[0]) if mask.any() else None


def _narrowest(blocks: Blocks, space: Mask, partner: Mask) -> Gap | None:
    """The shortest run of `space` along an axis, between a solid and a `partner`."""
    gaps = []
    for axis, planes in enumerate(blocks.planes):
        inside, solid, other = (np.moveaxis(m, axis, -1) for m in (space, blocks.solid, partner))
        inside = inside.copy()
        inside[..., [0, -1]] = False
        *row, before = np.nonzero(~inside[..., :-1] & inside[..., 1:])
        last = np.nonzero(inside[..., :-1] & ~inside[..., 1:])[-1]
        start, end = (*row, before), (*row, last + 1)
        closed = np.flatnonzero((solid[start] & other[end]) | (other[start] & solid[end]))
        if closed.size:
            widths = (planes[last] - planes[before])[closed]
            run = closed[widths.argmin()]
            block = np.insert([index[run] for index in row], axis, before[run] + 1)
            gaps.append(Gap(blocks.centre(block), float(widths.min())))
    return min(gaps, key=lambda gap: gap.width, default=None)


def _pocket(blocks: Blocks) -> Point | None:
    """A piece of an environment with solid all round it, when the environment also lies open."""
    walled = _enclosed(~blocks.solid, blocks.solid)
    if not walled.any():
        return None
    for environment in blocks.model.environments:
        air = blocks.fill == blocks.model.index(environment.name)
        label, _ = ndimage.label(air)
        open_air = np.isin(label, label[air & ~walled])
        if open_air.any() and (at := _first(blocks, air & ~open_air)):
            return at
    return None


def _crossing(blocks: Blocks, test: Callable[[list[Fills]], Mask]) -> Point | None:
    """The first crossing of two planes whose four fills, taken in a circle, pass the test."""
    for a, b in combinations(range(blocks.fill.ndim), 2):
        sw, nw, se, ne = quadrants(blocks.fill, a, b)
        if (found := test([sw, nw, ne, se])).any():
            return tuple(
                float(planes[i] if axis in (a, b) else (planes[i - 1] + planes[i]) / 2)
                for axis, (planes, i) in enumerate(
                    zip(blocks.planes, np.argwhere(found)[0], strict=True)
                )
            )
    return None


def _pinch(blocks: Blocks) -> Point | None:
    def test(around: list[Fills]) -> Mask:
        sw, nw, ne, se = conductivities(blocks.model)[np.array(around)]
        pinched = np.minimum(sw, ne) > PINCH_CONTRAST * np.maximum(nw, se)
        return np.asarray(pinched | (np.minimum(nw, se) > PINCH_CONTRAST * np.maximum(sw, ne)))

    return _crossing(blocks, test)


def _meeting(blocks: Blocks) -> Point | None:
    model = blocks.model
    inside = model.inside if model.environments else ()
    warm = np.array([fill in inside for fill in model.fills] + [False])
    kinds = warm, is_environment(model) & ~warm, conductivities(model) > 0

    def test(around: list[Fills]) -> Mask:
        return np.asarray(np.all([kind[np.array(around)].any(axis=0) for kind in kinds], axis=0))

    return _crossing(blocks, test)


def _bare(blocks: Blocks) -> Point | None:
    solid, air = conductivities(blocks.model) > 0, is_environment(blocks.model)

    def test(around: list[Fills]) -> Mask:
        found = np.zeros(around[0].shape, dtype=bool)
        for turn in range(4):
            a, b, c, d = around[turn:] + around[:turn]
            found |= solid[a] & solid[b] & ((air[c] & (d == EMPTY)) | (air[d] & (c == EMPTY)))
        return found

    return _crossing(blocks, test)


def _overlap(blocks: Blocks) -> Overlap | None:
    """A notch is how a room is drawn; a box that was merely cut short is likely a slip."""
    regions, fills = blocks.model.regions, {fill.name: fill for fill in blocks.model.fills}
    low, high = (np.round([getattr(r, end) for r in regions], DECIMALS) for end in ("low", "high"))
    solid = np.array([isinstance(fills[region.fill], Solid) for region in regions])
    for index, region in enumerate(regions):
        if not isinstance(fills[region.fill], Environment):
            continue
        start, end = np.maximum(low[:index], low[index]), np.minimum(high[:index], high[index])
        faces_left = (start > low[:index]).sum(axis=1) + (end < high[:index]).sum(axis=1)
        for other in np.flatnonzero(solid[:index] & (start < end).all(axis=1) & (faces_left == 1)):
            spans = zip(blocks.planes, start[other], end[other], strict=True)
            span = tuple(slice(p.searchsorted(a) + 1, p.searchsorted(b) + 1) for p, a, b in spans)
            if (blocks.fill[span] == blocks.model.index(region.fill)).all():
                at = tuple(((start[other] + end[other]) / 2).tolist())
                return Overlap(region.fill, regions[other].fill, at)
    return None


def survey(model: Model) -> Survey:
    blocks = paint(model)
    unpainted, air = blocks.fill == EMPTY, is_environment(model)[blocks.fill]
    return Survey(
        bodies=_bodies(blocks),
        visible=frozenset(model.fills[index].name for index in np.unique(blocks.fill[~unpainted])),
        void=_first(blocks, _enclosed(unpainted, blocks.solid)),
        gap=_narrowest(blocks, unpainted, blocks.solid | air),
        slit=_narrowest(blocks, air, blocks.solid),
        pocket=_pocket(blocks),
        pinch=_pinch(blocks),
        meeting=_meeting(blocks),
        bare=_bare(blocks),
        overlap=_overlap(blocks),
    )
