"""The regions, fills and flanks of the drawn detail. The example is a balcony with a break."""

from typing import NamedTuple

from drtcalc.bridges.reading.sheets import FILLS, FLANKS, REGIONS
from drtcalc.materials.defaults import EXPOSURE
from drtcalc.messages import Text
from drtcalc.templates.bridge.picture import MOST_REGIONS, Picture
from drtcalc.templates.kit import Field, Page, plots
from drtcalc.templates.kit.form import Value
from drtcalc.templates.kit.layers import material_names
from drtcalc.templates.kit.ruled import MORE_ROWS, Ruled, column_title

_INSIDE, _OUTSIDE = Text("Inside"), Text("Outside")
BLOCK, WOOL, BRICK = Text("Inner leaf"), Text("Cavity insulation"), Text("Outer leaf")
SLAB, _BREAK = Text("Concrete slab"), Text("Thermal break")
_REGIONS = (
    (_INSIDE, -1100, 0, 0, 2400),
    (_OUTSIDE, 350, 1700, 0, 2400),
    (BLOCK, 0, 140, 0, 1100),
    (BLOCK, 0, 140, 1300, 2400),
    (WOOL, 140, 260, 0, 1100),
    (WOOL, 140, 260, 1300, 2400),
    (BRICK, 260, 350, 0, 1100),
    (BRICK, 260, 350, 1300, 2400),
    (SLAB, -1100, 1550, 1100, 1300),
    (_BREAK, 140, 260, 1100, 1300),
)
_FILLS = (
    {"name": _INSIDE, "theta": 20, "Rs": 0.13},
    {"name": _OUTSIDE, "theta": 0, "Rs": 0.04},
    {"name": BLOCK, "lambda": 0.5},
    {"name": WOOL, "lambda": 0.035},
    {"name": BRICK, "lambda": 1.1},
    {"name": SLAB, "lambda": 1.7},
    {"name": _BREAK, "lambda": 0.12},
)
_FLANK = {"name": Text("Wall"), "U": 0.2525, "l": 2.4}


class Tables(NamedTuple):
    regions: Value
    fills: Value
    flanks: Value


def write(regions: Page, fills: Page, picture: Picture) -> Tables:
    return Tables(_regions(regions, picture), _fills(fills), _flanks(fills))


def _regions(page: Page, picture: Picture) -> Value:
    keys = ("fill", "x1", "x2", "y1", "y2", "z1", "z2")
    title = column_title(REGIONS, "fill", page.book.language)
    fields = [
        Field("fill", title, width=28, choices="fill_names", strict=False),
        *(Field(key, key, "mm", 10) for key in keys[1:]),
    ]
    grid = Ruled(page, 3, fields, 40, [dict(zip(keys, row, strict=False)) for row in _REGIONS])
    page.widths(2, 72, first=8)
    how = Text(
        "One rectangle a row; later rows paint over earlier ones. A face that touches no "
        "environment is adiabatic. Give z only in a 3-D model. The picture shows the whole outline "
        "of the first {count} rows, seen along z.",
        count=MOST_REGIONS,
    )
    page.note("A2:I2", Text("{first} {second}", first=how, second=MORE_ROWS))
    page.name("regions_below", grid.below)
    page.sheet.page_setup.fitToHeight = 1
    plots.place(page, picture.chart(), "I4:I31")
    return grid.as_table("regions", Text("Regions"), from_top=True)


def _fills(page: Page) -> Value:
    book, language = page.book, page.book.language
    fields = [
        Field("name", column_title(FILLS, "name", language), width=30),
        Field("lambda", "λ", "W/(m·K)", 15, 3),
        Field("theta", "θ", "°C", 12, 1),
        Field("Rs", "R_s", "m²·K/W", 14, 2),
        Field(
            "material",
            column_title(FILLS, "material", language),
            width=44,
            choices=book.choices("fill_material", material_names(language)),
            strict=False,
            wrap=True,
        ),
        Field("density", "ρ", "kg/m³", 12, 0),
        Field(
            "exposure",
            column_title(FILLS, "exposure", language),
            width=15,
            choices=book.choices("exposure", EXPOSURE),
        ),
    ]
    grid = Ruled(page, 3, fields, 18, _FILLS, freeze=False)
    page.freeze("A2")
    how = Text("A solid has λ, or a default material. An environment has θ and R_s.")
    page.note("A2:G2", Text("{first} {second}", first=how, second=MORE_ROWS))
    page.name("fill_names", f"A{grid.first}:A{grid.closing}")
    return grid.as_table("fills", Text("Fills"), from_top=True)


def _flanks(page: Page) -> Value:
    page.section("A24:G24", Text("Flanks"))
    fields = [
        Field("name", column_title(FLANKS, "name", page.book.language), width=30),
        Field("U", "U", "W/(m²·K)", 15, 4),
        Field("l", "l", "m", 12, 3),
        Field("A", "A", "m²", 14, 3),
        Field("psi", "Ψ", "W/(m·K)", 44, 3),
    ]
    grid = Ruled(page, 26, fields, 6, [_FLANK], freeze=False)
    page.note(
        "A25:G25",
        Text(
            "The elements beside the node, on external dimensions. In 2-D give U and l. In 3-D "
            "give U and A for an element, and Ψ and l for a linear node."
        ),
    )
    page.name("flanks_below", grid.below)
    return grid.as_table("flanks", Text("Flanks"))
