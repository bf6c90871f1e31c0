"""Write a call of an ordinary function so that the engine answers as Excel does, or says no."""

import re
from collections.abc import Callable
from typing import NamedTuple

from drtcalc.messages import Text
from drtcalc.recalc import syntax
from drtcalc.recalc.formulas import formats, operands, signatures
from drtcalc.recalc.formulas.signatures import BRANCH, VALUE

# The engine holds rewritten formulas, sheets of its own and no formats.
_ABOUT_THE_FILE = ("FORMULATEXT", "SHEET", "SHEETS")
_CELL_KNOWS = ('"row"', '"col"', '"contents"', '"type"')
_MATCH_MODE = {"XLOOKUP": 4, "XMATCH": 2}  # the argument's index
_ISO_DATE = re.compile(r'"\d{4}-\d\d-\d\d"')
_is_text = re.compile(r'"[^"]*"').fullmatch
# An argument that is left empty is nought to the engine. Excel takes TRUE for these.
_TRUE_IF_EMPTY = {"LINEST": 2, "LOGEST": 2, "TREND": 3, "GROWTH": 3}
_APPROXIMATE, _EXACT = ("1", "TRUE", "TRUE()"), ("", "0", "FALSE", "FALSE()")


class Argument(NamedTuple):
    text: str
    kind: str
    maybe_array: bool
    items: syntax.Expression


def call(
    name: str,
    node: syntax.Function,
    arguments: list[Argument],
    callback: Callable[..., str],
    in_cells: bool,
) -> tuple[str, bool]:
    """The engine's text for the call, and whether its result may be an array."""
    texts = [_read(name, i, argument, callback, in_cells) for i, argument in enumerate(arguments)]
    arguments = _with_texts(arguments, texts)
    if name == "SWITCH":
        for index in [0, *range(1, len(texts) - 1, 2)][: len(texts)]:
            texts[index] = texts[index] and f"DRT.COMPARABLE({texts[index]})"
    if name == "FIXED" and texts and not any(argument.maybe_array for argument in arguments):
        texts[0] = f"ROUND({texts[0]},{[*texts, '2'][1]})"  # on its own it makes 1.00 of 1.005
    if name == "TEXT" and formats.is_local(written := _last(node)[1:-1].replace('""', '"')):
        return callback("DRT.FAIL", formats.fault(written)), False
    if name == "DATEVALUE" and not _ISO_DATE.fullmatch(_last(node)):
        return callback(
            "DRT.FAIL", Text("how DATEVALUE reads a date depends on Excel's language")
        ), False
    is_about_layout = name == "CELL" and texts and texts[0].lower() not in _CELL_KNOWS
    if name in _ABOUT_THE_FILE or is_about_layout:
        return callback(
            "DRT.FAIL", Text("the engine does not see what {name} asks for", name=name)
        ), False
    if name == "SEARCH":
        texts = [t.lower() if _is_text(t) else t and f"DRT.LOWER({t})" for t in texts]
    mode = _MATCH_MODE.get(name)
    if mode and texts[mode : mode + 1] in (["1"], ["-1"]) and not arguments[0].maybe_array:
        # The engine wants sorted values and takes a blank for 0, so it gets an exact search.
        texts[0], texts[mode] = f"DRT.NEAREST({texts[0]},{texts[1]},{texts[mode]})", "0"
        arguments = _with_texts(arguments, texts)
    if mode and texts[mode + 1 : mode + 2] in (["2"], ["-2"]):
        why = Text("the engine's binary search in {name} is not Excel's", name=name)
        arguments[0] = arguments[0]._replace(text=callback("DRT.UNSURE", why, texts[0]))
    if name not in signatures.COMMON or name in signatures.RETURN_REFERENCES:
        return _as_it_is(name, arguments, callback), True

    text = f"{name}({','.join(texts)})"
    spelt = ",".join([f'"{name}"', *texts])
    choosing = arguments[:1] if name == "SWITCH" else [a for a in arguments if a.kind == VALUE]
    if name != "IF" and any(argument.maybe_array for argument in choosing):
        return callback("DRT.WATCH", name, f"DRT.EACH({spelt})"), True
    if name.endswith("IFS") and name in signatures.TAKE_CRITERIA:
        text = _if_alike([a.text for a in arguments if a.kind != VALUE], text)
    if (summed := signatures.summed_argument(name, len(texts))) is not None:
        checked = callback("DRT.WATCH", name, f"DRT.UNLESS_ERROR({text},{spelt})")
        return f"IF(ISERROR(SUM({texts[summed]})),{checked},{text})", False
    if name in ("MATCH", "VLOOKUP", "HLOOKUP") and len(texts) > (1 if name == "MATCH" else 2):
        return _search(name, arguments, callback), False
    if name == "LOOKUP":
        return callback("DRT.LOOKUP", name, *texts), False
    if name == "SUMPRODUCT":
        return _sum_of_products(arguments), False
    handed_on = [a for a in arguments if a.kind in (VALUE, BRANCH)]
    return text, any(argument.maybe_array for argument in handed_on)


def _with_texts(arguments: list[Argument], texts: list[str]) -> list[Argument]:
    pairs = zip(arguments, texts, strict=True)
    return [a if a.text is text else a._replace(text=text) for a, text in pairs]


def is_odd(name: str, arguments: list[Argument]) -> bool:
    """Whether a text or nothing stands for a number or a condition: SUM("5"), MROUND(,2)."""
    return name not in signatures.TAKE_TEXTS and any(a.text[:1] in ('"', "") for a in arguments)


def _search(name: str, arguments: list[Argument], callback: Callable[..., str]) -> str:
    """The engine's search is right if it is exact, or for a number among sorted numbers."""
    count = 2 if name == "MATCH" else 3
    texts = [argument.text for argument in arguments]
    wanted, table, given, mode = *texts[:2], ",".join(texts[:count]), [*texts[count:], "1"][0]
    if mode in _EXACT:  # to its MATCH, FALSE is not 0
        return f"{name}({given},0)"
    if name == "MATCH":
        ours = callback("DRT.MATCH", name, wanted, table)
    elif name == "VLOOKUP":
        rank = callback("DRT.MATCH", name, wanted, f"INDEX({table},0,1)")
        ours = f"INDEX({table},{rank},{texts[2]})"
    else:
        rank = callback("DRT.MATCH", name, wanted, f"INDEX({table},1,0)")
        ours = f"INDEX({table},{texts[2]},{rank})"
    theirs = f"{name}({given},1)"
    if operands.may_be_text(arguments[0].items):
        theirs = f"IF(ISTEXT({wanted}),NA(),{theirs})"
    nearest = f"IFNA({theirs},{ours})"
    if mode in _APPROXIMATE:
        return nearest
    if name == "MATCH":
        return f"IF(1*({mode})>0,{nearest},MATCH({given},1*({mode})))"
    return f"IF({mode},{nearest},{name}({given},0))"


def _if_alike(ranges: list[str], text: str) -> str:
    """Excel refuses ranges of different sizes, where the engine would use what overlaps."""
    tests = [f"{size}({ranges[0]})={size}({r})" for r in ranges[1:] for size in ("ROWS", "COLUMNS")]
    return f"IF(AND({','.join(tests)}),{text},#VALUE!)" if tests else text


def _sum_of_products(arguments: list[Argument]) -> str:
    texts = [
        a.text if operands.is_arithmetic(a.items) or not a.text else f"DRT.NUMBERS({a.text})"
        for a in arguments
    ]
    careful, given = f"SUMPRODUCT({','.join(texts)})", ",".join(a.text for a in arguments)
    if given and all(operands.is_plain_reference(a.text) for a in arguments):
        return f"IF(COUNT({given})=COUNTA({given}),SUMPRODUCT({given}),{careful})"
    return careful


def _read(
    name: str, index: int, argument: Argument, callback: Callable[..., str], in_cells: bool
) -> str:
    """The argument's text, corrected where the engine would read its value in its own way."""
    text, kind, maybe_array, items = argument
    if name in signatures.TAKE_NUMBERS or (name in ("TEXT", "FIXED") and index == 0):
        text = operands.as_number(items, text, maybe_array, callback, in_cells)
    if not text and _TRUE_IF_EMPTY.get(name) == index:
        return "TRUE"
    if name == "TEXT" and index == 1 and text:
        return callback("DRT.FORMAT", name, text)
    if name in signatures.CATCH_ERRORS and text and not operands.is_plain_reference(text):
        if maybe_array and index == 0:
            text = callback("DRT.WATCH", name, text)
        elif name == "COUNT" and not maybe_array:
            text = f'IFERROR({text},"")'
    is_criterion = name in signatures.TAKE_CRITERIA and kind == VALUE
    if is_criterion and operands.may_be_text(items):
        return callback("DRT.CRITERION", name, text)
    return (
        operands.to_fifteen_digits(items, text) if name in signatures.SEE_FIFTEEN_DIGITS else text
    )


def _as_it_is(name: str, arguments: list[Argument], callback: Callable[..., str]) -> str:
    """A function that gives a reference, or one that we know little about."""
    unknown = name not in signatures.COMMON and name not in signatures.TAKE_ARRAYS
    why = Text("the engine cannot calculate {name} for each element of an array", name=name)
    texts = [
        callback("DRT.ONE", why, a.text)
        if a.maybe_array and (unknown or a.kind == VALUE)
        else a.text
        for a in arguments
    ]
    if name == "INDIRECT":  # the engine would turn any error into #VALUE!
        address = callback("DRT.ADDRESS", name, *texts[:2])
        return f"IF({address},INDIRECT({callback('DRT.TARGET', name)}))"
    text = f"{name}({','.join(texts)})"
    if name == "CONVERT":
        unknown_unit = callback("DRT.UNSURE", Text("the engine's CONVERT lacks many units"), "#N/A")
        text = f"IFNA({text},{unknown_unit})"
    # The engine may lack one of its options, and an IFERROR around it would hide that.
    return text if name in signatures.COMMON else callback("DRT.WATCH", name, text)


def _last(node: syntax.Function) -> str:
    """The last argument of a call, if it is a literal."""
    match node.arguments:
        case [*_, [syntax.Literal(text)]]:
            return text
    return ""
