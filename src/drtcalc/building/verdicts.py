"""Verdicts in words, and how far the values behind them could be checked."""

from collections.abc import Iterable
from typing import NamedTuple

from drtcalc.inputs import Keyword
from drtcalc.messages import Text, note_unverified

COMPLIES = Text("Complies")
FAILS = Text("Fails")
UNDECIDED = Text("Undecided")
NO_LIMIT = Text("No limit")

FROM_MEMORY = "from memory"
STAND_IN = "stand-in"  # the limit of another kind of element
_TAGS = (STAND_IN, FROM_MEMORY, "one source", "two sources")  # the weakest first


def weakest(*tags: str | None) -> str | None:
    return next((tag for tag in _TAGS if tag in tags), None)


def is_unverified(tag: str | None) -> bool:
    return tag in (STAND_IN, FROM_MEMORY)


class Verdict(NamedTuple):
    """Its text always opens with the outcome, so that a sheet can colour it."""

    outcome: Text
    reasons: tuple[Text, ...] = ()
    unverified: bool = False

    def render(self, language: str) -> str:
        text = self.outcome
        if self.reasons:
            reasons = "; ".join(reason.render(language) for reason in self.reasons)
            text = Text("{outcome}: {reasons}", outcome=text, reasons=_Whole(reasons))
        return (_flagged(self.outcome, text) if self.unverified else text).render(language)


def _flagged(outcome: Text, verdict: Text | str) -> Text:
    if outcome is NO_LIMIT:
        return Text("{verdict} (to be confirmed)", verdict=verdict)
    return Text("{verdict} (limit value to be confirmed)", verdict=verdict)


def split_suffix(verdict: str, language: str) -> tuple[str, bool]:
    """A verdict without its "to be confirmed", and whether it had that."""
    short = verdict
    for outcome in (COMPLIES, NO_LIMIT):
        short = short.removesuffix(_flagged(outcome, "").render(language))
    return short, short != verdict


class _Whole(Text):
    """Words already in the reader's language, which a message must not shorten."""

    def render(self, language: str = "en") -> str:
        return self.template


class Word(Text):
    """A keyword in a message, in the reader's language."""

    def __init__(self, keyword: Keyword, key: str) -> None:
        super().__init__(key)
        self.keyword = keyword

    def render(self, language: str = "en") -> str:
        return self.template if language == "en" else self.keyword.label(self.template, language)


def note_sources(what: Text, tags: Iterable[str | None]) -> None:
    """Say how well `what` is known. A user's own value has no tag."""
    known = set(tags) - {None}
    if STAND_IN in known:
        note_unverified("{what}: none is on record for this case; another stands in.", what=what)
    elif FROM_MEMORY in known:
        note_unverified("{what}: from memory, and unverified.", what=what)
    elif known:
        note_unverified(
            "{what}: taken from public guides, not checked against the legal text.", what=what
        )
