"""What came out of a project. A figure that the workbook does not give is None."""

from dataclasses import dataclass
from typing import NamedTuple

from drtcalc.building.verdicts import COMPLIES, FAILS, NO_LIMIT, UNDECIDED
from drtcalc.messages import LANGUAGES, Text
from drtcalc.project import entries
from drtcalc.recalc import Cell

TOTALS = ("V", "A_T", "H_D", "H_g", "H_U", "H_junctions", "H_T", "compactness", "U_m")


def outcome(verdict: Text | None) -> Text | None:
    """The words that a verdict opens with. One that only its sheet gives has just one language."""
    said = verdict.render() if verdict else ""
    outcomes = (FAILS, COMPLIES, UNDECIDED, NO_LIMIT)  # "Voldoet niet" begins with "Voldoet"
    return next((o for o in outcomes for x in LANGUAGES if said.startswith(o.render(x))), None)


@dataclass(frozen=True)
class ConstructionResult:
    entry: entries.Construction | entries.Ground
    U: float | None  # as the envelope takes it
    R: float | None


@dataclass(frozen=True)
class WindowResult:
    entry: entries.Window
    U_w: float | None
    U_K: float | None  # with its shutter


@dataclass(frozen=True)
class SpaceResult:
    entry: entries.Space
    H_iu: float | None
    H_ue: float | None
    b: float | None


@dataclass(frozen=True)
class SpaceWallResult:
    entry: entries.SpaceWall
    U: float | None
    loss: float | None


@dataclass(frozen=True)
class ElementResult:
    entry: entries.Element
    net: float | None  # m², all of its count together
    U: float | None
    b: float | None
    loss: float | None  # W/K; 0 for a party wall
    U_tested: float | None
    U_max: float | None
    kind: str  # keys of the table of elements
    faces: str
    verdict: Text | None
    state: entries.Word  # its own, or else that of its construction or window

    @property
    def name(self) -> str:
        return self.entry.name or self.entry.item


@dataclass(frozen=True)
class NodeResult:
    entry: entries.Node
    psi: float | None
    psi_lim: float | None
    chi: float | None
    tau: float | None  # of a calculated detail
    b: float | None
    loss: float | None
    verdict: Text | None  # on Ψ


class Doubt(NamedTuple):
    about: str  # the name of a construction, window, space or node, or a cell of the user's
    text: Text
    cell: Cell  # of the call that raised it
    function: str

    def sentence(self) -> Text:
        return (
            Text("{place}: {message}", place=self.about, message=self.text)
            if self.about
            else self.text
        )


@dataclass(frozen=True, kw_only=True)
class Results:
    """While `withheld` names rows to mend, K and the totals are None."""

    V: float | None
    A_T: float | None
    H_D: float | None
    H_g: float | None
    H_U: float | None
    H_junctions: float | None
    H_T: float | None
    compactness: float | None
    U_m: float | None
    K: int | None
    K_verdict: Text | None
    envelope_verdict: Text | None
    withheld: tuple[Text, ...]
    warnings: tuple[Text, ...]  # what is unlikely in the building as a whole
    doubts: tuple[Doubt, ...]
    constructions: tuple[ConstructionResult, ...]
    ground: tuple[ConstructionResult, ...]
    windows: tuple[WindowResult, ...]
    spaces: tuple[SpaceResult, ...]
    space_walls: tuple[SpaceWallResult, ...]
    envelope: tuple[ElementResult, ...]
    nodes: tuple[NodeResult, ...]
