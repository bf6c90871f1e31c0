"""Make the calls that need no engine.

A formula such as `=R_layer(A2,B2)`, one of our functions on typed values, holds nothing for the
engine to work out, and handing it over and back costs more than the call itself.
"""

from collections.abc import Iterator
from typing import Any

from drtcalc.recalc import syntax
from drtcalc.recalc.addresses import Area, Position, position_of
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.xlsx.workbook import Formula, Grid, Sheet, Value, Workbook

_LARGEST_RANGE = 10_000  # cells; whole columns are left to the engine

# For each argument: its sheet and its slot among the references, or None and its value.
_Plan = list[tuple[Sheet | None, Any]]


class _NeedsEngine(Exception):
    pass


class DirectCalls:
    """`waiting` holds the formulas of each sheet that have no fresh value yet."""

    def __init__(self, book: Workbook, with_arrays: set[Sheet]) -> None:
        self.book = book
        self.waiting = {sheet: dict(sheet.formulas) for sheet in book.sheets}
        self._with_arrays = with_arrays  # where an array may yet fill an empty cell

    def ready(self, sheet: Sheet) -> Iterator[tuple[Position, Formula, list[Any]]]:
        """Each call whose arguments are known. The caller stores its result before the next."""
        plans: dict[str, _Plan | None] = {}
        waiting = self.waiting[sheet]
        for position, formula in sheet.formulas.items():
            if formula.shape not in plans:
                plans[formula.shape] = self._plan(sheet, formula.shape)
            if (plan := plans[formula.shape]) is None or formula.area:
                continue
            try:
                arguments = self._arguments(plan, formula.references)
            except _NeedsEngine:
                continue
            yield position, formula, arguments
            del waiting[position]

    def _plan(self, sheet: Sheet, shape: str) -> _Plan | None:
        try:
            match syntax.parse(shape):
                case [syntax.Function(name, arguments)] if signatures.our_function(name):
                    return [self._source(sheet, argument) for argument in arguments]
        except (syntax.FormulaError, _NeedsEngine):
            pass
        return None

    def _source(self, home: Sheet, argument: syntax.Expression) -> tuple[Sheet | None, Any]:
        match argument:
            case []:
                return None, None
            case [syntax.Literal(text)] if text[0] not in "{#":
                return None, _constant(text)
            case [syntax.Reference(name, slot)]:
                if sheet := home if name is None else self.book.find_sheet(name):
                    return sheet, slot
        raise _NeedsEngine

    def _arguments(self, plan: _Plan, references: list[str]) -> list[Any]:
        arguments = []
        for sheet, item in plan:
            if sheet is None:
                arguments.append(item)
            elif ":" in (reference := references[item]):
                arguments.append(self._range(sheet, Area.parse(reference)))
            else:
                arguments.append(self._cell(sheet, position_of(reference)))
        return arguments

    def _range(self, sheet: Sheet, area: Area) -> Value | Grid:
        if area.size == 1:
            return self._cell(sheet, area[:2])
        if area.size > _LARGEST_RANGE:
            raise _NeedsEngine
        rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
        return [[self._cell(sheet, (row, column)) for column in columns] for row in rows]

    def _cell(self, sheet: Sheet, position: Position) -> Value:
        value = sheet.values.get(position)
        if position in self.waiting[sheet] or (value is None and sheet in self._with_arrays):
            raise _NeedsEngine
        return value


def _constant(text: str) -> Value:
    if text.startswith('"'):
        return text[1:-1].replace('""', '"')
    return text == "TRUE" if text.isalpha() else float(text)
