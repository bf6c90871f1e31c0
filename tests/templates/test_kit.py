import pytest

from drtcalc.files import FileError
from drtcalc.messages import Text
from drtcalc.project.stamp import read_stamp
from drtcalc.recalc import calculate, read_workbook
from drtcalc.templates.kit import Book, Call, Field, Grid, quote
from support.excel_rules import audit
from support.templates import WORKBOOKS, check_all, check_fits, check_portable, check_translated


def sample(version=1):
    book = Book("sample", "fr", version=version, title=Text("Lists"))
    page, call = book.page("A"), Call("R_layer", "{d}", "0.04")
    fields = [
        Field("name", Text("Name"), width=20),
        Field("d", "d", "m"),
        Field("R", "R", digits=2, formula=f'IF({{d}}="","",{call})'),
    ]
    Grid(page, 3, fields, 3, [{"name": "=1+1", "d": 0.1}])
    return book, page


def test_a_small_template_passes_every_check_and_has_its_values():
    data = sample()[0].finish()
    check_all(data, "fr")
    assert read_workbook(data)["A"].rows("A4:C4") == [["=1+1", 0.1, 2.5]]
    assert calculate(data).value("A", "A4") == "=1+1"


def test_the_same_template_has_the_same_bytes(monkeypatch):
    first = sample()[0].finish()
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert sample()[0].finish() == first


def test_the_stamp_is_read_and_a_newer_format_is_refused():
    workbook = read_workbook(sample(version=2)[0].draft())
    assert read_stamp(workbook, "sample", 2)[:3] == ("sample", "fr", 2)
    assert read_stamp(workbook, "project", 2) is None
    with pytest.raises(FileError, match=r"format 2.*upgrade"):
        read_stamp(workbook, "sample", 1)


def test_a_long_text_is_split_as_excel_demands():
    book, page = sample()
    text = 'a "b" ' * 100
    page.formula("E1", quote(text))
    assert calculate(book.draft()).value("A", "E1") == text


@pytest.mark.parametrize(
    ("spoil", "check"),
    [
        (lambda page: page.formula("E1", "NOW()"), check_portable),
        (lambda page: page.put("A5", "x" * 40, "input"), check_fits),
        (lambda page: page.put("B5", 1e15, "input", digits=2), check_fits),
        (lambda page: page.put("A5", "the wall"), lambda data: check_translated(data, "fr")),
    ],
)
def test_the_shared_checks_can_fail(spoil, check):
    book, page = sample()
    spoil(page)
    with pytest.raises(AssertionError):
        check(book.draft())


def formula(text):
    return lambda page: page.formula("E4", text)


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (formula('"' + "x" * 256 + '"'), "text too long"),
        (formula("1" + "+1" * 4100), "formula too long"),
        (formula("ISFORMULA(A1)"), "wrong prefix"),
        (formula("nowhere"), "unknown name"),
        (formula("SUM(B4:B6*2)"), "needs an array formula"),
        (formula("SUMPRODUCT(IF(B4:B6>0,1,0))"), "needs an array formula"),
        (formula("SUMPRODUCT(R_layer(B4:B6/1000,1))"), "needs an array formula"),
        (formula("SUMPRODUCT(N(B4:B6))"), "N of an array"),
        (formula("INDEX(E1:E9,1)"), "circular reference"),
        (lambda page: page.array("E4:F6", "VLOOKUP(A4:A6,A4:C6,{2,3},0)"), "VLOOKUP of an array"),
        (lambda page: page.name("Ug1", "A1"), "bad name"),
        (lambda page: page.name("DRTCALC_format", "A1"), "name twice"),
        (lambda page: page.book.page("'B"), "bad sheet name"),
        (lambda page: [page.array("E1:E3", "1"), page.put("D3:F3")], "merges or arrays overlap"),
        (lambda page: [page.drop_down(c, "A4:A6") for c in ("E1:E3", "E3")], "validations overlap"),
        (lambda page: page.drop_down("E1", "B!A1:A3"), "bad validation"),
        (lambda page: page.colour("E1", "B!A1=1", "bad"), "bad conditional format"),
        (lambda page: page.sheet.column_dimensions.group("E"), "no + button"),
    ],
)
def test_what_Excel_would_refuse_is_found(spoil, fault):
    book, page = sample()
    spoil(page)
    data = book.draft()
    assert fault in " ".join(audit(data, read_workbook(data)))


def test_new_writes_a_template_but_wipes_no_workbook(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("drtcalc.templates.project.build", str.encode)
    file = tmp_path / "project.xlsx"
    assert cli("new", "project", "--lang", "nl").code == 0
    again = cli("new", "project")
    assert (again.code, file.read_bytes()) == (2, b"nl")
    assert "already exists" in again.err
    assert cli("new", "project", "-o", "notes.txt").code == 2
    assert cli("new", "project", "-o", "project.xlsx").code == 0
    assert file.read_bytes() == b"en"
    file.write_bytes(filled := (WORKBOOKS / "example-house.xlsx").read_bytes())
    assert (cli("new", "project", "-o", file).code, file.read_bytes()) == (2, filled)
    assert (cli("new", "project", "-o", file, "--force").code, file.read_bytes()) == (0, b"en")
