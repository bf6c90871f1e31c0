"""install, uninstall and the doctor's checks, on a stand-in for a Windows PC."""

import dataclasses
import sys
from pathlib import Path
from unittest.mock import MagicMock

import pytest

from drtcalc.files import FileError
from drtcalc.hosts import excel
from drtcalc.hosts.excel import addin as building
from drtcalc.hosts.excel import diagnosis, installation, settings, windows

OFFICE = r"HKEY_CURRENT_USER\Software\Microsoft\Office\16.0"
POLICY = r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Office\16.0"
CLOUD = r"HKEY_CURRENT_USER\Software\Policies\Microsoft\Cloud\Office\16.0"
DEFENDER = r"HKEY_LOCAL_MACHINE\Software\Policies\Microsoft\Windows Defender"
ASR_RULES = rf"{DEFENDER}\Windows Defender Exploit Guard\ASR\Rules"
INTUNE = rf"{DEFENDER}\Policy Manager"
NO_MIX = rf"{POLICY}\Common\Security\Trusted Locations"
SIGNED_ONLY = {NO_MIX: {"allow user locations": 0}, rf"{POLICY}\Excel\Security": {"vbawarnings": 3}}
LISTED = rf"{POLICY}\Excel\Security\Trusted Locations\Location7"
FAULTS = r"HKEY_CURRENT_USER\Software\VB and VBA Program Settings\drtcalc\Excel"
CHILD_PROCESSES = "d4f940ab-401b-4efc-aadc-ad5f3c50688a"
WIN32_CALLS = "92e97fa1-2edf-4476-bdd6-9dd0b4dddc7b"


def language_of(path):
    return building.read_record(path)[0].language


def faults():
    found = [finding for finding in excel.diagnose() if not finding.ok]
    assert all(finding.mend for finding in found)
    return [str(finding.what) for finding in found]


def test_install_upgrade_and_uninstall(cli, registry, tmp_path):
    folder = tmp_path / "Roaming/Microsoft/Excel/XLSTART"
    assert cli("install", "excel", "--lang", "fr").code == 0
    assert language_of(folder / "drtcalc.xlam") == "fr"
    (folder / "PERSONAL.XLSB").write_text("mine")
    assert (
        f"{folder / 'drtcalc.xlam'} is geïnstalleerd" in cli("install", "excel", "--lang", "nl").out
    )
    assert language_of(folder / "drtcalc.xlam") == "nl"
    assert "Removed" in cli("uninstall", "excel").out
    assert [file.name for file in folder.iterdir()] == ["PERSONAL.XLSB"]
    again = cli("uninstall", "excel")
    assert (again.code, "not installed" in again.out) == (0, True)


@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_an_open_excel_is_named_as_the_cause(cli, registry, monkeypatch, command):
    path = windows.addin_path()
    path.parent.mkdir(parents=True)
    path.write_text("old")
    monkeypatch.setattr(installation, "_is_locked", lambda path: True)
    done = cli(command, "excel")
    assert (done.code, "close every Excel" in done.err, path.read_text()) == (2, True, "old")


def test_a_private_copy_of_appdata_is_noticed(registry, monkeypatch, tmp_path):
    monkeypatch.setenv("APPDATA", str(tmp_path / "LocalCache/Roaming"))
    with pytest.raises(FileError, match="Microsoft Store"):
        excel.install()
    assert not windows.addin_path().exists()


def test_other_systems_get_the_file_alone(cli, monkeypatch, tmp_path):
    monkeypatch.setattr(windows, "is_windows", lambda: False)
    monkeypatch.setattr(windows, "registry", lambda key: {})
    refused = cli("install", "excel")
    assert (refused.code, "xlwings Lite" in refused.err) == (2, True)
    assert excel.diagnose() == []
    assert excel.run_workbook(tmp_path / "book.xlsx") is None


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has a setting of its own")
@pytest.mark.parametrize(("locale", "language"), [("nl_BE.UTF-8", "nl"), ("de_BE", "en")])
def test_the_language_follows_the_system(cli, monkeypatch, tmp_path, locale, language):
    monkeypatch.setenv("LC_ALL", locale)
    assert cli("install", "excel", "--output", tmp_path / "a.xlam").code == 0
    assert language_of(tmp_path / "a.xlam") == language


@pytest.mark.parametrize("host", ["excel", "libreoffice"])
def test_output_never_replaces_a_workbook(cli, tmp_path, host):
    book = tmp_path / "house.xlsx"
    book.write_text("mine")
    assert cli("install", host, "--output", book).code == 2
    assert book.read_text() == "mine"


def test_output_writes_the_libreoffice_extension(cli, tmp_path):
    assert cli("install", "libreoffice", "-o", tmp_path / "drtcalc.oxt").code == 0
    assert (tmp_path / "drtcalc.oxt").read_bytes().startswith(b"PK")


def test_a_missing_or_damaged_addin(registry, addin):
    assert "not installed" in faults()[0]
    windows.addin_path().parent.mkdir(parents=True)
    windows.addin_path().write_bytes(addin.read_bytes()[:5000])
    assert "damaged" in faults()[0]


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"python": "gone/python.exe"}, "has moved"),
        ({"python": __file__}, "not this"),
        ({"xlwings": "0.30.1"}, "xlwings 0.30.1"),
        ({"drtcalc": "0.0.1"}, "drtcalc 0.0.1"),
        ({"dll_folder": "gone"}, "library is missing"),
    ],
)
def test_an_addin_from_another_installation(registry, monkeypatch, change, fault):
    other = dataclasses.replace(settings.current("en"), **change)
    with monkeypatch.context() as then:
        then.setattr(settings, "current", lambda language: other)
        excel.install()
    [found] = faults()
    assert fault in found


def test_a_sound_addin_then_a_stale_one(registry, monkeypatch, tmp_path):
    here = dataclasses.replace(settings.current("en"), dll_folder=str(tmp_path))
    for bits in (32, 64):
        (tmp_path / f"xlwings{bits}-{here.xlwings}.dll").touch()
    monkeypatch.setattr(settings, "current", lambda language: here)
    monkeypatch.setattr(diagnosis, "_START_UP", "import drtcalc")
    excel.install()
    assert faults() == []
    monkeypatch.setattr(diagnosis, "_START_UP", "import absent_library")
    assert "No module named 'absent_library'" in faults()[0]
    fewer = building.entries()[1:]
    monkeypatch.setattr(building, "entries", lambda: fewer)
    assert "stale" in faults()[0]


def test_python_imports_nothing_from_a_workbooks_folder(monkeypatch, tmp_path):
    (tmp_path / "beside_the_workbook.py").touch()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setattr(diagnosis, "_START_UP", "import beside_the_workbook")
    assert "No module named" in diagnosis.start_failure()


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({rf"{OFFICE}\Excel\Security": {"vbawarnings": 4}}, None),  # the folder is trusted
        ({rf"{POLICY}\Common": {"vbaoff": 1}}, "VBA is switched off"),
        ({rf"{OFFICE}\Excel\Security": {"disablealladdins": 1}}, "all add-ins"),
        ({rf"{POLICY}\Excel\Security": {"requireaddinsig": 1}}, "unsigned"),
        (
            {
                rf"{OFFICE}\Excel\Security": {"requireaddinsig": 1},
                rf"{POLICY}\Excel\Security": {"requireaddinsig": 0},
            },
            None,
        ),
        ({rf"{POLICY}\Excel\Security\Trusted Locations": {"alllocationsdisabled": 1}}, "macros"),
        (
            {rf"{OFFICE}\Excel\Resiliency\DisabledItems": {"1": "DRTcalc.xlam".encode("utf-16")}},
            "after a crash",
        ),
        ({NO_MIX: {"allow user locations": 0}}, "asks at each start"),
        (SIGNED_ONLY, "so it blocks"),
        (SIGNED_ONLY | {LISTED: {"path": "%APPDATA%\\Microsoft", "allowsubfolders": 1}}, None),
        (SIGNED_ONLY | {LISTED: {"path": "%APPDATA%\\Microsoft\\Excel\\xlstart\\"}}, None),
        (SIGNED_ONLY | {LISTED: {"path": "%APPDATA%\\Microsoft"}}, "so it blocks"),
        (
            SIGNED_ONLY | {LISTED: {"path": "%APPDATA%\\Micro", "allowsubfolders": 1}},
            "so it blocks",
        ),
        (SIGNED_ONLY | {rf"{POLICY}\Excel\Security": {"vbawarnings": 1}}, None),
        ({ASR_RULES: {CHILD_PROCESSES: "6"}}, "other programs"),  # 6: warn, which blocks at first
        ({rf"{CLOUD}\Excel\Security": {"disablealladdins": 1}}, "all add-ins"),
        ({ASR_RULES: {CHILD_PROCESSES: "1"}}, "other programs"),
        ({ASR_RULES: {WIN32_CALLS: "1", CHILD_PROCESSES: "2"}}, "calling Windows"),  # 2: audit
        ({INTUNE: {"asrrules": f"{WIN32_CALLS}=2|{CHILD_PROCESSES.upper()}=1"}}, "other programs"),
    ],
)
def test_settings_that_block_the_addin(registry, keys, fault):
    registry.update(keys)
    assert [fault in what for what in faults()[1:]] == ([True] if fault else [])


def test_run_workbook_reads_values_and_errors_and_quits(registry, monkeypatch):
    with pytest.raises(FileError, match="not installed"):
        excel.run_workbook(Path("book.xlsx"))
    windows.addin_path().parent.mkdir(parents=True)
    windows.addin_path().touch()
    com = MagicMock(com_error=ConnectionError)
    for name in ("pywintypes", "win32com", "win32com.client"):
        monkeypatch.setitem(sys.modules, name, com)
    application = com.client.DispatchEx.return_value
    levels, book = [], application.Workbooks.Open.return_value
    application.Workbooks.Open.side_effect = lambda *_: (
        levels.append(application.AutomationSecurity) or book
    )
    registry[FAULTS] = {"slow_start": "long ago"}
    used = application.Workbooks.Open.return_value.Worksheets.return_value.UsedRange
    used.Value2, used.Row, used.Column = (("PASS", None), (0.0, -2146826273)), 2, 2
    assert excel.run_workbook(Path("book.xlsx")) == {"B2": "PASS", "B3": 0.0, "C3": "#VALUE!"}
    assert levels == [
        2,
        3,
    ]  # the add-in as the user's Excel would load it; the workbook without macros
    assert registry[FAULTS] == {}
    application.CalculateFull.side_effect = ConnectionError("busy")
    with pytest.raises(FileError, match="busy"):
        excel.run_workbook(Path("book.xlsx"))
    assert application.Quit.call_count == 2


def test_office_from_the_store_is_recognised(registry):
    packages = (
        r"HKEY_CURRENT_USER\Software\Classes\Local Settings\Software\Microsoft\Windows"
        r"\CurrentVersion\AppModel\Repository\Packages"
    )
    registry.clear()
    registry[rf"{packages}\Microsoft.Office.Desktop.Excel_16051_x86__8wekyb3d8bbwe"] = {}
    [finding] = excel.diagnose()
    assert (finding.ok, "Microsoft Store" in str(finding.mend)) == (False, True)
    classic = r"HKEY_LOCAL_MACHINE\Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
    registry[classic] = {"": r"C:\Program Files\Microsoft Office\Root\Office16\EXCEL.EXE"}
    assert not windows.is_office_from_store()


def test_the_reason_for_a_fault_in_excel_reaches_the_doctor(registry):
    assert excel.why_it_failed({"D7": 0.14}) is None
    assert "did not run the add-in" in str(excel.why_it_failed({"D7": "#NAME?"}).what)
    registry[FAULTS] = {"fault": "xlwings: Access is denied."}
    assert "Access is denied" in str(excel.diagnose()[-1].what)
    finding = excel.why_it_failed({"D7": "#N/A"})
    assert "Access is denied" in str(finding.what)
    assert "installing again will not help" in str(finding.mend)


def test_advice_is_a_full_command_or_names_the_installer(registry, monkeypatch, tmp_path):
    advice = str(excel.diagnose()[0].mend)
    assert sys.executable in advice and advice.endswith("-m drtcalc install excel")
    (tmp_path / "uninstall.exe").touch()
    monkeypatch.setattr(sys, "prefix", str(tmp_path / "python"))
    assert "drtcalc-setup.exe" in str(excel.diagnose()[0].mend)
