"""Messages as formulas: the translated template, with cells where its values stand."""

import re
from string import Formatter
from typing import Any

from drtcalc.messages import DRTError, Text, show
from drtcalc.messages.text import translate
from drtcalc.standalone.compiler.terms import (
    FLAG,
    NUMBER,
    TEXT,
    UNSET,
    Term,
    Unmodelled,
    both,
    concatenate,
    either,
    lookup,
    pick,
    term,
)
from drtcalc.standalone.compiler.values import Cases, Choice, Items, distinct, is_known

_DECIMALS = 6


def words(value: Any, language: str, spec: str = "", quoted: bool = False) -> Any:
    """What `messages.show` would give."""
    if isinstance(value, DRTError):
        value = value.message
    if is_known(value):
        text = show(value, language, spec)
        return f'"{text}"' if quoted and isinstance(value, str) else text
    if isinstance(value, Choice):
        shown = [o if o is UNSET else words(o, language, spec, quoted) for o in value.options]
        return lookup(value.index, shown)
    if isinstance(value, Cases):
        text = UNSET
        for test, each in reversed(value.cases):
            text = pick(test, words(each, language, spec, quoted), text)
        return text
    if isinstance(value, Text):
        return _filled(value, language)
    if isinstance(value, Items | list | tuple):
        items = value.items if isinstance(value, Items) else [(True, each) for each in value]
        return joined(", ", [(test, words(each, language, spec)) for test, each in items])
    if not isinstance(value, Term):
        raise Unmodelled(f"A {type(value).__name__} cannot be put into words.")
    if value.type == NUMBER:
        return _number(value, language, spec)
    if value.type == FLAG:
        return pick(value, "TRUE", "FALSE")
    return concatenate('"', value, '"') if quoted else value


def _filled(text: Text, language: str) -> Any:
    if isinstance(text.template, Term):  # words that are in the reader's language already
        return text.template
    if isinstance(templates := text.template, Choice):
        each = [
            (templates.test(one.__eq__), Text(one, **text.values))
            for one in distinct(templates.options)[0]
        ]
        return words(Cases(each), language)
    if type(text).render is not Text.render:
        raise Unmodelled(f"{type(text).__name__} has a cell among its values.")
    parts = []
    for literal, name, spec, conversion in Formatter().parse(translate(text.template, language)):
        parts.append(literal)
        if name is not None:
            parts.append(words(text.values[name], language, spec or "", conversion == "r"))
    return concatenate(*parts)


def _number(value: Term, language: str, spec: str) -> Term:
    """The decimal sign is that of the language, whatever the computer's."""
    if fixed := re.fullmatch(r"\.(\d)f", spec):
        digits = term("FIXED", TEXT, value, int(fixed[1]), True)
    elif significant := re.fullmatch(r"\.(\d)g", spec):
        size = term(
            "INT",
            NUMBER,
            term("LOG10", NUMBER, term("MAX", NUMBER, term("ABS", NUMBER, value), 1e-9)),
        )
        digits = term("ROUND", NUMBER, value, term("-", NUMBER, int(significant[1]) - 1, size))
    elif spec in ("", "g", "d"):
        digits = term("ROUND", NUMBER, value, _DECIMALS)
    else:
        raise Unmodelled(f"The format {spec!r} is not modelled.")
    return term("SUBSTITUTE", TEXT, digits, *(",." if language == "en" else ".,"))


def joined(separator: str, texts: list[tuple[Any, Any]]) -> Any:
    """The texts whose tests hold, with a separator between them."""
    parts, earlier = [], False
    for test, text in texts:
        parts += [pick(both(test, earlier), separator, ""), pick(test, text, "")]
        earlier = either(earlier, test)
        if isinstance(earlier, Term) and len(texts) > 2:
            marked = [pick(test, concatenate(separator, text), "") for test, text in texts]
            return term("MID", TEXT, concatenate(*marked), len(separator) + 1, 9999)
    return concatenate(*parts)
