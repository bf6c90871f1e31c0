"""What all templates share: the house style, cells, tables, drop-down lists and the stamp.

book = Book("windows", language, version=1, title=Text("Windows"))
page = book.page(Text("Schedule"), widths=[30, 12, 60])
page.input("B4", 1.2, digits=2, name="width")
page.result("B5", "=Ag_size(width,1.4,0.1)", digits=2)
data = book.finish()
"""

from drtcalc.templates.kit.binder import Binder
from drtcalc.templates.kit.book import Book
from drtcalc.templates.kit.formulas import Call, quote
from drtcalc.templates.kit.grid import Field, Grid
from drtcalc.templates.kit.page import Page, heading

__all__ = ["Binder", "Book", "Call", "Field", "Grid", "Page", "heading", "quote"]
