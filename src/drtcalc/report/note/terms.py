"""The names of arguments and quantities in the reader's language."""

import re
import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from drtcalc.messages import LANGUAGES

_GREEK = "lambda|psi|chi|theta|tau|rho|mu|Phi"
_SYMBOL = re.compile(rf"(?:{_GREEK}|RH|[dΔΣ]?[^\W\d_]'*|sd)(?:_.*)?|lambdas")
_NAME = re.compile(r"[^\W\d][^\W_]*(?:_\w+(?:,[^\W\d]+)?)?")
_INDEX = re.compile(r"(?<=[_,])[^\W_]+")


@cache
def _terms() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "terms.toml").read_text(encoding="utf-8"))


def translated(text: str, language: str) -> str:
    """Each name in one of our own formulas. Never for users' text."""
    if language == "en":
        return text
    return _NAME.sub(lambda name: _one(name[0], LANGUAGES.index(language) - 1), text)


def _one(name: str, column: int) -> str:
    if isinstance(forms := _terms().get(name), list):
        return str(forms[column])
    known = _terms()["indices"]
    return _INDEX.sub(
        lambda index: known[index[0]][column] if index[0] in known else index[0], name
    )


def is_symbol(name: str) -> bool:
    return bool(_SYMBOL.fullmatch(name))


def is_known(name: str) -> bool:
    """Whether a French or Dutch reader can be shown this name."""
    return name in _terms() or is_symbol(name)
