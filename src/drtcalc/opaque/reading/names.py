"""What the name of a row tells: air, a surface, sprayed PUR, a family of materials."""

import re
from functools import lru_cache
from typing import NamedTuple

from drtcalc.inputs import Keyword
from drtcalc.materials import library
from drtcalc.vocabulary import matches, mentions, normalise, opens_with, spaced, without

VENTILATION = Keyword("@unventilated", "@slightly ventilated", "@well ventilated")

_AIR = r"({beside air}|[\d+/])*{air}({air}|{beside air}|[\d+/])*"
# R_si, R_i, and the 1/h_i and 1/α_i of the older standards.
_SYMBOL = (
    r"\b(?:r ?s|1 h|1 alpha) ?([ie])\b"
    r"|(?:^|(?<=^r[ie] ))(?:r|h|alpha) ?([ie])(?= re$|[ \d]*$)"
)
_SIDE_ALONE = "{side}?({inside}|{outside}){side}?|int|ext"
_SIDES = {"i": ".*({inside}.*|int)", "e": ".*({outside}.*|ext)"}
# The concepts that can change a number or have a row refused. Doubts ask the vocabulary themselves.
_CONCEPTS = (
    "battens",
    "covering",
    "facing",
    "foil",
    "insulation",
    "light insulation",
    "metal",
    "mineral",
    "other insulation",
    "super insulation",
    "timber",
    "ventilated",
)


class Hints(NamedTuple):
    is_air: bool
    ventilation: str | None
    surface: str | None  # "Rsi", "Rse", or "both" in one row
    is_symbol: bool  # the name says Rsi or Rse outright
    words: frozenset[str]  # the concepts that the name mentions
    # What it opens with: "insulation", "finish", "masonry unit" or "". Plâtre is thin, but
    # "Mur plâtré" is not.
    family: str
    is_bare_insulation: bool  # "Isolant", and not a word more
    is_sprayed_PUR: bool
    membrane: float  # the thickness up to which it is a membrane with R = 0; 0 if it is none


@lru_cache(maxsize=4096)
def hints(name: str) -> Hints:
    name = name[:200]
    bare, ventilation = normalise(name), None
    for word, forms in VENTILATION.spellings.items():
        for form in sorted(map(normalise, forms), key=len, reverse=True):
            if form in bare:
                bare, ventilation = bare.replace(form, ""), word
    words = frozenset(concept for concept in _CONCEPTS if mentions(name, concept))
    symbols = {found[1] or found[2] for found in re.finditer(_SYMBOL, spaced(name))}
    sides = symbols or (set() if "mineral" in words else _sides_in_words(name))
    is_insulation = "insulation" in words
    return Hints(
        is_air=matches(bare, _AIR),
        ventilation=ventilation,
        surface="both" if len(sides) > 1 else "Rs" + min(sides) if sides else None,
        is_symbol=bool(symbols),
        words=words,
        family=_family(name, is_insulation),
        is_bare_insulation=is_insulation and _is_bare_insulation(name),
        is_sprayed_PUR=is_insulation and mentions(name, "PUR") and mentions(name, "in situ"),
        membrane=_thickest_membrane(name),
    )


def _sides_in_words(name: str) -> set[str]:
    if matches(name, "{both surface resistances}"):
        return {"i", "e"}
    is_surface = mentions(name, "surface resistance") or mentions(name, "air film")
    if not is_surface and not matches(name, _SIDE_ALONE):
        return set()
    return {side for side, grammar in _SIDES.items() if matches(name, grammar)}


def _family(name: str, is_insulation: bool) -> str:
    if is_insulation and opens_with(without(name, "product form"), "insulation"):
        return "insulation"
    return next((family for family in ("finish", "masonry unit") if opens_with(name, family)), "")


def _is_bare_insulation(name: str) -> bool:
    rest = without(name, "any insulation", "product form")
    return mentions(name, "any insulation") and not any(map(str.isalpha, rest))


def _thickest_membrane(name: str) -> float:
    """An underlay may well be a board, so it goes by its bare name only."""
    sheet = next((key for key in ("vapour barrier", "EPDM") if opens_with(name, key)), name)
    trade = library.trade_row(sheet)
    return float(trade["thickest"] or 0) if trade else 0.0
