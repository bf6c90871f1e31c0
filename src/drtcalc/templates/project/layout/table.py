"""A sheet of like rows: inputs, hidden workings, results and a message.

In its formulas, `{key}` is that cell of the same row, so rows can be sorted and copied. Every named
range runs from the header to a closing line, so that an inserted row falls inside it.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from openpyxl.utils import absolute_coordinate

from drtcalc.messages import Text
from drtcalc.project.entries import Record
from drtcalc.templates.kit import Field, Grid, Page
from drtcalc.templates.kit.style import Tone
from drtcalc.templates.project.formulas import rules
from drtcalc.templates.project.formulas.rules import Rule, when_used
from drtcalc.templates.project.layout import frame
from drtcalc.templates.project.layout.columns import Input
from drtcalc.templates.project.layout.frame import TOP, Watched

_ROWS_WATCHED_BELOW, _LEAST_SPARE = 500, 5
_ABOVE_THE_ROWS, _ROW = 120, 20  # points, allowing for messages of two lines


@dataclass(frozen=True, kw_only=True)
class Table:
    name: str
    instructions: Text
    inputs: Sequence[Input]
    workings: Mapping[str, str]  # hidden cells, by key
    faults: Sequence[Rule]
    results: Sequence[Field] = ()
    doubts: Sequence[Rule] = ()
    small: str = ""  # as for `rules.judge`
    notes: Sequence[Rule] = ()
    verdict: str = ""  # the cell whose words open the message
    title: str = "{name}"
    names: str = ""  # the keys that other sheets read as NAME_key
    outputs: Mapping[str, str] = field(default_factory=dict)  # the key of each out_NAME_field
    arguments: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """Tables for our functions, NAME_label, each with a formula under each of its headers."""
    spans: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    late: str = ""  # the results that wait for the totals, which therefore cannot watch them
    message_width: float = 60
    failing: Tone = "bad"  # the colour of a verdict that fails

    def write(self, page: Page, records: Sequence[Record], room: int) -> Watched:
        data = [
            {f.key: value for f in self.inputs if (value := f.value(record)) is not None}
            for record in records
        ]
        grid = Grid(page, TOP, self._fields(page), room, data, spaced=True)
        used = {key for values in data for key in values}
        frame.fold_columns(page, self.inputs, grid.letters, used)
        self._frame(page, grid, len(data))
        self._name(page, grid)
        self._colour(page, grid)
        words = {f"{self.name}_{f.reference}": f.menu for f in self.inputs if f.menu}
        return Watched(self.name, page, self._strays(page, grid), words, bool(self.doubts))

    def _fields(self, page: Page) -> list[Field]:
        book, span = page.book, f"{{{self.inputs[0].key}}}:{{{self.inputs[-1].key}}}"
        hidden = {
            "used": f"COUNTA({span})>0",
            "taken": when_used("ROW()"),
            "title": when_used(f'IFERROR({self.title}&"","")'),
            **rules.judge(book, self.faults, self.doubts, self.small),
            "flag": 'IF({fault}="","",ROW())',
            **({"doubted": 'IF({doubt}="","",ROW())'} if self.doubts else {}),
            **self.workings,
        }
        headers: dict[str, str] = {}
        for label, columns in self.arguments.items():
            hidden |= {f"{label}_{header}": formula for header, formula in columns.items()}
            headers |= {f"{label}_{header}": header for header in columns}
        remarks = ["{doubt}"] if self.doubts else []
        remarks += [rules.first_of(book, [note]) for note in self.notes]
        said = "TRIM(" + '&" "&'.join(remarks or ['""']) + ")"
        if self.verdict:
            hidden["remarks"] = when_used(said)
            said = f'{self.verdict}&IF(OR({self.verdict}="",{{remarks}}=""),""," · ")&{{remarks}}'
        return [
            *(replace(f, choices=f.offered(page), hidden=f.folded) for f in self.inputs),
            *(Field(k, headers.get(k, f"·{k}"), formula=f, hidden=True) for k, f in hidden.items()),
            *self.results,
            Field(
                "message",
                Text("Verdict and message") if self.verdict else Text("Message"),
                width=self.message_width,
                role="message",
                indent=1,
                formula=when_used(f'IF({{fault}}="",{said},{{fault}})'),
            ),
        ]

    def _frame(self, page: Page, grid: Grid, filled: int) -> None:
        last, closing = grid.letters["message"], grid.last + 1
        frame.introduce(page, last, self.instructions)
        page.freeze(f"{'B' if any(each.folded for each in self.inputs) else 'A'}{grid.first}")
        per_page = int(frame.page_height(page) - _ABOVE_THE_ROWS) // _ROW
        first_folded = grid.first + max(per_page, filled + _LEAST_SPARE)
        frame.fold_rows(page, first_folded, grid.last, per_page)
        for letter in grid.letters.values():
            page.put(f"{letter}{closing}", None, "closing")
        if first_folded <= grid.last:
            more = Text("For more rows, click the + in the left margin.")
            taken = self._whole(grid, "taken")
            frame.offer_more(page, f"{last}{closing}", more, taken, align="right")

    def _whole(self, grid: Grid, first: str, last: str = "") -> str:
        return f"{grid.letters[first]}{TOP}:{grid.letters[last or first]}{grid.last + 1}"

    def _name(self, page: Page, grid: Grid) -> None:
        keys = ["title", "flag", "fault", "taken", *self.names.split()]
        names = {
            f"{self.name}_{key}": key for key in keys + ["doubt", "doubted"] * bool(self.doubts)
        }
        names |= {f"in_{self.name}_{f.reference}": f.key for f in self.inputs}
        names |= {f"out_{self.name}_{f}": k for f, k in {"fault": "fault", **self.outputs}.items()}
        shown = [*(result.key for result in self.results), "message"]
        names |= {f"shown_{self.name}_{key}": key for key in shown}
        for name, key in names.items():
            page.name(name, self._whole(grid, key))
        page.name(f"{self.name}_header", f"A{TOP}")
        spans = dict(self.spans)
        for label, (first, *_, last) in self.arguments.items():
            spans[label] = f"{label}_{first}", f"{label}_{last}"
        for label, (first, last) in spans.items():
            page.name(f"{self.name}_{label}", self._whole(grid, first, last))

    def _colour(self, page: Page, grid: Grid) -> None:
        def first(formula: str) -> str:
            return grid.fill(formula, grid.first)

        marks = {key: first(f"{{{key}}}") for key in ("red", "amber") if key in grid.letters}
        for each in self.inputs:
            frame.colour_input(page, grid.cells(each.key), each, marks | {"idle": first(each.idle)})
        message, typed = (
            grid.cells("message"),
            f"{{{self.inputs[0].key}}}:{{{self.inputs[-1].key}}}",
        )
        bare = f"AND(COUNTA({typed})>0,ISBLANK({{flag}}))"
        page.colour(message, first(f"OR(ISNUMBER({{flag}}),{bare})"), "bad")
        if self.doubts:
            page.colour(message, first("ISNUMBER({doubted})"), "doubt")
        if self.verdict:
            page.colour_verdicts(message, self.failing)
        taken = absolute_coordinate(self._whole(grid, "taken"))
        beyond = f"ROW()>MAX({taken},{TOP})+1"
        page.colour(grid.cells(self.inputs[0].key, "message"), beyond, "blank")

    def _strays(self, page: Page, grid: Grid) -> list[tuple[str, Text]]:
        first, last, closing = self.inputs[0].key, self.inputs[-1].key, grid.last + 1
        typed, flag = page.ref(self._whole(grid, first, last)), f"{self.name}_flag"
        bottom = f"{grid.letters[last]}{closing + _ROWS_WATCHED_BELOW}"
        below = page.ref(f"A{closing + 1}:{bottom}")
        watched = (result.key for result in self.results if result.key not in self.late.split())
        shown = [self._whole(grid, key) for key in watched]
        return [
            (
                f"SUMPRODUCT(MAX((1-ISBLANK({typed}))*ISBLANK({flag})*ROW({flag})))",
                rules.NO_FORMULAS,
            ),
            (
                f"IF(COUNTA({below})=0,0,SUMPRODUCT(MAX((1-ISBLANK({below}))*ROW({below}))))",
                Text("This row lies under the closing line, and does not count: move it up."),
            ),
            (
                frame.overwritten(page, self.name, self._whole(grid, "used"), shown),
                rules.OVERWRITTEN,
            ),
        ]
