"""Finding regions, fills and flanks in a workbook that has no formula to point at them."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from drtcalc.bridges.reading import frames as frame_sheets
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.inputs import Table, TableOf, is_blank
from drtcalc.messages import DRTError
from drtcalc.recalc import Area, Sheet, Workbook


@dataclass(frozen=True)
class _Found:
    role: str
    sheet: Sheet
    area: Area

    def read(self, kind: TableOf) -> Table:
        return kind.read(self.sheet.rows(self.area), f"{self.sheet.name}!{self.area}") or Table()


def _role(header: list[str]) -> str | None:
    def columns(kind: TableOf) -> set[str]:
        return {found.column.name for cell in header if (found := kind.headers.heading(cell))}

    regions, fills, flanks = map(columns, (sheets.REGIONS, sheets.FILLS, sheets.FLANKS))
    if "fill" in regions and regions & {"x1", "polygon"}:
        return "regions"
    if "name" in fills and fills & {"lambda", "theta"}:
        return "fills"
    return "flanks" if "U" in flanks and flanks & {"l", "A"} else None


def _headers(sheet: Sheet) -> Iterator[tuple[str, int, int, int]]:
    """Each run of texts in a row that heads one of our tables: its role, row and columns."""
    texts = sorted(at for at, value in sheet.values.items() if isinstance(value, str) and value)
    for _, run in groupby(enumerate(texts), lambda item: (item[1][0], item[1][1] - item[0])):
        cells = [at for _, at in run]
        if len(cells) > 1 and (role := _role([str(sheet.values[at]) for at in cells])):
            yield role, cells[0][0], cells[0][1], cells[-1][1]


def _tables(sheet: Sheet) -> Iterator[_Found]:
    """A table runs down to the next one, so that an empty row loses none of it."""
    headers = list(_headers(sheet))
    for role, top, left, right in headers:
        below = (row for _, row, a, b in headers if row > top and a <= right and b >= left)
        end, bottom = min(below, default=sheet.last_row + 1), top
        filled: dict[int, int] = defaultdict(int)
        for (row, column), value in sheet.values.items():
            if top < row < end and left <= column <= right and not is_blank(value):
                filled[row] += 1
        # A lone text after an empty row is a remark, or the title of the next table.
        for row in sorted(filled):
            if filled[row] > 1 or (row == bottom + 1 and row + 1 != end):
                bottom = row
        yield _Found(role, sheet, Area(top, left, bottom, right))


def _partner(regions: _Found, role: str, found: list[_Found]) -> _Found | None:
    """The one table of this role on the same sheet, or else in the whole workbook."""
    candidates = [each for each in found if each.role == role]
    on_sheet = [each for each in candidates if each.sheet is regions.sheet]
    drawn_on = {each.sheet for each in found if each.role == "regions"}
    candidates = on_sheet or [e for e in candidates if role == "fills" or e.sheet not in drawn_on]
    if len(candidates) > 1:
        raise DRTError(
            "Several tables could be the {role} of sheet {sheet!r}. Add a formula that selects "
            "them, such as psi_bridge(regions, fills, flanks).",
            role=role,
            sheet=regions.sheet.name,
        )
    return candidates[0] if candidates else None


def details(workbook: Workbook, given: Detail) -> list[Detail]:
    """One for each table of regions. `given` has the kind and the settings."""
    found = [table for sheet in workbook.sheets for table in _tables(sheet)]
    result = []
    for regions in (each for each in found if each.role == "regions"):
        fills, flanks = _partner(regions, "fills", found), _partner(regions, "flanks", found)
        if fills is None:
            raise DRTError(
                "The regions on sheet {sheet!r} have no table of fills, with columns name, "
                "lambda, theta and Rs.",
                sheet=regions.sheet.name,
            )
        drawn = regions.read(sheets.REGIONS)
        if given.kind == BRIDGE:
            model = sheets.read_model(drawn, fills.read(sheets.FILLS))
        else:
            model = frame_sheets.read_drawing(drawn, fills.read(frame_sheets.FILLS))
        beside = sheets.read_flanks(flanks.read(sheets.FLANKS)) if flanks else ()
        result.append(replace(given, model=model, flanks=beside, title=regions.sheet.name))
    return result
