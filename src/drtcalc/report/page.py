"""What every page shares: the templates, numbers in the reader's language, and inline figures."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

import drtcalc
from drtcalc.catalog import round_half_up
from drtcalc.messages import Text, cite, show

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff]")


def number(value: float | None, decimals: int | None = None, language: str = "en") -> str:
    """Rounded half up, with a true minus and the language's decimal sign; a dash for None."""
    if value is None:
        return "–"
    if decimals is None:
        return show(value + 0.0, language).replace("-", "−")
    return show(round_half_up(value, decimals), language, f".{decimals}f").replace("-", "−")


def subscripts(text: str) -> Markup:
    """`U_f = 1.4` with its index lowered. The text is escaped first."""
    return Markup(re.sub(r"(?<=\w)_(\w+(?:,\w+)?)", r"<sub>\1</sub>", str(escape(text))))


@cache
def _environment(language: str) -> Environment:
    environment = Environment(
        loader=PackageLoader("drtcalc.report", "html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "language": language,
        "version": drtcalc.__version__,
        "_": lambda template, /, **values: Text(template, **values).render(language),
    }
    environment.filters |= {
        "number": lambda value, decimals=None: number(value, decimals, language),
        "subscripts": subscripts,
        "cite": lambda clause: cite(clause, language),
        "show": lambda value: value if isinstance(value, str) else show(value, language),
    }
    return environment


def render(template: str, language: str, /, **context: object) -> str:
    """Fill a template of the html folder.

    In it, `_("English {name}", name=...)` translates, and the filters `number(decimals)` and
    `show` write a number and a `Text` in the page's language; `subscripts` lowers indices.
    """
    return _CONTROL.sub("\ufffd", _environment(language).get_template(template).render(context))


@contextmanager
def drawing(width: float = 7.0, height: float = 4.5) -> Iterator["Figure"]:
    """A figure of this size in inches. Draw it and call `inline_svg` within the block."""
    import matplotlib
    from matplotlib.figure import Figure

    with matplotlib.rc_context():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(
            {
                "font.size": 8.5,
                "svg.fonttype": "none",
                "svg.hashsalt": "drtcalc",
                "text.parse_math": False,  # a user's "$" is no formula
                "axes.linewidth": 0.6,
                "hatch.linewidth": 0.4,
            }
        )
        yield Figure(figsize=(width, height), layout="constrained")


def inline_svg(figure: "Figure", name: str) -> Markup:
    """The figure as markup for a page. `name`, one of ours, keeps its ids apart from others'."""
    buffer = io.StringIO()
    figure.savefig(
        buffer,
        format="svg",
        bbox_inches="tight",
        metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")),
    )
    svg = buffer.getvalue()

    def tidy(tag: re.Match[str]) -> str:
        text = re.sub(r'( id="|url\(#|href="#)', rf"\g<1>{name}-", tag[0])
        if text.startswith("<path"):
            text = " ".join(re.sub(r"(\d\d\.\d\d)\d+", r"\1", text).split())
        return text

    svg = re.sub(r"<[^>]*>", tidy, svg[svg.index("<svg") :])
    # matplotlib's style sheet would reach the whole page; page.css has its rule.
    return Markup(re.sub(r"<style.*?</style>", "", svg, count=1, flags=re.DOTALL))
