"""Finding functions by any of their words, whatever the case and accents."""

from __future__ import annotations

import unicodedata


def matching(functions: list[dict[str, str]], typed: str) -> list[dict[str, str]]:
    """Those with every typed word: first in the name, then the summary, then the rest."""
    words = _plain(typed).split()
    found: dict[str, dict[str, str]] = {}
    for fields in (("name",), ("name", "summary"), ("name", "topic", "help")):
        for function in functions:
            text = _plain(" ".join(function[field] for field in fields))
            if all(word in text for word in words):
                found.setdefault(function["name"], function)
    return list(found.values())


def _plain(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
