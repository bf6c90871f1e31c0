"""Refresh the copies of cell values that charts keep, which previews and Protected View draw."""

import re
from collections.abc import Callable
from typing import NamedTuple

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.recalc.xlsx.package import Element, Package, namespace, serialised
from drtcalc.recalc.xlsx.workbook import Value
from drtcalc.recalc.xlsx.writing import number_text, stored_error, xml_text

_CHART = re.compile(r"xl/charts/chart\d*\.xml")
_MOST_POINTS = 100_000


class Series(NamedTuple):
    values: list[Value]
    changed: bool


def refreshed_charts(package: Package, look_up: Callable[[str], Series | None]) -> dict[str, bytes]:
    """The charts whose cells changed. `look_up` gives None for a series that is to stay."""
    changed = {}
    for part in filter(_CHART.fullmatch, package):
        root = package.xml(part)
        found = [
            (element, series)
            for element in root.iter("{*}numRef", "{*}strRef")
            if (series := look_up(element.findtext("{*}f") or ""))
            and len(series.values) <= _MOST_POINTS
        ]
        if any(series.changed for _, series in found):
            for element, series in found:
                # A cache holds texts as they are formatted, so it is only redone where it must be.
                if series.changed or element.find(".//{*}pt") is None:
                    _refresh(element, series.values)
            changed[part] = serialised(root)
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
