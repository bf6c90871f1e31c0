"""Default Ψ at the edge of glazing and panels, and what makes a spacer improved (annex E)."""

from math import fsum
from typing import Annotated, Any

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, ListOf, Number
from drtcalc.inputs.checked import Checked, slip
from drtcalc.inputs.quantities import CONDUCTIVITY, Boolean
from drtcalc.messages import DRTError, Text, note_default, note_reading
from drtcalc.windows import slips
from drtcalc.windows.frame_tables import U_F0_WITHOUT_BREAK
from drtcalc.windows.quantities import PSI_UNIT, FrameU, GlassU, Spacer

FRAME = Keyword(
    "wood | bois | hout | timber | bois ou PVC | hout of PVC | wood or PVC",
    "PVC | PVC | PVC | uPVC",
    "metal with break | métal avec coupure thermique | metaal met thermische onderbreking"
    " | metal with thermal break | métal avec coupure | métal à coupure thermique"
    " | metaal met onderbreking | aluminium with break | aluminium with thermal break"
    " | aluminium avec coupure thermique | aluminium à coupure thermique"
    " | aluminium met thermische onderbreking",
    "metal without break | métal sans coupure thermique | metaal zonder thermische onderbreking"
    " | metal without thermal break | métal sans coupure | metaal zonder onderbreking"
    " | aluminium without break | aluminium without thermal break"
    " | aluminium sans coupure thermique | aluminium zonder thermische onderbreking",
)
FACINGS = Keyword(
    "aluminium/aluminium | aluminium/aluminium | aluminium/aluminium | alu/alu | alu-alu"
    " | aluminium-aluminium",
    "aluminium/glass | aluminium/verre | aluminium/glas | alu/glass | alu/verre | alu/glas"
    " | aluminium-glass | aluminium-verre | aluminium-glas | alu-glass",
    "steel/glass | acier/verre | staal/glas | steel-glass | acier-verre | staal-glas",
    "non-conductive | peu conducteur | weinig geleidend | wood | bois | hout | PVC",
)

Walls = Annotated[list[float | None], ListOf(Number("mm", 0.005, 30))]
Conductivities = Annotated[list[float | None], ListOf(CONDUCTIVITY)]

_U_G_SPLIT = 2.0  # W/(m²·K), table E.2
_IMPROVED_SPACER = 0.007  # W/K, Eq. 56
_THINNEST_BODY = 0.05  # mm; a foil may be thinner, but then lies on something thicker
_INSULATING_PANEL_SPACER = 0.2  # W/(m·K), note to §E.4


@function("windows", unit=PSI_UNIT)
def psi_g(frame: Annotated[str, FRAME], coated: Boolean, spacer: Spacer = "normal") -> float:
    """Default Ψ at the edge of multiple glazing, by kind of frame (variant 1).

    The DRT allows this table or the next (psi_g_by_U); curtain walls take the next. Single glazing
    has Ψ = 0.

    Clause: DRT §9.5, §E.2, table E.1

    Args:
        frame: Kind of frame.
        coated: TRUE if the glazing has a low-emissivity coating.
        spacer: Kind of spacer; spacer_type tells which.

    >>> psi_g("wood", True)
    0.08
    """
    row = tables.load("E.1").row("wood" if frame == "PVC" else frame)
    psi = by_coating_and_spacer(row, coated, spacer)
    return step("§E.2", "Ψ_g", Text("table {name}", name="E.1"), psi, PSI_UNIT)


@function("windows", unit=PSI_UNIT)
def psi_g_by_U(
    U_g: GlassU,
    U_f: FrameU,
    spacer: Spacer = "normal",
    single_pane: Boolean = False,
    checked: Checked = False,
) -> float:
    """Default Ψ at the edge of glazing, by the U-values of glazing and frame (variant 2).

    Clause: DRT §9.5, §10.4.5, §E.2, table E.2

    Args:
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        spacer: Kind of spacer; spacer_type tells which.
        single_pane: TRUE for single glazing.
        checked: TRUE once you have checked what looks like a slip.

    >>> psi_g_by_U(1.1, 2.2)
    0.11
    """
    if not checked:
        slip(slips.swapped_U(U_g, U_f))
    is_low = at_most(U_g, _U_G_SPLIT)
    if single_pane and is_low:
        raise DRTError("U_g = {U_g} W/(m²·K) is too low for a single pane.", U_g=U_g)
    if not single_pane:
        slips.note_single_pane(U_g, has_edge_loss=True)
    row = tables.load("E.2").row("high" if at_most(U_F0_WITHOUT_BREAK, U_f) else "low")
    psi: float = row["single" if single_pane else f"{'low' if is_low else 'high'}_{spacer}"]
    return step("§E.2", "Ψ_g", Text("table {name}", name="E.2"), psi, PSI_UNIT)


@function("windows", unit=PSI_UNIT)
def psi_p(
    panel_type: Annotated[str, Keyword("1 | 1 | 1 | type 1", "2 | 2 | 2 | type 2")],
    facings: Annotated[str, FACINGS],
    lambda_spacer: Annotated[float | None, CONDUCTIVITY] = None,
) -> float:
    """Default Ψ at the edge of an opaque infill panel.

    The table is for a core with λ from 0.025 to 0.04. Facings with λ under 0.5 are
    "non-conductive": with a spacer of λ under 0.2 they have Ψ = 0.

    Clause: DRT §9.5, §10.4.5, §E.4, table E.4

    Args:
        panel_type: Type of figure 39: 1 has an air space behind one facing, 2 has none.
        facings: Materials of the two facings.
        lambda_spacer: Conductivity of the spacer; 0.4 if unknown.

    >>> psi_p(2, "aluminium/glass", 0.2)
    0.18
    """
    if facings == "non-conductive":
        if lambda_spacer is None or lambda_spacer >= _INSULATING_PANEL_SPACER:
            raise DRTError(
                "Non-conductive facings have Ψ = 0 only with lambda_spacer under 0.2 W/(m·K). "
                "Otherwise calculate the edge by ISO 10077-2."
            )
        return step("§E.4", "Ψ_f,p", Text("default value"), 0.0, PSI_UNIT)
    rows = tables.load("E.4").rows
    highest = max(row["lambda_spacer"] or 0 for row in rows)
    if lambda_spacer is None:
        note_default("The spacer counts with λ = 0.4 W/(m·K), the highest of table E.4.")
        lambda_spacer = highest
    if not at_most(lambda_spacer, highest):
        raise DRTError(
            "lambda_spacer = {value} W/(m·K) is over the 0.4 at which table E.4 ends: calculate "
            "the edge by ISO 10077-2.",
            value=lambda_spacer,
        )
    row = next(
        row
        for row in rows
        if row["type"] == int(panel_type)
        and row["facings"] in (None, facings)
        and at_most(lambda_spacer, row["lambda_spacer"] or highest)
    )
    if row["lambda_spacer"] not in (None, lambda_spacer):
        note_reading(
            "lambda_spacer = {value} takes the value for {row} of table E.4.",
            value=lambda_spacer,
            row=row["lambda_spacer"],
        )
    return step("§E.4", "Ψ_f,p", Text("table {name}", name="E.4"), float(row["psi"]), PSI_UNIT)


@function("windows", unit="W/K")
def spacer_sum(d_mm: Walls, lambdas: Conductivities) -> float:
    """Σ(d·λ) of a spacer, which is at most 0.007 for an improved one.

    List every path from pane to pane: a hollow spacer has two walls, and its desiccant.

    Clause: DRT §E.2, Eq. 56

    Args:
        d_mm: Thickness of each path, across the heat flow.
        lambdas: Conductivity of each path.

    >>> round(spacer_sum([0.15, 0.15, 6], [17, 17, 0.13]), 5)
    0.00588
    """
    paths = _paths(d_mm, lambdas)
    if (thickest := max(d for d, _ in paths)) < _THINNEST_BODY:
        raise DRTError(
            "{name} = {value} mm is too small. Is it in metres?", name="d_mm", value=thickest
        )
    terms = [
        step("Eq. 56", "d·λ", "{d} × {λ}", d / 1000 * λ, "W/K", d=d / 1000, λ=λ) for d, λ in paths
    ]
    return step("Eq. 56", "Σ(d·λ)", "Σ d × λ", fsum(terms), "W/K")


@function("windows")
def spacer_type(d_mm: Walls, lambdas: Conductivities) -> str:
    """Whether a spacer is "improved" or "normal", as psi_g takes it.

    Clause: DRT §E.2, Eq. 56

    Args:
        d_mm: Thickness of each path, across the heat flow.
        lambdas: Conductivity of each path.

    >>> spacer_type([0.4, 0.4], [160, 160])
    'normal'
    """
    return "improved" if at_most(spacer_sum(d_mm, lambdas), _IMPROVED_SPACER) else "normal"


def by_coating_and_spacer(row: dict[str, Any], coated: bool, spacer: str) -> float:
    """Tables E.1 and E.3 have the same four columns."""
    return float(row[f"{'coated' if coated else 'uncoated'}_{spacer}"])


def _paths(d_mm: list[float | None], lambdas: list[float | None]) -> list[tuple[float, float]]:
    """The two ranges side by side, without the rows that are blank in both."""
    if len(d_mm) != len(lambdas):
        raise DRTError("The ranges given for {names} differ in size.", names=["d_mm", "lambdas"])
    paths = []
    for i, (d, λ) in enumerate(zip(d_mm, lambdas, strict=True), 1):
        if d is not None and λ is not None:
            paths.append((d, λ))
        elif d is not None or λ is not None:
            name = "d_mm" if d is None else "lambdas"
            raise DRTError("{name} is required, but is blank.", name=f"{name}[{i}]")
    return paths
