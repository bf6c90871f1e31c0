"""Default U-values of frames (annex D), and their correction for roof windows (§9.2.2)."""

from typing import Annotated, Any

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, Kind, Number
from drtcalc.messages import DRTError, Text, note, note_default, note_reading
from drtcalc.opaque.surfaces import table_1
from drtcalc.vocabulary import suggestions
from drtcalc.windows.quantities import U_UNIT, FrameU

U_F0_WITHOUT_BREAK = 5.9  # §D.2.3
_U_F_WITHOUT_BREAK = 9.0  # the same frame where its areas are unknown
_LEAST_RATIO_I = 0.5  # table D.2, note 2
_STEEP = 60  # degrees; from here on table 1 counts the heat flow as horizontal

SPECIES = Keyword.from_table("D.4")
PLASTIC = Keyword(
    "PVC | PVC | PVC | uPVC | PVC-U",
    "PUR | PUR | PUR | PU | polyurethane | polyuréthane | polyurethaan",
    "unknown | inconnu | onbekend | niet gekend",
)


class WoodType(Kind):
    """A type of table D.1, or a species of table D.4."""

    TYPES = Keyword(
        "1 | 1 | 1 | type 1 | unknown | inconnu | onbekend",
        "2 | 2 | 2 | type 2",
        "3 | 3 | 3 | type 3",
    )

    def convert(self, cell: Any, name: str, unit: str) -> int:
        if number := self.TYPES.find(cell):
            return int(number)
        if (species := SPECIES.find(cell)) is None:
            spellings = [form for forms in SPECIES.spellings.values() for form in forms]
            near = suggestions(str(cell), spellings)[:3]
            raise DRTError(
                "{name} = {value!r} is not in table D.4.{near} Give type 1, 2 or 3, or for a "
                'species that is not listed "hardwood" or "softwood".',
                name=name,
                value=cell,
                near=Text(" Closest: {names}.", names=near) if near else "",
            )
        if species == "softwood":
            note_reading("Softwood that table D.4 does not list is type 3.")
        found = int(tables.load("D.4").row(species)["type"])
        return step("§D.1", Text("type of wood"), Text("table {name}", name="D.4"), found, "")

    def describe(self, language: str = "en") -> str:
        return Text("1, 2, 3 or a species of table D.4").render(language)


Wood = Annotated[int, WoodType()]
Ratio = Annotated[
    float | None, Number("", 0.1, 1, hint=Text("Divide the projected by the developed area."))
]


@function("windows")
def wood_type(species: Wood) -> int:
    """Type of a species of wood, from 1 (λ = 0.18) to 3 (λ = 0.13).

    Clause: DRT §D.1, table D.4

    Args:
        species: Name of the wood.

    >>> wood_type("Sipo")
    2
    """
    return species


@function("windows", unit=U_UNIT)
def Uf_wood(d_f_mm: Annotated[float, Number("mm", 20, 400)] = 50, wood: Wood = 1) -> float:
    """Default U-value of a vertical wooden frame.

    A thickness between two rows takes the thinner one. The defaults are those of the DRT for an
    unknown thickness and an unknown wood.

    Clause: DRT §D.1, table D.1, table D.4

    Args:
        d_f_mm: Mean thickness of frame and sash, from inside to outside.
        wood: Type or species of the wood.

    >>> Uf_wood(55, "oak")
    2.36
    >>> Uf_wood(70, 3)
    1.78
    """
    if (d_f_mm, wood) == (50, 1):
        note_default("50 mm and type 1 are the defaults for an unknown wooden frame (table D.1).")
    U_f: float = _row_at_or_under("D.1", "d_f", "d_f_mm", d_f_mm)[f"type_{wood}"]
    return step("§D.1", "U_f", Text("table {name}", name="D.1"), U_f, U_UNIT)


@function("windows", unit=U_UNIT)
def Uf_metal(
    break_mm: Annotated[float, Number("mm", 0, 150)], ratio_i: Ratio = None, ratio_e: Ratio = None
) -> float:
    """Default U-value of a vertical metal frame, with or without a thermal break.

    Table D.2 holds for breaks with 0.2 < λ ≤ 0.3 that take up at most 20 % of the frame's width,
    or with 0.1 < λ ≤ 0.2 and at most 30 %. For a break of unknown depth, give 10. Without the
    ratios you get the printed U_f, which stands for 0.60 and 0.82.

    Clause: DRT §D.2, Eq. 54-55, table D.2

    Args:
        break_mm: Smallest distance between the metal parts; 0 without a thermal break.
        ratio_i: Projected over developed area of the inside.
        ratio_e: Projected over developed area of the outside.

    >>> Uf_metal(20)
    3.28
    >>> Uf_metal(0)
    9.0
    """
    if (ratio_i is None) != (ratio_e is None):
        given, name = ("ratio_e", "ratio_i") if ratio_i is None else ("ratio_i", "ratio_e")
        raise DRTError("{given} is given, so {name} is required.", given=given, name=name)
    row = _row_at_or_under("D.2", "d", "break_mm", break_mm) if break_mm else None
    if ratio_i is None or ratio_e is None:
        note_default("Without the frame's areas, the ratios count as 0.60 inside and 0.82 outside.")
        if row is None:
            return step("§D.2.3", "U_f", Text("default value"), _U_F_WITHOUT_BREAK, U_UNIT)
        return step("§D.2.2", "U_f", Text("table {name}", name="D.2"), float(row["U_f"]), U_UNIT)
    if not at_most(_LEAST_RATIO_I, ratio_i):
        raise DRTError(
            "ratio_i = {value} is under 0.50, where annex D ends: calculate the frame by "
            "ISO 10077-2.",
            value=ratio_i,
        )
    R_si, R_se = table_1("horizontal")
    R_f = 0.0
    if row is not None:
        U_f0 = row["U_f0"]
        R_f = step("Eq. 54", "R_f", "1/{U_f0} − 0.17", 1 / U_f0 - R_si - R_se, "m²·K/W", U_f0=U_f0)
    U_f = 1 / (R_si * ratio_i + R_f + R_se * ratio_e)
    formula = "1 / ({R_si} × {ratio_i} + {R_f} + {R_se} × {ratio_e})"
    numbers = {"R_si": R_si, "ratio_i": ratio_i, "R_f": R_f, "R_se": R_se, "ratio_e": ratio_e}
    step("Eq. 55", "U_f", formula, U_f, U_UNIT, **numbers)
    if row is None and U_f < U_F0_WITHOUT_BREAK:
        note_reading("Without a thermal break U_f is at least 5.9 W/(m²·K) (§D.2.3).")
        return U_F0_WITHOUT_BREAK
    return U_f


@function("windows", unit=U_UNIT)
def Uf_plastic(
    material: Annotated[str, PLASTIC],
    chambers: Annotated[int | None, Number("", 1, 12, whole=True)] = None,
) -> float:
    """Default U-value of a vertical PVC or PUR frame.

    PVC may be reinforced or not; count only chambers in series with walls at least 5 mm apart.
    PUR has a metal core under at least 5 mm of PUR. An unknown plastic counts as PUR.

    Clause: DRT §D.3, table D.3

    Args:
        material: Plastic of the frame.
        chambers: Number of chambers of a PVC frame; 2 if unknown.

    >>> Uf_plastic("PVC", 5)
    1.6
    """
    table = tables.load("D.3")
    if material == "unknown":
        note_default("An unknown plastic counts as PUR (table D.3, note 1).")
    key = f"PVC {_tabulated_chambers(chambers)}" if material == "PVC" else "PUR"
    U_f: float = table.row(key)["U_f"]
    return step("§D.3", "U_f", Text("table {name}", name="D.3"), U_f, U_UNIT)


@function("windows", unit=U_UNIT)
def Uf_roof(U_f: FrameU, slope: Annotated[float, Number("°", 0, 90)] = 0) -> float:
    """U-value of a roof window's frame, from its value in annex D.

    Apply it to values of annex D only, not to a measured or calculated U_f. From a slope of 60°
    on, the frame counts as vertical.

    Clause: DRT §9.2.2, Eq. 25

    Args:
        U_f: U-value of the vertical frame, from annex D.
        slope: Slope of the roof.

    >>> round(Uf_roof(2), 3)  # 1 / (0.5 − 0.03)
    2.128
    """
    if U_f < min(row["type_3"] for row in tables.load("D.1").rows):
        note("U_f = {U_f} is lower than any value of annex D, for which Eq. 25 is meant.", U_f=U_f)
    if slope >= _STEEP:
        note_reading("From a slope of 60° on, the frame counts as vertical (table 1).")
        return U_f
    return step("Eq. 25", "U_f,r", "1 / (1/{U_f} − 0.03)", 1 / (1 / U_f - 0.03), U_UNIT, U_f=U_f)


def _tabulated_chambers(chambers: int | None) -> int:
    if chambers is None:
        note_default("An unknown number of chambers counts as 2 (table D.3, note 1).")
        return 2
    if chambers < 2:
        raise DRTError("Table D.3 starts at 2 chambers: calculate the frame by ISO 10077-2.")
    if chambers > 5:
        note_reading("Table D.3 ends at 5 chambers; a frame with more takes that value.")
    return min(chambers, 5)


def _row_at_or_under(table: str, column: str, name: str, size: float) -> dict[str, Any]:
    """The tables of annex D go in steps: the next smaller size holds, never an interpolation."""
    rows = tables.load(table).rows
    fitting = [row for row in rows if at_most(row[column], size)]
    if not fitting:
        raise DRTError(
            "{name} = {value} mm is under the {least} mm at which table {table} starts. Is it in "
            "millimetres? If so, calculate the frame by ISO 10077-2.",
            name=name,
            value=size,
            least=rows[0][column],
            table=table,
        )
    row = fitting[-1]
    if not at_most(size, row[column]):
        note_reading(
            "{name} = {value} mm takes the row for {row} mm of table {table}.",
            name=name,
            value=size,
            row=row[column],
            table=table,
        )
    return row
