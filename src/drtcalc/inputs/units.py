"""Units as people write them, and conversion between those of one dimension."""

import re
import unicodedata
from functools import lru_cache

# Within a dimension, each spelling with its size in whole multiples of the smallest, so that
# 25 mm becomes exactly the float that 0.025 is.
_DIMENSIONS: tuple[dict[str, int], ...] = (
    {"μm": 1, "um": 1, "mm": 10**3, "cm": 10**4, "dm": 10**5, "m": 10**6}
    | dict.fromkeys(("lm", "ml", "mct", "m'"), 10**6),  # running metres
    {"mm2": 1, "cm2": 100, "dm2": 10**4, "m2": 10**6},
    {"l": 1, "dm3": 1, "m3": 1000},
    {"mw/mk": 1, "w/mk": 1000, "wmk": 1000, "wm-1k-1": 1000},
    {"w/m2k": 1, "wm-2k-1": 1},
    {"m2k/w": 1, "km2/w": 1, "m2kw-1": 1},
    {"kg/m3": 1, "kgm-3": 1, "g/cm3": 1000, "kg/dm3": 1000, "t/m3": 1000},
    {"mm2/m": 1, "mm2/m2": 1, "cm2/m": 100, "cm2/m2": 100, "m2/m": 10**6},
    {"1/m2": 1, "/m2": 1, "m-2": 1, "st/m2": 1, "pc/m2": 1, "pcs/m2": 1},
    {"pa": 1, "hpa": 100, "mbar": 100, "kpa": 1000},
    {"m3/h": 10, "m3/u": 10, "l/s": 36, "m3/s": 36000},
    {"g/h": 1, "kg/h": 1000, "kg/u": 1000},
    {"g/kg": 1, "kg/kg": 1000},
    {"g": 1, "kg": 1000},
    {"km/h": 10, "km/u": 10, "m/s": 36},
    {"1/h": 1, "/h": 1, "h-1": 1},
    {"°c": 1, "c": 1, "degc": 1},
    {"°": 1, "deg": 1},
    {"%": 1, "": 100, "-": 100, "st": 100, "stuks": 100, "pc": 100, "pcs": 100, "x": 100},
)


@lru_cache(maxsize=1024)
def _spelling(unit: str) -> str:
    text = unicodedata.normalize("NFKC", unit.replace("º", "°")).lower().replace("−", "-")
    text = re.sub(r"^\W*(in|en) ", "", text).replace("_", "/")
    text = re.sub(r"(?:(m)illi|(c)enti)?m[eè]t(?:re|er)s?", r"\1\2m", text)
    text = re.sub(r"[\s.·⋅∙•*×^()\[\]]", "", text)
    if len(text) > 2:
        text = text.replace("°c", "k").replace("°k", "k")
    numerator, slash, denominator = text.partition("/")
    return numerator + slash + denominator.replace("/", "")


@lru_cache(maxsize=1024)
def ratio(given: str, wanted: str) -> tuple[int, int] | None:
    """Multiplier and divisor from one unit to the other; None if they measure different things."""
    given, wanted = _spelling(given), _spelling(wanted)
    if given == wanted:
        return 1, 1
    for sizes in _DIMENSIONS:
        if given in sizes and wanted in sizes:
            a, b = sizes[given], sizes[wanted]
            return (a // b, 1) if a % b == 0 else (1, b // a) if b % a == 0 else (a, b)
    return None
