"""Recalculate a workbook in a hidden Excel of its own."""

from pathlib import Path
from typing import Any

from drtcalc.files import FileError
from drtcalc.hosts.excel import faults, windows
from drtcalc.hosts.excel.values import error_name
from drtcalc.messages import Text

_AS_THE_USER_SET_IT, _MACROS_OFF = 2, 3  # msoAutomationSecurityByUI, ...ForceDisable


def run_workbook(path: Path) -> dict[str, object] | None:
    """The first sheet's values by address, errors by name. None without Excel."""
    if not windows.has_excel():
        return None
    if not windows.addin_path().exists():
        raise FileError(Text("The Excel add-in is not installed."))
    import pywintypes
    import win32com.client

    faults.forget()  # so that Excel tries again, and whatever it then records is new
    try:
        excel = win32com.client.DispatchEx("Excel.Application")
        try:
            return _recalculate(excel, path)
        finally:
            excel.Quit()
    except pywintypes.com_error as error:
        raise FileError(
            Text("Excel could not calculate {file}: {error}", file=path.name, error=error)
        ) from None


def _recalculate(excel: Any, path: Path) -> dict[str, object]:
    from openpyxl.utils import get_column_letter

    excel.DisplayAlerts = False
    # Under automation Excel would enable macros that the user's own Excel blocks.
    excel.AutomationSecurity = _AS_THE_USER_SET_IT
    # It also skips its start-up folder. The arguments: update no link, read-only.
    excel.Workbooks.Open(str(windows.addin_path()), 0, True)
    excel.AutomationSecurity = _MACROS_OFF
    book = excel.Workbooks.Open(str(path.resolve()), 0, True)
    excel.AutomationSecurity = _AS_THE_USER_SET_IT
    excel.CalculateFull()
    used = book.Worksheets(1).UsedRange
    rows, top, left = used.Value2, used.Row, used.Column
    book.Close(False)
    return {
        f"{get_column_letter(column)}{number}": error_name(value) or value
        for number, row in enumerate(rows if isinstance(rows, tuple) else [[rows]], top)
        for column, value in enumerate(row, left)
        if value is not None
    }
