"""The command line's shared parts. Each module of `commands` adds its command to `app`."""

import locale
import os
import sys
from collections.abc import Callable
from contextvars import ContextVar
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

import click

import drtcalc

_Command = TypeVar("_Command", bound=Callable[..., Any])

# Whoever opens the file says what is wrong with it.
PATH = click.Path(readable=False, path_type=Path)


class Lang(StrEnum):
    fr = "fr"
    nl = "nl"
    en = "en"


def system_language() -> Lang:
    """French or Dutch where the system is set to it; else English."""
    names = [os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":
        import ctypes

        names.insert(
            0, locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage())
        )
    return Lang.__members__.get(next(filter(None, names), "")[:2].lower(), Lang.en)


_spoken: ContextVar[Lang | None] = ContextVar("spoken", default=None)


def speak(*wishes: str | None) -> Lang:
    """Settle the command's language: the first wish that is given, else the system's."""
    _spoken.set(next((Lang(wish) for wish in wishes if wish), None))
    return spoken()


def spoken() -> Lang:
    """The language in which the running command answers, also when it fails."""
    return _spoken.get() or system_language()


def language_option(text: str) -> Callable[[_Command], _Command]:
    return click.option(
        "--lang", type=click.Choice(Lang), default="en", show_default=True, help=text
    )


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            raise SystemExit(130) from None  # click would give 1, which here means "done"


@click.group(cls=_Commands, context_settings={"max_content_width": 100})
@click.version_option(drtcalc.__version__, message="drtcalc %(version)s", help="Show the version.")
def app() -> None:
    """The Belgian rules for transmission heat loss (DRT / TRD) as spreadsheet functions.

    Exit status 0: done. 1: done, but some cells were refused. 2: nothing could be done.
    """
