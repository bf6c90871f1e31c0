"""The limit on the K-level, by region, date, use and nature of the works."""

import datetime
import re
from typing import Annotated, Any, NamedTuple

from drtcalc import tables
from drtcalc.building.keywords import REGION, USE, WORKS, PermitDate, Region, Use, Works
from drtcalc.building.rules import in_force
from drtcalc.building.scope import case_of
from drtcalc.building.verdicts import (
    COMPLIES,
    FAILS,
    NO_LIMIT,
    Verdict,
    Word,
    is_unverified,
    note_sources,
)
from drtcalc.catalog import function, round_half_up
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Language
from drtcalc.messages import DRTError, Text, note


class _Level(Number):
    """A K-level, as a number or as K_label writes it."""

    def convert(self, cell: Any, name: str, unit: str) -> Any:
        if isinstance(cell, str) and (label := re.fullmatch(r"\s*[Kk]\s*(\d+)\s*", cell)):
            cell = label[1]
        return super().convert(cell, name, unit)


class KLimit(NamedTuple):
    value: float | None  # None: there is no requirement
    tag: str
    start: str
    subject: Word  # the use of a new building, or else the works


def K_limit(region: str, date: datetime.date, use: str, works: str) -> KLimit:
    works = case_of(region, date, works, use).works
    key, subject = (use, Word(USE, use)) if works == "new" else (works, Word(WORKS, works))
    rows = [r for r in tables.load("K_max").rows if r["region"] == region and r["use"] == key]
    if not rows:
        raise DRTError(
            'No K limit is on record for "{use}" in {region}.',
            use=subject,
            region=Word(REGION, region),
        )
    (row,) = in_force(rows, region, date)
    note_sources(Text("The limit"), [row["tag"]])
    if works == "change of use" and row["K_max"] is not None:
        note(
            "K{limit} holds only where the building was not heated before, or where an industrial "
            "building becomes a dwelling, an office or a school.{volume}",
            limit=row["K_max"],
            volume=Text(" Up to 800 m³, the works are a renovation.")
            if region == "Flanders"
            else "",
        )
    return KLimit(row["K_max"], row["tag"], row["from"], subject)


@function("requirements")
def K_max(region: Region, date: PermitDate, use: Use = "residential", works: Works = "new") -> int:
    """Highest K-level allowed.

    Where there is no K requirement the call is refused; check_K says so in words.

    Clause: Regional energy regulations

    Args:
        region: Region in which the building stands.
        date: Date of the permit application.
        use: Use of the building.
        works: Nature of the works.

    >>> K_max("Wallonia", "2019-01-18")
    35
    """
    limit = K_limit(region, date, use, works)
    if limit.value is None:
        is_replaced = region == "Flanders" and (use, works) == ("residential", "new")
        raise DRTError(
            '{region} has no K limit for "{use}" from {start}.{instead}',
            region=Word(REGION, region),
            use=limit.subject,
            start=limit.start,
            instead=Text(" For dwellings, the S-level replaces it.") if is_replaced else "",
        )
    return int(limit.value)


@function("requirements")
def check_K(
    K: Annotated[float, _Level("", above=0, high=1500)],
    region: Region,
    date: PermitDate,
    use: Use = "residential",
    language: Language = "en",
    works: Works = "new",
) -> str:
    """Whether a K-level meets the limit of its region and date.

    Clause: Regional energy regulations; DRT §17.3

    Args:
        K: K-level of the building.
        region: Region in which the building stands.
        date: Date of the permit application.
        use: Use of the building.
        language: Language of the text.
        works: Nature of the works.

    >>> check_K(36, "Wallonia", "2019-01-18")
    'Fails: K36 > K35'
    >>> check_K(70, "Flanders", "2016-06-01", "residential", "en", "renovation")
    'No limit'
    """
    limit, K = K_limit(region, date, use, works), round_half_up(K)
    if limit.value is None:
        return Verdict(NO_LIMIT, (), is_unverified(limit.tag)).render(language)
    outcome, sign = (COMPLIES, "≤") if K <= limit.value else (FAILS, ">")
    reason = Text("K{K} {sign} K{limit}", K=K, sign=sign, limit=limit.value)
    return Verdict(outcome, (reason,), is_unverified(limit.tag)).render(language)
