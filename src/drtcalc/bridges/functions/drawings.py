"""Any parametric detail as tables to edit further, and its temperature factor."""

from collections.abc import Callable
from typing import Annotated, Any

from drtcalc.bridges.details import facades, foundations, openings, results, roofs
from drtcalc.bridges.details.drawing import Drawn
from drtcalc.bridges.reading import sheets
from drtcalc.catalog import find, function
from drtcalc.inputs import Keyword
from drtcalc.messages import note

# Each takes the arguments of the function of that name, in the same order.
DRAWINGS: dict[str, Callable[..., Drawn]] = {
    "psi_corner": facades.corner,
    "psi_floor_edge": facades.floor_edge,
    "psi_balcony": facades.balcony,
    "psi_parapet": roofs.parapet,
    "psi_eaves": roofs.eaves,
    "psi_ground_floor": foundations.ground_floor,
    "psi_crawl_space": foundations.crawl_space,
    "psi_jamb": openings.jamb,
    "psi_lintel": openings.lintel,
    "psi_sill": openings.sill,
    "chi_bracket": facades.bracket,
}
DetailName = Annotated[str, Keyword(*DRAWINGS)]


def draw(name: str, *args: Any, **kwargs: Any) -> Drawn:
    """The detail that the function `name` would solve for these arguments."""
    entry = find(name)
    cells = zip(entry.parameters, entry.bind(args, kwargs), strict=True)
    return DRAWINGS[name](*(parameter.read(cell) for parameter, cell in cells))


@function("bridges", solver=True)
def tau_detail(name: DetailName, *args: Any, **kwargs: Any) -> float:
    """Temperature factor of a parametric detail; 0.70 is the usual minimum.

    It is solved with R_i = 0.2 m²·K/W. Beside a window it is the wall's, up to the frame.

    Clause: NIT 153 §4.35.1, §6.2

    Args:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> wall = [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]]
    >>> round(tau_detail("psi_corner", wall), 2)
    0.87
    """
    return results.temperature_factor(draw(name, *args, **kwargs))


@function("bridges")
def detail_regions(name: DetailName, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The regions table of a parametric detail, to edit further.

    x = 0 is the inside face of the wall; x grows outwards and y upwards.

    Clause: Numerical rules §6.1

    Args:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> detail_regions("psi_corner", [[0.3, 0.5]])[2][2]  # the outside face of the wall
    300.0
    """
    drawn = draw(name, *args, **kwargs)
    for place in drawn.smeared:
        note(
            "{place} is drawn as an even layer: add its studs (§6.1.3.1). {how}",
            place=place,
            how=results.ADD_STUDS,
        )
    return sheets.regions_table(drawn.model)


@function("bridges")
def detail_fills(name: DetailName, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The fills table of a parametric detail.

    Clause: Numerical rules §6.2

    Args:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> detail_fills("psi_corner", [[0.3, 0.5]])[1][1]
    0.5
    """
    return sheets.fills_table(draw(name, *args, **kwargs).model)


@function("bridges", solver=True)
def detail_flanks(name: DetailName, *args: Any, **kwargs: Any) -> list[list[Any]]:
    """The flanks table of a parametric detail, on external dimensions.

    Clause: Numerical rules §7.1

    Args:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> round(detail_flanks("psi_corner", [[0.3, 0.5]])[1][1], 3)  # 1 / (0.13 + 0.6 + 0.04)
    1.299
    """
    return sheets.flanks_table(draw(name, *args, **kwargs).flanks)
