"""Rules that hold for every function of the catalogue."""

import doctest
import inspect
import re
import subprocess
import sys

import pytest

import drtcalc
from drtcalc import catalog, tables
from drtcalc.catalog import sheet
from drtcalc.messages import LANGUAGES

ENTRIES = catalog.entries()
every_function = pytest.mark.parametrize("entry", ENTRIES, ids=lambda entry: entry.name)


@every_function
def test_docstring_examples_run(entry):
    names = {e.name: e.function for e in ENTRIES}
    test = doctest.DocTestParser().get_doctest(entry.doc.examples, names, entry.name, None, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.attempted > 0
    assert result.failed == 0


@every_function
def test_is_documented(entry):
    assert entry.summary.endswith((".", "?"))
    assert entry.clause or entry.topic == "help"
    assert entry.examples
    assert list(entry.doc.arguments) == [parameter.name for parameter in entry.parameters]


@every_function
def test_is_exported_with_its_signature(entry):
    function = getattr(drtcalc, entry.name)
    assert entry.name in dir(drtcalc)
    shown, declared = (inspect.signature(f).parameters.values() for f in (function, entry.formula))
    assert [(p.name, p.kind, p.default) for p in shown] == [
        (p.name, p.kind, p.default) for p in declared
    ]
    assert not re.fullmatch(r"[A-Za-z]{1,3}\d+", entry.name), "Excel reads this as a cell"


@every_function
def test_explanation_ends_in_the_result(entry):
    example = entry.examples[0]
    explanation = catalog.explain(entry.name, example.args)
    assert explanation.refusal is None
    assert explanation.value == entry.function(*example.args)
    for language in LANGUAGES:
        rows = explanation.table(language)
        assert "{" not in explanation.message(language) + "".join(row[2] for row in rows)
    if not entry.returns_table:
        assert rows[-1][3] == explanation.value


@every_function
def test_blank_and_error_in_each_argument(entry):
    """A blank is never 0, and an error cell is never swallowed."""
    args = entry.examples[0].args
    for position, parameter in enumerate(entry.parameters):
        given = [*args, *[None] * (position + 1 - len(args))]
        spoilt = [*given[:position], "#N/A", *given[position + 1 :]]
        assert str(sheet.call(entry.name, spoilt)) == "#N/A", parameter.name
        if not parameter.optional:
            spoilt[position] = None
            assert parameter.name in sheet.call(entry.name, spoilt).reason


@pytest.mark.parametrize("name", tables.names())
def test_published_table_shows_in_every_language(name):
    table = tables.load(name)
    assert table.source
    shown = [drtcalc.DRT_table(name, language) for language in LANGUAGES]
    assert {len(rows) for rows in shown} == {len(table.rows) + 1}
    assert len({len(row) for rows in shown for row in rows}) == 1


def test_closed_forms_need_the_standard_library_alone():
    script = """
import sys
before = set(sys.modules)
import drtcalc
from drtcalc.catalog import entries, sheet
for entry in entries():
    if not entry.solver:
        entry.function(*entry.examples[0].args)
        drtcalc.DRT_message_in("fr", entry.name, *entry.examples[0].args)
loaded = {name.partition(".")[0] for name in set(sys.modules) - before}
print(sorted(loaded - set(sys.stdlib_module_names) - {"drtcalc"}))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (run.stdout.strip(), run.stderr) == ("[]", "")


def test_functions_command(cli):
    listing = cli("functions")
    assert listing.code == 0
    assert all(entry.name in listing.out for entry in ENTRIES)
    assert "Eq. 1" in cli("functions", "r_layer").out
    assert "couche" in cli("functions", "R_layer", "--lang", "fr").out
    unknown = cli("functions", "U_layer")
    assert (unknown.code, unknown.err.count("\n")) == (2, 1)
    assert "U_layers" in unknown.err
