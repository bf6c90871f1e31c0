"""Numbers and dates typed as text. Expected dates are day counts from Excel's 30 December 1899."""

from datetime import date

import pytest

from drtcalc.recalc import calculate
from support.raw_workbooks import workbook

FEBRUARY_1 = (date(2019, 2, 1) - date(1899, 12, 30)).days
CELLS = {"A1": "01/02/2019", "A2": "0,035", "A3": "1,250", "A4": 2, "B1": FEBRUARY_1}


def calculated(formula, **more):
    return calculate(workbook(CELLS | {"D2": formula}, names={"permit": "S!$A$1"}, **more))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('="01/02/2019"+0', FEBRUARY_1),
        ('=--"1-2-2019"', FEBRUARY_1),
        ('=("01/"&"02/2019")*1', FEBRUARY_1),
        ("=A1+0>DATE(2019,1,15)", True),
        ("=permit-B1", 0),
        ("=INDEX(A1:A4,1)-B1", 0),
        ("=VALUE(A1)", FEBRUARY_1),
        ("=MONTH(A1)", 2),
        ('=DATEDIF(A1,DATE(2019,2,11),"d")', 10),
        ('=TEXT(A1,"yyyy-mm-dd")', "2019-02-01"),
        ("=+A1", "01/02/2019"),
        ("=A1>99999", True),  # as in Excel, any text is above any number
        ('="0,035"*2', 0.07),
        ("=A1:A4*2", 0.07),
        ("=ROUND(A2,1)+A2", 0.035),
        ('=LEFT("0,14 m",4)/A2', 4),
        ('="1.250,5"+"2,5%"', 1250.525),
        ("=SUMPRODUCT(A1:A2*1)", FEBRUARY_1 + 0.035),
        ("=R_layer(0.14,A2*1)", 4),
        ("=SUM(A1:A4)", 2),
    ],
)
def test_text_is_read_as_in_a_belgian_excel(formula, expected):
    calculation = calculated(formula)
    assert calculation.value("S", "D2") == pytest.approx(expected)
    assert not calculation.problems


def test_a_typed_date_counts_from_the_workbooks_own_first_day():
    calculation = calculated("=A1+0", before='<workbookPr date1904="1"/>')
    assert calculation.value("S", "D2") == (date(2019, 2, 1) - date(1904, 1, 1)).days


@pytest.mark.parametrize(
    "formula",
    [
        "A3*1",
        '"01/02/19"+0',
        '"02/13/2019"+0',
        '"01/02/2019 12:00"+0',
        '"1/2"*1',
        'COUNTIF(B1:B2,">"&A1)',
        "SUMIF(B1:B2,A2,B1:B2)",
        "SUMPRODUCT(COUNTIF(B1:B2,A1:A2))",
    ],
)
def test_a_text_with_two_readings_is_not_calculated(formula):
    (problem,) = calculated(f"=IFERROR({formula},0)").problems
    assert "depends on Excel's language" in problem.reason
