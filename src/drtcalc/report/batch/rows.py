"""One workbook as one row of the summary."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from drtcalc.catalog import round_half_up
from drtcalc.catalog.sheet import unexpected
from drtcalc.files import FileError, from_system
from drtcalc.messages import DRTError, Text, show
from drtcalc.project import Project
from drtcalc.project.results import Doubt
from drtcalc.recalc import Calculation, calculate
from drtcalc.report.batch.workers import Lost
from drtcalc.report.summary import K_FUNCTIONS, Building, buildings, out_of_date, reservations

# A defined name that marks a summary, so that a later batch does not take it for a project.
SUMMARY_MARK = "drtcalc_summary"
_MOST_REASONS = 5

DONE, INCOMPLETE, FAILED = "done", "incomplete", "failed"
STATUS = {DONE: Text("calculated"), INCOMPLETE: Text("incomplete"), FAILED: Text("not read")}


class Row(NamedTuple):
    status: str
    message: str
    values: dict[str, Any]


def row_of(path: Path, read: Callable[[Calculation], Project | None], language: str) -> Row | None:
    """None for the summary of an earlier batch. Never raises."""
    try:
        calculation = calculate(path)
        if calculation.workbook.find_name(SUMMARY_MARK):
            return None
        return summed_up(calculation, read(calculation), language)
    except (DRTError, FileError) as error:
        return Row(FAILED, error.text(language), {})
    except OSError as error:
        return Row(FAILED, from_system(error).text(language), {})
    except Exception as error:
        return Row(FAILED, unexpected(error).text(language), {})


def lost_row(why: Lost, language: str) -> Row:
    if why is Lost.TIMED_OUT:
        text = Text("The calculation took too long and was stopped. Try this file alone.")
    else:
        text = Text("The calculation crashed, perhaps for lack of memory. Try this file alone.")
    return Row(FAILED, text.render(language), {})


def summed_up(calculation: Calculation, project: Project | None, language: str) -> Row:
    found = buildings(calculation, project)
    reasons = _faults(calculation, project is not None, language)
    values: dict[str, Any] = {}
    warnings = [show(text, language) for each in found for text in each.warnings]
    warnings += [text.render(language) for text in _remarks(calculation, project)]
    if len(found) == 1:
        building = found[0]
        values = _values(building, language)
        reasons = [show(text, language) for text in building.withheld] or reasons
    levels = [f"K{each.K} ({each.cell})" for each in found if each.K is not None]
    levels += [  # a call over a range gives a level for each of its cells
        str(call.cell)
        for call in calculation.calls
        if project is None and call.function in K_FUNCTIONS and isinstance(call.result, list)
    ]
    if (levels and values.get("K") is None) or len(levels) > 1:
        values = {}
        several = Text("Several K-levels: {levels}.", levels=_some(levels, ", "))
        reasons.insert(0, several.render(language))
    elif not levels and not reasons:
        reasons = [Text("This workbook calculates no K-level.").render(language)]
    reasons[:0] = [text.render(language) for text in reservations(calculation)]
    return Row(INCOMPLETE if reasons else DONE, _some(reasons + warnings, " | "), values)


def _remarks(calculation: Calculation, project: Project | None) -> list[Text]:
    """What the author should know, though the row is complete."""
    stale = out_of_date(calculation, project)
    if project is None:
        return stale + [
            Doubt(str(d.cell), d.text, d.cell, d.function).sentence() for d in calculation.doubts
        ]
    changed = project.second.lines() if project.second and project.second.differences else []
    return [*stale, *changed, *(each.sentence() for each in project.results.doubts)]


def _some(texts: list[str], between: str) -> str:
    left = len(texts) - _MOST_REASONS
    return between.join(texts[:_MOST_REASONS]) + (f" (+{left})" if left > 0 else "")


def _faults(calculation: Calculation, is_project: bool, language: str) -> list[str]:
    """A project hides its refusals behind a message; elsewhere, catching one is a choice."""
    refusals = [each for each in calculation.refusals if is_project or not each.caught]
    reasons = [f"{each.cell}: {each.reason(language)}" for each in refusals]
    reasons += [
        each.text.render(language) for each in calculation.problems if each.cell == each.origin
    ]
    if not reasons and not calculation.complete:
        reasons = list(dict.fromkeys(f"{e.origin}: {e.code}" for e in calculation.errors))
    return reasons


def _values(building: Building, language: str) -> dict[str, Any]:
    words = {key: getattr(building, key) for key in ("region", "K_verdict", "envelope_verdict")}
    return {
        "project": building.name if building.cell is None else None,
        "date": building.date,
        "node_option": building.node_option,
        "K": building.K,
        **{key: show(text, language) for key, text in words.items() if text},
        **{key: round_half_up(building.figures[key], 2) for key in building.figures},
    }
