"""A calculation as people read it (`lines`) and as programs do (`as_data`)."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from drtcalc import catalog
from drtcalc.inputs import CellError
from drtcalc.messages import Text, show
from drtcalc.recalc import labels
from drtcalc.recalc.addresses import Cell
from drtcalc.recalc.calculation import Calculation
from drtcalc.recalc.causes import Cause, causes
from drtcalc.recalc.findings import Call
from drtcalc.recalc.xlsx.workbook import Grid, Value

FORMAT = 1  # of `as_data`
_ROWS_PER_SHEET = 200
_FOLLOWERS = 8  # on a line
_LONGEST_CELL = 44  # characters


class Result(NamedTuple):
    """A cell that calls our functions."""

    cell: Cell
    label: str
    function: str
    value: Value | Grid
    unit: str


class Line(NamedTuple):
    text: str
    style: str = ""


def result(calculation: Calculation, calls: Sequence[Call]) -> Result:
    """What one cell shows. Its outermost call is the last."""
    last = next((call for call in reversed(calls) if call.shown), calls[-1])
    cell, sheet = last.cell, last.site.sheet
    value: Value | Grid = sheet.values[cell[1:]]
    if sheet.formulas[cell[1:]].area and (area := calculation.extent(cell)).size > 1:
        value = sheet.rows(area)
    unit = last.unit if last.shown else ""
    if not unit and not isinstance(value, str):
        unit = labels.unit(sheet, cell.row, cell.column)
    return Result(cell, last.label, last.function, value, unit)


def as_data(calculation: Calculation, language: str = "en") -> dict[str, Any]:
    def place(cell: Cell) -> dict[str, str]:
        return {"sheet": cell.sheet, "cell": cell.name}

    book = calculation.workbook
    results = (result(calculation, calls) for calls in calculation.calls_by_cell().values())
    return {
        "format": FORMAT,
        "complete": calculation.complete,
        "results": [
            place(r.cell)
            | {
                "label": r.label,
                "function": r.function,
                "formula": book[r.cell.sheet].formulas[r.cell[1:]].text,
                "value": _plain(r.value),
                "unit": r.unit,
            }
            for r in results
        ],
        "refused": [
            place(r.cell)
            | {"function": r.function, "reason": r.reason(language), "caught": r.caught}
            for r in calculation.refusals
        ],
        "doubts": [
            place(d.cell) | {"function": d.function, "reason": d.text.render(language)}
            for d in calculation.doubts
        ],
        "errors": [
            place(e.cell) | {"error": e.code, "origin": str(e.origin)} for e in calculation.errors
        ],
        "not_calculated": [
            place(p.cell) | {"reason": p.why.render(language), "origin": str(p.origin)}
            for p in calculation.problems
        ],
        "disagreements": [
            place(d.cell) | {"saved": _plain(d.saved), "calculated": _plain(d.ours), "kept": d.kept}
            for d in calculation.disagreements
        ],
        "frozen": calculation.frozen,
        "warnings": [text.render(language) for text in calculation.warnings],
    }


def _plain(value: Value | Grid) -> Any:
    if isinstance(value, list):
        return [[_plain(item) for item in row] for row in value]
    return {"error": value.code} if isinstance(value, CellError) else value


def frozen(calculation: Calculation, language: str = "en") -> Iterator[Line]:
    """What must be said first of a frozen copy."""
    if calculation.frozen:
        text = Text("This is a frozen copy: the results of drtcalc in it were not recalculated.")
        yield Line(text.render(language), "bold yellow")
    if calculation.edited:
        text = Text("An input has changed since it was frozen, so its results are withheld.")
        yield Line(text.render(language), "bold red")


def lines(
    calculation: Calculation, language: str = "en", everything: bool = False
) -> Iterator[Line]:
    """The results sheet by sheet, then whatever went wrong."""
    comments = {entry.name for entry in _used(calculation) if entry.about_another}
    cells = [
        wanted
        for calls in calculation.calls_by_cell().values()
        if (wanted := [c for c in calls if c.function not in comments] if comments else calls)
    ]
    for sheet, group in groupby(cells, lambda calls: calls[0].cell.sheet):
        members = list(group)
        listed = members if everything else members[:_ROWS_PER_SHEET]
        yield Line(_printable(sheet), "bold")
        yield from _table([result(calculation, calls) for calls in listed], language)
        if more := len(members) - len(listed):
            yield Line(
                "  " + Text("and {count} more; --all lists them", count=more).render(language)
            )
        yield Line("")
    if not cells and not calculation.problems:
        yield Line(Text("No cell has a result of a drtcalc function.").render(language))
    yield from faults(calculation, language)


def _used(calculation: Calculation) -> list[catalog.Entry]:
    return [catalog.find(name) for name in {call.function for call in calculation.calls}]


def _table(results: list[Result], language: str) -> Iterator[Line]:
    rows = [
        (r.cell.name, _short(r.label), r.function, _short(_shown(r.value, language)), r.unit)
        for r in results
    ]
    cell, label, function = (max(len(row[i]) for row in rows) for i in range(3))
    value = min(max(len(row[3]) for row in rows), 12)
    for row, shown in zip(rows, results, strict=True):
        text = (
            f"  {row[0]:{cell}}  {row[1]:{label}}  {row[2]:{function}}  {row[3]:>{value}}  {row[4]}"
        )
        yield Line(_printable(text).rstrip(), "red" if isinstance(shown.value, CellError) else "")


def _shown(value: Value | Grid, language: str) -> str:
    if isinstance(value, list):
        size = Text("{rows} × {columns} cells", rows=len(value), columns=len(value[0]))
        return size.render(language)
    if isinstance(value, float):
        return show(value + 0.0, language, ".4g" if abs(value) < 1000 else ".0f")
    return show(value, language)


def faults(calculation: Calculation, language: str = "en", doubts: bool = True) -> Iterator[Line]:
    """Each cause on a line of its own, with the cells that only suffer from it underneath."""
    found, also = causes(calculation, language), Text("passed on to")
    yield from _section(Text("Refused"), "red", found.refused, also, language)
    yield from _section(Text("Other errors"), "red", found.errors, also, language)
    title = Text("Not calculated: open the workbook in Excel or LibreOffice for these")
    yield from _section(title, "yellow", found.not_calculated, Text("nor, as a result,"), language)

    kept = Text(
        "Saved value kept, though it disagrees with ours: recalculate and save the workbook in "
        "Excel or LibreOffice, or take ours with --ignore-saved"
    )
    for title, style in ((kept, "red"), (Text("Saved value replaced by ours"), "yellow")):
        listed = [d for d in calculation.disagreements if d.kept == (title is kept)]
        rows = [Cause(d.cell, d.text.render(language), []) for d in listed]
        yield from _section(title, style, rows, also, language)

    title = Text("Refused, but caught by the formula")
    yield from _section(title, "", found.caught, also, language)
    rows = [Cause(d.cell, d.text.render(language), []) for d in calculation.doubts if doubts]
    yield from _section(Text("Doubts"), "yellow", rows, also, language)
    yield from (Line(warning.render(language), "yellow") for warning in calculation.warnings)


def _section(
    title: Text, style: str, rows: list[Cause], also: Text, language: str
) -> Iterator[Line]:
    if not rows:
        return
    yield Line(f"{title.render(language)} ({len(rows)})", f"bold {style}".strip())
    for cell, reason, followers in rows:
        yield Line(_printable(f"  {cell}: {reason}"))
        if followers:
            names = ", ".join(map(str, followers[:_FOLLOWERS]))
            more = f" (+{len(followers) - _FOLLOWERS})" if len(followers) > _FOLLOWERS else ""
            yield Line(_printable(f"      {also.render(language)} {names}{more}"), "dim")
    yield Line("")


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_CELL else text[: _LONGEST_CELL - 1] + "…"


def _printable(text: str) -> str:
    """A cell's text cannot move the terminal's cursor."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)
