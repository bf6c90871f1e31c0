"""One model with all that was asked of it: what a chapter of the report shows."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from drtcalc import catalog
from drtcalc.bridges import procedure
from drtcalc.bridges.frames import procedure as frames
from drtcalc.bridges.frames import solver
from drtcalc.bridges.frames.settings import JUNCTION, SHUTTER_BOX
from drtcalc.bridges.model import FOUNDATION, WALL, Flank, Model
from drtcalc.bridges.procedure import conditions
from drtcalc.bridges.procedure.cuts import cuts
from drtcalc.bridges.procedure.foundation import auxiliary_solution
from drtcalc.bridges.procedure.soil import named_soils
from drtcalc.bridges.procedure.surface import for_condensation
from drtcalc.bridges.reading.detail import Detail
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import Solution
from drtcalc.messages import DRTError, Step, Text, Trace, note, recording, show
from drtcalc.report.bridge.names import within
from drtcalc.report.page import number

# How the model that the figures show is solved.
AS_DRAWN, PROCEDURE, CONDENSATION = "as drawn", "procedure", "condensation"


@dataclass(frozen=True)
class Question:
    function: str  # of the catalogue
    answer: Callable[[], Any]
    where: str = ""  # the cell that asks it
    flanks: tuple[Flank, ...] = ()


@dataclass(frozen=True)
class Answer:
    question: Question
    value: Any
    steps: list[Step]
    refusal: DRTError | None

    @property
    def entry(self) -> catalog.Entry:
        return catalog.find(self.question.function)

    @property
    def result(self) -> Step | None:
        """The last step, if it is the single number that was asked for."""
        is_number = isinstance(self.value, float)
        if is_number and self.steps and self.steps[-1].value == self.value:
            return self.steps[-1]
        return Step("", self.entry.name, "", self.value, self.entry.unit, {}) if is_number else None


@dataclass
class Study:
    detail: Detail
    model: Model  # for a frame, with its cavities and boundaries
    solution: Solution | None = None
    refusal: DRTError | None = None  # of the model itself
    answers: list[Answer] = field(default_factory=list)
    doubts: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)  # both, less the defaults that were taken
    equivalents: list[Step] = field(default_factory=list)  # how some conductivities were found

    @property
    def refusals(self) -> list[DRTError]:
        every = [self.refusal, *(answer.refusal for answer in self.answers)]
        return list({each.message: each for each in every if each}.values())

    def worded(self, texts: Sequence[Text], language: str) -> list[Text]:
        """With the names that drtcalc gave to the parts of a parametric detail translated."""
        return [within(text, language) if self.detail.is_parametric else text for text in texts]

    def add_equivalents(self, steps: Sequence[Step]) -> None:
        """Keep the steps that worked out the conductivity of one of the model's solids."""
        for solid in self.model.solids:
            found = (step for step in steps if step.value == solid.conductivity and step.numbers)
            if step := next(found, None):
                self.equivalents.append(step._replace(quantity=solid.name))

    def add_notes(self, trace: Trace, *, first: bool = False) -> None:
        self.warnings += [each.text for each in trace.notes if each.kind != "default"]
        for texts, are_doubts in ((self.doubts, True), (self.notes, False)):
            new = [each.text for each in trace.notes if (each.kind == "doubt") == are_doubts]
            texts[:] = dict.fromkeys(new + texts if first else texts + new)

    def add_reading(self, trace: Trace) -> None:
        """Add what was recorded while the model was read from its file."""
        self.add_notes(trace, first=True)
        self.add_equivalents(trace.steps)

    def auxiliaries(self) -> dict[str, Solution]:
        """The models of §7.3 that an answer has used, by their letter."""
        used = {str(step.quantity) for each in self.answers if each.result for step in each.steps}
        names = (name for name in "ab" if f"L_2D,{name}" in used)
        return {name: auxiliary_solution(self.detail.model, name) for name in names}


def headline(result: Step, language: str) -> str:
    """A result as it is reported: Ψ, χ and U with two decimals (§8.2)."""
    symbol = show(result.quantity, language)
    decimals = 3 if symbol.startswith(("L_", "Ψ_g", "τ")) else 2
    return f"{symbol} = {number(result.value, decimals, language)} {result.unit}".strip()


def study(
    detail: Detail,
    questions: Sequence[Question] | None = None,
    how: str | None = None,
    progress: refinement.Progress | None = None,
) -> Study:
    """Without `questions`, ask what the model allows."""
    result = Study(detail, detail.model)
    with recording() as trace:
        try:
            _solve(result, how or (PROCEDURE if detail.flanks else AS_DRAWN), progress)
            questions = _usual_questions(result) if questions is None else questions
        except DRTError as error:
            result.refusal = error
    result.add_notes(trace)
    for question in questions or ():
        value, refusal = None, None
        with recording() as trace:
            try:
                value = question.answer()
            except DRTError as error:
                refusal = error
        result.answers.append(Answer(question, value, trace.steps, refusal))
        result.add_notes(trace)
    return result


def _solve(result: Study, how: str, progress: refinement.Progress | None) -> None:
    drawing, settings = result.detail.model, result.detail.settings
    if settings:
        result.model = frames.section(drawing, settings).model
    if settings and settings.kind != JUNCTION:
        result.solution = frames.solve(drawing, settings, progress)[1]
    elif how == CONDENSATION:
        result.solution = refinement.solve(for_condensation(result.model), progress)
    else:
        method = solver.solve if settings else None
        if how == PROCEDURE:
            conditions.with_cut_planes(result.model)
        # The procedure shares these grids, unless it has to change a temperature.
        if how == AS_DRAWN or len({each.theta for each in result.model.environments}) == 2:
            result.solution = refinement.solve(result.model, progress, method)
        if how == PROCEDURE:
            result.solution = conditions.solve(result.model, method)
    assert result.solution is not None
    result.model = result.solution.model


def _is_foundation(result: Study) -> bool:
    """A raft has a wall and soil, and no foundation of its own."""
    model, parts = result.detail.model, {region.part for region in result.detail.model.regions}
    if WALL in parts and named_soils(model) and result.solution:
        return FOUNDATION in parts or len(cuts(result.solution.coarse)) == 1
    return FOUNDATION in parts


def _usual_questions(result: Study) -> list[Question]:
    detail, model, flanks = result.detail, result.detail.model, result.detail.flanks
    settings, asked = detail.settings, []

    def ask(function: str, answer: Callable[..., Any], *arguments: Any) -> None:
        asked.append(Question(function, partial(answer, *arguments), flanks=flanks))

    if settings and settings.kind != JUNCTION:
        if flanks:
            raise DRTError(
                'A frame has no flanks. For a frame in a wall: kind = "window junction".'
            )
        widths = frames.section(model, settings).widths
        infills = widths.infills if widths else ()
        if settings.kind == SHUTTER_BOX:
            ask("U_shutter_box", frames.U_whole, model, settings, detail.b_f_mm)
            return asked
        if detail.U_f is not None:
            ask("psi_g_frame", frames.psi_g, model, settings, detail.U_f, detail.b_f_mm)
        elif any(infill.is_panel for infill in infills):
            ask("Uf_frame", frames.U_f, model, settings, detail.b_f_mm)
        else:
            note("Only L_2D is given: U_f needs the insulating panel, and Ψ_g the value of U_f.")
        ask("frame_L2D", frames.conductance, model, settings)
        return asked

    if not flanks:
        note("The model has no flanks, so it gives neither Ψ nor χ.")
    elif settings:
        ask("psi_window_detailed", frames.psi_junction, model, flanks)
    elif model.dimension == 3:
        ask("chi_bridge", procedure.chi, model, flanks)
    elif _is_foundation(result):
        ask("psi_foundation", procedure.psi_foundation, model, flanks, detail.b, detail.edge_in_U)
    else:
        ask("psi_bridge", procedure.psi, model, flanks)
    airs = result.model.environments
    if all(each.Rs for each in airs) and len({each.theta for each in airs}) > 1:
        drawn = frames.section(model, settings).model if settings else model
        method = solver.solve if settings else None
        asked.append(
            Question("tau_bridge", lambda: procedure.temperature_factor(drawn, solver=method)[0])
        )
    return asked
