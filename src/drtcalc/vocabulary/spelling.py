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
_LONGEST = 200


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
    return " ".join(_WORD.findall(_letters(text[:_LONGEST])))


def closest(name: str, known: Iterable[str], cutoff: float = 0.5, count: int = 3) -> list[str]:
    """The known names that are nearest, for a refusal to offer."""
    from difflib import get_close_matches

    by_key = {normalise(candidate): candidate for candidate in reversed(list(known))}
    return [
        by_key[key] for key in get_close_matches(normalise(name[:_LONGEST]), by_key, count, cutoff)
    ]
