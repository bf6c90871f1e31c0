"""Sizes that are possible for a floor, but more often a slip."""

from math import sqrt

from drtcalc.inputs.checked import slip
from drtcalc.messages import Text, is_recording

# P / √A: 4 for a square, 12 for a strip 34 times as long as wide, 0.5 for the short side alone
# of a floor 4 times as long as wide.
_LONGEST, _SHORTEST = 12.0, 0.5


def doubt_perimeter(A: float, P: float, checked: bool) -> None:
    if checked or not is_recording():
        return
    if P > _LONGEST * sqrt(A):
        slip(
            Text(
                "P = {P} m is very long for a floor of {A} m². Is P in metres, and are A and P in "
                "that order?",
                A=A,
                P=P,
            )
        )
    if P < _SHORTEST * sqrt(A):
        slip(
            Text(
                "P = {P} m is very short for a floor of {A} m². It runs along the outdoors and "
                "along unheated spaces too (§F.1.2).",
                A=A,
                P=P,
            )
        )


def doubt_cellar_volume(V: float, A: float, height: float, checked: bool) -> None:
    """Too small a volume makes too little of the cellar's ventilation."""
    if not checked and V < 0.5 * A * height:
        slip(
            Text(
                "V = {V} m³ is small for a cellar of {A} m² that is h + z = {height} m high.",
                V=V,
                A=A,
                height=height,
            )
        )
