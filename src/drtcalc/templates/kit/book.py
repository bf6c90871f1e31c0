"""A template while it is being built."""

import io
import zipfile
from collections.abc import Iterable, Sequence
from datetime import datetime
from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.page import PageMargins
from openpyxl.writer.excel import ExcelWriter

from drtcalc.inputs import Keyword
from drtcalc.messages import Text
from drtcalc.project import stamp
from drtcalc.recalc import calculate
from drtcalc.templates.kit.formulas import quote
from drtcalc.templates.kit.page import Page

_EPOCH = datetime(2020, 1, 1)  # every date in the file, so that its bytes are reproducible


class Book:
    """Pages, names and lists in one language. `workbook` is the openpyxl workbook."""

    def __init__(self, template: str, language: str, *, version: int, title: Text) -> None:
        self.language, self.workbook = language, Workbook()
        self.workbook.remove(self.workbook.active)
        about = self.workbook.properties
        about.creator, about.title, about.language = "drtcalc", self.say(title), language
        about.created = about.modified = _EPOCH
        self._footer = f"drtcalc · {template} · v{version}"
        self._lists: dict[str, list[object]] = {}
        for name, value in zip(
            stamp.NAMES, (quote(template), quote(language), version), strict=True
        ):
            self.name(name, str(value))

    def say(self, text: Text | str) -> str:
        return text.render(self.language) if isinstance(text, Text) else text

    def quote(self, text: Text | str) -> str:
        """A text in the book's language, as it is written inside a formula."""
        return quote(self.say(text))

    def name(self, name: str, formula: str) -> None:
        """Define a name. It must not be that of a function, nor look like a cell."""
        self.workbook.defined_names[name] = DefinedName(name, attr_text=formula)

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

    def choices(self, name: str, values: Keyword | Iterable[object]) -> str:
        """Keep a drop-down list on a hidden sheet, and return its defined name, `list_NAME`."""
        items = values.labels(self.language) if isinstance(values, Keyword) else values
        self._lists[f"list_{name}"] = [self.say(v) if isinstance(v, Text) else v for v in items]
        return f"list_{name}"

    def _write_lists(self) -> None:
        page = self.page(Text("Lists"))
        page.sheet.sheet_state = "hidden"
        for column, (name, items) in enumerate(self._lists.items(), 1):
            letter = get_column_letter(column)
            page.widths(max(len(str(item)) for item in items) + 2, first=column)
            for row, item in enumerate(items, 2):
                page.put(f"{letter}{row}", item)
            page.name(name, f"{letter}2:{letter}{len(items) + 1}")
        self._lists = {}

    def draft(self) -> bytes:
        """The file without cached values."""
        if self._lists:
            self._write_lists()
        data = io.BytesIO()
        ExcelWriter(self.workbook, zipfile.ZipFile(data, "w")).save()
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
