"""Put the add-in where Excel loads it, and take it away. It is one file; no setting changes."""

from pathlib import Path

from drtcalc.files import FileError
from drtcalc.hosts.excel import faults, windows
from drtcalc.hosts.excel.addin import build
from drtcalc.messages import Text


def install(language: str = "en") -> str:
    """Install or upgrade the add-in for the current user."""
    if not windows.is_windows():
        raise FileError(
            Text(
                "The Excel add-in runs on Windows only. On a Mac or the web, use xlwings Lite "
                "(docs/excel-mac-web.md); --output FILE writes the add-in on any system."
            )
        )
    path = windows.addin_path()
    path.parent.mkdir(parents=True, exist_ok=True)
    _check_free(path)
    build(path, language)
    if "LocalCache" in path.resolve().parts:
        # The Microsoft Store's Python writes to a private copy of AppData, which Excel cannot see.
        path.unlink()
        raise FileError(
            Text(
                "Python from the Microsoft Store cannot serve Excel: use drtcalc-setup.exe, or "
                "Python from python.org."
            )
        )
    faults.forget()
    return Text(
        "Installed {path}. Restart Excel, then type =U_layers( in any cell.", path=str(path)
    ).render(language)


def uninstall(language: str = "en") -> str:
    path = windows.addin_path()
    if not windows.is_windows() or not path.exists():
        return Text("The Excel add-in is not installed.").render(language)
    _check_free(path)
    path.unlink()
    faults.forget()
    return Text("Removed {path}.", path=str(path)).render(language)


def _check_free(path: Path) -> None:
    if _is_locked(path):
        raise FileError(
            Text(
                "{path} is in use or read-only: close every Excel window and try again.", path=path
            )
        )


def _is_locked(path: Path) -> bool:
    """Excel keeps a loaded add-in open."""
    try:
        path.open("r+b").close()
    except OSError as error:
        return isinstance(error, PermissionError)
    return False
