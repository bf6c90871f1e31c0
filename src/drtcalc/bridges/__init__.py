"""Thermal bridges and frames: steady conduction in 2-D and 3-D, and the Belgian procedure."""

from drtcalc.bridges import functions
