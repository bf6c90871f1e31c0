"""Pieces of formulas that the sheets share. Nothing here writes a cell."""
