"""R_T in a sheet: the sections of bridged layers (Eq. 5), and one ventilated layer."""

import math
from collections.abc import Sequence
from itertools import product
from typing import Any, NamedTuple

from drtcalc.catalog import step
from drtcalc.inputs import normalise
from drtcalc.inputs.cells import _nothing
from drtcalc.messages import DRTError
from drtcalc.opaque import combined, corrections, transmittance
from drtcalc.opaque.air import R_air
from drtcalc.opaque.combined import OUTER_CAP, Totals
from drtcalc.opaque.layer import Construction, Layer, ventilation_class
from drtcalc.opaque.surfaces import table_1
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import ANY, NUMBER, term
from drtcalc.standalone.restated.rows import largest, restates

MOST_BRIDGED = 6
# To Python, a group of such a name is none.
_BLANKS = tuple(sorted(normalise(each) or each for each in _nothing() if each.strip("-–")))


class Bridge(NamedTuple):
    """Where a section crosses the bridge `within`, it crosses this one with chance `share`."""

    share: float
    within: int  # a position in the list, from 1; 0 for the whole area
    dR: float  # what that does to its resistance


def mean_conductance(R: float, bridges: Sequence[Bridge]) -> float:
    """Σ f / R_T over every way of crossing or missing each bridge."""
    total = 0.0
    for crossed in product((0, 1), repeat=len(bridges)):
        pairs = list(zip(crossed, bridges, strict=True))
        chances = [(x, b.share * (1, *crossed)[b.within]) for x, b in pairs]
        f = math.prod(p if x else 1 - p for x, p in chances)
        total += f / (R + sum(x * bridge.dR for x, bridge in pairs))
    return total


@stands_for(mean_conductance)
def _mean_conductance(c: Compiler, R: Any, bridges: Sequence[Bridge]) -> Any:
    """Each list has a number for every section."""
    sections = list(product((0, 1), repeat=len(bridges)))
    f: Any = 1
    crossed: list[Any] = [1]
    for position, (share, within, dR) in enumerate(bridges):
        crosses, misses, sign = (
            term("constants", ANY, tuple(pair[section[position]] for section in sections))
            for pair in ((0, 1), (1, 0), (-1, 1))
        )
        inside = (
            term("CHOOSE", NUMBER, c.plain(c.operate("Add", within, 1)), *crossed)
            if position
            else 1
        )
        chance = c.operate("Mult", term("*", NUMBER, sign, c.plain(share)), inside)
        f = c.operate("Mult", f, term("+", NUMBER, misses, chance))
        R = term("+", NUMBER, c.plain(R), term("*", NUMBER, crosses, c.plain(dR)))
        crossed.append(crosses)
    return term("SUMPRODUCT", NUMBER, term("/", NUMBER, f, R))


class _Bridged(NamedTuple):
    fraction: float
    dR: float
    group: str
    number: int


def _widest_first(layers: list[Layer]) -> list[_Bridged]:
    found = [
        _Bridged(x.fraction, x.R_2 - x.R, x.group or "", x.number) for x in layers if x.fraction
    ]
    if len(found) > MOST_BRIDGED:
        raise DRTError(
            "The plain formulas take at most {limit} bridged layers: use a linked project.",
            limit=MOST_BRIDGED,
        )
    ordered = largest(found, lambda each: each.fraction + each.number * 1e-13, MOST_BRIDGED)
    return [each or _Bridged(0.0, 0.0, "", 0) for each in ordered]


def _bridge(one: _Bridged, wider: list[_Bridged], end: float) -> Bridge:
    """In a group, a narrow bridge lies within the next wider one."""
    assert one.group not in _BLANKS
    within, around = 0, 1.0
    for position in range(len(wider)):
        if one.group and wider[position].group == one.group:
            within, around = position + 1, wider[position].fraction
    return Bridge(one.fraction / around, within, one.dR if one.number < end else 0.0)


def _limits(every: list[Layer], end: float, surfaces: float, cap: float) -> Totals:
    """Of the layers in the rows before `end`, and `cap` for those after it."""
    layers = [layer for layer in every if layer.number < end]
    each = (step("Eq. 6", "R_j", "", layer.R_j, "m²·K/W") for layer in layers)
    lower = surfaces + cap + math.fsum(each)
    lower = step("Eq. 3, 7", "R''_T", "R_si + Σ R_j + R_se", lower, "m²·K/W")
    if not any(layer.fraction for layer in layers):
        return Totals(lower, lower, lower, surfaces, 1.0)
    ordered = _widest_first(every)
    bridges = [_bridge(ordered[n], ordered[:n], end) for n in range(MOST_BRIDGED)]
    plain = surfaces + cap + math.fsum(layer.R for layer in layers)
    upper = step("Eq. 5", "R'_T", "1 / Σ(f / R_T)", 1 / mean_conductance(plain, bridges), "m²·K/W")
    homogeneous = surfaces + cap + math.fsum(layer.R_main for layer in layers)
    return Totals(upper, lower, homogeneous, surfaces, upper / lower)


def _old_method_row(layers: list[Layer]) -> float:
    """The row of the first layer for which `combined._takes_old_method`."""
    insulated = max((layer.number for layer in layers if layer.is_insulation), default=0)
    return min((x.number for x in layers if _is_old(x.A_v, x.number < insulated)), default=math.inf)


def _is_old(A_v: float | str | None, has_insulation_outside: bool) -> bool:
    if not A_v or isinstance(A_v, str):
        return A_v == "slightly ventilated"
    return ventilation_class(A_v) == "unventilated" and has_insulation_outside


def _halved(layer: Layer, flow: str) -> float:
    return (min(layer.R, R_air(layer.d, flow)) if layer.d else layer.R) / 2


@restates(combined.totals)
def _totals(element: Construction) -> Totals:
    layers, R_si = element.layers, element.R_si
    old = _old_method_row(layers)
    is_capped = math.fsum(layer.R_j for layer in layers if layer.number > old) > OUTER_CAP
    end = old + 1 if is_capped else math.inf
    counted = [layer for layer in layers if layer.number < end]
    slight = [
        x
        for x in counted
        if isinstance(x.A_v, float) and ventilation_class(x.A_v) == "slightly ventilated"
    ]
    later = [x for x in counted if x.number > old and x.A_v and x.A_v != "unventilated"]
    if len(slight) > 1 or later:
        raise DRTError(
            "The plain formulas take one slightly ventilated layer: use a linked project."
        )
    every = [x._replace(R=_halved(x, element.flow) if x.number == old else x.R) for x in layers]
    closed = _limits(every, end, R_si + element.R_se, OUTER_CAP if is_capped else 0.0)
    if not slight:
        return closed
    row, A_v = next((layer.number, layer.A_v) for layer in slight)
    open_ = _limits(every, row, R_si + table_1(element.flow)[0], 0.0)
    return combined._equation_2(A_v, closed, open_)  # type: ignore[arg-type]


@restates(combined.checked_totals)
def _checked_totals(element: Construction) -> Totals:
    found = combined.totals(element)
    for layer in element.layers:
        if layer.fraction and combined.has_metal(layer) and layer.is_insulation:
            raise combined.metal_refusal()
    if refusal := combined.ratio_refusal(found.ratio):
        raise refusal
    return found


@restates(combined.counted_layers)
def _counted_layers(element: Construction) -> list[Layer]:
    old = _old_method_row(element.layers)
    return [layer for layer in element.layers if layer.number < old]


@restates(transmittance._dU_r)
def _dU_r(layers: list[Layer], R_T: float) -> float:
    finish = next((layer.inverted for layer in layers), None)
    if finish is None:
        return 0.0
    if any(layer.inverted != finish for layer in layers):
        raise DRTError("The XPS layers of an inverted roof must have one and the same correction.")
    return corrections.rain_correction(math.fsum(layer.R_main for layer in layers), R_T, finish)
