"""Laying the inside and the outside air along the solids of a junction."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np
import shapely

from drtcalc.bridges.frames.settings import INSIDE, OUTSIDE, SIDES
from drtcalc.bridges.geometry.painting import SAME_POINT, Shape, polygons_in, regions_of
from drtcalc.bridges.model import Environment, Model
from drtcalc.bridges.procedure.slips import FLOWS, flows_at, shows_up
from drtcalc.bridges.reading.detail import Detail
from drtcalc.bridges.reading.junction.ends import Body, End, envelope, untold, where
from drtcalc.bridges.rules import SOIL
from drtcalc.messages import DRTError, Text, note_default
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import mentions

FILM = 10.0  # mm of air
SLANT = 0.2  # a side looks a given way if its mean normal leans this much towards it
_SECTIONS = {"other outside corner", "foundation", "balcony"}  # nodes that are never in plan

Room = tuple[int, int]  # the inside runs anticlockwise from the first of these ends to the second


def _spaces(room: Room, count: int) -> list[int]:
    """Space k lies between end k and the next."""
    return [(room[0] + i) % count for i in range((room[1] - room[0]) % count)]


def _labelled(body: Body, ends: Sequence[End], detail: Detail) -> list[tuple[int, bool]]:
    """The space in which each label stands, and whether it says "inside"."""
    faces = [body.path(a.last, b.first) for a, b in pairwise([*ends, ends[0]])]
    found = []
    for side, at in detail.labels:
        point = shapely.Point(at.real, at.imag)
        distances = shapely.distance(faces, point)
        nearest, second = np.sort(distances)[:2]
        # A label beyond the end of an element is as near to both its faces.
        if 0 < body.shape.distance(point) < body.shape.length / 4 and second > 1.05 * nearest:
            found.append((int(distances.argmin()), side == "inside"))
    return found


def _by_names(ends: Sequence[End], room: Room) -> bool:
    """Whether the finishes, or the floor that lies on the soil, show this side to be the room."""
    start, stop = (ends[index] for index in room)
    if any(ends[k].is_soil for k in _spaces(room, len(ends))[1:]):
        return False
    votes = {True} if any(end.is_soil for end in ends if end not in (start, stop)) else set()
    for end, (warm, cold) in ((start, start.faces[::-1]), (stop, stop.faces)):
        if end.is_soil:
            if bool(SOIL.find(warm)) != bool(SOIL.find(cold)):
                votes.add(not SOIL.find(warm))
            continue
        for name, is_warm in ((warm, True), (cold, False)):
            votes |= {is_warm} if mentions(name, "inside face") else set()
            votes |= {not is_warm} if mentions(name, "outside face") else set()
    return votes == {True}


def _room(body: Body, ends: Sequence[End], detail: Detail) -> tuple[Room, Text]:
    """With what tells it."""
    labels = _labelled(body, ends, detail)
    rooms = [
        (a, b)
        for a, b in permutations(range(len(ends)), 2)
        if ends[a].R and ends[b].R
        if all((space in _spaces((a, b), len(ends))) == is_inside for space, is_inside in labels)
    ]
    if not rooms:
        raise untold(Text('The texts "inside" and "outside" contradict each other.'))
    pair = envelope(ends, {(min(room), max(room)) for room in rooms})
    rooms = [room for room in rooms if set(room) == set(pair)]
    if detail.inside:
        chords = {room: body[ends[room[1]].first] - body[ends[room[0]].last] for room in rooms}
        way = SIDES[detail.inside]
        rooms = [r for r, chord in chords.items() if (-1j * chord / way).real > SLANT * abs(chord)]
        if len(rooms) != 1:
            raise DRTError(
                "inside = {inside} does not fit the drawing: give another side.",
                inside=detail.inside,
            )
        return rooms[0], Text("the side that was given")
    if labels:
        return rooms[0], Text("the texts in the drawing")
    rooms = [room for room in rooms if _by_names(ends, room)]
    if len(rooms) != 1:
        raise DRTError(
            "Say on which side of the drawing the room is (inside = top, bottom, left or "
            "right), or draw the inside and the outside air."
        )
    return rooms[0], Text("the names of the layers")


def _film(body: Body, path: Shape) -> Shape:
    """Not what comes out on the far side of a thin plate."""
    strip = path.buffer(FILM, cap_style="flat", join_style="mitre") - body.shape
    near = path.buffer(FILM / 20)
    parts = (part for part in polygons_in(strip) if part.area > SAME_POINT * part.length)
    return shapely.union_all([part for part in parts if (part & near).area > SAME_POINT])


def _by_direction(inside: Environment, path: Shape) -> Iterator[tuple[Environment, Shape]]:
    """A patch over each ceiling and floor, tapered so that it touches no other face."""
    for a, b in pairwise(shapely.get_coordinates(path) @ np.array([1, 1j])):
        along = (b - a) / abs(b - a)
        flow = FLOWS[int(flows_at(np.array(-along.real)))]
        if flow != "horizontal" and abs(b - a) > 5 * FILM:
            corners = a, b, b - along * FILM * (2 + 0.5j), a + along * FILM * (2 - 0.5j)
            name = f"{inside.name}, {flow}ward flow"
            patch = shapely.Polygon([(corner.real, corner.imag) for corner in corners])
            yield Environment(name, inside.theta, table_1(flow)[0]), patch


def _airs(model: Model) -> tuple[Environment, Environment]:
    listed = sorted(model.environments, key=lambda each: -each.theta)
    if len(listed) not in (0, 2):
        raise DRTError("The fills list environments that no region uses: draw or remove them.")
    return (listed[0], listed[1]) if listed else (INSIDE, OUTSIDE)


def with_air(detail: Detail) -> Model:
    model, body = detail.model, Body(detail.model)
    ends = body.ends()
    if len(ends) < 2:
        raise untold(Text("The two planes where the junction is cut were not found."))
    room, told_by = _room(body, ends, detail)
    inside, outside = _airs(model)
    warm = _spaces(room, len(ends))
    # The tip of a balcony or of a pier is a face like any other.
    cut = [
        index
        for index, end in enumerate(ends)
        if index in room or end.is_soil or (index in warm and not end.is_short)
    ]
    is_upright = shows_up(solid.name for solid in model.solids) or not _SECTIONS.isdisjoint(
        detail.node.split(" + ")
    )
    by_direction = is_upright and inside.Rs == INSIDE.Rs
    painted: list[tuple[Environment, Shape]] = []
    for start, stop in pairwise([*cut, cut[0]]):
        a, b = ends[start], ends[stop]
        path = body.path(a.last, b.first)
        air = inside if start in warm else outside
        if (
            air is outside
            and a.is_soil != b.is_soil
            and abs(body[a.last].real - body[b.first].real) < 1
        ):
            air = Environment("crawl space", outside.theta, table_1("down")[0])
        patches = list(_by_direction(inside, path)) if air is inside and by_direction else []
        if len(patches) == len(path.coords) - 1:  # no wall, as under a ridge
            air = patches[0][0]
        painted += [(air, _film(body, path)), *patches]

    note_default(
        "No air is drawn. The model was taken as cut at {places}, with the room along the face at "
        "{place}, from {source}.",
        places=[f"({where(ends[index].middle)})" for index in cut],
        place=where(
            complex(*body.path(ends[room[0]].last, ends[room[0]].last + 1).centroid.coords[0])
        ),
        source=told_by,
    )
    if by_direction:
        note_default("It was taken as a vertical section, y upwards: R_si follows each face.")
    else:
        note_default(
            "R_si = {R_si} was taken on every inside face: the drawing may be a plan (§6.2.2).",
            R_si=inside.Rs,
        )
    fills = dict.fromkeys([*model.fills, *(air for air, _ in painted)])
    regions = [region for air, shape in painted for region in regions_of(shape, air.name)]
    return replace(model, fills=tuple(fills), regions=(*regions, *model.regions))
