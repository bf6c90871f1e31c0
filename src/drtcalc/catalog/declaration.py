"""What a function declares: its arguments, its result and its help."""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, get_args, get_origin

from drtcalc.inputs import Keyword, Kind, ListOf
from drtcalc.inputs.cells import is_array
from drtcalc.messages import DRTError, Text, cite, translate

if TYPE_CHECKING:
    from drtcalc.catalog.docstring import Docstring, Example

_HAS_STAR_ARGS = 0x04


def _kind_in(annotation: Any) -> Kind | None:
    if isinstance(annotation, Kind):
        return annotation
    return next((kind for part in get_args(annotation) if (kind := _kind_in(part))), None)


class Parameter:
    def __init__(self, entry: "Declaration", name: str, optional: bool, default: Any) -> None:
        kind = _kind_in(entry.formula.__annotations__.get(name))
        if kind is None:
            raise TypeError(f"{entry.name}({name}) needs a type Annotated with its Kind")
        self._entry, self.name, self.kind = entry, name, kind
        self.optional, self.default = optional, default

    @property
    def help(self) -> str:
        """The docstring's line for this argument."""
        return self._entry.doc.arguments.get(self.name, "")

    def help_text(self, language: str = "en") -> str:
        """That line, with the unit, the range or keywords, and the default."""
        parts = [translate(self.help, language)]
        if allowed := self.kind.describe(language):
            parts.append(f"[{allowed}]")
        if self.optional and self.default in (None, ""):
            parts.append(Text("Optional.").render(language))
        elif self.optional:
            parts.append(
                Text("Default: {value!r}.", value=self._default_in(language)).render(language)
            )
        return " ".join(parts)

    def _default_in(self, language: str) -> Any:
        """As the list of allowed values spells it."""
        if isinstance(self.default, bool):
            return Text("TRUE") if self.default else Text("FALSE")
        if isinstance(self.kind, Keyword) and language != "en":
            return self.kind.label(self.default, language)
        return self.default

    def read(self, cell: Any) -> Any:
        value = self.kind.read(cell, self.name)
        if value is None and not self.optional:
            raise DRTError("{name} is required, but is blank.", name=self.name)
        return self.default if value is None else value


class Declaration:
    """`formula` is the function as written."""

    def __init__(
        self, formula: Callable[..., Any], topic: str, unit: str, solver: bool, vectorized: bool
    ) -> None:
        self.formula, self.name, self.topic, self.unit = formula, formula.__name__, topic, unit
        self.solver, self.vectorized = solver, vectorized
        self.variadic = bool(formula.__code__.co_flags & _HAS_STAR_ARGS)

    @cached_property
    def parameters(self) -> list[Parameter]:
        code, defaults = self.formula.__code__, self.formula.__defaults__ or ()
        first = code.co_argcount - len(defaults)
        return [
            Parameter(self, name, i >= first, defaults[i - first] if i >= first else None)
            for i, name in enumerate(code.co_varnames[: code.co_argcount])
        ]

    @cached_property
    def _paired(self) -> list[int]:
        """The positions of lists whose items belong together, such as areas and their U-values."""
        lists = [i for i, p in enumerate(self.parameters) if isinstance(p.kind, ListOf)]
        return lists if len(lists) > 1 else []

    @cached_property
    def returns_table(self) -> bool:
        result = self.formula.__annotations__["return"]
        return list in (result, get_origin(result))

    @property
    def about_another(self) -> bool:
        """DRT_explain and its like; tau_detail also names another function, but has a result."""
        return self.variadic and self.topic == "help"

    @cached_property
    def doc(self) -> "Docstring":
        from drtcalc.catalog.docstring import parse

        return parse(self.formula.__doc__ or "")

    @property
    def summary(self) -> str:
        return self.doc.summary

    @property
    def clause(self) -> str:
        return self.doc.clause

    @cached_property
    def examples(self) -> "list[Example]":
        from drtcalc.catalog.docstring import examples

        return examples(self.doc.examples, self.name, [p.name for p in self.parameters])

    @property
    def signature(self) -> str:
        """As a spreadsheet shows it, with optional arguments in brackets."""
        names = [f"[{p.name}]" if p.optional else p.name for p in self.parameters]
        return f"{self.name}({', '.join(names + ['…'] * self.variadic)})"

    def description(self, language: str = "en") -> list[str]:
        """The summary, then the paragraphs that follow it."""
        return [translate(text, language) for text in (self.summary, *self.doc.details)]

    def help_text(self, language: str = "en", examples: bool = True) -> str:
        arguments = "".join(f"\n    {p.name}: {p.help_text(language)}" for p in self.parameters)
        parts = [
            *self.description(language),
            self.clause
            and Text("Clause: {clause}", clause=cite(self.clause, language)).render(language),
            self.unit and Text("Result in {unit}.", unit=self.unit).render(language),
            arguments and Text("Arguments:").render(language) + arguments,
            examples and self.doc.examples,
        ]
        return "\n\n".join(part for part in parts if part)

    def bind(self, args: Sequence[Any], kwargs: dict[str, Any] | None = None) -> list[Any]:
        """One cell or array for each parameter, None where it is left out."""
        missing = len(self.parameters) - len(args)
        if missing < 0:
            raise DRTError(
                "{signature} takes at most {most} arguments, not {count}.",
                signature=self.signature,
                most=len(self.parameters),
                count=len(args),
            )
        cells = [*args, *[None] * missing]
        for name, cell in kwargs.items() if kwargs else ():
            position = next((i for i, p in enumerate(self.parameters) if p.name == name), -1)
            if position < len(args):
                raise TypeError(f"{self.signature} got an unknown or repeated argument {name!r}")
            cells[position] = cell
        return cells

    def spread(self, cells: Sequence[Any]) -> list[int]:
        """The positions at which an array stands in for a single value."""
        return [
            position
            for position, parameter in enumerate(self.parameters)
            if not parameter.kind.takes_range and is_array(cells[position])
        ]
