"""The values of the limits on U and R: ours, by region and date, and the user's own."""

import datetime
from functools import cache
from typing import Annotated, Any, NamedTuple

from drtcalc import tables
from drtcalc.building.keywords import BETWEEN_UNITS, KIND, REGION
from drtcalc.building.verdicts import STAND_IN, Word, weakest
from drtcalc.inputs import Column, Keyword, Number, Table, TableOf
from drtcalc.inputs.quantities import U_VALUE
from drtcalc.messages import DRTError, note_reading

TAG = Keyword(
    "from memory | de mémoire | uit het geheugen",
    "one source | une source | één bron",
    "two sources | deux sources | twee bronnen",
)
LIMITS = TableOf(
    Column("kind | type | soort | element | élément | paroi | scheidingsconstructie", KIND),
    Column("U_max | U_max | U_max | U", U_VALUE),
    Column("R_min | R_min | R_min | R", Number("m²·K/W", above=0, high=40)),
    Column("U_g_max | U_g_max | U_g_max | U_g", U_VALUE),
    Column("tag | vérification | verificatie | verification", TAG),
)
Limits = Annotated[Table, LIMITS]

# The kind whose row serves where a table has none for the narrower one.
_BROADER = {
    "other floor": "floor",
    "floor over outside": "floor",
    "wall between units": "between units",
    "floor between units": "between units",
}


class Limit(NamedTuple):
    value: float
    tag: str | None  # None: the user's own


class Requirement(NamedTuple):
    """Where there is both a U_max and an R_min, meeting either is enough."""

    U_max: Limit | None = None
    R_min: Limit | None = None
    U_g_max: Limit | None = None

    def no_surer_than(self, tag: str | None) -> "Requirement":
        """The user's own values stay as they are: they have been checked."""
        return Requirement(
            *(own and Limit(own.value, own.tag and weakest(own.tag, tag)) for own in self)
        )


QUANTITIES = Requirement._fields


def in_force(rows: list[dict[str, Any]], region: str, date: datetime.date) -> list[dict[str, Any]]:
    """The rows of the last period that began by this date."""
    starts = sorted({row["from"] for row in rows})
    begun = [start for start in starts if start <= date.isoformat()]
    if not begun:
        raise DRTError(
            "No limit is on record for {region} before {start}.",
            region=Word(REGION, region),
            start=starts[0],
        )
    return [row for row in rows if row["from"] == begun[-1]]


@cache
def published(region: str, date: datetime.date) -> dict[str, Requirement]:
    rows = [row for row in tables.load("U_max").rows if row["region"] == region]
    found: dict[str, dict[str, Limit]] = {}
    for row in in_force(rows, region, date):
        found.setdefault(row["kind"], {})[row["quantity"]] = Limit(row["limit"], row["tag"])
    return {kind: Requirement(**limits) for kind, limits in found.items()}


def row_for(heading: str, table: dict[str, Requirement]) -> Requirement | None:
    return table.get(heading) or table.get(_BROADER.get(heading, ""))


def _own(limits: Table) -> dict[str, Requirement]:
    found: dict[str, Requirement] = {}
    for row in limits:
        kind = row.need("kind")
        if kind in found:
            raise row.refuse('The limits name "{kind}" twice.', kind=Word(KIND, kind))
        found[kind] = Requirement(*(row[q] and Limit(row[q], row["tag"]) for q in QUANTITIES))
        if not any(found[kind]):
            raise row.refuse("Give U_max, R_min or U_g_max.")
    return found


class Rules:
    """The limits of one project: the user's own, and ours for the kinds that those leave out."""

    def __init__(self, region: str | None, date: datetime.date | None, limits: Table | None):
        if not limits and (region is None or date is None):
            raise DRTError("Give the region and the date, or your own table of limits.")
        self.own = _own(limits or Table())
        self.published = published(region, date) if region and date else {}

    def requirement(self, heading: str) -> Requirement:
        if heading == "glazing":
            return Requirement(U_max=self._glazing("window"))
        found = row_for(heading, self.own) or row_for(heading, self.published)
        if found is not None:
            return found._replace(U_g_max=self._glazing(heading) or found.U_g_max)
        if heading == "rooflight":
            note_reading("No limit of its own is on record for a rooflight: a window's is used.")
            return _standing_in(self.requirement("window"))
        others = [self.own[kind] for kind in BETWEEN_UNITS if kind in self.own]
        if heading in BETWEEN_UNITS and others:
            return _standing_in(others[0])
        raise DRTError('The table of limits has no row for "{kind}".', kind=Word(KIND, heading))

    def _glazing(self, heading: str) -> Limit | None:
        """An own row without U_g_max does not switch the check of the glazing off."""
        none = Requirement()
        pane = self.own.get("glazing", none) if heading in ("window", "curtain wall") else none
        return (
            self.own.get(heading, none).U_g_max
            or pane.U_g_max
            or pane.U_max
            or self.published.get(heading, none).U_g_max
        )


def _standing_in(requirement: Requirement) -> Requirement:
    return Requirement(*(limit and Limit(limit.value, STAND_IN) for limit in requirement))
