"""What to say of a cell that makes no call to drtcalc, though its user thinks that it does."""

import re
from difflib import get_close_matches

from drtcalc import catalog
from drtcalc.messages import Text

IN_A_PROJECT = Text(
    "In a project, the reason for a missing result stands beside it, and every step is in the "
    "calculation note."
)


def called_names(formula: str) -> list[str]:
    return re.findall(r"(\w+)\(", re.sub(r'"[^"]*"', "", formula))


def advice(formula: str) -> Text | None:
    ours = {entry.name.lower(): entry for entry in catalog.entries()}
    for name in called_names(formula):
        # So close that no function of the spreadsheet program is taken for a slip.
        near = get_close_matches(name.lower(), ours, 3, cutoff=0.8)
        if near and name.lower() not in ours:
            return Text(
                "There is no function {name!r}. Did you mean {names}?",
                name=name,
                names=[ours[one].name for one in near],
            )
    return None
