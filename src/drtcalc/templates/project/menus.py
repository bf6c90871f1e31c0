"""The drop-down lists: words in the user's language, and the keys that formulas go by."""

from collections.abc import Iterable, Mapping

from drtcalc import tables
from drtcalc.building.keywords import FACES, KIND, REGION, USE
from drtcalc.building.node_values import NODE_TYPE, OPTION
from drtcalc.ground.quantities import EDGE
from drtcalc.ground.reduction import SPACE
from drtcalc.inputs import Flag, Keyword
from drtcalc.materials import library
from drtcalc.messages import LANGUAGES, Labels, Text
from drtcalc.opaque.reading import CORRECTION, FASTENERS, VENTILATION
from drtcalc.templates.kit import Book, quote


class Menu:
    def __init__(self, name: str, labels: Mapping[str, Text]) -> None:
        self.name, self.labels = name, labels

    @classmethod
    def of(cls, name: str, keyword: Keyword, keys: Iterable[str] = ()) -> "Menu":
        return cls(
            name,
            {
                key: Labels({language: keyword.label(key, language) for language in LANGUAGES})
                for key in keys or keyword.spellings
            },
        )

    def __getitem__(self, key: str) -> Text:
        return self.labels[key]

    def offer(self, book: Book) -> str:
        """Put the list in the workbook, and give its name."""
        return book.choices(self.name, self.labels.values())

    def pick(self, cell: str, answers: Iterable[str] = ()) -> str:
        """A formula for the key of the word in a cell, or for its answer; "" for any other word."""
        literals = ",".join(map(quote, answers or self.labels))
        return f'IFERROR(CHOOSE(MATCH({cell},list_{self.name},0),{literals}),"")'


def default_material(key: str) -> Text:
    return Labels(library.materials()[key].labels)


AIR = Text("Air layer")

REGIONS = Menu.of("region", REGION)
USES = Menu.of("use", USE)
OPTIONS = Menu.of("option", OPTION)
YES_NO = Menu.of("yes_no", Flag.WORDS)
VENTILATIONS = Menu.of("ventilation", VENTILATION, ("unventilated", "well ventilated"))
TIES = Menu.of("fasteners", FASTENERS, ("wall ties",))
CORRECTIONS = Menu.of("correction", CORRECTION, (k for k in CORRECTION.spellings if k != "none"))
SURROUNDINGS = Menu.of("faces", FACES, ("outside", "unheated", "heated"))
EDGES = Menu.of("edge", EDGE, ("horizontal", "vertical"))
SPACES = Menu.of("space", SPACE)
AIRTIGHTNESS = Menu.of("airtightness", Keyword.from_table("6"))
NODE_TYPES = Menu.of("node", NODE_TYPE)
LINKS = Menu.of("link", Keyword.from_table("psi_default"))
POINTS = Menu.of("point", Keyword.from_table("chi_default"))
GLAZINGS = Menu.of("glazing", Keyword.from_table("glazing"))
LIMITED = Menu.of("limited", KIND, (k for k in KIND.spellings if k not in ("floor", "glazing")))
OPENINGS = Menu(
    "opening",
    {
        **Menu.of("", KIND, ("window", "door", "curtain wall", "glass blocks", "rooflight")).labels,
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
        "size": Text("By size, one pane"),
        "areas": Text("By areas (Eq. 19)"),
        "simplified": Text("Simplified (§8.5)"),
        "door": Text("Default door"),
        "insulated door": Text("Default insulated door"),
        "metal door": Text("Default metal door"),
        "insulated metal door": Text("Default insulated metal door"),
    },
)
