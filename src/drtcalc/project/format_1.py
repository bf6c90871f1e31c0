"""Finds the inputs and results in format 1, which names few of its columns.

Its hidden formulas say where the inputs are, also after rows or columns were inserted.
"""

import tomllib
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any

from drtcalc.files import FileError
from drtcalc.materials import library
from drtcalc.messages import Text
from drtcalc.project import layout
from drtcalc.project.entries import AIR
from drtcalc.project.layout import Input, Layout, Slot, Words, locate
from drtcalc.recalc import Area, Sheet, Workbook

_GENERAL = ("name", "address", "author", "region", "date", "use", "volume", "option", "K_max")
_SIZES = ("A", "P", "w", "z", "h", "edge", "D", "d_n", "lambda_ins", "R_w", "R_f", "V", "vents")
_HEADS = {"constructions": ("name", "kind", "faces", "U"), "ground": ("name", "situation", *_SIZES)}
_OF_BLOCKS = {"U": "shown_1", "R": "shown_2", "fault": "fault"}
_ENVELOPE = ("kind", "faces", "net", "U", "b", "loss", "U_tested", "U_max", "verdict")
_SHOWN = {  # NAME_shown_1 and so on
    "windows": ("U_w", "U_K"),
    "spaces": ("H_iu", "H_ue", "b"),
    "space_walls": ("U", "loss"),
    "nodes": ("psi", "psi_lim", "chi", "b", "loss"),
}
_LISTS = {
    "general": {"region": "region", "use": "use", "option": "option"},
    "constructions": {"kind": "opaque", "faces": "faces"},
    "ground": {"situation": "situation", "edge": "edge"},
    "layers": {"material": "materials", "material_2": "materials", "A_v": "ventilation"}
    | {"neglect": "yes_no", **{name: name for name in ("exposure", "fasteners", "correction")}},
    "windows": {"opening": "opening", "method": "method", "inside": "yes_no"}
    | {"U_g": "glazing", "U_f": "frame", "psi_g": "spacer"},
    "spaces": {"type": "space", "airtightness": "airtightness"},
    "nodes": {"kind": "node", "link": "link", "chi": "point"},
    "limits": {"kind": "limited"},
}

# What the first rows of `fault_texts` and of `warning_texts` say, when they say anything.
FAULTS = (
    Text("Project: give the protected volume, as a number."),
    Text("Project: pick the option for the nodes."),
    Text("Project: give your limit on K as a number."),
    Text("The envelope is empty."),
)
WARNINGS = (
    Text(
        "The envelope is too small to enclose this volume: is the volume right, and is no "
        "surface or party wall missing?"
    ),
    Text(
        "The envelope is very large for this volume: is the volume right, and are all lengths "
        "in metres?"
    ),
    Text("The nodes make up over half of H_T: are their lengths in metres?"),
)


@cache
def _released() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "format_1.toml").read_text(encoding="utf-8"))


def find(workbook: Workbook) -> Layout:
    lists = _lists(workbook)

    def words_of(table: str) -> dict[str, Words]:
        return {name: lists[source] for name, source in _LISTS.get(table, {}).items()}

    general = Slot(locate(workbook, "project_name")[0], range(0))
    for name in _GENERAL:
        _, area = locate(workbook, f"project_{name}")
        general.inputs[name] = Input(area.top, area.left, words_of("general").get(name, {}))
    tables = {
        table: list(_rows(workbook, table, words_of(table)))
        for table in _released()["columns"]
        if table != "layers"
    }
    for table in _HEADS:
        tables[table] = list(_blocks(workbook, table, words_of(table), words_of("layers")))
    return Layout(general, tables, dict(_extents(workbook)))


def _lists(workbook: Workbook) -> dict[str, Words]:
    families, sizes = (layout.column(workbook, f"list_frame_{x}") for x in ("family", "size"))
    frames = [
        family if family == "PUR" or not isinstance(size, float) else f"{family} {size:g}"
        for family, size in zip(families, sizes, strict=False)
    ]
    _, *labels = layout.column(workbook, "list_default_materials")
    defaults = [found and found.key for found in (library.lookup(str(each)) for each in labels)]
    keys = _released()["lists"] | {"frame": frames, "default_materials": [AIR.key, *defaults]}
    found = {
        name: layout.words(layout.column(workbook, f"list_{name}"), keys[name]) for name in keys
    }
    return found | {"materials": found["default_materials"]}


def _columns(sheet: Sheet, table: str, header: int, span: range) -> dict[str, int]:
    """By position; by their headers if the user has put other columns among them."""
    known: dict[str, list[str]] = _released()["columns"][table]
    if len(span) == len(known):
        return dict(zip(known, span, strict=True))
    titles = {str(sheet.values.get((header, at))).partition(" [")[0]: at for at in reversed(span)}
    found = {name: titles[t] for name, forms in known.items() for t in forms if t in titles}
    if len(found) < min(len(known), len(span)):
        raise FileError(
            Text(
                "On sheet {name!r}, columns were added or deleted and a header in row {row} was "
                "changed, so it is not clear what they hold. Put the header back.",
                name=sheet.name,
                row=header,
            )
        )
    return found


def _row(sheet: Sheet, row: int, columns: dict[str, int], words: dict[str, Words]) -> Slot:
    inputs = {name: Input(row, at, words.get(name, {})) for name, at in columns.items()}
    return Slot(sheet, range(row, row + 1), inputs)


def _rows(workbook: Workbook, table: str, words: dict[str, Words]) -> Iterator[Slot]:
    sheet, area = locate(workbook, f"{table}_used")
    columns = _columns(sheet, table, area.top, range(1, area.left))
    names = {name: f"shown_{n}" for n, name in enumerate(_SHOWN.get(table, ()), 1)}
    names |= {name: name for name in ("fault", *(_ENVELOPE if table == "envelope" else ()))}
    outputs = {name: locate(workbook, f"{table}_{known}")[1].left for name, known in names.items()}
    for row in layout.table_rows(sheet, area, set(columns.values())):
        slot = _row(sheet, row, columns, words)
        slot.outputs = {name: (row, at) for name, at in outputs.items()}
        yield slot


def _blocks(
    workbook: Workbook, table: str, words: dict[str, Words], layer_words: dict[str, Words]
) -> Iterator[Slot]:
    """A block's `used` is OR(filled, COUNTA(its inputs)), and `filled` counts its layers."""
    sheet, area = locate(workbook, f"{table}_used")
    results = {name: locate(workbook, f"{table}_{n}")[1].left for name, n in _OF_BLOCKS.items()}
    for row in range(area.top, min(area.bottom, sheet.last_row) + 1):
        used, filled = (sheet.formulas.get((row, area.left + n)) for n in (0, 1))
        if not (used and filled and filled.references):
            continue
        cells = [Area.parse(each) for each in used.references[-len(_HEADS[table]) :]]
        if len(used.references) <= len(_HEADS[table]):
            continue
        inputs = {
            name: Input(cell.top, cell.left, words.get(name, {}))
            for name, cell in zip(_HEADS[table], cells, strict=True)
        }
        top, left, bottom, right = Area.parse(filled.references[0])
        columns = _columns(sheet, "layers", top - 1, range(left, right + 1))
        layers = [_row(sheet, at, columns, layer_words) for at in range(top + 1, bottom + 1)]
        outputs = {name: (row, at) for name, at in results.items()}
        yield Slot(sheet, range(row, bottom + 1), inputs, outputs, {"layers": layers})


def _extents(workbook: Workbook) -> Iterator[tuple[str, Area]]:
    for name, rows_after, columns_after in (("result_U_m", 26, 5), ("project_K_max", 9, 1)):
        sheet, area = locate(workbook, name)
        yield sheet.name, Area(1, 1, area.bottom + rows_after, area.right + columns_after)
    last = {"materials": "fault", "envelope": "rank", "limits": "shown_4"}
    for table, name in (last | {t: f"shown_{len(shown)}" for t, shown in _SHOWN.items()}).items():
        sheet, area = locate(workbook, f"{table}_{name}")
        yield sheet.name, Area(1, 1, area.bottom, area.right + 2)  # up to the message
    for table in _HEADS:
        sheet, area = locate(workbook, f"{table}_offer")
        yield sheet.name, Area(1, 1, area.bottom, area.right)
    for name in ("fault_count", "list_region"):
        sheet, _ = locate(workbook, name)
        yield sheet.name, Area(1, 1, sheet.last_row, sheet.last_column)
    for title in _released()["default_materials"]:
        if reference := workbook.find_sheet(title):
            yield reference.name, Area(1, 1, 184, 6)
