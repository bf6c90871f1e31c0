"""The parts of the check of an envelope that sort, or that build a dict of the user's limits."""

from math import fsum, inf
from typing import Any

from drtcalc.building import (
    elements,
    envelope_check,
    exemption,
    k_limits,
    node_table,
    rules,
    verdicts,
)
from drtcalc.building.envelope_check import _MOST_NAMES, Judged, _verdict_on
from drtcalc.building.exemption import Copies, area_taken, ceiling_of
from drtcalc.building.keywords import KIND
from drtcalc.building.node_values import NODE_TYPE
from drtcalc.building.rules import QUANTITIES, Limit, Requirement, Rules
from drtcalc.building.scope import case_of
from drtcalc.inputs import Flag, Keyword, Row, Table, checked
from drtcalc.messages import Text
from drtcalc.standalone.arguments import UNKNOWN, one_of
from drtcalc.standalone.compiler.library import stands_for
from drtcalc.standalone.compiler.objects import Compiler
from drtcalc.standalone.compiler.terms import NUMBER, UNSET, has_text, lookup, term
from drtcalc.standalone.compiler.tracing import NOT_COVERED
from drtcalc.standalone.compiler.values import Choice, Record, distinct, taken_apart, truth
from drtcalc.standalone.restated.rows import largest, numbered, restates, with_rank, with_sum_before

_MOST_ROWS_EXEMPTED = 12  # of windows, within the 2 %
_TAGS = (None, *verdicts._TAGS)

stands_for(verdicts.note_sources, always=True)(lambda c, what, tags: None)
stands_for(k_limits.K_limit, always=True)(
    lambda c, *args: c.tabulate(k_limits.K_limit, args, most=inf)
)


@stands_for(Keyword.find, Keyword.read)
def _find(c: Compiler, keyword: Keyword, cell: Any, name: str = "") -> Any:
    """Python might still recognise a word that is spelt otherwise, so that one is refused."""
    text = c.say(c.branch(truth(cell), lambda: c.narrowed(cell), lambda: ""))
    word = one_of(keyword, text, has_text(text))
    c.refuse_if(word.test(lambda option: option is UNKNOWN), NOT_COVERED)
    return c.tabulate(keyword.find, [word])


@stands_for(checked.is_checked)
def _is_checked(c: Compiler, row: Any) -> Any:
    """It only answers doubts, so an unknown word may count as no."""
    if (cell := row.cells.get("checked")) is None:
        return False
    text = c.say(c.branch(truth(cell), lambda: c.narrowed(cell), lambda: ""))
    return one_of(Flag.WORDS, text, has_text(text)).test(
        lambda word: Flag.WORDS.find(word) == "yes"
    )


@restates(elements.seems_shuttered, elements._is_ground_kind)
def _by_its_name(_: object) -> bool:
    """Doubts only, in what compiles."""
    return False


@restates(node_table.may_be_foundation)
def _may_be_foundation(kind: str | None) -> bool:
    return NODE_TYPE.find(kind) in (None, "foundation")


# The user's own limits


def _own_row(limits: list[Row], kind: str) -> Requirement | None:
    row = next((row for row in limits if row["kind"] == kind), None)
    if row is None:
        return None
    return Requirement(*[Limit(row[q], row["tag"]) if row[q] else None for q in QUANTITIES])


def _own(limits: Table | None) -> list[Requirement | None]:
    rows = [row for row in limits or ()]  # noqa: C416 (the compiler's way to the rows)
    for row in rows:
        row.need("kind")
        if not any(row[quantity] for quantity in QUANTITIES):
            raise row.refuse("Give U_max, R_min or U_g_max.")
    found = [_own_row(rows, kind) for kind in KIND.spellings]
    assert len([each for each in found if each is not None]) == len(rows)  # none twice
    return found


def _published(region: str | None, date: Any) -> dict[str, Requirement]:
    assert region is not None and date is not None
    return rules.published(region, date)


@stands_for(Rules, always=True)
def _rules(c: Compiler, region: Any, date: Any, limits: Any) -> Record:
    published = c.interpret(_published, region, date)
    own = Record(dict, dict(zip(KIND.spellings, c.interpret(_own, limits), strict=True)), {})
    return Record(Rules, {}, {"own": own, "published": published})


def _figures(requirement: Requirement) -> list[tuple[float, int]]:
    return [(each.value, _TAGS.index(each.tag) + 1) if each else (0, 1) for each in requirement]


@stands_for(Rules.requirement)
def _requirement(c: Compiler, known: Record, heading: Any) -> Any:
    """The limits of each heading are worked out once, and a row picks its own."""
    if not isinstance(heading := c.narrowed(heading), Choice):
        return c.interpret(Rules.requirement, known, heading)
    headings, positions = distinct(heading.options)
    at, figures = lookup(heading.index, positions), []
    for each in headings:
        test = heading.test(lambda option: option == each)  # noqa: B023
        found = c.where(test, lambda: c.interpret(Rules.requirement, known, each))  # noqa: B023
        figures.append([(0, 1)] * len(QUANTITIES) if found is UNSET else c.call(_figures, found))
    limits = []
    for quantity in zip(*map(taken_apart, figures), strict=True):
        parts = zip(*map(taken_apart, quantity), strict=True)
        value, tag = (term("CHOOSE", NUMBER, at, *map(c.plain, part)) for part in parts)
        limits.append(c.merge(truth(value), Limit(value, Choice(tag, _TAGS)), None))  # type: ignore[arg-type]
    return Requirement(*limits)


# The 2 % rule


def _badness(numbered: tuple[Copies, int]) -> int:
    """Orders as `sorted` does, to a millionth of U and a hundredth of a m²."""
    copies, number = numbered
    return (round(copies.U * 1e6) * 10_000 + min(round(copies.A_each * 100), 9999)) * 1000 + number


@restates(exemption._worst_first)
def _worst_first(windows: list[Copies], limit: float, room: float) -> float | None:
    ceiling = ceiling_of(limit)
    excess = fsum((copies.U - ceiling) * copies.A_all for copies in windows)
    poor = [each for each in numbered(windows) if each[0].U > ceiling]
    if room == inf:  # each row goes whole, until the last that is needed
        ranked = with_sum_before(poor, _badness, lambda each: (each[0].U - ceiling) * each[0].A_all)
        return fsum(area_taken(each[0], ceiling, excess - gone, inf) for each, gone in ranked)
    small = [each for each in poor if each[0].A_each <= room * (1 + 1e-8)]
    exempted, last_U = 0.0, 0.0
    for each in largest(small, _badness, _MOST_ROWS_EXEMPTED):
        if each is not None:
            taken = area_taken(each[0], ceiling, excess, room - exempted)
            exempted, excess = exempted + taken, excess - (each[0].U - ceiling) * taken
            last_U = each[0].U
    if excess <= 1e-12:
        return exempted
    is_hopeless = excess > (room - exempted) * (last_U - ceiling) + 1e-6
    assert len(small) <= _MOST_ROWS_EXEMPTED or is_hopeless
    return None


# Words


@restates(envelope_check._names)
def _names(items: list[Judged]) -> list[Any]:
    labels = [(item.element.label, item.element.A, item.element.row.number) for item in items]
    ranked = with_rank(labels, lambda each: each[0])
    first = largest(
        ranked, lambda r: (round(r[0][1] * 1000) * 1000 - r[1]) * 1000 - r[0][2], _MOST_NAMES
    )
    more = len(items) - _MOST_NAMES
    names = [each[0][0] for each in first if each is not None]
    return names + [Text("{count} more", count=more)] * (more > 0)


@restates(envelope_check.check_envelope_table.__wrapped__)  # type: ignore[attr-defined]
def _check_envelope_table(
    table: Table, region: str, date: Any, language: str, limits: Table, works: str, use: str
) -> list[Any]:
    """The rows of the elements. Those of the means and of the whole are left out."""
    case, known = case_of(region, date, works, use), Rules(region, date, limits)
    envelope = envelope_check._envelope(elements.read(table), case, known, region)
    lines = [
        envelope_check._line(item, _verdict_on(item, envelope).render(language), language)  # type: ignore[arg-type]
        for item in envelope.items
    ]
    return [_header(language), *lines]


def _header(language: str) -> list[Any]:
    sample = (
        [["kind", "A", "U"], ["wall", 1, 1]],
        None,
        None,
        language,
        [["kind", "U"], ["wall", 1]],
    )
    return envelope_check.check_envelope_table(*sample)[0]  # type: ignore[arg-type]
