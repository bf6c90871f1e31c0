"""The house style: one look for each role that a cell can have."""

from typing import Any, Literal, NamedTuple

from openpyxl.styles import Border, Font, PatternFill, Side

NAVY, BLUE, PALE, GREY, LINE, WHITE = "1F3864", "2F5597", "DDE5F2", "595959", "D0D5DD", "FFFFFF"
GREEN, AMBER, RED = "1B5E20", "7A4F01", "B71C1C"
PALE_GREEN, PALE_AMBER, PALE_RED = "DFF0DF", "FDE7B8", "FBDDDD"
INPUT_FILL, RESULT_FILL = "FFFBE6", "EEF2F8"
FONT, SIZE = "Calibri", 10
POINTS_PER_CHARACTER = 5.45  # of a column's width

Role = Literal[
    "title",
    "section",
    "header",
    "subheader",
    "label",
    "note",
    "text",
    "input",
    "result",
    "key",
    "message",
    "remark",
    "closing",
    "bar",
]


class Look(NamedTuple):
    font: Any
    fill: Any
    border: Any


def _look(
    colour: str = "000000",
    fill: str | None = None,
    *,
    size: int = SIZE,
    bold: bool = False,
    lines: str = "",
) -> Look:
    return Look(
        Font(name=FONT, size=size, bold=bold, color=colour),
        PatternFill("solid", fgColor=fill) if fill else PatternFill(),
        Border(**{edge: Side(style="thin", color=LINE) for edge in lines.split()}),
    )


_BOX = "left right top bottom"


def box(colour: str) -> Any:
    return Border(**{edge: Side(style="thin", color=colour) for edge in _BOX.split()})


LOOKS: dict[Role, Look] = {
    "title": _look(NAVY, size=16, bold=True),
    "section": _look(NAVY, PALE, size=11, bold=True),
    "header": _look(WHITE, NAVY, bold=True, lines=_BOX),
    "subheader": _look(NAVY, PALE, size=9, bold=True, lines=_BOX),
    "label": _look(),
    "note": _look(GREY, size=9),
    "text": _look(lines="bottom"),
    "input": _look("0B3D91", INPUT_FILL, lines=_BOX),
    "result": _look(fill=RESULT_FILL, lines=_BOX),
    "key": _look(NAVY, PALE, bold=True, lines=_BOX),
    "message": _look(GREY, size=9, lines="bottom"),
    "remark": _look(GREY, RESULT_FILL, size=9, lines=_BOX),
    "closing": _look(GREY, PALE, size=9),
    "bar": _look(BLUE, size=8),
}

Tone = Literal[
    "good", "doubt", "bad", "idle", "band", "chosen", "noted", "bad_input", "doubt_input", "blank"
]
TONES: dict[Tone, tuple[str, str]] = {
    "good": (GREEN, PALE_GREEN),
    "doubt": (AMBER, PALE_AMBER),
    "bad": (RED, PALE_RED),
    "idle": (GREY, "E4E4E4"),
    "band": ("000000", RESULT_FILL),
    "chosen": (WHITE, BLUE),
    "noted": (RED, WHITE),
    "bad_input": ("7F0000", "F4A6A6"),
    "doubt_input": (AMBER, "FBC55A"),
    "blank": (WHITE, WHITE),
}
