"""The language of a command: that of --lang, else the workbook's, else the system's."""

import locale
import os
import sys
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from enum import StrEnum
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from drtcalc.recalc import Workbook

_Command = TypeVar("_Command", bound=Callable[..., Any])


class Lang(StrEnum):
    fr = "fr"
    nl = "nl"
    en = "en"


_asked: ContextVar[Lang | None] = ContextVar("asked", default=None)
_of_workbook: ContextVar[Lang | None] = ContextVar("of_workbook", default=None)


def listen(words: Sequence[str]) -> None:
    """Before the command line is parsed, so that its help and its errors follow --lang too."""
    options = {*words, *(f"{option}={value}" for option, value in pairwise(words))}
    _asked.set(next((each for each in Lang if f"--lang={each}" in options), None))
    _of_workbook.set(None)


def asked() -> Lang | None:
    """What is meant for a program, such as JSON, is English unless another language is asked."""
    return _asked.get()


def spoken() -> Lang:
    return _asked.get() or _of_workbook.get() or _system_language()


def follow(workbook: "Workbook") -> Lang:
    """From here on, speak the language of this template, unless another was asked."""
    if workbook.find_name("drtcalc_language"):  # spares other workbooks the import
        from drtcalc.project.stamp import stamped_language

        _of_workbook.set(Lang.__members__.get(stamped_language(workbook) or ""))
    return spoken()


def language_option(help: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--lang", type=click.Choice(Lang), callback=lambda _, __, lang: lang or spoken(), help=help
    )


def _system_language() -> Lang:
    names = [os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":
        import ctypes

        names.insert(
            0, locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage())
        )
    return Lang.__members__.get(next(filter(None, names), "")[:2].lower(), Lang.en)
