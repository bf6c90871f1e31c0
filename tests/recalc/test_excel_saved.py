"""Public workbooks that Excel saved: the value of each formula is Excel's own answer."""

import re
from math import isclose

import pytest

from drtcalc.recalc import Calculation, Cell, calculate, read_workbook, tracing
from drtcalc.recalc.net.trust import Trust
from support.raw_workbooks import unzipped

pytestmark = pytest.mark.slow


def alike(excel, ours):
    if type(excel) is type(ours) is float:
        return isclose(excel, ours, rel_tol=1e-9, abs_tol=1e-12)
    return type(excel) is type(ours) and excel == ours


def following_the_clock(calculation):
    book, engine = calculation.workbook, calculation.engine
    clock = re.compile(r"TODAY\(|NOW\(|RAND")
    cells = {cell: formula.text for cell, formula in book.formulas()}
    readers = tracing.Readers(cells, engine.reads)
    found = tracing.downstream([c for c in cells if clock.search(cells[c])], readers, engine.extent)
    return {Cell(c.sheet, *at) for c in found for at in engine.full_extent(c).positions()}


def stripped(path):
    book = read_workbook(path)
    for cell, formula in book.formulas():
        formula.cached = None
        book[cell.sheet].values.pop(cell[1:], None)
    return Calculation(book)


def differing(excel, ours, aside):
    return [
        Cell(sheet.name, *at)
        for sheet in excel.sheets
        for at, value in sheet.values.items()
        if not alike(value, ours[sheet.name].values.get(at)) and Cell(sheet.name, *at) not in aside
    ]


@pytest.fixture
def paths(shared):
    found = sorted((shared / "excel-saved").glob("*.xlsx"))
    assert found
    return found


def test_no_good_value_changes_and_no_alarm_is_false(paths):
    for path in paths:
        excel, calculation = read_workbook(path), calculate(path)
        clock, output = following_the_clock(calculation), calculation.with_values()
        assert differing(excel, read_workbook(output), clock) == [], path.name
        assert [d for d in calculation.disagreements if not d.kept] == [], path.name
        alone = stripped(path)
        if not alone.problems and not differing(excel, alone.workbook, clock):
            assert (calculation.disagreements, calculation.complete) == ([], True), path.name
        if not clock and not calculation.problems:
            assert unzipped(output) == unzipped(path.read_bytes()), path.name


def test_without_the_saved_values_every_trusted_formula_gives_excels_result(paths):
    count = 0
    for path in paths:
        excel, calculation = read_workbook(path), stripped(path)
        engine, trust = calculation.engine, Trust(calculation.engine)
        cells = [cell for cell, _ in excel.formulas()]
        doubted = [c for c in cells if not trust(c, excel[c.sheet].values.get(c[1:]))]
        aside = tracing.downstream(doubted, tracing.Readers(cells, engine.reads), engine.extent)
        wrong = set(differing(excel, calculation.workbook, aside)).intersection(cells)
        assert wrong == set(), path.name
        count += len(cells) - len(aside)
    assert count > 5000
