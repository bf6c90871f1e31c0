"""Elements with a tapered layer: §7.4."""

import math
from typing import Annotated

from drtcalc.catalog import function, step
from drtcalc.inputs import Column, FreeText, Keyword, Number, Share, Table, TableOf
from drtcalc.inputs.headers import COUNT_NAMES
from drtcalc.inputs.quantities import AREA, COUNT, RESISTANCE, Resistance
from drtcalc.inputs.totals import MEANS
from drtcalc.messages import DRTError, Text
from drtcalc.opaque.mean_U import area_weighted

SHAPE = Keyword(
    "rectangle | rectangle | rechthoek | rectangular | rectangulaire | rechthoekig",
    "thick apex | pointe épaisse | dikke top | sommet épais | dikke punt",
    "thin apex | pointe mince | dunne top | sommet mince | dunne punt",
    "three thicknesses | trois épaisseurs | drie diktes | drie dikten",
)
FLAT_PART = Number(RESISTANCE.unit, 0.1, RESISTANCE.high)
SLOPE = Share(high=0.05, hint=Text("A slope over 5 % needs a numerical calculation (§7.4.1)."))
PARTS = TableOf(
    Column("name | nom | naam | part | partie | deel", FreeText()),
    Column("A | surface | oppervlakte | area | aire", AREA),
    Column("shape | forme | vorm", SHAPE),
    Column("R_0", FLAT_PART),
    Column("R_1", RESISTANCE),
    Column("R_2", RESISTANCE),
    Column("slope | pente | helling", SLOPE),
    Column(COUNT_NAMES, COUNT),
    results=MEANS,
    sections=True,
)

# Below this R_1/R_0 the printed formulas cancel to 0/0; their series are then exact to 1e-12.
_NEARLY_FLAT = 1e-4


def _rectangle(R_0: float, R_1: float) -> float:
    """Eq. 15."""
    x = R_1 / R_0
    return (1 - x / 2 + x**2 / 3) / R_0 if x < _NEARLY_FLAT else math.log1p(x) / R_1


def _thick_apex(R_0: float, R_1: float) -> float:
    """Eq. 16."""
    x = R_1 / R_0
    if x < _NEARLY_FLAT:
        return (1 - x / 3 + x**2 / 6) / R_0
    return 2 / R_1 * ((1 + R_0 / R_1) * math.log1p(x) - 1)


def _thin_apex(R_0: float, R_1: float) -> float:
    """Eq. 17."""
    x = R_1 / R_0
    if x < _NEARLY_FLAT:
        return (1 - 2 * x / 3 + x**2 / 2) / R_0
    return 2 / R_1 * (1 - R_0 / R_1 * math.log1p(x))


def _three_thicknesses(R_0: float, R_1: float, R_2: float) -> float:
    """Eq. 18, as the two triangles on either side of the line of thickness d_1.

    That sum is the printed formula, but has no 0/0 at R_1 = 0 or R_1 = R_2.
    """
    R_1, R_2 = sorted((R_1, R_2))
    share = R_1 / R_2 if R_2 else 0.0
    return share * _thin_apex(R_0, R_1) + (1 - share) * _thick_apex(R_0 + R_1, R_2 - R_1)


_SHAPES = {
    "rectangle": (_rectangle, "Eq. 15", "1/{R_1} × ln(1 + {R_1}/{R_0})"),
    "thick apex": (
        _thick_apex,
        "Eq. 16",
        "2/{R_1} × ((1 + {R_0}/{R_1}) × ln(1 + {R_1}/{R_0}) − 1)",
    ),
    "thin apex": (_thin_apex, "Eq. 17", "2/{R_1} × (1 − {R_0}/{R_1} × ln(1 + {R_1}/{R_0}))"),
}
_EQUATION_18 = (
    "2 × ({R_0}×{R_1}×ln(1 + {R_2}/{R_0}) − {R_0}×{R_2}×ln(1 + {R_1}/{R_0})"
    " + {R_1}×{R_2}×ln(({R_0} + {R_2})/({R_0} + {R_1}))) / ({R_1}×{R_2}×({R_2} − {R_1}))"
)


@function("opaque", unit="W/(m²·K)")
def U_tapered(
    shape: Annotated[str, SHAPE],
    R_0: Annotated[float, FLAT_PART],
    R_1: Resistance,
    R_2: Resistance | None = None,
    slope: Annotated[float, SLOPE] = 0.0,
) -> float:
    """Mean U-value of one part of a roof with a tapered layer, for slopes up to 5 %.

    The taper starts at 0: put the thickness at the thinnest corner into R_0. With R_1 = 0 this is
    the simplified method of §7.4.4.

    Clause: DRT §7.4, Eq. 15-18

    Args:
        shape: A rectangle, or a triangle that is thickest or thinnest at its apex, or neither.
        R_0: Total resistance at the thinnest point, with R_si and R_se.
        R_1: Resistance of the taper at its thickest; with three thicknesses, at the middle corner.
        R_2: With three thicknesses, the resistance of the taper at the thickest corner.
        slope: Slope of the taper, to check it against the limit of the method.

    >>> round(U_tapered("three thicknesses", 2, 1, 4), 5)  # ln(4/3)
    0.28768
    """
    if shape == "three thicknesses":
        if R_2 is None or R_2 == 0 < R_1:  # LibreOffice hands over an omitted R_2 as 0
            raise DRTError("{name} is required, but is blank.", name="R_2")
        U = _three_thicknesses(R_0, R_1, R_2)
        return step("Eq. 18", "U", _EQUATION_18, U, "W/(m²·K)", R_0=R_0, R_1=R_1, R_2=R_2)
    if R_2:
        raise DRTError('R_2 belongs to the shape "three thicknesses" only.')
    equation, clause, formula = _SHAPES[shape]
    return step(clause, "U", formula, equation(R_0, R_1), "W/(m²·K)", R_0=R_0, R_1=R_1)


@function("opaque", unit="W/(m²·K)")
def U_tapered_parts(parts: Annotated[Table, PARTS]) -> float:
    """Mean U-value of a roof made of several tapered parts.

    Clause: DRT §7.4.1, Eq. 15-18

    Args:
        parts: One row for each part: its area and the arguments of U_tapered.

    >>> roof = [["A", "shape", "R_0", "R_1"], [30, "rectangle", 4, 4], [10, "rectangle", 4, 0]]
    >>> round(U_tapered_parts(roof), 4)  # (30 × ln(2)/4 + 10/4) / 40
    0.1925
    """
    pairs = []
    for row in parts:
        A, shape, R_0, R_1 = map(row.need, ("A", "shape", "R_0", "R_1"))
        try:
            pairs.append((A * row.get("count", 1), U_tapered(shape, R_0, R_1, row["R_2"])))
        except DRTError as error:
            raise error.at(row.place) from None
    return area_weighted(pairs)
