"""One PC: a new Wine prefix, on which the installer that was just built has been run.

DRTCALC_SETUP names an installer to test instead.
"""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from installer.wine import Wine

ROOT = Path(__file__).resolve().parents[2]
KEY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\drtcalc"
# LibreOffice for Windows is not to be had here. This notes what its unopkg is asked.
UNOPKG = r"""
#include <stdio.h>
int main(int count, char **words) {
    FILE *log = fopen("C:\\unopkg.log", "a");
    for (int i = 1; i < count; i++) fprintf(log, "%s ", words[i]);
    fprintf(log, "\n");
    puts(IDENTIFIER);
    return fopen("C:\\unopkg.fails", "r") != NULL;
}
"""


class PC:
    def __init__(self, wine, setup):
        self.wine, self.setup = wine, setup
        self.user = wine.drive_c / "users" / "Hélène De Smet"
        self.home = self.user / "AppData/Local/Programs/drtcalc"
        self.addin = self.user / "AppData/Roaming/Microsoft/Excel/XLSTART/drtcalc.xlam"
        self.menu = self.user / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/drtcalc"
        self.documents = self.user / "Documents"

    @property
    def python(self):
        return self.home / "python" / "python.exe"

    def install(self, *options):
        return self.wine.status(self.setup, "/S", *options)

    def uninstall(self):
        # Run from a copy, as it would itself; with _?= it can be waited for.
        copy = self.wine.drive_c / "uninstall-copy.exe"
        copy.write_bytes((self.home / "uninstall.exe").read_bytes())
        return self.wine.status(copy, "/S", *f"_?={self.wine.path(self.home)}".split(" "))

    def drtcalc(self, *args):
        return self.wine.run(self.python, "-m", "drtcalc", *args, cwd=self.documents)

    def registered(self):
        found = self.wine.run("reg", "query", KEY)
        return "" if found.returncode else found.stdout

    def add_libreoffice(self):
        from drtcalc.hosts.libreoffice.extension import IDENTIFIER

        program = self.wine.drive_c / "Program Files/LibreOffice/program/unopkg.com"
        program.parent.mkdir(parents=True)
        gcc = ["x86_64-w64-mingw32-gcc", f'-DIDENTIFIER="{IDENTIFIER}"', "-xc", "-", "-o", program]
        subprocess.run(gcc, input=UNOPKG.encode(), check=True)
        return self.wine.drive_c / "unopkg.log"


@pytest.fixture(scope="package")
def pc(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pc")
    setup = Path(os.environ.get("DRTCALC_SETUP") or folder / "drtcalc-setup.exe")
    if not setup.exists():
        build = [sys.executable, "-m", "installer", "--for-tests", "--quick", "-o", setup]
        subprocess.run(build, cwd=ROOT, check=True)
    wine = Wine(folder)
    wine.env["USER"] = "Hélène De Smet"  # so every path has an accent and a space
    with wine:
        pc = PC(wine, setup)
        assert pc.install("/LANG=fr") == 0
        yield pc
