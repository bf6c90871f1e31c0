"""Faults and doubts: a condition, the words that it leads to, and the cells that it colours."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from drtcalc import vocabulary
from drtcalc.inputs.quantities import U_VALUE
from drtcalc.messages import Text
from drtcalc.templates.kit import Binder, quote

NO_RESULT = Text("No result: a cell holds an error, or the drtcalc add-in is not running.")
NO_FORMULAS = Text("This row lacks its formulas: copy a whole empty row over it, then fill it in.")
OVERWRITTEN = Text(
    "A formula was overwritten or deleted: undo that, or copy an empty row or block over it."
)
_DECIMAL_SIGN = "MID(1/2,2,1)"  # that of the program in which the sheet is open


class Rule(NamedTuple):
    condition: str
    words: Text | str  # a text, or a formula
    cells: str = ""  # the keys of the inputs to colour, with spaces between
    named: str = ""  # a formula for more such keys


def when_used(formula: object) -> str:
    return f'IF({{used}},{formula},"")'


def words(book: Binder, outcome: Text | str) -> str:
    return book.quote(outcome) if isinstance(outcome, Text) else outcome


def sentence(book: Binder, text: Text, **formulas: str) -> str:
    """A formula for a text, each of whose values is the result of a formula."""
    marks = {name: f"\0{name}\0" for name in formulas}
    pieces = book.say(Text(text.template, **text.values | marks)).split("\0")
    parts = (formulas[piece] if i % 2 else quote(piece) for i, piece in enumerate(pieces) if piece)
    return "&".join(parts)


def figure(book: Binder, formula: str, digits: int) -> str:
    """A number inside a sentence, with the decimal sign of the workbook's language.

    Calc's FIXED alone rounds 1.005 down.
    """
    theirs, ours = ",." if book.language == "en" else ".,"
    return f'SUBSTITUTE(FIXED(ROUND({formula},{digits}),{digits},TRUE),"{theirs}","{ours}")'


def opening(verdict: str) -> str:
    """The words that a verdict opens with, without its figures."""
    end = f'MIN(FIND(":",{verdict}&":"),FIND("(",{verdict}&"("))-1'
    return f'TRIM(SUBSTITUTE(LEFT({verdict},{end}),"\N{NO-BREAK SPACE}"," "))'


def first_of(book: Binder, rules: Sequence[Rule], otherwise: str = '""') -> str:
    """The words of the first rule that holds."""
    opened = "".join(f"IF({rule.condition},{words(book, rule.words)}," for rule in rules)
    return opened + otherwise + ")" * len(rules)


def all_of(book: Binder, rules: Sequence[Rule]) -> str:
    """The words of every rule that holds."""
    return "TRIM(" + '&" "&'.join(first_of(book, [rule]) for rule in rules) + ")"


def switch(cell: str, outcomes: Mapping[str, object]) -> str:
    """The outcome for the key in a cell. Nested IFs, so that only one of them is calculated."""
    opened = "".join(f"IF({cell}={quote(key)},{outcome}," for key, outcome in outcomes.items())
    return opened + '""' + ")" * len(outcomes)


def _keys(rule: Rule) -> str:
    return f'" {rule.cells} "' + (f'&{rule.named}&" "' if rule.named else "")


def with_decimal_sign(book: Binder, said: Text | str) -> str:
    """Where the point groups thousands, 0.022 is taken for 22 without a word."""
    sign = sentence(book, Text('The decimal sign here is "{sign}".'), sign=_DECIMAL_SIGN)
    return f'{words(book, said)}&" "&{sign}'


def judge(
    book: Binder, faults: Sequence[Rule], doubts: Sequence[Rule], small: str = ""
) -> dict[str, str]:
    """The hidden cells of a row that is `{used}`: its first fault, or else its doubts.

    `red` and `amber` hold the keys of the cells to colour. The inputs in `small` are seldom 10 or
    more, so a fault beside such a value also names the decimal sign.
    """
    numbered = [Rule(rule.condition, str(n)) for n, rule in enumerate(faults, 2)]
    unknown = book.quote(NO_RESULT)
    said = ",".join(words(book, rule.words) for rule in faults)
    said = f"CHOOSE({{code}},{unknown},{said})"
    if small:
        sign = with_decimal_sign(book, '""')
        said += f'&IF(IFERROR(MAX({",".join(_cells(small))}),0)>=10,{sign},"")'
    formulas = {
        "code": f"IF({{used}},IFERROR({first_of(book, numbered, '0')},1),0)",
        "fault": f'IF({{code}}=0,"",IFERROR({said},{unknown}))',
        "red": f'IF({{code}}<2,"",CHOOSE({{code}}-1,{",".join(map(_keys, faults))}))',
    }
    if doubts:
        sound = "AND({used},{code}=0)"
        keys = "&".join(f'IF({rule.condition},{_keys(rule)},"")' for rule in doubts)
        formulas["doubt"] = f'IF({sound},IFERROR({all_of(book, doubts)},""),"")'
        formulas["amber"] = f'IF({{doubt}}="","",{keys})'
    return formulas


def _cells(keys: str) -> list[str]:
    return [f"{{{key}}}" for key in keys.split()]


def blank(key: str, text: Text, also: str = "TRUE") -> Rule:
    return Rule(f'AND({{{key}}}="",{also})', text, key)


def _which(keys: str, test: str) -> str:
    """The keys of the cells that pass a test, in which # stands for the cell."""
    cells = zip(keys.split(), _cells(keys), strict=True)
    return "&".join(f'IF({test.replace("#", cell)},"{key} ","")' for key, cell in cells)


def not_numbers(book: Binder, keys: str) -> Rule:
    """A number typed with the other decimal sign stays a text, which a formula would skip."""
    texts = "&".join(f"T({cell})" for cell in _cells(keys))
    first = first_of(book, [Rule(f'T({cell})<>""', cell) for cell in _cells(keys)])
    said = with_decimal_sign(book, sentence(book, Text('"{typed}" is not a number.'), typed=first))
    return Rule(f'{texts}<>""', said, named=_which(keys, 'T(#)<>""'))


def not_positive(keys: str) -> Rule:
    found = _which(keys, 'IF(ISNUMBER(#),#<=0,#<>"")')
    return Rule(f'{found}<>""', Text("Give a number above 0."), named=found)


def sizes(book: Binder, keys: str) -> list[Rule]:
    """For inputs that are blank or above 0."""
    return [not_numbers(book, keys), not_positive(keys)]


def U_value(book: Binder, key: str) -> list[Rule]:
    high = U_VALUE.high
    too_high = Rule(f"N({{{key}}})>{high:g}", Text("U is at most {high}.", high=high), key)
    return [*sizes(book, key), too_high]


def like_a_total(key: str) -> Rule:
    """Our functions would skip such a row of a table."""
    searches = (f'SEARCH({quote(w)}," "&{{title}}&" ")' for w in vocabulary.fragments("total"))
    return Rule(
        "OR(" + ",".join(f"ISNUMBER({search})" for search in searches) + ")",
        Text("This row is named like a total. Rename it, or leave it out."),
        key,
    )
