"""A Windows of our own: one Wine prefix, with its own home folder and its own processes."""

import os
import subprocess
from pathlib import Path

from installer import downloads

# Rust's standard library, and so formualizer, imports this library. Wine 8 lacks it.
_PROCESS_PRNG = """
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) {
    return SystemFunction036(data, size);
}
"""
# numpy needs more of the C runtime than Wine 8 has, and `platform` crashes in its propsys.
_OVERRIDES = r"""
[HKEY_CURRENT_USER\Software\Wine\AppDefaults\{program}\DllOverrides]
"ucrtbase"="native"
"propsys"=""
"""
# Windows and dialogs work as usual, but are drawn nowhere.
_NO_SCREEN = r"""
[HKEY_CURRENT_USER\Software\Wine\Drivers]
"Graphics"="null"
"""


class Wine:
    """Use it in a `with`, which ends every process of this prefix and no other."""

    def __init__(self, folder):
        self.folder = Path(folder).resolve()
        self.drive_c = self.folder / "prefix" / "drive_c"
        kept = ("PATH", "CI", "USER", "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS")
        self.env = {name: os.environ[name] for name in kept if name in os.environ} | {
            "HOME": str(self.folder / "home"),
            "LANG": "C.UTF-8",  # file names with accents; Windows' code page stays 1252
            "WINEPREFIX": str(self.folder / "prefix"),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=d",
        }

    def __enter__(self):
        for made in ("home", "prefix"):
            (self.folder / made).mkdir(parents=True, exist_ok=True)
        # Left to themselves, Wine's services start with each program and hold its pipes open.
        self._quietly("wineserver", "--persistent")
        try:
            self._quietly("wine", "wineboot")
            if not (self.folder / "ready").exists():
                self._prepare()
                (self.folder / "ready").touch()
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self._quietly("wineserver", "--kill")
        self._quietly("wineserver", "--wait")

    def _quietly(self, *command):
        silence = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        subprocess.run(command, env=self.env, timeout=900, **silence)

    def _prepare(self):
        system = self.drive_c / "windows" / "system32"
        (system / "ucrtbase.dll").unlink()
        (system / "ucrtbase.dll").write_bytes(downloads.c_runtime())
        if not (system / "bcryptprimitives.dll").exists():
            gcc = ["x86_64-w64-mingw32-gcc", "-shared", "-xc", "-", "-ladvapi32", "-o"]
            subprocess.run(
                [*gcc, system / "bcryptprimitives.dll"], input=_PROCESS_PRNG.encode(), check=True
            )
        settings = self.folder / "settings.reg"
        keys = [_OVERRIDES.format(program=name) for name in ("python.exe", "pythonw.exe")]
        settings.write_text("".join(["REGEDIT4\n", _NO_SCREEN, *keys]), encoding="ascii")
        self.run("reg", "import", settings, check=True)
        self.run("winecfg", "-v", "win10", check=True)

    def path(self, path):
        """The name that Windows programs know a Linux path by."""
        path = Path(path).absolute()
        drive, root = ("C", self.drive_c) if path.is_relative_to(self.drive_c) else ("Z", "/")
        return f"{drive}:\\" + "\\".join(path.relative_to(root).parts)

    def start(self, *command, env=None, **options):
        """Through pipes alone: Windows' Python cannot use a Linux file as a standard stream."""
        words = [self.path(word) if isinstance(word, Path) else word for word in command]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        return subprocess.Popen(["wine", *words], env=self.env | (env or {}), **pipes | options)

    def status(self, *command):
        """Of a program with windows. Wine's desktop would outlive it, and keep its pipes open."""
        with self.start(*command, stdout=subprocess.DEVNULL) as process:
            try:
                return process.wait(900)
            finally:
                process.kill()

    def run(self, *command, check=False, timeout=900, **options):
        """The exit status, and all output as a pipe gets it: in Windows' code page."""
        with self.start(*command, **options) as process:
            try:
                output = process.communicate(timeout=timeout)[0]
            finally:
                process.kill()
        output = output.decode("cp1252", "replace").replace("\r\n", "\n")
        if check and process.returncode:
            raise RuntimeError(f"{command} ended with status {process.returncode}:\n{output}")
        return subprocess.CompletedProcess(command, process.returncode, output)
