"""The extension's own code, outside LibreOffice. R = d / λ gives the expected values."""

import ast
import json
import math
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

import drtcalc
from drtcalc.catalog import entries
from drtcalc.hosts import libreoffice
from drtcalc.hosts.libreoffice import dispatch, extension, oxt
from drtcalc.hosts.libreoffice.extension import search
from drtcalc.hosts.libreoffice.extension.errors import as_code, as_nan
from drtcalc.hosts.libreoffice.extension.router import Router

LIBRARY = Path(drtcalc.__file__).parents[1]


@pytest.fixture
def router():
    made = []

    def make(python=(3, 11), interpreter=sys.executable, language="en", solvers=("R_layer",)):
        settings = oxt.settings(language) | {"solvers": solvers}
        settings["build"]["interpreter"] = interpreter
        made.append(Router(settings, LIBRARY, python))
        return made[-1]

    yield make
    for each in made:
        each.link.close()


def test_only_solver_functions_start_the_child_and_they_share_it(router):
    calc = router()
    assert calc.call("Rsi", ()) == 0.13
    assert calc.call("DRT_message", ("Rsi",)) == ""
    assert calc.link._child is None

    assert calc.call("R_layer", (0.2, 0.04)) == 5
    child = calc.link._child
    assert as_code(calc.call("R_layer", (as_nan("#N/A"), 0.04))) == "#N/A"
    assert calc.link._child is child


def test_a_child_that_died_is_replaced(router):
    calc = router()
    calc.call("R_layer", (0.2, 0.04))
    calc.link._child.kill()
    calc.link._child.wait()
    assert calc.call("R_layer", (0.4, 0.04)) == 10


@pytest.mark.parametrize(
    ("name", "cells"),
    [("DRT_message", (" r_LAYER",)), ("DRT_message_in", ("en", (("R_layer",),)))],
)
def test_a_moved_interpreter_is_an_error_with_a_reason(router, tmp_path, name, cells):
    calc = router(interpreter=str(tmp_path / "python"))
    assert as_code(calc.call("R_layer", (0.2, 0.04))) == "#N/A"
    assert f"needs the Python in {tmp_path / 'python'}" in calc.call(name, cells)


def test_an_old_python_sends_everything_to_the_users_interpreter(router, tmp_path):
    calc = router(python=(3, 8))
    assert calc.call("Rsi", ()) == 0.13
    assert calc.link._child is not None
    alone = router(python=(3, 8), interpreter=str(tmp_path / "python"), language="nl")
    assert math.isnan(alone.call("Rsi", ()))
    assert "Python 3.8 van LibreOffice is ouder dan 3.11" in alone.call("DRT_message", ("Rsi",))


def test_the_child_ignores_libreoffices_python_and_the_current_folder(
    router, monkeypatch, tmp_path
):
    (tmp_path / "pickle.py").write_text("raise SystemExit")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("PYTHONHOME", str(tmp_path))
    assert router().call("R_layer", (0.2, 0.04)) == 5


def test_whole_columns_are_cut_alike(router):
    empty = ((None,),) * (2**20 - 2)
    result = router(solvers=()).call(
        "R_layer", (((0.2,), (0.4,), *empty), ((0.04,), (None,), *empty))
    )
    assert result[0] == (5,)
    assert len(result) == 2
    assert math.isnan(result[1][0])


def test_the_extension_keeps_to_python_3_8():
    for path in Path(extension.__file__).parent.glob("*.py"):
        source = path.read_text(encoding="utf-8")
        tree = ast.parse(source, feature_version=(3, 8))
        assert "def " not in source or "from __future__ import annotations" in source
        modules = [node.module or "" for node in tree.body if isinstance(node, ast.ImportFrom)]
        assert not any(module.startswith("drtcalc") for module in modules)


cell = st.none() | st.floats() | st.integers(-5, 50_000) | st.text(max_size=5)
block = st.lists(st.tuples(cell, cell), min_size=1, max_size=3).map(tuple)


@given(
    st.sampled_from([e.name for e in entries() if not e.solver]), st.lists(cell | block, max_size=5)
)
def test_any_cells_give_something_that_basic_takes(name, cells):
    answer = dispatch.answer(name, tuple(cells))
    rows = answer if isinstance(answer, tuple) else ((answer,),)
    assert len({len(row) for row in rows}) == 1
    assert {type(value) for row in rows for value in row} <= {float, str, bool}


def test_the_file_needs_nothing_but_the_standard_library(tmp_path):
    libreoffice.build(tmp_path / "drtcalc.oxt", "fr")
    with zipfile.ZipFile(tmp_path / "drtcalc.oxt") as archive:
        archive.extractall(tmp_path)
    script = (
        "import json, sys; sys.path.insert(0, 'library');"
        "from drtcalc.hosts.libreoffice.dispatch import answer;"
        "from drtcalc.catalog import entries;"
        "print(json.dumps([len(entries()), answer('Rsi', ('descendant',)),"
        " answer('DRT_message_in', ('fr', 'R_layer'))]))"
    )
    done = subprocess.run(
        [sys.executable, "-I", "-S", "-c", script], cwd=tmp_path, capture_output=True, check=True
    )
    count, R_si, message = json.loads(done.stdout)
    assert (count, R_si) == (len(entries()), 0.17)
    assert "vide" in message
    assert "Expliquer la cellule" in (tmp_path / "Addons.xcu").read_text(encoding="utf-8")
    listed = json.loads((tmp_path / "help.json").read_text(encoding="utf-8"))
    assert sorted(each["name"] for each in listed) == sorted(entry.name for entry in entries())
    assert listed[0]["name"] == "U_layers"
    assert search.matching(listed, "r_LAYER")[0]["name"] == "R_layer"
    assert "U_slab" in [each["name"] for each in search.matching(listed, "methode DETAILLEE sol")]
    assert search.matching(listed, "qqq") == []
