"""A year at Uccle, with the indoor air that a humidity class gives."""

from typing import Any

from drtcalc import tables
from drtcalc.inputs import Keyword
from drtcalc.messages import DRTError, note_unverified
from drtcalc.moisture import saturation
from drtcalc.moisture.diffusion import Weather
from drtcalc.moisture.interpolation import interpolate

HUMIDITY_CLASS = Keyword.from_table("humidity-classes")
UNKNOWN_OCCUPANCY = "class 3"
THETA_I = 20.0


def note_annex_A() -> None:
    note_unverified("The indoor climate follows ISO 13788:2012 as one secondary source gives it.")


def excess_pressure(theta_e: float, humidity_class: str) -> float:
    """p_i − p_e."""
    row = tables.load("humidity-classes").row(humidity_class)
    return interpolate(theta_e, (0, 20), (row["dp_cold"], row["dp_warm"]))


def outdoors() -> list[dict[str, Any]]:
    return tables.load("Uccle").rows


def typical_year(humidity_class: str, theta_i: float = THETA_I) -> list[Weather]:
    note_annex_A()
    note_unverified("The Uccle climate is one typical year of 2007-2021, not an official normal.")
    months = []
    for month, row in enumerate(outdoors(), 1):
        theta_e, p_e = row["theta_e"], row["p_e"]
        room, p_i = max(theta_i, theta_e), p_e + excess_pressure(theta_e, humidity_class)
        if p_i > saturation.pressure(room):
            raise DRTError(
                "In month {month}, this humidity class gives {p:.0f} Pa: more than air at "
                "{theta} °C can hold. Give a warmer room or a lower class.",
                month=month,
                p=p_i,
                theta=room,
            )
        months.append(Weather(room, theta_e, p_i, p_e))
    return months
