"""Heat flows and temperatures of a model, exactly as it is drawn."""

from typing import TYPE_CHECKING, Annotated, Any

from drtcalc.bridges.model import Model, Point, place
from drtcalc.bridges.reading.sheets import COORDINATE, Fills, Regions, match, read_model
from drtcalc.catalog import function, step
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Words
from drtcalc.messages import DRTError, Text, note

if TYPE_CHECKING:
    from drtcalc.bridges.solver.solution import GridSolution, Solution

Coordinate = Annotated[float, COORDINATE]
InsideResistance = Annotated[float, Number("m²·K/W", 0.05, 2)]


def _environment(model: Model, name: str, known: list[str] | None = None) -> str:
    painted = {region.fill for region in model.regions}
    known = known or [each.name for each in model.environments if each.name in painted]
    if (found := match(name, known)) not in known:
        raise DRTError(
            "environment = {name!r} is not known. Allowed: {allowed}.", name=name, allowed=known
        )
    return found


def _solution(model: Model, *points: Point) -> "Solution":
    from drtcalc.bridges.procedure.slips import doubt_unit
    from drtcalc.bridges.solver import refinement

    solution = refinement.solve(model, goal=refinement.Goal(points=points))
    doubt_unit(model, solution.coarse)
    return solution


def _solved(regions: Regions, fills: Fills, environment: str) -> "tuple[GridSolution, str]":
    from drtcalc.bridges import checks

    model = checks.check(read_model(regions, fills))
    name = _environment(model, environment)
    return _solution(model).fine, name


@function("bridges", unit="W/m (2-D), W (3-D)", solver=True)
def bridge_flow(regions: Regions, fills: Fills, environment: Words) -> float:
    """Heat flow from an environment into the solid: W/m in 2-D, W in 3-D.

    The grid is refined until doubling it changes the flow by 1 % at most.

    Clause: Numerical rules §6.1.5; ISO 10211

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        environment: Name of the environment.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(bridge_flow(regions, fills, "in"), 3)  # 0.5 m × 20 K / (0.13 + 0.83 + 0.04)
    10.0
    """
    from drtcalc.bridges.procedure.conditions import finite

    grid, name = _solved(regions, fills, environment)
    flow = finite(grid).flows[name]
    return step("ISO 10211", "Φ", Text("from {name!r}", name=name), flow, grid.model.flow_unit)


@function("bridges", unit="°C", solver=True)
def bridge_theta(
    regions: Regions,
    fills: Fills,
    x_mm: Coordinate,
    y_mm: Coordinate,
    z_mm: Coordinate | None = None,
) -> float:
    """Temperature at a point in the solid or on its surface.

    Clause: Numerical rules §6.1.5; ISO 10211

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        x_mm: x of the point.
        y_mm: y of the point.
        z_mm: z of the point, in a 3-D model.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(bridge_theta(regions, fills, 74, 250), 3)  # 20 − 20 × (0.13 + 0.37)
    10.0
    """
    from drtcalc.bridges import checks

    model = checks.check(read_model(regions, fills))
    if model.dimension == 3 and z_mm is None:
        raise DRTError("{name} is required, but is blank.", name="z_mm")
    if model.dimension == 2 and z_mm:
        note("The model is 2-D, so z_mm plays no part.")
    point = (x_mm, y_mm, z_mm or 0.0)[: model.dimension]
    grid = _solution(model, point).fine
    if (theta := grid.theta_at(point)) is None:
        raise DRTError("The point {place} is not in the solid.", place=place(point))
    return step("ISO 10211", "θ", Text("at {place}", place=place(point)), theta, "°C")


@function("bridges", unit="°C", solver=True)
def bridge_theta_min(regions: Regions, fills: Fills, environment: Words) -> float:
    """Lowest temperature of the surface that an environment touches.

    The surface resistances are those of the fills. bridge_surfaces gives the place, and
    tau_bridge the check against condensation.

    Clause: Numerical rules §6.1.5; ISO 10211

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        environment: Name of the environment.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(bridge_theta_min(regions, fills, "in"), 3)  # 20 − 20 × 0.13
    17.4
    """
    grid, name = _solved(regions, fills, environment)
    spot = grid.lowest([name])
    where = Text("lowest, at {place}", place=place(spot.at))
    return step("ISO 10211", "θ_s", where, spot.theta, "°C")


@function("bridges", solver=True)
def bridge_surfaces(regions: Regions, fills: Fills) -> list[list[Any]]:
    """For each environment: its flow, its lowest surface temperature and the place of that.

    Clause: Numerical rules §8.2; ISO 10211

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(bridge_surfaces(regions, fills)[2][2], 3)  # 20 × 0.04
    0.8
    """
    from drtcalc.bridges.procedure.conditions import finite

    grid = finite(_solution(read_model(regions, fills)).fine)
    axes = [f"{axis} [mm]" for axis in "xyz"[: grid.model.dimension]]
    rows: list[list[Any]] = [["name", f"flow [{grid.model.flow_unit}]", "theta_min [°C]", *axes]]
    for name, surface in grid.surfaces.items():
        rows.append([name, grid.flows[name], surface.lowest.theta, *surface.lowest.at])
    return rows


@function("bridges", solver=True)
def bridge_grid(regions: Regions, fills: Fills) -> list[list[Any]]:
    """The grid check: what each doubling of the subdivisions changed.

    Clause: Numerical rules §6.1.5

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(bridge_grid(regions, fills)[1][3], 3)  # a plain wall is exact on any grid
    10.0
    """
    from drtcalc.bridges.solver import refinement

    solution = refinement.solve(read_model(regions, fills))
    unit = solution.model.flow_unit
    header = ["nodes_1", "nodes_2", f"flow_1 [{unit}]", f"flow_2 [{unit}]", "change [%]", "Δθ [K]"]
    rows = [
        [
            c.coarse_nodes,
            c.fine_nodes,
            c.coarse_flow,
            c.fine_flow,
            100 * c.flow_change,
            c.theta_change,
        ]
        for c in solution.checks
    ]
    return [header, *rows]


@function("bridges", solver=True)
def tau_bridge(
    regions: Regions,
    fills: Fills,
    environment: Words | None = None,
    R_i: InsideResistance | None = None,
) -> float:
    """Temperature factor at the coldest point of the inside surface; 0.70 is the usual minimum.

    The inside is every environment at the highest temperature. Its Rs is raised to 0.2, and an
    outside Rs of 0.04 becomes 0.043, so the tables made for Ψ serve unchanged.

    Clause: NIT 153 §4.35.1, §6.2

    Args:
        regions: Boxes or polygons in mm; later rows paint over earlier ones.
        fills: The solids and environments that the regions name.
        environment: Look at this inside environment only, to leave a frame out.
        R_i: Inside surface resistance, in place of 0.2; ISO 13788 takes 0.25.

    >>> regions = [["in", -9, 0, 0, 500], ["wall", 0, 166, 0, 500], ["out", 166, 175, 0, 500]]
    >>> fills = [["name", "lambda", "theta", "Rs"], ["wall", 0.2, None, None],
    ...          ["in", None, 20, 0.13], ["out", None, 0, 0.04]]
    >>> round(tau_bridge(regions, fills), 4)  # (0.83 + 0.043) / (0.2 + 0.83 + 0.043)
    0.8136
    """
    from drtcalc.bridges import checks, procedure

    model = checks.check(read_model(regions, fills))
    inside = [each.name for each in model.inside]
    names = [_environment(model, environment, inside)] if environment else inside
    return procedure.temperature_factor(model, names, R_i)[0]
