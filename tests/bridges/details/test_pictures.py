import runpy
from pathlib import Path
from xml.etree import ElementTree

from drtcalc.bridges.functions.kinds import draw
from drtcalc.report.bridge.sketch import sketch
from support.details import CASES, table

DOCS = Path(__file__).parents[3] / "docs"


def texts(svg):
    return [each.text for each in ElementTree.fromstring(svg).findall(".//{*}text")]


def test_the_pictures_in_the_manual_are_current():
    """If not, run docs/draw_details.py."""
    page = (DOCS / "details.md").read_text(encoding="utf-8")
    for path, picture in runpy.run_path(DOCS / "draw_details.py")["pictures"](CASES).items():
        assert texts(path.read_text(encoding="utf-8")) == texts(picture), path
        assert f"img/details/{path.name}" in page


def test_dimensions_and_a_hostile_name():
    wall = table(["<script>&", 0.14, 0.3], ["PIR", 0.12, 0.022])
    shown = texts(sketch(draw("psi_balcony", wall, [[0.2, 2]], 1.5), "a", "en"))
    assert {"wall 1: <script>& · 140 mm · λ 0.3", "140", "120", "1500", "200"} <= set(shown)
