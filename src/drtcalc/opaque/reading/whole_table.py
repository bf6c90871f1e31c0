"""A layer table as a whole: its results, its order, and the columns that must not be overlooked."""

import math
import re
from functools import lru_cache

from drtcalc.inputs import Row, Table, units
from drtcalc.inputs.headers import is_number
from drtcalc.inputs.rows import Unused
from drtcalc.messages import DRTError, note
from drtcalc.opaque.air import MOST_RESISTANCE
from drtcalc.opaque.reading import several_elements
from drtcalc.opaque.reading.names import hints
from drtcalc.opaque.reading.surface_rows import pairs_of_surfaces
from drtcalc.vocabulary import matches

THINNEST_TYPED = 0.5  # mm or cm; if no layer reaches it, the numbers are metres
_ROUNDING_OF_R = 0.006  # m²·K/W, of each term of a sum
_MOST_OF_SURFACES = 0.35  # m²·K/W, table 1

_OUTSIDE_FIRST = ".*({outside}|ext)({towards}|>)({inside}|int).*"
_PROPERTIES = {"lambda": ".*({conductivity}|w/mk).*", "R": ".*({resistance}|m2k/w).*"}
_SYMBOL_OF_R = re.compile(r"r[a-z]?\b", re.IGNORECASE)


def review(table: Table) -> None:
    if table.unused:
        if "lambda" in table.columns and "R" not in table.columns:
            table.require("d")
        for column in table.unused:
            several_elements.check(table, column)
            _check_property(table, column)
    if table.units.get("d"):
        _check_unit(table)
    if table.totals or "R" in table.columns:
        _drop_results(table)
    if _says_outside_first(table.captions) and not _has_surface_row(table):
        note("The layers were read from outside to inside, as the title has it.")
        table.reverse()


def _has_surface_row(table: Table) -> bool:
    return any(hints(row.title).surface in ("Rsi", "Rse") for row in table)


@lru_cache(maxsize=256)
def _says_outside_first(captions: tuple[str, ...]) -> bool:
    return any(matches(caption.replace("→", ">"), _OUTSIDE_FIRST) for caption in captions)


def _says_R(title: str) -> bool:
    return bool(_SYMBOL_OF_R.match(title)) or matches(title, "{resistance}.*")


def _check_property(table: Table, column: Unused) -> None:
    """A default must not take the place of a λ or R under a header that we do not know."""
    name = next((name for name, says in _PROPERTIES.items() if matches(column.header, says)), None)
    name = name or ("R" if _says_R(column.header) else None)
    if name is None or name in table.columns:
        return
    for row, cell in zip(table, column.cells, strict=True):
        if row["d"] and "lambda" not in row and "R" not in row and is_number(cell):
            raise column.seems_to_give(name)


def _check_unit(table: Table) -> None:
    unit = table.units.get("d")
    per_metre = (units.ratio(unit, "m") or (1, 1))[1] if unit else 1
    typed = [row["d"] * per_metre for row in table if row.get("d")] if per_metre > 1 else ()
    # One thin foil may well stand among layers that are given by R.
    is_foil = len(typed) == 1 and any(row["R"] and not row["d"] for row in table)
    if typed and not is_foil and max(typed) < THINNEST_TYPED:
        raise DRTError("The header says {unit!r}, but the thicknesses look like metres.", unit=unit)


def _drop_results(table: Table) -> None:
    """Results that their names do not give away, and whatever follows a result."""
    ends = [row.number for row in table.totals if not matches(row.title, "{subtotal}.*")]
    layers: list[Row] = []
    kept = []
    for row in table:
        if not hints(row.title).surface and (row.get("d") or row.get("R") or row.get("sd")):
            is_after = bool(ends and layers) and any(
                layers[-1].number < end < row.number for end in ends
            )
            if _is_result(row, layers) or (is_after and not row.title and not row["d"]):
                note("{place} is a total or a result, and was skipped.", place=row.place)
                ends.append(row.number)
                continue
            if is_after:
                raise row.refuse(
                    "This row comes after a total or a result. Select the layers of one element."
                )
            layers.append(row)
        kept.append(row)
    table[:] = kept


def _is_result(row: Row, above: list[Row]) -> bool:
    """Whether the row gives the resistance of the layers above it, with or without surfaces."""
    if not row.get("R") or row.get("lambda") or len(above) < 2:
        return False
    if row["d"]:
        is_suspect = math.isclose(row["d"], math.fsum(other["d"] or 0 for other in above))
    else:
        is_suspect = _says_R(row.title) or _is_only_unnamed(row, above)
    if not is_suspect:
        return False
    least, most = (math.fsum(each) for each in zip(*map(_bounds, above), strict=True))
    margin = _ROUNDING_OF_R * (len(above) + 1)
    surfaces = (0.0, *map(sum, pairs_of_surfaces()))
    adds_up = any(least - margin <= row["R"] - R_s <= most + margin for R_s in surfaces)
    is_symbol = _says_R(row.title) and not re.search(r"\w \w", row.title)
    if adds_up and most < math.inf and (is_symbol or _is_only_unnamed(row, above)):
        return True
    if least - margin <= row["R"] <= most + _MOST_OF_SURFACES:
        raise row.refuse(
            "This row may be the sum of the rows above it. If so, call it Total; if not, give its "
            "material and λ."
        )
    return False


def _is_only_unnamed(row: Row, above: list[Row]) -> bool:
    return not row.title and all(other.title for other in above)


def _bounds(row: Row) -> tuple[float, float]:
    """What a sheet can have taken as the R of this layer."""
    if row["R"] is not None or (row["d"] and row["lambda"]):
        R = row["R"] if row["R"] is not None else row["d"] / row["lambda"]
        return (0.0 if row["fraction"] or row["neglect"] else R), R
    return 0.0, MOST_RESISTANCE if hints(row.title).is_air else math.inf if row["d"] else 0.0
