"""A project as plain typed data: what the user entered, and what came out.

project = read(calculate("house.xlsx"))     # None for any other workbook
project.entries.constructions[0].layers[1].d
project.results.K
"""

from drtcalc.project.reading import NEWEST, Project, read

__all__ = ["NEWEST", "Project", "read"]
