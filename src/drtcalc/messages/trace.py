"""The steps and notes of a calculation, kept only while someone is recording."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, NamedTuple, TypeVar

from drtcalc.messages.text import Text, show

T = TypeVar("T")


class Step(NamedTuple):
    clause: str
    quantity: str | Text
    formula: str | Text
    value: Any
    unit: str
    numbers: dict[str, Any]

    def worked(self, language: str = "en") -> str:
        """The formula in symbols, then with its numbers."""
        if isinstance(self.formula, Text) or not self.numbers:
            return show(self.formula, language)
        symbols = self.formula.format_map({name: _Symbol(name) for name in self.numbers})
        return f"{symbols} = {Text(self.formula, **self.numbers).render(language)}"


class _Symbol(str):
    def __format__(self, spec: str) -> str:
        return str(self)


class Note(NamedTuple):
    kind: str  # "doubt", "general", "default", "reading" or "unverified"
    text: Text


class Trace(NamedTuple):
    steps: list[Step]
    notes: list[Note]
    keeps_steps: bool = True


_trace: ContextVar[Trace | None] = ContextVar("trace", default=None)


@contextmanager
def recording() -> Iterator[Trace]:
    """Collect the steps and notes of the block, and hide them from an outer recording."""
    trace = Trace([], [])
    token = _trace.set(trace)
    try:
        yield trace
    finally:
        _trace.reset(token)


def with_notes(work: Callable[..., T], *arguments: Any) -> tuple[T, list[Note]]:
    """The result with its notes and doubts, for a caller that shows no steps."""
    trace = Trace([], [], False)
    token = _trace.set(trace)
    try:
        return work(*arguments), trace.notes
    finally:
        _trace.reset(token)


def is_recording() -> bool:
    return _trace.get() is not None


def is_explaining() -> bool:
    """Whether the steps are recorded too."""
    trace = _trace.get()
    return trace is not None and trace.keeps_steps


def replay(earlier: Trace, *, steps: bool = True) -> None:
    """Record again what a cached or hidden calculation recorded."""
    trace = _trace.get()
    if trace is not None:
        trace.steps.extend(earlier.steps if steps else ())
        trace.notes.extend(earlier.notes)


def step(
    clause: str, quantity: str | Text, formula: str | Text, value: T, unit: str, /, **numbers: Any
) -> T:
    """Record one line of the explanation and hand its value back.

    `formula` names its numbers in braces. Give words as a `Text`, so that they are translated.
    """
    trace = _trace.get()
    if trace is not None and trace.keeps_steps:
        trace.steps.append(Step(clause, quantity, formula, value, unit, numbers))
    return value


def _noting(kind: str) -> Callable[..., None]:
    def add(template: str, /, **values: object) -> None:
        trace = _trace.get()
        if trace is not None:
            trace.notes.append(Note(kind, Text(template, **values)))

    return add


doubt = _noting("doubt")  # a likely omission or slip would make the result too favourable
note = _noting("general")
note_default = _noting("default")  # a default value of the regulation, or of ours, was applied
note_reading = _noting("reading")  # the text has a misprint or a gap, and we chose a reading
note_unverified = _noting("unverified")  # a value could not be checked against its source text
