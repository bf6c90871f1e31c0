"""Slips that only the name of a layer, or two of its values together, give away.

What cannot be meant is refused; what is merely unlikely raises a doubt, which `checked` answers.
"""

import math
from functools import lru_cache

from drtcalc.inputs import Row
from drtcalc.inputs.checked import is_checked
from drtcalc.inputs.quantities import CONDUCTIVITY
from drtcalc.messages import DRTError, note
from drtcalc.opaque.layer import INSULATING_LAMBDA, Layer
from drtcalc.opaque.reading.names import Hints, hints
from drtcalc.opaque.single_layers import SUPER_INSULATION
from drtcalc.vocabulary import mentions, opens_with

# A mineral layer this thick with a low λ, or insulation above this λ, has d and λ swapped.
_THICKEST_UNSUSPECTED, _POOREST_INSULATION = 0.7, 0.075
_THINNEST_UNSUSPECTED = 0.002  # m; a brick or an insulation board below it was typed in metres
_THINNEST_MAT = 0.0005
_THICKEST_WITHOUT_R = 0.01
_MILLIWATTS = 10  # no insulation reaches this λ, even with masonry in its name

# The thickest usual layer, in m. The first concept that a name mentions decides.
_USUAL_THICKNESS = (
    ("super insulation", 0.08),
    ("PUR", 0.3),
    ("phenolic foam", 0.3),
    ("XPS", 0.36),
    ("light insulation", 0.6),
)
# Likewise, for what a name opens with.
_USUAL_SHEET = (
    ("vapour barrier", 0.01),
    ("EPDM", 0.01),
    ("waterproofing", 0.03),
    ("finish", 0.08),
    ("floor finish", 0.08),
    ("screed", 0.3),
    ("facing", 0.3),
)
_USUAL_LEAF, _USUAL_LAYER = 0.85, 0.99  # m
_USUAL_R = 15.0  # m²·K/W in one layer: half a metre of good wool
# The lowest usual λ: half that of table A.9, and just under the best products on the market.
_USUAL_LAMBDA = (("wool", 0.028), ("XPS", 0.025), ("dense concrete", 0.85))
_BEST_MINERAL = 0.035


def check_named(named: Hints, d: float, lambda_U: float | None) -> None:
    """Values that a material of this name cannot have."""
    family, words = named.family, named.words
    if d < _THINNEST_UNSUSPECTED:
        insulates = family == "insulation" and (lambda_U or 0) < INSULATING_LAMBDA
        is_wrong = (insulates and not _comes_thin(named, d)) or family == "masonry unit"
    else:
        is_wrong = d > _THICKEST_UNSUSPECTED and family == "finish"
    if is_wrong:
        raise DRTError("This material is not {d} m thick. Check the unit of d.", d=d, column="d")
    if lambda_U and lambda_U > 1 and "insulation" in words and "metal" not in words:
        is_plain = family == "insulation" and "mineral" not in words
        if is_plain or (lambda_U >= _MILLIWATTS and d >= 0.01):
            raise DRTError(
                "Insulation does not have λ = {lambda_U} W/(m·K). Is it in mW/(m·K), or is it R?",
                lambda_U=lambda_U,
                column="lambda",
            )


def _comes_thin(named: Hints, d: float) -> bool:
    """Foils do, and cork or aerogel down to half a millimetre."""
    if "light insulation" in named.words:
        return False
    is_mat = "other insulation" in named.words or "super insulation" in named.words
    return "foil" in named.words or (is_mat and d >= _THINNEST_MAT)


def _could_be_swapped(named: Hints, d: float, lambda_U: float) -> bool:
    """Insulation with a thickness that is the λ of one, and a λ that is not."""
    is_swap = lambda_U > _POOREST_INSULATION and SUPER_INSULATION <= d <= 0.05
    return is_swap and "timber" not in named.words and "mineral" not in named.words


def check_swapped(named: Hints, d: float, lambda_U: float) -> None:
    if lambda_U <= _POOREST_INSULATION and d < _THICKEST_UNSUSPECTED:
        return
    if "insulation" in named.words:
        # Tables A.14a and A.14b have insulation up to 0.15, but under its own name.
        is_sure = named.is_bare_insulation and lambda_U >= INSULATING_LAMBDA
        is_sure = is_sure or "light insulation" in named.words
        is_swapped = is_sure and _could_be_swapped(named, d, lambda_U)
    else:
        is_swapped = d >= _THICKEST_UNSUSPECTED and lambda_U <= 0.3 and "mineral" in named.words
    if is_swapped:
        raise DRTError(
            "This material does not have λ = {lambda_U} W/(m·K) at {d} m thick. "
            "Are d and λ swapped?",
            d=d,
            lambda_U=lambda_U,
            column="lambda",
        )


def check_resistance(d: float | None, R: float) -> None:
    """A layer that is given by R. A formula for R often leaves 0 where λ is missing."""
    if d and R == 0 and d > _THICKEST_WITHOUT_R:
        raise DRTError("R = 0 for a layer of {d} m. Give lambda or R, or set neglect.", d=d)
    if d and R and d / R < CONDUCTIVITY.low:
        raise DRTError("No layer of {d} m has R = {R} m²·K/W; check both.", d=d, R=R, column="R")


def ask_for_openings(row: Row) -> None:
    """An air layer that is called ventilated, without a class. Its own R may allow for that."""
    if not row["R"]:
        raise DRTError(
            'How well is this layer ventilated? Set A_v to its openings, "slightly ventilated" or '
            '"well ventilated" (§5.4.2).',
            column="A_v",
        )
    note("{place} has no A_v, so the layers outside it count in full (§5.4.2).", place=row.place)


def doubt_values(row: Row, layer: Layer) -> None:
    """A thickness or a λ that is possible, but far from usual for a layer of this name."""
    if layer.is_air or not row["d"] or ("checked" in row and is_checked(row)):
        return
    name, d, lambda_U = row.title, row["d"], row["lambda"]
    if lambda_U and lambda_U < _lowest_lambda(name):
        row.doubt(
            "λ = {value} W/(m·K) is unusually low for this material. If it is right, set checked "
            "to TRUE.",
            value=lambda_U,
            column="lambda",
        )
    elif layer.R and (_is_too_thick(name, d, d / layer.R) or _is_too_resistant(name, row)):
        row.doubt(
            "{mm} mm is unusually thick for this material. If it is right, set checked to TRUE.",
            mm=1000 * d,
            column="d",
        )
    elif lambda_U and _is_likely_swapped(name, d, lambda_U):
        row.doubt(
            "Are d and λ swapped? If {mm} mm at λ = {value} is right, set checked to TRUE.",
            mm=1000 * d,
            value=lambda_U,
            column="lambda",
        )


@lru_cache(maxsize=4096)
def _lowest_lambda(name: str) -> float:
    if mentions(name, "super insulation"):
        return 0.0
    if "mineral" in hints(name).words and "insulation" not in hints(name).words:
        lowest = _BEST_MINERAL
    else:
        lowest = SUPER_INSULATION - 0.001
    return next((low for concept, low in _USUAL_LAMBDA if opens_with(name, concept)), lowest)


def _is_too_thick(name: str, d: float, lambda_U: float) -> bool:
    return d > (_thickest(name, True) if lambda_U < INSULATING_LAMBDA else _thickest(name, False))


@lru_cache(maxsize=4096)
def _thickest(name: str, insulates: bool) -> float:
    if insulates:
        usual = [d for concept, d in _USUAL_THICKNESS if mentions(name, concept)]
    elif mentions(name, "masonry") and not opens_with(name, "facing brick"):
        usual = [_USUAL_LEAF] if hints(name).family == "masonry unit" else []
    else:
        usual = [d for concept, d in _USUAL_SHEET if opens_with(name, concept)]
    return usual[0] if usual else math.inf if mentions(name, "massive") else _USUAL_LAYER


def _is_too_resistant(name: str, row: Row) -> bool:
    R = row["d"] / row["lambda"] if row["lambda"] else row.get("R", 0.0)
    return R > _USUAL_R and not mentions(name, "straw")


def _is_likely_swapped(name: str, d: float, lambda_U: float) -> bool:
    is_generic = hints(name).family == "insulation" and not mentions(name, "other insulation")
    return is_generic and _could_be_swapped(hints(name), d, lambda_U)
