"""Compiled functions against their own Python, in two other programs.

tests/benchmarks/bench_standalone.py runs the same comparisons with the full counts.
"""

import pytest

from support import plain_formulas, random_layers

IN_BOTH = ["IronCalc", "LibreOffice"]


def test_the_functions_of_windows_ground_and_K(tmp_path):
    names = ["Uw_size", "Uw_shutter", "Uf_wood", "U_slab", "U_crawlspace", "psi_default", "K_level"]
    found = plain_formulas.compare_functions(tmp_path, ["IronCalc"], 40, names, "fr")
    assert found.differences == found.vague == []
    assert 0.1 < found.refused / found.cases < 0.6
    assert len(found.other_words) < found.refused / 4  # text for a number has words of its own


@pytest.mark.slow
def test_every_function_that_compiles(tmp_path):
    assert len(plain_formulas.compilable()) >= 150
    found = plain_formulas.compare_functions(tmp_path, IN_BOTH, 8, language="nl")
    assert found.differences == found.vague == []


@pytest.mark.parametrize(
    ("engines", "count"), [(["IronCalc"], 10), pytest.param(IN_BOTH, 30, marks=pytest.mark.slow)]
)
def test_random_constructions(engines, count, tmp_path):
    found = random_layers.compare_constructions(tmp_path, engines, count, "fr", seed=count)
    assert found.differences == found.vague == []
    assert found.one_sided == []
    assert found.refused < found.cases / 3
