"""What lasts while LibreOffice runs: the settings, the router, and who is listening to calls."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import uno

from .router import Router

ROOT = Path(__file__).parents[2]
SETTINGS = json.loads((ROOT / "settings.json").read_text(encoding="utf-8"))
TEXTS: dict[str, str] = SETTINGS["texts"]
SPREADSHEET = "com.sun.star.sheet.SpreadsheetDocument"


def create(service: str, *arguments: Any) -> Any:
    context = uno.getComponentContext()
    if not arguments:  # some services refuse an empty list
        return context.ServiceManager.createInstanceWithContext(service, context)
    return context.ServiceManager.createInstanceWithArgumentsAndContext(service, arguments, context)


def _epochs() -> tuple[tuple[int, int, int], ...]:
    """The days from which the open workbooks count their dates: Calc does not say which calls."""
    singleton = "/singletons/com.sun.star.frame.theGlobalEventBroadcaster"
    documents = uno.getComponentContext().getValueByName(singleton)
    days = [each.NullDate for each in documents if each.supportsService(SPREADSHEET)]
    return tuple((day.Year, day.Month, day.Day) for day in days)


router = Router(SETTINGS, ROOT / "library", epochs=_epochs)
recordings: list[list[tuple[str, tuple[Any, ...]]]] = []
