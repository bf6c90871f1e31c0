"""Recalculate a workbook, and tell fresh values from those that cannot be trusted."""

import gc
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cached_property
from operator import attrgetter

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc import marks, syntax, tracing
from drtcalc.recalc.addresses import Area, Cell, Position
from drtcalc.recalc.engine import Aside, Engine
from drtcalc.recalc.exchange import EngineError
from drtcalc.recalc.findings import Call, Doubt, ErrorCell, Problem, Refusal
from drtcalc.recalc.net.checking import Net
from drtcalc.recalc.net.saved import Saved, agree
from drtcalc.recalc.xlsx import charts
from drtcalc.recalc.xlsx.editing import Edits
from drtcalc.recalc.xlsx.package import Element, Source
from drtcalc.recalc.xlsx.reading import read_workbook
from drtcalc.recalc.xlsx.workbook import Grid, Sheet, Value, Workbook
from drtcalc.recalc.xlsx.writing import Patch, patched_sheet


class NotCalculated(CellError):
    """Stands in the place of a value that could not be calculated."""

    def __init__(self, text: Text) -> None:
        super().__init__("#N/A", text.render())
        self.text = text


def calculate(source: Source, ignore_saved: bool = False) -> "Calculation":
    """Recalculate an .xlsx or .xlsm file, or its bytes. Raises FileError if it cannot be read.

    With `ignore_saved`, our value is taken wherever it disagrees with the file's.
    """
    with no_garbage_collection():
        return Calculation(read_workbook(source), ignore_saved)


class Calculation:
    """A recalculated workbook.

    `workbook` holds the fresh values, and the saved ones that `disagreements` lists as kept.
    A formula listed in `problems` holds a `NotCalculated`, never its old value, and none of its
    calls is in `calls`.
    """

    def __init__(self, workbook: Workbook, ignore_saved: bool = False) -> None:
        self.workbook, self.saved = workbook, Saved(workbook)
        self._order = {sheet.name: index for index, sheet in enumerate(workbook.sheets)}
        self.engine = Engine(workbook)
        net = Net(self.engine, self.saved)
        self.disagreements = sorted(net.run(ignore_saved), key=lambda d: self._rank(d.cell))
        self._changed = net.changed
        self.calls = self._calls()
        failures = {**self._suspect_errors(), **self._unconfirmed(), **self.engine.record.failures}
        self.problems = self._spread(failures)
        self.failed = {problem.cell for problem in self.problems}
        if self.failed:
            self.calls = [call for call in self.calls if call.cell not in self.failed]
        for refusal in self.refusals:  # so that whoever reads such a cell can say why
            values = workbook[refusal.cell.sheet].values
            if values.get(refusal.cell[1:]) == refusal.error:
                values[refusal.cell[1:]] = refusal.error

    def value(self, sheet: str, cell: str) -> Value:
        """As `value("Walls", "B7")`. Numbers and dates are floats; an empty cell is None."""
        return self.workbook[sheet][cell]

    def evaluate(self, formula: str, sheet: str | None = None) -> Value | Grid:
        """The value of a defined name, a range or any formula, as an array formula in A1."""
        home = self.workbook[sheet] if sheet else self.workbook.sheets[0]
        if target := self.workbook.locate(formula.removeprefix("="), home):
            rows = target[0].rows(target[1])
            return rows if target[1].size > 1 else rows[0][0]
        shape, references = syntax.split(formula.removeprefix("="))
        return self.aside([Aside(Cell(home.name, 1, 1), shape, references, array=True)])[0]

    def aside(self, formulas: Sequence[Aside]) -> list[Value | Grid]:
        """The result that each formula would have in its cell, or a `NotCalculated`."""
        results: list[Value | Grid] = []
        for result, reads in self.engine.aside(formulas):
            if isinstance(result, EngineError):
                result = NotCalculated(result.text)
            read = (v for sheet, area in reads if self.problems for v in sheet.within(area))
            results.append(next((v for v in read if isinstance(v, NotCalculated)), result))
        return results

    @cached_property
    def refusals(self) -> list[Refusal]:
        """Every refused cell, those whose formula catches the error included."""
        found: dict[Cell, Refusal] = {}
        for call in [call for call in self.calls if type(call.result) is not float]:
            for i, j, error in call.refusals:
                cell, area = call.cell, self.extent(call.cell)
                if area.holds(cell.row + i, cell.column + j):
                    cell = Cell(cell.sheet, cell.row + i, cell.column + j)
                elif call.shown:
                    continue  # a part of the result that no cell shows
                caught = not isinstance(call.site.sheet.values.get(cell[1:]), CellError)
                found.setdefault(cell, Refusal(cell, call.function, error, caught))
        return list(found.values())

    @cached_property
    def doubts(self) -> list[Doubt]:
        """What may make a result too favourable, once for each cell. It leaves `complete` alone."""
        found: dict[Cell, list[Doubt]] = defaultdict(list)
        for call in self.calls:
            for text in call.doubts:
                if all(text != doubt.text for doubt in found[call.cell]):
                    found[call.cell].append(Doubt(call.cell, call.function, text))
        return [doubt for doubts in found.values() for doubt in doubts]

    @cached_property
    def frozen(self) -> bool:
        """Whether this is a frozen copy, whose results were therefore not recalculated."""
        return marks.is_frozen(self.workbook)

    @cached_property
    def errors(self) -> list[ErrorCell]:
        """The other formulas that show an error, each with the cell where it arises."""
        refused = {refusal.cell for refusal in self.refusals if not refusal.caught}
        return [
            ErrorCell(cell, code, origin)
            for cell, (code, origin) in self._error_origins.items()
            if cell not in self.failed
            and cell[1:] in self.workbook[cell.sheet].formulas
            and not (origin == cell and self._has_any(cell, refused))
        ]

    @property
    def warnings(self) -> list[Text]:
        if self.workbook.precision_as_displayed:
            return [
                Text('"Precision as displayed" is on: Excel will round where these values do not.')
            ]
        return []

    @cached_property
    def edited(self) -> bool:
        """Whether this is a frozen template that withholds its results, as an input changed."""
        return bool(self.workbook.find_name(marks.EDITED) and self.evaluate(marks.EDITED))

    @cached_property
    def complete(self) -> bool:
        """No cell is refused, uncalculated or kept as saved, and no error reaches our calls."""
        if self.edited or any(disagreement.kept for disagreement in self.disagreements):
            return False
        if self.problems or any(not refusal.caught for refusal in self.refusals):
            return False
        spoilt = {error.cell for error in self.errors}
        blocked = {error.cell for error in self.errors if error.code == "#SPILL!"}
        return not spoilt or not any(
            call.cell in blocked or (call.cell in spoilt and _holds_error(call.result))
            for call in self.calls
        )

    def extent(self, cell: Cell) -> Area:
        """The cells that a formula fills."""
        return self.engine.extent(cell)

    def with_values(self) -> bytes:
        """The workbook's file with fresh cached values. Formulas in `problems` keep theirs."""
        edits = Edits(self.workbook.package)
        self.write(edits, {sheet: self.patches(sheet) for sheet in self.workbook.sheets}, {})
        return edits.data()

    def patches(self, sheet: Sheet) -> dict[Position, Patch]:
        """The cached values of a sheet that are out of date."""
        cached, patches = self.saved.values[sheet], {}
        for position, formula in sheet.formulas.items():
            cell = Cell(sheet.name, *position)
            if cell in self.failed:
                continue
            area = self.extent(cell) if formula.area else None
            places = {*formula.area.positions(), *area.positions()} if formula.area and area else ()
            for place in places or (position,):
                old, new = cached.get(place), sheet.values.get(place)
                if not agree(old, new) or (
                    type(old) is not type(new) and not self.saved.is_good(cell)
                ):
                    patches[place] = Patch(new)
            if area != formula.area:
                patches[position] = Patch(sheet.values[position], area=area)
        return patches

    def write(
        self,
        edits: Edits,
        patches: Mapping[Sheet, Mapping[Position, Patch]],
        finishes: Mapping[Sheet, Sequence[Callable[[Element], None]]],
    ) -> None:
        """Put the sheets and their charts among the edits."""
        package = self.workbook.package
        for sheet, cells in patches.items():
            if cells or finishes.get(sheet):
                edits.parts[sheet.part] = patched_sheet(
                    package, sheet, cells, finishes.get(sheet, ())
                )
        edits.parts |= charts.refreshed_charts(package, self._series)
        if self.problems or any(not refusal.caught for refusal in self.refusals):
            # So that no spreadsheet program shows an old value, or an error that it can mend.
            edits.of_workbook("calcPr").set("fullCalcOnLoad", "1")

    def _series(self, reference: str) -> charts.Series | None:
        target = self.workbook.locate(reference)
        if target is None or 1 not in (target[1].height, target[1].width):
            return None
        sheet, area = target
        values = [value for row in sheet.rows(area) for value in row]
        if NotCalculated in map(type, values):
            return None
        saved, places = self.saved.values[sheet], zip(area.positions(), values, strict=False)
        return charts.Series(values, any(not agree(saved.get(at), value) for at, value in places))

    def _calls(self) -> list[Call]:
        sites = self.engine.sites
        calls = [
            Call(Cell(sites[site].sheet.name, row, column), arguments, result, sites[site], doubts)
            for (site, row, column, _), (
                arguments,
                result,
                doubts,
            ) in self.engine.record.calls.items()
        ]
        # Within a cell they stay in the order in which they were made: inner calls first.
        calls.sort(key=attrgetter("cell"))
        calls.sort(key=lambda call: self._order[call.cell.sheet])
        return calls

    def _rank(self, cell: Cell) -> tuple[int, int, int]:
        return self._order[cell.sheet], cell.row, cell.column

    def _has_any(self, formula: Cell, cells: set[Cell]) -> bool:
        return any(Cell(formula.sheet, *at) in cells for at in self.extent(formula).positions())

    @cached_property
    def _error_origins(self) -> dict[Cell, tuple[str, Cell]]:
        """For each formula or constant that shows an error: its code, and where it arises."""
        codes: dict[Cell, str] = {}
        for sheet in self.workbook.sheets:
            if not any(
                issubclass(kind, CellError) for kind in set(map(type, sheet.values.values()))
            ):
                continue
            errors = {at: v.code for at, v in sheet.values.items() if isinstance(v, CellError)}
            for position, formula in sheet.formulas.items():
                if formula.area:
                    places = self.extent(Cell(sheet.name, *position)).positions()
                    found = {place: errors.pop(place) for place in places if place in errors}
                    # #N/A also pads the part of an array's range that its result does not fill.
                    padded = formula.kind == "array" and _is_fine(sheet.values[position])
                    for place, code in found.items():
                        was_good = self.saved.is_good(Cell(sheet.name, *place))
                        if was_good or not (padded and code == "#N/A"):
                            errors.setdefault(position, code)
            codes |= {Cell(sheet.name, *position): errors[position] for position in sorted(errors)}
        if not codes:
            return {}
        refused = [call.cell for call in self.calls if call.cell in codes and call.refusals]
        origins = tracing.origins_of(list(codes), refused, self.engine.reads, self.extent)
        return {cell: (code, origins[cell]) for cell, code in codes.items()}

    def _suspect_errors(self) -> dict[Cell, Text]:
        """Errors that arise in an ordinary formula for which the spreadsheet program had a value.

        They come from what it can do and the engine cannot, such as reading "5 €" as a number.
        """
        listed = {disagreement.cell for disagreement in self.disagreements}
        suspects = {
            cell: code
            for cell, (code, origin) in self._error_origins.items()
            if origin == cell
            and code in ("#VALUE!", "#NAME?", "#REF!")
            and cell not in listed
            and self.saved.is_good(cell)
        }
        for call in self.calls if suspects else ():
            if call.refusals:
                suspects.pop(call.cell, None)
        return {
            cell: Text(
                "the engine finds {code} where the spreadsheet program found a value", code=code
            )
            for cell, code in suspects.items()
        }

    def _unconfirmed(self) -> dict[Cell, Text]:
        """The forms that the engine often gets wrong, unless the file has the same result."""
        unsure = self.engine.record.unsure
        return {cell: unsure[cell] for cell in self._changed if cell in unsure} if unsure else {}

    def _spread(self, failures: dict[Cell, Text]) -> list[Problem]:
        """The failures and all that depends on them; their values are withdrawn."""
        if not failures:
            return []
        readers = tracing.Readers((cell for cell, _ in self.workbook.formulas()), self.engine.reads)
        origins = tracing.downstream(
            sorted(failures, key=self._rank), readers, self.engine.full_extent
        )
        problems = [
            Problem(cell, failures[origins[cell]], origins[cell])
            for cell in sorted(origins, key=self._rank)
        ]
        for problem in problems:
            values = self.workbook[problem.cell.sheet].values
            withdrawn = NotCalculated(problem.text)
            values.update(
                dict.fromkeys(self.engine.full_extent(problem.cell).positions(), withdrawn)
            )
        return problems

    def calls_by_cell(self) -> dict[Cell, list[Call]]:
        grouped = defaultdict(list)
        for call in self.calls:
            grouped[call.cell].append(call)
        return dict(grouped)


def _is_fine(value: Value) -> bool:
    return value is not None and not isinstance(value, CellError)


def _holds_error(result: Value | Grid) -> bool:
    if isinstance(result, list):
        return any(isinstance(value, CellError) for row in result for value in row)
    return isinstance(result, CellError)


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """Millions of small objects that all stay alive make the collector a third of the work."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()
