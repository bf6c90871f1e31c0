"""Turning what a cell holds into a typed, checked value."""

from drtcalc.inputs.cells import CellError, is_blank
from drtcalc.inputs.dates import Date
from drtcalc.inputs.headers import Column
from drtcalc.inputs.kinds import Flag, FreeText, Keyword, Kind, ListOf, Number, Share
from drtcalc.inputs.rows import Row, Table
from drtcalc.inputs.table import TableOf
from drtcalc.vocabulary import closest, normalise

__all__ = [
    "CellError",
    "Column",
    "Date",
    "Flag",
    "FreeText",
    "Keyword",
    "Kind",
    "ListOf",
    "Number",
    "Row",
    "Share",
    "Table",
    "TableOf",
    "closest",
    "is_blank",
    "normalise",
]
