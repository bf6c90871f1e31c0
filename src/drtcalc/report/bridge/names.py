"""The names that drtcalc itself gives to fills and flanks, in the language of the report."""

import re

from drtcalc.bridges.frames.settings import CORNER
from drtcalc.messages import Text

_OURS = {
    "inside": Text("inside air"),
    "outside": Text("outside air"),
    "upward flow": Text("upward flow"),
    "downward flow": Text("downward flow"),
    "wall": Text("Wall"),
    "roof": Text("Roof"),
    "floor": Text("Floor"),
    "frame": Text("Frame"),
    "foundation": Text("Foundation"),
    "soil": Text("Soil"),
    "crawl space": Text("Crawl space"),
    "thermal break": Text("Thermal break"),
    "added insulation": Text("Added insulation"),
    "reveal lining": Text("Reveal lining"),
    "lintel": Text("Window lintel"),
    "sill": Text("Window sill"),
    "bracket": Text("Bracket"),
    "pad": Text("Insulating pad"),
    "party wall": Text("Party wall"),
    "ceiling": Text("Attic floor"),
    "timber": Text("Timbers"),
    "joist ends": Text("Joist ends"),
    "outer leaf": Text("Outer leaf"),
    "steel angle": Text("Steel angle"),
    "beam": Text("Beam"),
    "column": Text("Pillar"),
}
_LAYER = re.compile(
    r"((?:(?:timber|joist ends), )?(?:(?:party )?wall|roof|floor|ceiling))( \d+(?:: .*)?)"
)


def shown(name: str, language: str) -> str:
    """`wall 2: brick` and `inside, roof` are translated; any other name stays as it is."""
    if name.endswith(CORNER):
        air = shown(name.removesuffix(CORNER), language)
        return Text("{name}, in corners", name=air).render(language)
    if layer := _LAYER.fullmatch(name):
        return shown(layer[1], language) + layer[2]
    parts = name.strip().split(", ")  # those of an auxiliary model start with a space
    if all(part in _OURS for part in parts):
        return ", ".join(_OURS[part].render(language).lower() for part in parts)
    return name


def within(text: Text, language: str) -> Text:
    """A message about a parametric detail, with the names of its parts translated."""

    def worded(key: str, value: object) -> object:
        if isinstance(value, list):
            return [worded(key, each) for each in value]
        if type(value) is Text:
            return within(value, language)
        is_name = isinstance(value, str) and key in ("name", "names", "place")
        return shown(str(value), language) if is_name else value

    if type(text) is not Text:
        return text
    return Text(text.template, **{key: worded(key, value) for key, value in text.values.items()})


def in_quantity(quantity: str | Text, language: str) -> str:
    """Of a step: `U (roof)`, `flank wall`, or the name of a fill."""
    if isinstance(quantity, Text):
        return within(quantity, language).render(language)
    if symbol := re.fullmatch(r"(\w+) \((.*)\)", quantity):
        return f"{symbol[1]} ({shown(symbol[2], language)})"
    return shown(quantity, language)
