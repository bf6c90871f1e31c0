"""The different calls of a workbook, each explained once, with all the cells that make it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from drtcalc import catalog
from drtcalc.catalog.arrays import broadcast
from drtcalc.catalog.sheet import single
from drtcalc.inputs import TableOf, is_blank
from drtcalc.messages import LANGUAGES, DRTError, Labels, Note, Step, Text, show
from drtcalc.recalc import Calculation, Call, Cell
from drtcalc.recalc.labels import label
from drtcalc.report.summary import in_language

Namer = Callable[[Cell], str]  # what the result in a cell is called


@dataclass(eq=False)
class Result:
    entry: catalog.Entry
    arguments: list[Any]  # a cell or rows for each parameter
    value: Any  # None if refused
    refusal: DRTError | None
    steps: list[Step]
    notes: list[Note]
    cells: list[Cell] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    shown: bool = False  # a cell shows this very result, and does not only calculate with it

    def argument(self, name: str) -> Any:
        names = (parameter.name for parameter in self.entry.parameters)
        return dict(zip(names, self.arguments, strict=False)).get(name)

    @cached_property
    def tables(self) -> dict[str, str]:
        """For each argument that is a table, a key that is equal for equal tables."""
        return {
            parameter.name: repr([row for row in cell if not all(map(is_blank, row))])
            for parameter, cell in self.given
            if isinstance(parameter.kind, TableOf) and isinstance(cell, list)
        }

    @property
    def given(self) -> list[tuple[catalog.Parameter, Any]]:
        """Each parameter with its argument, then those of a function that this one names."""
        parameters = self.entry.parameters
        name = self.arguments[len(parameters) - 1] if self.entry.variadic else None
        inner = catalog.lookup(name.strip()) if isinstance(name, str) else None
        every = [*parameters, *(inner.parameters if inner else ())]
        return list(zip(every, self.arguments, strict=False))

    @property
    def is_verdict(self) -> bool:
        name = self.entry.name
        is_check = name.startswith("check_") or name.endswith("_verdict")
        return is_check and not self.entry.returns_table

    @cached_property
    def verdict(self) -> Text | None:
        """What a check says, in every language."""
        if not self.is_verdict or self.refusal:
            return None
        call = self.entry.call
        return Labels({x: call(in_language(self.entry, self.arguments, x)) for x in LANGUAGES})


def collect(calculation: Calculation, language: str, name_of: Namer) -> list[Result]:
    """In the order of the sheets. A call that DRT_explain shows counts, one in DRT_message not."""
    found: dict[tuple[str, str], Result] = {}
    for call in sorted(calculation.calls, key=lambda call: call.about_another):
        for entry, given, cell in _single_calls(calculation, call):
            arguments = in_language(entry, given, language) + given[len(entry.parameters) :]
            key = entry.name, repr(arguments)
            if key not in found:
                found[key] = Result(entry, arguments, *catalog.explain(entry.name, arguments)[1:])
            elif call.about_another:
                continue
            result = found[key]
            result.cells.append(cell)
            result.labels.append(name_of(cell))
            result.shown |= call.shown
    return list(found.values())


def namer(calculation: Calculation, is_project: bool) -> Namer:
    """A project's rows are wide and full of keywords, and have their name in the first column."""
    book = calculation.workbook

    def guessed(cell: Cell) -> str:
        sheet = book[cell.sheet]  # a hidden one holds workings, which nobody has labelled
        return "" if sheet.hidden else label(sheet, cell.row, cell.column)

    def in_project(cell: Cell) -> str:
        sheet = book[cell.sheet]
        name = sheet.values.get((cell.row, 1))
        # The summary's own labels would stay in the workbook's language.
        is_users = not sheet.hidden and sheet is not book.sheets[0]
        return show(name) if is_users and isinstance(name, str | float) else ""

    return in_project if is_project else guessed


def _single_calls(
    calculation: Calculation, call: Call
) -> Iterator[tuple[catalog.Entry, list[Any], Cell]]:
    """A call over a range is one call for each of its cells."""
    entry, cells = catalog.find(call.function), [single(cell) for cell in call.arguments]
    if call.about_another:
        count = len(entry.parameters)
        name = cells[count - 1] if len(cells) >= count and entry.returns_table else None
        inner = catalog.lookup(name.strip()) if isinstance(name, str) else None
        if inner is None or inner.variadic:
            return
        entry, cells = inner, cells[count:]
    cells += [None] * (len(entry.parameters) - len(cells))
    elements: list[tuple[Sequence[Any], tuple[Any, ...]]] = []
    if not entry.variadic and entry.spread(cells) and len(cells) == len(entry.parameters):
        try:
            broadcast(entry, cells, lambda element, place: elements.append((element, place)))
        except DRTError:  # the ranges do not fit, and explaining the whole call says so
            elements.clear()
    if not elements:
        yield entry, cells, call.cell
        return
    area, (sheet, row, column) = calculation.extent(call.cell), call.cell
    for element, (i, j) in elements:
        is_shown = area.holds(row + i, column + j)
        if is_shown or not call.shown:
            cell = Cell(sheet, row + i, column + j) if is_shown else call.cell
            yield entry, list(element), cell
