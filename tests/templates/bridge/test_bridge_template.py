from functools import cache
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse
from scipy.sparse.linalg import spsolve

import drtcalc
from drtcalc.bridges.functions.kinds import DETAILS
from drtcalc.templates.bridge.parametric import FAMILIES
from support.forms import frozen, opened
from support.libreoffice import libreoffice  # noqa: F401
from support.templates import built, calculated, edited

WALL = [[0.14, 0.5], [0.12, 0.035], [0.09, 1.1]]
FLOOR = [[0.07, 1.3], [0.08, 0.03], [0.2, 1.7]]
ROOF, PARTY = [[0.2, 1.7], [0.14, 0.025]], [[0.14, 0.5], [0.04, 0.035], [0.14, 0.5]]
U_WALL = 1 / (0.17 + sum(d / conductivity for d, conductivity in WALL))
INSIDE, OUTSIDE = -1.0, -2.0
# As the functions take them: what the example holds for each detail.
ARGUMENTS = {
    "psi_corner": (),
    "psi_floor_edge": (FLOOR,),
    "psi_balcony": (FLOOR, 1.2, 0.12, 0.12),
    "psi_parapet": (ROOF, 0.4),
    "psi_eaves": (ROOF, 45),
    "psi_ground_floor": (FLOOR, 0.8),
    "psi_crawl_space": (FLOOR, 0.8),
    "psi_jamb": (1.6, 0.07, 0.11, 0.12),
    "psi_lintel": (1.6, 0.07, 0.11, 0.12),
    "psi_sill": (1.6, 0.07, 0.11, 0.12),
    "chi_bracket": (0.12, 0.08, 0.005),
    "psi_inside_corner": (),
    "psi_threshold": (FLOOR, 1.6, 0.07, 0.11, 0.12),
    "psi_attic_eaves": (ROOF, 35),
    "psi_verge": (ROOF,),
    "psi_ridge": (ROOF, 35),
    "psi_overhang": (ROOF, 0.6),
    "psi_roof_wall": (ROOF,),
    "psi_party_wall": (PARTY,),
    "psi_party_roof": (ROOF, PARTY),
    "psi_exposed_floor": (FLOOR,),
    "psi_masonry_support": (),
    "chi_column": (FLOOR, 0.3),
}


@cache
def balcony(lambda_break=0.12, finish=(), R_i=0.13, R_e=0.04):
    """Ψ and the lowest inside temperature for 1 K, on even 10 mm cells and with no drtcalc code."""
    size, top = 0.01, 130 + sum(cells for cells, _ in finish)
    grid = np.full((281, top + 110), OUTSIDE)
    grid[:110], grid[110:124], grid[124:136], grid[136:145] = INSIDE, 0.5, 0.035, 1.1
    grid[:265, 110:130], grid[124:136, 110:130] = 1.7, lambda_break
    level = 130
    for cells, conductivity in finish:
        grid[:110, level : level + cells] = conductivity
        level += cells
    half = np.select([grid == INSIDE, grid == OUTSIDE], [R_i, R_e], size / 2 / grid).ravel()
    index, kind = np.arange(grid.size).reshape(grid.shape), grid.ravel()
    a = np.concatenate([index[:-1].ravel(), index[:, :-1].ravel()])
    b = np.concatenate([index[1:].ravel(), index[:, 1:].ravel()])
    a, b = np.concatenate([a, b]), np.concatenate([b, a])
    a, b = a[kind[a] > 0], b[kind[a] > 0]
    g, solid, theta = size / (half[a] + half[b]), kind > 0, (kind == INSIDE) * 1.0
    links = sparse.csr_matrix((g, (a, b)), shape=(grid.size,) * 2)
    matrix = (sparse.diags(np.bincount(a, g, grid.size)) - links).tocsr()[solid][:, solid]
    theta[solid] = spsolve(matrix.tocsc(), (links @ theta)[solid])
    flows = (g * (1 - theta[a]))[kind[b] == INSIDE]
    return flows.sum() - U_WALL * grid.shape[1] * size, 1 - flows.max() / size * R_i


@pytest.fixture(scope="module")
def open_book(libreoffice, tmp_path_factory):  # noqa: F811
    with opened(built("bridge", "en"), libreoffice, tmp_path_factory.mktemp("bridge")) as desk:
        yield desk


@pytest.fixture
def desk(open_book):
    yield open_book
    open_book.undo()


def example(formula):
    return calculated(built("bridge", "en")).evaluate(formula)


def test_the_drawn_example_agrees_with_an_independent_solution():
    """Within what the solver promises: 0.005 W/(m·K) and 0.1 K."""
    psi, coldest = balcony()
    assert example("node_value") == pytest.approx(psi, abs=0.005)
    assert example("node_theta_min") == pytest.approx(20 * coldest, abs=0.1)
    assert example("node_tau") == pytest.approx(balcony(R_i=0.2, R_e=0.043)[1], abs=0.005)
    assert (example("node_at_x"), example("node_at_y")) in [(0, 1100), (0, 1300)]
    assert 0 < example("grid_flow_change") <= 1


def test_the_parametric_example_agrees_with_an_independent_solution():
    psi, _ = balcony(finish=((8, 0.03), (7, 1.3)))
    assert example("detail_value") == pytest.approx(psi, abs=0.005)


def test_a_dry_balcony_that_misses_its_limit_says_so():
    assert example("detail_value") > 0.1
    assert example("detail_verdict").startswith("Passes")
    assert example("detail_limit").startswith("Fails")
    assert example("node_limit") == drtcalc.check_psi(round(example("node_value"), 4), "balcony")


def test_every_parametric_detail_is_offered():
    assert sorted(name for family in FAMILIES for name in family.details) == sorted(ARGUMENTS)
    assert ARGUMENTS.keys() == DETAILS.keys()


@pytest.mark.slow
@pytest.mark.parametrize(
    ("function", "title"), [pair for family in FAMILIES for pair in family.details.items()]
)
def test_each_choice_solves_its_own_detail(desk, function, title):
    desk["detail_kind"] = title.render()
    args = [WALL] * ("wall" in DETAILS[function].tables) + list(ARGUMENTS[function])
    assert desk["detail_value"] == pytest.approx(getattr(drtcalc, function)(*args))
    assert desk["detail_doubts"] == drtcalc.DRT_doubts(function, *args)
    assert desk["detail_limit"] == drtcalc.check_detail(function, *args)
    assert desk["detail_verdict"].startswith(("Passes", "Fails"))
    assert (desk["Outlines 2!A1"] == 1) == (not function.endswith(("eaves", "ridge")))


def test_an_inserted_region_reaches_the_result_and_the_picture(desk):
    desk.insert_row("Regions", 44)
    desk.type_row("Regions", 44, ["Concrete slab", 140, 260, 1100])
    assert (desk["node_value"], desk["node_theta_min"]) == ("#VALUE!", "")
    assert "Row 44 (Concrete slab)" in desk["Drawn detail!C4"]
    desk["Regions!E44"] = 1300
    assert desk["node_value"] == pytest.approx(balcony(1.7)[0], abs=0.005)
    assert [desk[f"Outlines 1!{letter}41"] for letter in "BCDEG"] == [140, 260, 1100, 1300, 3]


@pytest.mark.parametrize("cell", ["Regions!A46", "Fills and flanks!A35", "Fills and flanks!A28"])
def test_a_stray_or_half_filled_row_gives_no_psi(desk, cell):
    desk[cell] = "Outer leaf"
    assert desk["node_value"] in ("", "#VALUE!")
    assert desk["Drawn detail!C4"]


def test_a_model_with_z_gives_chi(desk):
    """A plain wall of a default material has no point bridge."""
    for row in range(4, 14):
        desk.type_row("Regions", row, [None] * 5)
    for row, box in enumerate(
        [("Inside", -9, 0), ("Outer leaf", 0, 200), ("Outside", 200, 209)], 4
    ):
        desk.type_row("Regions", row, [*box, 0, 1000, 0, 2000])
    desk.type_row("Fills and flanks", 8, ["Outer leaf", None, None, None, "Glass"])
    desk.type_row("Fills and flanks", 27, ["Wall", 1 / 0.37, None, 2])
    assert desk["node_value"] == pytest.approx(0, abs=1e-6)
    assert desk["node_theta_min"] == pytest.approx(20 - 20 * 0.13 / 0.37)


def test_the_report_holds_both_details(cli, tmp_path):
    book, report = tmp_path / "bridge.xlsx", tmp_path / "report.html"
    book.write_bytes(built("bridge", "en"))
    assert cli("bridge", str(book), "-o", str(report)).code == 0
    page = report.read_text(encoding="utf-8")
    assert "Drawn detail" in page
    assert "Parametric detail" in page
    assert page.count("The plaster and the floor finish are left out.") == 1


def test_an_emptied_detail_stays_out_of_the_report(cli, tmp_path):
    emptied = {f"Regions!{letter}{row}": None for letter in "ABCDE" for row in range(4, 14)}
    (tmp_path / "bridge.xlsx").write_bytes(edited(built("bridge", "en"), emptied))
    result = cli("bridge", str(tmp_path / "bridge.xlsx"))
    assert (result.code, "Drawn" in result.out, "Parametric" in result.out) == (0, False, True)


def test_the_frozen_sample_still_calculates():
    sample = frozen(Path(__file__).with_name("format-1.xlsx"), "bridge", "nl")
    assert sample.evaluate("node_value") == pytest.approx(balcony(0.3)[0], abs=0.005)
