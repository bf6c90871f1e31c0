"""Doubts about values that look like a slip, and the answer that they have been checked."""

from typing import Annotated

from drtcalc.inputs.headers import Column
from drtcalc.inputs.kinds import Flag, FreeText
from drtcalc.inputs.rows import Row
from drtcalc.messages import Text, doubt

Checked = Annotated[bool, Flag()]
# Free text, since a column of this name may hold someone's initials.
CHECKED = Column(
    "checked | contrôlé | gecontroleerd | vérifié | nagekeken", FreeText(), lenient=True
)


def is_checked(row: Row) -> bool:
    return Flag.WORDS.find(row["checked"]) == "yes"


def slip(message: Text | None) -> None:
    """For a function whose argument `checked` is FALSE. No message, no doubt."""
    if message is not None:
        doubt("{message} If all is as it should be, give TRUE for checked.", message=message)


def slip_in(row: Row, message: Text | None) -> None:
    if message is not None and not is_checked(row):
        doubt(
            '{place}: {message} If all is as it should be, write "yes" in a column "checked".',
            place=row.place,
            message=message,
        )
