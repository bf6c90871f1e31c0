"""Ψ, χ and τ of a drawn detail."""

from drtcalc.bridges.details.drawing import Drawn
from drtcalc.bridges.model import FOUNDATION
from drtcalc.building.node_values import check_psi, psi_limit
from drtcalc.building.verdicts import NO_LIMIT
from drtcalc.messages import DRTError, Text, note_default
from drtcalc.moisture.surface import R_I_TAU

ADD_STUDS = Text(
    "Paste detail_regions, detail_fills and detail_flanks as values, and give the layer the lambda "
    "of its insulation. Draw the timbers that the section cuts as regions; for those in its plane, "
    "give the fill lambda_2, fraction and spacing. Take the flank's U from U_numerical (§7.5), "
    "then use psi_bridge."
)


def _allowed(drawn: Drawn) -> Drawn:
    for place in drawn.smeared:
        raise DRTError(
            "Studs and rafters must be drawn, not averaged (§6.1.3.1). {how} Or, for an estimate "
            "only, give the layer one lambda.",
            how=ADD_STUDS,
        ).at(place)
    note_default(
        "The detail is drawn from its layers by fixed rules. Check in detail_regions, or in the "
        "report, that it is the one you build."
    )
    return drawn


def transmittance(drawn: Drawn) -> float:
    """The flanks come from the drawing itself, so they are not compared with it."""
    from drtcalc.bridges import procedure

    model, flanks = _allowed(drawn).model, drawn.flanks
    if model.dimension == 3:
        return procedure.chi(model, flanks, review=False)
    if any(region.part == FOUNDATION for region in model.regions):
        return procedure.psi_foundation(model, flanks, review=False)
    return procedure.psi(model, flanks, drawn.clause, review=False)


def temperature_factor(drawn: Drawn) -> float:
    from drtcalc.bridges import procedure

    return procedure.temperature_factor(_allowed(drawn).model, drawn.examined, R_I_TAU)[0]


def verdict(drawn: Drawn, value: float, language: str) -> str:
    """Ψ is judged as it is, and shown with three decimals unless those hide that it fails."""
    if not drawn.node:
        return NO_LIMIT.render(language)
    shown = round(value, 3)
    return check_psi(shown if shown > psi_limit(drawn.node) else value, drawn.node, language)
