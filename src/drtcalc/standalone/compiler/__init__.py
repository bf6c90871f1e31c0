"""Turns the source of a Python function into formulas, or stops at what it does not model."""
