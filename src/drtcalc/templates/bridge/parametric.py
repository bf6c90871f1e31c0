"""A detail chosen from a list, with its dimensions and its layer tables."""

from collections.abc import Callable, Mapping
from functools import partial
from typing import NamedTuple

from drtcalc import catalog
from drtcalc.bridges.functions.kinds import DETAILS
from drtcalc.inputs import Flag, Keyword
from drtcalc.messages import Text, translate
from drtcalc.opaque.reading import LAYERS
from drtcalc.templates.bridge import limit
from drtcalc.templates.bridge.model import BLOCK, BRICK, SLAB, WOOL
from drtcalc.templates.bridge.picture import MOST_REGIONS, Picture
from drtcalc.templates.kit import Call, Page, plots, quote
from drtcalc.templates.kit.form import Form, Value, when_ready
from drtcalc.templates.kit.grid import Field
from drtcalc.templates.kit.layers import layer_fields, stud_fields
from drtcalc.templates.kit.ruled import MORE_ROWS, Ruled, column_title


class _Family(NamedTuple):
    """Details that share one block of dimensions. Their functions give its labels and units."""

    key: str
    title: Text
    details: Mapping[str, Text]
    example: Mapping[str, float]


def _family(key: str, *names: str, title: Text | None = None, **example: float) -> _Family:
    details = {name: DETAILS[name].label for name in names}
    return _Family(key, title or details[names[0]], details, {**DETAILS[names[0]].usual, **example})


FAMILIES = (
    _family("corner", "psi_corner", "psi_inside_corner"),
    _family("edge", "psi_floor_edge"),
    _family("balcony", "psi_balcony", projection=1.2, d_break=0.12, lambda_break=0.12),
    _family("parapet", "psi_parapet", height=0.4),
    _family("eaves", "psi_eaves", slope=45),
    _family("foundation", "psi_ground_floor", "psi_crawl_space", title=Text("Foundation")),
    _family(
        "opening", "psi_jamb", "psi_lintel", "psi_sill", title=Text("Around a window"), setback=0.12
    ),
    _family("door", "psi_threshold", setback=0.12),
    _family("attic", "psi_attic_eaves"),
    _family("verge", "psi_verge"),
    _family("ridge", "psi_ridge"),
    _family("canopy", "psi_overhang"),
    _family("low", "psi_roof_wall"),
    _family("party", "psi_party_wall"),
    _family("party_roof", "psi_party_roof"),
    _family("soffit", "psi_exposed_floor"),
    _family("support", "psi_masonry_support"),
    _family("bracket", "chi_bracket", length=0.12, height=0.08),
    _family("column", "chi_column"),
)
# One block serves all details. The blanks differ from one to the next, and a doubt names them.
_CARPENTRY = {
    "plates": (Text("Number of plates on top of each other"), ""),
    "studs": (Text("Number of studs at the corner, opening or party wall"), ""),
    "joists": (Text("Number of rim joists, edge rafters or ridge boards"), ""),
    "b_timber": (Text("Thickness of one of those"), "m"),
    "spacing": (Text("Distance between studs, joists or rafters; 0.6 if blank"), "m"),
}
_LAYERS = {
    "wall": (
        Text("Wall, from inside to outside"),
        ((BLOCK, 140, 0.5), (WOOL, 120, 0.035), (BRICK, 90, 1.1)),
    ),
    "floor": (
        Text("Floor, from top to bottom"),
        ((Text("Screed"), 70, 1.3), (Text("Floor insulation"), 80, 0.03), (SLAB, 200, 1.7)),
    ),
    "roof": (
        Text("Roof, from inside to outside"),
        ((SLAB, 200, 1.7), (Text("Roof insulation"), 140, 0.025)),
    ),
    "party": (
        Text("Party wall or inner wall"),
        ((BLOCK, 140, 0.5), (WOOL, 40, 0.035), (BLOCK, 140, 0.5)),
    ),
}
_REACH = 2500  # mm; beside 20 m of soil, a foundation would be a dot
_LAYER_ROWS, _BLOCKS = 8, 8  # the blocks of dimensions begin under the results


def _layer_tables(page: Page) -> dict[str, Value]:
    book = page.book
    bears = Field(
        "structural",
        column_title(LAYERS, "structural", book.language),
        choices=book.choices("structural", Flag.WORDS),
        hint=Text("Yes on each row that carries the load. Needed only where that is not clear."),
    )
    tables, fields, top = {}, [*layer_fields(book, 46), *stud_fields(book), bears], 5
    for key, (title, rows) in _LAYERS.items():
        example = [dict(zip(("material", "d", "lambda"), row, strict=True)) for row in rows]
        grid = Ruled(page, top, fields, _LAYER_ROWS, example, freeze=False)
        page.section(f"A{top - 1}:H{top - 1}", title)
        tables[key] = grid.as_table(f"{key}_layers", title)
        top = grid.closing + 3
    how = Text("The layers of the parametric detail. A material from the list needs no λ.")
    page.note("A2:H2", Text("{first} {second}", first=how, second=MORE_ROWS))
    page.freeze("A2")
    return tables | {"ceiling": tables["roof"]}


def _dimensions(form: Form, family: _Family, tables: Mapping[str, Value]) -> dict[str, Call]:
    """Write the family's block, and give the call of each of its details."""
    book, cells, calls = form.book, dict(tables), {}
    for function in family.details:
        parameters = catalog.find(function).parameters
        for each in parameters:
            if each.name in cells:
                continue
            if cells.keys() == tables.keys():
                form.section(family.title)
            name, default, choices = f"{family.key}_{each.name}", each.default, ""
            if isinstance(each.kind, Keyword):
                choices = book.choices(name, each.kind)
                default = default and each.kind.label(default, book.language)
            cells[each.name] = form.ask(
                name,
                translate(each.help, book.language).removesuffix("."),
                each.kind.unit,
                family.example.get(each.name),
                choices=choices,
                remark=Text("Blank: {value}", value=default) if each.optional and default else None,
            )
        calls[function] = Call(function, *(cells[each.name] for each in parameters))
    return calls


def write(page: Page, layers: Page, workings: Page, outlines: Page) -> None:
    book, language = page.book, page.book.language
    page.widths(62, 14, 20, 2, 62)
    tables = _layer_tables(layers)
    titles = [title for family in FAMILIES for title in family.details.values()]
    details = book.choices("detail", titles)
    head = Form(page, 2, ("A", "B:C", "E"))
    kind = head.ask(
        "detail_kind",
        Text("Detail"),
        "",
        Text("Balcony"),
        choices=details,
    )
    form, calls = Form(page, _BLOCKS - 1), dict[str, Call]()
    form.section(Text("Timber frame, for layers with a fraction of timber"))
    shared = {name: form.ask(f"timber_{name}", *label) for name, label in _CARPENTRY.items()}
    blocks = []
    for family in FAMILIES:
        first = form.row + 1
        calls |= _dimensions(form, family, tables | shared)
        hint = Text(
            "Its dimensions begin in row {row}; its layers are on the next sheet.", row=first
        )
        hint = hint if form.row > first else Text("Its layers are on the next sheet.")
        blocks += [book.quote(hint)] * len(family.details)
        others = ",".join(f"$B$2<>{book.quote(title)}" for title in family.details.values())
        if form.row > first:
            page.colour(f"A{first}:C{form.row - 1}", f"AND({others})", "idle")

    def of_the_chosen(part: Callable[[Call], object]) -> str:
        each = ",".join(str(part(call)) for call in calls.values())
        return f"CHOOSE(MATCH({kind},{details},0),{each})"

    def about(function: str, call: Call) -> Call:
        return Call(function, quote(call.function), *call.arguments)

    def worded(function: str, call: Call) -> Call:
        return Call(function, quote(language), quote(call.function), *call.arguments)

    page.formula("E2", f'IFERROR(CHOOSE(MATCH({kind},{details},0),{",".join(blocks)}),"")', "note")
    known = Value("", f"ISNUMBER(MATCH({kind},{details},0))", kind.started, kind.lacking)
    value = head.answer(
        "detail_value",
        Text("Ψ_e [W/(m·K)], or in 3-D χ_e [W/K]"),
        "",
        of_the_chosen(lambda call: call),
        [known, tables["wall"]],
        digits=3,
        message=of_the_chosen(lambda call: call.message(language)),
        key=True,
        lines=6,
    )
    doubts = of_the_chosen(partial(worded, "DRT_doubts_in"))
    workings.formula("AB1", when_ready([value], doubts))
    workings.name("detail_doubts", "AB1")
    page.colour(f"E{head.row - 1}", 'detail_doubts<>""', "doubt")
    limit.verdict(head, "detail_limit", of_the_chosen(partial(worded, "check_detail_in")), [value])
    refusal = of_the_chosen(lambda call: about("tau_detail", call).message(language))
    tau = head.answer(
        "detail_tau",
        Text("Temperature factor τ, with R_si = 0.2"),
        "",
        of_the_chosen(lambda call: about("tau_detail", call)),
        [value],
        digits=4,
        message=f'IF(ISERROR(detail_tau),{refusal},"")',
        key=True,
    )
    call = Call("tau_verdict", tau, quote(language))
    head.verdict("detail_verdict", Text("Surface condensation (NIT 153)"), call, [tau])
    page.freeze(f"A{head.row}")

    for name, function, cells in (
        ("detail_boxes", "detail_regions", f"M1:U{MOST_REGIONS + 1}"),
        ("detail_paints", "detail_fills", f"W1:Z{MOST_REGIONS + 1}"),
    ):
        table = of_the_chosen(partial(about, function))
        workings.array(cells, when_ready([value], table))
        workings.name(name, cells)
    # A sloping detail has polygons, without which its picture would mislead.
    only_boxes = 'ISERROR(MATCH("polygon",INDEX(detail_boxes,1,0),0))'
    picture = Picture(
        outlines, "detail_boxes", "detail_paints", f"{value.ready},{only_boxes}", _REACH
    )
    plots.place(page, picture.chart(), f"E{_BLOCKS}:E{_BLOCKS + 21}")
