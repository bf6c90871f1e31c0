"""Why cells have no result: each cause once, with the cells that only suffer from it."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from drtcalc.recalc.addresses import Cell
from drtcalc.recalc.calculation import Calculation
from drtcalc.recalc.findings import ErrorCell, Problem

_ASKS_FOR_NA = re.compile(r"\bNA\(|#N/A", re.IGNORECASE).search


class Cause(NamedTuple):
    cell: Cell
    reason: str
    followers: list[Cell]


class Causes(NamedTuple):
    refused: list[Cause]
    caught: list[Cause]  # refused, but the formula shows no error
    errors: list[Cause]
    not_calculated: list[Cause]


def _followers(faulty: Iterable[ErrorCell | Problem]) -> dict[Cell, list[Cell]]:
    followers = defaultdict(list)
    for fault in faulty:
        if fault.cell != fault.origin:
            followers[fault.origin].append(fault.cell)
    return followers


def _is_meant(calculation: Calculation, cells: list[Cell], ours: set[Cell]) -> bool:
    """An #N/A that was asked for, or was there before, leaves a gap in a chart and harms none."""
    origin, saved = cells[0], calculation.saved
    places = (Cell(c.sheet, *at) for c in cells for at in calculation.extent(c).positions())
    if ours.intersection(cells) or any(map(saved.is_good, places)):
        return False
    formula = calculation.workbook[origin.sheet].formulas.get(origin[1:])
    return not formula or saved.key(origin) is not None or bool(_ASKS_FOR_NA(formula.shape))


def causes(calculation: Calculation, language: str) -> Causes:
    passed, depending = _followers(calculation.errors), _followers(calculation.problems)
    anchors = {
        Cell(call.cell.sheet, *position): call.cell
        for call in calculation.calls
        if isinstance(call.result, list) and call.refusals
        for position in calculation.extent(call.cell).positions()
    }
    refused = [
        Cause(r.cell, r.reason(language), passed.pop(anchors.get(r.cell, r.cell), []))
        for r in calculation.refusals
        if not r.caught
    ]
    ours = {call.cell for call in calculation.calls} if calculation.errors else set()
    codes = {e.origin: e.code for e in calculation.errors if e.origin in passed}
    codes |= {e.cell: e.code for e in calculation.errors if e.cell == e.origin}
    return Causes(
        refused,
        [Cause(r.cell, r.reason(language), []) for r in calculation.refusals if r.caught],
        [
            Cause(cell, code, passed[cell])
            for cell, code in codes.items()
            if code != "#N/A" or not _is_meant(calculation, [cell, *passed[cell]], ours)
        ],
        [
            Cause(p.cell, p.why.render(language), depending[p.cell])
            for p in calculation.problems
            if p.cell == p.origin
        ],
    )
