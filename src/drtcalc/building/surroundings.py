"""One element of the envelope: what it faces, and what it loses."""

from typing import NamedTuple

from drtcalc.building import rows
from drtcalc.building.keywords import BETWEEN_UNITS, FACES, KIND, OPENINGS
from drtcalc.building.verdicts import Word
from drtcalc.ground.reduction import ground_factor
from drtcalc.inputs import Row
from drtcalc.inputs.checked import slip_in
from drtcalc.messages import DRTError, Text, note, note_default

IN_THE_GROUND = ("ground", "crawl space", "cellar")
# Kinds that say what they face; the first is taken where the row does not say.
_FACES_OF_KIND = {
    "party wall": ("heated", "outside", "unheated", "ground"),
    **dict.fromkeys(BETWEEN_UNITS, ("heated",)),
    "wall against ground": ("ground",),
    "wall to cellar": ("cellar", "crawl space"),
    "floor over outside": ("outside",),
}
_ROUNDING_OF_A = 0.01
# W/(m²·K): single glazing in a bare metal frame, and a bare metal sheet.
_WORST_OPENING, _WORST_WALL = 7.2, 6.0
_TINY_AREA, _POOR_WALL = 0.5, 2.5  # m² and W/(m²·K), which together are a U and an area


class Element(NamedTuple):
    row: Row
    A: float  # of all its copies together
    b: float
    faces: str | None  # None: not said, but b < 1 or the kind rules out the outdoors

    @property
    def U(self) -> float:
        return float(self.row.need("U"))

    @property
    def b_nodes(self) -> float:
        return float(self.row.get("b_nodes", self.b))

    @property
    def label(self) -> str | Text:
        return self.row.title or self.row.place


def area_of(row: Row) -> float:
    return float(row.need("A") * rows.count_of(row))


def element_of(row: Row, needs_U: bool) -> Element:
    kind = KIND.find(row["kind"])
    try:
        faces = surroundings(kind, row["faces"], row["b"], row["U"])
    except DRTError as error:
        raise error.at(row.place) from None
    if row["U"] and _seem_swapped(row["A"], row["U"], kind):
        message = Text("A = {A} m² and U = {U} W/(m²·K) seem swapped.", A=row["A"], U=row["U"])
        slip_in(row, message)
    if faces == "heated":
        note("{place} faces a heated space: it counts in neither H_T nor A_T.", place=row.place)
        return Element(row, area_of(row), 1.0, faces)
    if needs_U and row.need("U") == 0:
        raise row.refuse("U = 0 is not possible. Does it refer to an empty cell?")
    if "b" not in row and faces in ("unheated", "cellar", "crawl space"):
        note_default(
            "{place} has no b and takes b = 1: right for a U that already holds the reduction, "
            "and otherwise on the safe side.",
            place=row.place,
        )
    if row.get("b", 1) < 1 and faces in IN_THE_GROUND:
        note(
            "{place}: with b below 1, U must be U_eq (Eq. 43, 46). The detailed and simplified "
            "ground functions already hold the reduction.",
            place=row.place,
        )
    return Element(row, area_of(row), row.get("b", 1.0), faces)


def _seem_swapped(A: float, U: float, kind: str | None) -> bool:
    """U is unheard of, or A is as small as a U: and either would fit in the other's place."""
    if kind in OPENINGS:
        return A < _WORST_OPENING < U
    return A < (_WORST_WALL if kind else _WORST_OPENING) < U or (
        A <= _TINY_AREA and U >= _POOR_WALL
    )


def surroundings(
    kind: str | None, faces: str | None, b: float | None, U: float | None
) -> str | None:
    """What an element faces, once that is known to agree with its kind and its b."""
    if kind in _FACES_OF_KIND:
        faces = faces or _FACES_OF_KIND[kind][0]
        if faces not in _FACES_OF_KIND[kind]:
            raise DRTError(
                'kind = "{kind}" contradicts faces = "{faces}".',
                kind=Word(KIND, kind),
                faces=Word(FACES, faces),
            )
    if faces == "heated" or b is None or b == 1:
        return faces or (None if kind == "other floor" else "outside")
    if b == 0:
        raise DRTError(
            'b = 0 is not allowed. For a party wall, write "heated" under faces: its area must '
            "stay out of A_T too."
        )
    if faces == "outside":
        raise DRTError(
            "b = {b}, but an element that faces outside has no reduction (Eq. 34). "
            "Correct b or faces.",
            b=b,
        )
    if faces == "ground" and U and b < ground_factor(U) - _ROUNDING_OF_A:
        raise DRTError(
            "b = {b} is lower than the ground allows (a = {a:.2f}, Eq. 44). Give the result of "
            "U_slab or U_slab_simplified as U, and leave b blank: they already hold the reduction.",
            b=b,
            a=ground_factor(U),
        )
    return faces


def faces_of(kind: str, faces: str | None, b: float | None, U: float | None) -> str | None:
    """What an element faces, for the choice of its limit."""
    found = surroundings(kind, faces, b, U)
    if kind == "floor" and faces is None and found == "outside":
        note_default("A floor without faces is judged as a floor over outdoor air.")
    return found
