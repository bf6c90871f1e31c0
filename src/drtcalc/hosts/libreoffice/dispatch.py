"""Carries what Basic hands over to the catalogue, and the result back.

Calc never calls a wrapper when a cell or range in its arguments holds an error: it passes the
error on by itself. Only in a calculated array does one arrive here.
"""

import math
from collections.abc import Callable
from datetime import date
from typing import Any

from drtcalc.catalog import sheet
from drtcalc.hosts import no_call, tasks
from drtcalc.hosts.libreoffice.extension.errors import as_code, as_nan
from drtcalc.inputs import CellError
from drtcalc.inputs.dates import counted_from
from drtcalc.messages import show

Epochs = tuple[tuple[int, int, int], ...]  # the days from which the open workbooks count


def answer(name: str, cells: tuple[Any, ...], epochs: Epochs = ()) -> Any:
    """One value, or a tuple of rows, as Basic takes it."""
    return _to_basic(_call(name, cells, epochs))


def describe(name: str, cells: tuple[Any, ...], language: str, epochs: Epochs = ()) -> str:
    """The steps and notes of a call, or why it is refused, as lines of text."""
    steps = _call("DRT_explain_in", (language, name, *cells), epochs)
    message = _call("DRT_message_in", (language, name, *cells), epochs)
    lines = [name, *([message] if message else []), ""]  # the doubts come first in it
    for clause, quantity, formula, value, unit in steps[1:]:
        if value != "":  # else it is a doubt or the refusal, which the message gives
            lines.append(
                _line(quantity, formula, f"{show(value, language)} {unit}".strip(), clause)
            )
    return "\n".join(lines).strip()


def _line(quantity: str, formula: str, result: str, clause: str) -> str:
    """A comparison, which is no formula for the value, follows it."""
    if formula.startswith(f"{quantity} =") or any(sign in formula for sign in "≤≥<>"):
        line = f"{quantity} = {result}   ({formula})"
    else:
        line = " = ".join(filter(None, (quantity, formula, result)))
    return f"{line}   [{clause}]" if clause else line


def suggest(formula: str, language: str) -> str:
    """The function that a formula probably means; empty if none is near."""
    advice = no_call.advice(formula)
    return advice.render(language) if advice else ""


def run_task(name: str, language: str, source: str, target: str) -> tuple[bool, str]:
    """Whether the file was written, and what the user must read."""
    try:
        return True, tasks.run(MENU_TASKS[name], language, source, target)
    except Exception as error:  # whatever it is, the user gets one line and no traceback
        return False, str(error) or type(error).__name__


MENU_TASKS = tasks.TASKS | {"Check": tasks.SELF_TEST}
ACTIONS: dict[str, Callable[..., Any]] = {
    action.__name__: action for action in (answer, describe, suggest, run_task)
}


def _call(name: str, cells: tuple[Any, ...], epochs: Epochs) -> Any:
    with counted_from(frozenset(date(*epoch) for epoch in epochs)):
        return sheet.call(name, _from_basic(cells), zero_is_omitted=True)


def _from_basic(value: Any) -> Any:
    if isinstance(value, tuple):
        return [_from_basic(item) for item in value]
    if type(value) is int:  # Basic narrows whole numbers in a range
        return float(value)
    return CellError(as_code(value)) if type(value) is float and math.isnan(value) else value


def _to_basic(value: Any) -> Any:
    if isinstance(value, list):
        return tuple(_to_basic(item) for item in value)
    if isinstance(value, CellError):
        return as_nan(value.code)
    if isinstance(value, str):
        return str(value)
    # Plain types only: pyuno knows no subclass, and LibreOffice's Python has no numpy.
    return value if isinstance(value, bool) else float(value)
