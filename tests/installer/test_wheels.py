"""`pip install` never needs a compiler: it finds a wheel for the very version that it picks."""

import subprocess
import sys
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

pytestmark = [pytest.mark.wine, pytest.mark.posix]
PROJECT = Path(__file__).resolve().parents[2] / "pyproject.toml"


def picked(system, python, *options):
    uv = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--no-header", "-"]
    target = [f"--python-platform={system}", f"--python-version={python}"]
    wanted = tomllib.loads(PROJECT.read_text(encoding="utf-8"))["project"]["dependencies"]
    return subprocess.check_output([*uv, *target, *options], input="\n".join(wanted).encode())


def test_every_dependency_has_a_wheel():
    targets = [("x86_64-pc-windows-msvc", "3.15"), ("aarch64-pc-windows-msvc", "3.13")]
    with ThreadPoolExecutor(4) as pool:  # they wait for the index
        freely = pool.map(lambda target: picked(*target), targets)
        as_wheels = pool.map(lambda target: picked(*target, "--only-binary=:all:"), targets)
        assert list(freely) == list(as_wheels)
