"""The `bridge` template: a detail drawn as tables, and one chosen from a list."""

from drtcalc.messages import Text
from drtcalc.templates.bridge import drawn, model, parametric
from drtcalc.templates.bridge.picture import Picture
from drtcalc.templates.kit import Book

VERSION = 1


def build(language: str) -> bytes:
    book = Book("bridge", language, version=VERSION, title=Text("Thermal bridge"))
    results = book.page(Text("Drawn detail"), (42, 14, 62), landscape=False, one_page=True)
    regions, fills = book.page(Text("Regions")), book.page(Text("Fills and flanks"))
    chosen = book.page(Text("Parametric detail"), landscape=False)
    layers = book.page(Text("Layers"), landscape=False, one_page=True)
    workings, *outlines = (
        book.page(tab) for tab in (Text("Workings"), *(Text("Outlines {n}", n=n) for n in (1, 2)))
    )
    for page in (workings, *outlines):
        page.sheet.sheet_state = "hidden"

    picture = Picture(outlines[0], "regions", "fills")
    drawn.write(results, workings, model.write(regions, fills, picture), picture)
    parametric.write(chosen, layers, workings, outlines[1])
    return book.finish()
