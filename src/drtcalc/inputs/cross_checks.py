"""Checks on a whole table of areas or lengths, against what its other rows and columns reveal."""

import math
from collections.abc import Sequence
from itertools import accumulate, combinations
from typing import Any

from drtcalc.inputs.rows import Row, Table

_ROUNDING_OF_U = 0.0051
_MOST_COLUMNS = 12  # that are tried in pairs


def numbers_in(cells: Sequence[Any]) -> list[float]:
    """0 for a cell that holds none."""
    return [float(c) if type(c) in (int, float) and abs(c) < 1e15 else 0.0 for c in cells]


def check_counts(table: Table, size: str, coefficient: str) -> None:
    """The sheet's own columns can show that a size is that of all the copies together."""
    counts = [row.get("count", 1) for row in table]
    counted = [i for i, row in enumerate(table) if counts[i] > 1 and row[size]]
    if not counted or not table.unused:
        return
    sizes = [row.get(size, 0) for row in table]
    losses = [A * row.get(coefficient, 0) for A, row in zip(sizes, table, strict=True)]
    columns = [values for c in table.unused if any(values := numbers_in(c.cells))][:_MOST_COLUMNS]
    products = [[x * y for x, y in zip(*pair, strict=True)] for pair in combinations(columns, 2)]

    def found(candidates: list[list[float]], wanted: list[float], power: int) -> bool:
        """Whether one of them is wanted × count^power, in every counted row."""
        return any(
            all(_near(values[i], wanted[i] * counts[i] ** power) for i in counted)
            for values in candidates
        )

    if found(columns, sizes, 1) or found(columns, losses, 1) or found(products, sizes, 0):
        return
    # One cell can match by chance: a width of 1 m, beside two windows of 2 m².
    single = next((i for i, count in enumerate(counts) if count == 1 and sizes[i]), None)
    unit_sizes = [c for c in columns if single is not None and _near(c[single], sizes[single])]
    if found(columns, losses, 0) or found(products + unit_sizes, sizes, -1):
        raise table[counted[0]].refuse(
            "The other columns show that {name} is already that of all {count} together. Give "
            "{name} for one, or leave the count out.",
            name=size,
            count=counts[counted[0]],
        )


def _near(value: float, wanted: float) -> bool:
    return value != 0 and math.isclose(value, wanted, rel_tol=0.005)


def check_hidden_totals(table: Table) -> None:
    """A row with the area and the mean U of the rows above or below would count them twice."""
    fewest = 2 if any(row.title for row in table) else 3  # bare, round numbers match more easily
    for rows in (table, *table.blocks()):
        areas = [row.get("A", 0) * row.get("count", 1) for row in rows]
        A = list(accumulate(areas))
        H = list(accumulate(a * row.get("U", 0) for a, row in zip(areas, rows, strict=True)))
        for i in range(fewest, len(rows)):
            if _is_mean(rows[i], A[i - 1], H[i - 1]):
                _refuse_total(rows[i], rows[:i])
            if areas[i] and _is_mean(rows[0], A[i] - A[0], H[i] - H[0]):
                _refuse_total(rows[0], rows[1 : i + 1])


def _is_mean(row: Row, A: float, H: float) -> bool:
    is_sum = A > 0 and math.isclose(row.get("A", 0), A, rel_tol=1e-4)
    return is_sum and "U" in row and abs(row["U"] - H / A) < _ROUNDING_OF_U


def _refuse_total(total: Row, others: list[Row]) -> None:
    # Among elements with one U, such as windows, a match of the areas is no more than chance.
    if all(row["U"] != total["U"] for row in others):
        raise total.refuse(
            "This row has the area and the mean U of the rows beside it. If it is their total, "
            "leave it out; if not, move it."
        )
