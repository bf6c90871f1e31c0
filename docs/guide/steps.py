"""What the guide has its reader type, and what the screen then shows.

The pictures are taken from these steps, and tests/test_guide.py holds the three texts, the
equations and the workbooks to them. They start from the bungalow of a new project.

A cell is a defined name, an address on the first sheet, or "table row field"; a layer is
"table block layer field". Rows count from 0.
"""

import re
from typing import NamedTuple


class Words(NamedTuple):
    en: str
    fr: str
    nl: str


class Strip(NamedTuple):
    """A part of the screen. A sheet is wider than a page, so a picture stacks several."""

    first: str
    last: str
    above: int = 0  # rows
    below: int = 0
    before: int = 0  # columns


class Step(NamedTuple):
    name: str
    types: dict[str, Words | str | float | None]  # None empties the cell
    shows: dict[str, Words | str]  # a number as it is printed, or the words that a cell opens with
    picture: tuple[Strip, ...] = ()
    menu: str | None = None  # the entry of the DRT menu to choose; "" only opens the menu
    own_sheet: bool = False
    undone: bool = False  # before the next step
    installed: bool = False  # the standalone workbook cannot do it


def say(value, language):
    return getattr(value, language) if isinstance(value, Words) else value


def address(places, cell):
    """`places` is a `support.project_cells.Places`."""
    if re.fullmatch(r"[A-Z]\d+", cell):
        return cell
    if " " not in cell:
        return places[cell]
    table, *numbers, field = (int(part) if part.isdigit() else part for part in cell.split())
    if len(numbers) == 2:
        return places.layer(table, *numbers, field)
    if table not in ("constructions", "ground"):
        return places.row(table, *numbers, field)
    if field == "U":  # the result, not the input of that name
        row = re.search(r"\d+$", places.block(table, *numbers, "name"))[0]
        return re.sub(r"\d+$", row, places[f"shown_{table}_head_U"])
    return places.block(table, *numbers, field)


def _row(start, **values):
    return {f"{start} {field.rstrip('_')}": value for field, value in values.items()}


def _grid(*rows):
    return {
        f"{letter}{number}": value
        for number, row in enumerate(rows, 1)
        for letter, value in zip("ABC", row, strict=False)
    }


def _block(number, layers):
    start = f"constructions {number}"
    return (
        Strip(f"{start} name", f"{start} {layers - 1} exposure", above=1),
        Strip(f"{start} thickness", f"{start} mm", above=1, below=1),
    )


def _table(name, last_row, *spans):
    return tuple(Strip(f"{name} 0 {a}", f"{name} {last_row} {b}", above=1) for a, b in spans)


COMPLIES = Words("Complies", "Conforme", "Voldoet")
FAILS = Words("Fails", "Non conforme", "Voldoet niet")
_EPS = Words("Graphite EPS", "EPS graphité", "Grafiet-EPS")
_WALL = Words("Rendered wall", "Mur crépi", "Crepigevel")
_PLASTER = Words("Plaster", "Plafonnage", "Pleisterwerk")
_BLOCK = Words("Perforated clay block", "Bloc de terre cuite", "Snelbouwsteen")
_RENDER = Words("Render", "Crépi", "Buitenpleister")
_STOREY = Words("Upper floor", "Étage", "Verdieping")
_WINDOW = Words("Bedroom window", "Fenêtre de chambre", "Slaapkamerraam")
_PARAPET = Words("Parapet", "Acrotère", "Dakopstand")
_NODE = _table("nodes", 1, ("name", "options"), ("value", "message"))
_OWN_SHEET = (Strip("A1", "E8"),)

STEPS = (
    Step("start", {}, {"result_K": "27"}, (Strip("A1", "H6"),)),
    Step(
        "product",
        _row("materials 1", name=_EPS, lambda_=0.032),
        {},
        _table("materials", 1, ("name", "source")),
    ),
    Step(
        "wall",
        _row(
            "constructions 4",
            name=_WALL,
            kind=Words("Wall", "Mur", "Muur"),
            faces=Words("outside", "extérieur", "buiten"),
        )
        | _row("constructions 4 0", material=_PLASTER, d=10)
        | _row("constructions 4 1", material=_BLOCK, d=140, density=900)
        | _row("constructions 4 2", material=_EPS, d=100)
        | _row("constructions 4 3", material=_RENDER, d=10),
        _row("constructions 4", U="0.27", U_max="0.24", verdict=FAILS, mm="12"),
        _block(4, layers=4),
    ),
    Step(
        "thicker",
        {"constructions 4 2 d": 160},
        _row("constructions 4", U="0.18", verdict=COMPLIES),
        _block(4, layers=4)[1:],
    ),
    Step(
        "project",
        {"project_volume": 496},
        {},
        (Strip("project_region", "project_option", before=1),),
    ),
    Step(
        "window",
        _row(
            "windows 2",
            name=_WINDOW,
            opening=Words("Window", "Fenêtre", "Venster"),
            method=Words("Declared U", "U déclaré", "Opgegeven U"),
            width=1.2,
            height=1.3,
            declared=1.25,
            U_g=1,
        ),
        {},
        _table("windows", 2, ("name", "U_g")),
    ),
    Step(
        "envelope",
        _row("envelope 6", name=_STOREY, item=_WALL, length=36, height=3)
        | _row("envelope 7", item=_WINDOW, count=4, host=_STOREY),
        {"envelope 6 net": "101.76"},
        (
            *_table("envelope", 7, ("name", "space")),
            *_table("envelope", 7, ("net", "message")),
        ),
    ),
    Step(
        "summary",
        {},
        {"result_K": "25", "result_H_T": "103.8", "verdict_envelope": COMPLIES},
        (Strip("A5", "K23"),),
    ),
    Step(
        "renovation",
        {"project_works": Words("renovation", "rénovation", "renovatie")}
        | {"constructions 0 state": Words("kept", "conservé", "behouden")}
        | _row("constructions 0 2", material=None, d=None, fasteners=None),
        _row("constructions 0", U="1.20", verdict=Words("No limit", "Pas d'exigence", "Geen eis"))
        | {"result_K": "44"},
        _block(0, layers=5),
        undone=True,
    ),
    Step(
        "formula",
        _grid(
            (Words("Material", "Matériau", "Materiaal"), "d [mm]", "λ"),
            (_PLASTER, 10, 0.52),
            (_BLOCK, 140, 0.28),
            (_EPS, 160, 0.032),
            (_RENDER, 10, 1.5),
        )
        | {
            "B7": "=U_layers(A1:C5)",
            "B8": Words(
                '=check_element("wall";"outside";B7;"Wallonia";"01/03/2022")',
                '=check_element("mur";"extérieur";B7;"Wallonie";"01/03/2022";"fr")',
                '=check_element("muur";"buiten";B7;"Vlaanderen";"01/03/2022";"nl")',
            ),
        },
        {"B7": "0.18", "B8": COMPLIES},
        _OWN_SHEET,
        own_sheet=True,
        installed=True,
    ),
    Step("functions", {}, {}, menu="help", own_sheet=True, installed=True),
    Step(
        "node",
        _row(
            "nodes 1",
            name=_PARAPET,
            l=36,
            detail=_PARAPET,
            wall=_WALL,
            other=Words("Flat roof", "Toiture plate", "Plat dak"),
            size=0.4,
        ),
        {"nodes 1 value": "0.12", "nodes 1 message": FAILS, "result_K": "26"},
        _NODE,
        installed=True,
    ),
    Step(
        "break",
        {
            "nodes 1 options": Words(
                "d_break = 0.15; lambda_break = 0.05",
                "d_break = 0,15; lambda_break = 0,05",
                "d_break = 0,15; lambda_break = 0,05",
            )
        },
        {"nodes 1 value": "-0.02", "nodes 1 message": COMPLIES},
        _NODE,
        installed=True,
    ),
    Step("menu", {}, {}, menu="", installed=True),
    Step(
        "explain",
        {"B1": "d [m]"},
        {"B7": Words("#VALUE!", "#VALEUR !", "#WAARDE!")},
        _OWN_SHEET,
        menu="explain",
        own_sheet=True,
        undone=True,
        installed=True,
    ),
    Step(
        "red",
        {"constructions 4 1 d": None},
        {"result_K": ""},
        _block(4, layers=4)[:1],
        undone=True,
    ),
)
