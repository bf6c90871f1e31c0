"""The callbacks that must know which cell is calling, and the record that they keep.

Each begins with the site, row and column that `Translator.callback` writes.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from drtcalc.catalog.sheet import call
from drtcalc.inputs import CellError
from drtcalc.messages import Text, with_notes
from drtcalc.recalc import exchange
from drtcalc.recalc.addresses import WHOLE_SHEET, Area, Cell, quoted
from drtcalc.recalc.callbacks import corrections, searching
from drtcalc.recalc.callbacks.arrays import Arrays
from drtcalc.recalc.exchange import from_engine, to_engine
from drtcalc.recalc.formulas import formats, typed
from drtcalc.recalc.formulas.translation import Site
from drtcalc.recalc.xlsx.workbook import Sheet, Workbook

CallKey = tuple[int, int, int, int]  # site, row, column, and the turn of a call in a LAMBDA
Outcome = tuple[list[Any], Any, tuple[Text, ...]]  # arguments, result and doubts


@dataclass
class Record:
    """What one pass of the engine met."""

    calls: dict[CallKey, Outcome] = field(default_factory=dict)
    failures: dict[Cell, Text] = field(default_factory=dict)
    # Forms that the engine often gets wrong. They have a result, which only a saved value confirms.
    unsure: dict[Cell, Text] = field(default_factory=dict)
    unsorted: set[Cell] = field(default_factory=set)  # searched as if they were sorted
    unequal: dict[Cell, set[float]] = field(default_factory=lambda: defaultdict(set))  # "<>23"
    late_reads: dict[Cell, set[tuple[Sheet, Area]]] = field(
        default_factory=lambda: defaultdict(set)
    )


class Sited:
    def __init__(self, book: Workbook, sites: list[Site], arrays: Arrays) -> None:
        self.book, self.sites, self.arrays = book, sites, arrays
        self.record = Record()
        self._earlier: dict[CallKey, Outcome] = {}
        self._targets: dict[Cell, str] = {}
        self._locate = lru_cache(maxsize=4096)(book.locate)

    def begin(self) -> None:
        """Start a new record. Calls that come again with the same arguments are not made again."""
        self._earlier, self.record = self.record.calls, Record()

    def by_name(self) -> dict[str, Callable[..., Any]]:
        return {
            "CALL": self._call,
            "FAIL": self._fail,
            "UNSURE": self._unsure,
            "WATCH": self._watch,
            "ONE": self._one,
            "NUMBER": self._number,
            "CRITERION": self._criterion,
            "FORMAT": self._format,
            "MATCH": self._match,
            "LOOKUP": self._lookup,
            "ADDRESS": self._address,
            "TARGET": self._target,
            "OFFSET": self._offset,
            "ISFORMULA": self._is_formula,
            "ARRAY": self._array,
        }

    def _cell(self, site: float, row: float, column: float) -> Cell:
        return Cell(self.sites[int(site)].sheet.name, int(row), int(column))

    def _why(self, site: float) -> Text:
        return self.sites[int(site)].why or exchange.EngineError().text

    def _refuse(self, cell: Cell, why: Text) -> Any:
        self.record.failures.setdefault(cell, why)
        return corrections.NOT_AVAILABLE

    def _call(self, number: float, row: int, column: int, *given: Any) -> Any:
        site, calls = self.sites[index := int(number)], self.record.calls
        key = index, row, column, len(calls) if site.repeated else 0
        arguments = [cell if type(cell) is float else from_engine(cell) for cell in given]
        if self.book.date_1904:
            arguments = exchange.dates_from_1904(site.what, arguments)
        outcome = calls.get(key) or self._earlier.get(key)
        if outcome is None or repr(outcome[0]) != repr(arguments):  # TRUE == 1.0, hence repr
            outcome = _outcome(site.what, arguments)
        calls[key] = outcome
        return outcome[1] if type(outcome[1]) is float else to_engine(outcome[1])

    def _fail(self, site: float, row: int, column: int) -> Any:
        return self._refuse(self._cell(site, row, column), self._why(site))

    def _unsure(self, site: float, row: int, column: int, value: Any) -> Any:
        self.record.unsure.setdefault(self._cell(site, row, column), self._why(site))
        return value

    def _watch(self, site: float, row: int, column: int, value: Any) -> Any:
        for why in exchange.engine_errors(from_engine(value))[:1]:
            self._refuse(self._cell(site, row, column), why)
        return value

    def _one(self, site: float, row: int, column: int, value: Any) -> Any:
        """An argument with which the engine is right only if it is no array."""
        return self._fail(site, row, column) if isinstance(value, list) else value

    def _number(self, site: float, row: int, column: int, value: Any) -> Any:
        try:
            return typed.number(value, self.book.date_1904)
        except typed.Ambiguous as why:
            return self._refuse(self._cell(site, row, column), why.text)

    def _criterion(self, site: float, row: int, column: int, value: Any) -> Any:
        if type(value) is list:
            return [[self._criterion(site, row, column, item) for item in line] for line in value]
        if type(value) is float:
            return value
        cell = self._cell(site, row, column)
        # An error as the criterion of a sum is passed on, where Excel would quietly sum nothing.
        counts_errors = type(value) is dict and self.sites[int(site)].what.startswith("COUNT")
        if counts_errors or (type(value) is str and typed.is_error_criterion(value)):
            self.record.unsure.setdefault(cell, Text("the engine cannot count error values"))
        if not isinstance(value, str):
            return value
        if value.startswith("<>") and (number := typed.plain_number(value[2:])) is not None:
            self.record.unequal[cell].add(number)
        try:
            return typed.criterion(value)
        except typed.Ambiguous as why:
            return self._refuse(cell, why.text)

    def _format(self, site: float, row: int, column: int, value: Any) -> Any:
        for text in [item for line in exchange.as_grid(value) for item in line]:
            if isinstance(text, str) and (why := formats.fault(text)):
                self.record.unsure.setdefault(self._cell(site, row, column), why)
        return value

    def _match(self, site: float, row: int, column: int, wanted: Any, candidates: Any) -> Any:
        rank, is_sorted = searching.last_not_above(wanted, candidates)
        if not is_sorted:
            self.record.unsorted.add(self._cell(site, row, column))
        return rank

    def _lookup(self, site: float, row: int, column: int, *arguments: Any) -> Any:
        return searching.lookup(lambda *pair: self._match(site, row, column, *pair), *arguments)

    def _address(self, site: float, row: int, column: int, text: Any = "", a1: Any = True) -> Any:
        """TRUE if `_target` now has the address for INDIRECT: the engine knows no names."""
        cell, sheet = self._cell(site, row, column), self.sites[int(site)].sheet
        if isinstance(text, dict):
            return text
        target = self._locate(text, sheet) if a1 and isinstance(text, str) else None
        if target:
            self.record.late_reads[cell].add(target)
            self._targets[cell] = f"{quoted(target[0].name)}!{target[1]}"
            return True
        if (
            not a1
            or isinstance(text, list)
            or "[" in str(text)
            or self.book.find_name(str(text), sheet)
        ):
            self._refuse(cell, Text("the engine cannot follow this INDIRECT"))
        return {"type": "Error", "kind": "Ref"}

    def _target(self, site: float, row: int, column: int) -> str:
        return self._targets.get(self._cell(site, row, column), "")

    def _offset(self, site: float, row: int, column: int, address: str, *steps: Any) -> Any:
        """Note what an OFFSET reads on the sheet that the site names; give its second argument."""
        base, sheet = Area.parse(address), self.book[self.sites[int(site)].what]
        area = WHOLE_SHEET
        if all(type(step) in (int, float, type(None)) for step in steps):
            down, right, height, width = (int(step or 0) for step in (*steps, 0, 0, 0)[:4])
            top, left = base.top + down, base.left + right
            height, width = height or base.height, width or base.width
            if min(top, left, height, width) > 0:
                area = Area(top, left, top + height - 1, left + width - 1)
        self.record.late_reads[self._cell(site, row, column)].add((sheet, area))
        return steps[0]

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


def _outcome(name: str, arguments: list[Any]) -> Outcome:
    result, notes = with_notes(call, name, arguments)
    if not notes or isinstance(result, CellError):
        return arguments, result, ()
    return arguments, result, tuple(note.text for note in notes if note.kind == "doubt")
