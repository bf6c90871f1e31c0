"""A window or curtain wall as a table of areas and edges."""

import re
from math import fsum
from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.inputs import Column, FreeText, Number, Row, Table, TableOf, normalise
from drtcalc.inputs.cross_checks import check_counts, numbers_in
from drtcalc.inputs.quantities import COUNT
from drtcalc.messages import DRTError
from drtcalc.windows.quantities import IN_SQUARE_METRES, PSI_UNIT, U_UNIT

_PSI = re.compile(r"psi|w/mk|^y$")
_SPACER = re.compile(r"spacer|intercalaire|espaceur|afstandhouder|psi")
_LOWEST_U = 0.2  # W/(m²·K), above any Ψ of a spacer


def _review(table: Table) -> None:
    """The edges must not go missing, or pass for areas."""
    check_counts(table, "A", "U")
    for column in table.unused if "psi" not in table.columns else ():
        if _PSI.search(normalise(column.header)) and any(numbers_in(column.cells)):
            raise column.seems_to_give("psi")
    for row in table:
        if row["U"] and row["U"] < _LOWEST_U and _SPACER.search(normalise(row.title)):
            raise row.refuse("An edge takes l and psi, in columns of their own, not A and U.")


PARTS = TableOf(
    Column(
        "name | nom | naam | part | component | composant | onderdeel | element | description"
        " | omschrijving | désignation",
        FreeText(),
    ),
    Column(
        "A | surface | oppervlakte | area | aire | opp | oppervlak",
        Number("m²", 0, 5000, hint=IN_SQUARE_METRES),
    ),
    Column("U | U | U", Number(U_UNIT, 0, 30)),
    Column(
        "l | longueur | lengte | length | perimeter | périmètre | omtrek | l_g",
        Number("m", 0, 20_000),
    ),
    # Wider than a glazing edge: Ψ_TJ of Eq. 29 holds the whole mullion, and can be negative.
    Column("psi | psi | psi | psi_g", Number(PSI_UNIT, -0.5, 2)),
    Column("count | nombre | aantal", COUNT),
    results="u(w|d|cw|window|fenetre|venster|raam|door|porte|deur)?",
    sections=True,
    review=_review,
)
Parts = Annotated[Table, PARTS]

# Edges of more than this many metres for each m² would lie under 4 cm apart.
_MOST_EDGE_PER_AREA = 50


@function("windows", unit=U_UNIT)
def Uw_parts(parts: Parts) -> float:
    """U-value of a window or door, from a table of its areas and edges.

    Give each glazing, frame, panel or grille a row with A and U, and each edge l and psi, in the
    same row or its own. count multiplies the whole row.

    Clause: DRT §8.3, Eq. 19

    Args:
        parts: Table of the components, with its header.

    >>> window = [["A", "U", "l", "psi"], [1.0674, 1.4, 4.152, 0.07], [0.6126, 2.18, 0, 0]]
    >>> round(Uw_parts(window), 2)
    1.86
    """
    return U_of_parts(parts, "Eq. 19", "U_w")


def U_of_parts(parts: Table, clause: str, quantity: str) -> float:
    """(Σ A·U + Σ l·Ψ) / Σ A."""
    losses = [
        _loss(row, size, coefficient, clause)
        for row in parts
        for size, coefficient in (("A", "U"), ("l", "psi"))
    ]
    A = step(clause, "A", "Σ A", _total(parts, "A"), "m²")
    if A == 0:
        raise DRTError("The areas add up to 0 m².")
    if (l := _total(parts, "l")) > _MOST_EDGE_PER_AREA * A:
        raise DRTError(
            "The edges add up to {l} m, on an area of {A} m². Are they in mm or cm?", l=l, A=A
        )
    H = step(clause, "H", "Σ A × U + Σ l × Ψ", fsum(losses), "W/K")
    if H <= 0:
        raise DRTError("The negative Ψ values outweigh all the other losses.")
    return step(clause, quantity, "{H} / {A}", H / A, U_UNIT, H=H, A=A)


def _total(parts: Table, size: str) -> float:
    return fsum(row.get("count", 1) * row.get(size, 0) for row in parts)


def _loss(row: Row, size: str, coefficient: str, clause: str) -> float:
    """count·A·U or count·l·Ψ of one row, in W/K. Half of a pair is never taken for nothing."""
    if size not in row and row[coefficient]:
        raise row.refuse("{given} is given, so {name} is required.", given=coefficient, name=size)
    if not row[size]:
        return 0.0
    if row[coefficient] is None or (coefficient == "U" and row["U"] == 0):
        raise row.refuse("{given} is given, so {name} is required.", given=size, name=coefficient)
    count = row.get("count", 1)
    loss: float = count * row[size] * row[coefficient]
    numbers = {"n": count, size: row[size], coefficient: row[coefficient]}
    formula = "{n} × {A} × {U}" if size == "A" else "{n} × {l} × {psi}"
    return step(clause, row.place, formula, loss, "W/K", **numbers)
