"""Numbers and dates typed as text, where an ordinary formula wants a number.

The engine reads "01/02/2019" as 2 January and cannot read "0,035". A Belgian Excel reads
1 February and 0.035.
"""

import re
from datetime import date
from typing import Any

from drtcalc.inputs.numbers import parse_number
from drtcalc.messages import Text

_DAY_FIRST = re.compile(r"(\d\d?)([/-])(\d\d?)\2(19\d\d|2\d{3})")
_LIKE_A_DATE = re.compile(r"\d\d? *[/-] *\d\d?( *[/-] *\d{1,4})?( +\d\d?:.*)?")
_WITH_COMMA = re.compile(r"[-+]?[\d. \xa0\u202f]*,\d+([eE][-+]?\d+)? ?%?")
_LOCAL = re.compile(rf"\s*(?:{_LIKE_A_DATE.pattern}|{_WITH_COMMA.pattern})\s*")
_PLAIN = re.compile(r" *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *")
_ERROR_CRITERION = re.compile(r"(=|<>|[<>]=?)?#(N/A|\w+(/0)?[!?])")
_LOCAL_CRITERION = re.compile(r"[<>=]* *(?:-?\d*,\d+%?|\d\d?([/-])\d\d?\1\d{2,4}( \d.*)?)")
_PERCENT = re.compile(r"([<>=]*) *(-?\d+(?:\.\d+)?) ?%")
_FIRST_TRUE_SERIAL = date(1900, 3, 1)  # Excel counts a 29 February 1900


class Ambiguous(Exception):
    """What a text means depends on the computer's regional settings."""

    @property
    def text(self) -> Text:
        return Text("what the text {text!r} means depends on Excel's language", text=self.args[0])


def number(value: Any, date_1904: bool) -> Any:
    """The number that a text stands for. All else is left for the engine to read or refuse."""
    if type(value) is list:
        return [
            [number(item, date_1904) for item in row] if str in map(type, row) else row
            for row in value
        ]
    if type(value) is not str:
        return value
    text = value.strip()
    if _LIKE_A_DATE.fullmatch(text):
        return _serial(text, date_1904)
    if _WITH_COMMA.fullmatch(text) and (written := parse_number(text)):
        if written.as_thousands is not None:  # "1,250"
            raise Ambiguous(text)
        return written.value / 100 if written.unit else written.value
    return value


def needs_reading(text: str) -> bool:
    """Whether `number` would do anything with the text."""
    return _LOCAL.fullmatch(text) is not None


def plain_number(text: str) -> float | None:
    return float(text) if _PLAIN.fullmatch(text) else None


def is_error_criterion(text: str) -> bool:
    return _ERROR_CRITERION.fullmatch(text) is not None


def criterion(value: str) -> str:
    """A criterion of SUMIF and its like, unless it holds a decimal comma or a local date."""
    if value in ("<", ">", "<=", ">="):  # as of ">"&A1, while A1 is empty
        return "=\x01"  # which no cell holds
    if _LOCAL_CRITERION.fullmatch(value.strip()):
        raise Ambiguous(value)
    percent = _PERCENT.fullmatch(value)  # which the engine would compare as text
    return f"{percent[1]}{float(percent[2]) / 100:.15g}" if percent else value


def _serial(text: str, date_1904: bool) -> float:
    parts = _DAY_FIRST.fullmatch(text)
    try:
        day = date(int(parts[4]), int(parts[3]), int(parts[1])) if parts else date.min
    except ValueError:
        day = date.min
    epoch = date(1904, 1, 1) if date_1904 else date(1899, 12, 30)
    if day < max(epoch, _FIRST_TRUE_SERIAL):
        raise Ambiguous(text)
    return float((day - epoch).days)
