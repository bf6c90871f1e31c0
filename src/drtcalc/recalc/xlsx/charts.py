"""Refresh the copies of cell values that charts keep, which previews and Protected View draw."""

import re
from collections.abc import Callable

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.recalc.xlsx.package import Element, Package, namespace, serialised
from drtcalc.recalc.xlsx.workbook import Grid, Value
from drtcalc.recalc.xlsx.writing import number_text, stored_error, xml_text

_CHART = re.compile(r"xl/charts/chart\d*\.xml")
_MOST_POINTS = 100_000


def refreshed_charts(package: Package, look_up: Callable[[str], Grid | None]) -> dict[str, bytes]:
    """The chart parts that change. `look_up` gives None for a series that is to stay as it is."""
    changed = {}
    for part in filter(_CHART.fullmatch, package):
        root = package.xml(part)
        before = serialised(root)
        for series in list(root.iter("{*}numRef", "{*}strRef")):
            grid = look_up(series.findtext("{*}f") or "")
            if grid and 1 in (len(grid), len(grid[0])) and len(grid) <= _MOST_POINTS:
                _refresh(series, [value for row in grid for value in row])
        if (after := serialised(root)) != before:
            changed[part] = after
    return changed


def _refresh(series: Element, values: list[Value]) -> None:
    prefix = namespace(series)
    numeric = series.tag.endswith("}numRef")
    texts = {str(i): text for i, v in enumerate(values) if (text := _text(v, numeric)) is not None}
    tag = prefix + ("numCache" if numeric else "strCache")
    cache = series.find(tag)
    if cache is None:
        cache = etree.SubElement(series, tag)
        series.insert(1, cache)
    elif texts == {point.get("idx"): point.findtext("{*}v") for point in cache.iter("{*}pt")}:
        return
    etree.strip_elements(cache, prefix + "pt", prefix + "ptCount")
    etree.SubElement(cache, prefix + "ptCount", val=str(len(values)))
    for index, text in texts.items():
        etree.SubElement(
            etree.SubElement(cache, prefix + "pt", idx=index), prefix + "v"
        ).text = text
    cache.extend(cache.findall(prefix + "extLst"))  # which must come last


def _text(value: Value, numeric: bool) -> str | None:
    if isinstance(value, float):
        return number_text(value)
    if isinstance(value, CellError):
        return "#N/A" if numeric else stored_error(value)
    if numeric or value is None:
        return None
    return xml_text(value) if isinstance(value, str) else str(value).upper()
