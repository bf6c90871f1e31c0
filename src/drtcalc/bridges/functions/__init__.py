"""The catalogue functions. They load the solver, and with it numpy, only when called."""

from drtcalc.bridges.functions import (
    details,
    drawings,
    equivalents,
    fields,
    foundations,
    frames,
    nodes,
    openings,
)
