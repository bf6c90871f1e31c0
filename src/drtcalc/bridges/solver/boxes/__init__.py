"""Finite volumes on a graded rectilinear grid, for models made of boxes."""
