"""The solver's results in a standalone project: values, kept beside what they came from.

A node finds its value by its recipe, or else by its name. It has a doubt once its size, its options
or the layers of its constructions differ from those that are stored, and no value if nothing is.
"""

from typing import Any

from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import get_column_letter, range_boundaries

from drtcalc.messages import Text
from drtcalc.recalc import Calculation
from drtcalc.templates.kit import Binder, Book, Page
from drtcalc.templates.project.sheets.nodes import SOLVED

_RECIPE = ("name", "detail", "wall", "other", "size", "options")  # the columns of nodes_details
_STORED = ("key", *_RECIPE[1:], *SOLVED[1:], "recipe", "edited")
_TABLES = ("constructions_layers", "ground_layers")
_MARKED = NumberFormat(200, '0.000" *"')

EDITED = Text(
    "This value was calculated for other layers, sizes or options. drtcalc convert calculates it "
    "again; or empty the detail, and type a Ψ."
)
NOT_STORED = Text(
    "A standalone project cannot calculate a detail: drtcalc convert does. Or type a Ψ, or pick a "
    "default."
)


def _where(book: Binder, name: str) -> tuple[Any, tuple[int, int, int, int]]:
    ((sheet, cells),) = book.workbook.defined_names[name].destinations
    return book.workbook[sheet], range_boundaries(cells)


def _columns(book: Binder) -> list[int]:
    """Where the parts of a recipe stand in nodes_details, from 1."""
    sheet, (left, top, right, _) = _where(book, "nodes_details")
    header = [sheet.cell(top, column).value for column in range(left, right + 1)]
    return [header.index(name) + 1 for name in _RECIPE]


def _rows(calculation: Calculation | None, name: str) -> list[list[Any]]:
    if calculation is None or (found := calculation.workbook.locate(name)) is None:
        return []
    return [list(row) for row in found[0].rows(found[1])]


def write(book: Book, linked: Calculation | None) -> None:
    page = book.page(Text("Stored details"))
    page.sheet.sheet_state = "hidden"
    solved = {line[0]: line[1:] for line in _rows(linked, "solved_nodes")[1:] if line[0]}
    rows = zip(_rows(linked, "nodes_key"), _rows(linked, "nodes_details"), strict=True)
    name, *recipe = (column - 1 for column in _columns(book))
    nodes = [
        [key, *(row[at] for at in recipe), *solved[row[name]]]
        for (key,), row in rows
        if row[name] in solved
    ]
    _put(page, 2, _STORED, "header")
    last, top = len(nodes) + 3, len(nodes) + 5
    names = dict.fromkeys(node[_STORED.index(c)] for node in nodes for c in ("wall", "other"))
    edited = {}
    for each in filter(None, names):
        edited[each], top = _layers(page, top, each, linked)
    for row, node in enumerate(nodes, 3):
        _put(page, row, node)
        sources = [edited[each] for each in node[2:4] if each]
        page.formula(
            f"{_letter('recipe')}{row}", _recipe(f"{_letter(c)}{row}" for c in _RECIPE[1:])
        )
        page.formula(f"{_letter('edited')}{row}", "+".join(sources or "0"))
    _give_back(page, last)
    _mark(book)


def _letter(column: str) -> str:
    return str(get_column_letter(_STORED.index(column) + 1))


def _recipe(cells: Any) -> str:
    return '&"|"&'.join(cells)


def _put(page: Page, row: int, values: Any, role: Any = "label") -> None:
    for column, value in enumerate(values, 1):
        if value not in (None, ""):
            page.put(f"{get_column_letter(column)}{row}", value, role, wrap=False)


def _layers(page: Page, top: int, name: str, linked: Calculation | None) -> tuple[str, int]:
    """Store a construction. Gives the cell that counts its edits, and the next free row."""
    for table in _TABLES:
        header, *rows = _rows(linked, table)
        at = header.index("construction")
        if own := [(number, row) for number, row in enumerate(rows) if row[at] == name]:
            break
    end, count = get_column_letter(len(header)), get_column_letter(len(header) + 2)
    key, keys = f"{get_column_letter(at + 1)}{top + 1}", f"INDEX({table},0,{at + 1})"
    _put(page, top, header, "header")
    for row, (number, cells) in enumerate(own, top + 1):
        _put(
            page, row, [cell if title else None for title, cell in zip(header, cells, strict=True)]
        )
        now = f"INDEX({table},MATCH({key},{keys},0)+{number - own[0][0]},0)"
        differs = f'(A{top}:{end}{top}<>"")*({now}&""<>A{row}:{end}{row}&"")'
        page.formula(f"{count}{row}", f"IFERROR(SUMPRODUCT({differs}),1)")
    changes = f"SUM({count}{top + 1}:{count}{top + len(own)})" if own else "0"
    page.formula(f"{count}{top}", f"{changes}+ABS(COUNTIF({keys},{key})-{len(own)})")
    return f"{count}{top}", top + len(own) + 2


def _give_back(page: Page, last: int) -> None:
    """In place of the solver's array, a line for each row of the nodes."""
    book, columns = page.book, _columns(page.book)
    sheet, (left, top, right, bottom) = _where(book, "solved_nodes")

    def stored(column: str, at: str = "") -> str:
        cells = page.ref(f"{_letter(column)}2:{_letter(column)}{last}")
        return f"INDEX({cells},{at})" if at else cells

    for row in range(top, bottom + 1):
        n, name, at = row - top + 1, *(f"${get_column_letter(c)}{row}" for c in (left, right + 1))
        recipe = _recipe(f"INDEX(nodes_details,{n},{c})" for c in columns[1:])
        named = f"MATCH(INDEX(nodes_key,{n}),{stored('key')},0)"
        by_name = (
            f"IF({stored('detail', named)}=INDEX(nodes_details,{n},{columns[1]}),{named},NA())"
        )
        by_recipe = f"MATCH({recipe},{stored('recipe')},0)"
        is_edited = f"OR({stored('edited', at)}>0,{stored('recipe', at)}<>{recipe})"
        cells = {c: f'IF({at}=0,"",IF({stored(c, at)}="","",{stored(c, at)}))' for c in SOLVED[1:]}
        cells["refusal"] = (
            f'IF({at}=0,IF({name}="","",{book.quote(NOT_STORED)}),{stored("refusal", at)}&"")'
        )
        cells["doubts"] = (
            f'IF({at}=0,"",IF({is_edited},{book.quote(EDITED)},{stored("doubts", at)}&""))'
        )
        formulas = [
            f'IFERROR(INDEX(nodes_details,{n},{columns[0]})&"","")',
            *cells.values(),
            f'IF({name}="",0,IFERROR({by_recipe},IFERROR({by_name},0)))',
        ]
        for column, formula in enumerate(formulas, left):
            sheet.cell(row, column).value = "=" + formula if n > 1 else None


def _mark(book: Book) -> None:
    sheet, (column, top, _, bottom) = _where(book, "shown_nodes_value")
    has_detail = get_column_letter(_where(book, "nodes_has_detail")[1][0])
    look = DifferentialStyle(font=Font(italic=True), numFmt=_MARKED)
    letter = get_column_letter(column)
    rule = Rule("expression", dxf=look, formula=[f"${has_detail}{top}=1"])
    sheet.conditional_formatting.add(f"{letter}{top}:{letter}{bottom}", rule)
    sheet["A2"].value += " " + book.say(
        Text("* marks a value that drtcalc calculated and stored: it does not follow your edits.")
    )
