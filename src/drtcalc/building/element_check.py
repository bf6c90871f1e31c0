"""Judging one element against its limits."""

from typing import Annotated, NamedTuple

from drtcalc.building.criteria import compare, judge_either, judge_insulation, with_glazing
from drtcalc.building.keywords import STATE, ElementKind, Faces, PermitDate, Region, Use, Works
from drtcalc.building.rules import QUANTITIES, Limit, Limits, Requirement, Rules
from drtcalc.building.scope import Case, Demand, case_of, demand
from drtcalc.building.surroundings import faces_of
from drtcalc.building.verdicts import (
    FAILS,
    NO_LIMIT,
    UNDECIDED,
    Verdict,
    is_unverified,
    note_sources,
)
from drtcalc.catalog import function, step
from drtcalc.inputs import FreeText, Keyword, Number
from drtcalc.inputs.quantities import U_VALUE, Language, UValue
from drtcalc.messages import Labels, Text, doubt


class Figures(NamedTuple):
    """What is tested of an element."""

    U: float | None  # without shutters
    b: float
    R: float | None
    U_g: float | None


class _State(FreeText):
    """Any text, since an unknown word is no reason to withhold a verdict."""

    def describe(self, language: str = "en") -> str:
        return STATE.describe(language)


State = Annotated[str, _State()]


def demand_on(
    kind: str | None, faces: str | None, word: str | None, case: Case, place: Text | None = None
) -> Demand:
    """What is asked of an element whose state is `word`. A doubt about that names `place`."""
    state = STATE.find(word)
    asked = demand(kind, faces, state or "new", case)
    message = asked.doubt
    if word and state is None:
        message = Text(
            "state = {word!r} is not known, and counts as new. Allowed: {allowed}.",
            word=word,
            allowed=Labels.by(STATE.describe),
        )
    if message is not None and place is not None:
        doubt("{place}: {message}", place=place, message=message)
    elif message is not None:
        doubt("{message}", message=message)
    return asked


def requirement_of(asked: Demand, rules: Rules) -> Requirement:
    if asked.U_max is not None:
        return Requirement(U_max=Limit(asked.U_max, asked.tag))
    if asked.rule != "as new" or asked.heading is None:
        return Requirement()
    heading = "wall between units" if asked.heading == "between units" else asked.heading
    return rules.requirement(heading).no_surer_than(asked.tag)


def judge(asked: Demand, limits: Requirement, figures: Figures, rules: Rules) -> Verdict:
    """The verdict on an element by itself, whatever the mean of its kind."""
    U, b, R, U_g = figures
    if asked.rule == "undecided":
        return Verdict(UNDECIDED, (Text("kept, but the works are new; give their nature"),))
    if asked.rule == "none":
        note_sources(Text("The absence of a limit"), [asked.tag])
        return Verdict(NO_LIMIT, (), is_unverified(asked.tag))
    if asked.heading == "glazing" and U is not None and limits.U_max is not None:
        return compare("U_g", U, limits.U_max).verdict()
    verdict = judge_insulation(limits, U, b, R)
    if asked.heading == "between units":
        of_floor = requirement_of(asked._replace(heading="floor between units"), rules)
        verdict = judge_either(verdict, judge_insulation(of_floor, U, b, R))
    if asked.by_mean and verdict.outcome is FAILS:
        reason = (
            Text("the mean of all windows decides")
            if asked.heading == "window"
            else Text("the mean of all rooflights decides")
        )
        verdict = Verdict(UNDECIDED, (*verdict.reasons, reason), verdict.unverified)
    return with_glazing(verdict, U_g, limits.U_g_max)


@function("requirements")
def check_element(
    kind: ElementKind,
    faces: Faces | None = None,
    U: UValue | None = None,
    region: Region | None = None,
    date: PermitDate | None = None,
    language: Language = "en",
    b: Annotated[float, Number("", above=0, high=1)] = 1.0,
    R: Annotated[float, Number("m²·K/W", above=0, high=40)] | None = None,
    U_g: UValue | None = None,
    limits: Limits | None = None,
    works: Works = "new",
    state: State = "new",
    use: Use = "residential",
) -> str:
    """Whether one element meets its limit on U or R.

    The verdict opens with Complies, Fails, Undecided or No limit. A window above the limit is
    undecided, since the mean of all windows counts. That mean and the 2 % exemption need the whole
    envelope: see check_envelope.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Args:
        kind: Kind of element.
        faces: What the element faces; outside if blank.
        U: U of the element, without shutters.
        region: Region in which the building stands.
        date: Date of the permit application.
        language: Language of the text.
        b: Temperature reduction factor, unless U already holds it.
        R: Resistance of the element, from surface to surface.
        U_g: U of the glazing.
        limits: Your own table of limits, laid out like U_limits.
        works: Nature of the works.
        state: What the works do to the element.
        use: Use of the building.

    >>> check_element("wall", "outside", 0.244, "Flanders", "2019-01-18")
    'Complies: U = 0.24 ≤ 0.24'
    >>> check_element("wall", "unheated", 0.4, "Flanders", "2019-01-18", "en", 0.8)
    'Fails: b·U = 0.32 > 0.24'
    """
    rules = Rules(region, date, limits)
    faces = faces_of(kind, faces, b, U)
    asked = demand_on(kind, faces, state, case_of(region, date, works, use))
    figures = Figures(U, 1.0 if faces == "heated" else b, R, U_g)
    return judge(asked, requirement_of(asked, rules), figures, rules).render(language)


@function("requirements")
def element_limit(
    quantity: Annotated[str, Keyword(*QUANTITIES)],
    kind: ElementKind,
    faces: Faces | None = None,
    region: Region | None = None,
    date: PermitDate | None = None,
    limits: Limits | None = None,
    works: Works = "new",
    state: State = "new",
    use: Use = "residential",
) -> float | str:
    """The limit that check_element applies to an element, or an empty text if there is none.

    Clause: Annex U/R

    Args:
        quantity: Which limit.
        kind: Kind of element.
        faces: What the element faces; outside if blank.
        region: Region in which the building stands.
        date: Date of the permit application.
        limits: Your own table of limits, laid out like U_limits.
        works: Nature of the works.
        state: What the works do to the element.
        use: Use of the building.

    >>> element_limit("U_max", "wall", "outside", "Flanders", "2019-01-18")
    0.24
    """
    rules, case = Rules(region, date, limits), case_of(region, date, works, use)
    asked = demand_on(kind, faces_of(kind, faces, None, None), state, case)
    U_max, R_min, U_g_max = requirement_of(asked, rules)
    limit = U_max if quantity == "U_max" else R_min if quantity == "R_min" else U_g_max
    if limit is None:
        return ""
    note_sources(Text("The limit"), [limit.tag])
    unit = "m²·K/W" if quantity == "R_min" else U_VALUE.unit
    return step("U/R", quantity, Text("The limit"), limit.value, unit)
