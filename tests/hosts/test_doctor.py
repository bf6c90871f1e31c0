import pytest

from drtcalc.files import FileError
from drtcalc.hosts import excel, libreoffice
from drtcalc.hosts.findings import Finding
from drtcalc.hosts.libreoffice import office
from drtcalc.messages import Text
from drtcalc.templates.self_test import checks, workbook
from support.libreoffice import require_libreoffice, scratch_environment


@pytest.fixture(autouse=True)
def short_self_test(monkeypatch):
    monkeypatch.setattr(workbook, "all_checks", checks.host_checks)


@pytest.fixture
def only_excel(monkeypatch):
    def having(findings, run_workbook):
        monkeypatch.setattr(office, "find", lambda _: None)
        monkeypatch.setattr(excel, "diagnose", lambda: findings)
        monkeypatch.setattr(excel, "run_workbook", run_workbook)

    return having


def test_the_self_test_runs_in_real_libreoffice(cli, tmp_path, monkeypatch):
    require_libreoffice()
    for name, value in scratch_environment(tmp_path).items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr(excel, "diagnose", list)
    libreoffice.install()

    done = cli("doctor")
    assert (done.code, "Self-test: PASS" in done.out) == (0, True), done.out


def test_a_failed_check_is_named(cli, only_excel):
    values = {"A2": "FAIL", "B7": "Rsi()", "C7": 0.14, "D7": 0.13, "E7": "FAIL"}
    only_excel([Finding(True, Text("Installed."))], lambda _: values)
    done = cli("doctor")
    assert done.code == 1
    assert "Rsi() gives 0.13, not 0.14" in done.out


def test_a_problem_is_shown_with_its_mend_and_spares_the_self_test(cli, only_excel):
    only_excel([Finding(False, Text("The add-in [x] is gone."), Text("Install it."))], pytest.fail)
    done = cli("doctor")
    assert done.code == 1
    assert "PROBLEM    The add-in [x] is gone.\n  to mend    Install it." in done.out


def test_a_self_test_that_cannot_run_or_was_not_calculated_is_a_problem(cli, only_excel):
    def refuse(path):
        raise FileError("Excel is busy.")

    for run_workbook, told in ((refuse, "Excel is busy."), (lambda _: {}, "not calculated")):
        only_excel([Finding(True, Text("Installed."))], run_workbook)
        done = cli("doctor")
        assert (done.code, told in done.out) == (1, True)


def test_without_a_spreadsheet_program(cli, only_excel):
    only_excel([], pytest.fail)
    done = cli("doctor")
    assert done.code == 0
    assert "drtcalc calc" in done.out
    assert "Self-test: PASS" in done.out


def test_it_answers_in_the_users_language_and_can_wait(cli, only_excel, monkeypatch):
    asked = []
    monkeypatch.setattr("builtins.input", asked.append)
    only_excel([Finding(False, Text("Excel blocks all add-ins."))], pytest.fail)
    done = cli("doctor", "--lang", "nl", "--wait")
    assert (done.code, "PROBLEEM   Excel blokkeert" in done.out) == (1, True)
    assert "Druk op Enter" in asked[0]


def test_output_writes_the_self_test_and_replaces_nothing(cli, tmp_path):
    assert cli("doctor", "-o", tmp_path / "test.xlsx").code == 0
    assert (tmp_path / "test.xlsx").read_bytes().startswith(b"PK")
    assert cli("doctor", "-o", tmp_path / "test.xlsx").code == 2
