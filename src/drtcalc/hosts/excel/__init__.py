"""Excel on Windows: an add-in whose functions reach Python through xlwings."""

from drtcalc.hosts.excel.addin import build
from drtcalc.hosts.excel.automation import run_workbook
from drtcalc.hosts.excel.diagnosis import diagnose, why_it_failed
from drtcalc.hosts.excel.installation import install, uninstall

__all__ = ["build", "diagnose", "install", "run_workbook", "uninstall", "why_it_failed"]
