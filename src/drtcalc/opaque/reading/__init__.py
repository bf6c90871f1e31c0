"""From an untidy table to the layers of an element. All guessing is done here.

`columns` says what a table may hold, and `whole_table` checks it once it is read. `element` puts
its rows in order, with `surface_rows`, and has `row` make a layer of each. `names` tells what a
name gives away, `slips` what cannot be meant, and `omissions` what seems to have been forgotten.
"""

from drtcalc.opaque.reading.columns import CORRECTION, FASTENERS, LAYERS, Layers
from drtcalc.opaque.reading.element import BOUNDARY, Boundary, resolve
from drtcalc.opaque.reading.names import VENTILATION, hints
from drtcalc.opaque.reading.row import is_air

__all__ = [
    "BOUNDARY",
    "CORRECTION",
    "FASTENERS",
    "LAYERS",
    "VENTILATION",
    "Boundary",
    "Layers",
    "hints",
    "is_air",
    "resolve",
]
