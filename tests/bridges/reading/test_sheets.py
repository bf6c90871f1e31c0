import subprocess
import sys

import pandas as pd
import pytest

from drtcalc import DRTError, bridge_flow, bridge_surfaces, bridge_theta, psi_bridge
from drtcalc.bridges.model import Polygon
from drtcalc.bridges.reading import sheets
from support.bridges import HEADER, extruded, fills, floor_edge, notes, wall

FLOW = 2 * 20 / (0.13 + 0.2 / 0.5 + 0.04)
WALL, FILLS = wall(("a", 200)), fills(a=0.5)


@pytest.mark.parametrize(
    "regions",
    [
        pd.DataFrame(WALL, columns=HEADER),
        [["Détail 3"], [], ["Remplissage", "X1", "X2", "Y1", "Y2"], *WALL, [None] * 5],
        [
            ["vulling", *(f"{c} [m]" for c in HEADER[1:])],
            *([n, *(v / 1000 for v in b)] for n, *b in WALL),
        ],
        [HEADER, ["IN", "-1 cm", 0, 0, "2 m"], [" A ", 200, 0, 0, "2000,0"], WALL[2]],
        [
            [*HEADER, "polygon"],
            WALL[0],
            ["a", *[None] * 4, "0 0; 200,0 0; 200 2000; 0 2000; 0 0;"],
            WALL[2],
        ],
        [[*HEADER, "polygone [m]"], WALL[0], ["a", *[None] * 4, "0 0; 0,2 0; 0,2 2; 0 2"], WALL[2]],
        [
            [*HEADER, "veelhoek"],
            WALL[0],
            ["a", *[None] * 4, "(0, 0); (200, 0); (200, 2000); (0, 2000)"],
            WALL[2],
        ],
    ],
)
def test_untidy_regions(regions):
    assert bridge_flow(regions, FILLS, "In") == pytest.approx(FLOW)


def test_fills_in_dutch_with_text_numbers():
    table = [
        ["Naam", "λ [W/mK]", "Temperatuur [°C]", "Rs"],
        ["a", "0,5", None, None],
        ["in", None, "20", "0,13"],
        ["out", None, 0, 0.04],
    ]
    assert bridge_flow(WALL, table, "in") == pytest.approx(FLOW)


@pytest.mark.parametrize(
    ("row", "conductivity"),
    [
        ({"material": "sol"}, 2.0),  # §6.2.1
        ({"material": "lucht", "d": 0.2}, 0.2 / 0.18),  # Eq. 4 with DRT table 2
        ({"material": "steel"}, 50),  # DRT table A.1
        ({"material": "anything", "lambda": 0.7}, 0.7),
    ],
)
def test_a_material_in_place_of_lambda(row, conductivity):
    flow = bridge_flow(WALL, [*fills(), {"name": "a", **row}], "in")
    assert flow == pytest.approx(40 / (0.17 + 0.2 / conductivity))


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"name": "a"}, "Give lambda or material"),
        ({"name": "a", "lambda": 1, "theta": 5}, "a solid .* or an environment"),
        ({"name": "a", "theta": 5}, "Rs is required"),
        ({"name": "a", "lambda": 0}, "Give lambda"),
        ({"name": "a", "lambda": 1e-5}, "outside the allowed range"),
        ({"name": "a", "lambda": 0, "theta": 0, "Rs": 0}, "Give lambda"),
        ({"name": "a", "material": "air"}, "needs its thickness"),
        ({"name": "a", "material": "steal"}, r"fills: Row \d \(a\).*steal"),
        ({"name": "in", "lambda": 1}, "defined twice"),
    ],
)
def test_bad_fills(row, message):
    with pytest.raises(DRTError, match=message):
        bridge_flow(WALL, [*fills(), row], "in")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["a", 0, None, 0, 10, None], r"regions: Row 5 \(a\): x2 is required"),
        (["a", 0, 1, 0, 1, "0 0; 1 0; 1 1"], "a box or a polygon"),
        (["a", *[None] * 4, "0 0; 1 0"], "three points"),
        (["a", *[None] * 4, "0 0 9; 0 9 9"], "is not a point"),
    ],
)
def test_bad_regions(row, message):
    with pytest.raises(DRTError, match=message):
        bridge_flow([[*HEADER, "polygon"], *WALL, row], FILLS, "in")


@pytest.mark.parametrize(("name", "other"), [("air -5", "air 5"), ("lambda 2.5", "lambda 25")])
def test_names_that_differ_in_their_numbers_differ(name, other):
    assert sheets.match(name, [other]) == name
    assert sheets.match(name.upper(), [other, name]) == name


def test_a_model_written_out_reads_back():
    rows = [
        [*HEADER, "polygon", "part"],
        *WALL,
        ["a", *[None] * 4, "0 0; 90 0; 0 90 | 5 5; 9 5; 5 9", "mur"],
    ]

    def read(regions, table):
        return sheets.read_model(
            sheets.REGIONS.read(regions, "regions"), sheets.FILLS.read(table, "fills")
        )

    first = read(rows, FILLS)
    second = read(sheets.regions_table(first), sheets.fills_table(first))
    assert second.regions == first.regions
    assert second.regions[-1] == Polygon(
        "a", ((0, 0), (90, 0), (0, 90)), (((5, 5), (9, 5), (5, 9)),)
    )
    assert second.regions[-1].part == "wall"
    assert set(second.fills) == set(first.fills)


def test_wrong_names_and_places_are_refused():
    with pytest.raises(DRTError, match=r'"a" is not known\. Allowed: in, out'):
        bridge_flow(WALL, FILLS, "a")
    with pytest.raises(DRTError, match="x = -5, y = 0 mm is not in the solid"):
        bridge_theta(WALL, FILLS, -5, 0)
    with pytest.raises(DRTError, match="z_mm is required"):
        bridge_theta(extruded(WALL, 100), FILLS, 5, 0)
    with pytest.raises(DRTError, match="l = 2000 is outside"):
        psi_bridge(WALL, FILLS, [{"U": 1, "l": 2000}])
    assert "swapped" in notes(
        "bridge_flow", [WALL[0], ["a", 200, 0, 0, 2000], WALL[2]], FILLS, "in"
    )


def test_the_coldest_point_is_in_the_corner_of_the_floor():
    _, inside, _ = bridge_surfaces(*floor_edge())
    assert inside[0] == "in"
    assert inside[3] == 300
    assert inside[4] in (1000, 1200)


def test_the_catalogue_loads_no_solver():
    code = "import sys, drtcalc; drtcalc.flank_min(1); print('numpy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


@pytest.mark.parametrize(
    "header",
    [
        ["Matériau", "λ (W/mK)", "Température (°C)", "Rsi/Rse"],
        ["Naam", "Lambda-waarde", "Temp.", "Overgangsweerstand"],
        None,
    ],
)
@pytest.mark.parametrize("blank", [None, "-", 0])
def test_fills_as_people_lay_them_out(header, blank):
    regions = [["Matériau", "X début", "X fin", "Y van", "Y tot"], *wall(("mur", 166))]
    table = [["in", blank, 20, "0,13"], ["mur", "0,2", blank, blank], ["out", blank, 0, 0.04]]
    assert bridge_flow(regions, [header, *table] if header else table, "in") == pytest.approx(40)


def test_a_unit_over_one_coordinate_only():
    regions = [["fill", "x1 [cm]", "x2 [cm]", "y1", "y2"], *wall(("a", 20), height=200)]
    with pytest.raises(DRTError, match="these have no unit: y1, y2"):
        bridge_flow(regions, fills(a=1), "in")
