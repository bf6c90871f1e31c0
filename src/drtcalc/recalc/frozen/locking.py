"""Lock a frozen template, and make it withhold its results after an edit that gets through.

A hidden sheet keeps a copy of each input and compares the two. Every result asks it first.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from copy import deepcopy
from functools import cache
from typing import NamedTuple

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc import marks, syntax
from drtcalc.recalc.addresses import Area, Cell, Position, cell_name, quoted
from drtcalc.recalc.calculation import Calculation
from drtcalc.recalc.formulas import operands, signatures
from drtcalc.recalc.frozen import notices
from drtcalc.recalc.frozen.literals import LONGEST_FORMULA, Unwritable, literal
from drtcalc.recalc.xlsx.editing import Edits, put_after
from drtcalc.recalc.xlsx.package import Element
from drtcalc.recalc.xlsx.reading import column_of, row_number
from drtcalc.recalc.xlsx.workbook import Sheet, Value
from drtcalc.recalc.xlsx.writing import Patch

_TITLE = (1, 1)


class _Layout(NamedTuple):
    inputs: set[Position]
    hidden_columns: set[int]
    title_style: str | None


class Lock:
    """Call `sheet` for each sheet, then `finish`."""

    def __init__(self, calculation: Calculation, edits: Edits, language: str) -> None:
        self.calculation, self.book = calculation, calculation.workbook
        self.edits, self.language = edits, language
        self.checks: list[tuple[Patch, Patch]] = []  # a test that is 1 after an edit, and its copy
        links = edits.package.relations(edits.package.main)
        parts = [link.part for link in links if link.kind == "styles"]
        self.styles = edits.xml(parts[0]) if parts else etree.Element("none")
        self.formats = self.styles.findall("{*}cellXfs/{*}xf")
        self.input_styles = self._whiten()
        self._red = cache(self._red_title)

    def _whiten(self) -> set[str]:
        """Take the yellow out and lock every cell; gives the styles that were yellow."""
        yellow = set()
        for number, fill in enumerate(self.styles.findall("{*}fills/{*}fill")):
            if _has_colour(fill.find(".//{*}fgColor"), marks.INPUT_FILL):
                yellow.add(str(number))
        for colour in self.styles.iter("{*}fgColor", "{*}bgColor", "{*}rgbColor"):
            if _has_colour(colour, marks.INPUT_FILL):
                colour.set("rgb", "FFFFFFFF")
        for protection in self.styles.iter("{*}protection"):
            protection.set("locked", "1")
        return {str(n) for n, xf in enumerate(self.formats) if xf.get("fillId") in yellow}

    def _red_title(self, style: str) -> str | None:
        """A red twin of a style, if it is that of a title."""
        fonts = self.styles.findall("{*}fonts/{*}font")
        try:
            xf = deepcopy(self.formats[int(style)])
            font = deepcopy(fonts[int(xf.get("fontId", 0))])
        except (IndexError, ValueError):
            return None
        if not _has_colour(font.find("{*}color"), marks.TITLE_COLOUR):
            return None
        font.find("{*}color").set("rgb", f"FF{notices.RED}")
        xf.set("fontId", str(len(fonts)))
        for element, holder in ((font, fonts[0].getparent()), (xf, self.formats[0].getparent())):
            holder.append(element)
            holder.set("count", str(len(holder)))
        return str(len(xf.getparent()) - 1)

    def _layout(self, sheet: Sheet) -> _Layout:
        hidden: set[int] = set()
        inputs, title, number = set(), None, 0
        for element in self.edits.package.stream(sheet.part, "row", "col"):
            if element.tag.endswith("}col"):
                if element.get("hidden") in ("1", "true"):
                    hidden.update(range(int(element.get("min")), int(element.get("max")) + 1))
                continue
            number, column = row_number(element, number), 0
            for cell in element.iterchildren("{*}c"):
                column, style = column_of(cell, column), cell.get("s", "0")
                if style in self.input_styles:
                    inputs.add((number, column))
                elif (number, column) == _TITLE:
                    title = self._red(style)
        return _Layout(inputs, hidden, title)

    def sheet(
        self, sheet: Sheet, patches: dict[Position, Patch], frozen: set[Position]
    ) -> list[Callable[[Element], None]]:
        """Change the `patches` of a sheet, whose `frozen` cells held calls or their results.

        Gives what the rest of its XML needs.
        """
        layout = _Layout(set(), set(), None) if sheet.hidden else self._layout(sheet)
        for position in frozen - layout.inputs:
            patches[position] = _withheld(patches[position])
        if sheet.hidden:
            return []
        for position, formula in sheet.formulas.items():
            cell = Cell(sheet.name, *position)
            if cell in self.calculation.failed:
                if formula.is_shared:
                    patches[position] = Patch(None, formula.text[1:], keep_value=True)
            elif position in layout.inputs and not self._stands_alone(cell):
                for place in self.calculation.extent(cell).positions():
                    patches[place] = Patch(sheet.values.get(place), "", constant=True)
            elif position not in frozen:
                is_shown = (
                    position[1] not in layout.hidden_columns and position not in layout.inputs
                )
                if is_shown or formula.is_shared:  # the first of the copies may be rewritten
                    area = formula.area and self.calculation.extent(cell)
                    patch = Patch(sheet.values[position], formula.text[1:], area)
                    can_wrap = is_shown and not _ends_in_a_difference(formula.shape)
                    patches[position] = _withheld(patch) if can_wrap else patch
        self._watch(sheet, layout.inputs, bool(frozen))
        if layout.title_style is None or not isinstance(sheet.values.get(_TITLE), str):
            return [_protect, notices.add_box(self.edits, sheet, self.language)]
        patches[_TITLE] = self._title(str(sheet.values[_TITLE]), layout.title_style)
        return [_protect]

    def _stands_alone(self, cell: Cell) -> bool:
        """Whether a formula in an input cell can stay: reading a result would make a circle."""
        engine = self.calculation.engine
        translation = engine.translation_at(cell)
        if translation.calls or translation.functions & signatures.VOLATILE:
            return False
        for name, area in engine.reads(cell):
            sheet = self.book[name]
            places = area.positions() if area.size < len(sheet.values) else sheet.values
            arrays = engine.arrays.owners[sheet]
            if any(area.holds(*at) and (at in sheet.formulas or at in arrays) for at in places):
                return False
        return True

    def _title(self, title: str, style: str) -> Patch:
        title = "".join(letter if letter.isprintable() else " " for letter in title)
        whole = Text("FROZEN COPY · {title}", title=title).render(self.language)
        edited = Text("FROZEN COPY, EDITED: no results. Undo the edit, or use the original.")
        texts = literal(edited.render(self.language)), literal(whole)
        return Patch(whole, f"IF({marks.EDITED},{','.join(texts)})", style=style)

    def _watch(self, sheet: Sheet, inputs: set[Position], has_calls: bool) -> None:
        name, columns = quoted(sheet.name), {column for _, column in inputs}
        calculated = sheet.formulas.keys() | self.calculation.engine.arrays.owners[sheet].keys()
        for area in _rectangles(inputs):
            self._check(f"COUNTA({name}!{area})={len(sheet.within(area))}", None)
        for (row, column), value in sheet.values.items():
            # A value that was pasted in may have lost its yellow.
            is_like_input = column in columns or (has_calls and not inputs)
            is_typed = (row, column) not in calculated and (row, column) != _TITLE
            if (row, column) in inputs or (is_like_input and is_typed):
                cell, copy = f"{name}!{cell_name(row, column)}", f"B{len(self.checks) + 3}"
                same = f"ISERROR({cell})" if isinstance(value, CellError) else f"{cell}={copy}"
                self._check(f"AND({same},ROW({cell})={row},COLUMN({cell})={column})", value)

    def _check(self, condition: str, copy: Value) -> None:
        test = Patch(0.0, f"IFERROR(IF({condition},0,1),1)")
        self.checks.append((test, Patch(copy, constant=True)))

    def finish(self) -> None:
        cells = {(2, 1): Patch(False, f"SUM(A3:A{len(self.checks) + 3})>0")}
        for row, (test, copy) in enumerate(self.checks, 3):
            cells |= {(row, 1): test, (row, 2): copy}
        name = notices.add_sheet(self.edits, self.book, self.language, cells, hidden=True)
        notices.define(self.edits, marks.EDITED, f"{name}!$A$2")
        self.edits.of_workbook("calcPr").attrib.pop("calcMode", None)  # which may be "manual"


def _has_colour(element: Element | None, colour: str) -> bool:
    return element is not None and element.get("rgb", "").upper()[-6:] == colour


def _withheld(patch: Patch) -> Patch:
    with suppress(Unwritable):
        text = f'IF({marks.EDITED},"",{patch.formula or literal(patch.value)})'
        if len(text) <= LONGEST_FORMULA:
            return patch._replace(formula=text, constant=False, plain=not patch.formula)
    return patch


@cache
def _ends_in_a_difference(shape: str) -> bool:
    """Excel rounds such a result to nought only while nothing stands around it."""
    items = syntax.parse(shape)
    return (sign := operands.last_term(items)) is not None and items[sign] == "-"


def _protect(worksheet: Element) -> None:
    """Without a password, and rows and columns can still be shown and widened."""
    etree.strip_elements(worksheet, "{*}sheetProtection", "{*}protectedRanges")
    protection = put_after(worksheet, "sheetProtection", ("sheetData", "sheetCalcPr"))
    protection.attrib.update(dict.fromkeys(("sheet", "objects", "scenarios"), "1"))
    protection.attrib.update(dict.fromkeys(("formatColumns", "formatRows", "autoFilter"), "0"))


def _rectangles(cells: Iterable[Position]) -> Iterator[Area]:
    """Ranges that cover these cells and no others."""
    columns: dict[int, list[int]] = defaultdict(list)
    for row, column in sorted(cells):
        columns[row].append(column)
    rows: dict[tuple[int, int], list[int]] = defaultdict(list)
    for row, members in columns.items():
        for run in _runs(members):
            rows[run].append(row)
    for (left, right), members in rows.items():
        for top, bottom in _runs(members):
            yield Area(top, left, bottom, right)


def _runs(numbers: list[int]) -> Iterator[tuple[int, int]]:
    members = set(numbers)
    firsts = (number for number in numbers if number - 1 not in members)
    return zip(firsts, (number for number in numbers if number + 1 not in members), strict=True)
