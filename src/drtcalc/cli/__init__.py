"""Commands: parse, call, print."""

import atexit
import codecs
import gc
import io
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module

from drtcalc.cli.spelling import spell_out
from drtcalc.files import FileError, from_system
from drtcalc.messages import DRTError


def _collect_less_garbage(args: Sequence[str]) -> None:
    """These commands hold one workbook until they end: a search for garbage finds none."""
    if args and args[0] in ("calc", "freeze", "new", "report"):
        gc.disable()
        atexit.register(gc.freeze)  # Python makes a last search even so


def _load_commands(args: Sequence[str]) -> None:
    """Only the module of the command that is given, if it has one of its name."""
    from drtcalc.cli import commands

    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in args[:1] if args and args[0] in names else names:
        import_module(f"{commands.__name__}.{name}")


def main(args: Sequence[str] | None = None) -> None:
    codecs.register_error("drtcalc", spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="drtcalc")
    if args is None:  # the process is ours
        _collect_less_garbage(sys.argv[1:])
    from drtcalc.cli.app import app
    from drtcalc.cli.language import listen, spoken

    words = sys.argv[1:] if args is None else args
    listen(words)
    _load_commands(words)
    try:
        app(args=args, prog_name="drtcalc")
    except (DRTError, FileError, OSError) as error:
        failure = from_system(error) if isinstance(error, OSError) else error
        print("drtcalc:", " ".join(failure.text(spoken()).splitlines()), file=sys.stderr)
        sys.exit(2)
