"""References to the regulation and the standards, such as "DRT annex A, table A.3"."""

import re

from drtcalc.messages.text import Text

_WORDS = (
    Text("table"),
    Text("annex"),
    Text("knowledge sheet"),
    Text("Numerical rules"),
    Text("Regional energy regulations"),
    Text("Belgian classes of vapour barrier"),
)


def cite(clause: str, language: str) -> str:
    """The reference with its few words in the reader's language."""
    for word in _WORDS if language != "en" else ():
        clause = re.sub(rf"\b{word}\b", word.render(language), clause, flags=re.IGNORECASE)
    return clause
