"""Entering a document's formulas again, without it counting as the user's edit."""

from __future__ import annotations

import contextlib
import re
import zipfile
from collections.abc import Iterator
from typing import Any

_FORMULA_CELLS = 16  # com.sun.star.sheet.CellFlags.FORMULA
_IN_FORMULAS = 0  # rather than in their results
_SIGNS = {
    "xl/externalLinks/_rels/": re.compile(rb'["/\\]drtcalc\.xlam"', re.IGNORECASE),
    "xl/worksheets/": re.compile(rb"_xld?udf[._]"),
}
_TEXT_OR_PREFIXED_CALL = re.compile(
    r"""("[^"]*"|'[^']*')|(?:\[\d+\]!|_xludf\.|_xldudf_[a-z0-9]+_)(\w+)\(""", re.IGNORECASE
)


def enter_again(cell: Any) -> None:
    """Calc has no other way to recalculate one cell alone. Call it inside `unnoticed`."""
    array = _array_of(cell)
    if array is None:
        cell.setTokens(cell.getTokens())
    else:
        array.setArrayTokens(array.getArrayTokens())
    cell.getValue()


def has_prefixed_names(path: str) -> bool:
    """Whether Excel saved this file with a link to our add-in, or with calls that lack one."""
    try:
        with zipfile.ZipFile(path) as archive:
            return any(
                sign.search(archive.read(name))
                for name in archive.namelist()
                for folder, sign in _SIGNS.items()
                if name.startswith(folder)
            )
    except (OSError, zipfile.BadZipFile):
        return False


def with_plain_names(formula: str, names: set[str]) -> str:
    """Excel saves a call as `[1]!Name(` or `_xludf.Name(`, which Calc does not know."""

    def plain(match: re.Match[str]) -> str:
        return f"{match[2]}(" if match[2] and match[2].lower() in names else match[0]

    return _TEXT_OR_PREFIXED_CALL.sub(plain, formula)


def repair(document: Any, names: set[str]) -> None:
    """Give our functions their plain names back, in cells and in named expressions."""
    for scope in (document, *document.Sheets):
        for named in scope.NamedRanges:
            if (content := with_plain_names(named.Content, names)) != named.Content:
                named.setContent(content)
    for sheet in document.Sheets:
        with unnoticed(document, sheet) as allowed:
            for cell in sheet.queryContentCells(_FORMULA_CELLS).Cells if allowed else ():
                written = cell.getFormula()
                if (formula := with_plain_names(written, names)) == written:
                    continue
                if formula.startswith("{"):
                    _array_of(cell).setArrayFormula(formula[1:-1])
                else:
                    cell.setFormula(formula)


def recalculate_if_ours(document: Any, names: set[str]) -> None:
    """Calc shows saved results, be they another version's or the errors of a PC without drtcalc."""
    call = rf"\b({'|'.join(sorted(names))})\("
    scopes = (document, *document.Sheets)
    is_named = any(re.search(call, n.Content, re.I) for scope in scopes for n in scope.NamedRanges)
    if is_named or any(_holds(sheet, call) for sheet in document.Sheets):
        modified = document.isModified()
        document.calculateAll()
        if document.isModified() != modified:
            document.setModified(modified)


def _holds(sheet: Any, pattern: str) -> bool:
    search = sheet.createSearchDescriptor()
    search.SearchString, search.SearchRegularExpression = pattern, True
    search.SearchType = _IN_FORMULAS
    return sheet.findFirst(search) is not None


def _array_of(cell: Any) -> Any:
    """The range of the array formula that the cell is part of, or None."""
    cursor = cell.Spreadsheet.createCursorByRange(cell)
    cursor.collapseToCurrentArray()
    return cursor if cursor.getArrayFormula() else None


@contextlib.contextmanager
def unnoticed(document: Any, sheet: Any) -> Iterator[bool]:
    """Leaves the undo list, the modified flag and the sheet's protection as they were."""
    from com.sun.star.lang import IllegalArgumentException

    modified, protected = document.isModified(), sheet.isProtected()
    document.UndoManager.lock()
    document.addActionLock()  # holds back the cells that depend on an entered one
    try:
        if protected:
            with contextlib.suppress(IllegalArgumentException):  # it has a password
                sheet.unprotect("")
        yield not sheet.isProtected() and not document.isReadonly()
    finally:
        if protected and not sheet.isProtected():
            sheet.protect("")
        document.removeActionLock()
        document.UndoManager.unlock()
        if document.isModified() != modified:
            document.setModified(modified)
