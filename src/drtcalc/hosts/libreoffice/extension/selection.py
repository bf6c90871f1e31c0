"""Explaining the selected cell, and entering a function in it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from . import formulas
from .session import TEXTS, recordings, router

_CONTENTS = 1 | 2 | 4 | 16  # com.sun.star.sheet.CellFlags: numbers, dates, texts and formulas


def selected_cell(document: Any) -> Any:
    selection = document.getCurrentSelection()
    is_cells = selection.supportsService("com.sun.star.sheet.SheetCellRange")
    return selection.getCellByPosition(0, 0) if is_cells else None


def explain(document: Any) -> str:
    """Recalculate the selected cell and describe each call that it makes."""
    cell = selected_cell(document)
    if cell is None:
        return TEXTS["no call"]
    calls = _calls_of(document, cell)
    if calls is None:
        return TEXTS["protected"]
    described = [router.describe(name, cells) for name, cells in calls]
    slip = router.suggest(cell.Formula) if cell.getError() else ""
    is_project = document.NamedRanges.hasByName("result_K")
    nothing = TEXTS["in a project" if is_project else "no call"]
    return "\n\n".join(filter(None, [slip, *dict.fromkeys(described)])) or nothing


def insert(document: Any, name: str, arguments: str) -> str:
    """Enter a call, as an array if it gives a table. Gives the reason if that cannot be done."""
    cell = selected_cell(document)
    if cell is None or document.isReadonly():
        return TEXTS["protected"]
    if cell.Spreadsheet.isProtected() and cell.CellProtection.IsLocked:
        return TEXTS["protected"]
    undo = document.UndoManager
    undo.enterUndoContext(name)
    try:
        cell.FormulaLocal = f"={name}({arguments})"
        refusal = _spread(document, cell)
    finally:
        undo.leaveUndoContext()
    if refusal:
        undo.undo()
    return refusal


def _spread(document: Any, cell: Any) -> str:
    calls = _calls_of(document, cell)
    result = router.call(*calls[-1]) if calls else None  # the outermost call comes last
    if not isinstance(result, tuple):
        return ""
    cells = cell.Spreadsheet.createCursorByRange(cell)
    cells.collapseToSize(len(result[0]), len(result))
    if len(list(cells.queryContentCells(_CONTENTS).Cells)) > 1:
        address = cells.AbsoluteName.rpartition(".")[2].replace("$", "")
        return TEXTS["no room"].format(range=address)
    cells.setArrayFormula(cell.Formula)
    return ""


def _calls_of(document: Any, cell: Any) -> list[tuple[str, tuple[Any, ...]]] | None:
    """None where the sheet does not let the formula be entered again."""
    cell.getValue()  # settles the cells that it depends on, whose calls are not asked for
    calls: list[tuple[str, tuple[Any, ...]]] = []
    with formulas.unnoticed(document, cell.Spreadsheet) as allowed:
        if not allowed:
            return None
        recordings.append(calls)
        try:
            if cell.Type.value == "FORMULA":
                formulas.enter_again(cell)
        finally:
            recordings.pop()
    # Entering it again may also recalculate the cells that depend on it.
    named = " ".join([cell.Formula, *_named_formulas(document, cell.Formula)]).lower()
    return [call for call in calls if re.search(rf"\b{call[0].lower()}\(", named)]


def _named_formulas(document: Any, formula: str, depth: int = 5) -> Iterator[str]:
    for word in set(re.findall(r"\w+", formula)) if depth else ():
        for scope in (document, *document.Sheets):
            if scope.NamedRanges.hasByName(word):
                content = scope.NamedRanges.getByName(word).Content
                yield content
                yield from _named_formulas(document, content, depth - 1)
