"""What stands around the inputs of a sheet: the lines above them, and the rows kept in reserve.

No program can be told to print only the rows that are filled. So the rows beyond the first free
one are blanked by a conditional format, and those beyond the last page in use are folded away.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from openpyxl.formatting.rule import Rule
from openpyxl.styles import Font, PatternFill
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat
from openpyxl.utils import absolute_coordinate

from drtcalc.messages import Text
from drtcalc.templates.kit import Page, style
from drtcalc.templates.project.layout.columns import Input
from drtcalc.templates.project.menus import Menu

TOP = 4  # under the title, the instructions and the sheet's first fault
_WARNING_FORMAT = 300  # a number that no format of a cell has
_PAPER = (770, 520)  # points within the margins of A4 on its side
_PAGES_UNFOLDED = (1, 1, 2)  # by each click on a +; the last click opens the rest
FOLDS = len(_PAGES_UNFOLDED)


class Watched(NamedTuple):
    """A sheet whose faults withhold K.

    It defines NAME_flag, NAME_title and NAME_fault; if it `doubts`, NAME_doubted and NAME_doubt.
    """

    name: str
    page: Page
    strays: Sequence[tuple[str, Text]]  # a formula for a row's number or 0, and its fault
    words: Mapping[str, Menu]  # by the end of each input's defined name
    doubts: bool


def introduce(page: Page, last: str, instructions: Text) -> None:
    """The K-level beside the title, how to fill the sheet in, and room for its first fault."""
    page.formula(f"{last}1", "shown_K", "title", align="right")
    page.put(f"A2:{last}2", instructions, "note")
    page.put(f"A3:{last}3", None, "note")
    page.sheet.row_dimensions[3].height = 25
    page.sheet.page_margins.top, page.sheet.page_margins.bottom = 0.4, 0.6


def colour_input(page: Page, where: str, field: Input, cell: Mapping[str, str]) -> None:
    """`cell` gives the hidden cells `red` and `amber`, and the test `idle`, of the first row."""
    page.colour(where, field.is_among(cell["red"]), "bad_input")
    if "amber" in cell:
        page.colour(where, field.is_among(cell["amber"]), "doubt_input")
    if field.idle:
        page.colour(where, cell["idle"], "idle")


def fold_columns(
    page: Page, fields: Sequence[Input], letters: Mapping[str, str], used: set[str]
) -> None:
    """Each run of folded columns gets a +, and is closed unless one of them is `used`."""
    run: list[Input] = []
    for field in (*fields, None):
        if field is not None and field.folded:
            run.append(field)
        elif run:
            is_used = any(each.key in used for each in run)
            page.fold([letters[each.key] for each in run], closed=not is_used)
            run = []


def fold_rows(page: Page, first: int, last: int, per_page: int) -> None:
    """Hide these rows in nested groups, so that each + opens some and shows the next +.

    Calc takes a group for closed only if it has a row of its own under it, so each group ends a row
    before the one around it.
    """
    rows, level = page.sheet.row_dimensions, 0
    for pages in (*_PAGES_UNFOLDED, 0):
        if first > last:
            break
        level += 1
        for row in range(first, last + 1):
            rows[row].hidden, rows[row].outlineLevel = True, level
        rows[last + 1].collapsed = True
        first, last = first + pages * per_page, last - 1
    page.sheet.sheet_format.outlineLevelRow = level


def offer_more(page: Page, where: str, text: Text, taken: str, **how: Any) -> None:
    """The line under the folded rows. It gives a warning while one that is `taken` is hidden.

    A paste can fill such rows, which count, but are not printed. Only a conditional format asks
    what is hidden, so that no value depends on it.
    """
    page.put(where, text, "closing", **how)
    ink, paper = style.TONES["doubt_input"]
    warning = page.book.quote(Text("Filled rows are hidden: click the + on the left."))
    look = DifferentialStyle(
        font=Font(color=ink, bold=True),
        fill=PatternFill(bgColor=paper),
        numFmt=NumberFormat(_WARNING_FORMAT, f";;;{warning}"),
    )
    cells = absolute_coordinate(taken)
    rule = Rule("expression", dxf=look, formula=[f"SUBTOTAL(102,{cells})<COUNT({cells})"])
    page.sheet.conditional_formatting.add(where.partition(":")[0], rule)


def page_height(page: Page) -> float:
    """In points of the sheet, which is scaled to the width of A4 on its side."""
    shown = (column for column in page.sheet.column_dimensions.values() if not column.hidden)
    width = sum(column.width for column in shown) * style.POINTS_PER_CHARACTER
    return float(_PAPER[1] * max(1, width / _PAPER[0]))


def overwritten(page: Page, name: str, marker: str, results: Sequence[str] = ()) -> str:
    """A formula for the number of a row with a value pasted over a formula, or 0.

    `marker` has a formula in each row that counts. Each range begins with a header.
    """
    used = f"{name}_used"
    columns = {used: marker} | {f"{name}_shown_{n}": cells for n, cells in enumerate(results, 1)}
    for label, cells in columns.items():
        page.name(label, cells)
    intact = "*".join(f"_xlfn.ISFORMULA({label})" for label in columns)
    rows = f"(ROW({used})>MIN(ROW({used})))*ROW({used})"
    found = f"SUMPRODUCT(MAX((1-ISBLANK({used}))*(1-{intact})*{rows}))"
    # Some programs, such as IronCalc, would look at the header alone.
    return f"IF(SUMPRODUCT(1+ISERROR({used}))>1,{found},0)"
