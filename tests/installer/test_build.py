"""What the build refuses, before it starts."""

import hashlib
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
pytestmark = pytest.mark.posix


@pytest.mark.parametrize(
    ("args", "says"),
    [
        ("", "--python-zip --for-tests is required"),
        ("--python-zip {zip}", "go together"),
        ("--python-zip {zip}.gone --sha256 {right}", "does not exist"),
        ("--python-zip {zip} --sha256 {wrong}", "is {right}, not {wrong}"),
        ("--python-zip {zip} --sha256 {right}", "is not python.org's"),
    ],
)
def test_a_release_needs_the_official_python_and_its_hash(tmp_path, args, says):
    with zipfile.ZipFile(tmp_path / "python.zip", "w") as archive:
        archive.writestr("cp313/python.exe", b"PE\0\0\x64\x86")
    right = hashlib.sha256((tmp_path / "python.zip").read_bytes()).hexdigest()
    values = {"zip": tmp_path / "python.zip", "right": right, "wrong": right[::-1]}
    words = [word.format(**values) for word in args.split()]
    command = [sys.executable, "-m", "installer", *words, "-o", tmp_path / "setup.exe"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode != 0
    assert says.format(**values) in done.stderr
    assert not (tmp_path / "setup.exe").exists()
