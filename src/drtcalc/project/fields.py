"""The fields of a record, as its annotations give them."""

from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from drtcalc.project.entries import Record

_HINTS: dict[type[Record], dict[str, Any]] = {}


class Scalar(NamedTuple):
    attribute: str  # `lambda_` for the field `lambda`
    types: tuple[type, ...]


def _hints(of: type[Record]) -> dict[str, Any]:
    return _HINTS.get(of) or _HINTS.setdefault(of, get_type_hints(of))


def lists_of(of: type[Record]) -> dict[str, type[Record]]:
    hints = _hints(of).items()
    return {name: get_args(hint)[0] for name, hint in hints if get_origin(hint) is tuple}


def scalars_of(of: type[Record]) -> dict[str, Scalar]:
    return {
        name.removesuffix("_"): Scalar(name, get_args(hint) or (hint,))
        for name, hint in _hints(of).items()
        if name != "origin" and get_origin(hint) is not tuple
    }
