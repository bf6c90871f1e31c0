"""Looking up the limits on U and R, by region and date of the permit application."""

import datetime
from typing import Any

from drtcalc.building.keywords import KIND, REGION, ElementKind, Faces, PermitDate, Region
from drtcalc.building.rules import LIMITS, TAG, Limit, Requirement, Rules, published
from drtcalc.building.scope import Case, demand
from drtcalc.building.surroundings import faces_of
from drtcalc.building.verdicts import FROM_MEMORY, Word, note_sources, weakest
from drtcalc.catalog import function, step
from drtcalc.inputs.quantities import U_VALUE, Language
from drtcalc.messages import DRTError, Text, note


def _limit(quantity: str, kind: str, region: str, date: datetime.date, faces: str | None) -> float:
    asked = demand(kind, faces_of(kind, faces, None, None), "new", Case(region, date))
    rules, heading = Rules(region, date, None), asked.heading
    requirement = rules.requirement(heading).no_surer_than(asked.tag) if heading else Requirement()
    limits: dict[str, Limit] = {q: limit for q, limit in requirement._asdict().items() if limit}
    if quantity not in limits:
        raise DRTError(
            'There is no {quantity} for "{kind}" in {region} on {date}.{instead}',
            quantity=quantity,
            kind=Word(KIND, heading or kind),
            region=Word(REGION, region),
            date=date,
            instead=Text(" There is: {names}.", names=list(limits)) if limits else "",
        )
    limit = limits[quantity]
    note_sources(Text("The limit"), [limit.tag])
    if requirement.U_max and requirement.R_min:
        note("Meeting either U_max or R_min is enough.")
    if heading == "between units":
        floor = rules.requirement("floor between units").U_max
        if floor and floor != limit:
            note("This is the limit for a wall between units; a floor has {U}.", U=floor.value)
    unit = "m²·K/W" if quantity == "R_min" else U_VALUE.unit
    return step("U/R", quantity, Text("table {name}", name="U_max"), limit.value, unit)


@function("requirements", unit="W/(m²·K)")
def U_max(kind: ElementKind, region: Region, date: PermitDate, faces: Faces | None = None) -> float:
    """Highest U allowed for an element.

    The limit for windows applies to their area-weighted mean. The legal texts were not consulted:
    DRT_message tells how well each limit is known.

    Clause: Annex U/R

    Args:
        kind: Kind of element.
        region: Region in which the building stands.
        date: Date of the permit application.
        faces: What the element faces; outside if blank.

    >>> U_max("wall", "Flanders", "2019-01-18")
    0.24
    >>> U_max("floor", "Flanders", "2012-06-01", "ground")
    0.35
    """
    return _limit("U_max", kind, region, date, faces)


@function("requirements", unit="m²·K/W")
def R_min(kind: ElementKind, region: Region, date: PermitDate, faces: Faces | None = None) -> float:
    """Lowest R allowed for an element against the ground, a cellar or a crawl space.

    Clause: Annex U/R

    Args:
        kind: Kind of element.
        region: Region in which the building stands.
        date: Date of the permit application.
        faces: What the element faces; outside if blank.

    >>> R_min("wall", "Flanders", "2012-06-01", "ground")
    1.3
    """
    return _limit("R_min", kind, region, date, faces)


@function("requirements")
def U_limits(region: Region, date: PermitDate, language: Language = "en") -> list[list[Any]]:
    """All limits on U and R for a region and a date, as a table.

    A copy of it, corrected, can serve as your own table of limits. Clear the verification of the
    rows that you have checked.

    Clause: Annex U/R

    Args:
        region: Region in which the building stands.
        date: Date of the permit application.
        language: Language of the text.

    >>> U_limits("Flanders", "2019-01-18")[1][1]
    1.5
    """
    table: list[list[Any]] = [[column.label(language) for column in LIMITS.columns.values()]]
    for kind, requirement in published(region, date).items():
        tags = [limit.tag for limit in requirement if limit]
        note_sources(Text("The limit"), tags)
        values = [limit.value if limit else "" for limit in requirement]
        tag = TAG.label(weakest(*tags) or FROM_MEMORY, language)
        table.append([KIND.label(kind, language), *values, tag])
    return table
