"""The hidden sheet: the calls that judge or solve whole tables, and the lists that grow.

Each array has spare rows, which show #N/A.
"""

from collections.abc import Mapping, Sequence

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.building.keywords import KIND
from drtcalc.templates.kit import Call, Field, Grid, Page
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import names, rules
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.sheets import nodes, warnings

FIRST_FREE_COLUMN = 24  # the findings, the totals and the warnings stand before it
_CHECKED = ("label", "kind", "A", "U", "U_max", "R_min", "verdict")
_DATED = "COUNTA(project_region,project_date)=2"
_INSERTED = 1.5  # times the room, for rows that the user inserts


def check(function: str, elements: str, language: str) -> Call:
    rules_ = ("project_region", "project_date", f'"{language}"', "limits_table")
    return Call(function, elements, *rules_, "project_works", "project_use")


class _Columns:
    """Hands out columns from left to right, with an empty one between any two runs."""

    def __init__(self, page: Page) -> None:
        self.page, self.next = page, FIRST_FREE_COLUMN

    def take(self, count: int) -> list[str]:
        first, self.next = self.next, self.next + count + 1
        return [get_column_letter(column) for column in range(first, first + count)]

    def array(self, formula: str, rows: int, columns: int, named: Mapping[str, slice]) -> None:
        letters = self.take(columns)
        where = f"{letters[0]}1:{letters[-1]}{rows}"
        self.page.sheet[f"{letters[0]}1"] = ArrayFormula(where, f"={formula}")
        for name, part in named.items():
            self.page.name(name, f"{letters[part][0]}1:{letters[part][-1]}{rows}")

    def grid(self, formulas: Mapping[str, str], rows: int) -> Grid:
        fields = [Field(key, key.removeprefix("_"), formula=f) for key, f in formulas.items()]
        grid = Grid(self.page, 1, fields, rows, left=self.next, freeze=False, spaced=True)
        self.take(2 * len(fields) - 1)
        return grid


def write(page: Page, room: Room) -> None:
    columns, language = _Columns(page), page.book.language
    page.sheet.sheet_state = "hidden"
    page.formula("H2", menus.OPTIONS.pick("project_option"), name="option_key")
    page.formula("H3", f"AND(envelope_fault_count=0,{_DATED})", name="can_check")
    # Calc passes no edit on through an array that it has not calculated yet; these sums do.
    layers = "SUM(constructions_offer_U,ground_offer_U)+COUNTA(nodes_details)>0"
    page.formula("H4", f"AND(COUNT(nodes_has_detail)>0,{layers})", name="can_solve")
    table = check("check_envelope_table", "envelope_elements", language)
    columns.array(
        f'IF(can_check,IFERROR({table},""),"")',
        int(_INSERTED * room.envelope),
        7,
        _checked("checked"),
    )
    limits = Call("U_limits", "project_region", "project_date", f'"{language}"')
    published = {"published_kinds": slice(1), "published_limits": slice(None)}
    columns.array(f'IF({_DATED},IFERROR({limits},""),"")', len(KIND.spellings), 5, published)
    solved = Call(
        "detail_nodes", "nodes_details", "constructions_layers", "ground_layers", f'"{language}"'
    )
    named = {"solved_names": slice(1), "solved_nodes": slice(None)}
    columns.array(
        f'IF(can_solve,{solved},"")', int(_INSERTED * room.nodes), len(nodes.SOLVED), named
    )
    _judge_constructions(columns, int(_INSERTED * (room.constructions + room.ground)))
    _lists(columns, room)


def _checked(prefix: str) -> dict[str, slice]:
    wanted = ("label", "U", "U_max", "R_min", "verdict")
    return {f"{prefix}_{key}": slice(i, i + 1) for i, key in enumerate(_CHECKED) if key in wanted}


def _judge_constructions(columns: _Columns, rows: int) -> None:
    """Each construction as an element by itself, so that it has a verdict before it has an area.

    Its b and state are those of its first failing row in the envelope, or else of its first row.
    """
    page, n, first = columns.page, "ROW()-1", "COUNT(constructions_listed)"
    listed, book = "CHOOSE({source},constructions_listed,ground_listed)", page.book
    row = "IFERROR(MATCH({key},envelope_failing,0),IFERROR(MATCH({key},envelope_item_key,0),0))"

    def sound(formula: str) -> str:
        return f'IF({{key}}="","",{formula})'

    def in_envelope(column: str, otherwise: str) -> str:
        return sound(f"IF({{row}}>0,INDEX(envelope_{column},{{row}}),{otherwise})")

    def found(column: str) -> str:
        value = f"INDEX(rated_{column},MATCH({{_name}},rated_label,0))"
        return f'IF(AND(can_judge,{{key}}<>""),IFERROR({value},""),"")'

    k = f"{n}-({{source}}-1)*{first}"
    key = f"INDEX({names.of_source('key')},{{at}})"
    # What only closes an unheated space has no limit.
    is_outer = f"AND(COUNTIF(space_walls_item_key,{key})>0,COUNTIF(envelope_item_key,{key})=0)"
    grid = columns.grid(
        {
            "source": f"IF({n}<={first},1,IF({n}<={first}+COUNT(ground_listed),2,0))",
            "at": f"IF({{source}}=0,0,MATCH(SMALL({listed},{k}),{listed},0))",
            "key": f'IF({{source}}=0,"",IF(OR({names.offered("fault")}<>"",{is_outer}),"",{key}))',
            "row": sound(row),
            "factor": in_envelope("b", "1"),
            "_name": sound('MID({key},2,200)&" #"&ROW()'),
            **{f"_{what}": sound(names.offered(what)) for what in ("kind", "faces", "U", "R")},
            "_state": in_envelope("elements_state", names.offered("state")),
            "_b": sound('IF({factor}="",1,{factor})'),
            "_A": sound("1"),
            **{column: found(column) for column in ("U_max", "R_min", "verdict")},
        },
        rows,
    )
    for name in ("key", "_b", "U_max", "R_min", "verdict"):
        page.name(f"judged_{name.removeprefix('_')}", grid.cells(name, header=True))
    page.name("judged_elements", grid.cells("_name", "_A", header=True))
    given = "COUNTA(judged_elements,limits_table,project_works,project_use)>0"
    page.formula("H5", f"AND({_DATED},SUM({grid.cells('_U')})>0,{given})", name="can_judge")
    table = check("check_envelope_table", "judged_elements", book.language)
    columns.array(f'IF(can_judge,IFERROR({table},""),"")', rows + 1, 7, _checked("rated"))


def _lists(columns: _Columns, room: Room) -> None:
    """Drop-down lists of the user's own names, without gaps. Row 1 holds each one's length."""
    page, book = columns.page, columns.page.book
    defaults, fixed = menus.MATERIALS.offer(book), len(menus.MATERIALS.labels)
    sources: dict[str, Sequence[str]] = {
        "materials": ["materials"],
        "items": names.SOURCES,
        "layered": names.SOURCES[:2],
        "windows": ["windows"],
        "spaces": ["spaces"],
        "hosts": ["envelope"],
    }
    for name, tables in sources.items():
        (letter,), more = columns.take(1), fixed * (name == "materials")
        size = int(_INSERTED * sum(getattr(room, table) for table in tables)) + more
        counts = [f"COUNT({table}_listed)" for table in tables]
        page.sheet[f"{letter}1"] = "=" + "+".join([*counts, str(more)])
        cases, n = [Rule(f"ROW()-1>{letter}$1", '""')], "ROW()-1"
        for table, count in zip(tables, counts, strict=True):
            cases.append(Rule(f"{n}<={count}", names.nth(table, n)))
            n += f"-{count}"
        formula = rules.first_of(book, cases, f"INDEX({defaults},{n})" if more else '""')
        for row in range(2, size + 2):
            page.sheet[f"{letter}{row}"] = f"={formula}"
        first, cells = page.ref(f"{letter}2"), page.ref(f"{letter}2:{letter}{size + 1}")
        length = f"MAX(1,MIN({size},{page.ref(f'{letter}1')}))"
        book.name(f"list_{name}", f"{first}:INDEX({cells},{length})")
        if name == "items":
            (beside,) = columns.take(1)
            for row in range(2, size + 2):
                page.sheet[f"{beside}{row}"] = "=" + warnings.unused(f"{letter}{row}")
            book.name("items_title", cells)
            page.name("items_unused", f"{beside}2:{beside}{size + 1}")
