"""A standalone project, calculated a second time by our own functions."""

import re
from collections.abc import Iterator
from dataclasses import replace

import drtcalc
from drtcalc.project import Project, comparison, read
from drtcalc.project.comparison import SecondCalculation
from drtcalc.project.layout import locate
from drtcalc.project.results import TOTALS, Doubt
from drtcalc.recalc import Calculation, Cell


def read_checked(calculation: Calculation) -> Project | None:
    """As `project.read`; but a standalone project gets the results, steps and doubts of Python.

    If those are not the workbook's own, and this version wrote it, its K-level is withheld.
    """
    project = read(calculation)
    if project is None or not project.stamp.standalone or calculation.frozen:
        return project
    stamp, own = project.stamp, project.results
    is_older = () < _release(stamp.written_by) < _release(drtcalc.__version__)
    if own.withheld and not is_older:
        return project
    linked = _linked(project)
    if own.withheld and linked.results.withheld:
        return project
    differences = tuple(comparison.differences(project.entries, own, linked.results))
    second = SecondCalculation(stamp.written_by, is_older, differences)
    if refusal := second.refusal:
        gone = dict.fromkeys((*TOTALS, "K", "K_verdict", "envelope_verdict"))
        results = replace(own, withheld=(refusal, *linked.results.withheld), **gone)  # type: ignore[arg-type]
        return replace(project, results=results, second=second)
    results = replace(linked.results, doubts=(*_placed(linked, project), *own.doubts))
    return replace(
        linked, stamp=stamp, results=results, users_calls=project.users_calls, second=second
    )


def _linked(project: Project) -> Project:
    # Reading any other project does not need the templates.
    from drtcalc.templates.conversion.convert import calculated
    from drtcalc.templates.project.layout.room import Room
    from drtcalc.templates.project.workbook import assemble

    least = Room(**dict.fromkeys(vars(Room()), 2))
    return calculated(assemble(project.entries, project.stamp.language, room=least))


def _placed(linked: Project, project: Project) -> Iterator[Doubt]:
    """The doubts of the second calculation, each at its record in the user's workbook."""
    sheet, area = locate(project.calculation.workbook, "result_H_T")
    for doubt in linked.results.doubts:
        cell = Cell(sheet.name, area.top, area.left)
        for table, slots in linked.layout.tables.items():
            for slot, own in zip(slots, project.layout.tables[table], strict=False):
                if slot.sheet.name == doubt.cell.sheet and doubt.cell.row in slot.rows:
                    cell = Cell(own.sheet.name, own.rows.start, 1)
        yield doubt._replace(cell=cell)


def _release(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d+", version)[:3]))
