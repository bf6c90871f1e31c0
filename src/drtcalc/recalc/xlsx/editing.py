"""Add, change and drop the small parts of a workbook's file."""

from collections.abc import Iterable
from itertools import count

from lxml import etree

from drtcalc.recalc.xlsx.package import (
    Element,
    Package,
    namespace,
    relations_part,
    serialised,
    target,
)

_TYPES = "[Content_Types].xml"
_LINKS = "http://schemas.openxmlformats.org/package/2006/relationships"
_CONTENT_TYPES = {
    "worksheet": "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml",
    "drawing": "application/vnd.openxmlformats-officedocument.drawing+xml",
}
# The children of a workbook, in the order that Excel insists on.
_UP_TO_CALC_PR = ("sheets", "functionGroups", "externalReferences", "definedNames", "calcPr")


class Edits:
    """The changes to a file. `parts` holds new bytes, or None for a part that goes."""

    def __init__(self, package: Package) -> None:
        self.package = package
        self.parts: dict[str, bytes | None] = {}
        self._trees: dict[str, Element] = {}

    def xml(self, part: str) -> Element:
        """A part that is about to be changed."""
        if part not in self._trees:
            self._trees[part] = self.package.xml(part)
        return self._trees[part]

    def of_workbook(self, tag: str) -> Element:
        """The workbook's definedNames or calcPr, which is added if it lacks one."""
        root = self.xml(self.package.main)
        if (element := root.find(f"{{*}}{tag}")) is None:
            element = put_after(root, tag, _UP_TO_CALC_PR[: _UP_TO_CALC_PR.index(tag)])
        return element

    def uri(self, path: str) -> str:
        """A namespace such as "drawingml/main", in the file's dialect: transitional or strict."""
        if "purl.oclc.org" in self.xml(self.package.main).tag:
            return f"http://purl.oclc.org/ooxml/{path}"
        return f"http://schemas.openxmlformats.org/{path.replace('/', '/2006/', 1)}"

    def add(self, owner: str, kind: str, root: Element) -> str:
        """Add a worksheet or a drawing to the part `owner`, and give the id of the link."""
        names = (f"xl/{kind}s/drtcalc{number}.xml" for number in count(1))
        part = next(name for name in names if name not in self.package and name not in self._trees)
        self._trees[part] = root
        types = self.xml(_TYPES)
        child(types, "Override", PartName=f"/{part}", ContentType=_CONTENT_TYPES[kind])
        if relations_part(owner) not in self.package:
            empty = etree.Element(f"{{{_LINKS}}}Relationships", nsmap={None: _LINKS})
            self._trees.setdefault(relations_part(owner), empty)
        links = self.xml(relations_part(owner))
        taken = {link.get("Id") for link in links}
        link = next(name for number in count(1) if (name := f"rId{number}") not in taken)
        kind = self.uri(f"officeDocument/relationships/{kind}")
        child(links, "Relationship", Id=link, Type=kind, Target=f"/{part}")
        return link

    def drop(self, kinds: Iterable[str]) -> None:
        """Drop the parts of these kinds that the workbook links to."""
        main = self.package.main
        gone = {link.part for link in self.package.relations(main) if link.kind in kinds}
        if not gone:
            return
        links, types = self.xml(relations_part(main)), self.xml(_TYPES)
        links[:] = [link for link in links if target(main, link) not in gone]
        types[:] = [each for each in types if each.get("PartName", "").lower()[1:] not in gone]
        self.parts |= dict.fromkeys([*gone, *map(relations_part, gone)])

    def data(self) -> bytes:
        trees = {part: serialised(root) for part, root in self._trees.items()}
        return self.package.rewritten(self.parts | trees)


def child(parent: Element, tag: str, /, **attributes: str) -> Element:
    """A new last child, in its parent's namespace."""
    return etree.SubElement(parent, namespace(parent) + tag, attributes)


def put_after(parent: Element, tag: str, earlier: Iterable[str]) -> Element:
    """A new child, behind the last one whose tag is among the `earlier` ones."""
    last = list(parent.iterchildren(*(f"{{*}}{name}" for name in earlier)))[-1]
    last.addnext(element := child(parent, tag))
    return element
