"""The project with ordinary formulas only: the same sheets, with each call compiled."""

from drtcalc import __version__
from drtcalc.messages import Text
from drtcalc.recalc import Calculation
from drtcalc.standalone import unlink
from drtcalc.templates.kit import Book, quote
from drtcalc.templates.project import stored_details
from drtcalc.templates.project.layout.room import Room

# A block costs thousands of formulas here. Rows and blocks can be copied for more.
ROOM = Room(constructions=12, ground=4, windows=40, space_walls=24, envelope=80, nodes=40)


def make_standalone(book: Book, linked: Calculation | None) -> None:
    """`linked` is the same project with our functions, where it has details for the solver."""
    stored_details.write(book, linked)
    unlink(book.workbook, book.language)
    book.name("drtcalc_kind", quote("standalone"))
    book.name("drtcalc_version", quote(__version__))
    about = Text(
        "Standalone copy, written by drtcalc {version}: it calculates with nothing installed. "
        "Doubts that rest on a name that you typed come from drtcalc calc and drtcalc report only. "
        "The + at the far right of a sheet opens its workings.",
        version=__version__,
    )
    ((sheet, cell),) = book.workbook.defined_names["about_kind"].destinations
    place = book.workbook[sheet][cell]
    place.value = book.say(about)
    place.parent.row_dimensions[place.row].height = 28
