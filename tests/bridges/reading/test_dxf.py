import contextlib
import math
import random
from itertools import pairwise
from pathlib import Path

import ezdxf
import pytest
import shapely

from drtcalc.bridges.frames import procedure
from drtcalc.bridges.frames.cavities import Air
from drtcalc.bridges.frames.settings import Settings
from drtcalc.bridges.geometry.painting import paint
from drtcalc.bridges.model import Environment, Model, Solid
from drtcalc.bridges.reading import entities
from drtcalc.bridges.reading.dxf import read_dxf
from drtcalc.bridges.reading.toml import read_companion
from drtcalc.files import FileError
from drtcalc.messages import DRTError
from support.dxf import WOOD, Sketch, corners
from support.frames import annex_D, solids_alone, timber_frame

SAMPLE = Path(__file__).parents[3] / "workbooks" / "models" / "pvc-frame.dxf"


@pytest.fixture
def sketch(tmp_path):
    return Sketch(tmp_path / "sketch.dxf")


def test_bulges_circles_and_ellipses(sketch):
    stadium = [(0, 0, 0), (60, 0, 1), (60, 40, 0), (0, 40, 1)]
    sketch.space.add_lwpolyline(stadium, format="xyb", close=True, dxfattribs=WOOD)
    sketch.space.add_circle((0, 20), 10, dxfattribs=WOOD)
    sketch.space.add_circle((0, 20), 2, dxfattribs=WOOD)  # an island in the hole
    sketch.space.add_ellipse((50, 20), (10, 0), 0.5, dxfattribs=WOOD)
    assert sketch.shape().area == pytest.approx(2400 + math.pi * (400 - 100 + 4 - 50), rel=1e-3)


def test_loose_lines_with_gaps_overshoots_and_doubles(sketch):
    sketch.lines((0.2, 0), (60, 0))
    sketch.lines((60, 40.05), (-0.3, 40))
    sketch.lines((0, 0.1), (0, 40.3))
    sketch.lines((0, 5), (0, 25))
    sketch.space.add_arc((60, 20), 20, -90, 90, dxfattribs=WOOD)
    sketch.lines(*corners(10, 10, 30, 20), (10, 10))
    sketch.lines((200, 0), (200, 50))
    assert sketch.shape().area == pytest.approx(2400 + 200 * math.pi - 200, rel=2e-3)
    assert "lone lines" in sketch.notes


def test_an_open_outline_is_refused_with_its_place(sketch):
    sketch.box(100, 0, 150, 50)
    sketch.lines(*corners(0, 0, 60, 40), (0, 2))
    with pytest.raises(DRTError, match=r"open by more than 0.5 mm at x = 0, y = [02] mm"):
        sketch.read()


def test_a_hatch_with_its_outline_and_an_island_counts_once(sketch):
    hatch = sketch.space.add_hatch(dxfattribs=WOOD)
    hatch.paths.add_polyline_path(corners(0, 0, 60, 40), flags=1)
    hatch.paths.add_edge_path().add_arc((30, 20), 10)
    sketch.box(0, 0, 60, 40)
    sketch.box(100, 0, 110, 10)
    sketch.box(100, 0, 110, 10)
    assert sketch.shape().area == pytest.approx(2500 - 100 * math.pi, rel=1e-3)


def test_blocks_are_placed_and_take_the_layer_of_their_insert(sketch):
    inner, outer = sketch.document.blocks.new("inner", (1, 1)), sketch.document.blocks.new("outer")
    sketch.box(1, 1, 11, 6, layer="0", into=inner)
    outer.add_blockref("inner", (5, 0), dxfattribs={"xscale": -2})
    insert = sketch.space.add_blockref("outer", (100, 0), dxfattribs={**WOOD, "rotation": 90})
    insert.grid(size=(1, 2), spacing=(0, 50))
    expected = shapely.box(95, -15, 100, 5) | shapely.box(95, 35, 100, 55)
    assert sketch.shape().symmetric_difference(expected).area < 1e-6


def test_a_mirrored_arc_has_its_own_coordinate_system(sketch):
    sketch.space.add_circle((50, 0), 10, dxfattribs={**WOOD, "extrusion": (0, 0, -1)})
    assert sketch.shape().centroid.x == pytest.approx(-50)


@pytest.mark.parametrize(("code", "mm"), [(0, 1), (1, 25.4), (4, 1), (5, 10), (6, 1000)])
def test_units(sketch, code, mm):
    sketch.document.units = code
    sketch.box(0, 0, 60 / mm, 40 / mm)
    assert sketch.shape().area == pytest.approx(2400)


def test_a_wrong_unit_is_refused_and_can_be_overridden(sketch):
    sketch.document.units = 6
    sketch.box(0, 0, 260, 40)
    with pytest.raises(DRTError, match="--unit"):
        sketch.read()
    assert sketch.shape(unit="mm").area == pytest.approx(260 * 40)


def test_small_gaps_between_parts_close_and_a_foil_survives(sketch):
    sketch.box(0, 0, 60, 40)
    sketch.box(10, 40.06, 50, 60, layer="cork 0.05")
    sketch.box(0, -0.05, 60, 0, layer="foil lambda 160")
    model = sketch.read().model
    assert paint(model).of(range(3)).geom_type == "Polygon"
    assert sketch.shape("foil lambda 160").area == pytest.approx(3, rel=0.01)
    assert "were closed" in sketch.notes


@pytest.mark.parametrize("offset", [0, 150_000_000])  # as in a site plan
def test_a_drawn_frame_gives_what_its_table_gives(sketch, offset):
    for bounds, layer in (
        ((0, 0, 70, 60), "wood 0.13"),
        ((10, 12, 40, 32), "wood 0.13"),
        ((60, 20, 260, 40), "Paneel"),
    ):
        sketch.box(*(value + offset for value in bounds), layer=layer)
    sketch.space.add_line((0, -9), (70, -9), dxfattribs={"layer": "cotes"})
    drawn = sketch.read().model
    assert "overlaps" in sketch.notes
    # The panel is the larger, so the wood lies over it.
    table = timber_frame((10, 12, 40, 32))
    table = Model(table.fills, table.regions[::-1])
    top = Settings(inside="top")
    assert procedure.U_f(drawn, top) == pytest.approx(procedure.U_f(table, top), rel=1e-3)


@pytest.mark.parametrize(
    ("layer", "fill"),
    [
        ("PVC_0.17", lambda name: Solid(name, 0.17)),
        ("alu 6060 lambda 160", lambda name: Solid(name, 160)),
        ("béton λ 1.7", lambda name: Solid(name, 1.7)),
        ("soil", lambda name: Solid(name, 2)),
        ("Aluminium", lambda name: Solid(name, 160)),  # DRT table A.1
        ("Binnen", lambda name: Environment(name, 20, 0.13)),
        ("inside Rs 0.10", lambda name: Environment(name, 20, 0.10)),
        ("outside theta -10", lambda name: Environment(name, -10, 0.04)),
        ("cellar-theta-5-Rs-0.17", lambda name: Environment(name, 5, 0.17)),
        ("cavity emissivity 0.3", lambda name: Air(name, emissivity=0.3)),
    ],
)
def test_layer_names(sketch, layer, fill):
    sketch.box(0, 0, 60, 40)
    sketch.box(60, 0, 90, 40, layer=layer)
    assert sketch.read().model.fill(layer) == fill(layer)


@pytest.mark.parametrize("layer", ["0", "Layer 2", "gasket", "EPDM 2.5mm", "A-1.2.3"])
def test_shapes_without_a_material_are_refused_unless_switched_off(sketch, layer):
    sketch.box(0, 0, 60, 40)
    sketch.box(60, 0, 90, 40, layer=layer)
    with pytest.raises(DRTError, match="name no material"):
        sketch.read()
    layers = sketch.document.layers
    (layers.get(layer) if layer in layers else layers.add(layer)).off()
    assert len(sketch.read().model.regions) == 1
    assert "off or frozen" in sketch.notes


@pytest.mark.parametrize("number", [2, 3, 7])
def test_a_published_frame_drawn_with_shaky_loose_lines(shared, sketch, number):
    case, chance = annex_D(shared, number), random.Random(number)
    for region in solids_alone(case).regions:
        layer = {"layer": f"{region.fill} lambda {case['materials'][region.fill]}"}
        for ring in (region.outline, *region.holes):
            for ends in pairwise((*ring, ring[0])):
                a, b = ([value + chance.uniform(-0.02, 0.02) for value in end] for end in ends)
                sketch.space.add_line(a, b, dxfattribs=layer)
    L_2D = procedure.conductance(sketch.read().model, Settings(inside="top"))
    assert L_2D == pytest.approx(case["expected"]["L2D_W_mK"], rel=0.03)


def test_a_data_file_gives_the_fills_and_flanks(sketch, tmp_path):
    data = 'format = 1\nfills = [{name = "mur", lambda = 0.2}]\nflanks = [{U = 1, l = 1.9}]'
    (tmp_path / "data.toml").write_text(data)
    sketch.box(0, 0, 166, 2000, layer="MUR + wall")
    detail = sketch.read(given=read_companion(tmp_path / "data.toml")[0])
    assert (detail.kind, detail.flanks[0].l) == ("bridge", 1.9)
    assert (detail.model.solids[0].conductivity, detail.model.regions[0].part) == (0.2, "wall")


def test_one_shape_on_two_layers_is_refused(sketch):
    sketch.box(0, 0, 60, 40)
    sketch.box(0, 0, 60, 40, layer="cork 0.05")
    with pytest.raises(DRTError, match="same shape"):
        sketch.read()


def test_an_external_reference_is_never_opened(sketch, tmp_path):
    other = Sketch(tmp_path / "other.dxf")
    other.box(0, 0, 60, 40)
    other.read()
    sketch.document.add_xref_def(str(other.path), "other")
    sketch.space.add_blockref("other", (0, 0))
    with pytest.raises(DRTError, match="never opened"):
        sketch.read()


def test_blocks_cannot_multiply_without_end(sketch):
    block = sketch.document.blocks.new("loop")
    inner = block.add_blockref("loop", (0, 0))
    outer = sketch.space.add_blockref("loop", (0, 0))
    with pytest.raises(DRTError, match="holds itself"):
        sketch.read()
    block.delete_entity(inner)
    outer.grid(size=(30_000, 30_000), spacing=(1, 1))
    with pytest.raises(DRTError, match=f"more than {entities.MAX_ENTITIES} entities"):
        sketch.read()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_as_windows_saves_it(tmp_path, encoding):
    text = SAMPLE.read_text(encoding="cp1252").replace("EPDM", "étanchéité")
    (tmp_path / "a.dxf").write_bytes(text.replace("\n", "  \r\n").encode(encoding))
    model = read_dxf(tmp_path / "a.dxf").model
    assert model.fill("étanchéité 0.25").conductivity == 0.25
    assert [r.outline for r in model.regions] == [r.outline for r in read_dxf(SAMPLE).model.regions]


def test_binary_dwg_and_cut_short(tmp_path):
    path = tmp_path / "a.dxf"
    ezdxf.readfile(SAMPLE).saveas(path, fmt="bin")
    assert read_dxf(path).model == read_dxf(SAMPLE).model
    whole = SAMPLE.read_bytes()
    for data, message in ((b"AC1032\0\0", "DWG"), (whole[: whole.rindex(b"LWPOLYLINE")], "sound")):
        path.write_bytes(data)
        with pytest.raises(FileError, match=message):
            read_dxf(path)


def test_a_damaged_drawing_gives_a_result_or_our_own_error(tmp_path):
    chance, read = random.Random(1), 0
    lines = SAMPLE.read_text(encoding="cp1252").split("\n")
    span = range(lines.index("BLOCKS"), lines.index("OBJECTS"))
    for _ in range(60):
        damaged = lines.copy()
        for spot in chance.sample(span[::2], 3):  # values, not group codes
            damaged[spot] = chance.choice(["0", "-7", "1e300", "nan", "", "33.3", "1e-9", "ARC"])
        (tmp_path / "a.dxf").write_text("\n".join(damaged), encoding="cp1252")
        with contextlib.suppress(DRTError, FileError):
            model = read_dxf(tmp_path / "a.dxf").model
            read += 1
            procedure.section(model, Settings(inside="top"))
    assert read


def zigzag(left, right, low, high, count=12):
    return [(left + (right - left) * i / count, (low, high)[i % 2]) for i in range(count + 1)]


def loops(count=240):
    """The batting line of CAD programs."""
    turns = (i / 12 * math.pi for i in range(count + 1))
    return [(20 + 2.5 * t + 9 * math.sin(t), 50 - 48 * math.cos(t)) for t in turns]


SYMBOLS = {
    "cross": [[(0, 0), (200, 100)], [(0, 100), (200, 0)]],
    "cross that stops short": [[(4, 3), (196, 97)], [(4, 97), (196, 3)]],
    "cross in one stroke": [[(0, 0), (200, 100), (200, 0), (0, 100), (0, 0)]],
    "diagonal": [[(0, 0), (200, 100)]],
    "zigzag": [zigzag(0, 200, 0, 100)],
    "zigzag that ends loose": [[*zigzag(0, 180, 0, 100)[:-1], (175, 40)]],
    "zigzag clear of the outline": [zigzag(5, 195, 10, 90)],
    "short zigzag": [zigzag(70, 130, 2, 98, 4)],
    "two zigzags": [zigzag(0, 200, 0, 100), zigzag(0, 200, 100, 0)],
    "wave": [[(x, 50 + 45 * math.sin(x / 5)) for x in range(3, 198)]],
    "loops": [loops()],
    "hatching": [[(x, 0), (x + 100, 100)] for x in range(0, 101, 4)],
}


@pytest.mark.parametrize("outline", ["polyline", "lines", "hatch"])
@pytest.mark.parametrize("symbol", SYMBOLS)
def test_drafting_symbols_change_nothing(sketch, symbol, outline):
    ring = corners(0, 0, 200, 100)
    if outline == "lines":
        sketch.lines(*ring, ring[0])
    elif outline == "hatch":
        sketch.space.add_hatch(dxfattribs=WOOD).paths.add_polyline_path(ring)
    else:
        sketch.box(0, 0, 200, 100)
    for line in SYMBOLS[symbol]:
        sketch.space.add_lwpolyline(line, dxfattribs=WOOD)
    assert sketch.shape().symmetric_difference(shapely.box(0, 0, 200, 100)).area < 1
    assert len(sketch.read().model.regions) == 1


@pytest.mark.parametrize("symbol", ["cross in one stroke", "two zigzags", "loops"])
def test_symbols_on_a_layer_of_their_own(sketch, symbol):
    sketch.box(0, 0, 200, 100)
    for line in SYMBOLS[symbol]:
        sketch.space.add_lwpolyline(line, dxfattribs={"layer": "arcering"})
    assert sketch.shape().area == pytest.approx(20_000)


@pytest.mark.parametrize(
    "lines",
    [
        [[*corners(3, 3, 197, 97), (3, 5)]],
        [corners(20, 20, 60, 60)],
        [[(20, 20), (60, 20), (60, 58)], [(60, 60), (20, 60), (20, 22)]],
        [[(18, 20), (62, 20)], [(60, 18), (60, 62)], [(62, 60), (18, 60)], [(20, 62), (20, 23)]],
        [zigzag(300, 400, 0, 100)],
    ],
    ids=["gap", "side missing", "two gaps", "overshoots", "zigzag in no outline"],
)
def test_a_chamber_that_does_not_close_is_no_symbol(sketch, lines):
    sketch.box(0, 0, 200, 100)
    for line in lines:
        sketch.lines(*line)
    with pytest.raises(DRTError, match="is open"):
        sketch.read()


def test_a_hole_with_a_cross_stays_a_hole(sketch):
    sketch.box(0, 0, 200, 100)
    sketch.lines(*corners(20, 20, 60, 60), (20, 20), (60, 60))
    sketch.lines((20, 60), (60, 20))
    assert sketch.shape().area == pytest.approx(20_000 - 1600)


@pytest.mark.parametrize(
    ("page", "codec", "name"),
    [
        ("ANSI_1250", "cp1250", "wełna żółta"),
        ("ansi_1251", "cp1251", "ГРАНИТ"),
        ("ANSI_1253", "cp1253", "EPDM λ"),
        ("ANSI_932", "cp932", "断熱材"),
        ("DOS850", "cp850", "étanchéité"),
        ("ISO8859-2", "iso8859_2", "těsnění"),
        ("ANSI_1251", "utf-8", "étanchéité"),  # since 2007 the header no longer counts
    ],
)
def test_the_code_page_that_the_drawing_names(tmp_path, page, codec, name):
    text = SAMPLE.read_text(encoding="cp1252").replace("ANSI_1252", page).replace("EPDM", name)
    (tmp_path / "a.dxf").write_bytes(text.replace("\n", "\r\n").encode(codec))
    assert read_dxf(tmp_path / "a.dxf").model.fill(f"{name} 0.25").conductivity == 0.25


@pytest.mark.parametrize("length", [260, 1100, 1950])
def test_a_frame_of_any_length_takes_its_side(cli, sketch, length):
    sketch.box(0, 0, 100, 29.05, layer="wood 0.0363")
    sketch.box(100, 0, 100 + length, 29.05, layer="panel")
    sketch.read()
    result = cli("bridge", str(sketch.path), "--inside", "top")
    assert "U_f = 1.03" in result.out  # 1 / (0.17 + 0.8)
    assert "!" not in result.out
