"""One U-value for a set of windows, from fixed shares of glass and frame."""

from typing import Annotated

from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Number, Share
from drtcalc.inputs.checked import Checked, slip
from drtcalc.messages import DRTError, note, note_default, note_unverified
from drtcalc.windows import slips
from drtcalc.windows.quantities import (
    IN_SQUARE_METRES,
    U_UNIT,
    EdgePsi,
    FrameU,
    GlassU,
    GrilleU,
    PanelU,
    require_U,
)
from drtcalc.windows.single_windows import note_grille

_ALL_WINDOWS = Number("m²", above=0, high=50_000, hint=IN_SQUARE_METRES)
TotalArea = Annotated[float, Number("m²", 0, 50_000, hint=IN_SQUARE_METRES)]

# Metres of glazing edge for each m² of window.
_EDGE_DRT = 3
_EDGE_DUTCH = 2.5


@function("windows", unit=U_UNIT)
def Uw_simplified(
    U_g: GlassU,
    U_f: FrameU,
    psi_g: EdgePsi,
    A_wd: Annotated[float | None, _ALL_WINDOWS] = None,
    A_p: TotalArea = 0,
    U_p: PanelU = None,
    A_r: TotalArea = 0,
    U_r: GrilleU = 6,
    checked: Checked = False,
) -> float:
    """Mean U-value of a set of like windows, whatever their sizes.

    The glass counts for 70 %, or for 80 % where it insulates less than the frame. A building that
    uses this method for one set of windows must use it for all (§8.5, note 1).

    Clause: DRT §8.5, Eq. 92, Eq. 94; NBN B 62-002

    Args:
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        psi_g: Linear transmittance of the glazing edge.
        A_wd: Total area of the window openings; required with panels or grilles.
        A_p: Total area of the opaque panels.
        U_p: U-value of the panels; required with A_p.
        A_r: Total area of the ventilation grilles.
        U_r: U-value of the closed grilles.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Uw_simplified(1.4, 2.36, 0.08), 2)
    1.93
    """
    U_p = require_U("A_p", A_p, "U_p", U_p)
    _doubt_the_unusual(U_g, U_f, psi_g, checked)
    # Panels and grilles take the place of whichever of glass and frame insulates better.
    clause, U_replaced = ("Eq. 92", U_g) if at_most(U_g, U_f) else ("Eq. 94", U_f)
    U_w = _blend(clause, U_g, U_f, psi_g, _glass_share(U_g, U_f), _EDGE_DRT)
    if A_p == A_r == 0:
        return U_w
    if A_wd is None:
        given = "A_p" if A_p else "A_r"
        raise DRTError("{given} is given, so {name} is required.", given=given, name="A_wd")
    _check_fit(U_g, U_f, A_wd, A_p + A_r)
    note_grille(A_r, U_r)
    U_wT = U_w + A_r * (U_r - U_replaced) / A_wd + A_p * (U_p - U_replaced) / A_wd
    formula = "{U_w} + {A_r} × ({U_r} − {U}) / {A_wd} + {A_p} × ({U_p} − {U}) / {A_wd}"
    numbers = {"A_r": A_r, "U_r": U_r, "A_p": A_p, "U_p": U_p, "A_wd": A_wd}
    return step(clause, "U_w,T", formula, U_wT, U_UNIT, U_w=U_w, U=U_replaced, **numbers)


@function("windows", unit="m²")
def Ag_simplified(
    U_g: GlassU,
    U_f: FrameU,
    psi_g: EdgePsi,
    A_wd: Annotated[float, _ALL_WINDOWS],
    A_p: TotalArea = 0,
    U_p: PanelU = None,
    A_r: TotalArea = 0,
    U_r: GrilleU = 6,
    checked: Checked = False,
) -> float:
    """Conventional glass area of a set of windows, to go with Uw_simplified.

    It takes the arguments of Uw_simplified, so that a formula can be copied; psi_g, U_p and U_r
    do not change the area.

    Clause: DRT §8.5, Eq. 93, Eq. 95

    Args:
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        psi_g: Linear transmittance of the glazing edge.
        A_wd: Total area of the window openings.
        A_p: Total area of the opaque panels.
        U_p: U-value of the panels.
        A_r: Total area of the ventilation grilles.
        U_r: U-value of the closed grilles.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Ag_simplified(1.1, 1.6, 0.08, 30, 2, 0.9, 0.5), 2)  # 0.7 × 30 − 0.5 − 2
    18.5
    """
    if not checked:
        slip(slips.swapped_U(U_g, U_f))
    _check_fit(U_g, U_f, A_wd, A_p + A_r)
    share = _glass_share(U_g, U_f)
    if not at_most(U_g, U_f):
        return step("Eq. 95", "A_g,T", "0.8 × {A_wd}", share * A_wd, "m²", A_wd=A_wd)
    A_g = max(share * A_wd - A_r - A_p, 0.0)
    formula = "0.7 × {A_wd} − {A_r} − {A_p}"
    return step("Eq. 93", "A_g,T", formula, A_g, "m²", A_wd=A_wd, A_r=A_r, A_p=A_p)


@function("windows", unit=U_UNIT)
def Uw_dutch(
    U_g: GlassU,
    U_f: FrameU,
    psi_g: EdgePsi,
    frame_share: Annotated[float | None, Share(above=0, high=0.8)] = None,
    checked: Checked = False,
) -> float:
    """U-value of a window by the Dutch 70/30 rule, or with its own frame share.

    Without a frame share, the worse of 30 % and 20 % is taken. The rule counts 2.5 m of glazing
    edge for each m², where the DRT counts 3: for a Belgian calculation use Uw_simplified.

    Clause: NEN 1068; knowledge sheet A 7210 §1

    Args:
        U_g: Centre U-value of the glazing.
        U_f: U-value of the frame.
        psi_g: Linear transmittance of the glazing edge.
        frame_share: Share of the frame in the window's area.
        checked: TRUE once you have checked what looks like a slip.

    >>> round(Uw_dutch(0.6, 1.0, 0.06, 0.23), 2)
    0.84
    """
    _doubt_the_unusual(U_g, U_f, psi_g, checked)
    note("This is the Dutch rule; the DRT does not allow it.")
    note_unverified(
        "The factor 2.5 on Ψ_g is from memory, and unverified; it fits the one published example."
    )
    if frame_share is None:
        glass = _glass_share(U_g, U_f)
        note_default("The frame counts for {share:.0f} % of the area.", share=100 * (1 - glass))
    else:
        glass = 1 - frame_share
    return _blend("NEN 1068", U_g, U_f, psi_g, glass, _EDGE_DUTCH)


def _doubt_the_unusual(U_g: float, U_f: float, psi_g: float, checked: bool) -> None:
    if not checked:
        slip(slips.missing_edge(U_g, psi_g > 0))
        slip(slips.swapped_U(U_g, U_f))


def _glass_share(U_g: float, U_f: float) -> float:
    return 0.7 if at_most(U_g, U_f) else 0.8


def _blend(clause: str, U_g: float, U_f: float, psi_g: float, glass: float, edge: float) -> float:
    U_w = glass * U_g + (1 - glass) * U_f + edge * psi_g
    formula = "{f_g} × {U_g} + {f_f} × {U_f} + {l} × {Ψ_g}"
    numbers = {"f_g": glass, "U_g": U_g, "f_f": 1 - glass, "U_f": U_f, "l": edge, "Ψ_g": psi_g}
    return step(clause, "U_w", formula, U_w, U_UNIT, **numbers)


def _check_fit(U_g: float, U_f: float, A_wd: float, A_other: float) -> None:
    """Panels and grilles must fit in the share that they replace."""
    glass = _glass_share(U_g, U_f)
    room = glass if at_most(U_g, U_f) else 1.0
    if not at_most(A_other, room * A_wd):
        raise DRTError(
            "Panels and grilles cover {A} m², over {percent:.0f} % of A_wd = {A_wd} m². "
            "The simplified method does not hold: use Uw.",
            A=A_other,
            percent=100 * room,
            A_wd=A_wd,
        )
    if not at_most(U_g, U_f) and not at_most(A_other, (1 - glass) * A_wd):
        note("Panels and grilles cover more than the 20 % of frame that Eq. 94 takes them from.")
