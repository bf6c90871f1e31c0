"""The build of a release, of which CI makes no whole one."""

import hashlib
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from PIL import Image

from installer import nsis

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


@pytest.mark.wine
@pytest.mark.parametrize("for_tests", [False, True])
def test_only_a_test_build_says_that_it_is_one(tmp_path, for_tests):
    (tmp_path / "payload").mkdir()
    Image.new("RGBA", (32, 32)).save(tmp_path / "payload" / "drtcalc.ico")
    setup = tmp_path / "drtcalc-setup.exe"
    nsis.pack(tmp_path / "payload", setup, "1.2.3", for_tests=for_tests, quick=False)
    assert ("test build".encode("utf-16-le") in setup.read_bytes()) == for_tests
