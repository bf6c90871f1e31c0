"""Carries over what is the user's own: formulas, sheets, names and comments.

Whatever cannot come along is listed in `remarks`.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from openpyxl.comments import Comment
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.project import Project, additions, reading
from drtcalc.project.stamp import read_stamp
from drtcalc.recalc import Cell, NotCalculated, Sheet, Value, Workbook, read_workbook
from drtcalc.recalc.xlsx.writing import xml_text
from drtcalc.templates.conversion import sheets
from drtcalc.templates.conversion.formulas import CannotMoveError, Mover, scaled
from drtcalc.templates.conversion.moves import moves
from drtcalc.templates.kit import Book

_MOST_CELLS = 40  # listed one by one, for each sheet


class _Carried(NamedTuple):
    new: Cell
    value: Any  # what the new cell holds if the formula is taken back


class Belongings:
    def __init__(self, project: Project, book: Book, standalone: bool) -> None:
        self.project, self.book, self.old = project, book.workbook, project.calculation.workbook
        self.remarks: list[Text] = []
        self.carried: dict[Cell, _Carried] = {}  # by the old cell
        self.titles: dict[str, str] = {}
        extents = project.layout.extents
        own = [sheet for sheet in self.old.sheets if sheet.name not in extents]
        typed = [c for c in project.layout.inputs if c[1:] in self.old[c.sheet].formulas]
        comments = [
            each for name in extents for each in additions.comments(self.old, self.old[name])
        ]
        self._list_what_stays()
        if not (own or typed or comments):
            return
        new = read_workbook(book.draft())
        stamp = read_stamp(new, "project", reading.NEWEST)
        assert stamp is not None
        self.moves = moves(self.old, project.layout, new, reading.find(new, stamp))
        self.mover = Mover(self.old, self.moves, self.titles, self.book.defined_names, standalone)
        self._add_sheets(own)
        for cell in typed:
            self._add_input(cell)
        for cell, text in comments:
            self._add_comment(cell, text)
        self._add_names()

    def _cell(self, cell: Cell) -> Any:
        return self.book[cell.sheet].cell(cell.row, cell.column)

    def _list_what_stays(self) -> None:
        old, stamp = self.old, self.project.stamp
        found: dict[str, list[Cell]] = {}
        for cell in additions.cells(old, reading.find(old, stamp), self.project.calculation.frozen):
            found.setdefault(cell.sheet, []).append(cell)
        for cells in found.values():
            for cell in cells[:_MOST_CELLS]:
                formula = old[cell.sheet].formulas.get(cell[1:])
                content = formula.text if formula else old[cell.sheet].values[cell[1:]]
                self._say(
                    Text(
                        "{cell} is no input, and stays in the original: {content}",
                        cell=str(cell),
                        content=content,
                    )
                )
            if rest := cells[_MOST_CELLS:]:
                self._say(
                    Text(
                        "So do {count} more cells, from {cell} on.",
                        count=len(rest),
                        cell=str(rest[0]),
                    )
                )
        for sheet in old.sheets:
            shapes, charts = additions.drawings(old, sheet)
            is_summary = sheet is self._summary()
            if shapes or charts > is_summary:
                self._say(
                    Text(
                        "Your pictures and charts on sheet {sheet!r} stay in the original.",
                        sheet=sheet.name,
                    )
                )
        main = old.package.xml(old.package.main)
        for tab in main.iterfind("{*}sheets/{*}sheet"):
            if not old.find_sheet(tab.get("name")):
                self._leave_sheet(tab.get("name"))
        if any(link.kind == "vbaProject" for link in old.package.relations(old.package.main)):
            self._say(Text("The macros stay in the original."))

    def _summary(self) -> Sheet | None:
        found = self.old.locate("result_H_T")
        return found[0] if found else None

    def _say(self, remark: Text) -> None:
        self.remarks.append(remark)

    def _leave_sheet(self, name: str) -> None:
        self._say(Text("Sheet {sheet!r} stays in the original.", sheet=name))

    def _add_sheets(self, own: list[Sheet]) -> None:
        loaded = sheets.load(self.old, own)
        for sheet in own:
            if sheet.name in loaded:
                self.titles[sheet.name] = sheets.free_title(sheet.name, self.book)
                self.book.create_sheet(self.titles[sheet.name])
            else:
                self._leave_sheet(sheet.name)
        for name, title in self.titles.items():
            sheet, target = self.old[name], self.book[title]
            sheets.copy_cells(loaded[name], target)
            moved = partial(self.mover.moved, home=sheet, new_home=title)
            if not sheets.copy_rules(loaded[name], target, moved):
                self._say(
                    Text(
                        "A list or colour rule of sheet {sheet!r} stays in the original.",
                        sheet=name,
                    )
                )
            for position in sheet.formulas:
                cell, new = Cell(name, *position), Cell(title, *position)
                self._put(new, self._value(cell))
                self._add_formula(cell, new, 1.0)

    def _add_input(self, cell: Cell) -> None:
        if move := self.moves.get(cell):
            self._add_formula(cell, move.cell, move.factor)
        else:
            self._replaced(cell)

    def _add_formula(self, cell: Cell, new: Cell, factor: float) -> None:
        """Over its value, which the new cell holds already."""
        sheet, target = self.old[cell.sheet], self._cell(new)
        formula = sheet.formulas[cell[1:]]
        area = self.project.calculation.extent(cell)
        try:
            if formula.kind == "data table" or (area.size > 1 and cell.sheet not in self.titles):
                raise CannotMoveError
            text = "=" + scaled(self.mover.moved(formula.text, sheet, new.sheet), factor)
        except CannotMoveError:
            self._replaced(cell)
            return
        self.carried[cell] = _Carried(new, target.value)
        cells = str(area) if area.size > 1 else new.name
        target.value = text if formula.kind == "plain" else ArrayFormula(cells, text)
        target.quotePrefix = False

    def _add_comment(self, cell: Cell, text: str) -> None:
        if move := self.moves.get(cell):
            self._cell(move.cell).comment = Comment(text, "")
        else:
            self._say(
                Text(
                    "The comment on {cell} stays in the original: {content}",
                    cell=str(cell),
                    content=text,
                )
            )

    def _add_names(self) -> None:
        """Those that formulas use, and those of cells on the user's sheets."""
        for defined in self.old.names:
            home = self.old.find_sheet(defined.scope or "")
            found = self.old.locate(defined.name, home)
            if found and found[0].name in self.titles and not defined.name.startswith("_xlnm"):
                with suppress(CannotMoveError):
                    self.mover.name(defined.name, home)
        for (scope, name), formula in self.mover.names.items():
            owner = self.book[self.titles[scope]] if scope else self.book
            owner.defined_names[name] = DefinedName(name, attr_text=formula)

    def _value(self, cell: Cell) -> Value:
        sheet = self.old[cell.sheet]
        value = sheet.values.get(cell[1:])
        return sheet.formulas[cell[1:]].cached if isinstance(value, NotCalculated) else value

    def _put(self, cell: Cell, value: Any) -> None:
        target = self._cell(cell)
        target.value = xml_text(str(value)) if isinstance(value, str | CellError) else value
        if isinstance(value, str):
            target.data_type = "s"

    def _replaced(self, cell: Cell) -> None:
        formula, value = self.old[cell.sheet].formulas[cell[1:]].text, self._value(cell)
        self._say(
            Text(
                "{cell}: your formula {formula} was replaced by its value, {value!r}.",
                cell=str(cell),
                formula=formula,
                value="" if value is None else value,
            )
        )

    def take_back(self, cells: list[Cell]) -> None:
        """Put values in place of these formulas."""
        for cell in cells:
            self._put(*self.carried.pop(cell))
            self._replaced(cell)

    def gone_astray(self, new: Workbook) -> Iterator[Cell]:
        """The formulas on the user's sheets that give another number than before, or an error."""
        for cell, (place, _) in self.carried.items():
            before = self.old[cell.sheet].values.get(cell[1:])
            after = new[place.sheet].values.get(place[1:])
            if cell.sheet not in self.titles or isinstance(before, CellError):
                continue
            is_number = isinstance(before, float) and isinstance(after, float)
            if isinstance(after, CellError) or (is_number and not _close(before, after)):
                yield cell


def _close(one: Any, other: Any) -> bool:
    return math.isclose(one, other, rel_tol=1e-9, abs_tol=1e-12)
