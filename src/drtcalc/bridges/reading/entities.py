"""The lines and hatches of a DXF drawing, by layer, in millimetres."""

import codecs
import io
import logging
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from ezdxf import path as paths
from ezdxf.document import Drawing
from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.math import Matrix44

from drtcalc.bridges.geometry.arrays import Floats
from drtcalc.files import FileError, read_bytes, read_text
from drtcalc.messages import DRTError, Text, note, note_default
from drtcalc.vocabulary import means

MAX_BYTES = 20 * 2**20
MAX_ENTITIES = 50_000  # once the blocks are expanded
MAX_POINTS = 100_000
MAX_NESTING = 16
FARTHEST = 1e9  # mm from the origin
SAGITTA = 0.02  # mm between a curve and the chords that replace it

UNITS = {"mm": 1.0, "cm": 10.0, "dm": 100.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
_INSUNITS = {1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 14: "dm"}

_CURVES = {"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"}
_PATCHES = {"SOLID", "TRACE"}
_HATCHES = {"HATCH", "MPOLYGON"}
_UNREADABLE = {"REGION", "BODY", "3DSOLID", "3DFACE", "MESH", "MLINE", "ACAD_PROXY_ENTITY"}
_TEXTS = {"TEXT", "MTEXT"}

_CODE_PAGE = re.compile(rb"\$DWGCODEPAGE\s+3\s+([\w-]+)")


@dataclass
class Layer:
    lines: list[Floats] = field(default_factory=list)
    hatches: list[list[Floats]] = field(default_factory=list)  # each with all its rings
    unreadable: set[str] = field(default_factory=set)


class Contents(NamedTuple):
    layers: dict[str, Layer]
    labels: tuple[tuple[str, complex], ...]  # texts that say "inside" or "outside", and where
    has_curves: bool


def read_contents(path: Path, unit: str | None = None) -> Contents:
    """What the visible layers of model space hold. `unit` overrides the drawing's own."""
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(b"AC10"):
        raise FileError(Text("{path} is a DWG drawing; save it as DXF.", path=path))
    logging.getLogger("ezdxf").setLevel(logging.CRITICAL)
    try:
        if data.startswith(b"AutoCAD Binary DXF"):
            document = Drawing.load(binary_tags_loader(data))
        else:
            document = Drawing.read(
                io.StringIO(_trimmed(_decoded(data) or read_text(path, MAX_BYTES)))
            )
        reader = _Reader(document)
        scale = UNITS[unit or _unit_of(document)]
        reader.walk(document.modelspace(), Matrix44.scale(scale), "0", 0)
    except (DRTError, FileError):
        raise
    except Exception as error:  # ezdxf raises all sorts on a damaged file
        detail = " ".join(str(error).split())[:200] or type(error).__name__
        raise FileError(
            Text(
                "{path} is not a sound DXF drawing ({reason}); export it again.",
                path=path,
                reason=detail,
            )
        ) from None
    if reader.skipped:
        note("Layers that are off or frozen were left out: {names}.", names=sorted(reader.skipped))
    return Contents(dict(reader.layers), tuple(reader.labels), reader.has_curves)


def _decoded(data: bytes) -> str | None:
    """The text in the code page that it names, unless it is UTF-8, as all is since 2007."""
    named = _CODE_PAGE.search(data)
    if not named or data.decode("utf-8", "ignore").encode() == data:
        return None
    page = re.sub(r"^(ansi|dos)_?", "cp", named[1].decode().lower())
    try:
        codec = codecs.lookup("mac-roman" if page == "macintosh" else page)
        return re.sub("\r\n?", "\n", data.decode(codec.name))
    except (LookupError, ValueError):
        return None


def _unescaped(name: str) -> str:
    """Letters that the code page lacks are written as \\U+03BB or \\M+5A6CB."""
    return str(decode_mif_to_unicode(decode_dxf_unicode(name)))


def _trimmed(text: str) -> str:
    """ezdxf takes "LINE " for an entity that it does not know, and would skip it."""
    return "".join(line.rstrip() + "\n" for line in text.strip().split("\n"))


def _unit_of(document: Drawing) -> str:
    # A file without a header gets ezdxf's default one, whose unit is not the author's.
    code = document.header.get("$INSUNITS", 0) if document.dxfversion > "AC1009" else 0
    if not code:
        note_default("The drawing states no unit: it was read in millimetres.")
        return "mm"
    if code not in _INSUNITS:
        raise DRTError("The drawing's unit (code {code}) is unusual: give --unit.", code=code)
    if _INSUNITS[code] != "mm":
        note("The drawing says that its unit is {unit}.", unit=_INSUNITS[code])
    return _INSUNITS[code]


class _Reader:
    def __init__(self, document: Drawing) -> None:
        self.layers: dict[str, Layer] = defaultdict(Layer)
        self.hidden = {
            each.dxf.name.casefold()
            for each in document.layers
            if each.is_off() or each.is_frozen()
        }
        self.skipped: set[str] = set()
        self.spelling: dict[str, str] = {}  # DXF ignores the case of names
        self.labels: list[tuple[str, complex]] = []
        self.has_curves = False
        self.entities = self.points = 0

    def walk(self, entities: Iterable[Any], matrix: Matrix44, inherited: str, depth: int) -> None:
        for entity in entities:
            self._count(entities=1)
            kind = entity.dxftype()
            if kind not in _CURVES | _PATCHES | _HATCHES | _UNREADABLE | _TEXTS | {"INSERT"}:
                continue  # dimensions, pictures
            name = inherited if entity.dxf.layer == "0" else entity.dxf.layer
            if entity.dxf.invisible or name.casefold() == "defpoints":
                continue
            if kind in _TEXTS:
                if name.casefold() not in self.hidden:
                    self._label(entity, matrix)
            elif name.casefold() in self.hidden:
                self.skipped.add(_unescaped(name))
            elif kind == "INSERT":
                self._insert(entity, matrix, name, depth)
            else:
                spelt = self.spelling.setdefault(name.casefold(), _unescaped(name))
                self._add(entity, matrix, self.layers[spelt])

    def _label(self, entity: Any, matrix: Matrix44) -> None:
        for side in ("inside", "outside"):
            if means(_unescaped(entity.plain_text()), side):
                at = entity.dxf.insert
                if entity.dxftype() == "TEXT":
                    at = entity.ocs().to_wcs(entity.get_placement()[1])
                x, y, _ = matrix.transform(at)
                self.labels.append((side, complex(x, y)))

    def _insert(self, insert: Any, matrix: Matrix44, layer: str, depth: int) -> None:
        block, name = insert.block(), insert.dxf.name
        if block is None or block.block_record.is_xref:
            raise DRTError(
                "The block {name!r} lies outside this file, and other files are never opened. "
                "Bind it, or switch its layer off.",
                name=name,
            )
        if depth >= MAX_NESTING:
            raise DRTError("The block {name!r} is nested too deeply, or holds itself.", name=name)
        self._count(entities=insert.mcount)
        for each in insert.multi_insert() if insert.mcount > 1 else [insert]:
            self.walk(block, each.matrix44() @ matrix, layer, depth + 1)

    def _add(self, entity: Any, matrix: Matrix44, layer: Layer) -> None:
        kind = entity.dxftype()
        is_mesh = kind == "POLYLINE" and not (entity.is_2d_polyline or entity.is_3d_polyline)
        if kind in _UNREADABLE or is_mesh:
            layer.unreadable.add(kind)
        elif kind in _HATCHES:
            layer.hatches.append(list(self._flat(paths.from_hatch(entity), matrix)))
        elif kind in _PATCHES:
            layer.hatches.append(list(self._flat([paths.make_path(entity)], matrix)))
        else:
            if kind in ("LWPOLYLINE", "POLYLINE") and entity.has_width:
                note("The width of polylines is ignored: their axis is the outline.")
            layer.lines += self._flat([paths.make_path(entity)], matrix)

    def _flat(self, curves: Iterable[paths.Path], matrix: Matrix44) -> Iterator[Floats]:
        for curve in (part for each in curves for part in each.transform(matrix).sub_paths()):
            control = np.array([vertex.xyz for vertex in curve.control_vertices()])
            if not (np.abs(control) < FARTHEST).all():
                raise DRTError("The drawing has a coordinate that is out of range.")
            if len(control) < 2 or (size := float(np.ptp(control[:, :2], axis=0).max())) < 1e-6:
                continue
            sagitta = max(min(SAGITTA, size / 1000), size * 2e-6)
            points = np.array([vertex.xyz[:2] for vertex in curve.flattening(sagitta, segments=2)])
            self._count(points=len(points))
            self.has_curves |= curve.has_curves
            yield points.round(6)

    def _count(self, entities: int = 0, points: int = 0) -> None:
        self.entities += entities
        self.points += points
        if self.entities > MAX_ENTITIES or self.points > MAX_POINTS:
            raise DRTError(
                "The drawing has more than {entities} entities or {points} points. Export the "
                "section alone.",
                entities=MAX_ENTITIES,
                points=MAX_POINTS,
            )
