"""Steady conduction: one grid of boxes or triangles, then finer ones until it settles."""
