"""What a calculated project says about its building, for the calculation note and for batches."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass, field

from drtcalc.building.keywords import FACES, KIND
from drtcalc.files import FileError
from drtcalc.inputs import Date, Keyword, is_blank
from drtcalc.messages import DRTError, Text, show
from drtcalc.recalc import Area, Calculation, Cell, Grid, Sheet, Value, Workbook
from drtcalc.templates.kit.stamp import read_stamp
from drtcalc.templates.project.rows import offer_column

VERSION = 1
_TOTALS = ("A_T", "H_D", "H_g", "H_U", "H_junctions", "H_T", "compactness", "U_m")
_DAYS_FROM_1900_TO_1904 = 1462


@dataclass(frozen=True)
class Element:
    """A row of the envelope. Texts are in the workbook's language; what is not known is None."""

    name: str
    construction: str
    kind: str
    faces: str
    A: float | None  # m², net, all of its count together
    U: float | None  # W/(m²·K)
    b: float | None
    loss: float | None  # W/K; 0 for a party wall
    U_tested: float | None
    U_max: float | None
    verdict: str


@dataclass(frozen=True)
class Construction:
    """An opaque construction; `layers` (with a header), `flow` and `boundary` suit RT_layers."""

    name: str
    layers: Grid
    flow: str
    boundary: str
    U: float | None  # None if refused; against the ground, the ground function's result
    cell: Cell  # the one that calls U_layers; on the sheet of the ground, R_layers


@dataclass(frozen=True)
class Summary:
    """While `withheld` names rows to mend, K and the totals are None."""

    name: str
    language: str
    region: str = ""
    date: datetime.date | None = None
    node_option: str = ""
    V: float | None = None
    A_T: float | None = None
    H_D: float | None = None
    H_g: float | None = None
    H_U: float | None = None
    H_junctions: float | None = None
    H_T: float | None = None
    compactness: float | None = None
    U_m: float | None = None
    K: int | None = None
    withheld: tuple[str, ...] = ()
    K_verdict: str = ""
    envelope_verdict: str = ""
    elements: tuple[Element, ...] = ()
    constructions: dict[str, Construction] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()  # what is unlikely, but does not withhold K


def read(calculation: Calculation) -> Summary | None:
    """The summary, or None if the workbook is no project. A newer format raises FileError."""
    stamp = read_stamp(calculation.workbook, "project", VERSION)
    if stamp is None:
        return None
    named = _Names(calculation.workbook)
    K = _number(named.one("result_K"))
    withheld = tuple(filter(None, map(_text, named.column("fault_texts"))))
    if K is None and not withheld:
        withheld = (Text("The workbook could not be calculated.").render(stamp.language),)
    totals = {name: None if withheld else _number(named.one(f"result_{name}")) for name in _TOTALS}
    return Summary(
        name=_text(named.one("project_name")),
        language=stamp.language,
        region=_text(named.one("project_region")),
        date=_date(named.one("project_date"), calculation.workbook.date_1904),
        node_option=_text(named.one("option_key")),
        V=_number(named.one("result_V")),
        K=None if K is None or withheld else round(K),
        withheld=withheld,
        K_verdict=_text(named.one("verdict_K")),
        envelope_verdict=_text(named.one("verdict_envelope")),
        elements=tuple(_elements(named, stamp.language)),
        constructions={each.name: each for each in _constructions(calculation, named)},
        warnings=tuple(filter(None, map(_text, named.column("warning_texts")))),
        **totals,
    )


class _Names:
    def __init__(self, workbook: Workbook) -> None:
        self.workbook = workbook

    def locate(self, name: str) -> tuple[Sheet, Area]:
        found = self.workbook.locate(name)
        if found is None:
            raise FileError(
                f"This project has lost the cells named {name}: a sheet or column was deleted. "
                "Copy its inputs into a new one (drtcalc new project)."
            )
        return found

    def column(self, name: str) -> list[Value]:
        sheet, area = self.locate(name)
        return [row[0] for row in sheet.rows(area)]

    def one(self, name: str) -> Value:
        return self.column(name)[0]


def _number(value: Value) -> float | None:
    return value if isinstance(value, float) else None


def _text(value: Value) -> str:
    return show(value) if isinstance(value, str | float) else ""


def _date(value: Value, from_1904: bool) -> datetime.date | None:
    if isinstance(value, float) and from_1904:
        value += _DAYS_FROM_1900_TO_1904
    try:
        date: datetime.date | None = Date().read(value, "date")
    except DRTError:
        return None
    return date


def _elements(named: _Names, language: str) -> Iterator[Element]:
    def label(keyword: Keyword, value: Value) -> str:
        key = keyword.find(value)
        return keyword.label(key, language) if key else ""

    keys = ["copies", "title", "item", "kind", "faces", "verdict"]
    keys += ["net", "U", "b", "loss", "U_tested", "U_max"]
    columns = [named.column(f"envelope_{key}") for key in keys]
    for copies, title, item, kind, faces, verdict, *figures in zip(*columns, strict=True):
        if isinstance(copies, float):
            A, U, b, loss, U_tested, U_max = map(_number, figures)
            words = _text(title), _text(item), label(KIND, kind), label(FACES, faces)
            yield Element(*words, A, U, b, loss, U_tested, U_max, _text(verdict))


def _constructions(calculation: Calculation, named: _Names) -> Iterator[Construction]:
    """Each block whose layers were handed to a function, in the row of its name."""
    calls = {
        call.cell[:2]: call
        for call in reversed(calculation.calls)
        if call.function in ("U_layers", "R_layers")
    }
    for table in ("constructions", "ground"):
        sheet, area = named.locate(f"{table}_title")
        offers = sheet.rows(named.locate(f"{table}_offer")[1])
        for row, (title, offer) in enumerate(
            zip(named.column(f"{table}_title"), offers, strict=True), area.top
        ):
            if call := calls.get((sheet.name, row)):
                layers, flow, boundary = call.arguments
                read_columns = [i for i, header in enumerate(layers[0]) if header]
                kept = [[cells[i] for i in read_columns] for cells in layers]
                kept = [cells for cells in kept if not all(map(is_blank, cells))]
                yield Construction(
                    _text(title), kept, flow, boundary, _number(offer[offer_column("U")]), call.cell
                )
