"""Declaring functions, and finding them by name."""

from collections.abc import Callable
from functools import update_wrapper
from importlib import import_module
from typing import Any, TypeVar, cast

from drtcalc.catalog.entry import Entry
from drtcalc.inputs import closest
from drtcalc.messages import DRTError, Text

F = TypeVar("F", bound=Callable[..., Any])

# The packages that declare functions, in the order in which a name is looked for.
PACKAGES = (
    "materials",
    "opaque",
    "catalog.help",
    "catalog.record",
    "windows",
    "ground",
    "building",
    "moisture",
    "ventilation",
    "bridges",
)
TOPICS = {
    "materials": Text("Materials"),
    "opaque": Text("Opaque elements"),
    "windows": Text("Windows and doors"),
    "glazing": Text("Glazing"),
    "curtain walls": Text("Curtain walls"),
    "ground": Text("Ground"),
    "building": Text("Building"),
    "nodes": Text("Construction nodes"),
    "requirements": Text("Requirements"),
    "bridges": Text("Thermal bridges"),
    "frames": Text("Frames"),
    "moisture": Text("Moisture"),
    "ventilation": Text("Natural ventilation"),
    "help": Text("Explanation and tables"),
}

_entries: dict[str, Entry] = {}  # by name in lower case: a sheet knows no case


def function(
    topic: str,
    *,
    unit: str = "",
    solver: bool = False,
    vectorized: bool = False,
) -> Callable[[F], F]:
    """Put a function in the catalogue. Its body then gets checked single values only.

    `solver` marks one that needs more than the standard library. `vectorized` promises that the
    body gives the same on numpy arrays; where it raises, each element is tried on its own.
    """

    def declare(formula: F) -> F:
        entry = Entry(formula, topic, unit, solver, vectorized)
        other = _entries.get(entry.name.lower())
        if topic not in TOPICS or (other and other.formula.__module__ != formula.__module__):
            raise ValueError(f"{entry.name}: unknown topic, or the name is taken")

        def checked(*args: Any, **kwargs: Any) -> Any:
            return entry.call(args, kwargs)

        entry.function = update_wrapper(checked, formula)
        _entries[entry.name.lower()] = entry
        return cast(F, checked)

    return declare


def entries() -> list[Entry]:
    """Every function, by topic, then as the source orders them."""
    for package in PACKAGES:
        import_module(f"drtcalc.{package}")
    topics = list(TOPICS)
    return sorted(
        _entries.values(),
        key=lambda e: (
            topics.index(e.topic),
            e.formula.__module__,
            e.formula.__code__.co_firstlineno,
        ),
    )


def lookup(name: str) -> Entry | None:
    """The function of that name, in any letter case."""
    key = name.lower()
    for package in PACKAGES:
        if key in _entries:
            break
        import_module(f"drtcalc.{package}")
    return _entries.get(key)


def find(name: str) -> Entry:
    entry = lookup(name.strip())
    if entry is None:
        near = closest(name, (entry.name for entry in entries()))
        raise DRTError(
            "There is no function {name!r}.{near}",
            name=name,
            near=Text(" Closest: {names}.", names=near) if near else "",
        )
    return entry
