"""What each construction and window type costs in K points.

K is proportional to H_T, so a loss costs its share of the unrounded K.
"""

from drtcalc.messages import Text
from drtcalc.templates.kit import Binder
from drtcalc.templates.project.formulas import names, rules
from drtcalc.templates.project.formulas.rules import Rule


def points(loss: str) -> str:
    return f"{loss}*points_per_loss"


def cost(book: Binder) -> list[Rule]:
    """The notes of a row that has a `key`."""
    loss = "SUMIF(envelope_item_key,{key},envelope_loss)"
    said = rules.sentence(
        book, Text("K points: {points}."), points=rules.figure(book, points(loss), 1)
    )
    return [
        Rule(f"{names.uses('{key}')}=0", names.UNUSED),
        Rule(f"IF(ISNUMBER(points_per_loss),{loss}>0,FALSE)", said),
    ]
