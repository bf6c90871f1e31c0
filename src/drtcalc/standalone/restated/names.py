"""What the name of a layer tells.

For a name that is known as a whole, Python's answers are tabulated. In any other, a sheet searches
only for the few concepts that change a number. A name that may mean air, a surface or a total is
refused, since Python could give its row another meaning.
"""

from collections.abc import Iterable
from functools import cache
from typing import Any

from drtcalc import tables, vocabulary
from drtcalc.inputs import Row
from drtcalc.materials import library
from drtcalc.messages import DRTError
from drtcalc.opaque.layer import INSULATING_LAMBDA
from drtcalc.opaque.reading import VENTILATION, names
from drtcalc.opaque.reading import row as reading_row
from drtcalc.opaque.reading.names import Hints
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import (
    ANY,
    NUMBER,
    TEXT,
    Term,
    both,
    concatenate,
    negate,
    term,
)
from drtcalc.standalone.compiler.values import Choice, Record
from drtcalc.standalone.restated.rows import restates
from drtcalc.vocabulary import mentions, normalise, opens_with
from drtcalc.vocabulary.concepts import _unwanted, _wanted

_PLAIN = {letter: normalise(letter) for letter in "éèêëàâîïôöûüçœ"}
_PLAIN |= dict.fromkeys("-–'’,.()_:*?~\N{NO-BREAK SPACE}", " ")
_FIGURES = dict.fromkeys("0123456789/+", " ")
_SEARCHED = frozenset(("battens", "covering"))
_AROUND_AIR = ("air", "beside air", *VENTILATION.spellings)
# What the name of a surface resistance or of a result holds.
_NO_MATERIAL = (
    "resistance", "surface resistance", "air film", "inside", "outside", "thickness",
    "transmittance", "result", "overall", "value", "qualifier of U",
)  # fmt: skip
_SYMBOLS = (
    " r ", " rs", " ri ", " re ", " rt", " u ", " uc ", " k ", " h ", " hi ", " he ", " alpha",
    " int ", " ext ", " delta", "α", "δ", "σ", "∆",
    *(f" {symbol}{word.strip()}" for symbol in "ruk" for word in _wanted("whole element")),
)  # fmt: skip
_SURFACES = (" rsi ", " rse ", " r si ", " r se ")  # no layer, even with a thickness


def _replaced(text: Any, pairs: dict[str, str]) -> Any:
    for old, new in pairs.items():
        text = term("SUBSTITUTE", TEXT, text, old, new)
    return text


def _plain(c: Compiler, name: Any) -> Any:
    return _replaced(term("LOWER", TEXT, c.say(name)), _PLAIN)


@stands_for(normalise)
def _run_together(c: Compiler, name: Any) -> Any:
    return _replaced(_plain(c, name), {" ": ""})


def _words(c: Compiler, name: Any) -> Any:
    """Between spaces, as the vocabulary searches them."""
    words = concatenate(" ", term("TRIM", TEXT, _replaced(_plain(c, name), _FIGURES)), " ")
    c.labels.setdefault(words, "words")
    return words


def _holds(c: Compiler, text: Any, needles: Iterable[str]) -> Any:
    """One FIND for each, as not every program searches for a list."""
    every = dict.fromkeys(needles)
    shortest = [one for one in every if not any(x in one for x in every if x != one)]
    found = (term("FIND", NUMBER, needle, text) for needle in shortest)
    return bool(shortest) and c.operate("Gt", term("COUNT", NUMBER, *found), 0)


def says(name: str, concept: str, first: bool = False) -> bool:
    """`mentions`, or with `first`, `opens_with`; also for a name that is not known."""
    return opens_with(name, concept) if first else mentions(name, concept)


@stands_for(says)
def _says(c: Compiler, name: Any, concept: str, first: bool = False) -> Any:
    words, wanted, unwanted = _words(c, name), _wanted(concept), _unwanted(concept)
    if first:
        found = _holds(c, concatenate("|", words), ("|" + each for each in wanted))
    else:
        found = _holds(c, words, wanted)
    found = both(found, negate(_holds(c, words, unwanted)))
    c.labels.setdefault(found, concept)
    return found


def _stems(concepts: Iterable[str]) -> list[str]:
    stems = (normalise(word) for concept in concepts for word in _wanted(concept))
    return sorted(dict.fromkeys(stems), key=len, reverse=True)


def hints_at(name: str, *concepts: str) -> bool:
    """Whether the letters of a word of these concepts stand anywhere in the name."""
    return any(stem in normalise(name) for stem in _stems(concepts))


stands_for(hints_at)(lambda c, name, *these: _holds(c, _run_together(c, name), _stems(these)))


def letters_beside(name: str, *concepts: str) -> int:
    """How many letters are left once the words of these concepts are taken out."""
    letters = "".join(filter(str.isalpha, normalise(name)))
    for stem in _stems(concepts):
        letters = letters.replace(stem, "")
    return len(letters)


@stands_for(letters_beside)
def _letters_beside(c: Compiler, name: Any, *concepts: str) -> Term:
    return term(
        "LEN", NUMBER, _replaced(_words(c, name), dict.fromkeys((" ", *_stems(concepts)), ""))
    )


def holds_a_symbol(name: str, symbols: Iterable[str]) -> bool:
    return any(symbol in f" {vocabulary.spaced(name)} " for symbol in symbols)


stands_for(holds_a_symbol)(lambda c, name, symbols: _holds(c, _words(c, name), symbols))


def _meaning(name: str) -> Any:
    found, trade = library.lookup(name), library.trade_row(name)
    is_label = found is not None and normalise(name) == normalise(found.labels["nl"])
    is_namesake = found is not None and is_label and found.key in library._NAMESAKES
    return found and found.key, trade and trade["key"], is_namesake, names.hints(name)


@cache
def _known_names(language: str) -> tuple[list[str], Term, Term]:
    """One name for each meaning; and for a sheet to search, every name and its meaning."""
    spelt = vocabulary.spellings
    every = [labels[language] for _, labels in library.menu()]
    every += [name for material in library.materials().values() for name in material.spellings]
    every += [name for row in tables.load("trade-names").rows for name in spelt(row["key"])]
    every += [*spelt("any insulation"), *spelt("air")]
    classes = [form for forms in VENTILATION.spellings.values() for form in forms[:3]]
    every += [name for a in spelt("air") for v in classes for name in (f"{a} {v}", f"{v} {a}")]
    meanings: dict[Any, tuple[int, str]] = {}
    numbers: dict[str, int] = {}
    plain = str.maketrans(_PLAIN)
    for name in every:
        if (key := name.lower().translate(plain).replace(" ", "")) not in numbers:
            numbers[key] = meanings.setdefault(_meaning(name), (len(meanings) + 1, name))[0]
    keys, values = (term("constants", ANY, tuple(part)) for part in (numbers, numbers.values()))
    return [name for _, name in meanings.values()], keys, values


def known(name: str) -> str:
    """A known name with the same meaning, or ""."""
    return next((each for each in _known_names("en")[0] if _meaning(each) == _meaning(name)), "")


@stands_for(known)
def known_name(c: Compiler, name: Any) -> Any:
    """A thickness after the name does not count: "Gyproc 12,5 mm"."""
    options, keys, numbers = _known_names(c.language)
    bare = _replaced(concatenate(_words(c, name), "|"), {" mm |": "", " cm |": "", " ": ""})
    tries = (term("MATCH", NUMBER, key, keys, 0) for key in (_run_together(c, name), bare))
    found = term("INDEX", NUMBER, numbers, term("IFERROR", NUMBER, *tries))
    index = term("IFERROR", NUMBER, found, len(options) + 1)
    c.labels.setdefault(index, "known name")
    return Choice(index, [*options, ""])


def _by_known_name(function: Any) -> None:
    stands_for(function)(lambda c, name, *more: c.tabulate(function, [known_name(c, name), *more]))


for _function in (mentions, opens_with, library.trade_row):
    _by_known_name(_function)
stands_for(library._near)(lambda c, name: [])
stands_for(names.hints)(
    lambda c, name: c.always((_hints, said := c.say(name)), lambda: c.interpret(_hints, said))
)


def _hints(name: str) -> Hints:
    said = names.hints(known(name))
    words = [word for word in names._CONCEPTS if word in said.words and word not in _SEARCHED]
    is_barrier, is_EPDM = (says(name, sheet, first=True) for sheet in ("vapour barrier", "EPDM"))
    sheet = "vapour barrier" if is_barrier else "EPDM"
    return said._replace(
        words=frozenset([*words, *[word for word in _SEARCHED if says(name, word)]]),
        is_sprayed_PUR=says(name, "PUR") and says(name, "in situ"),
        membrane=float(names.hints(sheet).membrane if is_barrier or is_EPDM else said.membrane),
    )


@restates(library.find)
def _find(name: str, density: float | None = None) -> library.Material:
    material = library.lookup(name, density)
    if material is None:
        raise library._unknown(name)
    return material


def is_no_material(name: str) -> bool:
    return hints_at(name, *_NO_MATERIAL) or holds_a_symbol(name, _SYMBOLS)


def check_name(row: Row) -> None:
    """Refuse a row to which Python might give another meaning than the formulas do."""
    name = row.title
    if name and not known(name):
        if hints_at(name, "air") and letters_beside(name, *_AROUND_AIR) < 3:
            raise DRTError(
                "If this is an air layer, pick that from the list. If not, give it another name.",
                column="material",
            )
        is_no_layer = says(name, "total") or holds_a_symbol(name, _SURFACES)
        if is_no_layer or (not row["d"] and "R" in row and is_no_material(name)):
            raise DRTError(
                "This row is named like a surface or a result, which the sheet adds itself. Leave "
                "it out; if it is a layer, give its thickness or another name.",
                column="material",
            )
    second = row.get("material_2", "")
    is_unclear = hints_at(name, "PUR") and hints_at(name, "in situ")
    is_unclear = is_unclear and not names.hints(name).is_sprayed_PUR
    if "correction" not in row and (
        (row.get("lambda", 1.0) < INSULATING_LAMBDA and is_unclear)
        or (row.get("lambda_2", 1.0) < INSULATING_LAMBDA and hints_at(second, "in situ"))
    ):
        raise DRTError(
            "Is this PUR made in situ? Pick its correction, or none.", column="correction"
        )


@stands_for(reading_row._is_named_sprayed)
def _is_named_sprayed(c: Compiler, row: Record, name: Any, lambda_U: Any) -> Any:
    """Of a second material, only a known name is read; `check_name` refuses the others."""
    is_first = c.say(name) is c.say(row.attributes["title"])
    name = name if is_first else known_name(c, name)
    return c.interpret(reading_row._is_named_sprayed, row, name, lambda_U)
