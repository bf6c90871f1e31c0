"""Puts the sheets of a project together."""

from drtcalc.messages import LANGUAGES, Labels, Text
from drtcalc.templates.kit import Book, style
from drtcalc.templates.project import (
    constructions,
    envelope,
    general,
    ground,
    limits,
    materials,
    nodes,
    overview,
    spaces,
    windows,
    workings,
)
from drtcalc.templates.project.contents import Contents

VERSION = 1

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


def assemble(contents: Contents, language: str) -> Book:
    title = Text("Transmission heat loss and K-level")
    book = Book("project", language, version=VERSION, title=title)
    page = book.page
    summary = page(_TABS["Summary"], overview.WIDTHS, title=title, landscape=False, one_page=True)
    summary.sheet.sheet_properties.tabColor = style.NAVY
    general.write(page(_TABS["Project"], (34, 40, 46), landscape=False), contents.project)
    watched = [
        materials.own(
            page(_TABS["Materials"], title=Text("Your own materials")), contents.materials
        ),
        constructions.write(page(_TABS["Constructions"]), contents.constructions),
        ground.write(
            page(_TABS["Ground"], title=Text("Ground, cellars and crawl spaces")), contents.ground
        ),
        windows.write(
            page(_TABS["Windows"], title=Text("Windows, doors and shutters")), contents.windows
        ),
        spaces.write(page(_TABS["Spaces"], title=Text("Unheated spaces")), contents.spaces),
        spaces.outer_walls(
            page(_TABS["Space walls"], title=Text("Outer walls of unheated spaces")),
            contents.space_walls,
        ),
        envelope.write(page(_TABS["Envelope"]), contents.envelope),
        nodes.write(page(_TABS["Nodes"], title=Text("Construction nodes")), contents.nodes),
        limits.write(page(_TABS["Limits"], title=Text("Limits on U and R")), contents.limits),
    ]
    materials.defaults(page(_TABS["Default materials"], landscape=False))
    hidden = page(_TABS["Workings"])
    workings.write(hidden, watched)
    overview.write(summary, hidden)
    return book
