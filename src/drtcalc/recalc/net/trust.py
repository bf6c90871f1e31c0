"""Which formulas are trusted: the kinds that random workbooks prove against LibreOffice."""

import re
from functools import cache
from typing import NamedTuple

from drtcalc.inputs import CellError
from drtcalc.recalc import syntax
from drtcalc.recalc.addresses import Area, Cell
from drtcalc.recalc.engine import Engine
from drtcalc.recalc.formulas import signatures, typed
from drtcalc.recalc.xlsx.workbook import Value

_LOGIC = frozenset(
    "AND FALSE IF IFERROR IFNA IFS ISBLANK ISERR ISERROR ISNA NA NOT OR TRUE XOR".split()  # noqa: SIM905
)
_LOOK_UPS = frozenset({"HLOOKUP", "LOOKUP", "MATCH", "VLOOKUP"})
_SEARCHES = signatures.TAKE_CRITERIA | _LOOK_UPS
FUNCTIONS = _LOGIC.union(
    _SEARCHES,
    """ABS ACOS ASIN ATAN AVERAGE CEILING CHOOSE COLUMN COLUMNS COS COUNT COUNTA COUNTBLANK DEGREES
    EXP FLOOR INDEX INT ISNUMBER ISTEXT LARGE LN LOG LOG10 MAX MEDIAN MIN MOD MROUND N PI POWER
    PRODUCT QUOTIENT RADIANS ROUND ROUNDDOWN ROUNDUP ROW ROWS SIGN SIN SMALL SQRT SUM SUMPRODUCT
    SUMSQ TAN TRUNC ATAN2 CEILING.MATH EVEN FLOOR.MATH ISEVEN ISODD ODD SWITCH""".split(),  # noqa: SIM905
)
_PROVEN_ERRORS = ("#N/A", "#DIV/0!")  # for the others LibreOffice has rules of its own

# A text that some spreadsheet reads as a number, a date, a logical value or an error; or an escape.
_WORD = r"jan|f[eé][bv]|m[aä][ryia]|mrt|mei|a[pv]r|ju[nli]|a[uo][gû]|sep|o[ck]t|nov|d[eé]c"
_ODD_TEXT = re.compile(
    rf"(?=.*\d)(?:[\d\s.,:/%()€$£+-]|(?<=\d)e|[ap]m|(?:{_WORD})[a-zé]*+)++|true|false|#.+|.*~.*",
    re.IGNORECASE,
).fullmatch


class _Contents(NamedTuple):
    blank: bool
    odd_text: bool
    logical: bool
    error: bool
    noisy: frozenset[float]  # 0.3, where the range holds 0.30000000000000004
    exact: frozenset[float]


class Trust:
    """Judges the formulas of a workbook on the values that it holds now."""

    def __init__(self, engine: Engine) -> None:
        self.engine, self.book = engine, engine.book
        self._contents = cache(self._survey)

    def __call__(self, cell: Cell, saved: Value) -> bool:
        sheet, record = self.book[cell.sheet], self.engine.record
        formula, translation = sheet.formulas[cell[1:]], self.engine.translation_at(cell)
        functions = translation.functions
        ours = sheet.values[cell[1:]]
        errors = [value.code for value in (saved, ours) if isinstance(value, CellError)]
        if errors == ["#VALUE!"] and type(ours) is float and '"' not in formula.shape:
            errors = []  # a text has since been replaced by a number
        if (
            self.book.precision_as_displayed
            or formula.area
            or translation.has_odd_form
            or translation.calls
            or not functions <= FUNCTIONS
            or any(code not in _PROVEN_ERRORS for code in errors)
            or any(cell in met for met in (record.failures, record.unsure, record.unsorted))
        ):
            return False
        reads = [self._contents(*read) for read in self.engine.reads(cell)]
        literals: list[Value] = list(syntax.constants(formula.shape))
        if functions & signatures.TAKE_CRITERIA:  # in which "2" is a way to write 2
            literals = [f"={v}" if type(v) is str else v for v in literals]
        reads.append(_contents(literals))
        if any(read.odd_text for read in reads):
            return False
        if not functions & _SEARCHES:
            return functions <= _LOGIC or not any(read.logical for read in reads)
        # Excel searches for a number to its last bit, and LibreOffice to fifteen digits.
        is_near_tie = any(a.noisy & b.exact for a in reads for b in reads if a.noisy)
        # To Excel an empty cell that is looked up is nought, to LibreOffice it is nothing.
        seeks_a_blank = functions & _LOOK_UPS and any(read.blank for read in reads[:-1])
        if seeks_a_blank and any(0 in read.exact for read in reads[:-1]):
            return False
        counts_errors = functions & signatures.TAKE_CRITERIA and any(r.error for r in reads)
        return not (is_near_tie or counts_errors or any(read.logical for read in reads))

    def _survey(self, sheet: str, area: Area) -> _Contents:
        return _contents(self.book[sheet].within(area))


def _contents(values: list[Value]) -> _Contents:
    numbers = frozenset(value for value in values if type(value) is float)
    return _Contents(
        not values,
        any(type(value) is str and _is_odd(value) for value in values),
        any(type(value) is bool for value in values),
        any(isinstance(value, CellError) for value in values),
        frozenset(near for number in numbers if (near := float(f"{number:.15g}")) != number),
        numbers,
    )


def _is_odd(text: str) -> bool:
    """Such a text, alone or in a criterion; but ">2.5" is as plain as 2.5."""
    operand = text.lstrip("<>=")
    is_comparison = operand != text and typed.plain_number(operand) is not None
    return not is_comparison and _ODD_TEXT(operand) is not None
