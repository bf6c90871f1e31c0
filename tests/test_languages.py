"""A command speaks the language of --lang, else the workbook's, else the system's."""

import json
from pathlib import Path

import pytest

from drtcalc.cli import language

ROOT = Path(__file__).parents[1]
FRENCH_BOOK = ROOT / "workbooks/templates/windows-fr.xlsx"


@pytest.fixture(autouse=True)
def dutch_system(monkeypatch):
    monkeypatch.setattr(language, "_system_language", lambda: language.Lang.nl)


def test_a_file_error_follows_the_flag_else_the_system(cli, tmp_path):
    (tmp_path / "empty.xlsx").touch()
    assert "is leeg" in cli("calc", tmp_path / "empty.xlsx").err
    assert "est vide" in cli("calc", tmp_path / "empty.xlsx", "--lang", "fr").err
    assert "is empty" in cli("calc", "--lang=en", tmp_path / "empty.xlsx").err


def test_the_workbook_comes_before_the_system_and_after_the_flag(cli, tmp_path):
    wrong = tmp_path / "copy.ods"
    assert "doit se terminer" in cli("freeze", FRENCH_BOOK, "-o", wrong).err
    assert "must end in" in cli("freeze", FRENCH_BOOK, "-o", wrong, "--lang", "en").err
    assert "moet op" in cli("new", "windows", "-o", wrong).err  # nothing lingers


def test_a_french_project_is_printed_in_french(cli):
    printed = cli("calc", ROOT / "workbooks/templates/project-fr.xlsx").out
    assert "Conforme" in printed and "Paroi" in printed
    assert "Element" not in printed and "Wallonia" not in printed


def test_json_stays_english(cli, tmp_path):
    from openpyxl import Workbook

    book = Workbook()
    book.active["A1"] = "=R_layer(0.2)"
    book.save(tmp_path / "book.xlsx")
    assert "is vereist" in cli("calc", tmp_path / "book.xlsx").out
    assert "is required" in str(json.loads(cli("calc", tmp_path / "book.xlsx", "--json").out))


def test_help_is_translated_and_describes_the_arguments(cli):
    assert "Opdrachten" in cli("--help").out
    shown = " ".join(cli("calc", "--help", "--lang", "fr").out.split())
    assert "BOOK Un classeur .xlsx ou .xlsm." in shown
    assert "Recalculer un classeur" in shown
