"""Saving fresh values changes nothing else."""

import io
import re

import openpyxl
import pytest
from openpyxl.chart import LineChart, Reference
from openpyxl.comments import Comment
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font
from openpyxl.worksheet.datavalidation import DataValidation

from drtcalc.inputs import CellError
from drtcalc.recalc import calculate, read_workbook
from support.raw_workbooks import MAIN, F, array, saved, spill, unzipped, workbook, zipped

SHEET = "xl/worksheets/sheet1.xml"


def decorated():
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Murs é"
    for row, d in enumerate((0.1, 0.2), 1):
        sheet.append([d, f"=R_layer(A{row},0.04)", f'="row "&{row}', f"=A{row}>0.15"])
    sheet["B1"].font, sheet["B1"].comment = Font(bold=True), Comment("checked", "me")
    sheet.merge_cells("A5:C5")
    sheet["A5"] = "=B2"
    sheet.add_data_validation(DataValidation(type="decimal", sqref="A1:A2"))
    sheet.conditional_formatting.add("B1:B2", CellIsRule("greaterThan", ["3"], font=Font(i=True)))
    sheet.protection.password = "secret"
    chart = LineChart()
    chart.add_data(Reference(sheet, 2, 1, 2, 2))
    sheet.add_chart(chart, "F1")
    book.create_sheet("Hidden").sheet_state = "veryHidden"
    book["Hidden"]["A1"] = "='Murs é'!A5*2"
    book.create_sheet("No formulas")["A1"] = 1
    return zipped(unzipped(saved(book)) | {"xl/vbaProject.bin": b"\0\1", "xl/media/a.png": b"\x89"})


def test_only_cached_values_change():
    before = decorated()
    after = calculate(before).with_values()
    old, new = unzipped(before), unzipped(after)
    assert list(old) == list(new)
    changed = {name for name in old if old[name] != new[name]}
    assert changed == {SHEET, "xl/worksheets/sheet2.xml", "xl/charts/chart1.xml"}

    def without_values(xml):
        return re.sub(rb'<\?xml.*?>\s*|<v>[^<]*</v>|<v ?/>| t="\w+"', b"", xml)

    assert without_values(old[SHEET]) == without_values(new[SHEET])
    book = openpyxl.load_workbook(io.BytesIO(after), data_only=True)
    assert [cell.value for cell in book.active[2]] == [0.2, 5, "row 2", True]
    assert book["Hidden"]["A1"].value == 10
    assert re.findall(rb"<v>(.*?)</v>", new["xl/charts/chart1.xml"]) == [b"2.5", b"5"]


def test_calculating_the_output_again_changes_nothing():
    once = calculate(decorated()).with_values()
    assert calculate(once).with_values() == once


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=R_layer(140,1)", CellError("#VALUE!")),
        ('=""', ""),
        ('="=1+1 <b>&amp; "', "=1+1 <b>&amp; "),
        ('=CHAR(7)&CHAR(13)&CHAR(10)&"_x0041_"', "\a\r\n_x0041_"),
        ("=1/3", 1 / 3),
        ("=1.3E-25", 1.3e-25),
        ("=B9", 0.0),
    ],
)
def test_a_stale_value_of_any_type_is_replaced(formula, expected):
    after = calculate(workbook({"A1": F(formula, "#NAME?", c='vm="1"')})).with_values()
    assert read_workbook(after)["S"]["A1"] == expected
    assert b"vm=" not in unzipped(after)[SHEET]


def test_arrays_and_spills_are_written_to_their_cells():
    cells = {
        "A1": spill("={1,2;3,4;5,6;7,8}", "A1"),
        "D1": spill("={9}", "D1:D3", 1),
        "D3": 1,
        "C3": "kept",
        "F7": array('={"a";"b"}', "F7:F8"),
    }
    after = calculate(workbook(cells), ignore_saved=True).with_values()
    sheet = openpyxl.load_workbook(io.BytesIO(after), data_only=True).active
    assert list(sheet.iter_rows(max_row=4, max_col=4, values_only=True)) == [
        (1, 2, None, 9),
        (3, 4, None, None),
        (5, 6, "kept", None),
        (7, 8, None, None),
    ]
    assert sheet["F8"].value == "b"
    xml = unzipped(after)[SHEET]
    assert re.findall(rb'ref="(.*?)"', xml) == [b"A1:B4", b"D1", b"F7:F8"]
    assert re.findall(rb'<row r="(\d)"', xml) == [b"1", b"2", b"3", b"4", b"7", b"8"]
    assert re.findall(rb'<c r="(.)3"', xml) == [b"A", b"B", b"C", b"D"]
    assert calculate(after).with_values() == after


def test_a_value_that_cannot_be_calculated_stays_and_is_recalculated_on_opening():
    cells = {"A1": F("=MyMacro()", 7), "A2": F("=IFERROR(A1,0)", 7), "A3": F("=1+1", 7)}
    after = calculate(workbook(cells | {"B1": array("=A1*{1;2}", "B1:B2", 7), "B2": 14}))
    data = after.with_values()
    assert read_workbook(data)["S"].rows() == [[7, 7], [7, 14], [2, None]]
    assert openpyxl.load_workbook(io.BytesIO(data)).calculation.fullCalcOnLoad
    assert b"fullCalcOnLoad" in unzipped(data)["xl/workbook.xml"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize("uri", [MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main"])
def test_other_spellings_of_the_same_xml(encoding, uri):
    xml = f"""<x:worksheet xmlns:x="{uri}"><!-- no addresses --><x:sheetData>
      <x:row><x:c><x:v>0.2</x:v></x:c><x:c t="d"><x:v>2019-01-18T12:00:00Z</x:v></x:c></x:row>
      <x:row><x:c t="inlineStr"><x:is><x:r><x:t>é</x:t></x:r><x:r><x:t>t</x:t></x:r>
        <x:rPh><x:t>sound</x:t></x:rPh></x:is></x:c> <x:c><x:f>R_layer(A1,0.04)</x:f></x:c></x:row>
    </x:sheetData></x:worksheet>"""
    after = calculate(workbook(xml.encode(encoding))).with_values()
    assert read_workbook(after)["S"].rows() == [[0.2, 43483.5], ["ét", 5]]


def test_formulas_keep_their_kind():
    cells = {
        "A1": array("={1;2}", "A1:A2"),
        "B1": spill("={1;2}", "B1:B2"),
        "C1": F("=A1", f='t="shared" ref="C1:C2" si="0" ca="1"'),
        "C2": F("=", f='t="shared" si="0"'),
    }
    before = workbook(cells)
    old, new = (unzipped(data)[SHEET] for data in (before, calculate(before).with_values()))
    stored = re.compile(rb'<f [^>]*"|cm="1"')
    assert stored.findall(new) == stored.findall(old)
