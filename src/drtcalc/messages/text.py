"""Text that is put into words only when someone reads it, and then in their language."""

import os
from collections.abc import Callable
from functools import cache

LANGUAGES = ("en", "fr", "nl")
_LONGEST_QUOTE = 300


@cache
def translations(language: str) -> dict[str, str]:
    """English text -> French or Dutch."""
    from drtcalc.messages import po

    path = os.path.join(os.path.dirname(__file__), "locale", f"{language}.po")
    with open(path, encoding="utf-8-sig") as file:
        return po.read(file.read())


def translate(english: str, language: str) -> str:
    """The French or Dutch form of one of our texts; the English where there is none."""
    return english if language == "en" else translations(language).get(english, english)


def show(value: object, language: str = "en", spec: str = "") -> str:
    """A value as it reads in a message: six significant digits, a comma in French and Dutch."""
    if isinstance(value, Text):
        return value.render(language)
    if isinstance(value, bool):
        return "TRUE" if value else "FALSE"
    if isinstance(value, int | float):
        digits = format(value, spec or (".6g" if abs(value) < 1e6 else ".10g"))
        return digits if language == "en" else digits.replace(".", ",")
    if isinstance(value, list | tuple):
        has_commas = language != "en" and any(isinstance(item, float) for item in value)
        return ("; " if has_commas else ", ").join(show(item, language, spec) for item in value)
    text = str(value)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


class _Shown:
    def __init__(self, value: object, language: str) -> None:
        self.value, self.language = value, language

    def __format__(self, spec: str) -> str:
        return show(self.value, self.language, spec)

    def __repr__(self) -> str:
        return f'"{self}"' if isinstance(self.value, str) else f"{self}"


class Text:
    """An English template of ours with its values. Users' text goes in the values only."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template, self.values = template, values

    def render(self, language: str = "en") -> str:
        template = translate(self.template, language)
        if not self.values:
            return template
        return template.format_map({k: _Shown(v, language) for k, v in self.values.items()})

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"Text({self.render()!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self.render() == other.render()

    def __hash__(self) -> int:
        return hash(self.render())


class Labels(Text):
    """A text that comes with its own translations, such as a label of a table."""

    __slots__ = ("forms",)

    def __init__(self, forms: dict[str, str]) -> None:
        super().__init__("")
        self.forms = forms

    @classmethod
    def by(cls, word: Callable[[str], str]) -> "Labels":
        """From a function of the language."""
        return cls({language: word(language) for language in LANGUAGES})

    def render(self, language: str = "en") -> str:
        return self.forms[language]
