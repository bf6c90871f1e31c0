"""What went wrong between Excel and Python, in the registry key that the add-in's VBA shares."""

from drtcalc.hosts.excel import windows
from drtcalc.messages import Text

_OURS = r"Software\VB and VBA Program Settings\drtcalc"  # where VBA's SaveSetting writes
KEY = rf"{_OURS}\Excel"

STORE = Text(
    "This Office comes from the Microsoft Store, and cannot reach Python. In Windows' Settings, "
    "under Apps, uninstall 'Microsoft Office Desktop Apps'; then install Office from "
    "www.office.com, with the same licence."
)


def last() -> str:
    """The reason for the last #N/A that the add-in gave; empty if there was none."""
    return str(windows.registry(rf"HKEY_CURRENT_USER\{KEY}").get("fault", ""))


def record_start_failure(reason: str) -> None:
    windows.write_own_key(KEY, {"python": reason})


def forget() -> None:
    for key in (KEY, _OURS):
        windows.write_own_key(key, {})
