"""A formula as the engine gets it, and the places in it from which the engine calls back."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from drtcalc.messages import Text
from drtcalc.recalc import limits
from drtcalc.recalc.addresses import LAST_ROW, WHOLE_SHEET, Area, Cell, shifted, with_sorted_corners
from drtcalc.recalc.formulas import idle, typed
from drtcalc.recalc.syntax import FormulaError, Function
from drtcalc.recalc.xlsx.workbook import DefinedName, Sheet, Value, Workbook


@dataclass(frozen=True, eq=False)
class Site:
    """A place in a formula from which the engine calls back."""

    sheet: Sheet
    what: str  # the function's name
    node: Function | None = None
    owner: DefinedName | None = None  # the name in whose formula it stands
    shown: bool = False  # the cell shows this result, at most rounded
    repeated: bool = False  # inside a LAMBDA
    why: Text | None = None  # this place cannot be calculated


@dataclass
class Translation:
    """The engine's formula for every cell of one shape. Its slots take references."""

    template: str = ""
    # References that names and tables bring, as written in A1. They follow the formula's own.
    borrowed: list[str] = field(default_factory=list)
    reads: list[tuple[Sheet, tuple[int, ...]]] = field(default_factory=list)
    clipped: dict[int, Sheet] = field(default_factory=dict)
    ranges: list[int] = field(default_factory=list)
    calls: list[int] = field(default_factory=list)
    functions: set[str] = field(default_factory=set)
    spills: dict[int, Sheet] = field(default_factory=dict)  # the slots written as A1#
    has_odd_form: bool = False  # it joins texts, works on arrays or intersects a range
    # Of an IF: the likely outcome of its test, and the shorter form that will do for an outcome.
    guess: idle.Guess | None = None
    shorter: dict[Value, "Translation"] = field(default_factory=dict)

    @cached_property
    def _moving(self) -> list[int]:
        """The borrowed references that follow the formula, counted from the end."""
        return [
            i for i, text in enumerate(self.borrowed, -len(self.borrowed)) if not _is_fixed(text)
        ]

    def _slots(self, references: list[str], row: int, column: int) -> list[str]:
        slots = references + self.borrowed
        for slot in self._moving:
            slots[slot] = shifted(slots[slot], row - 1, column - 1)
        return slots

    def leave_out_branches(self, guess: idle.Guess, test: str, then: str, otherwise: str) -> None:
        for outcome, unused, text in (
            (True, otherwise, f"IF({test},{then},{idle.ALARM})"),
            (False, then, f"IF({test},{idle.ALARM},{otherwise})"),
        ):
            if len(unused) > idle.LONG:
                ranges = [slot for slot in self.ranges if f"{{{slot}}}" in text]
                self.guess = guess
                self.shorter[outcome] = replace(self, template=text, ranges=ranges, shorter={})

    def fill(
        self, references: list[str], row: int, column: int, arrays: Mapping[Cell, Area], sort: bool
    ) -> str:
        """The text for one cell. `sort` turns C1:A1, at which the engine stops, into A1:C1."""
        slots = self._slots(references, row, column)
        for slot in self.ranges if sort else ():
            slots[slot] = with_sorted_corners(slots[slot])
        for slot, sheet in self.spills.items() if self.spills else ():
            area = arrays.get(Cell(sheet.name, *Area.parse(slots[slot])[:2]))
            if area is None:
                raise FormulaError(
                    Text("it refers to {cell}#, where no formula spills", cell=slots[slot])
                )
            slots[slot] = str(area)
        for slot in self.ranges:
            if _is_long(slots[slot]):
                slots[slot] = self._bounded(slot, slots[slot])
        return self.template.format(*slots)

    def _bounded(self, slot: int, reference: str) -> str:
        area = Area.parse(reference)
        if slot in self.clipped and area.bottom == LAST_ROW:
            # The engine would cut each column at its own last value, and an empty one not at all.
            last = max(sheet.last_row for sheet in self.clipped.values())
            area = area._replace(bottom=max(last, area.top + 1))
            reference = str(area)
        if area.size > limits.RANGE_CELLS and re.search(r"[A-Za-z]\$?\d", reference):
            raise FormulaError(
                Text(
                    "the range {range} has over {most} cells",
                    range=reference,
                    most=limits.grouped(limits.RANGE_CELLS),
                )
            )
        return reference

    def areas(self, references: list[str], row: int, column: int) -> list[tuple[Sheet, Area]]:
        """All that the formula may read."""
        slots = self._slots(references, row, column)
        found = []
        for sheet, group in self.reads:
            area = Area.parse(slots[group[0]]) if group else WHOLE_SHEET
            for slot in group[1:]:
                area = area.hull(Area.parse(slots[slot]))
            found.append((sheet, area))
        return found


_is_fixed = re.compile(r"(?:\$[A-Z]+|\$\d+|:)+").fullmatch
# Only these can be too large: a whole column, one that ends far down, or one that is also wide.
_is_long = re.compile(r":\$?(?i:[A-Z]+(?:$|\$?\d{6})|[A-Z]{2}\$?\d{5}|[A-Z]{3}\$?\d{4})").search


@dataclass
class Translator:
    """Translates the formulas of one workbook, and numbers their callback sites."""

    book: Workbook
    engine_knows: Callable[[str], bool]
    guesser: idle.Guesser
    sites: list[Site] = field(default_factory=list)
    sorts_corners: bool = False
    reads_typed_texts: bool = False  # some cell holds a text such as "0,035"

    def __post_init__(self) -> None:
        self.names_use_tables = any("[" in name.formula for name in self.book.names)
        self.needs_typed_texts()

    def needs_typed_texts(self) -> bool:
        """Whether the first such text has turned up. Until then no cell is tested for one."""
        if self.reads_typed_texts:
            return False
        texts = {v for sheet in self.book.sheets for v in sheet.values.values() if type(v) is str}
        self.reads_typed_texts = any(map(typed.needs_reading, texts))
        return self.reads_typed_texts

    def callback(self, name: str, site: Site, *arguments: str) -> str:
        self.sites.append(site)
        return f"{name}({','.join([str(len(self.sites) - 1), 'ROW()', 'COLUMN()', *arguments])})"
