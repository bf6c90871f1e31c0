"""Cell addresses in A1 notation. Rows and columns count from 1."""

import re
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position = tuple[int, int]

_CORNER = re.compile(r"(?:(\$?)([A-Za-z]{1,3}))?(?:(\$?)([0-9]{1,7}))?")
_MOVING_ROW = re.compile(r"(?<![$0-9])[0-9]+")


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.strip("$").upper():
        number = number * 26 + ord(letter) - 64
    return number


@cache
def column_letters(number: int) -> str:
    before, last = divmod(number - 1, 26)
    return (column_letters(before) if before else "") + chr(65 + last)


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def position_of(reference: str) -> Position:
    """The row and column of a reference to one cell, known to be valid."""
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]), column_number(letters)


def quoted(sheet: str) -> str:
    return "'" + sheet.replace("'", "''") + "'"


class Cell(NamedTuple):
    """A cell of a workbook. As text it reads `Sheet!B7`."""

    sheet: str
    row: int
    column: int

    @property
    def name(self) -> str:
        return cell_name(self.row, self.column)

    def __str__(self) -> str:
        return f"{self.sheet}!{self.name}"


class Area(NamedTuple):
    """A rectangle of cells, edges included."""

    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, text: str) -> "Area":
        """Read `B7`, `$A$1:C5`, `A:C` or `2:4`; anything else is a ValueError."""
        corners = [_CORNER.fullmatch(part) for part in text.split(":")]
        rows = [int(corner[4]) for corner in corners if corner and corner[4]]
        columns = [column_number(corner[2]) for corner in corners if corner and corner[2]]
        if (len(corners), len(rows), len(columns)) in {(1, 1, 1), (2, 2, 2), (2, 2, 0), (2, 0, 2)}:
            rows, columns = rows or [1, LAST_ROW], columns or [1, LAST_COLUMN]
            area = cls(min(rows), min(columns), max(rows), max(columns))
            if area.top >= 1 and area.bottom <= LAST_ROW and area.right <= LAST_COLUMN:
                return area
        raise ValueError(f"{text!r} is not a cell or a range")

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def size(self) -> int:
        return self.height * self.width

    def holds(self, row: int, column: int) -> bool:
        return self.top <= row <= self.bottom and self.left <= column <= self.right

    def hull(self, other: "Area") -> "Area":
        return Area(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))

    def positions(self) -> Iterator[Position]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield row, column

    def __str__(self) -> str:
        first = cell_name(self.top, self.left)
        return first if self.size == 1 else f"{first}:{cell_name(self.bottom, self.right)}"


WHOLE_SHEET = Area(1, 1, LAST_ROW, LAST_COLUMN)


def shifted(reference: str, rows: int, columns: int) -> str:
    """The reference after copying its formula; like Excel's, it wraps round the sheet's edge."""
    corners = []
    for fixed_column, letters, fixed_row, digits in _corners(reference):
        if letters and columns and not fixed_column:
            letters = column_letters((column_number(letters) + columns - 1) % LAST_COLUMN + 1)
        if digits and rows and not fixed_row:
            digits = str((int(digits) + rows - 1) % LAST_ROW + 1)
        corners.append(f"{fixed_column}{letters}{fixed_row}{digits}")
    return ":".join(corners)


def copier(references: list[str], columns: int) -> Callable[[int], list[str]]:
    """`shifted` for a formula's references, by any number of rows: a long column costs little."""
    moving: dict[int, int] = {}

    def marked(row: re.Match[str]) -> str:
        return f"{{{moving.setdefault(int(row[0]) - 1, len(moving))}}}"

    across = [shifted(each, 0, columns) for each in references] if columns else references
    fill = _MOVING_ROW.sub(marked, " ".join(across)).format
    return lambda rows: fill(*[(row + rows) % LAST_ROW + 1 for row in moving]).split()


def with_sorted_corners(reference: str) -> str:
    """A range from its top left corner: copying `A1:$B1` to the right gives `C1:$B1`."""
    first, last = _corners(reference)
    columns = sorted((first[:2], last[:2]), key=lambda part: column_number(part[1]))
    rows = sorted((first[2:], last[2:]), key=lambda part: int(part[1] or 0))
    return ":".join("".join(column + row) for column, row in zip(columns, rows, strict=True))


@lru_cache(maxsize=4096)
def _corners(reference: str) -> list[tuple[str, ...]]:
    return [corner.groups("") for corner in _CORNER.finditer(reference) if corner[0]]
