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
from drtcalc.vocabulary import closest, forms_in, normalise

Cells = Sequence[Any]

COUNT_NAMES = (
    "count | nombre | aantal | quantity | quantité | qty | qté | nb | nbre | nbr | aant | stuks"
    " | stk | pcs | pces"
)
_COUNT_KEYS = frozenset(normalise(name) for name in COUNT_NAMES.split("|"))
_FILLERS = re.compile(
    r"value|valeur|waarde|thermal|thermique|thermische|layers?|couches?|laag|lagen"
    r"|of|the|de|du|des|la|van|het|coeff?(icient)?|paroi|wand"
    r"|design|declared|utile|calcul|declaree?|reken(waarde)?|gedeclareerde?"
)
# Everyday columns that happen to resemble one of ours.
_HARMLESS = re.compile(r"positi(on|e)|composition|connection|number|numero|nummer|facade|place")
_PRODUCT = re.compile(r"\w ?[×*·] ?\w|\w x \w")  # "Surface x U" is a result, not a misspelling
_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_FOOTNOTE = re.compile(r"(?<=\S)\s*(\*+|\(\*+\))$|(?<=[\])])\s*\(\d\)$")
_SIDE = re.compile(r"lambdau?([ie])")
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


def is_number(cell: Any) -> bool:
    if type(cell) is float:
        return True
    if isinstance(cell, str):
        return parse_number(cell) is not None
    return not isinstance(cell, bool) and hasattr(cell, "__float__")


def holds_counts(header: Any, cells: Cells) -> bool:
    """Whether leaving this column out would lose a count."""
    filled = [plain(cell) for cell in cells if not is_blank(cell) and not is_array(cell)]
    if normalise(str(header)[:_LONGEST_HEADER]) in ("number", "n"):
        numbers_the_rows = filled == list(range(1, len(filled) + 1))
        return not numbers_the_rows and any(is_number(cell) and cell != 1 for cell in filled)
    return _says_count(header) and any(cell != 1 for cell in filled)


def _says_count(header: Any) -> bool:
    """`Aantal ramen`, `Number of doors`."""
    words = _words(_BRACKETS.sub(" ", str(header)[:_LONGEST_HEADER]))
    return not _COUNT_KEYS.isdisjoint(words) or words[:2] in (["number", "of"], ["no", "of"])


def _words(text: str) -> list[str]:
    return [key for word in re.split(r"[\s\-=:,]+", text) if (key := normalise(word))]


class Headers:
    """The columns of one kind of table, and the ways in which a header may name them."""

    def __init__(self, columns: Sequence[Column]) -> None:
        self.columns = columns
        # A workbook repeats the same few headers in every call.
        self._parsed = lru_cache(maxsize=4096)(self._parse)
        self._near_misses = lru_cache(maxsize=4096)(self._resembled)

    @cached_property
    def _by_key(self) -> dict[str, Column]:
        keys = {normalise(name): column for column in self.columns for name in column.spellings}
        if "count" in keys:
            keys = dict.fromkeys(_COUNT_KEYS, keys["count"]) | keys
        return keys | {normalise(column.name): column for column in self.columns}

    def heading(self, cell: Any) -> Heading | None:
        if not isinstance(cell, str) or len(cell) > _LONGEST_HEADER:
            return None
        return self._parsed(cell)

    def _named(self, text: str) -> Column | None:
        """The column of `Dikte`, `lambda-waarde` or `Épaisseur d`."""
        if column := self._by_key.get(normalise(text)):
            return column
        words = [word for word in _words(text) if not _FILLERS.fullmatch(word)]
        for cut in range(len(words), 0, -1):
            column = self._by_key.get("".join(words[:cut]))
            if column and (cut == len(words) or self._by_key.get("".join(words[cut:])) is column):
                return column
        return None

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
            found = [heading.column for cell in row if (heading := self.heading(cell))]
            if any(is_number(cell) for cell in row):
                if most > 1:
                    break
                seen_numbers = True
            elif len(found) > max(most, int(seen_numbers)) and not all(
                isinstance(column.kind, FreeText) for column in found
            ):
                best, most = index, len(found)
        return best

    def read(self, rows: Sequence[Cells], index: int) -> tuple[Cells, list[Heading | None], int]:
        """The header at `index` joined with its other lines, its headings, and where it ends."""
        header, end = list(rows[index]), index + 1
        while end < len(rows) and self._continues(header, rows[end]):
            end += 1
        below = rows[index + 1 : end]
        above = list(takewhile(lambda row: not any(map(is_number, row)), reversed(rows[:index])))
        for i, cell in enumerate(header if below or above else ()):
            if self.heading(cell) is None:
                # A cell that is merged downwards keeps its text in its top row.
                others = [line[i] for line in (*below, *(above if is_blank(cell) else ()))]
                named = (c for c in others if self.heading(c) or _says_count(c))
                header[i] = next(named, cell)
        headings = self._headings(header, rows[end:])
        for line in (rows[index], *below, *above[:1]) if below or above else ():
            headings = [h and self._with_unit(h, c) for h, c in zip(headings, line, strict=True)]
        return header, headings, end

    def _headings(self, header: Cells, rows: Sequence[Cells]) -> list[Heading | None]:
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
                overlap = any(not is_blank(row[i]) and not is_blank(row[j]) for row in rows)
                if overlap or pair != {"i", "e"}:
                    raise DRTError(
                        "Columns {first!r} and {second!r} both mean {name}; keep one.",
                        first=header[j],
                        second=cell,
                        name=heading.column.name,
                    )
            seen[heading.column].append(i)
        return headings

    @staticmethod
    def _gives_way(heading: Heading, seen: Container[Column], every: list[Heading | None]) -> bool:
        """`Description` after `Paroi` is a remark, and `T [°C]` beside `d` is no thickness."""
        if heading.fault:
            return any(h and h.column is heading.column and not h.fault for h in every)
        return heading.column in seen and (heading.column.lenient or heading.column.name == "name")

    def _resembled(self, header: str) -> list[str]:
        name = _BRACKETS.sub("", header)
        if self.heading(header) or _HARMLESS.fullmatch(normalise(name)) or _PRODUCT.search(name):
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
        return "" if words and all(map(_FILLERS.fullmatch, words)) else None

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
