"""The formats of TEXT that the engine does not write as Excel does."""

import re
from functools import lru_cache

from drtcalc.messages import Text

_QUOTED = re.compile(r'"[^"]*"')
# Formats that a French or Dutch Excel reads its own way: "0,00", "jj/mm/aaaa", "dd-mm-jjjj".
_LOCAL = re.compile(r"[0#],(?![0#]{3}(?![0#]))[0#]|[0#],000(?<![0#]{2},000)|jj|aaaa|uu", re.I)
# Exponents, fractions, padding, conditions, General, and other characters between the digits.
_LACKING = re.compile(r"[0#.][eE][-+]|[?_*]|General|\[[<>=]|[0#][^0#.,;]+[0#]")


def is_local(text: str) -> bool:
    return _LOCAL.search(_QUOTED.sub("", text)) is not None


@lru_cache(maxsize=256)
def fault(text: str) -> Text | None:
    """Why the engine's result cannot be relied on, if it cannot."""
    if is_local(text):
        return Text("what the format {format!r} means depends on Excel's language", format=text)
    if _LACKING.search(_QUOTED.sub("'", text)):
        return Text("the engine does not know the format {format!r}", format=text)
    return None
