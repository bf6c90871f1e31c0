"""The climate table: twelve months of temperature and humidity, outdoors and indoors."""

from itertools import zip_longest
from typing import Annotated, Any

from drtcalc.inputs import Column, FreeText, Number, Row, Share, Table, TableOf, normalise
from drtcalc.inputs.cells import as_grid, is_blank
from drtcalc.inputs.quantities import TEMPERATURE
from drtcalc.messages import DRTError, Text, note, note_default
from drtcalc.moisture import saturation, uccle
from drtcalc.moisture.diffusion import Weather
from drtcalc.moisture.months import Month
from drtcalc.vocabulary import matches

_PRESSURE = Number("Pa", above=0, high=20_000, hint=Text("Give pascals, or write the unit."))
# A month's mean pressure and its mean relative humidity do not quite follow from each other.
_AGREEMENT = 0.05
# A roof's surface is taken as colder than the air, whose vapour pressure it keeps.
COLDEST_SKY = 5.0  # K
_SAME = 1e-9
_DRIEST = 0.03  # a lower relative humidity comes from a pressure in hPa or kPa


def _columns(side: str, english: str, french: str, dutch: str) -> list[Column]:
    short = f"{side} | {{0}}_{french[:3]} | {{0}}_{dutch}"

    def symbols(*letters: str) -> str:
        return " | ".join(f"{letter}_{short.format(letter)}" for letter in letters)

    return [
        Column(
            f"theta_{side} | température {french} | {dutch}temperatuur | {english} temperature | "
            + symbols("T", "theta", "temp", "T°", "température", "temperatuur"),
            TEMPERATURE,
        ),
        Column(
            f"RH_{side} | HR_{side} | RV_{side} | {english} humidity | {english} relative humidity "
            f"| humidité {french} | humidité relative {french} | {dutch}vochtigheid | "
            + symbols("phi", "RH", "HR", "RV", "humidité", "vochtigheid", "relatieve vochtigheid"),
            Share(above=0),
        ),
        Column(
            f"p_{side} | p_{side} | p_{side} | {english} vapour pressure | dampdruk {dutch} "
            f"| pression de vapeur {french} | " + symbols("p", "pv"),
            _PRESSURE,
        ),
    ]


class Months(list[Weather]):
    """The weather of January to December."""

    is_for_a_roof = False


class _ClimateKind(TableOf):
    def convert(self, cell: Any, name: str, unit: str) -> Months | None:
        try:
            grid = as_grid(cell)
            if len(grid) == 1 == len(grid[0]) and isinstance(grid[0][0], str):
                return Months(_named(grid[0][0]))
            filled = [row for row in grid if not all(map(is_blank, row))]
            if len(filled) < 12 < max(map(len, filled), default=0):  # the months run across
                grid = [list(column) for column in zip_longest(*grid)]
            table = self._read(grid)
            return _months(_in_order(table)) if table else None
        except DRTError as error:
            raise error.at(name) from None


CLIMATE = _ClimateKind(
    Column("month | mois | maand", FreeText()),
    *_columns("e", "outdoor", "extérieure", "buiten"),
    *_columns("i", "indoor", "intérieure", "binnen"),
    results="{year}?{mean}.*|{year}",
    max_rows=400,
)
Climate = Annotated[Months, CLIMATE]


def _months(rows: list[Row]) -> Months:
    months = Months(map(_weather, rows))
    months.is_for_a_roof = _is_cooled(rows, months)
    return months


def _is_cooled(rows: list[Row], months: Months) -> bool:
    """Whether the table is one that climate_roof made; a sheet keeps nothing but its numbers."""
    shifts = [r["theta_e"] - m.theta_e for r, m in zip(uccle.outdoors(), months, strict=True)]
    if max(shifts) - min(shifts) < _SAME:
        return bool(shifts[0] > _SAME)
    # Only `as_table` writes both pressures and both humidities, agreeing to the last digits.
    return all(
        RH in row and p in row and abs(row[RH] - _relative(row[p], row[theta])) < _SAME
        for row in rows
        for theta, RH, p in (("theta_e", "RH_e", "p_e"), ("theta_i", "RH_i", "p_i"))
    ) or any(month.p_e > saturation.pressure(month.theta_e) * (1 + _AGREEMENT) for month in months)


def _named(text: str) -> list[Weather]:
    if not matches(text, "{Uccle}.*"):
        raise DRTError(
            '{text!r} is no climate. Select a table of twelve months, or write "Uccle" and a '
            'humidity class: "Uccle 2".',
            text=text,
        )
    rest = normalise(text)[len("Uccle") :]  # as long in Dutch
    if not rest:
        note_default("Humidity class 3 (occupancy unknown) and a room at 20 °C were assumed.")
    humidity_class = rest or uccle.UNKNOWN_OCCUPANCY
    return uccle.typical_year(uccle.HUMIDITY_CLASS.read(humidity_class, "humidity_class"))


def as_table(months: list[Weather]) -> list[list[Any]]:
    """The months as a climate table that can be read again."""
    return [
        ["month", "theta_e", "RH_e", "p_e", "theta_i", "RH_i", "p_i"],
        *(
            [month, *_side(each.theta_e, each.p_e), *_side(each.theta_i, each.p_i)]
            for month, each in enumerate(months, 1)
        ),
    ]


def _side(theta: float, p: float) -> tuple[float, float, float]:
    return theta, _relative(p, theta), p


def _relative(p: float, theta: float) -> float:
    return min(1.0, p / saturation.pressure(theta))


def _in_order(climate: Table) -> list[Row]:
    if len(climate) != 12:
        raise DRTError("The table needs 12 months, but has {count} rows.", count=len(climate))
    labels = [row["month"] for row in climate]
    if "month" not in climate.columns:
        # A column that counts from 1 to 12 may only number the rows, so names go first.
        found = [column.cells for column in climate.unused if _are_months(column.cells)]
        labels = next((cells for cells in found if cells != list(range(1, 13))), [None] * 12)
    by_month: dict[int, Row] = {}
    for position, (row, label) in enumerate(zip(climate, labels, strict=True), 1):
        # J, F, M... can only be taken in their order.
        is_initial = str(label).upper() == "JFMAMJJASOND"[position - 1]
        try:
            month = position if is_initial else Month().read(label, "month") or position
        except DRTError as error:
            raise error.at(row.place) from None
        if by_month.setdefault(month, row) is not row:
            raise row.refuse("Month {month} is given twice.", month=month)
    return [by_month[month] for month in range(1, 13)]


def _are_months(cells: list[Any]) -> bool:
    """Under whatever header: a year that starts in October must not be read from January."""
    try:
        return len({Month().read(cell, "month") for cell in cells} - {None}) == 12
    except DRTError:
        return False


def _weather(row: Row) -> Weather:
    theta_i, theta_e = row.need("theta_i"), row.need("theta_e")
    p_i = _pressure(row, "RH_i", "p_i", theta_i, margin=0)
    return Weather(theta_i, theta_e, p_i, _pressure(row, "RH_e", "p_e", theta_e, COLDEST_SKY))


def _pressure(row: Row, RH_name: str, p_name: str, theta: float, margin: float) -> float:
    RH: float | None = row[RH_name]
    p: float | None = row[p_name]
    p_sat = saturation.pressure(theta)
    if p is None:
        if RH is None:
            raise row.refuse("Give {RH} or {p}.", RH=RH_name, p=p_name)
        return RH * p_sat
    if not _DRIEST * p_sat <= p <= saturation.pressure(theta + margin) * (1 + _AGREEMENT):
        raise row.refuse(
            "{name} = {p} Pa is not possible at {theta} °C, where saturation is {p_sat:.0f} Pa.",
            name=p_name,
            p=p,
            theta=theta,
            p_sat=p_sat,
        )
    gap = 0.0 if RH is None else abs(RH - _relative(p, theta))
    if gap > _AGREEMENT:
        raise row.refuse("{RH} and {p} disagree; keep one of the two.", RH=RH_name, p=p_name)
    if gap > 0.005:
        note("{RH} and {p} differ a little; {p} was used.", RH=RH_name, p=p_name)
    return p
