"""L_2D, U_f and Ψ_g of a drawing, with the steps and notes that explain them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from drtcalc.bridges import procedure
from drtcalc.bridges.checks.polygons import flaw
from drtcalc.bridges.frames import slips, solver
from drtcalc.bridges.frames.cavities import SHUTTER_SLIT, Air, Cavity
from drtcalc.bridges.frames.infill import VISIBLE, Infill, Widths
from drtcalc.bridges.frames.section import FrameModel, prepare
from drtcalc.bridges.frames.settings import (
    INSIDE,
    JUNCTION,
    OUTSIDE,
    RS_CORNER,
    SHUTTER_BOX,
    Settings,
)
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import MM, Flank, Model, Polygon, place
from drtcalc.bridges.procedure import conditions
from drtcalc.bridges.procedure.slips import IN_CM
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import Solution
from drtcalc.inputs import closest
from drtcalc.messages import (
    DRTError,
    Text,
    is_recording,
    note,
    note_default,
    note_unverified,
    recording,
    replay,
    step,
)
from drtcalc.windows.sections import Uf_from_L2D, psi_g_from_L2D

SIZES = (5.0, 2000.0)  # mm: the section of a frame or shutter box, with its panel
DEEPEST = 500.0  # mm: a section that is longer than those sizes is no deeper than this
LARGE_CAVITY = 300.0  # mm
SLIP = 5  # a given width so many times the drawn one is in another unit

_prepared = kept(16)(prepare)


def _check(drawing: Model, settings: Settings) -> None:
    """The faults that would stop the search for cavities. The solver checks what it is given."""
    names = [fill.name for fill in drawing.fills]
    for name, count in Counter(names).items():
        if count > 1:
            raise DRTError("The fill {name!r} is defined twice.", name=name)
    for region in drawing.regions:
        if region.fill not in names:
            raise DRTError(
                "The fill {name!r} is not among the fills. Closest: {closest}.",
                name=region.fill,
                closest=closest(region.fill, names, cutoff=0),
            ).at(region.label)
        if len(region.low) != 2:
            raise DRTError("A frame is a 2-D section: leave out z1 and z2.").at(region.label)
        if at := flaw(Polygon(region.fill, region.outline, region.holes)):
            raise DRTError(
                "The shape of {name!r} crosses itself or has no area, at {place}.",
                name=region.fill,
                place=place(at),
            ).at(region.label)
    solids = {solid.name for solid in drawing.solids if not isinstance(solid, Air)}
    if not any(region.fill in solids for region in drawing.regions):
        raise DRTError("The model has no solid: no region has a fill with a lambda or a material.")
    depth, size = sorted(high - low for low, high in zip(*drawing.bounds(), strict=True))
    if size < SIZES[0] or (size > SIZES[1] and depth > DEEPEST and settings.kind != JUNCTION):
        raise DRTError(
            "The section measures {size} mm, which is no frame. Check the unit of its coordinates.",
            size=size,
        )


def section(drawing: Model, settings: Settings) -> FrameModel:
    """The drawing with its cavities and boundaries."""
    _check(drawing, settings)
    frame = _prepared(drawing, settings)
    cavities = [fill for fill in frame.model.fills if isinstance(fill, Cavity)]
    ventilated = sum(cavity.ventilated for cavity in cavities)
    note(
        "Cavities: {closed} unventilated and {ventilated} slightly ventilated (ISO 10077-2).",
        closed=len(cavities) - ventilated,
        ventilated=ventilated,
    )
    if settings.kind == SHUTTER_BOX:
        note_unverified(
            "A slit of up to {slit} mm leaves a shutter box slightly ventilated; this limit was "
            "not checked against the text of ISO 10077-2.",
            slit=SHUTTER_SLIT,
        )
    for text in frame.notes:
        note("{doubt}", doubt=text)
    if is_recording():
        slips.review(drawing, frame)
    for cavity in cavities if settings.kind == JUNCTION else ():
        if max(cavity.sides) > LARGE_CAVITY:
            note(
                "The void at {place} was taken as a cavity of the frame. An air layer of the wall "
                "should be a solid (Eq. 4).",
                place=place(cavity.at),
            )
    return replace(frame, model=replace(frame.model, checked=drawing.checked))


def solve(
    drawing: Model, settings: Settings, progress: refinement.Progress | None = None
) -> tuple[FrameModel, Solution]:
    frame = section(drawing, settings)
    model = conditions.with_difference(frame.model)
    standard = {(INSIDE.theta, INSIDE.Rs), (INSIDE.theta, RS_CORNER), (OUTSIDE.theta, OUTSIDE.Rs)}
    for each in model.environments:
        if (each.theta, each.Rs) not in standard:
            note(
                "{name!r} has {theta} °C and Rs = {Rs}, and they were used. ISO 10077-2 takes "
                "20 °C with 0.13 (0.20 in corners), and 0 °C with 0.04.",
                name=each.name,
                theta=each.theta,
                Rs=each.Rs,
            )
    solution = refinement.solve(model, progress, solver.solve)
    conditions.finite(solution.fine)
    return frame, solution


def conductance(drawing: Model, settings: Settings) -> float:
    return conditions.coupling(solve(drawing, settings)[1], "ISO 10077-2")


def _widths(drawing: Model, settings: Settings) -> Widths:
    _check(drawing, settings)
    widths = _prepared(drawing, settings).widths
    assert widths is not None  # only a frame in a wall has none
    return widths


def _infill(infills: Sequence[Infill], index: str) -> tuple[float, float]:
    """The mean U of the panels or panes, and their visible width in metres."""
    for infill in infills:
        if infill.visible_mm < VISIBLE:
            raise DRTError(
                "Only {visible} mm of the panel or glazing is visible; ISO 10077-2 asks for at "
                "least 190 mm.{hint}",
                hint=Text(" {hint}", hint=IN_CM) if infill.visible_mm < slips.SMALLEST else "",
                visible=infill.visible_mm,
            )
        if infill.is_hollow:
            raise DRTError(
                "The gap between the panes is empty. Fill it with a solid whose λ gives the "
                "glazing its U_g: lambda_glazing_gap finds it."
            )
    b = sum(infill.visible_mm for infill in infills) * MM
    U = sum(infill.U * infill.visible_mm * MM for infill in infills) / b
    step("ISO 10077-2", f"b_{index}", Text("visible width, as drawn"), b, "m")
    return step("ISO 10077-2", f"U_{index}", Text("from its layers, as drawn"), U, "W/(m²·K)"), b


def _frame_width(widths: Widths, given_mm: float | None) -> float:
    if widths.frame_mm < 1:
        raise DRTError("The section is a plain panel or glazing: it has no frame.")
    if given_mm is None:
        note_default("The projected width was measured: {width} mm.", width=widths.frame_mm)
        return widths.frame_mm * MM
    if not 1 / SLIP < given_mm / widths.frame_mm < SLIP:
        raise DRTError(
            "The projected width is given as {given} mm, but measures {width} mm in the drawing.",
            given=given_mm,
            width=widths.frame_mm,
        )
    if abs(given_mm - widths.frame_mm) > 0.5:
        note(
            "The projected width is given as {given} mm, but measures {width} mm in the drawing.",
            given=given_mm,
            width=widths.frame_mm,
        )
    return given_mm * MM


def U_f(drawing: Model, settings: Settings, b_f_mm: float | None = None) -> float:
    widths = _widths(drawing, settings)
    if not widths.infills or not all(infill.is_panel for infill in widths.infills):
        raise DRTError(
            "U_f needs a panel of λ = 0.035 W/(m·K) in place of the glazing, running to the end "
            "of the section with air on both faces (ISO 10077-2)."
        )
    (U_p, b_p), b_f = _infill(widths.infills, "p"), _frame_width(widths, b_f_mm)
    return Uf_from_L2D(conductance(drawing, settings), U_p, b_p, b_f)


def psi_g(drawing: Model, settings: Settings, U_f: float, b_f_mm: float | None = None) -> float:
    """For a mullion with glazing on both sides, the mean Ψ_g of its two edges."""
    widths = _widths(drawing, settings)
    if not widths.infills or not all(infill.is_glazing for infill in widths.infills):
        raise DRTError(
            "Ψ_g needs the real glazing with its spacer, running to the end of the section with "
            "air on both faces (ISO 10077-2)."
        )
    (U_g, b_g), b_f = _infill(widths.infills, "g"), _frame_width(widths, b_f_mm)
    edges = len(widths.infills)
    if edges > 1:
        note("The section has two glazing edges: half of it counts for each.")
    L_2D = conductance(drawing, settings)
    return psi_g_from_L2D(L_2D / edges, U_f, b_f / edges, U_g, b_g / edges)


def U_whole(drawing: Model, settings: Settings, b_mm: float | None = None) -> float:
    """Of a section without glazing, such as a shutter box."""
    b = _frame_width(Widths(_widths(drawing, settings).exposed_mm, ()), b_mm)
    L_2D = conductance(drawing, settings)
    return step("ISO 10077-2", "U", "{L_2D} / {b}", L_2D / b, "W/(m²·K)", L_2D=L_2D, b=b)


def psi_junction(drawing: Model, flanks: Sequence[Flank]) -> float:
    """Numerical rules §7.4.1."""
    model = section(drawing, Settings(JUNCTION)).model
    with recording() as trace:
        psi = procedure.psi(model, flanks, "Eq. 13", solver.solve)
    # No straight cut through a detailed frame has its U_f, so that comparison says nothing.
    frame = max(flanks, key=lambda flank: flank.U or 0)
    about_frame = {"name": frame.name, "U": frame.U}.items()
    notes = [
        each for each in trace.notes if any(i not in each.text.values.items() for i in about_frame)
    ]
    replay(trace._replace(notes=notes))
    return psi
