import re
from pathlib import Path

import lxml.html
import openpyxl
import pytest

import drtcalc
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.solver import refinement
from drtcalc.building.node_values import NodeTypes
from drtcalc.cli.commands import bridge
from drtcalc.messages import Step
from drtcalc.report.bridge import proof
from drtcalc.report.bridge.fields import stream_function
from drtcalc.report.bridge.study import Answer, Question
from drtcalc.report.bridge.verdicts import verdict
from support.bridges import as_polygons, floor_edge

MODELS = Path(__file__).parents[3] / "workbooks" / "models"
WALL = Path(__file__).parents[2] / "bridges" / "reading" / "format-1.toml"

# A wall of U = 1 and 2 m, so that a flank of 1.9 m leaves Ψ = 0.1.
REGIONS = [
    ["fill", "x1", "x2", "y1", "y2"],
    ["in", -9, 0, 0, 2000],
    ["wall", 0, 166, 0, 2000],
    ["out", 166, 175, 0, 2000],
]
FILLS = [
    ["name", "lambda", "theta", "Rs"],
    ["wall", 0.2],
    ["in", None, 20, 0.13],
    ["out", None, 0, 0.04],
]
FLANKS = [["name", "U", "l"], ["façade", 1, 1.9]]


def book(path, **blocks):
    workbook = openpyxl.Workbook()
    sheet = workbook.active
    sheet.title = "Node"
    for corner, rows in blocks.items():
        for i, row in enumerate(rows):
            for j, value in enumerate(row):
                sheet[corner].offset(i, j).value = value
    workbook.save(path)
    return path


@pytest.fixture
def report(cli, tmp_path):
    def run(model, *options):
        out = tmp_path / "report.html"
        result = cli("bridge", str(model), "-o", str(out), *options)
        page = lxml.html.fromstring(out.read_text(encoding="utf-8"))
        return result, page, " ".join(" ".join(page.body.itertext()).split())

    return run


def test_every_item_of_section_8(report):
    result, page, text = report(WALL, "--simplification", "No ties.")
    assert result.code == 0
    assert "Ψ_e = 0.10 W/(m·K)" in result.out
    for item in (
        f"drtcalc {drtcalc.__version__}",  # software
        "61.25",  # a dimension
        "wall 0.2",  # conductivities
        "intérieur 20 0.13 2.000",  # temperature, resistance and its surface
        "No plaster. No ties.",  # simplifications
        "0.045 / 0.18 0.2500",  # an equivalent conductivity
        "All that leaves the inside 40.000",  # Φ_2D
        "Ψ e = 0.10 W/(m·K)",
        "wall 1.0000 1.900",  # U and A
        "changed the flow by 0.00 %",
    ):
        assert item in text
    assert len(page.xpath("//figure/svg")) >= 2
    ids = page.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert all(
        link.startswith("#") for link in page.xpath("//@src | //@*[contains(name(), 'href')]")
    )


@pytest.mark.parametrize(
    ("language", "words"), [("fr", "Contrôle de la grille"), ("nl", "Controle van het raster")]
)
def test_languages(report, language, words):
    _, page, text = report(WALL, "--lang", language)
    assert page.get("lang") == language
    assert words in text
    assert "= 0,10 W/(m·K)" in text


def test_the_terminal_names_a_layer_as_the_report_does(report, tmp_path):
    roof = [["material", "d", "lambda", "fraction", "lambda_2"], ["laine", 0.2, 0.035, 0.1, 0.13]]
    path = book(tmp_path / "ridge.xlsx", A1=roof, A4=[["=psi_ridge(A1:E2,40)"]])
    result, _, text = report(path, "--lang", "fr")
    assert "chevrons de toiture 1: laine" in text
    assert "chevrons de toiture 1: laine" in result.out


def test_users_text_stays_text(report, tmp_path):
    name = "<img src=x>{a}$_$"
    text = WALL.read_text("utf-8").replace('"wall"', f'"{name}"').replace("Mur", "<script>")
    (tmp_path / "m.toml").write_text(text, "utf-8")
    _, page, shown = report(tmp_path / "m.toml")
    assert not page.xpath("//script | //img")
    assert name in shown


def test_a_broken_model_is_refused_and_shown(report, tmp_path):
    text = WALL.read_text("utf-8").replace("x = [0, 17.5]", "x = [0, 10.6]")
    (tmp_path / "m.toml").write_text(text, "utf-8")
    result, page, shown = report(tmp_path / "m.toml")
    assert result.code == 2
    assert result.err.count("\n") == 1
    assert re.search("hairline gap .* at x = 106.125, y = 1000 mm", result.err)
    assert "hairline gap" in shown
    assert "Ψ e =" not in shown
    assert page.xpath("//svg//*[contains(@style, '#e6007e')]")


def test_a_workbook_with_formulas(report, tmp_path):
    formulas = [
        ["=psi_bridge(A1:E4,G1:J4,L1:N2)"],
        ["=tau_bridge(A1:E4,G1:J4)"],
        ['=bridge_flow(A1:E4,G1:J4,"attic")'],
    ]
    fills = [FILLS[0], ["wall", "=lambda_frame(0.066,2)"], *FILLS[2:]]
    result, page, text = report(
        book(tmp_path / "b.xlsx", A1=REGIONS, G1=fills, L1=FLANKS, A7=formulas)
    )
    assert result.code == 1
    assert re.search("Node!A9: .*attic", result.out)
    assert len(page.xpath("//article")) == 1
    assert "Ψ e = 0.10" in text
    assert "τ = 0.814" in text  # (0.83 + 0.043) / (0.2 + 0.83 + 0.043)
    assert "Eq. 14 wall" in text


def test_a_workbook_with_a_parametric_detail_and_a_frame(report, tmp_path):
    frame = [["wood", 0, 70, 0, 60], ["panel", 60, 260, 20, 40]]
    formulas = [["=psi_corner(A1:B1)"], ['=Uf_frame(A3:E4,G3:H4,"top")']]
    fills = [["name", "lambda"], ["wood", 0.13]]
    path = book(tmp_path / "b.xlsx", A1=[[0.3, 0.5]], A3=frame, G3=fills, A7=formulas)
    result, page, text = report(path)
    assert result.code == 0
    assert len(page.xpath("//article")) == 2
    assert f"U f = {drtcalc.Uf_frame(frame, fills, 'top'):.2f}" in text
    assert "wall 1.2987" in text  # 1 / (0.13 + 0.6 + 0.04)


def test_a_parametric_detail_in_french_lists_its_equivalent_conductivities(cli, tmp_path):
    wall = [["bloc", 0.14, 0.5], ["air", 0.045, None], ["brique", 0.09, 1.1]]
    path, out = book(tmp_path / "b.xlsx", A1=wall, A7=[["=psi_corner(A1:C3)"]]), tmp_path / "b.html"
    assert cli("bridge", str(path), "-o", str(out), "--lang", "fr").code == 0
    page = out.read_text(encoding="utf-8")
    assert "mur 1: bloc" in page
    assert "0,045 / 0,18" in page  # Eq. 4, with table 2 of the DRT


def test_a_workbook_with_tables_alone(cli, tmp_path):
    regions = [["My node"], *REGIONS[:2], [], *REGIONS[2:], [], ["Fills"], *FILLS, [], ["A remark"]]
    result = cli("bridge", str(book(tmp_path / "b.xlsx", B2=regions, J3=FLANKS)))
    assert result.code == 0
    assert "Ψ_e = 0.10" in result.out


def test_three_dimensions_give_three_sections_and_progress(report, tmp_path, monkeypatch):
    monkeypatch.setattr(bridge, "LONG_SOLVE", 1)
    refinement.forget()  # a grid that is kept from another test shows no progress
    regions = [[*REGIONS[0], "z1", "z2"], *([*row, 0, 2000] for row in REGIONS[1:])]
    path = book(tmp_path / "b.xlsx", A1=regions, J1=FILLS, P1=[["U", "A"], [1, 3.9]])
    result, _, text = report(path)
    assert "χ_e = 0.10 W/K" in result.out
    assert "Solving a grid" in result.err
    assert all(f"Section at {axis} =" in text for axis in "xyz")
    assert "cut open at the node" in text


@pytest.mark.parametrize(
    ("name", "options", "symbol"),
    [
        ("parapet.toml", (), "Ψ_e"),
        ("timber-frame.toml", (), "U_f"),
        ("pvc-frame.dxf", ("--inside", "top"), "U_f"),
    ],
)
def test_the_examples_solve_without_a_doubt(cli, name, options, symbol):
    result = cli("bridge", str(MODELS / name), *options)
    assert result.code == 0
    assert f"{symbol} = " in result.out
    assert "?" not in result.out
    assert "!" not in result.out
    assert "Flank" not in result.out


def test_nothing_to_do(cli, tmp_path):
    empty = book(tmp_path / "b.xlsx", A1=[["hello"]])
    for arguments, message in (
        ([empty], "no table of regions"),
        ([tmp_path / "none.toml"], "does not exist"),
        ([tmp_path / "a.dwg"], ".dxf"),
        ([WALL, "-o", WALL], "must end in .html"),
        ([WALL, "--unit", "m"], "DXF"),
        ([MODELS / "pvc-frame.dxf"], "which side"),
    ):
        result = cli("bridge", *map(str, arguments))
        assert (result.code, result.err.count("\n")) == (2, 1)
        assert message in result.err


@pytest.mark.parametrize(
    ("length", "node", "words", "style"),
    [
        (1.897, "balcon", "Fails: Ψ e = 0.103 > Ψ e,lim = 0.10", "fail"),
        (1.8998, "balcony", "Fails: Ψ e = 0.1002 > Ψ e,lim = 0.10", "fail"),
        (1.9, "balcony", "Complies: Ψ e = 0.100 ≤ Ψ e,lim = 0.10", "pass"),
        (1.86, "door + foundation", "Complies: Ψ e = 0.140 ≤ Ψ e,lim = 0.15", "pass"),
    ],
)
def test_the_verdict_is_on_the_unrounded_psi(length, node, words, style):
    answer = Answer(Question("psi_bridge", None), 2 - length, [], None)
    answer.steps.append(Step("", "Ψ_e", "", answer.value, "", {}))
    passes, text = verdict(answer, NodeTypes().read(node, "node"))
    assert passes == (style == "pass")
    assert words in str(text).replace("_", " ")


def first_page(page):
    return " ".join(" ".join(page.get_element_by_id("first-page").itertext()).split())


def test_the_first_page_has_the_verdict_the_doubts_and_the_signature(report, tmp_path):
    fills = [*FILLS[:2], ["in", None, 20, 0.17], FILLS[3]]
    formulas = [["=psi_bridge(A1:E4,G1:J4,L1:N2)"], ['=check_psi(ROUND(A7,4),"foundation")']]
    flanks = [FLANKS[0], ["façade", 1 / 1.04, 1.9]]
    path = book(tmp_path / "b.xlsx", A1=REGIONS, G1=fills, L1=flanks, A7=formulas)
    result, page, text = report(path, "--project", "Villa <b>", "--author", "A. Peeters")
    assert "Fails: Ψ_e = 0.096 > Ψ_e,lim = 0.05" in result.out  # 0.1 / 1.04
    assert '! "in" has Rs = 0.17' in result.out
    for words in (
        "Fails: Ψ e = 0.096",
        '"in" has Rs = 0.17',
        "Villa <b>",
        "A. Peeters",
        "Signature",
    ):
        assert words in first_page(page)
    assert "façade: U = 0.962 · l = 1.900 m" in text  # on the section
    assert "10°" in text  # on an isotherm
    assert "Between two lines flow" in text
    assert "It meets the four reference cases" in text
    assert page.xpath("count(//section[@class='annex']//td[@class='pass'])") == 4


def test_an_unknown_kind_of_node_gets_no_verdict(cli):
    assert "Not compared" in cli("bridge", str(WALL)).out
    assert "Complies: Ψ_e = 0.100" in cli("bridge", str(WALL), "--node", "balkon").out


def test_a_solver_that_fails_a_reference_case_says_so(report, monkeypatch):
    failed = proof.case(2)._replace(passed=False)
    monkeypatch.setattr(proof, "cases", lambda _: [failed])
    assert "It fails a reference case" in report(WALL)[2]


@pytest.mark.slow
def test_a_foundation_shows_its_layers_its_simplifications_and_model_a(report, tmp_path):
    wall = [["plaster", 0.012, 0.57], ["block", 0.14, 0.5], ["wool", 0.1, 0.04]]
    floor = [["screed", 0.065, 1], ["PUR", 0.085, 0.025], ["slab", 0.15, 2]]
    formula = '=check_detail("psi_ground_floor",A1:C3,E1:G3,0.8)'
    _, page, text = report(book(tmp_path / "b.xlsx", A1=wall, E1=floor, A7=[[formula]]))
    assert "Foundation junction" in first_page(page)
    enlarged = page.xpath("//figure[@class='wide']")[0]
    assert {"12", "140", "100", "65", "85", "150"} <= {each.text for each in enlarged.iter("text")}
    assert "Made by drtcalc" in text
    assert "declared none" not in text
    assert "Auxiliary model a (§7.3)" in text
    assert text.count("The last doubling") == 2


def test_each_node_of_a_project_gets_its_chapter(cli, tmp_path):
    nodes = [["name", "detail", "wall"], ["N1", "psi_corner", "W"], ["N2", "psi_corner", "X"]]
    layers = [["construction", "d", "lambda"], ["W", 0.3, 0.1]]
    formula = [["=INDEX(detail_nodes(A1:C3,E1:G2),2,2)"]]
    result = cli("bridge", str(book(tmp_path / "b.xlsx", A1=nodes, E1=layers, A7=formula)))
    assert result.code == 1
    assert re.search(r"N1\n  Ψ_e = .*\n    Complies", result.out)
    assert "N2: There is no construction" in result.out


@pytest.mark.parametrize("form", [list, as_polygons])
def test_the_flow_lines_share_out_the_whole_flow(form):
    regions, table = floor_edge()
    model = sheets.read_model(sheets.REGIONS.read(form(regions), ""), sheets.FILLS.read(table, ""))
    grid = refinement.solve(model).fine
    psi = stream_function(grid.model, grid.field.section())
    assert psi.max() - psi.min() == pytest.approx(grid.total_flow, rel=0.01)
