"""Reading the rows under a header: data, and all that people put between them."""

import re
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from drtcalc.inputs import totals
from drtcalc.inputs.cells import is_blank, is_error, is_nothing, plain
from drtcalc.inputs.headers import Cells, Headers, is_number
from drtcalc.inputs.kinds import FreeText, Number
from drtcalc.inputs.plan import Plan, Reader
from drtcalc.inputs.rows import Row, Table, Unused
from drtcalc.messages import DRTError, note
from drtcalc.vocabulary import matches, means

_FLOAT = frozenset([float])
_FOOTNOTE = re.compile(r"\*|\(\d\)")
# A total that says so may have been rounded; one that does not must be the very sum.
_ROUNDED, _EXACT = 1e-3, 1e-6


def _is_words(cell: Any) -> bool:
    return isinstance(cell, str) and not (is_blank(cell) or is_error(cell) or _is_figure(cell))


def _is_figure(cell: Any) -> bool:
    """A number, but not a name that starts with one ("2 x plasterboard")."""
    return is_number(cell) and not (isinstance(cell, str) and re.search(r"[^\W\d_]{4}", cell))


def _is_idle(title: str) -> bool:
    """What a row without values may say and mean nothing: a remark, a spare line of a form."""
    if title in ("", "0") or _FOOTNOTE.match(title):
        return True
    opening, colon, _ = title.partition(":")
    return bool(colon and means(opening, "remark")) or matches(title, r"{layer}\d+")


@lru_cache(maxsize=4096)
def _names_a_result(title: str, results: str) -> bool:
    """`U`, `U = 1/R_T`, `U [W/m²K]`."""
    bare = re.split(r"(?<=.)[=\[(]", title)[0]
    return bool(results) and (matches(title, results) or matches(bare, results))


@lru_cache(maxsize=4096)
def _ordinary_title(cell: str, results: str) -> str:
    """The name in a cell, if nothing in it could make its row anything but data; else ""."""
    title = "" if is_blank(cell) or is_error(cell) else cell.strip()
    is_total = totals.says_total(title) or totals.mentions_total(title)
    return "" if is_total or _is_idle(title) or _names_a_result(title, results) else title


class Rules(NamedTuple):
    """What `TableOf` was told about its rows."""

    headers: Headers
    label: str  # the column that names the rows
    adds_up: str  # the column that a total adds up
    results: str
    sections: bool


class RowReader:
    """Reads the rows under one header, leaving out totals, headings, remarks and spare rows."""

    # The sums and this count cover the rows that `_catch_up` has seen.
    fullest = 0
    sums: tuple[totals.RunningSum, ...] = ()

    def __init__(self, rules: Rules, plan: Plan, rows: list[Cells]) -> None:
        self.rules, self.plan, self.rows, self.label = rules, plan, rows, plan.label
        self.table = Table()
        self.kept: list[Cells] = []
        self.all_named = True
        if plan.others:
            self._look_at_other_columns()

    def _look_at_other_columns(self) -> None:
        """Names under a header that we do not know, or under none, still name the rows."""
        plan, describes_names = self.plan, self.rules.headers.describes_names
        if self.label is None:
            words = {i: sum(_is_words(cells[i]) for cells in self.rows) for i in plan.others}
            self.label = max(
                (i for i in plan.others if words[i]),
                key=lambda i: (i in plan.leading, words[i], describes_names(plan.header[i]), -i),
                default=None,
            )
        for i in plan.others:
            if is_blank(header := plan.header[i]):
                continue
            if i == self.label:
                note("Column {header!r} gives the names of the rows.", header=header)
            else:
                note("Column {header!r} is not used in the calculation.", header=header)

    def read(self, numbers: list[int]) -> Table:
        plan, table, label, results = self.plan, self.table, self.label, self.rules.results
        skipped: list[Row] = []
        section = ""
        headings = self._headings() if self.rules.sections else ()
        # Without other columns before it, an ordinary name shows that a row is data.
        goes_by_name = label is not None and label == plan.label and not plan.leading
        for index, cells in enumerate(self.rows):
            number = numbers[index]
            name = cells[label] if goes_by_name else None  # type: ignore[index]
            if type(name) is str and (title := _ordinary_title(name, results)):
                row, readers = Row(number, title), plan.values
                row[self.rules.label] = title
            elif (
                not plan.others
                and label is None
                and _FLOAT.issuperset(map(type, cells))
                and any(cells)
            ):
                row, readers = Row(number), plan.values  # nor is a full row of numbers a total
            else:
                row, readers = Row(number, self._title(cells)), plan.readers
                if self._is_bare(cells) and _is_idle(row.title):
                    continue
                if self._is_total(row, cells):
                    note("{place} is a total or a result, and was skipped.", place=row.place)
                    skipped.append(row)
                    self._compare_with_counts(row, cells)
                    continue
            if index in headings:
                note("{place} has no values, and was taken as a heading.", place=row.place)
                section = row.title if self._amount(cells) is None else section
                continue
            self._fill(row, cells, readers)
            if row:
                row.section = section
                table.append(row)
                self.kept.append(cells)
                if not row.title:
                    self.all_named = False
        table.totals, table.captions = skipped, plan.captions
        table.units, table.columns = plan.units, plan.columns
        if plan.others:
            table.unused = [self._unused(i) for i in plan.others]
        return table

    def _unused(self, i: int) -> Unused:
        header = "" if is_blank(self.plan.header[i]) else str(self.plan.header[i])
        is_beside_names = i in self.plan.leading and i != self.label
        return Unused(header, [cells[i] for cells in self.kept], is_beside_names)

    def _is_bare(self, cells: Cells) -> bool:
        return all(is_nothing(cells[i]) for i in self.plan.telling)

    @cached_property
    def _last(self) -> Cells | None:
        return next((cells for cells in reversed(self.rows) if not self._is_bare(cells)), None)

    def _compare_with_counts(self, total: Row, cells: Cells) -> None:
        plain_sum, counted_sum = self._catch_up()
        amount = self._amount(cells)
        is_plain_sum = amount and plain_sum.ends_with(amount, 1, _ROUNDED)
        if amount and is_plain_sum and not counted_sum.ends_with(amount, 1, _ROUNDED):
            note(
                "{place} adds up {name} without the counts. Check that each {name} is that of one.",
                place=total.place,
                name=self.rules.adds_up,
            )

    def _headings(self) -> set[int]:
        """The rows that head a section. A name alone may as well be a forgotten element, so it
        counts only with data right under it, in a table that is in sections from its first row.
        """
        own = [i for i in self.plan.others if i not in self.plan.leading]
        found: set[int] = set()
        for index, (cells, below) in enumerate(pairwise(self.rows)):
            if not self._is_bare(cells):
                if not found:
                    break
            elif not (
                self._is_bare(below)
                or totals.mentions_total(self._title(below))
                or any(is_number(cells[i]) and not is_nothing(cells[i]) for i in own)
                or _is_idle(self._title(cells))
            ):
                found.add(index)
        return found if len(found) > 1 else set()

    def _fill(self, row: Row, cells: Cells, readers: list[Reader]) -> None:
        try:
            for position, name, low, high, times, by, column, unit in readers:
                cell = cells[position]
                if cell is None:
                    continue
                if (type(cell) is float or type(cell) is int) and low <= cell <= high:
                    row[name] = cell * times / by
                elif column.zero_is_blank and is_nothing(cell):
                    continue
                elif (value := column.kind.read(cell, name, unit)) is not None:
                    row[name] = value
        except DRTError as error:
            if sum(self.rules.headers.heading(cells[i]) == h for i, h in self.plan.known) > 1:
                raise row.refuse("This is a second header; select one table.") from None
            raise error.at(row.place) from None
        label = self.label
        if (
            label != self.plan.label
            and label is not None
            and self.rules.label
            and _is_words(cells[label])
        ):
            row[self.rules.label] = row.title

    def _catch_up(self) -> tuple[totals.RunningSum, ...]:
        """The sums without and with the counts. Most tables have no total, and need neither."""
        plain_sum, counted_sum = self.sums = self.sums or (totals.RunningSum(), totals.RunningSum())
        start = len(plain_sum)
        for row, cells in zip(self.table[start:], self.kept[start:], strict=True):
            self.fullest = max(self.fullest, self._filled(cells))
            amount = row.get(self.rules.adds_up, 0.0)
            plain_sum.add(amount)
            counted_sum.add(amount * row.get("count", 1))
        return self.sums

    def _title(self, cells: Cells) -> str:
        """The row's name. A merged cell leaves it in a column further left."""
        if self.label is not None and not is_blank(cells[self.label]):
            return FreeText().convert(plain(cells[self.label]), "", "")
        spare = (*self.plan.others, *self.plan.numeric)
        return next((cells[i].strip() for i in sorted(spare) if _is_words(cells[i])), "")

    def _filled(self, cells: Cells) -> int:
        return sum(is_number(cells[position]) for position in self.plan.numeric)

    def _is_total(self, row: Row, cells: Cells) -> bool:
        title = row.title
        if not title:
            # A row without a name that lacks a value, and adds up the others.
            if not (self.all_named or cells is self._last):
                return False
            self._catch_up()
            if self._filled(cells) >= self.fullest:
                return False
            if self.all_named:
                return self._adds_up(cells, 2, _EXACT)
            return self._filled(cells) > 1 and self._adds_up(cells, max(2, len(self.kept)), _EXACT)
        if totals.says_total(title):
            return True
        if _names_a_result(title, self.rules.results):
            if not self._amount(cells) or self._filled(cells) < 2 or self._adds_up(cells):
                return True
        elif not totals.mentions_total(title):
            beside = (cells[i] for i in self.plan.leading if isinstance(cells[i], str))
            return any(map(totals.opens_with_total, beside)) and self._adds_up(cells)
        if self._adds_up(cells) or not self._filled(cells):
            return True
        if self._amount(cells) is None and totals.opens_with_total(title):
            return True
        is_own_name = self.label is not None and not is_blank(cells[self.label])
        if not is_own_name and self._filled(cells) >= self.fullest:
            return False  # the word stands in a remark
        raise row.refuse(
            "This row is named like a total, but is not the sum of the rows above it. "
            "Rename it, or leave it out."
        )

    def _amount(self, cells: Cells) -> float | None:
        """The row's value in the column that a total adds up."""
        for position, (column, unit, *_) in self.plan.known:
            is_amount = column.name == self.rules.adds_up and is_number(cells[position])
            if is_amount and isinstance(column.kind, Number):
                return column.kind.number(cells[position], column.name, unit)
        return None

    def _adds_up(self, cells: Cells, at_least: int = 1, tolerance: float = _ROUNDED) -> bool:
        sums, total = self._catch_up(), self._amount(cells)
        return total is not None and any(
            each.ends_with(total, at_least, tolerance) for each in sums
        )
