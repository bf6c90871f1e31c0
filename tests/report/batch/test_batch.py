import csv
import io
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from drtcalc import project
from drtcalc.report.batch import search, table
from drtcalc.report.batch.rows import DONE, FAILED, INCOMPLETE, Row, row_of
from support.batch_jobs import read_or_die
from support.notes import book, house

K35 = book(S=[["=K_level(138,400,320)"]])  # 34.5


def folder_of(root, files):
    for name, data in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_bytes(data)
    return root


def from_csv(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline=""), delimiter=";"))


def from_xlsx(data):
    header, *rows = openpyxl.load_workbook(io.BytesIO(data)).active.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_a_folder_becomes_one_summary_from_the_real_command(tmp_path):
    files = {"a.xlsx": house(), "sub/b.XLSX": K35, "cut.xlsx": K35[:500], "old.xls": b"\xd0\xcf"}
    folder_of(tmp_path, files | {"~$a.xlsx": b"lock", "read me.txt": b"", "all.xlsx": b"earlier"})
    command = [sys.executable, "-m", "drtcalc", "batch", ".", "a.xlsx", "-o", "all.xlsx"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    rows = from_xlsx((tmp_path / "all.xlsx").read_bytes())
    assert (done.returncode, done.stderr) == (1, "")
    assert [(Path(row["File"]).name, row["Status"], row["K"]) for row in rows] == [
        ("a.xlsx", "calculated", 25),
        ("cut.xlsx", "not read", None),
        ("old.xls", "not read", None),
        ("b.XLSX", "calculated", 35),
    ]
    assert (rows[0]["H_T [W/K]"], rows[0]["U_m [W/(m²·K)]"]) == (115.86, 0.29)
    assert "cut short" in rows[1]["Message"]
    assert "cut.xlsx is damaged" in done.stdout


def test_a_file_that_kills_its_worker_is_a_row(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("drtcalc.templates.conversion.second.read_checked", read_or_die)
    folder_of(tmp_path, {"a.xlsx": book(Fatal=[[1]]), "b.xlsx": K35})
    done = cli("batch", tmp_path, "-o", tmp_path / "all.csv", "--lang", "nl", "--jobs", 1)
    first, second = from_csv((tmp_path / "all.csv").read_bytes())
    assert (done.code, first["Status"], second["K"]) == (1, "niet gelezen", "35")
    assert "afgebroken" in first["Melding"]


def test_an_earlier_summary_is_no_project(cli, tmp_path):
    earlier = table.as_xlsx(table.frame({Path("x"): Row(DONE, "", {})}, "en"), "en")
    folder_of(tmp_path, {"a.xlsx": K35, "last year.xlsx": earlier})
    assert cli("batch", tmp_path, "-o", tmp_path / "all.csv", "--jobs", 1).code == 0
    assert [row["K"] for row in from_csv((tmp_path / "all.csv").read_bytes())] == ["35"]


@pytest.mark.parametrize(
    ("rows", "status", "K", "message"),
    [
        ([["=K_label(138,400,320)"], ["=K_level(138,400,320)"]], DONE, 35, ""),
        ([["=K_level(138,400,320)"], ["=R_layer(140,1)"]], INCOMPLETE, 35, "S!A2: d = 140"),
        ([["=K_level(138,400,0)"]], INCOMPLETE, None, "S!A1: V = 0"),
        ([["=1/0"], ["=K_level(A1,400,320)"]], INCOMPLETE, None, "S!A1: #DIV/0!"),
        ([["=K_level(A1,400,320)"]], INCOMPLETE, None, "S!A1: it is part of a circular"),
        ([["=SUM(K_level({138,200},400,320))"]], INCOMPLETE, None, "Several K-levels: S!A1."),
        ([["=R_layer(0.1,1)"]], INCOMPLETE, None, "This workbook calculates no K-level."),
        (
            [["=K_level(138,400,320)"], ["=K_level(200,400,320)"]],
            INCOMPLETE,
            None,
            "Several K-levels: K35 (S!A1), K50 (S!A2).",
        ),
    ],
)
def test_a_workbook_that_is_no_project(tmp_path, rows, status, K, message):
    folder_of(tmp_path, {"a.xlsx": book(S=rows)})
    row = row_of(tmp_path / "a.xlsx", project.read, "en")
    assert (row.status, row.values.get("K"), row.message[: len(message)]) == (status, K, message)


def test_a_missing_file_is_a_row(tmp_path):
    (missing,) = search.workbooks([tmp_path / "gone.xlsx"], tmp_path / "all.csv")
    row = row_of(missing, project.read, "en")
    assert (row.status, "does not exist" in row.message) == (FAILED, True)


NAMES = ["=1+1", "+32 2 123", "-2+3", "@SUM(A1)", "\t=1+1"]


def named(*names):
    rows = {Path(f"{i}"): Row(DONE, name, {"project": name}) for i, name in enumerate(names)}
    return table.frame(rows | {Path("=A1.xlsx"): Row(FAILED, "", {})}, "en")


def test_text_stays_text_in_a_workbook():
    sheet = openpyxl.load_workbook(io.BytesIO(table.as_xlsx(named(*NAMES, "#N/A"), "en"))).active
    assert [cell.value for cell in sheet["B"][1:7]] == [*NAMES[:4], " =1+1", "#N/A"]
    assert {c.data_type for row in sheet for c in row if c.value is not None} == {"s"}


def test_text_stays_text_in_a_csv_file():
    rows = from_csv(table.as_csv(named(*NAMES, 'a;"b"\n=c'), "en"))
    expected = [*(f"'{name}" for name in NAMES[:4]), "' =1+1", 'a;"b" =c', ""]
    assert [row["Project"] for row in rows] == [row["Message"] for row in rows] == expected
    assert rows[-1]["File"] == "'=A1.xlsx"


def test_a_name_that_no_file_can_hold_is_mended():
    frame = named("a\x01b\udce9")
    assert from_xlsx(table.as_xlsx(frame, "en"))[0]["Project"] == "a\ufffdb\ufffd"
    assert from_csv(table.as_csv(frame, "en"))[0]["Project"] == "a\ufffdb\ufffd"


def test_the_csv_file_has_belgian_conventions():
    values = {"project": "Liège", "K": 35, "U_m": 0.35, "H_junctions": -1.5}
    data = table.as_csv(table.frame({Path("a"): Row(DONE, "", values)}, "fr"), "fr")
    assert data.startswith("\ufeffFichier;Projet;État;K;".encode())
    assert data.endswith("\r\na;Liège;calculé;35;;;;;;;;;-1,5;;0,35;;;;\r\n".encode())


@pytest.mark.parametrize(
    ("path", "output"),
    [(".", "a.xlsx"), (".", "all.ods"), (".", "no/all.csv"), ("empty", "x.csv"), ("gone", "x.csv")],
)
def test_what_cannot_be_done_is_one_line_and_changes_nothing(cli, tmp_path, path, output):
    folder_of(tmp_path, {"a.xlsx": K35, "x.csv": b"earlier", "empty/~$a.xlsx": b""})
    done = cli("batch", tmp_path / path, "-o", tmp_path / output)
    assert (done.code, len(done.err.splitlines())) == (2, 1)
    assert ((tmp_path / "a.xlsx").read_bytes(), (tmp_path / "x.csv").read_text()) == (
        K35,
        "earlier",
    )
