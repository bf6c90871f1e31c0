"""Following every path through a function at once, and keeping its refusals and doubts."""

import ast
import copy
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, NamedTuple

from drtcalc.messages import DRTError, Text, recording
from drtcalc.standalone.compiler.facts import Facts
from drtcalc.standalone.compiler.terms import (
    FLAG,
    NUMBER,
    TEXT,
    UNSET,
    Symbolic,
    Term,
    Unmodelled,
    both,
    concatenate,
    has_text,
    is_op,
    is_spelt_out,
    lookup,
    negate,
    pick,
    term,
)
from drtcalc.standalone.compiler.values import (
    Cases,
    Choice,
    Guarded,
    Items,
    Record,
    Rows,
    by_sort,
    choice,
    column,
    distinct,
    identity,
    is_known,
    is_named,
    listed,
    rebuilt,
    taken_apart,
)
from drtcalc.standalone.compiler.words import words

NOT_COVERED = Text(
    "The plain formulas do not cover this input, or a cell holds an error. Check it, or use a "
    "linked project."
)
END = "¤"  # of a reason
MOST_TABULATED = 700


class TooMany(Unmodelled):
    """The function's own source must then be followed."""


class Refused(Exception):
    """No case gets past this point."""


class Said(NamedTuple):
    """A refusal that `Tracer.reason` has put into words."""

    words: Any


class Doubt(NamedTuple):
    test: Any
    words: Any
    row: Any
    about: Any  # the input that answers it


class Tracer:
    """`refusals` and `doubts` hold (when, words, row), in the order in which Python meets them.

    `row` is None, or the sheet's row that they are about.
    """

    def __init__(self, language: str) -> None:
        self.language, self.facts, self.path, self.table = language, Facts(), True, None
        self.refusals: list[tuple[Any, Any, Any]] = []
        self.doubts: list[Doubt] = []
        self.labels: dict[Term, str] = {}
        self._traced: dict[Any, Any] = {}
        self.sources: dict[Term, Any] = {}  # the expression that first gave each
        self.slips: list[Exception] = []  # errors of Python itself, on paths that may not exist

    def label(self, value: Term) -> str:
        """The symbol of a step; else the variable or expression in Python; else that of a part."""
        if value in self.labels:
            return self.labels[value]
        if value.op == "reason":
            return self.say(Text("refusal"))  # type: ignore[no-any-return]
        if value in self.sources:
            return ast.unparse(self.sources[value])[:80]
        parts = [each for each in value.args if isinstance(each, Term)]
        return self.label(parts[-1]) if parts else ""

    def say(self, value: Any, spec: str = "") -> Any:
        return words(value, self.language, spec)

    def reason(self, refusal: Any) -> Any:
        return concatenate(self.say(refusal), END)

    def refuse_if(self, test: Any, reason: Any, row: Any = None) -> None:
        holds = self.facts.decide(test)
        if holds is not False:
            said = reason if isinstance(reason, Said) else Said(self.reason(reason))
            self.refusals.append((both(self.path, holds or test), said.words, row))
            if holds:
                raise Refused
            self.facts = self.facts.assuming(negate(test))

    def doubt(self, text: Any, test: Any = True, row: Any = None, about: Any = "") -> None:
        if self.facts.decide(test) is not False:
            self.doubts.append(Doubt(both(self.path, test), self.say(text), row, about))

    def branch(
        self, test: Any, yes: Callable[[], Any], no: Callable[[], Any], merge: Any = None
    ) -> Any:
        if (holds := self.facts.decide(test)) is not None:
            return yes() if holds else no()
        path, facts, ends = self.path, self.facts, []
        for condition, run in ((test, yes), (negate(test), no)):
            self.path, self.facts = both(path, condition), facts.assuming(condition)
            try:
                ends.append((run(), self.facts))
            except Refused:
                continue
            finally:
                self.path = path
        if not ends:
            raise Refused
        if len(ends) == 1:
            value, self.facts = ends[0]
            return value
        self.facts = ends[0][1].shared_with(ends[1][1], facts)
        return (merge or self.merge)(test, ends[0][0], ends[1][0])

    def where(self, test: Any, run: Callable[[], Any]) -> Any:
        return self.branch(test, run, lambda: UNSET)

    def each_case(self, cases: Guarded, run: Callable[[Any], Any]) -> Any:
        (test, value), *rest = cases
        if not rest:
            return run(value)
        return self.branch(test, lambda: run(value), lambda: self.each_case(rest, run))

    def narrowed(self, value: Any) -> Any:
        """Without the cases that cannot arise here."""
        if isinstance(value, Choice):
            index, count = value.index, len(value.options)
            if index.op == "lookup":
                return self.narrowed(
                    choice(index.args[0], [value.options[i - 1] for i in index.args[1]])
                )
            left = set(self.facts.possible(index, count))
            if is_spelt_out(index):
                tests = {i: lookup(index, [i == j for j in range(count)]) for i in left}
                left = {i for i in left if self.facts.decide(tests[i]) is not False}
            if len(left) < count:
                value = choice(
                    index, [o if i in left else UNSET for i, o in enumerate(value.options)]
                )
        if isinstance(value, Cases):
            cases = [case for case in value.cases if self.facts.decide(case[0]) is not False]
            sure = [case for case in cases if self.facts.decide(case[0])] or cases
            value = Cases(sure) if len(sure) > 1 else self.narrowed(sure[0][1]) if sure else UNSET
        if value is UNSET:
            self.refuse_if(True, NOT_COVERED)
        return value

    def plain(self, value: Any) -> Any:
        """A number, flag or text as a formula takes it."""
        value = self.narrowed(value)
        if isinstance(value, Cases | Choice) and len(sorts := by_sort(value)) > 1:
            return self.each_case(list(sorts.values()), self.plain)
        if isinstance(value, Choice):
            options = [o if o is UNSET else self._single(o) for o in value.options]
            return lookup(value.index, options)
        if value is None:  # Python would stop here too
            self.slips.append(TypeError("None in a formula"))
            self.refuse_if(True, NOT_COVERED)
        return self._single(value)

    def _single(self, value: Any) -> Any:
        if isinstance(value, Term | int | float | str):
            return value
        if isinstance(value, Text):
            return self.say(value)
        raise Unmodelled(f"A {type(value).__name__} has no place in a formula.")

    def merge(self, test: Any, a: Any, b: Any) -> Any:
        """`a` where the test holds, and else `b`."""
        if a is b or a is UNSET or b is UNSET:
            return b if a is UNSET else a
        is_finite = all(isinstance(each, Choice) or is_known(each) for each in (a, b))
        if is_finite and not (isinstance(a, bool) and isinstance(b, bool)):
            return _one_choice(test, a, b)
        left, right = by_sort(a), by_sort(b)
        cases = []
        for sort in left | right:
            (in_a, a), (in_b, b) = (side.get(sort, (False, UNSET)) for side in (left, right))
            cases.append((pick(test, in_a, in_b), self._merge_alike(sort, test, a, b)))
        return Cases(cases) if len(cases) > 1 else cases[0][1]

    def _merge_alike(self, sort: Any, test: Any, a: Any, b: Any) -> Any:
        if a is b or a is UNSET or b is UNSET:
            return b if a is UNSET else a
        if sort != FLAG and all(isinstance(each, Choice) or is_known(each) for each in (a, b)):
            return _one_choice(test, a, b)
        if sort in (TEXT, DRTError):
            text = pick(test, self.say(a), self.say(b))
            return text if sort == TEXT else DRTError("{message}", message=text)
        if sort in (NUMBER, FLAG):
            a, b = (lookup(x.index, x.options) if isinstance(x, Choice) else x for x in (a, b))
            return pick(test, a, b)
        a, b = taken_apart(a), taken_apart(b)
        if isinstance(a, dict):
            return {key: self.merge(test, a[key], b[key]) for key in a}
        if is_named(a):
            return rebuilt(a, [self.merge(test, *pair) for pair in zip(a, b, strict=True)])
        if isinstance(a, Rows) and a.table == b.table:
            value, order = self.merge(test, a.value, b.value), pick(test, a.order, b.order)
            return Rows(a.table, pick(test, a.test, b.test), value, order)
        if isinstance(a, Record):
            parts = self.merge(test, (a.cells, a.attributes), (b.cells, b.attributes))
            return Record(a.cls, *parts)
        if sort is not list:
            raise Unmodelled(f"Two paths give a different {type(a).__name__}.")
        sides = (x.items if isinstance(x, Items) else [(True, v) for v in x] for x in (a, b))
        pairs = itertools.zip_longest(*sides, fillvalue=(False, UNSET))
        merged = listed([(pick(test, p[0], q[0]), self.merge(test, p[1], q[1])) for p, q in pairs])
        return tuple(merged) if isinstance(a, tuple) and isinstance(merged, list) else merged

    def tabulate(
        self, function: Callable[..., Any], args: Sequence[Any], most: float = MOST_TABULATED
    ) -> Any:
        """Let Python itself give the outcome of each combination of keywords."""
        indexes: dict[Term, list[Choice]] = {}
        args = _replaced(list(args), self.narrowed)
        _replaced(args, lambda each: indexes.setdefault(each.index, []).append(each))
        index: Any = 1
        axes: list[list[dict[int, Any]]] = []
        for own, choices in indexes.items():
            rows = list(zip(*(each.options for each in choices), strict=True))
            rows = [UNSET if any(each is UNSET for each in row) else row for row in rows]
            different, positions = distinct(rows)
            if len(indexes) == 1:
                index, lone = own, positions
            else:
                before = (
                    term("*", NUMBER, term("-", NUMBER, index, 1), len(different)) if axes else 0
                )
                here = lookup(own, positions)
                index = term("+", NUMBER, before, here) if axes else here
            axes.append([dict(zip(map(id, choices), row, strict=True)) for row in different])
        if len(axes) > 1 and math.prod(map(len, axes)) > most:
            raise TooMany(f"{function} has too many combinations to tabulate.")
        outcomes = []
        for combination in itertools.product(*axes):
            chosen = {key: option for part in combination for key, option in part.items()}
            outcomes.append(self._run(function, _replaced(args, lambda c: chosen[id(c)])))  # noqa: B023
        if len(indexes) == 1:
            outcomes = [(UNSET,) * 3 if at is UNSET else outcomes[at - 1] for at in lone]
        values, refusals, doubts = zip(*outcomes, strict=True)
        if (refused := lookup(index, refusals)) is not UNSET:
            self.refuse_if(
                lookup(index, [r if r is UNSET else bool(r) for r in refusals]), Said(refused)
            )
        if (doubted := lookup(index, doubts)) is not UNSET:
            self.doubt(doubted, has_text(doubted))
        return self.narrowed(choice(index, values))

    def _run(self, function: Callable[..., Any], args: list[Any]) -> tuple[Any, Any, Any]:
        with recording() as trace:
            try:
                value = function(*args)
                value = list(value) if isinstance(value, Iterator) else value
            except DRTError as error:
                return UNSET, self.reason(error), UNSET
            except (TypeError, LookupError, ValueError, ArithmeticError, AttributeError) as slip:
                self.slips.append(slip)
                return UNSET, self.reason(NOT_COVERED), UNSET
        doubts = dict.fromkeys(self.say(note.text) for note in trace.notes if note.kind == "doubt")
        return value, "", " ".join(doubts)

    def once(self, key: Any, run: Callable[[], Any]) -> Any:
        """Calls on one table begin alike; what they share is traced for the first only."""
        key = identity((key, self.path, [test for test, *_ in self.refusals]))
        if key not in self._traced:
            before = len(self.refusals), len(self.doubts)
            value = run()
            self._traced[key] = (
                value,
                self.facts,
                self.refusals[before[0] :],
                self.doubts[before[1] :],
            )
            return value
        value, self.facts, refusals, doubts = self._traced[key]
        self.refusals += refusals
        self.doubts += doubts
        return value

    def always(self, key: Any, run: Callable[[], Any]) -> Any:
        """For what neither refuses nor doubts: traced once, and so alike on every path."""
        if (key := identity(key)) not in self._traced:
            facts, self.facts = self.facts, Facts()
            self._traced[key], self.facts = run(), facts
        return self._traced[key]

    @contextmanager
    def apart(self) -> Iterator[list[tuple[Any, Any, Any]]]:
        """Gives the refusals of a block, and keeps them and what they prove out of the rest."""
        outer, self.refusals = (self.refusals, self.path, self.facts), []
        self.path = True
        try:
            yield self.refusals
        finally:
            self.refusals, self.path, self.facts = outer

    def each_row(self, rows: Rows, run: Callable[[Any], Any]) -> Any:
        """Trace one row, that stands for all. The first row that is refused refuses the table."""
        if self.table is not None:
            raise Unmodelled("A loop over rows inside another is not modelled.")
        doubts, self.doubts, self.table = self.doubts, [], rows.table
        with self.apart() as refusals:
            try:
                value = self.where(rows.test, lambda: run(rows.value))
            except Refused:
                value = UNSET
        here = term("ROW", NUMBER, table=rows.table)
        doubts += [d._replace(test=both(self.path, d.test), row=here) for d in self.doubts]
        self.doubts, self.table = doubts, None
        if refusals:
            reason = column(rows.table, True, reasons(refusals))
            first = term("first", NUMBER, reason)
            self.refuse_if(term("<", FLAG, 0, first), Said(term("at", TEXT, reason, first)), first)
        return value


def reasons(refusals: Sequence[tuple[Any, ...]]) -> Any:
    """The words of the refusals that hold, of which the first counts; "" if none does."""
    tests = ([*test.args] if is_op(test, "AND") else [test] for test, *_ in refusals)
    return _guarded(_tree([(test, each[1]) for test, each in zip(tests, refusals, strict=True)]))


def _guarded(text: Any) -> Any:
    """An error on the way is a refusal too."""
    return (
        term("reason", TEXT, text) if isinstance(text, Term) and not is_op(text, "reason") else text
    )


def _tree(refusals: list[tuple[list[Any], Any]]) -> Any:
    """Neighbours that lie behind one test share it."""
    parts = []
    while refusals:
        lead = next(iter(refusals[0][0]), True)
        sides = (lead, negate(lead))
        shared = [
            any(first is side for first in tests[:1] for side in sides) for tests, _ in refusals
        ]
        run = refusals[: [*shared, False].index(False)]
        if len(run) < 2:
            part = pick(both(*refusals[0][0]), refusals[0][1], "")
        else:
            yes, no = (
                _tree([(tests[1:], text) for tests, text in run if tests[0] is x]) for x in sides
            )
            part = pick(lead, yes, no)
        # What is refused may make a later test fail, and that must not wipe out its reason.
        parts.append(_guarded(part) if isinstance(part, Term) and part.may_be_error else part)
        refusals = refusals[max(len(run), 1) :]
    return concatenate(*parts)


def _one_choice(test: Term, a: Any, b: Any) -> Any:
    sides = [(x.index, x.options) if isinstance(x, Choice) else (1, [x]) for x in (a, b)]
    own = test.args[0] if is_op(test, "lookup") else None
    if own is not None and all(index is own or not isinstance(index, Term) for index, _ in sides):
        chosen = (sides[not holds][1] for holds in test.args[1])
        return choice(own, [options[i % len(options)] for i, options in enumerate(chosen)])
    (first, of_a), (second, of_b) = sides
    options, at = distinct([*of_a, *of_b])
    return choice(
        pick(test, lookup(first, at[: len(of_a)]), lookup(second, at[len(of_a) :])), options
    )


def _replaced(value: Any, function: Callable[[Choice], Any]) -> Any:
    """A copy in which each choice is replaced."""
    if isinstance(value, Symbolic):
        return function(value)  # type: ignore[arg-type]
    if is_known(value):
        return value
    if isinstance(value, dict):
        return {key: _replaced(each, function) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return rebuilt(value, [_replaced(each, function) for each in value])
    value = copy.copy(value)
    if isinstance(value, DRTError):
        value.message = _replaced(value.message, function)
    else:
        value.template, value.values = _replaced((value.template, value.values), function)
    return value
