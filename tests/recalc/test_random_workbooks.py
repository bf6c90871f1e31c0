"""What is trusted gives LibreOffice's result, on seeded random workbooks."""

from math import isclose

import pytest

from drtcalc.recalc import calculate, read_workbook
from drtcalc.recalc.net import trust
from support.libreoffice import libreoffice  # noqa: F401
from support.random_workbooks import random_workbook


def alike(theirs, ours):
    if type(theirs) is type(ours) is float:
        return isclose(theirs, ours, rel_tol=1e-9, abs_tol=1e-12)
    return theirs == ours


def functions_proven(office, folder, seeds):
    paths = [folder / f"{seed}.xlsx" for seed in seeds]
    for seed, path in zip(seeds, paths, strict=True):
        path.write_bytes(random_workbook(seed, rows=24 if seed % 25 else 300))
    functions = set()
    for path, saved in zip(paths, office.recalculate(paths, folder / "out"), strict=True):
        calculation, theirs = calculate(path), read_workbook(saved)["S"].values
        ours = calculation.workbook["S"].values
        wrong = [
            (path.stem, cell.name, formula.text, theirs.get(cell[1:]), ours[cell[1:]])
            for cell, formula in calculation.workbook.formulas()
            if not alike(theirs.get(cell[1:]), ours[cell[1:]])
        ]
        assert (wrong[:3], calculation.problems) == ([], [])
        again = calculate(saved)
        assert (again.disagreements, again.problems) == ([], [])
        for cell, _ in calculation.workbook.formulas():
            functions |= calculation.engine.translation_at(cell).functions
    return functions


def test_a_few_workbooks(libreoffice, tmp_path):  # noqa: F811
    assert functions_proven(libreoffice, tmp_path, range(1, 4)) <= trust.FUNCTIONS


@pytest.mark.slow
def test_every_trusted_function_and_no_other(libreoffice, tmp_path):  # noqa: F811
    assert functions_proven(libreoffice, tmp_path, range(4, 54)) == trust.FUNCTIONS
