"""The Belgian rules for transmission heat loss (DRT / TRD) as plain functions.

``drtcalc.U_layers(...)`` in Python is ``=U_layers(...)`` in a cell. The API is what this module
exports, and ``drtcalc.udfs``; every other submodule is internal.
"""

from typing import Any

from drtcalc import catalog as _catalog
from drtcalc.messages import DRTError

__version__ = "0.2.0"

_SUBMODULES = ("cli", "hosts", "report", "templates", "udfs", *_catalog.PACKAGES)


def __getattr__(name: str) -> Any:
    """Load a function's topic when it is first asked for, so that importing stays quick."""
    if name == "__all__":
        return ["DRTError", *(entry.name for entry in _catalog.entries())]
    entry = None if name.startswith("_") or name in _SUBMODULES else _catalog.lookup(name)
    if entry is None or entry.name != name:
        raise AttributeError(f"module 'drtcalc' has no attribute {name!r}")
    from drtcalc.catalog.stubs import signature

    entry.function.__doc__ = entry.help_text()
    vars(entry.function)["__signature__"] = signature(entry)
    globals()[name] = entry.function
    return entry.function


def __dir__() -> list[str]:
    return sorted(["__version__", *__getattr__("__all__")])
