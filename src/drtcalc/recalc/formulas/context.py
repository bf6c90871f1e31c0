"""Where in a formula an operand stands, which decides how it is written."""

from functools import lru_cache
from typing import Any, NamedTuple

from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.xlsx.workbook import DefinedName


class Context(NamedTuple):
    single: bool = True  # one value is wanted here
    array: bool = False  # inside an array formula, where nothing is intersected
    shown: bool = True
    ours: bool = False  # directly an argument of one of our functions
    whole: bool = False  # the empty rows of a whole column count here
    repeated: bool = False
    criterion: bool = False  # of SUMIF and its like
    depth: int = 0
    variables: frozenset[str] = frozenset()  # of LET and LAMBDA
    names: tuple[DefinedName, ...] = ()  # being written out, innermost last
    first_slot: int = 0

    @lru_cache(maxsize=4096)  # noqa: B019 (a workbook has few contexts, and they hold no cells)
    def but(self, **changes: Any) -> "Context":
        return self._replace(**changes)

    @lru_cache(maxsize=4096)  # noqa: B019
    def inside(self, function: str, count: int) -> list[tuple[str, "Context"]]:
        """The kind and the context of each argument of an ordinary function."""
        found = []
        for index in range(count):
            kind, inner = signatures.argument_kind(function, index), self
            if kind != signatures.BRANCH:
                inner = self.but(
                    single=kind == signatures.VALUE,
                    array=self.array or kind == signatures.ARRAY,
                    shown=self.shown and function == "ROUND" and index == 0,
                    ours=False,
                    whole=function in signatures.SEE_WHOLE_COLUMNS,
                    criterion=function in signatures.TAKE_CRITERIA and kind == signatures.VALUE,
                )
            found.append((kind, inner))
        return found
