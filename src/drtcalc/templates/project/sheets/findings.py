"""On the hidden sheet: the faults and doubts of all sheets, each with its sheet and row."""

from collections.abc import Sequence

from drtcalc.messages import Text
from drtcalc.templates.kit import Page
from drtcalc.templates.project.formulas import records, rules
from drtcalc.templates.project.layout.frame import TOP, Watched
from drtcalc.templates.project.sheets import general

_PER_SHEET = 4
_WHOLE = ("envelope_said", "K_said", "nodes_said")  # records about the whole building
_JUDGED = ("envelope", "limits")  # the verdicts of the elements wait for these sheets alone


class _List:
    """Three columns: a row's number or 0; the finding in words; a mark by which to list it."""

    def __init__(self, page: Page, letters: str) -> None:
        self.page, self.letters, self.row = page, letters, 2

    def add(self, number: str, words: str) -> str:
        """In `words`, {row} is that number. Gives the cell that holds it."""
        self.row += 1
        found, said, mark = (f"{letter}{self.row}" for letter in self.letters)
        self.page.sheet[found] = f"={number}"
        self.page.sheet[said] = f'=IF({found}=0,"",{words})'.replace("{row}", found)
        self.page.sheet[mark] = f'=IF({found}=0,"",ROW())'
        return found

    def add_placed(self, sheet: Page, number: str, words: str, title: str = '""') -> str:
        book = self.page.book
        place = rules.sentence(
            book, Text("{sheet}, row {number}", sheet=sheet.sheet.title), number="{row}"
        )
        place += f'&IF({title}="",""," ("&{title}&")")'
        return self.add(
            number, rules.sentence(book, Text("{place}: {message}"), place=place, message=words)
        )

    def add_rows(self, watched: Watched, flag: str, column: str) -> None:
        name = watched.name
        title, words = (
            f"INDEX({name}_{c},MATCH({{row}},{name}_{flag},0))" for c in ("title", column)
        )
        for k in range(1, _PER_SHEET + 1):
            self.add_placed(watched.page, f"IFERROR(SMALL({name}_{flag},{k}),0)", words, title)

    def first(self, start: int) -> str:
        """The first finding after a row."""
        _, said, marks = (self.page.ref(f"{c}{start + 1}:{c}{self.row}") for c in self.letters)
        return f'IF(COUNT({marks})=0,"",INDEX({said},MATCH(MIN({marks}),{marks},0)))'

    def name(self, name: str) -> None:
        for end, letter in zip(("texts", "marks"), self.letters[1:], strict=True):
            self.page.name(f"{name}_{end}", f"{letter}3:{letter}{self.row}")


def write(page: Page, project: Page, watched: Sequence[Watched]) -> None:
    book, faults, doubts = page.book, _List(page, "ABC"), _List(page, "DEF")
    counts: dict[str, list[str]] = {"general": []}
    for key in general.faults(book):
        said = f"general_{key}_fault"
        found = faults.add_placed(project, f'IF({said}="",0,{general.ROWS[key]})', said)
        counts["general"].append(f"SIGN({found})")
    empty = faults.add(
        "IF(COUNT(envelope_taken)=0,1,0)", book.quote(Text("The envelope is empty."))
    )
    for number, each in enumerate(watched, 2):
        starts, flag = (faults.row, doubts.row), f"{each.name}_flag"
        strays = (
            faults.add_placed(each.page, f"IFERROR({n},{TOP})", book.quote(t))
            for n, t in each.strays
        )
        # A flag that is itself in error must withhold K as well.
        counts[each.name] = [
            *map("SIGN({})".format, strays),
            f"COUNT({flag})+SUMPRODUCT(--ISERROR({flag}))",
        ]
        faults.add_rows(each, "flag", "fault")
        if each.doubts:
            doubts.add_rows(each, "doubted", "doubt")
        _banner(
            page,
            f"G{number}",
            each,
            faults.first(starts[0]),
            doubts.first(starts[1]) if each.doubts else '""',
        )
    page.formula(
        "A2", "+".join([empty, *(c for each in counts.values() for c in each)]), name="fault_count"
    )
    judged = "+".join([empty, *(count for name in _JUDGED for count in counts[name])])
    page.formula("B2", judged, name="envelope_fault_count")
    faults.add('IF(total_fault="",0,1)', "total_fault")
    for record in _WHOLE:
        doubts.add(f"IF({records.has(record, 'doubts')},1,0)", records.field(record, "doubts"))
    whole = f"COUNT(F{doubts.row + 1 - len(_WHOLE)}:F{doubts.row})"
    rows = (f"COUNT({each.name}_doubted)" for each in watched if each.doubts)
    page.formula("D2", "+".join([whole, *rows]), name="doubt_count")
    faults.name("fault")
    doubts.name("doubt")


def _banner(page: Page, cell: str, watched: Watched, fault: str, doubt: str) -> None:
    """Under a sheet's instructions, where it stays in view: its first fault, or else doubt."""
    first = f"{watched.name}_first_fault"
    page.formula(cell, fault, name=first)
    watched.page.formula("A3", f'IF({first}="",{doubt},{first})', "note")
    watched.page.colour("A3", f'{first}<>""', "bad")
    watched.page.colour("A3", 'A3<>""', "doubt")
