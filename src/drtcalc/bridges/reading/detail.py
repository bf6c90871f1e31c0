"""What a model file holds."""

from dataclasses import dataclass, field
from typing import Any

from drtcalc.bridges.frames.settings import FRAME, JUNCTION, SHUTTER_BOX, Settings
from drtcalc.bridges.model import Flank, Model
from drtcalc.inputs import Keyword
from drtcalc.messages import Text

BRIDGE = "bridge"
KIND = Keyword(
    f"{BRIDGE} | nœud constructif | bouwknoop | thermal bridge | pont thermique | koudebrug",
    f"{FRAME} | châssis | raamprofiel | profilé | profiel | kader",
    f"{SHUTTER_BOX} | caisson de volet | rolluikkast",
    f"{JUNCTION} | raccord de fenêtre | vensteraansluiting | raamaansluiting",
)
UNIT = Keyword("mm", "cm", "dm", "m", "in", "ft")


@dataclass(frozen=True)
class Detail:
    model: Model
    flanks: tuple[Flank, ...] = ()
    title: str = ""
    kind: str = BRIDGE
    simplifications: tuple[str, ...] = ()  # §6.1.2, in the author's words
    ours: tuple[Text, ...] = ()  # the simplifications that drtcalc made
    node: str = ""  # its row in the table of limits, if that is known
    is_parametric: bool = False  # drtcalc drew it, and named its parts
    project: str = ""
    author: str = ""
    labels: tuple[tuple[str, complex], ...] = ()  # where a drawing says "inside" or "outside"
    # Frames: as the arguments of Uf_frame and psi_g_frame.
    inside: str | None = None
    b_f_mm: float | None = None
    built_in_mm: float = 0.0
    U_f: float | None = None
    # Foundations: as those of psi_foundation.
    b: float | None = None
    edge_in_U: bool = False
    reference: dict[str, Any] = field(default_factory=dict, compare=False)  # never interpreted

    @property
    def settings(self) -> Settings | None:
        return None if self.kind == BRIDGE else Settings(self.kind, self.inside, self.built_in_mm)
