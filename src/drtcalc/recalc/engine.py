"""Drive formualizer. It never sees the file: it is handed values and translated formulas."""

import weakref
from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from drtcalc.catalog.sheet import call
from drtcalc.inputs import CellError
from drtcalc.messages import Text, recording
from drtcalc.recalc import exchange, syntax
from drtcalc.recalc.addresses import Area, Cell, Position, quoted
from drtcalc.recalc.callbacks import corrections, elementwise, typed
from drtcalc.recalc.callbacks.arrays import Arrays
from drtcalc.recalc.direct import DirectCalls
from drtcalc.recalc.exchange import EngineError, from_engine, to_engine
from drtcalc.recalc.formulas.rewriting import Rewriting
from drtcalc.recalc.formulas.translation import Translation, Translator
from drtcalc.recalc.xlsx.workbook import Formula, Grid, Sheet, Table, Value, Workbook

_ASIDE = "drtcalc:aside"  # no real sheet has a colon in its name
_MOST_ROUNDS = 30  # for spills whose size depends on other spills
_LATE_REFERENCES = frozenset({"OFFSET", "INDIRECT"})

CallKey = tuple[int, int, int, int]  # site, row, column, and the turn of a call in a LAMBDA
Outcome = tuple[list[Any], Any, tuple[Text, ...]]  # arguments, result and doubts


class Engine:
    """One recalculation. `run` puts the fresh values into the workbook's sheets."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.translator = Translator(book, elementwise.engine_knows)
        self.sites = self.translator.sites
        self.calls: dict[CallKey, Outcome] = {}
        self.failures: dict[Cell, str] = {}
        self.arrays = Arrays(book)
        self._direct = DirectCalls(book, {book[anchor.sheet] for anchor in self.arrays.areas})
        self._started = False
        self._indirect: dict[Cell, list[tuple[Sheet, Area]]] = defaultdict(list)
        self._earlier_calls: dict[CallKey, Outcome] = {}
        self._translations: dict[object, Translation] = {}
        self._kept: Value | Grid = None
        self._interruption: BaseException | None = None

    def _start(self) -> None:
        self._started = True
        self._engine = elementwise.new_engine(self.book.date_1904)
        # Python cannot collect a cycle that runs through the engine, so it must not hold us.
        me = weakref.proxy(self)
        callbacks: dict[str, Callable[..., Any]] = {
            "CALL": partial(Engine._call, me),
            "OMITTED": lambda: None,
            "FAIL": partial(Engine._fail, me),
            "WATCH": partial(Engine._watch, me),
            "ADDRESS": partial(Engine._address, me),
            "ISFORMULA": partial(Engine._is_formula, me),
            "ARRAY": partial(Engine._array, me),
            "PART": self.arrays.part,
            "KEEP": partial(Engine._keep, me),
            "ONE": partial(Engine._one, me),
            "NUMBER": partial(
                Engine._read, me, partial(typed.number, date_1904=self.book.date_1904)
            ),
            "CRITERION": partial(Engine._read, me, typed.criterion),
            "ADD": corrections.add,
            "DIGITS": corrections.fifteen_digits,
            "COMPARABLE": corrections.comparable,
            "PLACE": corrections.place,
            "NEAREST": corrections.nearest,
            "MATCH": corrections.last_not_above,
            "UNLESS_ERROR": elementwise.unless_error,
            "EACH": partial(elementwise.each, self.book.date_1904),
        }
        for name, callback in callbacks.items():
            self._engine.register_function(f"DRT.{name}", Engine._guarded(me, callback))
        for name in [*(sheet.name for sheet in self.book.sheets), _ASIDE]:
            self._engine.add_sheet(name)
        for sheet, formulas in self._direct.waiting.items():
            calculated = formulas.keys() | self.arrays.owners[sheet].keys()
            for top, left, rows in exchange.blocks(sheet.values, calculated):
                self._engine.set_values_batch(sheet.name, top, left, rows)

    def translation(self, sheet: Sheet, row: int, formula: Formula) -> Translation:
        tables = self._tables_beside(row) if self.book.tables else ()
        key = sheet, formula.shape, tables, formula.kind, formula.area
        if (known := self._translations.get(key)) is None:
            rewriting = Rewriting(self.translator, sheet, formula.shape, tables, formula.area)
            known = self._translations[key] = rewriting.run(formula.kind)
        return known

    def uses(self, functions: frozenset[str]) -> bool:
        """Whether any formula so far has one of these ordinary functions."""
        return any(known.functions & functions for known in self._translations.values())

    def _tables_beside(self, row: int) -> tuple[Table, ...]:
        return tuple(table for table in self.book.tables if row in table.data_rows)

    def reads(self, cell: Cell) -> list[tuple[str, Area]]:
        sheet = self.book[cell.sheet]
        formula = sheet.formulas.get(cell[1:])
        if formula is None:
            return []
        areas = self.translation(sheet, cell.row, formula).areas(formula.references, *cell[1:])
        return [(where.name, area) for where, area in areas + self._indirect.get(cell, [])]

    def run(self) -> None:
        made = self._call_directly()
        if any(self._direct.waiting.values()):
            self._run_engine()
        self.calls |= made

    def _call_directly(self) -> dict[CallKey, Outcome]:
        made = {}
        for sheet in self.book.sheets:
            numbers: dict[str, int] = {}  # the site of each shape
            for position, formula, arguments in self._direct.ready(sheet):
                if (number := numbers.get(formula.shape)) is None:
                    (number,) = self.translation(sheet, position[0], formula).calls
                    numbers[formula.shape] = number
                name = self.sites[number].what
                if self.book.date_1904:
                    arguments = exchange.dates_from_1904(name, arguments)
                outcome = made[number, position[0], position[1], 0] = _outcome(name, arguments)
                result = outcome[1]
                sheet.values[position] = result if type(result) is float else exchange.shown(result)
        return made

    def _run_engine(self) -> None:
        for _ in range(_MOST_ROUNDS):
            self._start()
            self._calculate()
            if self.uses(_LATE_REFERENCES):
                # The engine learns late what these read, and meanwhile calls back with values that
                # are not final. A second pass, on settled values, leaves only true calls on record.
                self._calculate(again=True)
            if not (unsettled := self.arrays.resize()):
                break
        self.failures |= dict.fromkeys(unsettled, "the size of its result does not settle")
        self._collect()

    def _calculate(self, again: bool = False) -> None:
        self._earlier_calls, self.calls = self.calls, {}
        self.failures.clear()
        self._indirect.clear()
        for sheet, row, column, text in self._formulas():
            try:
                self._engine.set_formula(sheet, row, column, text)
            except RuntimeError:
                if not again:  # else the cell still holds the formula
                    self.failures[Cell(sheet, row, column)] = "the engine cannot read it"
        if not self._evaluates(self._engine.evaluate_all):
            self._calculate_one_by_one()

    def _formulas(self) -> Iterator[tuple[str, int, int, str]]:
        areas = self.arrays.areas
        for sheet, formulas in self._direct.waiting.items():
            for (row, column), formula in formulas.items():
                try:
                    if formula.kind == "data table":
                        raise syntax.FormulaError("the engine has no what-if data tables")
                    translation = self.translation(sheet, row, formula)
                    text = translation.fill(formula.references, row, column, areas)
                except syntax.FormulaError as error:
                    self.failures[Cell(sheet.name, row, column)] = str(error)
                else:
                    yield sheet.name, row, column, text
        yield from self.arrays.part_formulas()

    def _calculate_one_by_one(self) -> None:
        """The engine stopped at some formula, without saying which. Calculate all the others."""
        for cell, _ in self.book.formulas():
            places = (
                self.arrays.areas[cell].positions() if cell in self.arrays.areas else [cell[1:]]
            )
            targets = [(cell.sheet, *place) for place in places]
            if not self._evaluates(partial(self._engine.evaluate_cells, targets)):
                self.failures.setdefault(cell, EngineError("").reason)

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
        get = self._engine.get_value

        def store(sheet: Sheet, position: Position, owner: Position) -> None:
            value = get(sheet.name, *position)
            if type(value) is not float:
                value = 0.0 if value is None else from_engine(value)
                if isinstance(value, EngineError):
                    self.failures.setdefault(Cell(sheet.name, *owner), value.reason)
            sheet.values[position] = value

        for sheet, formulas in self._direct.waiting.items():
            for position in formulas:
                store(sheet, position, position)
        for anchor, area in self.arrays.areas.items():
            sheet = self.book[anchor.sheet]
            for position in area.positions():
                store(sheet, position, anchor[1:])

    def aside(
        self, sheet: Sheet, row: int, column: int, shape: str, references: list[str], array: bool
    ) -> tuple[Value | Grid, list[tuple[Sheet, Area]]]:
        """The result of a formula as if it stood in that cell, and what it read.

        It leaves no trace in the workbook. Raises FormulaError if it cannot be calculated.
        """
        if not self._started:
            self._start()
        tables = self._tables_beside(row)
        key = _ASIDE, sheet, shape, tables, array
        if key not in self._translations:
            rewriting = Rewriting(self.translator, sheet, shape, tables, elsewhere=True)
            self._translations[key] = rewriting.run("kept array" if array else "kept")
        translation = self._translations[key]
        records = self.calls, self.failures, self._indirect
        self.calls, self.failures, self._indirect = {}, {}, defaultdict(list)
        try:
            self._kept = EngineError("")
            text = translation.fill(references, row, column, self.arrays.areas)
            self._engine.set_formula(_ASIDE, row, column, text)
            self._evaluates(partial(self._engine.evaluate_cell, _ASIDE, row, column))
            for why in [*self.failures.values(), *_engine_errors(self._kept)]:
                raise syntax.FormulaError(why)
            indirect = [read for reads in self._indirect.values() for read in reads]
            return self._kept, translation.areas(references, row, column) + indirect
        except RuntimeError:
            raise syntax.FormulaError("the engine cannot read it") from None
        finally:
            self.calls, self.failures, self._indirect = records

    # The callbacks. Most begin with the site, row and column that `Translator.callback` writes.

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

    def _cell(self, site: float, row: float, column: float) -> Cell:
        return Cell(self.sites[int(site)].sheet.name, int(row), int(column))

    def _call(self, number: float, row: int, column: int, *given: Any) -> Any:
        site = self.sites[index := int(number)]
        key = index, row, column, len(self.calls) if site.repeated else 0
        arguments = [cell if type(cell) is float else from_engine(cell) for cell in given]
        if self.book.date_1904:
            arguments = exchange.dates_from_1904(site.what, arguments)
        outcome = self.calls.get(key) or self._earlier_calls.get(key)
        if outcome is None or repr(outcome[0]) != repr(arguments):  # TRUE == 1.0, hence repr
            outcome = _outcome(site.what, arguments)
        self.calls[key] = outcome
        return to_engine(outcome[1])

    def _fail(self, site: float, row: int, column: int) -> Any:
        self.failures.setdefault(self._cell(site, row, column), self.sites[int(site)].what)
        return corrections.NOT_AVAILABLE

    def _watch(self, site: float, row: int, column: int, value: Any) -> Any:
        for why in _engine_errors(from_engine(value))[:1]:
            self.failures.setdefault(self._cell(site, row, column), why)
        return value

    def _read(
        self, read: Callable[[Any], Any], site: float, row: int, column: int, value: Any
    ) -> Any:
        try:
            return read(value)
        except typed.Ambiguous as doubt:
            self.failures.setdefault(self._cell(site, row, column), str(doubt))
            return corrections.NOT_AVAILABLE

    def _one(self, site: float, row: int, column: int, value: Any) -> Any:
        """An argument with which the engine is right only if it is no array."""
        return self._fail(site, row, column) if isinstance(value, list) else value

    def _address(self, site: float, row: int, column: int, text: Any = "", a1: Any = True) -> Any:
        """The argument of INDIRECT, with names resolved, since the engine knows none."""
        cell, sheet = self._cell(site, row, column), self.sites[int(site)].sheet
        if isinstance(text, dict):
            return text
        target = self.book.locate(text, sheet) if a1 and isinstance(text, str) else None
        if target:
            self._indirect[cell].append(target)
            return f"{quoted(target[0].name)}!{target[1]}"
        if (
            not a1
            or isinstance(text, list)
            or "[" in str(text)
            or self.book.find_name(str(text), sheet)
        ):
            self.failures.setdefault(cell, "the engine cannot follow this INDIRECT")
        return {"type": "Error", "kind": "Ref"}

    def _is_formula(self, site: float, row: int, column: int, address: str, array: bool) -> Any:
        sheet, area = self.sites[int(site)].sheet, Area.parse(address)
        filled = self.arrays.owners[sheet]
        columns = range(area.left, area.right + 1)
        grid = [
            [(r, c) in sheet.formulas or (r, c) in filled for c in columns]
            for r in range(area.top, area.bottom + 1 if array else area.top + 1)
        ]
        return grid if array and area.size > 1 else grid[0][0]

    def _array(self, site: float, row: int, column: int, value: Any) -> Any:
        return self.arrays.keep(self._cell(site, row, column), value)

    def _keep(self, value: Any) -> None:
        self._kept = from_engine(value)


def _outcome(name: str, arguments: list[Any]) -> Outcome:
    with recording() as trace:
        result = call(name, arguments)
    if not trace.notes or isinstance(result, CellError):
        return arguments, result, ()
    return arguments, result, tuple(note.text for note in trace.notes if note.kind == "doubt")


def _engine_errors(value: Value | Grid) -> list[str]:
    grid = exchange.as_grid(value)
    return [item.reason for row in grid for item in row if isinstance(item, EngineError)]
