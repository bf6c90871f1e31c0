"""What the user put on a project's own sheets, other than in its input cells."""

from collections import Counter
from collections.abc import Iterator

from drtcalc.messages.text import translations
from drtcalc.project.layout import Layout, Position, Slot
from drtcalc.recalc import Area, Cell, Sheet, Value, Workbook

_SHAPES = ("{*}pic", "{*}sp", "{*}cxnSp")


def cells(workbook: Workbook, layout: Layout, frozen: bool) -> Iterator[Cell]:
    """Remarks, side calculations, and whatever was typed over a formula.

    `layout` has the empty slots too.
    """
    tables = {slots[0].sheet: slots for slots in layout.tables.values() if slots}
    for name, extent in layout.extents.items():
        sheet = workbook[name]
        filled = {at for at, value in sheet.values.items() if value not in (None, "")}
        found = {at for at in filled | sheet.formulas.keys() if not extent.holds(*at)}
        if sheet in tables:
            unlike = _unlike_the_others(sheet, tables[sheet], filled)
            unlike = {at for at in unlike if not _is_our_hint(sheet.values.get(at))}
            found |= unlike - sheet.formulas.keys() if frozen else unlike  # each holds its result
        elif not sheet.hidden:
            found |= _unstyled(workbook, sheet) & filled
        yield from (c for at in sorted(found) if (c := Cell(name, *at)) not in layout.inputs)


def _unlike_the_others(sheet: Sheet, slots: list[Slot], filled: set[Position]) -> set[Position]:
    """The template writes the same in each row or block; so does a user only in an added column."""
    first = min(slot.rows.start for slot in slots)
    contents = {at: (at[1], sheet.values[at]) for at in filled if at[0] >= first}
    contents |= {at: (at[1], f.shape) for at, f in sheet.formulas.items() if at[0] >= first}
    counts = Counter(contents.values())
    return {at for at, content in contents.items() if counts[content] < len(slots) / 2}


def _is_our_hint(value: Value) -> bool:
    """A sentence under a table, such as how to open more rows."""
    if not isinstance(value, str) or not value.endswith("."):
        return False
    return any(value in pair for x in ("fr", "nl") for pair in translations(x).items())


def _unstyled(workbook: Workbook, sheet: Sheet) -> set[Position]:
    """A template gives each of its cells a style."""
    return {
        Area.parse(cell.get("r"))[:2]
        for row in workbook.package.stream(sheet.part, "row")
        for cell in row.iterfind("{*}c[@r]")
        if cell.get("s", "0") == "0"
    }


def comments(workbook: Workbook, sheet: Sheet) -> Iterator[tuple[Cell, str]]:
    package = workbook.package
    for link in package.relations(sheet.part):
        found = package.xml(link.part).iter("{*}comment") if link.kind == "comments" else ()
        for comment in found:
            text = "".join(each.text or "" for each in comment.iter("{*}t"))
            yield Cell(sheet.name, *Area.parse(comment.get("ref"))[:2]), text


def drawings(workbook: Workbook, sheet: Sheet) -> tuple[int, int]:
    """How many pictures or shapes a sheet has, and how many charts or pivot tables."""
    package, shapes, charts = workbook.package, 0, 0
    for link in package.relations(sheet.part):
        charts += link.kind == "pivotTable"
        shapes += link.kind in ("oleObject", "package", "ctrlProp")
        if link.kind == "drawing":
            drawing = package.xml(link.part)
            shapes += len(list(drawing.iter(*_SHAPES)))
            charts += len(list(drawing.iter("{*}graphicFrame")))
    return shapes, charts
