"""What a Python user's editor and type checker see."""

import pydoc
import re

from mypy import api

import drtcalc
from drtcalc import catalog

RIGHT = """
import datetime
from decimal import Decimal
from typing import assert_type

import drtcalc
from drtcalc import DRTError, R_layer

wall = [["material", "d", "lambda"], ["block", 0.14, 0.28], ["PIR", 0.12, 0.022]]
assert_type(drtcalc.U_layers(wall, boundary="outside"), float)
drtcalc.U_layers([{"d": 0.14, "lambda": 0.28}], None, "inside")
drtcalc.U_layers({"d": [0.14], "lambda": [0.28]})
assert_type(R_layer("0,14", Decimal("0.035")), float)
first = R_layer([0.1, 0.2], 0.035)[0]
assert_type(drtcalc.check_K(30, "Wallonia", datetime.date(2022, 3, 1)), str)
assert_type(drtcalc.DRT_message("R_layer", 0.2, lambda_U=0.04), str)
try:
    R_layer(140, 0.035)
except DRTError as error:
    print(error.text("fr"), drtcalc.__version__)
"""
WRONG = [
    "drtcalc.U_layerz(wall)",
    "drtcalc.U_layers(wall, flwo='up')",
    "drtcalc.U_layers('B5:D9')",
    "drtcalc.U_layers(wall, 3.5)",
    "R_layer(0.14)",
    "R_layer(0.14, None)",
    "R_layer(0.14, 0.035).upper()",
]


def test_a_right_script_runs_and_passes_and_each_slip_is_found(tmp_path, monkeypatch):
    exec(RIGHT, {})
    monkeypatch.chdir(tmp_path)
    (tmp_path / "script.py").write_text(RIGHT + "\n".join(WRONG), encoding="utf-8")
    report = api.run(["--strict", "script.py"])[0]
    flagged = {int(line) for line in re.findall(r"script.py:(\d+): error", report)}
    first = RIGHT.count("\n") + 1
    assert flagged == set(range(first, first + len(WRONG))), report


def test_help_shows_plain_types():
    for entry in catalog.entries():
        shown = pydoc.plaintext.document(getattr(drtcalc, entry.name))
        assert not re.search("object at 0x|Annotated", shown), entry.name
    shown = pydoc.plaintext.document(drtcalc.U_layers)
    assert shown.startswith("U_layers(layers: Table, flow: str | None = None")
