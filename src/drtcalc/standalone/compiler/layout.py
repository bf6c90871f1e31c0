"""From the graph to cells: what gets a cell of its own, and the text of each formula."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol

from drtcalc.standalone.compiler.terms import FLAG, HUGE, SUMS, Term, Unmodelled, is_op
from drtcalc.standalone.compiler.tracing import NOT_COVERED, Tracer

LONGEST, DEEPEST = 3000, 44  # well within Excel's 8,192 characters and 64 levels
_SHORT = 24  # characters of a formula that never gets a cell
_WORTH_A_CELL = 200  # characters that a formula saves by not being repeated
_LONGEST_LITERAL = 24
_PRECEDENCE = {"=": 1, "<": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5}
_ATOM = 9
_OPPOSITE = {"=": "<>", "<": ">="}
_ROWS = 2**21  # more than a sheet has
_INSERTED = 12  # rows of a table whose texts are still joined
_FUNCTIONS = {"count": "SUM", "filled": "COUNT"}  # COUNT would overlook an error


class Sheet(Protocol):
    """Where formulas go. `table` is None for a single cell, and else asks for one in each row."""

    def add(self, table: Any, label: str, formula: str, is_step: bool) -> Any: ...
    def cell(self, added: Any, seen_from: Any) -> str: ...
    def column(self, added: Any) -> str: ...
    def height(self, table: Any) -> int: ...
    def input(self, key: Any, seen_from: Any) -> str: ...
    def constants(self, values: Sequence[Any]) -> str: ...
    def text(self, text: str) -> str: ...


def literal(value: Any) -> str:
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    if not isinstance(value, int | float):
        raise Unmodelled(f"{value!r} has no place in a formula.")
    if value == math.pi:
        return "PI()"
    return repr(max(-HUGE, min(value, HUGE))).removesuffix(".0").upper()


class Layout:
    """A cell whose formula fails holds "", which fails again wherever it is used as a number."""

    def __init__(self, tracer: Tracer, sheet: Sheet, results: Iterable[Any]) -> None:
        self._tracer, self._sheet = tracer, sheet
        self._cells: dict[Term, Any] = {}
        self._texts: dict[Term, tuple[str, int, int]] = {}
        self._uses: Counter[Term] = Counter()
        waiting = [each for each in results if isinstance(each, Term)]
        while waiting:
            self._uses[current := waiting.pop()] += 1
            if current.op == "at" and self._uses[current] == 1:
                waiting += current.args[1:]  # its formula names the row twice
            if self._uses[current] == 1:
                waiting += [arg for arg in current.args if isinstance(arg, Term)]

    def place(self, value: Term, label: str = "") -> Any:
        """The cell of a term, after those that it needs."""
        if value not in self._cells:
            text = self._formula(value)[0]
            if value.may_fail and value.op != "column":
                text = f'IFERROR({text},"")'
            label, is_step = label or self._tracer.label(value), value.op == "step"
            self._cells[value] = self._sheet.add(value.table, label, text, is_step)
        return self._cells[value]

    def _use(self, value: Any, table: Any, above: int = 0, strict: bool = False) -> tuple[str, int]:
        """An operand, and its depth. `strict`: where a sheet would overlook a cell with ""."""
        if not isinstance(value, Term):
            if isinstance(value, str) and len(value) > _LONGEST_LITERAL:
                return self._sheet.text(value), 0
            text = literal(value)
            return f"({text})" if above > 1 and text.startswith("-") else text, 0
        if value.op == "input":
            return self._sheet.input(value.args[0], table), 0
        if value.op == "constants":
            return self._sheet.constants(value.args[0]), 0
        text, depth, precedence = self._formula(value)
        has_cell = (
            value in self._cells
            or value.op in ("column", "nth", "first", "step")
            or value.table != table
            or (len(text) > _SHORT and (self._uses[value] - 1) * len(text) > _WORTH_A_CELL)
            or len(text) > LONGEST
            or depth > DEEPEST
        )
        if has_cell and not value.is_list:
            text, depth = self._sheet.cell(self.place(value), table), 0
            if not (strict and value.may_fail) or value.type not in ("number", FLAG):
                return text, 0
            text, precedence = (
                (f"IF({text},TRUE)", _ATOM) if value.type == FLAG else (f"{text}*1", 4)
            )
        return f"({text})" if precedence < above else text, depth

    def _formula(self, value: Term) -> tuple[str, int, int]:
        """Its text, its depth and the precedence of its outer operator."""
        if value not in self._texts:
            depths = [0]

            def use(arg: Any, above: int = 0, strict: bool = False) -> str:
                text, depth = self._use(arg, value.table, above, strict)
                depths.append(depth)
                return text

            text, precedence = self._written(value, use)
            is_lazy = value.op in ("AND", "OR") and value.may_fail
            levels = 3 + sum(arg.may_fail for arg in value.args) if is_lazy else 2
            self._texts[value] = (
                text,
                max(depths) + (precedence == _ATOM) * max(levels - 1, 1),
                precedence,
            )
        return self._texts[value]

    def _written(self, value: Term, use: Any) -> tuple[str, int]:
        op, args = value.op, value.args
        if op == "NOT" and is_op(args[0], "=", "<") and args[0] not in self._cells:
            return _OPPOSITE[args[0].op].join(use(arg, 2, True) for arg in args[0].args), 1
        if op in _PRECEDENCE:
            level = _PRECEDENCE[op]
            first = use(args[0], level + (level in (1, 5)), level == 1)
            if op == "*" and first == "(-1)":
                return "-" + use(args[1], _ATOM), 3
            if op == "&":
                return op.join(use(arg, level) for arg in args), level
            return op.join([first, *(use(arg, level + 1, level == 1) for arg in args[1:])]), level
        if op == "lookup":
            return self._lookup(value, use)
        if op in SUMS:
            return self._over_rows(value, use), _ATOM
        return self._function(value, use), _ATOM

    def _function(self, value: Term, use: Callable[..., str]) -> str:
        op, args = value.op, value.args
        if op == "input":
            return self._sheet.input(args[0], value.table)
        if op in ("AND", "OR") and value.may_fail:  # AND and OR would work out every part
            safe = [use(arg) for arg in args if not arg.may_fail]
            *tests, last = [arg for arg in args if arg.may_fail]
            text = use(last, 0, True)
            lead = [f"{op}({','.join(safe)})"] if len(safe) > 1 else safe
            for arg in reversed([*lead, *map(use, tests)]):
                text = f"IF({arg},{text},FALSE)" if op == "AND" else f"IF({arg},TRUE,{text})"
            return text
        if op == "step":
            return use(args[0])
        if op == "column":
            test, text = args[0], use(args[1], 0, True)
            return text if test is True else f'IF({use(test)},{text},"")'
        if op == "beside":  # SUMIF or COUNTIF: a row against all rows of its table
            name, criterion, keys, *more = args
            keys, *more = (self._sheet.column(self.place(each)) for each in (keys, *more))
            return f"{name}({','.join((keys, use(criterion), *more))})"
        if op == "reason":
            return f"IFERROR({use(args[0])},{use(self._tracer.reason(NOT_COVERED))})"
        strict = op not in ("IF", "IFERROR")
        return f"{op}({','.join(use(arg, 0, strict) for arg in args)})"

    def _lookup(self, value: Term, use: Any) -> tuple[str, int]:
        index, values = value.args
        if value.type != FLAG:
            if len(values) <= 6 and sum(len(literal(each)) for each in values) < 60:
                return f"CHOOSE({use(index)},{','.join(map(use, values))})", _ATOM
            # A blank cell would read as 0.
            found = f"INDEX({self._sheet.constants(values)},{use(index, 0, True)})"
            return (found + '&""', 2) if value.type == "text" else (found, _ATOM)
        for holds, sign in ((True, "="), (False, "<>")):
            if values.count(holds) == 1:
                return f"{use(index, 2, True)}{sign}{values.index(holds) + 1}", 1
        flags = [1 if flag else "" for flag in values]
        return f"INDEX({self._sheet.constants(flags)},{use(index, 0, True)})=1", 1

    def _over_rows(self, value: Term, use: Any) -> str:
        cells = self._sheet.column(self.place(value.args[0]))
        top = f"ROW({cells.partition(':')[0]})"
        if value.op == "at":  # row 0 stands for none
            blank = {"text": '""', FLAG: "FALSE"}.get(value.type, "1")
            row = use(value.args[1])
            return f"IF({row}=0,{blank},INDEX({cells},{row}+1-{top}))"
        if value.op == "nth":  # the row of the nth smallest
            n = use(value.args[1])
            return f"IF(COUNT({cells})<{n},0,MATCH(SMALL({cells},{n}),{cells},0)+{top}-1)"
        if value.op == "first":  # the row of the first text
            return f'MOD({_ROWS}-SUMPRODUCT(MAX(({cells}<>"")*({_ROWS}-ROW({cells})))),{_ROWS})'
        if value.op == "joined":
            height = self._sheet.height(value.args[0].table)
            parts = (f'IFERROR(INDEX({cells},{n}),"")' for n in range(2, height + _INSERTED))
            return "(" + "&".join(parts) + ")"
        return f"{_FUNCTIONS.get(value.op, value.op.upper())}({cells})"
