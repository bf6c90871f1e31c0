"""The window in which a function is looked for, read about and given its arguments."""

from __future__ import annotations

import json
from typing import Any

import unohelper
from com.sun.star.awt import XItemListener, XTextListener

from . import search
from .dialog import BUTTON, CANCEL, LINE, MARGIN, OK, Dialog
from .session import ROOT, TEXTS

_WIDTH, _HEIGHT, _LIST = 460, 260, 200


class FunctionList(unohelper.Base, XTextListener, XItemListener):  # type: ignore[misc]
    def __init__(self) -> None:
        self._all = json.loads((ROOT / "help.json").read_text(encoding="utf-8"))
        self._shown: list[dict[str, str]] = []
        self._dialog = dialog = Dialog(TEXTS["help"], _WIDTH, _HEIGHT)
        top, foot = 2 * MARGIN + LINE, _HEIGHT - MARGIN - LINE
        right, tall = 2 * MARGIN + _LIST, foot - MARGIN - top
        dialog.add("FixedText", (MARGIN, MARGIN + 3, 44, LINE), Label=TEXTS["search"])
        self._search = dialog.add("Edit", (MARGIN + 46, MARGIN, _LIST - 46, LINE))
        self._list = dialog.add("ListBox", (MARGIN, top, _LIST, tall))
        dialog.add("FixedText", (MARGIN, foot + 3, 110, LINE), Label=TEXTS["arguments"])
        self._arguments = dialog.add(
            "Edit", (118, foot, _WIDTH - 118 - 3 * MARGIN - 2 * BUTTON, LINE)
        )
        dialog.add_button(2, TEXTS["insert"], OK, default=True)
        dialog.add_button(1, TEXTS["close"], CANCEL)
        box = (right, MARGIN, _WIDTH - right - MARGIN, foot - 2 * MARGIN)
        self._help = dialog.add("Edit", box, MultiLine=True, ReadOnly=True, AutoVScroll=True)
        self._search.addTextListener(self)
        self._list.addItemListener(self)
        self._fill("")

    def ask(self, document: Any) -> tuple[str, str] | None:
        """The name and the arguments to insert, if any."""
        try:
            chosen = self._dialog.run(document) and self._chosen()
            return (chosen["name"], self._arguments.Model.Text) if chosen else None
        finally:
            self._dialog.close()

    def textChanged(self, event: Any) -> None:
        self._fill(self._search.getText())

    def itemStateChanged(self, event: Any) -> None:
        chosen = self._chosen()
        self._help.Model.Text = "={signature}\n\n{help}".format(**chosen) if chosen else ""

    def disposing(self, event: Any) -> None:
        """Nothing is held on to."""

    def _fill(self, typed: str) -> None:
        self._shown = search.matching(self._all, typed)
        model = self._list.Model
        model.StringItemList = tuple("{name}   {summary}".format(**each) for each in self._shown)
        model.SelectedItems = (0,) if self._shown else ()
        self.itemStateChanged(None)

    def _chosen(self) -> dict[str, str] | None:
        selected = self._list.Model.SelectedItems
        return self._shown[selected[0]] if selected and self._shown else None
