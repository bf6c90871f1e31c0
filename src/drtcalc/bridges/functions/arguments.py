"""Arguments that the parametric details share."""

from typing import Annotated

from drtcalc.bridges.reading.sheets import SPACING
from drtcalc.inputs import Keyword, Number

Piece = Annotated[float, Number("m", 0, 0.6)]  # 0: the piece is not there
Pad = Annotated[float, Number("m", 0, 0.1)]
Slope = Annotated[float, Number("°", 5, 70)]
Covered = Annotated[
    str,
    Keyword(
        "around | autour | rondom | both | les deux | beide",
        "above | dessus | boven | au-dessus | bovenaan",
        "below | dessous | onder | en dessous | onderaan",
    ),
]

Count = Annotated[int, Number("", 1, 8, whole=True)]
TimberWidth = Annotated[float, Number("m", 0.02, 0.15)]
Spacing = Annotated[float, SPACING]

FrameDepth = Annotated[float, Number("m", 0.01, 0.4)]
FrameWidth = Annotated[float, Number("m", 0.01, 0.6)]
Setback = Annotated[float, Number("m", 0, 2)]
SillThickness = Annotated[float, Number("m", 0.001, 0.3)]
Frame = Annotated[
    str,
    Keyword(
        "timber | bois | hout | wood",
        "PVC | PVC | PVC | plastic | plastique | kunststof",
        "metal | métal | metaal | aluminium | alu | steel | acier | staal",
    ),
]

Depth = Annotated[float, Number("m", 0.1, 5)]
GroundLevel = Annotated[float, Number("m", -2, 1)]
Below = Annotated[float, Number("m", 0, 5)]
Face = Annotated[str, Keyword("@outside", "@inside")]
_SLAB_ENDS = (
    "beside | contre le mur | tegen de muur | beside the wall | à côté | naast",
    "under leaf | sous le mur porteur | onder het binnenblad | under the leaf | under inner leaf"
    " | under the inner leaf | inner leaf | mur porteur | binnenblad",
    "under wall | sous tout le mur | onder de hele muur | under the wall | under whole wall"
    " | under the whole wall | whole wall",
)
Slab = Annotated[str, Keyword(*_SLAB_ENDS)]
DoorSlab = Annotated[str, Keyword(*_SLAB_ENDS, "@crawl space | @cellar")]
