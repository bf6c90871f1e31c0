"""The nodes of a project that were calculated: each drawn, with its results and assumptions."""

from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

from markupsafe import Markup

from drtcalc.messages import DRTError, Text, recording
from drtcalc.project import Project, calls
from drtcalc.project.results import NodeResult
from drtcalc.report.note import materials
from drtcalc.report.note.schedules import detail_of


class Drawing(NamedTuple):
    node: NodeResult
    detail: str | Text
    picture: Markup
    notes: list[Text]


def drawings(project: Project, language: str, known: Collection[Text]) -> list[Drawing]:
    """The `known` notes, such as those on the layers, are not repeated."""
    call = next((call for call in project.calls if call.function == calls.DETAILS), None)
    if call is None:
        return []
    # These load the solver, which a project without calculated nodes does not need.
    from drtcalc.bridges.functions.project import listed
    from drtcalc.report.bridge.sketch import sketch

    grids = materials.renamed(call.arguments, materials.names(project, language))[:3]
    detailed, found = [each for each in project.results.nodes if each.entry.detail], []
    for position, (result, node) in enumerate(zip(detailed, listed(*grids), strict=False)):
        with recording() as trace, suppress(DRTError):  # the summary lists a node that is refused
            picture = sketch(node.draw(), f"node-{position}", language)
            notes = dict.fromkeys(calls.by_name(n.text) for n in trace.notes if n.kind != "doubt")
            found.append(
                Drawing(
                    result, detail_of(result.entry), picture, [n for n in notes if n not in known]
                )
            )
    return found
