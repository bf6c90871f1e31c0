"""The command line's shared parts. Each module of `commands` adds its command to `app`."""

import inspect
from functools import partial
from pathlib import Path
from typing import Any

import click

import drtcalc
from drtcalc.cli.language import spoken
from drtcalc.messages import Text, translate

# Whoever opens the file says what is wrong with it.
PATH = click.Path(readable=False, path_type=Path)


class _Argument(click.Argument):
    """Before click 8.5, an argument takes no help."""

    def __init__(self, *names: Any, help: str, **settings: Any) -> None:
        super().__init__(*names, **settings)
        self.help = help


argument = partial(click.argument, cls=_Argument)


def _said(text: str | None) -> str:
    """A help text or a docstring, paragraph by paragraph."""
    paragraphs = inspect.cleandoc(text or "").split("\n\n")
    return "\n\n".join(translate(" ".join(each.split()), spoken()) for each in paragraphs)


class _Command(click.Command):
    """Gives its help in the user's language."""

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        usage = " ".join(self.collect_usage_pieces(ctx))
        formatter.write_usage(ctx.command_path, usage, Text("Usage:").render(spoken()) + " ")
        formatter.write_paragraph()
        with formatter.indentation():
            formatter.write_text(_said(self.help))
        for title, rows in self._sections(ctx):
            if rows:
                with formatter.section(title.render(spoken())):
                    formatter.write_dl(rows)

    def _sections(self, ctx: click.Context) -> list[tuple[Text, list[tuple[str, str]]]]:
        arguments, options = [], []
        for each in self.params:
            if isinstance(each, _Argument):
                arguments.append((each.make_metavar(ctx), _said(each.help)))
            elif isinstance(each, click.Option) and (record := each.get_help_record(ctx)):
                required = f" [{Text('required').render(spoken())}]" * each.required
                options.append((record[0], _said(each.help) + required))
        options.append(("--help", Text("Show this help.").render(spoken())))
        return [(Text("Arguments"), arguments), (Text("Options"), options)]


class _Commands(_Command, click.Group):
    command_class = _Command

    def _sections(self, ctx: click.Context) -> list[tuple[Text, list[tuple[str, str]]]]:
        listed = sorted(self.commands.items())
        commands = [(name, _said(each.help).partition("\n")[0]) for name, each in listed]
        return [*super()._sections(ctx), (Text("Commands"), commands)]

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
