"""What the Windows installer and its Start menu run: `python -m drtcalc.cli.desktop JOB LANGUAGE`.

The jobs are `install` and `uninstall`, for every spreadsheet program at once, and `new-project`.
"""

import os
import sys
from collections.abc import Callable
from itertools import count
from pathlib import Path

from drtcalc import cli
from drtcalc.files import FileError, from_system
from drtcalc.hosts import tasks
from drtcalc.messages import Text

_NEW = tasks.TASKS["NewProject"]


def add_ins(command: str, language: str) -> int:
    """Excel's add-in is a file that waits for Excel. LibreOffice must be there to take its own."""
    from drtcalc.hosts.libreoffice import office

    worst = 0
    for host in ["excel", "libreoffice"] if office.find("unopkg") else ["excel"]:
        try:
            cli.main([command, host, "--lang", language])
        except SystemExit as stop:
            worst = max(worst, int(stop.code or 0))
    return worst


def new_project(
    language: str, folder: Path, ask: Callable[[Path], Path | None], tell: Callable[[str], None]
) -> Path | None:
    """Write a project where the user wants it, but over no file. None if they cancel."""
    path: Path | None = folder / f"{Text('EPB project').render(language)}.xlsx"
    while path and (path := ask(_unused(path))):
        if path.suffix.lower() != ".xlsx":  # "Rue Haute 12.3"
            path = path.with_name(f"{path.name}.xlsx")
        try:
            if os.path.lexists(path):
                raise FileError(Text("{path} exists already. Choose another name.", path=path))
            tasks.run(_NEW._replace(command=("new", "project")), language, "", str(path))
            return path
        except FileError as error:
            tell(error.text(language))
    return None


def _unused(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem} ({n})") if n > 1 else path for n in count(1))
    return next(each for each in numbered if not os.path.lexists(each))


def _new_project_with_dialogs(language: str) -> int:
    import pywintypes
    import win32api
    import win32con
    import win32gui
    from win32com.shell import shell, shellcon

    def ask(offered: Path) -> Path | None:
        try:
            chosen, _, _ = win32gui.GetSaveFileNameW(
                InitialDir=str(offered.parent),
                File=offered.name,
                Title=f"drtcalc - {_NEW.label.render(language)}",
                Filter="Excel, LibreOffice (*.xlsx)\0*.xlsx\0",
                DefExt="xlsx",
                Flags=win32con.OFN_PATHMUSTEXIST | win32con.OFN_HIDEREADONLY,
            )
        except pywintypes.error as error:
            if error.winerror:
                raise
            return None  # cancelled
        return Path(chosen)

    def tell(message: str) -> None:
        win32api.MessageBox(0, message, "drtcalc", win32con.MB_ICONINFORMATION)

    try:
        documents = Path(shell.SHGetFolderPath(0, shellcon.CSIDL_PERSONAL, None, 0))
        path = new_project(language, documents, ask, tell)
    except Exception as error:  # there is no console to show it
        tell(from_system(error).text(language) if isinstance(error, OSError) else repr(error))
        return 2
    try:
        if path:
            win32api.ShellExecute(0, None, str(path), None, str(path.parent), win32con.SW_SHOW)
    except pywintypes.error:
        saved = Text("{path} is saved. Install Excel or LibreOffice to open it.", path=path)
        tell(saved.render(language))
    return 0


if __name__ == "__main__":
    job, lang = sys.argv[1:]
    sys.exit(_new_project_with_dialogs(lang) if job == "new-project" else add_ins(job, lang))
