"""Windows, doors, glazing and curtain walls: DRT §8 to §11, annexes D and E."""

from drtcalc.windows import (
    curtain_walls,
    divided,
    doors,
    double_windows,
    edges,
    frame_tables,
    geometry,
    glazing,
    heat_flow,
    parts,
    sections,
    shutters,
    simplified,
    single_windows,
    translucent,
)
