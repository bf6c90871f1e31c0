"""Pieces of formulas."""

_LONGEST_LITERAL = 250  # Excel refuses a text of more than 255 characters inside a formula


def quote(text: str) -> str:
    """A text as it is written inside a formula."""
    pieces = [text[i : i + _LONGEST_LITERAL] for i in range(0, len(text), _LONGEST_LITERAL)]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces or [""])


class Call:
    """One call of a function of ours, written once for both its result and its message."""

    def __init__(self, function: str, *arguments: str) -> None:
        self.function, self.arguments = function, arguments

    def __str__(self) -> str:
        return f"{self.function}({','.join(self.arguments)})"

    def message(self, language: str) -> str:
        """The refusal or the notes. Calc makes no call when an argument holds an error."""
        arguments = ",".join((quote(language), quote(self.function), *self.arguments))
        return f'IFERROR(DRT_message_in({arguments}),"")'

    def record(self, language: str) -> str:
        """The refusal, the doubts and any words or table, as one text of tagged fields."""
        arguments = ",".join((quote(language), quote(self.function), *self.arguments))
        return f'IFERROR(DRT_record_in({arguments}),"")'
