"""One sheet of a template."""

import math
from collections.abc import Sequence
from copy import copy
from typing import Any

from openpyxl.cell import Cell, MergedCell
from openpyxl.formatting.rule import FormulaRule
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import (
    absolute_coordinate,
    column_index_from_string,
    get_column_letter,
    quote_sheetname,
    range_boundaries,
)
from openpyxl.worksheet.cell_range import CellRange
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc.xlsx.writing import xml_text
from drtcalc.templates.kit.binder import Binder
from drtcalc.templates.kit.formulas import Call, quote
from drtcalc.templates.kit.style import LOOKS, TONES, Role, Tone

_WRAPPED = ("header", "subheader", "note", "message", "text")
_VERDICTS: tuple[tuple[Tone, tuple[str, ...]], ...] = (
    # Failure comes first, as "Voldoet niet" begins with "Voldoet".
    ("bad", ("Fails", "Non conforme", "Voldoet niet")),
    ("good", ("Complies", "Conforme", "Voldoet")),
    ("doubt", ("Undecided", "Indéterminé", "Onbeslist")),
)


def heading(label: Text | str, unit: str = "") -> Text:
    """A label with its unit, as our functions read it in a header: `d [mm]`."""
    if unit:
        return Text("{label} [{unit}]", label=label, unit=unit)
    return label if isinstance(label, Text) else Text("{label}", label=label)


def lines_needed(text: str, width: float) -> int:
    """How many lines a wrapped text takes in a column, to the safe side."""
    count = 0
    for paragraph in text.split("\n"):
        used = math.inf
        for word in paragraph.split(" "):
            if used + 1 + len(word) <= width:
                used += 1 + len(word)
            else:
                count, used = count + max(1, math.ceil(len(word) / width)), len(word) % width
    return count


class Page:
    """Cells by their role. `where` is a cell, or a range that is merged into one.

    `sheet` is the openpyxl worksheet, for whatever is not offered here.
    """

    def __init__(self, book: Binder, sheet: Any) -> None:
        self.book, self.sheet = book, sheet
        self._styles: dict[object, Any] = {}

    def ref(self, where: str) -> str:
        """A cell or range as another sheet refers to it."""
        return f"{quote_sheetname(self.sheet.title)}!{absolute_coordinate(where)}"

    def name(self, name: str, where: str) -> None:
        self.book.name(name, self.ref(where))

    def widths(self, *widths: float, first: int = 1) -> None:
        for column, width in enumerate(widths, first):
            self.sheet.column_dimensions[get_column_letter(column)].width = width

    def put(
        self,
        where: str,
        value: object = None,
        role: Role = "label",
        *,
        digits: int | str | None = None,
        align: str | None = None,
        wrap: bool | None = None,
        indent: int = 0,
        name: str | None = None,
    ) -> Any:
        """Write a value; a text stays text even if it begins with `=`.

        `digits` is a number of decimals or a number format. Returns the openpyxl cell.
        """
        first = where.partition(":")[0]
        cell, look = self.sheet[first], LOOKS[role]
        value = self.book.say(value) if isinstance(value, Text) else value
        wrap = role in _WRAPPED if wrap is None else wrap
        # Setting a style part by part is slow, so each combination is made once.
        combination = (role, digits, align, wrap, indent)
        if combination not in self._styles:
            model = Cell(self.sheet)
            model.font, model.fill, model.border = look
            horizontal = align or (
                "center" if role.endswith("header") else "left" if indent else None
            )
            model.alignment = Alignment(horizontal, "center", wrap_text=wrap, indent=indent)
            if digits is not None:
                model.number_format = digits if isinstance(digits, str) else f"{0:.{digits}f}"
            self._styles[combination] = model._style
        cell._style = copy(self._styles[combination])
        cell.value = xml_text(str(value)) if isinstance(value, str | CellError) else value
        if isinstance(value, str):
            cell.data_type = "s"
            cell.quotePrefix = value.startswith(("=", "+", "-", "@"))
        if first != where:
            area = CellRange(where)
            self.sheet.merged_cells.ranges.add(area)
            for row, column in list(area.cells)[1:]:
                self.sheet._cells[row, column] = covered = MergedCell(self.sheet, row, column)
                covered._style = copy(cell._style)
        if wrap and isinstance(value, str):
            self._make_room(where, value, look.font.sz)
        if name:
            self.name(name, first)
        return cell

    def _make_room(self, where: str, text: str, size: float) -> None:
        left, top, right, bottom = range_boundaries(where)
        columns = (
            self.sheet.column_dimensions[get_column_letter(c)] for c in range(left, right + 1)
        )
        lines = lines_needed(text, sum(column.width for column in columns) * 10.5 / size)
        if top == bottom and lines > 1:
            row = self.sheet.row_dimensions[top]
            row.height = max(row.height or 0, lines * size * 1.3 + 4)

    def formula(self, where: str, formula: str | Call, role: Role = "result", **how: Any) -> Any:
        """Write a formula, with or without its `=`. `how` is as for `put`."""
        cell = self.put(where, None, role, **how)
        cell.value = "=" + str(formula).removeprefix("=")
        return cell

    def array(self, where: str, formula: str | Call, role: Role = "result", **how: Any) -> None:
        """One array formula over a fixed range."""
        left, top, right, bottom = range_boundaries(where)
        for row in range(top, bottom + 1):
            for column in range(left, right + 1):
                self.put(f"{get_column_letter(column)}{row}", None, role, **how)
        self.sheet.cell(top, left).value = ArrayFormula(where, "=" + str(formula).removeprefix("="))

    def label(self, where: str, text: Text | str, unit: str = "", **how: Any) -> Any:
        return self.put(where, heading(text, unit) if unit else text, "label", **how)

    def note(self, where: str, text: Text | str) -> Any:
        return self.put(where, text, "note")

    def section(self, where: str, text: Text | str) -> Any:
        return self.put(where, text, "section")

    def header(self, where: str, text: Text | str, unit: str = "") -> Any:
        return self.put(where, heading(text, unit), "header")

    def input(self, where: str, value: object = None, choices: str = "", **how: Any) -> Any:
        """A cell for the user. `choices` is what `Book.choices` returned."""
        if choices:
            self.drop_down(where.partition(":")[0], choices)
        return self.put(where, value, "input", **how)

    def result(self, where: str, formula: str | Call, **how: Any) -> Any:
        return self.formula(where, formula, "result", **how)

    def message(self, where: str, formula: str | Call, **how: Any) -> Any:
        """The words beside a result: a formula, or the message of a call."""
        text = formula.message(self.book.language) if isinstance(formula, Call) else formula
        return self.formula(where, text, "message", **how)

    def drop_down(self, where: str, choices: str, strict: bool = True) -> None:
        """Offer a list (a defined name or a range). Unless `strict`, anything may be typed."""
        rule = DataValidation("list", formula1=choices, allow_blank=True, showErrorMessage=strict)
        rule.error = self.book.say(Text("Pick a value from the list."))
        rule.sqref = where
        self.sheet.add_data_validation(rule)

    def hint(self, where: str, text: Text) -> None:
        """A tip that shows while the cell is selected; 255 characters at most."""
        rule = DataValidation(prompt=self.book.say(text), showInputMessage=True)
        if len(rule.prompt) > 255:
            raise ValueError(f"Excel refuses a tip this long: {rule.prompt}")
        rule.sqref = where
        self.sheet.add_data_validation(rule)

    def colour(self, where: str, condition: str, tone: Tone) -> None:
        """Colour cells where a formula, written for the first of them, is true."""
        ink, paper = TONES[tone]
        look = {"font": Font(color=ink), "fill": PatternFill(bgColor=paper)}
        if tone == "blank":
            # No lines rather than white ones, which LibreOffice saves as black.
            look["border"] = Border(Side(), Side(), Side(), Side())
        rule = FormulaRule([condition], stopIfTrue=True, **look)
        self.sheet.conditional_formatting.add(where, rule)

    def colour_verdicts(self, where: str, failing: Tone = "bad") -> None:
        first = where.split()[0].partition(":")[0]
        for tone, words in _VERDICTS:
            tests = ",".join(f"LEFT({first},{len(word)})={quote(word)}" for word in words)
            self.colour(where, f"OR({tests})", failing if tone == "bad" else tone)

    def fold(self, letters: Sequence[str], after: str = "", closed: bool = True) -> None:
        """Put columns behind a + button, which stands above the column `after` them."""
        columns = self.sheet.column_dimensions
        for letter in letters:
            columns[letter].hidden, columns[letter].outlineLevel = closed, 1
        after = after or get_column_letter(column_index_from_string(letters[-1]) + 1)
        columns[after].collapsed = closed
        columns.max_outline = 1  # or Excel leaves no room for the button

    def freeze(self, where: str) -> None:
        """Keep what is above and left of a cell in view."""
        self.sheet.freeze_panes = where
