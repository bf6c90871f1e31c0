"""Reading a table of the parts of a window or curtain wall, and doubting what it seems to lack."""

from itertools import filterfalse
from math import fsum, isclose
from typing import Annotated

from drtcalc.inputs import Column, FreeText, Number, Row, Table, TableOf
from drtcalc.inputs.checked import CHECKED, is_checked, slip_in
from drtcalc.inputs.cross_checks import check_counts, numbers_in
from drtcalc.inputs.quantities import COUNT
from drtcalc.messages import Text, doubt
from drtcalc.vocabulary import means, mentions, opens_with
from drtcalc.windows import slips
from drtcalc.windows.quantities import IN_SQUARE_METRES, PSI_UNIT, U_UNIT

_LOWEST_U = 0.2  # W/(m²·K), above any Ψ of a spacer
_GLASS, _FRAME, _PANEL = "glass pane", "window frame", "infill panel"
_GRILLE, _JOINT = "ventilation grille", "curtain wall joint"
# W/(m²·K); outside these, a part's U may be its area.
_USUAL_U = {_PANEL: (0.05, 7), _GLASS: (0.3, 7), _FRAME: (0.6, 12), _GRILLE: (0.8, 15)}


def _says(text: str, concept: str) -> bool:
    return mentions(text, concept) or means(text, concept)


def _review(table: Table) -> None:
    """The edges must not go missing, or pass for areas."""
    check_counts(table, "A", "U")
    for column in table.unused if "psi" not in table.columns else ():
        if _says(column.header, "header of psi") and any(numbers_in(column.cells)):
            raise column.seems_to_give("psi")
    for row in table:
        if row["U"] and row["U"] < _LOWEST_U and mentions(row.title, "spacer"):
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
    CHECKED,
    results="u(w|d|cw|{whole window}|{whole door})?",
    sections=True,
    review=_review,
)
Parts = Annotated[Table, PARTS]


def _role(row: Row) -> str | None:
    """What its name opens with, or else mentions: "Cadre du vitrage" is a frame."""
    roles = ("glass block", _JOINT, _PANEL, _GRILLE, _FRAME, _GLASS)
    found = (role for test in (opens_with, _says) for role in roles if test(row.title, role))
    return next(found, _PANEL if means(row.title, "whole door") else None)


def total(rows: list[Row], size: str) -> float:
    return fsum(row.get("count", 1) * row.get(size, 0) for row in rows)


def raise_doubts(parts: Table, is_curtain_wall: bool) -> None:
    areas = [row for row in parts if row["A"] and row["U"] and row["count"] != 0]
    glass, frames, panels, unknown = (
        [row for row in areas if _role(row) == role] for role in (_GLASS, _FRAME, _PANEL, None)
    )
    whole = "whole curtain wall" if is_curtain_wall else "whole window"
    for row in areas:
        _doubt_a_swap(row)
        if _is_the_whole(row, areas, bool(glass and frames) and mentions(row.title, whole)):
            slip_in(
                row,
                Text("This row seems to be the result itself, not a part: it would count twice."),
            )
    if glass and frames:
        slip_in(glass[0], slips.swapped_U(_mean_U(glass), _mean_U(frames)))
    if any(_role(row) == _JOINT for row in areas):
        return
    if unknown and not glass and (frames or not panels):
        glass = [max(unknown, key=lambda row: total([row], "A"))]
    edges = [row for row in parts if _has_edge(row)]
    if len(areas) > len(glass):
        _doubt_the_glazing(glass, [] if panels else frames, edges)
    if is_curtain_wall and panels:
        _doubt_the_panels(panels, bool(glass), edges)


def _doubt_the_glazing(glass: list[Row], frames: list[Row], edges: list[Row]) -> None:
    """An edge stands on the row of its glazing, or on a row that may serve any glazing."""
    multiple = [row for row in glass if row["U"] < slips.SINGLE_PANE]
    edges = [row for row in edges if _role(row) != _PANEL]
    if bare := [row for row in multiple if not _has_edge(row) and all(e in glass for e in edges)]:
        for row in filterfalse(is_checked, bare):
            doubt(
                "{place}: no loss is counted at the edge of this glazing. Give its perimeter l and "
                "its psi (annex E), or l with psi = 0 if it has no spacer.",
                place=row.place,
            )
    elif multiple:
        l = total(edges, "l")
        if any(row["psi"] for row in edges):
            slip_in(multiple[0], slips.short_edge(total(multiple, "A"), l))
        if frames and multiple == glass:
            slip_in(frames[0], slips.wide_frame(total(frames, "A"), l))


def _doubt_the_panels(panels: list[Row], has_glass: bool, edges: list[Row]) -> None:
    """Of the edges that name no part, the glazing needs one."""
    roles = [_role(row) for row in edges]
    spare = roles.count(None) + roles.count(_FRAME) - (has_glass and _GLASS not in roles)
    if _PANEL not in roles and spare < 1 and not is_checked(panels[0]):
        doubt(
            "{place}: no loss is counted at the edge of this panel. Give its perimeter l and its "
            "psi (table E.4), or l with psi = 0 if it has no spacer.",
            place=panels[0].place,
        )


def _has_edge(row: Row) -> bool:
    """A Ψ of 0 is an answer, unless it stands beside the l = 0 of an empty formula."""
    return bool(row["l"]) or (row["psi"] == 0 and "l" not in row)


def _mean_U(rows: list[Row]) -> float:
    return round(fsum(total([row], "A") * row["U"] for row in rows) / total(rows, "A"), 9)


def _doubt_a_swap(row: Row) -> None:
    low, high = _USUAL_U.get(_role(row) or "", (0.05, 12))
    if not low <= row["U"] <= high and low <= row["A"] <= high:
        slip_in(row, Text("A = {A} m² and U = {U} W/(m²·K) seem swapped.", A=row["A"], U=row["U"]))


def _is_the_whole(row: Row, areas: list[Row], is_named: bool) -> bool:
    others = [other for other in areas if other is not row]
    is_sum = len(others) > 1 and isclose(total([row], "A"), total(others, "A"), rel_tol=0.01)
    if is_named:
        return is_sum or _role(row) is None
    return is_sum and _role(row) in (None, _FRAME)  # "châssis" is also the whole window
