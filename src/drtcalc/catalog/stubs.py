"""A function as Python callers see it: the types that they may pass, not those its body gets."""

import inspect
import textwrap
from collections.abc import Iterable
from typing import Any

from drtcalc.catalog.declaration import Declaration, Parameter
from drtcalc.inputs import Date, Flag, Keyword, Number, TableOf

_HEAD = """\
# Generated from the catalogue by docs/generate.py, for editors and type checkers.
# ruff: noqa: E501
import datetime
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, Protocol, TypeAlias, overload

from drtcalc.messages import DRTError as DRTError

__version__: str

class _Sequence(Protocol):
    def __getitem__(self, index: int, /) -> Any: ...
    def __len__(self) -> int: ...
    def __contains__(self, value: object, /) -> bool: ...  # a str does not fit this

class _Shaped(Protocol):  # of numpy or pandas
    @property
    def shape(self) -> Any: ...

_Number: TypeAlias = float | Decimal | str  # a text such as "0,14" or "140 mm"
_Date: TypeAlias = datetime.date | float | str
_Array: TypeAlias = _Sequence | _Shaped
_Table: TypeAlias = _Array | Mapping[str, Any]
"""


def passed_type(parameter: Parameter, arrays: bool = False) -> str:
    kind = parameter.kind
    if isinstance(kind, TableOf):
        name = "_Table"
    elif kind.takes_range:
        name = "_Number | _Table"
    elif isinstance(kind, Flag):
        name = "bool | int | str"
    elif isinstance(kind, Keyword):
        takes_numbers = any(form.isdecimal() for forms in kind.spellings.values() for form in forms)
        name = "str | float" if takes_numbers else "str"
    elif isinstance(kind, Number):
        name = "_Number"
    else:
        name = "_Date" if isinstance(kind, Date) or parameter.name == "month" else "str | float"
    if arrays and not kind.takes_range:
        name += " | _Array"
    return f"{name} | None" if parameter.optional else name


def result_type(entry: Declaration) -> str:
    return inspect.formatannotation(entry.formula.__annotations__["return"]).replace("typing.", "")


class _Bare(str):
    """Shows without quotes in a signature."""

    def __repr__(self) -> str:
        return self.replace("_", "")


def signature(entry: Declaration) -> inspect.Signature:
    """What help() shows."""
    declared = inspect.signature(entry.formula)
    types = {parameter.name: _Bare(passed_type(parameter)) for parameter in entry.parameters}
    return declared.replace(
        parameters=[
            each.replace(annotation=types.get(name, each.empty))
            for name, each in declared.parameters.items()
        ],
        return_annotation=_Bare(result_type(entry)),
    )


def stub(entries: Iterable[Declaration]) -> str:
    """The text of drtcalc/__init__.pyi."""
    return "\n".join([_HEAD, *map(_function, entries)])


def _function(entry: Declaration) -> str:
    text = entry.help_text(examples=False).replace("\\", "\\\\")
    body = textwrap.indent(f'"""{text}\n"""\n', "    ")
    single = f"def {entry.name}({_arguments(entry, False)}) -> {result_type(entry)}:\n{body}"
    if entry.variadic or entry.returns_table or all(p.kind.takes_range for p in entry.parameters):
        return single
    # An array in place of a single value gives an array of the same kind.
    return (
        f"@overload\n{single}@overload\ndef {entry.name}({_arguments(entry, True)}) -> Any: ...\n"
    )


def _arguments(entry: Declaration, arrays: bool) -> str:
    def written(parameter: Parameter) -> str:
        default: Any = parameter.default
        shown = repr(default) if isinstance(default, str | int | float | None) else "..."
        return (
            f"{parameter.name}: {passed_type(parameter, arrays)}"
            + parameter.optional * f" = {shown}"
        )

    rest = ["*args: Any", "**kwargs: Any"] if entry.variadic else []
    return ", ".join([*map(written, entry.parameters), *rest])
