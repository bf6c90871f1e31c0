"""Solve the standard's cases at default settings, and set each result beside the published one."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from importlib import resources

from drtcalc.bridges.model import Model, Polygon, place
from drtcalc.bridges.reading.detail import Detail
from drtcalc.bridges.reading.toml import parse_toml
from drtcalc.bridges.solver import refinement
from drtcalc.bridges.solver.solution import Solution
from drtcalc.messages import Text

CASES = (1, 2, 3, 4)


@dataclass(frozen=True)
class Comparison:
    quantity: Text
    unit: str
    published: float
    found: float
    tolerance: float

    @property
    def deviation(self) -> float:
        return self.found - self.published

    @property
    def passed(self) -> bool:
        return abs(self.deviation) <= self.tolerance


@dataclass(frozen=True)
class Outcome:
    title: Text
    remark: Text | None
    solution: Solution
    comparisons: tuple[Comparison, ...]


def detail(number: int) -> Detail:
    name = f"case_{number}.toml"
    return parse_toml((resources.files(__package__) / name).read_text(encoding="utf-8"), name)


def model(number: int) -> Model:
    return detail(number).model


def _comparisons(case: Detail, solution: Solution) -> Iterator[Comparison]:
    reference, grid = case.reference, solution.fine
    kelvin = reference["kelvin"]
    for point in reference.get("points", ()):
        at = tuple(point["at"])
        # Each point is asked on its own, as bridge_theta asks it.
        theta = refinement.solve(case.model, goal=refinement.Goal(points=(at,))).fine.theta_at(at)
        found = float("nan") if theta is None else theta
        yield Comparison(
            Text("θ at {place}", place=point.get("name") or place(at)),
            "°C",
            point["theta"],
            found,
            kelvin,
        )
    for extreme, label in (("lowest", "θ_min"), ("highest", "θ_max")):
        for each in reference.get(extreme, ()):
            spot = getattr(grid.surfaces[each["environment"]], extreme)
            quantity = Text("{label}, {name}", label=label, name=Text(each["environment"]))
            yield Comparison(quantity, "°C", each["theta"], spot.theta, kelvin)
    for each in reference.get("flows", ()):
        name, flow = each["environment"], each["flow"]
        within = each.get("within") or abs(flow) * each["percent"] / 100
        quantity = Text("Φ, {name}", name=Text(name))
        yield Comparison(quantity, case.model.flow_unit, flow, grid.flows[name], within)


def run(number: int, *, as_polygons: bool = False) -> Outcome:
    """`as_polygons` has a 2-D case solved on triangles."""
    case = detail(number)
    if as_polygons:
        regions = tuple(Polygon(box.fill, box.outline) for box in case.model.regions)
        case = replace(case, model=replace(case.model, regions=regions))
    solution = refinement.solve(case.model)
    remark = Text(case.reference["remark"]) if "remark" in case.reference else None
    return Outcome(Text(case.title), remark, solution, tuple(_comparisons(case, solution)))
