"""From a calculation to the page: its chapters, their numbers, and what goes in each."""

import datetime
from collections import defaultdict
from functools import partial
from typing import NamedTuple

from drtcalc.catalog import TOPICS
from drtcalc.messages import Text
from drtcalc.project import Project, entries
from drtcalc.project.results import Doubt
from drtcalc.recalc import Calculation
from drtcalc.report.note import (
    constructions,
    faults,
    glaser,
    losses,
    nodes,
    schedules,
    section,
    wording,
)
from drtcalc.report.note.blocks import Layout
from drtcalc.report.note.envelope import Envelope
from drtcalc.report.note.results import Result, collect, name_of, of_project
from drtcalc.report.page import render
from drtcalc.report.summary import FIGURES, Building, buildings, out_of_date, reservations

MOST_IN_SUMMARY = 30  # verdicts, doubts, variants of a building, and main results
_SPACES = Text("Unheated spaces")
_SCHEDULES = {
    "windows": (TOPICS["windows"], schedules.windows),
    "spaces": (_SPACES, schedules.spaces),
    "nodes": (TOPICS["nodes"], schedules.nodes),
}
_OF_RECORD = {entries.Window: "windows", entries.Space: "spaces", entries.Node: "nodes"}
_IN_SHORT = ("summary", "faults", "elements", "constructions", "windows")


class _Chapter(NamedTuple):
    number: str


def note_page(
    calculation: Calculation,
    file_name: str,
    language: str,
    project: Project | None = None,
    everything: bool = False,
    short: bool = False,
) -> str:
    """`everything` lifts the limits on length; `short` leaves out the steps and the notes."""
    own = collect(calculation, project.users_calls if project else calculation.calls, language)
    results = of_project(project, language) if project else []
    layered = constructions.of_project(results, project, language) if project else []
    if not (short and project):
        layered += constructions.gather(own)
    results += own
    found = buildings(calculation, project)
    building = found[0] if len(found) == 1 else None
    faulty = faults.faults(calculation, language, partial(name_of, calculation, project))
    in_layers = {result for chapter in layered for result in chapter.results}
    groups = _grouped([result for result in results if result not in in_layers])
    declared = list(schedules.declared(project, language)) if project else []
    lists = {key: list(of(project, language)) for key, (_, of) in _SCHEDULES.items() if project}

    wanted: dict[str, tuple[Text, object]] = {
        "summary": (Text("Summary"), True),
        "faults": (Text("Cells without a result"), faulty),
        "elements": (Text("Elements of the envelope"), building and building.elements),
        "constructions": (Text("Constructions"), layered or declared),
        **{key: (_SCHEDULES[key][0], grids) for key, grids in lists.items()},
        "results": (Text("Results and their steps"), groups),
        "notes": (Text("Notes"), results),
    }
    titles = {
        key: title
        for key, (title, content) in wanted.items()
        if content and (key in _IN_SHORT or not short)
    }
    numbers = {key: str(number) for number, key in enumerate(titles, 1)}

    envelope = None
    if building and building.elements:
        envelope = Envelope(numbers["elements"], building.elements, language)
    layout = Layout(language, everything, envelope)
    if "nodes" in numbers:
        layout.listed["nodes"] = _Chapter(numbers["nodes"])
    chapters = constructions.lay_out(layered, layout, numbers.get("constructions", ""), short)
    laid_out = []
    for position, (name, members) in enumerate(groups.items() if "results" in numbers else (), 1):
        number = f"{numbers['results']}.{position}"
        laid_out.append((number, name, layout.cards(members, number)))
    said = {note.text for result in results for note in result.notes}
    against_signing = reservations(calculation)
    return render(
        "note/note.html",
        language,
        file_name=file_name,
        title=building.name if project and building else "",
        today=f"{datetime.date.today():%d/%m/%Y}",
        titles=titles,
        numbers=numbers,
        short=short,
        building=building,
        variants=[] if building else found,
        is_project=project is not None,
        reservations=against_signing,
        can_sign=not against_signing and not (building and building.withheld),
        second=project.second if project else None,
        doubts=project.results.doubts if project else _doubts(results),
        bars=losses.bars(building, language) if building else [],
        verdicts=_verdicts(own, building),
        headlines=[] if building else _headlines(results, layout),
        faults=faulty,
        warnings=[*calculation.warnings, *out_of_date(calculation, project)],
        constructions=chapters,
        declared=declared,
        lists={key: grids for key, grids in lists.items() if key in numbers},
        drawings=nodes.drawings(project, language, said) if project and "nodes" in numbers else [],
        groups=laid_out,
        layout=layout,
        notes=faults.notes(results, language, everything),
        most=MOST_IN_SUMMARY,
        FIGURES=FIGURES,
        section=section,
        wording=wording,
        written=partial(wording.written, language=language),
        short_month=partial(glaser.short_month, language=language),
    )


def _grouped(results: list[Result]) -> dict[str | Text, list[Result]]:
    """A project's in the order of the calculation; the user's own by sheet, as they lie."""
    order = (
        *(title for title, _ in _SCHEDULES.values()),
        TOPICS["building"],
        TOPICS["requirements"],
    )
    groups: dict[str | Text, list[Result]] = defaultdict(list, {title: [] for title in order})
    for result in results:
        keys = (key for of, key in _OF_RECORD.items() if isinstance(result.record, of))
        title = next((_SCHEDULES[key][0] for key in keys), TOPICS[result.entry.topic])
        groups[title if result.is_templates else result.cells[0].sheet].append(result)
    return {title: members for title, members in groups.items() if members}


def _doubts(results: list[Result]) -> list[Doubt]:
    return [
        Doubt(wording.some(r.labels) or wording.ranges(r.cells, 2), text, r.cells[0], r.entry.name)
        for r in results
        for kind, text in r.notes
        if kind == "doubt" and not r.refusal
    ]


def _verdicts(results: list[Result], building: Building | None) -> list[Result]:
    """Those that the building's own lines do not give, failures first."""
    own = (building.K_verdict, building.envelope_verdict) if building else ()
    checks = [result for result in results if result.verdict and result.verdict not in own]
    rank = {"bad": 0, "doubt": 1}
    return sorted(checks, key=lambda result: rank.get(wording.tone(result.verdict), 2))


def _headlines(results: list[Result], layout: Layout) -> list[Result]:
    """Without a building to sum up, the results that cells show."""
    return [
        result
        for result in results
        if result.shown
        and result in layout.home
        and not result.verdict
        and not isinstance(result.value, list)
    ]
