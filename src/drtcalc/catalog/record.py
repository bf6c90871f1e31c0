"""All that a call has to say, as one text that a template takes apart with ordinary formulas.

One text costs one call where the refusal, its place and the doubts would cost three. Unlike an
array, it lets rows be inserted and sorted around it.
"""

import re
from collections.abc import Iterator
from typing import Any

from drtcalc.catalog.entry import Entry
from drtcalc.catalog.explanation import Explanation, explain
from drtcalc.catalog.registry import function
from drtcalc.inputs import Row
from drtcalc.inputs.quantities import Language, Words
from drtcalc.messages import Text, show

SEPARATOR = "¦"
_EQUATED = re.compile(r"(\w+) = ")
_PLACES = {Row(1, title).place.template for title in ("", "title")}


@function("help")
def DRT_record_in(language: Language, name: Words, *args: Any, **kwargs: Any) -> str:
    """The refusal, the doubts and the words or table of a calculation, as tagged fields of a text.

    The project template reads it. The tags are refusal, with the row of the table and the input at
    fault; doubts, or doubts 3 and input 3 for those about row 3; value, for a result in words; and
    R 3 for column R of a table's line 3. Numbers have an exponent, which VALUE reads in any locale.

    Args:
        language: Language of the text.
        name: Name of the function; its own arguments follow.

    >>> DRT_record_in("en", "R_layer", 0.2)
    '¦refusal=lambda_U is required, but is blank.¦input=lambda_U¦'
    """
    fields: dict[str, str] = {}
    for tag, value in _fields(explain(name, args, kwargs), language):
        fields[tag] = f"{fields.get(tag, '')} {_written(value)}".strip()
    return SEPARATOR + "".join(f"{tag}={text}{SEPARATOR}" for tag, text in fields.items() if text)


def _fields(outcome: Explanation, language: str) -> Iterator[tuple[str, object]]:
    if outcome.refusal is not None:
        text, row = _without_place(outcome.refusal.message)
        yield from (("refusal", text.render(language)), ("row", row))
        yield from (("input", name) for name in inputs_named(text, outcome.entry))
    for doubt in outcome.doubts:
        text, row = _without_place(doubt)
        yield f"doubts {row}".strip(), text.render(language)
        yield from ((f"input {row}".strip(), name) for name in inputs_named(text, outcome.entry))
    if isinstance(outcome.value, str):
        yield "value", outcome.value
    elif isinstance(outcome.value, list):
        header, *lines = outcome.value
        for first, *cells in lines:
            tags = (f"{column} {show(first)}".replace(SEPARATOR, "|") for column in header[1:])
            yield from zip(tags, cells, strict=False)


def _without_place(text: Text) -> tuple[Text, str]:
    """A row's number within a table would mislead on a sheet, so it is taken out of the words."""
    place, message = text.values.get("place"), text.values.get("message")
    is_row = isinstance(place, Text) and place.template in _PLACES
    row = str(place.values["number"]) if isinstance(place, Text) and is_row else ""
    if isinstance(message, Text) and len(text.values) == 2:
        words, inner = _without_place(message)
        if row or inner:  # the name of the argument may stand before the row
            return words, row or inner
    if not (isinstance(place, Text) and is_row):
        return text, ""
    title = place.values.get("title") or Text("This row")
    return Text(text.template, **text.values | {"place": title}), row


def inputs_named(text: Text, entry: Entry) -> list[str]:
    """The columns or arguments that a message names as its subject, or else quotes."""
    named = next(filter(None, map(text.values.get, ("column", "name", "names"))), None)
    if isinstance(named, str | list):
        return [str(each) for each in ([named] if isinstance(named, str) else named)]
    if isinstance(message := text.values.get("message"), Text):
        return inputs_named(message, entry)
    quoted = [each.name for each in entry.parameters if each.name in text.values]
    return _EQUATED.findall(text.template) or quoted


def _written(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        digits, exponent = f"{value:.14e}".split("e")
        return f"{digits.replace('.', '')}E{int(exponent) - 14}"
    return "" if value is None else str(value).replace(SEPARATOR, "|")
