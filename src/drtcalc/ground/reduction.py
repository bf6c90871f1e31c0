"""Temperature reduction factors: the simplified methods of §15.2, and table 8."""

from typing import Annotated

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.ground import formulas
from drtcalc.ground.formulas import R_SE, R_SI_FLOOR, U_UNIT
from drtcalc.inputs import Keyword
from drtcalc.inputs.quantities import Flow, Resistance, UValue
from drtcalc.messages import DRTError, Text, note_default, note_reading
from drtcalc.opaque.surfaces import table_1

_SPELLINGS = ("key", "label_fr", "label_nl", "label_en", "aliases")
SPACE = Keyword(
    *(" | ".join(row[column] for column in _SPELLINGS) for row in tables.load("7").rows),
    "@unheated",
)
Space = Annotated[str, SPACE]


def ground_factor(U_eq: float) -> float:
    """The factor a of Eq. 44."""
    return 1 / (U_eq + 1)


@function("ground", unit=U_UNIT, vectorized=True)
def U_slab_simplified(R_f: Resistance) -> float:
    """U of a floor on the ground, by the simplified method: a·U_eq.

    The result holds the factor a: use it with b = 1.

    Clause: DRT §15.2.1, Eq. 43, 44

    Args:
        R_f: Resistance of the floor, from surface to surface.

    >>> round(U_slab_simplified(2.83), 4)  # 1 / (0.17 + 2.83 + 1)
    0.25
    """
    U = 1 / (R_SI_FLOOR + R_f)
    step("Eq. 43", "U_eq", "1 / ({R_si} + {R_f})", U, U_UNIT, R_si=R_SI_FLOOR, R_f=R_f)
    a = step("Eq. 44", "a", "1 / ({U_eq} + 1)", ground_factor(U), "", U_eq=U)
    return step("§15.2.1", "a·U_eq", "{a} × {U_eq}", a * U, U_UNIT, a=a, U_eq=U)


@function("ground", unit=U_UNIT)
def U_eq(R_f: Resistance, flow: Flow = "horizontal") -> float:
    """Equivalent U of a floor, wall or door towards a cellar or crawl space, before b.

    Clause: DRT §15.2.2, Eq. 46

    Args:
        R_f: Resistance of the element, from surface to surface.
        flow: Direction of the heat flow.

    >>> round(U_eq(0.005, "down"), 4)
    2.8986
    """
    R_si, _ = table_1(flow)
    return formulas.plain_U("Eq. 46", "U_eq", R_si, R_f, R_si)


@function("ground")
def b_default(space: Space) -> float:
    """Default temperature reduction factor of an unheated cellar, crawl space or other space.

    A cellar has at least 70 % of its outer walls against the ground. A crawl space is well
    ventilated from one air change an hour (table 6).

    Clause: DRT §15.2.2, §16.1, table 7, table 8

    Args:
        space: Kind of unheated space.

    >>> b_default("cellar without openings")
    0.5
    """
    if space == "unheated":
        note_default("An adjacent unheated space takes b = 1; b_unheated gives a lower value.")
        return step("§16.1", "b", Text("table 8"), 1.0, "")
    return step("§15.2.2", "b_u", Text("table 7"), float(tables.load("7").row(space)["b_u"]), "")


@function("ground", unit=U_UNIT)
def U_cellar_simplified(R_f: Resistance, space: Space, flow: Flow = "horizontal") -> float:
    """U of an element towards a cellar or crawl space, by the simplified method: b·U_eq.

    The result holds the factor b: use it with b = 1. For a floor, the flow is "down".

    Clause: DRT §15.2.2, Eq. 45, 46, table 7

    Args:
        R_f: Resistance of the element, from surface to surface.
        space: Kind of unheated space.
        flow: Direction of the heat flow.

    >>> round(U_cellar_simplified(1.66, "cellar with openings", "down"), 4)  # 0.8 / 2
    0.4
    """
    U, b = U_eq(R_f, flow), b_default(space)
    return step("Eq. 45", "b·U_eq", "{b} × {U_eq}", b * U, U_UNIT, b=b, U_eq=U)


@function("ground")
def b_detailed(U: UValue, R_f: Resistance) -> float:
    """Temperature reduction factor of a cellar or crawl space, from the floor's detailed U.

    It is for the nodes (column b_nodes). The detailed U already holds it.

    Clause: DRT §16.1, Eq. 46, table 8

    Args:
        U: Result of U_crawlspace or U_over_cellar.
        R_f: Resistance of the floor, from surface to surface.

    >>> round(b_detailed(0.3, 1.66), 4)  # 0.3 × 2
    0.6
    """
    if not at_most(U, 1 / (R_SI_FLOOR + R_f + R_SE)):
        raise DRTError(
            "U = {U} is more than a floor with R_f = {R_f} loses over outdoor air. "
            "Do both belong to the same floor?",
            U=U,
            R_f=R_f,
        )
    U_floor = U_eq(R_f, "down")
    if U > U_floor:
        note_reading("U / U_eq is above 1, as Eq. 66 and Eq. 46 differ; b is capped at 1.")
    b = min(U / U_floor, 1.0)
    return step("§16.1", "b", "min({U} / {U_eq}; 1)", b, "", U=U, U_eq=U_floor)
