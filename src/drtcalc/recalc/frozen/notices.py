"""Say in a copy that it is frozen: on a sheet of ours, and in a box on the user's own sheets."""

from collections.abc import Callable
from itertools import count, product

from lxml import etree

from drtcalc.messages import Text
from drtcalc.recalc import marks
from drtcalc.recalc.addresses import Area, Position, quoted
from drtcalc.recalc.xlsx.editing import Edits, child
from drtcalc.recalc.xlsx.package import Element, namespace
from drtcalc.recalc.xlsx.workbook import Sheet, Workbook
from drtcalc.recalc.xlsx.writing import Patch, patch_row

RED, PALE_RED = "B71C1C", "FBDDDD"

_BOX = 4, 5  # rows and columns of the usual size that the box covers
_SCREEN = 28, 14  # rows and columns
_AFTER_DRAWING = """legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls
    webPublishItems tableParts AlternateContent extLst"""
_ANCHOR = """<oneCellAnchor xmlns="{drawing}" xmlns:a="{main}">
<from><col>{column}</col><colOff>0</colOff><row>{row}</row><rowOff>40000</rowOff></from>
<ext cx="3000000" cy="680000"/><sp macro="" textlink=""><nvSpPr>
<cNvPr id="{number}" name="drtcalc"/><cNvSpPr txBox="1"/></nvSpPr><spPr>
<a:xfrm><a:off x="0" y="0"/><a:ext cx="3000000" cy="680000"/></a:xfrm>
<a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:solidFill><a:srgbClr val="{paper}"/></a:solidFill>
</spPr><txBody><a:bodyPr wrap="square" anchor="ctr"/><a:p><a:r><a:rPr sz="1000" b="1">
<a:solidFill><a:srgbClr val="{ink}"/></a:solidFill><a:latin typeface="Calibri"/></a:rPr><a:t/>
</a:r></a:p></txBody></sp><clientData/></oneCellAnchor>"""


def notice(language: str) -> str:
    return Text(
        "Frozen copy: the results of drtcalc no longer follow their inputs. Make changes in the "
        "original."
    ).render(language)


def add_sheet(
    edits: Edits, book: Workbook, language: str, cells: dict[Position, Patch], hidden: bool
) -> str:
    """Add our sheet, with the notice in A1 and the mark that names it. Gives its quoted name."""
    title = Text("Frozen copy").render(language)
    tabs = edits.xml(book.package.main).find("{*}sheets")
    taken = {tab.get("name").lower() for tab in tabs.iterfind("{*}sheet")}
    names = (f"{title} {number}" if number > 1 else title for number in count(1))
    name = next(name for name in names if name.lower() not in taken)

    root = etree.Element(namespace(tabs) + "worksheet", nsmap={None: namespace(tabs)[1:-1]})
    child(child(root, "sheetPr"), "tabColor", rgb=f"FF{RED}")
    table = child(root, "sheetData")
    rows: dict[int, dict[int, Patch]] = {1: {1: Patch(notice(language), constant=True)}}
    for (row, column), patch in sorted(cells.items(), key=lambda item: item[0]):
        rows.setdefault(row, {})[column] = patch
    for row, patches in rows.items():
        patch_row(child(table, "row", r=str(row)), row, patches)

    number = 1 + max(int(tab.get("sheetId", 0)) for tab in tabs.iterfind("{*}sheet"))
    tab = child(tabs, "sheet", name=name, sheetId=str(number))
    tab.set("state", "hidden" if hidden else "visible")
    tab.set(_link_attribute(edits), edits.add(book.package.main, "worksheet", root))
    define(edits, marks.FROZEN, f"{quoted(name)}!$A$1")
    return quoted(name)


def define(edits: Edits, name: str, formula: str) -> None:
    child(edits.of_workbook("definedNames"), "definedName", name=name).text = formula


def add_box(edits: Edits, sheet: Sheet, language: str) -> Callable[[Element], None]:
    """Float the notice over a sheet, so that no cell changes. Gives what the sheet's XML needs."""
    uri = edits.uri("drawingml/spreadsheetDrawing")
    links = [link for link in edits.package.relations(sheet.part) if link.kind == "drawing"]
    root = (
        edits.xml(links[0].part) if links else etree.Element(f"{{{uri}}}wsDr", nsmap={"xdr": uri})
    )
    row, column = _free_place(sheet)
    anchor = etree.fromstring(
        _ANCHOR.replace("\n", "").format(
            drawing=uri,
            main=edits.uri("drawingml/main"),
            row=row - 1,
            column=column - 1,
            number=1 + max((int(shape.get("id")) for shape in root.iter("{*}cNvPr")), default=1),
            ink=RED,
            paper=PALE_RED,
        )
    )
    anchor.find(".//{*}t").text = notice(language)
    root.append(anchor)

    def link_to_it(worksheet: Element) -> None:
        if links:
            return
        later = next(worksheet.iterchildren(*(f"{{*}}{t}" for t in _AFTER_DRAWING.split())), None)
        drawing = child(worksheet, "drawing")
        drawing.set(_link_attribute(edits), edits.add(sheet.part, "drawing", root))
        if later is not None:
            later.addprevious(drawing)

    return link_to_it


def _free_place(sheet: Sheet) -> Position:
    """Where on the first screen the box hides the fewest cells; a text may run on from its left."""

    def hidden_cells(place: Position) -> int:
        area = Area(place[0], place[1] - 1, place[0] + _BOX[0] - 1, place[1] + _BOX[1] - 1)
        return sum(position in sheet.values for position in area.positions())

    places = product(*(range(1, size - box + 2) for size, box in zip(_SCREEN, _BOX, strict=True)))
    return min(((row, column) for row, column in places), key=hidden_cells)


def _link_attribute(edits: Edits) -> str:
    return f"{{{edits.uri('officeDocument/relationships')}}}id"
