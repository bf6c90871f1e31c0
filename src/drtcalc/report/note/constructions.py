"""The constructions of a workbook: each layer table once, with the results that read it."""

import re
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import NamedTuple

from markupsafe import Markup

from drtcalc.building.verdicts import Word
from drtcalc.inputs import Row, Table, is_blank, normalise
from drtcalc.inputs.quantities import FLOW
from drtcalc.materials import library
from drtcalc.messages import DRTError, Text
from drtcalc.opaque.layer import Construction, Layer
from drtcalc.opaque.reading import BOUNDARY, LAYERS, VENTILATION, resolve
from drtcalc.project import Project
from drtcalc.report.note import glaser, inputs, schedules, section, terms
from drtcalc.report.note.blocks import Card, Layout
from drtcalc.report.note.inputs import Grid
from drtcalc.report.note.results import Result
from drtcalc.report.note.wording import some, symbols
from drtcalc.report.page import number
from drtcalc.vocabulary import without

MOST_DRAWN = 100  # unless everything is asked for
_IN_COLUMNS = ("material", "d", "lambda", "R")
_QUANTITY = re.compile(r"(uc?|rt?|tau|τ|verdict)?(layers)?(w/m.*)?")


class LayerRow(NamedTuple):
    layer: Layer
    colour: str
    conductivity: float | None
    theta: float | None  # at its outer face
    details: list[Markup]  # the other cells of its row


@dataclass(eq=False)
class Chapter:
    """A construction. Its first result is the one that names it and gives its flow."""

    results: list[Result]
    number: str = ""
    title: str = ""
    tapers: Grid | None = None
    U: float | None = None  # where a project knows it
    element: Construction | None = None  # None if its table is refused
    drawing: section.Section | None = None
    rows: list[LayerRow] = field(default_factory=list)
    theta_si: float | None = None
    conditions: Text | None = None
    diagrams: list[glaser.Diagrams] = field(default_factory=list)
    cards: list[Card] = field(default_factory=list)


def of_project(results: list[Result], project: Project, language: str) -> list[Chapter]:
    """Each construction with all its calls, and with the U that the envelope takes from it."""
    chapters = []
    for each in (*project.results.constructions, *project.results.ground):
        own = [result for result in results if result.record is each.entry]
        own.sort(key=lambda result: "layers" not in result.tables)
        if own and "layers" in own[0].tables:
            chapters.append(Chapter(own, title=each.entry.name, U=each.U))
            chapters[-1].tapers = schedules.tapers(each.entry, own, language)
    return chapters


def gather(results: list[Result]) -> list[Chapter]:
    """Each U of a table opens a construction, and any other call joins the first with its table."""
    layered = [
        result
        for result in results
        if "layers" in result.tables and result.entry.parameters[0].kind is LAYERS
    ]
    chapters: dict[object, Chapter] = {}
    first: dict[str, Chapter] = {}
    for result in sorted(layered, key=lambda result: result.entry.name != "U_layers"):
        table = result.tables["layers"]
        if result.entry.name == "U_layers" or table not in first:
            key = table, repr(result.argument("flow")), repr(result.argument("boundary"))
            first.setdefault(table, chapters.setdefault(key, Chapter([])))
            chapters[key].results.append(result)
        else:
            first[table].results.append(result)
    order = {result: position for position, result in enumerate(layered)}
    for chapter in chapters.values():
        chapter.title = _title(chapter.results[0])
    return sorted(chapters.values(), key=lambda chapter: order[chapter.results[0]])


def _title(result: Result) -> str:
    """A label such as "U" names the quantity and not the construction."""
    labels = [label for label in result.labels if not _is_quantity(label)]
    return some(labels) or str(result.cells[0].sheet)


def _is_quantity(label: str) -> bool:
    return bool(_QUANTITY.fullmatch(normalise(without(label, "value", "transmittance"))))


def lay_out(chapters: list[Chapter], layout: Layout, prefix: str, short: bool) -> list[Chapter]:
    shown = chapters if layout.everything else chapters[:MOST_DRAWN]
    layout.leave_out(result for chapter in chapters[len(shown) :] for result in chapter.results)
    figures = glaser.Figures(layout.language, layout.everything)
    for position, chapter in enumerate(shown, 1):
        chapter.number = f"{prefix}.{position}"
        layout.within |= dict.fromkeys(chapter.results, chapter)
        _describe(chapter, layout.language)
        if short:
            continue
        if chapter.element:
            layout.tables.setdefault(chapter.results[0].tables["layers"], chapter)
            chapter.diagrams = figures.of(chapter.results, layout.drawn)
        chapter.cards = layout.cards(chapter.results, chapter.number)
        for card in chapter.cards:
            card.title = "" if card.title == chapter.title else card.title
            if role := _role(card.result, chapter):
                card.title = role.render(layout.language)
    return shown


def _role(result: Result, chapter: Chapter) -> Text | None:
    """For a U that is only a step towards the construction's own."""
    name = result.entry.name
    if name == "U_layers" and chapter.tapers:
        return Text("At its thinnest")
    is_interrupted = any(each.entry.name == "U_slab_interrupted" for each in chapter.results)
    if name == "U_slab" and is_interrupted and is_blank(result.argument("edge")):
        return Text("Without edge insulation")
    return None


def _describe(chapter: Chapter, language: str) -> None:
    first = chapter.results[0]
    try:
        table: Table = first.entry.parameters[0].read(first.argument("layers"))
        flow = FLOW.read(first.argument("flow"), "flow")
        element = resolve(table, flow, BOUNDARY.read(first.argument("boundary"), "boundary"))
    except DRTError:
        return
    chapter.element, chapter.drawing = element, section.draw(element)
    chapter.conditions = Text(
        "Heat flow: {flow}. Other side: {boundary}.",
        flow=Word(FLOW, element.flow),
        boundary=Word(BOUNDARY, element.boundary),
    )
    chapter.theta_si, *thetas = section.temperatures(element)
    given = {row.number: row for row in table}
    for layer, theta in zip_longest(section.all_layers(element), thetas):
        row = given[layer.number]
        conductivity = row["lambda"] or _default_lambda(layer, row)
        details = _details(row, layer, language)
        chapter.rows.append(LayerRow(layer, section.colour(layer), conductivity, theta, details))


def _default_lambda(layer: Layer, row: Row) -> float | None:
    """The λ of annex A, before Eq. 14: not for a given R, nor for table B.1."""
    if not layer.material or not layer.conductivity or "R" in row:
        return None
    return None if library.materials()[layer.material].table == "B.1" else layer.conductivity


def _details(row: Row, layer: Layer, language: str) -> list[Markup]:
    values = {name: row[name] for name in LAYERS.columns if name in row and name not in _IN_COLUMNS}
    if layer.fraction:  # which may be the default for joints
        values["fraction"] = layer.fraction
    details = []
    for name, value in values.items():
        column = LAYERS.columns[name]
        unit = "" if isinstance(value, str) else column.kind.unit
        kind = VENTILATION if name == "A_v" else column.kind
        text = f"{inputs.shown(kind, value, language)} {unit}".strip()
        if name == "fraction" and isinstance(value, float):
            text = f"{number(round(100 * value, 1), None, language)} %"
        label = column.label(language)
        label = label if terms.is_symbol(label) else label.replace("_", " ")
        details.append(Markup("{} = {}").format(symbols(label), text))
    return details
