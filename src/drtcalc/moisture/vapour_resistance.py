"""Default vapour resistances, and the Belgian classes of vapour barrier."""

from typing import Annotated, Any

from drtcalc import tables
from drtcalc.catalog import at_most, function, step
from drtcalc.inputs import Keyword, Number
from drtcalc.inputs.quantities import Boolean, Density, Thickness, Words
from drtcalc.materials import library
from drtcalc.messages import DRTError, Text, note_default, note_unverified
from drtcalc.moisture.interpolation import interpolate
from drtcalc.vocabulary import suggestions

_NAMES = Keyword.from_table("mu")


def lookup(name: str) -> str | None:
    """The key in the table of μ, for one of its own names or that of a default material."""
    material = library.lookup(name)
    return _NAMES.find(name) or (material and _NAMES.find(material.key))


def _find(name: str) -> str:
    key = lookup(name)
    if key is None:
        near = suggestions(name, (f for forms in _NAMES.spellings.values() for f in forms))[:3]
        raise DRTError(
            '{name!r} has no default μ.{near} Give its mu or sd, or see DRT_table("mu").',
            name=name,
            near=Text(" Closest: {names}.", names=near) if near else "",
        )
    return key


def _rows(key: str) -> list[dict[str, Any]]:
    return [row for row in tables.load("mu").rows if row["key"] == key]


def _noted(key: str, symbol: str, value: float, cup: str) -> float:
    note_default("{name}: default {symbol} = {value}.", name=key, symbol=symbol, value=value)
    if not all(cup in (row["sourced"] or "") for row in _rows(key)):
        note_unverified("The vapour resistance of {name} is from memory, and unverified.", name=key)
    if key == "PUR":
        note_default("The default μ of PUR and PIR leaves out a facing; give that a row with sd.")
    return value


def _mu(key: str, density: float | None, dry: bool) -> float:
    rows, cup = _rows(key), "dry" if dry else "wet"
    values: list[float] = [row[cup] for row in rows]
    if density is None or len(rows) == 1:
        return _noted(key, "μ", max(values) if dry else min(values), cup)
    return _noted(key, "μ", interpolate(density, [row["rho"] for row in rows], values), cup)


def default_sd(name: str, d: float | None, density: float | None, dry: bool) -> float:
    key = _find(name)
    sheet: float | None = _rows(key)[0]["sd"]
    if sheet is not None:
        return _noted(key, "s_d", sheet, "dry")
    if d is None:
        raise DRTError("The default μ of {name} needs a thickness d; or give sd.", name=key)
    return from_mu(_mu(key, density, dry), d, name)


def from_mu(mu: float, d: float, name: str) -> float:
    return step("ISO 13788", f"s_d ({name})", "{μ} × {d}", mu * d, "m", μ=mu, d=d)


@function("moisture")
def mu_default(material: Words, density: Density | None = None, dry: Boolean = False) -> float:
    """Default vapour resistance factor μ of a material.

    Without a density it is the lowest wet value of the material, or its highest dry value.
    DRT_table("mu") lists them, each with how well it was verified.

    Clause: ISO 10456

    Args:
        material: Name of the material.
        density: Its density, where μ depends on that.
        dry: TRUE for the higher, dry value, which is the safe one on the cold side.

    >>> mu_default("OSB", dry=True)
    50.0
    """
    key = _find(material)
    if _rows(key)[0]["sd"] is not None:
        raise DRTError("{name} is a thin sheet: use sd_default.", name=key)
    return step("ISO 10456", "μ", key, _mu(key, density, dry), "")


@function("moisture", unit="m")
def sd_default(
    material: Words,
    d: Thickness | None = None,
    density: Density | None = None,
    dry: Boolean = False,
) -> float:
    """Default equivalent air thickness s_d of a layer or a thin sheet.

    Clause: ISO 10456; ISO 13788

    Args:
        material: Name of the material.
        d: Thickness of the layer; a thin sheet needs none.
        density: Its density, where μ depends on that.
        dry: TRUE for the higher, dry value, which is the safe one on the cold side.

    >>> round(sd_default("XPS", 0.1), 3)  # 150 × 0.1
    15.0
    """
    return default_sd(material, d, density, dry)


@function("moisture")
def vapour_barrier_class(sd: Annotated[float, Number("m", 0, 1e9)]) -> str:
    """Belgian class of a vapour barrier, E1 to E4; a dash below 2 m.

    A value on a limit takes the lower class.

    Clause: Belgian classes of vapour barrier

    Args:
        sd: Equivalent air thickness of the barrier.

    >>> vapour_barrier_class(50)
    'E3'
    """
    note_unverified("The limits of the classes come from one secondary source.")
    rows = tables.load("vapour-barriers").rows
    if not at_most(rows[0]["sd_min"], sd):
        return "–"
    name: str = next(r["name"] for r in rows if r["sd_max"] is None or at_most(sd, r["sd_max"]))
    return name
