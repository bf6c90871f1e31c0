"""From a calculation to the page: its chapters, their numbers, and what goes in each."""

import datetime
from collections import defaultdict
from functools import partial
from typing import Any

from drtcalc.catalog import TOPICS
from drtcalc.messages import Text
from drtcalc.recalc import Calculation
from drtcalc.report.note import constructions, faults, glaser, losses, section, wording
from drtcalc.report.note.blocks import Layout
from drtcalc.report.note.envelope import Envelope
from drtcalc.report.note.results import Result, collect, namer
from drtcalc.report.page import render
from drtcalc.report.summary import FIGURES, Building, buildings

MOST_IN_SUMMARY = 30  # verdicts, variants of a building, and main results
_LAST_TOPICS = {"building": 1, "requirements": 2}


def note_page(
    calculation: Calculation,
    file_name: str,
    language: str,
    project: Any = None,
    everything: bool = False,
) -> str:
    """`project` is the summary of a project workbook. `everything` lifts the limits on length."""
    is_project = project is not None
    name_of = namer(calculation, is_project)
    results = collect(calculation, language, name_of)
    found = buildings(calculation, project)
    building = found[0] if len(found) == 1 else None
    faulty = faults.faults(calculation, language, name_of)
    layered = constructions.gather(results, building.constructions if building else {})
    in_layers = {result for chapter in layered for result in chapter.results}
    groups = _grouped([result for result in results if result not in in_layers], is_project)

    wanted = {
        "summary": (Text("Summary"), True),
        "faults": (Text("Cells without a result"), faulty),
        "elements": (Text("Elements of the envelope"), building and building.elements),
        "constructions": (Text("Constructions"), layered),
        "results": (Text("Results and their steps"), groups),
        "notes": (Text("Notes"), True),
    }
    titles = {key: title for key, (title, content) in wanted.items() if content}
    numbers = {key: str(number) for number, key in enumerate(titles, 1)}

    envelope = None
    if building and building.elements:
        envelope = Envelope(numbers["elements"], building.elements, language)
    layout = Layout(language, everything, envelope)
    chapters = constructions.lay_out(layered, layout, numbers.get("constructions", ""))
    laid_out = []
    for position, (name, members) in enumerate(groups.items(), 1):
        number = f"{numbers['results']}.{position}"
        laid_out.append((number, name, layout.cards(members, number)))
    return render(
        "note/note.html",
        language,
        file_name=file_name,
        title=project.name if is_project else "",
        today=f"{datetime.date.today():%d/%m/%Y}",
        titles=titles,
        numbers=numbers,
        building=building,
        variants=[] if building else found,
        is_project=is_project,
        bars=losses.bars(building, language) if building else [],
        verdicts=_verdicts(results, building),
        headlines=[] if building else _headlines(results, layout),
        faults=faulty,
        warnings=calculation.warnings,
        constructions=chapters,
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


def _grouped(results: list[Result], is_project: bool) -> dict[str | Text, list[Result]]:
    """By sheet, as their author laid them out; a project's in the order of the calculation."""
    groups: dict[str | Text, list[Result]] = defaultdict(list)
    if is_project:
        order = sorted(TOPICS, key=lambda topic: _LAST_TOPICS.get(topic, 0))
        results = sorted(results, key=lambda result: order.index(result.entry.topic))
    for result in results:
        groups[TOPICS[result.entry.topic] if is_project else result.cells[0].sheet].append(result)
    return groups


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
