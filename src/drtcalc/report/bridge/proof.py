"""The cases of ISO 10211, solved for the report with the method that its models use."""

from functools import cache
from typing import NamedTuple

from drtcalc.bridges.validation import iso_10211
from drtcalc.bridges.validation.iso_10211 import Comparison
from drtcalc.messages import recording


class Case(NamedTuple):
    number: int
    dimension: int
    on_triangles: bool
    compared: int  # of the published values
    theta: Comparison  # the furthest from its published value
    flow: Comparison | None
    passed: bool


@cache
def case(number: int, on_triangles: bool = False) -> Case:
    with recording():
        outcome = iso_10211.run(number, as_polygons=on_triangles)
    found = outcome.comparisons
    worst = sorted(found, key=lambda each: (each.passed, -abs(each.deviation) / each.tolerance))
    return Case(
        number,
        outcome.solution.model.dimension,
        on_triangles,
        len(found),
        next(each for each in worst if each.unit == "°C"),
        next((each for each in worst if each.unit != "°C"), None),
        all(each.passed for each in found),
    )


def cases(has_polygons: bool) -> list[Case]:
    """Triangles serve 2-D models only."""
    found = [case(number) for number in iso_10211.CASES]
    return found + [
        case(each.number, True) for each in found if has_polygons and each.dimension == 2
    ]
