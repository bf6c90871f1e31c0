"""Copies the sheets that the user added, with their looks. Formulas are left to the caller."""

import io
import warnings
from collections.abc import Callable, Collection
from copy import copy
from typing import Any

import openpyxl
from openpyxl.cell import MergedCell

from drtcalc.recalc import Sheet, Workbook
from drtcalc.templates.conversion.formulas import CannotMoveError

_EMPTY = (
    b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">'
    b"<sheetData/></worksheet>"
)
_LOOKS = ("font", "fill", "border", "alignment", "number_format", "protection")
_SETTINGS = ("sheet_state", "sheet_format", "sheet_properties", "views", "auto_filter")
_PRINTING = ("page_margins", "print_options", "HeaderFooter", "row_breaks", "col_breaks")
_LONGEST_TITLE = 31


def load(workbook: Workbook, wanted: Collection[Sheet]) -> dict[str, Any]:
    """Each as an openpyxl sheet, by its name; none if that library cannot read the file."""
    if not wanted:
        return {}
    others = {sheet.part: _EMPTY for sheet in workbook.sheets if sheet not in wanted}
    try:
        with warnings.catch_warnings(action="ignore"):
            data = io.BytesIO(workbook.package.rewritten(others))
            loaded = openpyxl.load_workbook(data, keep_links=False, rich_text=True)
        return {sheet.name: loaded[sheet.name] for sheet in wanted}
    except Exception:  # it has no error of its own for what it does not understand
        return {}


def free_title(title: str, book: Any) -> str:
    taken, found, number = {name.lower() for name in book.sheetnames}, title, 1
    while found.lower() in taken:
        number += 1
        found = f"{title[: _LONGEST_TITLE - len(f' ({number})')]} ({number})"
    return found


def copy_cells(source: Any, target: Any) -> None:
    for (row, column), cell in source._cells.items():
        new = target.cell(row, column)
        _copy_look(cell, new)
        if not isinstance(cell, MergedCell):
            new._value, new.data_type = cell._value, cell.data_type
            new.quotePrefix = cell.quotePrefix
            new._hyperlink = copy(cell.hyperlink)
            new.comment = copy(cell.comment)
    for cells in source.merged_cells.ranges:
        target.merge_cells(cells.coord)
    for letter, old in source.column_dimensions.items():
        new = target.column_dimensions[letter]
        new.min, new.max, new.width, new.hidden = old.min, old.max, old.width, old.hidden
        new.outlineLevel = old.outlineLevel
        _copy_look(old, new)
    for number, old in source.row_dimensions.items():
        new = target.row_dimensions[number]
        new.height, new.hidden, new.outlineLevel = old.height, old.hidden, old.outlineLevel
    for name in (*_SETTINGS, *_PRINTING):
        setattr(target, name, getattr(source, name))
    target.sheet_view.tabSelected = False
    for name in ("orientation", "paperSize", "scale", "fitToWidth", "fitToHeight"):
        setattr(target.page_setup, name, getattr(source.page_setup, name))
    for table in source.tables.values():
        target.add_table(table)


def _copy_look(old: Any, new: Any) -> None:
    for name in _LOOKS if old.has_style else ():
        setattr(new, name, copy(getattr(old, name)))


def copy_rules(source: Any, target: Any, moved: Callable[[str], str]) -> bool:
    """Drop-down lists and conditional formats. False if one of them has to stay behind."""
    is_whole = True
    for validation in source.data_validations.dataValidation:
        try:
            for name in ("formula1", "formula2"):
                if formula := getattr(validation, name):
                    setattr(validation, name, moved(formula))
            target.add_data_validation(validation)
        except CannotMoveError:
            is_whole = False
    for formats in source.conditional_formatting:
        for rule in formats.rules:
            try:
                rule.formula = [moved(formula) for formula in rule.formula]
                target.conditional_formatting.add(str(formats.sqref), rule)
            except CannotMoveError:
                is_whole = False
    return is_whole
