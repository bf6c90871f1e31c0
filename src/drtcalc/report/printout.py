"""A project's summary for the terminal, and for programs."""

from collections.abc import Iterator, Sequence
from typing import Any

from drtcalc.messages import Text, show
from drtcalc.project import Project
from drtcalc.project.results import TOTALS
from drtcalc.recalc import Calculation, summary
from drtcalc.report.summary import buildings, reservations

_LONGEST_NAME = 32
U_UNIT = "W/(m²·K)"


def as_data(project: Project) -> dict[str, Any]:
    """Its texts are in the workbook's language."""
    (building,) = buildings(project.calculation, project)
    results, language = project.results, project.stamp.language

    def plain(value: object) -> object:
        return value.render(language) if isinstance(value, Text) else value

    return {
        "name": building.name,
        "language": language,
        "region": plain(building.region),
        "date": building.date and building.date.isoformat(),
        "node_option": building.node_option,
        **{name: getattr(results, name) for name in (*TOTALS, "K")},
        "withheld": [plain(text) for text in results.withheld],
        "K_verdict": plain(results.K_verdict or ""),
        "envelope_verdict": plain(results.envelope_verdict or ""),
        "elements": [
            {key: plain(value) for key, value in each._asdict().items()}
            | {"verdict": plain(each.verdict or "")}
            for each in building.elements
        ],
        "warnings": [plain(text) for text in results.warnings],
    }


def doubts_as_data(project: Project, language: str) -> list[dict[str, str]]:
    """In place of those of all the workbook's calls: only what the results rest on."""
    return [
        {"sheet": cell.sheet, "cell": cell.name, "function": function}
        | {"reason": text.render(language), "about": about}
        for about, text, cell, function in project.results.doubts
    ]


def lines(project: Project, language: str) -> Iterator[tuple[str, str]]:
    """(text, style) pairs."""
    for text, style in _lines(project, language):
        yield _printable(text).rstrip(), style


def after_note(
    calculation: Calculation, project: Project | None, language: str
) -> Iterator[tuple[str, str]]:
    """What the author must not miss, though the note says it too."""
    yield from ((_printable(t.render(language)), "bold red") for t in reservations(calculation))
    yield from summary.faults(calculation, language, doubts=project is None)
    if project:
        yield from withheld(project, language)
        yield from listed(None, project.second.lines() if project.second else [], language)
        yield from _doubts(project, language)


def listed(
    title: Text | None, texts: Sequence[Text], language: str, colour: str = ""
) -> Iterator[tuple[str, str]]:
    """Nothing, if there are no texts."""
    if title and texts:
        yield title.render(language), f"bold {colour}"
    for text in texts:
        yield "  " * bool(title) + _printable(text.render(language)), ""


def withheld(project: Project, language: str) -> Iterator[tuple[str, str]]:
    title = Text("The K-level is withheld until these are mended:")
    return listed(title, project.results.withheld, language, "red")


def _doubts(project: Project, language: str) -> Iterator[tuple[str, str]]:
    results = project.results
    texts = [*results.warnings, *(each.sentence() for each in results.doubts)]
    return listed(Text("Doubts"), texts, language, "yellow")


def _printable(text: str) -> str:
    """A user's text cannot move the terminal's cursor."""
    return "".join(c if c.isprintable() or c == "\N{NO-BREAK SPACE}" else " " for c in text)


def _lines(project: Project, language: str) -> Iterator[tuple[str, str]]:
    def figure(value: float | None, digits: int, width: int = 9) -> str:
        return ("" if value is None else show(value, language, f".{digits}f")).rjust(width)

    def said(text: str | Text | None) -> str:
        return text.render(language) if isinstance(text, Text) else text or ""

    (building,) = buildings(project.calculation, project)
    results = project.results
    about = (building.name, said(building.region), said(building.works), str(building.date or ""))
    yield " · ".join(filter(None, about)), "bold"
    yield "", ""
    heading = Text("Element").render(language)
    width = min(max([len(heading), *(len(e.name) for e in results.envelope)]), _LONGEST_NAME)
    yield f"  {heading:{width}}{'A':>9}{'U':>10}{'b':>6}{'b·U·A':>9}", "bold"
    yield f"  {'':{width}}{'m²':>9}{U_UNIT:>10}{'':>6}{'W/K':>9}", "dim"
    for e in results.envelope:
        figures = figure(e.net, 2) + figure(e.U, 2, 10) + figure(e.b, 2, 6) + figure(e.loss, 1)
        yield f"  {e.name[:width]:{width}}{figures}  {said(e.verdict)}", ""
    yield "", ""
    if results.withheld:
        yield Text("K withheld").render(language), "bold red"
        yield from ((f"  {said(reason)}", "") for reason in results.withheld)
        return
    totals = [
        (Text("H_D, to the outdoors"), results.H_D, 1, "W/K"),
        (Text("H_g, through the ground"), results.H_g, 1, "W/K"),
        (Text("H_U, through unheated spaces"), results.H_U, 1, "W/K"),
        (Text("Construction nodes"), results.H_junctions, 1, "W/K"),
        (Text("H_T, in all"), results.H_T, 1, "W/K"),
        (Text("V, protected volume"), results.V, 1, "m³"),
        (Text("A_T, heat loss area"), results.A_T, 1, "m²"),
        (Text("Compactness"), results.compactness, 2, "m"),
        (Text("U_m, mean U-value"), results.U_m, 2, U_UNIT),
    ]
    width = max(len(label.render(language)) for label, *_ in totals)
    for label, value, digits, unit in totals:
        yield f"  {label.render(language):{width}}{figure(value, digits)}  {unit}", ""
    yield "", ""
    yield f"  {Text('K-level').render(language):{width}}{f'K{results.K}':>9}", "bold"
    for label, verdict in (
        (Text("Limit on K"), results.K_verdict),
        (Text("Limits on U and R"), results.envelope_verdict),
    ):
        yield f"  {label.render(language):{width}}  {said(verdict)}", ""
    for text in project.second.lines() if project.second else ():
        yield f"  {text.render(language)}", ""
    if results.warnings or results.doubts:
        yield "", ""
        yield from _doubts(project, language)
