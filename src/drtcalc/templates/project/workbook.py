"""Puts the sheets of a project together."""

from collections.abc import Mapping

from drtcalc.messages import LANGUAGES, Labels, Text
from drtcalc.project.entries import Entries
from drtcalc.recalc import calculate
from drtcalc.templates.kit import Book, Page, style
from drtcalc.templates.project.layout.room import Room
from drtcalc.templates.project.menus import Menu
from drtcalc.templates.project.sheets import (
    constructions,
    envelope,
    findings,
    general,
    ground,
    limits,
    materials,
    nodes,
    overview,
    spaces,
    totals,
    warnings,
    windows,
    workings,
)
from drtcalc.templates.project.standalone import ROOM, make_standalone

VERSION = 2
# The names of the sheets belong to the format, so they do not follow the shared translations.
_TABS = {
    names[0]: Labels(dict(zip(LANGUAGES, names, strict=True)))
    for names in (
        ("Summary", "Synthèse", "Overzicht"),
        ("Project", "Projet", "Project"),
        ("Materials", "Matériaux", "Materialen"),
        ("Constructions", "Parois", "Constructies"),
        ("Ground", "Sol", "Grond"),
        ("Windows", "Fenêtres", "Vensters"),
        ("Spaces", "Espaces", "Ruimten"),
        ("Space walls", "Parois EANC", "Wanden AOR"),
        ("Envelope", "Enveloppe", "Schil"),
        ("Nodes", "Nœuds", "Bouwknopen"),
        ("Limits", "Exigences", "Eisen"),
        ("Default materials", "Matériaux par défaut", "Standaardmaterialen"),
        ("Workings", "Calculs", "Berekening"),
    )
}
_TITLES = {
    "Materials": Text("Your own materials"),
    "Ground": Text("Ground, cellars and crawl spaces"),
    "Windows": Text("Windows, doors and shutters"),
    "Spaces": Text("Unheated spaces"),
    "Space walls": Text("Outer walls of unheated spaces"),
    "Nodes": Text("Construction nodes"),
    "Limits": Text("Limits on U and R"),
}


def assemble(
    entries: Entries, language: str, *, standalone: bool = False, room: Room | None = None
) -> Book:
    """The workbook, not yet calculated. It has at least the `room` given, and all that it needs."""
    title = Text("Transmission heat loss and K-level")
    room = (room or (ROOM if standalone else Room())).enlarged_for(entries)
    book = Book("project", language, version=VERSION, title=title)

    def page(tab: str) -> Page:
        return book.page(_TABS[tab], title=_TITLES.get(tab))

    summary = book.page(_TABS["Summary"], overview.WIDTHS, title=title, one_page=True)
    summary.sheet.sheet_properties.tabColor = style.NAVY
    project = book.page(_TABS["Project"], general.WIDTHS)
    general.write(project, entries.general)
    own_limits = limits.rows(entries.limits)
    watched = [
        materials.describe(book).write(page("Materials"), entries.materials, room.materials),
        constructions.describe(book).write(
            page("Constructions"), entries.constructions, room.constructions, room.layers
        ),
        ground.describe(book).write(page("Ground"), entries.ground, room.ground, room.layers),
        windows.describe(book).write(page("Windows"), entries.windows, room.windows),
        spaces.describe(book).write(page("Spaces"), entries.spaces, room.spaces),
        spaces.outer_walls(book).write(page("Space walls"), entries.space_walls, room.space_walls),
        envelope.describe(book).write(page("Envelope"), entries.envelope, room.envelope),
        nodes.describe(book).write(page("Nodes"), entries.nodes, room.nodes),
        limits.describe(book).write(page("Limits"), own_limits, len(own_limits)),
    ]
    materials.defaults(book.page(_TABS["Default materials"], landscape=False))
    hidden = page("Workings")
    findings.write(hidden, project, watched)
    totals.write(hidden, "J")
    warnings.write(hidden, "L", "M", "N")
    workings.write(hidden, room)
    overview.write(summary, hidden, "P")
    if standalone:
        has_details = any(node.detail for node in entries.nodes)
        linked = assemble(entries, language, room=room).draft() if has_details else None
        make_standalone(book, calculate(linked) if linked else None)
    words = {f"project_{field.key}": field.menu for field in general.INPUTS if field.menu}
    _name_for_readers(book, words | {k: menu for each in watched for k, menu in each.words.items()})
    return book


def _name_for_readers(book: Book, words: Mapping[str, Menu]) -> None:
    """The dictionary of each input that has a list, and the cells that are ours on each sheet."""
    lists = book.write_lists()
    for name, menu in words.items():
        book.name(
            f"words_{name}",
            lists.ref(book.list_cells(f"list_{menu.name}", f"list_{menu.name}_keys")),
        )
    for number, sheet in enumerate(book.workbook, 1):
        last = sheet.cell(sheet.max_row, sheet.max_column).coordinate
        Page(book, sheet).name(f"drtcalc_sheet_{number}", f"A1:{last}")
