"""The README and the manual say what works."""

import re
import subprocess
import sys
from pathlib import Path

from pytest import approx

import drtcalc as drt

ROOT = Path(__file__).resolve().parents[1]
MANUAL = (ROOT / "docs" / "manual.md").read_text(encoding="utf-8")


def test_ci_ends_with_the_readmes_test_command():
    commands = re.findall(r"```sh\n(.*)\n```", (ROOT / "README.md").read_text(encoding="utf-8"))
    assert (ROOT / ".ci" / "run").read_text(encoding="utf-8").splitlines()[-1] == commands[1]


def test_the_manuals_wall():
    page = (ROOT / "docs" / "opaque.md").read_text(encoding="utf-8").partition("\n## ")[0]
    lines = re.findall(r"^\|([^-].*)\|$", page, flags=re.MULTILINE)
    R_T = 0.13 + 0.01 / 0.52 + 0.14 / 0.28 + 0.12 / 0.022 + 0.18 + 0.09 / 1.1 + 0.04
    ties = 0.8 * 50 * 1.3e-5 * 5 / 0.12 * (0.12 / 0.022 / R_T) ** 2
    assert drt.U_layers([line.split("|") for line in lines]) == approx(1 / R_T + ties)


def test_the_manuals_parameter_study():
    script = re.search(r"```python\n(.*?)```", MANUAL, flags=re.DOTALL)[1]
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    A_g, A_w = 1.01 * 1.26, 1.23 * 1.48
    U_w = (A_g * 0.6 + (A_w - A_g) * 1.4 + 2 * (1.01 + 1.26) * 0.07) / A_w
    H = 170 / (0.67 + 0.16 / 0.022) + 30 * U_w + 18 + 16
    K = 100 * H / 380 / ((520 / 380 + 2) / 3) + 3
    assert printed.splitlines()[-1].split()[:2] == ["0.16", str(round(K))]
