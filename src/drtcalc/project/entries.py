"""What the user entered in a project, whatever the workbook's format and language.

Numbers are in SI units, so thicknesses in metres. A word from a list is its English key. A blank
cell is None, or "" for a name. Nothing is checked here: a half-filled row is held as it is.
"""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from drtcalc.recalc import Cell, Value


@dataclass(frozen=True)
class Typed:
    """What a cell holds in place of a number or a word of its list. It is written back as it is."""

    value: Value


@dataclass(frozen=True)
class Listed:
    """A default material by its English name, or the air layer."""

    key: str


AIR = Listed("air layer")

Amount = float | Typed | None
Word = str | Typed | None
AmountOrWord = float | str | Typed | None


class Source(NamedTuple):
    """The cell of an input. The field holds its value, also if the user typed a `formula`."""

    cell: Cell
    formula: str = ""
    per_unit: int = 1  # 1000 for a cell in millimetres


@dataclass(frozen=True)
class Origin:
    """Where a record stands in its workbook."""

    sheet: str
    rows: range
    sources: Mapping[str, Source]  # by field


@dataclass(frozen=True, kw_only=True)
class Record:
    origin: Origin | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, kw_only=True)
class General(Record):
    name: str = ""
    address: str = ""
    author: str = ""
    region: Word = None
    date: datetime.date | Typed | None = None  # of the permit application
    use: Word = None
    works: Word = None
    volume: Amount = None
    option: Word = None  # for the nodes
    K_max: Amount = None


@dataclass(frozen=True, kw_only=True)
class Material(Record):
    name: str = ""
    lambda_: Amount = None
    R: Amount = None
    source: str = ""


@dataclass(frozen=True, kw_only=True)
class Layer(Record):
    """The columns of a layer table, and from `d_max` on those of a tapered layer (§7.4).

    A row with `d_max` but no material is a further part of the tapered layer.
    """

    material: str | Listed = ""
    d: Amount = None
    lambda_: Amount = None
    R: Amount = None
    density: Amount = None
    exposure: Word = None
    A_v: AmountOrWord = None
    fraction: Amount = None
    material_2: str | Listed = ""
    lambda_2: Amount = None
    density_2: Amount = None
    group: str = ""
    fasteners: Word = None
    correction: Word = None
    neglect: Word = None
    structural: Word = None
    checked: Word = None  # yes answers a doubt
    R_2: Amount = None
    emissivity_1: Amount = None
    emissivity_2: Amount = None
    width: Amount = None
    n_f: Amount = None
    A_f: Amount = None
    lambda_f: Amount = None
    d_1: Amount = None
    mu: Amount = None
    sd: Amount = None
    d_max: Amount = None
    shape: Word = None  # a rectangle if blank
    d_mid: Amount = None  # of a triangle with three thicknesses
    d_min: Amount = None  # where it is not the layer's d
    part_area: Amount = None


@dataclass(frozen=True, kw_only=True)
class Construction(Record):
    name: str = ""
    kind: Word = None
    faces: Word = None
    state: Word = None
    U: Amount = None  # in place of layers
    layers: tuple[Layer, ...] = ()  # from inside to outside


@dataclass(frozen=True, kw_only=True)
class Ground(Record):
    """A floor or wall against the ground, a cellar or a crawl space; the sizes are annex F's."""

    name: str = ""
    situation: Word = None
    state: Word = None
    A: Amount = None
    P: Amount = None
    w: Amount = None
    z: Amount = None
    h: Amount = None
    edge: Word = None
    D: Amount = None
    d_n: Amount = None
    lambda_ins: Amount = None
    edge_2: Word = None
    D_2: Amount = None
    d_n_2: Amount = None
    lambda_ins_2: Amount = None
    missing: Amount = None  # share of the perimeter without edge insulation
    interruptions: Amount = None
    checked: Word = None  # yes answers a doubt
    R_w: Amount = None
    R_f: Amount = None
    V: Amount = None
    vents: Amount = None
    layers: tuple[Layer, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Window(Record):
    """A type of window or door."""

    name: str = ""
    opening: Word = None
    state: Word = None
    method: Word = None
    width: Amount = None
    height: Amount = None
    declared: Amount = None
    frame: Amount = None  # its width
    mullions: Amount = None
    transoms: Amount = None
    bar: Amount = None  # the width of a mullion or transom
    U_g: AmountOrWord = None
    U_f: AmountOrWord = None  # "PVC 5", "PUR", "wood 2 70", "metal 0", "metal 12"
    psi_g: AmountOrWord = None
    A_g: Amount = None
    A_f: Amount = None
    l_g: Amount = None
    A_p: Amount = None
    U_p: Amount = None
    l_p: Amount = None
    psi_p: Amount = None
    A_r: Amount = None
    U_r: Amount = None
    A_m: Amount = None
    U_m: Amount = None
    l_mg: Amount = None
    psi_mg: Amount = None
    l_mf: Amount = None
    psi_mf: Amount = None
    outer: str = ""  # the name of the window that stands in front of this one
    gap: Amount = None
    checked: Word = None
    shutter: Amount = None  # its class
    R_sh: Amount = None
    inside: Word = None  # whether the shutter is worked from inside


@dataclass(frozen=True, kw_only=True)
class Space(Record):
    name: str = ""
    type: Word = None
    V: Amount = None
    airtightness: Word = None


@dataclass(frozen=True, kw_only=True)
class SpaceWall(Record):
    """An element between an unheated space and the outdoors."""

    name: str = ""
    space: str = ""
    item: str = ""  # the name of a construction or window
    known: Amount = None  # U, in place of an item
    area: Amount = None


@dataclass(frozen=True, kw_only=True)
class Element(Record):
    """A row of the envelope."""

    name: str = ""
    item: str = ""
    length: Amount = None
    height: Amount = None
    area: Amount = None
    count: Amount = None
    host: str = ""  # the element that it is an opening in
    space: str = ""
    state: Word = None  # where it is not that of its construction or window


@dataclass(frozen=True, kw_only=True)
class Node(Record):
    name: str = ""
    kind: Word = None
    l: Amount = None
    psi: Amount = None
    link: Word = None
    chi: AmountOrWord = None
    z: Amount = None
    count: Amount = None
    shared: Amount = None
    space: str = ""
    detail: Word = None  # calculated from the constructions named in `wall` and `other`
    wall: str = ""
    other: str = ""
    size: Amount = None
    options: str = ""


@dataclass(frozen=True, kw_only=True)
class Limit(Record):
    """A limit of the user's own."""

    kind: Word = None
    U_max: Amount = None
    R_min: Amount = None
    U_g_max: Amount = None
    source: str = ""


@dataclass(frozen=True, kw_only=True)
class Entries(Record):
    """Empty rows are left out."""

    general: General = General()
    materials: tuple[Material, ...] = ()
    constructions: tuple[Construction, ...] = ()
    ground: tuple[Ground, ...] = ()
    windows: tuple[Window, ...] = ()
    spaces: tuple[Space, ...] = ()
    space_walls: tuple[SpaceWall, ...] = ()
    envelope: tuple[Element, ...] = ()
    nodes: tuple[Node, ...] = ()
    limits: tuple[Limit, ...] = ()

    def items(self) -> list[Construction | Ground | Window]:
        """What the envelope can pick by name."""
        return [*self.constructions, *self.ground, *self.windows]

    def layers(self) -> list[Layer]:
        lists = [each.layers for each in self.constructions] + [each.layers for each in self.ground]
        return [layer for layers in lists for layer in layers]
