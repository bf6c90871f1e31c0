"""Real LibreOffice in a scratch profile, with the extension built from the current code.

In a test, import the `libreoffice` fixture. As a script:

    python tests/support/libreoffice.py OUT_FOLDER BOOK.xlsx...

writes each workbook recalculated, as .xlsx and as .pdf.
"""

import atexit
import contextlib
import functools
import json
import os
import re
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import uuid
import zipfile
from pathlib import Path

import pytest

TIME_LIMIT = 300  # seconds for one request
SYSTEM_PYTHON = "/usr/bin/python3"


def scratch_environment(folder):
    """Variables that keep soffice and unopkg, also as root, inside `folder`."""
    shared = folder / "shared"
    shared.mkdir(parents=True, exist_ok=True)
    return {
        "UserInstallation": (folder / "profile").as_uri(),
        "UNO_SHARED_PACKAGES": shared.as_uri(),
        "UNO_SHARED_PACKAGES_CACHE": (shared / "cache").as_uri(),
    }


def require_libreoffice():
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")


def with_cached_value(path, value):
    """Give every formula of a workbook written by openpyxl this cached value."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, re.sub(rb"<v ?/>|<v></v>", b"<v>%g</v>" % value, data))
    return path


class Book:
    """An open workbook. Addresses are "B7", "Sheet!B7" or ranges; an error reads as "#VALUE!"."""

    def __init__(self, office, path):
        self._ask = office.ask
        self._number = office.ask("open", str(Path(path).resolve()) if path else "")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._ask("close", self._number)

    def __getitem__(self, address):
        return self._ask("get", self._number, address)

    def __setitem__(self, address, value):
        """Type into a cell. A formula has ";" between arguments; "{=...}" is an array formula."""
        self._ask("set", self._number, address, value)

    def recalculate(self):
        self._ask("recalculate", self._number)

    def save(self, path):
        """Write a copy as .xlsx, .ods or .pdf."""
        self._ask("save", self._number, str(Path(path).resolve()))
        return Path(path)

    def run(self, code):
        """Run Python against UNO, where `book` is this document, and give back its `result`."""
        return self._ask("run", self._number, code)


class LibreOffice:
    """One LibreOffice on the profile in `folder`: headless, or on an X `display`."""

    def __init__(self, folder, display=None):
        self._folder = folder
        pipe = f"drtcalc_{uuid.uuid4().hex}"
        # An activated virtual environment can crash soffice.
        environment = {"PATH": "/usr/bin:/bin", "HOME": str(folder), "LANG": "C.UTF-8"}
        environment |= scratch_environment(folder) | ({"DISPLAY": display} if display else {})
        screen = "--nodefault" if display else "--headless"
        with (folder / "soffice.log").open("ab") as log:
            self._office = subprocess.Popen(
                ["soffice", screen, "--norestore", f"--accept=pipe,name={pipe};urp;"],
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )
        self._driver = subprocess.Popen(
            [SYSTEM_PYTHON, "-I", str(Path(__file__).with_name("libreoffice_driver.py")), pipe],
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def ask(self, *request):
        watchdog = threading.Timer(TIME_LIMIT, self._kill)
        watchdog.daemon = True
        with contextlib.suppress(RuntimeError):  # no thread can start while Python exits
            watchdog.start()
        try:
            print(json.dumps(request), file=self._driver.stdin, flush=True)
            answer = json.loads(self._driver.stdout.readline() or '{"error": "it stopped"}')
        finally:
            watchdog.cancel()
        if "error" in answer:
            raise RuntimeError(f"LibreOffice, on {request[0]}: {answer['error']}")
        return answer["result"]

    def open(self, path=None):
        """Open a workbook, or a new one, as a user would: without forcing a recalculation."""
        if path:  # LibreOffice locks a file, and another worker may want the same one
            path = shutil.copy(path, tempfile.mkdtemp(dir=self._folder))
        return Book(self, path)

    def recalculate(self, paths, folder, pdf=False):
        """Recalculate workbooks in full and save them in `folder`; gives the new .xlsx files."""
        Path(folder).mkdir(parents=True, exist_ok=True)
        saved = []
        for path in map(Path, paths):
            with self.open(path) as book:
                book.recalculate()
                saved.append(book.save(Path(folder) / f"{path.stem}.xlsx"))
                if pdf:
                    book.save(Path(folder) / f"{path.stem}.pdf")
        return saved

    def values(self, path):
        """{sheet: {address: value}} after a full recalculation; empty cells are left out."""
        import openpyxl

        with tempfile.TemporaryDirectory() as folder:
            book = openpyxl.load_workbook(self.recalculate([path], folder)[0], data_only=True)
        return {
            sheet.title: {
                c.coordinate: c.value for row in sheet for c in row if c.value is not None
            }
            for sheet in book
        }

    def close(self):
        with contextlib.suppress(RuntimeError, OSError):
            self.ask("quit")
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._office.wait(30)
        self._kill()
        self._driver.communicate()
        self._office.wait()

    def _kill(self):
        self._driver.kill()
        if self._office.poll() is None:
            os.killpg(self._office.pid, signal.SIGKILL)


@functools.cache
def shared_office():
    """The one LibreOffice of this process, with the extension; it ends when the process does."""
    folder = Path(tempfile.mkdtemp(prefix="drtcalc-libreoffice-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    subprocess.run(
        [sys.executable, "-c", "from drtcalc.hosts.libreoffice import install; install()"],
        env=os.environ | scratch_environment(folder),
        check=True,
    )
    office = LibreOffice(folder)
    atexit.register(office.close)
    return office


@pytest.fixture(scope="session")
def libreoffice():
    require_libreoffice()
    return shared_office()


if __name__ == "__main__":
    for written in shared_office().recalculate(sys.argv[2:], sys.argv[1], pdf=True):
        print(written, written.with_suffix(".pdf"))
