"""Finding our calls in the text of a formula, and moving their arguments to another cell."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

_QUOTED = r'"(?:[^"]|"")*"'
_SHEET = r"(?:'(?:[^']|'')+'|\w+)!"
_TOKEN = re.compile(rf"{_QUOTED}|'(?:[^']|'')*'|([A-Za-z_][\w.]*)?\(|[),]")
_CELL = r"\$?([A-Z]{1,3})(\$?)(\d+)"
_REFERENCE = re.compile(rf"{_QUOTED}|(?<![\w.])({_SHEET})?{_CELL}(?::{_CELL})?(?![\w(])")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")
_OFFSET = re.compile("⟦(-?\\d+)⟧")


class Site(NamedTuple):
    """A call in a formula."""

    function: str
    arguments: tuple[str, ...]
    start: int
    end: int


def functions_in(formula: str) -> frozenset[str]:
    return frozenset(re.findall(r"(\w+)\(", formula))


def calls_in(formula: str, is_ours: Callable[[str], bool]) -> Iterator[Site]:
    opened: list[tuple[re.Match[str], list[int]]] = []
    for token in _TOKEN.finditer(formula):
        if token[0].endswith("(") and token[0][0] not in "\"'":
            opened.append((token, [token.end()]))
        elif token[0] == ",":
            opened[-1][1].append(token.end())
        elif token[0] == ")":
            call, starts = opened.pop()
            if call[1] and is_ours(call[1]):
                ends = [*starts[1:], token.end()]
                found = (formula[a : b - 1].strip() for a, b in zip(starts, ends, strict=True))
                yield Site(call[1], tuple(found), call.start(), token.end())


def constant(argument: str) -> tuple[Any] | None:
    """The value of an argument that is written out."""
    if re.fullmatch(_QUOTED, argument):
        return (argument[1:-1].replace('""', '"'),)
    if _NUMBER.fullmatch(argument):
        return (float(argument),)
    return {"TRUE": (True,), "FALSE": (False,), "": (None,)}.get(argument)


def row_at(offset: int) -> str:
    """Stands for a row relative to that of the formula, until `in_row` fills it in."""
    return f"⟦{offset}⟧"


def in_row(formula: str, row: int) -> str:
    return _OFFSET.sub(lambda match: str(row + int(match[1])), formula)


def _rewritten(formula: str, sheet: str, row_of: Callable[[str, str], str]) -> str:
    def rewrite(match: re.Match[str]) -> str:
        if match[2] is None:
            return match[0]
        corners = (match.groups()[i : i + 3] for i in (1, 4) if match[i + 1])
        return (match[1] or sheet) + ":".join(f"${c}{row_of(fixed, r)}" for c, fixed, r in corners)

    return _REFERENCE.sub(rewrite, formula)


def seen_from(formula: str, row: int) -> str:
    """The formula as it reads in any row like this one."""
    return _rewritten(formula, "", lambda fixed, r: f"${r}" if fixed else row_at(int(r) - row))


def follows_its_row(formula: str) -> bool:
    return _OFFSET.search(seen_from(formula, 0)) is not None


def pinned(formula: str, sheet: str) -> str:
    """The formula as it reads on another sheet."""
    return _rewritten(formula, sheet + "!", lambda _, r: f"${r}")


def is_one_operand(formula: str) -> bool:
    return re.fullmatch(rf"({_SHEET})?[\w$⟦⟧]+(⟦-\d+⟧)?", formula) is not None
