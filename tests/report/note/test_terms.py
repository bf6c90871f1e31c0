"""No English name reaches a French or Dutch note, whatever function a workbook calls."""

import re

import drtcalc
from drtcalc import catalog
from drtcalc.messages import Text
from drtcalc.report.note import terms
from drtcalc.report.note.wording import symbols

# What all three languages write alike.
_COMMON = {"lambda", "psi", "chi", "theta", "tau", "rho", "Phi", "min", "max", "lim", "ref", "tot"}
_COMMON |= {"exp", "cos", "sin", "tan", "log", "sat", "inf", "mat", "int", "ext", "abs", "lambdas"}
_COMMON |= {"Rsi", "contact"}
ENTRIES = [entry for entry in map(catalog.lookup, drtcalc.__all__) if entry and not entry.solver]


def untranslated(text):
    """The words that are left as they are in both French and Dutch."""
    found = [set(re.findall("[A-Za-z][a-z]{2,}", terms.translated(text, x))) for x in ("fr", "nl")]
    alike = {word for word in found[0] & found[1] if word in text and not terms.is_known(word)}
    return alike - _COMMON


def test_names_and_indices_are_translated():
    assert terms.translated("width × height − R_upper", "fr") == "largeur × hauteur − R_sup"
    assert terms.translated("H_junctions + lambda_f", "nl") == "H_bouwknopen + lambda_f"
    assert untranslated("R_somewhere + banana") == {"somewhere", "banana"}


def test_the_steps_of_every_example():
    left = set()
    for entry in ENTRIES:
        for example in entry.examples:
            for step in catalog.explain(entry.name, example.args).steps:
                typed = str(example.args)
                texts = (t for t in (step.quantity, step.formula) if not isinstance(t, Text))
                names = " ".join(
                    text.partition(" (")[0] if text is step.quantity else text for text in texts
                )
                if step.quantity != entry.name:
                    left |= {word for word in untranslated(names) if word not in typed}
    assert left == set()


def test_the_symbols_of_every_argument():
    """An argument without a word is shown by its meaning alone."""
    names = {p.name for entry in ENTRIES for p in entry.parameters if terms.is_symbol(p.name)}
    assert {name for name in names if untranslated(name)} == set()


def test_small_and_negative_numbers_in_a_formula():
    assert symbols("12.6 + -0.62 × 1.3e-05", "fr") == "12,6 − 0,62 × 1,3·10⁻⁵"
