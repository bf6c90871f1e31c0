"""The three basic rules by which a linear node complies without a calculation: annex NC."""

from typing import Annotated

from drtcalc.building.verdicts import COMPLIES, FAILS, Verdict, note_sources
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Number
from drtcalc.inputs.quantities import Boolean, Conductivity, Language, Resistance, Thickness
from drtcalc.messages import DRTError, Text, doubt, note_reading

Contact = Annotated[float, Number("m", 0, 3)]
Insulation = Annotated[float, Number("m²·K/W", above=0, high=40)]

_HIGHEST_LAMBDA = 0.2  # W/(m·K)
_ENOUGH_R, _ENOUGH_R_AT_WINDOW = 2.0, 1.5  # m²·K/W
_MOST_FIXINGS = 1.0  # cm² per metre of node
_SHORTEST_PATH = 1.0  # m
_ROUNDING_OF_R = 1.05


def _too_little(name: str, value: float, rule: str, least: float, unit: str) -> list[Text]:
    """The reason, if the value is under the least that the rule asks."""
    step("NC", f"{name} ≥", rule, least, unit)
    if at_most(least, value):
        return []
    numbers = {"name": name, "value": value, "least": least, "unit": unit}
    return [Text("{name} = {value} < {least} {unit}", **numbers)]


def _too_much(name: str, value: float, most: float, unit: str) -> list[Text]:
    step("NC", f"{name} ≤", "", most, unit)
    if at_most(value, most):
        return []
    return [Text("{name} = {value} > {most} {unit}", name=name, value=value, most=most, unit=unit)]


def _verdict(reasons: list[Text], language: str, unverified: bool = False) -> str:
    note_sources(Text("The basic rule"), ["from memory" if unverified else "one source"])
    return Verdict(FAILS if reasons else COMPLIES, tuple(reasons), unverified).render(language)


@function("nodes")
def check_rule_1(
    d_contact: Contact,
    d_1: Thickness,
    d_2: Thickness,
    language: Language = "en",
    thermal_break: Boolean = False,
) -> str:
    """Basic rule 1: whether two insulation layers touch over a sufficient length.

    The contact must be half the thinner layer. For a frame without a thermal break, d_1 is the
    frame's depth. A frame's thermal break must be touched over its whole width.

    Clause: Annex NC

    Args:
        d_contact: Length over which the two layers touch.
        d_1: Thickness of the first layer, or depth of the frame, or width of its thermal break.
        d_2: Thickness of the second layer.
        language: Language of the text.
        thermal_break: TRUE if d_1 is the thermal break of a frame.

    >>> check_rule_1(0.04, 0.10, 0.14)
    'Fails: d_contact = 0.04 < 0.05 m'
    """
    rule, least = ("d_1", d_1) if thermal_break else ("min(d_1; d_2) / 2", min(d_1, d_2) / 2)
    return _verdict(_too_little("d_contact", d_contact, rule, least, "m"), language)


@function("nodes")
def check_rule_2(
    lambda_part: Conductivity,
    R_part: Resistance,
    d_part: Thickness,
    R_1: Insulation,
    d_1: Thickness,
    contact_1: Contact,
    R_2: Insulation | None = None,
    d_2: Thickness | None = None,
    contact_2: Contact | None = None,
    language: Language = "en",
    window: Boolean = False,
    fixings_cm2: Annotated[float, Number("cm²/m", 0, 1e4)] = 0.0,
) -> str:
    """Basic rule 2: whether an insulating part between two insulation layers suffices.

    The part needs λ ≤ 0.2; R of at least 2, or half that of the weaker layer; and at each end a
    contact of half the thinner of the part and its neighbour. At a window or door, side 2 is the
    frame: R_2 is not used, and 1.5 replaces 2. Check each part of a chain on its own.

    Clause: Annex NC

    Args:
        lambda_part: Conductivity of the insulating part.
        R_part: Its resistance, at right angles to the thermal cut line.
        d_part: Its thickness, in the same direction.
        R_1: Resistance of the first insulation layer.
        d_1: Thickness of the layer or part that it touches on that side.
        contact_1: Length of that contact.
        R_2: Resistance of the second insulation layer.
        d_2: Thickness of the layer, part or frame that it touches on that side.
        contact_2: Length of the second contact.
        language: Language of the text.
        window: TRUE if side 2 is a window or door.
        fixings_cm2: Section of the fixings through the part, per metre of node.

    >>> check_rule_2(0.25, 2, 0.5, 4, 0.12, 0.1, 4, 0.1, 0.1)
    'Fails: lambda_part = 0.25 > 0.2 W/(m·K)'
    """
    if d_2 is None or contact_2 is None or (R_2 is None and not window):
        missing = "d_2" if d_2 is None else "contact_2" if contact_2 is None else "R_2"
        raise DRTError("{name} is required, but is blank.", name=missing)
    if window or R_2 is None:
        rule, least_R = "min(R_1 / 2; 1.5)", min(R_1 / 2, _ENOUGH_R_AT_WINDOW)
    else:
        rule, least_R = "min(R_1 / 2; R_2 / 2; 2)", min(R_1 / 2, R_2 / 2, _ENOUGH_R)
    conductivity = _too_much("lambda_part", lambda_part, _HIGHEST_LAMBDA, "W/(m·K)")
    resistance = _too_little("R_part", R_part, rule, least_R, "m²·K/W")
    reasons = conductivity + resistance + _too_much("fixings", fixings_cm2, _MOST_FIXINGS, "cm²/m")
    for side, contact, d in ((1, contact_1, d_1), (2, contact_2, d_2)):
        name, rule = f"contact_{side}", f"min(d_part; d_{side}) / 2"
        short = _too_little(name, contact, rule, min(d_part, d) / 2, "m")
        reasons += short
        if not short and not at_most(min(d_part, d / 2), contact):
            note_reading(
                "{name} fails the stricter form that EPB-pedia prints, min(d_part; d/2).", name=name
            )
    _check_R_part(R_part, d_part / lambda_part, least_R, complies=not reasons)
    # Only the tests of λ, and of R away from a window, were read in a source.
    is_certain = bool(conductivity or (resistance and not window))
    return _verdict(reasons, language, unverified=not is_certain)


def _check_R_part(R_part: float, R: float, least_R: float, complies: bool) -> None:
    """R_part cannot be more than R = d/λ: refused where the verdict hangs on the difference."""
    decides = complies and not at_most(least_R, R)
    if decides or R_part > _ROUNDING_OF_R * R:
        message = Text(
            "R_part = {R_part} is more than d_part / lambda_part = {R:.3g} m²·K/W. Correct one of "
            "the three: R and d are measured in the same direction.",
            R_part=R_part,
            R=R,
        )
        if decides:
            raise DRTError("{message}", message=message)
        doubt("{message}", message=message)


@function("nodes")
def check_rule_3(
    path: Annotated[float, Number("m", 0, 20)],
    R_added: Insulation | None = None,
    R_1: Insulation | None = None,
    R_2: Insulation | None = None,
    language: Language = "en",
) -> str:
    """Basic rule 3: whether the path of least resistance is at least 1 m long.

    The path is the shortest from inside to outside, or to an unheated space, that crosses no
    insulation. Insulation added to lengthen it must be as good as the weaker of the two layers.

    Clause: Annex NC

    Args:
        path: Length of the path of least resistance.
        R_added: Resistance of the insulation added to lengthen the path.
        R_1: Resistance of the first insulation layer.
        R_2: Resistance of the second insulation layer.
        language: Language of the text.

    >>> check_rule_3(1.2)
    'Complies'
    >>> check_rule_3(1.2, 2, 4, 3)
    'Fails: R_added = 2 < 3 m²·K/W'
    """
    reasons = _too_little("path", path, "", _SHORTEST_PATH, "m")
    if R_added is not None:
        if R_1 is None or R_2 is None:
            raise DRTError("R_added is compared with R_1 and R_2: give both.")
        reasons += _too_little("R_added", R_added, "min(R_1; R_2)", min(R_1, R_2), "m²·K/W")
    return _verdict(reasons, language)
