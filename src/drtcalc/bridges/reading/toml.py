"""Our own model file: the regions, fills and flanks of a sheet, as TOML."""

import re
import tomllib
from pathlib import Path
from typing import Any

from drtcalc.bridges.model import Model
from drtcalc.bridges.reading import frames as frame_sheets
from drtcalc.bridges.reading import sheets
from drtcalc.bridges.reading.detail import BRIDGE, KIND, Detail
from drtcalc.bridges.reading.frames import BUILT_IN, WIDTH
from drtcalc.building.node_values import NodeTypes
from drtcalc.files import FileError, read_text
from drtcalc.inputs import (
    Flag,
    FreeText,
    Keyword,
    Kind,
    Number,
    Row,
    Table,
    TableOf,
    closest,
    normalise,
)
from drtcalc.inputs.quantities import U_VALUE
from drtcalc.messages import DRTError, Text

FORMAT = 1
MAX_BYTES = 5 * 2**20

_VALUES: dict[str, Kind] = {
    "title": FreeText(),
    "project": FreeText(),
    "author": FreeText(),
    "node": NodeTypes(),
    "kind": KIND,
    "unit": Keyword("mm", "cm", "m"),
    "inside": frame_sheets.SIDE,
    "b_f_mm": WIDTH,
    "built_in_mm": BUILT_IN,
    "U_f": U_VALUE,
    "b": Number("m", 1, 500),
    "edge_in_U": Flag(),
}
_FOR_FRAMES, _FOR_BRIDGES = ("inside", "b_f_mm", "built_in_mm", "U_f"), ("b", "edge_in_U")
_KEYS = (*_VALUES, "format", "simplifications", "fills", "regions", "flanks", "reference")
_SCALAR = (str, int, float)


def read_toml(path: str | Path) -> Detail:
    return parse_toml(read_text(path, MAX_BYTES), str(path))


def read_companion(path: str | Path) -> tuple[Detail, bool]:
    """The fills, flanks and settings of a DXF drawing, and whether they state its kind."""
    document = _document(read_text(path, MAX_BYTES), str(path))
    if "regions" in document or "unit" in document:
        raise DRTError("The drawing gives the regions and their unit: leave them out.").at(path)
    return _detail(document, drawn_elsewhere=True), "kind" in document


def parse_toml(text: str, name: str = "The model") -> Detail:
    return _detail(_document(text, name), drawn_elsewhere=False)


def _document(text: str, name: str) -> dict[str, Any]:
    # What a word processor or a web page leaves in place of a space, and DOS at the end.
    text = re.sub("[\u00a0\u202f]", " ", text).rstrip("\x1a")
    try:
        given = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise FileError(
            Text(
                "{path} is not valid TOML: {reason}. Numbers take a decimal point, and texts "
                'straight "quotes".',
                path=name,
                reason=str(error)[:200],
            )
        ) from None
    known = {normalise(key): key for key in _KEYS}
    document = {known.get(normalise(key), key): value for key, value in given.items()}
    version = document.get("format")
    if version == str(FORMAT):
        version = FORMAT
    if type(version) is not int or version < 1:
        raise FileError(
            Text(
                "{path} is not a drtcalc model: its first line must be format = {version}.",
                path=name,
                version=FORMAT,
            )
        )
    if version > FORMAT:
        raise FileError(
            Text(
                "{path} has a newer format than {version}; update drtcalc.",
                path=name,
                version=FORMAT,
            )
        )
    if len(document) < len(given):
        raise FileError(Text("{path} gives one key in two spellings; keep one.", path=name))
    for key in document.keys() - set(_KEYS):
        raise _unknown(key, list(_KEYS))
    return document


def _unknown(key: str, known: list[str]) -> DRTError:
    return DRTError(
        "The key {key!r} is not known here. Closest: {names}.",
        key=key,
        names=closest(key, known, cutoff=0),
    )


def _detail(document: dict[str, Any], drawn_elsewhere: bool) -> Detail:
    values = {
        key: value
        for key, kind in _VALUES.items()
        if key in document and (value := kind.read(_scalar(key, document[key]), key)) is not None
    }
    unit, is_bridge = values.pop("unit", "mm"), values.get("kind", BRIDGE) == BRIDGE
    for key in () if drawn_elsewhere else _FOR_FRAMES if is_bridge else _FOR_BRIDGES:
        if key in values:
            raise DRTError(
                "{key} has no meaning for kind = {kind!r}.",
                key=key,
                kind=values.get("kind", BRIDGE),
            )
    has_cavities = drawn_elsewhere or not is_bridge
    fills = _table(document, "fills", frame_sheets.FILLS if has_cavities else sheets.FILLS)
    if drawn_elsewhere:
        listed = frame_sheets.read_fills(fills)
        model = Model(listed, (), sheets.checked_names(fills, listed))
    else:
        regions = _table(document, "regions", sheets.REGIONS, unit)
        if not regions:
            raise DRTError("The model has no regions.")
        model = (frame_sheets.read_drawing if has_cavities else sheets.read_model)(regions, fills)
    remarks = document.get("simplifications", [])
    remarks = remarks if isinstance(remarks, list) else [remarks]
    reference = document.get("reference", {})
    return Detail(
        model,
        sheets.read_flanks(_table(document, "flanks", sheets.FLANKS)),
        simplifications=tuple(str(_scalar("simplifications", each)) for each in remarks),
        reference=reference if isinstance(reference, dict) else {},
        **values,
    )


def _scalar(key: str, value: Any) -> Any:
    if not isinstance(value, _SCALAR):
        raise DRTError("{name} must be one number or text.", name=key)
    return value


def _table(document: dict[str, Any], name: str, kind: TableOf, unit: str = "") -> Table:
    rows = document.get(name, [])
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise DRTError("Start each of the {name} with a line [[{name}]].", name=name)
    table = Table()
    for number, row in enumerate(rows, 1):
        try:
            table.append(_row(_flattened(row) if unit else row, kind, unit, number))
        except DRTError as error:
            raise error.at(Text("Row {number}", number=number)).at(name) from None
    if len(table) > kind.max_rows:
        raise DRTError(
            "The table has {count} rows; the limit is {limit}.",
            count=len(table),
            limit=kind.max_rows,
        ).at(name)
    return table


def _row(cells: dict[str, Any], kind: TableOf, unit: str, number: int) -> Row:
    row = Row(number)
    for key, cell in cells.items():
        heading = kind.headers.heading(key)
        if heading is None:
            raise _unknown(key, list(kind.columns))
        column = heading.column
        if column.name in row:
            raise DRTError("{name} is given twice.", name=column.name)
        own_unit = heading.unit or (unit if column.kind.unit == "mm" else "")
        if (value := column.kind.read(_scalar(key, cell), column.name, own_unit)) is not None:
            row[column.name] = value
    row.title = row[kind.label] or ""
    return row


def _flattened(region: dict[str, Any]) -> dict[str, Any]:
    """Ranges and lists of points, as the cells of a sheet would hold them."""
    cells: dict[str, Any] = {}
    holes = region.get("holes", [])
    for key, value in region.items():
        if key in ("x", "y", "z"):
            if not isinstance(value, list) or len(value) != 2 or f"{key}1" in region:
                raise DRTError("Write {name} = [from, to], once.", name=key)
            cells[f"{key}1"], cells[f"{key}2"] = value
        elif isinstance(value, list) and key != "holes" and isinstance(holes, list):
            cells[key], holes = " | ".join(map(_ring, [value, *holes])), []
        elif key != "holes":
            cells[key] = value
    if holes != []:
        raise DRTError("Holes need a polygon that is written as a list of points.")
    return cells


def _ring(points: Any) -> str:
    if not isinstance(points, list) or not all(
        isinstance(point, list)
        and len(point) == 2
        and all(type(value) in (int, float) and abs(value) < 1e9 for value in point)
        for point in points
    ):
        raise DRTError("Write points as [[x, y], [x, y], ...], and holes as a list of such lists.")
    return "; ".join(f"{x:.9f} {y:.9f}" for x, y in points)
