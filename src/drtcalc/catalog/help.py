"""Functions about functions and tables: the steps, the message, a published table."""

import re
from typing import Any

from drtcalc import tables
from drtcalc.catalog.explanation import explain
from drtcalc.catalog.registry import function
from drtcalc.inputs import normalise
from drtcalc.inputs.quantities import Language, Words
from drtcalc.messages import DRTError


@function("help")
def DRT_explain(name: Words, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The steps of a calculation: clause, quantity, formula with its numbers, value and unit.

    Give the function's name, then its own arguments. Doubts, or a refusal, are the last rows.

    Args:
        name: Name of the function; its own arguments follow.

    >>> DRT_explain("R_layer", 0.2, 0.04)[1][3]
    5.0
    """
    return explain(name, args, kwargs).table()


@function("help")
def DRT_explain_in(language: Language, name: Words, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The steps of a calculation, in French, Dutch or English.

    Args:
        language: Language of the text.
        name: Name of the function; its own arguments follow.

    >>> DRT_explain_in("fr", "R_layer", 0.2, 0.04)[1][2]
    'd / lambda_U = 0,2 / 0,04'
    """
    return explain(name, args, kwargs).table(language)


@function("help")
def DRT_message(name: Words, *args: Any, **kwargs: Any) -> str:
    """Why a calculation is refused; else its notes; else an empty text.

    Args:
        name: Name of the function; its own arguments follow.

    >>> DRT_message("R_layer", 0.2)
    'lambda_U is required, but is blank. [DRT §5.2, Eq. 1]'
    """
    return explain(name, args, kwargs).message()


@function("help")
def DRT_message_in(language: Language, name: Words, *args: Any, **kwargs: Any) -> str:
    """The refusal or the notes of a calculation, in French, Dutch or English.

    Args:
        language: Language of the text.
        name: Name of the function; its own arguments follow.

    >>> DRT_message_in("nl", "R_layer", 0.2)
    'lambda_U is vereist, maar is leeg. [DRT §5.2, Eq. 1]'
    """
    return explain(name, args, kwargs).message(language)


@function("help")
def DRT_doubts(name: Words, *args: Any, **kwargs: Any) -> str:
    """What may make a result too favourable: a likely omission or slip. Else an empty text.

    Each doubt says how to answer it in the input. A refused call has no doubts: see DRT_message.

    Args:
        name: Name of the function; its own arguments follow.

    >>> DRT_doubts("R_layer", 0.2, 0.04)
    ''
    """
    return explain(name, args, kwargs).doubts_text()


@function("help")
def DRT_doubts_in(language: Language, name: Words, *args: Any, **kwargs: Any) -> str:
    """The doubts about a result, in French, Dutch or English.

    Args:
        language: Language of the text.
        name: Name of the function; its own arguments follow.

    >>> DRT_doubts_in("fr", "R_layer", 0.2, 0.04)
    ''
    """
    return explain(name, args, kwargs).doubts_text(language)


@function("help")
def DRT_table(name: Words, language: Language = "en") -> list[list[Any]]:
    """A published table, with a header row.

    A name that is not known is refused with the list of all tables.

    Args:
        name: Number of the table in the DRT, such as "2", "A.3" or "E.1", or another table's name.
        language: Language of the text.

    >>> DRT_table("1")[1][2]
    0.1
    """
    wanted = re.sub(r"^(drt|trd)?(tableau|table|tabel)?(?=.)", "", normalise(name))
    for known in tables.names():
        if normalise(known) in (wanted, normalise(name)):
            return tables.load(known).display(language)
    raise DRTError("There is no table {name!r}. Tables: {names}.", name=name, names=tables.names())
