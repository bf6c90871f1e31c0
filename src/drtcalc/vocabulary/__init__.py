"""What people call things: one list of English, French and Dutch words for each concept.

The lists are the TOML files of `data/`, one file for each field and one table for each concept:

    [covering]
    en = ["roof tile(s)", "slate(s)"]     # the first of each language is the concept's label
    fr = ["tuile(s)", "ardoise(s)"]       # (s) may be left out; (a|b) is one of the two
    nl = ["dakpan(nen)", "*leien"]        # * lets a word go on, as in "natuurleien"
    alone = ["lei"]                       # counts only as the whole text
    includes = ["thatch"]                 # all the words of other concepts
    unless = ["floor", "@ceiling"]        # a text with one of these does not mention the concept

Case, accents, hyphens and spaces never matter.
"""

from drtcalc.vocabulary.concepts import (
    concepts,
    forms_in,
    fragments,
    label,
    matches,
    means,
    mentions,
    opens_with,
    spellings,
    without,
)
from drtcalc.vocabulary.spelling import closest, normalise, spaced, suggestions

__all__ = [
    "closest",
    "concepts",
    "forms_in",
    "fragments",
    "label",
    "matches",
    "means",
    "mentions",
    "normalise",
    "opens_with",
    "spaced",
    "spellings",
    "suggestions",
    "without",
]
