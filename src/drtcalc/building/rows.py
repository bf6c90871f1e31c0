"""What the tables of elements and of nodes share: names, counts and reduction factors."""

import re

from drtcalc.inputs import Column, Number, Row, Table, totals
from drtcalc.inputs.cross_checks import numbers_in
from drtcalc.inputs.quantities import COUNT
from drtcalc.messages import DRTError, note
from drtcalc.vocabulary import means, mentions

FACTOR = Number("", 0, 1)
_QUANTITY = re.compile(r"U|.*\b(m|m²|m2|W)\b")  # a U-value, or anything with a unit

NAMES = (
    "name | nom | naam | description | désignation | dénomination | libellé | omschrijving"
    " | benaming | beschrijving"
)
COUNT_COLUMN = Column(
    "count | nombre | aantal | pieces | pièces | pcs | pces | nbr | qte | aant | hoeveelheid"
    " | stk | multiplier | multiplicateur | number of elements | number of windows"
    " | number of items | nombre de fenêtres | aantal ramen | aantal vensters",
    COUNT,
)
# Either a count or something else: the row's number, or the n that shares a node.
N_COLUMN = Column("n | n | n | number", COUNT)
B_COLUMN = Column(
    "b | b | b | b_u | b_i | factor b | facteur b | b factor | reduction factor"
    " | temperature reduction factor | facteur de réduction"
    " | facteur de réduction de température | réduction"
    " | coefficient de réduction | reductiefactor | temperatuurreductiefactor | reductie | b_j",
    FACTOR,
)


def name_by_kind(table: Table) -> None:
    """Where a row has no name, its kind serves as one, and may show it to be a total."""
    for row in [row for row in table if not row.title and row["kind"]]:
        row.title = row["kind"]
        if totals.says_total(row.title):
            note("{place} is a total or a result, and was skipped.", place=row.place)
            table[:] = [other for other in table if other is not row]
        elif totals.mentions_total(row.title):
            raise row.refuse("This row is named like a total. Rename it, or leave it out.")


def is_filled(row: Row, essentials: tuple[str, ...]) -> bool:
    """A spare row of a form, with defaults but no name and none of these, holds nothing."""
    return bool(row.title) or any(row[column] for column in essentials)


def check_factors(table: Table) -> None:
    """A column of 1, 2/3 and 1/3 is a weighting, whatever an older workbook calls it."""
    for column in table.unused if "b" not in table.columns else ():
        values = set(numbers_in(column.cells)) - {0}
        is_named = mentions(column.header, "weighting") or means(column.header, "weighting")
        is_factor = len(values) > 1 and max(values) == 1 and not _QUANTITY.match(column.header)
        if values and 0 < min(values) < 1 and (is_named or is_factor):
            raise column.seems_to_give("b")


def unclear_n() -> DRTError:
    return DRTError(
        'A column headed "n" or "number" is ambiguous here. Call it "count" if it counts, and '
        "otherwise by what it holds."
    )


def count_of(row: Row) -> float:
    if "count" in row and row.get("n", row["count"]) != row["count"]:
        raise unclear_n()
    return float(row.get("count", row.get("n", 1)))
