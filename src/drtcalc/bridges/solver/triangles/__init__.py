"""Steady conduction in 2-D on true polygons, with linear triangles."""

from drtcalc.bridges.solver.triangles.conduction import solve

__all__ = ["solve"]
