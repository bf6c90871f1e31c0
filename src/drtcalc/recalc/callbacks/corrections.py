"""Ordinary functions that the engine calculates differently from Excel and LibreOffice.

They take and give values in the engine's own form, where an error is a dict.
"""

import math
import unicodedata
from collections.abc import Callable
from typing import Any

from drtcalc.recalc.addresses import Area

VALUE_ERROR, NUM_ERROR, DIV_ERROR, NOT_AVAILABLE, UNSUPPORTED = (
    {"type": "Error", "kind": kind} for kind in ("Value", "Num", "Div", "Na", "NImpl")
)
_CANCELLED = 2.0**-49  # of the terms: beyond their fifteenth digit


def fifteen_digits(value: Any) -> Any:
    """A spreadsheet compares and writes numbers to 15 digits: there, 0.1 + 0.2 is 0.3."""
    if type(value) is float:
        return float(f"{value:.15g}") + 0.0
    if type(value) is list:
        return [[fifteen_digits(item) for item in row] for row in value]
    return value


def comparable(value: Any) -> Any:
    """The engine ignores the case of plain letters only, and puts é after z."""
    if type(value) is list:
        return [[comparable(item) for item in row] for row in value]
    return sort_key(value) if type(value) is str else fifteen_digits(value)


def sort_key(text: str) -> str:
    """Texts sort by their letters first, and by their accents only where those are alike."""
    text = text.lower()
    if text.isascii():
        return text
    letters = "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))
    return f"{letters}\x01{text}"


def lower(value: Any) -> Any:
    if type(value) is list:
        return [[lower(item) for item in row] for row in value]
    return value.lower() if type(value) is str else fifteen_digits(value)


def numbers_only(value: Any) -> Any:
    """SUMPRODUCT takes texts and logical values as nought; the engine would read them."""
    if type(value) is not list:
        return value
    return [[0.0 if type(item) in (str, bool) else item for item in row] for row in value]


def add(first: Any, last: Any) -> Any:
    """A formula's final sum. A spreadsheet makes 0.3 - 0.1 - 0.2 nought, not -3e-17."""
    if list in (type(first), type(last)):
        first, last = as_rows(first), as_rows(last)
        columns = range(max(len(first[0]), len(last[0])))
        return [
            [add(element(first, i, j), element(last, i, j)) for j in columns]
            for i in range(max(len(first), len(last)))
        ]
    if dict in (type(first), type(last)):
        return first if type(first) is dict else last
    total = first + last
    if not math.isfinite(total):
        return NUM_ERROR
    return total if abs(total) > _CANCELLED * abs(first) else 0.0


def element(rows: list[list[Any]], row: int, column: int) -> Any:
    """An element of an array, from 0. One row or column repeats; past the end lies #N/A."""
    row, column = row if len(rows) > 1 else 0, column if len(rows[0]) > 1 else 0
    return rows[row][column] if row < len(rows) and column < len(rows[0]) else NOT_AVAILABLE


def place(function: str, reference: str, as_array: bool) -> Any:
    """ROW, COLUMN, ROWS or COLUMNS of a reference that is given as text."""
    area = Area.parse(reference)
    if function == "ROW" and as_array and area.height > 1:
        return [[row] for row in range(area.top, area.bottom + 1)]
    if function == "COLUMN" and as_array and area.width > 1:
        return [list(range(area.left, area.right + 1))]
    return {"ROW": area.top, "COLUMN": area.left, "ROWS": area.height}.get(function, area.width)


def _passing_errors(function: Callable[..., Any]) -> Callable[..., Any]:
    def checked(*arguments: Any) -> Any:
        for argument in arguments:
            if isinstance(argument, dict | list):
                return argument if isinstance(argument, dict) else UNSUPPORTED
        try:
            return function(*arguments)
        except (ValueError, TypeError, ArithmeticError):
            return VALUE_ERROR

    return checked


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return value or "" if isinstance(value, str | None) else f"{value:.15g}"


def _multiple(to_whole: Callable[[float], int], number: float, step: float) -> float:
    return float(fifteen_digits(to_whole(fifteen_digits(number / step)) * step)) if step else 0.0


def _classic(to_whole: Callable[[float], int]) -> Callable[[Any, Any], Any]:
    def rounded(number: Any, step: Any) -> Any:
        number, step = float(number or 0), float(step or 0)
        if number and not step and to_whole is math.floor:
            return DIV_ERROR
        return NUM_ERROR if number > 0 > step else _multiple(to_whole, number, step)

    return rounded


def _math(to_whole: Callable[[float], int]) -> Callable[..., float]:
    def rounded(number: Any, step: Any = 1, mirrored: Any = 0) -> float:
        number, step = float(number or 0), abs(float(step or 0))
        return _multiple(to_whole, number, -step if mirrored and number < 0 else step)

    return rounded


def _number_value(text: Any, decimal: Any = ".", group: Any = ",") -> float:
    whole, point, rest = "".join(_text(text).split()).partition(_text(decimal)[:1])
    digits = whole.replace(_text(group)[:1], "") + ("." if point else "") + rest
    number = digits.rstrip("%")
    if "_" in number or not math.isfinite(value := float(number or 0)):
        raise ValueError(text)
    return value / 100.0 ** (len(digits) - len(number))


def as_rows(value: Any) -> list[list[Any]]:
    return value if isinstance(value, list) else [[value]]


def _log(number: Any, base: Any = 10) -> Any:
    number, base = float(number or 0), float(base or 0)
    if min(number, base) <= 0:
        return NUM_ERROR
    if base == 1:
        return DIV_ERROR
    return math.log10(number) if base == 10 else math.log(number, base)


REPLACEMENTS: dict[str, Callable[..., Any]] = {
    "CEILING": _passing_errors(_classic(math.ceil)),
    "FLOOR": _passing_errors(_classic(math.floor)),
    "CEILING.MATH": _passing_errors(_math(math.ceil)),
    "FLOOR.MATH": _passing_errors(_math(math.floor)),
    "UPPER": _passing_errors(lambda text: _text(text).upper()),
    "LOWER": _passing_errors(lambda text: _text(text).lower()),
    "NUMBERVALUE": _passing_errors(_number_value),
    "LOG": _passing_errors(_log),
}
