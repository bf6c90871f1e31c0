"""The one-page summary."""

from openpyxl.styles import Font

from drtcalc.messages import Text
from drtcalc.templates.kit import Page, style
from drtcalc.templates.project import menus
from drtcalc.templates.project.formulas import names, rules
from drtcalc.templates.project.layout.columns import U_UNIT
from drtcalc.templates.project.sheets import totals
from drtcalc.templates.project.sheets.general import DATE_FORMAT
from drtcalc.templates.project.sheets.points import points

WIDTHS = (34, 11, 11, 11, 2, 34, 9, 11, 11, 9, 9, 27, 16)
_TOP = 9  # of the two panels
_FINDINGS_SHOWN, _TYPES_SHOWN, _LONGEST_BAR = 4, 21, 21
_FIGURES = {
    "H_D": (Text("H_D, to the outdoors"), "W/K", 1),
    "H_g": (Text("H_g, through the ground"), "W/K", 1),
    "H_U": (Text("H_U, through unheated spaces"), "W/K", 1),
    "H_junctions": (Text("Construction nodes"), "W/K", 1),
    "H_T": (Text("H_T, in all"), "W/K", 1),
    "V": (Text("V, protected volume"), "m³", 1),
    "A_T": (Text("A_T, heat loss area"), "m²", 1),
    "compactness": (Text("Compactness"), "m", 2),
    "U_m": (Text("U_m, mean U-value"), U_UNIT, 2),
}
_GROUPS = {
    Text("Walls"): ("wall", "party wall"),
    Text("Roofs"): ("roof",),
    Text("Floors"): ("floor",),
    Text("Windows"): ("window", "curtain wall", "glass blocks", "rooflight"),
    Text("Doors"): ("door",),
}
_POINTS = Text("K points")


def write(page: Page, workings: Page, letter: str) -> None:
    """The column `letter` of the hidden sheet ranks the constructions and windows."""
    _heading(page)
    _outcome(page)
    _findings(page)
    row = _figures(page, _TOP)
    row = _options(page, row)
    _groups(page, row)
    _types(page, workings, letter)
    last = _TOP + _TYPES_SHOWN + 2
    for row in range(_TOP, last):
        page.sheet.row_dimensions[row].height = page.sheet.row_dimensions[row].height or 17
    sources = Text(
        "The limits and the rules for nodes come from public guides or from memory, and were "
        "not checked against their legal texts. The calculation note gives every step, default "
        "and reading."
    )
    page.note(f"A{last + 1}:M{last + 1}", sources)
    hosts = Text(
        "Results need the drtcalc add-in for Excel or LibreOffice. For someone without it, choose "
        "Standalone copy under DRT."
    )
    page.put(f"A{last + 2}:M{last + 2}", hosts, "note", name="about_kind")


def _heading(page: Page) -> None:
    def joined(*keys: str) -> str:
        pieces = "&".join(f'IF(project_{key}="",""," · "&project_{key})' for key in keys)
        return f"MID({pieces},4,500)"

    page.formula("A2:I2", joined("name", "address"), "label")
    page.formula("J2:M2", 'project_author&""', "label", align="right")
    page.formula("A3:H3", joined("region", "use", "works"), "label")
    page.label("I3:L3", Text("Date of the permit application"), align="right")
    page.formula("M3", names.as_typed("project_date"), "label", digits=DATE_FORMAT, align="right")
    page.sheet.row_dimensions[4].height = 6


def _outcome(page: Page) -> None:
    level = page.formula("A5:A6", "shown_K", "key", align="center")
    level.font = Font(name=style.FONT, size=22, bold=True, color=style.NAVY)
    page.colour("A5", "NOT(ISNUMBER(result_K))", "bad")
    page.colour("A5", 'OR(doubt_count>0,all_warnings<>"")', "doubt")
    checks = {"K": Text("Limit on K"), "envelope": Text("Limits on U and R")}
    for row, (name, label) in enumerate(checks.items(), 5):
        page.put(f"B{row}:D{row}", label, "key", indent=1)
        verdict = totals.verdict(page.book, name)
        page.result(f"E{row}:M{row}", verdict, wrap=True, indent=1, name=f"verdict_{name}")
        page.sheet.row_dimensions[row].height = 28
    page.colour_verdicts("E5:E6")


def _findings(page: Page) -> None:
    """Under the K-level: the rows to mend, or else the doubts; then the warnings."""
    book = page.book

    def listed(name: str, more: Text) -> str:
        kth = f"INDEX({name}_texts,MATCH(SMALL({name}_marks,{{}}),{name}_marks,0))".format
        lines = [
            f'IFERROR({"CHAR(10)&" * (k > 1)}{kth(k)},"")' for k in range(1, _FINDINGS_SHOWN + 1)
        ]
        count = rules.sentence(book, more, count=f"{name}_count")
        return "&".join([*lines, f'IF({name}_count>{_FINDINGS_SHOWN},CHAR(10)&{count},"")'])

    faults = listed("fault", Text("Rows to mend, in all: {count}."))
    doubts = listed("doubt", Text("Doubts, in all: {count}."))
    rows = f"IF(ISNUMBER(result_K),{doubts},{faults})"
    is_clear = 'AND(ISNUMBER(result_K),doubt_count=0,all_warnings="")'
    between = 'IF(AND(fault_count+doubt_count>0,all_warnings<>""),CHAR(10),"")'
    clear = book.quote(Text("No row to mend, and no doubt."))
    said = f"IF({is_clear},{clear},{rows}&{between}&all_warnings)"
    page.formula("A7:M7", said, "remark", wrap=True, indent=1, name="summary_findings")
    page.colour("A7", "NOT(ISNUMBER(result_K))", "bad")
    page.colour("A7", f"NOT({is_clear})", "doubt")
    page.sheet.row_dimensions[7].height, page.sheet.row_dimensions[8].height = 92, 8


def _figures(page: Page, top: int) -> int:
    page.put(f"A{top}:D{top}", Text("Heat transfer"), "header", align="left")
    formulas = totals.figures()
    for row, (key, (label, unit, digits)) in enumerate(_FIGURES.items(), top + 1):
        role: style.Role = "key" if key == "H_T" else "result"
        page.put(f"A{row}", label, "text")
        page.formula(
            f"B{row}", formulas[f"result_{key}"], role, digits=digits, name=f"result_{key}"
        )
        page.put(f"C{row}:D{row}", unit, "text", indent=1)
    return row + 2


def _headers(page: Page, row: int, label: Text, *columns: Text | str) -> None:
    page.put(f"A{row}", label, "header", align="left")
    for letter, column in zip("BCD", columns, strict=True):
        page.put(f"{letter}{row}", column, "header")


def _options(page: Page, top: int) -> int:
    """Side by side. Option A is only right if every node is listed."""
    options = list(menus.OPTIONS.labels)
    _headers(page, top, Text("Option for the nodes"), *options)
    K = f"ROUND({points('(result_H_T-result_H_junctions+{H})')},0)"
    lines = [
        (Text("Nodes [W/K]"), "H", "{H}", "0.0"),
        (_POINTS, "points", points("{H}"), "0.0"),
        (Text("K-level"), "K", f'IF(option_key="{{option}}",result_K,{K})', '"K"0'),
    ]
    for row, (label, key, formula, digits) in enumerate(lines, top + 1):
        page.put(f"A{row}", label, "text")
        for letter, option in zip("BCD", options, strict=True):
            H = f"junctions_{option}"
            shown = f'IF(ISNUMBER({H}),{formula.format(H=H, option=option)},"")'
            page.result(f"{letter}{row}", shown, digits=digits, name=f"option_{option}_{key}")
            page.colour(f"{letter}{row}", f'option_key="{option}"', "chosen")
    page.note(f"A{row + 1}:D{row + 1}", Text("Option A holds only if every node is listed."))
    return row + 2


def _groups(page: Page, top: int) -> None:
    _headers(page, top, Text("Where the heat goes"), "W/K", "%", _POINTS)
    losses = {label: totals.loss("kind", *kinds) for label, kinds in _GROUPS.items()}
    for row, (label, loss) in enumerate(
        (losses | {Text("Nodes"): "result_H_junctions"}).items(), top + 1
    ):
        page.put(f"A{row}", label, "text")
        cells = ((loss, "0.0"), (f"B{row}/result_H_T", "0%"), (points(f"B{row}"), "0.0"))
        for letter, (formula, digits) in zip("BCD", cells, strict=True):
            page.result(f"{letter}{row}", f'IF(ISNUMBER(result_K),{formula},"")', digits=digits)


def _types(page: Page, workings: Page, letter: str) -> None:
    """Each construction and window type, the costliest first."""
    first, last = _TOP + 1, _TOP + _TYPES_SHOWN
    for row in range(first, last + 1):
        rank = f"MATCH(LARGE(envelope_item_loss,{row - _TOP}),envelope_item_loss,0)"
        workings.formula(f"{letter}{row}", f"IF(ISNUMBER(result_K),IFERROR({rank},0),0)")
    key = "INDEX(envelope_item_key,{at})"
    worst = f"IFERROR(MATCH({key},envelope_failing,0),{{at}})"
    verdict = f"INDEX(envelope_verdict,{worst})"
    bar = f'REPT("█",ROUND({_LONGEST_BAR}*$J{{row}}/MAX($J${first},1E-9),0))'
    columns: list[tuple[Text | str, str, str, int | None]] = [
        (Text("What would help most"), "", 'INDEX(envelope_item,{at})&""', None),
        ("A", "m²", f"SUMIF(envelope_item_key,{key},envelope_net)", 1),
        ("U", U_UNIT, "INDEX(envelope_U,{at})", 2),
        ("U_max", U_UNIT, f"INDEX(envelope_U_max,{worst})", 2),
        ("b·U·A", "W/K", f"SUMIF(envelope_item_key,{key},envelope_loss)", 1),
        (_POINTS, "", points("$J{row}"), 1),
        ("", "", bar, None),
        (Text("Verdict"), "", rules.opening(verdict), None),
    ]
    for column, (label, unit, formula, digits) in zip("FGHIJKLM", columns, strict=True):
        page.header(f"{column}{_TOP}", label, unit)
        role: style.Role = "bar" if formula == bar else "label"
        for row in range(first, last + 1):
            at = workings.ref(f"{letter}{row}")
            shown = f'IF({at}=0,"",{formula.format(at=at, row=row)})'
            page.formula(f"{column}{row}", shown, role, digits=digits, indent=int(column == "M"))
    page.name("types_name", f"F{first}:F{last}")
    page.name("types_points", f"K{first}:K{last}")
    page.colour_verdicts(f"M{first}:M{last}")
    page.colour(f"F{first}:K{last}", f'AND($F{first}<>"",MOD(ROW(),2)=1)', "band")
    rest = f"COUNT(envelope_item_loss)-{_TYPES_SHOWN}"
    others = rules.sentence(
        page.book,
        Text(
            "Further types: {count}, with {points} K points together. Their own sheets give each."
        ),
        count=f"({rest})",
        points=rules.figure(page.book, points(f"(SUM(envelope_loss)-SUM(J{first}:J{last}))"), 1),
    )
    shown = f'IF(AND(ISNUMBER(result_K),{rest}>0),{others},"")'
    page.formula(f"F{last + 1}:M{last + 1}", shown, "note")
