"""What the function wizard shows."""

from drtcalc.catalog import TOPICS, Entry
from drtcalc.hosts.excel.values import shortened
from drtcalc.messages import Text, cite, translate

LONGEST = 255  # Excel rejects a longer text


def category(entry: Entry, language: str) -> str:
    return f"DRT - {TOPICS[entry.topic].render(language)}"


def description(entry: Entry, language: str) -> str:
    unit = entry.unit and Text("Result in {unit}.", unit=entry.unit).render(language)
    parts = (
        translate(entry.summary, language),
        unit,
        entry.clause and f"({cite(entry.clause, language)})",
    )
    return shortened(" ".join(filter(None, parts)), LONGEST)


def argument_help(entry: Entry, language: str) -> list[str]:
    texts = [_fitted(parameter.help_text(language)) for parameter in entry.parameters]
    if entry.variadic:
        texts.append(Text("The arguments of that function, in its own order.").render(language))
    return texts


def _fitted(text: str) -> str:
    """A long list of keywords is cut, rather than the default that follows it."""
    head, bracket, default = text.rpartition("] ")
    if not bracket or len(default) > LONGEST / 2:
        return shortened(text, LONGEST)
    return shortened(head, LONGEST - len(bracket + default)) + bracket + default
