"""The buttons that write a file, in an interpreter of VBA. This is not Excel itself."""

import shutil
from pathlib import Path

import openpyxl
import pytest
from pyopenvba.apps.excel import Application, Workbook
from pyopenvba.interpreter import NOTHING

from drtcalc.hosts.excel import onedrive, windows

MODEL = Path(__file__).parents[3] / "workbooks/models/timber-frame.toml"
LIBRARY = "https://firm.sharepoint.com/sites/PEB/Shared Documents"


def press(excel, button, target):
    """Gives the files that Excel was asked to open."""
    opened = []
    excel.supply(Application, "GetSaveAsFilename", lambda self, name, types: target)
    workbooks = type(excel.app.application.vba_get("Workbooks"))
    excel.supply(workbooks, "Open", lambda self, path: opened.append(path) or excel.book)
    excel.run(f"DrtOn{button}", NOTHING)
    return opened


@pytest.mark.parametrize("button", ["NewProject", "Note", "Freeze"])
@pytest.mark.parametrize("cancelled", [True, False])
def test_a_file_is_not_replaced_without_a_yes(excel, tmp_path, button, cancelled):
    target = tmp_path / "mine.xlsx"
    target.write_bytes(b"mine")
    excel.app.answer_dialogs(7)  # vbNo
    assert press(excel, button, False if cancelled else str(target)) == []
    assert len(excel.messages) == (not cancelled)
    assert all("remplacer" in message for message in excel.messages)
    assert target.read_bytes() == b"mine"


def test_freezing_opens_the_copy_and_tells_what_was_refused(excel, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["A2"] = "=R_layer(0.2,0.04)", "=R_layer(140,0.04)"
    book.save(tmp_path / "live.xlsx")
    excel.supply(Workbook, "SaveCopyAs", lambda self, to: shutil.copy(tmp_path / "live.xlsx", to))
    target = str(tmp_path / "été.xlsx")
    assert press(excel, "Freeze", target) == [target]
    assert openpyxl.load_workbook(target)["Sheet"]["A1"].value == 5
    [message] = excel.messages
    assert "A2" in message and "140" in message


@pytest.mark.slow
def test_a_drawing_gets_its_report(excel, tmp_path):
    excel.supply(Application, "GetOpenFilename", lambda self, types: str(MODEL))
    press(excel, "Drawing", str(tmp_path / "report.html"))
    assert (excel.messages, excel.outside.pages) == ([], [str(tmp_path / "report.html")])
    assert 'lang="fr"' in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_excel_itself_saves_a_workbook_to_a_library_that_is_not_on_this_pc(excel):
    saved = []
    excel.supply(Workbook, "SaveAs", lambda self, address: saved.append(address))
    [draft] = press(excel, "NewMoisture", f"{LIBRARY}/étude.xlsx")
    assert (saved, excel.messages) == ([f"{LIBRARY}/étude.xlsx"], [])
    assert openpyxl.load_workbook(draft).properties.language == "fr"


def test_a_page_cannot_go_there_and_the_user_is_told_what_to_choose(excel):
    press(excel, "Note", f"{LIBRARY}/note.html")
    [message] = excel.messages
    assert "Ce PC" in message


@pytest.mark.parametrize(
    ("address", "local"),
    [
        ("https://d.docs.live.net/0a1B/Chantiers/n.html", "OneDrive/Chantiers/n.html"),
        ("https://d.docs.live.net/ffff/Chantiers/n.html", None),  # someone else's
        (
            "https://firm-my.sharepoint.com/personal/an/Documents/%C3%A9t%C3%A9 1.xlsx",
            "OneDrive - Firm/été 1.xlsx",
        ),
        (f"{LIBRARY}/General/2026/n.html", "Firm/PEB - General/2026/n.html"),
        (f"{LIBRARY}/General/2026", "Firm/PEB - General/2026"),
        (f"{LIBRARY}/Other/2026/n.html", None),
        (f"{LIBRARY}/General/../../n.html", None),
        (
            "https://firm.sharepoint.com/sites/Shop/Docs/Plans/n.html",
            "OneDrive - Firm/Shortcut/n.html",
        ),
        ("https://firm.sharepoint.com/sites/Shop/Docs/n.html", None),
    ],
)
def test_a_synchronised_folder_is_found_on_this_pc(monkeypatch, tmp_path, address, local):
    shop = "https://firm.sharepoint.com/sites/Shop/Docs"
    mounts = {
        "OneDrive": {"urlnamespace": "https://d.docs.live.net", "cid": "0A1B"},
        "OneDrive - Firm": {
            "urlnamespace": "https://firm-my.sharepoint.com/personal/an/Documents/"
        },
        "Firm/PEB - General": {"urlnamespace": f"{LIBRARY}/"},
        "OneDrive - Firm/Shortcut": {"urlnamespace": shop, "fullremotepath": f"{shop}/Plans"},
    }
    for folder in (*mounts, "OneDrive/Chantiers", "Firm/PEB - General/2026"):
        (tmp_path / folder).mkdir(parents=True)

    def registry(key):
        name = key.rpartition("\\")[2]
        return mounts[name] | {"mountpoint": str(tmp_path / name)}

    monkeypatch.setattr(windows, "subkeys", lambda key: list(mounts))
    monkeypatch.setattr(windows, "registry", registry)
    assert onedrive.local_path(address) == (local and tmp_path / local)
