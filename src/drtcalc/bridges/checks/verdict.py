"""What is refused in a model, and what only earns a note."""

import math
from collections import Counter
from dataclasses import replace

from drtcalc.bridges.checks import boxes
from drtcalc.bridges.checks.survey import HAIRLINE, Survey
from drtcalc.bridges.geometry.blocks import DECIMALS
from drtcalc.bridges.keeping import kept
from drtcalc.bridges.model import Box, Model, Region, place
from drtcalc.inputs import closest
from drtcalc.messages import DRTError, Text, note

SMALLEST = 5.0  # mm across a whole model: less is a drawing in metres
LARGEST = 500_000.0


def _where(region: Region, position: int) -> Text | str:
    return region.label or Text("Region {number}", number=position)


def _check_fills(model: Model) -> None:
    for name, count in Counter(fill.name for fill in model.fills).items():
        if count > 1:
            raise DRTError("The fill {name!r} is defined twice.", name=name)
    usable = [(solid.name, 0 < solid.conductivity < math.inf) for solid in model.solids]
    usable += [
        (e.name, 0 <= e.Rs < math.inf and math.isfinite(e.theta)) for e in model.environments
    ]
    for name, sound in usable:
        if not sound:
            raise DRTError(
                "The fill {name!r} needs a lambda above 0, or a theta and an Rs of 0 or more.",
                name=name,
            )


def _check_region(model: Model, region: Region, where: Text | str) -> None:
    names = [fill.name for fill in model.fills]
    if region.fill not in names:
        raise DRTError(
            "{where}: the fill {name!r} is not among the fills. Closest: {closest}.",
            where=where,
            name=region.fill,
            closest=closest(region.fill, names, cutoff=0),
        )
    if not len(region.low) == len(region.high) == model.dimension:
        raise DRTError(
            "{where}: 2-D and 3-D regions are mixed. Give z1 and z2 for all or for none; "
            "polygons are 2-D.",
            where=where,
        )
    if not all(abs(value) < 1e9 for value in (*region.low, *region.high)):
        raise DRTError("{where}: a coordinate is out of range.", where=where)
    if isinstance(region, Box):
        for axis, low, high in zip("xyz", region.low, region.high, strict=False):
            if round(high, DECIMALS) <= round(low, DECIMALS):
                raise DRTError(
                    "{where}: the box of {name!r} has no thickness: {axis} runs from {low} to "
                    "{high} mm.",
                    where=where,
                    name=region.fill,
                    axis=axis,
                    low=low,
                    high=high,
                )
        return
    from drtcalc.bridges.checks import polygons

    if at := polygons.flaw(region):
        raise DRTError(
            "{where}: the polygon of {name!r} crosses itself or has no area, at {place}.",
            where=where,
            name=region.fill,
            place=place(at),
        )


def _check_ribs(model: Model) -> None:
    if model.ribs and model.dimension == 3:
        raise DRTError(
            "The fill {name!r} has a spacing, which is for a 2-D section. In 3-D, draw the studs.",
            name=model.ribs[0].name,
        )
    if len({each.spacing for each in model.ribs}) > 1:
        raise DRTError(
            "These fills differ in spacing, but all their studs or rafters must line up: {names}.",
            names=[each.name for each in model.ribs],
        )


def _check_size(model: Model) -> None:
    names = {solid.name for solid in model.solids}
    if not any(region.fill in names for region in model.regions):
        raise DRTError("The model has no solid: no region has a fill with a lambda or a material.")
    size = max(high - low for low, high in zip(*model.bounds(), strict=True))
    if not SMALLEST <= size <= LARGEST:
        raise DRTError(
            "The whole solid measures {size} mm. Coordinates are millimetres, unless the header "
            'gives another unit, as in "x1 [m]".',
            size=size,
        )


@kept(64)
def _check_drawing(model: Model) -> None:
    for position, region in enumerate(model.regions, start=1):
        _check_region(model, region, _where(region, position))
    _check_ribs(model)
    _check_size(model)


def _without_spare_environments(model: Model) -> Model:
    """One list of fills may serve several models, unless that leaves a single temperature."""
    painted = {region.fill for region in model.regions}
    spare = [each for each in model.environments if each.name not in painted]
    if not spare or len({each.theta for each in model.environments if each not in spare}) < 2:
        return model
    note(
        "No region uses these environments, which are left out: {names}.",
        names=[each.name for each in spare],
    )
    return replace(model, fills=tuple(fill for fill in model.fills if fill not in spare))


def survey_of(model: Model) -> Survey:
    return _survey(model.drawing)


@kept(64)
def _survey(model: Model) -> Survey:
    if model.has_polygons:
        from drtcalc.bridges.checks import polygons

        return polygons.survey(model)
    return boxes.survey(model)


def _check_gaps(survey: Survey) -> None:
    if survey.gap and survey.gap.width < HAIRLINE:
        raise DRTError(
            "A hairline gap of {width} mm at {place} would act as perfect insulation. Make the "
            'regions meet, or paint it "adiabatic" if it is meant.',
            width=round(survey.gap.width, DECIMALS),
            place=place(survey.gap.at),
        )
    if survey.void:
        raise DRTError(
            "An enclosed void at {place} would act as perfect insulation. Fill it (an air layer "
            'is a solid: Eq. 4), or paint it "adiabatic" if it is meant.',
            place=place(survey.void),
        )
    if survey.slit and survey.slit.width < HAIRLINE:
        raise DRTError(
            "A hairline gap of {width} mm at {place} lets an environment in between two solids. "
            "Make the regions meet, or fill it with a solid.",
            width=round(survey.slit.width, DECIMALS),
            place=place(survey.slit.at),
        )


def _check_contacts(model: Model, survey: Survey) -> None:
    if not survey.bodies:
        raise DRTError("Later regions cover every solid. Paint the environments first.")
    for body in survey.bodies:
        if not body.environments:
            raise DRTError(
                "The solid {name!r} at {place} touches no environment, directly or through "
                "other solids, so it has no temperature.",
                name=body.fill,
                place=place(body.at),
            )
    for environment in model.environments:
        if any(environment.name in body.environments for body in survey.bodies):
            continue
        drawn = [region for region in model.regions if region.fill == environment.name]
        if not drawn:
            raise DRTError(
                "The environment {name!r} touches no solid: no region uses it.",
                name=environment.name,
            )
        raise DRTError(
            "The environment {name!r}, drawn from {start} to {end}, touches no solid. It must "
            "share a face with one, and later regions must not cover it.",
            name=environment.name,
            start=place(drawn[0].low),
            end=place(drawn[0].high),
        )
    theta = {each.name: each.theta for each in model.environments}
    reached = [{theta[name] for name in body.environments} for body in survey.bodies]
    if len(set(theta.values())) > 1 and all(len(each) == 1 for each in reached):
        raise DRTError(
            "No heat can flow: no solid joins two temperatures. Is a layer missing near {place}?",
            place=place(survey.gap.at if survey.gap else survey.bodies[0].at),
        )


def _note_doubts(model: Model, survey: Survey) -> None:
    painted = {region.fill for region in model.regions}
    for solid in model.solids:
        if solid.name in painted - survey.visible:
            note("Later regions cover all of {name!r}: it plays no part.", name=solid.name)
    if survey.overlap:
        note(
            "At {place}, {environment!r} is painted over {solid!r} and takes its place. If that is "
            "not meant, put the environments first.",
            place=place(survey.overlap.at),
            environment=survey.overlap.environment,
            solid=survey.overlap.solid,
        )
    if survey.bare:
        note(
            "At {place} an environment stops part of the way along a face, and the rest passes no "
            'heat. Extend it, or paint "adiabatic" there if that is meant.',
            place=place(survey.bare),
        )
    if survey.meeting and all(each.Rs for each in model.environments):
        note(
            "At {place} the inside air meets colder air on the surface of the solid.",
            place=place(survey.meeting),
        )
    if survey.gap:
        note(
            "Nothing is painted in the gap of {width} mm at {place}: no heat crosses it.",
            width=round(survey.gap.width, DECIMALS),
            place=place(survey.gap.at),
        )
    if survey.pocket:
        note(
            "At {place} an environment shows through a hole in the solid. A closed cavity should "
            "be a solid (Eq. 4).",
            place=place(survey.pocket),
        )
    if survey.pinch:
        note(
            "At {place} two conductors meet at a corner only. The heat that crosses there depends "
            "on the grid: draw the real overlap or the real gap.",
            place=place(survey.pinch),
        )


def check(model: Model) -> Model:
    """The model to solve, without the environments that no region uses; or a refusal."""
    if not model.regions:
        raise DRTError("The model has no regions.")
    _check_fills(model)
    _check_drawing(model.drawing)
    model = _without_spare_environments(model)
    survey = survey_of(model)
    _check_gaps(survey)
    _check_contacts(model, survey)
    _note_doubts(model, survey)
    return model
