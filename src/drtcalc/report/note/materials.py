"""The default materials of a project under their names in the note's language."""

from typing import Any

from drtcalc.project import Project
from drtcalc.project.entries import Listed
from drtcalc.project.inputs import material_labels


def names(project: Project, language: str) -> dict[str, str]:
    """By the name in the workbook. Our functions take a material's name in any language."""
    if language == project.stamp.language:
        return {}
    workbook, entries = project.calculation.workbook, project.entries
    labels = material_labels(language)
    found = {}
    for layer in entries.layers():
        for field, material in (("material", layer.material), ("material_2", layer.material_2)):
            if isinstance(material, Listed) and material.key in labels and layer.origin:
                cell = layer.origin.sources[field].cell
                found[str(workbook[cell.sheet].values[cell[1:]])] = labels[material.key]
    return found


def renamed(arguments: list[Any], names: dict[str, str]) -> list[Any]:
    """In each table of layers among the arguments of a call."""

    def table(rows: list[list[Any]]) -> list[list[Any]]:
        columns = {at for at, title in enumerate(rows[0]) if title in ("material", "material_2")}
        return [
            [names.get(cell, cell) if at in columns else cell for at, cell in enumerate(row)]
            for row in rows
        ]

    return [table(each) if names and isinstance(each, list) else each for each in arguments]
