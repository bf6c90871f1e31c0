"""A table once it is read: checked rows, and what stood around them."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from drtcalc.inputs.kinds import Kind
from drtcalc.messages import DRTError, Text, doubt


class Row(dict[str, Any]):
    """The filled cells of one row, by column name. A blank or absent one reads as None."""

    __slots__ = ("number", "section", "title")

    def __init__(self, number: int = 0, title: str = "") -> None:
        self.number = number  # within the selected range, from 1
        self.title = title
        self.section = ""  # the last heading above it

    __missing__ = dict.get  # gives None, without a call to Python

    @property
    def place(self) -> Text:
        if self.title:
            return Text("Row {number} ({title})", number=self.number, title=self.title)
        return Text("Row {number}", number=self.number)

    def refuse(self, template: str, /, **values: object) -> DRTError:
        return DRTError(template, **values).at(self.place)

    def doubt(self, template: str, /, *, column: str, **values: object) -> None:
        """`column` is the one whose cell answers the doubt."""
        message = Text(template, column=column, **values)
        doubt("{place}: {message}", place=self.place, message=message)

    def renamed(self, title: str) -> "Row":
        row = Row(self.number, title)
        row.update(self)
        return row

    def need(self, column: str) -> Any:
        if column not in self:
            raise self.refuse("{name} is required, but is blank.", name=column)
        return self[column]


class Unused(NamedTuple):
    """A column that we do not know, with its cell in each row of the table."""

    header: str
    cells: list[Any]
    leads: bool = False  # it stands before the values, and is not the one that names the rows

    def seems_to_give(self, name: str) -> DRTError:
        """The refusal of a column that would change the result if it is what it seems."""
        return DRTError(
            "Column {header!r} is not known, but seems to give {name}. If it does, call it {name}; "
            "if not, leave it out.",
            header=self.header,
            name=name,
        )


class Table(list[Row]):
    kind: Kind | None = None
    columns: frozenset[str] = frozenset()  # the names that the header gave
    units: Mapping[str, str] = {}  # as the header gave them
    unused: Sequence[Unused] = ()
    totals: Sequence[Row] = ()  # the rows that were skipped as totals or results, without values
    captions: tuple[str, ...] = ()  # the texts in and above the header

    def require(self, name: str) -> None:
        """Name the real cause where every row would lack a value."""
        if name not in self.columns and (unknown := [c.header for c in self.unused if c.header]):
            raise DRTError(
                "No column gives {name}. These are not known: {headers}.",
                name=name,
                headers=unknown,
            )

    def blocks(self) -> Iterator[list[Row]]:
        """Runs of rows with no blank row, heading or total between them."""
        start = 0
        for end in range(1, len(self) + 1):
            if end == len(self) or self[end].number != self[end - 1].number + 1:
                yield self[start:end]
                start = end
