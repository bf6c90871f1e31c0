"""What a workbook says about its building: read from a project, or else from its calls."""

import datetime
import math
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from drtcalc import catalog
from drtcalc.building import elements as envelope
from drtcalc.building.heat_transfer import H_D, H_U, H_g
from drtcalc.building.k_level import K_level, Um, compactness
from drtcalc.building.keywords import FACES, KIND, REGION, STATE, USE, WORKS
from drtcalc.building.verdicts import Word
from drtcalc.catalog import sheet
from drtcalc.inputs import Keyword
from drtcalc.messages import DRTError, Text, show
from drtcalc.project import Project, entries
from drtcalc.project.results import ElementResult
from drtcalc.recalc import Calculation, Call, Cell, Disagreement

K_FUNCTIONS = ("K_level", "K_label", "K_exact")
_MOST_CELLS = 10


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
    state: str | Text = ""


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
    use: str | Text = ""
    works: str | Text = ""
    date: datetime.date | None = None
    node_option: str = ""
    withheld: list[Text] = field(default_factory=list)
    warnings: list[Text] = field(default_factory=list)
    K_verdict: Text | None = None
    envelope_verdict: Text | None = None


def buildings(calculation: Calculation, project: Project | None = None) -> list[Building]:
    """A project's building; else one for each different K-level, or for each H_T, that is asked."""
    if project is not None:
        return [_of_project(project)]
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
        word(KIND, each.row["kind"] or ""),
        faces,
        each.A,
        each.row["U"],
        each.b,
        loss,
    )


def _of_project(project: Project) -> Building:
    general, results = project.entries.general, project.results
    return Building(
        name=general.name,
        address=general.address,
        author=general.author,
        K=results.K,
        figures={key: value for key in FIGURES if (value := getattr(results, key)) is not None},
        elements=[_listed(each) for each in results.envelope],
        region=word(REGION, general.region),
        use=word(USE, general.use),
        works=word(WORKS, general.works),
        date=general.date if isinstance(general.date, datetime.date) else None,
        node_option=general.option if isinstance(general.option, str) else "",
        withheld=list(results.withheld),
        warnings=list(results.warnings),
        K_verdict=results.K_verdict,
        envelope_verdict=results.envelope_verdict,
    )


def _listed(e: ElementResult) -> Element:
    kind, faces = word(KIND, e.kind), word(FACES, e.faces)
    figures = e.net, e.U, e.b, e.loss, e.U_tested, e.U_max
    return Element(e.name, e.entry.item, kind, faces, *figures, e.verdict, word(STATE, e.state))


def word(keyword: Keyword, entered: entries.Word) -> str | Text:
    """In the reader's language, or else as it was typed."""
    if isinstance(entered, entries.Typed):
        return show(entered.value)
    key = keyword.find(entered)
    return Word(keyword, key) if key else entered or ""


def reservations(calculation: Calculation) -> list[Text]:
    """Why the results of a workbook must not be signed for, though they are there."""
    found = []
    if calculation.frozen:
        found.append(
            Text(
                "This is a frozen copy: its results were not recalculated, and may not follow "
                "from its inputs. Use the original, or make it live again with drtcalc convert."
            )
        )
    if kept := [each for each in calculation.disagreements if each.kept]:
        found.append(
            Text(
                "The results rest on saved values that drtcalc could not confirm: {cells}. "
                "Recalculate and save the workbook in Excel or LibreOffice.",
                cells=_cells(kept),
            )
        )
    return found


def out_of_date(calculation: Calculation, project: Project | None) -> list[Text]:
    """Where the file shows another value than the one that was used. A template's own follow."""
    stale = [
        each
        for each in calculation.disagreements
        if not each.kept and (project is None or project.layout.is_users(each.cell))
    ]
    text = Text("The saved values of these cells were out of date: {cells}.", cells=_cells(stale))
    return [text] if stale else []


def _cells(listed: list[Disagreement]) -> list[Text]:
    shown = [
        Text("{cell} ({values})", cell=str(d.cell), values=d.text) for d in listed[:_MOST_CELLS]
    ]
    return shown + [Text("{count} more", count=len(listed) - _MOST_CELLS)] * (
        len(listed) > _MOST_CELLS
    )
