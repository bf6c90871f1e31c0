"""Matching names whatever their case, accents, spaces and underscores; never by guessing."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_GREEK = {
    "λ": "lambda",
    "ψ": "psi",
    "χ": "chi",
    "θ": "theta",
    "μ": "mu",
    "ρ": "rho",
    "ε": "epsilon",
    "φ": "phi",
    "τ": "tau",
    "α": "alpha",
    "œ": "oe",
    "\uf06c": "lambda",  # pasted from the Symbol font
    "\uf079": "psi",
}
_SPELT_OUT = str.maketrans(_GREEK)
_MEANINGFUL = "°%/<>≤≥+#"
_WORD = re.compile(r"[^\W\d_]+|\d+")
LONGEST = 200  # characters of a text that are looked at
_MISSPELT = 0.8  # difflib's ratio: "chape" and "carpet" reach 0.73


def _letters(text: str) -> str:
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_SPELT_OUT)
    return "".join(c for c in letters if not unicodedata.combining(c))


@lru_cache(maxsize=4096)
def normalise(name: str) -> str:
    """`Épaisseur`, `epaisseur` and `EPAISSEUR_` are one name; so are `λ` and `lambda`."""
    return "".join(c for c in _letters(name) if c.isalnum() or c in _MEANINGFUL)


@lru_cache(maxsize=4096)
def spaced(text: str) -> str:
    """The words and numbers of a text: `Béton-armé C25` gives `beton arme c 25`."""
    return " ".join(_WORD.findall(_letters(text[:LONGEST])))


def closest(name: str, known: Iterable[str], cutoff: float = 0.5, count: int = 3) -> list[str]:
    """The known names that are nearest, for a refusal to offer."""
    from difflib import get_close_matches

    by_key = {normalise(candidate): candidate for candidate in reversed(list(known))}
    return [
        by_key[key] for key in get_close_matches(normalise(name[:LONGEST]), by_key, count, cutoff)
    ]


def suggestions(name: str, known: Iterable[str]) -> list[str]:
    """The known names that hold this one, or of which it is a misspelling, or that it opens with.

    They share letters or words with the name, and so are in its language. There may be none.
    """
    known, words = list(known), f" {spaced(name)} "
    pairs = [(f" {spaced(candidate)} ", candidate) for candidate in known]
    longer = [c for own, c in pairs if own.startswith(words) and len(words.strip()) > 2]
    if near := longer + closest(name, known, _MISSPELT, count=10):
        return list(dict.fromkeys(near))
    around = [c for own, c in pairs if words in own and len(words.strip()) > 3]
    # "Verre" in "mousse de verre" says nothing; "OSB" or "laine de verre" does, wherever it stands.
    within = [
        c
        for own, c in pairs
        if len(own.strip()) > 2
        and (words.startswith(own) or (own in words and (c.isupper() or " " in own.strip())))
    ]
    return sorted(around, key=len) + sorted(within, key=len)[-1:]
