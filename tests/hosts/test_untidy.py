"""An untidy sheet gives the clean answer or names the cause, whichever way it comes in."""

import datetime

import openpyxl
import pandas as pd
import pytest
from openpyxl.utils import get_column_letter
from openpyxl.utils.datetime import CALENDAR_MAC_1904

import drtcalc
from drtcalc.recalc import calculate
from support.libreoffice import libreoffice as libreoffice
from support.untidy import SHEETS
from support.xlwings_calls import Xlwings


def check(sheet, value, message):
    if isinstance(sheet.expected, str):
        assert value == "#VALUE!" and sheet.expected in message, sheet
    else:
        assert value == pytest.approx(sheet.expected, rel=1e-9), (message, sheet)


def as_read_by_pandas(rows):
    frame = pd.DataFrame(rows[1:], columns=rows[0], index=range(100, 101 - len(rows), -1))
    return frame if frame.columns.has_duplicates else frame.convert_dtypes()


@pytest.mark.parametrize("container", [list, as_read_by_pandas])
@pytest.mark.parametrize("sheet", SHEETS, ids=lambda sheet: sheet.function)
def test_in_python(sheet, container):
    try:
        value, message = getattr(drtcalc, sheet.function)(*sheet.before, container(sheet.rows)), ""
    except drtcalc.DRTError as error:
        value, message = "#VALUE!", str(error)
    check(sheet, value, message)


def test_through_xlwings():
    with Xlwings() as xlwings:
        for sheet in SHEETS:
            value = xlwings.call(sheet.function, *sheet.args)
            check(sheet, value, xlwings.call("DRT_message", sheet.function, *sheet.args))


def write_workbook(path, whole_columns):
    """Each table in columns of its own, with spare rows; result and message in columns A and B."""
    book = openpyxl.Workbook()
    results, data, left = book.active, book.create_sheet("Data"), 1
    for sheet in SHEETS:
        arguments = []
        for argument in sheet.args:
            if not isinstance(argument, list):
                arguments.append(f'"{argument}"')
                continue
            for i, row in enumerate(argument, 2):
                for j, value in enumerate(row, left):
                    data.cell(i, j, value)
            first, last = map(get_column_letter, (left, left + len(argument[0])))
            top, bottom = ("", "") if whole_columns else (2, 40)
            arguments.append(f"Data!{first}{top}:{last}{bottom}")
            left += len(argument[0]) + 1
        joined = ",".join(arguments)
        results.append(
            [f"={sheet.function}({joined})", f'=DRT_message("{sheet.function}",{joined})']
        )
    book.save(path)
    return path


def test_in_drtcalc_calc(tmp_path):
    calculation = calculate(write_workbook(tmp_path / "untidy.xlsx", whole_columns=True))
    for n, sheet in enumerate(SHEETS, 1):
        value, message = (calculation.value("Sheet", f"{column}{n}") for column in "AB")
        check(sheet, getattr(value, "code", value), message)


def test_in_libreoffice(libreoffice, tmp_path):
    cells = libreoffice.values(write_workbook(tmp_path / "untidy.xlsx", whole_columns=False))
    for n, sheet in enumerate(SHEETS, 1):
        check(sheet, cells["Sheet"][f"A{n}"], cells["Sheet"].get(f"B{n}", ""))


def test_libreoffice_reads_dates_from_1904_or_says_why_not(libreoffice, tmp_path):
    made = openpyxl.Workbook()
    made.epoch = CALENDAR_MAC_1904
    made.active["A1"] = datetime.date(2018, 6, 1)
    made.active["B1"] = '=U_max("window","Flanders",A1)'
    made.save(tmp_path / "mac.xlsx")
    then, four_years_early = (
        drtcalc.U_max("window", "Flanders", day) for day in ("2018-06-01", "2014-05-31")
    )
    assert then != four_years_early

    with libreoffice.open(tmp_path / "mac.xlsx") as book:
        assert book["B1"] == then
        with libreoffice.open():  # Calc does not say which of the two calls
            book["B2"] = '=DRT_message("U_max";"window";"Flanders";A1)'
            book["B3"] = '=U_max("window";"Flanders";"2018-06-01")'
            assert "1904" in book["B2"]
            assert book["B3"] == then
        book["B4"] = '=U_max("window";"Flanders";A1)'
        assert book["B4"] == then
