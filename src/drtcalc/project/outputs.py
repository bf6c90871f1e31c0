"""From the result cells of a calculated workbook to `Results`.

A sheet shows its verdicts in one language. They are put into the others by asking the same check
again; any other text of the sheet stays as it is.
"""

from collections.abc import Iterator, Sequence
from dataclasses import fields
from itertools import zip_longest
from typing import Any

from drtcalc.building.verdicts import COMPLIES, FAILS, UNDECIDED
from drtcalc.messages import LANGUAGES, Labels, Text, show
from drtcalc.project import calls, format_1, results
from drtcalc.project.calls import Made
from drtcalc.project.entries import Entries, General
from drtcalc.project.inputs import name_key
from drtcalc.project.layout import Layout, Slot, column
from drtcalc.project.results import TOTALS, Doubt, ElementResult, NodeResult, Results
from drtcalc.project.stamp import Stamp
from drtcalc.recalc import Calculation, Value, Workbook

_OF_NUMBERS = {
    "constructions": results.ConstructionResult,
    "ground": results.ConstructionResult,
    "windows": results.WindowResult,
    "spaces": results.SpaceResult,
    "space_walls": results.SpaceWallResult,
}


def number(value: Value) -> float | None:
    return value if isinstance(value, float) else None


def _text(value: Value) -> str:
    return value if isinstance(value, str) else show(value) if isinstance(value, float) else ""


def _as_shown(value: Value) -> Text | None:
    return Labels(dict.fromkeys(LANGUAGES, text)) if (text := _text(value)) else None


def read(
    calculation: Calculation,
    stamp: Stamp,
    layout: Layout,
    entries: Entries,
    made: Sequence[Made],
    counting: Sequence[Made],
) -> Results:
    def one(name: str) -> Value:
        return column(workbook, name)[0]

    def worded(shown: Value, *candidates: Text | None) -> Text | None:
        """The sheet has the last word: a user may have changed its formula."""
        same = (each for each in candidates if each and each.render(stamp.language) == shown)
        return next(same, None) or _as_shown(shown)

    def verdict(name: str, function: str, *others: Text | None) -> Text | None:
        for call in (call for call in made if call.function == function):
            if call._replace(arguments=call.numbered).explained(stamp.language).value == one(name):
                return call.verdict()
        return worded(one(name), *others)

    workbook = calculation.workbook
    K, withheld = number(one("result_K")), tuple(_lines(workbook, stamp, "fault"))
    if calculation.edited:  # its own messages would blame the add-in
        withheld = (Text("An input has changed since it was frozen, so its results are withheld."),)
    if K is None and not withheld:
        withheld = (Text("The workbook could not be calculated."),)
    level = None if K is None or withheld else round(K)
    undated = Text("{outcome}: {reasons}", outcome=UNDECIDED, reasons=Text("give region and date"))
    checked = _checked(made)
    states = {name_key(each.name): each.state for each in entries.items()}
    elements = []
    for entry, slot in zip(entries.envelope, layout.tables["envelope"], strict=True):
        net, U, b, loss, U_tested, U_max = _numbers(
            slot, "net", "U", "b", "loss", "U_tested", "U_max"
        )
        kind, faces, shown = (_text(slot.result(name)) for name in ("kind", "faces", "verdict"))
        said = worded(shown, next(checked, None)) if shown else None
        state = entry.state or states.get(name_key(entry.item))
        elements.append(
            ElementResult(entry, net, U, b, loss, U_tested, U_max, kind, faces, said, state)
        )
    tables: dict[str, Any] = {
        table: tuple(
            of(entry, *_numbers(slot, *(field.name for field in fields(of)[1:])))
            for entry, slot in zip(getattr(entries, table), layout.tables[table], strict=True)
        )
        for table, of in _OF_NUMBERS.items()
    }
    tables |= {n: None if withheld and n != "V" else number(one(f"result_{n}")) for n in TOTALS}
    own = _against_own_limit(level, entries.general)
    return Results(
        K=level,
        K_verdict=verdict("verdict_K", "check_K", own, undated),
        envelope_verdict=verdict("verdict_envelope", "check_envelope", undated),
        withheld=withheld,
        warnings=tuple(_warnings(workbook, stamp, entries)),
        doubts=tuple(_doubts(calculation, layout, counting)),
        envelope=tuple(elements),
        nodes=tuple(_nodes(entries, layout, made)),
        **tables,
    )


def _numbers(slot: Slot, *names: str) -> Any:
    return [number(slot.result(name)) for name in names]


def _checked(made: Sequence[Made]) -> Iterator[Text]:
    """The verdict of each element, in the order of the envelope."""
    envelopes = [call.arguments[0] for call in made if call.function in ("A_T", "check_envelope")]
    for call in made:
        if call.function != "check_envelope_table" or call.arguments[0] not in envelopes:
            continue
        yield from (line["verdict"] for line in call.lines())


def _nodes(entries: Entries, layout: Layout, made: Sequence[Made]) -> Iterator[NodeResult]:
    checks = {id(call.record): call for call in made if call.function == "check_psi"}
    solved = (line for call in made if call.function == calls.DETAILS for line in call.lines())
    for entry, slot in zip(entries.nodes, layout.tables["nodes"], strict=True):
        psi, psi_lim, chi, tau, b, loss = _numbers(
            slot, "psi", "psi_lim", "chi", "tau", "b", "loss"
        )
        if entry.detail:
            verdict = next(solved, {}).get("verdict")
        else:
            verdict = checks[id(entry)].verdict() if id(entry) in checks else None
        yield NodeResult(entry, psi, psi_lim, chi, tau, b, loss, verdict)


def _against_own_limit(K: int | None, general: General) -> Text | None:
    if K is None or not isinstance(general.K_max, float):
        return None
    outcome, sign = (COMPLIES, "≤") if general.K_max >= K else (FAILS, ">")
    reasons = Text("K{K} {sign} K{K_max}", K=K, sign=sign, K_max=general.K_max)
    verdict = Text("{outcome}: {reasons}", outcome=outcome, reasons=reasons)
    return Text("{verdict}{source}", verdict=verdict, source=Text(" (your own limit)"))


def _lines(workbook: Workbook, stamp: Stamp, kind: str) -> Iterator[Text]:
    """Each fixed text has its own row, so the row tells which text it is."""
    shown = column(workbook, f"{kind}_texts")
    fixed: Sequence[Text | None] = ()
    if stamp.version == 1:
        fixed = format_1.FAULTS if kind == "fault" else format_1.WARNINGS
    elif workbook.find_name(f"{kind}_keys"):
        keys = column(workbook, f"{kind}_keys")
        fixed = [Text(key) if key and isinstance(key, str) else None for key in keys]
    details = column(workbook, f"{kind}_details") if workbook.find_name(f"{kind}_details") else []
    for value, text, detail in zip_longest(shown, fixed[: len(shown)], details):
        if typed := _as_shown(value):
            yield Text("{text}{detail}", text=text, detail=detail or "") if text else typed


def _warnings(workbook: Workbook, stamp: Stamp, entries: Entries) -> Iterator[Text]:
    """Format 1 only counts what is not used, in its last row."""
    lines = list(_lines(workbook, stamp, "warning"))
    if stamp.version == 1 and column(workbook, "warning_texts")[-1]:
        lines.pop()
        used = calls.used(entries)
        if names := [each.name for each in entries.items() if each.name and id(each) not in used]:
            lines.append(Text("Not used in the envelope: {names}.", names=names))
    yield from lines


def _doubts(calculation: Calculation, layout: Layout, counting: Sequence[Made]) -> list[Doubt]:
    """Each once, though several totals read the same envelope."""
    found: dict[tuple[str, Text], Doubt] = {}
    for call in counting:
        name = getattr(call.record, "name", "")
        raised = [(name, calls.by_name(text)) for text in call.explained().doubts]
        if call.function == calls.DETAILS:
            raised += [(str(n["name"]), n["doubts"]) for n in call.lines() if "doubts" in n]
        for about, text in raised:
            found.setdefault((about, text), Doubt(about, text, call.cell, call.function))
    own = (each for each in calculation.doubts if layout.is_users(each.cell))
    return [*found.values(), *(Doubt(str(d.cell), d.text, d.cell, d.function) for d in own)]
