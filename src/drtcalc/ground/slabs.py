"""Floors directly on the ground, and their edge insulation: §15.3 and §F.2.2."""

from typing import Annotated

from drtcalc.catalog import at_most, function, minimum, step
from drtcalc.ground import formulas
from drtcalc.ground.formulas import U_UNIT
from drtcalc.ground.quantities import Edge, EdgeConductivity, EdgeThickness, EdgeWidth, Perimeter
from drtcalc.ground.slips import doubt_perimeter
from drtcalc.inputs import Number, Share
from drtcalc.inputs.checked import Checked
from drtcalc.inputs.quantities import Area, Resistance, Thickness, UValue
from drtcalc.messages import DRTError, Text, note

EdgePsi = Annotated[
    float,
    Number("W/(m·K)", -5, 0, hint=Text("Edge insulation lowers the loss: its Ψ is negative.")),
]

_MOST_MISSING, _MOST_INTERRUPTIONS = 0.15, 15  # §15.3


@function("ground", unit="m", vectorized=True)
def B_prime(A: Area, P: Perimeter, checked: Checked = False) -> float:
    """Characteristic dimension B' of a floor.

    A is one continuous floor of one build-up. P runs along the outdoors and along unheated spaces,
    not along heated neighbours. Both take outside dimensions.

    Clause: DRT §F.1.2, Eq. 57

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        checked: TRUE once you have checked what looks like a slip.

    >>> B_prime(100, 40)
    5.0
    """
    doubt_perimeter(A, P, checked)
    return formulas.characteristic_dimension(A, P)


@function("ground", unit=U_UNIT, vectorized=True)
def U_slab(
    A: Area,
    P: Perimeter,
    w: Thickness,
    R_f: Resistance,
    edge: Edge | None = None,
    D: EdgeWidth | None = None,
    d_n: EdgeThickness | None = None,
    lambda_ins: EdgeConductivity | None = None,
    edge_2: Edge | None = None,
    D_2: EdgeWidth | None = None,
    d_n_2: EdgeThickness | None = None,
    lambda_ins_2: EdgeConductivity | None = None,
    checked: Checked = False,
) -> float:
    """U of a floor on the ground, by the detailed method.

    The result holds the effect of the ground: use it with b = 1. Of two edge insulations, only
    the one that saves more counts.

    Clause: DRT §F.2.2, Eq. 57-64; ISO 13370

    Args:
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        w: Thickness of the outer wall; the smallest, if it varies.
        R_f: Resistance of the floor, from surface to surface.
        edge: Direction of the edge insulation.
        D: Width or depth of the edge insulation.
        d_n: Thickness of the edge insulation.
        lambda_ins: Conductivity of the edge insulation.
        edge_2: Direction of a second edge insulation.
        D_2: Width or depth of the second edge insulation.
        d_n_2: Thickness of the second edge insulation.
        lambda_ins_2: Conductivity of the second edge insulation.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(U_slab(100, 50, 0.5, 0.1), 4)
    0.7316
    >>> round(U_slab(100, 50, 0.5, 0.1, "vertical", 1, 1, 0.25), 4)
    0.4755
    """
    doubt_perimeter(A, P, checked)
    B = formulas.characteristic_dimension(A, P)
    d_t = formulas.floor_thickness(w, R_f)
    U_0 = formulas.floor_U(B, d_t)
    first = _edge_psi("", d_t, edge, D, d_n, lambda_ins)
    second = _edge_psi("_2", d_t, edge_2, D_2, d_n_2, lambda_ins_2)
    if first is None or second is None:
        psi = second if first is None else first
    else:
        psi = minimum(first, second)
        step("§F.2.2", "Ψ_e,edge", "min({Ψ_1}; {Ψ_2})", psi, "W/(m·K)", Ψ_1=first, Ψ_2=second)
    return U_0 if psi is None else formulas.with_edge(U_0, psi, B)


def _edge_psi(
    suffix: str,
    d_t: float,
    edge: str | None,
    D: float | None,
    d_n: float | None,
    lambda_ins: float | None,
) -> float | None:
    """None where there is no edge insulation. `suffix` ends the names of these arguments."""
    if edge == "none" or (edge is None and D is None and d_n is None and lambda_ins is None):
        return None
    if edge is None or D is None or d_n is None or lambda_ins is None:
        given = {"edge": edge, "D": D, "d_n": d_n, "lambda_ins": lambda_ins}
        raise DRTError(
            "The edge insulation lacks {names}.",
            names=[name + suffix for name, value in given.items() if value is None],
        )
    note(
        "Edge insulation counts only if it runs along the whole perimeter and joins the wall's "
        "insulation by basic rule 1 or 2 (§15.3, §F.2.2)."
    )
    return formulas.edge_psi(edge, d_t, D, d_n, lambda_ins)


@function("ground", unit="W/(m·K)")
def psi_edge(
    w: Thickness,
    R_f: Resistance,
    edge: Edge,
    D: EdgeWidth,
    d_n: EdgeThickness,
    lambda_ins: EdgeConductivity,
) -> float:
    """Linear transmittance of a slab's edge insulation; it is negative.

    Clause: DRT §F.2.2, Eq. 58, 59, 62-64; ISO 13370

    Args:
        w: Thickness of the outer wall; the smallest, if it varies.
        R_f: Resistance of the floor, from surface to surface.
        edge: Direction of the edge insulation.
        D: Width or depth of the edge insulation.
        d_n: Thickness of the edge insulation.
        lambda_ins: Conductivity of the edge insulation.

    >>> round(psi_edge(0.5, 0.1, "vertical", 1, 1, 0.25), 3)
    -0.512
    """
    return _edge_psi("", formulas.floor_thickness(w, R_f), edge, D, d_n, lambda_ins) or 0.0


@function("ground", unit=U_UNIT)
def U_slab_edge(
    U_0: UValue, psi: EdgePsi, A: Area, P: Perimeter, checked: Checked = False
) -> float:
    """U of a floor on the ground, from a numerically calculated Ψ of its edge insulation.

    U_0 is U_slab, U_slab_simplified (which already holds the factor a) or a numerical result.

    Clause: DRT §15.3, Eq. 99

    Args:
        U_0: U of the floor without edge insulation.
        psi: Linear transmittance of the edge insulation.
        A: Area of the floor.
        P: Exposed perimeter of the floor.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(U_slab_edge(0.4, -0.25, 100, 40), 4)  # 0.4 − 2 × 0.25 / 5
    0.3
    """
    doubt_perimeter(A, P, checked)
    return formulas.with_edge(U_0, psi, formulas.characteristic_dimension(A, P), clause="Eq. 99")


@function("ground", unit=U_UNIT)
def U_slab_interrupted(
    U_full: UValue,
    U_0: UValue,
    p: Annotated[float, Share()],
    N: Annotated[int, Number("", 0, 1000, whole=True)],
) -> float:
    """U of a floor on the ground whose edge insulation is interrupted.

    With more than 15 % missing, or more than 15 interruptions, the insulation does not count and
    the result is U_0.

    Clause: DRT §15.3, Eq. 100

    Args:
        U_full: U of the floor with edge insulation all round.
        U_0: U of the floor without edge insulation.
        p: Share of the perimeter without edge insulation.
        N: Number of interruptions.

    >>> round(U_slab_interrupted(0.3, 0.4, 0.1, 5), 4)  # 0.85 × 0.3 + 0.15 × 0.4
    0.315
    """
    if not at_most(U_full, U_0):
        raise DRTError(
            "U_full = {U_full} is above U_0 = {U_0}, but edge insulation lowers U. "
            "Are they swapped?",
            U_full=U_full,
            U_0=U_0,
        )
    if not at_most(p, _MOST_MISSING) or N > _MOST_INTERRUPTIONS:
        note(
            "Edge insulation that lacks more than 15 % or has more than 15 interruptions does not "
            "count: the result is U_0 (§15.3)."
        )
        return step("§15.3", "U_f", "U_0", U_0, U_UNIT)
    lost = step("Eq. 100", "s", "{p} + {N} / 100", p + N / 100, "", p=p, N=N)
    U_f = (1 - lost) * U_full + lost * U_0
    formula = "(1 − {s}) × {U_full} + {s} × {U_0}"
    return step("Eq. 100", "U_f", formula, U_f, U_UNIT, s=lost, U_full=U_full, U_0=U_0)
