"""A function that returns a table, as an ordinary formula for each cell of its range."""

from collections.abc import Callable, Iterator
from typing import Any

from drtcalc.standalone.calls import Calls, Outcome
from drtcalc.standalone.compiler.terms import ANY, NUMBER, Term, Unmodelled, has_text, term
from drtcalc.standalone.compiler.values import Spread, by_sort, column, taken_apart


class Array:
    """Its rows are single ones, or one for each row of a table. Only the last may be absent."""

    def __init__(self, c: Calls, outcome: Outcome) -> None:
        self._refused = has_text(outcome.refusal)
        value = taken_apart(outcome.value)
        self._rows: list[tuple[Any, list[Any]]] = []  # when there is one, or which; its cells
        for test, row in [(True, r) for r in value] if isinstance(value, list) else value.items:
            if isinstance(row, Spread):
                row = row.rows
                cells = [column(row.table, row.test, _any(c, each)) for each in row.value]
                test = column(row.table, row.test, term("ROW", NUMBER, table=row.table))
            else:
                cells = [_any(c, each) for each in taken_apart(row)]
            self._rows.append((test, cells))
        if any(_of_a_table(test) for test, _ in self._rows[:-1]):
            raise Unmodelled("Rows after those of a table are not modelled.")
        last = self._rows[-1][0]
        self._count = term("filled", NUMBER, last) if _of_a_table(last) else 0

    def __iter__(self) -> Iterator[Any]:
        yield from (self._refused, self._count)
        for test, cells in self._rows:
            yield from (test, *cells)

    def written(
        self, cell: Callable[[Any], str], cells: Callable[[Term], str]
    ) -> Callable[[int, int], str]:
        refused, count = cell(self._refused), cell(self._count)
        rows = [
            [(cells if _of_a_table(t) else cell)(x) for x in (t, *row)] for t, row in self._rows
        ]

        def formula(row: int, position: int) -> str:
            at = min(row, len(rows) - 1)
            test, *found = rows[at]
            if position >= len(found):
                return "NA()"
            value = found[position]
            if _of_a_table(self._rows[at][0]):
                n = row - at + 1
                value, test = f"INDEX({value},MATCH(SMALL({test},{n}),{test},0))", f"{n}<={count}"
            elif row > at:
                return "NA()"
            return f"IF({refused},NA(),IF({test},{value},NA()))"

        return formula


def _of_a_table(value: Any) -> bool:
    return isinstance(value, Term) and value.table is not None


def _any(c: Calls, value: Any) -> Any:
    """A cell that may hold a number or a text."""
    (_, found), *others = reversed(by_sort(value).values())
    found = "" if found is None else c.plain(found)
    for test, each in others:
        found = term("IF", ANY, test, "" if each is None else c.plain(each), found)
    return found
