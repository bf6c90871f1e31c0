"""Unventilated air layers: table 2, and ISO 6946 annex B for reflective faces and small voids."""

import math
from typing import Annotated

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Emissivity, Flow
from drtcalc.messages import Text, is_recording, note
from drtcalc.opaque.surfaces import H_R0, note_iso_6946

THICKEST = 0.3
MOST_RESISTANCE = 0.25  # m²·K/W: table 2 stays below it
ORDINARY_EMISSIVITY, LOWEST_ORDINARY_EMISSIVITY = 0.9, 0.8
WIDTH = Number("m", above=0, high=20)

AirThickness = Annotated[
    float,
    Number(
        "m",
        above=0,
        high=THICKEST,
        hint=Text("Is it in mm? An air layer over 300 mm is an unheated space (§5.5)."),
    ),
]


def is_small_void(d: float, width: float | None) -> bool:
    return width is not None and not at_most(d / width, 0.1)


@function("opaque", unit="m²·K/W")
def R_air(d: AirThickness, flow: Flow = "horizontal") -> float:
    """Resistance of an unventilated air layer between ordinary surfaces.

    The table goes in steps; nothing is interpolated. The layer must be at least ten times as wide
    as it is thick.

    Clause: DRT §5.4.2.2, table 2

    Args:
        d: Thickness of the air layer.
        flow: Direction of the heat flow.

    >>> R_air(0.03)
    0.18
    """
    return table_2(d, flow)


def table_2(d: float, flow: str) -> float:
    row = next(row for row in tables.load("2").rows[::-1] if at_most(row["from_mm"], 1000 * d))
    if not is_recording():
        return float(row[flow])
    source = Text("table {table}: {name}", table="2", name=f"{row['band']} mm")
    return step("§5.4.2.2", "R_g", source, float(row[flow]), "m²·K/W")


@function("opaque", unit="m²·K/W")
def R_air_low_e(
    d: AirThickness,
    emissivity_1: Emissivity,
    emissivity_2: Emissivity,
    flow: Flow = "horizontal",
    width: Annotated[float, WIDTH] | None = None,
) -> float:
    """Resistance of an unventilated air layer with a reflective face, or of a small void.

    Clause: DRT §5.4.2.1, §5.4.3.1; ISO 6946 annex B

    Args:
        d: Thickness of the air layer.
        emissivity_1: Hemispherical emissivity of one face, aged and dusty; 0.9 if ordinary.
        emissivity_2: Hemispherical emissivity of the other face.
        flow: Direction of the heat flow.
        width: Width of a void that is less than ten times as wide as it is thick.

    >>> round(R_air_low_e(0.025, 0.05, 1), 4)  # 1 / (1.25 + 0.05 × 5.1)
    0.6645
    """
    note_iso_6946()
    convection = {"up": 1.95, "horizontal": 1.25, "down": 0.12 * d**-0.44}[flow]
    h_a = max(convection, 0.025 / d)
    step("ISO 6946 B.2", "h_a", "max({h}; 0.025 / {d})", h_a, "W/(m²·K)", h=convection, d=d)
    view = 1.0
    if width is not None and is_small_void(d, width):
        view = (1 + math.hypot(1, d / width) - d / width) / 2
        step("ISO 6946 B.4", "F", "(1 + √(1 + ({d}/{b})²) − {d}/{b}) / 2", view, "", d=d, b=width)
    elif min(emissivity_1, emissivity_2) >= LOWEST_ORDINARY_EMISSIVITY:
        note("Between ordinary surfaces the DRT prescribes table 2: use R_air.")
    h_r = H_R0 / (1 / emissivity_1 + 1 / emissivity_2 - 2 + 1 / view)
    formula = "{h_r0} / (1/{ε_1} + 1/{ε_2} − 2 + 1/{F})"
    numbers = {"h_r0": H_R0, "ε_1": emissivity_1, "ε_2": emissivity_2, "F": view}
    step("ISO 6946 B.2", "h_r", formula, h_r, "W/(m²·K)", **numbers)
    R_g = 1 / (h_a + h_r)
    return step("ISO 6946 B.2", "R_g", "1 / ({h_a} + {h_r})", R_g, "m²·K/W", h_a=h_a, h_r=h_r)
