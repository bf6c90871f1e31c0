"""Which template a workbook came from, in which language and format.

The stamp is three defined names, as those outlive saving by Excel and by LibreOffice.
"""

from typing import NamedTuple

from drtcalc.files import FileError
from drtcalc.messages import LANGUAGES
from drtcalc.recalc import Workbook

NAMES = ("drtcalc_template", "drtcalc_language", "drtcalc_format")


class Stamp(NamedTuple):
    template: str
    language: str
    version: int


def read_stamp(workbook: Workbook, template: str, newest: int) -> Stamp | None:
    """The stamp, if the workbook is this template. A format after `newest` is refused."""
    found = [workbook.find_name(name) for name in NAMES]
    name, language, version = (each.formula.strip('=" ') if each else "" for each in found)
    if name != template:
        return None
    if not version.isdecimal() or language not in LANGUAGES:
        raise FileError(
            f"This {template} workbook has lost its names {NAMES[1]} and {NAMES[2]}: "
            f"copy its inputs into a new one (drtcalc new {template})."
        )
    if int(version) > newest:
        raise FileError(
            f"This {template} workbook has format {version}, and this drtcalc reads formats up to "
            f"{newest}: upgrade drtcalc."
        )
    return Stamp(name, language, int(version))
