"""The `project` template: a whole building, from its layers to its K-level.

Three rules shape its formulas.

- A formula in a table refers to its own row and to defined names alone, so rows can be sorted.
- A cell that calls Python depends on its own row or block alone, or is one of the few totals.
  Whatever is looked up by name is a plain formula, so an edit causes few calls.
- Every row reports its `fault`, and the totals wait until there is none.
"""


def build(language: str = "en") -> bytes:
    """A new project, with a small worked example."""
    from drtcalc.templates.project.example import EXAMPLE
    from drtcalc.templates.project.workbook import assemble

    return assemble(EXAMPLE, language).finish()


__all__ = ["build"]
