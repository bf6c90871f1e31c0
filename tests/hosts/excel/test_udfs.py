"""drtcalc.udfs through xlwings' real CallUDF, converters and Import Functions."""

import re
import subprocess
import sys
from datetime import UTC, datetime
from decimal import Decimal

import pytest
from pyvbaanalysis import analyze_module

from drtcalc import catalog
from drtcalc.catalog import sheet
from drtcalc.hosts.excel.values import from_excel, to_excel
from drtcalc.inputs import CellError
from support.xlwings_calls import OMITTED, Error

WALL = [["material", "d", "lambda"], ["brick", 0.14, 0.7], [None, None, None], ["wool", 0.1, 0.04]]


@pytest.mark.parametrize("as_ranges", [False, True], ids=["values", "ranges"])
@pytest.mark.parametrize(
    ("name", "args", "expected"),
    [
        ("R_layer", [0.2, 0.04], 5),
        ("R_layer", [[[0.2]], "0,04"], 5),
        ("R_layer", [Decimal("0.2"), 0.04], 5),  # a cell in currency format
        ("R_layer", [None, 0.04], "#VALUE!"),
        ("R_layer", ["", 0.04], "#VALUE!"),
        ("R_layer", [140, 0.04], "#VALUE!"),
        ("R_layer", [True, 0.04], "#VALUE!"),
        ("R_layer", [datetime(2020, 1, 2, tzinfo=UTC), 0.04], "#VALUE!"),
        ("Rsi", [OMITTED], 0.13),  # DRT table 1
        ("Rsi", [None], 0.13),
        ("Rsi", ["ascendant"], 0.10),
        ("R_layer", [[[0.2, 0.4]], 0.04], [5, 10]),
        ("R_layer", [[[0.2], [0.4]], 0.04], [[5], [10]]),
        ("R_layer", [[[0.2], [0.4]], [[0.04, 0.1]]], [[5, 2], [10, 4]]),
        ("R_layer", [[[0.2, -1], [Error("#N/A"), 0.4]], 0.04], [[5, "#VALUE!"], ["#N/A", 10]]),
        ("U_layers", [WALL], pytest.approx(1 / (0.13 + 0.2 + 2.5 + 0.04))),
        ("U_layers", [WALL, OMITTED, "inside"], pytest.approx(1 / (0.13 + 0.2 + 2.5 + 0.13))),
        ("U_layers", [[[0.1, 0.04]]], pytest.approx(1 / 2.67)),
        ("U_layers", [[*WALL, ["board", Error("#REF!"), 0.2]]], "#REF!"),
        ("DRT_message", ["R_layer", 0.2, 0.04], ""),
    ],
)
def test_cells_arrive_and_return(xlwings, name, args, expected, as_ranges):
    assert xlwings.call(name, *args, as_ranges=as_ranges) == expected


@pytest.mark.parametrize(
    "code", ["#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A"]
)
def test_an_error_in_an_optional_argument_is_not_read_as_blank(xlwings, code):
    assert xlwings.call("Rsi", Error(code)) == code


@pytest.mark.parametrize("code", ["#SPILL!", "#CALC!"])
def test_a_newer_error_is_not_read_as_a_number(xlwings, code):
    assert xlwings.call("Rsi", Error(code)) == "#VALUE!"
    assert "holds the error" in xlwings.call("DRT_message", "R_layer", Error(code), 0.04)


def test_any_number_of_arguments_keep_their_place_and_shape(xlwings):
    steps = xlwings.call("DRT_explain", "U_layers", WALL, OMITTED, "inside")
    assert steps[-1][3] == pytest.approx(1 / 2.96)


def test_text_is_cut_in_a_table_alone():
    assert to_excel([["x" * 300, 1.0]], 255) == [["x" * 254 + "…", 1.0]]
    assert to_excel("x" * 300, 255) == "x" * 300
    assert to_excel(CellError("#SPILL!")) == "#VALUE!"


def test_an_array_constant_of_one_dimension_is_a_row():
    assert from_excel((1.0, 2)) == [[1.0, 2.0]]


def test_every_example_gives_what_the_catalogue_gives(xlwings):
    for entry in catalog.entries():
        for example in () if entry.solver else entry.examples[:1]:
            direct = to_excel(sheet.call(entry.name, example.args), 255)
            while isinstance(direct, list) and len(direct) == 1:
                direct = direct[0]
            assert xlwings.call(entry.name, *example.args) == direct, entry.name
            assert direct != "#VALUE!", entry.name


def test_import_functions_finds_the_catalogue_with_its_help(xlwings):
    vba, options = xlwings.ask("import_functions", "drtcalc.udfs")
    names = sorted(entry.name for entry in catalog.entries())
    assert sorted(re.findall(r"^Function (\w+)\(", vba, re.MULTILINE)) == sorted(options) == names
    for entry in catalog.entries():
        helps = options[entry.name]["ArgumentDescriptions"] or []
        assert len(helps) == len(entry.parameters) + entry.variadic
        for text, parameter in zip(helps, entry.parameters, strict=False):
            assert text.startswith(parameter.help[:100])
        assert options[entry.name]["Description"].startswith(entry.summary)
        assert str(catalog.TOPICS[entry.topic]) in options[entry.name]["Category"]
    assert vba.isascii()
    assert [found.message for found in analyze_module(vba) if found.severity.value == "error"] == []


@pytest.mark.parametrize(("udfs", "ending"), [("object()", (0, "serving\n")), ("None", (1, ""))])
def test_the_server_needs_its_functions_and_skips_xlwings_exit_handler(udfs, ending):
    script = f"""
import atexit, runpy, sys, types
atexit.register(print, "exit handler", flush=True)
sys.modules["xlwings"] = types.SimpleNamespace(serve=lambda clsid: print("serving", flush=True))
sys.modules["drtcalc.udfs"] = {udfs}
runpy.run_module("drtcalc.hosts.excel.server", run_name="__main__")
"""
    done = subprocess.run([sys.executable, "-c", script, "clsid"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == ending
