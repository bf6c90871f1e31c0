"""Heat transfer coefficients of a building, and its heat loss area: §12 to §16."""

from math import fsum
from typing import Annotated

from drtcalc.building.elements import Elements, check_section, loss_area
from drtcalc.building.keywords import KIND
from drtcalc.building.surroundings import IN_THE_GROUND, Element
from drtcalc.catalog import function, step
from drtcalc.inputs import Number
from drtcalc.messages import DRTError

Junctions = Annotated[float, Number("W/K", -1e7, 1e7)]


def loss(clause: str, element: Element) -> float:
    b, U, A = element.b, element.U, element.A
    return step(clause, element.label, "{b} × {U} × {A}", b * U * A, "W/K", b=b, U=U, A=A)


def transfer(clause: str, symbol: str, elements: list[Element]) -> float:
    H = fsum(loss(clause, element) for element in elements)
    return step(clause, symbol, "Σ b × U × A", H, "W/K")


def _with_junctions(clause: str, symbol: str, H: float, junctions: float) -> float:
    formula = "{H_constructions} + {H_junctions}"
    total = H + junctions
    return step(clause, symbol, formula, total, "W/K", H_constructions=H, H_junctions=junctions)


@function("building", unit="W/K")
def H_constructions(elements: Elements) -> float:
    """Heat transfer through all elements, without the nodes: the sum of b·U·A.

    Party walls (faces "heated") do not count.

    Clause: DRT §13-§16, Eq. 34, 36, 42, 45, 48

    Args:
        elements: Table of elements, with its header row.

    >>> H_constructions([["A", "U", "b"], [100, 0.25, 1], [50, 0.5, 0.8]])
    45.0
    """
    return transfer("Eq. 48", "H_constructions", loss_area(elements))


@function("building", unit="m²")
def A_T(elements: Elements) -> float:
    """Heat loss area: the sum of the areas, without party walls.

    Areas take outside dimensions; a curved element takes its developed area.

    Clause: DRT §12.2.2, §17.1

    Args:
        elements: Table of elements, with its header row.

    >>> A_T([["A", "U", "faces"], [100, 0.25, "outside"], [60, 0.6, "heated"]])
    100.0
    """
    areas = [step("§12.2.2", e.label, "A", e.A, "m²") for e in loss_area(elements)]
    return step("§17.1", "A_T", "Σ A", fsum(areas), "m²")


@function("building", unit="W/K")
def H_T(elements: Elements, junctions: Junctions) -> float:
    """Total heat transfer coefficient by transmission.

    Clause: DRT §12.1, §16, Eq. 33, 48

    Args:
        elements: Table of elements, with its header row.
        junctions: Heat transfer through the nodes: the result of H_junctions.

    >>> H_T([["A", "U"], [100, 0.25], [20, 1.5]], 5)
    60.0
    """
    H = H_constructions(elements)
    if H + junctions <= 0:
        raise DRTError(
            "junctions = {junctions} W/K cancels all the loss through the elements, {H} W/K.",
            junctions=junctions,
            H=H,
        )
    return _with_junctions("Eq. 48", "H_T", H, junctions)


def _path(element: Element) -> str | None:
    """What it faces; all that a floor of the kind "other floor" can face belongs to H_g."""
    check_section(element.row, ("unheated", *IN_THE_GROUND))
    return element.faces or ("ground" if KIND.find(element.row["kind"]) == "other floor" else None)


def _facing(elements: Elements, *faces: str) -> list[Element]:
    found = loss_area(elements)
    for element in found:
        if _path(element) is None and faces != ("outside",):
            raise element.row.refuse("Say what this element faces, in a column faces.")
    return [element for element in found if _path(element) in faces]


@function("building", unit="W/K")
def H_D(elements: Elements, junctions: Junctions = 0.0) -> float:
    """Heat transfer directly to the outdoors.

    Clause: DRT §13, Eq. 34

    Args:
        elements: Table of elements, with its header row.
        junctions: Heat transfer through the nodes of these elements alone.

    >>> H_D([["A", "U", "faces"], [100, 0.25, "outside"], [80, 0.2, "ground"]])
    25.0
    """
    H = transfer("Eq. 34", "H_D,constructions", _facing(elements, "outside"))
    return _with_junctions("Eq. 34", "H_D", H, junctions)


@function("building", unit="W/K")
def H_g(elements: Elements, junctions: Junctions = 0.0) -> float:
    """Heat transfer through the ground, unheated cellars and crawl spaces.

    Clause: DRT §15, Eq. 41, 42, 45

    Args:
        elements: Table of elements, with its header row.
        junctions: Heat transfer through the nodes of these elements alone.

    >>> H_g([["A", "U", "faces"], [100, 0.25, "outside"], [80, 0.2, "ground"]])
    16.0
    """
    H = transfer("Eq. 42, 45", "H_g,constructions", _facing(elements, *IN_THE_GROUND))
    return _with_junctions("Eq. 41", "H_g", H, junctions)


@function("building", unit="W/K")
def H_U(elements: Elements, junctions: Junctions = 0.0) -> float:
    """Heat transfer through adjacent unheated spaces.

    Clause: DRT §14, Eq. 35, 36

    Args:
        elements: Table of elements, with its header row.
        junctions: Heat transfer through the nodes of these elements alone.

    >>> H_U([["A", "U", "b", "faces"], [100, 0.25, 1, "outside"], [20, 0.5, 0.8, "unheated"]])
    8.0
    """
    H = transfer("Eq. 36", "H_U,constructions", _facing(elements, "unheated"))
    return _with_junctions("Eq. 35", "H_U", H, junctions)
