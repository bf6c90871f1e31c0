"""The mean U-value of several areas."""

import math
from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.inputs import ListOf, Number
from drtcalc.inputs.checked import Checked, slip
from drtcalc.inputs.quantities import AREA, U_VALUE
from drtcalc.messages import DRTError, Text

_SINGLE_GLASS, _TINY_AREA = 6.0, 0.5  # W/(m²·K), rounded up; m²


@function("opaque", unit="W/(m²·K)")
def U_mean(
    areas: Annotated[list[float | None], ListOf(Number(AREA.unit, 0, AREA.high))],
    U_values: Annotated[list[float | None], ListOf(U_VALUE)],
    checked: Checked = False,
) -> float:
    """Area-weighted mean of U-values.

    Clause: DRT §7.4.1

    Args:
        areas: Areas, in a row or column.
        U_values: Their U-values, in the same order.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(U_mean([30, 10], [0.2, 1.0]), 3)  # 16 / 40
    0.4
    """
    if len(areas) != len(U_values):
        raise DRTError("The ranges given for {names} differ in size.", names=["areas", "U_values"])
    pairs = []
    for position, (A, U) in enumerate(zip(areas, U_values, strict=True), 1):
        if A is not None and U is not None:
            pairs.append((A, U))
        elif A or (A is None and U is not None):
            raise DRTError(
                "Element {where} has an area or a U-value, but not both.", where=position
            )
    U = area_weighted(pairs)
    largest = max(A for A, _ in pairs)
    if not checked and largest < U and (U > _SINGLE_GLASS or largest <= _TINY_AREA):
        slip(Text("A = {A} m² and U = {U} W/(m²·K) seem swapped.", A=largest, U=U))
    return U


def area_weighted(pairs: list[tuple[float, float]]) -> float:
    A, AU = math.fsum(A for A, _ in pairs), math.fsum(A * U for A, U in pairs)
    if A == 0:
        raise DRTError("The areas add up to zero.")
    return step("§7.4.1", "U", "{ΣAU} / {ΣA}", AU / A, "W/(m²·K)", ΣAU=AU, ΣA=A)
