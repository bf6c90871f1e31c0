"""A window or a curtain wall module as a table of areas and edges."""

from collections.abc import Sequence

from drtcalc.messages import Text
from drtcalc.templates.kit import Book, Call, Field, Page
from drtcalc.templates.kit.form import Form, Value
from drtcalc.templates.kit.ruled import MORE_ROWS, Ruled, column_title
from drtcalc.windows.part_table import PARTS
from drtcalc.windows.quantities import PSI_UNIT, U_UNIT

CAPACITY = 30

_KEYS = ("name", "count", "A", "U", "l", "psi")
_WINDOW = (
    (Text("Coated double glazing"), 2, 0.5, 1.1, 3.0, 0.08),
    (Text("Frame"), 1, 0.6, 1.6, None, None),
    (Text("Panel"), 1, 0.3, 0.9, 2.6, 0),
    (Text("Ventilation grille"), 1, 0.09, 6.0, None, None),
)
# 1.20 × 3.30 m between the axes of members 50 mm wide: glazing 2.10 m high over a panel.
_MODULE = (
    (Text("Coated double glazing"), 1, 2.415, 1.1, 6.5, 0.11),
    (Text("Panel"), 1, 1.265, 0.35, 4.5, 0.18),
    (Text("Half a mullion"), 2, 0.0825, 1.9, None, None),
    (Text("Transom"), 2, 0.0575, 1.9, None, None),
)


def _write(
    page: Page, name: str, function: str, symbol: str, how: Text, rows: Sequence[Sequence[object]]
) -> None:
    book, used = page.book, "COUNTA({name}:{psi})>0"
    lacking = Text("Give A with U, or l with Ψ, or all four.")
    paired = "AND(COUNTA({A},{U})<>1,COUNTA({l},{psi})<>1,COUNTA({A}:{psi})>0)"
    loss = "IF(ISBLANK({count}),1,{count})*({A}*{U}+{l}*{psi})"
    fields = [
        Field("name", column_title(PARTS, "name", book.language), width=34, wrap=True),
        Field("count", column_title(PARTS, "count", book.language), width=12),
        Field("A", "A", "m²", 12, 4),
        Field("U", "U", U_UNIT, 14, 2),
        Field("l", "l", "m", 12, 3),
        Field("psi", "Ψ", PSI_UNIT, 14, 3),
        Field("H", "H", "W/K", 12, 3, f'IF({paired},IFERROR({loss},""),"")'),
        Field(
            "message",
            Text("Message"),
            width=48,
            role="message",
            formula=f'IF(AND({used},NOT({paired})),{book.quote(lacking)},"")',
        ),
    ]
    grid = Ruled(page, 5, fields, CAPACITY, [dict(zip(_KEYS, row, strict=True)) for row in rows])
    page.note("A2:H2", Text("{first} {second}", first=how, second=MORE_ROWS))
    page.colour(grid.cells("H", "message"), grid.fill('{message}<>""', grid.first), "bad")
    table = grid.as_table(f"{name}_parts", Text("Components"))

    # The functions would pass over a row that has a name and no size.
    empty = f"ISBLANK({grid.whole('A')})*ISBLANK({grid.whole('l')})"
    page.message("A4:H4", grid.fault(empty, lacking), name=f"{name}_fault")
    page.colour("A4:H4", '$A$4<>""', "bad")
    sound = Value("", f'{name}_fault=""', "FALSE", Text(""))
    Form(page, 3, ("A", "B", "C:H")).answer(
        f"{name}_U", symbol, U_UNIT, Call(function, table), [table, sound], key=True
    )


def write_window(book: Book) -> None:
    page = book.page(Text("Window by parts"), title=Text("A window or door by its parts"))
    how = Text(
        "One row for each glazing, frame, panel or grille, with its area and U, and with the "
        "length and Ψ of its edge (DRT Eq. 19). The count multiplies the whole row."
    )
    _write(page, "composed", "Uw_parts", "U_w", how, _WINDOW)


def write_module(book: Book) -> None:
    page = book.page(Text("Curtain wall"), title=Text("A curtain wall module"))
    how = Text(
        "One row for each glazing, panel, frame, mullion and transom of one module, from axis to "
        "axis (DRT §10.4). The count multiplies the whole row. The next sheet gives default values."
    )
    _write(page, "module", "Ucw", "U_cw", how, _MODULE)
