"""The syntax of formulas as .xlsx files store them.

A formula is first split into its *shape* and its A1 references. All the copies of a formula have
one shape, so a column of 100,000 is parsed once. The tree keeps operators in their written order,
since rewriting needs no precedence, and each call keeps its place in the shape, for `freeze`.
"""

import re
import sys
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.recalc import limits

CELL, RANGE = "\x01", "\x02"  # what stands for a reference in a shape; XML can hold neither
COMPARISONS = ("=", "<>", "<", ">", "<=", ">=")

_TEXT = r'"(?:[^"]++|"")*+"'
_QUOTED = r"'(?:[^']|'')*+'"
_BRACKETS = r"\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*+\])*+\]"
_COLUMN = r"\$?(?ai:[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D]|[A-Z]{1,2})"
_ROW = r"\$?(?:[1-9][0-9]{0,5}|10[0-3][0-9]{4}|104[0-7][0-9]{3}|1048[0-4][0-9]{2}"
_ROW += r"|10485[0-6][0-9]|104857[0-6])"
_AFTER = r"(?![\w.(!\[])"
_REFERENCES = re.compile(
    rf"({_TEXT}|{_QUOTED}|{_BRACKETS})|(?<![\w.$\\#])(?=[$A-Za-z]{{0,5}}+[0-9:])(?:"
    rf"({_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW}){_AFTER})"
)
_SLOT = re.compile(f"[{CELL}{RANGE}]")
_OWN_ROW = "\x03"
_PART_OF_A_ROW = re.compile(f"[0-9{_OWN_ROW}]{_OWN_ROW}|{_OWN_ROW}[0-9]")

_WORD = r"(?:[^\W\d]|\\)[\w.?\\·°]*+"
_ERROR = r"(?i:\#(?:NULL!|DIV/0!|VALUE!|REF!|NAME\?|NUM!|N/A|SPILL!|CALC!))"
_TOKEN = re.compile(
    rf"""(?P<comma>,)|(?P<closing>\))|(?P<opening>\()|(?P<space>\s+)
    |(?P<lost>\#REF!(?:[{CELL}{RANGE}]|\#REF!))
    |(?P<prefix>{_QUOTED}!|(?:\[[^\[\]]*+\])?[\w.]++(?::[\w.]++)?!|\[[^\[\]]*+\]!)?
     (?:(?P<slot>[{CELL}{RANGE}])
       |(?P<call>{_WORD})\(
       |(?P<table>{_WORD})?(?P<columns>{_BRACKETS})
       |(?P<name>{_WORD})
       |(?P<error>{_ERROR}))
    |(?P<literal>{_TEXT}|(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[Ee][+-]?[0-9]+)?
                |\{{(?:{_TEXT}|[^{{}}"{CELL}{RANGE}])*+\}})
    |(?P<operator><>|<=|>=|[-+*/^&=<>%:@\#])""",
    re.VERBOSE,
)


class FormulaError(Exception):
    """A formula, or a part of one, that cannot be calculated here. The text says why."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text


class Literal(NamedTuple):
    text: str


class Reference(NamedTuple):
    sheet: str | None
    slot: int  # its rank among the formula's references
    single: bool


class Name(NamedTuple):
    sheet: str | None
    name: str


class TableReference(NamedTuple):
    table: str
    columns: str


class External(NamedTuple):
    """A cell, name or table of another workbook."""


class Function(NamedTuple):
    name: str
    arguments: list["Expression"]
    start: int
    end: int


class Group(NamedTuple):
    """Parentheses. With several parts it is a union of ranges."""

    parts: list["Expression"]


Operand = Literal | Reference | Name | TableReference | External | Function | Group
Expression = list[Operand | str]  # a str is an operator; " " intersects two ranges


def split(formula: str) -> tuple[str, list[str]]:
    """The shape of a formula, and its references in order."""
    if len(formula) > limits.FORMULA_LENGTH:
        return formula, []  # `parse` refuses it
    pieces = _REFERENCES.split(formula)
    references = []
    for index in range(2, len(pieces), 3):
        if reference := pieces[index]:
            references.append(reference)
            pieces[index] = RANGE if ":" in reference else CELL
    return "".join(filter(None, pieces)), references


class Splitter:
    """`split`, but quick for formulas that differ from an earlier one by their own row only."""

    def __init__(self) -> None:
        self._known: dict[str, tuple[str, str]] = {}

    def split(self, formula: str, row: str) -> tuple[str, list[str]]:
        pattern = formula.replace(row, _OWN_ROW)
        if known := self._known.get(pattern):
            return known[0], known[1].replace(_OWN_ROW, row).split()
        shape, references = split(formula)
        shape = sys.intern(shape)
        marked = " ".join(references).replace(row, _OWN_ROW)
        if row not in shape and not _PART_OF_A_ROW.search(marked):
            self._known[pattern] = shape, marked
        return shape, references


def join(shape: str, references: Sequence[str]) -> str:
    """The inverse of `split`."""
    remaining = iter(references)
    return _SLOT.sub(lambda _: next(remaining), shape)


def slots(shape: str) -> int:
    return shape.count(CELL) + shape.count(RANGE)


@lru_cache(maxsize=4096)
def parse(shape: str) -> Expression:
    if len(shape) > limits.FORMULA_LENGTH:
        raise FormulaError(
            Text(
                "the formula is longer than {most} characters",
                most=limits.grouped(limits.FORMULA_LENGTH),
            )
        )
    parts: list[Expression] = [[]]
    opened: list[tuple[re.Match[str], list[Expression]]] = []
    position = slot = 0
    spaced = False
    while position < len(shape):
        token = _TOKEN.match(shape, position)
        if token is None:
            raise _unreadable()
        position, kind = token.end(), token.lastgroup
        if kind == "operator":
            parts[-1].append(token[0])
        elif kind == "comma" and opened:
            parts.append([])
        elif kind == "closing" and opened:
            opening, outer = opened.pop()
            outer[-1].append(_closed(opening, parts, position))
            parts = outer
        elif kind in ("comma", "closing"):
            raise _unreadable()
        elif kind != "space":
            if parts[-1] and not isinstance(parts[-1][-1], str):
                if not spaced:
                    raise _unreadable()
                parts[-1].append(" ")
            if kind in ("call", "opening"):
                opened.append((token, parts))
                parts = [[]]
                if len(opened) > limits.NESTING:
                    raise too_deep()
            else:
                parts[-1].append(_operand(token, slot))
                slot += slots(token[0])
        spaced = kind == "space"
    if opened or not parts[0]:
        raise _unreadable()
    return parts[0]


def walk(expression: Expression) -> Iterator[Operand]:
    """Every operand of an expression, outer ones first."""
    for item in expression:
        if not isinstance(item, str):
            yield item
        if isinstance(item, Function | Group):
            for part in item.arguments if isinstance(item, Function) else item.parts:
                yield from walk(part)


def constants(shape: str) -> Iterator[float | str]:
    """The numbers and texts that are written in a formula."""
    for node in walk(parse(shape)):
        if isinstance(node, Literal) and node.text.startswith('"'):
            yield node.text[1:-1]
        elif isinstance(node, Literal) and node.text[0] in "0123456789.":
            yield float(node.text)


def too_deep() -> FormulaError:
    return FormulaError(
        Text("the formula is nested more than {most} levels deep", most=limits.NESTING)
    )


def _unreadable() -> FormulaError:
    return FormulaError(Text("the formula cannot be read"))


def _closed(opening: re.Match[str], parts: list[Expression], end: int) -> Operand:
    if opening["call"]:
        # The prefix of a call, as in [1]!Uw(...), is the add-in's file.
        return Function(opening["call"], parts if parts != [[]] else [], opening.start(), end)
    if not all(parts):
        raise _unreadable()
    return Group(parts)


def _operand(token: re.Match[str], slot: int) -> Operand:
    if token[0] == CELL:
        return Reference(None, slot, True)
    if token["lost"]:
        return Literal("#REF!")
    if token["literal"] or token["error"]:
        return Literal(token["literal"] or token["error"].upper())
    sheet = token["prefix"] and token["prefix"][:-1]
    if sheet and sheet.startswith("'"):
        sheet = sheet[1:-1].replace("''", "'")
    if sheet and sheet.startswith("[0]"):  # this workbook
        sheet = sheet[3:] or None
    if sheet and ("[" in sheet or "\\" in sheet or "/" in sheet):
        return External()
    if token["slot"]:
        return Reference(sheet, slot, token["slot"] == CELL)
    if token["columns"]:
        return TableReference(token["table"] or "", token["columns"][1:-1])
    if token["name"].upper() in ("TRUE", "FALSE"):
        return Literal(token["name"].upper())
    return Name(sheet, token["name"])
