"""Which template a workbook came from, in which language and format.

The stamp is a few defined names, as those outlive saving by Excel and by LibreOffice.
"""

from typing import NamedTuple

from drtcalc.files import FileError
from drtcalc.messages import LANGUAGES, Text
from drtcalc.recalc import Workbook
from drtcalc.recalc.marks import stamped

NAMES = ("drtcalc_template", "drtcalc_language", "drtcalc_format")


class Stamp(NamedTuple):
    template: str
    language: str
    version: int
    standalone: bool = False  # it holds ordinary formulas only
    written_by: str = ""  # the version of drtcalc, where the workbook says so


def stamped_language(workbook: Workbook) -> str | None:
    """That of any template."""
    language = stamped(workbook, NAMES[1])
    return language if language in LANGUAGES else None


def read_stamp(workbook: Workbook, template: str, newest: int) -> Stamp | None:
    """The stamp, if the workbook is this template. A format after `newest` is refused."""
    name, language, version = (stamped(workbook, each) for each in NAMES)
    if name != template:
        return None
    if not version.isdecimal() or language not in LANGUAGES:
        raise FileError(
            Text(
                "This {template} workbook has lost its names {names}: copy its inputs into a new "
                "one (drtcalc new {template}).",
                template=template,
                names=NAMES[1:],
            )
        )
    if int(version) > newest:
        raise FileError(
            Text(
                "This {template} workbook has format {version}, and this drtcalc reads formats up "
                "to {newest}: upgrade drtcalc.",
                template=template,
                version=version,
                newest=newest,
            )
        )
    standalone = stamped(workbook, "drtcalc_kind") == "standalone"
    return Stamp(name, language, int(version), standalone, stamped(workbook, "drtcalc_version"))
