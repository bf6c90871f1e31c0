"""What the add-in needs to know of Windows: folders, the registry and the code page."""

import os
import sys
from contextlib import suppress
from pathlib import Path

from drtcalc.files import FileError
from drtcalc.messages import Text

FILE_NAME = "drtcalc.xlam"
_EXCEL_PATH = r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe"
_PACKAGES = (
    r"HKEY_CURRENT_USER\Software\Classes\Local Settings\Software\Microsoft\Windows\CurrentVersion"
    r"\AppModel\Repository\Packages"
)


def is_windows() -> bool:
    return sys.platform == "win32"


def addin_path() -> Path:
    """In the user's own start-up folder, which Excel loads and trusts without being told to."""
    roaming = os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming"
    return Path(roaming, "Microsoft", "Excel", "XLSTART", FILE_NAME)


def registry(key: str) -> dict[str, object]:
    """The values under a key such as `HKEY_CURRENT_USER\\Software`, by lower-case name."""
    values: dict[str, object] = {}
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        try:
            with winreg.OpenKey(getattr(winreg, hive), path) as opened:
                for index in range(winreg.QueryInfoKey(opened)[1]):
                    name, value, _ = winreg.EnumValue(opened, index)
                    values[name.lower()] = value
        except OSError:
            pass  # an absent key holds no setting
    return values


def subkeys(key: str) -> list[str]:
    if sys.platform == "win32":
        import winreg

        hive, _, path = key.partition("\\")
        with suppress(OSError), winreg.OpenKey(getattr(winreg, hive), path) as opened:
            return [winreg.EnumKey(opened, i) for i in range(winreg.QueryInfoKey(opened)[0])]
    return []


def write_own_key(path: str, values: dict[str, str]) -> None:
    """Replace a key under HKEY_CURRENT_USER; without values, remove it."""
    if sys.platform == "win32":
        import winreg

        with suppress(OSError):
            winreg.DeleteKey(winreg.HKEY_CURRENT_USER, path)
        for name, text in values.items():
            with suppress(OSError), winreg.CreateKey(winreg.HKEY_CURRENT_USER, path) as key:
                winreg.SetValueEx(key, name, 0, winreg.REG_SZ, text)


def is_office_from_store() -> bool:
    """A new PC may carry the Store's package beside an Office that was installed later."""
    started = registry(rf"HKEY_CURRENT_USER\{_EXCEL_PATH}").get("", "")
    if "\\windowsapps\\" in str(started).lower():
        return True
    packaged = any(name.startswith("Microsoft.Office.Desktop.Excel") for name in subkeys(_PACKAGES))
    return packaged and not registry(rf"HKEY_LOCAL_MACHINE\{_EXCEL_PATH}")


def has_excel() -> bool:
    return bool(registry(r"HKEY_CLASSES_ROOT\Excel.Application\CLSID"))


def startable(python: str) -> str:
    """A spelling of the path that xlwings' DLL can start.

    The DLL takes its command in the system's code page, and reads `$(` as a placeholder.
    """
    for spelling in (python, _short_path(python)):
        if "$(" not in spelling and _in_code_page(spelling):
            return spelling
    raise FileError(
        Text(
            "Excel cannot start Python from {python}: "
            "install drtcalc in a folder with a plain name, such as C:\\drtcalc.",
            python=python,
        )
    )


def _in_code_page(text: str) -> bool:
    if sys.platform == "win32":
        return text.encode("mbcs", "replace").decode("mbcs") == text
    return True


def _short_path(path: str) -> str:
    if sys.platform == "win32":
        import ctypes

        buffer = ctypes.create_unicode_buffer(32768)
        ctypes.windll.kernel32.GetShortPathNameW(path, buffer, len(buffer))
        return buffer.value or path
    return path
