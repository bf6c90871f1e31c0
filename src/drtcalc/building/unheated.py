"""Adjacent unheated spaces above the ground: §14."""

from typing import Annotated

from drtcalc import tables
from drtcalc.building.elements import Elements, lies_on_the_ground, may_lie_on_the_ground, read
from drtcalc.building.heat_transfer import transfer
from drtcalc.building.surroundings import Element
from drtcalc.catalog import function, step
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Volume
from drtcalc.messages import DRTError, Text, doubt, note

Airtightness = Annotated[str, Keyword.from_table("6")]

_RHO_C = 0.34  # Wh/(m³·K), Eq. 39


@function("building", unit="1/h")
def n_ue(airtightness: Airtightness) -> float:
    """Conventional air change rate of an adjacent unheated space.

    Clause: DRT §14, table 6

    Args:
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky).

    >>> n_ue(4)
    3.0
    """
    return step(
        "§14", "n_ue", Text("table 6"), float(tables.load("6").row(airtightness)["n_ue"]), "1/h"
    )


@function("building", unit="W/K")
def H_V_ue(V_u: Volume, airtightness: Airtightness) -> float:
    """Heat transfer by ventilation from an unheated space to the outdoors.

    Clause: DRT §14, Eq. 39, 40, table 6

    Args:
        V_u: Volume of the unheated space.
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky).

    >>> round(H_V_ue(50, 3), 2)  # 0.34 × 1 × 50
    17.0
    """
    n = n_ue(airtightness)
    V_ue = step("Eq. 40", "V_ue", "{n_ue} × {V_u}", n * V_u, "m³/h", n_ue=n, V_u=V_u)
    return step("Eq. 39", "H_V,ue", "{ρc} × {V_ue}", _RHO_C * V_ue, "W/K", ρc=_RHO_C, V_ue=V_ue)


@function("building", unit="W/K")
def H_T_iu(inner: Elements) -> float:
    """Heat transfer from the heated to an unheated space: the sum of U·A, before b.

    Clause: DRT §14, Eq. 96

    Args:
        inner: Table of the elements between the heated and the unheated space.

    >>> H_T_iu([["A", "U"], [20, 0.25], [2, 2]])
    9.0
    """
    elements = read(inner)
    for element in elements:
        if element.row["faces"] not in (None, "unheated", "heated"):
            raise element.row.refuse(
                "Select only the elements between the heated and the unheated space."
            )
        if lies_on_the_ground(element):
            doubt(
                "{place} seems to touch the ground, not the unheated space. Leave it out, or "
                'write "unheated" in a column faces.',
                place=element.row.place,
            )
    # Seen from the unheated space they face "heated"; among others, that means a party wall.
    heated = [element for element in elements if element.faces == "heated"]
    if 0 < len(heated) < len(elements):
        raise DRTError("Select only the elements between the heated and the unheated space.")
    return transfer("Eq. 96", "H_T,iu", [element._replace(b=1.0) for element in elements])


@function("building", unit="W/K")
def H_T_ue(outer: Elements) -> float:
    """Heat transfer by transmission from an unheated space to the outdoors.

    Elements that face the ground do not count.

    Clause: DRT §14, Eq. 97

    Args:
        outer: Table of the elements between the unheated space and the outdoors.

    >>> H_T_ue([["A", "U", "faces"], [30, 2, "outside"], [18, 0.7, "ground"]])
    60.0
    """
    exposed = [element._replace(b=1.0) for element in read(outer) if _is_exposed(element)]
    return transfer("Eq. 97", "H_T,ue", exposed)


def _is_exposed(element: Element) -> bool:
    place = element.row.place
    if lies_on_the_ground(element):
        note("{place} touches the ground, and is left out of Eq. 97.", place=place)
        return False
    if element.faces != "heated" and may_lie_on_the_ground(element.row):
        doubt(
            "{place} was counted, but Eq. 97 leaves out what touches the ground. Say what it "
            "faces, in a column faces.",
            place=place,
        )
    return element.faces != "heated"


@function("building")
def b_unheated(
    H_iu: Annotated[float, Number("W/K", above=0, high=1e7)],
    H_T_ue: Annotated[float, Number("W/K", 0, 1e7)],
    V_u: Volume,
    airtightness: Airtightness,
) -> float:
    """Temperature reduction factor of an adjacent unheated space.

    For cellars and crawl spaces, see b_default and b_detailed.

    Clause: DRT §14, §16.1, Eq. 37-40, table 6, table 8

    Args:
        H_iu: Sum of U·A between the heated and the unheated space.
        H_T_ue: Sum of U·A between the unheated space and the outdoors, without the ground.
        V_u: Volume of the unheated space.
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky).

    >>> round(b_unheated(20, 63, 50, 3), 4)  # 80 / (20 + 80)
    0.8
    """
    H_V = H_V_ue(V_u, airtightness)
    H_ue = H_T_ue + H_V
    step("Eq. 38", "H_ue", "{H_T_ue} + {H_V_ue}", H_ue, "W/K", H_T_ue=H_T_ue, H_V_ue=H_V)
    b = H_ue / (H_iu + H_ue)
    return step("Eq. 37", "b", "{H_ue} / ({H_iu} + {H_ue})", b, "", H_iu=H_iu, H_ue=H_ue)


@function("building")
def b_unheated_elements(
    inner: Elements, outer: Elements, V_u: Volume, airtightness: Airtightness
) -> float:
    """Temperature reduction factor of an adjacent unheated space, from two tables of elements.

    Clause: DRT §14, Eq. 37-40, 96, 97, table 6

    Args:
        inner: Table of the elements between the heated and the unheated space.
        outer: Table of the elements between the unheated space and the outdoors.
        V_u: Volume of the unheated space.
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky).

    >>> round(b_unheated_elements([["A", "U"], [40, 0.5]], [["A", "U"], [21, 3]], 50, 3), 4)
    0.8
    """
    return b_unheated(H_T_iu(inner), H_T_ue(outer), V_u, airtightness)


@function("building", unit="W/K")
def H_unheated(inner: Elements, outer: Elements, V_u: Volume, airtightness: Airtightness) -> float:
    """Heat transfer through one adjacent unheated space, without the nodes.

    Clause: DRT §14, Eq. 36-40, 96, 97, table 6

    Args:
        inner: Table of the elements between the heated and the unheated space.
        outer: Table of the elements between the unheated space and the outdoors.
        V_u: Volume of the unheated space.
        airtightness: Type of table 6, from 1 (airtight) to 5 (very leaky).

    >>> round(H_unheated([["A", "U"], [40, 0.5]], [["A", "U"], [21, 3]], 50, 3), 2)  # 20 × 0.8
    16.0
    """
    H_iu = H_T_iu(inner)
    b = b_unheated(H_iu, H_T_ue(outer), V_u, airtightness)
    return step("Eq. 36", "H_U,constructions", "{H_iu} × {b}", H_iu * b, "W/K", H_iu=H_iu, b=b)
