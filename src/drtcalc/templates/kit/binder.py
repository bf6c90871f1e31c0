"""What the pages of a template share: its language, its names and its lists."""

from collections.abc import Iterable

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName

from drtcalc.inputs import Keyword
from drtcalc.messages import Text
from drtcalc.templates.kit.formulas import quote


class Binder:
    """`workbook` is the openpyxl workbook."""

    def __init__(self, language: str) -> None:
        self.language, self.workbook = language, Workbook()
        self.workbook.remove(self.workbook.active)
        self.lists: dict[str, list[object]] = {}  # by defined name, in the order of their columns

    def say(self, text: Text | str) -> str:
        return text.render(self.language) if isinstance(text, Text) else text

    def quote(self, text: Text | str) -> str:
        """A text in the book's language, as it is written inside a formula."""
        return quote(self.say(text))

    def name(self, name: str, formula: str) -> None:
        """Define a name. It must not be that of a function, nor look like a cell."""
        self.workbook.defined_names[name] = DefinedName(name, attr_text=formula)

    def choices(self, name: str, values: Keyword | Iterable[object]) -> str:
        """Keep a drop-down list on a hidden sheet, and return its defined name, `list_NAME`."""
        items = values.labels(self.language) if isinstance(values, Keyword) else values
        self.lists[f"list_{name}"] = [self.say(v) if isinstance(v, Text) else v for v in items]
        return f"list_{name}"

    def list_cells(self, first: str, last: str = "") -> str:
        """Where a list stands on that sheet, or a run of lists, by their defined names."""
        names = list(self.lists)
        left, right = (get_column_letter(names.index(name) + 1) for name in (first, last or first))
        return f"{left}2:{right}{len(self.lists[first]) + 1}"
