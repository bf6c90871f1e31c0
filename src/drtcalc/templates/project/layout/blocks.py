"""A sheet of constructions: each a block of rows, with its name and results above its layers.

In a formula of a block's head, `{key}` is one of its cells, `{layers.key}` a column of its layers,
`{layers.first.last}` a run of columns, `{layers}` their table and `{names.key}` a header of it.
These references are relative, so that a copy of a block's rows is a new construction. In a layer,
`{key}` is on the same row, and `{head.key}` is looked up in the nearest head above, so that the row
can be copied anywhere.
"""

import re
from collections.abc import Iterable, Mapping, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any, NamedTuple

from openpyxl.utils import absolute_coordinate, get_column_letter
from openpyxl.worksheet.pagebreak import Break

from drtcalc.messages import Text
from drtcalc.project.entries import Construction, Ground
from drtcalc.templates.kit import Field, Page, heading
from drtcalc.templates.kit.style import Role
from drtcalc.templates.project.formulas import rules
from drtcalc.templates.project.layout import frame
from drtcalc.templates.project.layout.columns import Input
from drtcalc.templates.project.layout.frame import TOP, Watched

_PLACE = re.compile(r"\{([\w.]+)\}")
_SPARE_ROWS = 1000  # under the last block, for pasted ones
_HEADER, _LINE, _MESSAGE, _LAYER, _GAP, _ABOVE = 27, 18, 26, 15, 8, 80  # points

Line = Mapping[str, Field]  # by its columns, as "B:D"


@dataclass(frozen=True, kw_only=True)
class Blocks:
    name: str
    instructions: Text
    lines: Mapping[str, Line]  # by mark, from "head" on
    message: Line  # the row under them, which has no headers
    workings: Mapping[str, str]  # the hidden cells of the head
    layers: Sequence[Field]  # hidden ones too; `headers` gives the columns of the layer table
    headers: Mapping[str, str]
    table: tuple[str, str]  # its first and last column
    names: str
    outputs: Mapping[str, str]
    spans: Mapping[str, tuple[str, str]]

    def write(
        self, page: Page, records: Sequence[Construction | Ground], room: int, layers: int
    ) -> Watched:
        return _Sheet(self, page, room, layers).write(records)


class _Rows(NamedTuple):
    """Of one block. `names` is the hidden row of column names."""

    top: int
    lines: dict[str, int]
    message: int
    names: int
    closing: int

    @property
    def head(self) -> int:
        return self.lines["head"]

    @property
    def layers(self) -> range:
        return range(self.names + 1, self.closing)


class _Sheet:
    def __init__(self, blocks: Blocks, page: Page, room: int, layers: int) -> None:
        self.blocks, self.page, self.room, self.count = blocks, page, room, layers
        self.height = 2 * len(blocks.lines) + layers + 4
        self.bottom = TOP + room * self.height + _SPARE_ROWS
        self.inputs = [field for field in blocks.layers if isinstance(field, Input)]
        keys = [f"layers.{field.key}" for field in blocks.layers] + ["mark", "blanked", "block"]
        for key in blocks.workings:
            keys += [key, f"after {key}"] if key.startswith("offer_") else [key]
        self.letters: dict[str, str] = {key: get_column_letter(n) for n, key in enumerate(keys, 1)}
        self.placed = {
            field.key: (columns.partition(":")[0], mark)
            for mark, line in (*blocks.lines.items(), ("message", blocks.message))
            for columns, field in line.items()
        }
        self.last = [self._letter(f) for f in blocks.layers if not (f.hidden or _is_folded(f))][-1]

    def _letter(self, field: Field) -> str:
        return self.letters[f"layers.{field.key}"]

    def _rows(self, number: int) -> _Rows:
        top = TOP + number * self.height
        lines = {mark: top + 1 + 2 * n for n, mark in enumerate(self.blocks.lines)}
        message = top + 2 * len(lines)
        return _Rows(top, lines, message, message + 2, top + self.height - 1)

    def _fill(self, formula: str, rows: _Rows, layer: int = 0) -> str:
        def place(match: re.Match[str]) -> str:
            key = match[1]
            if key == "layers" or key.startswith("layers."):
                ends = key.split(".")[1:] or self.blocks.table
                left, right = (self.letters[f"layers.{ends[end]}"] for end in (0, -1))
                return f"${left}{rows.names}:${right}{rows.closing}"
            if key.startswith("names."):
                return f"${self.letters['layers.' + key.removeprefix('names.')]}{rows.names}"
            if key.startswith("head."):
                column = self._whole(self.letters[key.removeprefix("head.")])
                return f"INDEX({absolute_coordinate(column)},${self.letters['block']}{layer})"
            if layer:
                return f"${self.letters['layers.' + key]}{layer}"
            if key in self.placed:
                letter, mark = self.placed[key]
                return f"${letter}{rows.lines.get(mark, rows.message)}"
            return f"${self.letters[key]}{rows.head}"

        return _PLACE.sub(place, formula)

    def write(self, records: Sequence[Construction | Ground]) -> Watched:
        page, blocks = self.page, self.blocks
        self._columns(records)
        frame.introduce(page, self.last, blocks.instructions)
        page.freeze(f"A{TOP}")
        every = [self._rows(number) for number in range(self.room)]
        for number, rows in enumerate(every):
            record = records[number] if number < len(records) else None
            self._head(rows, record)
            self._layers(rows, record.layers if record else ())
            self._marks(rows)
        self._dress(every)
        self._paginate(every, len(records))
        self._name()
        strays = [
            (
                frame.overwritten(page, name, self._whole(self.letters[key])),
                rules.OVERWRITTEN,
            )
            for name, key in ((blocks.name, "used"), (f"{blocks.name}_layers", "layers.used"))
        ]
        words = {rest: field.menu for rest, _, field in self._named_inputs() if field.menu}
        return Watched(blocks.name, page, strays, words, doubts=True)

    def _columns(self, records: Sequence[Construction | Ground]) -> None:
        columns = self.page.sheet.column_dimensions
        for letter in self.letters.values():
            columns[letter].hidden = True
        for field in self.blocks.layers:
            column = columns[self._letter(field)]
            column.width, column.hidden = field.width, field.hidden
        layers = [layer for record in records for layer in record.layers]
        used = {f.key for f in self.inputs if any(f.value(layer) is not None for layer in layers)}
        frame.fold_columns(
            self.page, self.inputs, {f.key: self._letter(f) for f in self.inputs}, used
        )

    def _put(self, where: str, field: Field, value: Any = None) -> Any:
        role = field.role or ("result" if field.formula else "input")
        how: dict[str, Any] = {"digits": field.digits, "align": field.align, "wrap": field.wrap}
        return self.page.put(where, value, role, indent=field.indent, **how)

    def _head(self, rows: _Rows, record: Construction | Ground | None) -> None:
        page, heights = self.page, self.page.sheet.row_dimensions
        for mark, line in (*self.blocks.lines.items(), ("", self.blocks.message)):
            row = rows.lines.get(mark, rows.message)
            for columns, field in line.items():
                if mark:
                    role: Role = "header" if mark == "head" else "subheader"
                    page.put(_span(columns, row - 1), heading(field.label, field.unit), role)
                value = field.value(record) if isinstance(field, Input) else None
                cell = self._put(_span(columns, row), field, value)
                if field.formula:
                    cell.value = "=" + self._fill(field.formula, rows)
            if mark:
                heights[row - 1].height = _HEADER
            heights[row].height = max(heights[row].height or 0, _LINE if mark else _MESSAGE)
        for key, formula in self.blocks.workings.items():
            page.sheet[f"{self.letters[key]}{rows.head}"] = "=" + self._fill(formula, rows)

    def _layers(self, rows: _Rows, layers: Sequence[Any]) -> None:
        page, sheet = self.page, self.page.sheet
        for field in self.blocks.layers:
            letter = self._letter(field)
            if field.key in self.blocks.headers:
                page.put(f"{letter}{rows.names}", self.blocks.headers[field.key], digits=";;;")
            if not field.hidden:
                title = heading(field.label, field.unit)
                page.put(f"{letter}{rows.names - 1}", title, "subheader")
                model = self._put(f"{letter}{rows.names + 1}", field)
                for row in rows.layers:
                    sheet.cell(row, model.column)._style = copy(model._style)
            if isinstance(field, Input):
                for row, layer in zip(rows.layers, layers, strict=False):
                    if (value := field.value(layer)) is not None:
                        self._put(f"{letter}{row}", field, value)
            for row in rows.layers if field.formula else ():
                sheet[f"{letter}{row}"] = "=" + self._fill(field.formula, rows, row)
        sheet.row_dimensions[rows.names - 1].height = _HEADER
        # Opening a group of rows shows this one too, so it is also next to nothing high.
        sheet.row_dimensions[rows.names].hidden, sheet.row_dimensions[rows.names].height = True, 1
        sheet.row_dimensions[rows.closing].height = _GAP

    def _marks(self, rows: _Rows) -> None:
        """What each row holds, for whoever reads the project; and whether it is blanked."""
        marks = {row: mark for mark, row in rows.lines.items()} | dict.fromkeys(
            rows.layers, "layers"
        )
        slots = f"{self.blocks.name}_slot"
        head = f'SMALL({slots},COUNTIF({slots},"<="&ROW()))'
        for row in range(rows.top, rows.closing + 1):
            self.page.sheet[f"{self.letters['mark']}{row}"] = marks.get(row, "-")
            blanked = self._fill("{beyond}" if row <= rows.head else "{waiting}", rows)
            if row > rows.message:
                blanked = self._fill("{last_shown}=0", rows)
            if row in rows.layers:
                blanked = self._fill("ROW()>{head.last_shown}", rows, row)
                self.page.sheet[f"{self.letters['block']}{row}"] = f"=MATCH({head},{slots},0)"
            self.page.sheet[f"{self.letters['blanked']}{row}"] = f"={blanked}"

    def _dress(self, every: Sequence[_Rows]) -> None:
        """Lists, tips and colours, each written for the first block and given to all."""
        page, first = self.page, every[0]

        def dress(field: Input, cells: Iterable[str], headers: Iterable[str], layer: int) -> None:
            where = " ".join(cells)
            if choices := field.offered(page):
                page.drop_down(where, choices, field.strict)
            if field.hint:
                page.hint(" ".join(headers), field.hint)
            marks = {"red": "{red}", "amber": "{amber}", "idle": field.idle}
            marks = {key: self._fill(formula, first, layer) for key, formula in marks.items()}
            frame.colour_input(page, where, field, marks)

        for mark, line in self.blocks.lines.items():
            for columns, field in line.items():
                if isinstance(field, Input):
                    letter, at = columns.partition(":")[0], [rows.lines[mark] for rows in every]
                    dress(field, (f"{letter}{r}" for r in at), (f"{letter}{r - 1}" for r in at), 0)
        for field in self.inputs:
            letter = self._letter(field)
            cells = (f"{letter}{rows.layers[0]}:{letter}{rows.layers[-1]}" for rows in every)
            dress(field, cells, (f"{letter}{rows.names - 1}" for rows in every), first.layers[0])
        message, verdict = (
            " ".join(f"{self.placed[key][0]}{rows.message}" for rows in every)
            for key in ("message", "verdict")
        )
        page.colour(message, self._fill("ISNUMBER({flag})", first), "bad")
        page.colour(message, self._fill("ISNUMBER({doubted})", first), "doubt")
        page.colour_verdicts(verdict)
        right = self._letter([f for f in self.blocks.layers if not f.hidden][-1])
        page.colour(
            f"A{TOP}:{right}{every[-1].closing}", f"${self.letters['blanked']}{TOP}", "blank"
        )

    def _paginate(self, every: Sequence[_Rows], filled: int) -> None:
        lines = len(self.blocks.lines) * (_HEADER + _LINE)
        height = lines + _MESSAGE + _HEADER + self.count * _LAYER + _GAP
        per_page = max(1, int(frame.page_height(self.page) - _ABOVE) // height)
        shown = -(-max(filled, 1) // per_page) * per_page
        for rows in every[per_page - 1 : min(shown, len(every)) - 1 : per_page]:
            self.page.sheet.row_breaks.append(Break(id=rows.closing))
        if shown < len(every):
            closing = every[-1].closing + frame.FOLDS
            frame.fold_rows(self.page, every[shown].top, closing, per_page * self.height)
            more = Text("For more constructions, click the + in the left margin.")
            line, taken = _span(f"A:{self.last}", closing + 1), self._whole(self.letters["taken"])
            frame.offer_more(self.page, line, more, taken)
            for row in range(every[-1].closing + 1, closing + 2):
                self.page.sheet[f"{self.letters['mark']}{row}"] = "-"

    def _whole(self, letter: str) -> str:
        return f"{letter}{TOP - 1}:{letter}{self.bottom}"

    def _named_inputs(self) -> list[tuple[str, str, Input]]:
        """The end of each input's defined name, and its column."""
        found = [("layers", self._letter(field), field) for field in self.inputs]
        for mark, line in self.blocks.lines.items():
            inputs = (field for field in line.values() if isinstance(field, Input))
            found += [(mark, self.placed[field.key][0], field) for field in inputs]
        return [(f"{self.blocks.name}_{m}_{f.reference}", letter, f) for m, letter, f in found]

    def _name(self) -> None:
        blocks, name = self.blocks, self.blocks.name
        keys = ["title", "flag", "fault", "doubt", "doubted", *blocks.names.split()]
        columns = {f"{name}_{key.replace('.', '_')}": self.letters[key] for key in keys}
        columns |= {f"out_{name}_head_{f}": self.letters[k] for f, k in blocks.outputs.items()}
        columns |= {f"in_{rest}": letter for rest, letter, _ in self._named_inputs()}
        results = (*blocks.lines["head"].values(), *blocks.message.values())
        for key in (field.key for field in results if field.formula):
            columns[f"shown_{name}_head_{key.removeprefix('shown_')}"] = self.placed[key][0]
        for field in blocks.layers:
            if field.formula and not field.hidden:
                columns[f"shown_{name}_layers_{field.key}"] = self._letter(field)
        for label, letter in (columns | {f"rows_{name}": self.letters["mark"]}).items():
            self.page.name(label, self._whole(letter))
        for label, ends in blocks.spans.items():
            left, right = (self.letters[end] for end in ends)
            top = self._rows(0).names if ends[0].startswith("layers.") else TOP - 1
            self.page.name(f"{name}_{label}", f"{left}{top}:{right}{self.bottom}")


def _is_folded(field: Field) -> bool:
    return isinstance(field, Input) and field.folded


def _span(columns: str, row: int) -> str:
    return ":".join(f"{letter}{row}" for letter in columns.split(":"))
