"""A broken link fails the manual's build. The real manual is built with the installer."""

import runpy
import subprocess
from pathlib import Path

import pytest

pytestmark = [pytest.mark.wine, pytest.mark.posix]
WEBSITE = Path(__file__).resolve().parents[2] / "docs" / "website.py"


def test_each_kind_of_broken_link_is_named(tmp_path, capfd):
    (tmp_path / "docs").mkdir()
    (tmp_path / "README.md").write_text("# Home\n\n[good](docs/walls.md#ties)\n", encoding="utf-8")
    broken = ["roofs.md", "../README.md#gone", "../workbooks/gone.xlsx", "gone.png"]
    page = "# Walls\n\n## Ties\n\n[a]({}) [b]({}) [c]({}) ![d]({})\n".format(*broken)
    (tmp_path / "docs" / "walls.md").write_text(page, encoding="utf-8")
    with pytest.raises(subprocess.CalledProcessError):
        runpy.run_path(str(WEBSITE))["build"](tmp_path / "site", tmp_path)
    warnings = [line for line in capfd.readouterr().err.splitlines() if "WARNING" in line]
    assert len(warnings) == len(broken), warnings
    assert all("walls.md" in line for line in warnings)
