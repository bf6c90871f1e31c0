from itertools import accumulate, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from drtcalc.opaque.reading import LAYERS, resolve
from drtcalc.report.note import section
from support.notes import FRAME, ROOF, WALL, book, of_class, words


def sizes(page, name, attribute):
    return [float(each.get(attribute)) for each in of_class(of_class(page, "section")[0], name)]


def test_layers_are_to_scale_and_the_line_falls_with_their_resistance(note):
    page = note(book(S=[*WALL, ["=U_layers(A1:D5)"]])).page
    widths = sizes(page, "layer", "width")
    assert [350 * w / sum(widths) for w in widths] == pytest.approx([10, 140, 110, 90], abs=0.01)
    points = of_class(page, "temperature")[0].get("points").split()
    x, y = zip(*(map(float, point.split(",")) for point in points), strict=True)
    drops = [(each - y[0]) / (y[-1] - y[0]) for each in y[2:-2]]
    assert drops == pytest.approx(
        [R / 5.65 for R in accumulate([0.13, 0.02, 0.4, 5, 0.06])], abs=1e-3
    )
    assert x[2:-3] == pytest.approx(sizes(page, "layer", "x"), abs=0.01)
    assert "3 PIR μ = 60 110 0.022 5.00 0.4" in words(of_class(page, "layers")[0])


def test_studs_take_their_share_and_ventilated_layers_do_not_count(note):
    page = note(book(S=[*FRAME, ["=U_layers(A1:G7)"]])).page
    heights, whole = sizes(page, "bridge", "height"), sizes(page, "layer", "height")[0]
    assert [sum(heights[:2]) / whole, sum(heights[2:]) / whole] == pytest.approx([0.1, 0.15])
    assert [words(row) for row in of_class(page, "ignored")][
        1
    ] == "6 Cladding (not counted) 20 – – –"


def test_a_layer_without_thickness_is_not_passed_off_as_to_scale(note):
    done = note(book(S=[["material", "d", "R"], ["Panel", None, 3], ["=U_layers(A1:C2)"]]))
    assert "thickness not given" in words(of_class(done.page, "section")[0])


def test_one_table_under_two_flows_is_two_constructions(note):
    rows = [*WALL, ["Wall", "=U_layers(A1:D5)"], ["Roof", '=U_layers(A1:D5,"up")']]
    page = note(book(S=rows)).page
    assert ["Rsi 0.13" in words(each) for each in of_class(page, "layers")] == [True, False]


@given(st.lists(st.tuples(st.floats(0.001, 0.2), st.floats(0.03, 2)), min_size=1, max_size=20))
def test_any_drawing_stays_in_its_frame_and_in_order(layers):
    table = LAYERS.read([["d", "R"], *([d, d / k] for d, k in layers)], "layers")
    drawing = section.draw(resolve(table))
    assert sum(band.width for band in drawing.bands) == pytest.approx(section.WIDTH)
    assert all(a.tag + 3 <= b.tag for a, b in pairwise(drawing.bands))
    assert 0 < drawing.bands[0].tag <= drawing.bands[-1].tag < 76
    assert all(a[0] <= b[0] and a[1] <= b[1] for a, b in pairwise(drawing.line))


def test_a_yearly_check_has_one_diagram_and_one_balance(note):
    wall = [["R", "sd"], [3.8, 1], [0.03, 10]]
    checks = [[f'={name}(A1:B3,"Uccle 2")'] for name in ("glaser_peak", "glaser_year")]
    checks.append(['=glaser_month(A1:B3,"Uccle 2",1)'])  # the month that condenses most
    page = note(book(S=[*wall, *checks])).page
    (diagram,), (balance,) = of_class(page, "glaser"), of_class(page, "balance")
    assert "condensate" in words(diagram)
    january = words(of_class(balance, "months")[0].find("tr")).split()[1]
    assert float(january) == pytest.approx(0.5357 * (473.6 - 8.5), abs=0.2)  # δ_0·t × ΔΣ(Δp/s_d)


def test_a_steady_check_has_a_diagram_and_no_balance(note):
    page = note(book(S=[*ROOF, ['=glaser_condensate(A1:E6,20,0,0.5,0.8,30,"up")']])).page
    assert "20 °C and 50 % inside, 0 °C and 80 % outside" in words(of_class(page, "glaser")[0])
    assert of_class(page, "balance") == []
