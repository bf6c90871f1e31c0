"""Runs beside LibreOffice, in the Python that has uno, and finds things on its screen.

A box is [left, top, right, bottom] in pixels.
"""

from com.sun.star.accessibility import AccessibleRole as Role
from com.sun.star.lang import Locale


def _find(node, role):
    """The accessible parts of a window that have this role."""
    context = node.getAccessibleContext()
    if context.getAccessibleRole() == role:
        yield context
    elif context.getAccessibleRole() not in (Role.TABLE, Role.TOOL_BAR, Role.LIST):
        for number in range(context.getAccessibleChildCount()):
            if child := context.getAccessibleChild(number):
                yield from _find(child, role)


def _box(context):
    at, size = context.getLocationOnScreen(), context.getSize()
    return [at.X, at.Y, at.X + size.Width, at.Y + size.Height]


def _cell(book, address):
    sheet, _, cell = address.rpartition("!")
    return book.Sheets[sheet or 0].getCellRangeByName(cell)


def _next_shown(lines, number):
    return next(n for n in range(number + 1, lines.Count) if lines[n].IsVisible)


def fill_screen(book, width, height):
    window = book.CurrentController.Frame.ContainerWindow
    window.setPosSize(0, 0, width, height, 15)
    window.toFront()


def park_cursor(book, address):
    """Away from the picture, on the sheet of this cell."""
    sheet = _cell(book, address).Spreadsheet
    book.CurrentController.select(sheet.getCellRangeByName("A900"))


def dress_own_sheet(book, selected):
    sheet, formats = book.Sheets[0], book.NumberFormats
    sheet.Columns[0].Width = 4500
    sheet.getCellRangeByName("A1:C1").CharWeight = 150
    cell = _cell(book, selected)
    cell.NumberFormat = formats.getStandardFormat(16, Locale()) + 2  # two decimals
    book.CurrentController.select(cell)


def text(book, address):
    return _cell(book, address).String


def scroll_to(book, first, last, above, below, before):
    """Bring these cells on the screen, opening the + that hides them. Gives their edges."""
    start, end = _cell(book, first).CellAddress, _cell(book, last).CellAddress
    sheet, view = book.Sheets[start.Sheet], book.CurrentController
    view.setActiveSheet(sheet)
    if not sheet.Rows[start.Row].IsVisible:
        sheet.showDetail(sheet.RangeAddress)
    view.splitAtPosition(0, 0)  # no frozen rows
    view.ShowPageBreaks = False
    top, left = start.Row - above, start.Column - before
    view.setFirstVisibleColumn(0)
    view.setFirstVisibleRow(top)
    return [
        left,
        top,
        _next_shown(sheet.Columns, end.Column),
        _next_shown(sheet.Rows, end.Row + below),
    ]


def cells(book, left, top, right, bottom):
    grid = next(_find(book.CurrentController.ComponentWindow, Role.TABLE))
    corners = (grid.getAccessibleCellAt(*at) for at in ((top, left), (bottom, right)))
    return [n for cell in corners for n in _box(cell.getAccessibleContext())[:2]]


def formula_bar_top(book):
    return _box(book.CurrentController.ComponentWindow.getAccessibleContext())[1]


def menu(book):
    """The box of the title DRT, and that of each entry by its name."""
    window = book.CurrentController.Frame.ContainerWindow.getAccessibleContext()
    bar = next(_find(window.getAccessibleParent(), Role.MENU_BAR))
    title = next(each for each in _find(bar, Role.MENU) if each.getAccessibleName() == "DRT")
    entries = _find(title, Role.MENU_ITEM)
    return _box(title), {each.getAccessibleName(): _box(each) for each in entries}


def dialog(book, close):
    """The boxes of the open dialog and of its button `close`, or None."""
    toolkit = book.CurrentController.Frame.ContainerWindow.Toolkit
    for number in range(toolkit.getTopWindowCount()):
        window = toolkit.getTopWindow(number)
        if window.isVisible() and window.getAccessibleContext().getAccessibleRole() == Role.DIALOG:
            buttons = {b.getAccessibleName(): _box(b) for b in _find(window, Role.PUSH_BUTTON)}
            return _box(window.getAccessibleContext()), buttons[close]
    return None


def settle(book):
    book.CurrentController.Frame.ContainerWindow.Toolkit.processEventsToIdle()
