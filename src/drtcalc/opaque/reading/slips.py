"""Slips that only the name of a layer, or two of its values together, give away."""

from drtcalc.inputs import Row
from drtcalc.inputs.quantities import CONDUCTIVITY
from drtcalc.messages import DRTError, note
from drtcalc.opaque.reading.names import hints

# A mineral layer this thick with a low λ, or insulation above this λ, has d and λ swapped.
THICKEST_UNSUSPECTED, POOREST_INSULATION = 0.7, 0.075
THINNEST_UNSUSPECTED = 0.002  # m; a brick or an insulation board below it was typed in metres
_BACKFILL_LAMBDA = 0.4  # §G.5.3
_THICKEST_WITHOUT_R = 0.01


def check_swapped(name: str, d: float, lambda_U: float) -> None:
    words = hints(name).words
    if "mineral" in words:
        is_swapped = d >= THICKEST_UNSUSPECTED and lambda_U <= 0.3 and "insulation" not in words
    else:
        is_plain_insulation = "insulation" in words and "timber" not in words
        is_swapped = is_plain_insulation and lambda_U > POOREST_INSULATION and 0.018 <= d <= 0.05
    if is_swapped:
        raise DRTError(
            "This material does not have λ = {lambda_U} W/(m·K) at {d} m thick. "
            "Are d and λ swapped?",
            d=d,
            lambda_U=lambda_U,
        )


def check_named(name: str, d: float, lambda_U: float | None) -> None:
    """Values that a material of this name cannot have."""
    words = hints(name).words
    is_too_thin = d < THINNEST_UNSUSPECTED and words & {"unit", "insulant"}
    if is_too_thin or (d > THICKEST_UNSUSPECTED and "finish" in words):
        raise DRTError("This material is not {d} m thick. Check the unit of d.", d=d)
    if "insulant" in words and lambda_U and lambda_U > 1:
        raise DRTError(
            "Insulation does not have λ = {lambda_U} W/(m·K). Is it in mW/(m·K), or is it R?",
            lambda_U=lambda_U,
        )


def check_resistance(d: float | None, R: float) -> None:
    """A layer that is given by R. A formula for R often leaves 0 where λ is missing."""
    if d and R == 0 and d > _THICKEST_WITHOUT_R:
        raise DRTError("R = 0 for a layer of {d} m. Give lambda or R, or set neglect.", d=d)
    if d and R and d / R < CONDUCTIVITY.low:
        raise DRTError("No layer of {d} m has R = {R} m²·K/W; check both.", d=d, R=R)


def ask_for_openings(row: Row) -> None:
    """An air layer that is called ventilated, without a class. Its own R may allow for that."""
    if not row["R"]:
        raise DRTError(
            'How well is this layer ventilated? Set A_v to its openings, "slightly ventilated" or '
            '"well ventilated" (§5.4.2).'
        )
    note("{place} has no A_v, so the layers outside it count in full (§5.4.2).", place=row.place)


def remark(row: Row, R: float) -> None:
    """Conventions that a layer's name calls to mind. The user decides; a name proves nothing."""
    words = hints(row.title).words
    if row["d"] and row["d"] >= 1:
        note(
            "{place} is {d} m thick; check that this is not mm or cm.", place=row.place, d=row["d"]
        )
    if "sprayed" in words and "correction" not in row and ("lambda" in row or "R" in row):
        note('{place}: PUR made in situ needs correction "sprayed PUR" (§7.3).', place=row.place)
    is_backfill = "backfill" in words and "mineral" not in words and row["d"]
    if "neglect" not in row and (
        words & {"ceiling", "carpet"} or (is_backfill and row["d"] > R * _BACKFILL_LAMBDA)
    ):
        note(
            "{place} was counted. Set neglect if it is backfill, a loose covering, or a false "
            "ceiling that is not airtight (§G.5).",
            place=row.place,
        )
