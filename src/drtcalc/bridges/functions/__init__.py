"""The catalogue functions. They load the solver, and with it numpy, only when called."""

from drtcalc.bridges.functions import (
    drawings,
    equivalents,
    fields,
    foundations,
    frames,
    nodes,
    openings,
    points,
    project,
    roofs,
    walls,
)
