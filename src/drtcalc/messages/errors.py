"""The refusal."""

from typing import Self

from drtcalc.messages.clauses import cite
from drtcalc.messages.text import Text


class DRTError(ValueError):
    """Input that is impossible, implausible or outside the domain of the method."""

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template)
        self.message = Text(template, **values)
        self.clause = ""

    def at(self, place: object) -> Self:
        """Say where the fault lies: a row, an element of an array."""
        self.message = Text("{place}: {message}", place=place, message=self.message)
        return self

    def text(self, language: str = "en") -> str:
        message = self.message.render(language)
        return f"{message} [{cite(self.clause, language)}]" if self.clause else message

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text()!r})"


class ErrorInInput(DRTError):
    """An input cell holds an error, which a sheet shows again under the same code."""

    code = "#VALUE!"
