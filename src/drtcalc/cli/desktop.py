"""What the Windows installer and its Start menu run: `python -m drtcalc.cli.desktop JOB LANGUAGE`.

The jobs are `install` and `uninstall`, for every spreadsheet program at once, and `new-project`.
"""

import os
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path

from drtcalc import cli
from drtcalc.files import FileError, read_bytes, write_atomic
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


def save_as_new(
    offered: Path,
    contents: Callable[[], bytes],
    ask: Callable[[Path], Path | None],
    tell: Callable[[FileError], None],
) -> Path | None:
    """Write a workbook where the user wants it, but over no file. None if they cancel."""
    while path := ask(_unused(offered)):
        if path.suffix.lower() != ".xlsx":  # "Rue Haute 12.3"
            path = path.with_name(f"{path.name}.xlsx")
        data, offered = contents(), path
        try:
            if os.path.lexists(path):
                raise FileError(Text("{path} exists already. Choose another name.", path=path))
            write_atomic(path, data)
            return path
        except FileError as error:
            tell(error)
    return None


def _template(language: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        tasks.run(_NEW, language, "", draft := str(Path(folder, "project.xlsx")))
        return read_bytes(draft)


def _unused(path: Path) -> Path:
    numbered = (path.with_stem(f"{path.stem} ({n})") if n > 1 else path for n in count(1))
    return next(each for each in numbered if not os.path.lexists(each))


def new_project(language: str) -> int:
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

    def tell(error: Exception) -> None:
        message = error.text(language) if isinstance(error, FileError) else repr(error)
        win32api.MessageBox(0, message, "drtcalc", win32con.MB_ICONINFORMATION)

    try:
        documents = shell.SHGetFolderPath(0, shellcon.CSIDL_PERSONAL, None, 0)
        offered = Path(documents, f"{Text('EPB project').render(language)}.xlsx")
        with ThreadPoolExecutor() as pool:  # it is built while the user chooses a name
            path = save_as_new(offered, pool.submit(_template, language).result, ask, tell)
    except Exception as error:  # there is no console to show it
        tell(error)
        return 2
    try:
        if path:
            win32api.ShellExecute(0, None, str(path), None, str(path.parent), win32con.SW_SHOW)
    except pywintypes.error:
        tell(
            FileError(Text("{path} is saved. Install Excel or LibreOffice to open it.", path=path))
        )
    return 0


if __name__ == "__main__":
    job, lang = sys.argv[1:]
    sys.exit(new_project(lang) if job == "new-project" else add_ins(job, lang))
