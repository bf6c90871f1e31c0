"""Drive formualizer. It never sees the file: it is handed values and translated formulas."""

import weakref
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import count
from math import isfinite
from typing import Any, NamedTuple

from drtcalc.messages import Text
from drtcalc.recalc import exchange, syntax
from drtcalc.recalc.addresses import Area, Cell, Position
from drtcalc.recalc.callbacks import corrections, elementwise, searching
from drtcalc.recalc.callbacks.arrays import Arrays
from drtcalc.recalc.callbacks.sited import Record, Sited
from drtcalc.recalc.exchange import EngineError, from_engine, to_engine
from drtcalc.recalc.formulas import idle, typed
from drtcalc.recalc.formulas.rewriting import Rewriting
from drtcalc.recalc.formulas.translation import Translation, Translator
from drtcalc.recalc.xlsx.workbook import Formula, Grid, Sheet, Table, Value, Workbook

_ASIDE = "drtcalc:aside"  # no real sheet has a colon in its name
_MOST_ROUNDS = 30  # for spills whose size depends on other spills
_SUBTOTALS = frozenset({"SUBTOTAL", "AGGREGATE"})
_LATE_REFERENCES = frozenset({"OFFSET", "INDIRECT"})
# "@" keeps a formula from spilling. Neighbours down a column that differ by a constant alone, such
# as the index of a look-up, would share one result in the engine: so they get different wrappers.
_WRAPPERS = ("=@(%s)", "=@(@(@(%s)))")

Reads = list[tuple[Sheet, Area]]


class Aside(NamedTuple):
    """A formula to calculate as if it stood in a cell."""

    cell: Cell
    shape: str
    references: list[str]
    array: bool


class Engine:
    """The calculator of one workbook. `run` puts the fresh values into its sheets."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.arrays = Arrays(book)
        self._guesser = idle.Guesser(book, self.arrays.owners)
        self.translator = Translator(book, elementwise.engine_knows, self._guesser)
        self.sites = self.translator.sites
        self._sited = Sited(book, self.sites, self.arrays)
        self._given: Mapping[Cell, Grid] = {}
        self._translations: dict[object, Translation] = {}
        self._kept: dict[Position, Value | Grid] = {}
        self._interruption: BaseException | None = None
        self._guessed = self._alarmed = False

    @property
    def record(self) -> Record:
        return self._sited.record

    def _start(self) -> None:
        self._engine = elementwise.new_engine(self.book.date_1904)
        # Python cannot collect a cycle that runs through the engine, so it must not hold us.
        me = weakref.proxy(self)
        given = list(self._given.items())
        callbacks: dict[str, Callable[..., Any]] = self._sited.by_name() | {
            "OMITTED": lambda: None,
            "ALARM": partial(Engine._alarm, me),
            "PART": self.arrays.part,
            "KEEP": partial(Engine._keep, me),
            "GIVEN": lambda number: Engine._give(me, *given[int(number)]),
            "ADD": corrections.add,
            "DIGITS": corrections.fifteen_digits,
            "COMPARABLE": corrections.comparable,
            "LOWER": corrections.lower,
            "NUMBERS": corrections.numbers_only,
            "PLACE": corrections.place,
            "NEAREST": searching.nearest,
            "UNLESS_ERROR": elementwise.unless_error,
            "EACH": partial(elementwise.each, self.book.date_1904),
        }
        for name, callback in callbacks.items():
            self._engine.register_function(f"DRT.{name}", Engine._guarded(me, callback))
        for name in [*(sheet.name for sheet in self.book.sheets), _ASIDE]:
            self._engine.add_sheet(name)
        for sheet in self.book.sheets:
            calculated = sheet.formulas.keys() | self.arrays.owners[sheet].keys()
            name, set_value = sheet.name, self._engine.set_value
            # The engine reserves memory for all that lies above and left of the first cell it gets.
            near = next((row, 1) for row in count(1) if (row, 1) not in calculated)
            set_value(name, *near, None)
            # The lowest first: it is slow to lengthen a sheet. Its batches are slower still.
            cells = [cell for cell in sheet.values.items() if cell[0] not in calculated]
            for (row, column), value in cells[-1:] + cells[:-1]:
                if value is not None:
                    set_value(
                        name, row, column, value if type(value) is float else to_engine(value)
                    )

    def translation(self, sheet: Sheet, row: int, formula: Formula) -> Translation:
        tables = self._tables_beside(row) if self.book.tables and self._sees_tables(formula) else ()
        key = sheet, formula.shape, tables, formula.kind, formula.area
        if (known := self._translations.get(key)) is None:
            rewriting = Rewriting(self.translator, sheet, formula.shape, tables, formula.area)
            known = self._translations[key] = rewriting.run(formula.kind)
        return known

    def translation_at(self, cell: Cell) -> Translation:
        sheet = self.book[cell.sheet]
        return self.translation(sheet, cell.row, sheet.formulas[cell[1:]])

    def uses(self, functions: frozenset[str]) -> bool:
        """Whether any formula so far has one of these ordinary functions."""
        return any(known.functions & functions for known in self._translations.values())

    def _sees_tables(self, formula: Formula) -> bool:
        return "[" in formula.shape or self.translator.names_use_tables

    def _tables_beside(self, row: int) -> tuple[Table, ...]:
        return tuple(table for table in self.book.tables if row in table.data_rows)

    def reads(self, cell: Cell) -> list[tuple[str, Area]]:
        sheet = self.book[cell.sheet]
        formula = sheet.formulas.get(cell[1:])
        if formula is None:
            return []
        areas = self.translation(sheet, cell.row, formula).areas(formula.references, *cell[1:])
        areas += self.record.late_reads.get(cell, ())
        return [(where.name, area) for where, area in areas]

    def extent(self, cell: Cell) -> Area:
        """The cells that a formula fills."""
        formula = self.book[cell.sheet].formulas.get(cell[1:])
        stated = formula.area if formula else None
        return self.arrays.areas.get(cell) or stated or Area(*cell[1:], *cell[1:])

    def full_extent(self, cell: Cell) -> Area:
        """The cells that a formula fills, or filled when the file was saved."""
        area = self.extent(cell)
        return area.hull(self.book[cell.sheet].formulas[cell[1:]].area or area)

    def run(self, given: Mapping[Cell, Grid]) -> None:
        """Calculate every formula but those whose result is `given`."""
        self._given = given
        self.arrays.empty()
        for _ in range(_MOST_ROUNDS):
            self._start()
            self._calculate()
            if not (unsettled := self.arrays.resize()):
                break
        failures = self.record.failures
        failures |= dict.fromkeys(unsettled, Text("the size of its result does not settle"))
        self._collect()
        if self.translator.needs_typed_texts():  # a formula has made one
            self._translations.clear()
            self.run(given)
        else:
            self._check_unequal()
            self._check_subtotals()

    def _calculate(self) -> None:
        is_done = self._pass()
        if self._guessed and (self._alarmed or not is_done):
            self._guesser.is_on = self._guessed = False
            self.arrays.empty()
            self._start()
            is_done = self._pass()
        if not is_done and not self.translator.sorts_corners:
            self.translator.sorts_corners = True  # rarely needed, and slow
            self._start()
            is_done = self._pass()
        if self.uses(_LATE_REFERENCES):
            # The engine learns late what these read, and meanwhile calls back with values that
            # are not final. A second pass, on settled values, leaves only true calls on record.
            is_done = self._pass(again=True)
        if not is_done:
            self._calculate_one_by_one()

    def _pass(self, again: bool = False) -> bool:
        self._sited.begin()
        set_formula = self._engine.set_formula
        for sheet, row, column, text in self._formulas():
            try:
                set_formula(sheet, row, column, text)
            except RuntimeError:
                if not again:  # else the cell still holds the formula
                    self.record.failures[Cell(sheet, row, column)] = Text(
                        "the engine cannot read it"
                    )
        return self._evaluates(self._engine.evaluate_all)

    def _formulas(self) -> Iterator[tuple[str, int, int, str]]:
        areas, sort = self.arrays.areas, self.translator.sorts_corners
        given = {cell: number for number, cell in enumerate(self._given)}
        for sheet in self.book.sheets:
            name = sheet.name
            above: dict[int, tuple[Translation | None, bool]] = {}
            for (row, column), formula in sheet.formulas.items():
                if given and (number := given.get(Cell(name, row, column))) is not None:
                    yield name, row, column, f"=DRT.GIVEN({number})"
                    continue
                try:
                    if formula.kind == "data table":
                        raise syntax.FormulaError(Text("the engine has no what-if data tables"))
                    form = translation = self.translation(sheet, row, formula)
                    if form.guess and self._guesser.is_on:
                        form = form.shorter.get(form.guess(formula.references), form)
                        self._guessed |= form is not translation
                    text = form.fill(formula.references, row, column, areas, sort)
                except syntax.FormulaError as error:
                    self.record.failures[Cell(name, row, column)] = error.text
                    continue
                last, turn = above.get(column, (None, True))
                if last is not translation:
                    above[column] = translation, (turn := not turn)
                yield name, row, column, _WRAPPERS[turn] % text
        yield from self.arrays.part_formulas()

    def _calculate_one_by_one(self) -> None:
        """The engine stopped at some formula, without saying which. Calculate all the others."""
        for cell, _ in self.book.formulas():
            targets = [(cell.sheet, *place) for place in self.extent(cell).positions()]
            if not self._evaluates(partial(self._engine.evaluate_cells, targets)):
                self.record.failures.setdefault(cell, EngineError().text)

    def _evaluates(self, evaluation: Callable[[], object]) -> bool:
        try:
            evaluation()
        except KeyboardInterrupt:
            raise
        except BaseException:  # a panic in the engine is no Exception
            return False
        else:
            return True
        finally:
            if self._interruption:
                raise self._interruption

    def _collect(self) -> None:
        get, failures = self._engine.get_value, self.record.failures

        def unusual(value: Any, sheet: Sheet, owner: Position) -> Any:
            value = 0.0 if value is None else from_engine(value)
            if isinstance(value, EngineError):
                failures.setdefault(Cell(sheet.name, *owner), value.text)
            return value

        for sheet in self.book.sheets:
            name, values = sheet.name, sheet.values
            for position in sheet.formulas:
                value = get(name, position[0], position[1])
                is_usual = type(value) is str or (type(value) is float and isfinite(value))
                values[position] = value if is_usual else unusual(value, sheet, position)
            for position, anchor in self.arrays.owners[sheet].items():
                values[position] = unusual(get(name, *position), sheet, anchor[1:])

    def _check_unequal(self) -> None:
        """To Excel the text "23" is equal to 23, and unequal to it too. The engine has it once."""
        typed_numbers: dict[tuple[str, Area], set[float | None]] = {}
        for cell, numbers in self.record.unequal.items():
            for read in self.reads(cell):
                if read not in typed_numbers and read[1].size > 1:
                    texts = (v for v in self.book[read[0]].within(read[1]) if type(v) is str)
                    typed_numbers[read] = set(map(typed.plain_number, texts))
                if numbers & typed_numbers.get(read, set()):
                    why = Text("the engine miscounts a number typed as text under the criterion <>")
                    self.record.unsure.setdefault(cell, why)

    def _check_subtotals(self) -> None:
        if not any(sheet.hidden_rows for sheet in self.book.sheets) or not self.uses(_SUBTOTALS):
            return
        for cell, _ in self.book.formulas():
            if (
                cell not in self._given
                and _SUBTOTALS & self.translation_at(cell).functions
                and any(
                    area.top <= row <= area.bottom
                    for sheet, area in self.reads(cell)
                    for row in self.book[sheet].hidden_rows
                )
            ):
                self.record.unsure[cell] = Text(
                    "the engine cannot leave hidden rows out of a subtotal"
                )

    def aside(self, formulas: Sequence[Aside]) -> list[tuple[Value | Grid, Reads]]:
        """The result of each formula as if it stood in its cell, and what it read.

        They leave no trace in the workbook. One that cannot be calculated gives an EngineError.
        """
        # Each start of the engine costs as much as the workbook is large, so they go in together.
        layers: list[dict[Position, int]] = []
        for number, formula in enumerate(formulas):
            layer = next((layer for layer in layers if formula.cell[1:] not in layer), None)
            if layer is None:
                layers.append(layer := {})
            layer[formula.cell[1:]] = number
        found: dict[int, tuple[Value | Grid, Reads]] = {}
        record = self.record
        try:
            for layer in layers:
                results = self._aside([formulas[number] for number in layer.values()])
                found.update(zip(layer.values(), results, strict=True))
        finally:
            self._sited.record = record
        return [found[number] for number in range(len(formulas))]

    def _aside(self, formulas: list[Aside]) -> list[tuple[Value | Grid, Reads]]:
        met = self._sited.record = Record()
        self._kept, reads = {}, {}
        for cell, shape, references, array in formulas:
            sheet, tables = self.book[cell.sheet], self._tables_beside(cell.row)
            if (key := (_ASIDE, sheet, shape, tables, array)) not in self._translations:
                rewriting = Rewriting(self.translator, sheet, shape, tables, elsewhere=True)
                self._translations[key] = rewriting.run("kept array" if array else "kept")
            try:
                text = self._translations[key].fill(references, *cell[1:], self.arrays.areas, True)
                self._engine.set_formula(_ASIDE, *cell[1:], "=" + text)
                reads[cell] = self._translations[key].areas(references, *cell[1:])
            except syntax.FormulaError as error:
                met.failures[cell] = error.text
            except RuntimeError:
                met.failures[cell] = Text("the engine cannot read it")
        self._evaluates(partial(self._engine.evaluate_cells, [(_ASIDE, *c[1:]) for c in reads]))
        results: list[tuple[Value | Grid, Reads]] = []
        for cell, *_ in formulas:
            value = self._kept.get(cell[1:], EngineError())
            faults = [met.failures.get(cell), met.unsure.get(cell), *exchange.engine_errors(value)]
            why = next(filter(None, faults), None)
            read = [*reads.get(cell, ()), *met.late_reads.get(cell, ())]
            results.append((EngineError(why) if why else value, read))
        return results

    def _guarded(self, callback: Callable[..., Any]) -> Callable[..., Any]:
        """The engine turns any exception into #VALUE!, Ctrl+C too; keep it for later instead."""

        def guarded(*arguments: Any) -> Any:
            try:
                return None if self._interruption else callback(*arguments)
            except Exception:  # such as an ordinary function with too many arguments
                return corrections.UNSUPPORTED
            except BaseException as error:
                self._interruption = error
                self._engine.cancel()
                raise

        return guarded

    def _alarm(self) -> None:
        self._alarmed = True
        self._engine.cancel()

    def _give(self, cell: Cell, result: Grid) -> Any:
        rows = to_engine(result)
        return self.arrays.keep(cell, rows) if cell in self.arrays.areas else rows[0][0]

    def _keep(self, row: int, column: int, value: Any) -> None:
        self._kept[row, column] = from_engine(value)
