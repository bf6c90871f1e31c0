"""Spare the engine the long branches that the empty rows of a form never take.

Most of the engine's time goes to reading formulas. Where the file's values suggest that an IF does
not take a long branch, the engine gets an alarm in its place. No result rests on that guess: the
engine works out the test itself, and if any alarm goes off, it starts anew on the whole formulas.
"""

import operator
import re
from collections.abc import Callable, Container, Mapping

from drtcalc.inputs import CellError
from drtcalc.recalc import syntax
from drtcalc.recalc.addresses import Position, position_of
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.xlsx.workbook import Sheet, Value, Workbook

ALARM = "DRT.ALARM()"
LONG = 40  # characters

# From a formula's references to the likely value of a part of it; None if there is no telling.
Guess = Callable[[list[str]], Value]

_COMPARE = {"=": operator.eq, "<>": operator.ne, "<": operator.lt, ">": operator.gt}
_COMPARE |= {"<=": operator.le, ">=": operator.ge}
_KINDS = {"ISERROR": CellError, "ISNUMBER": float}
# With these, the engine may work out a cell again, and come to another branch.
_UNSETTLED = re.compile(r"(?:OFFSET|INDIRECT|NOW|RAND|RANDARRAY|RANDBETWEEN)\(").search


class Guesser:
    """`filled` holds the cells of arrays, which have no value while the engine is at work."""

    def __init__(self, book: Workbook, filled: Mapping[Sheet, Container[Position]]) -> None:
        self.book, self.filled = book, filled
        shapes = {formula.shape for sheet in book.sheets for formula in sheet.formulas.values()}
        texts = " ".join([*shapes, *(name.formula for name in book.names)])
        self.is_on = not _UNSETTLED(texts.upper())

    def guess(self, test: syntax.Expression, sheet: Sheet) -> Guess | None:
        """For the simple tests with which forms switch their rows on."""
        match test:
            case [syntax.Reference(name, slot, True)]:
                where = sheet if name is None else self.book.find_sheet(name)
                return _cell(where, slot, self.filled[where]) if where else None
            case [left, str(sign), syntax.Literal(text)] if sign in _COMPARE:
                value = self.guess([left], sheet)
                return _compared(value, _COMPARE[sign], text) if value else None
            case [syntax.Function(name, [first, *_] as arguments)]:
                name = signatures.plain_name(name)
                if name in ("AND", "OR"):
                    return _joined([self.guess(part, sheet) for part in arguments], name == "OR")
                if name in _KINDS and (value := self.guess(first, sheet)):
                    return _is_a(value, _KINDS[name])
        return None


def _cell(sheet: Sheet, slot: int, filled: Container[Position]) -> Guess:
    def held(references: list[str]) -> Value:
        value = sheet.values.get(at := position_of(references[slot]))
        return "" if value is None and at not in sheet.formulas and at not in filled else value

    return held


def _compared(value: Guess, compare: Callable[..., bool], literal: str) -> Guess | None:
    if literal == '""' and compare in (operator.eq, operator.ne):
        return lambda cells: None if (v := value(cells)) is None else compare(v, "")
    if not literal.isdigit():
        return None
    number = float(literal)
    return lambda cells: compare(v, number) if type(v := value(cells)) is float else None


def _is_a(value: Guess, kind: type) -> Guess:
    return lambda cells: None if (v := value(cells)) is None else isinstance(v, kind)


def _joined(parts: list[Guess | None], deciding: bool) -> Guess:
    """One true part decides an OR, and one false part an AND."""

    def joined(references: list[str]) -> Value:
        found = [part and part(references) for part in parts]
        if deciding in found:
            return deciding
        return not deciding if found.count(not deciding) == len(found) else None

    return joined
