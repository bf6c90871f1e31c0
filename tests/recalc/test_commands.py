import json
import os
import subprocess
import sys

import pytest

from drtcalc import catalog
from drtcalc.messages import doubt, note
from drtcalc.recalc import read_workbook
from support.raw_workbooks import F, workbook

WALL = {"A1": "Isolant [bold]λ[/x]", "B1": 0.2, "C1": "=R_layer(B1,0.04)"}


@pytest.fixture
def book(tmp_path):
    def write(cells, name="Mur été"):
        path = tmp_path / "book.xlsx"
        path.write_bytes(workbook(sheets={name: cells}))
        return path

    return write


def test_results_come_with_labels_and_units_and_without_the_messages(cli, book):
    cells = {
        "D1": '=DRT_message("R_layer",B1,0.04)',
        "A2": "U\x9b",
        "C2": "=1/R_layer(B1,0.04)",
        "D2": "W/m²K",
    }
    path = book(WALL | cells)
    before = path.read_bytes()
    run = cli("calc", path)
    assert run.code == 0
    assert [" ".join(line.split()) for line in run.out.strip().splitlines()] == [
        "Mur été",
        "C1 Isolant [bold]λ[/x] R_layer 5 m²·K/W",
        "C2 U R_layer 0.2 W/m²K",
    ]
    assert path.read_bytes() == before


def test_a_refusal_is_listed_with_its_cell_and_the_rest_is_saved(cli, book, tmp_path):
    path = book(WALL | {"B7": "=R_layer(B9,0.04)", "B8": "=B7+1"})
    run = cli("calc", path, "-o", tmp_path / "out.xlsx")
    assert run.code == 1
    assert "Mur été!B7: d is required" in run.out
    assert "passed on to Mur été!B8" in run.out
    assert read_workbook(tmp_path / "out.xlsx")["Mur été"]["C1"] == 5
    assert "Mur été!B7: d is vereist" in cli("calc", path, "--lang", "nl").out


@pytest.mark.parametrize(
    ("formula", "code", "shown"),
    [
        ('=IFERROR(R_layer(140,1),"")', 0, "caught"),
        ("=NA()", 0, "R_layer"),
        ("=1/0", 0, "été!B7: #DIV/0!"),
        ("=R_layer(NA(),1)", 1, "été!B7: #N/A"),
        (F("=R_layer(MyMacro(),1)", 0.777), 1, "été!B7: the function MyMacro"),
    ],
)
def test_exit_status(cli, book, formula, code, shown):
    run = cli("calc", book(WALL | {"B7": formula}))
    assert (run.code, shown in run.out, "0.777" in run.out) == (code, True, False)


def test_why_a_cell_is_not_calculated_is_said_in_the_users_language(cli, book):
    path = book({"A1": "=R_layr(1,2)"})
    reason = "la fonction R_layr est inconnue ici (vouliez-vous dire R_layer ?)"
    assert reason in cli("calc", path, "--lang", "fr").out


def test_json(cli, book):
    run = cli("calc", book(WALL | {"C2": "=Rsi(7)", "C3": "=C2", "C4": "=C4"}, "S"), "--json")
    data = json.loads(run.out)
    assert (run.code, data["format"], data["complete"]) == (1, 1, False)
    assert data["results"][0] == {
        "sheet": "S",
        "cell": "C1",
        "label": "Isolant [bold]λ[/x]",
        "function": "R_layer",
        "formula": "=R_layer(B1,0.04)",
        "value": 5,
        "unit": "m²·K/W",
    }
    assert data["results"][1]["value"] == {"error": "#VALUE!"}
    assert [entry["cell"] for entry in data["refused"] + data["not_calculated"]] == ["C2", "C4"]
    assert data["errors"] == [{"sheet": "S", "cell": "C3", "error": "#VALUE!", "origin": "S!C2"}]


def test_a_long_sheet_is_cut_short_unless_all_is_asked(cli, book):
    path = book({f"A{row}": "=R_layer(0.2,0.04)" for row in range(1, 251)})
    assert "and 50 more" in cli("calc", path).out
    assert cli("calc", path, "--all").out.count("R_layer") == 250


def test_the_output_must_be_of_the_same_kind(cli, book, tmp_path):
    run = cli("calc", book(WALL), "-o", tmp_path / "out.xlsm")
    assert (run.code, "must end in .xlsx" in run.err) == (2, True)


def test_freeze(cli, book, tmp_path):
    output = tmp_path / "client.xlsx"
    assert cli("freeze", book(WALL), "-o", output).code == 0
    assert list(read_workbook(output).formulas()) == []
    run = cli("freeze", book(WALL | {"C2": "=Rsi(MyMacro())"}), "-o", output)
    assert (run.code, "still need the add-in" in run.out) == (1, True)


def test_a_windows_code_page_in_a_pipe(book):
    command = [sys.executable, "-m", "drtcalc", "calc", book(WALL)]
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    run = subprocess.run(command, capture_output=True, env=environment, check=True)
    assert "[bold]lambda[/x]" in run.stdout.decode("cp1252")


def test_a_command_that_is_stopped_does_not_count_as_done(cli, monkeypatch):
    def stopped(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("drtcalc.recalc.calculate", stopped)
    assert cli("calc", "book.xlsx").code == 130


def test_doubts_are_listed_unasked_and_leave_the_exit_status_alone(cli, book, monkeypatch):
    def doubting(d, lambda_U):
        note("A note.")
        if d > 0.3:
            doubt("Is {d} m meant?", d=d)
        return d / lambda_U

    entry = catalog.find("R_layer")
    assert entry.parameters  # read from the real function
    monkeypatch.setattr(entry, "formula", doubting)
    cells = {"C2": "=R_layer(0.4,0.04)", "C3": "=R_layer(B1*2,1)+R_layer(0.4,2)"}
    path = book(WALL | cells | {"C4": '=DRT_message("R_layer",0.4,1)'}, "S")
    run = cli("calc", path)
    assert (run.code, "Doubts (2)\n  S!C2: Is 0.4 m meant?\n  S!C3:" in run.out) == (0, True)
    data = json.loads(cli("calc", path, "--json", "--lang", "fr").out)
    assert data["complete"]
    assert data["doubts"] == [
        {"sheet": "S", "cell": cell, "function": "R_layer", "reason": "Is 0,4 m meant?"}
        for cell in ("C2", "C3")
    ]
