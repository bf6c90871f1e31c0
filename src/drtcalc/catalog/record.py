"""All that a call has to say, as one text that a template takes apart with ordinary formulas.

One text costs one call where the refusal, its place and the doubts would cost three. Unlike an
array, it lets rows be inserted and sorted around it.
"""

from collections.abc import Iterator
from typing import Any

from drtcalc.catalog.explanation import Explanation, explain
from drtcalc.catalog.registry import function
from drtcalc.inputs import Row
from drtcalc.inputs.quantities import Language, Words
from drtcalc.messages import Text

SEPARATOR = "¦"
_PLACES = {Row(1, title).place.template for title in ("", "title")}


@function("help")
def DRT_record_in(language: Language, name: Words, *args: Any, **kwargs: Any) -> str:
    """The refusal, the doubts and the words or table of a calculation, as tagged fields of a text.

    The project template reads it. The tags are refusal, with the row of the table and the input at
    fault; doubts, or doubts 3 for those about row 3; value, for a result in words; and 2.1 for row
    2, column 1 of a table. A number is written with an exponent, which VALUE reads in any locale.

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
        yield from (("input", name) for name in _inputs(text))
    for doubt in outcome.doubts:
        text, row = _without_place(doubt)
        yield f"doubts {row}".strip(), text.render(language)
    if isinstance(outcome.value, str):
        yield "value", outcome.value
    elif isinstance(outcome.value, list):
        for number, cells in enumerate(outcome.value, 1):
            yield from ((f"{number}.{column}", cell) for column, cell in enumerate(cells, 1))


def _without_place(text: Text) -> tuple[Text, str]:
    """A row's number within a table would mislead on a sheet, so it is taken out of the words."""
    place, message = text.values.get("place"), text.values.get("message")
    if not (isinstance(place, Text) and place.template in _PLACES):
        return text, ""
    row = str(place.values["number"])
    if isinstance(message, Text) and len(text.values) == 2:
        return _without_place(message)[0], row
    title = place.values.get("title") or Text("This row")
    return Text(text.template, **text.values | {"place": title}), row


def _inputs(text: Text) -> list[str]:
    """The arguments or columns that a refusal names as its subject."""
    named = text.values.get("name") or text.values.get("names")
    if isinstance(named, str | list):
        return [str(each) for each in ([named] if isinstance(named, str) else named)]
    subject, is_equated, _ = text.template.partition(" = ")
    return [subject] if is_equated and subject.isidentifier() else []


def _written(value: object) -> str:
    if isinstance(value, int | float) and not isinstance(value, bool):
        digits, exponent = f"{value:.14e}".split("e")
        return f"{digits.replace('.', '')}E{int(exponent) - 14}"
    return "" if value is None else str(value).replace(SEPARATOR, "|")
