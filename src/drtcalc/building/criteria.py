"""The tests of one element against its limits: single numbers in, a verdict out."""

from typing import NamedTuple

from drtcalc.building.rules import Limit, Requirement
from drtcalc.building.verdicts import (
    COMPLIES,
    FAILS,
    FROM_MEMORY,
    NO_LIMIT,
    UNDECIDED,
    Verdict,
    is_unverified,
    note_sources,
)
from drtcalc.catalog import round_half_up, step
from drtcalc.inputs.quantities import U_VALUE
from drtcalc.messages import Text


class Comparison(NamedTuple):
    """A value, rounded as it is tested, beside its limit."""

    symbol: str
    value: float
    limit: Limit
    digits: int

    @property
    def passes(self) -> bool:
        if self.symbol == "R":
            return self.value >= self.limit.value
        return self.value <= self.limit.value

    @property
    def rests_on_memory(self) -> bool:
        """Two rules are from memory: R from surface to surface, and U_g for each pane."""
        by_rule = self.symbol == "R" or (self.symbol == "U_g" and not self.passes)
        return by_rule and self.limit.tag is not None

    @property
    def unverified(self) -> bool:
        return is_unverified(self.limit.tag) or self.rests_on_memory

    @property
    def text(self) -> Text:
        if_passes, if_fails = ("≥", "<") if self.symbol == "R" else ("≤", ">")
        return Text(
            "{symbol} = {value:.1f} {sign} {limit:.1f}"
            if self.digits == 1
            else "{symbol} = {value:.2f} {sign} {limit:.2f}",
            symbol=self.symbol,
            value=self.value,
            sign=if_passes if self.passes else if_fails,
            limit=self.limit.value,
        )

    def verdict(self) -> Verdict:
        return Verdict(COMPLIES if self.passes else FAILS, (self.text,), self.unverified)


def compare(symbol: str, value: float, limit: Limit) -> Comparison:
    """At two decimals; U_g at one, as it is declared, unless its limit has more."""
    digits = 1 if symbol == "U_g" and round_half_up(limit.value, 1) == limit.value else 2
    found = Comparison(symbol, round_half_up(value, digits), limit, digits)
    note_sources(Text("The limit"), [limit.tag, FROM_MEMORY if found.rests_on_memory else None])
    step("U/R", symbol, found.text, found.value, "m²·K/W" if symbol == "R" else U_VALUE.unit)
    return found


def judge_insulation(
    requirement: Requirement, U: float | None, b: float, R: float | None
) -> Verdict:
    """By b·U or by R: where both have a limit, either is enough."""
    by_U = _judge("U", "U" if b == 1 else "b·U", U and b * U, requirement.U_max)
    if by_U.outcome is COMPLIES:
        return by_U
    by_R = _judge("R", "R", R, requirement.R_min)
    if by_R.outcome is COMPLIES or by_U.outcome is NO_LIMIT:
        return by_R
    first, second = (by_R, by_U) if by_R.outcome is FAILS and U is None else (by_U, by_R)
    return Verdict(
        first.outcome, first.reasons + second.reasons, by_U.unverified or by_R.unverified
    )


def _judge(name: str, symbol: str, value: float | None, limit: Limit | None) -> Verdict:
    if limit is None:
        return Verdict(NO_LIMIT)
    if value is None:
        return Verdict(UNDECIDED, (Text("{name} is not given", name=name),))
    return compare(symbol, value, limit).verdict()


def judge_either(as_wall: Verdict, as_floor: Verdict) -> Verdict:
    """An element between units that does not say whether it is a wall or a floor."""
    if as_wall.outcome is as_floor.outcome:
        return as_floor if as_floor.outcome is FAILS else as_wall
    reasons = (
        Text("{reasons} for a wall", reasons=as_wall.reasons),
        Text("{reasons} for a floor", reasons=as_floor.reasons),
    )
    return Verdict(UNDECIDED, reasons, as_wall.unverified or as_floor.unverified)


def with_glazing(verdict: Verdict, U_g: float | None, limit: Limit | None) -> Verdict:
    """The glazing must comply as well."""
    if limit is None:
        return verdict
    if U_g is None:
        return verdict._replace(reasons=(*verdict.reasons, Text("U_g not checked")))
    glazing = compare("U_g", U_g, limit)
    if verdict.outcome is FAILS and glazing.passes:
        return verdict
    if verdict.outcome is NO_LIMIT or (verdict.outcome is not FAILS and not glazing.passes):
        return glazing.verdict()
    # One sure failure is enough, whereas a pass needs both to be sure.
    flags = (verdict.unverified, glazing.unverified)
    unverified = all(flags) if verdict.outcome is FAILS else any(flags)
    return Verdict(verdict.outcome, (*verdict.reasons, glazing.text), unverified)
