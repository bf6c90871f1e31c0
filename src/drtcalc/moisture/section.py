"""One straight path through a layer table: the coldest for mould, the main one for vapour."""

import math
from itertools import accumulate, groupby
from typing import NamedTuple

from drtcalc.catalog import at_most
from drtcalc.inputs import Table
from drtcalc.materials import library
from drtcalc.messages import DRTError, note, note_default, recording
from drtcalc.moisture import vapour_resistance
from drtcalc.opaque import combined
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.reading import hints, resolve
from drtcalc.opaque.surfaces import table_1

SD_CAVITY = 0.01  # m, ISO 13788
_SD_AGREEMENT = 0.05


def element(table: Table, flow: str | None) -> Construction:
    """The construction with the surface resistances of table 1, whatever its rows say."""
    found = resolve(table, flow)
    R_si, R_se = table_1(found.flow)
    R_se = R_si if found.ventilated or found.boundary == "inside" else R_se
    if (R_si, R_se) != (found.R_si, found.R_se):
        note("That holds for R_T and U alone: the moisture checks keep their own resistances.")
    return found._replace(R_si=R_si, R_se=R_se)


def _is_masonry(layer: Layer) -> bool:
    """Joints are too fine to make a section of their own."""
    has_joints = layer.material is not None and library.materials()[layer.material].has_joints
    return has_joints or vapour_resistance.lookup(layer.name_2) == "mortar"


def coldest_R(found: Construction) -> float:
    """Surface to surface, through the better conductor of every bridged layer."""
    layers = []
    for layer in found.layers:
        R = layer.R_j
        if layer.fraction and not _is_masonry(layer):
            note("{place} is bridged: its coldest section was used.", place=layer.place)
            R = min(layer.R, layer.R_2)
        if layer.fasteners:
            note("{place}: cold spots at the fasteners are not checked.", place=layer.place)
        layers.append(layer._replace(R=R, R_2=0.0, fraction=0.0))
    with recording():  # these steps belong to U, not to τ
        refusal = combined.outside_the_method(found, combined.totals(found))
    if refusal:
        raise refusal
    totals = combined.totals(found._replace(layers=layers))
    return max(totals.mean - totals.surfaces, 0.0)


class Stratum(NamedTuple):
    name: str
    d: float  # 0 where the table gives none
    R: float
    sd: float


def vapour_path(found: Construction, table: Table) -> list[Stratum]:
    """The layers through their main material, where the cold side is coldest."""
    layers = [_main(layer) for layer in found.layers]
    densities = {row.number: row["density"] for row in table}
    strata = []
    for position, (layer, is_cold) in enumerate(zip(layers, _cold_side(layers), strict=True), 1):
        try:
            sd = _sd(layer, densities[layer.number], is_cold)
        except DRTError as error:
            raise error.at(layer.place) from None
        strata.append(Stratum(layer.name or str(position), layer.d or 0.0, layer.R, sd))
    return strata


def _main(layer: Layer) -> Layer:
    if layer.neglect:
        note("{place} still resists vapour; delete it if air flows round it.", place=layer.place)
    if layer.is_air and ventilation_class(layer.A_v) != "unventilated":
        note("{place} was taken as unventilated: its openings dry nothing.", place=layer.place)
    if not layer.fraction or _is_masonry(layer):
        return layer._replace(R=layer.R_j)
    note("{place} is bridged: the section through its main material was used.", place=layer.place)
    if layer.fraction <= 0.5:
        return layer
    return layer._replace(name=layer.name_2, R=layer.R_2, is_air=hints(layer.name_2).is_air)


def _cold_side(layers: list[Layer]) -> list[bool]:
    """Whether each layer lies in the colder half, where a high μ is the safe default.

    A material that is cut into several rows stays on one side.
    """
    R_before = list(accumulate((layer.R for layer in layers), initial=0.0))
    sides: list[bool] = []
    for _, rows in groupby(layers, key=lambda layer: vapour_resistance.lookup(layer.name)):
        sides += [at_most(R_before[-1] / 2, R_before[len(sides)])] * len(list(rows))
    return sides


def _sd(layer: Layer, density: float | None, is_cold: bool) -> float:
    mu, d, sd = layer.mu, layer.d, layer.sd
    if sd and mu and d and not math.isclose(sd, mu * d, rel_tol=_SD_AGREEMENT, abs_tol=0.005):
        raise DRTError("sd = {sd} disagrees with μ·d = {exact}; keep one.", sd=sd, exact=mu * d)
    if mu and d:
        return vapour_resistance.from_mu(mu, d, layer.name or str(layer.number))
    if sd:
        return sd
    if layer.is_air:
        note_default("{place}: an air layer has s_d = 0.01 m.", place=layer.place)
        return SD_CAVITY
    if mu:
        raise DRTError("mu needs a thickness d; or give sd.")
    if sd == 0 and vapour_resistance.lookup(layer.name) is None:
        raise DRTError("sd = 0 is not possible: even still air has an s_d equal to its thickness.")
    if not layer.name:
        raise DRTError("Give mu or sd, or name a material that has a default μ.")
    return vapour_resistance.default_sd(layer.name, d, density, dry=is_cold)
