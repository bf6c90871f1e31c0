"""The user's own materials, and the list of default ones."""

from drtcalc.materials import library
from drtcalc.materials.defaults import DRT_materials
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, Field, Grid, Page
from drtcalc.templates.project.formulas import names, rules
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.columns import LAMBDA_UNIT, R_UNIT, Input
from drtcalc.templates.project.layout.table import Table


def describe(book: Binder) -> Table:
    uses = "+".join(
        f"COUNTIF({sheet}_layers_{column},MATCH({{key}},materials_key,0))"
        for sheet in ("constructions", "ground")
        for column in ("at", "at_2")
    )
    metal = Text("Only a metal has this λ: if it is one, give the source.")
    return Table(
        name="materials",
        instructions=Text(
            "Products with a declared λ or R. They head the list of materials of each layer. "
            "For a brick or block, give its joints in the layer, as a second material."
        ),
        inputs=[
            Input("name", Text("Name"), width=40),
            Input("lambda", "λ_U", LAMBDA_UNIT, 14, digits=3),
            Input("R", "R_U", R_UNIT, 13, digits=2),
            Input("source", Text("Source of the value"), width=40, indent=1),
        ],
        workings=names.listed(),
        faults=[
            names.NO_NAME,
            names.twice("materials"),
            *rules.sizes(book, "lambda R"),
            Rule("COUNT({lambda},{R})<>1", Text("Give either λ or R."), "lambda R"),
        ],
        doubts=[
            Rule('AND(N({lambda})>=10,{source}="")', rules.with_decimal_sign(book, metal), "lambda")
        ],
        notes=[Rule(f"{uses}=0", Text("No layer uses this material."))],
        names="key listed lambda R",
    )


def _listed_names(language: str) -> dict[str, list[str]]:
    """The trade names of each default material, in the order of the list that a layer offers."""
    known_as: dict[str, list[str]] = {}
    for key, labels in library.menu():
        if material := library.lookup(key):
            is_its_own = material.labels[language].startswith(labels[language])
            known_as.setdefault(material.key, []).extend([] if is_its_own else [labels[language]])
    return known_as


def defaults(page: Page) -> None:
    _, *listed = DRT_materials("", page.book.language)
    known_as = _listed_names(page.book.language)
    listed.sort(key=lambda row: list(known_as).index(row[0]))
    fields = [
        Field("name", Text("Trade name"), width=26, role="text"),
        Field("material", Text("Material"), width=54, role="text"),
        Field("table", Text("Table"), width=11, role="text"),
        Field("condition", Text("Density or thickness"), width=31, role="text"),
        Field("lambda_Ui", "λ_Ui", LAMBDA_UNIT, 19, digits=3, role="text"),
        Field("lambda_Ue", "λ_Ue", LAMBDA_UNIT, 19, digits=3, role="text"),
        Field("R_Ui", "R_Ui", R_UNIT, 19, digits=2, role="text"),
    ]
    data = [
        {
            f.key: v
            for f, v in zip(fields, (", ".join(known_as.pop(key, ())), *row), strict=True)
            if v != ""
        }
        for key, *row in listed
    ]
    grid = Grid(page, 3, fields, len(data), data)
    page.sheet.auto_filter.ref = grid.cells("name", "R_Ui", header=True)
    page.put(
        "A2:G2", Text("DRT annexes A and B, for reference: editing them changes no result."), "note"
    )
