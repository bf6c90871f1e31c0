"""The self-test workbook passes, and fails on a wrong expected value. For Excel see test_com.py."""

import io
import re
from dataclasses import replace

import openpyxl
import pytest

from drtcalc.catalog import entries
from drtcalc.templates import self_test
from drtcalc.templates.self_test import Check
from support.libreoffice import require_libreoffice, shared_office
from support.templates import WORKBOOKS


def first_sheet(path):
    sheet = openpyxl.load_workbook(path, data_only=True).worksheets[0]
    return {cell.coordinate: cell.value for row in sheet for cell in row if cell.value is not None}


def in_libreoffice(path, cli, monkeypatch):
    require_libreoffice()
    with shared_office().open(path) as book:
        return first_sheet(book.save(path.with_name("done.xlsx")))


def in_drtcalc_calc(path, cli, monkeypatch):
    done = cli("calc", path, "-o", path.with_name("done.xlsx"))
    assert done.code in (0, 1), done.err
    return first_sheet(path.with_name("done.xlsx"))


@pytest.fixture(params=[in_libreoffice, in_drtcalc_calc])
def calculate(request, tmp_path, cli, monkeypatch):
    def run(checks=None):
        path = tmp_path / "self-test.xlsx"
        path.write_bytes(self_test.build(checks))
        return request.param(path, cli, monkeypatch)

    return run


def test_it_passes(calculate):
    values = calculate()
    assert self_test.failures(values) == []
    assert values[self_test.VERDICT] == "PASS"


def test_each_kind_of_wrong_expected_value_fails(calculate):
    right = Check("Eq. 1", "0.1 / 0.03", "R_layer({},{})", (0.1, 0.03), 3.333, digits=3)
    wrong = [
        replace(right, expected=3.334),
        replace(right, digits=None),
        replace(right, inputs=(-0.1, 0.03)),
        replace(right, formula='DRT_message("Rsi")', expected=0),
        replace(right, formula='LEFT(DRT_message("R_layer"),1)', expected="D"),
        replace(right, formula="Rsi()>1", expected=True),
    ]
    values = calculate([right, *wrong])
    assert values[self_test.VERDICT] == "FAIL"
    assert values[self_test.COUNT] == "1 of 7 checks pass"
    assert len(self_test.failures(values)) == len(wrong)


def test_it_calls_every_function_and_stores_no_result():
    data = self_test.build()
    formulas = openpyxl.load_workbook(io.BytesIO(data)).worksheets[0]
    called = {name for cell in formulas["D"] for name in re.findall(r"(\w+)\(", str(cell.value))}
    assert [entry.name for entry in entries() if entry.name not in called] == []
    cached = first_sheet(io.BytesIO(data))
    assert self_test.VERDICT not in cached
    assert [address for address in cached if address[0] in "DE"] == ["D5", "E5"]


def test_calc_prints_the_verdict_of_the_ready_copy(cli):
    result = cli("calc", WORKBOOKS / "self-test.xlsx")
    assert (result.code, result.out.splitlines()[-1]) == (0, "Self-test: PASS")
