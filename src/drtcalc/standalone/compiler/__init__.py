"""Turns the source of a Python function into formulas, or stops at what it does not model.

`terms` are formulas, and `values` the Python values that hold them. `tracing` follows all paths at
once, guided by `facts`; `statements`, `expressions` and `objects` add Python's syntax to it, and
`library` its functions. `words` writes messages, and `layout` gives the terms their cells.
"""
