import os
import subprocess
import sys
from pathlib import Path
from types import FunctionType, SimpleNamespace

import pytest
from hypothesis import HealthCheck, settings

from drtcalc.cli import main

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
NO_SHARED = "the validation geometry, which may not be redistributed, is not beside the checkout"
# Beside these, every test that uses files, the command line or another process.
PLATFORM_FOLDERS = ("hosts/excel/", "bridges/solver/", "bridges/validation/", "report/batch/")
# These test what workbooks and notes hold, at length. The installer's tests run their commands.
CONTENT_FOLDERS = ("templates/", "standalone/", "project/", "report/note/")

os.environ["LC_ALL"] = "C.UTF-8"  # the commands follow the system's language

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


def _starts_a_process(item):
    """Itself, or through a function that it calls."""
    called = [vars(item.module).get(name) for name in item.function.__code__.co_names]
    codes = [each.__code__ for each in (item.function, *called) if isinstance(each, FunctionType)]
    return any("subprocess" in code.co_names for code in codes)


def _can_differ_by_platform(item):
    path = item.path.relative_to(ROOT / "tests").as_posix()
    if item.get_closest_marker("win32"):
        return True
    if path.startswith(CONTENT_FOLDERS) and "command" not in item.path.name:
        return False
    return (
        path.startswith(PLATFORM_FOLDERS)
        or {"cli", "tmp_path"} & set(item.fixturenames)
        or _starts_a_process(item)
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """A test of another system is left out, not skipped."""
    for item in filter(_can_differ_by_platform, items):
        item.add_marker("platform")
    elsewhere = "posix" if sys.platform == "win32" else "win32"
    config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker(elsewhere)])
    items[:] = [item for item in items if not item.get_closest_marker(elsewhere)]


def _is_left_to_linux(report):
    """CI's Windows has no LibreOffice, Chromium or Node.js. On its Linux, nothing may skip."""
    on_windows_in_ci = sys.platform == "win32" and os.environ.get("CI")
    return report.skipped and on_windows_in_ci and "win32" not in report.keywords


def pytest_report_teststatus(report):
    return ("left to Linux", "l", "LEFT TO LINUX") if _is_left_to_linux(report) else None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """CI installs every host, so a skip there hides a fault."""
    report = yield
    may_skip = not os.environ.get("CI") or NO_SHARED in str(report.longrepr)
    if report.skipped and not may_skip and not _is_left_to_linux(report):
        report.outcome = "failed"
        report.longrepr = f"A test may not be skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session")
def shared():
    if not (SHARED / "validation").is_dir():
        pytest.skip(NO_SHARED)
    return SHARED


@pytest.fixture
def cli(capsys):
    """Run the command in this process; gives its exit status and output."""

    def run(*args):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(arg) for arg in args])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code or 0, out=out, err=err)

    return run


@pytest.fixture(scope="session")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    command = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", str(folder)]
    subprocess.run(command, cwd=ROOT, check=True, capture_output=True)
    return next(folder.glob("*.whl"))
