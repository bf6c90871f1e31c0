"""Loading the word lists, and asking whether a text is, mentions or opens with a concept."""

import os
import re
from collections.abc import Iterable
from functools import cache, lru_cache
from itertools import product

from drtcalc.messages import LANGUAGES
from drtcalc.vocabulary.spelling import LONGEST, normalise, spaced

_DATA = os.path.join(os.path.dirname(__file__), "data")
_PLACEHOLDER = re.compile(r"\{([A-Za-z][^{}]*)\}")
_CHOICE = re.compile(r"\(([^()]*)\)")


@cache
def concepts() -> dict[str, dict[str, list[str]]]:
    """Every concept, as its file has it."""
    import tomllib

    found: dict[str, dict[str, list[str]]] = {}
    for name in sorted(name for name in os.listdir(_DATA) if name.endswith(".toml")):
        with open(os.path.join(_DATA, name), "rb") as file:
            lists = tomllib.load(file)
        if twice := found.keys() & lists.keys():
            raise ValueError(f"{name} lists {sorted(twice)} a second time")
        found |= lists
    return found


def _written_out(entries: Iterable[str]) -> list[str]:
    """`tuile(s)` gives `tuile` and `tuiles`; `(sub|sous-)total` gives two words too."""
    words: list[str] = []
    for entry in entries:
        parts = [
            [part] if i % 2 == 0 else part.split("|") if "|" in part else ["", part]
            for i, part in enumerate(_CHOICE.split(entry))
        ]
        words += map("".join, product(*parts))
    return words


def _words(concept: str, lists: Iterable[str]) -> list[str]:
    own = concepts()[concept]
    words = _written_out(entry for name in lists for entry in own.get(name, ()))
    return words + [word for other in own.get("includes", ()) for word in _words(other, lists)]


def label(concept: str, language: str = "en") -> str:
    return _words(concept, [language])[0].strip("*")


def spellings(concept: str, language: str | None = None) -> list[str]:
    """The texts that mean the concept. Those of all languages open with its three labels."""
    labels = [] if language else [label(concept, each) for each in LANGUAGES]
    words = _words(concept, [language] if language else [*LANGUAGES, "alone"])
    whole = dict.fromkeys(word.strip("*") for word in words)
    return labels + [word for word in whole if word not in labels]


def forms_in(line: str) -> list[str]:
    """The spellings in "english | french | dutch | others", where "@name" is a whole concept."""
    forms = (form.strip() for form in line.split("|"))
    return [s for form in forms for s in (spellings(form[1:]) if form[:1] == "@" else [form])]


@cache
def _keys(concept: str) -> frozenset[str]:
    return frozenset(map(normalise, spellings(concept)))


def means(text: str, concept: str) -> bool:
    """Whether the whole text is one of the concept's spellings."""
    return normalise(text) in _keys(concept)


@cache
def _compiled(grammar: str) -> re.Pattern[str]:
    def alternatives(found: re.Match[str]) -> str:
        words = _words(found[1], LANGUAGES)
        forms = (".*".join(re.escape(normalise(part)) for part in w.split("*")) for w in words)
        return f"(?:{'|'.join(dict.fromkeys(forms))})"

    return re.compile(_PLACEHOLDER.sub(alternatives, grammar))


@lru_cache(maxsize=16384)
def matches(text: str, grammar: str) -> bool:
    """Whether the text, run together, is this regular expression of concepts: "u{value}?"."""
    return _compiled(grammar).fullmatch(normalise(text[:LONGEST])) is not None


def _padded(word: str, letters: str) -> str:
    return f"{'' if word[0] == '*' else ' '}{letters}{'' if word[-1] == '*' else ' '}"


def _needles(words: Iterable[str]) -> tuple[str, ...]:
    """What to look for in a text of spaced words, longest first. A phrase may be run together."""
    forms = (_padded(w, s) for w in words for s in (spaced(w), spaced(w).replace(" ", "")))
    return tuple(sorted(dict.fromkeys(forms), key=len, reverse=True))


@cache
def _wanted(concept: str) -> tuple[str, ...]:
    return _needles(_words(concept, LANGUAGES))


@cache
def _unwanted(concept: str) -> tuple[str, ...]:
    entries = _written_out(concepts()[concept].get("unless", ()))
    return _needles(w for e in entries for w in (_words(e[1:], LANGUAGES) if e[0] == "@" else [e]))


@lru_cache(maxsize=65536)
def mentions(text: str, concept: str) -> bool:
    """Whether one of the concept's words or phrases stands anywhere in the text."""
    holds = f" {spaced(text)} ".__contains__
    return any(map(holds, _wanted(concept))) and not any(map(holds, _unwanted(concept)))


@lru_cache(maxsize=16384)
def opens_with(text: str, concept: str) -> bool:
    """`Plâtre 10 mm` opens with plaster; `Mur en plâtre` only mentions it."""
    if not mentions(text, concept):
        return False
    words = f" {spaced(text)} "
    return any(0 <= words.find(needle) < words.find(" ", 1) for needle in _wanted(concept))


def without(text: str, *left_out: str) -> str:
    """The spaced words of the text that belong to none of these concepts."""
    words = f" {spaced(text)} "
    needles = [needle for concept in left_out for needle in _wanted(concept) if needle in words]
    for needle in sorted(needles, key=len, reverse=True):
        while (at := words.find(needle)) >= 0:
            start, end = words.rfind(" ", 0, at + 1), words.find(" ", at + len(needle) - 1)
            words = words[:start] + words[end:]
    return words.strip()


def fragments(concept: str) -> list[str]:
    """For a sheet's formulas: a cell mentions the concept if " "&cell&" " holds one of these.

    SEARCH tells accents and hyphens apart, so each comes with and without them. `unless` is not
    applied.
    """
    typed = [_padded(word, word.strip("*").lower()) for word in _words(concept, LANGUAGES)]
    every = dict.fromkeys((*typed, *_wanted(concept)))
    return [one for one in every if not any(other in one for other in every if other != one)]
