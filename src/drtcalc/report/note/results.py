"""The different calls of a workbook, each explained once, with all the cells that make it."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from drtcalc import catalog
from drtcalc.catalog.arrays import broadcast
from drtcalc.catalog.sheet import single
from drtcalc.inputs import TableOf, is_blank
from drtcalc.messages import DRTError, Labels, Note, Step, Text
from drtcalc.project import Project, entries
from drtcalc.project.calls import DETAILS, by_name, in_language
from drtcalc.recalc import Calculation, Call, Cell
from drtcalc.recalc.labels import label
from drtcalc.report.note import materials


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
    is_templates: bool = False  # the reader neither typed the function nor knows its cell
    record: entries.Record | None = None  # in a project, the first one that it is about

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
        return Labels.by(lambda x: call(in_language(self.entry, self.arguments, x)))


def collect(calculation: Calculation, calls: Iterable[Call], language: str) -> list[Result]:
    """In the order of the sheets. A call that DRT_explain shows counts, one in DRT_message not."""
    found: dict[tuple[str, str], Result] = {}
    for call in sorted(calls, key=lambda call: call.about_another):
        for entry, given, cell in _single_calls(calculation, call):
            arguments = in_language(entry, given, language)
            key = entry.name, repr(arguments)
            if key not in found:
                found[key] = Result(entry, arguments, *catalog.explain(entry.name, arguments)[1:])
            elif call.about_another:
                continue
            result = found[key]
            result.cells.append(cell)
            result.labels.append(_guessed(calculation, cell))
            result.shown |= call.shown
    return list(found.values())


def of_project(project: Project, language: str) -> list[Result]:
    """The calls that its results rest on. Each construction keeps its own, to be shown with it."""
    found: dict[object, Result] = {}
    names = materials.names(project, language)
    for made in project.calls:
        if made.function == DETAILS:  # the chapter of the nodes draws each one
            continue
        call = made._replace(arguments=materials.renamed(made.arguments, names))
        if call.arguments != made.arguments and call.explained().value != made.explained().value:
            call = made  # a name can also say how a layer is meant
        has_layers = isinstance(call.record, entries.Construction | entries.Ground)
        key = call.function, repr(call.arguments), has_layers and id(call.record)
        if key not in found:
            entry, value, refusal, steps, notes = call.explained(language)
            arguments = in_language(entry, call.arguments, language)
            notes = [Note(kind, by_name(text)) for kind, text in notes]
            found[key] = Result(entry, arguments, value, refusal, steps, notes)
            found[key].is_templates, found[key].record = True, call.record
        found[key].cells.append(call.cell)
        found[key].labels.append(getattr(call.record, "name", ""))
    return list(found.values())


def _guessed(calculation: Calculation, cell: Cell) -> str:
    sheet = calculation.workbook[cell.sheet]  # a hidden one holds workings, which nobody labels
    return "" if sheet.hidden else label(sheet, cell.row, cell.column)


def name_of(calculation: Calculation, project: Project | None, cell: Cell) -> str:
    """What the result in a cell is called."""
    if project is None or cell.sheet not in project.layout.extents:
        return _guessed(calculation, cell)
    return getattr(project.record_at(cell), "name", "")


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
