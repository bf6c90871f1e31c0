"""The `project` template: a whole building, from its layers to its K-level.

`sheets` describes each sheet, with the pieces of `formulas`; `layout` writes such a description as
a table or as blocks; `workbook` puts them together, and `standalone` compiles their calls.
Three rules shape the formulas.

- A formula refers to its own row or block and to defined names alone, so rows can be sorted.
- A cell that calls Python depends on its own row or block alone, or is one of the few totals.
  Whatever is looked up by name is a plain formula, so an edit causes few calls.
- Every row reports its `fault`, and the totals wait until there is none.
"""


def build(language: str = "en", *, blank: bool = False, standalone: bool = False) -> bytes:
    """A new project, with a small worked example unless it is `blank`."""
    from drtcalc.project.entries import Entries
    from drtcalc.templates.project.examples.bungalow import bungalow
    from drtcalc.templates.project.workbook import assemble

    entries = Entries() if blank else bungalow(language)
    return assemble(entries, language, standalone=standalone).finish()
