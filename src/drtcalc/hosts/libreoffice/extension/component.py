"""The UNO component: answers the wrappers, follows LibreOffice's start and end, serves the menu."""

from __future__ import annotations

import json
from typing import Any

import unohelper
from com.sun.star.frame import XTerminateListener
from com.sun.star.task import XJob, XJobExecutor

from . import MODULE, SERVICE, STATUS, formulas, menu
from .session import ROOT, SETTINGS, SPREADSHEET, create, recordings, router


class Calc(unohelper.Base, XJob, XJobExecutor, XTerminateListener):  # type: ignore[misc]
    """LibreOffice makes one of these for each job, menu command and Basic session."""

    def __init__(self, *_: Any) -> None:
        """All that lasts is in `session`."""

    def execute(self, arguments: tuple[Any, ...]) -> Any:
        """A call from a wrapper, or a job: LibreOffice has started, or has opened a document."""
        name, cells = arguments[-1].Name, arguments[-1].Value or ()
        if name == "Environment":
            event = {item.Name: item.Value for item in cells}
            if event["EventName"] == "OnStartApp":
                self._start()
            else:
                _opened(event["Model"])
            return None
        if name in menu.WITHOUT_WINDOWS:
            return menu.WITHOUT_WINDOWS[name](*cells)
        if name == STATUS:
            return json.dumps({"python": router.python, **SETTINGS["build"]})
        for calls in recordings:
            calls.append((name, cells))
        return router.call(name, cells)

    def trigger(self, command: str) -> None:
        """A command of the menu."""
        menu.choose(command, create("com.sun.star.frame.Desktop").getCurrentComponent())

    def queryTermination(self, event: Any) -> None:
        """Never keeps LibreOffice from closing."""

    def notifyTermination(self, event: Any) -> None:
        """Leave nothing behind, also when the extension was removed in the meantime."""
        self._standard_without_wrappers()
        router.link.close()

    def disposing(self, event: Any) -> None:
        """Nothing is held on to."""

    def _start(self) -> None:
        # Calc finds functions in the Standard library only, which no extension can own.
        wrappers = (ROOT / "wrappers.bas").read_text(encoding="utf-8")
        self._standard_without_wrappers().insertByName(MODULE, wrappers)
        create("com.sun.star.frame.Desktop").addTerminateListener(self)

    def _standard_without_wrappers(self) -> Any:
        libraries = create("com.sun.star.script.ApplicationScriptLibraryContainer")
        if not libraries.hasByName("Standard"):
            libraries.createLibrary("Standard")
        libraries.loadLibrary("Standard")
        standard = libraries.getByName("Standard")
        if standard.hasByName(MODULE):
            standard.removeByName(MODULE)
        return standard


def _opened(document: Any) -> None:
    if not document.supportsService(SPREADSHEET):
        return
    names = {name.lower() for name in SETTINGS["functions"]}
    is_local = document.URL.startswith("file:")
    if is_local and formulas.has_prefixed_names(unohelper.fileUrlToSystemPath(document.URL)):
        formulas.repair(document, names)
    formulas.recalculate_if_ours(document, names)


def implementations() -> Any:
    """What LibreOffice's Python loader looks for."""
    helper = unohelper.ImplementationHelper()
    helper.addImplementation(Calc, SERVICE, (SERVICE,))
    return helper
