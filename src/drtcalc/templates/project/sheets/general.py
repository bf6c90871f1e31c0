"""The sheet of project data, with the way through the workbook."""

from drtcalc.messages import Text
from drtcalc.project.entries import General
from drtcalc.templates.kit import Binder, Page
from drtcalc.templates.project.formulas import rules
from drtcalc.templates.project.formulas.rules import Rule
from drtcalc.templates.project.layout.columns import Input
from drtcalc.templates.project.menus import NATURES, OPTIONS, REGIONS, USES

WIDTHS = (36, 46, 70)
DATE_FORMAT = "dd/mm/yyyy"
_LIMITS = Text("Sets the limits.")
INPUTS = [
    Input("name", Text("Project name")),
    Input("address", Text("Address")),
    Input("author", Text("Assessor")),
    Input("region", Text("Region"), menu=REGIONS, hint=_LIMITS),
    Input("date", Text("Date of the permit application"), digits=DATE_FORMAT, hint=_LIMITS),
    Input("use", Text("Use of the building"), menu=USES, hint=Text("Blank is residential.")),
    Input(
        "works",
        Text("Nature of the works"),
        menu=NATURES,
        hint=Text("Blank is new. In a renovation, give each construction its state."),
    ),
    Input("volume", Text("Protected volume"), "m³", hint=Text("By outside dimensions (§12.2.3).")),
    Input("option", Text("Option for the nodes"), menu=OPTIONS, hint=Text("Annex NC.")),
    Input("K_max", Text("Your own limit on K"), hint=Text("Optional; it replaces ours.")),
]
ROWS = {field.key: row for row, field in enumerate(INPUTS, 3)}
_STEPS = (
    Text(
        "Fill in the yellow cells, sheet by sheet from left to right. Each new row opens the next."
    ),
    Text("Describe each construction and window once. The envelope picks them by name."),
    Text("Beside each result stands its message. Select a header to see its tip."),
    Text("A red cell is missing or refused: the summary withholds the K-level until it is mended."),
    Text(
        "An amber cell is a doubt: the result may be too favourable. Its message says what to do."
    ),
    Text(
        "A + in the margin opens more rows or columns. To insert a row, copy a whole row and "
        "insert it, as it holds hidden formulas. Empty a cell with Delete; do not cut and paste it."
    ),
    Text("For the calculation note, choose Calculation note under DRT, or run: drtcalc report"),
)


def faults(book: Binder) -> dict[str, list[Rule]]:
    """By input. In these rules, `{key}` is the defined name of that input."""
    return {
        "volume": [
            rules.blank("volume", Text("Give the protected volume.")),
            *rules.sizes(book, "volume"),
        ],
        "option": [Rule('option_key=""', Text("Pick the option for the nodes."))],
        "K_max": rules.sizes(book, "K_max"),
    }


def fault(book: Binder, key: str) -> str:
    formula = rules.first_of(book, faults(book)[key]).replace(f"{{{key}}}", f"project_{key}")
    return f"IFERROR({formula},{book.quote(rules.NO_RESULT)})"


def write(page: Page, general: General) -> None:
    book = page.book
    for field in INPUTS:
        row, key = ROWS[field.key], field.key
        page.label(f"A{row}", field.label, field.unit)
        how = {"digits": field.digits, "align": "left", "name": f"project_{key}"}
        page.input(f"B{row}", field.value(general), field.offered(page), **how)
        page.put(f"C{row}", field.hint, "note", wrap=False, indent=1)
        page.sheet.row_dimensions[row].height = 19
        if key in faults(book):
            page.formula(f"D{row}", fault(book, key), name=f"general_{key}_fault")
            hint = book.quote(field.hint or "")
            page.formula(f"C{row}", f'IF(D{row}="",{hint},D{row})', "note", wrap=False, indent=1)
            page.colour(f"B{row}", f'$D{row}<>""', "bad_input")
            page.colour(f"C{row}", f'$D{row}<>""', "bad")
    page.sheet.column_dimensions["D"].hidden = True
    top = len(INPUTS) + 4
    page.section(f"A{top}:C{top}", Text("How to use this workbook"))
    for row, step in enumerate(_STEPS, top + 1):
        page.sheet.row_dimensions[row].height = 19
        page.put(f"A{row}:C{row}", step, "text")
