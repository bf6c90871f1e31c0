"""Workbooks without a spreadsheet program: read them, recalculate them, save their values.

    calculation = calculate("house.xlsx")       # or the file's bytes
    calculation.value("Walls", "B7")
    calculation.evaluate("U_facade")            # a defined name, a range or any formula
    calculation.workbook["Walls"].rows("A1:C5")
    calculation.calls, calculation.refusals, calculation.doubts
    calculation.errors, calculation.problems, calculation.disagreements
    calculation.with_values()                   # the file, with fresh cached values

`read_workbook` gives the same `Workbook` with the values that the file has cached.
A file that cannot be read raises `drtcalc.files.FileError`.
"""

from drtcalc.recalc.addresses import Area, Cell
from drtcalc.recalc.calculation import Calculation, NotCalculated, calculate
from drtcalc.recalc.findings import Call, Disagreement, Doubt, ErrorCell, Problem, Refusal
from drtcalc.recalc.frozen.freezing import Frozen, freeze
from drtcalc.recalc.marks import is_frozen
from drtcalc.recalc.xlsx.reading import read_workbook
from drtcalc.recalc.xlsx.workbook import DefinedName, Grid, Sheet, Table, Value, Workbook

__all__ = [
    "Area",
    "Calculation",
    "Call",
    "Cell",
    "DefinedName",
    "Disagreement",
    "Doubt",
    "ErrorCell",
    "Frozen",
    "Grid",
    "NotCalculated",
    "Problem",
    "Refusal",
    "Sheet",
    "Table",
    "Value",
    "Workbook",
    "calculate",
    "freeze",
    "is_frozen",
    "read_workbook",
]
