"""Finds LibreOffice's programs and its user profile, and runs the programs."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from contextlib import suppress
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

from drtcalc.files import FileError
from drtcalc.messages import Text

TIME_LIMIT = 600  # seconds; the self-test solves thermal bridges


def find(program: str) -> Path | None:
    """The path of `soffice` or `unopkg`, or None where LibreOffice is absent."""
    # On Windows, only the .com programs wait and give their output.
    name = f"{program}.com" if sys.platform == "win32" else program
    return next((folder / name for folder in _folders() if (folder / name).is_file()), None)


def _folders() -> list[Path]:
    on_path = [found for name in ("soffice", "libreoffice") if (found := shutil.which(name))]
    folders = [Path(found).resolve().parent for found in on_path]
    if sys.platform == "win32":
        import winreg

        with suppress(OSError):  # where it was installed, be that on another drive
            key = r"Software\LibreOffice\UNO\InstallPath"
            folders.append(Path(winreg.QueryValue(winreg.HKEY_LOCAL_MACHINE, key)))
    for variable in ("PROGRAMFILES", "PROGRAMFILES(X86)"):
        if variable in os.environ:
            folders.append(Path(os.environ[variable], "LibreOffice", "program"))
    for root in (Path("/"), Path.home()):
        folders.append(root / "Applications/LibreOffice.app/Contents/MacOS")
    return folders + sorted(Path("/opt").glob("libreoffice*/program"), reverse=True)


def profile() -> Path:
    """The folder in which LibreOffice keeps this user's settings and macros."""
    if chosen := os.environ.get("UserInstallation"):  # noqa: SIM112 - LibreOffice's spelling
        return Path(url2pathname(urlparse(chosen).path))
    return {
        "win32": Path(os.environ.get("APPDATA", Path.home()), "LibreOffice/4"),
        "darwin": Path.home() / "Library/Application Support/LibreOffice/4",
    }.get(
        sys.platform,
        Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config", "libreoffice/4"),
    )


def run(program: Path, *arguments: str | Path) -> tuple[bool, str]:
    """Run one of LibreOffice's programs; gives whether it succeeded, and what it printed."""
    # Output goes to a file: a pipe would stay open for as long as any helper process lives.
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(
            [program, *arguments],
            env=_environment(),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            start_new_session=True,
        )
        try:
            process.wait(TIME_LIMIT)
        except subprocess.TimeoutExpired:
            raise FileError(
                Text("LibreOffice did not answer within {limit} s.", limit=TIME_LIMIT)
            ) from None
        finally:
            _stop(process)
        log.seek(0)
        return process.returncode == 0, " ".join(log.read().decode(errors="replace").split())


def _stop(process: subprocess.Popen[bytes]) -> None:
    if process.poll() is not None:
        return
    if sys.platform == "win32":
        process.kill()
    else:
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def _environment() -> dict[str, str]:
    """Without our own Python: an activated virtual environment can crash LibreOffice's."""
    ours = ("PYTHONHOME", "PYTHONPATH", "VIRTUAL_ENV")
    environment = {name: value for name, value in os.environ.items() if name not in ours}
    if sys.platform != "win32":
        environment["PATH"] = "/usr/bin:/bin"
    return environment
