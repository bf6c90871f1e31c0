"""Blanks, error cells, and the containers in which cells arrive."""

import math
from collections.abc import Iterable, Mapping
from datetime import date
from functools import cache
from typing import Any

from drtcalc.messages import DRTError, ErrorInInput
from drtcalc.vocabulary import spellings

ERROR_CODES = frozenset(
    "#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A #SPILL! #CALC! #GETTING_DATA #BLOCKED! "  # noqa: SIM905
    "#CONNECT! #FIELD! #UNKNOWN! #BUSY!".split()
)
_DASHES = ("", "-", "–", "—", "−", "--", "/")
_ARRAYS = (list, tuple, range)
_ROWS = frozenset((list, tuple))
_PANDAS_BLANKS = ("NAType", "NaTType")


class CellError:
    """An error value of a sheet. `reason` is our refusal, where we made the error."""

    __slots__ = ("code", "error", "reason")

    def __init__(self, code: str = "#VALUE!", reason: str = "", error: DRTError | None = None):
        self.code, self.reason, self.error = code, reason, error

    @classmethod
    def of(cls, error: DRTError) -> "CellError":
        return cls(error.code if isinstance(error, ErrorInInput) else "#VALUE!", str(error), error)

    @property
    def passed_on(self) -> bool:
        """True where the error was already in an input."""
        return isinstance(self.error, ErrorInInput)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, CellError) and other.code == self.code

    def __hash__(self) -> int:
        return hash(self.code)

    def __repr__(self) -> str:
        return f"CellError({self.code!r}, {self.reason!r})"

    def __str__(self) -> str:
        return self.code


@cache
def _nothing() -> frozenset[str]:
    return frozenset((*_DASHES, *spellings("not applicable")))


def is_blank(cell: object) -> bool:
    """Empty, "" left by a formula, a dash for "none", or pandas' missing value."""
    if isinstance(cell, str):
        return cell.strip().lower() in _nothing()
    return cell is None or (type(cell) is not float and type(cell).__name__ in _PANDAS_BLANKS)


def is_nothing(cell: object) -> bool:
    """Blank, or the 0 that a formula makes of a blank."""
    return cell == 0 if type(cell) in (int, float) else is_blank(cell)


def is_error(cell: object) -> bool:
    return isinstance(cell, CellError) or (isinstance(cell, str) and cell in ERROR_CODES)


def pass_error(cell: object, name: object) -> None:
    if is_error(cell):
        error = ErrorInInput("{name} holds the error {code}.", name=name, code=str(cell))
        error.code = str(cell)
        raise error


def is_array(value: object) -> bool:
    return isinstance(value, _ARRAYS) or bool(getattr(value, "shape", ()))


def is_pandas(value: object) -> bool:
    return hasattr(value, "iloc")


def plain(cell: Any) -> Any:
    """numpy's scalars as Python's own, and an integer that no float can hold as infinite."""
    if type(cell) is int and cell.bit_length() > 1000:
        return math.inf if cell > 0 else -math.inf
    if getattr(cell, "shape", None) != () or not hasattr(cell, "dtype"):
        return cell
    return (cell.astype("datetime64[us]") if cell.dtype.kind == "M" else cell).item()


def as_lists(array: Any) -> list[Any]:
    """Any array as (nested) lists. In pandas alone, NaN is the way to leave a cell blank."""
    if is_pandas(array):
        return list(array.astype(object).where(array.notna(), None).to_numpy().tolist())
    if hasattr(array, "tolist"):
        return list((array.astype("datetime64[us]") if array.dtype.kind == "M" else array).tolist())
    return [as_lists(item) if is_array(item) else item for item in array]


def flatten(value: Any) -> list[Any]:
    if not is_array(value):
        return [value]
    return [cell for item in as_lists(value) for cell in flatten(item)]


def as_grid(table: Any) -> list[Any]:
    """A range, list of rows, list of dicts, dict of columns or DataFrame as rows of cells."""
    if type(table) is list and _ROWS.issuperset(map(type, table)):
        return table
    if is_pandas(table):
        return _frame_as_grid(table if table.ndim == 2 else table.to_frame().T)
    if isinstance(table, Mapping):
        columns = [flatten(column) for column in table.values()]
        if len({len(column) for column in columns}) > 1:
            raise DRTError("The columns of the table differ in length.")
        return [list(table), *zip(*columns, strict=True)]
    if isinstance(table, str | bytes) or not isinstance(table, Iterable):
        return [[table]]
    if fields := getattr(getattr(table, "dtype", None), "names", None):  # a record array
        return [fields, *map(tuple, table)]
    rows = as_lists(table) if hasattr(table, "tolist") else list(table)
    if _ROWS.issuperset(map(type, rows)):
        return rows
    rows = [_by_name(row) for row in rows]
    if all(isinstance(row, Mapping) for row in rows):
        header = list(dict.fromkeys(name for row in rows for name in row))
        return [header, *([row.get(name) for name in header] for row in rows)]
    if any(is_array(row) for row in rows):
        return [flatten(row) for row in rows]
    return [rows]


def _by_name(row: Any) -> Any:
    """A named tuple or a labelled Series as a dict: its names say more than its order."""
    if is_pandas(row) and row.ndim == 1 and all(isinstance(name, str) for name in row.index):
        return dict(zip(row.index, as_lists(row), strict=True))
    if not hasattr(row, "_asdict"):
        return row
    if any(name.startswith("_") for name in row._fields):
        raise DRTError("itertuples() loses column names such as lambda. Give the DataFrame itself.")
    return row._asdict()


def _frame_as_grid(frame: Any) -> list[Any]:
    lines = [_labels(frame.columns, level) for level in range(frame.columns.nlevels)]
    has_header, rows = lines[0] != list(range(frame.shape[1])), as_lists(frame)
    # An index may be a column like any other, or what tells a total or an Rsi row from a layer.
    for level in reversed(range(frame.index.nlevels)):
        name = frame.index.names[level]
        name = None if name in lines[0] or not has_header else name
        labels = [
            x if name or isinstance(x, str | date) else None for x in _labels(frame.index, level)
        ]
        if any(label is not None for label in labels):
            lines = [[None if i else name, *line] for i, line in enumerate(lines)]
            rows = [[label, *row] for label, row in zip(labels, rows, strict=True)]
    return [*lines, *rows] if has_header else rows


def _labels(index: Any, level: int) -> list[Any]:
    return as_lists(index.get_level_values(level).to_series())
