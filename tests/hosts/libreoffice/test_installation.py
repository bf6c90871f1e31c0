"""Installing, diagnosing and removing, in scratch profiles of the real LibreOffice."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import openpyxl
import pytest

import drtcalc
from drtcalc.files import FileError
from drtcalc.hosts import libreoffice
from drtcalc.hosts.libreoffice import diagnosis, installation, office, oxt
from support.libreoffice import (
    SYSTEM_PYTHON,
    LibreOffice,
    require_libreoffice,
    scratch_environment,
    with_cached_value,
)

STANDARD = """
libraries = driver.create("com.sun.star.script.ApplicationScriptLibraryContainer")
standard = libraries.getByName("Standard")
"""
OWN_MACRO = "Function Twice(x)\n    Twice = 2 * x\nEnd Function\n"
NOBODY = 65534


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    require_libreoffice()
    for name, value in scratch_environment(tmp_path).items():
        monkeypatch.setenv(name, value)
    return tmp_path


def problems():
    return [finding for finding in libreoffice.diagnose() if not finding.ok]


def test_install_upgrade_and_uninstall_leave_the_users_macros_alone(scratch, monkeypatch):
    standard = scratch / "profile/user/basic/Standard"
    with monkeypatch.context() as earlier:
        earlier.setattr(drtcalc, "__version__", "0.0.1")
        assert "Restart LibreOffice" in libreoffice.install()
    (stale,) = problems()
    assert "version 0.0.1" in str(stale.what)
    assert "drtcalc install libreoffice" in str(stale.mend)

    libreoffice.install()
    with LibreOffice(scratch) as calc, calc.open() as book:
        book["A1"] = "=drtcalc_status()"
        assert f'"version": "{drtcalc.__version__}"' in book["A1"]
        book.run(
            f"{STANDARD}standard.insertByName('Mine', {OWN_MACRO!r}); libraries.storeLibraries()"
        )
        shutil.copytree(standard, scratch / "as after a crash")
    assert "drtcalc" not in (standard / "script.xlb").read_text()
    assert not list(standard.glob("drtcalc*"))

    shutil.copytree(scratch / "as after a crash", standard, dirs_exist_ok=True)
    assert list(standard.glob("drtcalc*"))
    assert libreoffice.uninstall() == "drtcalc is removed from LibreOffice."
    assert not list(standard.glob("drtcalc*"))
    assert libreoffice.uninstall() == "drtcalc was not installed in LibreOffice."
    with LibreOffice(scratch) as calc, calc.open() as book:
        book["A1"], book["A2"] = "=Twice(4)", "=Rsi()"
        assert book["A1:A2"] == [[8], ["#NAME?"]]
        assert sorted(book.run(STANDARD + "result = standard.ElementNames")) == ["Mine", "Module1"]
    assert [str(finding.what) for finding in problems()] == ["The extension is not installed."]


def test_a_workbook_is_recalculated_whatever_it_has_cached(scratch):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = 2, "=A1*3"
    book.save(scratch / "book.xlsx")
    stale = with_cached_value(scratch / "book.xlsx", 99)
    assert libreoffice.run_workbook(stale) == {"A1": 2, "A2": 6}


def test_an_extension_that_is_listed_but_silent_is_told(monkeypatch):
    monkeypatch.setattr(office, "find", Path)
    monkeypatch.setattr(office, "run", lambda *_: (True, "Identifier: org.drtcalc Version: 1"))
    monkeypatch.setattr(diagnosis, "run_workbook", lambda _: {"A1": "#NAME?"})
    (silent,) = problems()
    assert "do not answer" in str(silent.what)
    assert "DisableMacrosExecution" in str(silent.mend)


def test_an_ordinary_user_installs_for_themselves():
    require_libreoffice()
    script = """
from drtcalc.hosts.libreoffice import install, office, uninstall
print(install())
office.run(office.find("soffice"), "--headless", "--convert-to", "csv", "book.xlsx")
print(open("book.csv").read().strip())
print(uninstall())
"""
    # pytest's own folder is closed to other users.
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        shutil.copytree(Path(drtcalc.__file__).parent, home / "drtcalc")
        book = openpyxl.Workbook()
        book.active["A1"] = "=R_layer(0.2,0.04)"
        book.save(home / "book.xlsx")
        user = {"user": NOBODY, "group": NOBODY, "extra_groups": []} if os.geteuid() == 0 else {}
        if user:
            os.chown(home, NOBODY, NOBODY)
        done = subprocess.run(
            [SYSTEM_PYTHON, "-c", script],
            cwd=home,
            env={"HOME": name, "PATH": os.environ["PATH"], "LANG": "C.UTF-8"},
            capture_output=True,
            text=True,
            **user,
        )
        assert (home / ".config/libreoffice/4/user").is_dir(), done.stderr
    installed, value, removed = done.stdout.splitlines()
    assert "for this user" in installed
    assert (value, removed) == ("5", "drtcalc is removed from LibreOffice.")


def test_without_libreoffice(monkeypatch, tmp_path):
    monkeypatch.setattr(office, "_folders", lambda: [tmp_path])
    assert libreoffice.diagnose() == []
    assert libreoffice.run_workbook(tmp_path / "book.xlsx") is None
    with pytest.raises(FileError, match="--output"):
        libreoffice.install()


def test_a_refusal_by_unopkg_is_reported(monkeypatch):
    monkeypatch.setattr(office, "find", Path)
    monkeypatch.setattr(office, "run", lambda *_: (False, "The lock file says it is running."))
    with pytest.raises(FileError, match=r"Close LibreOffice.*lock file"):
        installation.install()


def test_other_code_an_old_python_and_a_moved_interpreter_are_told(monkeypatch, tmp_path):
    status = oxt.settings("en")["build"] | {"python": [3, 8], "fingerprint": "other"}
    status["interpreter"] = str(tmp_path / "python")
    monkeypatch.setattr(office, "find", Path)
    monkeypatch.setattr(diagnosis, "_status", lambda: status)
    code, python, interpreter = libreoffice.diagnose()
    assert (code.ok, python.ok, interpreter.ok) == (False, True, False)
    assert "3.8 is older than 3.11" in str(python.what)
    assert "has moved" in str(interpreter.what)
