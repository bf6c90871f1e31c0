"""Write a call of an ordinary function so that the engine answers as Excel does, or says no."""

import re
from collections.abc import Callable
from typing import NamedTuple

from drtcalc.recalc import syntax
from drtcalc.recalc.formulas import operands, signatures
from drtcalc.recalc.formulas.signatures import BRANCH, VALUE

# Formats that a French or Dutch Excel reads its own way: "0,00", "jj/mm/aaaa", "dd-mm-jjjj".
_LOCAL_FORMAT = re.compile(
    r"[0#],(?![0#]{3}(?![0#]))[0#]|[0#],000(?<![0#]{2},000)|jj|aaaa|uu", re.I
)
# The engine holds rewritten formulas, sheets of its own and no formats.
_ABOUT_THE_FILE = ("FORMULATEXT", "SHEET", "SHEETS")
_CELL_KNOWS = ('"row"', '"col"', '"contents"', '"type"')
_MATCH_MODE = {"XLOOKUP": 4, "XMATCH": 2}  # the argument's index
_ISO_DATE = re.compile(r'"\d{4}-\d\d-\d\d"')
_ERROR_CRITERION = re.compile(r'"(=|<>)?#(N/A|\w+(/0)?[!?])"')
_QUOTED_IN_FORMAT = re.compile(r'"".*?""')


class Argument(NamedTuple):
    text: str
    kind: str
    maybe_array: bool
    items: syntax.Expression


def call(
    name: str, node: syntax.Function, arguments: list[Argument], callback: Callable[..., str]
) -> tuple[str, bool]:
    """The engine's text for the call, and whether its result may be an array."""
    arguments = [
        argument._replace(text=_read(name, index, argument, callback))
        for index, argument in enumerate(arguments)
    ]
    texts = [argument.text for argument in arguments]
    if name == "TEXT" and _LOCAL_FORMAT.search(_QUOTED_IN_FORMAT.sub("", _last(node))):
        why = f"what the format {_last(node)} means depends on Excel's language"
        return callback("DRT.FAIL", why), False
    if name == "DATEVALUE" and not _ISO_DATE.fullmatch(_last(node)):
        return callback("DRT.FAIL", "how DATEVALUE reads a date depends on Excel's language"), False
    is_about_layout = name == "CELL" and texts and texts[0].lower() not in _CELL_KNOWS
    if name in _ABOUT_THE_FILE or is_about_layout:
        return callback("DRT.FAIL", f"the engine does not see what {name} asks for"), False
    if name == "SEARCH":
        texts = [text and f"DRT.COMPARABLE({text})" for text in texts]
    if name in ("COUNTIF", "COUNTIFS") and any(map(_ERROR_CRITERION.match, texts)):
        return callback("DRT.FAIL", "the engine cannot count error values"), False
    mode = _MATCH_MODE.get(name)
    if mode and texts[mode : mode + 1] in (["1"], ["-1"]) and not arguments[0].maybe_array:
        # The engine wants sorted values and takes a blank for 0, so it gets an exact search.
        texts[0], texts[mode] = f"DRT.NEAREST({texts[0]},{texts[1]},{texts[mode]})", "0"
        arguments = [a._replace(text=text) for a, text in zip(arguments, texts, strict=True)]
    if name not in signatures.COMMON or name in signatures.RETURN_REFERENCES:
        return _as_it_is(name, arguments, callback), True

    text = f"{name}({','.join(texts)})"
    spelt = ",".join([f'"{name}"', *texts])
    choosing = arguments[:1] if name == "SWITCH" else [a for a in arguments if a.kind == VALUE]
    if name != "IF" and any(argument.maybe_array for argument in choosing):
        return callback("DRT.WATCH", name, f"DRT.EACH({spelt})"), True
    if (summed := signatures.summed_argument(name, len(texts))) is not None:
        checked = callback("DRT.WATCH", name, f"DRT.UNLESS_ERROR({text},{spelt})")
        return f"IF(ISERROR(SUM({texts[summed]})),{checked},{text})", False
    if name == "MATCH" and len(texts) > 1 and texts[2:] in ([], ["1"], ["TRUE"]):
        return f"IFNA({text},DRT.MATCH({texts[0]},{texts[1]}))", False  # it wants sorted values
    if name in ("VLOOKUP", "HLOOKUP") and len(texts) > 2 and texts[3:] in ([], ["1"], ["TRUE"]):
        wanted, table, line = texts[:3]
        first = "0,1" if name == "VLOOKUP" else "1,0"
        rank = f"DRT.MATCH({wanted},INDEX({table},{first}))"
        place = f"{rank},{line}" if name == "VLOOKUP" else f"{line},{rank}"
        return f"IFNA({text},INDEX({table},{place}))", False
    handed_on = [a for a in arguments if a.kind in (VALUE, BRANCH)]
    return text, any(argument.maybe_array for argument in handed_on)


def _read(name: str, index: int, argument: Argument, callback: Callable[..., str]) -> str:
    """The argument's text, corrected where the engine would read its value in its own way."""
    text, kind, maybe_array, items = argument
    if name in signatures.TAKE_NUMBERS or (name in ("TEXT", "FIXED") and index == 0):
        text = operands.as_number(items, text, maybe_array, callback)
    is_criterion = name in signatures.TAKE_CRITERIA and kind == VALUE
    if is_criterion and operands.may_be_text(items) and not _ERROR_CRITERION.match(text):
        return callback("DRT.CRITERION", name, text)
    return (
        operands.to_fifteen_digits(items, text) if name in signatures.SEE_FIFTEEN_DIGITS else text
    )


def _as_it_is(name: str, arguments: list[Argument], callback: Callable[..., str]) -> str:
    """A function that gives a reference, or one that we know little about."""
    unknown = name not in signatures.COMMON and name not in signatures.TAKE_ARRAYS
    why = f"the engine cannot calculate {name} for each element of an array"
    texts = [
        callback("DRT.ONE", why, a.text)
        if a.maybe_array and (unknown or a.kind == VALUE)
        else a.text
        for a in arguments
    ]
    if name == "INDIRECT":
        texts = [callback("DRT.ADDRESS", name, *texts[:2])]
    text = f"{name}({','.join(texts)})"
    # The engine may lack one of its options, and an IFERROR around it would hide that.
    return text if name in signatures.COMMON else callback("DRT.WATCH", name, text)


def _last(node: syntax.Function) -> str:
    """The last argument of a call, if it is a literal."""
    match node.arguments:
        case [*_, [syntax.Literal(text)]]:
            return text
    return ""
