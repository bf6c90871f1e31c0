"""Finding a table's header, and the column and unit that each of its cells names."""

import re
from collections.abc import Container, Sequence
from functools import cached_property, lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from drtcalc.inputs import units
from drtcalc.inputs.cells import is_array, is_blank, plain
from drtcalc.inputs.kinds import FreeText, Kind, Number
from drtcalc.inputs.numbers import parse_number
from drtcalc.messages import LANGUAGES, DRTError
from drtcalc.vocabulary import closest, forms_in, matches, means, normalise, opens_with

Cells = Sequence[Any]

COUNT_NAMES = "@count"
_PRODUCT = re.compile(r"\w ?[×*·] ?\w|\w x \w")  # "Surface x U" is a result, not a misspelling
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_FOOTNOTE = re.compile(r"(?<=\S)\s*(\*+|\(\*+\))$|(?<=[\])])\s*\(\d\)$")
_SIDE = re.compile(r"lambdau?([ie])")
_JOINT = re.compile(r"_|(?<=[a-z]{2})(?=[A-Z][a-z])")  # thermal_conductivity, ThermalConductivity
_LONGEST_HEADER = 120
_ROWS_ABOVE_HEADER = 30


class Column:
    """A column, named as "english | french | dutch | further spellings".

    `zero_is_blank` is for an optional value that is often looked up: a formula gives 0 for a blank.
    `lenient` is for a column that came after a release, and may not make a table be refused: a
    header that only resembles it is left alone, and a second one of that meaning gives way.
    """

    def __init__(
        self, names: str, kind: Kind, *, zero_is_blank: bool = False, lenient: bool = False
    ) -> None:
        self.lenient = lenient
        self._names, self.kind, self.zero_is_blank = names, kind, zero_is_blank
        self.name = names.partition("|")[0].strip().removeprefix("@")

    @cached_property
    def spellings(self) -> list[str]:
        return forms_in(self._names)

    def label(self, language: str = "en") -> str:
        index = LANGUAGES.index(language)
        return self.spellings[index] if index < len(self.spellings) else self.name

    def takes_unit(self, unit: str) -> bool:
        return isinstance(self.kind, Number) and units.ratio(unit, self.kind.unit) is not None


class Heading(NamedTuple):
    column: Column
    unit: str = ""
    fault: str = ""  # text in brackets that is no unit of this column
    is_loose: bool = False  # known only once its words were taken apart, so it gives way


def is_number(cell: Any) -> bool:
    if isinstance(cell, str):
        return parse_number(cell) is not None
    return not isinstance(cell, bool) and hasattr(cell, "__float__")


def has_number(cells: Cells) -> bool:
    return float in map(type, cells) or any(map(is_number, cells))


def holds_counts(header: Any, cells: Cells) -> bool:
    """Whether leaving this column out would lose a count."""
    text = str(header)[:_LONGEST_HEADER]
    may_number_rows = normalise(text) in ("number", "n")
    if not may_number_rows and not _says_count(text):
        return False
    filled = [plain(cell) for cell in cells if not is_blank(cell) and not is_array(cell)]
    if may_number_rows:
        numbers_the_rows = filled == list(range(1, len(filled) + 1))
        return not numbers_the_rows and any(is_number(cell) and cell != 1 for cell in filled)
    return any(cell != 1 for cell in filled)


@lru_cache(maxsize=4096)
def _says_count(header: str) -> bool:
    """`Aantal ramen`, `Number of doors`."""
    text = _BRACKETS.sub(" ", header[:_LONGEST_HEADER])
    return any(means(word, "count") for word in _words(text)) or opens_with(text, "number of")


def _is_filler(word: str) -> bool:
    return means(word, "header filler")


def _words(text: str) -> list[str]:
    return [key for word in re.split(r"[\s\-=:,]+", text) if (key := normalise(word))]


def _texts(row: Cells) -> tuple[str, ...]:
    return tuple([cell for cell in row if isinstance(cell, str)])


def both_mean(first: Any, second: Any, column: Column) -> DRTError:
    return DRTError(
        "Columns {first!r} and {second!r} both mean {name}; keep one.",
        first=first,
        second=second,
        name=column.name,
    )


class Headers:
    """The columns of one kind of table, and the ways in which a header may name them."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        self.label = next((c for c in columns if isinstance(c.kind, FreeText)), None)
        # A workbook repeats the same few headers in every call.
        self._parsed = lru_cache(maxsize=4096)(self._parse_loosely)
        self._tells = lru_cache(maxsize=1024)(self._columns_named)
        self._near_misses = lru_cache(maxsize=4096)(self._resembled)

    @cached_property
    def _by_key(self) -> dict[str, Column]:
        keys = {normalise(name): column for column in self.columns for name in column.spellings}
        if "count" in keys:
            keys = dict.fromkeys(map(normalise, forms_in(COUNT_NAMES)), keys["count"]) | keys
        return keys | {normalise(column.name): column for column in self.columns}

    def heading(self, cell: Any) -> Heading | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST_HEADER:
            return None
        return self._parsed(cell)

    def _named(self, text: str) -> Column | None:
        """The column of `Dikte`, `lambda-waarde` or `Épaisseur d`."""
        if column := self._by_key.get(normalise(text)):
            return column
        words = [word for word in _words(text) if not _is_filler(word)]
        for cut in range(len(words), 0, -1):
            column = self._by_key.get("".join(words[:cut]))
            if column and (cut == len(words) or self._by_key.get("".join(words[cut:])) is column):
                return column
        return None

    def _parse_loosely(self, cell: str) -> Heading | None:
        if heading := self._parse(cell):
            return heading
        heading = self._parse(_JOINT.sub(" ", cell))
        is_number = heading is not None and isinstance(heading.column.kind, Number)
        return (
            heading._replace(is_loose=True) if heading and is_number and not heading.fault else None
        )

    def describes_names(self, cell: Any) -> bool:
        """`Material name`, `Type de matériau`: the title of the names, and an idle word."""
        if not isinstance(cell, str) or self.label is None:
            return False
        titles = "|".join(re.escape(normalise(title)) for title in self.label.spellings)
        return matches(cell, f"({titles}){{name or type}}|{{name or type}}{{of the}}?({titles})")

    def _parse(self, cell: str) -> Heading | None:
        cell = _FOOTNOTE.sub("", cell.strip())
        cut = min((cell.find(bracket) for bracket in "[(" if bracket in cell), default=len(cell))
        column = self._named(cell[:cut]) if _BRACKETS.sub("", cell[cut:]).strip() == "" else None
        if column is not None:
            asides = [(square or round_).strip() for square, round_ in _BRACKETS.findall(cell)]
            unit = next((aside for aside in asides if column.takes_unit(aside)), "")
            faults = [a for a in asides if a != unit and self._named(a) is not column]
            is_numeric = isinstance(column.kind, Number)
            return Heading(column, unit, faults[0] if faults and is_numeric else "")
        for gap in re.finditer(r"[\s_,:/]+|(?=%)", cell):
            column, unit = self._named(cell[: gap.start()]), cell[gap.end() :]
            if column is not None and unit and column.takes_unit(unit):
                return Heading(column, unit)
        return None

    def find(self, rows: Sequence[Cells]) -> int | None:
        """The index of the header among the first rows, none of which is empty."""
        best, most, seen_numbers = None, 0, False
        for index, row in enumerate(rows[:_ROWS_ABOVE_HEADER]):
            if has_number(row):
                if most > 1:
                    break
                seen_numbers = True
            elif (found := self._tells(_texts(row))) > max(most, int(seen_numbers)):
                best, most = index, found
        return best

    def _columns_named(self, row: tuple[str, ...]) -> int:
        """How many; names of text columns alone make no header."""
        found = [heading.column for cell in row if (heading := self.heading(cell))]
        return 0 if all(c.lenient or isinstance(c.kind, FreeText) for c in found) else len(found)

    def end(self, rows: Sequence[Cells], index: int) -> int:
        """Where the header at `index` ends: its units or symbols may stand on further lines."""
        end = index + 1
        while end < len(rows) and self._continues(rows[index], rows[end]):
            end += 1
        return end

    def read(self, rows: Sequence[Cells], index: int) -> tuple[Cells, list[Heading | None]]:
        """The header at `index` joined with its other lines, and its headings."""
        header, below = list(rows[index]), rows[index + 1 :]
        above = list(takewhile(lambda row: not any(map(is_number, row)), reversed(rows[:index])))
        for i, cell in enumerate(header if below or above else ()):
            if self.heading(cell) is None:
                # A cell that is merged downwards keeps its text in its top row.
                others = [line[i] for line in (*below, *(above if is_blank(cell) else ()))]
                named = (c for c in others if self.heading(c) or _says_count(str(c)))
                header[i] = next(named, cell)
        headings = self._headings(header)
        for line in (rows[index], *below, *above[:1]) if below or above else ():
            headings = [h and self._with_unit(h, c) for h, c in zip(headings, line, strict=True)]
        return header, headings

    def _headings(self, header: Cells) -> list[Heading | None]:
        headings = [self.heading(cell) for cell in header]
        seen: dict[Column, list[int]] = {}
        for i, (cell, heading) in enumerate(zip(header, headings, strict=True)):
            if heading is None:
                self.refuse_near_miss(cell)
                continue
            if self._gives_way(heading, seen, headings):
                headings[i] = None
                continue
            if heading.fault:
                raise DRTError(
                    "Column {header!r}: {unit!r} is not a unit for this quantity; use {ours}.",
                    header=cell,
                    unit=heading.fault,
                    ours=heading.column.kind.unit or "[-]",
                )
            for j in seen.setdefault(heading.column, []):
                # λ_Ui and λ_Ue are two quantities, of which each row gives one.
                pair = {side for c in (cell, header[j]) for side in _SIDE.findall(normalise(c))}
                if pair != {"i", "e"}:
                    raise both_mean(header[j], cell, heading.column)
            seen[heading.column].append(i)
        return headings

    @staticmethod
    def _gives_way(heading: Heading, seen: Container[Column], every: list[Heading | None]) -> bool:
        """`Description` after `Paroi` is a remark, and `T [°C]` beside `d` is no thickness."""
        rivals = [h for h in every if h and h.column is heading.column and not h.fault]
        if heading.fault:
            return bool(rivals)
        if heading.is_loose:
            return heading.column in seen or not all(h.is_loose for h in rivals)
        return heading.column in seen and (heading.column.lenient or heading.column.name == "name")

    def _resembled(self, header: str) -> list[str]:
        name = _BRACKETS.sub("", header)
        is_harmless = means(name, "harmless header") or _PRODUCT.search(name)
        if is_harmless or self.heading(header) or self.describes_names(name):
            return []
        watched = (column for column in self.columns if not column.lenient)
        long_names = [s for c in watched for s in c.spellings if len(normalise(s)) >= 5]
        return closest(name, long_names, cutoff=0.8)

    def refuse_near_miss(self, cell: Any) -> None:
        if isinstance(cell, str) and (near := self._near_misses(cell[:_LONGEST_HEADER])):
            raise DRTError(
                "Column {header!r} is not known, but resembles {names}. Correct it, or rename it.",
                header=cell,
                names=near,
            )

    def _unit_in(self, cell: Any, column: Column) -> str | None:
        """The unit on another line of a column's header; "" if that line only names it again."""
        again = self.heading(cell)
        if again is not None and again.column is column and not again.fault:
            return again.unit
        if not isinstance(cell, str) or is_blank(cell):
            return None
        if column.takes_unit(cell):
            return cell
        words = _words(cell[:_LONGEST_HEADER])
        return "" if words and all(map(_is_filler, words)) else None

    def _continues(self, header: Cells, row: Cells) -> bool:
        """Whether a row under the header holds its units or symbols, and not data."""
        again = new = 0
        for above, cell in zip(header, row, strict=True):
            heading = self.heading(above) or self.heading(cell)
            if heading and isinstance(heading.column.kind, Number) and not is_blank(cell):
                if self._unit_in(cell, heading.column) is None:
                    return False
                again, new = (again + 1, new) if self.heading(above) else (again, new + 1)
        return again > 0 or new > 1  # one word alone may be the name of a row

    def _with_unit(self, heading: Heading, cell: Any) -> Heading:
        unit = self._unit_in(cell, heading.column)
        if unit and heading.unit and units.ratio(unit, heading.unit) != (1, 1):
            raise DRTError(
                "Column {name} has two units, {first!r} and {second!r}; keep one.",
                name=heading.column.name,
                first=heading.unit,
                second=unit,
            )
        return heading._replace(unit=unit) if unit else heading
