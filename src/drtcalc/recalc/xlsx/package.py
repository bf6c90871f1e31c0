"""The zip archive of XML parts that an .xlsx or .xlsm file is.

Parts are only ever looked up inside the archive, and XML with a document type is refused, so no
entity, link or path that a workbook names is followed.
"""

import io
import os
import posixpath
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree

from lxml import etree

from drtcalc.files import FileError, read_bytes
from drtcalc.messages import Text
from drtcalc.recalc import limits

Source = str | os.PathLike[str] | bytes
Element = Any  # lxml ships no types

_SAFE = {"resolve_entities": False, "no_network": True, "load_dtd": False}
_CHUNK = 2**14  # bytes
_COMPOUND_FILE = bytes.fromhex("d0cf11e0a1b11ae1")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError)


class Relation(NamedTuple):
    """A link from one part to another; `kind` is the last word of its type, as `worksheet`."""

    id: str
    kind: str
    part: str


class Package:
    """An open workbook file."""

    def __init__(self, source: Source) -> None:
        data = source if isinstance(source, bytes) else read_bytes(Path(source))
        self.name = Text("The workbook") if isinstance(source, bytes) else os.fspath(source)
        if not data.startswith(b"PK"):
            raise self.error(_what_else(data, Path(str(self.name)).name))
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS:
            raise self.damaged(Text("it is cut short")) from None
        self._members = {_key(info.filename): info for info in self._zip.infolist()}
        self._check_members()
        self.main = self._find_main()

    def error(self, what: Text) -> FileError:
        return FileError(Text("{file} {what}", file=self.name, what=what))

    def damaged(self, how: Text) -> FileError:
        return self.error(
            Text("is damaged ({how}): get a new copy, or let Excel repair it.", how=how)
        )

    def too_large(self, limit: int, what: Text) -> FileError:
        return self.error(
            Text(
                "is too large: it holds more than {limit} {what}. Split it.",
                limit=limits.grouped(limit),
                what=what,
            )
        )

    def _check_members(self) -> None:
        members = self._zip.infolist()
        if len(members) > limits.PARTS:
            raise self.too_large(limits.PARTS, Text("parts"))
        if sum(info.file_size for info in members) > limits.UNPACKED_BYTES:
            raise self.too_large(limits.UNPACKED_BYTES // 10**6, Text("MB once unpacked"))
        if any(info.flag_bits & 1 for info in members):
            raise self.error(Text("is an archive with a password: unpack the workbook first."))
        if {info.compress_type for info in members} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
            raise self.error(_save_as(Text("is packed in a way that workbooks are not")))

    def _find_main(self) -> str:
        if "content.xml" in self:
            raise self.error(_save_as(Text("is an OpenDocument file (.ods)")))
        if "xl/workbook.bin" in self:
            raise self.error(_save_as(Text("is a binary workbook (.xlsb)")))
        for relation in self.relations(""):
            if relation.kind == "officeDocument" and self.xml(relation.part).tag.endswith(
                "}workbook"
            ):
                return relation.part
        raise self.error(Text("is not a workbook: give an .xlsx or .xlsm file."))

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._members

    def __iter__(self) -> Iterator[str]:
        return iter(self._members)

    def read(self, part: str) -> bytes:
        if part not in self:
            raise self.damaged(Text("{part!r} is missing", part=part))
        info = self._members[_key(part)]
        try:
            with self._zip.open(info) as member:
                return member.read(info.file_size + 1)  # bounded, whatever the stream holds
        except _ZIP_FAULTS:
            raise self.damaged(Text("{part!r} cannot be unpacked", part=part)) from None

    def _read_xml(self, part: str, most_tags: int) -> bytes:
        data = self.read(part)
        if b"<!DOCTYPE" in (data.replace(b"\0", b"") if b"\0" in data[:4] else data):
            raise self.error(
                Text("declares XML entities in {part!r}, which no workbook needs.", part=part)
            )
        tags = data.count(b"<")
        if tags > limits.CELLS and data.count(b"</c>") > limits.CELLS:
            raise self.too_large(limits.CELLS, Text("cells"))
        if tags > limits.FORMULAS and data.count(b"</f>") > limits.FORMULAS:
            raise self.too_large(limits.FORMULAS, Text("formulas"))
        if tags > most_tags:
            raise self.too_large(most_tags, Text("XML tags in {part!r}", part=part))
        return data

    def xml(self, part: str) -> Element:
        data = self._read_xml(part, limits.TAGS_IN_ANOTHER_PART)
        try:
            return etree.fromstring(data, etree.XMLParser(**_SAFE))
        except etree.XMLSyntaxError:
            raise self.damaged(Text("{part!r} is not valid XML", part=part)) from None

    def stream(self, part: str, repeated: str, *others: str) -> Iterator[Element]:
        """Elements of a large part, by local name. A `repeated` one is dropped after use."""
        data = io.BytesIO(self._read_xml(part, limits.TAGS_IN_A_SHEET))
        tags = [f"{{*}}{name}" for name in (repeated, *others)]
        ending = "}" + repeated
        try:
            for _, element in etree.iterparse(data, tag=tags, remove_comments=True, **_SAFE):
                yield element
                if element.tag.endswith(ending):
                    element.clear()
                    while (done := element.getprevious()) is not None and done.tag == element.tag:
                        element.getparent().remove(done)
        except etree.XMLSyntaxError:
            raise self.damaged(Text("{part!r} is not valid XML", part=part)) from None

    def children(self, part: str, parent: str | None = None) -> Iterator[Element]:
        """The elements in the root of a large part, or in its child `parent`, for reading only.

        Python walks the standard library's elements twice as fast as lxml's, which `stream` gives
        for writing back.
        """
        data = self._read_xml(part, limits.TAGS_IN_A_SHEET)
        builder = ElementTree.TreeBuilder()
        document = builder.start("document", {})  # through which the tree is seen as it grows
        parser = ElementTree.XMLParser(target=builder)
        path = f"*/{{*}}{parent}" if parent else "*"
        holder = None
        try:
            for start in range(0, len(data), _CHUNK):
                parser.feed(data[start : start + _CHUNK])
                if (holder := document.find(path) if holder is None else holder) is not None:
                    yield from holder[:-1]  # the last may be unfinished
                    del holder[:-1]
            parser.close()
        except ElementTree.ParseError:
            raise self.damaged(Text("{part!r} is not valid XML", part=part)) from None
        yield from document.iterfind(f"{path}/*")

    def relations(self, part: str) -> list[Relation]:
        """The parts that `part` links to. Links to anything outside the file are left out."""
        if relations_part(part) not in self:
            return []
        return [
            Relation(link.get("Id"), link.get("Type", "").rpartition("/")[2], target(part, link))
            for link in self.xml(relations_part(part)).iterfind("{*}Relationship")
            if link.get("TargetMode") != "External"
        ]

    def rewritten(self, changes: Mapping[str, bytes | None]) -> bytes:
        """The file with parts replaced, added, or left out for None; the others as they were."""
        changed = {_key(part): data for part, data in changes.items()}
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for key, info in self._members.items():
                data = changed[key] if key in changed else self.read(key)
                if data is not None:
                    archive.writestr(zipfile.ZipInfo(info.filename), data, zipfile.ZIP_DEFLATED)
            for part, data in changes.items():
                if part not in self and data is not None:
                    archive.writestr(zipfile.ZipInfo(part), data, zipfile.ZIP_DEFLATED)
        return output.getvalue()


def relations_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def target(part: str, link: Element) -> str:
    path = posixpath.join("/", posixpath.dirname(part), link.get("Target", "").replace("\\", "/"))
    return _key(posixpath.normpath(path))


def namespace(element: Element) -> str:
    """The `{uri}` of an element's tag: transitional and strict workbooks differ in it."""
    return str(element.tag[: element.tag.find("}") + 1])


def serialised(root: Element) -> bytes:
    return bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True))


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def _what_else(data: bytes, name: str) -> Text:
    if not data:
        return Text("is empty: get a new copy.")
    if name.startswith("~$"):
        return Text("is the lock file of an open workbook: give {name} instead.", name=name[2:])
    if not data.startswith(_COMPOUND_FILE):
        return _save_as(Text("is not an .xlsx or .xlsm workbook, whatever its name"))
    if "EncryptedPackage".encode("utf-16-le") in data:
        return Text("is encrypted: open it with its password and save a copy without one.")
    return _save_as(Text("is an Excel 97-2003 file (.xls)"))


def _save_as(what: Text) -> Text:
    return Text("{what}: open it in Excel or LibreOffice and save it as .xlsx.", what=what)
