"""The models that a workbook's formulas solve, each with the cells that ask about it."""

from dataclasses import replace
from functools import partial
from typing import Any

from drtcalc import catalog
from drtcalc.bridges.frames.settings import FRAME, JUNCTION, SHUTTER_BOX
from drtcalc.bridges.functions.kinds import DETAILS, draw
from drtcalc.bridges.model import Flank
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.frames import read_drawing
from drtcalc.catalog.sheet import single
from drtcalc.inputs.cells import flatten
from drtcalc.messages import DRTError, Step, recording
from drtcalc.recalc import Calculation, Call
from drtcalc.report.bridge.study import AS_DRAWN, CONDENSATION, PROCEDURE, Question, Study, study

_KINDS = {"U_shutter_box": SHUTTER_BOX, "psi_window_detailed": JUNCTION}
_NAMES_OF_SIMPLIFICATIONS = ("simplifications", "vereenvoudigingen")
_NOT_EQUIVALENT = ("lambda_default", "lambda_design", "lambda_design_stone")


def _arguments(call: Call) -> dict[str, Any]:
    entry = catalog.find(call.function)
    cells = entry.bind([single(cell) for cell in call.arguments])
    if entry.spread(cells):
        # One model, asked about a range of points or environments: the first stands for all.
        cells = [
            flatten(cell)[0] if position in entry.spread(cells) else cell
            for position, cell in enumerate(cells)
        ]
    return {p.name: p.read(cell) for p, cell in zip(entry.parameters, cells, strict=True)}


def _from_tables(entry: catalog.Entry, values: dict[str, Any]) -> Detail:
    flanks = sheets.read_flanks(values["flanks"]) if "flanks" in values else ()
    if "U_wall" in values:
        wall = Flank("wall", values["U_wall"], values["l_wall"])
        flanks = (wall, Flank("frame", values["U_f"], values["b_f"]))
    if entry.topic == "bridges":
        return Detail(sheets.read_model(values["regions"], values["fills"]), flanks, kind=BRIDGE)
    return Detail(
        read_drawing(values["regions"], values["fills"]),
        flanks,
        kind=_KINDS.get(entry.name, FRAME),
        inside=values.get("inside"),
        built_in_mm=values.get("built_in_mm", 0.0),
    )


def _parametric(call: Call) -> Detail | None:
    """The model of a parametric detail, if the call solves one."""
    cells = [single(cell) for cell in call.arguments]
    if call.function == "tau_detail":
        name = catalog.find(call.function).parameters[0].read(cells[0])
        return Detail(draw(name, *cells[1:]).model)
    if call.function in DETAILS:
        drawn = draw(call.function, *cells)
        return Detail(drawn.model, drawn.flanks)
    return None


def _detail(call: Call) -> Detail | None:
    entry = catalog.find(call.function)
    if not entry.solver:
        return None
    if "regions" in (each.name for each in entry.parameters):
        return _from_tables(entry, _arguments(call))
    return _parametric(call)


def _how(questions: list[Question]) -> str:
    names = {question.function for question in questions}
    if any(not name.startswith(("bridge_", "tau_")) for name in names):
        return PROCEDURE
    return CONDENSATION if all(name.startswith("tau_") for name in names) else AS_DRAWN


def _simplifications(calculation: Calculation, sheet: str) -> tuple[str, ...]:
    workbook = calculation.workbook
    targets = (workbook.locate(name, workbook[sheet]) for name in _NAMES_OF_SIMPLIFICATIONS)
    cells = (cell for target in targets if target for cell in flatten(target[0].rows(target[1])))
    return tuple(cell.strip() for cell in cells if isinstance(cell, str) and cell.strip())


def _conductivity_steps(calculation: Calculation) -> list[Step]:
    """The last step of every formula that works out a conductivity."""
    steps = []
    for call in calculation.calls:
        is_equivalent = call.function.startswith("lambda_") and call.function not in _NOT_EQUIVALENT
        if is_equivalent and isinstance(call.result, float):
            steps += catalog.explain(call.function, call.arguments).steps[-1:]
    return steps


def studies(calculation: Calculation) -> list[Study]:
    asked: dict[Detail, list[Question]] = {}
    first: dict[Detail, Call] = {}
    steps = _conductivity_steps(calculation)
    for call in calculation.calls:
        entry = catalog.find(call.function)
        try:
            with recording() as trace:
                detail = _detail(call)
        except DRTError:
            continue  # the cell shows this refusal, and there is no model to draw
        if detail is None:
            continue
        steps += trace.steps
        answer = partial(entry.call, [single(cell) for cell in call.arguments])
        key = replace(detail, flanks=())
        asked.setdefault(key, []).append(
            Question(entry.name, answer, str(call.cell), detail.flanks)
        )
        first.setdefault(key, call)

    result = []
    for detail, questions in asked.items():
        call, sheet = first[detail], first[detail].cell.sheet
        title = f"{sheet}: {call.label or call.function}" if len(asked) > 1 else sheet
        named = replace(detail, title=title, simplifications=_simplifications(calculation, sheet))
        result.append(study(named, questions, _how(questions)))
        result[-1].add_equivalents(steps)
    return result
