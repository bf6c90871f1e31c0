"""The kinds of argument. Each reads a cell, checks it, and describes itself for the help."""

import math
from collections.abc import Callable, Iterable, Iterator, ValuesView
from functools import cached_property
from typing import Any

from drtcalc import tables
from drtcalc.inputs import units
from drtcalc.inputs.cells import flatten, is_array, is_blank, is_nothing, pass_error, plain
from drtcalc.inputs.numbers import parse_number
from drtcalc.messages import LANGUAGES, DRTError, Labels, Text, note, show
from drtcalc.vocabulary import forms_in, normalise, suggestions

_HUGE = 1e15
_SMALL_SHARE = 0.1  # where all shares are below this, as slopes are, 0.5 under % is 0.5 %
_TINY = 1e-30  # what must be above 0 must not underflow to it in a formula


def _as_float(cell: Any) -> float:
    """NaN for whatever is not one real number."""
    if isinstance(cell, bool) or not hasattr(cell, "__float__") or is_array(cell):
        return math.nan
    try:
        return float(cell)
    except (TypeError, ValueError, OverflowError):
        return math.nan


class Kind:
    """Subclasses implement `convert`, which sees neither blanks nor errors."""

    unit = ""
    takes_range = False  # the whole range is one value, so it gives no result per element
    accepts_zero = False
    # Floats between these two need no further look.
    lowest, highest = math.inf, -math.inf

    def read(self, cell: Any, name: str, unit: str = "") -> Any:
        """The checked value, or None for a blank. `unit` is that of the column's header."""
        if is_blank(cell):
            return None
        pass_error(cell, name)
        return self.convert(plain(cell), name, unit)

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        return cell

    def describe(self, language: str = "en") -> str:
        """Unit and range, or the keywords."""
        return ""


class Number(Kind):
    """A quantity with its unit and range: `low` and `high` are allowed, `above` and `below` not.

    `hint` is added to a refusal; lengths have one of their own.
    """

    def __init__(
        self,
        unit: str = "",
        low: float = -_HUGE,
        high: float = _HUGE,
        *,
        above: float | None = None,
        below: float | None = None,
        whole: bool = False,
        hint: Text | None = None,
    ) -> None:
        self.unit, self.whole, self.hint = unit, whole, hint
        self._from = (low, "≤") if above is None else (above, "<")
        self._to = (high, "≤") if below is None else (below, "<")
        self.low = low if above is None else math.nextafter(above + _TINY, math.inf)
        self.high = high if below is None else math.nextafter(below, -math.inf)
        self.accepts_zero = self.low <= 0 <= self.high
        if not whole and type(self).convert is Number.convert:
            self.lowest, self.highest = self.low, self.high

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        value = self.check(self.number(cell, name, unit), name)
        if not self.whole:
            return value
        if abs(value - round(value)) > 1e-9:
            raise DRTError("{name} = {value} must be a whole number.", name=name, value=value)
        return round(value)

    def number(self, cell: Any, name: str, unit: str = "") -> float:
        """The cell as a number in our unit, its range not yet checked."""
        written = parse_number(cell) if isinstance(cell, str) else None
        if written is not None:
            value, unit = written.value, written.unit or unit
        else:
            value = _as_float(cell)
        if not math.isfinite(value):
            raise DRTError("{name} = {value!r} is not a number.", name=name, value=cell)
        scale = units.ratio(unit, self.unit) if unit else (1, 1)
        if scale is None:
            raise DRTError(
                "{name} = {value!r}: {unit!r} is not a unit for this quantity; give it in {ours}.",
                name=name,
                value=cell,
                unit=unit,
                ours=self.unit or "[-]",
            )
        times, by = scale
        other = written and written.as_thousands
        if other and other != value and self.low <= other * times / by <= self.high:
            raise DRTError(
                "{name} = {text!r} is ambiguous: {small} or {large}? "
                "Enter it as a number, or without the separator.",
                name=name,
                text=cell,
                small=value,
                large=other,
            )
        return value * times / by

    def check(self, value: float, name: str) -> float:
        if self.low <= value <= self.high:
            return value
        for bound, sign in (self._from, self._to):
            # A sum or product in the sheet may miss a bound by float noise.
            if sign == "≤" and math.isclose(value, bound, rel_tol=1e-12, abs_tol=1e-15):
                return float(bound)
        raise DRTError(
            "{name} = {value} is outside the allowed range, {range}.{hint}",
            name=name,
            value=value,
            range=self._range(name),
            hint=Text(" {hint}", hint=hint) if (hint := self._hint(value)) else "",
        )

    def _hint(self, value: float) -> Text | None:
        if self.hint is not None:
            return self.hint
        if self.unit == "m" and self.high < value <= 1000 * self.high:
            return Text("Is it in mm or cm? Give metres, or write the unit.")
        if self.unit == "mm" and 0 < value < self.low:
            return Text("Is it in metres? Give millimetres, or write the unit.")
        return None

    def _range(self, name: str) -> Text:
        (low, from_sign), (high, to_sign) = self._from, self._to
        return Text(
            "{start}{name}{end}{unit}",
            start=Text("{low} {sign} ", low=low, sign=from_sign) if low > -_HUGE else "",
            name=name,
            end=Text(" {sign} {high}", sign=to_sign, high=high) if high < _HUGE else "",
            unit=f" {self.unit}" if self.unit else "",
        )

    def describe(self, language: str = "en") -> str:
        bounded = self.low > -_HUGE or self.high < _HUGE
        return self._range("…").render(language) if bounded else self.unit


class Share(Number):
    """A fraction; a value above 1 and up to 100 is a percentage."""

    def __init__(
        self,
        low: float = 0,
        high: float = 1,
        *,
        above: float | None = None,
        below: float | None = None,
        hint: Text | None = None,
    ) -> None:
        super().__init__("", low, high, above=above, below=below, hint=hint)
        self.lowest, self.highest = self.low, min(self.high, 1)

    def convert(self, cell: Any, name: str, unit: str) -> float:
        value = self.number(cell, name)
        if isinstance(cell, str) and "%" in cell:
            return self.check(value, name)
        if "%" in unit and value == 1 and self.high >= _SMALL_SHARE:
            raise DRTError(
                '{name} = 1 under a header in % is ambiguous: write "1 %" or "100 %".', name=name
            )
        if 1 < value <= 100 or ("%" in unit and self.high < min(value, _SMALL_SHARE)):
            if "%" not in unit:
                note("{name} = {value} was read as {value} %.", name=name, value=value)
            value /= 100
        elif "%" in unit and 0 < value < 1:
            # A cell formatted as a percentage holds the fraction, whatever its header says.
            note(
                "{name} = {value} was read as a cell formatted in per cent: {percent} %.",
                name=name,
                value=value,
                percent=100 * value,
            )
        return self.check(value, name)


class Keyword(Kind):
    """One of a few words, each given as "english | french | dutch | further spellings".

    The value is the English word. "@outside" stands for that concept of the vocabulary.
    """

    def __init__(self, *words: str) -> None:
        self._source: Callable[[], Iterable[tuple[str, list[str]]]] = lambda: (
            (forms[0], forms) for forms in map(forms_in, words)
        )

    @classmethod
    def from_table(cls, name: str) -> "Keyword":
        """The keys of a published table; its labels and aliases are spellings of them."""
        keyword = cls()
        keyword._source = lambda: (
            (
                row["key"],
                [row.get(f"label_{language}") or row["key"] for language in LANGUAGES]
                + forms_in(row.get("aliases") or ""),
            )
            for row in tables.load(name).rows
        )
        return keyword

    @cached_property
    def spellings(self) -> dict[str, list[str]]:
        merged: dict[str, list[str]] = {}
        for key, forms in self._source():
            merged.setdefault(key, []).extend(form.strip() for form in forms if form.strip())
        return merged

    @cached_property
    def _keys(self) -> dict[str, str]:
        keys = {normalise(form): key for key, forms in self.spellings.items() for form in forms}
        return keys | {normalise(key): key for key in self.spellings}

    @cached_property
    def _as_listed(self) -> dict[str, str]:
        """Most cells are spelt as a list has them. A subclass may read them otherwise."""
        if type(self).convert is not Keyword.convert:
            return {}
        forms = (form for key, forms in self.spellings.items() for form in (key, *forms))
        return {form: key for form in forms if not is_blank(form) and (key := self.find(form))}

    def read(self, cell: Any, name: str, unit: str = "") -> Any:
        return (type(cell) is str and self._as_listed.get(cell)) or super().read(cell, name, unit)

    def label(self, key: str, language: str = "en") -> str:
        forms, index = self.spellings[key], LANGUAGES.index(language)
        return forms[index] if index < len(forms) else forms[0]

    def labels(self, language: str = "en") -> list[str]:
        """One spelling of each word, for a drop-down list."""
        return [self.label(key, language) for key in self.spellings]

    def find(self, cell: Any) -> str | None:
        if isinstance(cell, str):
            return self._keys.get(normalise(cell))
        is_whole = type(cell) in (int, float) and 0 <= cell < _HUGE and cell == int(cell)
        return self._keys.get(str(int(cell))) if is_whole else None

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        key = self.find(cell)
        if key is not None:
            return key
        every = [form for key, forms in self.spellings.items() for form in (key, *forms)]
        near = suggestions(show(cell), every)[:3]
        raise DRTError(
            "{name} = {value!r} is not known.{near} Allowed: {allowed}.",
            name=name,
            value=cell,
            near=Text(" Closest: {names}.", names=near) if near else "",
            allowed=Labels.by(self.describe),
        )

    def describe(self, language: str = "en") -> str:
        words = list(self.spellings) if language == "en" else self.labels(language)
        return ", ".join(f'"{word}"' for word in words)


class Flag(Kind):
    """TRUE or FALSE, also as 1 or 0 (LibreOffice has nothing else) and as yes or no."""

    accepts_zero = True
    WORDS = Keyword(
        "yes | oui | ja | true | vrai | waar | 1 | x",
        "no | non | nee | false | faux | onwaar | neen | 0",
    )

    def convert(self, cell: Any, name: str, unit: str) -> bool:
        return cell if isinstance(cell, bool) else self.WORDS.convert(cell, name, unit) == "yes"

    def describe(self, language: str = "en") -> str:
        return Text("TRUE or FALSE").render(language)


class FreeText(Kind):
    def convert(self, cell: Any, name: str, unit: str) -> str:
        return cell.strip() if isinstance(cell, str) else show(cell)


class ListOf(Kind):
    """A row, column or list as one argument. A blank stays in its place, as None.

    So does a 0 that cannot be a value: it is what a formula makes of a spare row.
    """

    takes_range = True

    def __init__(self, kind: Kind) -> None:
        self.kind, self.unit, self.accepts_zero = kind, kind.unit, kind.accepts_zero

    def convert(self, cell: Any, name: str, unit: str) -> list[Any] | None:
        cells = flatten(list(cell) if isinstance(cell, Iterator | ValuesView) else cell)
        cells = cells if self.accepts_zero else [None if is_nothing(c) else c for c in cells]
        values = [self.kind.read(c, f"{name}[{i}]") for i, c in enumerate(cells, 1)]
        return values if any(value is not None for value in values) else None

    def describe(self, language: str = "en") -> str:
        return self.kind.describe(language)
