import pytest

from drtcalc import vocabulary
from drtcalc.inputs import Keyword
from drtcalc.messages import LANGUAGES
from drtcalc.vocabulary import fragments, means, mentions, opens_with, without


@pytest.mark.parametrize("concept", vocabulary.concepts())
def test_every_concept_is_well_formed_in_three_languages(concept):
    lists = vocabulary.concepts()[concept]
    assert set(lists) <= {*LANGUAGES, "alone", "includes", "unless"}
    for language in LANGUAGES:
        assert means(vocabulary.label(concept, language).upper(), concept)
    assert not any(set(word) & set("()|") for word in vocabulary.spellings(concept))
    assert not mentions("", concept)


def test_the_whole_text_or_a_word_of_it():
    assert means(" EXTERIEUR ", "outside") and means("ext.", "outside")
    assert not means("mur extérieur", "outside") and mentions("Mur extérieur", "outside")
    assert not mentions("ext", "outside")  # counts only alone
    assert not mentions("Solin", "ground")


@pytest.mark.parametrize(
    "name", ["Isolant", "Polystyrène", "polystyre\u0300ne", "glaswol", "XPS300", "Spouwisolatie"]
)
def test_compounds_accents_and_included_concepts(name):
    assert mentions(name, "insulation") and opens_with(name, "insulation")
    assert not opens_with(f"Bloc avec {name}", "insulation")


def test_without_takes_out_whole_words_and_phrases():
    assert without("Rotswol, côté air extérieur 2", "insulation", "outside") == "cote 2"


@pytest.mark.parametrize("name", ["Sous-total", "Totaal muren", "la somme", "Mur", "Sommier"])
def test_a_sheet_finds_what_python_finds(name):
    found = any(fragment in f" {name.lower()} " for fragment in fragments("total"))
    assert found == mentions(name, "total") == (name not in ("Mur", "Sommier"))


def test_a_keyword_takes_a_concept():
    keyword = Keyword("@outside", "i | i | i | @inside")
    assert [keyword.find(word) for word in ("Buitenlucht", "intérieure")] == ["outside", "i"]
    assert keyword.labels("fr") == ["extérieur", "i"]
