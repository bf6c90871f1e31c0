"""Calls from a workbook that counts its dates from 1904, as Excel for Mac once did."""

from collections.abc import Sequence
from typing import Any

import xlwings

from drtcalc.catalog import sheet
from drtcalc.hosts.excel.values import LONGEST_IN_TABLE, from_excel, to_excel


def arguments(name: str, values: Sequence[Any] | None, from_1904: bool) -> list[Any]:
    """What VBA sent, as the catalogue takes it."""
    cells = [sheet.single(from_excel(value)) for value in values or ()]
    if not from_1904:
        return cells
    from drtcalc.recalc.exchange import dates_from_1904

    return dates_from_1904(name, cells)


def _call_from_1904(name: Any, values: Any) -> Any:
    return to_excel(sheet.call(name, arguments(name, values, True)), LONGEST_IN_TABLE)


_call_from_1904.__annotations__ = {}  # xlwings would take them for converters
call_from_1904 = xlwings.func(
    xlwings.arg("name", "raw")(xlwings.arg("values", "raw")(_call_from_1904))
)
