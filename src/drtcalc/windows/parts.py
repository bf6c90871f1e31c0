"""A window or curtain wall as a table of areas and edges."""

from math import fsum

from drtcalc.catalog import function, step
from drtcalc.inputs import Row, Table
from drtcalc.messages import DRTError, is_recording
from drtcalc.windows.part_table import Parts, raise_doubts, total
from drtcalc.windows.quantities import U_UNIT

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
    A = step(clause, "A", "Σ A", total(parts, "A"), "m²")
    if A == 0:
        raise DRTError("The areas add up to 0 m².")
    if (l := total(parts, "l")) > _MOST_EDGE_PER_AREA * A:
        raise DRTError(
            "The edges add up to {l} m, on an area of {A} m². Are they in mm or cm?", l=l, A=A
        )
    H = step(clause, "H", "Σ A × U + Σ l × Ψ", fsum(losses), "W/K")
    if H <= 0:
        raise DRTError("The negative Ψ values outweigh all the other losses.")
    if is_recording():
        raise_doubts(parts, is_curtain_wall=quantity == "U_cw")
    return step(clause, quantity, "{H} / {A}", H / A, U_UNIT, H=H, A=A)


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
