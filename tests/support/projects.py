"""Projects for tests: frozen samples of format 1, and a plain view of a project's results."""

from functools import cache
from pathlib import Path
from types import SimpleNamespace

from lxml import etree

from drtcalc import project
from drtcalc.recalc import Area, calculate, read_workbook
from drtcalc.report.printout import as_data

_TESTS = Path(__file__).parents[1]
# Saved by the release that brought format 1, and never rebuilt.
HOUSE_V1 = _TESTS / "project" / "samples" / "example-house-v1.xlsx"
BUNGALOW_V1 = _TESTS / "project" / "samples" / "bungalow-fr-v1.xlsx"
TERRACED_V1 = _TESTS / "templates" / "project" / "terraced-house-v1.xlsx"


@cache
def sample(path):
    return project.read(calculate(path))


def summary(calculation):
    """What `calc --json` says of a project, as attributes."""
    data = as_data(project.read(calculation))
    elements = [SimpleNamespace(**each) for each in data["elements"]]
    return SimpleNamespace(**data | {"elements": elements, "withheld": tuple(data["withheld"])})


def typed(source, changes):
    """The workbook after typing {"Sheet!B7": value or "=formula"}; all else stays as saved."""
    workbook, parts = read_workbook(source), {}
    for place, value in changes.items():
        title, _, address = place.rpartition("!")
        part = workbook[title].part
        if part not in parts:
            parts[part] = workbook.package.xml(part)
        data = parts[part].find("{*}sheetData")
        number, column = Area.parse(address)[:2]
        row = _child(data, "row", str(number), lambda each, n=number: int(each) > n)
        cell = _child(row, "c", address, lambda each, n=column: Area.parse(each).left > n)
        space, style = cell.tag.removesuffix("c"), cell.get("s", "0")
        cell.clear()
        cell.attrib.update({"r": address, "s": style})
        if isinstance(value, str) and value.startswith("="):
            etree.SubElement(cell, space + "f").text = value[1:]
        elif isinstance(value, str):
            cell.set("t", "inlineStr")
            etree.SubElement(etree.SubElement(cell, space + "is"), space + "t").text = value
        elif value is not None:
            cell.set("t", "b" if isinstance(value, bool) else "n")
            etree.SubElement(cell, space + "v").text = str(value + 0)
    return workbook.package.rewritten({part: etree.tostring(xml) for part, xml in parts.items()})


def _child(parent, tag, address, is_later):
    found = parent.find(f"*[@r='{address}']")
    if found is None:
        found = etree.Element(parent.tag.split("}")[0] + "}" + tag, r=address)
        parent.insert(sum(not is_later(child.get("r")) for child in parent), found)
    return found
