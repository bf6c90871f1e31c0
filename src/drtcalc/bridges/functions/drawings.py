"""Any parametric detail by its name: its verdict, its temperature factor, its tables to edit."""

from typing import Annotated, Any

from drtcalc.bridges.details import results
from drtcalc.bridges.functions.kinds import DETAILS, draw
from drtcalc.bridges.reading import sheets
from drtcalc.catalog import function
from drtcalc.inputs import Keyword
from drtcalc.inputs.quantities import Language
from drtcalc.messages import note

DetailName = Annotated[str, Keyword(*DETAILS)]


@function("bridges", solver=True)
def check_detail(name: DetailName, *args: Any, **kwargs: Any) -> str:
    """Whether a parametric detail complies: its Ψ_e against the Ψ_e,lim of its kind of node.

    A χ has no limit. A node that fails here still complies if it meets one of the basic rules.

    Clause: Annex NC

    Args:
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> check_detail("psi_corner", [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]])
    'Complies'
    """
    drawn = draw(name, *args, **kwargs)
    return results.verdict(drawn, results.transmittance(drawn), "en")


@function("bridges", solver=True)
def check_detail_in(language: Language, name: DetailName, *args: Any, **kwargs: Any) -> str:
    """Whether a parametric detail complies, in French, Dutch or English.

    Clause: Annex NC

    Args:
        language: Language of the text.
        name: Name of a detail's function, such as "psi_balcony"; its own arguments follow.

    >>> check_detail_in("fr", "psi_corner", [[0.14, 0.5], [0.1, 0.04], [0.09, 1.1]])
    'Conforme'
    """
    drawn = draw(name, *args, **kwargs)
    return results.verdict(drawn, results.transmittance(drawn), language)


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
