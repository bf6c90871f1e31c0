"""The hidden sheet: the list of faults, the check of each element, and lists that grow."""

from collections.abc import Sequence

from openpyxl.worksheet.formula import ArrayFormula

from drtcalc.building.keywords import KIND
from drtcalc.materials import library
from drtcalc.messages import Text
from drtcalc.templates.kit import Call, Page
from drtcalc.templates.project import menus, rows

_FAULTS_PER_SHEET = 4
CHECKED_ROWS = 600  # envelope rows further down count in the verdict, but do not show their own
_LISTED = {"materials": 100, "items": 250, "spaces": 30, "hosts": 150}
_CHECK_ARGUMENTS = ("envelope_elements", "project_region", "project_date")


def envelope_check(language: str, function: str = "check_envelope") -> Call:
    return Call(function, *_CHECK_ARGUMENTS, f'"{language}"', "limits_table")


def write(page: Page, watched: Sequence[rows.Watched]) -> None:
    page.sheet.sheet_state = "hidden"
    _faults(page, watched)
    _checks(page)
    _lists(page)


def _faults(page: Page, watched: Sequence[rows.Watched]) -> None:
    """Column A: a row's number or 0. B: its fault in words. C: a mark by which to list it."""
    book, sheet, row = page.book, page.sheet, 2
    counts = []

    def add(number: str, words: str) -> None:
        nonlocal row
        row += 1
        sheet[f"A{row}"] = f"={number}"
        sheet[f"B{row}"] = f'=IF(A{row}=0,"",{words})'.replace("{row}", f"A{row}")
        sheet[f"C{row}"] = f'=IF(A{row}=0,"",ROW())'

    for condition, text in (
        ("N(project_volume)<=0", Text("Project: give the protected volume, as a number.")),
        ('option_key=""', Text("Project: pick the option for the nodes.")),
        (rows.not_positive("project_K_max"), Text("Project: give your limit on K as a number.")),
        ("COUNT(envelope_copies)=0", Text("The envelope is empty.")),
    ):
        add(f"IFERROR(IF({condition},1,0),1)", book.quote(text))
        counts.append(f"A{row}")
    for name, table, strays in watched:
        place = book.quote(Text("{sheet}, row ", sheet=table.sheet.title)) + "&{row}"
        colon, first = book.quote(Text("{outcome}: {reasons}", outcome="", reasons="")), row + 1
        for number, text in strays:
            add(f"IFERROR({number},{rows.TOP})", f"{place}&{colon}&{book.quote(text)}")
            counts.append(f"SIGN(A{row})")
        title, fault = (
            f"INDEX({name}_{c},MATCH({{row}},{name}_flag,0))" for c in ("title", "fault")
        )
        for k in range(1, _FAULTS_PER_SHEET + 1):
            named = f'IF({title}="",""," ("&{title}&")")'
            add(f"IFERROR(SMALL({name}_flag,{k}),0)", f"{place}&{named}&{colon}&{fault}")
        # A flag that is itself in error must withhold K as well.
        counts.append(f"COUNT({name}_flag)+SUMPRODUCT(--ISERROR({name}_flag))")
        marks, texts = (page.ref(f"{column}{first}:{column}{row}") for column in "CB")
        shown = f'IF(COUNT({marks})=0,"",INDEX({texts},MATCH(MIN({marks}),{marks},0)))'
        table.formula("A3", shown, "label")
        table.colour("A3", 'A3<>""', "bad")
    page.formula("A2", "+".join(counts), name="fault_count")
    page.formula("B2", menus.OPTIONS.pick("project_option"), name="option_key")
    add('IF(total_fault="",0,1)', "total_fault")
    page.name("fault_texts", f"B3:B{row}")
    page.name("fault_marks", f"C3:C{row}")


def _checks(page: Page) -> None:
    """One call judges all elements, and one lists the limits. Spare rows show #N/A."""
    language, dated = page.book.language, "COUNTA(project_region,project_date)=2"
    page.formula("D2", f"AND(fault_count=0,{dated})", name="can_check")
    table = envelope_check(language, "check_envelope_table")
    page.sheet["S1"] = ArrayFormula(f"S1:Y{CHECKED_ROWS}", f'=IF(can_check,{table},"")')
    for letter, name in zip("SVWY", ("label", "U", "U_max", "verdict"), strict=True):
        page.name(f"checked_{name}", f"{letter}1:{letter}{CHECKED_ROWS}")
    limits, last = Call("U_limits", *_CHECK_ARGUMENTS[1:], f'"{language}"'), len(KIND.spellings)
    page.sheet["AA1"] = ArrayFormula(f"AA1:AE{last}", f'=IF({dated},IFERROR({limits},""),"")')
    page.name("published_kinds", f"AA1:AA{last}")
    page.name("published_limits", f"AA1:AE{last}")


def _named(table: str, n: str) -> str:
    """The nth name of a table."""
    return f"INDEX({table}_title,MATCH(SMALL({table}_listed,{n}),{table}_listed,0))"


def _lists(page: Page) -> None:
    """Drop-down lists of the user's own names, without gaps. Row 1 holds each one's length."""
    book, sheet = page.book, page.sheet
    fixed = [menus.AIR, *map(menus.default_material, library.materials())]
    defaults = book.choices("default_materials", fixed)
    sources = {
        "materials": ("J", ["materials"]),
        "items": ("K", ["constructions", "ground", "windows"]),
        "spaces": ("L", ["spaces"]),
        "hosts": ("M", ["envelope"]),
    }
    for name, (letter, tables) in sources.items():
        is_materials = name == "materials"
        size = _LISTED[name] + len(fixed) * is_materials
        counts = [f"COUNT({table}_listed)" for table in tables]
        sheet[f"{letter}1"] = "=" + "+".join(counts + [str(len(fixed))] * is_materials)
        rules: list[rows.Rule] = [(f"ROW()-1>{letter}$1", '""')]
        n = "ROW()-1"
        for table, count in zip(tables, counts, strict=True):
            rules.append((f"{n}<={count}", _named(table, n)))
            n += f"-{count}"
        formula = rows.first_of(book, rules, f"INDEX({defaults},{n})" if is_materials else '""')
        for row in range(2, size + 2):
            sheet[f"{letter}{row}"] = f"={formula}"
        first, cells = page.ref(f"{letter}2"), page.ref(f"{letter}2:{letter}{size + 1}")
        length = f"MAX(1,MIN({size},{page.ref(f'{letter}1')}))"
        book.name(f"list_{name}", f"{first}:INDEX({cells},{length})")
