"""The building as a whole: heat transfer, nodes, the K-level and the requirements."""

from drtcalc.building import (
    basic_rules,
    element_check,
    envelope_check,
    heat_transfer,
    junctions,
    k_level,
    k_limits,
    limits,
    node_values,
    unheated,
)
