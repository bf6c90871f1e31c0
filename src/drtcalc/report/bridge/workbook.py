"""The models that a workbook's formulas solve, each with the cells that ask about it."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from drtcalc import catalog
from drtcalc.bridges.details import results
from drtcalc.bridges.details.drawing import Drawn
from drtcalc.bridges.frames.settings import FRAME, JUNCTION, SHUTTER_BOX
from drtcalc.bridges.functions.kinds import DETAIL, DETAILS, draw
from drtcalc.bridges.functions.project import Node, listed
from drtcalc.bridges.model import Flank
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, Detail
from drtcalc.bridges.reading.frames import read_drawing
from drtcalc.catalog import round_half_up
from drtcalc.catalog.sheet import single
from drtcalc.inputs.cells import flatten
from drtcalc.messages import DRTError, Step, Text, recording
from drtcalc.recalc import Calculation, Call
from drtcalc.report.bridge.study import AS_DRAWN, CONDENSATION, PROCEDURE, Question, Study, study
from drtcalc.vocabulary import spellings

_KINDS = {"U_shutter_box": SHUTTER_BOX, "psi_window_detailed": JUNCTION}
_PROJECT = "detail_nodes"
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


class _Asked(NamedTuple):
    detail: Detail
    questions: list[Question]


def _of(drawn: Drawn, title: str = "") -> Detail:
    ours = tuple(drawn.simplifications)
    return Detail(drawn.model, drawn.flanks, title, ours=ours, node=drawn.node, is_parametric=True)


def _question(name: str, cells: list[Any], call: Call, detail: Detail) -> _Asked:
    answer = partial(catalog.find(name).call, cells)
    return _Asked(detail, [Question(name, answer, str(call.cell), detail.flanks)])


def _nodes(call: Call) -> Iterator[Node]:
    values = _arguments(call)
    return listed(values["nodes"], values["layers"], values["ground_layers"])


def _of_project(call: Call) -> Iterator[_Asked]:
    for node in _nodes(call):
        with suppress(DRTError):  # `refused_nodes` lists it
            detail, name = _of(node.draw(), str(node.name)), DETAIL.read(node.cells["detail"], "")

            def answer(how: Callable[[Drawn], float], node: Node = node) -> float:
                return how(node.draw())

            value = Question(name, partial(answer, results.transmittance), flanks=detail.flanks)
            tau = Question("tau_detail", partial(answer, results.temperature_factor))
            yield _Asked(detail, [value, tau])


def refused_nodes(calculation: Calculation) -> Iterator[Text]:
    """The nodes of a project that cannot even be drawn."""
    for call in calculation.calls:
        for node in _nodes(call) if call.function == _PROJECT and not call.refusals else ():
            try:
                node.draw()
            except DRTError as error:
                yield error.at(node.name or str(call.cell)).message


def _asked(call: Call) -> Iterator[_Asked]:
    """The models that a call solves."""
    entry, cells = catalog.find(call.function), [single(cell) for cell in call.arguments]
    if not entry.solver:
        return
    if "regions" in (each.name for each in entry.parameters):
        yield _question(entry.name, cells, call, _from_tables(entry, _arguments(call)))
    elif entry.name in DETAILS:
        yield _question(entry.name, cells, call, _of(draw(entry.name, *cells)))
    elif entry.name == _PROJECT:
        yield from _of_project(call)
    elif entry.name in ("tau_detail", "check_detail", "check_detail_in"):
        at = [each.name for each in entry.parameters].index("name")
        name, own = entry.parameters[at].read(cells[at]), cells[at + 1 :]
        detail = _of(draw(name, *own))
        if entry.name == "tau_detail":
            yield _question(entry.name, cells, call, replace(detail, flanks=()))
        else:
            yield _question(name, own, call, detail)


def _how(questions: list[Question]) -> str:
    names = {question.function for question in questions}
    if any(not name.startswith(("bridge_", "tau_")) for name in names):
        return PROCEDURE
    return CONDENSATION if all(name.startswith("tau_") for name in names) else AS_DRAWN


def _texts(calculation: Calculation, sheet: str, *names: str) -> tuple[str, ...]:
    """In the ranges of these names."""
    workbook = calculation.workbook
    targets = (workbook.locate(name, workbook[sheet]) for name in dict.fromkeys(names))
    cells = (cell for target in targets if target for cell in flatten(target[0].rows(target[1])))
    return tuple(cell.strip() for cell in cells if isinstance(cell, str) and cell.strip())


def _judged_as(calculation: Calculation, solved: Study, sheet: str) -> str:
    """The kind of node in a check_psi of its Ψ. One that rounds coarsely must be on its sheet."""
    results = (answer.result for answer in solved.answers)
    values = [each.value for each in results if each and each.quantity == "Ψ_e"]
    checks = [c for c in calculation.calls if c.function == "check_psi" and not c.refusals]
    for decimals, call, value in product(range(12, 1, -1), checks, values):
        given = _arguments(call)
        is_same = abs(given["psi"] - round_half_up(value, decimals)) < 1e-11
        if is_same and (decimals > 3 or call.cell.sheet == sheet):
            return str(given["node"])
    return ""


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
        try:
            with recording() as trace:
                found = list(_asked(call))
        except DRTError:
            continue  # the cell shows this refusal, and there is no model to draw
        steps += trace.steps
        for detail, questions in found:
            key = replace(detail, flanks=())
            is_repeat = call.function.startswith("check_") and any(
                each.function == questions[0].function for each in asked.get(key, ())
            )
            asked.setdefault(key, []).extend(() if is_repeat else questions)
            first.setdefault(key, call)

    result = []
    for detail, questions in asked.items():
        call, sheet = first[detail], first[detail].cell.sheet
        is_alone = sum(each.cell.sheet == sheet for each in first.values()) == 1
        title = sheet if is_alone else f"{sheet}: {call.label or call.function}"
        named = replace(
            detail,
            title=detail.title or title,
            simplifications=_texts(calculation, sheet, *spellings("simplifications")),
            project=" ".join(_texts(calculation, sheet, "report_project", "project_name")),
            author=" ".join(_texts(calculation, sheet, "report_author", "project_author")),
        )
        each = study(named, questions, _how(questions))
        each.detail = replace(named, node=_judged_as(calculation, each, sheet) or named.node)
        each.add_equivalents(steps)
        result.append(each)
    return result
