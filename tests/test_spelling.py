import codecs
from pathlib import Path

import pytest

import drtcalc
from drtcalc.cli.spelling import spell_out

codecs.register_error("spelt", spell_out)


@pytest.mark.parametrize(
    ("text", "spelt"),
    [
        ("Φ from a ≤ 10⁻⁷ λ₀ Σδ", "Phi from a <= 10-7 lambda0 Sigmadelta"),
        ("béton 0,24 W/(m²·K)", "béton 0,24 W/(m²·K)"),
        ("Łódź ∞", "Lódz [infinity]"),
    ],
)
def test_what_the_code_page_lacks_is_spelt_out(text, spelt):
    assert text.encode("cp1252", "spelt").decode("cp1252") == spelt


@pytest.mark.parametrize("code_page", ["cp1252", "cp850", "ascii"])
def test_no_symbol_of_ours_is_lost(code_page):
    files = [f for f in Path(drtcalc.__file__).parent.rglob("*") if f.suffix in (".py", ".csv")]
    symbols = set().union(*(file.read_text(encoding="utf-8") for file in files))
    lost = [s for s in symbols if s.isprintable() and s.encode(code_page, "spelt") in (b"", b"?")]
    assert [symbol for symbol in lost if symbol.isalnum() or symbol >= "\u2000"] == []
