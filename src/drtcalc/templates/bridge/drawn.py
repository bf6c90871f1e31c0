"""The results of the drawn detail."""

from openpyxl.workbook.defined_name import DefinedName

from drtcalc.building.node_values import NODE_TYPE
from drtcalc.building.verdicts import NO_LIMIT
from drtcalc.messages import Text
from drtcalc.templates.bridge import limit
from drtcalc.templates.bridge.model import Tables
from drtcalc.templates.bridge.picture import Picture
from drtcalc.templates.kit import Call, Page, plots, quote
from drtcalc.templates.kit.form import Form, Value, from_array, when_ready

_MOST_ENVIRONMENTS, _MOST_GRIDS = 30, 12
_IS_3D = "COUNTA(INDEX(regions,0,6),INDEX(regions,0,7))>2"


def write(page: Page, workings: Page, tables: Tables, picture: Picture) -> None:
    book, model = page.book, tables[:2]
    page.freeze("A2")
    page.note(
        "A2:C2",
        Text(
            "Draw the detail on the next two sheets. For the report that the rules ask for, run: "
            "drtcalc bridge FILE.xlsx -o report.html"
        ),
    )
    form = Form(page, 2)
    form.section(Text("Results"))
    stray = Text("A row lies under the closing line of its table: move it up.")
    tidy = Value("", "COUNTA(regions_below,flanks_below)=0", "FALSE", stray)
    psi, chi = Call("psi_bridge", *tables), Call("chi_bridge", *tables)
    value = form.answer(
        "node_value",
        Text("Ψ_e [W/(m·K)], or in 3-D χ_e [W/K]"),
        "",
        f"IF({_IS_3D},{chi},{psi})",
        [*tables, tidy],
        digits=3,
        message=f"IF({_IS_3D},{chi.message(book.language)},{psi.message(book.language)})",
        key=True,
        lines=5,
    )
    kind = form.ask(
        "node_kind",
        Text("Type of node"),
        "",
        NODE_TYPE.label("balcony", book.language),
        choices=book.choices("node", NODE_TYPE),
    )
    check = Call("check_psi", f"ROUND({value},4)", kind, quote(book.language))
    judged = f"IF({_IS_3D},{book.quote(NO_LIMIT)},IFERROR({check},{check.message(book.language)}))"
    limit.verdict(form, "node_limit", judged, [value, kind])
    tau = form.answer(
        "node_tau",
        Text("Temperature factor τ, with R_si = 0.2"),
        "",
        Call("tau_bridge", *model),
        [*model, tidy],
        digits=4,
        key=True,
        lines=5,
    )
    call = Call("tau_verdict", tau, quote(book.language))
    form.verdict("node_verdict", Text("Surface condensation (NIT 153)"), call, [tau])
    solved = Value("", "COUNT(node_value,node_tau)>0", "FALSE", tau.lacking)
    _surface(form, workings, Call("bridge_surfaces", *model), solved)
    _grid_check(form, workings, Call("bridge_grid", *model), solved)
    form.section(Text("Heading of the report"))
    for name, label in ("report_project", Text("Project")), ("report_author", Text("Author")):
        page.label(f"A{form.row}", label)
        page.input(f"B{form.row}:C{form.row}", None, name=name)
        form.row += 1
    _simplifications(form)
    coldest = workings.ref("J1"), workings.ref("K1")
    plots.place(page, picture.chart(coldest), f"A{form.row + 1}:C{form.row + 38}")


def _surface(form: Form, workings: Page, call: Call, solved: Value) -> None:
    """The inside is every environment at the highest temperature."""
    book, last = form.book, _MOST_ENVIRONMENTS + 1
    workings.array(f"A1:F{last}", when_ready([solved], call))
    names, thetas = "INDEX(fills,0,1)", "INDEX(fills,0,3)"
    for row in range(2, last + 1):
        is_inside = f"SUMPRODUCT((TRIM({names})=TRIM(A{row}))*({thetas}=MAX({thetas})))>0"
        theta = f'IF(ISNUMBER(C{row}),IF({is_inside},C{row},""),"")'
        workings.formula(f"G{row}", from_array([solved], theta))
    inside = workings.ref(f"G2:G{last}")
    plain = Value(
        "",
        f"AND(COUNTA({thetas})=COUNT({thetas})+1,COUNT({inside})>0)",
        "FALSE",
        Text("Type the temperatures of the fills as plain numbers."),
    )
    lowest = form.answer(
        "node_theta_min",
        Text("Lowest inside surface temperature"),
        "°C",
        f"MIN({inside})",
        [solved, plain],
        digits=1,
        message=book.quote(Text("With the temperatures and surface resistances of the fills.")),
        key=True,
    )
    found = Value("", lowest.ready, "FALSE", lowest.lacking)
    for axis, letter, target in ("x", "D", "J"), ("y", "E", "K"):
        place = f"INDEX({workings.ref(f'{letter}2:{letter}{last}')},MATCH({lowest},{inside},0))"
        label = Text("Its place, {axis}", axis=axis)
        name = form.answer(f"node_at_{axis}", label, "mm", place, [found], digits=0, lines=1)
        workings.formula(f"{target}1", name)


def _grid_check(form: Form, workings: Page, call: Call, solved: Value) -> None:
    top = _MOST_ENVIRONMENTS + 3
    cells = f"A{top}:F{top + _MOST_GRIDS}"
    workings.array(cells, when_ready([solved], call))
    workings.name("grid_checks", cells)
    count = "SUMPRODUCT(--ISNUMBER(INDEX(grid_checks,0,1)))"
    checked = Value("", f"{count}>0", "FALSE", solved.lacking)
    rule = Text("The rules allow 1 %; the grid is refined until it meets that (§6.1.5).")
    form.section(Text("Grid check: the last doubling of the subdivisions"))
    for name, label, unit, column, digits, words in (
        ("grid_nodes", Text("Nodes of the finer grid"), "", 2, 0, ""),
        ("grid_flow_change", Text("Change of the heat flow"), "%", 5, 2, rule),
        ("grid_theta_change", Text("Change of the surface temperatures"), "K", 6, 3, ""),
    ):
        value, message = f"INDEX(grid_checks,{count}+1,{column})", form.book.quote(words)
        lines = 2 if words else 1
        form.answer(
            name, label, unit, value, [solved, checked], digits=digits, message=message, lines=lines
        )


def _simplifications(form: Form) -> None:
    form.section(Text("Simplifications, for the report"))
    page, first = form.page, form.row
    example = Text("The plaster and the floor finish are left out.")
    for row, text in enumerate((example, None, None), first):
        page.input(f"A{row}:C{row}", text)
    form.row += 3
    # Local to this sheet, so that the parametric detail's report does not claim them.
    cells = page.ref(f"A{first}:A{form.row - 1}")
    page.sheet.defined_names["simplifications"] = DefinedName("simplifications", attr_text=cells)
