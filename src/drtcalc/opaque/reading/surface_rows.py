"""Rsi and Rse rows that were selected with the layers: what they tell, so nothing counts twice."""

import math
from typing import NamedTuple

from drtcalc.inputs import Row
from drtcalc.inputs.quantities import FLOW
from drtcalc.messages import DRTError, note
from drtcalc.opaque.reading.names import hints
from drtcalc.opaque.surfaces import table_1

_LARGEST = 1.5  # m²·K/W, about that of a mirror under downward flow


class Surfaces(NamedTuple):
    layers: list[Row]  # the other rows, from inside to outside
    flow: str | None = None
    beyond: str | None = None  # "outside" or "inside", as the value of the outer row has it
    R_si: float | None = None  # values that are not those of table 1
    R_se: float | None = None


def _flow_of(R: float | None) -> str | None:
    flows = FLOW.spellings if R is not None else ()
    return next((f for f in flows if math.isclose(R or 0, table_1(f)[0], abs_tol=1e-9)), None)


def _is_Rse(R: float | None) -> bool:
    return R is not None and math.isclose(R, table_1("horizontal")[1], abs_tol=1e-9)


def _side(row: Row) -> str | None:
    named = hints(row.title)
    is_layer = row["sd"] or row["mu"] or row["A_v"] or (row["d"] and not named.is_symbol)
    return None if is_layer else named.surface


def _value(row: Row) -> float | None:
    """The row's resistance. People also type that of table 1 under d or λ."""
    strays = [row[column] for column in ("d", "lambda") if row[column]]
    if row["R"] is not None and row["R"] <= _LARGEST and not row["d"]:
        return float(row["R"])
    if row["R"] is None and not strays:
        return None
    if row["R"] is None and len(strays) == 1 and (_flow_of(strays[0]) or _is_Rse(strays[0])):
        return float(strays[0])
    raise row.refuse("A surface resistance takes one value, under R, of at most 1.5 m²·K/W.")


def _unnamed_sides(rows: list[Row], sides: list[str | None]) -> None:
    """Recognise by their values the surface rows that their names do not give away."""
    has_thicknesses = any(row["d"] for row in rows)
    guesses: dict[int, str] = {}
    for end in (0, -1):
        row = rows[end]
        is_bare = (
            row.keys() <= {"material", "R", "structural", "checked"} and not hints(row.title).is_air
        )
        is_tabulated = is_bare and (_flow_of(row["R"]) or _is_Rse(row["R"]))
        if sides[end] is None and is_tabulated and (has_thicknesses or not row.title):
            guesses[end] = "Rse" if _is_Rse(row["R"]) else "Rsi"
    both = {sides[end] or guesses.get(end) for end in (0, -1)} == {"Rsi", "Rse"}
    for end, side in guesses.items():
        if both and len(rows) > 2:
            sides[end] = side
            note("{place} was read as {side}.", place=rows[end].place, side=side)
        elif has_thicknesses and not rows[end].title:
            raise rows[end].refuse(
                "R = {R} may be a surface resistance. Name the row: Rsi, Rse or its material.",
                R=rows[end]["R"],
            )


def pairs_of_surfaces() -> list[tuple[float, float]]:
    """R_si and the resistance of the other face, outside or inside, for each flow."""
    return [(R_si, R) for R_si, R_se in map(table_1, FLOW.spellings) for R in (R_se, R_si)]


def _parted(rows: list[Row]) -> list[Row]:
    """One row for "Rsi + Rse" becomes a row at either end."""
    row = next(row for row in rows if hints(row.title).surface == "both")
    found = (pair for pair in pairs_of_surfaces() if math.isclose(sum(pair), row["R"] or 0))
    pair = next(found, None)
    if pair is None or row["d"] or sum(bool(hints(other.title).surface) for other in rows) > 1:
        raise row.refuse("Give Rsi and Rse a row each, or leave them out.")
    inner, outer = Row(row.number, "Rsi"), Row(row.number, "Rse")
    inner["R"], outer["R"] = pair
    return [inner, *(other for other in rows if other is not row), outer]


def split(rows: list[Row]) -> Surfaces:
    sides = [hints(row.title).surface for row in rows]
    if "both" in sides:
        rows = _parted(rows)
    if any(sides):
        sides = [_side(row) for row in rows]
    if len(rows) > 1 and ("R" in rows[0] or "R" in rows[-1]):
        _unnamed_sides(rows, sides)
    if not any(sides):
        return Surfaces(rows)
    layers = [row for row, side in zip(rows, sides, strict=True) if side is None]
    if not layers:
        raise DRTError("The table has no layers.")
    start = sides.index(None)
    end = start + len(layers)
    if any(sides[start:end]):
        stray = next(i for i in range(start, end) if sides[i])
        raise rows[stray].refuse("Rsi and Rse belong before the first layer and after the last.")
    before, after = (
        [(str(sides[i]), _value(rows[i])) for i in part]
        for part in (range(start), range(end, len(rows)))
    )
    names_before, names_after = ({side for side, _ in part} for part in (before, after))
    if len(names_before) > 1 or len(names_after) > 1:
        # Both listed on one side of the layers, as in a summary: they tell nothing of the order.
        before, after = ([f for f in before + after if f[0] == side] for side in ("Rsi", "Rse"))
    elif "Rse" in names_before or (
        not before and names_after == {"Rsi"} and not _ends_inside(layers)
    ):
        if "Rse" in names_after:
            raise DRTError("There are two Rse rows; one side must be Rsi.")
        note("The layers were read from outside to inside, as their Rsi and Rse rows have it.")
        layers, before, after = layers[::-1], after, before
    return _read(layers, _one_value(before), _one_value(after), any(s == "Rsi" for s, _ in after))


def _ends_inside(layers: list[Row]) -> bool:
    """A lone Rsi after a ventilated layer stands for Rse (§5.4.2.4), and turns nothing round."""
    return any(row["A_v"] or hints(row.title).ventilation for row in layers[len(layers) // 2 :])


def _one_value(found: list[tuple[str, float | None]]) -> float | None:
    values = [value for _, value in found if value is not None]
    if len(values) > 1:
        raise DRTError("One surface has two resistances, {values}; keep one row.", values=values)
    return values[0] if values else None


def _read(
    layers: list[Row], inner: float | None, outer: float | None, outer_is_Rsi: bool
) -> Surfaces:
    inner_flow, outer_flow = _flow_of(inner), _flow_of(outer)
    if inner_flow and outer_flow and inner_flow != outer_flow:
        raise DRTError(
            "The surface resistances {inner} and {outer} belong to different flows (table 1).",
            inner=inner,
            outer=outer,
        )
    if _is_Rse(inner):
        raise DRTError("Rsi = 0.04 is the value of Rse. Are the two rows swapped?")
    beyond = "outside" if _is_Rse(outer) else "inside" if outer_flow or outer_is_Rsi else None
    return Surfaces(
        layers,
        inner_flow or outer_flow,
        beyond,
        None if inner_flow else inner,
        None if outer_flow or _is_Rse(outer) else outer,
    )
