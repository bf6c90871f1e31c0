"""Chooses the Python that answers a call: LibreOffice's own, or the user's."""

from __future__ import annotations

import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from . import OLDEST_PYTHON
from .errors import as_nan
from .link import Link, Unreachable

_LONG = 1_000_000  # rows; a sheet has 1,048,576


class Router:
    """`settings` is the extension's settings.json; `library` the folder that holds drtcalc.

    `epochs` gives the days from which the open workbooks count their dates.
    """

    def __init__(
        self,
        settings: dict[str, Any],
        library: Path,
        python: tuple[int, int] = sys.version_info[:2],
        epochs: Callable[[], tuple[tuple[int, int, int], ...]] = tuple,
    ) -> None:
        self.python = python
        self.link = Link(settings["build"]["interpreter"], library)
        self._settings = settings
        self._library = str(library)
        self._solvers = {name.lower() for name in settings["solvers"]}
        self._dated = {name.lower() for name in settings["dated"]}
        self._epochs = epochs

    def call(self, name: str, cells: tuple[Any, ...]) -> Any:
        """What the cell shows. An exception would open a Basic error box for every cell."""
        try:
            return self._send("answer", name, cells)
        except Exception as error:
            return self._why(error) if name.startswith("DRT_message") else as_nan("#N/A")

    def describe(self, name: str, cells: tuple[Any, ...]) -> str:
        """The steps of a call, or why it was refused, for a dialog."""
        try:
            return str(self._send("describe", name, cells, self._settings["language"]))
        except Exception as error:
            return self._why(error)

    def suggest(self, formula: str) -> str:
        """The function that a formula with an unknown name probably means."""
        try:
            return str(self._ask(False, "suggest", formula, self._settings["language"]))
        except Exception as error:
            return self._why(error)

    def run_task(self, name: str, source: str, target: str) -> tuple[bool, str]:
        try:
            done, said = self._ask(
                True, "run_task", name, self._settings["language"], source, target
            )
        except Exception as error:
            return False, self._why(error)
        return done, said

    def _send(self, action: str, name: str, cells: tuple[Any, ...], *more: Any) -> Any:
        cells = _without_empty_tails(cells)
        if self._calls(self._dated, name, cells):
            more = (*more, self._epochs())
        return self._ask(self._calls(self._solvers, name, cells), action, name, cells, *more)

    def _ask(self, needs_libraries: bool, action: str, *arguments: Any) -> Any:
        if needs_libraries or self.python < OLDEST_PYTHON:
            return self.link.ask(action, *arguments)
        if self._library not in sys.path:
            sys.path.insert(0, self._library)
        from drtcalc.hosts.libreoffice.dispatch import ACTIONS

        return ACTIONS[action](*arguments)

    def _calls(self, functions: set[str], name: str, cells: tuple[Any, ...]) -> bool:
        # DRT_explain and its kin name a function first, or after the language.
        named = cells[:2] if name in self._settings["variadic"] else (name,)
        return any(text.strip().lower() in functions for text in _texts(named))

    def _why(self, error: Exception) -> str:
        texts = self._settings["texts"]
        if not isinstance(error, Unreachable):
            return str(texts["fault"].format(error=repr(error)))
        return str(
            texts["old python" if self.python < OLDEST_PYTHON else "no solver"].format(
                interpreter=self._settings["build"]["interpreter"],
                version=".".join(map(str, self.python)),
            )
        )


def _texts(value: Any) -> list[str]:
    if isinstance(value, tuple):
        return [text for item in value for text in _texts(item)]
    return [value] if isinstance(value, str) else []


def _without_empty_tails(cells: tuple[Any, ...]) -> tuple[Any, ...]:
    """Cut whole-column ranges, all alike, under the last row in use. Others keep their shape."""
    long = [i for i, cell in enumerate(cells) if isinstance(cell, tuple) and len(cell) > _LONG]
    if not long:
        return cells
    end = max(_rows_in_use(cells[i]) for i in long)
    return tuple(cell[:end] if i in long else cell for i, cell in enumerate(cells))


def _rows_in_use(rows: tuple[Any, ...]) -> int:
    empty, end = (None,) * len(rows[0]), len(rows)
    while end > 1 and rows[end - 1] == empty:
        end -= 1
    return end
