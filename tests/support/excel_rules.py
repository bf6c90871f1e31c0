"""What Excel demands of a file, and LibreOffice forgives. `audit` lists every breach.

The limits are those of Microsoft's "Excel specifications and limits" and of MS-OI29500; the order
of elements is that of ECMA-376 part 1, §18.3.1.99 and §18.2.27.
"""

import io
import posixpath
import re
import zipfile
from collections import Counter
from itertools import combinations, pairwise

from lxml import etree

from drtcalc.recalc import Area
from support.excel_formulas import circles, formula_faults

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
_ORDER = {
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr"
    " sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate"
    " customSheetViews mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks"
    " printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties"
    " cellWatches ignoredErrors smartTags drawing legacyDrawing tableParts extLst",
    "workbook": "fileVersion fileSharing workbookPr workbookProtection bookViews sheets"
    " functionGroups externalReferences definedNames calcPr extLst",
}
_LONGEST = {"prompt": 255, "error": 255, "promptTitle": 32, "errorTitle": 32}
_NAME = re.compile(r"(?:[^\W\d]|\\)[\w.\\]{0,254}")
_LIKE_A_CELL = re.compile(r"[A-Z]{1,3}\d+|R\d*|C\d*|R\d*C\d*|TRUE|FALSE", re.IGNORECASE)
_CACHED = {
    "n": re.compile(r"(-?\d+(\.\d+)?([eE][-+]?\d+)?)?"),
    "b": re.compile("[01]"),
    "e": re.compile(r"#(NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A)"),
    "str": re.compile(".{0,32767}", re.DOTALL),
}


def audit(data, workbook):
    """`workbook` is what `read_workbook` makes of the bytes."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: etree.fromstring(archive.read(name)) for name in archive.namelist()}
    faults = [*_package(parts), *_names(workbook), *_order(parts["xl/workbook.xml"])]
    for sheet in workbook.sheets:
        root = parts[sheet.part]
        found = [*_order(root), *_cells(root), *_layout(root, sheet, workbook), *_rules(root)]
        faults += [f"{sheet.name}: {fault}" for fault in found]
    for name, root in parts.items():
        if name.startswith("xl/charts/chart"):
            faults += [f"{name}: {fault}" for fault in _chart(root, workbook)]
    return [*faults, *formula_faults(workbook), *circles(workbook)]


def _package(parts):
    for override in parts["[Content_Types].xml"].iterfind("{*}Override"):
        if override.get("PartName")[1:] not in parts:
            yield f"missing part {override.get('PartName')}"
    for name in (name for name in parts if name.endswith(".rels")):
        folder = posixpath.dirname(posixpath.dirname(name))
        for relation in parts[name]:
            target = posixpath.normpath(posixpath.join("/", folder, relation.get("Target")))
            if relation.get("TargetMode") != "External" and target[1:] not in parts:
                yield f"missing part {target}"


def _order(root):
    order = _ORDER[etree.QName(root).localname].split()
    tags = [etree.QName(child).localname for child in root]
    if tags != sorted(tags, key=order.index):
        yield f"elements out of order: {tags}"
    for tag in ("cols", "mergeCells", "dataValidations", "hyperlinks", "conditionalFormatting"):
        if any(len(child) == 0 for child in root.iterfind(_MAIN + tag)):
            yield f"empty {tag}"


def _twice(items):
    return [item for item, count in Counter(items).items() if count > 1]


def _names(workbook):
    for name in (sheet.name for sheet in workbook.sheets):
        if not re.fullmatch(r"(?!'|History$)[^\[\]:*?/\\]{1,31}(?<!')", name, re.IGNORECASE):
            yield f"bad sheet name {name}"
    for defined in workbook.names:
        if not _NAME.fullmatch(defined.name) or _LIKE_A_CELL.fullmatch(defined.name):
            yield f"bad name {defined.name}"
    yield from (f"name twice: {n}" for n in _twice(s.name.lower() for s in workbook.sheets))
    yield from (
        f"name twice: {n}" for n in _twice((n.scope, n.name.lower()) for n in workbook.names)
    )


def _cells(root):
    rows = root.find(_MAIN + "sheetData")
    if any(int(a.get("r")) >= int(b.get("r")) for a, b in pairwise(rows)):
        yield "rows out of order"
    if any(float(row.get("ht", 0)) > 409.5 for row in rows):
        yield "row too high"
    cached = {(v.getparent().get("t", "n"), v.text or "") for v in rows.iter(_MAIN + "v")}
    for kind, text in cached:
        if kind != "s" and not _CACHED[kind].fullmatch(text):
            yield f"cached value {text} is not of type {kind}"


def _meet(one, other):
    rows = one.top <= other.bottom and other.top <= one.bottom
    return rows and one.left <= other.right and other.left <= one.right


def _overlaps(areas, what):
    return [f"{what} overlap: {a}, {b}" for a, b in combinations(areas, 2) if _meet(a, b)]


def _layout(root, sheet, workbook):
    columns = [(int(c.get("min")), int(c.get("max")), c) for c in root.iterfind("{*}cols/{*}col")]
    if any(before[1] >= after[0] for before, after in pairwise(columns)):
        yield "columns overlap"
    if any(float(column.get("width", 0)) > 255 for *_, column in columns):
        yield "column too wide"
    deepest = max((int(column.get("outlineLevel", 0)) for *_, column in columns), default=0)
    if deepest > int(root.find("{*}sheetFormatPr").get("outlineLevelCol", 0)):
        yield "grouped columns have no + button"
    merges = [Area.parse(m.get("ref")) for m in root.iterfind("{*}mergeCells/{*}mergeCell")]
    arrays = [formula.area for formula in sheet.formulas.values() if formula.area]
    yield from _overlaps(merges + arrays, "merges or arrays")
    if (filtered := root.find("{*}autoFilter")) is not None:
        area = Area.parse(filtered.get("ref"))
        if workbook.locate("_xlnm._FilterDatabase", sheet) != (sheet, area):
            yield "_FilterDatabase is not the filter's range"
        if any(_meet(area, other) for other in merges + arrays):
            yield "a merge or an array keeps the filter from sorting"
        yield from _unsortable(sheet, area)


def _unsortable(sheet, area):
    """Sorting moves a formula as copying does, but not a reference that names its sheet."""
    for (row, column), formula in sheet.formulas.items():
        if row == area.top + 1 and area.left <= column <= area.right:
            numbers = re.findall(r"[A-Z](\d+)", " ".join(formula.references))
            own = re.search(rf"{re.escape(sheet.name)}'?!\$?[A-Z]+\d", formula.text)
            if own or set(numbers) - {str(row)}:
                yield f"sorting would break {formula.text}"


def _rules(root):
    """Validations, and conditional formats."""
    areas = []
    for rule in root.iterfind("{*}dataValidations/{*}dataValidation"):
        areas += map(Area.parse, rule.get("sqref").split())
        for attribute, longest in _LONGEST.items():
            if len(rule.get(attribute, "")) > longest:
                yield f"validation's {attribute} too long"
        for text in (formula.text for formula in rule):
            if len(text) > 255 or text.startswith("=") or "!" in text:
                yield f"bad validation {text}"
    yield from _overlaps(areas, "validations")
    for formula in root.iterfind("{*}conditionalFormatting/{*}cfRule/{*}formula"):
        # Other sheets need the extension of Excel 2010, and array constants are never allowed.
        if re.search("^=|[!{]", re.sub('"[^"]*"', "", formula.text)):
            yield f"bad conditional format {formula.text}"
    for footer in root.iterfind("{*}headerFooter/*"):
        if len(footer.text or "") > 255:
            yield "header or footer too long"


def _chart(root, workbook):
    axes = root.findall(".//{*}catAx") + root.findall(".//{*}valAx")
    ids = sorted(axis.find("{*}axId").get("val") for axis in axes)
    if ids != sorted(axis.find("{*}crossAx").get("val") for axis in axes) or _twice(ids):
        yield "axes do not cross each other"
    if any(axis.find("{*}delete") is None for axis in axes):
        yield "an axis does not say that it is shown, so Excel hides it"
    for tag in ("idx", "order"):
        if _twice(number.get("val") for number in root.iterfind(f".//{{*}}ser/{{*}}{tag}")):
            yield f"two series with one {tag}"
    for source in root.iterfind(".//{*}f"):
        if not workbook.locate(source.text):
            yield f"no such range {source.text}"
