"""A layer and an element, as the equations see them."""

from typing import NamedTuple

from drtcalc.inputs import Row
from drtcalc.materials import library
from drtcalc.messages import Text

# An insulation layer, where a rule asks for one (§5.4.2.2, §6.2.1): by its λ, else by its R.
INSULATING_LAMBDA, _INSULATING_R = 0.1, 0.5
METAL_LAMBDA = 10.0  # W/(m·K): stainless steel has 17, the densest stone 3.5


class Fasteners(NamedTuple):
    n_f: float
    A_f: float
    lambda_f: float
    d_1: float


class Layer(NamedTuple):
    name: str
    d: float | None  # None where only R or s_d is given
    R: float  # of the first material, with Eq. 14; an air layer's as if unventilated
    material: str | None = None  # key of the default material that the name stands for
    is_air: bool = False
    A_v: float | str | None = None
    number: int = 0  # of its row
    exposure: str = ""  # "i" or "e" where R comes from a default value; else ""
    a: float = 1.0  # the factor of Eq. 14 that R holds
    fraction: float = 0.0  # share of the second material
    R_2: float = 0.0
    name_2: str = ""
    group: str | None = None
    fasteners: Fasteners | None = None
    inverted: str | None = None  # the finish of an inverted roof
    mu: float | None = None
    sd: float | None = None
    neglect: bool = False  # R is then 0
    structural: bool | None = None  # whether it carries the load; None if the table does not say

    @property
    def conductivity(self) -> float:
        """λ of the first material, before Eq. 14; 0 where there is no d or no R."""
        return self.a * self.d / self.R if self.d and self.R else 0.0

    @property
    def R_main(self) -> float:
        """Of the material that takes up most of the layer."""
        return self.R_2 if self.fraction > 0.5 else self.R

    @property
    def R_j(self) -> float:
        """Eq. 6: the resistance between isothermal planes."""
        if not self.fraction or not self.R:
            return self.R
        return 1 / ((1 - self.fraction) / self.R + self.fraction / self.R_2) if self.R_2 else 0.0

    @property
    def is_insulation(self) -> bool:
        R = max(self.R, self.R_2)
        if self.is_air and R == self.R:
            return False
        if self.material and library.materials()[self.material].is_insulation:
            return True
        return R * INSULATING_LAMBDA > self.d if self.d else R >= _INSULATING_R

    @property
    def place(self) -> Text:
        return Row(self.number, self.name).place


class Construction(NamedTuple):
    layers: list[Layer]  # from inside to outside, up to a well ventilated air layer
    flow: str
    boundary: str
    R_si: float
    R_se: float  # of the outer face: R_si where it is sheltered, 0 against the ground
    beyond: list[Row]  # the well ventilated air layer and all outside it, which do not count

    @property
    def ventilated(self) -> bool:
        return bool(self.beyond)


def ventilation_class(A_v: float | str | None) -> str:
    """§5.4.2.2 to §5.4.2.4."""
    if isinstance(A_v, str):
        return A_v
    if A_v is None or A_v <= 500:
        return "unventilated"
    return "slightly ventilated" if A_v <= 1500 else "well ventilated"
