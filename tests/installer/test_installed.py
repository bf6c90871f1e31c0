"""The life of an installation, in order: use, upgrade, removal."""

import json
import re
import shutil
import stat
import subprocess
from importlib import metadata
from pathlib import Path

import pytest

import drtcalc
from drtcalc.hosts.excel.addin import read_record
from installer import payload

pytestmark = [pytest.mark.wine, pytest.mark.posix]
ROOT = Path(__file__).resolve().parents[2]
IN_USE, BAD_FOLDER, NO_ADD_IN = 3, 4, 5  # docs/installer.md
# Every command, with a line that it must print or the file that it must write.
COMMANDS = [
    ("functions U_layers --lang fr", r"U_layers\("),
    ("calc self-test.xlsx", "Self-test: PASS"),
    ("new project --lang nl -o één.xlsx", "één.xlsx"),
    ("convert één.xlsx --lang fr -o un.xlsx", "un.xlsx"),
    ("report example-house.xlsx -o note.html", "note.html"),
    ("freeze example-house.xlsx -o client.xlsx", "client.xlsx"),
    ("batch example-house.xlsx één.xlsx --jobs 2 -o all.csv", "all.csv"),
    ("bridge models/parapet.toml -o parapet.html", "parapet.html"),
    ("bridge models/timber-frame.toml", r"U_?f"),
    ("validate", r"Phi, [^?]*All \d+ results are within tolerance"),
    ("uninstall excel --lang en", "Removed"),
    ("install excel --lang fr", "drtcalc.xlam"),
    ("install libreoffice -o drtcalc.oxt", "drtcalc.oxt"),
]
# The Start menu's tests run it.
ELSEWHERE = {"doctor"}


def files(folder):
    return {path for path in folder.rglob("*") if path.is_file()}


def shortcuts(pc):
    """The program and the arguments of each entry of the Start menu."""
    script = """
import json, pathlib, sys, pythoncom
from win32com.shell import shell
found = {}
for path in pathlib.Path(sys.argv[1]).iterdir():
    link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, 1, shell.IID_IShellLink)
    link.QueryInterface(pythoncom.IID_IPersistFile).Load(str(path))
    found[path.stem] = [link.GetPath(0)[0], *link.GetArguments().split()]
print(json.dumps(found))
"""
    return json.loads(pc.wine.run(pc.python, "-c", script, pc.menu, check=True).stdout)


def test_it_is_registered_with_its_add_in_and_says_if_it_is_a_test_build(pc):
    parts = (pc.home / "licences/README.txt").read_text(encoding="utf-8")
    for_tests = not re.search(r"^Python \(.*SHA-256", parts, re.MULTILINE)
    assert ("version de test" in pc.registered(), "FOR TESTS ONLY" in parts) == (for_tests,) * 2
    assert drtcalc.__version__ in pc.registered()
    tied_to, _ = read_record(pc.addin)
    assert (tied_to.python, tied_to.language) == (pc.wine.path(pc.python), "fr")


def test_it_holds_bytecode_templates_and_licences(pc):
    packages = pc.home / payload.PACKAGES
    compiled = {(f.parent.parent, f.name.split(".cpython")[0]) for f in packages.rglob("*.pyc")}
    assert [f for f in packages.rglob("*.py") if (f.parent, f.stem) not in compiled] == []
    ready = {path.name for path in (ROOT / "workbooks").rglob("[!~]*.xlsx")}
    assert {path.name for path in (pc.home / "workbooks").rglob("*.xlsx")} == ready
    names = [package.name for package in metadata.distributions(path=[str(packages)])]
    for name in ["Python", "NSIS", *names]:
        assert sum(file.stat().st_size for file in files(pc.home / "licences" / name)) > 500, name
    assert not (packages / "xlwings" / "pro").exists()


def test_it_needs_nothing_that_wine_has_and_a_new_windows_lacks(pc):
    """Visual C++'s libraries, and paths of more than 260 characters."""
    binaries = [f for f in files(pc.home / "python") if f.suffix in (".dll", ".pyd", ".exe")]
    headers = subprocess.check_output(["x86_64-w64-mingw32-objdump", "-p", *binaries]).lower()
    needed = set(
        re.findall(rb"dll name: ((?:msvcp|msvcr\d|vcruntime|vcomp|concrt|mfc)\S+)", headers)
    )
    assert b"vcruntime140.dll" in needed
    assert needed - {file.name.lower().encode() for file in binaries} == set()
    assert max(len(str(file.relative_to(pc.home))) for file in files(pc.home)) < 160


def test_the_manual_loads_nothing_from_the_network(pc):
    pages = list((pc.home / "manual").rglob("*.html"))
    assert len(pages) > len(list((ROOT / "docs").rglob("*.md")))
    for page in pages:
        text = page.read_text(encoding="utf-8")
        for used in re.findall(r'<(?:script|img|link)\b[^>]*\b(?:src|href)="([^"?#]+)', text):
            assert (page.parent / used).is_file(), (page, used)
        for linked in re.findall(r'<a\b[^>]*\bhref="([^":#]+)["#]', text):
            assert (page.parent / linked).exists(), (page, linked)


def test_every_command_is_tried(pc):
    listing = pc.wine.run("cmd", "/c", "drtcalc.cmd", "--help", cwd=pc.home, check=True).stdout
    commands = set(re.findall(r"^  (\w+)  ", listing.partition("Commands:")[2], re.MULTILINE))
    assert commands == {line.split()[0] for line, _ in COMMANDS} | ELSEWHERE


@pytest.mark.parametrize(("line", "shows"), COMMANDS, ids=[line for line, _ in COMMANDS])
def test_a_command(pc, line, shows):
    shutil.copytree(ROOT / "workbooks", pc.documents, dirs_exist_ok=True)
    done = pc.drtcalc(*line.split())
    assert done.returncode == 0, done.stdout
    if "-o" in line.split():
        assert (pc.documents / shows).stat().st_size > 100
    else:
        assert re.search(shows, done.stdout), done.stdout
    assert not re.search(r"(?<!\w)\?|\?\w", done.stdout), "a symbol is lost"


def test_the_example_house_is_the_same_as_on_linux(pc, cli):
    def leaves(data):
        parts = data.values() if isinstance(data, dict) else data
        return [x for p in parts for x in (leaves(p) if isinstance(p, dict | list) else [p])]

    house = pc.home / "workbooks" / "example-house.xlsx"
    there = json.loads(pc.drtcalc("calc", house, "--json").stdout)["project"]
    here = json.loads(cli("calc", house, "--json").out)["project"]
    assert leaves(there) == [pytest.approx(x) if type(x) is float else x for x in leaves(here)]
    assert len(leaves(here)) > 10


def test_the_installed_add_in_calculates_through_com(pc, tmp_path):
    version = payload.python_version(pc.python.parent)
    payload.install_for_windows(version, tmp_path, "pytest", "hypothesis")
    script = "import sys; sys.path.append(sys.argv.pop(1)); import pytest; sys.exit(pytest.main())"
    tests = ["-q", "-pno:cacheprovider", "-mwin32", "tests/hosts/excel/test_com.py"]
    addin = {"DRTCALC_ADDIN": pc.wine.path(pc.addin)}
    done = pc.wine.run(pc.python, "-c", script, tmp_path, *tests, cwd=ROOT, env=addin)
    assert done.returncode == 0, done.stdout


def test_the_start_menu_speaks_french_and_checks_the_installation(pc):
    menu = shortcuts(pc)
    assert sorted(menu) == ["Manuel", "Nouveau projet", "Vérifier l'installation"]
    page = "docs/guide/fr.html" if (ROOT / "docs/guide/fr.md").exists() else "index.html"
    assert menu["Manuel"] == [pc.wine.path(pc.home / "manual" / page)]
    with pc.wine.start(*menu["Vérifier l'installation"]) as check:
        said = b""
        while "Entrée".encode("cp1252") not in said and (more := check.stdout.read1()):
            said += more
        with pytest.raises(subprocess.TimeoutExpired):  # the result stays on screen
            check.wait(1)
        check.communicate(b"\r\n")
    assert (check.returncode, b"PASS" in said) == (0, True), said


def test_the_start_menu_makes_a_project_beside_one_of_the_same_name(pc):
    earlier = pc.documents / "Projet PEB.xlsx"
    earlier.write_bytes(b"mine")
    answer = ROOT / "tests" / "installer" / "answer_dialogs.py"
    said = pc.wine.run(pc.python, answer, *shortcuts(pc)["Nouveau projet"], check=True).stdout
    assert earlier.read_bytes() == b"mine"
    assert "Nouveau projet" in said
    assert "Projet PEB (2).xlsx est enregistré" in said  # as no program here opens it
    assert pc.drtcalc("calc", "Projet PEB (2).xlsx").returncode == 0


def test_nothing_changes_while_it_is_in_use(pc):
    before = files(pc.home)
    hold_the_add_in = "import sys, win32file as w; f = w.CreateFile(sys.argv[1], w.GENERIC_READ, 1, None, 3, 0, None); print(flush=True); input()"  # noqa: E501
    with pc.wine.start(pc.python, "-c", hold_the_add_in, pc.addin) as excel:
        excel.stdout.readline()
        assert (pc.install(), pc.uninstall()) == (IN_USE, IN_USE)
    assert files(pc.home) == before


def test_it_keeps_out_of_another_programs_folder(pc):
    theirs = pc.wine.drive_c / "other" / "uninstall.exe"
    theirs.parent.mkdir()
    theirs.write_bytes(b"theirs")
    assert pc.install(r"/D=C:\other") == BAD_FOLDER
    assert pc.install("/LANG=de") == 2
    assert (files(theirs.parent), theirs.read_bytes()) == ({theirs}, b"theirs")
    assert pc.python.exists()


def test_upgrade_and_removal_leave_the_users_files_alone(pc):
    edited = pc.home / "workbooks" / "example-house.xlsx"
    pc.wine.run("attrib", "-R", edited, check=True)
    assert edited.stat().st_mode & stat.S_IWUSR
    mine = [edited, pc.home / "mine.xlsx", pc.python.with_name("mine.py")]
    mine += [pc.addin.with_name("PERSONAL.XLSB"), pc.documents / "house.xlsx"]
    for path in mine:
        path.write_bytes(b"mine")
    damaged = pc.home / payload.PACKAGES / "drtcalc" / "udfs.py"
    damaged.write_bytes(b"")
    unopkg = pc.add_libreoffice()

    # In another language, and with a LibreOffice that fails.
    unopkg.with_suffix(".fails").touch()
    assert pc.install("/LANG=nl") == NO_ADD_IN
    assert "LibreOffice" in (pc.home / "drtcalc-setup.log").read_text(encoding="utf-16")
    assert re.search(r"^add .*drtcalc\.oxt", unopkg.read_text("cp1252"), re.MULTILINE)
    assert damaged.stat().st_size > 0
    assert sorted(shortcuts(pc)) == ["Handleiding", "Installatie controleren", "Nieuw project"]
    assert read_record(pc.addin)[0].language == "nl"

    unopkg.with_suffix(".fails").unlink()
    faults = r"HKCU\Software\VB and VBA Program Settings\drtcalc"
    pc.wine.run("reg", "add", rf"{faults}\Excel", "/v", "fault", "/d", "x", "/f", check=True)
    assert pc.uninstall() == 0
    assert pc.wine.run("reg", "query", faults).returncode == 1
    assert re.search("^remove ", unopkg.read_text("cp1252"), re.MULTILINE)
    assert files(pc.home) | files(pc.addin.parent) == set(mine[:-1])
    assert {path.read_bytes() for path in mine} == {b"mine"}
    assert (pc.menu.exists(), pc.registered()) == (False, "")
