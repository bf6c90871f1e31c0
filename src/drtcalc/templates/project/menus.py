"""The drop-down lists: words in the user's language, and the keys that formulas go by."""

from collections.abc import Iterable, Iterator, Mapping

from drtcalc import tables
from drtcalc.bridges.functions.kinds import DETAIL
from drtcalc.building.keywords import FACES, KIND, REGION, STATE, USE, WORKS
from drtcalc.building.node_values import NODE_TYPE, OPTION
from drtcalc.ground.quantities import EDGE
from drtcalc.ground.reduction import SPACE
from drtcalc.inputs import Flag, Keyword
from drtcalc.materials import library
from drtcalc.materials.defaults import EXPOSURE
from drtcalc.messages import Labels, Text
from drtcalc.opaque.reading import CORRECTION, FASTENERS, VENTILATION
from drtcalc.opaque.tapered import SHAPE
from drtcalc.project.entries import AIR
from drtcalc.templates.kit import Binder, quote


def _label(keyword: Keyword, key: str) -> Text:
    return Labels.by(lambda language: keyword.label(key, language))


class Menu:
    """An `open` menu stands beside names of the user's own. `keyword` may know more keys."""

    def __init__(
        self,
        name: str,
        labels: Mapping[str, Text],
        keyword: Keyword | None = None,
        *,
        open: bool = False,
    ) -> None:
        self.name, self.labels, self.keyword, self.open = name, labels, keyword, open

    @classmethod
    def of(cls, name: str, keyword: Keyword, keys: Iterable[str] = ()) -> "Menu":
        return cls(name, {key: _label(keyword, key) for key in keys or keyword.spellings}, keyword)

    def label(self, key: str) -> Text | str:
        if key in self.labels:
            return self.labels[key]
        return _label(self.keyword, key) if self.keyword and key in self.keyword.spellings else key

    def offer(self, book: Binder) -> str:
        """Put the list in the workbook, with its keys beside it, and give its name."""
        name = book.choices(self.name, self.labels.values())
        book.choices(f"{self.name}_keys", self.labels)
        return name

    def pick(self, cell: str, answers: Iterable[str] = ()) -> str:
        """A formula for the key of the word in a cell, or for its answer; "" for any other word."""
        literals = ",".join(map(quote, answers or self.labels))
        return f'IFERROR(CHOOSE(MATCH({cell},list_{self.name},0),{literals}),"")'


def _frames() -> Iterator[tuple[str, Text]]:
    """The default frames of annex D. A key ends in the size or number that its table goes by."""
    for row in tables.load("D.3").rows:
        if chambers := int(row["chambers"] or 0):
            yield f"PVC {chambers}", Text("PVC, {n} chambers", n=chambers)
    yield "PUR", Text("PUR")
    for wood in (1, 2, 3):
        for d in (int(row["d_f"]) for row in tables.load("D.1").rows):
            yield f"wood {wood} {d}", Text("Wood type {n}, {d} mm", n=wood, d=d)
    yield "metal 0", Text("Metal, no break")
    for d in (int(row["d"]) for row in tables.load("D.2").rows):
        yield f"metal {d}", Text("Metal, break {d} mm", d=d)


def _materials() -> dict[str, Text]:
    return {AIR.key: Text("Air layer")} | {key: Labels(labels) for key, labels in library.menu()}


_UNLIMITED = ("floor", "glazing", "wall between units")  # they have no row of their own
MATERIALS = Menu("default_materials", _materials(), open=True)
FRAMES = Menu("frame", dict(_frames()))
REGIONS = Menu.of("region", REGION)
USES = Menu.of("use", USE, (key for key in USE.spellings if key not in WORKS.spellings))
NATURES = Menu.of("works", WORKS)
STATES = Menu.of("state", STATE)
OPTIONS = Menu.of("option", OPTION)
YES_NO = Menu.of("yes_no", Flag.WORDS)
EXPOSURES = Menu("exposure", {key: Text("{key}", key=key) for key in EXPOSURE.spellings})
VENTILATIONS = Menu.of("ventilation", VENTILATION, ("unventilated", "well ventilated"))
TIES = Menu.of("fasteners", FASTENERS)
CORRECTIONS = Menu.of("correction", CORRECTION)
SHAPES = Menu.of("shape", SHAPE)
SURROUNDINGS = Menu.of("faces", FACES, ("outside", "unheated", "heated"))
EDGES = Menu.of("edge", EDGE, ("horizontal", "vertical"))
SPACES = Menu.of("space", SPACE)
AIRTIGHTNESS = Menu.of("airtightness", Keyword.from_table("6"))
NODE_TYPES = Menu.of("node", NODE_TYPE)
DETAILS = Menu.of("detail", DETAIL)
LINKS = Menu.of("link", Keyword.from_table("psi_default"))
POINTS = Menu.of("point", Keyword.from_table("chi_default"))
GLAZINGS = Menu.of("glazing", Keyword.from_table("glazing"))
LIMITED = Menu.of("limited", KIND, (key for key in KIND.spellings if key not in _UNLIMITED))
OPENINGS = Menu(
    "opening",
    {
        **Menu.of("", KIND, ("window", "door", "curtain wall", "glass blocks")).labels,
        "rooflight": Text("Plastic rooflight"),
        "roof window": Text("Roof window under 60°"),
    },
)
SHUTTER_CLASSES = [int(row["class"]) for row in tables.load("3").rows]

SPACERS = Menu("spacer", {"normal": Text("normal spacer"), "improved": Text("warm edge")})
OPAQUE = Menu(
    "opaque",
    {
        "wall": Text("Wall"),
        "roof": Text("Roof under 60°, or ceiling"),
        "steep roof": Text("Roof of 60° or more"),
        "floor": Text("Floor"),
        "wall between units": Text("Wall between units"),
        "floor between units": Text("Floor between units"),
        "boundary wall": Text("Boundary wall, no neighbour yet"),
    },
)
SITUATIONS = Menu(
    "situation",
    {
        "slab": Text("Floor on the ground, simplified"),
        "slab F": Text("Floor on the ground, detailed"),
        "over crawl space": Text("Floor over a crawl space, simplified"),
        "over crawl space F": Text("Floor over a crawl space, detailed"),
        "over cellar": Text("Floor over a cellar, simplified"),
        "over cellar F": Text("Floor over a cellar, detailed"),
        "basement floor F": Text("Floor of a heated basement, detailed"),
        "buried wall": Text("Buried wall, simplified"),
        "buried wall F": Text("Buried wall, detailed"),
        "wall to crawl space": Text("Wall to a crawl space"),
        "wall to cellar": Text("Wall to a cellar"),
    },
)
METHODS = Menu(
    "method",
    {
        "declared": Text("Declared U"),
        "size": Text("By size"),
        "areas": Text("By areas (Eq. 19)"),
        "module": Text("Curtain wall (Eq. 30)"),
        "simplified": Text("Simplified (§8.5)"),
        "door": Text("Default door"),
        "insulated door": Text("Default insulated door"),
        "metal door": Text("Default metal door"),
        "insulated metal door": Text("Default insulated metal door"),
    },
)
