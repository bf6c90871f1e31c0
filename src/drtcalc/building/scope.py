"""Which limit governs an element, by its kind, its surroundings, its state and the works.

Everything here follows from keywords and a date; the values of the limits are in `rules`.
"""

import datetime
from typing import NamedTuple

from drtcalc import tables
from drtcalc.building.keywords import BETWEEN_UNITS, KIND, OPENINGS, STATE
from drtcalc.building.rules import published, row_for
from drtcalc.building.verdicts import FROM_MEMORY, STAND_IN, Word, weakest
from drtcalc.messages import Text, note, note_reading

# Flanders: boundary walls take the limit of party walls, and rooflights go by their mean.
_FLEMISH_2014 = datetime.date(2014, 1, 1)
# Flanders: a change of use takes the requirements of a deep renovation.
_FLEMISH_2017 = datetime.date(2017, 3, 1)

_WALL_FACING = {
    "ground": "wall against ground",
    "cellar": "wall to cellar",
    "crawl space": "wall to cellar",
}
_FLOORS = ("floor over outside", "other floor", "floor between units")


class Case(NamedTuple):
    """What all elements of a project share. Region and date are both known, or neither."""

    region: str | None
    date: datetime.date | None
    works: str = "new"
    use: str = "residential"

    def is_flemish_from(self, start: datetime.date) -> bool:
        return self.region == "Flanders" and self.date is not None and self.date >= start


class Demand(NamedTuple):
    heading: str | None  # the row of the limits; None where there is none for such an element
    rule: str  # "as new", "special" (U_max alone), "none" or "undecided"
    tag: str | None = None  # how sure it is that this rule applies
    U_max: float | None = None
    by_mean: bool = False  # U_max holds for the area-weighted mean of its kind
    exemptible: bool = False  # it earns the 2 % exemption, and may enjoy it
    doubt: Text | None = None  # about the state; the caller knows which row it concerns


def case_of(region: str | None, date: datetime.date | None, works: str, use: str) -> Case:
    if use == "change of use":
        works, use = use, "residential"
    return Case(region if date else None, date if region else None, works, use)


def heading_of(kind: str, faces: str | None, case: Case) -> str | None:
    """The row of the limits that governs an element; None where none does."""
    if faces == "heated":
        if kind in BETWEEN_UNITS:
            return kind
        return "party wall" if kind in ("party wall", "wall", "floor", "roof") else None
    if kind == "party wall" and faces != "unheated" and case.is_flemish_from(_FLEMISH_2014):
        note("A boundary wall with no neighbour yet loses heat, but has the limit of a party wall.")
        return kind
    if kind in ("wall", "party wall"):
        return _WALL_FACING.get(faces or "", "wall")
    if kind not in ("floor", "other floor"):
        return kind
    if faces == "unheated" and case.region == "Wallonia":
        note("Wallonia judges a floor over an unheated space as one over outdoor air.")
        return "floor over outside"
    if faces == "unheated":
        note_reading('A floor over an unheated space is judged with the "other floors".')
    return "floor over outside" if faces == "outside" else "other floor"


def _only_stands_in(kind: str, faces: str | None, heading: str, case: Case) -> bool:
    """No source names this element, and another row that could govern it has another limit."""
    if case.region is None or case.date is None:
        return False
    if heading == "other floor" and faces == "unheated":
        rival = "floor over outside"
    elif heading == "party wall" and kind in ("floor", "roof"):
        rival = "floor between units"
    else:
        return False
    return _differ(heading, rival, case.region, case.date)


def _differ(heading: str, rival: str, region: str, date: datetime.date) -> bool:
    ours, theirs = (row_for(h, published(region, date)) or () for h in (heading, rival))
    return [limit and limit.value for limit in ours] != [limit and limit.value for limit in theirs]


def _fitting(state: str, heading: str | None) -> str:
    """The state under which the regulation knows this element."""
    if state == "kept":
        return state
    if heading in OPENINGS or (state == "insulated under rafters" and heading != "roof"):
        return "new"
    if state == "filled cavity" and heading in ("roof", *_FLOORS):
        return "insulated between"
    return state


def _doubt(state: str, heading: str, rule: str, case: Case) -> Text | None:
    if state != "new" and _fitting(state, heading) == "new":
        return Text(
            'state = "{state}" does not fit "{kind}", which is therefore judged as new.',
            state=Word(STATE, state),
            kind=Word(KIND, heading),
        )
    is_free_roof = (heading, state, rule) == ("roof", "insulated inside", "none")
    if is_free_roof and _in_renovation(heading, "insulated between", case).rule != "none":
        return Text(
            'A roof that is "{inside}" has no limit, but one insulated between its rafters has. '
            'Write "{between}", or "{under}" if no insulation lies between them.',
            inside=Word(STATE, state),
            between=Word(STATE, "insulated between"),
            under=Word(STATE, "insulated under rafters"),
        )
    return None


def _in_renovation(heading: str | None, state: str, case: Case) -> Demand:
    if case.region is None or case.date is None:
        return Demand(heading, "none" if state == "kept" else "as new")
    works, tag = case.works, None
    if case.region == "Flanders" and works == "change of use":
        is_deep = case.is_flemish_from(_FLEMISH_2017)
        works, tag = ("deep renovation", "one source") if is_deep else ("renovation", FROM_MEMORY)
    facts = {"region": case.region, "works": works, "use": case.use, "state": state}
    published(case.region, case.date)  # refuses a date before the first limits
    row = next(
        row
        for row in tables.load("renovation").rows
        if row["from"] <= case.date.isoformat()
        and all(row[name] in (None, fact) for name, fact in (facts | {"kind": heading}).items())
    )
    if isinstance(row["limit"], str):
        return Demand(heading, row["limit"], weakest(row["tag"], tag))
    note(
        "U_max = {limit} for a filled cavity holds for dwellings in a deep renovation, or in a "
        "change of use above 800 m³, and not where the cavity cannot meet STS 71-1.",
        limit=row["limit"],
    )
    return Demand(heading, "special", weakest(row["tag"], tag), row["limit"])


def demand(kind: str | None, faces: str | None, state: str, case: Case) -> Demand:
    """What is asked of one element. Only a kept one may be of unknown kind."""
    heading = kind and heading_of(kind, faces, case)
    if kind and heading is None:
        return Demand(None, "none")
    fitting = _fitting(state, heading)
    if case.works == "new":
        found = Demand(heading, "undecided" if fitting == "kept" else "as new")
    else:
        found = _in_renovation(heading, fitting, case)
    if not kind or not heading:
        return found
    found = found._replace(doubt=_doubt(state, heading, found.rule, case))
    if found.rule != "as new":
        return found
    return found._replace(
        tag=STAND_IN if _only_stands_in(kind, faces, heading, case) else found.tag,
        by_mean=heading == "window"
        or (heading == "rooflight" and case.is_flemish_from(_FLEMISH_2014)),
        exemptible=fitting == "new" and heading not in ("party wall", *BETWEEN_UNITS),
    )
