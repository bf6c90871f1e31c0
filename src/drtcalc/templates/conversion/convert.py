"""Writes a project anew, reads it back, and says what is not as it was."""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from drtcalc.files import FileError
from drtcalc.messages import LANGUAGES, Text
from drtcalc.project import Project, comparison, read
from drtcalc.project.entries import Construction, Entries, Ground, Listed
from drtcalc.project.inputs import material_labels, name_key
from drtcalc.recalc import Cell, calculate
from drtcalc.recalc.xlsx.package import Package
from drtcalc.templates.conversion.belongings import Belongings
from drtcalc.templates.kit import Book
from drtcalc.templates.project.workbook import assemble

_Built = TypeVar("_Built", Construction, Ground)
_UNDATED = "2020-01-01T00:00:00Z"


class Converted(NamedTuple):
    data: bytes
    project: Project
    sheets: list[str]  # the user's own that came along, by their new titles
    formulas: int  # the user's own that came along
    remarks: list[Text]  # what did not come along, or is not as it was


def calculated(book: Book) -> Project:
    project = read(calculate(book.draft()))
    assert project is not None
    return project


def convert(old: Project, language: str, standalone: bool) -> Converted:
    book = assemble(_apart_from_own(old.entries, language), language, standalone=standalone)
    own = Belongings(old, book, standalone)
    new = calculated(book)
    while astray := _astray(old, new, own):
        own.take_back(astray)
        new = calculated(book)
    remarks = own.remarks + [
        Text("{cell} did not arrive as it was: check it in the new workbook.", cell=str(cell))
        for cell in comparison.changed_inputs(old.entries, new.entries)
    ]
    if not (old.results.withheld or new.results.withheld or old.calculation.frozen):
        sentence = Text("{what} was {before}, and is now {after}.")
        changes = comparison.differences(old.entries, old.results, new.results)
        remarks += [each.text(sentence) for each in changes]
    titles = list(own.titles.values())
    return Converted(new.calculation.with_values(), new, titles, len(own.carried), remarks)


def _apart_from_own(entries: Entries, language: str) -> Entries:
    """A default material whose name in this language is that of the user's own takes another's."""
    own = {name_key(each.name) for each in entries.materials}
    labels = [material_labels(each) for each in (language, *LANGUAGES)]

    def named(material: str | Listed) -> str | Listed:
        key = material.key if isinstance(material, Listed) else ""
        if key not in labels[0] or name_key(labels[0][key]) not in own:
            return material
        return next((each[key] for each in labels if name_key(each[key]) not in own), material)

    def rebuilt(built: _Built) -> _Built:
        layers = (
            replace(x, material=named(x.material), material_2=named(x.material_2))
            for x in built.layers
        )
        return replace(built, layers=tuple(layers))

    return replace(
        entries,
        constructions=tuple(map(rebuilt, entries.constructions)),
        ground=tuple(map(rebuilt, entries.ground)),
    )


def _astray(old: Project, new: Project, own: Belongings) -> list[Cell]:
    """The user's formulas that no longer give what they gave. A frozen copy's values are stale."""
    if old.calculation.frozen:
        return []
    inputs = [c for c in comparison.changed_inputs(old.entries, new.entries) if c in own.carried]
    # While an input is wrong, so is whatever reads the results.
    return inputs or list(own.gone_astray(new.calculation.workbook))


def is_as_written(path: Path) -> bool:
    """Whether nobody has saved this workbook since drtcalc wrote it: that sets its date."""
    try:
        about = Package(path).xml("docProps/core.xml")
    except FileError:
        return False
    return (about.findtext("{*}creator"), about.findtext("{*}modified")) == ("drtcalc", _UNDATED)
