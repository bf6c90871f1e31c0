"""The chapter that lists the envelope, to which the calls that read the same table refer."""

import math
from dataclasses import dataclass

from drtcalc.building import elements
from drtcalc.building.verdicts import split_suffix
from drtcalc.inputs import Table
from drtcalc.messages import DRTError
from drtcalc.report.note.results import Result
from drtcalc.report.note.wording import written
from drtcalc.report.summary import Element


@dataclass(eq=False)
class Envelope:
    number: str
    listed: list[Element]
    language: str

    @property
    def has_verdicts(self) -> bool:
        return any(element.verdict for element in self.listed)

    def rows_of(self, result: Result) -> list[elements.Element]:
        """The elements that a call reads, if the chapter says all there is to say about them."""
        if "elements" not in result.tables or result.refusal:
            return []
        if result.entry.topic == "requirements" and not self.has_verdicts:
            return []
        try:
            found = elements.read(
                elements.ELEMENTS.read(result.argument("elements"), "") or Table()
            )
        except DRTError:
            return []
        listed = [element for element in self.listed if element.A]
        is_same = len(found) == len(listed) and all(map(_is_same, found, listed))
        return found if is_same else []

    def verdict(self, element: Element) -> tuple[str, bool]:
        """Its text, and whether the requirement is unverified: a footnote says that for all."""
        return split_suffix(written(element.verdict, self.language), self.language)


def _is_same(read: elements.Element, listed: Element) -> bool:
    return (
        math.isclose(read.A, listed.A or 0)
        and math.isclose(read.row["U"] or 0, listed.U or 0)
        and (read.faces == "heated" or math.isclose(read.b, listed.b or 1))
    )
