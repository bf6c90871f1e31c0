"""The user's own formulas, pointed at the cells of the new workbook."""

import re
from collections.abc import Collection, Mapping
from functools import cached_property

from drtcalc.recalc import Area, Cell, Sheet, Workbook, syntax
from drtcalc.recalc.addresses import quoted, shifted
from drtcalc.recalc.formulas.signatures import our_function
from drtcalc.templates.conversion.moves import KEPT_NAMES, Move

_SHEET = r"(?:'(?:[^']|'')*'|[\w.]+)!"
_TEXT_OR_REFERENCE = re.compile(rf'"(?:[^"]|"")*"|(?:{_SHEET})?([{syntax.CELL}{syntax.RANGE}])')
_BY_POSITION = {"INDIRECT", "OFFSET", "ROW", "COLUMN", "CELL"}
_MOST_CELLS = 100_000  # of a range on one of the template's sheets


class CannotMoveError(Exception):
    """The formula reads something that the new workbook does not have."""


class Mover:
    """`sheets` has the new title of each of the user's sheets that comes along."""

    def __init__(
        self,
        old: Workbook,
        moves: Mapping[Cell, Move],
        sheets: Mapping[str, str],
        taken: Collection[str],
        standalone: bool,
    ) -> None:
        self.old, self.moves, self.sheets, self.standalone = old, moves, sheets, standalone
        self.taken = {name.lower() for name in taken}  # the names of the new workbook
        self.names: dict[tuple[str | None, str], str] = {}  # by scope and name, those to define
        self._opened: set[tuple[str | None, str]] = set()

    def moved(self, formula: str, home: Sheet | None, new_home: str | None = None) -> str:
        """Without the `=`. A reference to `new_home` names no sheet."""
        shape, references = syntax.split(formula.removeprefix("="))
        try:
            operands = list(syntax.walk(syntax.parse(shape)))
        except syntax.FormulaError:
            raise CannotMoveError from None
        targets: dict[int, str] = {}
        for operand in operands:
            match operand:
                case syntax.Reference(title, slot):
                    sheet = self.old.find_sheet(title) if title else home
                    targets[slot] = self._reference(sheet, references[slot], new_home)
                case syntax.Name(None, name):
                    self.name(name, home)
                case syntax.Function(name) if name.upper() in _BY_POSITION:
                    if self._reads_template(operands, home):
                        raise CannotMoveError
                case syntax.Function(name):
                    self._function(name, home)
                case syntax.TableReference(table) if self._has_table(table, home):
                    pass
                case syntax.Name() | syntax.External() | syntax.TableReference():
                    raise CannotMoveError
        if len(targets) != len(references):
            raise CannotMoveError
        remaining = (targets[slot] for slot in range(len(references)))
        plain = _with_plain_calls(shape, operands)
        return _TEXT_OR_REFERENCE.sub(
            lambda found: next(remaining) if found[1] else found[0], plain
        )

    def name(self, name: str, home: Sheet | None) -> None:
        """Have a defined name come along. One that is not defined is a variable of LET."""
        defined = self.old.find_name(name, home)
        if defined is None:
            if self.old.find_table(name) and not self._has_table(name, home):
                raise CannotMoveError
            return
        if defined.scope is None and name.lower() in self.taken:
            if name.lower().startswith(KEPT_NAMES):
                return
            raise CannotMoveError
        if defined.scope is not None and defined.scope not in self.sheets:
            raise CannotMoveError
        key = defined.scope, defined.name
        if key not in self.names and key not in self._opened:
            self._opened.add(key)  # a LAMBDA may call itself
            try:
                self.names[key] = self.moved(defined.formula, None)
            finally:
                self._opened.remove(key)

    def _function(self, name: str, home: Sheet | None) -> None:
        if self.old.find_name(name, home):
            self.name(name, home)
        elif self.standalone and our_function(name):
            raise CannotMoveError

    def _has_table(self, name: str, home: Sheet | None) -> bool:
        table = self.old.find_table(name)
        sheet = table.sheet if table else None if name else home
        return sheet is not None and sheet.name in self.sheets

    def _reads_template(self, operands: list[syntax.Operand], home: Sheet | None) -> bool:
        """Whether a formula that goes by position may reach a sheet that is laid out anew."""
        if home is None or home.name not in self.sheets:
            return True
        texts = [each.text.lower() for each in operands if isinstance(each, syntax.Literal)]
        texts += [e.sheet.lower() for e in operands if isinstance(e, syntax.Reference) and e.sheet]
        return any(title in text for title in self._template_sheets for text in texts)

    @cached_property
    def _template_sheets(self) -> list[str]:
        return [sheet.name.lower() for sheet in self.old.sheets if sheet.name not in self.sheets]

    def _reference(self, sheet: Sheet | None, reference: str, new_home: str | None) -> str:
        if sheet is None:
            raise CannotMoveError
        if sheet.name in self.sheets:
            title, address, factor = self.sheets[sheet.name], reference, 1.0
        else:
            title, rows, columns, factor = self._shift(sheet, Area.parse(reference))
            address = _keeping_dollars(
                reference, shifted(reference.replace("$", ""), rows, columns)
            )
        text = address if title == new_home else f"{quoted(title)}!{address}"
        if factor != 1 and ":" in address:
            raise CannotMoveError
        return text if factor == 1 else f"({scaled(text, 1 / factor)})"

    def _shift(self, sheet: Sheet, area: Area) -> tuple[str, int, int, float]:
        """All that a range holds must have moved together."""
        if area.size > _MOST_CELLS:
            raise CannotMoveError
        shifts = set()
        for row, column in area.positions():
            if move := self.moves.get(Cell(sheet.name, row, column)):
                title, new_row, new_column = move.cell
                shifts.add((title, new_row - row, new_column - column, move.factor))
            elif sheet.values.get((row, column)) not in (None, ""):
                raise CannotMoveError
        if len(shifts) != 1:
            raise CannotMoveError
        shift = shifts.pop()
        if area.top + shift[1] < 1 or area.left + shift[2] < 1:
            raise CannotMoveError
        return shift


def scaled(formula: str, factor: float) -> str:
    if factor == 1:
        return formula
    is_simple = re.fullmatch(rf"(?:{_SHEET})?[\w$.]+", formula)
    operand = formula if is_simple else f"({formula})"
    return f"{operand}*{factor:g}" if factor > 1 else f"{operand}/{1 / factor:g}"


def _keeping_dollars(old: str, new: str) -> str:
    parts = zip(
        re.findall(r"(\$?)(?:[A-Za-z]+|\d+|:)", old), re.findall(r"[A-Z]+|\d+|:", new), strict=True
    )
    return "".join(dollar + part for dollar, part in parts)


def _with_plain_calls(shape: str, operands: list[syntax.Operand]) -> str:
    """Excel stores a call of ours behind a link to the add-in, which the new workbook lacks."""
    calls = [each for each in operands if isinstance(each, syntax.Function)]
    for call in sorted(calls, key=lambda call: -call.start):
        opening = shape.index(f"{call.name}(", call.start) + len(call.name)
        if entry := our_function(call.name):
            shape = shape[: call.start] + entry.name + shape[opening:]
        elif opening - call.start > len(call.name):  # a function of another workbook
            raise CannotMoveError
    return shape
