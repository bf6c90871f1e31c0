"""Where a library has no wheel, the rest works, and its feature says in one line what to do."""

import subprocess
import sys
from pathlib import Path

import pytest

WORKBOOKS = Path(__file__).resolve().parents[1] / "workbooks"
WITHOUT_WHEELS = "import sys; sys.modules.update(formualizer=None, pyamg=None, pythoncdt=None)\n"


def without_wheels(script, *args, **options):
    command = [sys.executable, "-X", "utf8", "-c", WITHOUT_WHEELS + script, *args]
    return subprocess.run(command, capture_output=True, encoding="utf-8", **options)


@pytest.mark.parametrize(
    ("library", "args"),
    [
        ("formualizer", ["calc", WORKBOOKS / "example-house.xlsx"]),
        ("pythoncdt", ["bridge", WORKBOOKS / "models" / "timber-frame.toml"]),
        ("pyamg", ["validate"]),
    ],
)
def test_a_missing_feature_says_what_to_do(library, args):
    done = without_wheels("from drtcalc.cli import main; main()", *args)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1), done.stderr
    assert f"python -m pip install {library}" in done.stderr


@pytest.mark.slow
def test_every_module_loads_and_the_closed_forms_work():
    done = without_wheels("""
import pkgutil, importlib, drtcalc
for module in pkgutil.walk_packages(drtcalc.__path__, "drtcalc."):
    if not module.name.startswith("drtcalc.hosts.libreoffice.extension"):  # needs LibreOffice
        importlib.import_module(module.name)
print(drtcalc.R_layer(0.2, 0.04))
""")
    assert done.stdout == "5.0\n", done.stderr
