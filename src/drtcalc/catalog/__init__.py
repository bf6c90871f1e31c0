"""The catalogue: a function is declared once, and every host and page is generated from it."""

from drtcalc.catalog.declaration import Parameter
from drtcalc.catalog.entry import Entry
from drtcalc.catalog.explanation import Explanation, explain
from drtcalc.catalog.maths import anywhere, at_most, log, maximum, minimum, round_half_up, where
from drtcalc.catalog.registry import PACKAGES, TOPICS, entries, find, function, lookup
from drtcalc.messages import step

__all__ = [
    "PACKAGES",
    "TOPICS",
    "Entry",
    "Explanation",
    "Parameter",
    "anywhere",
    "at_most",
    "entries",
    "explain",
    "find",
    "function",
    "log",
    "lookup",
    "maximum",
    "minimum",
    "round_half_up",
    "step",
    "where",
]
