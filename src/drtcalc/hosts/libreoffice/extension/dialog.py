"""Windows: a text to read, a question, and the choice of a file or folder."""

from __future__ import annotations

from typing import Any

import uno
import unohelper

from .session import TEXTS, create

MARGIN, LINE, BUTTON = 6, 14, 56  # in LibreOffice's dialog units
OK, CANCEL = 1, 2  # com.sun.star.awt.PushButtonType
_YES_NO, _NO_IS_DEFAULT, _YES = 3, 0x50000, 2  # com.sun.star.awt.MessageBoxButtons, ...Results
_OPEN, _SAVE = 0, 10  # com.sun.star.ui.dialogs.TemplateDescription


class Dialog:
    def __init__(self, title: str, width: int, height: int) -> None:
        self._model = model = create("com.sun.star.awt.UnoControlDialogModel")
        model.Title, model.Width, model.Height = title, width, height
        model.PositionX = model.PositionY = 5 * MARGIN
        self._window = create("com.sun.star.awt.UnoControlDialog")
        self._window.setModel(model)

    def add(self, kind: str, box: tuple[int, int, int, int], **properties: Any) -> Any:
        control = self._model.createInstance(f"com.sun.star.awt.UnoControl{kind}Model")
        control.PositionX, control.PositionY, control.Width, control.Height = box
        for name, value in properties.items():
            setattr(control, name, value)
        name = f"{kind}{len(self._model.ElementNames)}"
        self._model.insertByName(name, control)
        return self._window.getControl(name)

    def add_button(self, from_right: int, label: str, kind: int, default: bool = False) -> None:
        left = self._model.Width - from_right * (MARGIN + BUTTON)
        box = (left, self._model.Height - MARGIN - LINE, BUTTON, LINE)
        self.add("Button", box, Label=label, PushButtonType=kind, DefaultButton=default)

    def run(self, document: Any) -> bool:
        """Show it until the user closes it; True if that was with its OK button."""
        self._window.createPeer(create("com.sun.star.awt.Toolkit"), _window_of(document))
        return bool(self._window.execute())

    def close(self) -> None:
        self._window.dispose()


def show(document: Any, title: str, text: str) -> None:
    """A text that can be scrolled and copied."""
    lines = sum(1 + len(line) // 90 for line in text.splitlines())
    width, height = 380, min(220, 50 + 9 * lines)
    dialog = Dialog(title, width, height)
    dialog.add_button(1, TEXTS["close"], OK, default=True)
    box = (MARGIN, MARGIN, width - 2 * MARGIN, height - 3 * MARGIN - LINE)
    dialog.add("Edit", box, MultiLine=True, ReadOnly=True, AutoVScroll=True, Text=text)
    try:
        dialog.run(document)
    finally:
        dialog.close()


def agrees(document: Any, question: str) -> bool:
    kind = uno.Enum("com.sun.star.awt.MessageBoxType", "QUERYBOX")
    box = create("com.sun.star.awt.Toolkit").createMessageBox(
        _window_of(document), kind, _YES_NO | _NO_IS_DEFAULT, "drtcalc", question
    )
    return bool(box.execute() == _YES)


def choose_source(kind: str, title: str) -> str:
    """The path of a folder or a drawing; empty if the user cancels."""
    if kind == "folder":
        picker = create("com.sun.star.ui.dialogs.FolderPicker")
        picker.setTitle(title)
        return str(unohelper.fileUrlToSystemPath(picker.getDirectory())) if picker.execute() else ""
    return _chosen(_picker(_OPEN, title, "*.dxf;*.toml"))


def choose_target(document: Any, name: str, suffix: str) -> str:
    """The dialog itself asks before a file is replaced."""
    picker = _picker(_SAVE, name, f"*{suffix}")
    if document.URL.startswith("file:"):
        picker.setDisplayDirectory(document.URL.rpartition("/")[0])
    picker.setDefaultName(name + suffix)
    return _chosen(picker)


def _picker(mode: int, title: str, pattern: str) -> Any:
    picker = create("com.sun.star.ui.dialogs.FilePicker", mode)
    picker.setTitle(title)
    picker.appendFilter(pattern, pattern)
    return picker


def _chosen(picker: Any) -> str:
    if not picker.execute():
        return ""
    return str(unohelper.fileUrlToSystemPath(picker.getSelectedFiles()[0]))


def _window_of(document: Any) -> Any:
    return document.CurrentController.Frame.ContainerWindow
