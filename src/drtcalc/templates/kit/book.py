"""A template while it is being built."""

import io
import re
import zipfile
from collections.abc import Sequence
from datetime import datetime
from typing import Any

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins
from openpyxl.writer.excel import ExcelWriter

from drtcalc.messages import Text
from drtcalc.project import stamp
from drtcalc.recalc import calculate
from drtcalc.templates.kit.binder import Binder
from drtcalc.templates.kit.formulas import quote
from drtcalc.templates.kit.page import Page

_EPOCH = datetime(2020, 1, 1)  # every date in the file, so that its bytes are reproducible


class _Archive(zipfile.ZipFile):
    """openpyxl calls an empty cell a number, and some programs then read it as 0."""

    def write(self, filename: Any, arcname: Any = None, *_: Any, **__: Any) -> None:
        with open(filename, "rb") as sheet:
            self.writestr(arcname, re.sub(rb' t="n"( ?/>|></c>)', b"/>", sheet.read()))


class Book(Binder):
    """Pages, names and lists in one language."""

    def __init__(self, template: str, language: str, *, version: int, title: Text) -> None:
        super().__init__(language)
        about = self.workbook.properties
        about.creator, about.title, about.language = "drtcalc", self.say(title), language
        about.created = about.modified = _EPOCH
        self._footer = f"drtcalc · {template} · v{version}"
        for name, value in zip(
            stamp.NAMES, (quote(template), quote(language), version), strict=True
        ):
            self.name(name, str(value))

    def page(
        self,
        tab: Text | str,
        widths: Sequence[float] = (),
        *,
        title: Text | str | None = None,
        landscape: bool = True,
        one_page: bool = False,
    ) -> Page:
        """A new sheet with its title in A1, that prints one A4 page wide."""
        sheet = self.workbook.create_sheet(self.say(tab))
        sheet.sheet_view.showGridLines = False
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
        sheet.page_setup.orientation = "landscape" if landscape else "portrait"
        sheet.page_setup.fitToHeight = int(one_page)
        sheet.page_margins = PageMargins(0.5, 0.5, 0.55, 0.7, 0.3, 0.35)
        footer = sheet.oddFooter
        footer.left.text, footer.center.text, footer.right.text = self._footer, "&A", "&P / &N"
        footer.left.size = footer.center.size = footer.right.size = 8
        page = Page(self, sheet)
        page.widths(*widths)
        page.put("A1", title or tab, "title")
        sheet.row_dimensions[1].height = 28
        return page

    def write_lists(self) -> Page:
        """The hidden sheet of the drop-down lists. It comes last, and `draft` sees to it."""
        page = self.page(Text("Lists"))
        page.sheet.sheet_state = "hidden"
        for column, (name, items) in enumerate(self.lists.items(), 1):
            page.widths(max(len(str(item)) for item in items) + 2, first=column)
            for row, item in enumerate(items, 2):
                page.put(f"{get_column_letter(column)}{row}", item)
            page.name(name, self.list_cells(name))
        return page

    def draft(self) -> bytes:
        """The file without cached values."""
        if self.lists.keys() - self.workbook.defined_names.keys():
            self.write_lists()
        data = io.BytesIO()
        ExcelWriter(self.workbook, _Archive(data, "w")).save()
        return data.getvalue()

    def finish(self) -> bytes:
        """The file with cached values, so that it reads well before it is calculated."""
        calculation = calculate(self.draft())
        for problem in calculation.problems:
            raise ValueError(f"{problem.cell} cannot be calculated: {problem.reason}")
        return _undated(calculation.with_values())


def _undated(data: bytes) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            member: Any = zipfile.ZipInfo(name, _EPOCH.timetuple()[:6])
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return result.getvalue()
