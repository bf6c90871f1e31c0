"""Patch cells in a sheet's XML, row by row, and leave everything else as it is."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from lxml import etree

from drtcalc.inputs import CellError
from drtcalc.messages import Text
from drtcalc.recalc.addresses import Area, Position, cell_name
from drtcalc.recalc.xlsx.package import Element, Package, namespace, serialised
from drtcalc.recalc.xlsx.reading import STORED_ERRORS, column_of, row_number
from drtcalc.recalc.xlsx.workbook import Sheet, Value

_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ROWS = "drtcalc-rows"


class Patch(NamedTuple):
    """A cell's new value. `formula` None keeps its formula, and "" removes it."""

    value: Value
    formula: str | None = None
    area: Area | None = None  # the new range of a spilling formula
    constant: bool = False  # the value is no formula's result any more
    keep_value: bool = False
    plain: bool = False  # the new formula is no array formula, whatever the old one was
    style: str | None = None


def number_text(number: float) -> str:
    return repr(number + 0.0).removesuffix(".0").upper()  # + 0.0 turns -0.0 into 0.0


def stored_error(error: CellError) -> str:
    """Excel stores its newer errors, such as #SPILL!, as #VALUE!."""
    return error.code if error.code in STORED_ERRORS else "#VALUE!"


def xml_text(text: str) -> str:
    return _NOT_XML.sub(lambda character: f"_x{ord(character[0]):04X}_", text)


def patched_sheet(
    package: Package,
    sheet: Sheet,
    patches: Mapping[Position, Patch],
    finishes: Iterable[Callable[[Element], None]] = (),
) -> bytes:
    """The sheet's XML. Each of the `finishes` gets its root, without the rows."""
    by_row: dict[int, dict[int, Patch]] = defaultdict(dict)
    for (number, column), patch in patches.items():
        by_row[number][column] = patch
    waiting = sorted(by_row, reverse=True)
    rows: list[bytes] = []
    number, table = 0, None
    write: Callable[[Element], bytes] | None = None

    def add_missing_rows(table: Element, before: float) -> None:
        while waiting and waiting[-1] < before:
            if (missing := waiting.pop()) in by_row:
                row = table.makeelement(namespace(table) + "row", r=str(missing), nsmap=table.nsmap)
                patch_row(row, missing, by_row.pop(missing))
                rows.append(_row_writer(table)(row))

    for element in package.stream(sheet.part, "row", "sheetData"):
        if element.tag.endswith("}sheetData"):
            table = element
            continue
        write = write or _row_writer(element.getparent())
        number = row_number(element, number)
        add_missing_rows(element.getparent(), number)
        if number in by_row:
            patch_row(element, number, by_row.pop(number))
        rows.append(write(element))
    if table is None or table.getparent() is None:
        raise package.damaged(Text("the sheet {name!r} has no table of cells", name=sheet.name))
    add_missing_rows(table, float("inf"))

    table.clear(keep_tail=True)
    table.append(etree.Comment(_ROWS))  # the reader drops comments, so this is the only one
    root = table.getparent()
    _widen_dimension(root, sheet)
    for finish in finishes:
        finish(root)
    return serialised(root).replace(f"<!--{_ROWS}-->".encode(), b"".join(rows))


def _row_writer(table: Element) -> Callable[[Element], bytes]:
    """Serialises rows without repeating the namespaces that their sheet declares."""
    declarations = [
        f' xmlns{":" + prefix if prefix else ""}="{uri}"'.encode()
        for prefix, uri in table.nsmap.items()
    ]

    def write(row: Element) -> bytes:
        start, end, rest = etree.tostring(row, encoding="UTF-8", with_tail=False).partition(b">")
        for declaration in declarations:
            start = start.replace(declaration, b"")
        return bytes(start + end + rest)

    return write


def _widen_dimension(root: Element, sheet: Sheet) -> None:
    dimension = root.find("{*}dimension")
    try:
        stated = Area.parse("" if dimension is None else dimension.get("ref", ""))
    except ValueError:
        return
    used = stated.hull(Area(stated.top, stated.left, sheet.last_row, sheet.last_column))
    if used != stated:
        dimension.set("ref", str(used))


def patch_row(row: Element, number: int, patches: dict[int, Patch]) -> None:
    prefix = namespace(row)
    cells, column = {}, 0
    for cell in row.iterchildren(prefix + "c"):
        column = column_of(cell, column)
        cells[column] = cell
    missing = [c for c in patches if c not in cells and patches[c].value is not None]
    if missing:
        others = [child for child in row if child.tag != prefix + "c"]
        cells |= {column: etree.SubElement(row, prefix + "c") for column in missing}
        for column, cell in cells.items():
            cell.set("r", cell_name(number, column))
        row[:] = [cells[column] for column in sorted(cells)] + others
        row.attrib.pop("spans", None)
    for column, patch in patches.items():
        if column in cells:
            _patch_cell(cells[column], prefix, patch)


def _patch_cell(cell: Element, prefix: str, patch: Patch) -> None:
    formula = None
    for child in list(cell):
        tag = child.tag
        if tag == prefix + "f" and patch.formula != "":
            formula = child
        elif tag in (prefix + "f", prefix + "v", prefix + "is") and not patch.keep_value:
            cell.remove(child)
    if patch.formula:
        if formula is None:
            cell.insert(0, formula := etree.SubElement(cell, prefix + "f"))
        formula.text = patch.formula
        if patch.plain or formula.get("t") == "shared":
            etree.strip_attributes(formula, "t", "si", "ref")
    if formula is not None and patch.area:
        formula.set("ref", str(patch.area))
    if patch.plain or patch.formula == "":
        cell.attrib.pop("cm", None)
    if patch.style:
        cell.set("s", patch.style)
    if not patch.keep_value:
        _store(cell, prefix, patch, 0 if formula is None else 1)


def _store(cell: Element, prefix: str, patch: Patch, index: int) -> None:
    value = patch.value
    cell.attrib.pop("t", None)
    cell.attrib.pop("vm", None)  # it would tie the cell to the details of an older error
    if value is None:
        return
    holder = etree.SubElement(cell, prefix + "v")
    cell.insert(index, holder)
    if isinstance(value, bool):
        cell.set("t", "b")
        holder.text = str(int(value))
    elif isinstance(value, CellError):
        cell.set("t", "e")
        holder.text = stored_error(value)
    elif isinstance(value, str):
        cell.set("t", "inlineStr" if patch.constant else "str")
        if patch.constant:
            holder.tag = prefix + "is"
            holder = etree.SubElement(holder, prefix + "t")
        holder.text = xml_text(value)
        if value != value.strip():
            holder.set("{http://www.w3.org/XML/1998/namespace}space", "preserve")
    else:
        holder.text = number_text(value)
