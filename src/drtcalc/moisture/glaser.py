"""Condensation inside a construction: the Glaser profile and the yearly balance of ISO 13788."""

from typing import Annotated, Any

from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Number, Table
from drtcalc.inputs.checked import Checked
from drtcalc.inputs.quantities import Boolean, Flow, Language, Temperature
from drtcalc.messages import Text, doubt, is_recording
from drtcalc.moisture import air, diffusion, profile
from drtcalc.moisture.climate_table import Climate, Months
from drtcalc.moisture.diffusion import DAY, DELTA_0, Line, Weather, Year
from drtcalc.moisture.months import Month, month_name
from drtcalc.moisture.profile import Wall
from drtcalc.moisture.quantities import Humidity
from drtcalc.opaque.reading import Layers

RUN_OFF = 200.0  # g/m²: what a surface that absorbs nothing can hold

Points = Annotated[int | None, Number("", 2, 1001, whole=True)]


def _steady(layers: Table, flow: str | None, split: bool, weather: Weather) -> tuple[Wall, Line]:
    wall = profile.build(layers, flow, split, [weather])
    return wall, diffusion.vapour_line(wall.grid, diffusion.ceilings(wall.grid, weather))


def _weather(theta_i: float, theta_e: float, RH_i: float, RH_e: float) -> Weather:
    p_i, p_e = air.vapour(theta_i, RH_i, "p_i"), air.vapour(theta_e, RH_e, "p_e")
    return Weather(theta_i, theta_e, p_i, p_e)


def _year(
    layers: Table, climate: Months, flow: str | None, split: bool, checked: bool
) -> tuple[Wall, Year]:
    wall = profile.build(layers, flow, split, climate)
    if wall.faces_the_sky and not climate.is_for_a_roof and not checked:
        doubt(
            "Heat flows up, so this seems a roof, which the clear sky keeps 2 K colder than the "
            "air. Pass the climate through climate_roof; if the construction is sheltered, give "
            "TRUE for checked."
        )
    year = diffusion.balance(wall.grid, climate)
    held = 0.0
    for k in (*range(year.start, 12), *range(year.start)) if is_recording() else ():
        month = year.months[k]
        formula = "max(0; {M_a} + {g_c})"
        step("ISO 13788", f"M_a ({k + 1})", formula, month.M_a, "g/m²", M_a=held, g_c=month.g_c)
        held = month.M_a
    return wall, year


@function("moisture")
def glaser_profile(
    layers: Layers,
    theta_i: Temperature,
    theta_e: Temperature,
    RH_i: Humidity,
    RH_e: Humidity,
    flow: Flow | None = None,
    points: Points = None,
    split: Boolean = True,
) -> list[list[Any]]:
    """Glaser diagram: temperature and vapour pressure through a construction, in steady weather.

    The rows run from the inner surface outwards. Columns: layer; d and sd, the depth in metres of
    material and of still air; theta; p_sat; p, the vapour pressure; p_dry, what it would be if
    nothing condensed; g, the water that condenses since the row above, in g/m² a day.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        theta_i: Room temperature.
        theta_e: Outdoor temperature.
        RH_i: Relative humidity of the room.
        RH_e: Outdoor relative humidity.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        points: Fixed number of rows for a chart, such as 60; blank gives one for each face.
        split: FALSE looks for water between the layers only, not inside them.

    >>> wall = [["R", "sd"], [3.8, 1], [0.03, 10]]
    >>> round(glaser_profile(wall, 20, 0, 0.5, 0.8)[2][3], 2)  # 20 × 0.07 / 4
    0.35
    """
    weather = _weather(theta_i, theta_e, RH_i, RH_e)
    wall, line = _steady(layers, flow, split, weather)
    return wall.table(weather, line, points, None)


@function("moisture", unit="g/m²")
def glaser_condensate(
    layers: Layers,
    theta_i: Temperature,
    theta_e: Temperature,
    RH_i: Humidity,
    RH_e: Humidity,
    days: Annotated[float, Number("", above=0, high=366)],
    flow: Flow | None = None,
    split: Boolean = True,
) -> float:
    """Water that condenses inside a dry construction during a spell of steady weather.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        theta_i: Room temperature.
        theta_e: Outdoor temperature.
        RH_i: Relative humidity of the room.
        RH_e: Outdoor relative humidity.
        days: Length of the spell, in days.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        split: FALSE looks for water between the layers only, not inside them.

    >>> wall = [["R", "sd"], [3.8, 1], [0.03, 10]]
    >>> round(glaser_condensate(wall, 20, 0, 0.5, 0.8, 30))  # 0.5184 × (542.3 − 13.8)
    274
    """
    _, line = _steady(layers, flow, split, _weather(theta_i, theta_e, RH_i, RH_e))
    flows = line.flows()
    for quantity, k in ("g_in", 0), ("g_out", len(flows) - 1):
        numbers = {"p_1": line.p[k], "p_2": line.p[k + 1], "s_d": line.sd[k + 1] - line.sd[k]}
        formula = "{δ_0} × ({p_1} − {p_2}) / {s_d}"
        step("ISO 13788", quantity, formula, flows[k], "g/(m²·s)", δ_0=DELTA_0, **numbers)
    g_in, g_out, t = flows[0], flows[-1], days * DAY
    formula = "({g_in} − {g_out}) × {t}"
    return step(
        "ISO 13788", "g_c", formula, (g_in - g_out) * t, "g/m²", g_in=g_in, g_out=g_out, t=t
    )


@function("moisture", unit="g/m²")
def glaser_year(
    layers: Layers,
    climate: Climate,
    flow: Flow | None = None,
    split: Boolean = True,
    checked: Checked = False,
) -> list[list[Any]]:
    """Yearly balance of the water that condenses and dries inside a construction.

    It has a header and twelve rows, from January: month; g_c, which condenses in the month
    (negative: evaporates); and M_a, held at the month's end by all planes together. The count
    starts dry, in the first month that condenses. In the month when the last water goes, g_c is
    what the whole month could have dried. For a roof, pass the climate through climate_roof.

    The method ignores capillary suction, air leaks, rain, sun and built-in moisture. It follows the
    main material of a bridged layer: the insulation between the studs.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a
            humidity class, as "Uccle 2".
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        split: FALSE looks for water between the layers only, not inside them.
        checked: TRUE if heat flows up, but the construction does not face the open sky.

    >>> wall = [["R", "sd"], [3.8, 1], [0.03, 10]]
    >>> round(glaser_year(wall, "Uccle 2")[1][1])  # 0.5357 × (473.6 − 8.5)
    249
    """
    months = _year(layers, climate, flow, split, checked)[1].months
    return [["month", "g_c", "M_a"], *([k, m.g_c, m.M_a] for k, m in enumerate(months, 1))]


@function("moisture")
def glaser_month(
    layers: Layers,
    climate: Climate,
    month: Annotated[int | None, Month()] = None,
    flow: Flow | None = None,
    points: Points = None,
    split: Boolean = True,
    checked: Checked = False,
) -> list[list[Any]]:
    """Glaser diagram at the end of one month of the yearly balance, and where the water is.

    The columns are those of glaser_profile, then M_a: the water held since the row above, in g/m².

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a
            humidity class, as "Uccle 2".
        month: The month; blank for the one that condenses most, or else the coldest.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        points: Fixed number of rows for a chart, such as 60; blank gives one for each face.
        split: FALSE looks for water between the layers only, not inside them.
        checked: TRUE if heat flows up, but the construction does not face the open sky.

    >>> wall = [["R", "sd"], [3.8, 1], [0.03, 10]]
    >>> round(glaser_month(wall, "Uccle 2", 1)[2][3], 1)  # 3 + 17 × 0.07 / 4
    3.3
    """
    wall, year = _year(layers, climate, flow, split, checked)
    if month is None:
        month = 1 + max(range(12), key=lambda k: (year.months[k].g_c, -climate[k].theta_e))
    step("ISO 13788", Text("month"), Text("shown in the diagram"), month, "")
    state = year.months[month - 1]
    return wall.table(climate[month - 1], state.line, points, state.water)


@function("moisture", unit="g/m²")
def glaser_peak(
    layers: Layers,
    climate: Climate,
    flow: Flow | None = None,
    split: Boolean = True,
    checked: Checked = False,
) -> float:
    """The most water that a construction holds at the end of any month.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a
            humidity class, as "Uccle 2".
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        split: FALSE looks for water between the layers only, not inside them.
        checked: TRUE if heat flows up, but the construction does not face the open sky.

    >>> glaser_peak([["R", "sd"], [0.03, 50], [3.8, 0.2]], "Uccle 2")  # tight inside, open outside
    0.0
    """
    year = _year(layers, climate, flow, split, checked)[1]
    return year.months[year.wettest].M_a


@function("moisture", unit="g/m²")
def glaser_residue(
    layers: Layers,
    climate: Climate,
    flow: Flow | None = None,
    split: Boolean = True,
    checked: Checked = False,
) -> float:
    """Water left in a construction after twelve months; above 0, it gets wetter every year.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a
            humidity class, as "Uccle 2".
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        split: FALSE looks for water between the layers only, not inside them.
        checked: TRUE if heat flows up, but the construction does not face the open sky.

    >>> glaser_residue([["R", "sd"], [0.03, 50], [3.8, 0.2]], "Uccle 2")
    0.0
    """
    return _year(layers, climate, flow, split, checked)[1].residue


def _grams(mass: float) -> float:
    return float(f"{mass:.3g}")


def _outcome(wall: Wall, year: Year, limit: float, language: str) -> Text:
    peak = year.months[year.wettest]
    if not peak.water:
        return Text("Passes: no water condenses inside the construction.")
    if year.residue > 0:
        return Text(
            "Fails: water condenses {place}, and {M} g/m² is still there after a year.",
            place=wall.place_of(peak.water),
            M=_grams(year.residue),
        )
    values = {
        "place": wall.place_of(peak.water),
        "M": _grams(peak.M_a),
        "month": month_name(year.wettest + 1, language),
        "limit": limit,
    }
    if at_most(peak.M_a, limit):
        return Text(
            "Passes: water condenses {place}, up to {M} g/m² in {month}, and dries within the "
            "year. That is within the limit of {limit} g/m².",
            **values,
        )
    return Text(
        "Check: water condenses {place}, up to {M} g/m² in {month}. It dries within the year, but "
        "above {limit} g/m² it may run off or do harm.",
        **values,
    )


@function("moisture")
def glaser_verdict(
    layers: Layers,
    climate: Climate,
    language: Language = "en",
    flow: Flow | None = None,
    limit: Annotated[float, Number("g/m²", 1, 1e5)] = RUN_OFF,
    split: Boolean = True,
    checked: Checked = False,
) -> str:
    """In words: whether water condenses inside a construction, where, and whether it dries.

    Clause: ISO 13788

    Args:
        layers: Layer table from inside to outside, with mu or sd where there is no default.
        climate: Twelve months of theta_e, RH_e or p_e, theta_i, RH_i or p_i; or "Uccle" and a
            humidity class, as "Uccle 2".
        language: Language of the text.
        flow: Direction of the heat flow; horizontal unless an Rsi row says otherwise.
        limit: Most water that is accepted, even if it dries; 200 runs off a tight surface.
        split: FALSE looks for water between the layers only, not inside them.
        checked: TRUE if heat flows up, but the construction does not face the open sky.

    >>> glaser_verdict([["R", "sd"], [0.03, 50], [3.8, 0.2]], "Uccle 2")
    'Passes: no water condenses inside the construction.'
    """
    wall, year = _year(layers, climate, flow, split, checked)
    wet = [month_name(k, language) for k, each in enumerate(climate, 1) if wall.wet_inside(each)]
    if wet:
        surface = Text("Fails: water condenses on the inner surface in {months}.", months=wet)
        return surface.render(language)
    return _outcome(wall, year, limit, language).render(language)
