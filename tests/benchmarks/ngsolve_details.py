"""The cases of tests/support/details.py, drawn a second time from their description.

It prints Ψ and τ by NGSolve, for tests/bridges/details/ngsolve.json. Run it in an environment
that has ngsolve and shapely: `python ngsolve_details.py [CASE ...]`. Flanks are longer than
drtcalc's, and every coordinate is written out, in mm.
"""

import json
import sys
from math import sqrt

import ngsolve as ng
import shapely
from netgen import occ
from ngsolve_model import Air, Ribs, Section, field

IN, UP, DOWN = Air(1, 0.13), Air(1, 0.10), Air(1, 0.17)
OUT, FRAME_AIR = Air(0, 0.04), Air(1, 0.13, examined=False)
WOOD, CONCRETE, FOOTING, SOIL, STEEL = 0.13, 1.7, 2.2, 2.0, 50.0
BLOCK, PIR, BRICK, BREAK = 0.28, 0.022, 1.1, 0.1
FRAME = 0.07 / (1 / 1.6 - 0.17)
ROOT_2 = sqrt(2)

# Layers: (fill, from, to).
CAVITY = [(0.52, 0, 10), (BLOCK, 10, 150), (PIR, 150, 270), (BRICK, 270, 360)]
STUDS = [(WOOD, 0, 15), (Ribs(0.035), 15, 200), (0.05, 200, 220)]
RAFTERS = [(0.25, 0, 10), (Ribs(0.035), 10, 230), (0.05, 230, 250)]
DECK = [(Ribs(0.04), 0, 200), (WOOD, 200, 220), (PIR, 220, 320)]
FLAT = [(CONCRETE, 0, 180), (PIR, 180, 340)]
GROUND = [(CONCRETE, 0, 150), (0.025, 150, 250), (1.3, 250, 320)]
JOISTS = [(0.25, 0, 10), (Ribs(0.04), 10, 230), (WOOD, 230, 250)]
PARTY = [(0.5, 0, 140), (0.035, 140, 180), (0.5, 180, 320)]


def box(fill, x1, x2, y1, y2):
    return fill, shapely.box(x1, y1, x2, y2)


def upright(layers, y1, y2):
    return [box(fill, a, b, y1, y2) for fill, a, b in layers]


def level(layers, x1, x2):
    return [box(fill, x1, x2, a, b) for fill, a, b in layers]


def bare(layers):
    """Where the section cuts the timbers, they are drawn one by one."""
    return [(fill.infill if isinstance(fill, Ribs) else fill, a, b) for fill, a, b in layers]


def U(layers, R_si=0.13, R_se=0.04):
    d = layers[-1][2]
    if not any(isinstance(fill, Ribs) for fill, *_ in layers):
        return 1 / (R_si + R_se + sum((b - a) / 1000 / fill for fill, a, b in layers))
    ribs = [box(WOOD, a, b, 0, 30) for fill, a, b in layers if isinstance(fill, Ribs)]
    airs = [box(Air(1, R_si), -9, 0, 0, 300), box(Air(0, R_se), d, d + 9, 0, 300)]
    return Section([*airs, *upright(bare(layers), 0, 300), *ribs]).L() / 0.3


CASES = {}


def case(draw):
    """`draw` gives the drawing, and what its flanks lose in W/(m·K)."""

    def solve():
        drawing, lost = draw()
        section = Section(drawing)
        return section.L() - lost, section.tau()

    CASES[draw.__name__.replace("_", "-")] = solve
    return draw


def convex(layers, end):
    nested = [box(fill, -end, b, -end, b) for fill, _, b in reversed(layers)]
    return [box(OUT, -end, 500, -end, 500), *nested, box(IN, -end, 0, -end, 0)]


def concave(layers, end):
    nested = [box(fill, a, end, a, end) for fill, a, _ in layers]
    return [box(IN, -50, end, -50, end), *nested, box(OUT, layers[-1][2], end, layers[-1][2], end)]


def both_ways(centres):
    spans = [(15, 200, at - 30, at + 30) for at in centres]
    return [box(WOOD, *span) for a, b, c, d in spans for span in ((a, b, c, d), (c, d, a, b))]


@case
def corner():
    return convex(CAVITY, 1500), U(CAVITY) * 2 * 1.86


@case
def inside_corner():
    return concave(CAVITY, 1860), U(CAVITY) * 2 * 1.5


@case
def timber_corner():
    post = [box(WOOD, 15, 200, 160, 200), box(WOOD, 15, 200, -25, 55), box(WOOD, -25, 15, 15, 200)]
    return [*convex(bare(STUDS), 2100), *both_ways([-600, -1200, -1800]), *post], U(STUDS) * 4.64


@case
def timber_inside_corner():
    post = [box(WOOD, 15, 200, 15, 55), box(WOOD, 15, 200, 160, 200), box(WOOD, 200, 240, 15, 200)]
    return [*concave(bare(STUDS), 2320), *both_ways([820, 1420, 2020]), *post], U(STUDS) * 4.2


def facade(layers, y1, y2):
    return [box(IN, -1500, 0, y1, y2), box(OUT, 0, 2500, y1, y2), *upright(layers, y1, y2)]


@case
def party_wall():
    return [*facade(CAVITY, -1500, 1800), *level(PARTY, -1500, 190)], U(CAVITY) * 3.3


@case
def timber_party_wall():
    spans = [(-40, 0), (320, 360), *((at - 30, at + 30) for at in (-1200, -600, 920, 1520))]
    studs = [box(WOOD, 15, 200, *span) for span in spans]
    return [*facade(bare(STUDS), -1500, 1820), *level(PARTY, -1500, 200), *studs], U(STUDS) * 3.32


def storeys(tip):
    floor = [box(1.3, -1500, 0, 180, 250), box(CONCRETE, -1500, tip, 0, 180)]
    return [*facade(CAVITY, -1500, 1700), *floor]


@case
def floor_edge():
    return storeys(190), U(CAVITY) * 3.2


@case
def balcony():
    return [*storeys(1560), box(0.12, 150, 270, 0, 180)], U(CAVITY) * 3.2


def platform(low, high):
    """Joists between these heights, in the frame, with one rim joist."""
    return [box(Ribs(0.04), 0, 15, low, high), box(WOOD, 160, 200, low, high)]


@case
def timber_floor_edge():
    plates = [box(WOOD, 15, 200, -70, 10), box(WOOD, 15, 200, 230, 310)]
    floor = [*level(JOISTS, -1500, 0), *platform(10, 230), *plates]
    return [*facade(STUDS, -1500, 1700), *floor], U(STUDS) * 3.2


@case
def masonry_support():
    angle = [box(0.2, 150, 170, 0, 150), box(STEEL, 170, 180, 0, 150), box(STEEL, 170, 330, 0, 10)]
    return [*facade(CAVITY, -1500, 1600), box(CONCRETE, 10, 150, -25, 175), *angle], U(CAVITY) * 3.1


def under(ceiling, outer=OUT):
    """The airs of a room under a roof."""
    room = shapely.Polygon([(0, 0), (-1500, 0), (-1500, -1500)])
    airs = [box(OUT, -1500, 2500, -1500, 900), box(outer, -1500, 360, 0, 900)]
    return [*airs, box(IN, -1500, 0, -1500, 0), (ceiling, room)]


FLAT_FLANKS = U(CAVITY) * 1.84 + U(FLAT, 0.1) * 1.86


@case
def parapet():
    wall = [*upright(CAVITY, -1500, 0), *upright(CAVITY[1:], 0, 640)]
    roof = [box(CONCRETE, -1500, 150, 0, 180), box(PIR, -1500, 10, 180, 340)]
    return [*under(UP), *wall, *roof, box(BREAK, 10, 150, 180, 330)], FLAT_FLANKS


@case
def timber_parapet():
    wall = [*upright(STUDS, -1500, 0), *upright(STUDS[1:], 0, 620)]
    plates = [box(WOOD, 15, 200, y, y + 80) for y in (-80, 200, 540)]
    drawing = [*under(UP), *wall, *level(DECK, -1500, 15), *platform(0, 200), *plates]
    return drawing, U(STUDS) * 1.82 + U(DECK, 0.1) * 1.72


@case
def roof_edge():
    return [*under(UP), *upright(CAVITY, -1500, 340), *level(FLAT, -1500, 150)], FLAT_FLANKS


@case
def overhang():
    roof = [*level(FLAT, -1500, 360), box(CONCRETE, 0, 1160, 0, 180), box(0.12, 150, 270, 0, 180)]
    return [*under(UP), *upright(CAVITY, -1500, 0), *roof], FLAT_FLANKS


@case
def exposed_floor():
    """Upside down."""
    floor = [(1.3, 0, 70), (CONCRETE, 70, 250), (PIR, 250, 370)]
    drawing = [*under(DOWN), *upright(CAVITY, -1500, 370), *level(floor, -1500, 0)]
    return [*drawing, *level(floor[1:], 0, 150)], U(CAVITY) * 1.87 + U(floor, 0.17) * 1.86


def low_roof(wall, roof, leaf):
    room = shapely.Polygon([(leaf, 0), (1900, 0), (1900, -1500)])
    airs = [box(IN, -50, 1900, -1500, 1900), (UP, room), box(OUT, leaf, 1900, 0, 1900)]
    return [*airs, *upright(wall[:2], -1500, 1900), *level(roof, leaf, 1900)]


@case
def roof_wall():
    outer = [*upright(CAVITY[2:], 180, 1900), box(BREAK, 270, 360, 180, 330)]
    drawing = [*low_roof(CAVITY, FLAT, 150), box(CONCRETE, 10, 150, 0, 180), *outer]
    return drawing, U(CAVITY) * 1.56 + U(FLAT, 0.1) * 1.54


@case
def timber_roof_wall():
    timbers = [
        box(WOOD, 15, 200, -80, 0),
        box(WOOD, 15, 200, 200, 280),
        box(WOOD, 200, 240, 0, 200),
    ]
    drawing = [*low_roof(STUDS, DECK, 200), *upright(STUDS[2:], 200, 1900), *timbers]
    return drawing, U(STUDS) * 1.58 + U(DECK, 0.1) * 1.68


def below(height):
    """All under the line that falls outwards at 45° through x = 0, y = height."""
    return shapely.Polygon([(-9000, height + 9000), (9000, height - 9000), (-9000, height - 9000)])


def cut_off(drawing, shape):
    pieces = ((fill, each.intersection(shape)) for fill, each in drawing)
    return [(fill, each) for fill, each in pieces if each.area]


def slope(layers):
    """At 45°, the inside face through the origin; cut off square 1500 mm up the slope."""
    far = -1500 / ROOT_2
    strip = shapely.Polygon(
        [(far - 900, -far - 900), (far + 900, 900 - far), (2900, -1100), (1100, -2900)]
    )
    return [
        (fill, below(b * ROOT_2).difference(below(a * ROOT_2)) & strip) for fill, a, b in layers
    ]


def foot_of_a_slope(wall, heel, plate):
    """`heel` is the x at which the top of the plate meets the underside of the rafters."""
    d, (_, start, end), y = wall[-1][2], wall[1], 10 * ROOT_2 - heel
    roof = cut_off(
        slope([(UP, -50, 0), *RAFTERS, (OUT, 250, 300)]), shapely.box(-9e3, -9e3, d, 9e3)
    )
    room = cut_off([box(IN, -40, 0, -1800, 0)], below(0))
    masonry = cut_off(upright(wall, -1800, 500), below(10 * ROOT_2))
    wedge = shapely.Polygon([(start, y), (heel, y), (start, 10 * ROOT_2 - start)])
    drawing = [*cut_off(roof[:1], shapely.box(-9e3, -9e3, 0, 9e3)), *roof[1:], *room, *masonry]
    drawing += [box(OUT, d, d + 50, -1800, 500), (Ribs(0.035), wedge)]
    top = 250 * ROOT_2 - d  # where the outer faces meet
    lost = U(wall) * (1800 + top) + U(RAFTERS, 0.1) * (1500 + (d - top) / ROOT_2)
    return [*drawing, box(WOOD, start, end, y - plate, y)], lost / 1000


@case
def eaves():
    return foot_of_a_slope(CAVITY, 80, 60)


@case
def timber_eaves():
    return foot_of_a_slope(STUDS, 107.5, 80)


@case
def ridge():
    half = shapely.box(0, -9e3, 9e3, 9e3) & shapely.Polygon(
        [(0, -2121.32), (4000, 1878.68), (0, 4000)]
    )
    layers = [(UP, -50, 0), *RAFTERS, (OUT, 250, 300)]
    one = cut_off([(fill, below(b * ROOT_2) - below(a * ROOT_2)) for fill, a, b in layers], half)
    one.append((WOOD, one[2][1] & shapely.box(0, -900, 20, 900)))
    other = [
        (fill, shapely.transform(shape, lambda points: points * [-1, 1])) for fill, shape in one
    ]
    return one + other, U(RAFTERS, 0.1) * 2 * 1.75


ATTIC = Air(0, 0.1)


@case
def attic_eaves():
    solids = [*upright(CAVITY, -1500, 340), *level(FLAT, -1500, 150), box(WOOD, 10, 150, 180, 240)]
    drawing = [*under(UP, ATTIC), box(ATTIC, 0, 360, -1500, 0)]
    drawing += cut_off(solids, below(150 + 240 + 100 * ROOT_2))
    return drawing, U(CAVITY) * 1.84 + U(FLAT, 0.1, 0.1) * 1.86


@case
def timber_attic_eaves():
    solids = [*upright(STUDS, -1500, 250), *level(RAFTERS, -1500, 0), *level(RAFTERS[1:], 0, 200)]
    solids.append(box(WOOD, 15, 200, -70, 10))
    drawing = [*under(UP, ATTIC), box(OUT, 220, 400, 0, 900)]
    drawing += cut_off(solids, below(200 + 10 + 120 * ROOT_2))
    return drawing, U(STUDS) * 1.75 + U(RAFTERS, 0.1, 0.1) * 1.72


def gable(wall, top):
    """The leaf rises to `top`. The roof ends halfway between two rafters."""
    _, start, end = wall[1]
    rafters = [box(WOOD, start - at - 30, start - at + 30, 10, 230) for at in (600, 1200)]
    drawing = [*under(UP), *level(bare(RAFTERS), -1500, end), *upright(wall[:1], -1500, 10)]
    drawing += [*upright(wall[1:2], -1500, top), *upright(wall[2:], -1500, 250), *rafters]
    drawing += [box(WOOD, start - 40, start, 10, 230), box(None, -1600, start - 1500, -1600, 1000)]
    return drawing, U(wall) * 1.75 + U(RAFTERS, 0.1) * (1500 - start + wall[-1][2]) / 1000


@case
def verge():
    drawing, lost = gable(CAVITY, 200)
    return [*drawing, box(BREAK, 10, 150, 50, 200)], lost


@case
def timber_verge():
    drawing, lost = gable(STUDS, 250)
    return [*drawing, box(WOOD, 15, 200, 170, 250)], lost


@case
def party_roof():
    rooms = [[(0, 0), (-1500, 0), (-1500, -1500)], [(320, 0), (1820, 0), (1820, -1500)]]
    airs = [box(IN, -1500, 1820, -1500, 0), box(OUT, -1500, 1820, 0, 300)]
    airs += [(UP, shapely.Polygon(room)) for room in rooms]
    spans = [(-40, 0), (320, 360), *((at - 30, at + 30) for at in (-1200, -600, 920, 1520))]
    roof = [*level(bare(RAFTERS), -1500, 1820), *(box(WOOD, *span, 10, 230) for span in spans)]
    return [*airs, *roof, *upright(PARTY, -1500, 200)], U(RAFTERS, 0.1) * 3.32


def site(d, floor, top, ground=0):
    """The soil, the airs and the floor, beside a wall d thick."""
    room = shapely.Polygon([(0, floor[-1][2]), (-4000, floor[-1][2]), (-4000, top)])
    airs = [box(OUT, 0, d + 20000, 0, top), box(IN, -4000, 0, 0, top), (DOWN, room)]
    soil = [box(SOIL, -4000, d + 20000, -20000, 0), box(SOIL, d, d + 20000, -20000, ground)]
    return [*airs, *soil, *level(floor, -4000, 0)]


def on_the_ground(wall, pieces, ground=0, top=1900):
    """The drawing, and the flow of its auxiliary model (Eq. 11)."""
    d, around = wall[-1][2], site(wall[-1][2], GROUND, top, ground)
    drawing = [*around, box(FOOTING, 0, d, -600, 0), *upright(wall, 0, top), *pieces]
    return drawing, Section([*around, box(None, 0, d, 0, top)]).L()


@case
def ground_floor():
    pieces = [*level(GROUND, 0, 10), box(CONCRETE, 0, 150, 0, 150), box(BREAK, 10, 150, 150, 300)]
    drawing, L_a = on_the_ground(CAVITY, [*pieces, box(PIR, 150, 270, -300, 0)], ground=150)
    return drawing, L_a + U(CAVITY) * 1.9


@case
def ground_floor_raft():
    drawing, L_a = on_the_ground(CAVITY, [*level(GROUND, 0, 10), box(CONCRETE, 0, 360, 0, 150)])
    return drawing, L_a + U(CAVITY) * 1.9


@case
def timber_ground_floor():
    foot = [
        box(CONCRETE, 0, 200, 0, 150),
        box(BREAK, 15, 200, 150, 300),
        box(WOOD, 15, 200, 300, 380),
    ]
    drawing, L_a = on_the_ground(STUDS, [*level(GROUND, 0, 15), *foot])
    return drawing, L_a + U(STUDS) * 1.9


@case
def threshold():
    airs = [box(DOWN, -50, 200, 320, 321), box(FRAME_AIR, -4000, 200, 321, 430)]
    floor = [*level(GROUND, 0, 150), box(1.3, 0, 201, 250, 320), box(0.035, 201, 250, 250, 320)]
    door = [
        box(OUT, 270, 360, 320, 430),
        box(3.5, 250, 360, 270, 320),
        box(FRAME, 200, 270, 320, 430),
    ]
    drawing, L_a = on_the_ground(CAVITY, [*airs, *floor, *door], top=430)
    return [*drawing, box(DOWN, -4000, 0, 320, 321)], L_a + U(CAVITY) * 0.32 + 1.6 * 0.11


def over_a_crawl_space(wall, floor, pieces):
    d = wall[-1][2]
    ceiling = shapely.Polygon([(0, 0), (-4000, 0), (-3900, -100), (-100, -100)])
    space = [box(Air(0, 0.13), -4000, 0, -600, 0), (Air(0, 0.17), ceiling)]
    drawing = [*site(d, floor, 1900), *space, box(FOOTING, 0, d, -800, 0), *upright(wall, 0, 1900)]
    return [*drawing, *pieces], U(wall) * 1.9 + U(floor, 0.17, 0.17) * (4 + d / 1000)


@case
def crawl_space():
    pieces = [*level(GROUND, 0, 10), box(CONCRETE, 0, 150, 0, 150), box(BREAK, 10, 150, 150, 300)]
    return over_a_crawl_space(CAVITY, GROUND, [*pieces, box(PIR, 150, 270, -200, 0)])


@case
def timber_crawl_space():
    plates = [box(WOOD, 15, 200, -30, 10), box(WOOD, 15, 200, 230, 270)]
    return over_a_crawl_space(STUDS, JOISTS, [*level(JOISTS, 0, 15), *platform(10, 230), *plates])


def opening(wall, inner, hidden, pieces, lining=0, end=1500):
    """The wall lies above y = 0; the frame, 70 by 110, has its inner face at x = `inner`."""
    outer, low, edge = inner + 70, hidden - 110, hidden - lining - 1
    airs = [box(OUT, inner, 600, low, end), box(IN, -50, inner, low, end)]
    airs.append(box(FRAME_AIR, inner - 1, inner, low, edge))
    walls = upright(wall, hidden, end) + cut_off(
        upright(wall, 0, end), shapely.box(outer, 0, 900, end)
    )
    frame = box(FRAME, inner, outer, low, hidden)
    return [*airs, *walls, *pieces, frame], 1.6 * -low / 1000


@case
def jamb():
    drawing, frame = opening(CAVITY, 200, 30, [box(0.52, 0, 200, 20, 30)], lining=10)
    return drawing, frame + U(CAVITY) * 1.5


@case
def lintel():
    angle = [box(STEEL, 270, 360, 0, 8), box(STEEL, 270, 278, 0, 100)]
    drawing, frame = opening(CAVITY, 200, 30, [box(CONCRETE, 10, 150, 30, 230), *angle])
    return drawing, frame + U(CAVITY) * 1.5


@case
def sill():
    drawing, frame = opening(CAVITY, 190, 0, [box(3.5, 240, 410, 0, 50)])
    return drawing, frame + U(CAVITY) * 1.5


@case
def timber_jamb():
    studs = [box(WOOD, 15, 200, *span) for span in ((0, 80), (570, 630), (1170, 1230))]
    drawing, frame = opening(bare(STUDS), 100, 0, studs)
    return drawing, frame + U(STUDS) * 1.5


@case
def timber_lintel():
    drawing, frame = opening(STUDS, 100, 0, [box(WOOD, 15, 200, 0, 180)])
    return drawing, frame + U(STUDS) * 1.5


@case
def timber_sill():
    drawing, frame = opening(STUDS, 100, 0, [box(WOOD, 15, 200, 0, 80), box(3.5, 160, 270, 0, 30)])
    return drawing, frame + U(STUDS) * 1.5


def point_node(layers, R_si, bar, conductivity, size):
    """A quarter of 3 m by 3 m, with a bar along x. A bar that ends at x = 1500 is cut off there."""

    def cuboid(x1, x2, y, z):
        return occ.Box((x1 / 1000, 0, 0), (x2 / 1000, y / 1000, z / 1000))

    rod = cuboid(*bar)
    rod.edges.maxh = size
    parts = [*(cuboid(a, b, 1500, 1500) - rod for _, a, b in layers), rod]
    for number, part in enumerate(parts):
        part.mat(str(number))
    shape, d = occ.Glue(parts), layers[-1][2] / 1000
    for face in shape.faces:
        x, y, z = face.center
        is_cut = min(y, z) < 1e-9 or max(x, y, z) > 1.5 - 1e-9
        is_inner = x < d - 1e-9
        face.name = "none" if is_cut else "in" if x < 1e-9 else "none" if is_inner else "out"
    mesh = ng.Mesh(occ.OCCGeometry(shape).GenerateMesh(maxh=0.4, grading=0.5))
    fills = [*(fill for fill, *_ in layers), conductivity]
    by_part = mesh.MaterialCF({str(number): fill for number, fill in enumerate(fills)})
    theta = mesh.BoundaryCF({"in": 1}, default=0)

    def solve(R_i, R_e):
        h = mesh.BoundaryCF({"in": 1 / R_i, "out": 1 / R_e}, default=0)
        return field(mesh, by_part, h, theta, 3)

    return 4 * solve(R_si, 0.04)[1] - 9 * U(layers, R_si), solve(0.2, 0.043)[0](mesh(0, 0, 0))


_SOFFIT = [(1.3, 0, 70), (CONCRETE, 70, 250), (PIR, 250, 370)]
_RENDERED = [(0.5, 0, 140), (0.04, 140, 240)]
CASES["column"] = lambda: point_node(_SOFFIT, 0.17, (250, 1500, 150, 150), FOOTING, 0.02)
CASES["bracket"] = lambda: point_node(_RENDERED, 0.13, (140, 240, 50, 2.5), STEEL, 0.003)

if __name__ == "__main__":
    for name in sys.argv[1:] or CASES:
        psi, tau = CASES[name]()
        print(f"{json.dumps(name)}: [{psi:.4f}, {tau:.4f}],", flush=True)
