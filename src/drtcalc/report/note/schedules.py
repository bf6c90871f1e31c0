"""A project's lists: its windows, unheated spaces and nodes, with what each one counts for."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from drtcalc.building.node_values import NODE_TYPE
from drtcalc.messages import Text
from drtcalc.opaque.tapered import SHAPE
from drtcalc.project import Project, calls, entries
from drtcalc.project.inputs import name_key
from drtcalc.project.results import outcome
from drtcalc.report.note.inputs import Grid, heading
from drtcalc.report.note.results import Result
from drtcalc.report.note.wording import written
from drtcalc.report.page import number
from drtcalc.report.summary import word

U_UNIT, PSI_UNIT = "W/(m²·K)", "W/(m·K)"
_WINDOW_PARTS = {"U_g": "Ug_default", "U_f": "Uf_", "psi_g": "psi_g_"}


class Column(NamedTuple):
    title: Text | str
    unit: str = ""
    decimals: int | None = None  # None for words


class Schedule(NamedTuple):
    caption: Text | None
    grid: Grid
    footnote: Text | None = None


class _Default(float):
    """A value that the user did not type."""


def _grid(language: str, columns: Sequence[Column], rows: Sequence[Sequence[object]]) -> Grid:
    """Without the columns that no row fills."""

    def cell(column: Column, value: object) -> str:
        if column.decimals is None:
            return written(value, language)
        if isinstance(value, _Default):
            return f"{number(value, column.decimals, language)}\N{NO-BREAK SPACE}*"
        return number(value, column.decimals, language) if isinstance(value, float) else ""

    body = [[cell(*pair) for pair in zip(columns, row, strict=True)] for row in rows]
    kept = [at for at in range(len(columns)) if any(row[at] for row in body)]
    header: list[Markup] = [heading(columns[at].title, columns[at].unit, language) for at in kept]
    numeric = [columns[at].decimals is not None for at in kept]
    return Grid(header, [[row[at] for at in kept] for row in body], numeric)


def declared(project: Project, language: str) -> Iterator[Schedule]:
    """The constructions that have no layers to draw."""
    used = calls.used(project.entries)
    rows = [
        (each.entry.name, each.U)
        for each in project.results.constructions
        if id(each.entry) in used and not each.entry.layers
    ]
    if rows:
        columns = Column(Text("Name")), Column("U", U_UNIT, 2)
        yield Schedule(Text("U entered, without layers"), _grid(language, columns, rows))


def tapers(
    built: entries.Construction | entries.Ground, results: list[Result], language: str
) -> Grid | None:
    """The parts of a tapered roof."""

    def mm(d: entries.Amount) -> float | None:
        return 1000 * d if isinstance(d, float) else None

    U = {
        cell.row: each.value
        for each in results
        if each.entry.name == "U_tapered"
        for cell in each.cells
    }
    parts = [layer for layer in built.layers if layer.d_max is not None]
    rows = [
        (
            word(SHAPE, part.shape or "rectangle"),
            part.part_area,
            *map(mm, (parts[0].d if part.d_min is None else part.d_min, part.d_mid, part.d_max)),
            U.get(part.origin.rows.start) if part.origin else None,
        )
        for part in parts
    ]
    columns = (
        Column(Text("Shape")),
        Column("A", "m²", 2),
        *(Column(name, "mm", 0) for name in ("d_min", "d_mid", "d_max")),
        Column("U", U_UNIT, 3),
    )
    return _grid(language, columns, rows) if rows else None


def windows(project: Project, language: str) -> Iterator[Schedule]:
    used, rows = calls.used(project.entries), []
    for each in (each for each in project.results.windows if id(each.entry) in used):
        e, U_K = each.entry, each.U_K if each.U_K != each.U_w else None
        parts = (_or_default(project, e, *pair) for pair in _WINDOW_PARTS.items())
        rows.append((e.name, e.width, e.height, *parts, e.declared, e.outer, each.U_w, U_K))
    columns = (
        Column(Text("Name")),
        Column(Text("Width"), "m", 2),
        Column(Text("Height"), "m", 2),
        Column("U_g", U_UNIT, 2),
        Column("U_f", U_UNIT, 2),
        Column("Ψ_g", PSI_UNIT, 3),
        Column(Text("Declared U"), U_UNIT, 2),
        Column(Text("Outer window")),
        Column("U", U_UNIT, 2),
        Column(Text("With shutter"), U_UNIT, 2),
    )
    if rows:
        has_default = any(isinstance(cell, _Default) for row in rows for cell in row)
        footnote = Text("Default value.") if has_default else None
        yield Schedule(None, _grid(language, columns, rows), footnote)


def _or_default(project: Project, window: entries.Window, field: str, function: str) -> object:
    """A word of the list stands for the result of the last function of its kind."""
    entered = getattr(window, field)
    found = [c for c in project.calls if c.record is window and c.function.startswith(function)]
    value = found[-1].explained().value if isinstance(entered, str) and found else None
    return entered if value is None else _Default(value)


def spaces(project: Project, language: str) -> Iterator[Schedule]:
    used = calls.used(project.entries)
    listed = [each for each in project.results.spaces if id(each.entry) in used]
    rows = [
        (s.entry.name, _method(project, s.entry), s.entry.V, s.H_iu, s.H_ue, s.b) for s in listed
    ]
    columns: tuple[Column, ...] = (
        Column(Text("Name")),
        Column(Text("Method")),
        Column("V", "m³", 1),
        Column("H_T,iu", "W/K", 2),
        Column("H_T,ue", "W/K", 2),
        Column("b", "", 2),
    )
    if rows:
        yield Schedule(None, _grid(language, columns, rows))
    names = {name_key(each.entry.name) for each in listed}
    walls = [
        (wall.entry.space, wall.entry.name, wall.entry.item, wall.entry.area, wall.U, wall.loss)
        for wall in project.results.space_walls
        if name_key(wall.entry.space) in names
    ]
    columns = (
        Column(Text("Space")),
        Column(Text("Name")),
        Column(Text("Construction or window")),
        Column("A", "m²", 2),
        Column("U", U_UNIT, 2),
        Column("U·A", "W/K", 2),
    )
    if walls:
        yield Schedule(Text("Outer walls of unheated spaces"), _grid(language, columns, walls))


def _method(project: Project, space: entries.Space) -> Text | None:
    functions = {call.function for call in project.calls if call.record is space}
    if "b_unheated" in functions:
        return Text("Detailed method (Eq. 37).")
    if "b_default" in functions:
        return Text("Default value (tables 7 and 8).")
    return (
        Text("Detailed method: b follows from the floor above (table 8).")
        if project.calls
        else None
    )


def detail_of(node: entries.Node) -> str | Text:
    if node.detail is None:
        return ""
    from drtcalc.bridges.functions.kinds import DETAIL  # it loads the solver

    return word(DETAIL, node.detail)


def nodes(project: Project, language: str) -> Iterator[Schedule]:
    option = project.entries.general.option
    rows = [
        (
            *(
                node.entry.name,
                detail_of(node.entry) or word(NODE_TYPE, node.entry.kind),
                node.entry.l,
                node.psi,
            ),
            *(node.psi_lim if option == "B" else None, node.chi, node.entry.count),
            *(node.entry.shared, node.b, node.loss),
            outcome(node.verdict) if option == "B" else None,
        )
        for node in project.results.nodes
    ]
    columns = (
        Column(Text("Name")),
        Column(Text("Kind")),
        Column(Text("Length"), "m", 2),
        Column("Ψ", PSI_UNIT, 3),
        Column("Ψ_lim", PSI_UNIT, 2),
        Column("χ", "W/K", 3),
        Column(Text("Count"), "", 0),
        Column(Text("Shared by"), "", 0),
        Column("b", "", 2),
        Column(Text("Counts for"), "W/K", 2),
        Column(Text("Verdict")),
    )
    if rows and option != "C":
        yield Schedule(None, _grid(language, columns, rows))
