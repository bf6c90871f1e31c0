"""Files that cannot be read, the limits, and what a workbook may not make us do."""

import random
import subprocess
import sys

import pytest

from drtcalc.files import FileError
from drtcalc.recalc import calculate, freeze, limits, read_workbook, summary
from support.raw_workbooks import MAIN, array, links_xml, unzipped, workbook, zipped

GOOD = workbook({"A1": "=R_layer(0.2,0.04)"})
COMPOUND = bytes.fromhex("d0cf11e0a1b11ae1") + bytes(504)


def sheet(rows, prologue=""):
    return f'{prologue}<worksheet xmlns="{MAIN}"><sheetData>{rows}</sheetData></worksheet>'


UNREADABLE = {
    "Excel 97-2003": COMPOUND + "Workbook".encode("utf-16-le"),
    "encrypted": COMPOUND + "EncryptedPackage".encode("utf-16-le"),
    "OpenDocument": zipped({"mimetype": "", "content.xml": ""}),
    ".xlsb": zipped({"xl/workbook.bin": ""}),
    "cut short": GOOD[:-40],
    "empty": b"",
    "not an .xlsx": b"d;lambda\n0,2;0,04\n",
    "not a workbook": zipped({"a.txt": ""}),
    "not valid XML": workbook(sheet("<row>")),
    "makes no sense": workbook(sheet('<row><c t="s"><v>9</v></c></row>')),
    "is missing": zipped({k: v for k, v in unzipped(GOOD).items() if "sheet1" not in k}),
    "does not exist": None,
}


@pytest.mark.parametrize("command", ["calc", "freeze"])
@pytest.mark.parametrize("what", UNREADABLE)
def test_one_line_says_what_the_file_is(cli, tmp_path, command, what):
    path, output = tmp_path / "book.xlsx", tmp_path / "out.xlsx"
    if UNREADABLE[what] is not None:
        path.write_bytes(UNREADABLE[what])
    run = cli(command, path, "-o", output)
    assert (run.code, run.out, run.err.count("\n")) == (2, "", 1)
    assert what in run.err
    assert not output.exists()


def test_a_locked_file(cli, tmp_path, monkeypatch):
    def locked(*_):
        raise PermissionError

    monkeypatch.setattr("pathlib.Path.open", locked)
    run = cli("calc", tmp_path / "book.xlsx")
    assert (run.code, "locked" in run.err) == (2, True)


def test_a_full_disk_leaves_the_old_file_whole(cli, tmp_path, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / "book.xlsx").write_bytes(GOOD)
    monkeypatch.setattr("os.fsync", full)
    assert cli("calc", path, "-o", path).code == 2
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], GOOD)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_entities_are_refused(tmp_path, encoding):
    (private := tmp_path / "private.txt").write_text("42")
    prologue = f'<!DOCTYPE w [<!ENTITY e SYSTEM "{private.as_uri()}">]>'
    with pytest.raises(FileError, match="entities"):
        calculate(workbook(sheet("<row><c><v>&e;</v></c></row>", prologue).encode(encoding)))


@pytest.mark.parametrize("form", ["{path}", "../../../../../..{path}", "file://{path}"])
def test_a_part_outside_the_file_is_not_read(tmp_path, form):
    (outside := tmp_path / "sheet.xml").write_text(sheet("<row><c><v>42</v></c></row>"))
    links = links_xml(("worksheet", form.format(path=outside.as_posix())))
    with pytest.raises(FileError, match="damaged"):
        read_workbook(workbook({}, parts={"xl/_rels/workbook.xml.rels": links}))


def _doubling_names():
    names = {f"n_{i}": f"n_{i + 1}+n_{i + 1}" for i in range(40)}
    return workbook({"A1": "=n_0"}, names=names | {"n_40": "1"})


PAST_A_LIMIT = {
    "MB once unpacked": lambda: workbook({}, parts={"a": bytes(limits.UNPACKED_BYTES)}),
    "2,000,000 cells": lambda: workbook(sheet("<row><c><v>1</v></c></row>" * (limits.CELLS + 1))),
    "formulas. Split": lambda: workbook({"A1": array("=1", "A1:XFD1048576")}),
    "formulas": lambda: workbook(sheet("<row><c><f>1</f></c></row>" * (limits.FORMULAS + 1))),
    "XML tags": lambda: workbook(sheet("<a/>" * limits.TAGS_IN_A_SHEET)),
    "nested": lambda: workbook({"A1": "=" + "(" * 8000 + "1" + ")" * 8000}),
    "longer than": lambda: workbook({"A1": "=" + "[" * 1_000_000}),
    "written out": _doubling_names,
    "20,000,000 cells": lambda: workbook({"A1": "=H_constructions(B2:XFD1048575)"}),
    "20,000,000": lambda: workbook({"A1": "=H_constructions(B:XFD)", "B1048576": 1}),
}
CAPPED = """
import sys
if sys.platform != "win32":
    import resource
    resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
from drtcalc.cli import main
main(sys.argv[1:])
"""


def capped(path, data):
    path.write_bytes(data)
    command = [sys.executable, "-X", "utf8", "-c", CAPPED, "calc", path, "-o", path]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=False)


@pytest.mark.parametrize("what", PAST_A_LIMIT)
def test_past_a_limit_the_refusal_is_quick_and_clear(tmp_path, what):
    run = capped(tmp_path / "book.xlsx", PAST_A_LIMIT[what]())
    assert run.returncode in (1, 2)
    assert what in run.stdout + run.stderr
    assert "Traceback" not in run.stderr


def test_far_cells_and_long_chains_cost_no_more_than_they_hold(tmp_path):
    chain = {f"A{row}": f"=A{row + 1}+1" for row in range(1, 10_000)}
    sheets = {"T": {"XFD1048576": 0.2}, "U": {"A1": "=R_layer(T!XFD1048576,0.04)"}}
    run = capped(tmp_path / "book.xlsx", workbook(chain | {"A10000": "=MyMacro()"}, sheets=sheets))
    assert run.returncode == 1
    assert "(+9991)" in run.stdout
    assert read_workbook(tmp_path / "book.xlsx")["U"]["A1"] == 5


def test_damaged_xml_gives_a_result_or_our_own_error():
    cells = {"A1": 0.2, "A2": "x", "B1": array("=R_layer(A1:A2,d)", "B1:B2", 1), "C1": "=Rsi(A2)"}
    parts = unzipped(workbook(cells, names={"0:d": "S!$A$1"}))
    chance, outcomes = random.Random(1), set()
    for _ in range(400):
        name = chance.choice(list(parts)[1:])
        data = bytearray(parts[name])
        start = chance.randrange(len(data))
        data[start : start + chance.randrange(3)] = chance.choice([b"", b"0", b"-", b"Z", b"999"])
        try:
            calculation = calculate(zipped(parts | {name: bytes(data)}))
            list(summary.lines(calculation))
            read_workbook(calculation.with_values())
            read_workbook(freeze(calculation).data)
            outcomes.add("result")
        except FileError:
            outcomes.add("refusal")
    assert outcomes == {"result", "refusal"}
