"""What a calculation reports: its calls, its error cells and what could not be calculated."""

from dataclasses import dataclass, field
from typing import Any

from drtcalc import catalog
from drtcalc.inputs import CellError
from drtcalc.messages import Text, show
from drtcalc.recalc import labels
from drtcalc.recalc.addresses import Cell
from drtcalc.recalc.exchange import as_grid
from drtcalc.recalc.formulas.translation import Site
from drtcalc.recalc.xlsx.workbook import Value


@dataclass(slots=True)
class Call:
    """One call of one of our functions.

    `catalog.explain(call.function, call.arguments)` gives its steps.
    """

    cell: Cell
    arguments: list[Any]  # values, and rows of values for ranges
    result: Any  # a value or a CellError, or rows of them
    site: Site = field(repr=False)
    doubts: tuple[Text, ...] = ()

    @property
    def function(self) -> str:
        return self.site.what

    @property
    def shown(self) -> bool:
        """Whether the cell shows this result, at most rounded, and not something made from it."""
        return self.site.shown

    @property
    def refusals(self) -> list[tuple[int, int, CellError]]:
        """Each refusal in the result, with its row and column in it, from 0."""
        if type(self.result) is float:
            return []
        return [
            (i, j, value)
            for i, row in enumerate(as_grid(self.result))
            for j, value in enumerate(row)
            if isinstance(value, CellError) and not value.passed_on
        ]

    @property
    def refusal(self) -> CellError | None:
        """The first refusal. An error that was already in an argument is none."""
        return next((error for _, _, error in self.refusals), None)

    @property
    def label(self) -> str:
        return labels.label(self.site.sheet, self.cell.row, self.cell.column)

    @property
    def unit(self) -> str:
        """The unit of `result`."""
        return catalog.find(self.function).unit

    @property
    def about_another(self) -> bool:
        """True of DRT_message and DRT_explain, which only comment on another call."""
        return catalog.find(self.function).about_another


@dataclass(frozen=True, slots=True)
class Refusal:
    """A cell in which one of our functions refused its input."""

    cell: Cell
    function: str
    error: CellError
    caught: bool  # by IFERROR or the like: the cell shows no error

    def reason(self, language: str = "en") -> str:
        return self.error.error.text(language) if self.error.error else self.error.reason


@dataclass(frozen=True, slots=True)
class Doubt:
    """A cell whose result is right for what was entered, but may be too favourable."""

    cell: Cell
    function: str
    text: Text


@dataclass(frozen=True, slots=True)
class Disagreement:
    """A formula that reads what it read when the file was saved, and yet has another result.

    If it is not `kept`, the cell now holds `ours`.
    """

    cell: Cell
    saved: Value
    ours: Value
    kept: bool

    @property
    def text(self) -> Text:
        saved, ours = _exactly(self.saved), _exactly(self.ours)
        return Text("saved {saved}, calculated {ours}", saved=saved, ours=ours)


@dataclass(frozen=True, slots=True)
class ErrorCell:
    """A cell that shows an error but no refusal of its own. It arises in `origin`."""

    cell: Cell
    code: str
    origin: Cell


@dataclass(frozen=True, slots=True)
class Problem:
    """A formula that has no fresh value, because of `why` in the cell `origin`."""

    cell: Cell
    why: Text
    origin: Cell

    @property
    def reason(self) -> str:
        return self.why.render()

    def __str__(self) -> str:
        return self.text.render()

    @property
    def text(self) -> Text:
        """The cell with its reason."""
        if self.origin == self.cell:
            return Text("{place}: {message}", place=str(self.cell), message=self.why)
        return Text("{cell}: it depends on {origin}", cell=str(self.cell), origin=str(self.origin))


def _exactly(value: Value) -> Text | str:
    if isinstance(value, float):
        return Text("{number:.12g}", number=value)
    return f'"{value or ""}"' if isinstance(value, str | None) else show(value)
