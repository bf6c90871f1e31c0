"""The `tables` template: an index, and a sheet and a named range for each published table."""

import re
from collections.abc import Sequence
from copy import copy
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.worksheet.hyperlink import Hyperlink

from drtcalc import tables
from drtcalc.materials.defaults import DRT_materials
from drtcalc.messages import Text, translate
from drtcalc.templates.kit import Book, Page, heading, style
from drtcalc.templates.kit.form import Form

VERSION = 1

_HEADER = 4  # under the title, the source and the way back
_WIDEST, _NARROWEST_PAGE, _PORTRAIT = 60, 84, 130  # characters
_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_NUMBERED = re.compile(
    r"(?P<text>DRT|NIT 153) ?(?:annex (?P<annex>\w)|(?P<clause>§\S+))?, table (?P<name>\S+)"
)
_KEYWORD_COLUMNS = ("key", "facings")  # English words for formulas; the labels serve as well
# The tables that have no number of their own.
_TABS = {
    "EN673.convection": Text("EN 673 convection"),
    "EN673.emissivity": Text("EN 673 emissivity"),
    "EN673.gases": Text("EN 673 gases"),
    "Uccle": Text("Uccle climate"),
    "chi_default": Text("Default χ"),
    "climate-classes": Text("Climate classes"),
    "elements": Text("Kinds of element"),
    "glazing": Text("Default glazing"),
    "humidity-classes": Text("Humidity classes"),
    "mu": Text("Default μ"),
    "node_options": Text("Options for nodes"),
    "psi_default": Text("Default Ψ"),
    "psi_limit": Text("Limits of Ψ"),
    "vapour-barriers": Text("Vapour barriers"),
}


class _Shown(NamedTuple):
    tab: str
    title: str
    source: str
    range_name: str
    cells: list[list[Any]]
    is_of_DRT: bool


def range_name(table: str) -> str:
    """`A.14a` is `table_A_14a`, in every language."""
    return "table_" + re.sub(r"\W", "_", table)


def build(language: str) -> bytes:
    book = Book("tables", language, version=VERSION, title=Text("Published tables"))
    index = book.page(Text("Index"), (27, 62, 44, 26), title=Text("Published tables"))
    every = [_materials(book), *(_published(book, name) for name in tables.names())]
    every.sort(key=lambda shown: not shown.is_of_DRT)
    for shown in every:
        _write(book, shown, index)
    _write_index(index, every)
    _write_look_up(book)
    return book.finish()


def _source(text: str, language: str) -> str:
    found = _NUMBERED.fullmatch(text)
    if found is None:
        return translate(text, language)
    if found["text"] != "DRT":
        return Text("NIT 153, table {name}", name=found["name"]).render(language)
    place = found["clause"] or Text("annex {letter}", letter=found["annex"])
    return Text("DRT {place}, table {name}", place=place, name=found["name"]).render(language)


def _published(book: Book, name: str) -> _Shown:
    table, language = tables.load(name), book.language
    columns = tuple(column for column in table.columns if column not in _KEYWORD_COLUMNS)
    return _Shown(
        book.say(_TABS.get(name, name)),
        table.title(language),
        _source(table.source, language),
        range_name(name),
        table._replace(columns=columns).display(language),
        table.source.startswith("DRT"),
    )


def _materials(book: Book) -> _Shown:
    header = (
        Text("Material"),
        Text("Table"),
        Text("Condition"),
        heading("λ_Ui", "W/(m·K)"),
        heading("λ_Ue", "W/(m·K)"),
        heading("R_Ui", "m²·K/W"),
    )
    rows = [row[1:] for row in DRT_materials("", book.language)[1:]]
    return _Shown(
        book.say(Text("All materials")),
        book.say(Text("All default materials in one list")),
        book.say(Text("DRT annexes A and B")),
        range_name("materials"),
        [[book.say(text) for text in header], *rows],
        True,
    )


def _typed(value: Any) -> Any:
    if isinstance(value, str) and _DATE.fullmatch(value):
        return date.fromisoformat(value)
    return None if value == "" else value


def _number_format(values: Sequence[Any]) -> int | str | None:
    """As many decimals as the most precise value of the column has."""
    if any(isinstance(value, date) for value in values):
        return "dd/mm/yyyy"
    numbers = [Decimal(str(v)).normalize() for v in values if isinstance(v, int | float)]
    decimals = max((-int(number.as_tuple().exponent) for number in numbers), default=0)
    return "0.000E+00" if decimals > 6 else max(decimals, 0)


def _width(title: str, values: Sequence[Any]) -> float:
    longest = max(len(str(value)) for value in values)
    room_for_filter = max(map(len, title.split())) + 5
    return min(_WIDEST, max(longest + 2, room_for_filter, min(len(title) / 2 + 4, 22), 10))


def _link(page: Page, where: str, text: str, tab: str) -> None:
    cell = page.put(where, text, "text")
    cell.hyperlink = Hyperlink(cell.coordinate, location=f"{quote_sheetname(tab)}!A1")
    font = copy(cell.font)
    font.color, font.u = style.BLUE, "single"
    cell.font = font


def _write(book: Book, shown: _Shown, index: Page) -> None:
    header, *rows = shown.cells
    columns = [[_typed(value) for value in column] for column in zip(*rows, strict=True)]
    widths = [_width(title, column) for title, column in zip(header, columns, strict=True)]
    stretch = max(1, _NARROWEST_PAGE / sum(widths))
    page = book.page(shown.tab, [w * stretch for w in widths], landscape=sum(widths) > _PORTRAIT)
    right, bottom = get_column_letter(len(header)), _HEADER + len(rows)
    page.put(f"A1:{right}1", shown.title, "title", wrap=True)
    about = Text("{source}. Named range: {name}", source=shown.source, name=shown.range_name)
    page.put(f"A2:{right}2", about, "note")
    _link(page, "A3", f"← {index.sheet.title}", index.sheet.title)
    for number, (title, column) in enumerate(zip(header, columns, strict=True), 1):
        letter, digits = get_column_letter(number), _number_format(column)
        is_text = any(isinstance(value, str) and len(value) > 9 for value in column)
        align = "left" if is_text else "center"
        page.put(f"{letter}{_HEADER}", title, "header", align=align)
        for row, value in enumerate(column, _HEADER + 1):
            page.put(f"{letter}{row}", value, "text", digits=digits, align=align)
    page.name(shown.range_name, f"A{_HEADER + 1}:{right}{bottom}")
    page.sheet.auto_filter.ref = f"A{_HEADER}:{right}{bottom}"
    page.sheet.print_title_rows = f"{_HEADER}:{_HEADER}"
    page.freeze(f"A{_HEADER + 1}")


def _write_index(page: Page, every: Sequence[_Shown]) -> None:
    page.note(
        "A2:D2",
        Text(
            "The tables of the DRT come first, then those from other sources. Click a table to go "
            "there. Each named range holds the rows of one table, without the header. This "
            "workbook needs no add-in."
        ),
    )
    titles = Text("Table"), Text("Title"), Text("Source"), Text("Named range")
    for letter, title in zip("ABCD", titles, strict=True):
        page.put(f"{letter}3", title, "header", align="left")
    for row, shown in enumerate(every, 4):
        _link(page, f"A{row}", shown.tab, shown.tab)
        for letter, text in zip("BCD", (shown.title, shown.source, shown.range_name), strict=True):
            page.put(f"{letter}{row}", text, "text")
    page.sheet.auto_filter.ref = f"A3:D{len(every) + 3}"
    page.sheet.print_title_rows = "3:3"
    page.freeze("A4")


def _write_look_up(book: Book) -> None:
    page = book.page(Text("Look-up"), (22, 48, 58), title=Text("A look-up of your own"))
    book.workbook.move_sheet(page.sheet, 2 - len(book.workbook.sheetnames))
    woods = tables.load("D.4")
    names = [row[f"label_{book.language}"] for row in woods.rows]
    form = Form(page, 2)
    form.section(woods.title(book.language))
    example = woods.row("oak")[f"label_{book.language}"]
    wood = form.ask("species", Text("Species"), "", example, choices=book.choices("wood", names))
    for column, name, label, unit, digits in (
        (2, "wood_class", Text("Type"), "", 0),
        (3, "wood_lambda", "λ_U", "W/(m·K)", 2),
    ):
        formula = f"VLOOKUP({wood},{range_name('D.4')},{column},FALSE)"
        words = Text("Formula: =VLOOKUP(B4, table_D_4, {column}, FALSE)", column=column)
        form.answer(name, label, unit, formula, [wood], digits=digits, message=book.quote(words))
