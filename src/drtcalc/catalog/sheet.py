"""The call as a sheet makes it: cells in, cells out, and a refusal is an error value."""

import math
from collections.abc import Sequence
from typing import Any

from drtcalc.catalog.arrays import broadcast
from drtcalc.catalog.declaration import Parameter
from drtcalc.catalog.entry import Entry
from drtcalc.catalog.registry import find, lookup
from drtcalc.inputs import CellError
from drtcalc.inputs.cells import plain
from drtcalc.messages import DRTError


def call(name: str, args: Sequence[Any], zero_is_omitted: bool = False) -> Any:
    """One value, a `CellError`, or rows of them. Never raises.

    LibreOffice hands over an omitted middle argument as 0; `zero_is_omitted` reads it back.
    """
    try:
        entry = find(name)
        cells = [cell if type(cell) is float else single(cell) for cell in args]
        if zero_is_omitted:
            cells = _omit_zeros(entry, cells)
        if list not in map(type, cells) or entry.variadic or not entry.spread(entry.bind(cells)):
            return _result(entry, cells)
        rows = broadcast(entry, entry.bind(cells), lambda element, _: _result(entry, element))
        return rows if all(isinstance(row, list) for row in rows) else [rows]
    except Exception as error:
        return _as_error(error)


def single(cell: Any) -> Any:
    """A range of one cell is that cell."""
    if isinstance(cell, tuple):
        cell = list(cell)
    if type(cell) is list and len(cell) == 1:
        row = cell[0]
        if isinstance(row, list | tuple) and len(row) == 1:
            return row[0]
    return cell


def _result(entry: Entry, cells: Sequence[Any]) -> Any:
    try:
        result = entry.call(cells)
    except Exception as error:
        return _as_error(error)
    if not isinstance(result, list):
        return result if type(result) is float else _cell(result)
    rows = [row if isinstance(row, list | tuple) else [row] for row in result] or [[""]]
    width = max(len(row) for row in rows)
    return [[*map(_cell, row), *[""] * (width - len(row))] for row in rows]


def _cell(value: Any) -> Any:
    value = plain(value)
    if isinstance(value, float) and not math.isfinite(value):
        return CellError("#NUM!")
    if value is None:
        return ""
    return value if isinstance(value, int | float | str | CellError) else str(value)


def _as_error(error: Exception) -> CellError:
    if isinstance(error, DRTError):
        return CellError.of(error)
    return CellError.of(unexpected(error))


def unexpected(error: Exception) -> DRTError:
    """A fault of ours, as one line for the cell: never a traceback."""
    return DRTError(
        "drtcalc could not calculate this ({kind}: {detail}).",
        kind=type(error).__name__,
        detail=str(error),
    )


def keeps_zero(parameter: Parameter) -> bool:
    """Whether a 0 before the last argument stands. In these two, an unmeant 0 would flatter."""
    return parameter.kind.accepts_zero and parameter.name not in ("split", "bearing")


def _omit_zeros(entry: Entry, cells: list[Any]) -> list[Any]:
    if entry.variadic:
        count = len(entry.parameters)
        name = cells[count - 1] if len(cells) >= count else None
        inner = lookup(name.strip()) if isinstance(name, str) else None
        return cells[:count] + _omit_zeros(inner, cells[count:]) if inner else cells
    for position, parameter in enumerate(entry.parameters[: max(len(cells) - 1, 0)]):
        is_zero = type(cells[position]) in (int, float) and cells[position] == 0
        if is_zero and parameter.optional and not keeps_zero(parameter):
            cells[position] = None
    return cells
