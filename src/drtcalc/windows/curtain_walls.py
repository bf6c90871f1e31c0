"""Curtain walls (§10, §E.3 and §E.5)."""

from typing import Annotated

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, ListOf, Number
from drtcalc.inputs.checked import Checked, slip
from drtcalc.inputs.quantities import Boolean
from drtcalc.messages import DRTError, Text, note_default, note_reading
from drtcalc.opaque.mean_U import U_mean
from drtcalc.windows.edges import by_coating_and_spacer
from drtcalc.windows.part_table import Parts
from drtcalc.windows.parts import U_of_parts
from drtcalc.windows.quantities import (
    IN_SQUARE_METRES,
    PSI_UNIT,
    U_FRAME,
    U_G_LOWEST,
    U_UNIT,
    Area,
    FrameU,
    GlassUOrZero,
    PanelU,
    PartArea,
    Spacer,
    TemperatureDifference,
    require_U,
)

MULLION = Keyword(
    "aluminium-wood | aluminium-bois | aluminium-hout | aluminium/wood | aluminium/bois"
    " | aluminium/hout | wood-aluminium | bois-aluminium | hout-aluminium",
    "metal with break | métal avec coupure thermique | metaal met thermische onderbreking"
    " | metal with thermal break | métal avec coupure | metaal met onderbreking",
)
HeatFlow = Annotated[float, Number("W", above=0, high=1e6)]

_WORST_MODULE = 6.0  # W/(m²·K): single glazing
_U_M_SPLIT = 2.0  # W/(m²·K), table E.6


@function("curtain walls", unit=U_UNIT)
def Ucw(parts: Parts) -> float:
    """U-value of a curtain wall module, from a table of its areas and edges.

    Give each glazing, panel, frame, mullion and transom a row with A and U, and each edge l and
    psi. From a numerical calculation, a joint is either an area with U_TJ, or an edge with psi_TJ
    between infills measured to its axis. Count each panel edge once.

    Clause: DRT §10.3.3, §10.4.2, Eq. 28-30

    Args:
        parts: Table of the components, with its header.

    >>> module = [["A", "U", "l", "psi"], [3.6, 1.1, 8, 0.11], [0.4, 2.4, 0, 0]]
    >>> round(Ucw(module), 3)  # (3.96 + 0.88 + 0.96) / 4
    1.45
    """
    return U_of_parts(parts, "Eq. 28-30", "U_cw")


@function("curtain walls", unit=U_UNIT)
def Ucw_total(
    areas: Annotated[list[float | None], ListOf(Number("m²", 0, 50_000, hint=IN_SQUARE_METRES))],
    U_values: Annotated[list[float | None], ListOf(Number(U_UNIT, 0.05, 12))],
    checked: Checked = False,
) -> float:
    """U-value of a curtain wall made of several kinds of module.

    Clause: DRT §10.5, Eq. 32

    Args:
        areas: Total area of each kind of module.
        U_values: U-value of each kind of module.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Ucw_total([30, 10], [1.4, 2.2]), 3)  # (42 + 22) / 40
    1.6
    """
    for A, U in () if checked else zip(areas, U_values, strict=False):
        if A and U and A < _WORST_MODULE < U:
            slip(Text("A = {A} m² and U = {U} W/(m²·K) seem swapped.", A=A, U=U))
    return step("Eq. 32", "U_cw,tot", "Σ(U × A) / Σ A", U_mean(areas, U_values, True), U_UNIT)


@function("curtain walls", unit=U_UNIT)
def U_TJ(
    Phi_tot: HeatFlow,
    dT: TemperatureDifference,
    A_TJ: Area,
    A_g: PartArea,
    U_g: GlassUOrZero,
    A_p: PartArea = 0,
    U_p: PanelU = None,
) -> float:
    """U-value of a curtain wall joint with its edge effects, from the total heat flow.

    Clause: DRT §10.3.2.2, Eq. 26

    Args:
        Phi_tot: Measured or calculated heat flow through the whole model.
        dT: Temperature difference between inside and outside.
        A_TJ: Largest projected area of the joint.
        A_g: Visible area of the glazing.
        U_g: Centre U-value of the glazing.
        A_p: Visible area of opaque panels.
        U_p: U-value of the panels; required with A_p.

    >>> round(U_TJ(20, 20, 0.1, 0.5, 1.1, 0.5, 0.3), 3)  # (20 − 0.7 × 20) / (0.1 × 20)
    3.0
    """
    H = _through_infill("Eq. 26", A_g, U_g, A_p, U_p)
    U = (Phi_tot - H * dT) / (A_TJ * dT)
    _check_result("U_TJ", U, 0.05, 30, U_UNIT)
    formula = "({Φ_tot} − {H} × {ΔT}) / ({A_TJ} × {ΔT})"
    return step("Eq. 26", "U_TJ", formula, U, U_UNIT, Φ_tot=Phi_tot, H=H, ΔT=dT, A_TJ=A_TJ)


@function("curtain walls", unit=PSI_UNIT)
def psi_TJ(
    Phi_tot: HeatFlow,
    dT: TemperatureDifference,
    l_TJ: Annotated[float, Number("m", above=0, high=200)],
    A_g: PartArea,
    U_g: GlassUOrZero,
    A_p: PartArea = 0,
    U_p: PanelU = None,
) -> float:
    """Ψ of a curtain wall joint taken as a line, from the total heat flow.

    The joint has no area of its own: glazing and panel are measured to its axis.

    Clause: DRT §10.3.2.3, Eq. 27

    Args:
        Phi_tot: Measured or calculated heat flow through the whole model.
        dT: Temperature difference between inside and outside.
        l_TJ: Length of the joint.
        A_g: Area of the glazing, up to the axis of the joint.
        U_g: Centre U-value of the glazing.
        A_p: Area of the panel, up to the axis of the joint.
        U_p: U-value of the panels; required with A_p.

    >>> round(psi_TJ(20, 20, 1, 0.55, 1.1, 0.55, 0.3), 3)  # (20 − 0.77 × 20) / 20
    0.23
    """
    H = _through_infill("Eq. 27", A_g, U_g, A_p, U_p)
    psi = (Phi_tot - H * dT) / (l_TJ * dT)
    _check_result("Ψ_TJ", psi, -0.2, 2, PSI_UNIT)
    formula = "({Φ_tot} − {H} × {ΔT}) / ({l_TJ} × {ΔT})"
    return step("Eq. 27", "Ψ_TJ", formula, psi, PSI_UNIT, Φ_tot=Phi_tot, H=H, ΔT=dT, l_TJ=l_TJ)


@function("curtain walls", unit=U_UNIT)
def U_mullion(
    U_0: FrameU,
    diameter_mm: Annotated[float, Number("mm", 1, 50)],
    spacing_mm: Annotated[float, Number("mm", 10, 5000)],
) -> float:
    """U-value of a mullion or transom with its stainless steel screws.

    The default holds for screws of at most 6 mm, 200 to 300 mm apart.

    Clause: DRT §10.4.4, Eq. 31, table 5

    Args:
        U_0: U-value calculated without the screws.
        diameter_mm: Diameter of the screws.
        spacing_mm: Distance between the screws.

    >>> round(U_mullion(1.6, 5.5, 250), 2)
    1.9
    """
    (row,) = tables.load("5").rows
    is_spaced = at_most(row["spacing_min"], spacing_mm) and at_most(spacing_mm, row["spacing_max"])
    if not (is_spaced and at_most(diameter_mm, row["diameter_max"])):
        raise DRTError(
            "Table 5 covers screws of at most 6 mm, 200 to 300 mm apart, not {diameter} mm at "
            "{spacing} mm. Find ΔU by test or by numerical calculation.",
            diameter=diameter_mm,
            spacing=spacing_mm,
        )
    dU: float = row["dU"]
    return step("Eq. 31", "U_m(t)", "{U_0} + {ΔU}", U_0 + dU, U_UNIT, U_0=U_0, ΔU=dU)


@function("curtain walls", unit=PSI_UNIT)
def psi_mg(
    mullion: Annotated[str, MULLION],
    coated: Boolean,
    spacer: Spacer = "normal",
    d_i_mm: Annotated[float | None, Number("mm", 20, 1000)] = None,
) -> float:
    """Default Ψ between a mullion or transom and multiple glazing.

    Clause: DRT §10.4.5, §E.3, table E.3

    Args:
        mullion: Kind of mullion or transom.
        coated: TRUE if the glazing has a low-emissivity coating.
        spacer: Kind of spacer; spacer_type tells which.
        d_i_mm: Inside depth of a metal mullion; 200 if unknown.

    >>> psi_mg("metal with break", True, "improved", 150)
    0.12
    """
    table = tables.load("E.3")
    if mullion == "aluminium-wood":
        row = table.row(mullion)
    else:
        metal = [row for row in table.rows if row["d_i_max"]]
        if d_i_mm is None:
            note_default("The mullion counts as 100 to 200 mm deep, the deepest of table E.3.")
        fitting = [r for r in metal if at_most(d_i_mm or metal[-1]["d_i_max"], r["d_i_max"])]
        if not fitting:
            raise DRTError(
                "d_i_mm = {value} is over the 200 mm at which table E.3 ends: calculate the edge "
                "by ISO 10077-2.",
                value=d_i_mm,
            )
        row = fitting[0]
    psi = by_coating_and_spacer(row, coated, spacer)
    return step("§E.3", "Ψ_m(t),g", Text("table {name}", name="E.3"), psi, PSI_UNIT)


@function("curtain walls", unit=PSI_UNIT)
def psi_mf(junction: Annotated[str, Keyword.from_table("E.5")]) -> float:
    """Default Ψ between an aluminium or steel mullion or transom and a window frame.

    Clause: DRT §10.4.5, §E.5.1, table E.5

    Args:
        junction: Type of junction, of figures 40 to 42.

    >>> psi_mf("B")
    0.05
    """
    psi: float = tables.load("E.5").row(junction)["psi"]
    return step("§E.5.1", "Ψ_m(t),f", Text("table {name}", name="E.5"), psi, PSI_UNIT)


@function("curtain walls", unit=PSI_UNIT)
def psi_mf_wood(U_m: FrameU, U_t: Annotated[float | None, U_FRAME] = None) -> float:
    """Default Ψ between a wood or aluminium-wood mullion or transom and a window frame.

    Each member goes by its own U-value. Give U_t as well where one Ψ must serve for both.

    Clause: DRT §10.4.5, §E.5.2, table E.6

    Args:
        U_m: U-value of the mullion or transom.
        U_t: U-value of the other member.

    >>> psi_mf_wood(1.8)
    0.04
    """
    types = {"B" if at_most(U, _U_M_SPLIT) else "A" for U in (U_m, U_t) if U is not None}
    if len(types) > 1:
        note_reading("Both rows of table E.6 apply to these two members; the higher Ψ is taken.")
    psi: float = max(tables.load("E.6").row(key)["psi"] for key in types)
    return step("§E.5.2", "Ψ_m(t),f", Text("table {name}", name="E.6"), psi, PSI_UNIT)


def _through_infill(clause: str, A_g: float, U_g: float, A_p: float, U_p: float | None) -> float:
    require_U("A_g", A_g, "U_g", U_g, U_G_LOWEST)
    U_p = require_U("A_p", A_p, "U_p", U_p)
    H = U_g * A_g + U_p * A_p
    formula = "{U_g} × {A_g} + {U_p} × {A_p}"
    return step(clause, "H", formula, H, "W/K", U_g=U_g, A_g=A_g, U_p=U_p, A_p=A_p)


def _check_result(name: str, value: float, low: float, high: float, unit: str) -> None:
    if not low <= value <= high:
        raise DRTError(
            "These values give {name} = {value} {unit}, which no joint has. Is Phi_tot in watts, "
            "for these areas and this dT?",
            name=name,
            value=value,
            unit=unit,
        )
