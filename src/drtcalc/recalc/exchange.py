"""Values as the engine takes and gives them."""

from math import isfinite
from typing import Any

from drtcalc import catalog
from drtcalc.inputs import CellError, Date, Kind, TableOf
from drtcalc.messages import Text
from drtcalc.recalc.xlsx.workbook import Grid, Value

_CODES = {
    "Null": "#NULL!",
    "Div": "#DIV/0!",
    "Value": "#VALUE!",
    "Ref": "#REF!",
    "Name": "#NAME?",
    "Num": "#NUM!",
    "Na": "#N/A",
    "Spill": "#SPILL!",
    "Calc": "#CALC!",
}
_KINDS = {code: kind for kind, code in _CODES.items()}
_AS_THEY_ARE = frozenset({float, str, bool, type(None)})
_DAYS_1900_TO_1904 = 1462
_EARLIEST_DATE = 18_000  # 1953; smaller numbers are months, years or mistakes


class EngineError(CellError):
    """An error that no spreadsheet would show: the engine gave up."""

    def __init__(self, text: Text | None = None) -> None:
        self.text = text or Text("the engine cannot calculate it")
        super().__init__("#N/A", self.text.render())


def from_engine(value: Any) -> Any:
    """A `Value`, or rows of them."""
    kind = type(value)
    if kind is float:
        return value if isfinite(value) else EngineError()
    if kind in _AS_THEY_ARE:
        return value
    if kind is list:
        return [
            row if _AS_THEY_ARE.issuperset(map(type, row)) else list(map(from_engine, row))
            for row in value
        ]
    if kind is int:
        return float(value)
    error = value if kind is dict else {}
    if error.get("kind") == "Circ":
        return EngineError(Text("it is part of a circular reference, or depends on one"))
    if "broadcast" in error.get("message", ""):  # Excel fills the shorter one up with #N/A
        return EngineError(Text("the engine cannot combine arrays of different sizes"))
    return CellError(_CODES[error["kind"]]) if error.get("kind") in _CODES else EngineError()


def engine_errors(value: Value | Grid) -> list[Text]:
    """Why the engine gave up, for each element where it did."""
    items = (from_engine(v) if type(v) is float else v for row in as_grid(value) for v in row)
    return [item.text for item in items if isinstance(item, EngineError)]


def to_engine(value: Any) -> Any:
    if type(value) in _AS_THEY_ARE:
        return value
    if isinstance(value, list):
        return [[to_engine(item) for item in row] for row in value]
    if isinstance(value, CellError):
        return {"type": "Error", "kind": _KINDS.get(value.code, "Value")}
    return str(value) if isinstance(value, str) else float(value)


def as_grid(value: Value | Grid) -> Grid:
    return value if isinstance(value, list) else [[value]]


def dates_from_1904(name: str, arguments: list[Any]) -> list[Any]:
    """The arguments of a function with their dates counted from 1900, as it expects them."""
    entry = catalog.lookup(name.strip())
    if entry is None:
        return arguments
    count = len(entry.parameters)
    own, rest = arguments[:count], arguments[count:]
    if entry.variadic and rest and isinstance(own[-1], str):
        return own + dates_from_1904(own[-1], rest)
    pairs = zip(entry.parameters, own, strict=False)
    return [_later(cell) if _reads_dates(p.kind) else cell for p, cell in pairs] + rest


def _reads_dates(kind: Kind) -> bool:
    from drtcalc.moisture.months import Month

    # No temperature, humidity or vapour pressure in a climate table is as large as a date.
    return "month" in kind.columns if isinstance(kind, TableOf) else isinstance(kind, Date | Month)


def _later(cell: Any) -> Any:
    if isinstance(cell, list):
        return [_later(item) for item in cell]
    return cell + _DAYS_1900_TO_1904 if type(cell) is float and cell > _EARLIEST_DATE else cell
