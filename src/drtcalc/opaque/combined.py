"""Total resistance: ventilated air layers (§5.4.2.3) and the combined method (§6)."""

import math
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from drtcalc.catalog import at_most, step
from drtcalc.messages import DRTError, Text, is_explaining, note, note_reading
from drtcalc.opaque.air import R_air
from drtcalc.opaque.layer import METAL_LAMBDA, Construction, Layer, ventilation_class
from drtcalc.opaque.surfaces import table_1

LARGEST_RATIO = 1.5  # §6.2.1
MOST_SECTIONS = 2**18
OUTER_CAP = 0.15  # §5.4.2.3
_SECTIONS_SHOWN = 8


class Totals(NamedTuple):
    upper: float  # R'_T
    lower: float  # R''_T
    homogeneous: float  # R_T,h: without any bridge
    surfaces: float  # R_si and R_se together
    ratio: float  # R'_T / R''_T; of the worst case, where Eq. 2 mixes two

    @property
    def mean(self) -> float:
        return (self.upper + self.lower) / 2


def totals(construction: Construction) -> Totals:
    return _ventilated(construction, construction.layers, construction.R_se, 0)


def checked_totals(construction: Construction) -> Totals:
    found = _ventilated(construction, construction.layers, construction.R_se, 0)
    if refusal := outside_the_method(construction, found):
        raise refusal
    return found


def R_T(found: Totals) -> float:
    if found.ratio == 1:
        return found.mean
    formula = "({R_upper} + {R_lower}) / 2"
    return step(
        "Eq. 4", "R_T", formula, found.mean, "m²·K/W", R_upper=found.upper, R_lower=found.lower
    )


def _ventilated(element: Construction, layers: list[Layer], R_se: float, start: int) -> Totals:
    """Deal with the first air layer from `start` on that has openings, then with the rest."""
    for index, layer in enumerate(layers):
        if not layer.A_v or index < start:
            continue
        if _takes_old_method(layers, index):
            _note_old_method(layer)
            return _ventilated(element, _old_method(layers, index, element.flow), R_se, index + 1)
        if isinstance(layer.A_v, float) and ventilation_class(layer.A_v) == "slightly ventilated":
            closed = _ventilated(element, layers, R_se, index + 1)
            open_ = _limits(layers[:index], element.R_si, table_1(element.flow)[0])
            return _equation_2(layer.A_v, closed, open_)
    return _limits(layers, element.R_si, R_se)


def between_closed_and_open(A_v: float, R_u: float, R_v: float) -> float:
    """Eq. 2."""
    return (1500 - A_v) / 1000 * R_u + (A_v - 500) / 1000 * R_v


def _equation_2(A_v: float, closed: Totals, open_: Totals) -> Totals:
    upper, lower, homogeneous, surfaces = (
        between_closed_and_open(A_v, R_u, R_v)
        for R_u, R_v in zip(closed[:4], open_[:4], strict=True)
    )
    result = Totals(upper, lower, homogeneous, surfaces, max(closed.ratio, open_.ratio))
    formula = "(1500 − {A_v})/1000 × {R_Tu} + ({A_v} − 500)/1000 × {R_Tv}"
    step("Eq. 2", "R_T", formula, result.mean, "m²·K/W", A_v=A_v, R_Tu=closed.mean, R_Tv=open_.mean)
    return result


def _takes_old_method(layers: list[Layer], index: int) -> bool:
    """Slightly ventilated in words, or with small openings and insulation outside them."""
    A_v = layers[index].A_v
    if not A_v or isinstance(A_v, str):
        return A_v == "slightly ventilated"
    outer = layers[index + 1 :]
    return ventilation_class(A_v) == "unventilated" and any(o.is_insulation for o in outer)


def _note_old_method(layer: Layer) -> None:
    if isinstance(layer.A_v, str):
        note("{place} is slightly ventilated: old method of §5.4.2.3.", place=layer.place)
    else:
        note_reading(
            "{place} has openings and insulation outside it, so it is not unventilated: "
            "old method of §5.4.2.3.",
            place=layer.place,
        )


def _old_method(layers: list[Layer], index: int, flow: str) -> list[Layer]:
    """Half of table 2 for the air layer, and at most 0.15 for all that lies outside it."""
    layer, outer = layers[index], layers[index + 1 :]
    R_g = min(layer.R, R_air(layer.d, flow)) if layer.d else layer.R
    half = step("§5.4.2.3", "R_g", "{R} / 2", R_g / 2, "m²·K/W", R=R_g)
    if sum(other.R_j for other in outer) > OUTER_CAP:
        step("§5.4.2.3", "R", Text("layers outside the air layer"), OUTER_CAP, "m²·K/W")
        outer = [Layer("", None, OUTER_CAP)]
    return [*layers[:index], layer._replace(R=half), *outer]


def counted_layers(construction: Construction) -> list[Layer]:
    """The layers whose corrections count: none beyond an air layer that the old method caps."""
    layers = construction.layers
    for index, layer in enumerate(layers):
        if layer.A_v and _takes_old_method(layers, index):
            return layers[:index]
    return layers


def _limits(layers: list[Layer], R_si: float, R_se: float) -> Totals:
    plain = [R_si, *[layer.R for layer in layers if not layer.fraction], R_se]
    if len(plain) == len(layers) + 2:
        total = _sum("Eq. 3", "R_T", plain)
        return Totals(total, total, total, R_si + R_se, 1.0)
    bridged = [layer for layer in layers if layer.fraction]
    upper = _upper_limit(math.fsum(plain), bridged)
    for layer in bridged if is_explaining() else ():
        formula = "1 / ((1 − {f})/{R} + {f}/{R_2})"
        numbers = {"f": layer.fraction, "R": layer.R, "R_2": layer.R_2}
        step(
            "Eq. 6", f"R_j ({layer.name or layer.number})", formula, layer.R_j, "m²·K/W", **numbers
        )
    lower = _sum("Eq. 7", "R''_T", [R_si, *[layer.R_j for layer in layers], R_se])
    homogeneous = math.fsum([R_si, *[layer.R_main for layer in layers], R_se])
    return Totals(upper, lower, homogeneous, R_si + R_se, upper / lower)


def _sum(clause: str, symbol: str, terms: list[float]) -> float:
    total = math.fsum(terms)
    if is_explaining():
        formula = " + ".join(f"{{R{i}:.4g}}" for i in range(len(terms)))
        numbers = {f"R{i}": term for i, term in enumerate(terms)}
        step(clause, symbol, Text(formula, **numbers), total, "m²·K/W")
    return total


def _upper_limit(R_plain: float, bridged: list[Layer]) -> float:
    """Eq. 5 over every section. Groups cross one another, so their shares multiply."""
    groups: dict[object, list[Layer]] = defaultdict(list)
    for index, layer in enumerate(bridged):
        groups[layer.group or index].append(layer)
    sections = {R_plain: 1.0}  # R_T of a section -> its share of the area
    for group in groups.values():
        crossed: dict[float, float] = defaultdict(float)
        for f_strip, R_strip in _strips(group):
            for R, f in sections.items():
                crossed[round(R + R_strip, 12)] += f * f_strip
        sections = crossed
        if len(sections) > MOST_SECTIONS:
            raise DRTError(
                "The bridged layers cross into more than {limit} sections; align some by group.",
                limit=MOST_SECTIONS,
            )
    for R, f in sections.items() if len(sections) <= _SECTIONS_SHOWN and is_explaining() else ():
        step("§6.2.2", "R_T", Text("section of {percent:.4g} %", percent=100 * f), R, "m²·K/W")
    upper = 1 / math.fsum([f / R for R, f in sections.items()])
    return step("Eq. 5", "R'_T", "1 / Σ(f / R_T)", upper, "m²·K/W")


def _strips(group: list[Layer]) -> list[tuple[float, float]]:
    """Share and resistance of each strip of aligned layers: narrow bridges lie within wide ones."""
    if len(group) == 1:
        return [(group[0].fraction, group[0].R_2), (1 - group[0].fraction, group[0].R)]
    edges = sorted({0.0, 1.0, *[layer.fraction for layer in group]})
    return [
        (end - start, sum([each.R_2 if end <= each.fraction else each.R for each in group]))
        for start, end in pairwise(edges)
    ]


def outside_the_method(construction: Construction, found: Totals) -> DRTError | None:
    """Why §6.2.1 bars the combined method, if it does."""
    for layer in construction.layers:
        if layer.fraction and has_metal(layer) and layer.is_insulation:
            return metal_refusal().at(layer.place)
    return ratio_refusal(found.ratio) if found.ratio > LARGEST_RATIO else None


def metal_refusal() -> DRTError:
    return DRTError(
        "Metal runs through the insulation, so the combined method may not be used "
        "(§6.2.1). Calculate the element numerically, or enter ties as fasteners."
    )


def ratio_refusal(ratio: float) -> DRTError | None:
    if at_most(ratio, LARGEST_RATIO):
        return None
    return DRTError(
        "The upper limit of R_T is {ratio:.3f} times the lower; above 1.5 the combined method "
        "may not be used (§6.2.1). Calculate the element numerically.",
        ratio=ratio,
    )


def has_metal(layer: Layer) -> bool:
    low, high = sorted((layer.R, layer.R_2))
    return layer.d >= METAL_LAMBDA * low if layer.d else high >= 250 * low
