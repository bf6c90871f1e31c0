"""The parametric details by name: how each is drawn, and what a menu shows of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from drtcalc.bridges.details import corners, decks, facades, foundations, openings, points, roofs
from drtcalc.bridges.details.drawing import Drawn
from drtcalc.catalog import find
from drtcalc.inputs import Keyword
from drtcalc.messages import LANGUAGES, Text
from drtcalc.opaque.reading import LAYERS


@dataclass(frozen=True)
class Detail:
    name: str  # of its function
    draw: Callable[..., Drawn]  # takes the arguments of that function, in the same order
    label: Text
    size: str = ""  # the argument that is its main dimension
    usual: Mapping[str, float] = field(default_factory=dict)  # for those that a node leaves blank

    @property
    def tables(self) -> tuple[str, ...]:
        """Its arguments that are layer tables."""
        return tuple(each.name for each in find(self.name).parameters if each.kind is LAYERS)

    @property
    def other(self) -> str | None:
        """What it joins other than a façade: a "roof", "floor", "wall" or floor on the "ground"."""
        if self.name in ("psi_ground_floor", "psi_threshold"):
            return "ground"
        other = next((name for name in self.tables if name != "wall"), None)
        return {"party": "wall", "ceiling": "roof"}.get(other or "", other)

    @property
    def size_label(self) -> Text | None:
        parameters = find(self.name).parameters
        return next((Text(each.help) for each in parameters if each.name == self.size), None)


# The usual setback depends on the wall.
_FRAME = {"U_f": 1.6, "a": 0.07, "b_f": 0.11}
_DEPTH, _SLOPE = {"depth": 0.8}, {"slope": 35.0}
_BLADE = {"length": 0.15, "height": 0.1, "thickness": 0.005}

_DETAILS = (
    Detail(
        "psi_ground_floor",
        foundations.ground_floor,
        Text("Foundation of a floor on the ground"),
        "depth",
        _DEPTH,
    ),
    Detail(
        "psi_crawl_space",
        foundations.crawl_space,
        Text("Foundation over a crawl space"),
        "depth",
        _DEPTH,
    ),
    Detail("psi_threshold", foundations.threshold, Text("Door threshold"), "setback", _FRAME),
    Detail("psi_corner", corners.corner, Text("Outside corner")),
    Detail("psi_inside_corner", corners.inside_corner, Text("Inside corner")),
    Detail("psi_jamb", openings.jamb, Text("Window jamb"), "setback", _FRAME),
    Detail("psi_lintel", openings.lintel, Text("Window lintel"), "setback", _FRAME),
    Detail("psi_sill", openings.sill, Text("Window sill"), "setback", _FRAME),
    Detail("psi_floor_edge", facades.floor_edge, Text("Floor edge"), "bearing"),
    Detail("psi_party_wall", corners.party_wall, Text("Party wall at the façade"), "penetration"),
    Detail("psi_balcony", facades.balcony, Text("Balcony"), "projection", {"projection": 1.5}),
    Detail("psi_exposed_floor", decks.exposed_floor, Text("Edge of a floor over outside air")),
    Detail("psi_masonry_support", facades.masonry_support, Text("Masonry support"), "height"),
    Detail("psi_eaves", roofs.eaves, Text("Eaves"), "slope", _SLOPE),
    Detail("psi_attic_eaves", decks.attic_eaves, Text("Eaves at an attic floor"), "slope", _SLOPE),
    Detail("psi_verge", roofs.verge, Text("Verge"), "cover"),
    Detail("psi_ridge", roofs.ridge, Text("Ridge"), "slope", _SLOPE),
    Detail("psi_party_roof", roofs.party_roof, Text("Party wall at the roof"), "cover"),
    Detail("psi_parapet", decks.parapet, Text("Parapet"), "height", {"height": 0.3}),
    Detail(
        "psi_overhang",
        decks.overhang,
        Text("Flat roof edge or canopy"),
        "projection",
        {"projection": 0.6},
    ),
    Detail("psi_roof_wall", decks.roof_wall, Text("Low roof against a wall")),
    Detail("chi_bracket", points.bracket, Text("Metal bracket, 3-D"), "length", _BLADE),
    Detail("chi_column", points.column, Text("Column under a floor, 3-D"), "width", {"width": 0.3}),
)
DETAILS = {each.name: each for each in _DETAILS}


class _Labelled(Keyword):
    """A detail by the name of its function, or by its label in any language."""

    def __init__(self) -> None:
        self._source = lambda: (
            (name, [*(each.label.render(language) for language in LANGUAGES), name])
            for name, each in DETAILS.items()
        )


DETAIL = _Labelled()


def draw(name: str, *args: Any, **kwargs: Any) -> Drawn:
    """The detail that the function `name` would solve for these arguments."""
    entry = find(name)
    cells = zip(entry.parameters, entry.bind(args, kwargs), strict=True)
    return DETAILS[name].draw(*(parameter.read(cell) for parameter, cell in cells))
