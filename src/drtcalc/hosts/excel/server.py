"""The process that Excel starts: `python -E -P -m drtcalc.hosts.excel.server CLSID [restarts]`."""

import importlib
import os
import sys

from drtcalc.hosts.excel import faults

_UNUSED_BY_XLWINGS = ("pandas", "matplotlib", "numpy", "PIL")


def main(clsid: str) -> None:
    # Excel's working folder may be a workbook's: leave it before any library is loaded.
    os.chdir(sys.prefix)
    # Half of the wait at Excel's first call would go to libraries that xlwings loads if it can.
    sys.modules.update(dict.fromkeys(_UNUSED_BY_XLWINGS))  # type: ignore[arg-type]
    import xlwings

    for name in _UNUSED_BY_XLWINGS:
        del sys.modules[name]
    # A broken installation fails here, as a failed start. Later it would pass for a refusal.
    importlib.import_module("drtcalc.udfs")
    xlwings.serve(clsid)


if __name__ == "__main__":
    status = 1
    try:
        main(sys.argv[1])
        status = 0
    except Exception as error:
        faults.record_start_failure(f"{type(error).__name__}: {error}")  # there is no console
    finally:
        # On a normal exit xlwings ends every Excel that has no window, other programs' too.
        os._exit(status)
