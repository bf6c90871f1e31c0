"""Judging a whole envelope: each element, the means of windows and rooflights, and the 2 %."""

from math import fsum
from typing import Any, NamedTuple

from drtcalc.building.criteria import Comparison, compare, with_glazing
from drtcalc.building.element_check import Figures, demand_on, judge, requirement_of
from drtcalc.building.elements import ELEMENTS, Elements, read, seems_shuttered
from drtcalc.building.exemption import EXEMPT_SHARE, Copies, area_to_exempt
from drtcalc.building.keywords import KIND, STATE, PermitDate, Region, Use, Works
from drtcalc.building.rules import Limits, Requirement, Rules
from drtcalc.building.scope import Case, Demand, case_of
from drtcalc.building.surroundings import Element, faces_of
from drtcalc.building.verdicts import (
    COMPLIES,
    FAILS,
    FROM_MEMORY,
    NO_LIMIT,
    UNDECIDED,
    Verdict,
    Word,
    note_sources,
)
from drtcalc.catalog import at_most, function, round_half_up, step
from drtcalc.inputs.quantities import Language
from drtcalc.messages import DRTError, Text, doubt

_MOST_NAMES = 5  # that a cell can show


class Judged(NamedTuple):
    element: Element
    asked: Demand
    requirement: Requirement
    U: float | None  # b·U, without shutters
    verdict: Verdict  # where a mean counts, on the glazing alone

    @property
    def in_mean(self) -> bool:
        return self.asked.by_mean and self.requirement.U_max is not None

    @property
    def fails(self) -> bool:
        return self.verdict.outcome is FAILS


class Mean(NamedTuple):
    name: Text
    items: list[Judged]
    test: Comparison


class Envelope(NamedTuple):
    items: list[Judged]
    windows: Mean | None
    rooflights: Mean | None
    allowance: float  # 2 % of the area that earns the exemption
    failing_area: float  # that must be exempted for the rest to comply
    sure_area: float  # the part of it that fails a verified limit
    exemption_tag: str


def _demand_on(element: Element, case: Case) -> Demand:
    row, faces = element.row, element.faces
    kind = KIND.read(row["kind"], "kind") or KIND.find(row.title)
    if kind is None and faces != "heated" and STATE.find(row["state"]) != "kept":
        raise DRTError("The check needs the kind of each element: wall, roof, floor, window...")
    if kind and "faces" not in row:  # a kind that only the name gives may say what it faces
        faces = faces_of(kind, None, row["b"], row["U"])
    kind = kind or ("party wall" if faces == "heated" else None)
    return demand_on(kind, faces, row["state"], case, row.place)


def _judged(element: Element, case: Case, rules: Rules) -> Judged:
    row = element.row
    try:
        asked = _demand_on(element, case)
        limits = requirement_of(asked, rules)
    except DRTError as error:
        raise error.at(row.place) from None
    step("U/R", element.label, Word(KIND, asked.heading) if asked.heading else "", element.A, "m²")
    if asked.by_mean and seems_shuttered(row):
        doubt(
            "{place} is named as having a shutter, which does not count against U_max (§8.4.5.1). "
            "Give its U without the shutter in a column U_check.",
            place=row.place,
        )
    U = row["U_check"] or row["U"] or None
    if asked.by_mean and limits.U_max:
        U, verdict = U or element.U, with_glazing(Verdict(COMPLIES), row["U_g"], limits.U_g_max)
    else:
        verdict = judge(asked, limits, Figures(U, element.b, row["R"], row["U_g"]), rules)
    return Judged(element, asked, limits, U and element.b * U, verdict)


def _area(items: list[Judged]) -> float:
    return fsum(item.element.A for item in items)


def _mean(every: list[Judged], heading: str, symbol: str, name: Text) -> Mean | None:
    items = [item for item in every if item.in_mean and item.asked.heading == heading]
    limit = next((item.requirement.U_max for item in items), None)  # they all have the same
    if limit is None:
        return None
    U_mean = fsum(item.element.A * (item.U or 0.0) for item in items) / _area(items)
    return Mean(name, items, compare(symbol, U_mean, limit))


def _fails(mean: Mean | None) -> bool:
    return mean is not None and not mean.test.passes


def _is_unverified(mean: Mean | None) -> bool:
    return mean is not None and mean.test.unverified


def _area_to_exempt(mean: Mean | None, room: float) -> float:
    if mean is None or mean.test.passes:
        return 0.0
    limit = mean.test.limit.value
    # A window already exempted for its glazing no longer burdens the mean.
    left = [item for item in mean.items if not item.fails or (item.U or 0.0) <= limit]
    copies = [Copies(item.U or 0.0, item.element.row["A"], item.element.A) for item in left]
    return area_to_exempt(copies, limit, room)


def _envelope(elements: list[Element], case: Case, rules: Rules, region: str | None) -> Envelope:
    items = [_judged(element, case, rules) for element in elements]
    if not items:
        raise DRTError("The table has no element that loses heat.")
    windows = _mean(items, "window", "U_w,m", Text("Mean of the windows"))
    rooflights = _mean(items, "rooflight", "U_m", Text("Mean of the rooflights"))
    exemptible = [item for item in items if item.asked.exemptible]
    allowance = EXEMPT_SHARE * _area([item for item in exemptible if any(item.requirement)])
    alone = _area([item for item in exemptible if item.fails])
    of_windows = _area_to_exempt(windows, allowance - alone)
    of_rooflights = _area_to_exempt(rooflights, allowance - alone - of_windows)
    sure = (
        _area([item for item in exemptible if item.fails and not item.verdict.unverified])
        + (0.0 if _is_unverified(windows) else of_windows)
        + (0.0 if _is_unverified(rooflights) else of_rooflights)
    )
    tag = "two sources" if region == "Flanders" else FROM_MEMORY
    failing = alone + of_windows + of_rooflights
    return Envelope(items, windows, rooflights, allowance, failing, sure, tag)


def _overall(envelope: Envelope) -> Verdict:
    items, windows, rooflights, allowance, failing_area, sure_area, exemption_tag = envelope
    step("U/R", Text("Failing area"), "Σ A", failing_area, "m²")
    step("U/R", Text("2 % exemption"), "0.02 × Σ A", allowance, "m²")
    failed = [item for item in items if item.fails]
    barred = [item for item in failed if not item.asked.exemptible]
    if barred or not at_most(failing_area, allowance):
        means = [mean.name for mean in (windows, rooflights) if mean and _fails(mean)]
        is_sure = not at_most(sure_area, allowance) or any(
            not item.verdict.unverified for item in barred
        )
        return Verdict(FAILS, (*_names(failed), *means), not is_sure)

    unverified = (
        any(item.verdict.unverified for item in items)
        or _is_unverified(windows)
        or _is_unverified(rooflights)
    )
    if undecided := [item for item in items if item.verdict.outcome is UNDECIDED]:
        return Verdict(UNDECIDED, tuple(_names(undecided)), unverified)
    reasons: tuple[Text, ...] = ()
    if failing_area:
        note_sources(Text("2 % exemption"), [exemption_tag])
        reasons = (Text("by the 2 % exemption"),)
        unverified = unverified or exemption_tag == FROM_MEMORY
    if any(item.requirement.U_g_max and "U_g" not in item.element.row for item in items):
        reasons = (*reasons, Text("U_g not checked"))
    has_limits = any(any(item.requirement) for item in items)
    return Verdict(COMPLIES if has_limits else NO_LIMIT, reasons, unverified)


def _verdict_on(item: Judged, envelope: Envelope) -> Verdict:
    """With the mean of its kind, where that counts."""
    mean = envelope.windows if item.asked.heading == "window" else envelope.rooflights
    if mean is None or not item.in_mean or item.fails:
        return item.verdict
    test = mean.test
    unverified = test.unverified or (test.passes and item.verdict.unverified)
    return Verdict(test.verdict().outcome, (test.text, *item.verdict.reasons), unverified)


def _names(items: list[Judged]) -> list[Text]:
    """The largest first."""
    ordered = sorted(items, key=lambda item: (-item.element.A, item.element.row.title))
    names = [Text("{name}", name=item.element.label) for item in ordered[:_MOST_NAMES]]
    more = len(items) - _MOST_NAMES
    return names + [Text("{count} more", count=more)] * (more > 0)


def _line(item: Judged, verdict: Verdict, language: str) -> list[Any]:
    heading, (U_max, R_min, _) = item.asked.heading, item.requirement
    return [
        item.element.label,
        KIND.label(heading, language) if heading else "",
        item.element.A,
        round_half_up(item.U, 2) if item.U else "",
        U_max.value if U_max else "",
        R_min.value if R_min else "",
        verdict,
    ]


@function("requirements")
def check_envelope(
    elements: Elements,
    region: Region | None = None,
    date: PermitDate | None = None,
    language: Language = "en",
    limits: Limits | None = None,
    works: Works = "new",
    use: Use = "residential",
) -> str:
    """Whether a whole envelope meets the limits on U and R, in one verdict.

    Elements are judged by b·U, without shutters (column U_check), and windows by their
    area-weighted mean. Up to 2 % of the new area may miss its limit, but no party wall. In a
    renovation, the column state says what the works do to each element.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Args:
        elements: Table of elements, with its header row and a column kind.
        region: Region in which the building stands.
        date: Date of the permit application.
        language: Language of the text.
        limits: Your own table of limits, laid out like U_limits.
        works: Nature of the works.
        use: Use of the building.

    >>> house = [["kind", "A", "U"], ["wall", 198, 0.2], ["door", 2, 2.5]]
    >>> check_envelope(house, "Flanders", "2019-01-18")
    'Complies: by the 2 % exemption'
    """
    case, rules = case_of(region, date, works, use), Rules(region, date, limits)
    return _overall(_envelope(read(elements), case, rules, region)).render(language)


@function("requirements")
def check_envelope_table(
    elements: Elements,
    region: Region | None = None,
    date: PermitDate | None = None,
    language: Language = "en",
    limits: Limits | None = None,
    works: Works = "new",
    use: Use = "residential",
) -> list[list[Any]]:
    """The check of an envelope as a table: a row for each element, and the overall verdict last.

    Clause: Annex U/R; DRT §8.4.5.1, §14, §15.2

    Args:
        elements: Table of elements, with its header row and a column kind.
        region: Region in which the building stands.
        date: Date of the permit application.
        language: Language of the text.
        limits: Your own table of limits, laid out like U_limits.
        works: Nature of the works.
        use: Use of the building.

    >>> house = [["kind", "A", "U"], ["wall", 198, 0.2], ["door", 2, 2.5]]
    >>> check_envelope_table(house, "Flanders", "2019-01-18")[2][6]
    'Fails: U = 2.50 > 2.00'
    """
    case, rules = case_of(region, date, works, use), Rules(region, date, limits)
    envelope = _envelope(read(elements), case, rules, region)
    name, kind = (ELEMENTS.columns[column].label(language) for column in ("name", "kind"))
    table: list[list[Any]] = [[name, kind, "A", "b·U", "U_max", "R_min", Text("verdict")]]
    table += [_line(item, _verdict_on(item, envelope), language) for item in envelope.items]
    for title, items, test in filter(None, (envelope.windows, envelope.rooflights)):
        table.append([title, "", _area(items), test.value, test.limit.value, "", test.verdict()])
    if envelope.failing_area:
        allowed = Text("{area:.2f} m² may be exempted (2 %)", area=envelope.allowance)
        table.append([Text("Failing area"), "", envelope.failing_area, "", "", "", allowed])
    table.append([Text("Envelope"), "", "", "", "", "", _overall(envelope)])
    return [
        [cell.render(language) if isinstance(cell, Text | Verdict) else cell for cell in row]
        for row in table
    ]
