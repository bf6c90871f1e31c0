"""The columns that every plain layer table has."""

from drtcalc.materials import library
from drtcalc.messages import Text
from drtcalc.opaque.reading import LAYERS
from drtcalc.templates.kit.binder import Binder
from drtcalc.templates.kit.grid import Field
from drtcalc.templates.kit.ruled import column_title

AIR_LAYER = Text("Air layer")


def material_names(language: str) -> list[str]:
    """Every default material, by the shortest label that still finds it."""
    names = []
    for material in library.materials().values():
        label = material.labels[language]
        short = label.partition(" - ")[0]
        names.append(short if library.lookup(short) is material else label)
    return sorted(names, key=str.casefold)


def layer_fields(book: Binder, width: float) -> list[Field]:
    materials = book.choices("material", [AIR_LAYER, *material_names(book.language)])
    title = column_title(LAYERS, "material", book.language)
    density = Text("Only for a default brick, block or concrete, whose λ depends on it.")
    return [
        Field("material", title, width=width, choices=materials, strict=False, wrap=True),
        Field("d", "d", "mm", 11),
        Field("lambda", "λ", "W/(m·K)", 12, 3),
        Field("R", "R", "m²·K/W", 12, 2),
        Field("density", "ρ", "kg/m³", 11, 0, hint=density),
    ]


def stud_fields(book: Binder) -> list[Field]:
    title = column_title(LAYERS, "fraction", book.language)
    share = Text("Share of studs or joints in the layer. Their λ goes in the next column.")
    return [
        Field("fraction", title, width=11, digits="0%", hint=share),
        Field("lambda_2", "λ_2", "W/(m·K)", 11, 3),
    ]
