"""Run pytest on Windows Python under Wine, with drtcalc installed from its wheel.

    python .ci/windows_pytest.py FOLDER [pytest's arguments]

FOLDER keeps Wine's prefix and that Python; a later run with it starts sooner.
"""

import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from installer import downloads, payload  # noqa: E402
from installer.wine import Wine  # noqa: E402


def python_with_drtcalc(folder):
    if not folder.exists():
        folder.mkdir(parents=True)
        for name, data in downloads.repacked_python().items():
            (folder / name).write_bytes(data)
    version = payload.python_version(folder)
    for paths in folder.glob("*._pth"):
        paths.unlink()  # so that it behaves as an ordinary Python does
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    with tempfile.TemporaryDirectory() as scratch:
        wanted = [payload.build_wheel(Path(scratch)), *project["optional-dependencies"]["dev"]]
        target = folder / "Lib" / "site-packages"
        payload.install_for_windows(version, target, "--reinstall-package=drtcalc", *wanted)
    return folder / "python.exe"


def main(folder, *arguments):
    python = python_with_drtcalc(Path(folder, "python").resolve())
    with Wine(folder) as wine:
        pytest = [python, "-u", "-m", "pytest", "-p", "no:cacheprovider", *arguments]
        with wine.start(*pytest, cwd=ROOT) as process:
            process.stdin.close()
            while output := process.stdout.read1():
                print(output.decode("cp1252", "replace").replace("\r", ""), end="", flush=True)
    return process.returncode


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
