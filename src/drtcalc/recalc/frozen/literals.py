"""Write the results of our calls into the formulas that made them."""

from collections.abc import Callable, Iterator
from functools import lru_cache

from drtcalc.inputs import CellError
from drtcalc.recalc import syntax
from drtcalc.recalc.formulas import signatures
from drtcalc.recalc.syntax import Expression, FormulaError, Function
from drtcalc.recalc.xlsx.workbook import Grid, Value
from drtcalc.recalc.xlsx.writing import number_text, stored_error, xml_text

# Excel's limits. It refuses to open a file that passes them.
_LONGEST_TEXT = 255
LONGEST_FORMULA = 8192


class Unwritable(Exception):
    """No literal can stand for this call, so the whole cell becomes its value."""


@lru_cache(maxsize=1024)
def our_calls(shape: str) -> list[tuple[Function, bool]]:
    """The outermost calls of our functions, and whether a LAMBDA holds each."""

    def inside(expression: Expression, repeated: bool) -> Iterator[tuple[Function, bool]]:
        for item in expression:
            if isinstance(item, Function) and signatures.our_function(item.name):
                yield item, repeated
            elif isinstance(item, Function):
                is_lambda = signatures.plain_name(item.name) == "LAMBDA"
                for argument in item.arguments:
                    yield from inside(argument, repeated or is_lambda)
            elif isinstance(item, syntax.Group):
                for part in item.parts:
                    yield from inside(part, repeated)

    try:
        return list(inside(syntax.parse(shape), False))
    except FormulaError:
        return []


def calls_us(formula: str) -> bool:
    return bool(our_calls(syntax.split(formula)[0]))


def is_one_call(shape: str) -> bool:
    match syntax.parse(shape):
        case [Function(name)] | ["+", Function(name)]:
            return signatures.our_function(name) is not None
    return False


def replaced(shape: str, references: list[str], result: Callable[[Function], Value | Grid]) -> str:
    """The formula with a literal in the place of each of our calls."""
    pieces, position = [], 0

    def copy(end: int) -> None:
        pieces.append(
            syntax.join(shape[position:end], references[syntax.slots(shape[:position]) :])
        )

    for node, repeated in our_calls(shape):
        if repeated:
            raise Unwritable
        copy(node.start)
        pieces.append(literal(result(node)))
        position = node.end
    copy(len(shape))
    if len(text := "".join(pieces)) > LONGEST_FORMULA:
        raise Unwritable
    return text


def literal(result: Value | Grid) -> str:
    if isinstance(result, list):
        return "{" + ";".join(",".join(map(_constant, row)) for row in result) + "}"
    if isinstance(result, str) and len(result) > _LONGEST_TEXT:
        starts = range(0, len(result), _LONGEST_TEXT)
        return "(" + "&".join(_constant(result[i : i + _LONGEST_TEXT]) for i in starts) + ")"
    text = _constant(result)
    return f"({text})" if text.startswith("-") else text


def _constant(value: Value) -> str:
    if isinstance(value, CellError):
        return stored_error(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, str | None):
        value = value or ""
        if len(value) > _LONGEST_TEXT or xml_text(value) != value:
            raise Unwritable
        return '"' + value.replace('"', '""') + '"'
    return number_text(float(value))
