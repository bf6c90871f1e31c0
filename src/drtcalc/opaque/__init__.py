"""Opaque elements: DRT §5 to §7.

`reading` turns a table into the layers of `layer`. The other modules hold the equations, and know
nothing of tables or names; `layer_functions` joins the two.
"""

from drtcalc.opaque import (
    air,
    corrections,
    layer_functions,
    layer_listing,
    mean_U,
    single_layers,
    surfaces,
    tapered,
)
