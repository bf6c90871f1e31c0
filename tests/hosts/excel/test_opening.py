"""What the add-in's VBA does as workbooks open, in an interpreter. This is not Excel itself."""

import pytest
from pyopenvba.apps.excel import Application, Workbook
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter import EMPTY, MISSING

from support.xlwings_vba import from_vba, to_vba

HERE = r"C:\Users\An\AppData\Roaming\Microsoft\Excel\XLSTART\drtcalc.xlam"


def arrive(excel, links=(), protected=False, ignored=False):
    """Open the workbook and bring it to the front twice; gives what was done to it."""
    changes, links = [], list(links)

    def change(self, old, new, kind):
        if protected:
            raise VBARuntimeError(1004, "protected")
        if not ignored:
            changes.append((old, new))
            links[links.index(old)] = new

    excel.supply(Application, "MacroOptions", lambda self, Macro, Description, Category: EMPTY)
    excel.supply(Workbook, "FullName", lambda self: HERE, as_method=False)
    excel.supply(Workbook, "LinkSources", lambda self, kind: to_vba(links) if links else EMPTY)
    excel.supply(Workbook, "ChangeLink", change)
    excel.supply(Application, "CalculateFull", lambda self: changes.append("recalculated"))
    for event in ("DrtOpened", "DrtActivated", "DrtActivated"):
        excel.run(event, excel.book)
    assert excel("Application.DisplayAlerts") is True
    return changes


def test_links_to_another_copy_are_repaired_and_no_others(excel):
    other = [r"C:\Users\Jan\DRTCALC.XLAM", "https://example.org/a/drtcalc.xlam", "drtcalc.xlam"]
    kept = [HERE.upper(), r"C:\mydrtcalc.xlam", r"C:\drtcalc.xlam\prices.xlsx"]
    assert arrive(excel, kept + other) == [*((link, HERE) for link in other), "recalculated"]
    assert arrive(excel, kept) == []
    assert arrive(excel, other, protected=True) == []
    assert arrive(excel, other, ignored=True) == []


def write(excel, address, formula):
    excel.book.active_sheet.vba_get("Range", [address]).vba_set("Formula", formula)


@pytest.mark.parametrize(
    ("formula", "is_ours"),
    [
        ("=R_layer(A1,0.035)", True),
        ("=IFERROR(1+u_LAYERS(A1:B2),0)", True),
        ("=SUM(A1)", False),
        ("=my_R_layer(A1)", False),
        ("R_layer(a text)", False),
    ],
)
def test_a_workbook_that_calls_us_is_recalculated_once_and_no_other(excel, formula, is_ours):
    excel.fill([[0.14]])
    write(excel, "B1:B3", "=A1*2")
    write(excel, "D7", formula)
    assert arrive(excel) == ["recalculated"] * is_ours


def test_a_call_in_a_defined_name_counts(excel):
    excel.book.vba_get("Names").vba_get("Add", ["inside", "=Rsi()"])
    assert arrive(excel) == ["recalculated"]


def test_protected_view_raises_nothing_and_the_work_is_done_later(excel, monkeypatch):
    def refuse(self, *_):
        raise VBARuntimeError(1004, "not available in Protected View")

    write(excel, "A1", "=Rsi()")
    done = []
    excel.supply(Application, "CalculateFull", lambda self: done.append("recalculated"))
    with monkeypatch.context() as excel.monkeypatch:
        for kind, name in (
            (Application, "ActiveWorkbook"),
            (Application, "DisplayAlerts"),
            (Workbook, "LinkSources"),
            (Workbook, "Worksheets"),
        ):
            excel.supply(kind, name, refuse, as_method=name == "LinkSources")
        excel.run("DrtOpened", excel.book)
        excel.run("DrtActivated", excel.book)
    assert done == []
    excel.monkeypatch = monkeypatch
    excel.supply(Workbook, "LinkSources", lambda self, kind: EMPTY)
    excel.run("DrtActivated", excel.book)
    assert done == ["recalculated"]


def test_a_line_of_help_that_excel_refuses_drops_no_other(excel):
    rows = [[name, "Cat", "About", "1", "a"] for name in ("Bad", "Half", "Good")]
    excel.fill([["record"], *rows])
    described = []

    def options(self, Macro, Description, Category, ArgumentDescriptions=MISSING):
        if "Bad" in Macro or ("Half" in Macro and ArgumentDescriptions is not MISSING):
            raise VBARuntimeError(1004, "refused")
        described.append((Macro, ArgumentDescriptions is not MISSING))

    excel.supply(Application, "MacroOptions", options)
    excel.run("DrtDescribeFunctions")
    assert described == [("'Book1'!Half", False), ("'Book1'!Good", True)]


@pytest.mark.parametrize("refuses_addins", [False, True])
def test_the_wizard_is_filled_once(excel, refuses_addins):
    excel.fill([["record"], ["F", "Cat", "About F", "2", "a", "b"], ["G", "Cat", "About G", "0"]])
    described, is_addin = [], [True]

    def options(self, Macro, Description, Category, ArgumentDescriptions=MISSING):
        if refuses_addins and is_addin[-1]:
            raise VBARuntimeError(1004, "Cannot edit a macro on a hidden workbook.")
        helps = None if ArgumentDescriptions is MISSING else from_vba(ArgumentDescriptions)
        described.append((Macro, Category, Description, helps))

    excel.supply(Application, "MacroOptions", options)
    excel.supply(Workbook, "IsAddin", lambda self: is_addin[-1], as_method=False)
    Workbook._vba_members["isaddin"].setter = lambda self, value: is_addin.append(value)
    excel.run("DrtDescribeFunctions")
    excel.run("DrtDescribeFunctions")
    assert described == [
        ("'Book1'!F", "Cat", "About F", ["a", "b"]),
        ("'Book1'!G", "Cat", "About G", None),
    ]
    assert is_addin == ([True, False, True] if refuses_addins else [True])
    assert excel("Application.EnableEvents And Application.ScreenUpdating") is True
