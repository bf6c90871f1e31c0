"""What a workbook says about its building: read from a project, or else from its calls."""

import datetime
import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from drtcalc import catalog
from drtcalc.building import elements as envelope
from drtcalc.building.heat_transfer import H_D, H_U, H_g
from drtcalc.building.k_level import K_level, Um, compactness
from drtcalc.building.keywords import FACES, KIND, REGION
from drtcalc.building.verdicts import Word
from drtcalc.catalog import sheet
from drtcalc.inputs import Keyword, is_blank
from drtcalc.inputs.cells import flatten
from drtcalc.inputs.quantities import LANGUAGE
from drtcalc.messages import LANGUAGES, DRTError, Labels, Text, show
from drtcalc.messages.text import translations
from drtcalc.recalc import Calculation, Call, Cell

# Gives a project's summary, or None for any other workbook. The templates own that layout.
ProjectReader = Callable[[Calculation], Any]

K_FUNCTIONS = ("K_level", "K_label", "K_exact")


class Figure(NamedTuple):
    symbol: str
    label: Text
    unit: str
    decimals: int


FIGURES = {
    "V": Figure("V", Text("Protected volume"), "m³", 1),
    "A_T": Figure("A_T", Text("Heat loss area"), "m²", 1),
    "compactness": Figure("C", Text("Compactness"), "m", 2),
    "H_D": Figure("H_D", Text("Directly to the outdoors"), "W/K", 1),
    "H_g": Figure("H_g", Text("Through the ground"), "W/K", 1),
    "H_U": Figure("H_U", Text("Through unheated spaces"), "W/K", 1),
    "H_junctions": Figure("H_junctions", Text("Through the nodes"), "W/K", 1),
    "H_T": Figure("H_T", Text("Total heat transfer"), "W/K", 1),
    "U_m": Figure("U_m", Text("Mean U-value"), "W/(m²·K)", 2),
}


class Element(NamedTuple):
    name: str | Text
    construction: str
    kind: str | Text
    faces: str | Text
    A: float | None
    U: float | None
    b: float | None
    loss: float | None
    U_tested: float | None = None
    U_max: float | None = None
    verdict: Text | None = None


@dataclass
class Building:
    """`figures` holds those of FIGURES that are known; while `withheld` has rows, there is no K."""

    name: str = ""
    cell: Cell | None = None  # of the call, where the workbook is no project
    K: int | None = None
    figures: dict[str, float] = field(default_factory=dict)
    elements: list[Element] = field(default_factory=list)
    address: str = ""
    author: str = ""
    region: str | Text = ""
    date: datetime.date | None = None
    node_option: str = ""
    withheld: list[str | Text] = field(default_factory=list)
    warnings: list[str | Text] = field(default_factory=list)
    K_verdict: Text | None = None
    envelope_verdict: Text | None = None
    constructions: dict[Cell, str] = field(default_factory=dict)  # names, by the cell of their U


def buildings(calculation: Calculation, project: Any = None) -> list[Building]:
    """A project's building; else one for each different K-level, or for each H_T, that is asked."""
    if project is not None:
        return [_of_project(calculation, project)]
    done = [call for call in calculation.calls if isinstance(call.result, int | float | str)]
    found: dict[tuple[float, ...], Building] = {}
    for call in done:
        if call.function in K_FUNCTIONS and (values := tuple(_values(call))) not in found:
            found[values] = _of_K(call, *values)
    if not found:
        for call in done:
            if call.function == "H_T":
                found.setdefault((call.result,), _of_H_T(call))
    if len(found) == 1:
        _add_envelope(next(iter(found.values())), done)
    return list(found.values())


def _values(call: Call) -> list[Any]:
    entry = catalog.find(call.function)
    cells = entry.bind([sheet.single(cell) for cell in call.arguments])
    return [parameter.read(cell) for parameter, cell in zip(entry.parameters, cells, strict=True)]


def _of_K(call: Call, H_T: float, A_T: float, V: float) -> Building:
    figures = {"V": V, "A_T": A_T, "compactness": compactness(V, A_T)}
    figures |= {"H_T": H_T, "U_m": Um(H_T, A_T)}
    return Building(call.label, call.cell, K_level(H_T, A_T, V), figures)


def _of_H_T(call: Call) -> Building:
    return Building(call.label, call.cell, figures={"H_T": call.result})


def _add_envelope(building: Building, calls: list[Call]) -> None:
    """The table of elements behind H_T, provided that the workbook's own calls add up to it."""
    H_T = building.figures["H_T"]
    nodes = [call.result for call in calls if call.function == "H_junctions"]
    for call in calls:
        if call.function == "H_T" and math.isclose(call.result, H_T):
            table, junctions = _values(call)
        elif call.function == "H_constructions" and (
            rest := [H for H in (*nodes, 0.0) if math.isclose(call.result + H, H_T)]
        ):
            table, junctions = _values(call)[0], rest[0]
        else:
            continue
        building.elements = [_element(each) for each in envelope.read(table)]
        building.figures["H_junctions"] = junctions
        with suppress(DRTError):  # a row does not say what it faces
            building.figures |= {"H_D": H_D(table), "H_g": H_g(table), "H_U": H_U(table)}
        return


def _element(each: envelope.Element) -> Element:
    faces = Word(FACES, each.faces) if each.faces else ""
    loss = 0.0 if each.faces == "heated" else each.b * each.U * each.A
    return Element(
        each.label,
        "",
        _word(KIND, each.row["kind"] or ""),
        faces,
        each.A,
        each.row["U"],
        each.b,
        loss,
    )


def _of_project(calculation: Calculation, project: Any) -> Building:
    reworded = _Rewording(calculation, project.language)
    return Building(
        name=project.name,
        address=_typed(calculation, "project_address"),
        author=_typed(calculation, "project_author"),
        K=project.K,
        figures={key: value for key in FIGURES if (value := getattr(project, key)) is not None},
        elements=[_listed(element, reworded(element.verdict)) for element in project.elements],
        region=_word(REGION, project.region),
        date=project.date,
        node_option=project.node_option,
        withheld=[reworded(text) or "" for text in project.withheld],
        warnings=[reworded(text) or "" for text in project.warnings],
        K_verdict=reworded(project.K_verdict),
        envelope_verdict=reworded(project.envelope_verdict),
        constructions={each.cell: each.name for each in project.constructions.values()},
    )


def _listed(e: Any, verdict: Text | None) -> Element:
    kind, faces = _word(KIND, e.kind), _word(FACES, e.faces)
    return Element(
        e.name, e.construction, kind, faces, e.A, e.U, e.b, e.loss, e.U_tested, e.U_max, verdict
    )


def _typed(calculation: Calculation, name: str) -> str:
    value = calculation.evaluate(name) if calculation.workbook.locate(name) else None
    return show(value) if isinstance(value, str | float) else ""


def _word(keyword: Keyword, text: str) -> str | Text:
    key = keyword.find(text)
    return Word(keyword, key) if key else text


def in_language(entry: catalog.Entry, cells: list[Any], language: str) -> list[Any]:
    """The arguments of a call, asking for its text in another language. A wrong one stays."""
    return [
        language if p.name == "language" and (is_blank(cell) or LANGUAGE.find(cell)) else cell
        for p, cell in zip(entry.parameters, cells, strict=False)
    ]


class _Rewording:
    """Puts a text that a template shows into every language, by repeating the call that gave it."""

    def __init__(self, calculation: Calculation, language: str) -> None:
        self.known: dict[str, Text] = {}
        for english in translations():
            text = Text(english)
            self.known.setdefault(text.render(language), text)
        for call in calculation.calls:
            entry = catalog.find(call.function)
            if entry.topic != "requirements" or isinstance(call.result, int | float):
                continue
            if call.refusal or len(call.arguments) > len(entry.parameters):
                continue
            cells = entry.bind(call.arguments)
            results = (
                flatten(sheet.call(entry.name, in_language(entry, cells, each)))
                for each in LANGUAGES
            )
            for forms in zip(*results, strict=False):
                if isinstance(forms[0], str):
                    text = Labels(dict(zip(LANGUAGES, forms, strict=True)))
                    self.known[text.render(language)] = text

    def __call__(self, text: str) -> Text | None:
        if not text:
            return None
        return self.known.get(text) or Labels(dict.fromkeys(LANGUAGES, text))
