"""What an add-in is tied to."""

import sys
import sysconfig
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path

import drtcalc


@dataclass(frozen=True)
class Settings:
    python: str
    dll_folder: str
    drtcalc: str
    xlwings: str
    language: str


def current(language: str) -> Settings:
    """The settings of an add-in for this interpreter."""
    xlwings = metadata.distribution("xlwings")
    dlls = [file for file in xlwings.files or () if file.suffix == ".dll"]
    folder = Path(dlls[0].locate()).resolve().parent if dlls else sysconfig.get_path("data")
    return Settings(sys.executable, str(folder), drtcalc.__version__, xlwings.version, language)
